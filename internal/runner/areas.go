package runner

import (
	"cmp"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/suite"
)

// remedies say how an area that the server seems to lack gets tested.
var remedies = map[string]string{
	"group membership": "If a read shows members when asked, give that query with --members-query. If SCIM never shows them, check in the product itself that they are added and removed.",
	"deactivation":     "If users have the attribute active, give --claims User.active,patch.",
	"lookup":           "If the server filters, give --claims filter.",
	"PATCH":            "If the server takes PATCH, give --claims patch.",
}

// untested lists the main areas of a profile in which no scenario reached its own check.
// What the user left out is not listed: such a run is partial already.
func untested(profile *suite.Profile, rows []result.Row) []result.Untested {
	var areas []result.Untested
	for _, area := range profile.Areas {
		var first *result.Row
		observed := false
		for i := range rows {
			row := &rows[i]
			if row.Profile != profile.Name || row.Skip == result.NotSelected || row.Skip == result.NotEnabled ||
				!slices.ContainsFunc(area.ShownBy, func(pattern string) bool { return matches(pattern, row.ID) }) {
				continue
			}
			first = cmp.Or(first, row)
			observed = observed || row.Outcome == result.Passed || row.Finding() ||
				(row.Outcome == result.Blocked && !strings.Contains(row.Message, scenario.SetUpFailed))
		}
		if first != nil && !observed {
			areas = append(areas, result.Untested{Area: area.Name, Reason: reasonOf(first), Remedy: remedyFor(area, first)})
		}
	}
	return areas
}

func matches(pattern, id string) bool {
	matched, _ := path.Match(pattern, id) // a test checks the profiles' patterns
	return matched
}

// unshown matches the symptom of an attribute that was written, and of which a read shows nothing.
var unshown = regexp.MustCompile(`^(\w+)\.(\S+) \| (?:none|\S+ missing)(?: after |$)`)

// reasonOf speaks of the server where it can, since the names in a row's message mean nothing beside the verdict.
func reasonOf(row *result.Row) string {
	if _, cause, found := strings.Cut(row.Message, scenario.SetUpFailed); found {
		if lost := unshown.FindStringSubmatch(row.Symptom); lost != nil {
			kind, what := strings.ToLower(lost[1]), lost[2]
			if what != "members" {
				what = "value of " + what
			}
			return fmt.Sprintf("no read of a %s shows the %s that it was given", kind, what)
		}
		return scenario.SetUpFailed + cause
	}
	reason, _, _ := strings.Cut(row.Message, "; if the server")
	return reason
}

func remedyFor(area suite.Area, row *result.Row) string {
	switch {
	case row.Skip == result.ReadOnly:
		return "Run without --read-only."
	case row.Skip == result.NotObserved:
		return "Run without --quick."
	case strings.Contains(row.Message, "--seats"), strings.Contains(row.Message, "no room"):
		return "Run with more free seats; --plan says how many."
	case row.Outcome == result.Skipped, row.Outcome == result.Error:
		return "Run it again."
	case strings.Contains(row.Message, "offers no groups"):
		return "If the server has groups, give --claims groups."
	case row.BlockedBy != "" && !strings.HasPrefix(row.Symptom, "Group.members"):
		return "Mend " + row.BlockedBy + " first."
	}
	return cmp.Or(remedies[area.Name], "See the row "+row.ID+".")
}
