// Package tenant stands between scenarios and a live server that may hold real
// people. It lets writes reach only what the run created, hides everyone else
// behind pseudonyms, and removes what the run made. Its own requests are no
// evidence, so they are neither judged nor recorded.
package tenant

import (
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// Options describes the run to its Tenant.
type Options struct {
	// Marker is the text that every name and made-up id of the run contains.
	Marker string
	// Header goes with the tenant's own requests.
	Header   http.Header
	ReadOnly bool
	// Settle is how long a write may take to show in reads.
	Settle time.Duration
	// StateDir holds the journal and the hourly budget; "" keeps neither.
	StateDir string
	// UsersPerHour is the server's documented limit on creates, or 0.
	UsersPerHour int
	// Fictional is set if no one on the server is real, so pseudonyms may repeat across runs.
	Fictional bool
}

// Tenant is one live server during one run.
type Tenant struct {
	options    Options
	base       *client.Base
	network    *client.Network
	pseudonyms *privacy.Pseudonyms
	journal    *journal
	budget     *budget
	gate       gate
	// parsing admits one large answer at a time, and kept counts their bytes.
	parsing chan struct{}
	kept    atomic.Int64

	mu sync.Mutex
	// ids holds every id that a create returned, and whether a read confirmed it.
	ids map[string]bool
	// literals are names without the marker, which a team's own scenario sent.
	literals  map[string]bool
	leftovers []string
	// unremoved resources get a second try when the run ends.
	unremoved []*resource
}

// New prepares a tenant. It sends nothing.
func New(base *client.Base, network *client.Network, options Options) *Tenant {
	t := &Tenant{
		options: options, base: base, network: network,
		parsing: make(chan struct{}, 1), ids: map[string]bool{}, literals: map[string]bool{},
		journal: newJournal(options.StateDir, base, options),
	}
	if !base.Loopback() { // a simulator has limits of its own, which its user chose
		t.budget = newBudget(options.StateDir, base, options.UsersPerHour)
	}
	t.gate.changed = sync.NewCond(&t.gate.mu)
	t.pseudonyms = privacy.NewPseudonyms(func(text string) bool {
		_, claimed := t.claimed(text)
		return claimed || t.marked(text)
	})
	if options.Fictional {
		t.pseudonyms.Fix()
	}
	return t
}

// Close tries once more to remove what is left, and returns what remains.
func (t *Tenant) Close(ctx context.Context) []string {
	ctx = context.WithoutCancel(ctx)
	scope := t.Scope(false)
	for _, r := range t.unremoved {
		if err := scope.remove(ctx, r); err != nil {
			t.leftovers = append(t.leftovers, fmt.Sprintf("%s: %v", r, err))
		}
	}
	t.unremoved = nil
	t.journal.close(len(t.leftovers) == 0)
	t.network.Close()
	slices.Sort(t.leftovers)
	return t.leftovers
}

// Sent counts the requests so far.
func (t *Tenant) Sent() int { return t.network.Sent() }

// Refused reports that the credentials stopped working.
func (t *Tenant) Refused() bool { return t.network.Refused() }

func (t *Tenant) marked(text string) bool {
	return strings.Contains(strings.ToLower(text), t.options.Marker)
}

func (t *Tenant) claimed(id string) (confirmed, claimed bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	confirmed, claimed = t.ids[id]
	return confirmed, claimed
}

// bearsMarker reports whether a resource's own values are the run's. Values that
// describe other resources do not count: a real group may list one of our users.
func (t *Tenant) bearsMarker(value any) bool {
	switch value := value.(type) {
	case string:
		return t.marked(value)
	case []any:
		return slices.ContainsFunc(value, t.bearsMarker)
	case scimjson.Object:
		for name, inner := range value {
			if !refersToOthers(name) && t.bearsMarker(inner) {
				return true
			}
		}
	}
	return false
}

func refersToOthers(attribute string) bool {
	return strings.EqualFold(attribute, "members") || strings.EqualFold(attribute, "groups") || strings.EqualFold(attribute, "manager")
}

// ask sends one of the tenant's own requests.
func (t *Tenant) ask(ctx context.Context, method, path, query string) *exchange.Exchange {
	e, err := t.base.Prepare(client.Request{Method: method, Path: path, Query: query, Header: t.options.Header})
	if err != nil {
		return &exchange.Exchange{Error: err.Error()}
	}
	t.network.Send(ctx, e)
	return e
}

func outcomeOf(e *exchange.Exchange) string {
	if e.Error != "" {
		return fmt.Sprintf("%s failed: %s", e.Method, e.Error)
	}
	return fmt.Sprintf("%s was answered with %d", e.Method, e.Status)
}

// gate keeps writes and quiet scenarios apart. Any number of either may pass together.
type gate struct {
	mu      sync.Mutex
	changed *sync.Cond
	// inside counts writes if positive, and quiet scenarios if negative.
	inside int
}

const (
	asWriter = 1
	asQuiet  = -1
)

func (g *gate) enter(as int) {
	g.mu.Lock()
	defer g.mu.Unlock()
	for g.inside*as < 0 {
		g.changed.Wait()
	}
	g.inside += as
}

func (g *gate) leave(as int) {
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.inside -= as; g.inside == 0 {
		g.changed.Broadcast()
	}
}
