package features_test

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/suite"
)

// demo runs scenarios of one profile against the built-in server, opt-ins included.
func demo(t *testing.T, scenarios []*suite.Scenario, narrow bool, faults ...string) *result.Run {
	t.Helper()
	c := config.New()
	c.Demo, c.Profiles, c.Faults = true, []string{scenarios[0].Profile}, faults
	for _, s := range scenarios {
		if s.OptIn != "" {
			c.OptIns = append(c.OptIns, s.OptIn)
		}
		if narrow {
			c.Selection.Only = append(c.Selection.Only, placeholder.ReplaceAllString(s.ID, "*"))
		}
	}
	run, err := runner.Run(t.Context(), c, runner.Hooks{})
	if err != nil {
		t.Fatal(err)
	}
	return run
}

var placeholder = regexp.MustCompile(`<\w+>`)

func groupBy(scenarios []*suite.Scenario, keys func(*suite.Scenario) []string) map[string][]*suite.Scenario {
	groups := map[string][]*suite.Scenario{}
	for _, s := range scenarios {
		for _, key := range keys(s) {
			groups[key] = append(groups[key], s)
		}
	}
	return groups
}

func byProfile(s *suite.Scenario) []string { return []string{s.Profile} }

func TestTheBuiltInServerPassesEverything(t *testing.T) {
	t.Parallel()
	for profile, scenarios := range groupBy(allScenarios(t), byProfile) {
		t.Run(profile, func(t *testing.T) {
			t.Parallel()
			run := demo(t, scenarios, false)
			for i := range run.Results {
				if run.Results[i].Outcome != result.Passed {
					t.Error(report.FailureText(run, &run.Results[i]))
				}
			}
			if run.Verdict != result.Conformant || len(run.Leftovers) > 0 {
				t.Errorf("verdict %s, leftovers %v", run.Verdict, run.Leftovers)
			}
		})
	}
}

// Subtests are named profile/fault.
func TestEachScenarioCatchesItsFaults(t *testing.T) {
	t.Parallel()
	for profile, scenarios := range groupBy(allScenarios(t), byProfile) {
		byFault := groupBy(scenarios, func(s *suite.Scenario) []string { return s.Faults })
		for _, fault := range slices.Sorted(maps.Keys(byFault)) {
			t.Run(profile+"/"+fault, func(t *testing.T) {
				t.Parallel()
				run := demo(t, byFault[fault], true, fault)
				for _, s := range byFault[fault] {
					expectCaught(t, run, s)
				}
			})
		}
	}
}

// expectCaught wants every row of the scenario to fail at its own assertion.
func expectCaught(t *testing.T, run *result.Run, s *suite.Scenario) {
	t.Helper()
	rows := 0
	for i := range run.Results {
		row := &run.Results[i]
		if row.File != s.File || row.Line != s.Line {
			continue
		}
		rows++
		expectPlainWords(t, row)
		followsFromAnother := row.BlockedBy != "" && !strings.Contains(row.Message, "set-up failed")
		if !row.Finding() && !followsFromAnother {
			t.Errorf("%s is %s: %s", row.ID, row.Outcome, row.Message)
		}
	}
	if rows == 0 {
		t.Errorf("%s gave no row; problem: %v", s.ID, run.Problem)
	}
}

// Tenants have quotas, so a new scenario has to be paid for by a saving elsewhere.
func TestAFullRunKeepsItsBudget(t *testing.T) {
	t.Parallel()
	if raceDetectorIsOn() {
		t.Skip("a further full run takes too long under the race detector")
	}
	const budget = 6207
	c := config.New()
	c.Demo, c.Profiles, c.Seed, c.Parallel = true, []string{"rfc", "entra", "okta"}, 1, 1 // side by side, a few reads depend on timing
	run, err := runner.Run(t.Context(), c, runner.Hooks{})
	if err != nil {
		t.Fatal(err)
	}
	if run.Requests > budget || run.Verdict != result.Conformant {
		t.Errorf("%s after %d requests; the budget is %d", run.Verdict, run.Requests, budget)
	}
}
