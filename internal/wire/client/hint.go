package client

import (
	"cmp"
	"net/http"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// hint is what an answer says about a rate limit.
type hint struct {
	// refused is set if the request was turned away for now.
	refused bool
	// wait counts only if stated. Without refused, it lasts until a used-up quota is reset.
	wait   time.Duration
	stated bool
	// backoff is the first wait if none is stated.
	backoff time.Duration
	quota   quota
}

// quota is how many requests are left until a reset.
type quota struct {
	left  int
	reset time.Duration
	known bool
}

var (
	links        = regexp.MustCompile(`https?:[^\s"]+`)
	saysSlowDown = regexp.MustCompile(`(?i)rate.?limit|too many requests|throttl|abuse detection|request.?limit.?exceeded`)
	// GitHub asks for a minute's wait after these.
	saysSecondary = regexp.MustCompile(`(?i)secondary rate limit|abuse detection`)
	saysFull      = regexp.MustCompile(`(?i)\bseats?\b|\blicen[cs]es?\b|\b(user|member|account|group)s? (limit|quota)|\b(maximum|max|limit) (number )?(of )?(\d+ )?(users|members|accounts|groups)`)
)

// SaysFull reports a refusal whose own words are about seats.
func SaysFull(e *exchange.Exchange) bool {
	return e.Status == http.StatusPaymentRequired || (e.Status >= 400 && saysFull.MatchString(words(e)))
}

// words is as much of an answer as holds its message.
func words(e *exchange.Exchange) string {
	return links.ReplaceAllString(e.ResponseBody[:min(len(e.ResponseBody), 2000)], "")
}

func hintIn(e *exchange.Exchange) hint {
	header, now := e.ResponseHeader, time.Now()
	// Dates are measured on the server's clock, which may differ from ours.
	if date, err := http.ParseTime(header.Get("Date")); err == nil {
		now = date
	}
	h := hint{backoff: time.Second}
	asked, wasAsked := retryAfter(header, now)
	h.quota = quotaIn(header, now, e.Status == http.StatusTooManyRequests)
	h.wait, h.stated = h.quota.reset, h.quota.known && h.quota.left == 0
	switch {
	case e.Status < 400:
		return h
	case e.Status == http.StatusTooManyRequests:
		h.refused = wasAsked || h.stated || !SaysFull(e)
	case e.Status == http.StatusServiceUnavailable:
		h.refused = wasAsked || saysSlowDown.MatchString(words(e))
	case e.Status == http.StatusForbidden:
		h.refused = wasAsked || h.stated || saysSlowDown.MatchString(words(e))
	case e.Status == http.StatusBadRequest, e.Status == 420: // as some gateways say it
		h.refused = saysSlowDown.MatchString(words(e)) && !SaysFull(e)
	}
	if h.refused && wasAsked {
		h.wait, h.stated = asked, true
	}
	if h.refused && saysSecondary.MatchString(words(e)) {
		h.backoff = time.Minute
	}
	return h
}

// pause is how long to wait after a request's refusals so far in a row.
func (h hint) pause(earlier int) time.Duration {
	if h.stated {
		// A reset that was rounded down to the second may not have come yet.
		return max(h.wait, min(time.Duration(earlier)*250*time.Millisecond, time.Second))
	}
	return min(h.backoff<<min(earlier, 5), 30*h.backoff)
}

func retryAfter(header http.Header, now time.Time) (time.Duration, bool) {
	for _, name := range []string{"Retry-After-Ms", "X-Ms-Retry-After-Ms"} {
		if value := header.Get(name); value != "" {
			return waitUntil(value+"ms", now)
		}
	}
	return waitUntil(header.Get("Retry-After"), now)
}

// combinedQuota reads the IETF drafts' forms: remaining=0, reset=30 and "policy";r=0;t=30.
var combinedQuota = regexp.MustCompile(`\b(?:remaining|r)=(\d+)\s*[,;].*?\b(?:reset|t)=([\d.]+)`)

// quotaIn returns the tightest quota that the headers state. After a 429, a reset
// without a count is that of a quota that is used up.
func quotaIn(header http.Header, now time.Time, refused bool) (tightest quota) {
	consider := func(remaining, reset string) {
		if reset == "" {
			return
		} else if remaining == "" && refused {
			remaining = "0"
		}
		left, err := strconv.ParseFloat(strings.TrimSpace(remaining), 64)
		wait, ok := waitUntil(reset, now)
		if next := (quota{int(min(max(left, 0), 1e9)), wait, true}); err == nil && ok && (!tightest.known || next.left < tightest.left) {
			tightest = next
		}
	}
	for _, value := range header.Values("Ratelimit") {
		for _, found := range combinedQuota.FindAllStringSubmatch(value, -1) {
			consider(found[1], found[2])
		}
	}
	for _, prefix := range []string{"X-Ratelimit-", "X-Rate-Limit-", "Ratelimit-"} {
		consider(header.Get(prefix+"Remaining"), cmp.Or(header.Get(prefix+"Reset-After"), header.Get(prefix+"Reset")))
	}
	return tightest
}

// waitUntil reads a moment in any usual form: seconds from now, Unix time in seconds
// or milliseconds, a duration such as 1m30s, or a date.
func waitUntil(value string, now time.Time) (time.Duration, bool) {
	const year = 365 * 24 * 3600
	if number, err := strconv.ParseFloat(strings.TrimSpace(value), 64); err == nil && number >= 0 {
		if number > 1e11 {
			number /= 1000
		}
		if number > 10*year {
			number -= float64(now.UnixMilli()) / 1000
		}
		return time.Duration(min(max(number, 0), year) * float64(time.Second)).Round(time.Millisecond), true
	}
	if duration, err := time.ParseDuration(value); err == nil {
		return max(duration, 0), true
	}
	date, err := http.ParseTime(value)
	if err != nil {
		date, err = time.Parse(time.RFC3339, value)
	}
	return max(date.Sub(now), 0), err == nil
}
