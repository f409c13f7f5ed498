package diff

import (
	"fmt"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
)

// runOf reads rows written as id=outcome. The ids rule and rule.* are a family,
// whose findings were first seen in the scenario "a".
func runOf(rows string) *result.Run {
	run := &result.Run{}
	for _, text := range strings.Fields(rows) {
		id, outcome, _ := strings.Cut(text, "=")
		row := result.Row{ID: id, Outcome: result.Outcome(outcome)}
		if strings.HasPrefix(id, "rule") {
			row.Family, row.SeenIn = "rule", "a"
		}
		run.Results = append(run.Results, row)
	}
	run.Conclude()
	return run
}

func TestEveryChangeOfOutcome(t *testing.T) {
	outcomes := []result.Outcome{result.Passed, result.Warning, result.Failed, result.Unsupported, result.Blocked, result.Skipped, result.Error, Missing}
	kinds := map[byte]Kind{'R': Regression, 'L': Lost, 'F': Fixed, 'N': New, 'c': Changed, '=': Unchanged}
	// A line is the old outcome and a column the new one, both in the order above.
	table := []string{
		"=RRLLLLL",
		"F=Rccccc",
		"Fc=ccccc",
		"NRR=cccc",
		"NNNc=ccc",
		"NNNcc=cc",
		"NNNccc=c",
		"NNNNNNN",
	}
	single := func(outcome result.Outcome) *result.Run {
		return runOf(strings.TrimSuffix("a="+string(outcome), "a=missing"))
	}
	for i, line := range table {
		for j, letter := range []byte(line) {
			c, want := Compare(single(outcomes[i]), single(outcomes[j])), kinds[letter]
			if len(c.Changes) != 1 || c.Changes[0].Kind != want || c.Regressed() != (want == Regression || want == Lost) {
				t.Errorf("%s to %s: got %+v, regressed %t; want %s", outcomes[i], outcomes[j], c.Changes, c.Regressed(), want)
			}
		}
	}
}

func TestFamilies(t *testing.T) {
	for name, test := range map[string]struct{ before, after, want string }{
		"split":               {"rule=passed", "rule.x=failed rule.y=warning", "rule.x:regression rule.y:regression"},
		"all places fixed":    {"rule.x=failed rule.y=failed", "rule=passed", "rule.x:fixed rule.y:fixed"},
		"one place fixed":     {"rule.x=failed rule.y=failed", "rule.y=failed", "rule.x:fixed"},
		"one more place":      {"rule.x=failed", "rule.x=failed rule.y=failed", "rule.y:regression"},
		"moved":               {"rule.x=failed", "rule.y=failed", "rule.y:regression rule.x:fixed"},
		"a new rule":          {"", "rule.x=failed", "rule.x:new"},
		"judged at last":      {"rule=skipped", "rule.x=failed", "rule.x:new"},
		"no longer observed":  {"rule.x=failed", "rule=skipped", "rule.x:changed"},
		"passed, unobserved":  {"rule=passed", "rule=skipped", "rule:lost coverage"},
		"passed, gone":        {"rule=passed", "", "rule:lost coverage"},
		"failed, gone":        {"rule.x=failed", "", "rule.x:changed"},
		"not provoked again":  {"a=passed rule.x=failed", "a=skipped rule=passed", "a:lost coverage rule.x:changed"},
		"under its own id":    {"rule=passed", "rule=failed", "rule:regression"},
		"own id after places": {"rule.x=failed", "rule=failed", "rule:regression rule.x:fixed"},
	} {
		var got []string
		for _, change := range Compare(runOf(test.before), runOf(test.after)).Changes {
			if change.Kind != Unchanged {
				got = append(got, fmt.Sprint(change.Row.ID, ":", change.Kind))
			}
		}
		if got := strings.Join(got, " "); got != test.want {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestInconclusive(t *testing.T) {
	stopped := runOf("a=failed")
	stopped.Problem = &result.Problem{Message: "interrupted"}
	for run, want := range map[*result.Run]bool{
		runOf("a=passed"): false, runOf("a=failed b=blocked"): false,
		runOf(""): true, runOf("a=blocked"): true, runOf("a=failed b=error"): true, stopped: true,
	} {
		if got := Compare(run, run).Inconclusive(); got != want {
			t.Errorf("%v: got %t, want %t", run.Counts, got, want)
		}
	}
}
