package runner_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/config"
)

// builtIn runs some of the built-in scenarios, and lets the gateway meet the probe too.
func (s *site) builtIn(profile string, only ...string) *config.Config {
	s.seesProbe = true
	c := s.options()
	c.Profiles, c.Features, c.Selection.Only = []string{profile}, "", only
	return c
}

// refuse answers the requests that it picks with a SCIM error, and passes the others on.
func (s *site) refuse(status int, detail string, picks func(*request) bool) {
	s.gateway = func(w http.ResponseWriter, r *request) {
		if !picks(r) {
			r.pass(w)
			return
		}
		w.Header().Set("Content-Type", "application/scim+json")
		w.WriteHeader(status)
		fmt.Fprintf(w, `{"schemas": ["urn:ietf:params:scim:api:messages:2.0:Error"], "status": "%d", "detail": %q}`, status, detail)
	}
}

func TestWhatWorksIsJudgedThoughNothingClaimsIt(t *testing.T) {
	s := newSite(t, "no-discovery", "patch-add-replaces", "filter-heeds-case")
	run := s.recordAndReplay(s.builtIn("rfc", "rfc.patch.add-member", "rfc.filter.eq-ignores-case", "rfc.sort.users"))
	expectRow(t, run, "rfc.patch.add-member", result.Failed, "members")
	expectRow(t, run, "rfc.filter.eq-ignores-case", result.Failed, "results")
	expectRow(t, run, "rfc.sort.users", result.Unsupported, "claims")
	s.expectPopulation(0)
}

func TestWhatAServerDisclaimsOnlyWarns(t *testing.T) {
	s := newSite(t, "filter-heeds-case")
	s.gateway = func(w http.ResponseWriter, r *request) {
		r.rewrite(w, func(body string) string {
			if r.line != "GET /ServiceProviderConfig" {
				return body
			}
			return `{"filter": {"supported": false}, "patch": {"supported": true}}`
		})
	}
	c := s.builtIn("rfc", "rfc.filter.eq-ignores-case")
	expectRow(t, s.recordAndReplay(c), "rfc.filter.eq-ignores-case", result.Warning, "says that filter is not supported")
	c.Claims = []string{"filter"}
	expectRow(t, s.run(c), "rfc.filter.eq-ignores-case", result.Failed, "results")
}

func TestAFilterThatIsIgnoredDoesNotCountAsWorking(t *testing.T) {
	s := newSite(t, "no-discovery", "ignores-filter")
	run := s.run(s.builtIn("rfc", "rfc.filter.eq"))
	expectRow(t, run, "rfc.filter.eq", result.Unsupported, "")
	if gaps := run.Profiles[0].Untested; len(gaps) != 1 || gaps[0].Area != "lookup" || !strings.Contains(gaps[0].Remedy, "--claims filter") {
		t.Errorf("untested: %+v", gaps)
	}
}

func TestARefusedFixtureIsOneFinding(t *testing.T) {
	s := newSite(t)
	s.refuse(http.StatusBadRequest, "groups is read-only", func(r *request) bool { return r.line == "POST /Users" && strings.Contains(r.body, `"groups"`) })
	run := s.recordAndReplay(s.builtIn("okta", "okta.create.user", "okta.match.*", "okta.deactivate.*"))
	expectRow(t, run, "okta.create.user", result.Failed, "the server takes it without groups")
	if run.Counts[result.Failed] != 1 || run.Counts[result.Blocked] > 0 || run.Counts[result.Passed] < 4 {
		t.Errorf("counts: %v", run.Counts)
	}
}

func TestARefusedPlainCreateGetsOneDiagnosisWithItsRemedy(t *testing.T) {
	for detail, remedy := range map[string]string{
		"userName must be in a verified domain": "If user names must lie in a domain of the tenant's, give it with --domain.",
		"costCode is required":                  "If the server requires an attribute",
	} {
		t.Run(detail, func(t *testing.T) {
			s := newSite(t)
			s.refuse(http.StatusBadRequest, detail, func(r *request) bool { return r.line == "POST /Users" && !strings.Contains(r.body, "@corp.test") })
			c := s.builtIn("rfc", "rfc.create.*")
			run := s.run(c)
			if expectVerdict(t, run, result.Inconclusive); len(run.Results) != 1 || !strings.HasPrefix(run.Problem.Remedy, remedy) || run.Requests > 40 {
				t.Errorf("%d rows after %d requests; problem %+v", len(run.Results), run.Requests, run.Problem)
			}
			c.Domain, c.Selection.Only = "corp.test", []string{"rfc.create.user"}
			expectRow(t, s.run(c), "rfc.create.user", result.Passed, "")
		})
	}
}

func TestACrashThatRepeatsFailsWhateverTheLevel(t *testing.T) {
	const id = "rfc.patch.add-existing-member" // a should
	crash := func(times int) (*site, *result.Run) {
		s := &site{t: t, backend: newBackend(t)}
		s.refuse(http.StatusInternalServerError, "oops", func(r *request) bool {
			return strings.HasPrefix(r.line, "PATCH /Groups") && s.requests("PATCH /Groups") <= times
		})
		return s, s.recordAndReplay(s.builtIn("rfc", id))
	}
	s, run := crash(1000)
	if expectRow(t, run, id, result.Failed, "again on a second try"); s.requests("PATCH /Groups") != 2 {
		t.Errorf("sent %v", s.log)
	}
	if _, run = crash(1); run.Counts[result.Failed] > 0 {
		t.Errorf("one 500 gave %v", run.Counts)
	}
}

func TestMembersThatNoReadShowsAreSaidToBeUntested(t *testing.T) {
	s := newSite(t)
	s.gateway = func(w http.ResponseWriter, r *request) {
		query := r.URL.Query()
		if strings.Contains(query.Get("filter"), "members") {
			w.WriteHeader(http.StatusBadRequest)
			return
		}
		if r.Method == http.MethodGet && !query.Has("withMembers") {
			query.Del("attributes")
			query.Set("excludedAttributes", "members,groups")
			r.URL.RawQuery = query.Encode()
		}
		r.pass(w)
	}
	c := s.builtIn("okta")
	run := s.run(c)
	if expectVerdict(t, run, result.Partial); !slices.ContainsFunc(run.Profiles[0].Untested, func(gap result.Untested) bool {
		return gap.Area == "group membership" && strings.Contains(gap.Remedy, "--members-query")
	}) {
		t.Errorf("untested: %+v", run.Profiles[0].Untested)
	}
	c.MembersQuery, c.Selection.Only = "withMembers=true", []string{"okta.members.remove.*"}
	expectRow(t, s.recordAndReplay(c), "okta.members.remove.catalogue", result.Passed, "")
}

func TestAServerThatKeepsLittleRaisesNoAlarmAboutWhatItLacks(t *testing.T) {
	s := newSite(t, "no-discovery", "display-name-derived", "drops-title", "drops-nick-name", "drops-user-type", "drops-middle-name")
	run := s.run(s.builtIn("rfc", "rfc.list.follows-put", "rfc.patch.add-sub-attribute", "rfc.patch.replace-attribute", "rfc.patch.replace-sub-attribute"))
	expectRow(t, run, "rfc.patch.replace-attribute", result.Passed, "") // on externalId
	expectRow(t, run, "rfc.patch.replace-sub-attribute", result.Passed, "")
	expectRow(t, run, "rfc.list.follows-put", result.Unsupported, "too few plain attributes")
	expectRow(t, run, "rfc.patch.add-sub-attribute", result.Unsupported, "User.name.middleName")
}

func TestAnAreaWhoseSetUpFailsSaysWhatTheServerDoes(t *testing.T) {
	t.Parallel()
	for name, test := range map[string]struct {
		fault  string
		quick  bool
		reason string
	}{
		"members hidden":              {"group-reads-hide-members", false, "no read of a group shows the members that it was given"},
		"members hidden in a series":  {"group-reads-hide-members", true, "no read of a group shows the members that it was given"},
		"a refusal speaks for itself": {"group-create-crashes", false, "set-up failed: status of POST /Groups"},
	} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t, test.fault)
			c := s.builtIn("rfc", "rfc.create.group*", "rfc.patch.add-member", "rfc.replace.members", "rfc.quick.create-group", "rfc.quick.add-member")
			c.Quick = test.quick
			if gaps := s.run(c).Profiles[0].Untested; len(gaps) == 0 || gaps[0].Area != "group membership" || !strings.HasPrefix(gaps[0].Reason, test.reason) {
				t.Errorf("untested: %+v", gaps)
			}
		})
	}
}
