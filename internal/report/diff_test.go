package report

import (
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/diff"
	"github.com/scimproof/scimproof/internal/report/result"
)

func sampleComparison() *diff.Comparison {
	passed := func(id string) result.Row { return rowOf(id, result.Passed, "") }
	before := runOf(passed("patch.remove-one-member"), passed("patch.add-member"), passed("patch.swap-members"), passed("users.delete"),
		rowOf("users.create", result.Failed, "expected 201, got 500"), rowOf("users.duplicate", result.Failed, "expected 409, got 500"),
		rowOf("filter.eq", result.Failed, "expected [ada], got []"))
	return diff.Compare(before, sampleRun())
}

func hostileComparison() *diff.Comparison {
	before := hostileRun()
	for i := range before.Results {
		before.Results[i].Outcome = result.Passed
	}
	return diff.Compare(before, hostileRun())
}

func writeDiff(t *testing.T, comparison *diff.Comparison) (dir string) {
	t.Helper()
	dir = t.TempDir()
	if err := WriteDiff(dir, comparison); err != nil {
		t.Fatal(err)
	}
	return dir
}

func diffText(comparison *diff.Comparison) string {
	var out strings.Builder
	NewTerminal(&out, TerminalOptions{}).Diff(comparison)
	return out.String()
}

func TestDiffReports(t *testing.T) {
	golden(t, "diff.txt", diffText(sampleComparison()))
	dir := writeDiff(t, sampleComparison())
	golden(t, "diff.md", readFile(t, dir, markdownName))
	// One regression and three lost scenarios fail; the errors of the new run add one case.
	if got, want := countElements(t, dir), (elementCounts{13, 4, 1, 7}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestDiffShowsNothingInvisible(t *testing.T) {
	assertPrintable(t, "the terminal", diffText(hostileComparison()))
	assertPrintable(t, markdownName, readFile(t, writeDiff(t, hostileComparison()), markdownName))
}
