// Package tenant stands between scenarios and a live server that may hold real
// people. It lets writes reach only what the run created, hides everyone else
// behind pseudonyms, and removes what the run made. Its own requests are no
// evidence, so they are neither judged nor recorded.
package tenant

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/singleflight"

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
	// Seats is how many users the run may hold, and Room how many resources its scenarios
	// may while they run side by side. MaxLeft that cannot be removed stop it. 0 is no limit.
	Seats, Room, MaxLeft int
	// Quick is set for a run that creates so few users that they may all stay, inactive.
	Quick bool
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
	seating    seating
	health     health
	confirming singleflight.Group
	// confirmsSingly is set once confirmTogether has failed.
	confirmsSingly atomic.Bool
	// parsing admits one large answer at a time, and kept counts their bytes.
	parsing chan struct{}
	kept    atomic.Int64
	// controls numbers the control creates; writes and users count what scenarios sent and made.
	controls, writes, users atomic.Int64
	// deactivated counts the users that a DELETE has only made inactive.
	deactivated atomic.Int64

	// stuckTurn guards stuck, the resources that could not be removed so far.
	stuckTurn chan struct{}
	stuck     []*resource

	mu sync.Mutex
	// ids holds every id that a create returned, and whether a read confirmed it.
	ids map[string]bool
	// literals are names without the marker, which a team's own scenario sent.
	literals map[string]bool
	// all holds the resources of the scenarios that have ended.
	all []*resource
	// plain and deletions are by endpoint.
	plain     map[string]*plainCreate
	deletions map[string]deletions
	// fullAnswers holds the signatures with which the tenant refused a control create.
	fullAnswers map[string]bool
	notes       []string
	// astray holds the mishaps after which a scenario passed.
	astray []string
}

// New prepares a tenant. It sends nothing.
func New(base *client.Base, network *client.Network, options Options) *Tenant {
	t := &Tenant{
		options: options, base: base, network: network, journal: newJournal(options.StateDir, base, options),
		seating: seating{room: options.Room, seats: options.Seats, slow: network.Slow, tallies: map[string]*tally{}},
		health:  health{turn: make(chan struct{}, 1), worked: map[sort]moment{}},
		parsing: make(chan struct{}, 1), stuckTurn: make(chan struct{}, 1), ids: map[string]bool{}, literals: map[string]bool{},
		plain: map[string]*plainCreate{}, deletions: map[string]deletions{}, fullAnswers: map[string]bool{},
	}
	if !base.Loopback() { // a simulator has limits of its own, which its user chose
		t.budget = newBudget(options.StateDir, base, options.UsersPerHour)
	}
	network.Control = func(ctx context.Context) { t.checkHealth(ctx, t.health.now()) }
	t.gate.changed, t.seating.changed = sync.NewCond(&t.gate.mu), sync.NewCond(&t.seating.mu)
	t.pseudonyms = privacy.NewPseudonyms(func(text string) bool { return t.claimed(text) || t.marked(text) })
	if options.Fictional {
		t.pseudonyms.Fix()
	}
	return t
}

// Usage is what a run has asked of a tenant.
type Usage struct {
	// Requests includes the Writes and the clean-up. Users is how many were created.
	Requests, Writes, Users int
	// Seats is the most users that were held at once.
	Seats int
}

// Usage counts the run so far.
func (t *Tenant) Usage() Usage {
	now := t.seating.now("/Users")
	return Usage{t.network.Sent(), int(t.writes.Load()), int(t.users.Load()), now[0].most}
}

// Slow reports that requests wait for a rate limit.
func (t *Tenant) Slow() bool { return t.network.Slow() }

// Stopped returns why the run cannot go on, or nil.
func (t *Tenant) Stopped() *client.Halt { return t.network.Stopped() }

// Notes tell of the limits that the run has met and worked around.
func (t *Tenant) Notes() []string {
	if t.Stopped() != nil {
		return nil // what looked like a limit may have been the start of that
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	notes := slices.Clone(t.notes)
	if len(t.astray) > 0 {
		notes = append(notes, fmt.Sprintf("Scenarios that passed only when they were repeated after a request went wrong: %d. The first time, %s.", len(t.astray), t.astray[0]))
	}
	return notes
}

func (t *Tenant) noteAstray(outcome string) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.astray = append(t.astray, outcome)
}

func (t *Tenant) note(text string) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.notes = append(t.notes, text)
}

func (t *Tenant) marked(text string) bool {
	return strings.Contains(strings.ToLower(text), t.options.Marker)
}

// claimed reports an id that a create returned.
func (t *Tenant) claimed(id string) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	_, claimed := t.ids[id]
	return claimed
}

// confirmed reports an id that a read has shown to be the run's.
func (t *Tenant) confirmed(id string) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.ids[id]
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

// prepare makes one of the tenant's own requests.
func (t *Tenant) prepare(request client.Request) *exchange.Exchange {
	if request.Header == nil {
		request.Header = t.options.Header
	}
	e, err := t.base.Prepare(request)
	if err != nil {
		return &exchange.Exchange{Method: request.Method, Error: err.Error()}
	}
	return e
}

// ask sends one.
func (t *Tenant) ask(ctx context.Context, method, path, query string) *exchange.Exchange {
	e := t.prepare(client.Request{Method: method, Path: path, Query: query})
	if e.Error == "" {
		t.deliver(ctx, e, nil)
	}
	return e
}

func outcomeOf(e *exchange.Exchange) string { return e.Method + " " + fate(e) }

// fate is what became of a request. Of the server's words it leaves out those that may name a person.
func fate(e *exchange.Exchange) string {
	switch {
	case e.Error != "":
		return "failed: " + e.Error
	case e.Succeeded() && !wentWell(e):
		return fmt.Sprintf("was answered with %d and an HTML page", e.Status)
	case e.Succeeded() || detailOf(e.Body()) == "":
		return fmt.Sprint("was answered with ", e.Status)
	}
	return fmt.Sprintf("was answered with %d %q", e.Status, scimjson.Brief(address.ReplaceAllString(detailOf(e.Body()), "…"), 200))
}

var address = regexp.MustCompile(`\S+@\S+`)

func detailOf(body any) string {
	return cmp.Or(scimjson.String(body, "detail"), scimjson.String(body, "message"), scimjson.String(body, "error"))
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
