package explore

import (
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/grammar"
)

// A planner makes the histories of the second and third phase, of what has worked in the first.
type planner struct {
	*campaign
	*rand.Rand
	// planned and met count how often a pair was put into a history, and was accepted in one.
	planned, met map[pair]int
}

// A pair is two forms on one attribute, in one request or in successive ones.
type pair struct {
	field         *field
	first, second *form
	together      bool
}

func (p *planner) chance(percent int) bool { return p.IntN(100) < percent }

func oneOf[T any](p *planner, items []T) T { return items[p.IntN(len(items))] }

// someField favours the first of each class, and the rarer classes. It returns nil if none fits.
func (p *planner) someField(k *kind, fits func(*field) bool) *field {
	fields := where(p.known.fields(k), fits)
	if len(fields) == 0 {
		return nil
	}
	class := oneOf(p, slices.CompactFunc(slices.Clone(fields), func(a, b *field) bool { return a.class == b.class })).class
	fields = where(fields, func(f *field) bool { return f.class == class })
	if p.chance(60) {
		fields = fields[:min(len(fields), 1+p.IntN(4))]
	}
	return oneOf(p, fields)
}

func (p *planner) move(f *field, how *form) move {
	m := move{field: f, form: how, joined: p.chance(70)}
	if p.chance(45) || !f.MultiValued {
		m.pick = p.IntN(4)
	}
	if able := p.known.flavours(f); how.is(fresh) && len(able) > 0 && p.chance(map[bool]int{true: 20, false: 45}[f.syntax() == text || f.syntax() == address]) {
		m.flavour = oneOf(p, able)
	}
	return m
}

// furnished is a create with most attributes.
func (p *planner) furnished(k *kind, who, percent int) step {
	s := k.step(create, who)
	for _, f := range p.known.fields(k) {
		if m := p.move(f, initialForm); p.chance(percent) && (f.class != activity || p.chance(30)) {
			s.moves = append(s.moves, m)
		}
	}
	return s
}

func (p *planner) score(one pair) int { return p.planned[one] + 3*p.met[one] }

// rarest returns one of the forms with the lowest score.
func (p *planner) rarest(candidates []*form, score func(*form) int) (best *form) {
	lowest := 0
	for _, i := range p.Perm(len(candidates)) {
		if own := score(candidates[i]); best == nil || own < lowest {
			best, lowest = candidates[i], own
		}
	}
	return best
}

// canFollow is false where the first form leaves the second nothing to work on.
func canFollow(first, second *form) bool {
	return first == nil || !first.is(empties) || !second.is(selects)
}

// A lane is the forms that one history has written one attribute with.
type lanes map[*field]*form

// next returns one or two moves on a field that make the rarest pairs: with the last form, and with each other.
// sort is inBody for a PUT, 0 for a PATCH, and -1 for either.
func (p *planner) next(last lanes, f *field, sort quality, two bool) []move {
	operations := p.known.forms(f, 0, inBody|doomed)
	candidates := where(p.known.forms(f, 0, doomed), func(how *form) bool { return canFollow(last[f], how) && (sort < 0 || how.quality&inBody == sort) })
	followers := func(first *form) []*form {
		return where(operations, func(how *form) bool { return canFollow(first, how) })
	}
	first := p.rarest(candidates, func(how *form) int {
		score := p.score(pair{f, last[f], how, false}) * 20
		for _, second := range followers(how) {
			score += min(p.score(pair{f, how, second, true}), 2)
		}
		return score + map[bool]int{true: len(operations)}[how.is(inBody)]
	})
	if first == nil {
		return nil
	}
	p.planned[pair{f, last[f], first, false}]++
	moves := []move{p.move(f, first)}
	if last[f] = first; first.is(inBody) {
		return moves
	}
	if f.MultiValued && !first.is(empties) || first.is(selects) {
		moves = append([]move{{field: f, form: restockForm, pick: p.IntN(3)}}, moves...)
	}
	if second := p.rarest(followers(first), func(how *form) int { return p.score(pair{f, first, how, true}) }); two && second != nil {
		p.planned[pair{f, first, second, true}]++
		moves, last[f] = append(moves, p.move(f, second)), second
		if third := followers(second); len(third) > 0 && p.chance(15) {
			last[f] = oneOf(p, third)
			moves = append(moves, p.move(f, last[f]))
		}
	}
	return moves
}

// note counts the pairs that a history has really had accepted.
func (p *planner) note(played *record) {
	last := map[string]lanes{}
	for _, a := range where(played.actions, func(a *action) bool { return a.verb != create && !a.refused() && len(a.moves) > 0 }) {
		if last[a.who] == nil {
			last[a.who] = lanes{}
		}
		for i, m := range a.moves {
			if before := last[a.who][m.field]; before != nil {
				p.met[pair{m.field, before, m.form, slices.ContainsFunc(a.moves[:i], func(other move) bool { return other.field == m.field })}]++
			}
			last[a.who][m.field] = m.form
		}
	}
}

// write changes a leading attribute and up to this many others in one request. lead may be nil.
func (p *planner) write(k *kind, who int, last lanes, lead *field, others int) step {
	several := p.known.can(k, severalOperations)
	changeable := func(f *field) bool { return len(p.known.forms(f, 0, doomed)) > 0 }
	if lead == nil {
		if lead = p.someField(k, changeable); lead == nil {
			return k.step(read, who)
		}
	}
	groups := [][]move{p.next(last, lead, -1, several && p.chance(85))}
	if len(groups[0]) == 0 {
		return k.step(read, who)
	}
	final := groups[0][len(groups[0])-1]
	s, used := k.step(final.verb(), who), []*field{lead}
	if s.verb == patch && !several {
		return s.with(final)
	}
	for range others {
		if f := p.someField(k, func(f *field) bool { return changeable(f) && !slices.Contains(used, f) }); f != nil {
			used, groups = append(used, f), append(groups, p.next(last, f, final.form.quality&inBody, p.chance(60)))
		}
	}
	p.Shuffle(len(groups), func(i, j int) { groups[i], groups[j] = groups[j], groups[i] })
	if s.moves = slices.Concat(groups...); p.chance(20) {
		s.moves = p.interleaved(groups)
	}
	if s.echo = s.verb == put && p.known.can(k, echoedPut) && p.chance(30); p.chance(5) && p.known.can(k, projectedWrite) {
		s.view = p.view(k, used)
	}
	return s
}

// interleaved keeps the order within each group.
func (p *planner) interleaved(groups [][]move) (moves []move) {
	for groups = where(groups, func(g []move) bool { return len(g) > 0 }); len(groups) > 0; {
		i := p.IntN(len(groups))
		if moves, groups[i] = append(moves, groups[i][0]), groups[i][1:]; len(groups[i]) == 0 {
			groups = slices.Delete(groups, i, i+1)
		}
	}
	return moves
}

// inOneValue sets several attributes by one operation without a path, as Okta and Entra ID do.
func (p *planner) inOneValue(k *kind, who int) step {
	s, how := k.step(patch, who), oneOf(p, []*form{replacePathlessForm, replacePathlessForm, addPathlessForm})
	for range 2 + p.IntN(4) {
		if f := p.someField(k, func(f *field) bool {
			return p.known.works(formTrait(f, how.name)) && !slices.Contains(fieldsOf(s.moves), f)
		}); f != nil {
			m := p.move(f, how)
			m.joined = true
			s.moves = append(s.moves, m)
		}
	}
	return s
}

// spoilt is a write with a move among its others that must be refused.
func (p *planner) spoilt(k *kind, who int) step {
	var doomedMoves []move
	for _, f := range p.deputies(k) {
		for _, how := range p.known.forms(f, doomed, 0) {
			doomedMoves = append(doomedMoves, move{field: f, form: how, pick: p.IntN(2)})
		}
	}
	if len(doomedMoves) == 0 {
		return k.step(read, who)
	}
	spoiler := oneOf(p, doomedMoves)
	s := k.step(spoiler.verb(), who)
	for range 1 + p.IntN(5) {
		f := p.someField(k, func(f *field) bool { return f != spoiler.field || p.chance(30) })
		if f == nil || (s.verb == patch && !p.known.can(k, severalOperations)) {
			continue
		}
		if able := where(p.known.forms(f, 0, doomed), func(how *form) bool { return how.is(inBody) == (s.verb == put) }); len(able) > 0 {
			s.moves = append(s.moves, p.move(f, oneOf(p, able)))
		}
	}
	at := len(s.moves)
	if p.chance(25) {
		at = p.IntN(at + 1)
	}
	return s.with(slices.Insert(s.moves, at, spoiler)...)
}

// anyWrite is mostly the rarest pairs.
func (p *planner) anyWrite(k *kind, who int, last lanes, lead *field, others int) step {
	switch dice := p.IntN(100); {
	case dice < 6:
		return p.spoilt(k, who)
	case dice < 12:
		return p.inOneValue(k, who)
	}
	return p.write(k, who, last, lead, others)
}

// pairs is a history that writes one resource again and again, beside another that must stay as it is.
func (p *planner) pairs(k *kind) history {
	h := append(p.cast(p.known.fields(k), 5), p.furnished(k, 0, 90), k.step(read, 0), p.furnished(k, 1, 90), k.step(read, 1))
	lead, last := first(p.deputies(k), func(f *field) bool { return f.class == list || f.class == members }), lanes{}
	for i := range 45 {
		others := 0
		if p.chance(80) {
			others = 1 + p.IntN(6)
		}
		h = append(h, p.anyWrite(k, 0, last, lead, others), step{verb: read, kind: k, who: k.names[0], spare: p.chance(45)})
		if i%15 == 14 {
			h = append(h, k.step(read, 0), k.step(read, 1))
		}
	}
	return h
}

// lookups is a history that asks for the old and the new value after each write of what clients look up.
func (p *planner) lookups(k *kind) history {
	fields := where(p.known.fields(k), func(f *field) bool { return f.mutable() && p.known.works(columnOf(f).trait("eq")) })
	if len(fields) == 0 {
		return nil
	}
	for _, f := range fields {
		if f.unique || f.class == list && f == p.deputy(f) || f.class == members {
			fields = append(fields, f, f, f)
		}
	}
	h, last := append(p.cast(fields, 4), p.furnished(k, 0, 100), k.step(read, 0), p.furnished(k, 1, 50), k.step(read, 1)), lanes{}
	if k.isUser() {
		// The resource that is looked up comes first among the users.
		h = h[len(h)-4:]
	}
	if slices.Contains(fields, k.name) {
		h = slices.Insert(h, len(h)-4, p.lookup(k.name, coming, 0))
	}
	for range 5 {
		f := oneOf(p, fields)
		h = append(h, p.lookup(f, held, 0))
		for range 3 {
			if p.chance(25) {
				h = append(h, p.lookup(f, coming, 0))
			}
			h = append(h, p.anyWrite(k, 0, last, f, p.IntN(2)*p.IntN(3)), p.lookup(f, lost, 0), p.lookup(f, held, 0))
			if f == k.name {
				h = append(h, p.claim(k)...)
			}
		}
		h = append(h, k.step(read, 0))
	}
	if p.known.can(k, deletion) {
		h = append(h, k.step(remove, 0), p.lookup(oneOf(p, fields), lost, 0), p.lookup(k.name, lost, 0))
		h = append(h, p.heir(k, 2), k.step(read, 2), p.lookup(k.name, held, 2))
	}
	return h
}

// claim has the second resource, or a new one, ask for the first one's name or for one that it has given up.
func (p *planner) claim(k *kind) history {
	able := where(p.known.forms(k.name, late, 0), func(how *form) bool { return !strings.HasSuffix(how.name, "former") })
	if len(able) == 0 {
		return nil
	}
	m := p.move(k.name, oneOf(p, able))
	if m.pick *= 2; m.form.is(inBody) && m.form.is(doomed) && p.chance(60) {
		return k.checked(create, 3, m)
	}
	return k.checked(m.verb(), 1, m)
}

// lookup is a filter as clients send them.
func (p *planner) lookup(f *field, how literal, who int) step {
	t := compare(columnOf(f), "eq", how, who)
	if how == held && p.chance(15) && p.known.can(f.kind, string(recased)) {
		t.literal = recased
	}
	if t.column.part != "" && p.chance(40) && p.known.works(t.column.trait(grammar.Brackets)) {
		t = within(f, t)
	}
	return f.kind.ask(query{filter: t})
}

// heir is a create with a name that another resource has given up, and little else.
func (p *planner) heir(k *kind, who int) step {
	s := k.step(create, who)
	if p.known.works(formTrait(k.name, reuseForm.name)) {
		s.moves = []move{{field: k.name, form: reuseForm}}
	}
	return s
}

// queries is a history that asks many things of a few resources.
func (p *planner) queries(k *kind) history {
	a := p.asker(k)
	if len(a.columns) == 0 {
		return nil
	}
	h := p.crowd(k, 6, func(who int, f *field) (move, bool) {
		m := p.move(f, initialForm)
		if m.pick = p.IntN(12); who > 0 && !f.unique && !f.MultiValued && p.chance(20) && p.known.works(formTrait(f, shareForm.name)) {
			m.form, m.flavour = shareForm, nil
		} else if capital := first(p.known.flavours(f), func(fl *flavour) bool { return fl.name == capitalFirst }); capital != nil && p.chance(35) {
			m.flavour = capital
		}
		return m, f.Required || p.chance(80)
	})
	for i := range 70 {
		if h = append(h, a.query()); i > 30 && i%7 == 0 {
			// The same query again, once what it is about has changed.
			who, asked := p.IntN(6), h[len(h)-1]
			about := append(asked.query.fields(), k.name)
			h = append(h, p.write(k, who, lanes{}, about[0], 1), k.step(read, who), asked)
		}
	}
	return h
}
