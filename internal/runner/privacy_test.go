package runner_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/wire/loopback"
)

// everythingWritten is the text of the recording, the reports, the journal and the terminal.
func everythingWritten(t *testing.T, c *config.Config, run *result.Run) map[string]string {
	t.Helper()
	out := t.TempDir()
	if err := report.WriteAll(out, run); err != nil {
		t.Fatal(err)
	}
	var terminal strings.Builder
	report.NewTerminal(&terminal, report.TerminalOptions{Verbose: true}).Summary(run)
	texts := map[string]string{"terminal": terminal.String()}
	for _, dir := range []string{out, c.Record, c.StateDir} {
		for name, text := range contents(t, dir) {
			texts[name] = text
		}
	}
	return texts
}

func expectNowhere(t *testing.T, texts map[string]string, planted ...string) {
	t.Helper()
	for name, text := range texts {
		for _, secret := range planted {
			if at := strings.Index(text, secret); at >= 0 {
				t.Errorf("%s holds %q: …%s…", name, secret, text[max(at-60, 0):min(at+60, len(text))])
			}
		}
	}
}

func TestSecretsThatTheServerEchoesAreWrittenNowhere(t *testing.T) {
	s := newSite(t)
	var passwords sync.Map
	s.gateway = func(w http.ResponseWriter, r *request) {
		w.Header().Set("Set-Cookie", "session=planted-cookie-1")
		w.Header().Set("X-Debug", r.Header.Get("Authorization"))
		if match := regexp.MustCompile(`"password":"([^"]+)"`).FindStringSubmatch(r.body); match != nil {
			passwords.Store(match[1], true)
		}
		if r.Method == http.MethodGet || r.Method == http.MethodPost && !strings.Contains(r.body, "password") {
			r.pass(w)
			return
		}
		echo, _ := json.Marshal(fmt.Sprint("\x1b]0;owned\a ", r.Header, r.URL, r.body, url.QueryEscape(token), " planted-cookie-1"))
		w.WriteHeader(http.StatusBadRequest)
		fmt.Fprintf(w, `{"detail": %s}`, strings.ReplaceAll(string(echo), "/", `\/`))
	}
	c := s.options(`When I create a user "ada" with:`, doc(`{"password": "${password}"}`), "Then the request succeeds",
		"Scenario: Literal", `Given a user "ada"`, `When I patch "ada" with:`, doc(`[{"op": "replace", "path": "password", "value": "planted-literal-2"}]`), "Then the request succeeds")
	c.URL += "?tenant=7&api_key=planted-query-3"
	c.Headers = []string{"X-Api-Key: planted-header-4", "Cookie: sso=planted-cookie-5"}
	c.Record = t.TempDir()
	run := s.run(c)
	planted := []string{token, "Token+7f3a", "Token%2B7f3a", "planted-"}
	passwords.Range(func(password, _ any) bool {
		planted = append(planted, password.(string))
		return true
	})
	texts := everythingWritten(t, c, run)
	if len(planted) < 5 || len(run.Leftovers) == 0 || !strings.Contains(texts["terminal"], "REDACTED") {
		t.Fatalf("the secrets did not travel: %v\n%s", planted, texts["terminal"])
	}
	expectNowhere(t, texts, append(planted, "\x1b", "\a")...)
	replay := s.run(replayOf(c.Record))
	expectRow(t, replay, "custom.test.it", result.Failed, "got 400")
	expectRow(t, replay, "custom.test.literal", result.Failed, "got 400")
}

func TestStrangersAppearOnlyAsPseudonyms(t *testing.T) {
	s := newSite(t, "ignores-filter")
	stranger := s.addStranger()
	group := s.direct(http.MethodPost, "/Groups", `{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"displayName":"Wren Board","members":[{"value":"`+stranger+`"}]}`)["id"].(string)
	s.gateway = func(w http.ResponseWriter, r *request) {
		r.rewrite(w, func(body string) string {
			if r.URL.Query().Has("cut") {
				return body[:len(body)-10]
			}
			// Every new user joins a real group.
			return strings.ReplaceAll(body, `"active":true,"displayName":"Ada`, `"groups":[{"value":"`+group+`","display":"Wren Board"}],"active":true,"displayName":"Ada`)
		})
	}
	c := s.options(`Given a user "ada"`, `When I filter users by userName eq "${ada.userName}"`, `Then the results are exactly "ada"`,
		"Scenario: Groups", "When I list groups", `Then every response keeps the rule "meta"`,
		"Scenario: Shape", "When I list users", `Then every response keeps the rule "user-schema"`,
		"Scenario: Cut", `When I list users with "cut=1"`, `Then the response shows "totalResults" as "#integer"`)
	run := s.recordAndReplay(c)
	expectRow(t, run, "custom.test.it", result.Failed, "that this scenario did not create")
	expectRow(t, run, "custom.test.shape", result.Passed, "")
	expectRow(t, run, "custom.test.cut", result.Failed, "JSON")
	member := expectRow(t, run, "custom.test.groups", result.Passed, "").Exchanges[0].ResponseBody
	pseudonym := regexp.MustCompile(`"value":"(anon\w+)"`).FindStringSubmatch(member)[1]
	if users := expectRow(t, run, "custom.test.shape", result.Passed, "").Exchanges[0].ResponseBody; !strings.Contains(users, `"id":"`+pseudonym+`"`) {
		t.Errorf("the member %s is not among the users: %s", pseudonym, users)
	}
	expectNowhere(t, everythingWritten(t, c, run), "zofia", "Zofia", "Wren", "corp.test", "555-0199", stranger, group)
}

func TestACommonWordAsTheTokenDamagesNothing(t *testing.T) {
	s := newSite(t)
	s.gateway = func(w http.ResponseWriter, r *request) {
		r.Header.Set("Authorization", "Bearer "+token)
		r.pass(w)
	}
	for _, word := range []string{"password", "example", "work", "1"} {
		run, err := runner.Run(t.Context(), s.options(), runner.Hooks{Transport: loopback.Serve(s), Token: word})
		if err != nil {
			t.Fatal(err)
		}
		expectVerdict(t, run, result.Conformant)
	}
}
