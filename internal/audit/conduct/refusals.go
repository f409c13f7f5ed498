package conduct

import (
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/audit/ledger"
)

// leeway allows for timers and for times that a recorder rounds.
const leeway = 100 * time.Millisecond

// maxRefusals bounds the refusals that wait for a second attempt, the latest first.
const maxRefusals = 200

// refusals are the requests that met a passing obstacle, and have not been taken up again.
type refusals struct {
	open []*refusal
	// patient is set once the client has taken one up, and last is its latest request.
	patient bool
	last    *request
}

type refusal struct {
	*request
	wait time.Duration
	// trial is the one that the refusal belongs to, or "".
	trial string
}

func refusalOf(r *request) *refusal {
	trial := map[int]string{http.StatusTooManyRequests: rateLimit, http.StatusServiceUnavailable: passing503, http.StatusGatewayTimeout: lostAnswer}[r.Status]
	if trial == "" {
		return nil
	}
	refused := &refusal{request: r, wait: retryAfter(r)}
	if r.under(trial) {
		refused.trial = trial
	} else if refused.wait <= 0 {
		return nil
	}
	return refused
}

// retryAfter returns the shortest wait that the header can mean.
func retryAfter(r *request) time.Duration {
	header := strings.TrimSpace(r.ResponseHeader.Get("Retry-After"))
	if seconds, err := strconv.ParseUint(header, 10, 31); err == nil {
		return time.Duration(seconds) * time.Second
	}
	if until, err := http.ParseTime(header); err == nil && !r.Date().IsZero() {
		return until.Sub(r.Date()) - time.Second
	}
	return 0
}

func (c *client) afterRefusals(r *request) {
	c.last = r
	first := true
	c.open = slices.DeleteFunc(c.open, func(refused *refusal) bool {
		if !r.follows(refused.Entry) || !r.takesUp(refused.request) {
			return false
		}
		if first { // the later ones may be other workers', with the same request
			first = !c.checkWait(r, refused)
		}
		if c.patient = true; refused.trial != "" {
			c.Checked(retries)
		}
		return true
	})
	if refused := refusalOf(r); refused != nil {
		c.open = append(c.open[max(len(c.open)+1-maxRefusals, 0):], refused)
		c.Met(refused.trial)
	}
}

// checkWait judges the same request only: another may come from a worker that has not been refused yet.
func (c *client) checkWait(r *request, refused *refusal) (judged bool) {
	if refused.wait <= 0 || r.Start.IsZero() || refused.End.IsZero() || r.Method != refused.Method || r.URL != refused.URL || r.RequestBody != refused.RequestBody {
		return false
	}
	waited := max(r.Start.Sub(refused.End), 0)
	if c.Checked(waits); waited < refused.wait-leeway {
		c.report(waits, "", r.Entry, refused.Entry, "the %d asked for a wait of %s, and the same request came again after %s",
			refused.Status, refused.wait, waited.Round(10*time.Millisecond))
	}
	return true
}

// takesUp reports whether r does what a refused request was meant to do, in its way or another.
func (r *request) takesUp(refused *request) bool {
	switch {
	case r.endpoint != refused.endpoint:
		return false
	case refused.Reads():
		// Without a trial, only the same request matters.
		return r.Reads() && (len(r.trials) > 0 || r.URL == refused.URL)
	case refused.creates():
		name := nameOf(refused.sent())
		return (r.creates() && nameOf(r.sent()) == name) || slices.ContainsFunc(r.shown(), func(shown any) bool { return nameOf(shown) == name })
	case r.id != refused.id || r.Reads():
		return false
	case r.Method == http.MethodDelete || refused.Method == http.MethodDelete:
		return r.Method == http.MethodDelete || r.write.Deactivates()
	}
	for id := range refused.write.Members {
		if _, named := r.write.Members[id]; named {
			return true
		}
	}
	return r.Method == http.MethodPut || r.RequestBody == refused.RequestBody || r.write.OnlyMembers ||
		slices.ContainsFunc(refused.write.Claims, func(claim ledger.Claim) bool { return r.write.Touches(strings.ToLower(claim.Path)) })
}

func (c *client) closeRefusals() {
	for _, refused := range c.open {
		// A client that has shown that it tries again may have been stopped while it waited.
		if refused.trial == "" || (c.patient && refused.request == c.last && refused.trial != lostAnswer) {
			continue
		}
		c.Checked(retries)
		if refused.trial == lostAnswer {
			c.report(retries, refused.trial, refused.Entry, nil, "the answer to this create was lost, and the client neither looked the resource up nor sent it again")
		} else {
			c.report(retries, refused.trial, refused.Entry, nil, "%s %s was answered with %d, and was never sent again", refused.Method, refused.Path, refused.Status)
		}
	}
}
