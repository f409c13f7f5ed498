package runner_test

import (
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/wire/client"
)

func (s *site) rewriteAnswers(pairs ...string) {
	s.gateway = func(w http.ResponseWriter, r *request) { r.rewrite(w, strings.NewReplacer(pairs...).Replace) }
}

func TestARuleGivesOneRowForEachFaultWithACount(t *testing.T) {
	s := newSite(t)
	s.rewriteAnswers(`"active":true`, `"active":"yes"`, `"primary":true`, `"primary":1`)
	run := s.recordAndReplay(s.options())
	for _, id := range []string{"custom.schema.active-type", "custom.schema.emails.primary-type"} {
		if row := expectRow(t, run, id, result.Failed, ""); row.Occurrences < 10 || row.Checked < row.Occurrences || row.Family != "custom.schema" {
			t.Errorf("%s: %d of %d", id, row.Occurrences, row.Checked)
		}
	}
	c := s.options()
	c.Selection.Only, c.Selection.Skip = []string{"custom.schema.active-type"}, []string{"*.primary-type"}
	if run := s.run(c); run.Counts[result.Failed] != 1 {
		t.Errorf("rows: %q", outcomes(run))
	}
}

func TestAFailedSetUpNamesTheFindingBehindIt(t *testing.T) {
	s := newSite(t)
	s.gateway = func(w http.ResponseWriter, r *request) {
		if r.Method == http.MethodPost && !r.control() {
			w.WriteHeader(http.StatusConflict)
		} else {
			r.pass(w)
		}
	}
	run := s.run(s.options())
	if row := expectRow(t, run, "custom.members", result.Blocked, "set-up failed"); row.BlockedBy != "custom.create" || run.Counts[result.Failed] != 1 {
		t.Errorf("rows: %q", outcomes(run))
	}
	c := s.options()
	c.Selection.Only = []string{"custom.members"}
	expectVerdict(t, s.run(c), result.Inconclusive)
}

func TestBuildingOnAFinding(t *testing.T) {
	s := newSite(t)
	const fails, passes = "\nWhen I list groups\nThen the status is 500", "\nWhen I list groups\nThen the status is 200"
	c := s.options(passes,
		"@id:base\nScenario: A"+fails,
		"@id:follows @builds-on:base\nScenario: B"+fails,
		"@id:further @builds-on:follows\nScenario: C"+fails,
		"@id:fine @builds-on:base\nScenario: D"+passes,
		"@id:mild @should\nScenario: E"+fails,
		"@id:grave @builds-on:mild\nScenario: F"+fails,
		"@id:hen @builds-on:egg\nScenario: G"+fails,
		"@id:egg @builds-on:hen\nScenario: H"+fails)
	run := s.run(c)
	expectRow(t, run, "custom.further", result.Blocked, "blocked by custom.base;")
	expectRow(t, run, "custom.fine", result.Passed, "")
	expectRow(t, run, "custom.grave", result.Failed, "")
	expectRow(t, run, "custom.hen", result.Failed, "")

	c.Selection.Only = []string{"custom.mild"}
	expectVerdict(t, s.run(c), result.Partial)
	c.Strict = true
	expectVerdict(t, s.run(c), result.Nonconformant)
}

func TestClaimsDecideWhatApplies(t *testing.T) {
	s := newSite(t, "no-discovery")
	c := s.options(`Given a user "ada" with:`, doc(`{"profileUrl": "https://example.com/ada"}`), `When I read "ada"`, "Then the request succeeds",
		"@id:sort @needs:sort\nScenario: Sort\nWhen I list groups\nThen the request succeeds")
	run := s.recordAndReplay(c)
	expectRow(t, run, "custom.test.it", result.Unsupported, "User.profileUrl")
	expectRow(t, run, "custom.sort", result.Unsupported, "claims in scimproof.yaml")
	expectVerdict(t, run, result.Inconclusive) // nothing was observed to hold
	c.Claims = []string{"sort", "User.profileUrl"}
	expectVerdict(t, s.recordAndReplay(c), result.Conformant)
}

func TestFixturesHaveWhatTheServerRequiresAndTheUserSets(t *testing.T) {
	s := newSite(t)
	s.gateway = func(w http.ResponseWriter, r *request) {
		r.rewrite(w, func(body string) string {
			if r.line != "GET /Schemas" {
				return body
			}
			return `{"Resources": [{"id": "urn:ietf:params:scim:schemas:core:2.0:User", "attributes": [{"name": "userName"}, {"name": "password"},
				{"name": "locale", "required": true}, {"name": "userType", "required": true, "canonicalValues": ["staff"]}, {"name": "title", "required": true}]}]}`
		})
	}
	c := s.options(`When I create a user "ada"`, `Then reading "ada" back shows:`,
		doc(`{"locale": "fr-FR", "userType": "staff", "title": "${tag} Ada", "emails": "#present"}`))
	c.Fixtures = map[string]string{"user": `{"title": "${tag} ${Name}", "password": "planted-fixture-1"}`}
	run := s.recordAndReplay(c)
	expectVerdict(t, run, result.Conformant)
	expectNowhere(t, everythingWritten(t, c, run), "planted-")
}

func TestAnAttributeOfAConfiguredFixtureIsNotOptional(t *testing.T) {
	s := newSite(t)
	c := s.options("When I list groups", "Then the request succeeds",
		"@id:untitled @needs:optional:User.title\nScenario: Untitled\nWhen I list groups\nThen the request succeeds")
	expectRow(t, s.run(c), "custom.untitled", result.Passed, "")
	c.Fixtures = map[string]string{"user": `{"title": "x"}`}
	expectRow(t, s.run(c), "custom.untitled", result.Unsupported, "requires User.title")
}

func TestAChangeElsewhereIsSeen(t *testing.T) {
	s := newSite(t)
	s.gateway = func(w http.ResponseWriter, r *request) {
		r.body = strings.Replace(r.body, `"Operations":[`, `"Operations":[{"op":"remove","path":"name.givenName"},`, 1)
		r.pass(w)
	}
	expectRow(t, s.run(s.options()), "custom.rename", result.Failed, `name.givenName: expected "Ada", got nothing (it should have stayed as it was)`)
}

// godog by itself passes a skipped scenario and, unless strict, an undefined step.
func TestAScenarioThatCannotRunNeverPasses(t *testing.T) {
	s := newSite(t)
	for steps, want := range map[string]string{
		"When I lsit users\nThen the request succeeds":                     "test.feature:3: there is no step \"I lsit users\"; the nearest is: I list {types}",
		"When I list users\nThen if it succeeded, the reqest succeeds":     "the nearest is: the request succeeds",
		"When I list users\nThen the response matches:":                    "test.feature:4: \"the response matches:\" must be followed by JSON",
		"When I list users\nThen I list groups":                            "could never fail",
		"When I list users\nThen every response keeps the rule \"mtea\"":   `did you mean "meta"?`,
		"Then the request succeeds":                                        "test.feature:3: no request has been made yet",
		"Given a user \"ada\"\nThen \"adda\" is gone":                      `did you mean "ada"?`,
		"When I send GET /Users/${nope}\nThen the request succeeds":        "no variable ${nope}",
		"When I list users\nThen the response matches:\n" + doc(`{"a": }`): "the JSON is not valid",
	} {
		_, err := s.try(s.options(steps))
		if expectError(t, err, want); s.requests("") > 0 {
			t.Fatal("a request was sent")
		}
	}
	// Only the value of a variable can show this one.
	run := s.run(s.options("When I list users\nThen the response shows \"a\" as ${tag}"))
	expectRow(t, run, "", result.Error, "its JSON is not valid")
	expectVerdict(t, run, result.Inconclusive)
	expectRow(t, s.run(s.options(`Given a Printer resource "p"`, `Then "p" is gone`)), "", result.Unsupported, "declares no Printer")
}

func TestYourOwnOpenAPIDescriptionJudgesAllTraffic(t *testing.T) {
	s := newSite(t)
	c := s.options()
	c.OpenAPI = "testdata/api.yaml"
	run := s.recordAndReplay(c)
	expectRow(t, run, "openapi.media-type", result.Passed, "")
	for _, prefix := range []string{"openapi.route", "openapi.status", "openapi.body"} {
		if !slices.ContainsFunc(run.Results, func(row result.Row) bool { return row.Finding() && strings.HasPrefix(row.ID, prefix) }) {
			t.Errorf("no finding under %s: %q", prefix, outcomes(run))
		}
	}
}

func TestAProfileNeverSeesAnotherProfilesResources(t *testing.T) {
	s := newSite(t)
	var mu sync.Mutex
	var turns []string
	s.gateway = func(w http.ResponseWriter, r *request) {
		if profile, _, named := strings.Cut(r.Header.Get(client.ScenarioHeader), "."); named {
			mu.Lock()
			if len(turns) > 0 && turns[len(turns)-1] != profile {
				s.expectPopulation(0)
			}
			turns = slices.Compact(append(turns, profile))
			mu.Unlock()
		}
		r.pass(w)
	}
	c := s.options()
	c.Profiles, c.Features, c.Selection.Only = []string{"rfc", "entra"}, "", []string{"rfc.delete.*", "entra.update.*"}
	if s.run(c); len(turns) < 2 {
		t.Errorf("the profiles took turns: %v", turns)
	}
}
