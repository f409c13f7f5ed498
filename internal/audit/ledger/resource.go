package ledger

import (
	"container/list"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/schemas"
)

// resource is what the traffic has shown of one user, group or other resource.
type resource struct {
	activity
	knowledge
	scope      *scope
	key        string
	generation int
	element    *list.Element
	size       int
	// unlinked is when it was last deleted or suspended, which may end its memberships.
	unlinked uint64
}

type knowledge struct {
	// state is nil until the resource is written or shown.
	state *model.State
	facts map[*model.Attribute]*fact
	// seen is when it was last shown, and membersSeen when with its members or manager.
	seen, membersSeen uint64
	// seenAt is the time of the last answer about it, and caller to whom that went.
	seenAt time.Time
	caller string
	// firstSeen is when it was first shown.
	firstSeen uint64
	// userName is in lower case. renamed marks a write to it that no answer has shown.
	userName         string
	renamed          bool
	exists, inactive bool
	// written is the last write, and modified and version are meta after it.
	written  *Witness
	modified time.Time
	version  string
	deleted  *Witness
	// wanted is a group's write that named this id before anyone had seen it.
	wanted *Witness
}

func (l *Ledger) resource(s *scope, endpoint, id string) *resource {
	r := s.find(endpoint, id)
	if r == nil {
		r = &resource{scope: s, key: endpoint + "/" + id, generation: s.generation}
		s.resources[r.key] = r
	} else if r.element == nil {
		l.spared--
	}
	if r.element == nil {
		r.element = l.recent.PushFront(r)
		l.resize(r)
	}
	l.recent.MoveToFront(r.element)
	return r
}

func (s *scope) find(endpoint, id string) *resource {
	r := s.resources[endpoint+"/"+id]
	if r != nil && r.generation != s.generation {
		r.forget()
		r.generation = s.generation
	}
	return r
}

func (s *scope) member(id string) *resource {
	if user := s.find(discovery.User.Endpoint, id); user != nil && (user.exists || user.touched > 0) {
		return user
	}
	return s.find(discovery.Group.Endpoint, id)
}

func (r *resource) forget() {
	r.setUserName("")
	r.knowledge = knowledge{}
}

// fit starts afresh where the state is of another schema, or so old that others may have written.
func (r *resource) fit(f *flight, kind *model.Kind) {
	if r.state == nil || r.state.Kind != kind || (!f.Reads() && !f.soonAfter(r.seenAt)) {
		r.state, r.facts = kind.Unknown(), nil
	}
}

// kindOf returns the type at the exchange's endpoint, as the server has declared it by now.
func (l *Ledger) kindOf(f *flight) *model.Kind {
	server := l.Server(f.Base)
	if f.scope.declared != server || len(f.scope.kinds) > maxKinds {
		f.scope.declared, f.scope.kinds = server, map[string]*model.Kind{}
	}
	if f.scope.kinds[f.endpoint] == nil {
		resourceType, _ := server.Type(f.endpoint)
		if standard := StandardKind(f.endpoint); standard != nil && resourceType.Schema == "" {
			resourceType = standard.Type
		}
		kind := model.KindOf(server, resourceType)
		kind.RemovesByValue = l.Dialect.RemovesByValue
		f.scope.kinds[f.endpoint] = kind
	}
	return f.scope.kinds[f.endpoint]
}

// setUserName clones the name, which would hold on to a whole body.
func (r *resource) setUserName(name string) {
	if r.scope.holders[r.userName] == r {
		delete(r.scope.holders, r.userName)
	}
	if r.userName = strings.Clone(name); name != "" {
		r.scope.holders[r.userName] = r
	}
}

// resize estimates the memory that r holds.
func (l *Ledger) resize(r *resource) {
	size := 500 + 2*len(r.key) + len(r.userName)
	if r.state != nil {
		size += r.state.Size()
	}
	witnesses := []*Witness{r.written, r.deleted}
	for _, known := range r.facts {
		if size += 80 + 120*(len(known.pending)+len(known.former)); !slices.Contains(witnesses, known.by) {
			witnesses = append(witnesses, known.by)
		}
	}
	for _, w := range witnesses {
		if w != nil {
			size += 200 + len(w.url) + len(w.body)
		}
	}
	l.size, r.size = l.size+size-r.size, size
}

func (f *flight) addressesResource() bool {
	return f.endpoint != "/" && f.endpoint != "/Bulk" && f.endpoint != "/Me" && f.endpoint != "/.search" && !strings.Contains(f.id, "/") &&
		!strings.Contains(f.id, exchange.Redacted)
}

func (f *flight) isUser() bool { return f.endpoint == discovery.User.Endpoint }

// mayLandLater reports a write whose answer, if any, does not say that it is over.
func (f *flight) mayLandLater() bool {
	return f.Status < http.StatusOK || f.Status == http.StatusAccepted || f.Status == http.StatusRequestTimeout ||
		f.Status == http.StatusBadGateway || f.Status >= http.StatusGatewayTimeout
}

func (f *flight) applied() bool { return f.Succeeded() && f.Status != http.StatusAccepted }

// projected reports whether the client asked for some attributes only.
func (f *flight) projected() bool { return f.Option("attributes")+f.Option("excludedAttributes") != "" }

// kind starts a finding's key.
func (f *flight) kind() string { return strings.TrimSuffix(strings.ToLower(f.endpoint[1:]), "s") }

// soonAfter reports whether the exchange is too close to then for outsiders to matter.
func (f *flight) soonAfter(then time.Time) bool {
	return then.IsZero() || f.End.IsZero() || f.End.Sub(then) <= undisturbed
}

// follows reports whether the exchange must show a write: other credentials may
// mean another tenant.
func (l *Ledger) follows(f *flight, w *Witness) bool {
	settled := l.Settle == 0 || (!f.Start.IsZero() && !w.end.IsZero() && f.Start.Sub(w.end) >= l.Settle)
	return w.caller == f.Caller && settled
}

func timeAt(resource any, path string) time.Time {
	if text := scimjson.String(resource, path); text != "" {
		parsed, _ := schemas.ParseDateTime(text)
		return parsed
	}
	return time.Time{}
}

// changedElsewhere reports whether someone outside the traffic may have written
// since its last write.
func (r *resource) changedElsewhere(f *flight, shown any) bool {
	if modified := timeAt(shown, "meta.lastModified"); !modified.IsZero() && !r.modified.IsZero() {
		// A second, for clocks and columns that drop fractions.
		return modified.Sub(r.modified) >= time.Second
	}
	if version := scimjson.String(shown, "meta.version"); version != "" && r.version != "" {
		return version != r.version
	}
	return !f.soonAfter(r.written.end)
}
