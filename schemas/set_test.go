package schemas

import (
	"context"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"path"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xeipuuv/gojsonschema"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

func parse(t *testing.T, text string) any {
	t.Helper()
	value, err := scimjson.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return value
}

func summary(problems []Problem) string {
	var parts []string
	for _, problem := range problems {
		parts = append(parts, problem.Path+":"+string(problem.Kind))
	}
	return strings.Join(parts, " ")
}

func TestEveryEmbeddedSchemaCompilesOnceAndRefusesAnArray(t *testing.T) {
	files, _ := fs.Glob(embedded, "json/rfc/*.json")
	for name, set := range sets {
		for _, file := range files {
			payload := Payload(strings.TrimSuffix(path.Base(file), ".json"))
			if payload == "common" {
				continue
			}
			if got := summary(set.Validate(payload, []any{})); got != ":type" {
				t.Errorf("%s %s: an array gave %q", name, payload, got)
			}
			if first := set.schema(payload); first != set.schema(payload) {
				t.Errorf("%s %s was compiled twice", name, payload)
			}
		}
	}
}

func TestEveryEmbeddedDescriptionIsValidOpenAPI(t *testing.T) {
	files, _ := fs.Glob(embedded, "openapi/*.yaml")
	for _, file := range files {
		if err := readEmbeddedAPI(file).Validate(context.Background()); err != nil {
			t.Errorf("%s: %v", file, err)
		}
	}
}

func TestOpenNamesTheSets(t *testing.T) {
	if _, err := Open("github"); err == nil || !strings.Contains(err.Error(), "github-emu") {
		t.Errorf("got %v", err)
	}
}

func TestValidate(t *testing.T) {
	const (
		org     = `"userName":"u","name":{"givenName":"g","familyName":"f"},"emails":[{"value":"e"}]`
		managed = `"schemas":["s"],"userName":"u","externalId":"x","active":true,"displayName":"d","emails":[{"value":"e","type":"work","primary":true}]`
	)
	for _, test := range []struct {
		name, set  string
		payload    Payload
		body, want string
	}{
		{"names in any case", "rfc", UserRequest, `{"SCHEMAS":["s"],"USERNAME":"u","Emails":[{"PRIMARY":"yes"}]}`, "emails.primary:type"},
		{"null is absent", "rfc", UserRequest, `{"schemas":["s"],"userName":null,"active":null,"name":{"givenName":null}}`, "userName:missing"},
		{"null is no element", "rfc", UserRequest, `{"schemas":["s"],"userName":"u","emails":[null]}`, "emails:type"},
		{"the exact spelling wins", "rfc", UserRequest, `{"schemas":["s"],"userName":"u","USERNAME":1,"username":2}`, ""},
		{"one problem for many elements", "rfc", GroupRequest, `{"schemas":["s"],"displayName":"g","members":[{"$ref":1},{"$ref":2}]}`, "members.$ref:type"},
		{"empty", "rfc", UserRequest, `{"schemas":[],"userName":""}`, "schemas:empty userName:empty"},
		{"base64", "rfc", UserRequest, `{"schemas":["s"],"userName":"u","x509Certificates":[{"value":"QQ=="},{"value":"a b"}]}`, "x509Certificates.value:format"},
		{"a numeric status", "rfc", Error, `{"schemas":["s"],"status":404}`, "status:type"},
		{"GitHub's numeric status", "github-org", Error, `{"status":404,"message":"m","detail":null}`, ""},
		{"an organization needs no schemas", "github-org", UserRequest, `{` + org + `}`, ""},
		{"in 2020 it did", "github-org-2020", UserRequest, `{` + org + `}`, "emails.primary:missing emails.type:missing schemas:missing"},
		{"a role in any case", "github-ghes", UserRequest, `{` + managed + `,"roles":[{"value":"User"}]}`, ""},
		{"an unknown role and half a name", "github-emu", UserRequest, `{` + managed + `,"roles":[{"value":"king"}],"name":{"givenName":"g"}}`, "name.familyName:missing roles.value:value"},
		{"a managed group", "github-emu", GroupRequest, `{"schemas":["s"],"displayName":"g"}`, "externalId:missing"},
		{"a group in 2020", "github-enterprise-2020", GroupRequest, `{"schemas":["s"],"displayName":"g"}`, ""},
		{"an organization's PATCH", "github-org", PatchRequest, `{"Operations":[{"op":"add"}]}`, ""},
		{"any other PATCH", "github-emu", PatchRequest, `{"Operations":[{"op":"move"}]}`, "Operations.op:value schemas:missing"},
	} {
		body := parse(t, test.body)
		if got := summary(sets[test.set].Validate(test.payload, body)); got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
		if diff := cmp.Diff(parse(t, test.body), body); diff != "" {
			t.Errorf("%s: the body was changed:\n%s", test.name, diff)
		}
	}
}

func TestMessagesSayWhatIsExpected(t *testing.T) {
	var got []string
	for _, problem := range sets["rfc"].Validate(SearchRequest, parse(t, `{"attributes":["a",1],"sortOrder":"up"}`)) {
		got = append(got, problem.Message)
	}
	want := []string{
		"attributes.1 is 1; expected the type string",
		"schemas is missing, but is required",
		`sortOrder is "up"; expected one of ascending, descending`,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestTimesAreSCIMsAndNotTheLibrarys(t *testing.T) {
	for text, valid := range map[string]bool{
		// gojsonschema's date-time has these three the other way round.
		"2020-06-09": false, "03:10:17": false, "2020-06-09T03:10:17": true,

		"2020-06-09T03:10:17Z": true, "2020-06-09T03:10:17.123456789012-08:00": true, "2020-06-09T03:10:17.5": true,
		"2020-06-09T24:00:00Z": true, "2020-06-09T03:10:17+14:00": true,
		"2020-06-09T03:10:17.000+10:0": false, "2020-06-09 03:10:17Z": false, "2020-02-30T03:10:17Z": false,
		"2020-06-09T3:10:17+01:00": false, "2020-06-09T03:10:17,5Z": false, "2020-06-09T03:10:17+0100": false,
		"2020-06-09T03:10:17+15:00": false, "2020-06-09T24:00:00.5Z": false, "2020-06-09T03:10:17.Z": false, "": false,
	} {
		problems := sets["github-org"].Validate(Group, scimjson.Object{"schemas": []any{"s"}, "id": "1", "meta": scimjson.Object{"created": text}})
		if want := map[bool]string{false: "meta.created:format"}[valid]; summary(problems) != want {
			t.Errorf("%q: got %v, want %q", text, problems, want)
		}
	}
	if !gojsonschema.FormatCheckers.IsFormat("date-time", "2020-06-09") {
		t.Error("the library's own date-time was changed for the rest of the program")
	}
}

// untouchable returns the URL of a server that nothing may call.
func untouchable(t *testing.T) string {
	server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { t.Errorf("%s was fetched", r.URL) }))
	t.Cleanup(server.Close)
	return server.URL
}

func TestRemoteReferencesAreNotFollowed(t *testing.T) {
	_, err := gojsonschema.NewSchema(embeddedLoader{}.LoaderFactory().New(untouchable(t) + "/user.json"))
	if err == nil || !strings.Contains(err.Error(), "not an embedded schema") {
		t.Errorf("got %v", err)
	}
}

// gojsonschema ignores the keywords of later drafts, so a schema that used one would check less than it says.
func TestSchemasKeepToDraft7(t *testing.T) {
	files, _ := fs.Glob(embedded, "json/*/*.json")
	for _, file := range files {
		text, _ := embedded.ReadFile(file)
		if !strings.Contains(string(text), "draft-07") {
			t.Errorf("%s does not declare draft 7", file)
		}
		for _, keyword := range []string{"$defs", "$anchor", "prefixItems", "dependentRequired", "dependentSchemas", "unevaluated", "Contains"} {
			if strings.Contains(string(text), keyword) {
				t.Errorf("%s uses %s", file, keyword)
			}
		}
	}
}
