package features_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/match"
)

// unreadable is what only a programmer of scimproof would understand: a variable that
// was not filled in, Go's own way of printing, or two values that look the same.
var unreadable = regexp.MustCompile(`\$\{\w[\w.]*\}|%!\w?\(|map\[|<nil>|0xc0[0-9a-f]{6}|looking for beginning of|expected ,|got $`)

// expectPlainWords reads what a maintainer would be told of a built-in fault.
func expectPlainWords(t *testing.T, row *result.Row) {
	t.Helper()
	for _, text := range []string{row.Message, row.Expected, row.Actual} {
		if found := match.Syntax(text) + unreadable.FindString(text); found != "" {
			t.Errorf("%s says %s in: %s", row.ID, found, text)
		}
	}
	if !row.Finding() {
		return
	}
	if row.Expected != "" && row.Expected == row.Actual && strings.HasSuffix(row.Message, row.Actual) {
		t.Errorf("%s hides the value that tells: %s", row.ID, row.Message)
	}
	if row.Message == "" || row.Harm == "" || row.Impact == "" || row.Cause == "" {
		t.Errorf("%s has the message %q, the harm %q, the impact %q and the cause %q", row.ID, row.Message, row.Harm, row.Impact, row.Cause)
	}
}
