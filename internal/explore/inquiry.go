package explore

import (
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/parallel"
)

const (
	// maxInquiries bounds the requests that shrinking takes on a server with very many faults.
	maxInquiries = 150
	// maxAlike is how often suspects of one sort are followed up after the first phase.
	maxAlike = 6
)

// An inquiry turns suspects into finds.
type inquiry struct {
	finds []*find
	// looked counts the suspects that were followed up, by their sort.
	looked                   map[string]int
	inquiries, confirmations int
	// unrepeated counts those that did not fail again, and unexamined those beyond maxInquiries.
	unrepeated, unexamined int
}

// A find is a suspect that failed again on fresh resources, at its smallest.
type find struct {
	*suspect
	id string
	// feature is its text, and row what a run made of it.
	feature string
	row     result.Row
}

// culprits are the moves of the last write that the suspect may be about.
func (s *suspect) culprits() []move {
	moves := s.actions[s.trigger()].moves
	if own := where(moves, func(m move) bool { return m.field.Attribute == s.attribute }); len(own) > 0 {
		return own
	}
	return moves
}

// sort is equal for suspects that may well have one cause.
func (s *suspect) sort() string {
	var class class
	if f := s.kind.fieldOf(s.attribute); f != nil {
		class = f.class
	}
	return fmt.Sprint(s.kind.slug, s.check.name, class, s.advisory, s.refusal, s.actions[len(s.actions)-1].status)
}

// likeness is equal for suspects of the first phase that almost surely have.
func (s *suspect) likeness() string {
	trigger := s.actions[s.trigger()]
	words := slices.Concat([]string{s.sort(), s.actions[len(s.actions)-1].viewWord()}, trigger.with(s.culprits()...).ingredients())
	if trigger.verb == search && s.check != shown {
		// The value that it looks for was written just before.
		for _, a := range s.actions[max(len(s.actions)-4, 0):] {
			words = append(words, step{moves: where(a.moves, func(m move) bool { return slices.Contains(trigger.query.fields(), m.field) })}.ingredients()...)
		}
		words = append(words, trigger.about.path)
	}
	return strings.Join(words, " ")
}

// explains reports whether a suspect holds all that a find consists of.
func (f *find) explains(s *suspect) bool {
	if f.kind != s.kind || f.check != s.check || f.refusal != s.refusal {
		return false
	}
	holds := func(all []*action, a *action) bool {
		return slices.ContainsFunc(all, func(other *action) bool {
			return other.verb == a.verb && other.kind == a.kind && containsAll(other.ingredients(), a.ingredients())
		})
	}
	for _, a := range f.actions[:f.trigger()] {
		if len(a.ingredients()) > 0 && !holds(s.actions, a) {
			return false
		}
	}
	own, other := f.actions[f.trigger()], s.actions[s.trigger()]
	// Where nothing else is special, the attribute is.
	plain := len(f.history().ingredients()) == 0
	return holds([]*action{other}, own) && (!plain || (f.attribute == s.attribute && containsAll(other.query.fields(), own.query.fields())))
}

// ingredients are the forms, flavours and parts of a query that a step is made of.
func (s step) ingredients() (names []string) {
	for _, m := range s.moves {
		if m.form != initialForm {
			names = append(names, fmt.Sprint(m.form.name, " ", m.field.class))
		}
		if m.flavour != nil {
			names = append(names, m.flavour.name)
		}
	}
	if s.query.filter != nil {
		for _, t := range s.query.filter.all() {
			names = append(names, t.operator, string(t.literal), string(t.spelling))
		}
	}
	names = append(append(names, s.query.arrangement()...), s.viewWord())
	return slices.DeleteFunc(names, func(name string) bool { return name == "" || name == "eq" })
}

func (h history) ingredients() (names []string) {
	for _, s := range h {
		names = append(names, s.ingredients()...)
	}
	return names
}

func containsAll[T comparable](all, some []T) bool {
	return !slices.ContainsFunc(some, func(one T) bool { return !slices.Contains(all, one) })
}

// investigate follows up the suspects of one batch: those of different sorts side by
// side, and the others once it is known whether a find explains them.
func (c *campaign) investigate(suspects []*suspect, firstPhase bool) {
	slices.SortStableFunc(suspects, func(a, b *suspect) int { return a.history().weight() - b.history().weight() })
	for len(suspects) > 0 && !c.ended() {
		var now, later []*suspect
		for _, s := range suspects {
			switch {
			case c.known.muted[s.topic], c.looked[s.likeness()] > 0 && firstPhase, c.looked["later "+s.sort()] >= maxAlike:
			case slices.ContainsFunc(c.finds, func(f *find) bool { return f.explains(s) }):
			case slices.ContainsFunc(now, func(other *suspect) bool { return other.kind == s.kind && other.check == s.check }):
				later = append(later, s)
			case c.inquiries+len(now) >= maxInquiries:
				c.unexamined++
			case firstPhase:
				now = append(now, s)
				c.looked[s.likeness()]++
			default:
				now = append(now, s)
				c.looked["later "+s.sort()]++
			}
		}
		c.shrinkAll(now)
		suspects = later
	}
}

func (c *campaign) shrinkAll(suspects []*suspect) {
	shrinkers := make([]*shrinker, len(suspects))
	parallel.Each(len(suspects), c.session.Parallel, func(i int) {
		shrinkers[i] = &shrinker{campaign: c, name: fmt.Sprint(c.inquiries + i + 1)}
		shrinkers[i].shrink(suspects[i])
	})
	c.inquiries += len(suspects)
	for _, sh := range shrinkers {
		switch s := sh.best; {
		case s == nil:
			c.unrepeated++
		case s.refusal != "" && !sh.unfounded():
			c.avoid(s, declined)
		case len(s.suspects[0].actions) < len(s.actions):
			// It follows from another fault, which has an inquiry of its own.
		default:
			c.report(s)
		}
	}
}

// avoid keeps later histories from what has turned out to fail by itself.
func (c *campaign) avoid(s *suspect, how standing) {
	var special []move
	for _, a := range s.actions {
		special = append(special, where(a.moves, func(m move) bool { return m.form != initialForm || m.flavour != nil })...)
	}
	switch trigger := s.actions[s.trigger()]; {
	case trigger.projects() || s.actions[len(s.actions)-1].projects():
	case how == broken && s.attribute != nil && (s.check == shown || s.check == answer) && len(s.history().ingredients()) <= 1:
		c.known.muted[s.topic] = true
	case len(special) != 1:
	case trigger.verb != search:
		c.known.learn(sighting{special[0].trait(), how, trigger.answer})
	case special[0].flavour != nil && how == broken:
		c.known.learn(sighting{soughtTrait(s.kind, special[0].flavour), how, trigger.answer})
	}
}

// unfounded decides whether a refusal, shrunk as far as it goes, is a fault. A server
// may have rules of its own, so it is one only if it contradicts itself or the facts.
func (sh *shrinker) unfounded() bool {
	s, h := sh.best, sh.best.history()
	at := s.trigger()
	refused := s.actions[at]
	accepts := func(control history) bool {
		played := sh.play(control)
		return played.problem == "" && !slices.ContainsFunc(played.actions, (*action).refused) &&
			len(where(played.actions, func(a *action) bool { return a.verb == refused.verb })) == len(where(control, func(s step) bool { return s.verb == refused.verb }))
	}
	switch {
	case refused.verb == search:
		return accepts(h.withoutFlavours())
	case refused.verb == patch && len(refused.moves) > 1:
		control := slices.Clone(h[:at])
		for _, m := range refused.moves {
			control = append(control, refused.with(m))
		}
		// More operations than this may have met a limit.
		return len(refused.moves) <= 4 && accepts(control)
	case refused.status == http.StatusNotFound, s.refusal == "noTarget":
		return refused.verb != create
	case refused.status == http.StatusConflict:
		// No resource has the name, or it is this one's own.
		s.advisory = slices.ContainsFunc(refused.moves, func(m move) bool { return m.form.is(late) })
		return !refused.disputable && !slices.ContainsFunc(refused.moves, func(m move) bool { return m.field.class != naming || m.flavour != nil }) &&
			!slices.ContainsFunc(h[:at], func(earlier step) bool {
				return slices.ContainsFunc(earlier.moves, func(m move) bool { return m.form == shareForm })
			})
	}
	// The same form was well-formed in the first phase.
	return slices.Contains([]string{"invalidPath", "invalidFilter", "invalidSyntax"}, s.refusal) && len(refused.moves) == 1 &&
		refused.moves[0].pick == 0 && refused.moves[0].flavour == nil && refused.verb == patch && !refused.disputable
}

func (h history) withoutFlavours() history {
	for i := range h {
		h = h.edited(i, func(s *step) {
			for j := range s.moves {
				s.moves[j].flavour = nil
			}
		})
	}
	return h
}
