package features_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/wire/client"
)

func judgeBehind(t *testing.T, take liberty, configure func(*config.Config)) *result.Run {
	t.Helper()
	c := config.New()
	c.URL, c.StateDir = serveWith(t, nil, []liberty{take}), t.TempDir()
	configure(c)
	run, err := runner.Run(t.Context(), c, runner.Hooks{Token: server.DefaultToken})
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func TestAServerCanRecogniseTheClientByItsHeader(t *testing.T) {
	t.Parallel()
	for name, test := range map[string]struct{ scenario, header, given, want string }{
		"Entra ID":          {"entra.disable.default", "ADSCIMVersion", "", "Date:"},
		"Okta":              {"okta.deactivate.catalogue", "User-Agent", "", "Okta SCIM Client 1.0.0"},
		"the user's agent":  {"okta.deactivate.catalogue", "User-Agent", "user-agent: acme", "acme"},
		"the user's header": {"entra.disable.default", "ADSCIMVersion", "adscimversion: acme", "acme"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var seen []http.Header
			run := judgeBehind(t, func(next handler) handler {
				return func(r *request) *answer {
					seen = append(seen, r.header)
					return next(r)
				}
			}, func(c *config.Config) {
				profile, _, _ := strings.Cut(test.scenario, ".")
				c.Profiles, c.Selection.Only = []string{profile}, []string{test.scenario}
				if test.given != "" {
					c.Headers = []string{test.given}
				}
			})
			if run.Counts[result.Passed] != 1 {
				t.Fatalf("rows: %v", run.Counts)
			}
			for _, header := range seen {
				if values := header.Values(test.header); len(values) != 1 || !strings.HasPrefix(values[0], test.want) {
					t.Errorf("a request of %q has the %s %q", header.Get(client.ScenarioHeader), test.header, values)
				}
			}
		})
	}
}

func TestClientsRunsSevenProfilesThatSayWhatTheyRestOn(t *testing.T) {
	t.Parallel()
	c := config.New()
	c.Demo, c.Profiles, c.Selection.Only = true, []string{"clients"}, []string{"*.create.user", "*.user.create"}
	run, err := runner.Run(t.Context(), c, runner.Hooks{})
	if err != nil {
		t.Fatal(err)
	}
	var clients []string
	for _, profile := range run.Profiles {
		clients = append(clients, profile.Client)
		if !strings.HasSuffix(profile.Basis, "was not run") || profile.Counts[result.Passed] == 0 {
			t.Errorf("%s rests on %q, and has %v", profile.Name, profile.Basis, profile.Counts)
		}
	}
	if want := []string{"Entra ID", "Okta", "authentik", "Keycloak", "Pocket ID", "WSO2", "OneLogin"}; !slices.Equal(clients, want) {
		t.Errorf("got %q", clients)
	}
}

func TestWhatRestsOnAnExcerptOrAReportAloneOnlyWarns(t *testing.T) {
	for _, s := range allScenarios(t) {
		weak := s.Profile == "onelogin" || slices.ContainsFunc([]string{"A bug report", "An example", "Advice", "Practice"}, func(start string) bool {
			return strings.HasPrefix(s.Source, start) && !strings.Contains(s.Source, ", ")
		})
		if weak && s.Level == result.Must {
			t.Errorf("%s is a must, and rests on: %s", s.ID, s.Source)
		}
	}
}
