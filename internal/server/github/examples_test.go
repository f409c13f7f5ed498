package github

import (
	"encoding/json"
	"net/http"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/servertest"
)

// An example is a request and its answer, as one of GitHub's pages prints them.
type example struct {
	Method, Path string
	Status       int
	Request      json.RawMessage
	Response     server.Object
}

func readCorpus(t *testing.T, name string, into any) {
	t.Helper()
	folder := os.Getenv("SCIMPROOF_CORPUS")
	if folder == "" {
		t.Skip("SCIMPROOF_CORPUS is not set")
	}
	data, err := os.ReadFile(filepath.Join(folder, "github", name))
	if err == nil {
		err = json.Unmarshal(data, into)
	}
	if err != nil {
		t.Fatal(err)
	}
}

// furnished holds a user with every attribute that a page shows, and where there are groups, one of which she is a member.
func furnished(t *testing.T, profile string) *servertest.Tenant {
	t.Helper()
	x := tenantOf(t, profile, Limits{})
	user := strings.Replace(wholeUser("ada", `,'roles':[{'value':'user','primary':true}]`), `'givenName'`, `'formatted':'G F','middleName':'M','givenName'`, 1)
	x.Add("scim_user_id", "/Users", user)
	if x.Server.Enforced.Named("Group") != nil {
		x.Add("scim_group_id", "/Groups", servertest.Group(`'displayName':'octo-org','externalId':'1','members':[{'value':'{scim_user_id}','displayName':'D'}]`))
	}
	return x
}

var exampleMember = regexp.MustCompile(`"value":\s*"[0-9a-f]{7,8}-[0-9a-f-]+"`)

// send keeps the single quotes of an example, and makes its members users who exist.
func (e example) send(x *servertest.Tenant) servertest.Answer {
	_, below, _ := strings.Cut(e.Path, "}")
	body := strings.ReplaceAll(string(e.Request), "'", `\u0027`)
	if strings.HasPrefix(below, "/Groups") {
		body = exampleMember.ReplaceAllString(body, `"value":"{scim_user_id}"`)
	}
	return x.Send(e.Method+" "+below, body, "Content-Type: application/x-www-form-urlencoded")
}

// lacking lists the attributes of shown that got does not have. An empty list in got has no entry to lack anything.
func lacking(prefix string, shown, got any) (paths []string) {
	for _, want := range server.ObjectsIn(shown) {
		for _, have := range server.ObjectsIn(got)[:min(len(server.ObjectsIn(got)), 1)] {
			for name, inner := range want {
				if value, ok := have[name]; ok {
					paths = append(paths, lacking(prefix+name+".", inner, value)...)
				} else {
					paths = append(paths, prefix+name)
				}
			}
		}
	}
	return paths
}

func TestEveryExampleOfThePages(t *testing.T) {
	sent, placeholders := 0, 0
	for _, profile := range Profiles() {
		var examples []example
		readCorpus(t, "examples/"+strings.Replace(profile, "emu", "ghes", 1)+".json", &examples)
		for _, e := range examples {
			t.Run(profile+" "+e.Method+" "+e.Path, func(t *testing.T) {
				x := furnished(t, profile)
				answer := e.send(x)
				if sent++; regexp.MustCompile(`\[\s*"schemas"\s*\]`).Match(e.Request) {
					placeholders++
					x.Expect(answer, "400")
					return
				}
				x.Expect(answer, strconv.Itoa(e.Status))
				if missing := lacking("", e.Response, answer.Body); len(missing) > 0 {
					t.Errorf("the page shows %v, and the answer is %s", slices.Compact(missing), answer.Text)
				}
			})
		}
	}
	if sent != 48 || placeholders != 9 {
		t.Errorf("%d examples, of which %d hold placeholders; want 48 and 9", sent, placeholders)
	}
}

// The requests of 2020 are placeholders, but their answers are not.
func TestAnswersOf2020HaveThePagesAttributes(t *testing.T) {
	for _, profile := range []string{"github-org-2020", "github-enterprise-2020"} {
		var examples []example
		readCorpus(t, "examples/"+profile+".json", &examples)
		for _, e := range slices.DeleteFunc(examples, func(e example) bool { return e.Method != http.MethodPost }) {
			least := servertest.User(`'userName':'u','name':{'givenName':'g','familyName':'f'},'emails':[{'value':'a@b.test','type':'work','primary':true}]`)
			if strings.HasSuffix(e.Path, "/Groups") {
				least = servertest.Group(`'displayName':'octo-org'`)
			}
			answer := tenantOf(t, profile, Limits{}).Send("POST /"+path.Base(e.Path), least)
			if missing := lacking("", e.Response, answer.Body); len(missing) > 0 {
				t.Errorf("%s %s: the page shows %v, and the answer is %s", profile, e.Path, missing, answer.Text)
			}
		}
	}
}

func TestEveryRequestInGitHubsDescriptions(t *testing.T) {
	type sample struct {
		Ref   string `json:"$ref"`
		Value json.RawMessage
	}
	for _, tc := range []struct{ profile, file, prefix string }{
		{"github-org", "ghec.json", "/scim/v2/organizations/"}, {"github-emu", "ghec.json", "/scim/v2/enterprises/"}, {"github-ghes", "ghes-3.19.json", "/scim/v2/enterprises/"},
	} {
		var description struct {
			Components struct{ Examples map[string]sample }
			Paths      map[string]map[string]struct {
				RequestBody struct {
					Content map[string]struct{ Examples map[string]sample }
				}
			}
		}
		readCorpus(t, "openapi/"+tc.file, &description)
		sent := 0
		for route, operations := range description.Paths {
			for method, operation := range operations {
				for name, s := range operation.RequestBody.Content[server.PlainJSON].Examples {
					if !strings.HasPrefix(route, tc.prefix) {
						continue
					}
					if s.Ref != "" {
						s = description.Components.Examples[path.Base(s.Ref)]
					}
					sent++
					if answer := (example{Method: strings.ToUpper(method), Path: route, Request: s.Value}).send(furnished(t, tc.profile)); answer.Status >= 300 {
						t.Errorf("%s: %s %s, example %s: %d %s", tc.profile, method, route, name, answer.Status, answer.Text)
					}
				}
			}
		}
		if sent < 3 {
			t.Errorf("%s: only %d examples were found", tc.profile, sent)
		}
	}
}
