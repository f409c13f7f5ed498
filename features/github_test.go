package features_test

import (
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/wire/loopback"
)

const (
	org     = "github-org"
	org2020 = "github-org-2020"
	emu     = "github-emu"
	ghes    = "github-ghes"
	ent2020 = "github-enterprise-2020"
)

var surfaces = []string{org, org2020, emu, ghes, ent2020}

// behaviours says on which surfaces GitHub documents each behaviour.
var behaviours = map[string][]string{
	"path-case": surfaces, "auth": surfaces, "accept": surfaces,
	"org-case": {org}, "read-token": {org}, "api-version": {org}, "not-modified": {org},
	"enterprise-id": {ghes, ent2020}, "user-agent": {emu},
	"scope": {org, emu, ghes}, "statuses": {org, emu, ghes}, "malformed": {org, emu, ghes}, "rate": {org, emu, ghes},

	"create": surfaces, "required": surfaces, "attributes": surfaces, "get": surfaces, "list": surfaces, "paging": surfaces,
	"put": surfaces, "patch": surfaces, "patch-schemas": surfaces, "patch-filter": surfaces, "delete": surfaces,
	"optional": {org}, "duplicate": {org, emu, ghes}, "reprovision": {org, emu}, "invite-groups": {ent2020},
	"roles": {emu, ghes}, "username": {emu, ghes}, "filter-single": {emu, ghes}, "filter-eq": {org, org2020, emu, ghes},
	"inactive-deletes": {org, org2020, ent2020}, "inactive-suspends": {emu, ghes},

	"group-create": {emu, ghes, ent2020}, "group-list": {emu, ghes, ent2020}, "group-put": {emu, ghes, ent2020},
	"group-patch": {emu, ghes, ent2020}, "group-delete": {emu, ghes, ent2020}, "group-org": {ent2020},
	"group-duplicate": {emu, ghes}, "group-exclude": {emu, ghes}, "group-order": {emu, ghes},
	"group-get": {emu, ghes}, "group-member": {emu, ghes, ent2020}, "revoke-roles": {emu, ghes},

	"audit-create-user": {emu}, "audit-update-user": {emu}, "audit-roles": {emu}, "audit-suspend": {emu}, "audit-restore": {emu},
	"audit-delete-user": {emu}, "audit-create-group": {emu}, "audit-update-group": {emu}, "audit-delete-group": {emu},
	"audit-outcome": {emu},
}

func TestEveryGitHubBehaviourHasAScenarioOnItsSurfacesAndNoOthers(t *testing.T) {
	tested := map[string][]string{}
	for _, s := range allScenarios(t) {
		tagged := false
		for _, tag := range s.Tags {
			if key, ok := strings.CutPrefix(tag, "@behaviour:"); ok {
				tested[key], tagged = append(tested[key], s.Profile), true
				if !slices.Contains(behaviours[key], s.Profile) {
					t.Errorf("%s tests %s, which is not documented for its surface", s.ID, key)
				}
			}
		}
		if !tagged && s.Rule == "" && slices.Contains(surfaces, s.Profile) {
			t.Errorf("%s names no @behaviour", s.ID)
		}
	}
	for key, documented := range behaviours {
		for _, surface := range documented {
			if !slices.Contains(tested[key], surface) {
				t.Errorf("%s has no scenario for %s", surface, key)
			}
		}
	}
}

func TestTheGitHubPageListsEveryBehaviour(t *testing.T) {
	page, err := os.ReadFile("../docs/github.md")
	if err != nil {
		t.Fatal(err)
	}
	for key := range behaviours {
		if !strings.Contains(string(page), "| `"+key+"` |") {
			t.Errorf("docs/github.md has no row for %s", key)
		}
	}
}

func simulator(t *testing.T, options builtin.Options) *server.Server {
	t.Helper()
	s, err := builtin.New(options)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// configured is a run of a profile with every setting, token and opt-in that its simulator takes.
func configured(t *testing.T, profile string) *config.Config {
	t.Helper()
	p, err := suite.FindProfile(profile)
	if err != nil {
		t.Fatal(err)
	}
	c := config.New()
	c.Profiles, c.Settings, c.OptIns, c.TokenFiles = []string{profile}, p.Demo.Settings, p.Demo.OptIns, map[string]string{}
	for name, token := range p.Demo.Tokens {
		c.TokenFiles[name] = filepath.Join(t.TempDir(), name)
		if err := os.WriteFile(c.TokenFiles[name], []byte(token), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return c
}

// runAgainst judges handler as it would a remote server.
func runAgainst(t *testing.T, c *config.Config, basePath string, handler http.Handler, only ...string) *result.Run {
	t.Helper()
	transport := loopback.Serve(handler)
	defer transport.Close()
	c.URL, c.StateDir = loopback.Origin+basePath, ""
	for _, id := range only {
		c.Selection.Only = append(c.Selection.Only, c.Profiles[0]+"."+id)
	}
	run, err := runner.Run(t.Context(), c, runner.Hooks{Transport: transport, Token: server.DefaultToken})
	if err != nil || run.Problem != nil {
		t.Fatal(err, run)
	}
	return run
}

func rowOf(t *testing.T, run *result.Run, id string) result.Row {
	t.Helper()
	i := slices.IndexFunc(run.Results, func(row result.Row) bool { return row.ID == row.Profile+"."+id })
	if i < 0 {
		t.Fatalf("there is no row %s", id)
	}
	return run.Results[i]
}

func TestEachProfileFailsOnAnotherSurfacesDifferences(t *testing.T) {
	t.Parallel()
	const (
		deletes  = "deactivate.put-deletes deactivate.patch-deletes "
		suspends = "deactivate.put-suspends deactivate.patch-suspends "
		lenient  = "users.optional-schemas users.optional-email-parts patch.schemas-optional "
		strict   = "users.requires-schemas users.requires-email-type "
		accounts = "users.requires-external-id logins.doubled-dash logins.collision "
	)
	differences := map[string]map[string]string{
		org: {
			org2020: lenient, ent2020: lenient + "list.new-user",
			emu: deletes + lenient + "users.optional-active filter.emails", ghes: deletes + lenient + "users.optional-external-id",
		},
		// The fixture of 2020 has no displayName, so managed surfaces refuse its very first user.
		org2020: {org: strict, ent2020: "list.new-user", emu: "users.create", ghes: "users.create"},
		ent2020: {org: strict + "groups.create", org2020: "groups.create", emu: "users.create groups.create", ghes: "users.create groups.create"},
		emu: {
			org: suspends + strict + accounts + "groups.create", org2020: suspends + accounts + "filter.display-name",
			ent2020: suspends + accounts + "groups.create", ghes: "headers.user-agent-required",
		},
		ghes: {
			org: suspends + strict + accounts + "groups.create", org2020: suspends + accounts + "roles.unlisted",
			ent2020: suspends + accounts + "groups.create", emu: "addressing.enterprise-id",
		},
	}
	for _, profile := range surfaces {
		for _, other := range slices.DeleteFunc(slices.Clone(surfaces), func(name string) bool { return name == profile }) {
			t.Run(profile+"/"+other, func(t *testing.T) {
				t.Parallel()
				ids, s := strings.Fields(differences[profile][other]), simulator(t, builtin.Options{Profile: other})
				run := runAgainst(t, configured(t, profile), s.BasePath(), s, ids...)
				for _, id := range ids {
					if row := rowOf(t, run, id); !row.Finding() {
						t.Errorf("%s is %s: %s", row.ID, row.Outcome, row.Message)
					}
				}
				if run.Verdict != result.Nonconformant || len(run.Leftovers) > 0 {
					t.Errorf("verdict %s, leftovers %v", run.Verdict, run.Leftovers)
				}
			})
		}
	}
}

func TestAGitHubScenarioNamesWhatItLacksAndSendsNothing(t *testing.T) {
	t.Parallel()
	for _, tc := range []struct{ profile, id, lacks string }{
		{org, "access.read-token-reads", "SCIMPROOF_READ_TOKEN"},
		{ghes, "access.scope-required", "SCIMPROOF_UNSCOPED_TOKEN"},
		{ghes, "addressing.enterprise-id", "--set enterprise-id="},
		{ent2020, "groups.create", "--set organization="},
		{emu, "audit.suspend", "SCIMPROOF_AUDIT_LOG_TOKEN"},
		{emu, "roles.enterprise-owner", "--opt-in admin-roles"},
		{emu, "paging.users-default", "--scale"},
	} {
		c, s := config.New(), simulator(t, builtin.Options{Profile: tc.profile})
		c.Profiles = []string{tc.profile}
		row := rowOf(t, runAgainst(t, c, s.BasePath(), s, tc.id, "list.no-match"), tc.id)
		if row.Outcome != result.Skipped || !strings.Contains(row.Message, tc.lacks) || len(row.Exchanges) > 0 {
			t.Errorf("%s is %s after %d requests: %s", row.ID, row.Outcome, len(row.Exchanges), row.Message)
		}
	}
}

func TestPowerfulRolesAreGrantedOnlyByOptIn(t *testing.T) {
	powerful := regexp.MustCompile(`(?i)enterprise_owner|billing_manager|981df190|ba4987ab|0e338b8c|e6be2762`)
	for _, s := range allScenarios(t) {
		if powerful.Match(s.Gherkin()) != (s.OptIn == "admin-roles") {
			t.Errorf("%s has the opt-in %q", s.ID, s.OptIn)
		}
	}
}

func TestEnterpriseServerPassesAtThePathOfItsExamples(t *testing.T) {
	t.Parallel()
	run := runAgainst(t, configured(t, ghes), "/api/v3/scim/v2/enterprises/octo-corp", simulator(t, builtin.Options{Profile: ghes}),
		"addressing.*", "users.create", "response.*")
	for _, row := range run.Results {
		if row.Outcome != result.Passed && row.Skip != result.NotSelected {
			t.Errorf("%s is %s: %s", row.ID, row.Outcome, row.Message)
		}
	}
}

// asTheExamplesHaveIt answers in the other ways that the pages show or allow.
func asTheExamplesHaveIt(simulator http.Handler) http.HandlerFunc {
	obscure := func(user map[string]any) {
		if user["active"] == false {
			user["userName"], user["emails"] = "5d41402abc4b", []any{map[string]any{"value": "5d41402abc4b@example.com"}}
		}
	}
	return func(w http.ResponseWriter, r *http.Request) {
		answer := httptest.NewRecorder()
		simulator.ServeHTTP(answer, r)
		var body map[string]any
		_ = json.Unmarshal(answer.Body.Bytes(), &body) // a 204 has none
		maps.Copy(w.Header(), answer.Header())
		w.Header().Del("Content-Length")
		w.Header().Del("Location")
		if answer.Code == http.StatusOK && r.Method == http.MethodPatch && strings.Contains(r.URL.Path, "/Groups/") {
			answer.Code, body = http.StatusNoContent, nil
		}
		if listed, isList := body["Resources"].([]any); isList {
			body["itemsPerPage"] = max(20, len(listed))
			for _, resource := range listed {
				delete(resource.(map[string]any), "meta")
				obscure(resource.(map[string]any))
			}
		}
		obscure(body)
		if w.WriteHeader(answer.Code); body != nil && answer.Code != http.StatusUnauthorized {
			_ = json.NewEncoder(w).Encode(body)
		}
	}
}

func TestWhatThePagesAllowRaisesNoAlarm(t *testing.T) {
	t.Parallel()
	c, s := configured(t, ghes), simulator(t, builtin.Options{Profile: ghes})
	c.OptIns = nil
	run := runAgainst(t, c, s.BasePath(), asTheExamplesHaveIt(s))
	for _, row := range run.Results {
		if row.Outcome != result.Passed && row.Skip != result.NotEnabled {
			t.Errorf("%s is %s: %s", row.ID, row.Outcome, row.Message)
		}
	}
}
