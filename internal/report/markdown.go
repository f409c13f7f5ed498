package report

import (
	"fmt"
	"html"
	"io"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
)

// A comment on a GitHub pull request may hold 65,536 characters. These limits
// keep a summary below that, however much went wrong.
const (
	markdownDetailBytes = 28 << 10
	markdownListBytes   = 4 << 10
	markdownItemLength  = 300
)

func writeMarkdown(w io.Writer, run *result.Run) error {
	var out paragraphs
	out.add(fmt.Sprintf("## %s SCIM conformance: %s", verdictEmoji(run.Verdict), run.Verdict))
	out.add(meaning(run))
	out.add(markdownCaveats(run)...)
	out.add(verdictTable(run)...)

	findings := toFix(run)
	out.add(markdownFindings("What to fix first", run, findings)...)
	var errors, unjudged, known, stale, remarks, leftovers []string
	for _, cause := range groupBy(rowsWith(run, result.Error), messageOf) {
		errors = append(errors, code(cause.Key)+" in "+code(someIDs(cause.Rows, 2)))
	}
	for _, cause := range groupBy(rowsWith(run, result.Blocked), blockedCause) {
		unjudged = append(unjudged, plural(len(cause.Rows), "scenario")+" "+code(cause.Key))
	}
	for _, cause := range wanting(run) {
		unjudged = append(unjudged, plural(len(cause.Rows), "scenario")+" skipped: "+code(cause.Key))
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
	for _, leftover := range run.Leftovers {
		leftovers = append(leftovers, code(leftover))
	}
	out.add(markdownList("Stale entries in the known-failure list", stale)...)
	out.add(markdownList("Errors", errors)...)
	out.add(markdownList("Known failures", known)...)
	out.add(markdownList("Not judged", unjudged)...)
	out.add(markdownList("Left on the server", leftovers)...)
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
	line := func(name string, verdict result.Verdict) string {
		return fmt.Sprintf("| %s | %s %s |", strings.ReplaceAll(code(name), "|", `\|`), verdictEmoji(verdict), verdict)
	}
	for _, profile := range run.Profiles {
		text := line(profile.Name, profile.Verdict)
		for _, column := range columns {
			text += fmt.Sprintf(" %d |", profile.Counts[column.Outcome])
		}
		lines = append(lines, text)
		for _, dialect := range profile.Dialects {
			lines = append(lines, line(profile.Name+" ("+dialect.Name+")", dialect.Verdict)+strings.Repeat(" |", len(columns)))
		}
	}
	return lines
}

// markdownFindings folds each row's evidence under its id, while there is room,
// and lists the rest by id alone.
func markdownFindings(heading string, run *result.Run, rows []*result.Row) []string {
	if len(rows) == 0 {
		return nil
	}
	brief := layout{columns: 120, body: 160, answer: 240, command: 2000}
	lines, room := []string{"### " + heading}, markdownDetailBytes
	for i, row := range rows {
		emoji := "⚠️"
		if row.Outcome == result.Failed {
			emoji = "❌"
		}
		text := fmt.Sprintf("\n<details><summary>%s <code>%s</code> %s</summary>\n\n%s\n\n</details>",
			emoji, htmlText(row.ID), htmlText(row.Title), fenced(brief.finding(run, row)))
		if room -= len(text); room < 0 {
			var rest []string
			for _, row := range rows[i:] {
				rest = append(rest, code(row.ID)+" "+string(row.Outcome))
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
