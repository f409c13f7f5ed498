package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/scimproof/scimproof/internal/report/cause"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// layout says how much of a finding is shown, and how.
type layout struct {
	screen
	// body is the most characters shown of a request body or an expected value.
	body int
	// answer is the same for a response body. Without allAnswers, only
	// refusals are shown, since they usually say why.
	answer     int
	allAnswers bool
	// headers adds those of an answer that SCIM has rules for.
	headers bool
	// longestCommand bounds the curl line. Half a command would be of no use.
	longestCommand int
	// rowsEach bounds the rows of each text, or is unlimited.
	rowsEach int
}

// FailureText lays out one row in full as plain text, without a final newline.
func FailureText(run *result.Run, row *result.Row) string {
	whole := layout{screen: screen{columns: 120}, body: 4000, answer: 4000, allAnswers: true, longestCommand: 64 << 10}
	return strings.Join(whole.finding(run, row), "\n")
}

// finding is a row with all its evidence, and the commands that repeat it.
func (l layout) finding(run *result.Run, row *result.Row, more ...string) []string {
	lines := l.heading(row, location(row))
	if !strings.Contains(row.Message, row.Expected) || !strings.Contains(row.Message, row.Actual) {
		lines = slices.Concat(lines, l.field("expected", excerpt(row.Expected, l.body)), l.field("actual", excerpt(row.Actual, l.body)))
	}
	return slices.Concat(lines, l.exchanges(evidence(row)), l.field("seen", frequency(row)), l.field("impact", impact(row)),
		more, l.field("note", row.Note), l.field("known", row.Known), l.commands(run, row))
}

// brief is a cause in a few lines: what went wrong, the request that shows it, and who is hurt.
func (l layout) brief(c *cause.Cause) []string {
	row := c.Lead()
	lines := l.heading(row, "")
	for i, e := range evidence(row) {
		// A later exchange that succeeded is a read, and the message has what it showed.
		if i == 0 || !e.Succeeded() {
			lines = append(lines, l.briefExchange(e)...)
		}
	}
	return slices.Concat(lines, l.field("impact", impact(row)), l.field("reach", dotted(reach(c), often(row))))
}

// longID is one that takes room and tells nothing.
var longID = regexp.MustCompile(`\b([0-9a-f]{8})[0-9a-f-]{16,}`)

// briefExchange gives up the end of a long request, and never the status.
func (l layout) briefExchange(e *exchange.Exchange) []string {
	request := strings.TrimSpace(Printable(e.Line()) + "  " + excerpt(essence(e.RequestBody), 4*l.body))
	request = longID.ReplaceAllString(request, "$1…")
	for limit := 2 * l.body; ; limit -= 10 {
		lines := l.hang(indent+"→ ", shorten(request, limit)+"  ←"+unbroken+l.paint(bold, status(e)), unlimited)
		if l.height(lines) < l.rowsEach || limit <= 30 {
			return lines
		}
	}
}

// heading is a row's id, title and message, with its source and a place beside them.
func (l layout) heading(row *result.Row, place string) []string {
	id, title, source := Printable(row.ID), Printable(row.Title), Printable(authority(row))
	place = Printable(place)
	room := l.columns - len(indent) - 2 - max(width(source), width(place))
	column := width(id)
	if place != "" {
		column = min(max(column, width(title)), room)
	}
	var lines []string
	if !l.wraps || width(id) <= room && (place == "" || width(title) <= room) {
		lines = slices.Concat(l.hang(l.label(row), pad(l.paint(bold, id), column)+"  "+l.paint(faint, source), l.rowsEach),
			l.hang(indent, pad(title, column)+"  "+l.paint(faint, place), l.rowsEach))
	} else {
		lines = slices.Concat(l.hang(l.label(row), l.paint(bold, id), l.rowsEach),
			l.hang(indent, title+"  "+l.paint(faint, dotted(source, place)), l.rowsEach))
	}
	message := printableLines(row.Message)
	if l.rowsEach != unlimited && len(message) > 1 {
		message = []string{strings.Join(message, " ")}
	}
	for _, line := range message {
		lines = append(lines, l.hang(indent, line, l.rowsEach)...)
	}
	return lines
}

func (l layout) fieldName(name string) string { return indent + l.paint(faint, pad(name+":", 7)) + " " }

func (l layout) field(name, value string) []string {
	if value == "" {
		return nil
	}
	return l.hang(l.fieldName(name), Printable(value), l.rowsEach)
}

func (l layout) commands(run *result.Run, row *result.Row) (lines []string) {
	if shown := evidence(row); len(shown) > 0 {
		if words := curlWords(run, shown[0]); len(strings.Join(words, " ")) > l.longestCommand {
			lines = l.field("curl", "(too long to print; report.html has it)")
		} else {
			lines = l.command(l.fieldName("curl"), words)
		}
	}
	if words := rerunWords(run, row); len(words) > 0 {
		lines = append(lines, l.command(l.fieldName("rerun"), words)...)
	}
	return lines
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

// entry puts a word in the margin and indents the texts beside it.
func (l layout) entry(s style, word string, texts ...string) (lines []string) {
	lead := l.margin(s, word)
	for _, text := range texts {
		for _, line := range printableLines(text) {
			lines, lead = append(lines, l.hang(lead, line, 2*l.rowsEach)...), indent
		}
	}
	return lines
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

var ruledHeaders = []string{"Content-Type", "Location", "Content-Location", "ETag", "WWW-Authenticate"}

func (l layout) exchanges(shown []*exchange.Exchange) []string {
	requests, column := make([]string, len(shown)), 0
	for i, e := range shown {
		requests[i] = Printable(shorten(e.Line(), max(l.body, 200)))
		if body := e.RequestBody; body != "" {
			if !l.allAnswers {
				body = essence(body)
			}
			requests[i] += "  " + excerpt(body, l.body)
		}
		if size := width(requests[i]); size <= l.columns-width(indent+"→    ← 200") {
			column = max(column, size)
		}
	}
	var lines []string
	for i, e := range shown {
		lines = append(lines, l.hang(indent+"→ ", pad(requests[i], column)+"   ←"+unbroken+l.paint(bold, status(e)), unlimited)...)
		for _, name := range ruledHeaders {
			if value := e.ResponseHeader.Get(name); l.headers && i == 0 && value != "" {
				lines = append(lines, l.hang(indent+"  ", l.paint(faint, name+": "+excerpt(value, l.answer)), unlimited)...)
			}
		}
		if e.ResponseBody != "" && (l.allAnswers || !e.Succeeded()) {
			lines = append(lines, l.hang(indent+"  ", l.paint(faint, excerpt(e.ResponseBody, l.answer)), unlimited)...)
		}
	}
	return lines
}

func status(e *exchange.Exchange) string {
	if e.Status == 0 {
		return strings.TrimSuffix("no answer: "+Printable(shorten(e.Error, 200)), ": ")
	}
	return strconv.Itoa(e.Status)
}

// essence is a request body without the schemas that every one starts with, since
// only the start of it is shown.
func essence(body string) string {
	parsed := gjson.Parse(body)
	if !gjson.Valid(body) || !parsed.IsObject() || !parsed.Get("schemas").IsArray() {
		return body
	}
	var members []string
	parsed.ForEach(func(name, value gjson.Result) bool {
		if name.Str != "schemas" {
			members = append(members, name.Raw+":"+value.Raw)
		}
		return true
	})
	if operations := parsed.Get("Operations"); len(members) == 1 && operations.IsArray() {
		return operations.Raw
	}
	return "{" + strings.Join(members, ",") + "}"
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

// impact is what a finding costs, with the kind of harm. Any other row has shown no harm.
func impact(row *result.Row) string {
	if !row.Finding() {
		return ""
	}
	if row.Harm == "" {
		return row.Impact
	}
	return strings.TrimSpace(fmt.Sprintf("%s (%s)", row.Impact, row.Harm))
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

// often is frequency in short, and empty for what was seen once.
func often(row *result.Row) string {
	if row.Occurrences < 2 {
		return ""
	}
	return "seen in " + plural(row.Occurrences, "exchange")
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
