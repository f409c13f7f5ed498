package explore

import (
	"cmp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
)

// The first phase tries each thing once, in rounds that build on what the last have shown.

// A trial is a history with what is to be learnt from it.
type trial struct {
	history play.History
	// slack is how many requests it may add, for the reads that a refusal or a doubt calls for.
	slack int
	// about is a trait that works if nothing at all goes wrong.
	about play.Trait
	// lenient is set where the RFCs allow what would go wrong: it is learnt, and not reported.
	lenient bool
	survey  bool
	// again tries some moves of a crowded write on their own. It may be nil.
	again func(s play.Step) []trial
}

// A round plans trials for one resource type. share is the percentage of the phase's budget
// that may be spent when it ends.
type round struct {
	share int
	plan  func(c *campaign, k *play.Kind) []trial
}

var firstPhase = []round{
	{8, (*campaign).survey},
	{18, (*campaign).basicForms},
	{23, (*campaign).habits},
	{28, (*campaign).basicQueries},
	{30, (*campaign).plainEverywhere},
	{60, (*campaign).furtherForms},
	{73, (*campaign).furtherQueries},
	{85, (*campaign).valuesCreated},
	{100, (*campaign).valuesWritten},
}

// cast creates the users that links can point to.
func (c *campaign) cast(fields []*play.Field, users int) (h play.History) {
	for _, f := range fields {
		if f.Link && len(h) == 0 {
			for i := range seq.If(f.MultiValued, users, 2) {
				h = append(h, c.users.Step(play.Create, len(c.users.Names)-1-i))
			}
		}
	}
	return h
}

func movesOf(fields []*play.Field, how *play.Form, pick int) (moves []play.Move) {
	for _, f := range fields {
		moves = append(moves, play.Move{Field: f, Form: how, Pick: pick})
	}
	return moves
}

func fieldsOf(moves []play.Move) (fields []*play.Field) {
	for _, m := range moves {
		if !slices.Contains(fields, m.Field) {
			fields = append(fields, m.Field)
		}
	}
	return fields
}

// survey learns which attributes a create stores. RFC 7644 §3.3 lets a server ignore any.
func (c *campaign) survey(k *play.Kind) []trial {
	var build func(s play.Step) trial
	build = func(s play.Step) trial {
		return trial{history: slices.Concat(c.cast(fieldsOf(s.Moves), 2), play.History{s, k.Step(play.Read, 0)}, k.OnRequest(0)), lenient: true, survey: true, again: func(s play.Step) (trials []trial) {
			for _, some := range split(s) {
				trials = append(trials, build(some))
			}
			return trials
		}}
	}
	return []trial{build(k.Step(play.Create, 0, movesOf(k.Fields, play.InitialForm, 0)...))}
}

// deputies returns the first field of each class that can be changed.
func (c *campaign) deputies(k *play.Kind) []*play.Field {
	return slices.CompactFunc(seq.Where(c.known.Fields(k), (*play.Field).Mutable), func(a, b *play.Field) bool { return a.Class == b.Class })
}

func (c *campaign) deputy(f *play.Field) *play.Field {
	return seq.First(c.deputies(f.Kind), func(other *play.Field) bool { return other.Class == f.Class })
}

var basicForms = []*play.Form{play.SetForm, play.ReplaceForm, play.AddForm, play.RemoveForm, play.RemoveByValueForm}

// basicForms gives each a request of its own, on an attribute as a create has left it.
// One resource serves a form of each class.
func (c *campaign) basicForms(k *play.Kind) (trials []trial) {
	for _, how := range seq.Where(basicForms, c.offered) {
		fields := seq.Where(c.deputies(k), func(f *play.Field) bool { return how.Classes&f.Class != 0 })
		h := c.prelude(k, fields, how)
		for _, m := range slices.Backward(movesOf(fields, how, 0)) {
			h = append(h, k.Checked(m.Verb(), 0, m)...)
		}
		if len(fields) > 0 {
			trials = append(trials, trial{history: h})
		}
	}
	return trials
}

func (c *campaign) offered(how *play.Form) bool { return c.patches || how.Is(play.InBody) }

// prelude creates the first resource with these fields, and the others that a form needs.
func (c *campaign) prelude(k *play.Kind, fields []*play.Field, how *play.Form) play.History {
	h := append(c.cast(fields, 4), k.Checked(play.Create, 0, movesOf(fields, play.InitialForm, 0)...)...)
	if how.Is(play.Late) {
		own := seq.Where(fields, func(f *play.Field) bool { return !f.Link })
		h = append(append(h, k.Checked(play.Create, 1, movesOf(own, play.InitialForm, 1)...)...), c.renewal(k, 1, seq.Where(own, func(f *play.Field) bool { return f.Unique }))...)
	}
	return h
}

// renewal gives the fields new values, in a way that is known to work.
func (c *campaign) renewal(k *play.Kind, who int, fields []*play.Field) play.History {
	switch patched, replaced := c.able(fields, play.ReplaceForm), c.able(fields, play.SetForm); {
	case len(patched) > 0 && len(patched) >= len(replaced) && (len(patched) == 1 || c.known.Can(k, play.SeveralOperations)):
		return play.History{k.Step(play.Patch, who, movesOf(patched, play.ReplaceForm, 0)...)}
	case len(replaced) > 0:
		return play.History{k.Step(play.Put, who, movesOf(replaced, play.SetForm, 0)...)}
	}
	return nil
}

// plainEverywhere learns which attributes can be changed at all, and which lists keep every part of an entry.
func (c *campaign) plainEverywhere(k *play.Kind) []trial {
	return c.denseTrials(k, []*play.Form{play.ReplaceForm, play.SetForm, play.DetailedForm}, func(f *play.Field, how *play.Form) bool {
		return c.known.Works(play.FormTrait(c.deputy(f), baseOf(how, f).Name))
	})
}

// furtherForms leaves out what builds on a form that has failed, which would only repeat that.
func (c *campaign) furtherForms(k *play.Kind) []trial {
	further := seq.Where(play.Forms, func(how *play.Form) bool {
		return how != play.SetForm && how != play.ReplaceForm && how != play.DetailedForm && c.offered(how)
	})
	// A small budget should reach what clients send most, and a write that must be refused.
	urgency := func(how *play.Form) int { return seq.If(how.Is(play.Doomed), 1, rarity(how)) }
	slices.SortStableFunc(further, func(a, b *play.Form) int { return urgency(a) - urgency(b) })
	return c.denseTrials(k, further, func(f *play.Field, how *play.Form) bool {
		plainly := basicForms[seq.Count(!how.Is(play.InBody))]
		changes := f == c.deputy(f) || (!how.Is(play.Sweeping|play.Doomed) && c.known.Works(play.FormTrait(f, plainly.Name)))
		// A list that is refused as a whole may still take its entries one by one.
		base := c.known.Seen[play.FormTrait(c.deputy(f), baseOf(how, f).Name)].Standing
		hopeless := base == play.Broken || (base == play.Declined && (how.Is(play.InBody) || !f.MultiValued))
		return changes && !hopeless && (!f.Required || !how.Is(play.Empties))
	})
}

// baseOf is the basic form that this one takes further.
func baseOf(f *play.Form, on *play.Field) *play.Form {
	switch {
	case f.Is(play.InBody):
		return play.SetForm
	case strings.HasPrefix(f.Name, "remove-") && on.MultiValued:
		return play.RemoveByValueForm
	}
	return cmp.Or(seq.First(basicForms, func(basic *play.Form) bool { return strings.HasPrefix(f.Name, basic.Name) }), play.ReplaceForm)
}

// denseTrials tries each form on many attributes in one request, and several forms on one
// resource. What says who someone is and whether they may sign in is changed apart from the rest.
func (c *campaign) denseTrials(k *play.Kind, all []*play.Form, wanted func(*play.Field, *play.Form) bool) (trials []trial) {
	chains := map[[2]int][]play.Step{}
	var order [][2]int
	for _, how := range all {
		fields := seq.Where(c.known.Fields(k), func(f *play.Field) bool {
			return f.Mutable() && how.Classes&f.Class != 0 && c.known.Seen[play.FormTrait(f, how.Name)].Standing == play.Untried && wanted(f, how)
		})
		for apart := range 2 {
			some := seq.Where(fields, func(f *play.Field) bool {
				return seq.Count(f.Class&(play.Naming|play.Activity) != 0 && k.IsUser()) == apart
			})
			size := 40
			if how.Is(play.Sweeping) || (!how.Is(play.InBody) && !c.known.Can(k, play.SeveralOperations)) {
				size = 1
			}
			key := [2]int{int(how.Quality & (play.Late | play.Customary | play.Ignorable | play.Malformed)), apart}
			for moves := range slices.Chunk(movesOf(some, how, 0), size) {
				if chains[key] == nil {
					order = append(order, key)
				}
				chains[key] = append(chains[key], k.Step(moves[0].Verb(), 0, moves...))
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
func (c *campaign) chain(k *play.Kind, steps []play.Step) trial {
	var all []play.Move
	for _, s := range steps {
		all = append(all, s.Moves...)
	}
	h := c.prelude(k, fieldsOf(all), all[0].Form)
	for i, s := range steps {
		how := s.Moves[0].Form
		needy := seq.Where(fieldsOf(s.Moves), func(f *play.Field) bool {
			return how.Is(play.Late) || (i > 0 && (f.MultiValued || (how.Is(play.Selects) && f.Class&play.Optional != 0)))
		})
		h = append(append(h, c.renewal(k, 0, needy)...), s, k.Step(play.Read, 0))
	}
	return trial{history: h, lenient: all[0].Form.Is(play.Customary | play.Ignorable), again: func(s play.Step) []trial {
		if !slices.ContainsFunc(steps, func(own play.Step) bool { return own.Moves[0].Form == s.Moves[0].Form }) {
			return nil
		}
		return []trial{c.chain(k, split(s))}
	}}
}

// split gives the moves of each class a step of their own, or else halves them.
func split(s play.Step) (steps []play.Step) {
	for _, m := range slices.CompactFunc(slices.Clone(s.Moves), func(a, b play.Move) bool { return a.Field.Class == b.Field.Class }) {
		steps = append(steps, s.With(seq.Where(s.Moves, func(other play.Move) bool { return other.Field.Class == m.Field.Class })...))
	}
	if half := len(s.Moves) / 2; len(steps) == 1 {
		return []play.Step{s.With(s.Moves[:half]...), s.With(s.Moves[half:]...)}
	}
	return steps
}

// habits tries what concerns whole requests and resources.
func (c *campaign) habits(k *play.Kind) []trial {
	about := func(name string, lenient bool, steps ...play.Step) trial {
		return trial{history: steps, about: play.Trait{Kind: k, Name: name}, lenient: lenient}
	}
	made, seen, users := k.Step(play.Create, 0), k.Step(play.Read, 0), c.users
	trials := []trial{about(play.Deletion, false, made, k.Step(play.Remove, 0), seen)}
	if c.known.Works(play.FormTrait(k.Name, play.SetForm.Name)) {
		echoed := k.Step(play.Put, 0)
		echoed.Echo = true
		trials = append(trials, about(play.EchoedPut, false, made, echoed, seen))
	}
	if fields := seq.Where(c.deputies(k), func(f *play.Field) bool { return !f.Link && c.known.Works(play.FormTrait(f, play.ReplaceForm.Name)) }); len(fields) > 0 {
		// A wrong result is for the pairs to report. This only asks whether such a request is taken.
		trials = append(trials, trial{
			history: play.History{made, k.Step(play.Patch, 0, movesOf([]*play.Field{fields[0], seq.Nth(fields, 1)}, play.ReplaceForm, 0)...)},
			about:   play.Trait{Kind: k, Name: play.SeveralOperations}, lenient: true,
		})
	}
	if extended := seq.Where(c.known.Fields(k), func(f *play.Field) bool { return f.Extension != "" && !f.Link }); len(extended) > 0 {
		trials = append(trials, about(play.NamesExtensions, true, k.Checked(play.Create, 0, movesOf(extended, play.InitialForm, 0)...)...))
	}
	var timed play.History
	for who, how := range []*play.Form{play.ReplaceForm, play.SetForm} {
		if fields := seq.Where(c.able(c.deputies(k), how), func(f *play.Field) bool { return !f.Link }); len(fields) > 0 {
			timed = slices.Concat(timed, k.Checked(play.Create, who), k.Checked(play.Move{Form: how}.Verb(), who, play.Move{Field: fields[0], Form: how}))
			timed[len(timed)-2].Waits = true
		}
	}
	trials = append(trials, about(play.KeepsTime, true, timed...))
	leaves, canLeave := c.deactivation()
	if canLeave && k.IsUser() && c.filters {
		trials = append(trials, about(play.FindsInactiveUsers, true, made, leaves, k.Ask(play.Query{Filter: play.Compare(play.Column{Field: k.Name}, "eq", play.Held, 0)})))
	}
	if held := k.Field("members"); c.known.Kept(held) && held.Class == play.Members {
		team := play.History{users.Step(play.Create, 0), users.Step(play.Create, 1), made.With(play.Move{Field: held, Form: play.InitialForm})}
		trials = append(trials, about(play.DropsDeletedMembers, true, append(slices.Clone(team), users.Step(play.Remove, 0), seen)...),
			trial{history: append(slices.Clone(team), seen, users.Step(play.Read, 0)), about: play.Trait{Kind: users, Name: play.ShowsGroupsOfUsers}, lenient: true})
		if canLeave {
			trials = append(trials, about(play.KeepsInactiveMembers, true, append(team, leaves, seen)...))
		}
	}
	return trials
}

// deactivation is a write that is known to make the first user inactive.
func (c *campaign) deactivation() (play.Step, bool) {
	if active := c.users.Field("active"); active != nil {
		for _, how := range []*play.Form{play.ReplaceForm, play.SetForm} {
			if m := (play.Move{Field: active, Form: how, Pick: 1}); c.known.Works(m.Trait()) {
				return c.users.Step(m.Verb(), 0, m), true
			}
		}
	}
	return play.Step{}, false
}
