// Package scenario holds the state of one running scenario: its resources, its
// variables and its traffic. The steps act on it.
package scenario

import (
	"context"
	"errors"
	"maps"
	"net/http"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/naming"
)

// World is one scenario's view of the target.
type World struct {
	*subject.Subject
	// Tag starts every name of the scenario.
	Tag string
	// Instant is set where time need not pass: in a replay, and for the built-in server.
	Instant bool
	// Parallel is how many set-up requests may be under way at once.
	Parallel int

	// WholeFixture is set if resources start from the fixture whatever the probe saw of it.
	WholeFixture bool
	// UsesPlain is set if the scenario speaks of ${plain}, which its users must then have.
	UsesPlain bool
	// Spelt holds the attributes that the scenario names itself, so that ${plain} must be another.
	Spelt []string
	// NeverLooksBack is set if no step asks how a resource stood before a write, which spares a read.
	NeverLooksBack bool
	// SharesReads is set if a step may judge the read that the step before it has just made.
	SharesReads bool
	// ExpectsRefusal reports whether the steps from this index on take the last request for invalid.
	ExpectsRefusal func(step int) bool
	// Disclaimer says how the server denies something that the scenario relies on.
	Disclaimer string
	// Series is nil unless the scenario runs in turn with others.
	Series *Series

	// SetUp is true while Given steps run.
	SetUp bool
	// Next holds what earlier steps added to the next request under test.
	Next client.Request
	// Last is the request under test, and Pages all of them if a step paged.
	Last  *exchange.Exchange
	Pages []*exchange.Exchange
	// Repeat sends the request under test again. It is nil after a write.
	Repeat func() error

	Exchanges []*exchange.Exchange
	// Passed counts the steps that held, and Stop says why the next one did not.
	Passed int
	Stop   *Stop

	ctx        context.Context
	id         string
	header     http.Header
	sender     exchange.Sender
	resources  []*Resource
	crowds     map[string][]*Resource
	remembered map[string]any
	stepStart  int
	latestRead stepRead
	// requests holds what each exchange was prepared from.
	requests map[*exchange.Exchange]client.Request
	excuses  []subject.Excuse
}

// New starts a scenario whose requests go to sender until ctx ends.
func New(ctx context.Context, t *subject.Subject, id string, sender exchange.Sender) *World {
	header := t.Profile.Header()
	header.Set(client.ScenarioHeader, id)
	return &World{
		Subject: t, Tag: naming.Tag(t.Marker, id), Parallel: 1,
		ctx: ctx, id: id, header: header, sender: sender, crowds: map[string][]*Resource{}, remembered: map[string]any{},
		requests: map[*exchange.Exchange]client.Request{},
	}
}

type contextKey struct{}

// Into returns a context from which the steps can take the world.
func (w *World) Into(ctx context.Context) context.Context {
	return context.WithValue(ctx, contextKey{}, w)
}

// From returns the world of the running scenario, or nil.
func From(ctx context.Context) *World {
	w, _ := ctx.Value(contextKey{}).(*World)
	return w
}

// Send makes a request that supports the test, such as a read-back. It fails
// only if no answer came.
func (w *World) Send(request client.Request) (*exchange.Exchange, error) {
	sent, err := w.SendAll([]client.Request{request}, 1)
	if err != nil {
		return nil, err
	}
	return sent[0], nil
}

// SendAll makes requests side by side, and logs them in the order given.
func (w *World) SendAll(requests []client.Request, parallel int) ([]*exchange.Exchange, error) {
	prepared := make([]*exchange.Exchange, len(requests))
	for i, request := range requests {
		var err error
		if prepared[i], err = w.prepare(request); err != nil {
			return nil, err
		}
		w.requests[prepared[i]] = request
	}
	if len(prepared) == 1 {
		w.sender.Send(w.ctx, prepared[0])
	} else {
		var group errgroup.Group
		group.SetLimit(parallel)
		for _, e := range prepared {
			group.Go(func() error {
				w.sender.Send(w.ctx, e)
				return nil
			})
		}
		_ = group.Wait() // failures are in the exchanges
	}
	var err error
	for _, e := range prepared {
		w.Exchanges = append(w.Exchanges, e)
		if e.Unredacted = nil; e.Error != "" && err == nil {
			err = &Stop{Outcome: result.Error, Message: e.Error, About: e}
		}
	}
	return prepared, err
}

func (w *World) prepare(request client.Request) (*exchange.Exchange, error) {
	header := w.header
	if len(request.Header) > 0 {
		header = maps.Clone(header)
		maps.Copy(header, request.Header)
		header.Set(client.ScenarioHeader, w.id)
	}
	request.Header = header
	e, err := w.Base.Prepare(request)
	switch {
	case errors.Is(err, client.ErrOtherOrigin):
		return nil, Unsupported("%v", err)
	case err != nil:
		return nil, err
	case w.ReadOnly && !e.Reads():
		return nil, Skip(result.ReadOnly, "it changes data, and the run is read-only")
	}
	return e, nil
}

// Modified returns request with what earlier steps added, which is then used up.
func (w *World) Modified(request client.Request) client.Request {
	request.Query = client.JoinQuery(request.Query, w.Next.Query)
	request.Header, request.Credentials = w.Next.Header, w.Next.Credentials
	w.Next = client.Request{}
	return request
}

// Act makes the request under test. In set-up it must succeed.
func (w *World) Act(request client.Request) error {
	request = w.Modified(request)
	send := func() (err error) {
		if w.Pages, err = w.SendAll([]client.Request{request}, 1); len(w.Pages) > 0 {
			w.Last = w.Pages[0]
		}
		return err
	}
	if err := send(); err != nil {
		return err
	}
	if w.Repeat = nil; w.Last.Reads() {
		w.Repeat = send
	}
	if w.SetUp {
		return ExpectSuccess(w.Last)
	}
	return nil
}

// SetHeader adds a header to the next request under test; "" leaves it out.
func (w *World) SetHeader(name, value string) {
	if w.Next.Header == nil {
		w.Next.Header = http.Header{}
	}
	w.Next.Header.Set(name, value)
}

// Pause lets time pass on a live server.
func (w *World) Pause(duration time.Duration) error {
	if w.Instant {
		return nil
	}
	return client.Sleep(w.ctx, duration)
}

// Eventually repeats a check that fails, for up to limit. The number of attempts
// follows from limit and not from the clock, so a replay makes the same ones.
func (w *World) Eventually(limit time.Duration, check func(again bool) error) error {
	err := check(false)
	for pause := 50 * time.Millisecond; limit > 0 && IsFailure(err); pause = min(2*pause, 2*time.Second) {
		if err := w.Pause(min(pause, limit)); err != nil {
			return err
		}
		limit -= pause
		w.stepStart = len(w.Exchanges)
		err = check(true)
	}
	return err
}
