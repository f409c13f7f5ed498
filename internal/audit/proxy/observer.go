package proxy

import (
	"net/http"
	"sync"
	"time"

	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/privacy"
)

// Watch says what becomes of the copies.
type Watch struct {
	// MaxBody bounds the copy of a body. A larger one passes, and is not kept.
	MaxBody      int64
	Pseudonymise bool
	// Ended gets each exchange before the client has the end of its answer, one at
	// a time. No exchange that ends later began before horizon.
	Ended func(e *traffic.Entry, horizon time.Time)
}

// observer times, numbers and redacts exchanges.
type observer struct {
	Watch
	started time.Time
	running sync.WaitGroup

	// flights has a lock of its own, so that no request waits for another's audit.
	flightsMu sync.Mutex
	flights   map[*flight]bool

	mu         sync.Mutex
	redactor   *traffic.Redactor
	pseudonyms *privacy.Pseudonyms
	bases      traffic.Bases
	count      int
}

func newObserver(watch Watch) *observer {
	o := &observer{Watch: watch, started: time.Now(), flights: map[*flight]bool{}, redactor: traffic.NewRedactor()}
	if watch.Pseudonymise {
		o.pseudonyms = privacy.ForEveryone()
	}
	return o
}

// Wait returns once every exchange has ended. The listener must be closed first.
func (o *observer) Wait() { o.running.Wait() }

// now never goes backwards, whatever is done to the system's clock.
func (o *observer) now() time.Time { return o.started.Add(time.Since(o.started)).Round(0).UTC() }

func (o *observer) begin(r *http.Request, address string) *flight {
	o.running.Add(1)
	f := &flight{observer: o, entry: &traffic.Entry{AllHeaders: true}}
	f.entry.Exchange = &exchange.Exchange{Method: r.Method, URL: address, RequestHeader: r.Header.Clone()}
	f.request = &tap{ReadCloser: r.Body, limit: o.MaxBody, length: r.ContentLength}
	r.Body = f.request
	o.flightsMu.Lock()
	defer o.flightsMu.Unlock()
	f.entry.Start, o.flights[f] = o.now(), true
	return f
}

// land takes a flight out, and returns when the earliest of the others began.
func (o *observer) land(f *flight) time.Time {
	o.flightsMu.Lock()
	defer o.flightsMu.Unlock()
	delete(o.flights, f)
	horizon := o.now().Add(time.Nanosecond)
	for other := range o.flights {
		if other.entry.Start.Before(horizon) {
			horizon = other.entry.Start
		}
	}
	return horizon
}

func (o *observer) report(f *flight) {
	o.mu.Lock()
	defer o.mu.Unlock()
	e, horizon := f.entry, o.land(f)
	o.count++
	e.Number = o.count
	e.Inflate()
	o.redactor.Redact(e)
	if o.bases.Locate(e); o.pseudonyms != nil {
		e.Pseudonymise(o.pseudonyms)
	}
	f.reason = e.Error
	o.Ended(e, horizon)
}
