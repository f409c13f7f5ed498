package explore

import (
	"slices"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
)

// A walk is a history of the third phase: the life of a few users and groups, or of
// resources of another type, with whatever may happen to them in any order.
type walk struct {
	*planner
	history play.History
	living  []actor
	born    map[*play.Kind]int
	last    map[actor]*trail
}

type actor struct {
	kind *play.Kind
	who  int
}

func (p *planner) walk(k *play.Kind) play.History {
	w := &walk{planner: p, born: map[*play.Kind]int{}, last: map[actor]*trail{}}
	cast := []*play.Kind{k, k}
	if groups := seq.First(p.kinds, (*play.Kind).IsGroup); (k.IsUser() || k.IsGroup()) && groups != nil && p.known.Kept(groups.Name) {
		cast = []*play.Kind{p.users, p.users, p.users, groups, groups}
	}
	for _, of := range cast {
		w.add(p.furnished(of, w.born[of], 70))
	}
	for range 24 {
		// Most events befall the same few, so that they build on each other.
		one := oneOf(p, w.living)
		if p.chance(55) {
			of := one.kind
			one = seq.First(w.living, func(a actor) bool { return a.kind == of })
		}
		w.event(one)
	}
	for _, one := range w.living {
		w.look(one)
		w.history = append(w.history, one.kind.OnRequest(one.who)...)
	}
	return w.history
}

func (w *walk) add(s play.Step) {
	if w.born[s.Kind] < len(s.Kind.Names) {
		one := actor{s.Kind, w.born[s.Kind]}
		s.Who = s.Kind.Names[one.who]
		w.born[s.Kind]++
		w.history, w.living, w.last[one] = append(w.history, s), append(w.living, one), newTrail()
		w.look(one)
	}
}

func (w *walk) look(one actor) { w.history = append(w.history, one.kind.Step(play.Read, one.who)) }

func (w *walk) event(one actor) {
	k := one.kind
	switch dice := w.IntN(100); {
	case dice < 7 && w.known.Can(k, play.Deletion) && w.born[k] < len(k.Names):
		w.history = append(w.history, k.Step(play.Remove, one.who))
		w.living = slices.DeleteFunc(w.living, func(other actor) bool { return other == one })
		w.look(one)
		w.lookAround(one, 100)
		w.add(w.heir(k, 0))
		w.lookAround(one, 60)
	case dice < 10:
		w.add(w.heir(k, 0))
	case dice < 13 && w.born[k] < len(k.Names):
		for _, how := range seq.Where(w.known.Forms(k.Name, play.Doomed, 0), func(how *play.Form) bool { return how.Is(play.InBody) }) {
			w.history = append(w.history, k.Step(play.Create, len(k.Names)-1, play.Move{Field: k.Name, Form: how, Pick: w.IntN(4)}))
		}
	case dice < 18:
		s := k.Step(play.Read, one.who)
		s.View = w.view(k, nil)
		w.history = append(w.history, s)
	default:
		w.change(one)
	}
}

// change is mostly a single operation, on what decides about access or about who someone is.
func (w *walk) change(one actor) {
	k := one.kind
	lead := w.someField(k, func(f *play.Field) bool {
		return f.Mutable() && (f.Class&(play.Naming|play.Activity|play.Members|play.Manager) != 0 || w.chance(15))
	})
	s := w.anyWrite(k, one.who, w.last[one], lead, w.IntN(2)*w.IntN(3))
	if s.Verb == play.Patch && len(s.Moves) > 1 && w.chance(50) {
		s.Moves = s.Moves[len(s.Moves)-1:]
	}
	if w.history = append(w.history, s); w.chance(75) {
		w.look(one)
	}
	if lead != nil && w.chance(15) && w.looksUp(lead) {
		w.history = append(w.history, w.lookup(lead, oneOf(w.planner, []play.Literal{play.Held, play.Lost}), one.who))
	}
	w.lookAround(one, 45)
}

// lookAround reads a resource that may be linked with this one.
func (w *walk) lookAround(one actor, percent int) {
	others := seq.Where(w.living, func(other actor) bool { return other.kind != one.kind })
	if len(others) == 0 || w.chance(20) {
		others = seq.Where(w.living, func(other actor) bool { return other != one })
	}
	if len(others) > 0 && w.chance(percent) {
		w.look(others[w.IntN(len(others))*w.IntN(2)])
	}
}
