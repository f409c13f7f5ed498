// Package diff says what became better and worse between two runs.
package diff

import (
	"slices"

	"github.com/scimproof/scimproof/internal/report/result"
)

// Kind is what happened to a row.
type Kind string

// The kinds. Only the first two make a comparison fail.
const (
	// Regression is a rule that is broken more badly than before.
	Regression Kind = "regression"
	// Lost is a scenario that passed and is no longer judged.
	Lost Kind = "lost coverage"
	// Fixed is a finding that is gone because its rule now holds.
	Fixed Kind = "fixed"
	// New is a scenario that was not there, or not judged, before.
	New Kind = "new"
	// Changed is any other change of outcome.
	Changed   Kind = "changed"
	Unchanged Kind = "unchanged"
)

// Missing is the outcome of a row that a run does not have.
const Missing result.Outcome = "missing"

// Change is what happened to one id.
type Change struct {
	Kind     Kind
	From, To result.Outcome
	// Row is from the new run, or from the old one if the new has none.
	Row *result.Row
}

// Comparison is the difference between two runs.
type Comparison struct {
	Old, New *result.Run
	// Changes follow the order of the new run; rows that it lacks come last.
	Changes []Change
}

// Compare matches the rows of two runs by id. A rule that has a row for each
// place where it breaks is compared place by place.
func Compare(oldRun, newRun *result.Run) *Comparison {
	before, after := index(oldRun), index(newRun)
	comparison := &Comparison{Old: oldRun, New: newRun}
	add := func(row *result.Row, from, to result.Outcome) {
		comparison.Changes = append(comparison.Changes, Change{classify(from, to), from, to, row})
	}
	for i := range newRun.Results {
		row := &newRun.Results[i]
		from := before.outcome(row)
		if row.ID == row.Family && before.rows[row.ID] == nil && before.broken[row.ID] && !row.Finding() {
			from = row.Outcome // its places are reported below
		}
		add(row, from, row.Outcome)
	}
	for i := range oldRun.Results {
		row := &oldRun.Results[i]
		switch {
		case after.rows[row.ID] != nil:
		case after.broken[row.ID] && !row.Finding(): // split into the places reported above
		case row.Finding() && after.leftOut(row.SeenIn):
			add(row, row.Outcome, Missing) // the traffic that showed it was not made again
		default:
			add(row, row.Outcome, after.outcome(row))
		}
	}
	return comparison
}

func classify(from, to result.Outcome) Kind {
	broken := func(o result.Outcome) bool { return o == result.Failed || o == result.Warning }
	switch {
	case from == to:
		return Unchanged
	case broken(to) && (from == result.Passed || from == result.Unsupported), from == result.Warning && to == result.Failed:
		return Regression
	case from == result.Passed:
		return Lost
	case broken(from) && to == result.Passed:
		return Fixed
	case from == Missing, !broken(from) && (broken(to) || to == result.Passed):
		return New
	}
	return Changed
}

type indexed struct {
	rows map[string]*result.Row
	// broken holds the rules, by Row.Family, that have a finding.
	broken map[string]bool
}

func index(run *result.Run) indexed {
	x := indexed{map[string]*result.Row{}, map[string]bool{}}
	for i := range run.Results {
		row := &run.Results[i]
		x.rows[row.ID] = row
		if row.Family != "" && row.Finding() {
			x.broken[row.Family] = true
		}
	}
	return x
}

// outcome is what this run says about a row of the other. A place that has no
// row of its own holds if its rule was judged at all.
func (x indexed) outcome(other *result.Row) result.Outcome {
	if row := x.rows[other.ID]; row != nil {
		return row.Outcome
	}
	if x.broken[other.Family] {
		return result.Passed
	}
	if rule := x.rows[other.Family]; rule != nil {
		return rule.Outcome
	}
	return Missing
}

func (x indexed) leftOut(id string) bool {
	row := x.rows[id]
	return row != nil && !row.Finding() && row.Outcome != result.Passed
}

// Of returns the changes of one kind.
func (c *Comparison) Of(kind Kind) []Change {
	return slices.DeleteFunc(slices.Clone(c.Changes), func(change Change) bool { return change.Kind != kind })
}

// Regressed reports a regression or lost coverage.
func (c *Comparison) Regressed() bool { return len(c.Of(Regression))+len(c.Of(Lost)) > 0 }

// Inconclusive reports that the new run could not judge everything, so that
// the absence of a regression proves nothing.
func (c *Comparison) Inconclusive() bool {
	return c.New.Verdict == result.Inconclusive || c.New.Problem != nil ||
		slices.ContainsFunc(c.New.Results, func(row result.Row) bool { return row.Outcome == result.Error })
}
