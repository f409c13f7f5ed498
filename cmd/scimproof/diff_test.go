package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/result"
)

func TestDiffCommand(t *testing.T) {
	t.Chdir(t.TempDir())
	// Each folder is named after the outcome of its second scenario.
	for _, outcome := range result.Outcomes() {
		stored := &result.Run{Results: []result.Row{{ID: "rfc.a", Outcome: result.Passed}, {ID: "rfc.b", Outcome: outcome}}}
		stored.Conclude()
		if err := report.WriteAll(string(outcome), stored); err != nil {
			t.Fatal(err)
		}
	}
	for _, test := range []struct {
		args string
		code int
		want string
	}{
		{"passed passed/results.json", 0, "no regression"},
		{"failed failed", 0, "(1 failing)"},
		{"failed passed", 0, "FIXED rfc.b"},
		{"passed failed --out changes", 1, "FAIL  rfc.b"},
		{"passed unsupported", 1, "LOST  rfc.b"},
		{"failed error", 3, "a regression may be hidden"},
		{"passed", 2, "OLD and NEW"},
		{"passed absent", 2, "absent: "},
		{"passed failed/junit.xml", 2, "not a whole results.json"},
		{"passed failed --out failed", 2, "name another folder"},
	} {
		var out strings.Builder
		code := execute(t.Context(), strings.Fields("diff "+test.args), &out, &out)
		if code != test.code || !strings.Contains(out.String(), test.want) {
			t.Errorf("diff %s: exit %d, want %d and %q:\n%s", test.args, code, test.code, test.want, &out)
		}
	}
	for name, want := range map[string]string{
		"changes/junit.xml": `type="regression"`, "changes/summary.md": "### Regressions", "failed/summary.md": "### What to fix first",
	} {
		if text, err := os.ReadFile(filepath.FromSlash(name)); err != nil || !strings.Contains(string(text), want) {
			t.Errorf("%s lacks %q (error: %v)", name, want, err)
		}
	}
}
