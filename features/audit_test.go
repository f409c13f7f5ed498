package features_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/audit"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/server"
)

// An audit knows less of a server than a run does, so it must not fail one that the run passes.
func TestLibertiesRaiseNoAlarmInAnAudit(t *testing.T) {
	t.Parallel()
	servers, scenarios := freeServers(), allScenarios(t)
	for i, free := range servers {
		t.Run(free.name, func(t *testing.T) {
			t.Parallel()
			c := config.New()
			c.URL, c.Profiles, c.Parallel = serveWith(t, free.faults, free.liberties), strings.Fields(free.profiles), 32
			c.StateDir, c.TokenFile, c.Record = t.TempDir(), filepath.Join(t.TempDir(), "token"), filepath.Join(t.TempDir(), "recorded")
			if os.Getenv("SCIMPROOF_THOROUGH") == "" {
				c.Selection.Only = share(scenarios, c.Profiles, i, 3*len(servers))
			}
			if err := os.WriteFile(c.TokenFile, []byte(server.DefaultToken), 0o600); err != nil {
				t.Fatal(err)
			}
			if _, err := runner.Run(t.Context(), c, runner.Hooks{}); err != nil {
				t.Fatal(err)
			}
			run, err := audit.Files(t.Context(), []string{c.Record}, "", func([]string) (audit.Options, error) {
				return audit.Options{Profile: "rfc", Surface: "rfc"}, nil
			}, func(*traffic.Part, *traffic.Entry) error { return nil })
			if err != nil {
				t.Fatal(err)
			}
			// The probe sends what a server has not declared, which these mock-ups give back.
			for i := range run.Results {
				if row := &run.Results[i]; row.Outcome == result.Failed && !strings.HasSuffix(row.SeenIn, "of discovery") {
					t.Error(report.FailureText(run, row))
				}
			}
		})
	}
}
