package features_test

import (
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/server/github"
)

// A meteredSimulator answers in place of the network, whatever the host, and counts what a run costs.
type meteredSimulator struct {
	*server.Server
	mu               sync.Mutex
	users, throttled int
}

func (m *meteredSimulator) RoundTrip(r *http.Request) (*http.Response, error) {
	answer, received := httptest.NewRecorder(), r.Clone(r.Context())
	received.Host = r.URL.Host
	m.ServeHTTP(answer, received)
	m.mu.Lock()
	defer m.mu.Unlock()
	if answer.Code == http.StatusCreated && strings.HasSuffix(r.URL.Path, "/Users") {
		m.users++
	}
	if strings.Contains(answer.Body.String(), "secondary rate limit") {
		m.throttled++
	}
	return answer.Result(), nil
}

// run takes minutes or hours by the clock, which is synctest's.
func (m *meteredSimulator) run(t *testing.T, c *config.Config, origin string) (run *result.Run) {
	t.Helper()
	c.URL, c.StateDir, c.AllowWrites = origin+m.BasePath(), "", true
	synctest.Test(t, func(t *testing.T) {
		var err error
		if run, err = runner.Run(t.Context(), c, runner.Hooks{Transport: m, Token: server.DefaultToken}); err != nil {
			t.Fatal(err)
		}
	})
	for _, row := range run.Results {
		if row.Finding() {
			t.Errorf("%s is %s: %s", row.ID, row.Outcome, row.Message)
		}
	}
	if left := len(m.Store.ByID); left > 0 || len(run.Leftovers) > 0 {
		t.Errorf("%d resources are left, and the run knows of %v", left, run.Leftovers)
	}
	return run
}

func limited(t *testing.T, profile string, limits github.Limits) (*meteredSimulator, *config.Config) {
	t.Helper()
	c := config.New()
	c.Profiles = []string{profile}
	return &meteredSimulator{Server: simulator(t, builtin.Options{Profile: profile, Limits: limits})}, c
}

const hostedOrigin, localOrigin = "http://api.github.test", "http://localhost"

func TestADefaultRunLivesWithGitHubsLimits(t *testing.T) {
	t.Parallel()
	for _, profile := range surfaces {
		for _, origin := range []string{hostedOrigin, localOrigin} {
			t.Run(profile+" at "+origin, func(t *testing.T) {
				t.Parallel()
				m, c := limited(t, profile, github.Limits{Secondary: true, AnonymousSpent: true})
				run := m.run(t, c, origin)
				if run.Verdict != result.Conformant {
					t.Errorf("the verdict is %s, with %v and the problem %v", run.Verdict, run.Counts, run.Problem)
				}
				if row := rowOf(t, run, "access.no-token"); row.Outcome == result.Passed {
					t.Errorf("%s passed, though only the quota refused its requests", row.ID)
				}
				// A paced run never meets the limit. The others show that meeting it does no harm.
				if paced := origin == hostedOrigin && profile != ghes; paced != (m.throttled == 0) {
					t.Errorf("%d requests met the secondary limit", m.throttled)
				}
			})
		}
	}
}

func TestInvitationsAndSeatsThatRunOutAreNoFinding(t *testing.T) {
	t.Parallel()
	for name, limits := range map[string]github.Limits{"invitations": {Invitations: 50}, "seats": {Seats: 5}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			m, c := limited(t, org, limits)
			if run := m.run(t, c, hostedOrigin); run.Verdict == result.Nonconformant {
				t.Errorf("the verdict is %s", run.Verdict)
			}
		})
	}
}

func TestAQuickRunOnGitHubMakesAtMostTenUsers(t *testing.T) {
	t.Parallel()
	for _, profile := range surfaces {
		t.Run(profile, func(t *testing.T) {
			t.Parallel()
			m, _ := limited(t, profile, github.Limits{})
			c := configured(t, profile)
			c.Quick = true
			run := m.run(t, c, hostedOrigin)
			if m.users > 10 || run.Counts[result.Passed] != len(run.Results) || len(run.Profiles[0].Untested) > 0 {
				t.Errorf("%d users, rows %v, untested %v", m.users, run.Counts, run.Profiles[0].Untested)
			}
		})
	}
}

func TestAQuickRunOnGitHubCatchesTheMainFaults(t *testing.T) {
	t.Parallel()
	for _, profile := range surfaces {
		faults := []string{"github-endpoints-ignore-case", "github-applies-filtered-paths", "delete-answers-200", "github-inactive-suspends", "github-eq-matches-part"}
		switch profile {
		case emu, ghes:
			faults[3] = "github-inactive-deletes"
		case ent2020: // it has no filters
			faults = slices.Delete(faults, 4, 5)
		}
		for _, fault := range faults {
			c, s := config.New(), simulator(t, builtin.Options{Profile: profile, Faults: []string{fault}})
			c.Profiles, c.Quick = []string{profile}, true
			if run := runAgainst(t, c, s.BasePath(), s); run.Counts[result.Failed]+run.Counts[result.Warning] == 0 {
				t.Errorf("%s: a quick run misses %s", profile, fault)
			}
		}
	}
}

func TestTheCostOfARunIsToldBeforeItAndInTheDocs(t *testing.T) {
	t.Parallel()
	page, err := os.ReadFile("../docs/github.md")
	if err != nil {
		t.Fatal(err)
	}
	for profile, cost := range map[string]string{org: "invitations", org2020: "invitations", ent2020: "invitation", emu: "suspended", ghes: "suspended"} {
		m, c := limited(t, profile, github.Limits{})
		c.URL, c.StateDir = hostedOrigin+m.BasePath(), ""
		full, errFull := runner.Estimate(t.Context(), c, false)
		c.Quick = true
		quick, errQuick := runner.Estimate(t.Context(), c, false)
		if err := errors.Join(errFull, errQuick); err != nil {
			t.Fatal(err)
		}
		if row := fmt.Sprintf("| `%s` | %d | %d |", profile, quick.Users, full.Users); !strings.Contains(string(page), row) {
			t.Errorf("docs/github.md lacks the row %s", row)
		}
		_, refusal := runner.Run(t.Context(), c, runner.Hooks{Transport: m, Token: server.DefaultToken})
		if text := fmt.Sprint(refusal); !strings.Contains(text, cost) || !strings.Contains(text, "seats") || m.users > 0 {
			t.Errorf("%s: without consent, %d users were made, and the message is %s", profile, m.users, text)
		}
		if m.run(t, c, hostedOrigin); m.users != quick.Users {
			t.Errorf("%s: the plan has %d users, and the run made %d", profile, quick.Users, m.users)
		}
	}
}
