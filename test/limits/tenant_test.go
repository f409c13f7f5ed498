// Package limits runs scimproof against tenants with seats, quotas and gateways. The clock is
// synctest's and the transport is injected, so no time passes and no socket is opened.
package limits

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"io"
	"net/http"
	"net/http/httptest"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/tenant"
)

const (
	address = "https://scim.example.com/scim/v2"
	token   = "token-of-the-tenant"
	latency = 20 * time.Millisecond
)

// hosted is the built-in server behind a gateway.
type hosted struct {
	t       *testing.T
	options *config.Config
	backend http.Handler
	started time.Time
	// gateway may answer in place of the backend. It is called for one request at a time.
	gateway func(r *request) *answer
	// delay says how long the server takes before it works on a request, which it does even if the client has left.
	delay func(r *request) time.Duration

	pending sync.WaitGroup
	mu      sync.Mutex
	log     []*request
	// These are the backend's own counts, without the one user that it starts with.
	users, resources, mostUsers, mostResources, created int
}

type request struct {
	*http.Request
	host   *hosted
	body   string
	line   string
	number int
	at     time.Duration
	status int
}

type answer struct {
	status int
	header http.Header
	body   string
	err    error
}

func refuse(status int, detail string, header ...string) *answer {
	a := &answer{status: status, header: http.Header{"Content-Type": {client.MediaType}}}
	if detail != "" {
		a.body = fmt.Sprintf(`{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"%d","detail":%q}`, status, detail)
	}
	for i := 0; i < len(header); i += 2 {
		a.header.Set(header[i], header[i+1])
	}
	return a
}

// sample is a part of the suite with users, groups, refused creates and deletes.
var sample = []string{"rfc.delete.*", "rfc.create.duplicate-*", "rfc.create.user*", "rfc.patch.*member*"}

func slowed() bool {
	build, ok := debug.ReadBuildInfo()
	return testing.Short() || (ok && slices.Contains(build.Settings, debug.BuildSetting{Key: "-race", Value: "true"}))
}

// on runs a test on a clock of its own, against a server with these faults.
func on(t *testing.T, name string, test func(t *testing.T, h *hosted), faults ...string) {
	t.Helper()
	t.Run(name, func(t *testing.T) {
		if slowed() && crc32.ChecksumIEEE([]byte(t.Name()))%5 != 0 {
			t.Skip("the race detector and -short take a fifth of these tests")
		}
		t.Parallel()
		synctest.Test(t, func(t *testing.T) {
			backend, err := builtin.New(builtin.Options{Token: token, Faults: faults})
			if err != nil {
				t.Fatal(err)
			}
			c := config.New()
			c.URL, c.AllowWrites, c.StateDir, c.Seed, c.Selection.Only = address, true, t.TempDir(), 7, sample
			h := &hosted{t: t, options: c, backend: backend, started: time.Now()}
			defer h.pending.Wait()
			test(t, h)
		})
	})
}

func (h *hosted) RoundTrip(sent *http.Request) (*http.Response, error) {
	body, _ := io.ReadAll(sent.Body)
	r := &request{Request: sent, host: h, body: string(body), line: sent.Method + " " + strings.TrimPrefix(sent.URL.Path, "/scim/v2"), at: time.Since(h.started)}
	h.mu.Lock()
	h.log = append(h.log, r)
	r.number = len(h.log)
	wait := latency + time.Duration(r.number*7919%13)*time.Millisecond
	if h.delay != nil {
		wait += h.delay(r)
	}
	h.mu.Unlock()
	answered := make(chan *answer, 1)
	h.pending.Go(func() {
		time.Sleep(wait)
		a := h.answer(r)
		time.Sleep(latency)
		answered <- a
	})
	select {
	case a := <-answered:
		if a.err != nil {
			return nil, a.err
		}
		return &http.Response{StatusCode: a.status, Header: a.header, Body: io.NopCloser(strings.NewReader(a.body))}, nil
	case <-sent.Context().Done():
		return nil, sent.Context().Err()
	}
}

func (h *hosted) answer(r *request) (a *answer) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.gateway != nil {
		a = h.gateway(r)
	}
	if a == nil {
		a = r.forward()
	}
	r.status = a.status
	return a
}

func (r *request) forward() *answer {
	recorded, onward, h := httptest.NewRecorder(), r.Clone(context.Background()), r.host
	onward.Body, onward.TLS, onward.Host = io.NopCloser(strings.NewReader(r.body)), nil, r.URL.Host
	onward.Header.Set("X-Forwarded-Proto", "https")
	if h.backend.ServeHTTP(recorded, onward); r.Method != http.MethodGet && r.Method != http.MethodPatch {
		before := h.users
		h.users = h.count("/Users") - 1
		h.resources, h.created = h.users+h.count("/Groups"), h.created+max(h.users-before, 0)
		h.mostUsers, h.mostResources = max(h.mostUsers, h.users), max(h.mostResources, h.resources)
	}
	a := &answer{status: recorded.Code, header: http.Header{}, body: recorded.Body.String()}
	for name, values := range recorded.Header() {
		for _, value := range values {
			a.header.Add(name, value)
		}
	}
	return a
}

func (r *request) anonymous() bool { return r.Header.Get("Authorization") != "Bearer "+token }

func (r *request) scenario() string { return r.Header.Get(client.ScenarioHeader) }

// direct asks the backend behind scimproof's back.
func (h *hosted) direct(method, path, body string) (shown struct {
	ID           string
	TotalResults int
}) {
	r, recorded := httptest.NewRequest(method, address+path, strings.NewReader(body)), httptest.NewRecorder()
	r.Header = http.Header{"Authorization": {"Bearer " + token}, "Content-Type": {client.MediaType}}
	h.backend.ServeHTTP(recorded, r)
	if err := json.Unmarshal(recorded.Body.Bytes(), &shown); err != nil || recorded.Code >= 300 {
		h.t.Errorf("%s %s: %d %s", method, path, recorded.Code, recorded.Body)
	}
	return shown
}

func (h *hosted) count(endpoint string) int {
	return h.direct(http.MethodGet, endpoint+"?count=0", "").TotalResults
}

func (h *hosted) run() *result.Run { return h.runUntil(h.t.Context(), nil) }

func (h *hosted) runUntil(ctx, lasting context.Context) *result.Run {
	h.t.Helper()
	run, err := runner.Run(ctx, h.options, runner.Hooks{Transport: h, Token: token, Lasting: lasting})
	if err != nil {
		h.t.Fatal(err)
	}
	return run
}

// runAndReplay fails unless the replay gives the live run's rows.
func (h *hosted) runAndReplay() *result.Run {
	h.t.Helper()
	h.options.Record = h.t.TempDir()
	live, replay := h.run(), config.New()
	replay.Replay = h.options.Record
	again, err := runner.Run(h.t.Context(), replay, runner.Hooks{})
	if err != nil {
		h.t.Fatal(err, live.Problem)
	}
	for i, row := range live.Results {
		if other := again.Results[i]; other.ID != row.ID || other.Outcome != row.Outcome || other.Message != row.Message {
			h.t.Fatalf("%s is %s (%s), and in the replay %s is %s (%s)", row.ID, row.Outcome, row.Message, other.ID, other.Outcome, other.Message)
		}
	}
	return live
}

func (h *hosted) cleanUp() tenant.Account {
	h.t.Helper()
	base, _ := client.ParseBase(address)
	account, err := tenant.CleanUp(h.t.Context(), base, client.NewNetwork(base, client.Options{Transport: h, Auth: client.Auth{Token: token}}), h.options.StateDir)
	if err != nil {
		h.t.Fatal(err)
	}
	return account
}

// sent counts the requests for which is holds.
func (h *hosted) sent(is func(*request) bool) (count int) {
	h.mu.Lock()
	defer h.mu.Unlock()
	for _, r := range h.log {
		if is(r) {
			count++
		}
	}
	return count
}

// expect holds a run to a verdict without a finding or an error, and its account to what the server has.
func (h *hosted) expect(run *result.Run, verdict result.Verdict, said ...string) {
	h.t.Helper()
	for i := range run.Results {
		if row := &run.Results[i]; row.Finding() || row.Outcome == result.Error || row.Outcome == result.Blocked {
			h.t.Errorf("%s is %s: %s", row.ID, row.Outcome, row.Message)
			break
		}
	}
	problem := cmp.Or(run.Problem, &result.Problem{})
	text := strings.Join(append([]string{problem.Message, problem.Remedy}, run.Notes...), " ")
	if run.Verdict != verdict || (run.Problem != nil) != (verdict == result.Inconclusive) {
		h.t.Errorf("the verdict is %s, want %s: %s", run.Verdict, verdict, text)
	}
	for _, part := range said {
		if !strings.Contains(text, part) {
			h.t.Errorf("the run does not say %q: %s", part, text)
		}
	}
	h.expectTrueAccount(run)
}

func (h *hosted) expectTrueAccount(run *result.Run) {
	h.t.Helper()
	h.pending.Wait()
	if left := len(run.Leftovers); h.resources < left || h.resources > left+len(run.MayExist) || h.resources > 48 {
		h.t.Errorf("the server holds %d; the run reports %d left and %d that may exist: %.600q %.600q", h.resources, left, len(run.MayExist), run.Leftovers, run.MayExist)
	}
}

// limited counts the rows that a limit kept from being judged.
func limited(run *result.Run) (ids []string) {
	for i := range run.Results {
		if run.Results[i].Skip == result.Limited {
			ids = append(ids, run.Results[i].ID)
		}
	}
	return ids
}

// expectAllJudged is for a run of the sample, which is partial only for its selection.
func (h *hosted) expectAllJudged(run *result.Run, said ...string) {
	h.t.Helper()
	if h.expect(run, result.Partial, said...); len(limited(run)) > 0 || h.resources > 0 {
		h.t.Errorf("%d resources are left, and these were not judged: %v", h.resources, limited(run))
	}
}

// withSeats refuses a user beyond so many.
func withSeats(seats int, refusal *answer) func(*request) *answer {
	return func(r *request) *answer {
		if r.line == "POST /Users" && r.host.users >= seats {
			return &answer{refusal.status, refusal.header.Clone(), refusal.body, nil}
		}
		return nil
	}
}

// perMinute admits so many requests in each minute, and refuses the rest with what refusal makes of the time left.
func perMinute(quota int, refusal func(left time.Duration) *answer) func(*request) *answer {
	const window = time.Minute
	var current time.Duration
	used := 0
	return func(r *request) *answer {
		now := time.Since(r.host.started)
		if now.Truncate(window) != current {
			current, used = now.Truncate(window), 0
		}
		if used++; used <= quota {
			return nil
		}
		return refusal(current + window - now)
	}
}

func seconds(d time.Duration) string { return fmt.Sprint(int((d + time.Second - 1) / time.Second)) }

func retryAfter(left time.Duration) *answer {
	return refuse(http.StatusTooManyRequests, "", "Retry-After", seconds(left))
}

// from answers every request from this one on.
func from(number int, with func() *answer) func(*request) *answer {
	return func(r *request) *answer {
		if r.number < number {
			return nil
		}
		return with()
	}
}

func both(first, second func(*request) *answer) func(*request) *answer {
	return func(r *request) *answer {
		if a := first(r); a != nil {
			return a
		}
		return second(r)
	}
}
