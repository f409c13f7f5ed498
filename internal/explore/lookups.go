package explore

import (
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/scim/grammar"
)

// lookups is a history that asks for the old and the new value after each write of what clients look up.
func (p *planner) lookups(k *play.Kind) play.History {
	if (k.IsUser() || k.IsGroup()) && p.begins(k, "lookups") {
		return p.everydayLookups(k)
	}
	fields := seq.Where(p.known.Fields(k), func(f *play.Field) bool { return f.Mutable() && p.looksUp(f) })
	if len(fields) == 0 {
		return nil
	}
	for _, f := range fields {
		if f.Unique || f.Class == play.List && f == p.deputy(f) || f.Class == play.Members {
			fields = append(fields, f, f, f)
		}
	}
	h, last := append(p.cast(fields, 4), p.furnished(k, 0, 100), k.Step(play.Read, 0), p.furnished(k, 1, 50), k.Step(play.Read, 1)), newTrail()
	if k.IsUser() {
		// The resource that is looked up comes first among the users.
		h = h[len(h)-4:]
	}
	if slices.Contains(fields, k.Name) {
		h = slices.Insert(h, len(h)-4, p.lookup(k.Name, play.Coming, 0))
	}
	for range 5 {
		f := oneOf(p, fields)
		h = append(h, p.lookup(f, play.Held, 0))
		for range 3 {
			if p.chance(25) {
				h = append(h, p.lookup(f, play.Coming, 0))
			}
			h = append(h, p.anyWrite(k, 0, last, f, p.IntN(2)*p.IntN(3)), p.lookup(f, play.Lost, 0), p.lookup(f, play.Held, 0))
			if f == k.Name {
				h = append(h, p.claim(k)...)
			}
		}
		h = append(h, k.Step(play.Read, 0))
	}
	if p.known.Can(k, play.Deletion) {
		asked := p.lookup(oneOf(p, fields), play.Held, 0)
		h = append(h, asked, k.Step(play.Remove, 0), asked, p.lookup(k.Name, play.Lost, 0))
		h = append(h, p.heir(k, 2), k.Step(play.Read, 2), p.lookup(k.Name, play.Held, 2))
	}
	return h
}

// everydayLookups is a history that asks, after each everyday form, for what each attribute has lost and gained by it.
func (p *planner) everydayLookups(k *play.Kind) play.History {
	fields := seq.Where(p.known.Fields(k), func(f *play.Field) bool {
		return (f == p.deputy(f) || f.Label() == "externalid") && f.Class != play.Manager && p.looksUp(f)
	})
	if len(fields) == 0 {
		return nil
	}
	h := append(p.cast(fields, 4), k.Checked(play.Create, 0, movesOf(fields, play.InitialForm, 0)...)...)
	for _, how := range seq.Where(play.Forms, func(how *play.Form) bool {
		return rarity(how) == 1 && !slices.Contains([]string{"make-primary", "add-present", "remove-parent"}, how.Name)
	}) {
		change := p.inOneRequest(k, 0, fields, how)
		if change == nil {
			continue
		}
		able := fieldsOf(change[0].Moves)
		if how.Is(play.Selects) {
			h = append(h, p.renewal(k, 0, able)...)
		}
		h = append(h, change...)
		for _, f := range able {
			// What clients look up gets both questions, and the others one.
			both := f.Unique || f.Class&(play.List|play.Members) != 0
			for _, literal := range seq.Where([]play.Literal{play.Lost, play.Held}, func(l play.Literal) bool {
				return (l == play.Lost) == how.Is(play.Empties) || (both && !how.Is(play.Empties))
			}) {
				h = append(h, k.Ask(play.Query{Filter: play.Compare(columnOf(f), "eq", literal, 0)}))
			}
		}
	}
	return h
}

// claim has the second resource, or a new one, ask for the first one's name or for one that it has given up.
func (p *planner) claim(k *play.Kind) play.History {
	able := seq.Where(p.known.Forms(k.Name, play.Late, 0), func(how *play.Form) bool { return !strings.HasSuffix(how.Name, "former") })
	if len(able) == 0 {
		return nil
	}
	m := p.move(k.Name, oneOf(p, able))
	if m.Pick *= 2; m.Form.Is(play.InBody) && m.Form.Is(play.Doomed) && p.chance(60) {
		return k.Checked(play.Create, 3, m)
	}
	return k.Checked(m.Verb(), 1, m)
}

// lookup is a filter as clients send them.
func (p *planner) lookup(f *play.Field, how play.Literal, who int) play.Step {
	t := play.Compare(columnOf(f), "eq", how, who)
	if how == play.Held && p.chance(15) && p.known.Can(f.Kind, string(play.Recased)) {
		t.Literal = play.Recased
	}
	if t.Column.Sub != "" && p.chance(40) && p.known.Works(t.Column.Trait(grammar.Brackets)) {
		t = play.Within(f, t)
	}
	return f.Kind.Ask(play.Query{Filter: t})
}

// lookupsOf asks for the first resource's value of each field that can be filtered on.
func (c *campaign) lookupsOf(fields []*play.Field) (h play.History) {
	for _, f := range seq.Where(fields, c.looksUp) {
		h = append(h, f.Kind.Ask(play.Query{Filter: play.Compare(columnOf(f), "eq", play.Held, 0)}))
	}
	return h
}

func (c *campaign) looksUp(f *play.Field) bool { return c.known.Works(columnOf(f).Trait("eq")) }

// heir is a create with the unique values that another resource has given up, and nothing else.
func (p *planner) heir(k *play.Kind, who int) play.Step {
	return k.Step(play.Create, who, movesOf(p.able(p.known.Fields(k), play.ReuseForm), play.ReuseForm, 0)...)
}

// portrait asks in one filter for all that a write has given a resource, and for none of what it has taken.
func (p *planner) portrait(write play.Step) play.History {
	k := write.Kind
	var has, lost []*play.Term
	for _, f := range seq.Where(fieldsOf(write.Moves), p.looksUp) {
		last := seq.Where(write.Moves, func(m play.Move) bool { return m.Field == f })
		if lost = append(lost, play.Compare(columnOf(f), "eq", play.Lost, 0)); !last[len(last)-1].Form.Is(play.Empties) {
			has = append(has, play.Compare(columnOf(f), "eq", play.Held, 0))
		} else if p.takes(columnOf(f), grammar.Present) {
			lost = append(lost, play.Compare(play.Column{Field: f}, grammar.Present, play.Held, 0))
		}
	}
	if len(lost) == 0 || !p.known.Can(k, grammar.And) || !p.known.Can(k, grammar.Or) {
		return nil
	}
	if has = append(has, play.Compare(columnOf(k.Name), "eq", play.Held, 0)); p.known.Can(k, grammar.Not) {
		has = append(has, play.Combine(grammar.Not, play.Combine(grammar.Or, lost...)))
	}
	return play.History{k.Ask(play.Query{Filter: play.Combine(grammar.And, has...), Of: write.Who})}
}
