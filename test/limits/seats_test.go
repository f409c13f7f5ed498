package limits

import (
	"fmt"
	"net/http"
	"slices"
	"testing"

	"github.com/scimproof/scimproof/internal/explore"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
)

func TestAFullTenantIsNoFault(t *testing.T) {
	for name, refusal := range map[string]*answer{
		"409 without a word": refuse(http.StatusConflict, ""),
		"403 about seats":    refuse(http.StatusForbidden, "No seats are left in your plan"),
		"400 in other words": refuse(http.StatusBadRequest, "Upgrade to continue"),
		"429 about licences": refuse(http.StatusTooManyRequests, "All licenses are in use"),
		"500":                refuse(http.StatusInternalServerError, "constraint violated"),
	} {
		on(t, name, func(_ *testing.T, h *hosted) {
			h.gateway = withSeats(8, refusal)
			h.expectAllJudged(h.runAndReplay(), "The tenant was full at", "fewer at once")
		})
	}
}

func TestAFullTenantHidesNoFault(t *testing.T) {
	findings := func(run *result.Run) (ids []string) {
		for _, row := range run.Results {
			if row.Finding() {
				ids = append(ids, row.ID)
			}
		}
		return ids
	}
	// The tenant's 409 is the very answer that a scenario about duplicates hopes for.
	on(t, "duplicates", func(t *testing.T, h *hosted) {
		roomy := findings(h.run())
		h.gateway = withSeats(5, refuse(http.StatusConflict, ""))
		if full := findings(h.run()); len(roomy) == 0 || !slices.Equal(roomy, full) {
			t.Errorf("found %v, and on a full tenant %v", roomy, full)
		}
	}, "allows-duplicate-username")
}

func TestAScenarioThatDoesNotFitIsNotJudged(t *testing.T) {
	on(t, "", func(t *testing.T, h *hosted) {
		h.gateway = withSeats(2, refuse(http.StatusConflict, ""))
		run := h.runAndReplay()
		if h.expect(run, result.Partial, "no fault of the server's", "no room"); len(limited(run)) == 0 || run.Counts[result.Passed] < 20 {
			t.Errorf("%v; not judged: %v", run.Counts, limited(run))
		}
	})
}

func TestATenantThatGivesNoSeatBackEndsTheRun(t *testing.T) {
	on(t, "", func(t *testing.T, h *hosted) {
		h.gateway = func(r *request) *answer {
			if r.line == "POST /Users" && h.created >= 30 {
				return refuse(http.StatusUnprocessableEntity, "Over the invitation limit")
			}
			return nil
		}
		h.expect(h.run(), result.Inconclusive, "takes nothing new", "Over the invitation limit", "--quick")
		if refused := h.sent(func(r *request) bool { return r.status == http.StatusUnprocessableEntity }); refused > 100 || h.resources > 0 {
			t.Errorf("%d creates were refused, and %d resources are left", refused, h.resources)
		}
	})
}

func TestSeatsAreNeverExceeded(t *testing.T) {
	for _, seats := range []int{1, 3, 12} {
		on(t, fmt.Sprint(seats), func(t *testing.T, h *hosted) {
			h.options.Seats, h.options.Selection.Only = seats, append([]string{"rfc.bulk.*", "rfc.patch.*parallel"}, sample...)
			run := h.runAndReplay()
			if h.expect(run, result.Partial); h.mostUsers > seats || (len(limited(run)) == 0) != (seats == 12) {
				t.Errorf("held %d users; not judged: %v", h.mostUsers, limited(run))
			}
		})
	}
	on(t, "on a server that stores what it refuses", func(t *testing.T, h *hosted) {
		h.options.Seats = 3
		h.gateway = func(r *request) *answer {
			a := r.forward()
			if r.line == "POST /Users" && r.number%3 == 0 && r.scenario() != "" && r.number > 30 {
				return refuse(http.StatusBadRequest, "")
			}
			return a
		}
		if h.expectTrueAccount(h.run()); h.mostUsers > 3 || h.resources > 0 {
			t.Errorf("held %d users, and left %d resources", h.mostUsers, h.resources)
		}
	})
}

func TestARunThatALimitNarrowedIsNotConformant(t *testing.T) {
	for seats, verdict := range map[int]result.Verdict{1: result.Partial, 2: result.Conformant} {
		on(t, fmt.Sprint(seats), func(_ *testing.T, h *hosted) {
			h.options.Seats, h.options.Selection.Only = seats, nil
			h.options.Profiles, h.options.Features = []string{"custom"}, "testdata"
			h.expect(h.run(), verdict)
		})
	}
}

func TestALimitOnGroupsOrOnEverythingIsNoFault(t *testing.T) {
	for name, full := range map[string]func(*request) bool{
		"3 groups":     func(r *request) bool { return r.line == "POST /Groups" && r.host.resources-r.host.users >= 3 },
		"12 resources": func(r *request) bool { return r.Method == http.MethodPost && r.host.resources >= 12 },
	} {
		on(t, name, func(_ *testing.T, h *hosted) {
			h.gateway = func(r *request) *answer {
				if full(r) {
					return refuse(http.StatusBadRequest, "Upgrade to continue")
				}
				return nil
			}
			h.expectAllJudged(h.run(), "fewer at once")
		})
	}
}

func TestExploreKeepsToSeatsAndGoesOnInAFullTenant(t *testing.T) {
	for name, told := range map[string]int{"told": 4, "not told": 0} {
		on(t, name, func(t *testing.T, h *hosted) {
			h.options.Selection.Only, h.options.Seats, h.options.MaxRequests, h.options.Out = nil, told, 600, t.TempDir()
			h.gateway = withSeats(4, refuse(http.StatusPaymentRequired, ""))
			run, err := explore.Run(t.Context(), h.options, runner.Hooks{Transport: h, Token: token})
			if err != nil {
				t.Fatal(err)
			}
			refused := h.sent(func(r *request) bool { return r.status == http.StatusPaymentRequired })
			if h.expect(run, result.Partial); h.resources > 0 || (refused > 0) != (told == 0) {
				t.Errorf("%v, with %d refused and %d left: %+v", run.Counts, refused, h.resources, run.Problem)
			}
		})
	}
}

func TestAQuickRunOnTooFewSeatsFindsNothingFalse(t *testing.T) {
	for _, seats := range []int{1, 2, 3} {
		on(t, fmt.Sprint(seats), func(t *testing.T, h *hosted) {
			h.options.Quick, h.options.Profiles, h.options.Selection.Only = true, []string{"rfc", "entra", "okta"}, nil
			h.gateway = withSeats(seats, refuse(http.StatusConflict, ""))
			run := h.runAndReplay()
			if h.expect(run, result.Partial); run.Counts[result.Passed] < 10*seats {
				t.Errorf("%v", run.Counts)
			}
		})
	}
}
