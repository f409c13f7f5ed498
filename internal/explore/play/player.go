package play

import (
	"cmp"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/explore/seq"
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
	known *Knowledge
	// assumed is a habit that this history puts to the test, and so takes for granted.
	assumed Trait
	// surveying is set while it is not yet known which attributes are kept.
	surveying bool
	// allowance is how many requests are left.
	allowance int

	values    *source
	resources []*resource
	// made holds the values that were made up for each attribute, and promised the next, if a lookup has named it.
	made     map[*Field][]any
	promised map[*Field]any
	// unclaimed holds the unique values that the last write asked for, if it was refused.
	unclaimed map[*Field]any
	// unsettled is set after a write, until it has had its time to show.
	unsettled bool
	// someoneLeft is set once a user may have been inactive, and someoneDeleted once one was deleted.
	someoneLeft, someoneDeleted bool

	*Record
}

// A Record is what came of a history.
type Record struct {
	Actions   []*Action
	Suspects  []*Suspect
	Sightings []Sighting
	// Crowded are the writes of several moves that were refused, which says nothing about any one.
	Crowded []Step
	// Checked counts how often each check was made, and spent the requests.
	Checked map[Topic]int
	Spent   int
	// Problem says why the history ended early, or is "".
	Problem string
	// Limited is set if the problem is a limit of the tenant.
	Limited bool
	// tag, domain and ids are what a feature has variables for.
	tag, domain string
	ids         map[string]string
}

// An Action is a step as it was sent, without the moves that did not apply.
type Action struct {
	Step
	// document is the operations of a PATCH, or what a POST or PUT changes in the body before it.
	document any
	// filter and options are those of a query.
	filter  string
	options [][2]string
	Status  int
	// Answer is the status with the server's words for it.
	Answer string
	// Disputable is set if the server may lawfully refuse it.
	Disputable bool
	// futile is set if it asks to change what is immutable, so that nothing changes whatever the status.
	futile bool
}

// Refused reports any answer but a 2xx.
func (a *Action) Refused() bool { return a.Status/100 != 2 }

func (a *Action) sighting(t Trait, wrong bool) Sighting {
	switch {
	case wrong:
		return Sighting{t, Broken, ""}
	case a.Refused():
		return Sighting{t, Declined, a.Answer}
	}
	return Sighting{t, Working, ""}
}

type resource struct {
	name  string
	kind  *Kind
	id    string
	gone  bool
	state *model.State
	// body is the last POST or PUT.
	body scimjson.Object
	// focus is the key that was last written in each attribute, and former what each has lost.
	focus  map[*Field]any
	former map[*Field][]model.Entry
	// earlier is what each list held before its last change.
	earlier map[*Field][]model.Entry
	// blanked are the attributes that were given "", which a server may store or take for no value.
	blanked []*Field
	// unread are the writes since the last read, and answer is that of the last.
	unread []*Action
	answer *exchange.Exchange
	seen   sight
}

// errSpent ends a history that has used up its requests.
var errSpent = errors.New("the history has used up its requests")

// Conditions are what a history is played under.
type Conditions struct {
	// Slack is how many requests it may add, for the reads that a refusal or a doubt calls for.
	Slack int
	// About is a trait that the whole history puts to the test, and takes for granted if it is a habit.
	About Trait
	// Survey is set while it is not yet known which attributes are kept.
	Survey bool
}

// Run sends a history in a fresh world.
func Run(w *scenario.World, known *Knowledge, h History, under Conditions) *Record {
	p := &player{
		w: w, known: known, assumed: under.About, surveying: under.Survey, allowance: h.Cost() + under.Slack,
		values: &source{tag: w.Tag, domain: w.Domain}, made: map[*Field][]any{}, promised: map[*Field]any{},
		Record: &Record{Checked: map[Topic]int{}, tag: w.Tag, domain: w.Domain, ids: map[string]string{}},
	}
	for _, s := range h {
		actions, suspects := len(p.Actions), len(p.Suspects)
		err := p.take(s)
		if s.About.Name != "" && len(p.Actions) > actions {
			p.Sightings = append(p.Sightings, p.Actions[actions].sighting(s.About, len(p.Suspects) > suspects))
		}
		if err != nil {
			if !errors.Is(err, errSpent) {
				p.Problem = err.Error()
			}
			break
		}
	}
	return p.Record
}

// take skips a step that does not apply.
func (p *player) take(s Step) error {
	r := seq.First(p.resources, func(r *resource) bool { return r.name == s.Who && r.kind == s.Kind })
	if s.Waits = s.Waits && r != nil && !r.seen.modified.IsZero(); s.Waits {
		if err := p.w.AwaitClocks(r.clock()); err != nil {
			return err
		}
	}
	switch {
	case s.Verb == Search:
		return p.search(s)
	case s.Verb == Create && r == nil:
		return p.create(s)
	case s.Verb == Create, r == nil, r.gone && s.Verb != Read:
		return nil
	case s.Verb == Read && s.Spare && r.answer != nil:
		return nil
	case s.Verb == Read:
		return p.read(r, s.View)
	case s.Verb == Put:
		return p.put(r, s)
	case s.Verb == Patch:
		return p.patch(r, s)
	}
	return p.delete(r, s)
}

// send returns nil if the request broke the server, which is then a suspect.
func (p *player) send(a *Action, request client.Request) (*exchange.Exchange, error) {
	cost := a.cost(Step{})
	if len(p.Actions) > 0 {
		cost = a.cost(p.Actions[len(p.Actions)-1].Step)
	}
	if p.allowance -= cost; p.allowance < 0 {
		return nil, errSpent
	}
	if p.unsettled && (!a.Writes() || p.w.Settle > 0) {
		if err := p.w.Pause(p.w.Settle); err != nil {
			return nil, err
		}
	}
	p.Spent, p.unsettled = p.Spent+cost, a.Writes()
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
	a.Status, a.Answer, p.Actions = e.Status, scenario.Answer(e), append(p.Actions, a)
	if p.count(a.Kind, noCrash); scenario.Crashed(e) {
		p.suspect(&Suspect{Topic: Topic{Kind: a.Kind, Check: noCrash}, expect: []line{answered(a)}})
		p.sight(a, Broken)
		return nil, nil
	}
	return e, nil
}

func (p *player) count(k *Kind, c *Check) { p.Checked[Topic{Kind: k, Check: c}]++ }

func (p *player) suspect(s *Suspect) {
	if s.Record = p.Record; s.Actions == nil {
		s.Actions = slices.Clip(p.Actions)
	}
	if !p.known.Muted[s.Topic] {
		p.Suspects = append(p.Suspects, s)
	}
}

// sight notes a write that went wrong as a whole.
func (p *player) sight(a *Action, how Standing) {
	if len(a.Moves) > 1 {
		p.Crowded = append(p.Crowded, a.Step)
		return
	}
	for _, m := range a.Moves {
		p.Sightings = append(p.Sightings, Sighting{m.Trait(), how, a.Answer})
	}
}

func (p *player) has(k *Kind, habit string) bool {
	return p.known.Can(k, habit) || p.assumed == Trait{Kind: k, Name: habit}
}

func (p *player) byID(id any) *resource {
	return seq.First(p.resources, func(r *resource) bool { return r.id == id })
}

func (p *player) alive(id any) bool { return p.byID(id) != nil && !p.byID(id).gone }

func (r *resource) path() string { return client.ResourcePath(r.kind.Type.Endpoint, r.id) }

func (p *player) delete(r *resource, s Step) error {
	a := &Action{Step: s}
	e, err := p.send(a, client.Request{Method: http.MethodDelete, Path: r.path()})
	if e == nil {
		return cmp.Or(err, errSpent) // nothing says whether it is still there
	}
	if !e.Succeeded() {
		// A resource that others refer to may be held back.
		r.unread = append(r.unread, a)
		return p.read(r, model.View{})
	}
	r.gone, r.unread, p.someoneDeleted = true, []*Action{a}, true
	p.remember(r, r.state, r.kind.Unknown())
	for _, other := range p.resources {
		held := other.kind.Field("members")
		if held != nil && !other.gone && p.has(other.kind, DropsDeletedMembers) {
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
