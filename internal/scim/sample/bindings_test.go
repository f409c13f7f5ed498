package sample

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/match"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

const shopURN = "urn:example:shop:1.0:User"

// withExtension describes a server whose users have an extension with these attributes.
func withExtension(t *testing.T, required, attributes string) *discovery.Server {
	t.Helper()
	return discovery.Read(nil,
		parse(t, `[{"name": "User", "endpoint": "/Users", "schema": "`+discovery.UserURN+`",
			"schemaExtensions": [{"schema": "`+shopURN+`", "required": `+required+`}]}]`),
		parse(t, `[{"id": "`+shopURN+`", "attributes": `+attributes+`},
			{"id": "`+discovery.UserURN+`", "attributes": [{"name": "userName", "required": true, "uniqueness": "server"}, {"name": "id"}]}]`))
}

func bindings(t *testing.T, each string, server *discovery.Server) []binding {
	t.Helper()
	bound, err := Bindings(each, server)
	if err != nil {
		t.Fatal(err)
	}
	return bound
}

func column(bound []binding, placeholder string) string {
	var values []string
	for _, b := range bound {
		values = append(values, strings.TrimPrefix(strings.TrimPrefix(b[placeholder], "shop:"), "shop "))
	}
	return strings.Join(values, ",")
}

func TestEachKindPicksItsAttributes(t *testing.T) {
	server := withExtension(t, "false", `[
		{"name": "plain"}, {"name": "code", "caseExact": true, "uniqueness": "global"}, {"name": "needed", "required": true},
		{"name": "count", "type": "integer"}, {"name": "size", "type": "integer"}, {"name": "once", "mutability": "immutable"},
		{"name": "fixed", "mutability": "readOnly"}, {"name": "flag", "type": "boolean", "mutability": "readOnly"},
		{"name": "pin", "mutability": "writeOnly"}, {"name": "log", "returned": "request"}, {"name": "label", "returned": "always"},
		{"name": "single", "canonicalValues": ["only"]}, {"name": "odd", "type": "money"}, {"name": "hollow", "type": "complex"},
		{"name": "owner", "type": "reference", "referenceTypes": ["User"]},
		{"name": "boss", "type": "complex", "subAttributes": [{"name": "value"}, {"name": "$ref", "type": "reference"}]}
	]`)
	for each, want := range map[string]string{
		"optional-attribute": "plain,code,count,size,label", "required-attribute": "needed", "requirement": "needed",
		"filterable-attribute": "plain,code,needed,count,size,once,label", "case-exact-attribute": "code", "caseless-attribute": "plain",
		"number-attribute": "count", "typed-attribute": "count", "immutable-attribute": "once", "optional-immutable-attribute": "once",
		"read-only-attribute": "fixed", "secret-attribute": "pin", "requested-attribute": "log", "always-attribute": "label",
		"unique-attribute": "code",
	} {
		if got := column(bindings(t, each, server), "name"); got != want {
			t.Errorf("%s: got %s, want %s", each, got, want)
		}
	}
	optional := bindings(t, "optional-attribute", server)
	if first, like := column(optional, "first"), column(optional, "like"); first != ",plain,plain,plain,plain" || like != ",plain,,count,plain" {
		t.Errorf("instances build on %s and on %s", first, like)
	}
	if shared := bindings(t, "shared-values", server)[0]["body"]; strings.Contains(shared, `"code"`) || !strings.Contains(shared, `"plain"`) {
		t.Errorf("shared values: %s", shared)
	}
}

func TestPatternsTellTheValuesApart(t *testing.T) {
	server := withExtension(t, "false", `[
		{"name": "text"}, {"name": "exact", "caseExact": true}, {"name": "on", "type": "boolean"}, {"name": "at", "type": "dateTime"},
		{"name": "weight", "type": "decimal"}, {"name": "key", "type": "binary"}, {"name": "tags", "multiValued": true},
		{"name": "locale"}, {"name": "kind", "caseExact": true, "canonicalValues": ["#anything", "#null", "#present"]},
		{"name": "phoneNumbers", "type": "complex", "multiValued": true, "subAttributes": [{"name": "value"}, {"name": "primary", "type": "boolean"}]},
		{"name": "desk", "type": "complex", "subAttributes": [{"name": "room"}, {"name": "pin", "required": true, "returned": "never"}]}
	]`)
	bound := bindings(t, "optional-attribute", server)
	if len(bound) != 11 {
		t.Fatalf("got only %s", column(bound, "name"))
	}
	for _, b := range bound {
		for pattern, matched := range map[string]string{"shown": "body", "otherShown": "otherBody", "removed": "absent", "neither": "absent"} {
			for _, body := range []string{"body", "otherBody", "absent"} {
				mismatch, err := match.Compare(parse(t, b[pattern]), parse(t, b[body]))
				mayBeDefault := pattern == "removed" && body == "body"
				if err != nil || ((mismatch == nil) != (body == matched) && !mayBeDefault) {
					t.Errorf("%s against %s: %v, %v", b[pattern], b[body], mismatch, err)
				}
			}
		}
	}
}

func TestARequiredExtensionIsLeftOutWhole(t *testing.T) {
	bound := bindings(t, "requirement", withExtension(t, "true", `[{"name": "a", "required": true}, {"name": "b", "type": "boolean"}]`))
	want := []string{`{"` + shopURN + `":null}`, `{"` + shopURN + `":{"a":null,"b":false}}`}
	if diff := cmp.Diff(strings.Join(want, ","), column(bound, "body")); diff != "" {
		t.Error(diff)
	}
}

func TestTypesAreNamedAsStepsCanFindThem(t *testing.T) {
	server := discovery.Read(nil, parse(t, `[
		{"name": "Users", "endpoint": "/Users", "schema": "urn:named"}, {"name": "Service Account", "endpoint": "/Accounts", "schema": "urn:named"},
		{"name": "Schema", "endpoint": "/Schemas", "schema": "urn:named"}, {"name": "Counter", "endpoint": "/Counters", "schema": "urn:nameless"}
	]`), parse(t, `[{"id": "urn:named", "attributes": [{"name": "label"}]}, {"id": "urn:nameless", "attributes": [{"name": "n", "type": "integer"}]}]`))
	if got := column(bindings(t, "optional-attribute", server), "type"); got != "User,/Accounts" {
		t.Errorf("got %s", got)
	}
	if got := column(bindings(t, "custom-type", server), "type"); got != "/Accounts" {
		t.Errorf("got %s", got)
	}
}

func TestAServersTextStaysText(t *testing.T) {
	const awkward = `"${password} \"}\n <type> $${x}"`
	server := withExtension(t, "true", `[
		{"name": `+awkward+`, "required": true}, {"name": "#not"}, {"name": "a or b pr"},
		{"name": "choice", "canonicalValues": [`+awkward+`, "b"]}, {"name": "n", "type": "integer", "canonicalValues": [`+awkward+`]},
		{"name": "desk", "type": "complex", "subAttributes": [{"name": `+awkward+`}, {"name": "room", "canonicalValues": ["a", `+awkward+`]}]}
	]`)
	odd := parse(t, awkward).(string)
	server.ResourceTypes[0].Extensions = append(server.ResourceTypes[0].Extensions, discovery.Extension{Schema: "urn:" + odd})
	server.ResourceTypes = append(server.ResourceTypes,
		discovery.ResourceType{Name: odd, Endpoint: "/Odd", Schema: odd}, discovery.ResourceType{Name: "A", Endpoint: "/" + odd, Schema: shopURN})
	variable := regexp.MustCompile(`(?:^|[^$])\$\{([^}]*)`)
	for each := range kinds() {
		for _, b := range bindings(t, each, server) {
			for placeholder, text := range b {
				for _, found := range variable.FindAllStringSubmatch(text, -1) {
					if !slices.Contains([]string{"tag", "domain", "it.userName"}, found[1]) {
						t.Errorf("%s <%s> uses the variable %s: %s", each, placeholder, found[1], text)
					}
				}
				if strings.Contains(text, "\n") {
					t.Errorf("%s <%s> has a line break: %s", each, placeholder, text)
				}
			}
		}
	}
	bound := bindings(t, "optional-attribute", server)
	if got := column(bound, "name"); got != "choice,n,desk" {
		t.Errorf("got %s", got)
	}
	if sent := parse(t, strings.ReplaceAll(bound[0]["value"], "$${", "${")); scimjson.Text(sent) != odd {
		t.Errorf("the canonical value is sent as %q", sent)
	}
}

func TestAnUnknownKindIsNamed(t *testing.T) {
	if _, err := Bindings("custom-typ", &discovery.Server{}); err == nil || !strings.Contains(err.Error(), "custom-type") {
		t.Errorf("got %v", err)
	}
}
