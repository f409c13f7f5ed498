package report

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
)

// Summary prints the whole result, ending in the verdicts.
func (t *Terminal) Summary(run *result.Run) {
	var out paragraphs
	if run.Problem != nil && len(rowsWhere(run, (*result.Row).Finding)) == 0 {
		out.add(t.problem(run.Problem))
		out.add(t.leftovers(run)...)
		t.print(out.String(), false)
		return
	}
	for _, profile := range groupBy(rowsWhere(run, selected), profileOf) {
		out.add(t.features(profile)...)
	}
	for _, row := range toFix(run) {
		out.add(t.finding(run, row))
	}
	t.errors(&out, run)
	out.add(t.known(run)...)
	out.add(t.unjudged(run)...)
	out.add(t.notes(run)...)
	out.add(t.leftovers(run)...)
	out.add(t.stale(run)...)
	if run.Problem != nil {
		out.add(t.problem(run.Problem))
	}
	out.add(t.verdicts(run)...)
	t.print(out.String(), false)
}

// entry puts a word in the margin and indents the texts beside it.
func (t *Terminal) entry(s style, word string, texts ...string) string {
	var lines []string
	for _, text := range texts {
		lines = append(lines, printableLines(text)...)
	}
	return t.margin(s, word) + strings.Join(lines, "\n"+indent)
}

func (t *Terminal) problem(problem *result.Problem) string {
	return t.entry(purple, "ERROR", problem.Message, problem.Remedy)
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
		lines = append(lines, fmt.Sprintf("  %s %s  %s",
			t.paint(outcomeStyle(worst), symbol(worst)), pad(Printable(f.Key.Title), column), t.counts(counts)))
		if !t.verbose {
			continue
		}
		for _, row := range f.Rows {
			detail := row.Title
			if row.Outcome != result.Passed {
				detail = cmp.Or(row.Message, detail)
			}
			lines = append(lines, "    "+t.label(row)+Printable(row.ID)+"  "+t.paint(faint, Printable(dotted(string(row.Side), detail))))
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

func (t *Terminal) errors(out *paragraphs, run *result.Run) {
	for _, cause := range groupBy(rowsWith(run, result.Error), messageOf) {
		lines := []string{t.finding(run, cause.Rows[0])}
		if rest := cause.Rows[1:]; len(rest) > 0 {
			lines = append(lines, indent+"The same error ended "+plural(len(rest), "other scenario")+": "+Printable(t.ids(rest)))
		}
		out.add(lines...)
	}
}

func (t *Terminal) known(run *result.Run) []string {
	var lines []string
	for _, row := range knownRows(run) {
		if t.verbose {
			lines = append(lines, t.finding(run, row))
		} else {
			lines = append(lines, t.label(row)+Printable(row.ID)+"  "+t.paint(faint, Printable(row.Known)))
		}
	}
	return lines
}

func (t *Terminal) unjudged(run *result.Run) []string {
	var lines []string
	for _, cause := range groupBy(rowsWith(run, result.Blocked), blockedCause) {
		lines = append(lines, t.entry(yellow, "BLOCK", plural(len(cause.Rows), "scenario")+" "+cause.Key, t.ids(cause.Rows)))
	}
	for _, cause := range wanting(run) {
		lines = append(lines, t.entry(faint, "SKIP", plural(len(cause.Rows), "scenario")+": "+cause.Key))
	}
	return lines
}

func (t *Terminal) notes(run *result.Run) []string {
	var lines []string
	for _, note := range notes(run) {
		lines = append(lines, t.entry(bold, "NOTE", note))
	}
	return lines
}

// notes are the run's own, and those of rows that no report lays out in full.
func notes(run *result.Run) []string {
	list := append([]string(nil), run.Notes...)
	for _, row := range rowsWhere(run, func(row *result.Row) bool { return row.Note != "" && !row.Finding() }) {
		list = append(list, row.ID+": "+row.Note)
	}
	return list
}

func (t *Terminal) leftovers(run *result.Run) []string {
	if len(run.Leftovers) == 0 {
		return nil
	}
	heading := "The run could not remove " + plural(len(run.Leftovers), "resource") + " that it created:"
	return []string{t.entry(yellow, "LEFT", append([]string{heading}, run.Leftovers...)...)}
}

func (t *Terminal) stale(run *result.Run) []string {
	var lines []string
	for _, stale := range run.StaleKnown {
		lines = append(lines, t.entry(red, "STALE", stale.Pattern, stale.Message))
	}
	return lines
}

func (t *Terminal) verdicts(run *result.Run) []string {
	column := len("Verdict")
	for _, profile := range run.Profiles {
		column = max(column, width(profile.Name))
		for _, dialect := range profile.Dialects {
			column = max(column, width(dialect.Name)+2)
		}
	}
	var lines []string
	line := func(name string, verdict result.Verdict, detail string) {
		text := pad(Printable(name), column+2) + t.paint(verdictStyle(verdict), string(verdict))
		if detail != "" {
			text += pad("", len(result.Nonconformant)+2-len(verdict)) + detail
		}
		lines = append(lines, text)
	}
	for _, profile := range run.Profiles {
		line(profile.Name, profile.Verdict, t.counts(profile.Counts))
		for _, dialect := range profile.Dialects {
			line("  "+dialect.Name, dialect.Verdict, "")
		}
	}
	line("Verdict", run.Verdict, meaning(run))
	if known := len(knownRows(run)); known > 0 {
		lines = append(lines, "The known-failure list accepts "+plural(known, "finding")+"; that does not change the verdict.")
	}
	lines = append(lines, t.paint(faint, Printable(dotted(
		run.Target, string(run.Mode), fmt.Sprintf("%s in %.1fs", plural(run.Requests, "request"), run.Seconds), labelledOptIns(run),
	))))
	if run.BuiltIn {
		lines = append(lines, t.paint(yellow, builtInLabel))
	}
	return lines
}

func verdictStyle(verdict result.Verdict) style {
	switch verdict {
	case result.Conformant:
		return green
	case result.Nonconformant:
		return red
	}
	return yellow
}
