//go:build interop

package interop

import (
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
)

func expectEveryAreaTested(t *testing.T, run *result.Run) {
	for _, profile := range run.Profiles {
		if len(profile.Untested) > 0 {
			t.Errorf("%s: not tested: %v", profile.Name, profile.Untested)
		}
	}
}

func expectSCIMMY(t *testing.T, run *result.Run) {
	expectEveryAreaTested(t, run)
	expectOutcomes(t, run, result.Failed, "entra.disable-by-string.default")
}

// Jackson has no discovery, never shows members, and searches the first email when it is asked for a userName.
func expectJackson(t *testing.T, run *result.Run) {
	for _, id := range []string{"entra.match.not-by-email", "okta.match.not-by-email"} {
		row := rowOf(t, run, id)
		if row.Outcome != result.Failed || !strings.Contains(row.Title, "email") || !strings.Contains(row.Message, "email") {
			t.Errorf("%s does not name the lookup by email: %s, %q, %q", id, row.Outcome, row.Title, row.Message)
		}
	}
	for _, profile := range run.Profiles {
		if !slices.ContainsFunc(profile.Untested, func(u result.Untested) bool { return u.Area == "group membership" }) {
			t.Errorf("%s does not say that group membership was not tested", profile.Name)
		}
	}
	for _, area := range []string{"rfc.patch.", "rfc.filter."} {
		counts := countBelow(run, area)
		if counts[result.Passed] == 0 || counts[result.Failed] == 0 {
			t.Errorf("%s* should be judged without claims, and has %v", area, counts)
		}
	}
	expectOutcomes(t, run, result.Failed, "entra.disable-by-string.default", "entra.group.rename.default")
	expectOutcomes(t, run, result.Unsupported, "entra.members.remove.default", "okta.members.swap.wizard")
	// It answers a DELETE with 200, and the user is gone.
	expectOutcomes(t, run, result.Passed, "entra.delete.user")
}

func expectOutcomes(t *testing.T, run *result.Run, outcome result.Outcome, ids ...string) {
	for _, id := range ids {
		if row := rowOf(t, run, id); row.Outcome != outcome {
			t.Errorf("%s is %s, and should be %s: %s", id, row.Outcome, outcome, row.Message)
		}
	}
}

func rowOf(t *testing.T, run *result.Run, id string) *result.Row {
	i := slices.IndexFunc(run.Results, func(row result.Row) bool { return row.ID == id })
	if i < 0 {
		t.Fatalf("there is no row %s", id)
	}
	return &run.Results[i]
}

func countBelow(run *result.Run, prefix string) result.Counts {
	counts := result.Counts{}
	for i := range run.Results {
		if strings.HasPrefix(run.Results[i].ID, prefix) {
			counts[run.Results[i].Outcome]++
		}
	}
	return counts
}
