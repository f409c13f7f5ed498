package inventory

import (
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/runner/suite"
)

func TestEachListHeedsTheSelection(t *testing.T) {
	only := func(pattern string) suite.Selection { return suite.Selection{Only: []string{pattern}} }
	for _, test := range []struct {
		topic      string
		selection  suite.Selection
		has, lacks string
	}{
		{"rules", only("error-*"), "error-status", "meta"},
		{"rules", only("*-header"), "location-header", "declared-schema"},
		{"rules", only("rfc.response.meta"), "meta", "error-status"},
		{"rules", suite.Selection{Skip: []string{"request-*"}}, "meta", "request-route"},
		{"rules", suite.Selection{Tags: "@harm:access"}, "password-never-returned", "request-route"},
		{"faults", only("returns-password*"), "returns-password-hash", "patch-does-nothing"},
		{"faults", only("rfc.response.password-*"), "error-quotes-password", "patch-does-nothing"},
		{"steps", only("rfc.response.meta"), "every response keeps the rule {name}", "I delete {name}"},
	} {
		listing, err := List(test.topic, Scope{Profiles: []string{"rfc"}, Selection: test.selection})
		listed := func(name string) bool {
			return slices.ContainsFunc(listing.Rows, func(row []string) bool { return row[0] == name })
		}
		if err != nil || !listed(test.has) || listed(test.lacks) {
			t.Errorf("%s with %+v: %v, %.20v", test.topic, test.selection, err, listing.Rows)
		}
	}
}

func TestChoosingRequirementsLeavesThemCovered(t *testing.T) {
	for _, pattern := range []string{"7644-3.6-*", "rfc.delete.*"} {
		listing, err := List("requirements", Scope{Profiles: []string{"rfc"}, Selection: suite.Selection{Only: []string{pattern}}})
		if err != nil || len(listing.Rows) == 0 || len(listing.Rows) > 30 || !strings.HasSuffix(listing.Total, " 0 uncovered") {
			t.Errorf("%s: %v, %s", pattern, err, listing.Total)
		}
	}
	if _, err := List("rules", Scope{Profiles: []string{"rfc"}, Selection: suite.Selection{Only: []string{"eror-status"}}}); err == nil ||
		!strings.Contains(err.Error(), "did you mean error-status?") {
		t.Errorf("a pattern that matches nothing gives %v", err)
	}
}
