package explore

import (
	"slices"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
)

// Stories are the histories of the second phase that are the same with every seed. They set up
// what chance would seldom bring about. Those in this file concern several resources.

func (p *planner) stories() (trials []trial) {
	for _, k := range seq.Where(p.kinds, func(k *play.Kind) bool { return p.known.Kept(k.Name) }) {
		for _, h := range []play.History{p.undoings(k), p.farewells(k), p.twins(k), p.refusals(k), p.renamings(k), p.siblings(k), p.leanness(k), p.immutables(k)} {
			if len(h) > 0 {
				trials = append(trials, trial{history: h})
			}
		}
	}
	return trials
}

// able returns those of the fields that a form works on.
func (c *campaign) able(fields []*play.Field, how *play.Form) []*play.Field {
	return seq.Where(fields, func(f *play.Field) bool { return c.known.Works(play.FormTrait(f, how.Name)) })
}

// inOneRequest makes the form on as many of the fields as one request may change, or is nothing if it works on none.
func (c *campaign) inOneRequest(k *play.Kind, who int, fields []*play.Field, how *play.Form) play.History {
	moves := movesOf(c.able(fields, how), how, 0)
	if len(moves) == 0 {
		return nil
	}
	if !how.Is(play.InBody) && !c.known.Can(k, play.SeveralOperations) {
		moves = moves[:1]
	}
	return play.History{k.Step(moves[0].Verb(), who, moves...)}
}

// twins changes and at last deletes a resource while another has the same values, which must keep them and be found by them.
func (p *planner) twins(k *play.Kind) play.History {
	fields := p.known.Fields(k)
	share := k.Step(play.Put, 0, slices.Concat(movesOf(p.able(fields, play.ShareForm), play.ShareForm, 0), movesOf(p.able(fields, play.NamesakeForm), play.NamesakeForm, 0))...)
	if fields = fieldsOf(share.Moves); len(fields) == 0 {
		return nil
	}
	h := append(k.Checked(play.Create, 1, movesOf(fields, play.InitialForm, 0)...), k.Step(play.Create, 0), share)
	for _, names := range []string{"replace-type make-primary replace-value-by-type remove-by-value", "replace", "set", "remove"} {
		h = append(append(h, seq.Where(p.saga(k, fields, names), play.Step.Writes)...), k.Step(play.Read, 1), share)
	}
	if p.known.Can(k, play.Deletion) {
		h = append(h, k.Step(play.Remove, 0), k.Step(play.Read, 1), k.Step(play.Create, 2), k.Step(play.Read, 2))
	}
	return append(h, p.lookupsOf(seq.Where(fields, func(f *play.Field) bool { return f.Unique || f == p.deputy(f) }))...)
}

// refusals looks for what a refused write has left behind, also where no read shows it: in the values that are taken, and in lookups.
func (p *planner) refusals(k *play.Kind) play.History {
	fields := seq.Where(p.deputies(k), func(f *play.Field) bool { return !f.Link })
	h := slices.Concat(k.Checked(play.Create, 0, movesOf(fields, play.InitialForm, 0)...), k.Checked(play.Create, 1))
	for _, spoiler := range p.spoilers(k) {
		way := seq.If(spoiler.Form.Is(play.InBody), play.SetForm, play.ReplaceForm)
		var moves []play.Move
		if way == play.SetForm || p.known.Can(k, play.SeveralOperations) {
			moves = movesOf(seq.Where(p.able(fields, way), func(f *play.Field) bool { return f != spoiler.Field }), way, 0)
		}
		h = append(h, k.Checked(spoiler.Verb(), 0, append(moves, spoiler)...)...)
	}
	h = append(append(h, p.heir(k, 2)), p.lookupsOf(fields)...)
	// After each refused create, another asks for the unique values that it had.
	others := movesOf(seq.Where(p.able(p.known.Fields(k), play.ReuseForm), func(f *play.Field) bool { return f != k.Name }), play.InitialForm, 0)
	refusedCreate := func(who int, why play.Quality) play.History {
		spoiler := seq.First(p.spoilers(k), func(m play.Move) bool { return m.Form.Is(play.InBody) && m.Form.Is(why) })
		return seq.If(spoiler.Form == nil, nil, play.History{k.Step(play.Create, who, append(slices.Clone(others), spoiler)...)})
	}
	if duplicate := refusedCreate(3, play.Late); duplicate != nil {
		h = slices.Concat(h, duplicate, p.inOneRequest(k, 1, p.known.Fields(k), play.ReuseForm))
	}
	h = append(h, refusedCreate(4, play.Malformed)...)
	if p.known.Can(k, play.ScopeName) {
		h = append(h, k.Ask(play.Query{}))
	}
	return append(h, p.heir(k, 5), k.Step(play.Read, 5))
}

// farewells deletes, one after another, groups and users that others refer to, and gives their names to new ones.
func (p *planner) farewells(groups *play.Kind) play.History {
	users, members := p.users, groups.Field("members")
	if !groups.IsGroup() || !p.known.Kept(members) || !p.known.Can(users, play.Deletion) || !p.known.Can(groups, play.Deletion) {
		return nil
	}
	team := play.Move{Field: members, Form: play.InitialForm}
	// The first user is the second's manager, and the only member of the first group.
	h := play.History{users.Step(play.Create, 0), groups.Step(play.Create, 0, team), users.Step(play.Create, 1, movesOf(p.known.Fields(users), play.InitialForm, 0)...)}
	h = append(h, groups.Step(play.Create, 1, team), groups.Step(play.Create, 2, team), groups.Step(play.Create, 3, team))
	for _, parent := range []int{1, 2} {
		h = append(h, p.inOneRequest(groups, parent, []*play.Field{members}, play.SubgroupForm)...)
	}
	h = append(h, p.renewal(groups, 1, []*play.Field{groups.Name})...)
	look := func(k *play.Kind, who ...int) {
		for _, one := range who {
			h = append(h, k.Step(play.Read, one))
		}
	}
	lookups := p.lookupsOf([]*play.Field{users.Name, groups.Name, members})
	look(groups, 0, 1, 2, 3)
	look(users, 0, 1)
	h = slices.Concat(h, lookups, play.History{users.Step(play.Remove, 0)}, lookups, play.History{p.heir(users, 2)})
	look(users, 2, 1)
	look(groups, 0, 1)
	// The second group holds the third, and the third the fourth, in which alone the new user is.
	if p.known.Works(play.FormTrait(members, play.SubgroupForm.Name)) {
		h = append(h, p.inOneRequest(groups, 3, []*play.Field{members}, play.AddForm)...)
		look(groups, 3)
		look(users, 2)
		h = append(h, p.inOneRequest(groups, 2, []*play.Field{members}, play.RemoveByValueForm)...)
		look(groups, 2)
		look(users, 2)
		h = append(h, p.inOneRequest(groups, 2, []*play.Field{members}, play.SubgroupForm)...)
	}
	h = append(h, groups.Step(play.Remove, 2))
	look(groups, 1, 3)
	look(users, 1, 2)
	h = append(h, p.heir(groups, 4))
	look(groups, 4, 1)
	look(users, 1)
	return slices.Concat(h, play.History{groups.Step(play.Remove, 0)}, lookups)
}
