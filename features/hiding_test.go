package features_test

import (
	"bytes"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/suite"
)

// broadFaults break something on which hundreds of scenarios build.
var broadFaults = []string{"display-name-derived", "patch-does-nothing", "patch-add-replaces"}

// Half of the pairs are the worst case: a scenario of the second fault builds on one of the first.
func TestNoFaultHidesBehindAnother(t *testing.T) {
	t.Parallel()
	scenarios := slices.DeleteFunc(groupBy(allScenarios(t), byProfile)["rfc"], func(s *suite.Scenario) bool {
		// Which rows a fault of timing touches differs from run to run.
		return s.Each != "" || s.OptIn != "" || bytes.Contains(s.Gherkin(), []byte(" at once"))
	})
	byID := groupBy(scenarios, func(s *suite.Scenario) []string { return []string{s.ID} })
	byFault := groupBy(scenarios, func(s *suite.Scenario) []string { return s.Faults })
	withBases := func(chosen []*suite.Scenario) []*suite.Scenario {
		chosen = slices.Clone(chosen)
		for i := 0; i < len(chosen); i++ {
			for _, id := range chosen[i].BuildsOn {
				if base := byID[id]; base != nil && !slices.Contains(chosen, base[0]) {
					chosen = append(chosen, base[0])
				}
			}
		}
		return chosen
	}
	faults, random, unrelated := slices.Sorted(maps.Keys(byFault)), rand.New(rand.NewPCG(14, 1)), 0
	const pairs = 40
	for i := range pairs {
		first, second := broadFaults[i/2%len(broadFaults)], faults[random.IntN(len(faults))]
		if below := withBases(byFault[second]); i%2 == 0 {
			first = below[len(below)-1].Faults[0]
		}
		// This one is a fault of timing too: it shows wherever another scenario has just created something.
		if first == "read-returns-newest" || second == "read-returns-newest" {
			continue
		}
		chosen := withBases(slices.Concat(byFault[first], byFault[second]))
		alone := map[string]map[string]result.Outcome{first: outcomesOf(demo(t, chosen, true, first)), second: outcomesOf(demo(t, chosen, true, second))}
		together := outcomesOf(demo(t, chosen, true, first, second))
		// A fault's own rows are its findings that the other fault leaves alone.
		own := func(fault, other string) []string {
			return slices.DeleteFunc(slices.Sorted(maps.Keys(together)), func(id string) bool {
				// A PATCH that does nothing also does no harm: that fault is undone, and not hidden.
				undone := other == "patch-does-nothing" && together[id] == result.Passed && trueOfAStone.has(id)
				return undone || !isFinding(alone[fault][id]) || alone[other][id] != result.Passed
			})
		}
		if len(own(first, second)) == 0 || len(own(second, first)) == 0 {
			continue
		}
		unrelated++
		for fault, other := range map[string]string{first: second, second: first} {
			if ids := own(fault, other); !slices.ContainsFunc(ids, func(id string) bool { return isFinding(together[id]) }) {
				t.Errorf("%s hides %s: %s is %s", other, fault, ids[0], together[ids[0]])
			}
		}
	}
	if unrelated < pairs/2 {
		t.Errorf("only %d of %d pairs were unrelated", unrelated, pairs)
	}
}

func isFinding(outcome result.Outcome) bool {
	return outcome == result.Failed || outcome == result.Warning
}

func outcomesOf(run *result.Run) map[string]result.Outcome {
	outcomes := map[string]result.Outcome{}
	for i := range run.Results {
		outcomes[run.Results[i].ID] = run.Results[i].Outcome
	}
	return outcomes
}

func TestADerivedDisplayNameBlocksFewRows(t *testing.T) {
	t.Parallel()
	c := config.New()
	c.Demo, c.Profiles, c.Faults = true, []string{"rfc", "entra", "okta"}, []string{"display-name-derived"}
	run, err := runner.Run(t.Context(), c, runner.Hooks{})
	if err != nil {
		t.Fatal(err)
	}
	if touched := run.Counts[result.Blocked] + run.Counts[result.Failed] + run.Counts[result.Warning]; touched == 0 || run.Counts[result.Blocked] > 30 || touched > 45 {
		t.Errorf("rows: %v", run.Counts)
	}
}
