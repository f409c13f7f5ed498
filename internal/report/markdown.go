package report

import (
	"fmt"
	"html"
	"io"
	"regexp"
	"strings"

	"github.com/scimproof/scimproof/internal/report/cause"
	"github.com/scimproof/scimproof/internal/report/result"
)

// A comment on a GitHub pull request may hold 65,536 characters. These limits
// keep a summary below that, however much went wrong.
const (
	markdownDetailBytes = 22 << 10
	markdownListBytes   = 4 << 10
	markdownItemLength  = 300
)

func writeMarkdown(w io.Writer, run *result.Run) error {
	var out paragraphs
	out.add(fmt.Sprintf("## %s SCIM conformance: %s", verdictEmoji(run.Verdict), run.Verdict))
	out.add(prose(meaning(run)))
	out.add(markdownCaveats(run)...)
	out.add(verdictTable(run)...)
	out.add(clientTable(run)...)
	out.add(markdownGaps(run)...)

	causes := cause.List(run)
	out.add(markdownCauses("What to fix first: "+causeCount(causes), run, causes)...)
	var errors, unjudged, known, stale, remarks []string
	for _, same := range groupBy(rowsWith(run, result.Error), messageOf) {
		errors = append(errors, code(same.Key)+" in "+code(someIDs(same.Rows, 2)))
	}
	for _, same := range groupBy(rowsWith(run, result.Blocked), blockedCause) {
		unjudged = append(unjudged, plural(len(same.Rows), "scenario")+" "+code(same.Key))
	}
	for _, same := range wanting(run) {
		unjudged = append(unjudged, plural(len(same.Rows), "scenario")+" skipped: "+code(same.Key))
	}
	for _, row := range knownRows(run) {
		known = append(known, code(row.ID)+": "+code(row.Known))
	}
	for _, entry := range run.StaleKnown {
		stale = append(stale, code(entry.Pattern)+": "+code(entry.Message))
	}
	for _, note := range notes(run) {
		remarks = append(remarks, code(note))
	}
	out.add(markdownList("Stale entries in the known-failure list", stale)...)
	out.add(markdownList("Errors", errors)...)
	out.add(markdownList("Known failures", known)...)
	out.add(markdownList("Not judged", unjudged)...)
	for _, kind := range remains(run) {
		var names []string
		for _, name := range kind.Names {
			names = append(names, code(name))
		}
		out.add(markdownList(kind.Heading, names)...)
	}
	out.add(markdownList("Notes", remarks)...)
	out.add(markdownFacts(run))
	_, err := io.WriteString(w, out.String())
	return err
}

func verdictEmoji(verdict result.Verdict) string {
	switch verdict {
	case result.Conformant:
		return "✅"
	case result.Nonconformant:
		return "❌"
	}
	return "⚠️"
}

func markdownCaveats(run *result.Run) []string {
	var quotes []string
	if run.BuiltIn {
		quotes = append(quotes, "> **"+builtInLabel+"**")
	}
	if run.Problem != nil {
		quotes = append(quotes, "> "+code(run.Problem.Message), "> "+code(run.Problem.Remedy))
	}
	if len(quotes) == 0 {
		return nil
	}
	return []string{strings.Join(quotes, "\n>\n")}
}

func verdictTable(run *result.Run) []string {
	if len(run.Profiles) == 0 {
		return nil
	}
	head, rule := "| profile | verdict |", "|---|---|"
	columns := ordered(run.Counts)
	for _, column := range columns {
		head, rule = head+" "+string(column.Outcome)+" |", rule+"--:|"
	}
	lines := []string{head, rule}
	line := func(name string, verdict result.Verdict, words string, counts result.Counts) {
		text := fmt.Sprintf("| %s | %s %s |", strings.ReplaceAll(code(name), "|", `\|`), verdictEmoji(verdict), dotted(string(verdict), prose(words)))
		for _, column := range columns {
			if counts != nil {
				text += fmt.Sprintf(" %d", counts[column.Outcome])
			}
			text += " |"
		}
		lines = append(lines, text)
	}
	for _, profile := range run.Profiles {
		line(profile.Name, profile.Verdict, standing(run, profile), profile.Counts)
		for _, dialect := range profile.Dialects {
			line(profile.Name+" ("+dialect.Name+")", dialect.Verdict, "", nil)
		}
	}
	for _, side := range run.Sides {
		line("the "+string(side.Side), side.Verdict, "", side.Counts)
	}
	return lines
}

func clientTable(run *result.Run) []string {
	clients := WorksWith(run)
	if len(clients) == 0 {
		return nil
	}
	lines := []string{"| works with | | | rests on |", "|---|---|---|---|"}
	for _, c := range clients {
		lines = append(lines, fmt.Sprintf("| %s | %s %s | %s | %s |", prose(c.Name), verdictEmoji(c.Like), c.Answer, prose(c.Why), prose(c.Basis)))
	}
	return append(lines, "", "<sub>"+clientsCaveat+"</sub>")
}

func markdownGaps(run *result.Run) []string {
	var items []string
	for _, area := range untestedAreas(run) {
		items = append(items, "**"+prose(area.Heading())+"**: "+code(area.Reason)+". "+prose(area.Remedy))
	}
	if run.Covered != "" {
		items = append(items, "Covered: "+prose(run.Covered))
	}
	return bullets(items)
}

// markdownCauses folds each cause's evidence under its id, while there is room,
// and lists the rest by id alone.
func markdownCauses(heading string, run *result.Run, causes []*cause.Cause) []string {
	if len(causes) == 0 {
		return nil
	}
	l := layout{screen: screen{columns: 120}, body: 160, answer: 240, longestCommand: 2000}
	lines, room := []string{"### " + heading}, markdownDetailBytes
	for i, c := range causes {
		row, emoji := c.Lead(), "⚠️"
		if row.Outcome == result.Failed {
			emoji = "❌"
		}
		also := append(l.field("reach", reach(c)), l.field("also", someIDs(c.Findings[1:], 10))...)
		text := fmt.Sprintf("\n<details><summary>%s <code>%s</code> %s</summary>\n\n%s\n\n</details>",
			emoji, htmlText(row.ID), htmlText(dotted(row.Title, impact(row))), fenced(strings.Join(l.finding(run, row, also...), "\n")))
		if room -= len(text); room < 0 {
			var rest []string
			for _, c := range causes[i:] {
				rest = append(rest, code(c.Lead().ID)+" "+prose(dotted(string(c.Lead().Outcome), string(c.Lead().Harm), reach(c))))
			}
			return append(append(lines, ""), bullets(rest)...)
		}
		lines = append(lines, text)
	}
	return lines
}

func markdownList(heading string, items []string) []string {
	if len(items) == 0 {
		return nil
	}
	return append([]string{"### " + heading, ""}, bullets(items)...)
}

func bullets(items []string) []string {
	var lines []string
	room := markdownListBytes
	for i, item := range items {
		if room -= len(item) + len("- \n"); room < 0 {
			return append(lines, fmt.Sprintf("- and %d more; the other reports have them all", len(items)-i))
		}
		lines = append(lines, "- "+item)
	}
	return lines
}

func markdownFacts(run *result.Run) string {
	var parts []string
	for _, f := range facts(run) {
		parts = append(parts, f.Name+" "+code(f.Value))
	}
	return "<sub>" + dotted(parts...) + "</sub>"
}

// code is the one place in a line of Markdown where nothing is markup, a link or a mention.
func code(text string) string {
	text = Printable(shorten(text, markdownItemLength))
	ticks := backticks(text, 1)
	if len(ticks) > 1 || text == "" {
		text = " " + text + " "
	}
	return ticks + text + ticks
}

var plainProse = regexp.MustCompile(`^([\pL\d ,;()'/=%·-]|[.:](\s|$))*$`)

// prose leaves text as it is if nothing in it could be markup or a link, and else makes it code.
func prose(text string) string {
	if len(text) <= markdownItemLength && plainProse.MatchString(text) && isPrintable(text) {
		return text
	}
	return strings.ReplaceAll(code(text), "|", `\|`)
}

func fenced(text string) string {
	ticks := backticks(text, 3)
	return ticks + "text\n" + text + "\n" + ticks
}

// backticks returns a run that is longer than any in text.
func backticks(text string, atLeast int) string {
	longest, run := 0, 0
	for _, b := range []byte(text) {
		if run++; b != '`' {
			run = 0
		}
		longest = max(longest, run)
	}
	return strings.Repeat("`", max(atLeast, longest+1))
}

func htmlText(text string) string {
	return html.EscapeString(Printable(shorten(text, markdownItemLength)))
}
