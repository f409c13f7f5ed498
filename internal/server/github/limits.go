package github

import (
	"cmp"
	"fmt"
	"math"
	"net/http"
	"slices"
	"strconv"
	"time"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// Limits say how much a GitHub simulator takes. Zero stands for what the surface's own page
// documents, which is mostly no limit, and a negative number for none.
type Limits struct {
	Users int
	// Members is how many may be added to any one group.
	Members      int
	Requests     int
	AuditQueries int
	// Secondary limits writes as GitHub limits requests that create content.
	Secondary bool
	// AnonymousSpent turns away every request without a valid token, as on an address that many share.
	AnonymousSpent bool
	// Invitations counts the new users of a day, and Seats the users at any one time.
	Invitations, Seats int
	// Window stands for an hour, which it is if it is zero. A minute and a day are scaled with it.
	Window time.Duration
}

// GitHub's figures for its whole REST API.
const (
	writesAMinute   = 80
	writesAnHour    = 500
	anonymousAnHour = 60
)

// A quota is something that is limited within a sliding window.
type quota struct {
	what   string
	limit  int
	period time.Duration
	// refusal makes the answer; wait is how long it takes until there is room.
	refusal func(q *quota, wait time.Duration) error
	spent   map[string][]time.Time // by the id of a group, or under ""
}

type limiter struct {
	Limits
	// counts says which requests are limited; nil means all.
	counts hook.Condition

	users, members, requests, auditQueries, invitations *quota
	writes                                              []*quota
}

func (l *limiter) configure(given Limits) {
	hour := cmp.Or(given.Window, time.Hour)
	of := func(what string, limit int, period time.Duration, refusal func(*quota, time.Duration) error) *quota {
		return &quota{what, limit, period, refusal, map[string][]time.Time{}}
	}
	l.users = of("new users", cmp.Or(given.Users, l.Users), hour, tooManyRequests)
	l.members = of("new members of one group", cmp.Or(given.Members, l.Members), hour, tooManyRequests)
	l.requests = of("requests", given.Requests, hour, tooManyRequests)
	l.auditQueries = of("audit log queries", cmp.Or(given.AuditQueries, l.AuditQueries), hour, tooManyRequests)
	l.invitations = of("invitations", given.Invitations, 24*hour, tooManyRequests)
	if given.Secondary {
		l.writes = []*quota{of("writes", writesAMinute, hour/60, secondaryLimit), of("writes", writesAnHour, hour, secondaryLimit)}
	}
	l.Limits, l.Window = given, hour
}

func tooManyRequests(q *quota, wait time.Duration) error {
	return server.Refuse(http.StatusTooManyRequests, "", "the rate limit is %s", q).With("Retry-After", strconv.Itoa(int(math.Ceil(wait.Seconds()))))
}

// secondaryLimit is the least helpful answer that GitHub's pages allow: no 429, and no time.
func secondaryLimit(q *quota, _ time.Duration) error {
	return server.Refuse(http.StatusForbidden, "", "You have exceeded a secondary rate limit of %s. Please wait before you try again.", q)
}

func (l *limiter) anonymousRefusal() error {
	return server.Refuse(http.StatusForbidden, "", "API rate limit exceeded for this address. Authenticated requests get a higher rate limit.").
		With("X-RateLimit-Limit", strconv.Itoa(anonymousAnHour)).With("X-RateLimit-Remaining", "0").
		With("X-RateLimit-Reset", strconv.FormatInt(time.Now().Add(l.Window).Unix(), 10))
}

func (q *quota) String() string {
	period := map[time.Duration]string{time.Minute: "a minute", time.Hour: "an hour", 24 * time.Hour: "a day"}[q.period]
	return fmt.Sprintf("%d %s %s", q.limit, q.what, cmp.Or(period, "in "+q.period.String()))
}

func (l *limiter) describe() []string {
	var lines []string
	for _, q := range []*quota{l.users, l.members, l.requests, l.auditQueries, l.invitations} {
		if q.limit > 0 {
			lines = append(lines, fmt.Sprint("Answers 429 beyond ", q))
		}
	}
	for _, q := range l.writes {
		lines = append(lines, fmt.Sprint("Answers 403, without Retry-After, beyond ", q))
	}
	if l.Seats > 0 {
		lines = append(lines, fmt.Sprintf("Answers 403 to a new user beyond %d seats", l.Seats))
	}
	if l.AnonymousSpent {
		lines = append(lines, "Answers 403 to a request without a valid token, as if the anonymous quota were spent")
	}
	return lines
}

// check refuses an amount for which the last window leaves no room.
func (q *quota) check(key string, amount int) error {
	if q.limit <= 0 || amount == 0 {
		return nil
	}
	now := time.Now()
	q.spent[key] = slices.DeleteFunc(q.spent[key], func(at time.Time) bool { return now.Sub(at) >= q.period })
	switch excess := len(q.spent[key]) + amount - q.limit; {
	case excess <= 0:
		return nil
	case amount > q.limit:
		return q.refusal(q, q.period)
	default:
		return q.refusal(q, q.spent[key][excess-1].Add(q.period).Sub(now))
	}
}

func (q *quota) spend(key string, amount int) {
	if q.limit > 0 && amount > 0 {
		q.spent[key] = append(q.spent[key], slices.Repeat([]time.Time{time.Now()}, amount)...)
	}
}

// within does something if every quota has room for it, and counts it only if it succeeds.
func within(key string, amount int, do func() error, quotas ...*quota) error {
	for _, q := range quotas {
		if err := q.check(key, amount); err != nil {
			return err
		}
	}
	if err := do(); err != nil {
		return err
	}
	for _, q := range quotas {
		q.spend(key, amount)
	}
	return nil
}

// admit counts one request, whatever becomes of it.
func admit(quotas ...*quota) error { return within("", 1, func() error { return nil }, quotas...) }

func (l *limiter) admitRequest(c *server.Call) error {
	var quotas []*quota
	if l.counts == nil || l.counts(c) {
		quotas = append(quotas, l.requests)
	}
	if !reads(c) {
		quotas = append(quotas, l.writes...)
	}
	return admit(quotas...)
}

// admitUser runs create if there is a seat, an invitation and room in the hour for one more user.
func (l *limiter) admitUser(c *server.Call, create func() error) error {
	if l.Seats > 0 && len(c.Store.ByKind[c.Kind]) >= l.Seats {
		return server.Refuse(http.StatusForbidden, "", "all %d seats are taken; a new user needs a licence", l.Seats)
	}
	return within("", 1, create, l.users, l.invitations)
}
