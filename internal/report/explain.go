package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
)

// Explanation is what there is to say about one id.
type Explanation struct {
	// Row describes the scenario or rule; its outcome is not used.
	Row result.Row
	// Requirements are what its sources ask for, in our words.
	Requirements []string
	// Conditions are what it needs in order to run.
	Conditions []string
	// Examples are the ids of an outline's rows, of which Row is the first.
	Examples []string
	// Right is the scenario as the built-in server passes it, or nil.
	Right *result.Row
	// Run may be nil. Happened are its rows for this id.
	Run      *result.Run
	Happened []*result.Row
}

// mostExchanges bounds an example: the request under test, and the reads that check it.
const mostExchanges = 3

// Explain prints an explanation in full.
func (t *Terminal) Explain(e *Explanation) {
	l, row := t.layout, &e.Row
	l.body, l.answer, l.allAnswers, l.headers, l.rowsEach = 1500, 1500, true, true, unlimited
	var out paragraphs
	out.add(slices.Concat(l.hang("", l.paint(bold, Printable(row.ID)), unlimited), l.hang("", Printable(row.Title), unlimited))...)
	out.add(l.about(e)...)
	if len(row.Steps) > 0 {
		out.add(append(l.title("The scenario", location(row)), l.steps(row.Steps)...)...)
	}
	if e.Right != nil && len(e.Right.Exchanges) > 0 {
		shown := e.Right.Exchanges[len(e.Right.Exchanges)-1:]
		if len(e.Right.Evidence) > 0 {
			shown = e.Right.Exchanges[e.Right.Evidence[0]:]
		}
		out.add(append(l.title("A right answer", "from the built-in server; the source may allow others"), l.exchanges(shown[:min(len(shown), mostExchanges)])...)...)
	}
	if e.Run != nil {
		l.happened(&out, e)
	}
	t.print(out.String(), false)
}

func (l layout) title(text, aside string) []string {
	return l.hang("", l.paint(bold, text)+"  "+l.paint(faint, Printable(aside)), unlimited)
}

func (l layout) about(e *Explanation) (lines []string) {
	add := func(name string, texts ...string) {
		for _, text := range texts {
			if text != "" {
				lines, name = append(lines, l.hang(l.paint(faint, pad(name, 10)), Printable(text), unlimited)...), ""
			}
		}
	}
	row := &e.Row
	add("Level", strings.ToUpper(string(row.Level))+": if "+cmp.Or(map[result.Side]string{result.ClientSide: "the client"}[row.Side], "the server")+
		" breaks this, the row is "+map[result.Outcome]string{result.Failed: "a failure", result.Warning: "a warning"}[row.Level.Broken()])
	if add("Source", row.Source); row.SourceURL != "" {
		lines = append(lines, pad("", 10)+Printable(row.SourceURL)) // a broken link could not be followed
	}
	add("Requires", e.Requirements...)
	add("Impact", row.Impact)
	if row.Harm != "" {
		add("Harm", string(row.Harm)+": "+harmMeanings[row.Harm])
	}
	if row.Family != "" {
		add("Applies", "to every exchange that it is about; each way of breaking it gets a row")
	}
	add("Needs", strings.Join(e.Conditions, "; "))
	add("Dialect", row.Dialect)
	add("Examples", e.Examples...)
	return lines
}

func (l layout) steps(steps []result.Step) (lines []string) {
	for _, step := range steps {
		keyword := Printable(strings.TrimSpace(step.Keyword))
		lines = append(lines, l.hang("  "+l.paint(bold, pad(keyword, len("Given")))+" ", Printable(step.Text), unlimited)...)
		for _, line := range printableLines(step.DocString) {
			text := strings.TrimLeft(line, " ")
			lines = append(lines, l.hang(indent+"    "+line[:len(line)-len(text)], text, unlimited)...)
		}
	}
	return lines
}

func (l layout) happened(out *paragraphs, e *Explanation) {
	heading := l.title("What happened", dotted(e.Run.Target, string(e.Run.Mode), e.Run.Date))
	if e.Run.BuiltIn {
		heading = append(heading, l.hang("", l.paint(yellow, builtInLabel), unlimited)...)
	}
	if len(e.Happened) == 0 {
		out.add(append(heading[:1], indent+"That run has no such row.")...)
	}
	for _, row := range e.Happened {
		var more []string
		if i := slices.IndexFunc(row.Steps, func(step result.Step) bool { return step.Outcome != result.Passed }); i >= 0 {
			more = l.field("step", strings.TrimSpace(row.Steps[i].Keyword)+" "+row.Steps[i].Text)
		}
		related := rowsWhere(e.Run, func(other *result.Row) bool { return other != row && row.Cause != "" && other.Cause == row.Cause })
		if len(related) > 0 {
			more = append(more, l.field("cause", "the same as "+someIDs(related, len(related)))...)
		}
		more = append(more, l.field("blocks", someIDs(rowsWhere(e.Run, func(other *result.Row) bool { return other.BlockedBy == row.ID }), 10))...)
		out.add(append(heading, l.finding(e.Run, row, more...)...)...)
		heading = nil
		if commands := script(e.Run, row); len(commands) > 0 && row.Finding() && len(e.Happened) == 1 {
			lines := []string{l.paint(bold, "By hand") + "  " + l.paint(faint, "with set-up and clean-up; needs jq")}
			for _, words := range commands {
				lines = append(lines, l.command("  ", words)...)
			}
			out.add(lines...)
		}
	}
}
