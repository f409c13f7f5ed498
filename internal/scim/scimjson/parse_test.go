package scimjson_test

import (
	"bytes"
	"encoding/json"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// The standard library decides: any difference is a false alarm, or a recording that no longer replays.
func FuzzAgreesWithTheStandardLibrary(f *testing.F) {
	for _, text := range []string{
		`{"b":[1.0,-0,1e+9,12345678901234567890,true,false,null,{},[]],"a":"","a":"last"}`,
		" \t\r\n{ \"a\" : [ 1 , \"x\" ] , \"\" : { } }\n", ` 1 `, ` "a" `, ` null `, `[[ ],[1]]`,
		`["\"\\\/\b\f\n\r\t\u0000\u007f<&>","a\\","a\\u0041","é\u00e9\u2028"]`, `{"\u0061\n":"]}"}`,
		`["\ud83d\ude00","\ud83d","\ud83d\u0041","\ude00\ud83dx"]`,
		`01`, `1.`, `-`, `+1`, `.5`, `1e`, `NaN`, `tru`, `nul`, `[1,]`, `{"a":1,}`, `{"a"}`, `{a:1}`, `"\x"`, `"\u12"`, "\"\n\"", `[1] 2`, `[1]]`, "\x00", "1\x00", "\xff",
	} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if got, want := scimjson.Encode(text), standardEncoding(t, text); got != want || `"`+scimjson.Escape(text)+`"` != want {
			t.Errorf("the string %q is encoded as %s and escaped as %s, want %s", text, got, scimjson.Escape(text), want)
		}
		if strings.HasPrefix(text, "\ufeff") || strings.Count(text, "[")+strings.Count(text, "{") > 64 {
			return
		}
		got, err := scimjson.Parse(text)
		if valid := json.Valid([]byte(text)) && utf8.ValidString(text); valid != (err == nil) {
			t.Fatalf("%q: valid is %v, but the error is %v", text, valid, err)
		} else if !valid {
			return
		}
		var want any
		decoder := json.NewDecoder(strings.NewReader(text))
		decoder.UseNumber()
		if err := decoder.Decode(&want); err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("%q is read as %#v, want %#v (%v)", text, got, want, err)
		}
		if got, want := scimjson.Encode(got), standardEncoding(t, want); got != want {
			t.Errorf("%q is encoded as %s, want %s", text, got, want)
		}
	})
}

func standardEncoding(t *testing.T, value any) string {
	t.Helper()
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		t.Fatal(err)
	}
	return strings.TrimSuffix(out.String(), "\n")
}
