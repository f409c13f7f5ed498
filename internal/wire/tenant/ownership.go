package tenant

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// resource is one create and what is known of its result. The exported fields
// are a line of the journal.
type resource struct {
	Number    int    `json:"number"`
	Endpoint  string `json:"endpoint"`
	Attribute string `json:"attribute,omitempty"`
	Name      string `json:"name,omitempty"`
	// Tag tells the resource from those of other scenarios with the same name.
	Tag string `json:"tag,omitempty"`
	// Literal is set if nothing that was sent holds the run's marker.
	Literal bool   `json:"literal,omitempty"`
	ID      string `json:"id,omitempty"`
	// Copies is set where a server may have made more than it reported.
	Copies bool `json:"copies,omitempty"`
	// Late is the Unix time at which the create timed out.
	Late int64 `json:"late,omitempty"`
	// Removed is set once nothing is left to do.
	Removed bool `json:"removed,omitempty"`

	state state
	// deleted is set once a DELETE of ID has succeeded, and problem says why it is still open.
	deleted bool
	problem error
	// turnedDown is set if the create was answered with an error.
	turnedDown bool

	// The seating guards these.
	booking      *booking
	seated, sure bool
}

// state is what is known of a resource. The first four are final.
type state int

const (
	absent state = iota
	removed
	// untraceable is a create with neither a name nor an id to look for.
	untraceable
	deactivated
	refused
	doubtful
	exists
)

func (r *resource) open() bool { return r.state > deactivated }

func (r *resource) wasDeleted() bool { return r.deleted }

func (r *resource) isUser() bool { return isUsers(r.Endpoint) }

func isUsers(endpoint string) bool { return strings.EqualFold(endpoint, "/Users") }

func (r *resource) String() string {
	label := strings.TrimSuffix(r.Endpoint+"/"+r.ID, "/")
	if r.Name != "" {
		label += fmt.Sprintf(" (%s %q)", r.Attribute, r.Name)
	}
	return label
}

// is reports whether a representation shows the resource that r's create made.
func (t *Tenant) is(r *resource, shown any) bool {
	if r.Literal {
		return r.ID != "" && scimjson.ID(shown) == r.ID && strings.EqualFold(scimjson.String(shown, r.Attribute), r.Name)
	}
	// A server may drop the one marked value, such as externalId. No one real is without a name.
	_, name := scimjson.NameOf(shown, "")
	nameless := name == "" && r.Attribute != namingAttribute(r.Endpoint) && r.ID != "" && scimjson.ID(shown) == r.ID && len(scimjson.List(shown, "members")) == 0
	return t.bearsMarker(shown) || (nameless && !r.isUser())
}

func (t *Tenant) setConfirmed(id string) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.ids[id] = true
}

// confirmFromRead spares confirm its request when the scenario has read the resource.
func (s *Scope) confirmFromRead(e *exchange.Exchange) {
	// An unfiltered list is left out, so that a full tenant costs no more requests than an empty one.
	endpoint, id := e.Target()
	if !e.Succeeded() || (id == "" && e.Option("filter") == "") {
		return
	}
	shown := scimjson.List(e.Body(), "Resources")
	if id != "" {
		shown = []any{e.Body()}
	}
	for _, r := range s.created() {
		if r.Endpoint == endpoint && slices.ContainsFunc(shown, func(one any) bool { return scimjson.ID(one) == r.ID && s.is(r, one) }) {
			s.setConfirmed(r.ID)
		}
	}
}

var errStranger = errors.New("the id that the server gave for it belongs to a resource that this run did not create")

// confirm makes sure by a fresh read that an id is the run's, because the answer
// to a create may name someone else.
func (t *Tenant) confirm(ctx context.Context, r *resource) error {
	if t.confirmed(r.ID) {
		return nil
	}
	// Writes that go out side by side share one read.
	_, err, _ := t.confirming.Do(r.Endpoint+"/"+r.ID+" "+r.Name, func() (any, error) { return nil, t.readToConfirm(ctx, r) })
	return err
}

func (t *Tenant) readToConfirm(ctx context.Context, r *resource) error {
	read := t.ask(ctx, http.MethodGet, client.ResourcePath(r.Endpoint, r.ID), "")
	_, name := scimjson.NameOf(read.Body(), "")
	switch {
	case isGone(read.Status) && t.Stopped() == nil:
		return nil // no one is there to harm
	case read.Succeeded() && t.is(r, read.Body()):
	case read.Succeeded() && name != "":
		return fmt.Errorf("%s %q: %w", r.Attribute, r.Name, errStranger)
	case read.Error != "" && t.Stopped() != nil:
		return errors.New(outcomeOf(read))
	default:
		if ids, _ := t.lookUp(ctx, r, false); !slices.Contains(ids, r.ID) {
			return fmt.Errorf("no read confirms that %s is this run's (%s)", r, outcomeOf(read))
		}
	}
	t.setConfirmed(r.ID)
	return nil
}

// appeared reports whether a create whose answer was a 503 took effect anyway.
func (s *Scope) appeared(ctx context.Context, r *resource) bool {
	ids, _ := s.lookUp(ctx, r, false)
	return slices.ContainsFunc(ids, func(id string) bool { return !s.claimed(id) })
}

const (
	lookUpPageSize = 100
	maxLookUpPages = 500
)

// lookUp finds the run's resources that have r's name. It trusts no filter: each
// result is compared. If thorough, it pages through a server that cannot filter.
func (t *Tenant) lookUp(ctx context.Context, r *resource, thorough bool) ([]string, error) {
	if r.Name == "" {
		return nil, nil
	}
	count := "count=" + strconv.Itoa(lookUpPageSize)
	answer := t.ask(ctx, http.MethodGet, r.Endpoint, client.JoinQuery(client.Parameter("filter", r.Attribute+" eq "+scimjson.Encode(r.Name)), count))
	listed := scimjson.List(answer.Body(), "Resources")
	if ids := t.named(r, listed); !thorough || (wentWell(answer) && len(ids) == len(listed)) {
		return ids, nil
	}
	var ids []string
	for page, start, first := 0, 1, ""; page < maxLookUpPages; page++ {
		answer = t.ask(ctx, http.MethodGet, r.Endpoint, count+"&startIndex="+strconv.Itoa(start))
		if !wentWell(answer) {
			return ids, fmt.Errorf("it could not be looked up: %s", outcomeOf(answer))
		}
		listed = scimjson.List(answer.Body(), "Resources")
		if len(listed) == 0 || scimjson.ID(listed[0]) == first {
			return ids, nil
		}
		ids, start, first = append(ids, t.named(r, listed)...), start+len(listed), scimjson.ID(listed[0])
		if total, ok := scimjson.Int(answer.Body(), "totalResults"); ok && total > len(listed) && start > total {
			return ids, nil
		}
	}
	return ids, fmt.Errorf("it is not among the first %d pages", maxLookUpPages)
}

func (t *Tenant) named(r *resource, listed []any) []string {
	var ids []string
	for _, shown := range listed {
		if scimjson.ID(shown) != "" && strings.EqualFold(scimjson.String(shown, r.Attribute), r.Name) && t.is(r, shown) &&
			strings.Contains(strings.ToLower(scimjson.Encode(shown)), r.Tag) {
			ids = append(ids, scimjson.ID(shown))
		}
	}
	return ids
}
