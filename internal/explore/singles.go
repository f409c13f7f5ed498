package explore

import (
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/model"
)

// The first phase tries each thing once, in rounds that build on what the last have shown.

// A trial is a history with what is to be learnt from it.
type trial struct {
	history history
	// slack is how many requests it may add, for the reads that a refusal or a doubt calls for.
	slack int
	// about is a trait that works if nothing at all goes wrong.
	about trait
	// lenient is set where the RFCs allow what would go wrong: it is learnt, and not reported.
	lenient bool
	survey  bool
	// again tries some moves of a crowded write on their own. It may be nil.
	again func(s step) []trial
}

// A round plans trials for one resource type. share is the percentage of the budget
// that may be spent when it ends.
type round struct {
	share int
	plan  func(c *campaign, k *kind) []trial
}

var firstPhase = []round{
	{8, (*campaign).survey},
	{18, (*campaign).basicForms},
	{22, (*campaign).habits},
	{25, (*campaign).basicQueries},
	{28, (*campaign).plainEverywhere},
	{40, (*campaign).furtherForms},
	{47, (*campaign).furtherQueries},
	{53, (*campaign).valuesCreated},
	{60, (*campaign).valuesWritten},
}

// cast creates the users that links can point to.
func (c *campaign) cast(fields []*field, users int) (h history) {
	for _, f := range fields {
		if f.Link && len(h) == 0 {
			for i := range map[bool]int{true: users, false: 2}[f.MultiValued] {
				h = append(h, c.users.step(create, len(c.users.names)-1-i))
			}
		}
	}
	return h
}

func movesOf(fields []*field, how *form, pick int) (moves []move) {
	for _, f := range fields {
		moves = append(moves, move{field: f, form: how, pick: pick})
	}
	return moves
}

func fieldsOf(moves []move) (fields []*field) {
	for _, m := range moves {
		if !slices.Contains(fields, m.field) {
			fields = append(fields, m.field)
		}
	}
	return fields
}

// survey learns which attributes a create stores. RFC 7644 §3.3 lets a server ignore any.
func (c *campaign) survey(k *kind) []trial {
	var build func(s step) trial
	build = func(s step) trial {
		return trial{history: append(c.cast(fieldsOf(s.moves), 2), s, k.step(read, 0)), lenient: true, survey: true, again: func(s step) (trials []trial) {
			for _, some := range split(s) {
				trials = append(trials, build(some))
			}
			return trials
		}}
	}
	return []trial{build(k.step(create, 0, movesOf(k.fields, initialForm, 0)...))}
}

// deputies returns the first field of each class that can be changed.
func (c *campaign) deputies(k *kind) []*field {
	return slices.CompactFunc(where(c.known.fields(k), (*field).mutable), func(a, b *field) bool { return a.class == b.class })
}

func (c *campaign) deputy(f *field) *field {
	return first(c.deputies(f.kind), func(other *field) bool { return other.class == f.class })
}

var basicForms = []*form{setForm, replaceForm, addForm, removeForm, removeByValueForm}

// basicForms gives each a request of its own, on an attribute as a create has left it.
// One resource serves a form of each class.
func (c *campaign) basicForms(k *kind) (trials []trial) {
	for _, how := range where(basicForms, c.offered) {
		fields := where(c.deputies(k), func(f *field) bool { return how.classes&f.class != 0 })
		h := c.prelude(k, fields, how)
		for _, m := range slices.Backward(movesOf(fields, how, 0)) {
			h = append(h, k.checked(m.verb(), 0, m)...)
		}
		if len(fields) > 0 {
			trials = append(trials, trial{history: h})
		}
	}
	return trials
}

func (c *campaign) offered(how *form) bool { return c.patches || how.is(inBody) }

func (m move) verb() verb {
	if m.form.is(inBody) {
		return put
	}
	return patch
}

// prelude creates the first resource with these fields, and the others that a form needs.
func (c *campaign) prelude(k *kind, fields []*field, how *form) history {
	h := append(c.cast(fields, 4), k.checked(create, 0, movesOf(fields, initialForm, 0)...)...)
	if how.is(late) {
		own := where(fields, func(f *field) bool { return !f.Link })
		h = append(append(h, k.checked(create, 1, movesOf(own, initialForm, 1)...)...), c.renewal(k, 1, where(own, func(f *field) bool { return f == k.name }))...)
	}
	return h
}

// renewal gives the fields new values, in a way that is known to work.
func (c *campaign) renewal(k *kind, who int, fields []*field) history {
	able := func(how *form) []*field {
		return where(fields, func(f *field) bool { return c.known.works(formTrait(f, how.name)) })
	}
	switch patched, replaced := able(replaceForm), able(setForm); {
	case len(patched) > 0 && len(patched) >= len(replaced) && (len(patched) == 1 || c.known.can(k, severalOperations)):
		return history{k.step(patch, who, movesOf(patched, replaceForm, 0)...)}
	case len(replaced) > 0:
		return history{k.step(put, who, movesOf(replaced, setForm, 0)...)}
	}
	return nil
}

// plainEverywhere learns which attributes can be changed at all.
func (c *campaign) plainEverywhere(k *kind) []trial {
	return c.denseTrials(k, []*form{replaceForm, setForm}, func(f *field, how *form) bool { return c.known.works(formTrait(c.deputy(f), how.name)) })
}

// furtherForms leaves out what builds on a form that has failed, which would only repeat that.
func (c *campaign) furtherForms(k *kind) []trial {
	further := where(forms, func(how *form) bool { return how != setForm && how != replaceForm && c.offered(how) })
	return c.denseTrials(k, further, func(f *field, how *form) bool {
		base := basicForms[count(!how.is(inBody))]
		for _, basic := range basicForms {
			if strings.HasPrefix(how.name, basic.name) && basic.classes&f.class != 0 {
				base = basic
			}
		}
		alone := how.is(sweeping | doomed)
		changes := f == c.deputy(f) || (!alone && c.known.works(formTrait(f, basicForms[count(!how.is(inBody))].name)))
		return changes && !c.known.fails(formTrait(c.deputy(f), base.name)) && (!f.Required || !how.is(empties))
	})
}

// denseTrials tries each form on many attributes in one request, and several forms on one
// resource. What says who someone is and whether they may sign in is changed apart from the rest.
func (c *campaign) denseTrials(k *kind, all []*form, wanted func(*field, *form) bool) (trials []trial) {
	chains := map[[2]int][]step{}
	var order [][2]int
	for _, how := range all {
		fields := where(c.known.fields(k), func(f *field) bool {
			return f.mutable() && how.classes&f.class != 0 && c.known.seen[formTrait(f, how.name)].standing == untried && wanted(f, how)
		})
		for apart := range 2 {
			some := where(fields, func(f *field) bool { return count(f.class&(naming|activity) != 0 && k.isUser()) == apart })
			size := 40
			if how.is(sweeping) || (!how.is(inBody) && !c.known.can(k, severalOperations)) {
				size = 1
			}
			key := [2]int{int(how.quality & (late | customary)), apart}
			for moves := range slices.Chunk(movesOf(some, how, 0), size) {
				if chains[key] == nil {
					order = append(order, key)
				}
				chains[key] = append(chains[key], k.step(moves[0].verb(), 0, moves...))
			}
		}
	}
	for _, key := range order {
		for steps := range slices.Chunk(chains[key], 12) {
			trials = append(trials, c.chain(k, steps))
		}
	}
	return trials
}

// chain renews the attributes before each step that needs them as a create leaves them.
func (c *campaign) chain(k *kind, steps []step) trial {
	var all []move
	for _, s := range steps {
		all = append(all, s.moves...)
	}
	h := c.prelude(k, fieldsOf(all), all[0].form)
	for i, s := range steps {
		how := s.moves[0].form
		needy := where(fieldsOf(s.moves), func(f *field) bool {
			return how.is(late) || (i > 0 && (f.MultiValued || (how.is(selects) && f.class&optional != 0)))
		})
		h = append(append(h, c.renewal(k, 0, needy)...), s, k.step(read, 0))
	}
	return trial{history: h, lenient: all[0].form.is(customary), again: func(s step) []trial {
		if !slices.ContainsFunc(steps, func(own step) bool { return own.moves[0].form == s.moves[0].form }) {
			return nil
		}
		return []trial{c.chain(k, split(s))}
	}}
}

// split gives the moves of each class a step of their own, or else halves them.
func split(s step) (steps []step) {
	for _, m := range slices.CompactFunc(slices.Clone(s.moves), func(a, b move) bool { return a.field.class == b.field.class }) {
		steps = append(steps, s.with(where(s.moves, func(other move) bool { return other.field.class == m.field.class })...))
	}
	if half := len(s.moves) / 2; len(steps) == 1 {
		return []step{s.with(s.moves[:half]...), s.with(s.moves[half:]...)}
	}
	return steps
}

// habits tries what concerns whole requests and resources.
func (c *campaign) habits(k *kind) []trial {
	about := func(name string, lenient bool, steps ...step) trial {
		return trial{history: steps, about: trait{kind: k, name: name}, lenient: lenient}
	}
	made, seen, users := k.step(create, 0), k.step(read, 0), c.users
	trials := []trial{about(deletion, false, made, k.step(remove, 0), seen)}
	if c.known.works(formTrait(k.name, setForm.name)) {
		echoed := k.step(put, 0)
		echoed.echo = true
		trials = append(trials, about(echoedPut, false, made, echoed, seen))
	}
	if fields := where(c.deputies(k), func(f *field) bool { return !f.Link && c.known.works(formTrait(f, replaceForm.name)) }); len(fields) > 0 {
		// A wrong result is for the pairs to report. This only asks whether such a request is taken.
		trials = append(trials, trial{
			history: history{made, k.step(patch, 0, movesOf([]*field{fields[0], nth(fields, 1)}, replaceForm, 0)...)},
			about:   trait{kind: k, name: severalOperations}, lenient: true,
		})
	}
	leaves, canLeave := c.deactivation()
	if canLeave && k.isUser() && c.filters {
		trials = append(trials, about(findsInactiveUsers, true, made, leaves, k.ask(query{filter: compare(column{field: k.name}, "eq", held, 0)})))
	}
	if held := k.field("members"); c.known.kept(held) && held.class == members {
		team := history{users.step(create, 0), users.step(create, 1), made.with(move{field: held, form: initialForm})}
		trials = append(trials, about(dropsDeletedMembers, true, append(slices.Clone(team), users.step(remove, 0), seen)...),
			trial{history: append(slices.Clone(team), seen, users.step(read, 0)), about: trait{kind: users, name: showsGroupsOfUsers}, lenient: true})
		if canLeave {
			trials = append(trials, about(keepsInactiveMembers, true, append(team, leaves, seen)...))
		}
	}
	return trials
}

// deactivation is a write that is known to make the first user inactive.
func (c *campaign) deactivation() (step, bool) {
	if active := c.users.field("active"); active != nil {
		for _, how := range []*form{replaceForm, setForm} {
			if m := (move{field: active, form: how, pick: 1}); c.known.works(m.trait()) {
				return c.users.step(m.verb(), 0, m), true
			}
		}
	}
	return step{}, false
}

// flavoured gives each field that has so many its nth flavour.
func (c *campaign) flavoured(k *kind, n int, wanted func(*field, *flavour) bool) (moves []move) {
	for _, f := range c.known.fields(k) {
		if all := flavoursBySyntax[f.syntax()]; n < len(all) && slices.Contains(flavoursOf(f), all[n]) && wanted(f, all[n]) {
			moves = append(moves, move{field: f, form: initialForm, flavour: all[n]})
		}
	}
	return moves
}

// byFlavour is the again of a trial of values: each flavour alone, and then on its first attribute alone.
func byFlavour(build func(s step) trial) func(step) []trial {
	return func(s step) (trials []trial) {
		var seen []*flavour
		for _, m := range s.moves {
			same := where(s.moves, func(other move) bool { return other.flavour == m.flavour })
			if len(same) == len(s.moves) {
				same = same[:1]
			}
			if !slices.Contains(seen, m.flavour) {
				seen, trials = append(seen, m.flavour), append(trials, build(s.with(same...)))
			}
		}
		return trials
	}
}

// valuesCreated posts each flavour in all the attributes that can take it, and looks the resource up by it.
func (c *campaign) valuesCreated(k *kind) (trials []trial) {
	var build func(s step) trial
	build = func(s step) trial {
		h := history{s, k.step(read, 0)}
		if f := c.lookupField(s.moves); f != nil {
			h = append(h, k.ask(query{filter: compare(columnOf(f), "eq", held, 0)}))
		}
		return trial{history: h, again: byFlavour(build)}
	}
	for n := range flavours {
		moves := c.flavoured(k, n, func(*field, *flavour) bool { return true })
		// A custom type shares its text with users, unless the budget is large.
		if len(moves) > 0 && (k.isUser() || k.isGroup() || c.budget > defaultBudget || slices.ContainsFunc(moves, func(m move) bool { return m.flavour.syntax != text })) {
			trials = append(trials, build(k.step(create, 0, moves...)))
		}
	}
	return trials
}

// lookupField chooses a field of these moves that can be filtered on, by preference one that clients look up.
func (c *campaign) lookupField(moves []move) *field {
	fields := where(fieldsOf(moves), func(f *field) bool { return c.known.works(columnOf(f).trait("eq")) })
	if named := first(fields, func(f *field) bool { return f.class == naming }); named != nil || len(fields) == 0 {
		return named
	}
	return fields[0]
}

// valuesWritten takes the flavours that a create has kept through the other ways of writing.
func (c *campaign) valuesWritten(k *kind) (trials []trial) {
	ways := [][]*form{{replaceForm}, {setForm}, {replaceValueForm, addPathlessForm}}
	if !k.isUser() {
		ways = ways[:2]
	}
	var build func(steps ...step) trial
	build = func(steps ...step) trial {
		h := k.checked(create, 0)
		for i, s := range steps {
			plain := s.moves[0].form == replaceForm
			// The first phase has to see a value stored once by a PATCH; for the other ways, the answer will do.
			if h = append(h, s, step{verb: read, kind: k, who: s.who, spare: !plain && i < len(steps)-1}); plain && k.isUser() {
				h = append(h, c.valueQueries(k, s.moves, i)...)
			}
		}
		return trial{history: h, again: byFlavour(func(s step) trial { return build(s) })}
	}
	for _, way := range ways {
		var steps []step
		for n := range flavours {
			if moves := c.inWay(k, way, n); len(moves) > 0 {
				steps = append(steps, k.step(moves[len(moves)-1].verb(), 0, moves...))
			}
		}
		for some := range slices.Chunk(steps, 10) {
			trials = append(trials, build(some...))
		}
	}
	return trials
}

// inWay writes each field's nth flavour in the first of these forms that works for it.
func (c *campaign) inWay(k *kind, way []*form, n int) (moves []move) {
	for _, m := range c.flavoured(k, n, func(f *field, fl *flavour) bool { return f.mutable() && c.known.works(valueTrait(f, fl)) }) {
		m.form, m.joined = first(way, func(how *form) bool { return c.known.works(formTrait(m.field, how.name)) }), true
		switch {
		case m.form == nil, m.field.MultiValued && m.form == addPathlessForm:
		case m.form == replaceValueForm && c.known.works(formTrait(m.field, removeByValueForm.name)):
			// The second operation has the last value in its filter.
			moves = append(moves, move{field: m.field, form: removeByValueForm}, move{field: m.field, form: restockForm}, m)
		default:
			moves = append(moves, m)
		}
	}
	if !way[0].is(inBody) && !c.known.can(k, severalOperations) {
		return moves[:min(len(moves), 1)]
	}
	return moves
}

// valueQueries filters on values that a PATCH has just written, with other operators than a create's lookup has.
func (c *campaign) valueQueries(k *kind, moves []move, n int) (h history) {
	fields := where(fieldsOf(moves), func(f *field) bool { return f.class != naming && c.known.works(columnOf(f).trait("eq")) })
	for i, operator := range []string{"eq", nth([]string{"co", "sw", "ew"}, n)} {
		able := where(fields, func(f *field) bool { return c.takes(columnOf(f), operator) })
		if len(able) > 0 {
			h = append(h, k.ask(query{filter: compare(columnOf(nth(able, n*(1-i))), operator, held, 2)}))
		}
	}
	return h
}

// projection is a read with a view, which puts one trait to the test.
func (k *kind) projection(name string, view model.View) step {
	return step{verb: read, kind: k, who: k.names[0], view: view, about: trait{kind: k, name: name}}
}
