package limits

import (
	"math"
	"net/http"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
)

func (h *hosted) plan() *runner.Cost {
	h.t.Helper()
	cost, err := runner.Estimate(h.t.Context(), h.options, false)
	if err != nil {
		h.t.Fatal(err)
	}
	return cost
}

func TestThePlanIsTrue(t *testing.T) {
	near := func(planned, actual float64) bool { return math.Abs(planned-actual) <= actual/50 }
	on(t, "", func(t *testing.T, h *hosted) {
		h.options.Rate = 100.0 / 60
		cost, started := h.plan(), time.Now()
		run := h.run()
		if took := time.Since(started); !near(float64(cost.Requests), float64(run.Requests)) || !near(cost.Time.Seconds(), took.Seconds()) || cost.Users != h.created || h.mostUsers > cost.Seats {
			t.Errorf("planned %+v; it took %d requests, %s, %d users and %d seats", *cost, run.Requests, took, h.created, h.mostUsers)
		}
		if early := h.sent(func(r *request) bool { return r.at < time.Minute }); early != 100 {
			t.Errorf("%d requests in the first minute", early)
		}
		h.options.Rate, h.options.Seats = 0, cost.FewestSeats
		h.expectAllJudged(h.run())

		h.options.Seats = 2
		if cost, run := h.plan(), h.run(); cost.LeftOut == 0 || cost.LeftOut != len(limited(run)) {
			t.Errorf("the plan leaves out %d, and the run %v", cost.LeftOut, limited(run))
		}
	})
}

func TestConsentIsAskedWithThePlansFigures(t *testing.T) {
	on(t, "", func(t *testing.T, h *hosted) {
		h.options.AllowWrites, h.options.Rate = false, 1000.0/3600
		_, err := runner.Run(t.Context(), h.options, runner.Hooks{Transport: h, Token: token})
		if plan := h.plan().String(); err == nil || !strings.Contains(err.Error(), plan) || !strings.Contains(plan, "At 1000 requests an hour") || len(h.log) > 0 {
			t.Errorf("after %d requests: %v; the plan: %s", len(h.log), err, plan)
		}
	})
}

func TestAQuickRunFitsATrialTenant(t *testing.T) {
	for name, test := range map[string]struct {
		rate    float64
		refusal func(time.Duration) *answer
	}{
		"told of the rate":       {100.0 / 60, retryAfter},
		"with Retry-After":       {0, retryAfter},
		"with a 429 and no hint": {0, func(time.Duration) *answer { return refuse(http.StatusTooManyRequests, "") }},
	} {
		on(t, name, func(t *testing.T, h *hosted) {
			h.options.Quick, h.options.Profiles, h.options.Selection.Only, h.options.Rate = true, []string{"rfc", "entra", "okta"}, nil, test.rate
			h.gateway = both(perMinute(100, test.refusal), withSeats(25, refuse(http.StatusConflict, "")))
			run := h.run()
			took, served := time.Since(h.started), h.sent(func(r *request) bool { return r.status != http.StatusTooManyRequests })
			t.Logf("%d requests, %d of them served, in %s, with %d resources at once", run.Requests, served, took.Round(time.Second), h.mostResources)
			if h.expectAllJudged(run); run.Requests > 340 || took > 5*time.Minute || h.mostResources > 10 {
				t.Error("that is over 340 requests, five minutes or 10 resources")
			}
		})
	}
}

func TestATenantWithShortGroupNamesIsJudged(t *testing.T) {
	long := regexp.MustCompile(`"displayName":\s*"[^"]{41,}"`)
	on(t, "", func(t *testing.T, h *hosted) {
		h.options.Selection.Only = []string{"rfc.*group*", "rfc.*member*"}
		h.gateway = func(r *request) *answer {
			if strings.Contains(r.line, "/Groups") && long.MatchString(r.body) {
				return refuse(http.StatusBadRequest, "displayName is too long")
			}
			return nil
		}
		run := h.run()
		if h.expect(run, result.Partial); h.sent(func(r *request) bool { return r.status == http.StatusBadRequest && long.MatchString(r.body) }) == 0 {
			t.Error("no scenario sent a long name")
		}
	})
}

func TestATenantThatWantsItsOwnDomainNamesTheFlag(t *testing.T) {
	on(t, "", func(t *testing.T, h *hosted) {
		h.gateway = func(r *request) *answer {
			if r.line == "POST /Users" && !strings.Contains(r.body, "@corp.test") {
				return refuse(http.StatusBadRequest, "userName is not in a verified domain")
			}
			return nil
		}
		if run := h.run(); run.Verdict != result.Inconclusive || run.Problem == nil || !strings.Contains(run.Problem.Remedy, "--domain") {
			t.Errorf("%s: %+v", run.Verdict, run.Problem)
		}
		h.options.Domain = "corp.test"
		h.expectAllJudged(h.run())
	})
}
