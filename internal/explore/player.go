package explore

import (
	"cmp"
	"errors"

	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// A player sends one history, and holds every answer to the model. It is sound for
// any history: the phases only choose what is worth sending.
type player struct {
	w     *scenario.World
	known *knowledge
	// assumed is a habit that this history puts to the test, and so takes for granted.
	assumed trait
	// surveying is set while it is not yet known which attributes are kept.
	surveying bool
	// allowance is how many requests are left.
	allowance int

	values    *source
	resources []*resource
	// made holds the values that were made up for each attribute, and promised the next, if a lookup has named it.
	made     map[*field][]any
	promised map[*field]any
	// unsettled is set after a write, until it has had its time to show.
	unsettled bool
	// someoneLeft is set once a user may have been inactive, and someoneDeleted once one was deleted.
	someoneLeft, someoneDeleted bool

	*record
}

// A record is what came of a history.
type record struct {
	actions   []*action
	suspects  []*suspect
	sightings []sighting
	// crowded are the writes of several moves that were refused, which says nothing about any one.
	crowded []step
	// checked counts how often each check was made, and spent the requests.
	checked map[topic]int
	spent   int
	// problem says why the history ended early, or is "".
	problem string
	// limited is set if the problem is a limit of the tenant.
	limited bool
	// tag, domain and ids are what a feature has variables for.
	tag, domain string
	ids         map[string]string
}

// An action is a step as it was sent, without the moves that did not apply.
type action struct {
	step
	// document is the operations of a PATCH, or what a POST or PUT changes in the body before it.
	document any
	// filter and options are those of a query.
	filter  string
	options [][2]string
	status  int
	// answer is the status with the server's words for it.
	answer string
	// disputable is set if the server may lawfully refuse it.
	disputable bool
}

func (a *action) refused() bool { return a.status/100 != 2 }

func (a *action) sighting(t trait, wrong bool) sighting {
	switch {
	case wrong:
		return sighting{t, broken, ""}
	case a.refused():
		return sighting{t, declined, a.answer}
	}
	return sighting{t, working, ""}
}

type resource struct {
	name  string
	kind  *kind
	id    string
	gone  bool
	state *model.State
	// body is the last POST or PUT.
	body scimjson.Object
	// focus is the key that was last written in each attribute, and former what each has lost.
	focus  map[*field]any
	former map[*field][]model.Entry
	// blanked are the attributes that were given "", which a server may store or take for no value.
	blanked []*field
	// unread are the writes since the last read, and answer is that of the last.
	unread []*action
	answer *exchange.Exchange
}

// errSpent ends a history that has used up its requests.
var errSpent = errors.New("the history has used up its requests")

func play(w *scenario.World, known *knowledge, t trial) *record {
	p := &player{
		w: w, known: known, assumed: t.about, surveying: t.survey, allowance: t.history.cost() + t.slack,
		values: &source{tag: w.Tag, domain: w.Domain}, made: map[*field][]any{}, promised: map[*field]any{},
		record: &record{checked: map[topic]int{}, tag: w.Tag, domain: w.Domain, ids: map[string]string{}},
	}
	for _, s := range t.history {
		actions, suspects := len(p.actions), len(p.suspects)
		err := p.take(s)
		if s.about.name != "" && len(p.actions) > actions {
			p.sightings = append(p.sightings, p.actions[actions].sighting(s.about, len(p.suspects) > suspects))
		}
		if err != nil {
			if !errors.Is(err, errSpent) {
				p.problem = err.Error()
			}
			break
		}
	}
	return p.record
}

// take skips a step that does not apply.
func (p *player) take(s step) error {
	r := first(p.resources, func(r *resource) bool { return r.name == s.who && r.kind == s.kind })
	switch {
	case s.verb == search:
		return p.search(s)
	case s.verb == create && r == nil:
		return p.create(s)
	case s.verb == create, r == nil, r.gone && s.verb != read:
		return nil
	case s.verb == read && s.spare && r.answer != nil:
		return nil
	case s.verb == read:
		return p.read(r, s.view)
	case s.verb == put:
		return p.put(r, s)
	case s.verb == patch:
		return p.patch(r, s)
	}
	return p.delete(r, s)
}

// send returns nil if the request broke the server, which is then a suspect.
func (p *player) send(a *action, request client.Request) (*exchange.Exchange, error) {
	cost := a.cost(step{})
	if len(p.actions) > 0 {
		cost = a.cost(p.actions[len(p.actions)-1].step)
	}
	if p.allowance -= cost; p.allowance < 0 {
		return nil, errSpent
	}
	if p.unsettled && (!a.writes() || p.w.Settle > 0) {
		if err := p.w.Pause(p.w.Settle); err != nil {
			return nil, err
		}
	}
	p.spent, p.unsettled = p.spent+cost, a.writes()
	_, err := p.w.Send(request)
	if len(p.w.Exchanges) == 0 {
		return nil, err
	}
	// Nothing here looks back, and a long history would hold every answer in memory.
	e := p.w.Exchanges[0]
	p.w.Exchanges = nil
	if err != nil && !e.Dropped() {
		return nil, err
	}
	a.status, a.answer, p.actions = e.Status, scenario.Answer(e), append(p.actions, a)
	if p.count(a.kind, noCrash); scenario.Crashed(e) {
		p.suspect(&suspect{topic: topic{kind: a.kind, check: noCrash}, expect: []line{answered(a)}})
		p.sight(a, broken)
		return nil, nil
	}
	return e, nil
}

func (p *player) count(k *kind, c *check) { p.checked[topic{kind: k, check: c}]++ }

func (p *player) suspect(s *suspect) {
	if s.record = p.record; s.actions == nil {
		s.actions = slices.Clip(p.actions)
	}
	if !p.known.muted[s.topic] {
		p.suspects = append(p.suspects, s)
	}
}

// sight notes a write that went wrong as a whole.
func (p *player) sight(a *action, how standing) {
	if len(a.moves) > 1 {
		p.crowded = append(p.crowded, a.step)
		return
	}
	for _, m := range a.moves {
		p.sightings = append(p.sightings, sighting{m.trait(), how, a.answer})
	}
}

func (p *player) has(k *kind, habit string) bool {
	return p.known.can(k, habit) || p.assumed == trait{kind: k, name: habit}
}

func (p *player) byID(id any) *resource {
	return first(p.resources, func(r *resource) bool { return r.id == id })
}

func (p *player) alive(id any) bool { return p.byID(id) != nil && !p.byID(id).gone }

func (r *resource) path() string { return client.ResourcePath(r.kind.Type.Endpoint, r.id) }

func (p *player) delete(r *resource, s step) error {
	a := &action{step: s}
	e, err := p.send(a, client.Request{Method: http.MethodDelete, Path: r.path()})
	if e == nil {
		return cmp.Or(err, errSpent) // nothing says whether it is still there
	}
	if !e.Succeeded() {
		// A resource that others refer to may be held back.
		r.unread = append(r.unread, a)
		return p.read(r, model.View{})
	}
	r.gone, r.unread, p.someoneDeleted = true, []*action{a}, true
	p.remember(r, r.state, r.kind.Unknown())
	for _, other := range p.resources {
		held := other.kind.field("members")
		if held != nil && !other.gone && p.has(other.kind, dropsDeletedMembers) {
			other.state = other.state.Patch([]any{operation{op: drop, path: "members[value eq " + scimjson.Encode(r.id) + "]"}.json()}).State
		} else {
			other.state = other.state.MayLose(r.id)
		}
	}
	return nil
}

// viewOptions are the parameters that ask for a view.
func viewOptions(view model.View) (options [][2]string) {
	if len(view.Attributes) > 0 {
		options = append(options, [2]string{"attributes", strings.Join(view.Attributes, ",")})
	}
	if len(view.Excluded) > 0 {
		options = append(options, [2]string{"excludedAttributes", strings.Join(view.Excluded, ",")})
	}
	return options
}

func encoded(options [][2]string) (query string) {
	for _, option := range options {
		query = client.JoinQuery(query, client.Parameter(option[0], option[1]))
	}
	return query
}
