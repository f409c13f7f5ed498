package steps_test

import (
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/wire/loopback"
)

const membersFeature = `Feature: Members
  @id:few
  Scenario: A member leaves
    Given users "ada" and "ben"
    And a group "ops"
    When I patch "ops" with:
      """
      [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}, {"value": "${ben.id}"}]}]
      """
    And I patch "ops" with:
      """
      [{"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
      """
    Then reading "ops" back shows exactly the member "ben"

  @id:none
  Scenario: The last member leaves
    Given a user "ada"
    And a group "ops"
    When I patch "ops" with:
      """
      [{"op": "add", "path": "members", "value": [{"value": "${ada.id}"}]}, {"op": "remove", "path": "members[value eq \"${ada.id}\"]"}]
      """
    Then reading "ops" back shows no members

  @id:many
  Scenario: A crowd joins
    Given 101 users called "crowd"
    And a group "all"
    When I patch "all" with:
      """
      [{"op": "add", "path": "members", "value": ${crowd.members}}]
      """
    Then reading "all" back shows exactly the members "crowd"
`

// secretive is the built-in server, with only some ways to see who is in a group.
type secretive struct {
	http.Handler
	// shown is how many members a plain read lists.
	shown                          int
	onRequest, onUsers, declaresIt bool
	// filter is the form of a members filter that works, or "ignored" for one that always matches.
	filter string
}

var membersClause = regexp.MustCompile(` and members.*`)

func (s secretive) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	query := r.URL.Query()
	switch clause := membersClause.FindString(query.Get("filter")); {
	case clause != "" && s.filter == "ignored":
		query.Set("filter", strings.TrimSuffix(query.Get("filter"), clause))
		r.URL.RawQuery = query.Encode()
	case clause != "" && (s.filter == "" || !strings.Contains(clause, s.filter)):
		w.WriteHeader(http.StatusNotImplemented)
		return
	}
	answer := httptest.NewRecorder()
	s.Handler.ServeHTTP(answer, r)
	parsed, _ := scimjson.Parse(answer.Body.String())
	s.hide(parsed, s.onRequest && query.Get("attributes") == "members")
	answer.Header().Del("Content-Length")
	maps.Copy(w.Header(), answer.Header())
	w.WriteHeader(answer.Code)
	if parsed != nil {
		_ = json.NewEncoder(w).Encode(parsed) // a failure shows in the run
	}
}

func (s secretive) hide(value any, asked bool) {
	object, _ := value.(scimjson.Object)
	if members := scimjson.List(object, "members"); members != nil && !asked {
		object["members"] = members[:min(s.shown, len(members))]
	}
	if !s.onUsers {
		delete(object, "groups")
	}
	if s.declaresIt && object["name"] == "members" {
		object["returned"] = "request"
	}
	for _, inner := range append(scimjson.List(object, "Resources"), scimjson.List(object, "attributes")...) {
		s.hide(inner, asked)
	}
}

func TestMembersAreObservedWhereAReadHidesThem(t *testing.T) {
	features := t.TempDir()
	if err := os.WriteFile(filepath.Join(features, "members.feature"), []byte(membersFeature), 0o600); err != nil {
		t.Fatal(err)
	}
	const stays, all = "member-filter-removes-nobody", 1000
	for _, tc := range []struct {
		name, profile, id, faults string
		server                    secretive
		want                      result.Outcome
	}{
		{"on request", "entra", "few", "", secretive{onRequest: true}, result.Passed},
		{"on request, not removed", "entra", "few", stays, secretive{onRequest: true}, result.Failed},
		{"on users", "okta", "few", "", secretive{onUsers: true}, result.Passed},
		{"on users, emptied", "okta", "few", "patch-remove-ignores-filter", secretive{onUsers: true}, result.Failed},
		{"on users, empty", "okta", "none", "", secretive{onUsers: true}, result.Passed},
		{"on users, only seems empty", "okta", "none", stays, secretive{onUsers: true}, result.Failed},
		{"on users, control needs a PATCH", "entra", "few", "create-ignores-members", secretive{onUsers: true}, result.Passed},
		{"on users, control needs a PUT", "entra", "few", "create-ignores-members patch-does-nothing", secretive{onUsers: true}, result.Failed},
		{"by a filter in brackets", "entra", "few", "", secretive{filter: "members["}, result.Passed},
		{"by a plain filter", "entra", "few", "", secretive{filter: "members eq"}, result.Passed},
		{"by a plain filter, not removed", "entra", "few", stays, secretive{filter: "members eq"}, result.Failed},
		{"by a filter that always matches", "entra", "few", "", secretive{filter: "ignored"}, result.Unsupported},
		{"nowhere", "entra", "few", "", secretive{}, result.Unsupported},
		{"nowhere, only seems empty", "entra", "none", stays, secretive{}, result.Unsupported},
		{"shown, and truly lost", "entra", "few", "patch-does-nothing", secretive{shown: all}, result.Failed},
		{"cut short", "entra", "many", "", secretive{shown: 100, onUsers: true}, result.Passed},
		{"cut short, with no other view", "entra", "many", "", secretive{shown: 100}, result.Unsupported},
		{"rfc is strict", "rfc", "few", "", secretive{onRequest: true, onUsers: true}, result.Failed},
		{"rfc, nowhere", "rfc", "few", "", secretive{}, result.Unsupported},
		{"rfc, shown, and truly lost", "rfc", "few", "patch-does-nothing", secretive{shown: all}, result.Failed},
		{"rfc, declared on request", "rfc", "few", "", secretive{onRequest: true, declaresIt: true}, result.Passed},
		{"rfc, declared on request, only seems empty", "rfc", "none", stays, secretive{onRequest: true, declaresIt: true}, result.Failed},
	} {
		t.Run(tc.name, func(t *testing.T) {
			t.Parallel()
			builtIn, err := builtin.New(builtin.Options{Faults: strings.Fields(tc.faults)})
			if err != nil {
				t.Fatal(err)
			}
			tc.server.Handler = builtIn
			c, id := config.New(), "custom."+tc.id
			c.URL, c.Profiles, c.Selection.Only = loopback.URL(builtIn.BasePath()), []string{tc.profile}, []string{id}
			c.Features, c.StateDir = features, t.TempDir()
			run, err := runner.Run(t.Context(), c, runner.Hooks{Transport: loopback.Serve(tc.server), Token: server.DefaultToken})
			if err != nil {
				t.Fatal(err)
			}
			var got result.Row
			for _, row := range run.Results {
				if row.ID == id {
					got = row
				}
			}
			if got.Outcome != tc.want || len(run.Leftovers) > 0 {
				t.Errorf("%s is %s, want %s: %s; leftovers %v", id, got.Outcome, tc.want, got.Message, run.Leftovers)
			}
		})
	}
}
