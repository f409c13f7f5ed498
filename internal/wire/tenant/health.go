package tenant

import (
	"context"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/wire/client"
)

const (
	// oddStreak is how many requests in a row may fail before a control request is sent.
	oddStreak = 12
	// patience is how long a server may be away, and patienceWithCredentials refuse them.
	patience                = 15 * time.Second
	patienceWithCredentials = time.Second
)

// moment orders the events of a run.
type moment int64

// health tells a server that refuses one request from one that refuses all: because it is
// gone, because a gateway stands in its way, or because the credentials have ended.
type health struct {
	// turn is held during a control request, and no other request starts meanwhile.
	turn chan struct{}

	mu    sync.Mutex
	clock moment
	// control is the first list of users that worked, and lookup the first with a filter. One
	// resource that a server cannot show breaks the first, and leaves the second alone.
	control, lookup *client.Request
	// worked holds when the latest request of a sort that went well was sent.
	worked map[sort]moment
	// outage is when the server last refused the control request.
	outage moment
	streak int
}

// sort is a class of requests with the run's own credentials.
type sort string

const (
	anyRequest sort = "any"
	anyWrite   sort = "write"
	anyDelete  sort = "delete"
)

func createsAt(endpoint string) sort { return sort("create " + strings.ToLower(endpoint)) }

// wentWell leaves out a 200 that is a gateway's sign-in page.
func wentWell(e *exchange.Exchange) bool {
	return e.Succeeded() && !strings.HasPrefix(strings.TrimSpace(e.ResponseBody), "<")
}

func ownCredentials(e *exchange.Exchange) bool {
	return e.Credentials == exchange.Configured && e.RequestHeader.Get("Authorization") == ""
}

func denied(status int) bool {
	return status == http.StatusUnauthorized || status == http.StatusForbidden
}

func (h *health) now() moment {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.clock++
	return h.clock
}

// lastWorked returns when the latest request of this sort that went well was sent, or 0.
func (h *health) lastWorked(s sort) moment {
	h.mu.Lock()
	defer h.mu.Unlock()
	return h.worked[s]
}

func (h *health) workedSince(s sort, since moment) bool { return h.lastWorked(s) > since }

func (h *health) outageSince(since moment) bool {
	h.mu.Lock()
	defer h.mu.Unlock()
	return h.outage > since
}

// note learns from an answer, and reports a long run of failures.
func (h *health) note(e *exchange.Exchange, sent moment) (streak bool) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if !wentWell(e) {
		h.streak++
		return h.streak >= oddStreak
	}
	endpoint, id := e.Target()
	if h.streak = 0; e.Method == http.MethodGet && endpoint == "/Users" && id == "" {
		if h.control == nil {
			h.control = &client.Request{Method: e.Method, Path: e.Path, Query: e.Query}
		} else if h.lookup == nil && e.Parameter("filter") != "" {
			h.lookup = &client.Request{Method: e.Method, Path: e.Path, Query: e.Query}
		}
	}
	// A server may describe itself to anyone, and a cache may answer for it.
	for s, is := range map[sort]bool{anyRequest: !exchange.Describes(endpoint), anyWrite: !e.Reads(), anyDelete: e.Method == http.MethodDelete, createsAt(endpoint): e.Creates()} {
		if is {
			h.worked[s] = max(h.worked[s], sent)
		}
	}
	return false
}

// deliver sends a request, and looks after the server if the answer calls for that.
func (t *Tenant) deliver(ctx context.Context, e *exchange.Exchange, applied func() bool) (client.Trouble, moment) {
	t.health.turn <- struct{}{}
	<-t.health.turn
	sent := t.health.now()
	trouble := t.network.Deliver(ctx, e, applied)
	answered := t.health.now()
	if !e.Reads() && trouble != client.Withheld {
		t.writes.Add(1)
	}
	if ownCredentials(e) && trouble != client.Withheld && (t.health.note(e, sent) || trouble != client.Answered || denied(e.Status)) {
		t.checkHealth(ctx, answered)
	}
	return trouble, answered
}

// checkHealth makes sure that the server has worked since a moment. It waits
// out a short outage, and stops the run after a longer one.
func (t *Tenant) checkHealth(ctx context.Context, since moment) {
	h := &t.health
	h.turn <- struct{}{}
	defer func() { <-h.turn }()
	h.mu.Lock()
	control, lookup := h.control, h.lookup
	h.mu.Unlock()
	if control == nil || h.workedSince(anyRequest, since) {
		return
	}
	started := time.Now()
	for pause := time.Second; ctx.Err() == nil; pause *= 2 {
		e, sent := t.prepare(*control), h.now()
		trouble := t.network.Deliver(ctx, e, nil)
		if h.note(e, sent); wentWell(e) || ctx.Err() != nil {
			return
		}
		if lookup != nil && (e.Dropped() || e.Status == http.StatusInternalServerError || trouble == client.Gateway) {
			second := t.prepare(*lookup)
			t.network.Send(ctx, second)
			if h.note(second, sent); wentWell(second) {
				return
			}
		}
		h.mu.Lock()
		h.outage = h.clock
		h.mu.Unlock()
		limit := patience
		if denied(e.Status) {
			limit = patienceWithCredentials
			t.network.Renew()
		}
		if trouble == client.Withheld || time.Since(started) >= min(limit, t.network.MaxWait) {
			t.network.Stop(t.diagnose(e))
			return
		}
		t.network.Announce(fmt.Sprintf("waiting for the server: %s %s", e.Line(), fate(e)))
		_ = client.Sleep(ctx, pause) // the loop ends with ctx
	}
}

func (t *Tenant) diagnose(control *exchange.Exchange) client.Halt {
	evidence := fmt.Sprintf("%s, which worked at the start, %s", control.Line(), fate(control))
	switch {
	case denied(control.Status):
		return client.Halt{Message: "they stopped working during the run; " + evidence, Credentials: true}
	case control.Error == "" && control.Status < http.StatusInternalServerError:
		return client.Halt{
			Message: fmt.Sprintf("%s has begun to refuse every request: %s.", t.base.Root(), evidence),
			Remedy:  "Check whether the token has expired, the tenant is suspended, or a gateway has blocked this machine.",
		}
	}
	return client.Halt{
		Message: fmt.Sprintf("%s stopped answering during the run: %s.", t.base.Root(), evidence),
		Remedy:  "See the log of the server and its gateway. If the load was too much for it, run again with a lower --parallel or --rate.",
	}
}
