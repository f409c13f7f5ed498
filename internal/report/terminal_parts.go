package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/cause"
	"github.com/scimproof/scimproof/internal/report/result"
)

// Each part is a list of items, so that a short summary can leave out whole ones.

// everything is the verbose summary. It ends in the verdicts, since its start scrolls away.
func (t *Terminal) everything(run *result.Run) (out paragraphs) {
	for _, profile := range groupBy(rowsWhere(run, selected), profileOf) {
		if judgedAny(run) {
			out.add(t.features(profile)...)
		}
	}
	causes := cause.List(run)
	for _, c := range causes {
		out.add(t.finding(run, c.Lead(), t.field("reach", reach(c))...)...)
		for _, row := range c.Findings[1:] {
			out.add(t.finding(run, row, t.field("cause", "the same as "+c.Lead().ID)...)...)
		}
	}
	for _, item := range t.errors(run) {
		out.add(item...)
	}
	for _, part := range [][][]string{
		t.known(run), t.unjudged(run), t.notes(run), t.leftovers(run), t.stale(run),
		{t.problem(run)}, t.verdicts(run), t.untested(run), t.footer(run, causes),
	} {
		out.add(slices.Concat(part...)...)
	}
	return out
}

func (t *Terminal) features(profile group[string]) []string {
	features, column := groupBy(profile.Rows, featureOf), 0
	for _, f := range features {
		column = max(column, min(width(f.Key.Title), t.columns*2/3))
	}
	lines := []string{t.paint(bold, Printable(profile.Key))}
	for _, f := range features {
		counts := tally(f.Rows)
		worst := ordered(counts)[0].Outcome
		lines = append(lines, t.hang("  "+t.paint(outcomeStyle(worst), symbol(worst))+" ", pad(Printable(f.Key.Title), column)+"  "+t.counts(counts), unlimited)...)
		for _, row := range f.Rows {
			detail := row.Title
			if row.Outcome != result.Passed {
				detail = cmp.Or(row.Message, detail)
			}
			lines = append(lines, t.hang("    "+t.label(row), Printable(row.ID)+"  "+t.paint(faint, Printable(dotted(string(row.Side), detail))), unlimited)...)
		}
	}
	return lines
}

func symbol(outcome result.Outcome) string {
	switch outcome {
	case result.Passed:
		return "✓"
	case result.Failed:
		return "✗"
	case result.Warning:
		return "!"
	case result.Error, result.Blocked:
		return "?"
	}
	return "-"
}

func (t *Terminal) ids(rows []*result.Row) string {
	if t.verbose {
		return someIDs(rows, len(rows))
	}
	return someIDs(rows, 2)
}

func (t *Terminal) problem(run *result.Run) []string {
	if run.Problem == nil {
		return nil
	}
	return t.entry(purple, "ERROR", run.Problem.Message, run.Problem.Remedy)
}

func (t *Terminal) untested(run *result.Run) (items [][]string) {
	if !judgedAny(run) {
		return nil
	}
	for _, area := range untestedAreas(run) {
		reason := t.hang(t.margin(yellow, "GAP"), t.paint(bold, Printable(area.Heading()))+": "+Printable(area.Reason), t.rowsEach)
		items = append(items, append(reason, t.hang(indent, Printable(area.Remedy), 2*t.rowsEach)...))
	}
	return items
}

// errors are left to the problem where that ended the run at its start.
func (t *Terminal) errors(run *result.Run) (items [][]string) {
	if !judgedAny(run) {
		return nil
	}
	for _, same := range groupBy(rowsWith(run, result.Error), messageOf) {
		lines := t.heading(same.Rows[0], location(same.Rows[0]))
		if t.verbose {
			lines = t.finding(run, same.Rows[0])
		}
		if rest := same.Rows[1:]; len(rest) > 0 {
			lines = append(lines, t.hang(indent, "The same error ended "+plural(len(rest), "other scenario")+": "+Printable(t.ids(rest)), t.rowsEach)...)
		}
		items = append(items, lines)
	}
	return items
}

func (t *Terminal) known(run *result.Run) (items [][]string) {
	rows := knownRows(run)
	if len(rows) == 0 {
		return nil
	}
	if t.verbose {
		for _, row := range rows {
			items = append(items, t.finding(run, row))
		}
	} else if len(rows) <= 3 {
		for _, row := range rows {
			items = append(items, t.hang(t.label(row), Printable(row.ID)+"  "+t.paint(faint, Printable(row.Known)), 1))
		}
	}
	return append(items, t.entry(yellow, "KNOWN", "The known-failure list accepts "+plural(len(rows), "finding")+"; that does not change the verdict."))
}

// unjudged is what was blocked or skipped. Unless it is verbose, it leaves to a cause what that blocks.
func (t *Terminal) unjudged(run *result.Run) (items [][]string) {
	if !judgedAny(run) {
		return nil
	}
	for _, same := range groupBy(rowsWith(run, result.Blocked), blockedCause) {
		if t.verbose || same.Rows[0].BlockedBy == "" {
			items = append(items, t.entry(yellow, "BLOCK", plural(len(same.Rows), "scenario")+" "+same.Key, t.ids(same.Rows)))
		}
	}
	var skipped []string
	for _, same := range wanting(run) {
		skipped = append(skipped, fmt.Sprintf("%s (%s)", same.Key, plural(len(same.Rows), "scenario")))
	}
	if !t.verbose && len(skipped) > 0 {
		skipped = []string{strings.Join(skipped, " · ")}
	}
	for _, text := range skipped {
		items = append(items, t.entry(faint, "SKIP", text))
	}
	return items
}

func (t *Terminal) notes(run *result.Run) (items [][]string) {
	for _, note := range notes(run) {
		items = append(items, t.entry(bold, "NOTE", note))
	}
	return items
}

func (t *Terminal) leftovers(run *result.Run) (items [][]string) {
	for _, kind := range remains(run) {
		names := kind.Names
		if !t.verbose {
			names = []string{some(names, 3)}
		}
		items = append(items, t.entry(yellow, "LEFT", append([]string{kind.Heading + ":"}, names...)...))
	}
	return items
}

func (t *Terminal) stale(run *result.Run) (items [][]string) {
	for _, stale := range run.StaleKnown {
		items = append(items, t.entry(red, "STALE", stale.Pattern, stale.Message))
	}
	return items
}
