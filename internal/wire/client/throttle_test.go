package client

import (
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/time/rate"

	"github.com/scimproof/scimproof/internal/scim/exchange"
)

func TestParseRate(t *testing.T) {
	for text, want := range map[string]float64{
		"5": 5, "0": 0, "2.5/s": 2.5, "120/m": 2, "120 / Min": 2, "7200/h": 2, "30/10s": 3,
		"": -1, "fast": -1, "-1": -1, "NaN": -1, "Inf": -1, "5/": -1, "/m": -1, "5/0s": -1, "5/week": -1, "1e-30": -1,
	} {
		if got, err := ParseRate(text); (err != nil) != (want < 0) || (err == nil && got.PerSecond() != want) {
			t.Errorf("%q gives %v, %v", text, got, err)
		}
	}
}

func TestHints(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const none = -1
		soon := time.Now().Add(30 * time.Second)
		for _, test := range []struct {
			status       int
			header, body string
			seconds      float64
		}{
			{429, "Retry-After: 1.5", "", 1.5},
			{429, "Retry-After: " + soon.UTC().Format(time.RFC3339), "", 30},
			{429, fmt.Sprint("Retry-After: ", soon.Unix()), "", 30},
			{429, "Retry-After: soon", "", 1},
			{429, "X-Ms-Retry-After-Ms: 250", "", 0.25},
			{429, "X-RateLimit-Reset: 30", "", 30},
			{429, fmt.Sprint("X-Rate-Limit-Remaining: 0|X-Rate-Limit-Reset: ", soon.Unix()), "", 30},
			{429, fmt.Sprint("X-RateLimit-Remaining: 0|X-RateLimit-Reset: ", soon.UnixMilli()), "", 30},
			{429, "X-RateLimit-Remaining: 0|X-RateLimit-Reset: 1m30s", "", 90},
			{429, "X-RateLimit-Remaining: 0|X-RateLimit-Reset-After: 4|X-RateLimit-Reset: 99", "", 4},
			{429, "X-RateLimit-Remaining: 900|X-RateLimit-Reset: 3000", "", 1},
			{429, "RateLimit-Remaining: 0|RateLimit-Reset: 12", "", 12},
			{429, "RateLimit: limit=100, remaining=0, reset=12", "", 12},
			{429, `RateLimit: "day";r=900;t=50000, "minute";r=0;t=12`, "", 12},
			{429, "", `{"detail":"No seats are left"}`, none},
			{403, "X-RateLimit-Remaining: 4000|X-RateLimit-Reset: 3000", `{"message":"You have exceeded a secondary rate limit."}`, 60},
			{403, "X-RateLimit-Remaining: 4000|X-RateLimit-Reset: 3000", `{"message":"Forbidden","documentation_url":"https://example.com/rate-limits"}`, none},
			{400, "", `{"errorCode":"REQUEST_LIMIT_EXCEEDED"}`, 1},
			{413, "", `{"detail":"The request limit is 1000 operations"}`, none},
			{404, "Retry-After: 5", "", none},
		} {
			e := &exchange.Exchange{Status: test.status, ResponseHeader: http.Header{}, ResponseBody: test.body}
			for line := range strings.SplitSeq(test.header, "|") {
				name, value, _ := strings.Cut(line, ": ")
				e.ResponseHeader.Set(name, value)
			}
			if h := hintIn(e); h.refused != (test.seconds != none) || (h.refused && h.pause(0).Seconds() != test.seconds) {
				t.Errorf("%+v gives %+v", test, h)
			}
		}
	})
}

// crowd sends 1,000 requests from 20 workers to a server that refuses those that admit does not let in.
func crowd(t *testing.T, admit func(number int) bool) (refused int, took time.Duration) {
	t.Helper()
	var mu sync.Mutex
	number, started := 0, time.Now()
	send := connect(t, Options{}, func(w http.ResponseWriter, _ *http.Request) {
		mu.Lock()
		if number++; !admit(number) {
			refused++
			w.Header().Set("Retry-After", "1")
			w.WriteHeader(http.StatusTooManyRequests)
		}
		mu.Unlock()
		time.Sleep(10 * time.Millisecond)
	})
	var workers sync.WaitGroup
	for range 20 {
		workers.Go(func() {
			for range 50 {
				if e := send(getUsers); !e.Succeeded() {
					t.Error(e.Error)
				}
			}
		})
	}
	workers.Wait()
	return refused, time.Since(started)
}

func TestThePaceFollowsATightLimit(t *testing.T) {
	for _, perSecond := range []int{1, 5, 50} {
		synctest.Test(t, func(t *testing.T) {
			bucket := rate.NewLimiter(rate.Limit(perSecond), perSecond)
			refused, took := crowd(t, func(int) bool { return bucket.Allow() })
			if least := time.Duration(1000/perSecond) * time.Second; refused > 100 || took > least*3/2 {
				t.Errorf("at %d a second, %d were refused, and it took %s", perSecond, refused, took)
			}
		})
	}
}

func TestRefusalsThatNoPaceAvoidsDoNotSlowTheRest(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		if refused, took := crowd(t, func(number int) bool { return number%10 != 0 }); took > time.Duration(refused)*1300*time.Millisecond {
			t.Errorf("%d waits of a second took %s", refused, took)
		}
	})
}

func TestWritesKeepToDocumentedWindowsAndReadsPassThem(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var at []float64
		started, windows := time.Now(), Windows{{1, time.Second}, {3, time.Hour}}
		send := connect(t, Options{Writes: windows}, func(http.ResponseWriter, *http.Request) { at = append(at, time.Since(started).Seconds()) })
		for range 4 {
			send(Request{Method: http.MethodPost, Path: "/Users"})
			send(getUsers)
		}
		if diff := cmp.Diff([]float64{0, 0, 1, 1, 2, 2, 3600, 3600}, at); diff != "" || windows.Time(4) != time.Hour {
			t.Error(diff, windows.Time(4))
		}
	})
}
