package report

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"github.com/scimproof/scimproof/internal/report/result"
)

func summaryOf(run *result.Run, options TerminalOptions) string {
	var out strings.Builder
	NewTerminal(&out, options).Summary(run)
	return out.String()
}

func TestSummary(t *testing.T) {
	golden(t, "summary.txt", summaryOf(sampleRun(), TerminalOptions{}))
	golden(t, "summary-verbose.txt", summaryOf(sampleRun(), TerminalOptions{Verbose: true}))
}

func TestColourChangesNothingElse(t *testing.T) {
	coloured, bare := summaryOf(sampleRun(), TerminalOptions{Color: true}), summaryOf(sampleRun(), TerminalOptions{})
	if stripped := regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(coloured, ""); coloured == bare || stripped != bare {
		t.Errorf("with colour:\n%s\nwithout:\n%s", coloured, bare)
	}
}

func TestAProblemIsOneMessage(t *testing.T) {
	run := runOf(rowOf("users.create", result.Error, "401"), rowOf("users.read", result.Error, "401"))
	run.Problem = &result.Problem{Message: "the server refused the token", Remedy: "Set SCIMPROOF_TOKEN."}
	want := "ERROR the server refused the token\n      Set SCIMPROOF_TOKEN.\n\nVerdict  inconclusive"
	if got := summaryOf(run, TerminalOptions{}); !strings.HasPrefix(got, want) || strings.Contains(got, "401") {
		t.Errorf("got %q, want %q", got, want)
	}
	run.Leftovers = []string{"/Users/2819"}
	if got := summaryOf(run, TerminalOptions{}); !strings.Contains(got, "/Users/2819") {
		t.Errorf("the leftover is not listed:\n%s", got)
	}
}

// wretchedRun has too much of everything, each with a long text of its own.
func wretchedRun() *result.Run {
	run, long := runOf(), strings.Repeat("a long 山田 text ", 40)
	for i := range 60 {
		name := fmt.Sprint("profile-", i%12)
		for _, outcome := range result.Outcomes() {
			row := failedRow()
			row.ID, row.Profile, row.Outcome, row.Dialect = fmt.Sprint(name, ".", outcome, i), name, outcome, fmt.Sprint("dialect-", i%5)
			row.Title, row.Message, row.Impact, row.Note, row.Skip = long, fmt.Sprint(i, long, "\n", long), long, long, result.NotEnabled
			row.Exchanges[1].RequestBody = strings.Repeat("x", 5000)
			run.Results = append(run.Results, row)
		}
		if i < 12 {
			run.Profiles = append(run.Profiles, result.Profile{Name: name, Client: name, Untested: []result.Untested{{Area: name, Reason: long, Remedy: long}}})
		}
		run.Leftovers, run.MayExist, run.StaleKnown = append(run.Leftovers, long), append(run.MayExist, long), append(run.StaleKnown, result.Stale{Pattern: long})
	}
	run.Problem, run.Covered = &result.Problem{Message: long, Remedy: long}, long
	run.Conclude()
	return run
}

func TestTheSummaryFitsAHundredRowsOfAnyWidth(t *testing.T) {
	for name, run := range map[string]*result.Run{"wretched": wretchedRun(), "sample": sampleRun(), "hostile": hostileRun()} {
		for _, columns := range []int{1, 12, 40, 80, 400} {
			var out strings.Builder
			NewTerminal(&out, TerminalOptions{Width: columns, Color: true}).WithReports("out").Summary(run)
			lines := strings.Split(ansi.Strip(out.String()), "\n")
			if rows := (screen{columns: columns}).height(lines); rows > 100 {
				t.Errorf("%s takes %d rows of %d columns", name, rows, columns)
			}
			if columns < 40 {
				continue
			}
			if i := slices.IndexFunc(lines, func(line string) bool { return width(line) > columns && name != "hostile" }); i >= 0 {
				t.Errorf("%s is wider than %d columns: %s", name, columns, lines[i])
			}
			for _, want := range []string{"Verdict", "FAIL", "--verbose", "LEFT"} {
				if !strings.Contains(out.String(), want) {
					t.Errorf("%s lacks %s at %d columns:\n%s", name, want, columns, strings.Join(lines, "\n"))
				}
			}
		}
	}
}

func TestAPassIsShort(t *testing.T) {
	run := runOf(rowOf("users.create", result.Passed, ""))
	if got := summaryOf(run, TerminalOptions{Width: 80}); strings.Count(got, "\n") > 6 || !strings.HasPrefix(got, "Verdict  conformant") {
		t.Errorf("got:\n%s", got)
	}
}

func TestAnInterruptedRunHasItsSummary(t *testing.T) {
	unreached := rowOf("users.read", result.Skipped, "the run was interrupted")
	unreached.Skip = result.Limited
	run := runOf(rowOf("users.create", result.Passed, ""), unreached)
	run.Problem, run.Removed = &result.Problem{Message: "The run was interrupted."}, 4
	run.Conclude()
	got := summaryOf(run, TerminalOptions{})
	for _, want := range []string{"The run was interrupted.", "inconclusive  1 passed, 1 skipped", "4 removed, 0 left"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in:\n%s", want, got)
		}
	}
}

func TestLinesBreakBetweenWords(t *testing.T) {
	got := screen{columns: 24, wraps: true}.hang("FAIL  ", `see rfc.a-b.c-d-e.f in {"one":1,"two":2,"three":3} 山田山田山田山田山田`, unlimited)
	want := []string{"FAIL  see", "      rfc.a-b.c-d-e.f in", `      {"one":1,"two":2,`, `      "three":3}`, "      山田山田山田山田山", "      田"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestLongBodiesAreShortened(t *testing.T) {
	row := failedRow()
	row.Exchanges[1].RequestBody = strings.Repeat("é", 100_000)
	got := summaryOf(runOf(row), TerminalOptions{})
	if len(got) > 3000 || !strings.Contains(got, "é…") || !strings.Contains(got, "report.html has it") {
		t.Errorf("got %d bytes:\n%s", len(got), shorten(got, 3000))
	}
}

func TestProgress(t *testing.T) {
	play := func(options TerminalOptions) string {
		var out strings.Builder
		terminal := NewTerminal(&out, options)
		terminal.Progress(2, 4)
		terminal.Progress(1, 4)
		terminal.Notice("waiting\x1b")
		terminal.Progress(4, 4)
		terminal.Notice("done")
		return out.String()
	}
	bar := strings.Repeat("█", 12) + strings.Repeat("░", 12) + " 2/4"
	if got, want := play(TerminalOptions{Interactive: true}), eraseLine+bar+eraseLine+"waiting\\x1b\n"+bar+eraseLine+"done\n"; got != want {
		t.Errorf("interactive: got %q, want %q", got, want)
	}
	if got, want := play(TerminalOptions{}), "waiting\\x1b\ndone\n"; got != want {
		t.Errorf("not interactive: got %q, want %q", got, want)
	}
}

func TestConcurrentWritesStayWhole(t *testing.T) {
	var out strings.Builder
	terminal, run := NewTerminal(&out, TerminalOptions{Interactive: true}), runOf(failedRow())
	var workers sync.WaitGroup
	for i := range 20 {
		workers.Go(func() {
			terminal.Progress(i, 20)
			terminal.Notice("waiting")
			terminal.Finding(run, &run.Results[0])
		})
	}
	workers.Wait()
	if got := strings.Count(out.String(), strings.Join(terminal.finding(run, &run.Results[0]), "\n")); got != 20 {
		t.Errorf("%d of 20 findings are whole", got)
	}
}

func TestPrintable(t *testing.T) {
	for text, want := range map[string]string{
		"Zoë 山田 🙂 \\ \ufffd":    "Zoë 山田 🙂 \\ \ufffd",
		"a\nb\r\tc":             `a\nb\r\tc`,
		"\x1b[2J\x00\x7f":       `\x1b[2J\x00\x7f`,
		"\u009b\u202e\u2066":    `\u009b\u202e\u2066`,
		"\u2028\ufeff\uffff":    `\u2028\ufeff\uffff`,
		"\xff\xc3 \xed\xa0\x80": `\xff\xc3 \xed\xa0\x80`,
		"\U000e0041":            `\U000e0041`,
	} {
		if got := Printable(text); got != want {
			t.Errorf("Printable(%q) = %s, want %s", text, got, want)
		}
	}
}

func assertPrintable(t *testing.T, name, text string) {
	t.Helper()
	for line := range strings.SplitSeq(text, "\n") {
		if !isPrintable(line) {
			t.Errorf("%s has the line %q", name, line)
		}
	}
}

func TestNothingInvisibleReachesTheTerminal(t *testing.T) {
	run := hostileRun()
	assertPrintable(t, "the summary", summaryOf(run, TerminalOptions{}))
	assertPrintable(t, "the verbose summary", summaryOf(run, TerminalOptions{Verbose: true}))
	assertPrintable(t, "the failure text", FailureText(run, &run.Results[0]))
}
