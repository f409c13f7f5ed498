package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
)

const indent = "      "

// layout says how much of a finding is shown, and how.
type layout struct {
	colors
	// columns bounds alignment, never content.
	columns int
	// body is the most characters shown of a request body or an expected value.
	body int
	// answer is the same for a response body. Without allAnswers, only
	// refusals are shown, since they usually say why.
	answer     int
	allAnswers bool
	// command is the longest curl line shown. Half a command would be of no use.
	command int
}

// FailureText lays out one row in full as plain text, without a final newline.
func FailureText(run *result.Run, row *result.Row) string {
	return layout{columns: 120, body: 4000, answer: 4000, allAnswers: true, command: 64 << 10}.finding(run, row)
}

func (l layout) finding(run *result.Run, row *result.Row) string {
	id, title := Printable(row.ID), Printable(row.Title)
	source, place := Printable(authority(row)), Printable(location(row))
	column := min(max(width(id), width(title)), l.columns-len(indent)-2-max(width(source), width(place)))
	beside := func(left, right string) string {
		if right == "" {
			return ""
		}
		return strings.Repeat(" ", max(0, column-width(left))+2) + l.paint(faint, right)
	}
	lines := []string{l.label(row) + l.paint(bold, id) + beside(id, source), title + beside(title, place)}
	lines = append(lines, printableLines(row.Message)...)
	field := func(name, value string) {
		if value != "" {
			lines = append(lines, l.paint(faint, pad(name+":", 7))+" "+value)
		}
	}
	if !strings.Contains(row.Message, row.Expected) || !strings.Contains(row.Message, row.Actual) {
		field("expected", excerpt(row.Expected, l.body))
		field("actual", excerpt(row.Actual, l.body))
	}
	lines = append(lines, l.exchanges(evidence(row))...)
	field("seen", Printable(frequency(row)))
	field("impact", Printable(row.Impact))
	field("note", Printable(row.Note))
	field("known", Printable(row.Known))
	if shown := evidence(row); len(shown) > 0 {
		curl := curlLine(run, shown[0])
		if len(curl) > l.command {
			curl = "(too long to print; report.html has it)"
		}
		field("curl", curl)
	}
	field("rerun", rerunLine(run, row))
	return strings.Join(lines, "\n"+indent)
}

// label is the word in the margin, padded to the indent.
func (l layout) label(row *result.Row) string {
	word := map[result.Outcome]string{
		result.Passed: "PASS", result.Failed: "FAIL", result.Warning: "WARN", result.Error: "ERROR",
		result.Blocked: "BLOCK", result.Unsupported: "N/A", result.Skipped: "SKIP",
	}[row.Outcome]
	if row.Known != "" {
		return l.margin(yellow, "KNOWN")
	}
	return l.margin(outcomeStyle(row.Outcome), word)
}

func (l layout) margin(s style, word string) string {
	return l.paint(s, word) + indent[min(len(word), len(indent)-1):]
}

func outcomeStyle(outcome result.Outcome) style {
	switch outcome {
	case result.Passed:
		return green
	case result.Failed:
		return red
	case result.Error:
		return purple
	case result.Warning, result.Blocked:
		return yellow
	}
	return faint
}

func (l layout) exchanges(shown []*exchange.Exchange) []string {
	requests, column := make([]string, len(shown)), 0
	for i, e := range shown {
		requests[i] = Printable(shorten(e.Line(), max(l.body, 200)))
		if e.RequestBody != "" {
			requests[i] += "  " + excerpt(e.RequestBody, l.body)
		}
		if size := width(requests[i]); size <= l.columns-width(indent+"→    ← 200") {
			column = max(column, size)
		}
	}
	var lines []string
	for i, e := range shown {
		status := strconv.Itoa(e.Status)
		if e.Status == 0 {
			status = strings.TrimSuffix("no answer: "+Printable(e.Error), ": ")
		}
		lines = append(lines, "→ "+pad(requests[i], column)+"   ← "+l.paint(bold, status))
		if e.ResponseBody != "" && (l.allAnswers || !e.Succeeded()) {
			lines = append(lines, "  "+l.paint(faint, excerpt(e.ResponseBody, l.answer)))
		}
	}
	return lines
}

// excerpt is the start of a body on one line.
func excerpt(body string, limit int) string {
	var compact bytes.Buffer
	if strings.Contains(body, "\n") && json.Compact(&compact, []byte(body)) == nil {
		body = compact.String()
	}
	return Printable(shorten(body, limit))
}

func evidence(row *result.Row) []*exchange.Exchange {
	var shown []*exchange.Exchange
	for _, i := range row.Evidence {
		if i >= 0 && i < len(row.Exchanges) {
			shown = append(shown, row.Exchanges[i])
		}
	}
	return shown
}

// authority says who must do it and on whose word, such as MUST · RFC 7644 §3.3.
func authority(row *result.Row) string {
	return dotted(strings.ToUpper(strings.TrimSpace(string(row.Side)+" "+string(row.Level))), row.Source, row.Dialect)
}

func location(row *result.Row) string {
	if row.File == "" || row.Line == 0 {
		return row.File
	}
	return row.File + ":" + strconv.Itoa(row.Line)
}

// frequency says how often a rule for every exchange was broken.
func frequency(row *result.Row) string {
	if row.Occurrences == 0 {
		return ""
	}
	text := "in " + plural(row.Occurrences, "exchange")
	if row.Checked >= row.Occurrences {
		text = fmt.Sprintf("in %d of %s", row.Occurrences, plural(row.Checked, "exchange"))
	}
	if row.SeenIn != "" {
		text += ", first in " + row.SeenIn
	}
	return text
}
