package features_test

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/explore"
	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/server"
)

var (
	exploreSeeds = flag.Int("explore.seeds", 0, "explore each lawful server with this many seeds, at the default budget")
	exploreFrom  = flag.Int("explore.from", 1, "the first of those seeds")
)

func TestExploreFindsNothingInLawfulServers(t *testing.T) {
	t.Parallel()
	servers, seeds := append(freeServers(), freeServer{name: "built-in"}), max(*exploreSeeds, 1)
	for seed := *exploreFrom; seed < *exploreFrom+seeds; seed++ {
		for i, free := range servers {
			t.Run(fmt.Sprint(free.name, "/", seed), func(t *testing.T) {
				c := config.New()
				c.URL, c.Seed, c.Out, c.StateDir = serveWith(t, free.faults, free.liberties), uint64(seed*len(servers)+i), "", t.TempDir()
				if *exploreSeeds == 0 {
					t.Parallel()
					c.MaxRequests = map[bool]int{true: 300, false: 1200}[raceDetectorIsOn()]
				}
				run, err := explore.Run(t.Context(), c, runner.Hooks{Token: server.DefaultToken})
				if err != nil {
					t.Fatal(err)
				}
				expectNothingFound(t, run, c.MaxRequests)
			})
		}
	}
}

func expectNothingFound(t *testing.T, run *result.Run, budget int) {
	t.Helper()
	for i := range run.Results {
		if row := &run.Results[i]; row.Outcome != result.Passed && row.Outcome != result.Unsupported {
			t.Error(report.FailureText(run, row))
			for _, step := range row.Steps {
				t.Log(step.Keyword, step.Text, step.DocString)
			}
		}
	}
	// A check that fails and does not fail again would be a false alarm on a luckier day.
	if notes := strings.Join(run.Notes, " "); strings.Contains(notes, "failed once") {
		t.Error(notes)
	}
	// Sending little would find nothing either.
	if run.Requests < budget/2 || run.Counts[result.Passed] < 4 || run.Problem != nil || len(run.Leftovers) > 0 {
		t.Errorf("%d requests, rows %v, problem %v, leftovers %v", run.Requests, run.Counts, run.Problem, run.Leftovers)
	}
	t.Log(run.Requests, "requests.", run.Covered)
}
