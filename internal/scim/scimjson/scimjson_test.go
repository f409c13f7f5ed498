package scimjson_test

import (
	"reflect"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

func TestParseRefusesWhatIsNotOneValue(t *testing.T) {
	for text, want := range map[string]string{
		"": "empty", "{} {}": "text follows", "\"\xff\"": "UTF-8", strings.Repeat("[", 65) + strings.Repeat("]", 65): "nested",
	} {
		if _, err := scimjson.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v", text, err)
		}
	}
	if _, err := scimjson.Parse("\ufeff" + `"\"` + strings.Repeat("[", 65) + `"`); err != nil {
		t.Error(err)
	}
}

func TestGetAndMergeIgnoreCase(t *testing.T) {
	base, _ := scimjson.Parse(`{"Name":{"given":"a","family":"b"},"list":[{"v":1}],"urn:x:2.0:User":{"manager":{"value":"m"}},"title":"t"}`)
	overlay, _ := scimjson.Parse(`{"name":{"GIVEN":"c"},"TITLE":null}`)
	merged := scimjson.Merge(base.(scimjson.Object), overlay.(scimjson.Object))
	for path, want := range map[string]string{
		"name.given": "c", "NAME.family": "b", "title": "", "list.0.v": "1", "list.1.v": "", "URN:x:2.0:User:manager.value": "m",
	} {
		if got := scimjson.Text(scimjson.Get(merged, path)); got != want {
			t.Errorf("%s is %q, want %q", path, got, want)
		}
	}
	if scimjson.String(base, "name.given") != "a" {
		t.Error("Merge changed its input")
	}
}

func FuzzParse(f *testing.F) {
	f.Add(`{"a":[1.0,"\u00e9<",null]}`, "a.1")
	f.Fuzz(func(t *testing.T, text, path string) {
		value, err := scimjson.Parse(text)
		if err != nil {
			return
		}
		if again, err := scimjson.Parse(scimjson.Encode(value)); err != nil || !reflect.DeepEqual(scimjson.Get(value, path), scimjson.Get(again, path)) {
			t.Errorf("%q does not survive encoding: %v", text, err)
		}
	})
}
