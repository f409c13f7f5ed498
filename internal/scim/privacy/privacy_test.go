package privacy_test

import (
	"net/url"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

func TestPasswordsGoInEveryForm(t *testing.T) {
	for text, want := range map[string]string{
		`{"Password" : "a\"b", "x": "y"}`:                      `{"Password" : "REDACTED", "x": "y"}`,
		`{"urn:a:User:password":"a"}`:                          `{"urn:a:User:password":"REDACTED"}`,
		`[{"path":"password","op":"add","value":"a{}"}]`:       `[{"path":"password","op":"add","value":"REDACTED"}]`,
		`[{"value":"a","path":"password"},{"value":"kept"}]`:   `[{"value":"REDACTED","path":"password"},{"value":"kept"}]`,
		`[{"op":"remove","path":"password"},{"value":"kept"}]`: `[{"op":"remove","path":"password"},{"value":"kept"}]`,
		`{"name":"password","changePassword":{}}`:              `{"name":"password","changePassword":{}}`,
	} {
		if got := privacy.WithoutPasswords(text); got != want {
			t.Errorf("%s gives %s", text, got)
		}
	}
}

func TestAWordLikeSecretGoesOnlyWhereItIsNamed(t *testing.T) {
	var secrets privacy.Secrets
	secrets.Add("work")
	if got := secrets.Redact(`"type":"work", Bearer work, token 'work'`); got != `"type":"work", Bearer REDACTED, token 'REDACTED'` {
		t.Error(got)
	}
}

func TestPseudonymsKeepShapeAndIdentity(t *testing.T) {
	person, _ := scimjson.Parse(`{"id":"a/1","userName":"zofia@corp.test","active":true,"born":"1980-05-06","badge":4711,
		"emails":[{"type":"work","value":"zofia@corp.test"}],"meta":{"created":"2020-01-02T03:04:05Z","location":"https://h/Users/a%2F1"}}`)
	keep := func(string) bool { return false }
	pseudonyms := privacy.NewPseudonyms(keep)
	masked := pseudonyms.Value(person)
	get := func(path string) string { return scimjson.Text(scimjson.Get(masked, path)) }
	for got, want := range map[string]string{
		get("emails.0.value"): get("userName"), get("meta.location"): "https://h/Users/" + get("id"),
		get("emails.0.type"): "work", get("active"): "true", get("meta.created"): "2020-01-02T03:04:05Z", get("born"): "2000-01-01",
		pseudonyms.Prose("zofia@corp.test is taken."): get("userName") + " is taken.",
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if text := scimjson.Encode(masked); strings.Contains(text, "zofia") || get("badge") == "4711" || text == scimjson.Encode(privacy.NewPseudonyms(keep).Value(person)) {
		t.Errorf("recognisable: %s", text)
	}
}

func FuzzRedact(f *testing.F) {
	f.Add(`a/b+"<c>" d`, "before ")
	f.Fuzz(func(t *testing.T, suffix, around string) {
		secret := "planted-secret-" + strings.ToValidUTF8(suffix, "")
		var secrets privacy.Secrets
		secrets.Add(secret)
		got := secrets.RedactText(around + " " + secret + " " + scimjson.Encode(secret) + " " + url.QueryEscape(secret))
		if strings.Contains(got, "planted-secret-") && !strings.Contains(around, "planted") && !strings.Contains(strings.ToLower(around+suffix), "password") {
			t.Errorf("%q is left", got)
		}
	})
}
