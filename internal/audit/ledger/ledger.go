// Package ledger finds what no single exchange shows: a write that a read
// contradicts, a query with the wrong results, a deleted resource that returns, a
// duplicate that was accepted. Package model says what is right; the ledger keeps
// track of order, and speaks only where the traffic leaves no other explanation.
package ledger

import (
	"container/list"
	"net/http"
	"slices"
	"time"

	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// The rules.
const (
	WriteKept         = "write-kept"
	StaysDeleted      = "stays-deleted"
	UniqueUserName    = "unique-username"
	FilterMatches     = "filter-matches"
	FilterFinds       = "filter-finds"
	SortOrder         = "sort-order"
	UsersBeforeGroups = "users-before-groups"
)

const (
	// budget bounds what is remembered, in bytes. The least recently used goes first.
	budget = 24 << 20
	// maxSpared bounds the deletions that are kept beyond it, since a return may come late.
	maxSpared = 10_000
	maxKinds  = 50
	// maxInFlight bounds the exchanges that wait for their end.
	maxInFlight = 2000
	// undisturbed is how long nobody outside the traffic is taken to have acted,
	// where meta cannot tell.
	undisturbed = 10 * time.Minute
)

// Finding is one fault, shown by two exchanges or by one.
type Finding struct {
	Rule, Key, Message string
	// At shows the fault. Earlier, which may be nil, is what it contradicts.
	At      *traffic.Entry
	Earlier *Witness
	// Path is the attribute of a write that was not kept, in lower case.
	Path string
	// Mild makes it a warning, whatever the rule's level.
	Mild bool
}

// Options configure a Ledger.
type Options struct {
	Dialect Dialect
	// Settle is how long a write may take to show.
	Settle time.Duration
	// Server returns what the server at a base URL has declared.
	Server func(base string) *discovery.Server
	// Checked is told of each exchange that was subject to a rule.
	Checked func(rule string, e *traffic.Entry)
	Found   func(Finding)
}

// Ledger follows one stretch of traffic. It is not safe for concurrent use.
type Ledger struct {
	Options
	// Forgotten counts the resources that were dropped to stay in the budget.
	Forgotten int
	// Overwhelmed is set once too many exchanges overlap; the ledger then stops.
	Overwhelmed bool

	scopes map[string]*scope
	recent list.List
	size   int
	// spared counts the deleted resources that are kept outside recent.
	spared   int
	inFlight []*flight
	// clock counts beginnings and ends.
	clock uint64
}

// scope is one base URL.
type scope struct {
	resources map[string]*resource
	// holders maps a userName in lower case to the user last seen with it.
	holders map[string]*resource
	// Writes that may reach any resource, such as Bulk, start a new generation.
	activity
	generation int
	// creating counts creates in flight, and vagueCreate is when one ended without an id.
	creating    int
	vagueCreate uint64
	// showsMembers is set once a read has returned a group's members.
	showsMembers bool
	// unlinked is when a resource was last deleted or suspended.
	unlinked uint64
	// kinds are made from declared, by endpoint.
	declared *discovery.Server
	kinds    map[string]*model.Kind
}

// activity tells whether something was written while an exchange was under way.
type activity struct {
	writing int
	touched uint64
	// unsure is for good: a write without an answer may land at any later time.
	unsure bool
}

func (a *activity) quietSince(tick uint64) bool {
	return a.writing == 0 && a.touched <= tick && !a.unsure
}

// flight is an exchange between its beginning and its end.
type flight struct {
	*traffic.Entry
	scope        *scope
	endpoint, id string
	began        uint64
	creates      bool
	// target is what a write acts on, and alone says that no other was under way.
	target *activity
	alone  bool
	// checked keeps a list from counting once for each resource.
	checked []string
}

// Witness is a write, reduced to what a report needs.
type Witness struct {
	Number int

	method, url, path, body, mediaType, caller string
	status                                     int
	end                                        time.Time
	tick                                       uint64
}

// Exchange returns the write without its answer's body, and with the start of its own.
func (w *Witness) Exchange() *exchange.Exchange {
	e := &exchange.Exchange{Method: w.method, URL: w.url, Path: w.path, RequestBody: w.body, Status: w.status}
	if w.mediaType != "" {
		e.RequestHeader = http.Header{"Content-Type": {w.mediaType}}
	}
	return e
}

const longestWitness = 8 << 10

// WitnessOf keeps of an entry what a finding needs.
func WitnessOf(e *traffic.Entry) *Witness {
	return &Witness{
		Number: e.Number, method: e.Method, url: e.URL, path: e.Path, body: scimjson.Brief(e.RequestBody, longestWitness),
		mediaType: e.RequestHeader.Get("Content-Type"), caller: e.Caller, status: e.Status, end: e.End,
	}
}

func (l *Ledger) witness(f *flight) *Witness {
	w := WitnessOf(f.Entry)
	w.tick = l.clock
	return w
}

// New returns an empty ledger.
func New(options Options) *Ledger { return &Ledger{Options: options, scopes: map[string]*scope{}} }

// Add takes the next SCIM entry in the order of their beginnings. It is judged once
// it is known what else began before its end.
func (l *Ledger) Add(e *traffic.Entry) {
	l.endWhile(func(f *flight) bool {
		if e.Start.IsZero() || f.End.IsZero() || f.End.Before(e.Start) {
			return true
		}
		return f.End.Equal(e.Start) && (e.Sequential || f.Start.Before(e.Start))
	})
	if l.Overwhelmed = l.Overwhelmed || len(l.inFlight) >= maxInFlight; l.Overwhelmed {
		l.inFlight = nil
		return
	}
	f := l.begin(e)
	at := len(l.inFlight)
	for at > 0 && l.inFlight[at-1].End.After(e.End) {
		at--
	}
	l.inFlight = slices.Insert(l.inFlight, at, f)
}

// Advance says that every entry that began before now has been added.
func (l *Ledger) Advance(now time.Time) {
	l.endWhile(func(f *flight) bool { return f.End.Before(now) })
}

// Close says that no entry follows.
func (l *Ledger) Close() { l.endWhile(func(*flight) bool { return true }) }

func (l *Ledger) endWhile(over func(*flight) bool) {
	for len(l.inFlight) > 0 && over(l.inFlight[0]) {
		f := l.inFlight[0]
		l.inFlight[0], l.inFlight = nil, l.inFlight[1:]
		l.end(f)
		l.trim()
	}
}

func (l *Ledger) begin(e *traffic.Entry) *flight {
	l.clock++
	if l.scopes[e.Base] == nil {
		l.scopes[e.Base] = &scope{resources: map[string]*resource{}, holders: map[string]*resource{}}
	}
	f := &flight{Entry: e, scope: l.scopes[e.Base], began: l.clock}
	f.endpoint, f.id = e.Resource()
	f.creates = e.Method == http.MethodPost && f.id == "" && f.addressesResource()
	switch {
	case e.Reads() || exchange.Describes(f.endpoint):
		return f
	case f.creates:
		f.scope.creating++
		return f
	case f.id == "" || e.Method == http.MethodPost || !f.addressesResource():
		f.target = &f.scope.activity
	default:
		f.target = &l.resource(f.scope, f.endpoint, f.id).activity
	}
	f.alone = f.target.writing == 0
	f.target.writing, f.target.touched = f.target.writing+1, l.clock
	return f
}

func (l *Ledger) end(f *flight) {
	l.clock++
	switch {
	case exchange.Describes(f.endpoint):
	case f.Reads():
		l.endRead(f)
	case f.creates:
		f.scope.creating--
		l.endCreate(f)
	default:
		f.target.writing--
		clean := f.alone && f.target.quietSince(f.began)
		f.target.touched, f.target.unsure = l.clock, f.target.unsure || f.mayLandLater()
		if f.target != &f.scope.activity {
			l.endChange(f, clean && f.scope.quietSince(f.began))
		} else if !f.Refused() {
			f.scope.generation++
		}
	}
}

func (l *Ledger) check(rule string, f *flight) {
	if !slices.Contains(f.checked, rule) {
		f.checked = append(f.checked, rule)
		l.Checked(rule, f.Entry)
	}
}

func (l *Ledger) trim() {
	for element := l.recent.Back(); l.size > budget && element != nil; {
		r, previous := element.Value.(*resource), element.Prev()
		if r.writing == 0 {
			l.evict(r)
		}
		element = previous
	}
}

func (l *Ledger) evict(r *resource) {
	l.recent.Remove(r.element)
	l.size, r.size, r.element = l.size-r.size, 0, nil
	if r.deleted != nil && l.spared < maxSpared {
		l.spared++
		return
	}
	r.forget()
	delete(r.scope.resources, r.key)
	l.Forgotten++
}
