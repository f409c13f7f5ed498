package e2e

import (
	"flag"
	"fmt"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/test/clitest"
)

var seeds = flag.Int("seeds", 2, "how many seeds TestVerdictsDoNotDependOnCircumstances tries in each setting")

func outcomes(run *result.Run) map[string]result.Outcome {
	rows := map[string]result.Outcome{}
	for _, row := range run.Results {
		rows[row.ID] = row.Outcome
	}
	return rows
}

func TestVerdictsDoNotDependOnCircumstances(t *testing.T) {
	binary := user(t)
	var first map[string]result.Outcome
	for seed := range *seeds * 2 {
		// With faults, so that findings and what they block must be stable too.
		handler, err := builtin.New(builtin.Options{Faults: []string{"no-location-header", "patch-does-nothing"}})
		if err != nil {
			t.Fatal(err)
		}
		users, parallel := seed/2%2*500, []string{"1", "16"}[seed%2]
		clitest.Populate(handler, users)
		expect(t, binary.Run("run", "--url", serve(t, handler), "--profile", "rfc,entra,okta", "--seed", fmt.Sprint(seed), "--parallel", parallel), 1)
		if got := outcomes(results(t, binary)); first == nil {
			first = got
		} else if diff := cmp.Diff(first, got); diff != "" {
			t.Errorf("seed %d, --parallel %s, %d users:\n%s", seed, parallel, users, diff)
		}
	}
}

func TestTheCommittedRecordingsReplay(t *testing.T) {
	binary := user(t, "SCIMPROOF_TOKEN=")
	root, _ := filepath.Abs("../..")
	simulated, _ := filepath.Glob(filepath.Join(root, "cassettes/github-*"))
	if len(simulated) != 5 {
		t.Errorf("recordings of the simulator: %v", simulated)
	}
	for _, dir := range simulated {
		expect(t, binary.Run("run", "--replay", dir), 0, "built-in server")
		if run := results(t, binary); run.Counts[result.Passed] != len(run.Results) {
			t.Errorf("%s gives %v; run make cassettes", dir, run.Counts)
		}
	}
	// The list fails the run if a finding comes or goes.
	known, _ := filepath.Glob(filepath.Join(root, "reports/interop/scimmy-*[0-9].yaml"))
	expect(t, binary.Run("run", "--replay", filepath.Join(root, "cassettes/scimmy"), "--known", known[0]), 0)
	run := results(t, binary)
	if run.Verdict != result.Nonconformant || run.BuiltIn || len(run.Notes) > 0 || outcomes(run)["rfc.response.location-header.missing"] != result.Failed {
		t.Errorf("SCIMMY: %s, %v; run make cassettes", run.Verdict, run.Counts)
	}
}
