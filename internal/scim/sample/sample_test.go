package sample

import (
	"crypto/x509"
	"encoding/base64"
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

var source = Source{Unique: "sp1-ada", Domain: "example.com"}

func parse(t *testing.T, text string) any {
	t.Helper()
	value, err := scimjson.Parse(text)
	if err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	return value
}

func declared(t *testing.T, list string) discovery.Attributes {
	t.Helper()
	return discovery.Read(nil, nil, parse(t, `[{"id": "urn:x", "attributes": `+list+`}]`)).Schemas[0].Attributes
}

func TestValuesFitTheirDeclarationsAndDiffer(t *testing.T) {
	text := func(holds func(string) bool) func(any) bool {
		return func(value any) bool { s, ok := value.(string); return ok && holds(s) }
	}
	for declaration, fits := range map[string]func(any) bool{
		`{"name": "a"}`:                                               text(func(s string) bool { return strings.HasPrefix(s, "sp1-ada") && s == strings.ToLower(s) }),
		`{"name": "a", "caseExact": true}`:                            text(func(s string) bool { return s != strings.ToLower(s) && s != strings.ToUpper(s) }),
		`{"name": "workEmail"}`:                                       text(func(s string) bool { return strings.HasSuffix(s, "@example.com") }),
		`{"name": "country"}`:                                         text(func(s string) bool { return len(s) == 2 }),
		`{"name": "a", "canonicalValues": ["x", "y"]}`:                func(v any) bool { return v == "x" || v == "y" },
		`{"name": "a", "type": "boolean"}`:                            func(v any) bool { return v == true || v == false },
		`{"name": "a", "type": "integer"}`:                            func(v any) bool { n, err := v.(json.Number).Int64(); return err == nil && n < 100 },
		`{"name": "a", "type": "decimal"}`:                            func(v any) bool { return strings.Contains(v.(json.Number).String(), ".") },
		`{"name": "a", "type": "integer", "canonicalValues": [7, 9]}`: func(v any) bool { return v == json.Number("7") || v == json.Number("9") },
		`{"name": "a", "type": "dateTime"}`:                           text(func(s string) bool { _, err := time.Parse(time.RFC3339, s); return err == nil }),
		`{"name": "a", "type": "binary"}`:                             text(func(s string) bool { _, err := base64.StdEncoding.DecodeString(s); return err == nil }),
		`{"name": "a", "type": "reference"}`:                          text(func(s string) bool { return strings.HasPrefix(s, "https://example.com/") }),
		`{"name": "a", "multiValued": true}`:                          func(v any) bool { return len(v.([]any)) == 1 },
		`{"name": "x509Certificates", "type": "complex", "subAttributes": [{"name": "value", "type": "binary"}]}`: func(v any) bool {
			der, _ := base64.StdEncoding.DecodeString(scimjson.String(v, "value"))
			_, err := x509.ParseCertificate(der)
			return err == nil
		},
	} {
		attribute := declared(t, "["+declaration+"]")[0]
		first, second := source.Value(attribute, 0), source.Value(attribute, 1)
		if !fits(first) || !fits(second) || cmp.Equal(first, second) {
			t.Errorf("%s: got %v and %v", declaration, first, second)
		}
		if again := source.Value(attribute, 0); !cmp.Equal(first, again) {
			t.Errorf("%s: got %v and then %v, so a replay would miss", declaration, first, again)
		}
	}
}

func TestCompleteAddsOnlyWhatIsRequiredAndCanBeMadeUp(t *testing.T) {
	object := parse(t, `{"GIVEN": "kept", "list": [{"other": 1}]}`).(scimjson.Object)
	source.Complete(object, declared(t, `[
		{"name": "given", "required": true}, {"name": "needed", "required": true}, {"name": "optional"},
		{"name": "serial", "required": true, "mutability": "readOnly"}, {"name": "schemas", "required": true},
		{"name": "owner", "required": true, "type": "reference", "referenceTypes": ["User"]},
		{"name": "list", "type": "complex", "multiValued": true, "subAttributes": [{"name": "part", "required": true}]}
	]`), false)
	if diff := cmp.Diff([]string{"GIVEN", "list", "needed"}, slices.Sorted(maps.Keys(object))); diff != "" {
		t.Error(diff)
	}
	if object["GIVEN"] != "kept" || scimjson.String(object, "list.0.part") == "" {
		t.Errorf("got %v", object)
	}
}

func TestCompleteNamesAResourceOnce(t *testing.T) {
	for list, want := range map[string]string{
		`[{"name": "note"}, {"name": "displayName"}]`:                                                       "displayName",
		`[{"name": "note"}, {"name": "code", "required": true}]`:                                            "code",
		`[{"name": "pin", "mutability": "writeOnly"}, {"name": "locale"}, {"name": "note"}, {"name": "b"}]`: "note",
	} {
		object := scimjson.Object{}
		source.Complete(object, declared(t, list), true)
		if len(object) != 1 || !strings.HasPrefix(scimjson.String(object, want), source.Unique) {
			t.Errorf("%s: got %v, want only %s", list, object, want)
		}
	}
}
