package explore

import "slices"

// A walk is a history of the third phase: the life of a few users and groups, or of
// resources of another type, with whatever may happen to them in any order.
type walk struct {
	*planner
	history history
	living  []actor
	born    map[*kind]int
	last    map[actor]lanes
}

type actor struct {
	kind *kind
	who  int
}

func (p *planner) walk(k *kind) history {
	w := &walk{planner: p, born: map[*kind]int{}, last: map[actor]lanes{}}
	cast := []*kind{k, k}
	if groups := first(p.kinds, (*kind).isGroup); (k.isUser() || k.isGroup()) && groups != nil && p.known.kept(groups.name) {
		cast = []*kind{p.users, p.users, p.users, groups, groups}
	}
	for _, of := range cast {
		w.add(p.furnished(of, w.born[of], 70))
	}
	for range 28 {
		// Most events befall the same few, so that they build on each other.
		one := oneOf(p, w.living)
		if p.chance(55) {
			of := one.kind
			one = first(w.living, func(a actor) bool { return a.kind == of })
		}
		w.event(one)
	}
	for _, one := range w.living {
		w.look(one)
	}
	return w.history
}

func (w *walk) add(s step) {
	if w.born[s.kind] < len(s.kind.names) {
		one := actor{s.kind, w.born[s.kind]}
		s.who = s.kind.names[one.who]
		w.born[s.kind]++
		w.history, w.living, w.last[one] = append(w.history, s), append(w.living, one), lanes{}
		w.look(one)
	}
}

func (w *walk) look(one actor) { w.history = append(w.history, one.kind.step(read, one.who)) }

func (w *walk) event(one actor) {
	k := one.kind
	switch dice := w.IntN(100); {
	case dice < 7 && w.known.can(k, deletion) && w.born[k] < len(k.names):
		w.history = append(w.history, k.step(remove, one.who))
		w.living = slices.DeleteFunc(w.living, func(other actor) bool { return other == one })
		w.look(one)
		w.lookAround(one, 100)
		w.add(w.heir(k, 0))
		w.lookAround(one, 60)
	case dice < 10:
		w.add(w.heir(k, 0))
	case dice < 13 && w.born[k] < len(k.names):
		for _, how := range where(w.known.forms(k.name, doomed, 0), func(how *form) bool { return how.is(inBody) }) {
			w.history = append(w.history, k.step(create, len(k.names)-1, move{field: k.name, form: how, pick: w.IntN(4)}))
		}
	case dice < 18:
		s := k.step(read, one.who)
		s.view = w.view(k, nil)
		w.history = append(w.history, s)
	default:
		w.change(one)
	}
}

// change is mostly a single operation, on what decides about access or about who someone is.
func (w *walk) change(one actor) {
	k := one.kind
	lead := w.someField(k, func(f *field) bool {
		return f.mutable() && (f.class&(naming|activity|members|manager) != 0 || w.chance(15))
	})
	s := w.anyWrite(k, one.who, w.last[one], lead, w.IntN(2)*w.IntN(3))
	if s.verb == patch && len(s.moves) > 1 && w.chance(50) {
		s.moves = s.moves[len(s.moves)-1:]
	}
	if w.history = append(w.history, s); w.chance(75) {
		w.look(one)
	}
	if lead != nil && w.chance(15) && w.known.works(columnOf(lead).trait("eq")) {
		w.history = append(w.history, w.lookup(lead, oneOf(w.planner, []literal{held, lost}), one.who))
	}
	w.lookAround(one, 45)
}

// lookAround reads a resource that may be linked with this one.
func (w *walk) lookAround(one actor, percent int) {
	others := where(w.living, func(other actor) bool { return other.kind != one.kind })
	if len(others) == 0 || w.chance(20) {
		others = where(w.living, func(other actor) bool { return other != one })
	}
	if len(others) > 0 && w.chance(percent) {
		w.look(others[w.IntN(len(others))*w.IntN(2)])
	}
}
