package limits

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/time/rate"

	"github.com/scimproof/scimproof/internal/report/result"
)

// randomTenant combines limits of any kind, on a server without a fault.
func randomTenant(h *hosted, random *rand.Rand) (gateway func(*request) *answer, described string) {
	status := func(among ...int) int { return among[random.IntN(len(among))] }
	seats, full := 3+random.IntN(25), refuse(status(400, 402, 403, 409, 422, 500), []string{"", "Upgrade to continue", "No seats are left"}[random.IntN(3)])
	gateway, described = withSeats(seats, full), fmt.Sprintf("%d seats, then %d %s", seats, full.status, full.body)
	add := func(next func(*request) *answer, format string, args ...any) {
		gateway, described = both(next, gateway), described+"; "+fmt.Sprintf(format, args...)
	}
	switch quota := 20 + random.IntN(200); random.IntN(3) {
	case 0:
		add(perMinute(quota, retryAfter), "%d a minute", quota)
	case 1:
		bucket, refusal := rate.NewLimiter(rate.Limit(quota/10), 1+random.IntN(20)), status(429, 503)
		add(func(*request) *answer {
			if bucket.Allow() {
				return nil
			}
			return page(refusal)
		}, "%d a second, then %d", quota/10, refusal)
	}
	switch at, refusal := 20+random.IntN(300), status(400, 401, 403, 404, 500, 502, 504); random.IntN(3) {
	case 0:
		add(from(at, func() *answer { return refuse(refusal, "") }), "%d from request %d on", refusal, at)
	case 1:
		var began time.Time
		refusal = max(refusal, http.StatusInternalServerError) // a passing 4xx cannot be told from a fault
		add(from(at, func() *answer {
			if began.IsZero() {
				began = time.Now()
			}
			if time.Since(began) > 5*time.Second {
				return nil
			}
			return page(refusal)
		}), "%d for 5 s from request %d on", refusal, at)
	}
	if random.IntN(2) == 0 {
		h.options.Quick, h.options.Profiles, h.options.Selection.Only = true, []string{"rfc", "entra", "okta"}, nil
		described += "; quick"
	}
	return gateway, described
}

// SCIMPROOF_TENANTS=300 tries more.
func TestNoTenantsLimitsGiveAFinding(t *testing.T) {
	tenants, _ := strconv.Atoi(os.Getenv("SCIMPROOF_TENANTS"))
	for seed := range max(tenants, 4) {
		on(t, fmt.Sprint(seed), func(t *testing.T, h *hosted) {
			var described string
			h.gateway, described = randomTenant(h, rand.New(rand.NewPCG(uint64(seed), 0)))
			run := h.run()
			h.expectTrueAccount(run)
			for _, row := range run.Results {
				if row.Finding() || row.Outcome == result.Blocked {
					t.Errorf("%s is %s: %s", row.ID, row.Outcome, row.Message)
					break
				}
			}
			if lasting := strings.Contains(described, "from request") && !strings.Contains(described, "for 5 s"); run.Problem != nil && !lasting && !strings.Contains(run.Problem.Message, "before the run") {
				t.Errorf("the run stopped: %s", run.Problem.Message)
			}
			if t.Failed() {
				t.Log(described)
			}
		})
	}
}
