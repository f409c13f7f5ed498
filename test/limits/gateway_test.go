package limits

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/time/rate"

	"github.com/scimproof/scimproof/internal/report/result"
)

func page(status int) *answer {
	return &answer{status: status, header: http.Header{"Content-Type": {"text/html"}}, body: "<html>Sign in</html>"}
}

func TestARunStopsWithOneDiagnosis(t *testing.T) {
	const at = 150
	for name, test := range map[string]struct {
		answer func() *answer
		said   string
	}{
		"Retry-After: 3600":         {func() *answer { return retryAfter(time.Hour) }, "asks for a wait of 1h0m0s"},
		"the server dies":           {func() *answer { return &answer{err: errors.New("connection refused")} }, "stopped answering"},
		"502":                       {func() *answer { return page(http.StatusBadGateway) }, "502 Bad Gateway"},
		"500 for everything":        {func() *answer { return refuse(http.StatusInternalServerError, "no database") }, "no database"},
		"the token ends with 401":   {func() *answer { return refuse(http.StatusUnauthorized, "expired") }, "does not accept the credentials"},
		"the token ends with 403":   {func() *answer { return refuse(http.StatusForbidden, "") }, "does not accept the credentials"},
		"the token ends with 400":   {func() *answer { return refuse(http.StatusBadRequest, "invalid_auth") }, "token has expired"},
		"the token ends with 404":   {func() *answer { return refuse(http.StatusNotFound, "") }, "token has expired"},
		"a sign-in page takes over": {func() *answer { return page(http.StatusOK) }, "HTML page"},
	} {
		on(t, name, func(t *testing.T, h *hosted) {
			h.gateway = from(at, test.answer)
			run := h.run()
			if h.expect(run, result.Inconclusive, test.said, "scimproof cleanup"); run.Requests > at+100 || time.Since(h.started) > time.Minute {
				t.Errorf("it went on for %d requests and %s", run.Requests-at, time.Since(h.started))
			}
			left := h.resources
			h.gateway = nil
			if account := h.cleanUp(); len(account.Removed) != left || h.resources+len(account.Left)+len(account.MayExist) > 0 {
				t.Errorf("of %d, cleanup left %d, and says %+v", left, h.resources, account)
			}
		})
	}
}

func TestATokenThatNoLongerWritesEndsTheRun(t *testing.T) {
	on(t, "", func(_ *testing.T, h *hosted) {
		h.gateway = func(r *request) *answer {
			if r.number > 150 && r.Method != http.MethodGet {
				return refuse(http.StatusForbidden, "")
			}
			return nil
		}
		h.expect(h.run(), result.Inconclusive, "403")
	})
}

func TestAShortOutageIsWaitedOut(t *testing.T) {
	for _, status := range []int{http.StatusBadGateway, http.StatusInternalServerError} {
		on(t, fmt.Sprint(status), func(_ *testing.T, h *hosted) {
			h.gateway = func(r *request) *answer {
				if r.at > time.Second && r.at < 6*time.Second {
					return page(status)
				}
				return nil
			}
			h.expectAllJudged(h.runAndReplay())
		})
	}
}

func TestAGatewaysStatusIsNoFinding(t *testing.T) {
	for _, status := range []int{http.StatusRequestTimeout, 524, http.StatusInternalServerError} {
		on(t, fmt.Sprint(status, " now and then"), func(_ *testing.T, h *hosted) {
			hit := map[string]bool{"": true, "discovery": true}
			h.gateway = func(r *request) *answer {
				if r.number%20 != 0 || hit[r.scenario()] {
					return nil
				}
				hit[r.scenario()] = true
				r.forward()
				return page(status)
			}
			h.expectAllJudged(h.run(), "passed only when they were repeated")
		})
		if status == http.StatusInternalServerError {
			continue
		}
		on(t, fmt.Sprint(status, " for every PATCH"), func(t *testing.T, h *hosted) {
			h.gateway = func(r *request) *answer {
				if r.Method == http.MethodPatch {
					return page(status)
				}
				return nil
			}
			if run := h.run(); run.Verdict != result.Inconclusive || run.Counts[result.Failed]+run.Counts[result.Warning]+h.resources > 0 {
				t.Errorf("%s: %v, and %d left", run.Verdict, run.Counts, h.resources)
			}
		})
	}
}

func TestARepeatedCrashAmongRequestsThatWorkIsAFinding(t *testing.T) {
	for _, line := range []string{"PATCH /Groups/", "POST /Groups"} {
		on(t, line, func(t *testing.T, h *hosted) {
			h.gateway = func(r *request) *answer {
				if strings.HasPrefix(r.line, line) && strings.Contains(r.body, "members") {
					return refuse(http.StatusInternalServerError, "")
				}
				return nil
			}
			if run := h.run(); run.Verdict != result.Nonconformant || run.Problem != nil || len(limited(run)) > 0 {
				t.Errorf("%s, %+v, not judged: %v", run.Verdict, run.Problem, limited(run))
			}
		})
	}
}

func TestRateLimitsInTheirUsualForms(t *testing.T) {
	quota := func(reset func(left time.Duration) string) func(time.Duration) *answer {
		return func(left time.Duration) *answer {
			return refuse(http.StatusTooManyRequests, "", "X-RateLimit-Remaining", "0", "X-RateLimit-Reset", reset(left))
		}
	}
	for name, refusal := range map[string]func(time.Duration) *answer{
		"Retry-After":           retryAfter,
		"reset in seconds":      quota(seconds),
		"reset in milliseconds": quota(func(left time.Duration) string { return fmt.Sprint(time.Now().Add(left).UnixMilli()) }),
		"a secondary rate limit": func(time.Duration) *answer {
			return refuse(http.StatusForbidden, "You have exceeded a secondary rate limit")
		},
	} {
		on(t, name, func(t *testing.T, h *hosted) {
			var first time.Duration
			limit := perMinute(100, refusal)
			h.gateway = func(r *request) *answer {
				a := limit(r)
				if a != nil && first == 0 {
					first = time.Since(h.started) + latency
				}
				return a
			}
			run := h.run()
			h.expectAllJudged(run)
			if during := h.sent(func(r *request) bool { return r.at > first && r.at < 59*time.Second }); first == 0 || during > 0 {
				t.Errorf("%d requests were sent during the wait from %s on", during, first)
			}
			if refused := h.sent(func(r *request) bool { return r.status == refusal(0).status }); refused > run.Requests/10 {
				t.Errorf("%d of %d requests were refused", refused, run.Requests)
			}
		})
	}
}

func TestALimitOnBadCredentialsSparesTheRun(t *testing.T) {
	withAuthentication := append([]string{"rfc.auth.*"}, sample...)
	for name, wait := range map[string]time.Duration{"for an hour": time.Hour, "for a minute at a time": time.Minute} {
		on(t, "throttled "+name, func(t *testing.T, h *hosted) {
			h.options.Selection.Only = withAuthentication
			h.gateway = func(r *request) *answer {
				if r.anonymous() {
					return retryAfter(wait)
				}
				return nil
			}
			run := h.runAndReplay()
			h.expect(run, result.Partial, "without the run's own credentials")
			if slices.ContainsFunc(limited(run), func(id string) bool { return !strings.HasPrefix(id, "rfc.auth.") }) || h.resources > 0 || time.Since(h.started) > 3*time.Minute {
				t.Errorf("after %s, %d are left; not judged: %v", time.Since(h.started), h.resources, limited(run))
			}
		})
	}
	on(t, "each 401 is two minutes late after three", func(t *testing.T, h *hosted) {
		h.options.Selection.Only = withAuthentication
		refusals := 0
		h.delay = func(r *request) time.Duration {
			if r.anonymous() {
				if refusals++; refusals > 3 {
					return 2 * time.Minute
				}
			}
			return 0
		}
		if h.expect(h.run(), result.Partial); h.resources > 0 || time.Since(h.started) > 10*time.Minute {
			t.Errorf("after %s, %d are left", time.Since(h.started), h.resources)
		}
	})
}

func TestAnInterruptedRunKeepsItsRows(t *testing.T) {
	on(t, "and cleans up", func(t *testing.T, h *hosted) {
		h.options.Selection.Only = nil
		h.gateway = both(perMinute(100, retryAfter), withSeats(25, refuse(http.StatusConflict, "")))
		ctx, cancel := context.WithTimeout(h.t.Context(), 4*time.Minute+10*time.Second)
		defer cancel()
		run := h.runUntil(ctx, nil)
		if h.expect(run, result.Inconclusive, "interrupted"); h.resources > 0 || run.Counts[result.Passed] < 50 || time.Since(h.started) > 6*time.Minute {
			t.Errorf("%v after %s, and %d are left", run.Counts, time.Since(h.started), h.resources)
		}
		for _, row := range run.Results {
			if row.Outcome == result.Passed && row.Rule == "" && row.Harm != result.Harms[0] {
				t.Errorf("%s, whose harm is %s, ran before the worst were done", row.ID, row.Harm)
			}
		}
	})
	on(t, "and says what is left if the clean-up is given up too", func(t *testing.T, h *hosted) {
		ctx, interrupt := context.WithCancel(t.Context())
		h.gateway = func(*request) *answer {
			if h.resources > 10 {
				interrupt()
			}
			return nil
		}
		if h.expect(h.runUntil(ctx, ctx), result.Inconclusive, "interrupted", "scimproof cleanup"); h.resources == 0 {
			t.Errorf("after %s, %d are left", time.Since(h.started), h.resources)
		}
	})
}

func TestABare503SlowsTheRunDown(t *testing.T) {
	on(t, "", func(_ *testing.T, h *hosted) {
		bucket := rate.NewLimiter(10, 5)
		h.gateway = func(*request) *answer {
			if bucket.Allow() {
				return nil
			}
			return page(http.StatusServiceUnavailable)
		}
		h.expectAllJudged(h.run())
	})
}

func TestTheEndOfAnHourlyQuotaIsKeptForTheCleanUp(t *testing.T) {
	on(t, "", func(t *testing.T, h *hosted) {
		left := 300
		h.gateway = func(r *request) *answer {
			a := refuse(http.StatusTooManyRequests, "")
			if left > 0 {
				a, left = r.forward(), left-1
			}
			a.header.Set("RateLimit", fmt.Sprintf(`"hour";r=%d;t=3000`, left))
			return a
		}
		if h.expect(h.run(), result.Inconclusive, "quota is nearly used up"); h.resources > 0 {
			t.Errorf("%d are left", h.resources)
		}
	})
}

func TestTheProbeLearnsNothingFromAMishap(t *testing.T) {
	on(t, "", func(t *testing.T, h *hosted) {
		h.options.Selection.Only = []string{"rfc.patch.replace-attribute"}
		creates := 0
		h.gateway = func(r *request) *answer {
			if r.Method == http.MethodPost {
				creates++
			}
			switch {
			case r.line == "GET /ServiceProviderConfig": // so that only the probe can show that PATCH works
				return refuse(http.StatusNotFound, "")
			case r.Method == http.MethodPost && creates == 1:
				return page(http.StatusBadGateway)
			}
			return nil
		}
		if run := h.runAndReplay(); run.Counts[result.Passed] != 1 {
			t.Errorf("%v: %+v", run.Counts, run.Problem)
		}
	})
}

func TestAListThatOneUserBreaksIsNoOutage(t *testing.T) {
	on(t, "", func(t *testing.T, h *hosted) {
		h.options.Selection.Only = []string{"rfc.list.*"}
		h.gateway = func(r *request) *answer {
			if r.line == "GET /Users" && !r.URL.Query().Has("filter") && h.users > 0 {
				return page(http.StatusBadGateway)
			}
			return nil
		}
		if run := h.run(); run.Problem != nil || h.resources > 0 || run.Counts[result.Error] == 0 {
			t.Errorf("%v, and %d left: %+v", run.Counts, h.resources, run.Problem)
		}
	})
}
