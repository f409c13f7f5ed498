package features_test

import (
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"testing"

	"github.com/scimproof/scimproof/internal/report/cause"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/suite"
)

var threeProfiles = []string{"rfc", "entra", "okta"}

// causesWith maps each finding of a full run to its cause.
func causesWith(t *testing.T, faults ...string) (causeOf map[string]string, run *result.Run) {
	t.Helper()
	c := config.New()
	c.Demo, c.Profiles, c.Faults, c.Seed = true, threeProfiles, faults, 1
	run, err := runner.Run(t.Context(), c, runner.Hooks{})
	if err != nil {
		t.Fatal(err)
	}
	causeOf = map[string]string{}
	for i := range run.Results {
		if row := &run.Results[i]; row.Finding() {
			causeOf[row.ID] = row.Cause
		}
	}
	return causeOf, run
}

func TestUnrelatedFaultsStayApartAndTheWorstIsFirst(t *testing.T) {
	t.Parallel()
	shownBy := map[string][2]string{
		"string-false-is-true":        {"entra.disable-by-string.default", "entra.disable-by-add.default"},
		"drops-external-id":           {"rfc.user.external-id", "entra.create.keeps-external-id"},
		"filter-heeds-case":           {"rfc.filter.eq-ignores-case", "okta.match.other-case"},
		"items-per-page-echoes-count": {"rfc.response.items-per-page", "okta.response.items-per-page"},
		"error-status-is-number":      {"rfc.response.error-schema.status-type", "entra.response.error-schema.status-type"},
	}
	causeOf, run := causesWith(t, slices.Sorted(maps.Keys(shownBy))...)
	faultOf := map[string]string{}
	for fault, ids := range shownBy {
		lead := causeOf[ids[0]]
		if lead == "" || lead != causeOf[ids[1]] || faultOf[lead] != "" {
			t.Errorf("%s: %v have the causes %q and %q, shared with %q", fault, ids, lead, causeOf[ids[1]], faultOf[lead])
		}
		faultOf[lead] = fault
	}
	if first := cause.List(run)[0].Lead(); faultOf[first.ID] != "string-false-is-true" || first.Harm != result.HarmAccess {
		t.Errorf("%s (%s) comes first", first.ID, first.Harm)
	}
}

// TestMeasureCauses gives the figures of docs/results.md. Each fault costs a full run,
// so SCIMPROOF_CAUSES says how many to take, in a seeded order.
func TestMeasureCauses(t *testing.T) {
	most, _ := strconv.Atoi(os.Getenv("SCIMPROOF_CAUSES"))
	if most == 0 {
		t.Skip("SCIMPROOF_CAUSES is not set")
	}
	scenarios := slices.DeleteFunc(allScenarios(t), func(s *suite.Scenario) bool { return !slices.Contains(threeProfiles, s.Profile) || s.OptIn != "" })
	faults := slices.Sorted(maps.Keys(groupBy(scenarios, func(s *suite.Scenario) []string { return s.Faults })))
	rand.New(rand.NewPCG(15, 2)).Shuffle(len(faults), func(i, j int) { faults[i], faults[j] = faults[j], faults[i] })
	faults = faults[:min(most, len(faults))]

	single, pairs, apart := 0, 0, 0
	var previous map[string]string
	for i, fault := range faults {
		alone, run := causesWith(t, fault)
		if causes := len(cause.List(run)); causes == 1 {
			single++
		} else {
			t.Logf("%s gives %d causes", fault, causes)
		}
		// Every second fault is also run with the one before, if they share no finding.
		if i%2 == 1 && !slices.ContainsFunc(slices.Collect(maps.Keys(alone)), func(id string) bool { return previous[id] != "" }) {
			together, _ := causesWith(t, faults[i-1], fault)
			if pairs++; shareACause(together, previous, alone) {
				t.Logf("%s and %s share a cause", faults[i-1], fault)
			} else {
				apart++
			}
		}
		previous = alone
	}
	t.Logf("%d of %d faults give one cause; %d of %d pairs stay apart", single, len(faults), apart, pairs)
	if 5*single < 4*len(faults) || 10*apart < 9*pairs {
		t.Error("want four in five faults, and nine in ten pairs")
	}
}

func shareACause(causeOf, one, other map[string]string) bool {
	for a := range one {
		for b := range other {
			if causeOf[a] != "" && causeOf[a] == causeOf[b] {
				return true
			}
		}
	}
	return false
}
