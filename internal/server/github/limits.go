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

// Limits say how much a GitHub simulator takes within Window before it answers 429.
// Zero stands for what GitHub documents for the surface, and a negative number for no limit.
type Limits struct {
	Users int
	// Members is how many may be added to any one group.
	Members      int
	Requests     int
	AuditQueries int
	// Window is an hour if it is zero.
	Window time.Duration
}

// A quota is something that is limited, in the words of its 429.
type quota string

const (
	newUsers     quota = "new users"
	newMembers   quota = "new members of one group"
	scimRequests quota = "requests"
	auditQueries quota = "audit log queries"
)

type quotaKey struct {
	quota quota
	group string
}

type limiter struct {
	Limits
	// counts says which requests are limited; nil means all.
	counts hook.Condition
	spent  map[quotaKey][]time.Time
}

func (l *limiter) configure(given Limits) {
	l.Limits = Limits{
		cmp.Or(given.Users, l.Users), cmp.Or(given.Members, l.Members), cmp.Or(given.Requests, l.Requests),
		cmp.Or(given.AuditQueries, l.AuditQueries), cmp.Or(given.Window, time.Hour),
	}
	l.spent = map[quotaKey][]time.Time{}
}

func (l *limiter) of(q quota) int {
	return map[quota]int{newUsers: l.Users, newMembers: l.Members, scimRequests: l.Requests, auditQueries: l.AuditQueries}[q]
}

func (l *limiter) phrase(q quota) string {
	period := "an hour"
	if l.Window != time.Hour {
		period = "in " + l.Window.String()
	}
	return fmt.Sprintf("%d %s %s", l.of(q), q, period)
}

func (l *limiter) describe() []string {
	var lines []string
	for _, q := range []quota{newUsers, newMembers, scimRequests, auditQueries} {
		if l.of(q) > 0 {
			lines = append(lines, "Answers 429 beyond "+l.phrase(q))
		}
	}
	return lines
}

// check refuses an amount for which the last window leaves no room, and says when there will be.
func (l *limiter) check(key quotaKey, amount int) error {
	limit, now := l.of(key.quota), time.Now()
	if limit <= 0 || amount == 0 {
		return nil
	}
	l.spent[key] = slices.DeleteFunc(l.spent[key], func(at time.Time) bool { return now.Sub(at) >= l.Window })
	excess := len(l.spent[key]) + amount - limit
	if excess <= 0 {
		return nil
	}
	wait, advice := l.Window, "; send fewer at a time"
	if amount <= limit {
		wait, advice = l.spent[key][excess-1].Add(l.Window).Sub(now), ""
	}
	return server.Refuse(http.StatusTooManyRequests, "", "the rate limit is %s%s", l.phrase(key.quota), advice).
		With("Retry-After", strconv.Itoa(int(math.Ceil(wait.Seconds()))))
}

func (l *limiter) spend(key quotaKey, amount int) {
	if l.of(key.quota) > 0 && amount > 0 {
		l.spent[key] = append(l.spent[key], slices.Repeat([]time.Time{time.Now()}, amount)...)
	}
}

// within runs a write if there is room for it, and counts it only if it succeeds.
func (l *limiter) within(q quota, group string, amount int, write func() (*server.Resource, error)) (*server.Resource, error) {
	key := quotaKey{q, group}
	if err := l.check(key, amount); err != nil {
		return nil, err
	}
	r, err := write()
	if err == nil {
		l.spend(key, amount)
	}
	return r, err
}

func (l *limiter) admit(q quota) error {
	err := l.check(quotaKey{quota: q}, 1)
	if err == nil {
		l.spend(quotaKey{quota: q}, 1)
	}
	return err
}

func (l *limiter) admitRequest(c *server.Call) error {
	if l.counts != nil && !l.counts(c) {
		return nil
	}
	return l.admit(scimRequests)
}
