package explore_test

import (
	"net/http"
	"testing"

	"github.com/scimproof/scimproof/internal/explore"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/wire/loopback"
)

func serve(t *testing.T, options builtin.Options) http.Handler {
	t.Helper()
	handler, err := builtin.New(options)
	if err != nil {
		t.Fatal(err)
	}
	return handler
}

func options(t *testing.T, seed uint64, budget int) *config.Config {
	c := config.New()
	c.URL, c.Seed, c.MaxRequests, c.Out = loopback.URL("/scim/v2"), seed, budget, t.TempDir()
	return c
}

func reaching(t *testing.T, handler http.Handler) runner.Hooks {
	transport := loopback.Serve(handler)
	t.Cleanup(transport.Close)
	return runner.Hooks{Transport: transport, Token: server.DefaultToken}
}

func explored(t *testing.T, c *config.Config, handler http.Handler) *result.Run {
	t.Helper()
	run, err := explore.Run(t.Context(), c, reaching(t, handler))
	if err != nil {
		t.Fatal(err)
	}
	if run.Problem != nil || len(run.Leftovers) > 0 || run.Counts[result.Error] > 0 {
		t.Errorf("problem %v, leftovers %v, rows %v; the last says %q", run.Problem, run.Leftovers, run.Counts, run.Results[len(run.Results)-1].Message)
	}
	return run
}

// played runs found features as a user would.
func played(t *testing.T, dir string, handler http.Handler) *result.Run {
	t.Helper()
	c := options(t, 99, 1)
	c.Profiles, c.Features = []string{"custom"}, dir
	run, err := runner.Run(t.Context(), c, reaching(t, handler))
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func findings(run *result.Run) (ids []string) {
	for i := range run.Results {
		if run.Results[i].Finding() {
			ids = append(ids, run.Results[i].ID)
		}
	}
	return ids
}
