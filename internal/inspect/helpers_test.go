package inspect

import (
	"strings"
	"testing"
)

func mustNew(t testing.TB, options Options) *Inspector {
	t.Helper()
	inspector, err := New(options)
	if err != nil {
		t.Fatal(err)
	}
	return inspector
}

// faults lists a report's violations as rule/key.
func faults(report Report) (names []string) {
	for _, violation := range report.Violations {
		names = append(names, strings.TrimSuffix(violation.Rule+"/"+violation.Key, "/"))
	}
	return names
}
