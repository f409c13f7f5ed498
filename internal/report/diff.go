package report

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/scimproof/scimproof/internal/report/cause"
	"github.com/scimproof/scimproof/internal/report/diff"
	"github.com/scimproof/scimproof/internal/report/result"
)

const inconclusiveDiff = "The new run could not judge everything, so a regression may be hidden."

// The lists that follow the regressions, which are shown with their evidence.
var diffSections = []struct {
	kind           diff.Kind
	heading, label string
	style          style
}{
	{diff.Lost, "Lost coverage", "LOST", red},
	{diff.Fixed, "Fixed", "FIXED", green},
	{diff.New, "New", "NEW", bold},
	{diff.Changed, "Other changes", "OTHER", faint},
}

// WriteDiff writes a comparison into dir, as junit.xml and summary.md.
func WriteDiff(dir string, comparison *diff.Comparison) error {
	return writeFiles(dir, comparison, map[string]func(io.Writer, *diff.Comparison) error{
		junitName:    writeDiffJUnit,
		markdownName: writeDiffMarkdown,
	})
}

// Diff prints a comparison, ending in its conclusion.
func (t *Terminal) Diff(c *diff.Comparison) {
	var out paragraphs
	for _, change := range c.Of(diff.Regression) {
		out.add(t.finding(c.New, change.Row, t.field("was", string(change.From))...)...)
	}
	for _, section := range diffSections {
		var lines []string
		for _, item := range foldChanges(c.Of(section.kind), t.verbose) {
			lines = append(lines, t.hang(t.margin(section.style, section.label), Printable(item.ids)+"  "+t.paint(faint, Printable(item.detail)), unlimited)...)
		}
		out.add(lines...)
	}
	var caveats []string
	for _, caveat := range diffCaveats(c) {
		caveats = append(caveats, t.entry(yellow, "NOTE", caveat)...)
	}
	out.add(caveats...)
	conclusion, like := diffConclusion(c)
	out.add(
		t.paint(faint, "old  "+Printable(describeRun(c.Old))),
		t.paint(faint, "new  "+Printable(describeRun(c.New))),
		t.paint(verdictStyle(like), conclusion)+": "+diffCounts(c),
	)
	t.print(out.String(), false)
}

type diffItem struct{ ids, detail string }

// foldChanges gives each finding and fix a line, and one line to any other rows
// that changed in the same way, unless all is set.
func foldChanges(changes []diff.Change, all bool) []diffItem {
	type key struct{ detail, id string }
	keys, rows := map[*result.Row]key{}, []*result.Row(nil)
	for _, change := range changes {
		k := key{detail: transition(change)}
		if all || change.Kind == diff.Fixed || change.Row.Finding() {
			k.id = change.Row.ID
		}
		keys[change.Row], rows = k, append(rows, change.Row)
	}
	var items []diffItem
	for _, same := range groupBy(rows, func(row *result.Row) key { return keys[row] }) {
		items = append(items, diffItem{someIDs(same.Rows, 3), same.Key.detail})
	}
	return items
}

// transition is a change in words, such as "passed → blocked by rfc.users.create".
func transition(change diff.Change) string {
	to := string(change.To)
	switch row := change.Row; {
	case row.Outcome != change.To: // the row is the old one
	case row.Outcome == result.Blocked:
		to = blockedCause(row)
	case row.Outcome != result.Passed && row.Message != "":
		to += ": " + row.Message
	}
	if change.From == diff.Missing {
		return to
	}
	return string(change.From) + " → " + to
}

// diffConclusion also returns the verdict whose colour the conclusion takes.
func diffConclusion(c *diff.Comparison) (string, result.Verdict) {
	switch {
	case c.Regressed():
		return "worse than before", result.Nonconformant
	case c.Inconclusive():
		return "inconclusive", result.Inconclusive
	}
	return "no regression", result.Conformant
}

func diffCounts(c *diff.Comparison) string {
	parts := []string{plural(len(c.Of(diff.Regression)), "regression")}
	for _, kind := range []diff.Kind{diff.Lost, diff.Fixed, diff.New, diff.Changed, diff.Unchanged} {
		changes := c.Of(kind)
		if len(changes) == 0 {
			continue
		}
		part, findings := fmt.Sprintf("%d %s", len(changes), kind), 0
		for _, change := range changes {
			if change.To == result.Failed {
				findings++
			}
		}
		if findings > 0 {
			part += fmt.Sprintf(" (%d failing)", findings)
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, ", ")
}

func describeRun(run *result.Run) string {
	return dotted(string(run.Verdict), run.Target, string(run.Mode), run.Date, labelled("opt-ins", optIns(run)))
}

func diffCaveats(c *diff.Comparison) []string {
	var caveats []string
	if c.Inconclusive() {
		caveats = append(caveats, inconclusiveDiff)
	}
	if c.New.Problem != nil {
		caveats = append(caveats, c.New.Problem.Message)
	}
	if c.Old.Verdict == result.Inconclusive {
		caveats = append(caveats, "The old run is inconclusive. What it did not judge counts as new, not as a regression.")
	}
	if c.Old.Suite != c.New.Suite {
		caveats = append(caveats, "The runs used different suites, so a change may come from a scenario and not from the server.")
	}
	switch {
	case c.Old.BuiltIn && c.New.BuiltIn:
		caveats = append(caveats, "Both runs: "+builtInLabel)
	case c.Old.BuiltIn:
		caveats = append(caveats, "The old run: "+builtInLabel)
	case c.New.BuiltIn:
		caveats = append(caveats, "The new run: "+builtInLabel)
	}
	return caveats
}

func writeDiffMarkdown(w io.Writer, c *diff.Comparison) error {
	var out paragraphs
	conclusion, like := diffConclusion(c)
	out.add(fmt.Sprintf("## %s SCIM conformance: %s", verdictEmoji(like), conclusion))
	out.add(diffCounts(c))
	out.add("- old: "+code(describeRun(c.Old)), "- new: "+code(describeRun(c.New)))
	for _, caveat := range diffCaveats(c) {
		out.add("> " + code(caveat))
	}
	var regressions []*cause.Cause
	for _, change := range c.Of(diff.Regression) {
		regressions = append(regressions, &cause.Cause{Findings: []*result.Row{change.Row}})
	}
	out.add(markdownCauses("Regressions", c.New, regressions)...)
	for _, section := range diffSections {
		var lines []string
		for _, item := range foldChanges(c.Of(section.kind), false) {
			lines = append(lines, code(item.ids)+": "+code(item.detail))
		}
		out.add(markdownList(section.heading, lines)...)
	}
	_, err := io.WriteString(w, out.String())
	return err
}

// writeDiffJUnit fails a case only for what got worse. A scenario that does not
// pass, and did not before, is skipped.
func writeDiffJUnit(w io.Writer, comparison *diff.Comparison) error {
	var cases []junitCase
	for _, change := range comparison.Changes {
		c := rowCase(change.Row)
		switch kind := string(change.Kind); {
		case change.Kind == diff.Regression:
			c.Failure = fullDetail(comparison.New, change.Row, kind, transition(change))
		case change.Kind == diff.Lost:
			c.Failure = briefDetail(kind, transition(change))
		case change.To != result.Passed:
			c.Skipped = skipDetail(kind, transition(change))
		case change.Kind != diff.Unchanged:
			c.Output = &junitDetail{Text: Printable(kind + ": " + transition(change))}
		}
		cases = append(cases, c)
	}
	if comparison.Inconclusive() {
		problem := cmp.Or(comparison.New.Problem, &result.Problem{})
		cases = append(cases, incompleteCase(inconclusiveDiff+"\n"+problem.Message))
	}
	return encodeJUnit(w, "scimproof diff", comparison.New, cases)
}
