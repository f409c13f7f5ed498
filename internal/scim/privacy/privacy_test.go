package privacy_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/scim/exchange"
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
		`<p title="a>{"password":"b"}`:                         `<p title="a>{"password":"REDACTED"}`,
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

func TestAFilterInOuterQuotesKeepsItsForm(t *testing.T) {
	pseudonyms := privacy.ForEveryone()
	e := &exchange.Exchange{Method: http.MethodGet, Path: "/Users", Query: "filter=" + url.QueryEscape(`"userName eq 'zofia'"`)}
	pseudonyms.HideEveryone(e, "https://h")
	name := scimjson.String(pseudonyms.Value(scimjson.Object{"userName": "zofia"}), "userName")
	if got := e.Parameter("filter"); name == "zofia" || got != `"userName eq '`+name+`'"` {
		t.Errorf("the filter is %s, and the name %s", got, name)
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

// echoed sends body with the token, and returns the exchange as a run and as an audit keep it.
func echoed(token, body string, status int, answer string) map[string]*exchange.Exchange {
	kept := map[string]*exchange.Exchange{}
	for _, mode := range []string{"run", "audit"} {
		e := &exchange.Exchange{
			Method: http.MethodPost, URL: "https://h/acme-corporation/Users?attributes=userName", RequestBody: body, Status: status, ResponseBody: answer,
			RequestHeader: http.Header{"Authorization": {"Bearer " + token}}, ResponseHeader: http.Header{"X-Debug": {answer}},
		}
		if kept[mode] = e; mode == "audit" {
			(&privacy.Secrets{Foreign: true}).RedactExchange(e)
			continue
		}
		var secrets privacy.Secrets
		secrets.Add(token)
		secrets.RedactRequest(e)
		secrets.RedactResponse(e)
	}
	return kept
}

func TestATokenThatIsCutGoesToo(t *testing.T) {
	const token = `kq7Zr2/Vx9+LmT4wB8nYc3Hd"6sJf0PaG5uE1oRi`
	for status, parts := range map[int][]string{
		401: {token[:len(token)-3], token[3:], token[:12], token[14:30], token[:15] + "…" + token[25:], url.QueryEscape(token[:20])},
		200: {token[:len(token)-3], token[3:], token[2:36] + "..."},
	} {
		for _, part := range parts {
			for mode, e := range echoed(token, "", status, scimjson.Encode(scimjson.Object{"detail": "saw " + part})) {
				all := e.ResponseBody + e.ResponseHeader.Get("X-Debug")
				for at := range len(token) - 5 {
					if strings.Contains(all, token[at:at+6]) || e.Body() == nil || strings.Contains(all, exchange.Redacted) {
						t.Fatalf("%s, %d: %s gives %s", mode, status, part, all)
					}
				}
			}
		}
	}
}

func TestWhatOnlyResemblesATokenStays(t *testing.T) {
	for token, answer := range map[string]string{
		"3f2a9c10-7d41-11ee-8c90-0242ac120002": `{"id":"3f2b1e77-7d41-11ee-8c90-0242ac120002"}`,
		"acme-corporation-1":                   `{"meta":{"location":"https://h/acme-corporation/Users/1"}}`,
		"example.com-1":                        `{"userName":"ada@example.com"}`,
	} {
		for mode, e := range echoed(token, "", 200, answer) {
			if e.ResponseBody != answer {
				t.Errorf("%s: %s", mode, e.ResponseBody)
			}
		}
	}
}

func TestAPasswordThatNamesAnAttributeDamagesNothing(t *testing.T) {
	for _, name := range []string{"userName", "displayName", "preferredLanguage", "badgeNumber"} {
		body := func(password string) string {
			return `{"` + name + `":"ada","password":"` + password + `","Operations":[{"path":"` + name + `"}]}`
		}
		for mode, e := range echoed("t", body(name), 200, body(name)) {
			if want := body(exchange.Redacted); e.RequestBody != want || e.ResponseBody != want || !strings.HasSuffix(e.URL, "=userName") {
				t.Errorf("%s: %s %s %s", mode, e.URL, e.RequestBody, e.ResponseBody)
			}
		}
	}
}

func TestAnEchoedPasswordLeavesItsMark(t *testing.T) {
	for mode, e := range echoed("t", `{"password":"correctHorse"}`, 400, `{"detail":"correctHorse is weak"}`) {
		if e.ResponseBody != `{"detail":"REDACTED is weak"}` {
			t.Errorf("%s: %s", mode, e.ResponseBody)
		}
	}
}

func TestATokenOutlastsManyPasswords(t *testing.T) {
	secrets := privacy.Secrets{Foreign: true}
	secrets.Add("planted-token-1")
	for i := range 500 {
		secrets.RedactExchange(&exchange.Exchange{RequestBody: fmt.Sprintf(`{"password":"planted-%04d"}`, i)})
	}
	if got := secrets.Redact("planted-token-1 planted-0470 planted-0001"); got != "REDACTED REDACTED planted-0001" {
		t.Error(got)
	}
}
