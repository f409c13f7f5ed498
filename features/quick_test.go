package features_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/suite"
)

const quickBudget = 340

func quickRun(tb testing.TB, faults ...string) *result.Run {
	tb.Helper()
	c := config.New()
	c.Demo, c.Quick, c.Profiles, c.Faults = true, true, []string{"rfc", "entra", "okta"}, faults
	run, err := runner.Run(tb.Context(), c, runner.Hooks{})
	if err != nil {
		tb.Fatal(err)
	}
	return run
}

func findingsOf(run *result.Run) (ids []string) {
	for i := range run.Results {
		if run.Results[i].Finding() {
			ids = append(ids, run.Results[i].ID)
		}
	}
	return ids
}

func isDense(s *suite.Scenario) bool {
	return s.OptIn == suite.QuickOptIn && strings.Contains(s.ID, ".quick.")
}

func TestADenseScenarioAsksNoMoreThanThoseItStandsFor(t *testing.T) {
	scenarios := allScenarios(t)
	byID := groupBy(scenarios, func(s *suite.Scenario) []string { return []string{s.ID} })
	for _, s := range scenarios {
		if isDense(s) && !strings.HasPrefix(s.Profile, "github") && !slices.ContainsFunc(s.BuildsOn, func(id string) bool {
			return byID[id] != nil && !isDense(byID[id][0]) && (s.Level == result.Should || byID[id][0].Level == result.Must)
		}) {
			t.Errorf("%s is a %s, and order-quick.yaml names no scenario of that level for it", s.ID, s.Level)
		}
	}
}

func TestAQuickRunKeepsItsBudgetAndIsPartial(t *testing.T) {
	t.Parallel()
	for _, faults := range [][]string{nil, {"patch-does-nothing"}, {"group-reads-hide-members"}, {"no-discovery", "filtered-path-crashes"}} {
		run := quickRun(t, faults...)
		if run.Requests > quickBudget || len(run.Leftovers) > 0 || (faults == nil && (run.Verdict != result.Partial || run.Counts[result.Passed] != len(run.Results))) {
			t.Errorf("with %v: %s after %d requests, leaving %v", faults, run.Verdict, run.Requests, run.Leftovers)
		}
	}
}

// Each of these faults leaves a shared resource in a state that the next scenario does not expect.
func TestAFailureInASeriesSpoilsNothingForTheNext(t *testing.T) {
	t.Parallel()
	for fault, want := range map[string]string{
		"patch-replace-complex-drops-parts": "rfc.quick.replace-complex",
		"uniqueness-is-case-sensitive":      "rfc.quick.duplicate-in-other-case",
		"create-ignores-members":            "rfc.quick.create-group",
		"string-true-is-false":              "entra.quick.restore",
		"put-cannot-reactivate":             "okta.quick.reactivate-by-put",
	} {
		run := quickRun(t, fault)
		if got := findingsOf(run); !slices.Equal(got, []string{want}) || run.Counts[result.Blocked]+run.Counts[result.Error] > 0 {
			t.Errorf("%s gives %v and the counts %v; want only %s", fault, got, run.Counts, want)
		}
	}
}

func TestLibertiesRaiseNoAlarmInAQuickRun(t *testing.T) {
	t.Parallel()
	scenarios := allScenarios(t)
	for _, free := range freeServers() {
		t.Run(free.name, func(t *testing.T) {
			t.Parallel()
			warnings := strings.Fields(free.warnings)
			for _, s := range scenarios {
				if isDense(s) && slices.ContainsFunc(s.BuildsOn, func(id string) bool { return slices.Contains(warnings, id) }) {
					warnings = append(warnings, s.ID)
				}
			}
			c := config.New()
			c.Quick = true
			expectNoAlarm(t, free.judgeWith(t, c), warnings)
		})
	}
}

// BenchmarkQuick reports what a quick run sends, and the share of faults that it catches:
// of those that imitate a public report, and of all that the three profiles catch in full.
func BenchmarkQuick(b *testing.B) {
	all := groupBy(allScenarios(b), func(s *suite.Scenario) []string {
		if slices.Contains([]string{"rfc", "entra", "okta"}, s.Profile) {
			return s.Faults
		}
		return nil
	})
	field := map[string][]*suite.Scenario{}
	for _, row := range fieldReports {
		for fault := range strings.FieldsSeq(row.faults) {
			field[fault] = nil
		}
	}
	for name, faults := range map[string]map[string][]*suite.Scenario{"field": field, "all": all} {
		b.Run(name, func(b *testing.B) {
			var missed []string
			most, worst := 0, ""
			for b.Loop() {
				missed = nil
				for _, fault := range slices.Sorted(maps.Keys(faults)) {
					run := quickRun(b, fault)
					if len(findingsOf(run)) == 0 {
						missed = append(missed, fault)
					}
					if run.Requests > most {
						most, worst = run.Requests, fault
					}
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(quickRun(b).Requests), "requests")
			b.ReportMetric(float64(most), "most-requests")
			b.ReportMetric(float64(len(faults)), "faults")
			b.ReportMetric(100-100*float64(len(missed))/float64(len(faults)), "%caught")
			b.Logf("most requests with %s; missed: %s", worst, strings.Join(missed, " "))
		})
	}
}
