package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
)

const builtInLabel = "These answers came from scimproof's built-in server. They say nothing about any real product."

// group is the rows that share a key, in the order of the run.
type group[K comparable] struct {
	Key  K
	Rows []*result.Row
}

func groupBy[K comparable](rows []*result.Row, key func(*result.Row) K) []group[K] {
	var groups []group[K]
	index := map[K]int{}
	for _, row := range rows {
		k := key(row)
		i, ok := index[k]
		if !ok {
			i, index[k] = len(groups), len(groups)
			groups = append(groups, group[K]{Key: k})
		}
		groups[i].Rows = append(groups[i].Rows, row)
	}
	return groups
}

// feature identifies a section of a report.
type feature struct{ Profile, Title string }

func featureOf(row *result.Row) feature {
	return feature{row.Profile, cmp.Or(row.Feature, "Scenarios")}
}

func profileOf(row *result.Row) string { return row.Profile }
func messageOf(row *result.Row) string { return row.Message }

func rowsWhere(run *result.Run, keep func(*result.Row) bool) []*result.Row {
	var rows []*result.Row
	for i := range run.Results {
		if row := &run.Results[i]; keep(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

func rowsWith(run *result.Run, outcome result.Outcome) []*result.Row {
	return rowsWhere(run, func(row *result.Row) bool { return row.Outcome == outcome })
}

func allRows(run *result.Run) []*result.Row {
	return rowsWhere(run, func(*result.Row) bool { return true })
}

// selected leaves out the rows that the user did not ask for.
func selected(row *result.Row) bool { return row.Skip != result.NotSelected }

// wanting are the skipped rows that a setting, a new recording or a roomier tenant would bring back.
func wanting(run *result.Run) []group[string] {
	return groupBy(rowsWhere(run, func(row *result.Row) bool {
		return row.Skip == result.NotEnabled || row.Skip == result.NotRecorded || row.Skip == result.Limited
	}), messageOf)
}

func knownRows(run *result.Run) []*result.Row {
	return rowsWhere(run, func(row *result.Row) bool { return row.Known != "" })
}

// notes are the run's own, and those of rows that no report lays out in full.
func notes(run *result.Run) []string {
	list := slices.Clone(run.Notes)
	for _, row := range rowsWhere(run, func(row *result.Row) bool { return row.Note != "" && !row.Finding() }) {
		list = append(list, row.ID+": "+row.Note)
	}
	return list
}

// remainder is resources that are, or may be, still on the server.
type remainder struct {
	Heading string
	Names   []string
}

func remains(run *result.Run) []remainder {
	return slices.DeleteFunc([]remainder{
		{"The run could not remove " + plural(len(run.Leftovers), "resource") + " that it created", run.Leftovers},
		{plural(len(run.MayExist), "resource") + " may exist, since the server did not say what became of the create", run.MayExist},
	}, func(r remainder) bool { return len(r.Names) == 0 })
}

func tally(rows []*result.Row) result.Counts {
	counts := result.Counts{}
	for _, row := range rows {
		counts[row.Outcome]++
	}
	return counts
}

// count is a number of rows with one outcome.
type count struct {
	Outcome result.Outcome
	Number  int
}

func (c count) String() string {
	if c.Outcome == result.Warning || c.Outcome == result.Error {
		return plural(c.Number, string(c.Outcome))
	}
	return fmt.Sprintf("%d %s", c.Number, c.Outcome)
}

// ordered lists the outcomes that occur, the most pressing first.
func ordered(counts result.Counts) []count {
	var list []count
	for _, outcome := range result.Outcomes() {
		if counts[outcome] > 0 {
			list = append(list, count{outcome, counts[outcome]})
		}
	}
	return list
}

func (c colors) counts(counts result.Counts) string {
	var parts []string
	for _, n := range ordered(counts) {
		parts = append(parts, c.paint(outcomeStyle(n.Outcome), n.String()))
	}
	return cmp.Or(strings.Join(parts, ", "), "no scenarios")
}

// fact is one thing that every report says about how a run was made.
type fact struct{ Name, Value string }

func facts(run *result.Run) []fact {
	list := []fact{
		{"target", run.Target},
		{"mode", string(run.Mode)},
		{"opt-ins", optIns(run)},
		{"requests", fmt.Sprint(run.Requests)},
		{"clean-up", cleanUp(run)},
		{"date", run.Date},
		{"scimproof", run.Tool},
		{"suite", shorten(run.Suite, len("sha256:")+13)},
	}
	if run.Mode != result.Audit {
		list = append(list, fact{"seed", fmt.Sprint(run.Seed)})
	}
	if run.Strict {
		list = append(list, fact{"strict", "warnings count as failures"})
	}
	return slices.DeleteFunc(list, func(f fact) bool { return f.Value == "" })
}

func someIDs(rows []*result.Row, limit int) string {
	ids := make([]string, len(rows))
	for i, row := range rows {
		ids[i] = row.ID
	}
	return some(ids, limit)
}

// some gives the first few names, and counts the rest.
func some(names []string, limit int) string {
	if len(names) <= limit {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:limit], ", "), len(names)-limit)
}

// blockedCause says what a blocked row waits for.
func blockedCause(row *result.Row) string {
	if row.BlockedBy != "" {
		return "blocked by " + row.BlockedBy
	}
	return "blocked: " + row.Message
}

// optIns is empty for an audit, which runs no scenarios.
func optIns(run *result.Run) string {
	if run.Mode == result.Audit && len(run.OptIns) == 0 {
		return ""
	}
	return cmp.Or(strings.Join(run.OptIns, ", "), "none")
}

func labelled(label, text string) string {
	if text == "" {
		return ""
	}
	return label + ": " + text
}
