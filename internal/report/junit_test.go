package report

import (
	"encoding/xml"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/scimproof/scimproof/internal/report/diff"
	"github.com/scimproof/scimproof/internal/report/result"
)

func TestJUnit(t *testing.T) {
	golden(t, junitName, readFile(t, writeReports(t, sampleRun()), junitName))
}

type elementCounts struct{ tests, failures, errors, skipped int }

// countElements also checks that the totals in the attributes are true.
func countElements(t *testing.T, dir string) elementCounts {
	t.Helper()
	var file junitFile
	if err := xml.Unmarshal([]byte(readFile(t, dir, junitName)), &file); err != nil {
		t.Fatal(err)
	}
	one := func(detail *junitDetail) int {
		if detail == nil {
			return 0
		}
		return 1
	}
	var found, bySuite elementCounts
	for _, s := range file.Suites {
		bySuite = elementCounts{bySuite.tests + s.Tests, bySuite.failures + s.Failures, bySuite.errors + s.Errors, bySuite.skipped + s.Skipped}
		for _, c := range s.Cases {
			found = elementCounts{found.tests + 1, found.failures + one(c.Failure), found.errors + one(c.Error), found.skipped + one(c.Skipped)}
		}
	}
	if stated := (elementCounts{file.Tests, file.Failures, file.Errors, file.Skipped}); stated != found || bySuite != found {
		t.Errorf("the elements are %+v, but the file states %+v and its suites %+v", found, stated, bySuite)
	}
	return found
}

func TestJUnitCountsEqualTheResults(t *testing.T) {
	run := sampleRun()
	run.Results[2].Known = ""
	dir := writeReports(t, run)
	stored, err := result.Load(dir)
	if err != nil {
		t.Fatal(err)
	}
	n := stored.Counts
	want := elementCounts{len(stored.Results), n[result.Failed], n[result.Error], n[result.Unsupported] + n[result.Blocked] + n[result.Skipped]}
	if got := countElements(t, dir); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestJUnitFollowsTheExitCode(t *testing.T) {
	for name, test := range map[string]struct {
		change func(*result.Run)
		want   elementCounts
	}{
		"a warning passes":      {func(*result.Run) {}, elementCounts{1, 0, 0, 0}},
		"unless strict":         {func(r *result.Run) { r.Strict = true }, elementCounts{1, 1, 0, 0}},
		"known is skipped":      {func(r *result.Run) { r.Strict, r.Results[0].Known = true, "why" }, elementCounts{1, 0, 0, 1}},
		"a stale entry fails":   {func(r *result.Run) { r.StaleKnown = []result.Stale{{Pattern: "rfc.x"}} }, elementCounts{2, 1, 0, 0}},
		"a problem is an error": {func(r *result.Run) { r.Problem = &result.Problem{Message: "interrupted"} }, elementCounts{2, 0, 1, 0}},
	} {
		run := runOf(rowOf("users.location", result.Warning, "no Location"))
		test.change(run)
		if got := countElements(t, writeReports(t, run)); got != test.want {
			t.Errorf("%s: got %+v, want %+v", name, got, test.want)
		}
	}
}

func TestJUnitIsValid(t *testing.T) {
	if _, err := exec.LookPath("xmllint"); err != nil {
		t.Skip("xmllint is not installed")
	}
	for name, dir := range map[string]string{
		"sample": writeReports(t, sampleRun()), "hostile": writeReports(t, hostileRun()), "empty": writeReports(t, runOf()),
		"diff": writeDiff(t, sampleComparison()), "hostile diff": writeDiff(t, hostileComparison()),
		"no change": writeDiff(t, diff.Compare(sampleRun(), sampleRun())),
	} {
		out, err := exec.Command("xmllint", "--noout", "--nonet", "--schema", "testdata/junit.xsd", filepath.Join(dir, junitName)).CombinedOutput()
		if err != nil {
			t.Errorf("%s: %v\n%s", name, err, out)
		}
	}
}
