package explore

import (
	"slices"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/scim/grammar"
)

// flavoured gives each field that has so many its nth flavour.
func (c *campaign) flavoured(k *play.Kind, n int, wanted func(*play.Field, *play.Flavour) bool) (moves []play.Move) {
	for _, f := range c.known.Fields(k) {
		if all := play.FlavoursBySyntax[f.Syntax()]; n < len(all) && slices.Contains(play.FlavoursOf(f), all[n]) && wanted(f, all[n]) {
			moves = append(moves, play.Move{Field: f, Form: play.InitialForm, Flavour: all[n]})
		}
	}
	return moves
}

// byFlavour is the again of a trial of values: each flavour alone, and then on its first attribute alone.
func byFlavour(build func(s play.Step) trial) func(play.Step) []trial {
	return func(s play.Step) (trials []trial) {
		var seen []*play.Flavour
		for _, m := range s.Moves {
			same := seq.Where(s.Moves, func(other play.Move) bool { return other.Flavour == m.Flavour })
			if len(same) == len(s.Moves) {
				same = same[:1]
			}
			if !slices.Contains(seen, m.Flavour) {
				seen, trials = append(seen, m.Flavour), append(trials, build(s.With(same...)))
			}
		}
		return trials
	}
}

// isPosted is false for text in a custom type, which gets it by PATCH alone: a create costs three requests.
func isPosted(k *play.Kind, fl *play.Flavour) bool {
	return k.IsUser() || k.IsGroup() || fl.Syntax != play.Text
}

// valuesCreated posts each flavour in all the attributes that can take it, and looks the resource up by it.
func (c *campaign) valuesCreated(k *play.Kind) (trials []trial) {
	var build func(s play.Step) trial
	build = func(s play.Step) trial {
		h := play.History{s, k.Step(play.Read, 0)}
		if f := c.lookupField(s.Moves); f != nil {
			h = append(h, k.Ask(play.Query{Filter: play.Compare(columnOf(f), "eq", play.Held, 0)}))
		}
		return trial{history: h, again: byFlavour(build)}
	}
	for n := range play.Flavours {
		if moves := c.flavoured(k, n, func(_ *play.Field, fl *play.Flavour) bool { return isPosted(k, fl) }); len(moves) > 0 {
			trials = append(trials, build(k.Step(play.Create, 0, moves...)))
		}
	}
	return trials
}

// lookupField chooses a field of these moves that can be filtered on, by preference one that clients look up.
func (c *campaign) lookupField(moves []play.Move) *play.Field {
	fields := seq.Where(fieldsOf(moves), c.looksUp)
	if named := seq.First(fields, func(f *play.Field) bool { return f.Class == play.Naming }); named != nil || len(fields) == 0 {
		return named
	}
	return fields[0]
}

// valuesWritten takes the flavours that a create has kept through the other ways of writing.
func (c *campaign) valuesWritten(k *play.Kind) (trials []trial) {
	ways := [][]*play.Form{{play.ReplaceForm, play.AddForm}, {play.SetForm}, {play.ReplaceValueForm, play.AddPathlessForm, play.ReplacePathlessForm}}
	if !k.IsUser() {
		// The later phases have the other ways.
		ways = ways[:1+seq.Count(k.IsGroup())]
	}
	var build func(steps ...play.Step) trial
	build = func(steps ...play.Step) trial {
		h := k.Checked(play.Create, 0)
		for i, s := range steps {
			plain := s.Moves[0].Form == play.ReplaceForm
			// A read follows the plain PATCH of a user; for the others, the answer will do.
			if h = append(h, s, play.Step{Verb: play.Read, Kind: k, Who: s.Who, Spare: (!plain || !k.IsUser()) && i < len(steps)-1}); plain && k.IsUser() {
				h = append(h, c.valueQueries(k, s.Moves, i)...)
			}
		}
		return trial{history: h, again: byFlavour(func(s play.Step) trial { return build(s) })}
	}
	for _, way := range ways {
		var steps []play.Step
		for n := range play.Flavours {
			if moves := c.inWay(k, way, n); len(moves) > 0 {
				steps = append(steps, k.Step(moves[len(moves)-1].Verb(), 0, moves...))
			}
		}
		for some := range slices.Chunk(steps, 10) {
			trials = append(trials, build(some...))
		}
	}
	return trials
}

// inWay writes each field's nth flavour in the first of these forms that works for it. The
// second field of each class and syntax takes the last instead.
func (c *campaign) inWay(k *play.Kind, way []*play.Form, n int) (moves []play.Move) {
	all := c.flavoured(k, n, func(f *play.Field, fl *play.Flavour) bool {
		// What a create has not tried, users must have kept.
		trusted := !isPosted(k, fl) && !fl.Negotiable && !fl.IsLong() && c.known.Works(play.ValueTrait(c.users.Fields[0], fl))
		return f.Mutable() && (trusted || c.known.Works(play.ValueTrait(f, fl)))
	})
	for i, m := range all {
		working := seq.Where(way, func(how *play.Form) bool { return c.known.Works(play.FormTrait(m.Field, how.Name)) })
		if len(working) == 0 {
			continue
		}
		before := seq.Where(all[:i], func(other play.Move) bool { return other.Field.Class == m.Field.Class && other.Flavour == m.Flavour })
		m.Form, m.Joined = working[seq.If(len(before) == 1, len(working)-1, 0)], true
		switch {
		case m.Field.MultiValued && m.Form == play.AddPathlessForm:
		case m.Form == play.ReplaceValueForm && c.known.Works(play.FormTrait(m.Field, play.RemoveByValueForm.Name)):
			// The second operation has the last value in its filter.
			moves = append(moves, play.Move{Field: m.Field, Form: play.RemoveByValueForm}, play.Restock(m.Field, 2), m)
		default:
			moves = append(moves, m)
		}
	}
	if !way[0].Is(play.InBody) && !c.known.Can(k, play.SeveralOperations) {
		return moves[:min(len(moves), 1)]
	}
	return moves
}

// valueQueries filters on values that a PATCH has just written, in other ways than a create's lookup
// does: by POST, and with every operator for text on every sort of attribute, all of which must hold.
func (c *campaign) valueQueries(k *play.Kind, moves []play.Move, n int) play.History {
	if moves = seq.Where(moves, func(m play.Move) bool { return m.Flavour != nil && c.looksUp(m.Field) }); len(moves) == 0 {
		return nil
	}
	var all []*play.Term
	for i, m := range moves {
		col := columnOf(m.Field)
		for _, operator := range seq.Where([]string{"eq", "co", "sw", "ew"}, func(operator string) bool { return c.takes(col, operator) }) {
			// A URL must stay short.
			if !m.Flavour.IsLong() || (i == 0 && operator == seq.Nth([]string{"co", "sw", "ew"}, n)) {
				all = append(all, play.Compare(col, operator, play.Held, 2))
			}
		}
	}
	h := c.inCapitalAccents(moves[0])
	if len(all) == 0 {
		return h
	}
	h = append(h, k.Ask(play.Query{Filter: play.Compare(columnOf(moves[0].Field), "eq", play.Held, 0), Posted: c.known.Can(k, play.Posting)}))
	if h = append(h, c.nearMisses(k, moves)...); len(all) == 1 || !c.known.Can(k, grammar.And) {
		return append(h, k.Ask(play.Query{Filter: seq.Nth(all, n)}))
	}
	for some := range slices.Chunk(all, 16) {
		h = append(h, k.Ask(play.Query{Filter: play.Combine(grammar.And, some...)}))
	}
	return h
}

func (c *campaign) inCapitalAccents(m play.Move) (h play.History) {
	k, col := m.Field.Kind, columnOf(m.Field)
	for _, operator := range []string{"eq", "co"} {
		if m.Flavour.Name == play.Accents && c.known.Can(k, string(play.Recased)) && c.takes(col, operator) {
			h = append(h, k.Ask(play.Query{Filter: play.Compare(col, operator, play.Capitalised, 2)}))
		}
	}
	return h
}

// nearMisses asks for what equals a value only if it is cut, rounded or read as a number.
func (c *campaign) nearMisses(k *play.Kind, moves []play.Move) play.History {
	var near []*play.Term
	for i, m := range moves {
		if col := columnOf(m.Field); isQuantity(col) || (i == 0 && (m.Flavour.IsLong() || m.Flavour.Name == play.Digits)) {
			near = append(near, play.Compare(col, "eq", play.Near, 0))
		}
	}
	if len(near) == 0 || !c.known.Can(k, string(play.Near)) {
		return nil
	}
	return play.History{k.Ask(play.Query{Filter: seq.If(len(near) > 1 && c.known.Can(k, grammar.Or), play.Combine(grammar.Or, near...), near[0])})}
}
