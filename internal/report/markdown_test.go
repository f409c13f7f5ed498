package report

import (
	"fmt"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
)

func TestMarkdown(t *testing.T) {
	golden(t, "summary.md", readFile(t, writeReports(t, sampleRun()), markdownName))
}

func TestTextCannotLeaveItsCodeSpan(t *testing.T) {
	for text, want := range map[string]string{
		"@team <b>": "`@team <b>`",
		"`a``":      "``` `a`` ```",
		"a\n# b":    "`a\\n# b`",
	} {
		if got := code(text); got != want {
			t.Errorf("code(%q) = %s, want %s", text, got, want)
		}
	}
	if got, want := fenced("```\n<b>"), "````text\n```\n<b>\n````"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestMarkdownHasMarkupOnlyInCode(t *testing.T) {
	text := readFile(t, writeReports(t, hostileRun()), markdownName)
	assertPrintable(t, markdownName, text)
	// The hostile text holds a run of three backticks, so four mark code.
	for i, part := range strings.Split(text, "````") {
		if i%2 == 0 && strings.Contains(part, "<img") {
			t.Errorf("markup outside code: %s", part)
		}
	}
}

func TestMarkdownFitsAPullRequestComment(t *testing.T) {
	run, long := runOf(), strings.Repeat("x", 500)
	for i := range 300 {
		for _, outcome := range result.Outcomes() {
			row := failedRow()
			row.ID, row.Outcome, row.Message, row.Note, row.Skip = fmt.Sprint("rfc.", outcome, i), outcome, fmt.Sprint(i, long), long, result.NotEnabled
			if outcome == result.Warning {
				row.Known = long
			}
			run.Results = append(run.Results, row)
		}
		run.Leftovers, run.StaleKnown = append(run.Leftovers, long), append(run.StaleKnown, result.Stale{Pattern: long})
	}
	run.Conclude()
	var out strings.Builder
	if err := writeMarkdown(&out, run); err != nil || out.Len() > 65536 || !strings.Contains(out.String(), " more; ") {
		t.Errorf("%d bytes, error %v; want at most 65536, and a count of what was left out", out.Len(), err)
	}
}
