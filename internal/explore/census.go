package explore

import (
	"slices"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/model"
)

// In a crowd, one resource has no extension and one no list, which a join may lose them for.
const withoutExtension, withoutLists = 4, 5

func lacks(who int, f *play.Field) bool {
	return !f.Required && ((who == withoutExtension && f.Extension != "") || (who == withoutLists && f.MultiValued))
}

// census is the first history of queries: it asks the shapes that servers give code of their
// own, of a crowd whose numbers and times are the awkward ones.
func (a *asker) census() play.History {
	h := a.crowd(a.kind, crowdSize, func(who int, f *play.Field) (play.Move, bool) {
		m := play.Move{Field: f, Form: play.InitialForm, Pick: []int{1, 2, 0, 3, 6, 5}[who]}
		if able := a.known.Flavours(f); isQuantity(columnOf(f)) && len(able) > 0 {
			m.Flavour = seq.Nth(able, who-seq.Count(who > withoutExtension))
		} else if who%3 == 1 {
			m.Flavour = seq.First(able, func(fl *play.Flavour) bool { return fl.Name == play.CapitalFirst })
		}
		return m, !lacks(who, f)
	})
	if a.kind.IsUser() {
		h = slices.Concat(h, a.nestings(), a.alternatives())
	}
	return slices.Concat(h, a.orderings(), a.views(), a.reorderings(), a.gaps())
}

// gaps pages through the crowd once one from the middle is deleted.
func (a *asker) gaps() play.History {
	if !a.can(play.Deletion) || !a.can(play.Skipping) || !a.can(play.Counting) {
		return nil
	}
	name := seq.If(a.known.Works(columnOf(a.kind.Name).Trait(play.Sorting)), new(columnOf(a.kind.Name)), nil)
	page := func(start int) play.Step { return a.kind.Ask(play.Query{SortBy: name, Start: start, Count: new(2)}) }
	return play.History{page(3), a.kind.Step(play.Remove, 3), page(3), page(crowdSize - 1), a.kind.Ask(play.Query{Start: crowdSize})}
}

// reorderings sorts again after each way of writing has moved a resource from the start to the end.
func (a *asker) reorderings() (h play.History) {
	fields := seq.Where(a.deputies(a.kind), func(f *play.Field) bool { return a.known.Works(columnOf(f).Trait(play.Sorting)) })
	for i, how := range []*play.Form{play.FormNamed("make-primary"), play.ReplaceForm, play.RemoveForm, play.SetForm} {
		for _, write := range a.inOneRequest(a.kind, []int{2, 2, 0, 1}[i], fields, how) {
			h = append(h, write.With(movesOf(fieldsOf(write.Moves), how, 3)...), play.Step{Verb: play.Read, Kind: a.kind, Who: write.Who, Spare: true})
			for _, m := range write.Moves[:min(len(write.Moves), seq.If(a.kind.IsUser(), 5, 1))] {
				h = append(h, a.kind.Ask(play.Query{SortBy: new(columnOf(m.Field))}))
			}
		}
	}
	return h
}

func isQuantity(col play.Column) bool {
	return slices.Contains(col.Operators(), "gt") && !slices.Contains(col.Operators(), "sw")
}

// ask is nothing if the server does not take the filter's operator.
func (a *asker) ask(t *play.Term, dice uint64) play.History {
	if !a.can(t.Operator) {
		return nil
	}
	return play.History{a.kind.Ask(play.Query{Filter: t, Dice: dice})}
}

// nestings has each logical operator over each ordered pair of operands: a comparison, brackets, and
// each operator again. The comparisons are with the entries of one resource, or of two.
func (a *asker) nestings() (h play.History) {
	col := seq.First(a.columns, func(col play.Column) bool { return col.Sub != "" && a.known.Works(col.Trait(grammar.Brackets)) })
	if col.Field == nil {
		col = seq.First(a.columns, func(col play.Column) bool { return col.Field == a.kind.Name })
	}
	if col.Field == nil || !a.can(grammar.And) || !a.can(grammar.Or) {
		return nil
	}
	who, entry := 0, 0
	is := func() *play.Term {
		entry++
		return play.Compare(col, "eq", play.Held, (who+seq.Count(a.chance(15)))%withoutLists+entry*crowdSize)
	}
	operands := []func() *play.Term{is, func() *play.Term { return play.Combine(grammar.And, is(), is()) }, func() *play.Term { return play.Combine(grammar.Or, is(), is()) }}
	if col.Sub != "" {
		operands = append(operands, func() *play.Term { return play.Within(col.Field, is()) })
	}
	if a.can(grammar.Not) {
		operands = append(operands, func() *play.Term { return play.Combine(grammar.Not, oneOf(a.planner, operands)()) })
	}
	for _, operator := range []string{grammar.And, grammar.Or} {
		for i, left := range operands {
			for j, right := range operands {
				// The same shape on both sides is what a server most often merges.
				for range 1 + 2*seq.Count(i == j) {
					who, entry = a.IntN(withoutLists), 0
					h = append(h, a.kind.Ask(play.Query{Filter: play.Combine(operator, left(), right())}))
				}
			}
		}
	}
	return h
}

// alternatives has a list of values for one attribute, a range, and each sort of attribute beside the name.
func (a *asker) alternatives() (h play.History) {
	is := func(col play.Column, pick int) *play.Term { return play.Compare(col, "eq", play.Held, pick) }
	name, columns := play.Column{Field: a.kind.Name}, seq.Where(a.columns, func(col play.Column) bool { return slices.Contains(a.operators[col], "eq") })
	if !slices.Contains(columns, name) {
		return nil
	}
	for _, col := range columns {
		if syntax := col.SyntaxOf(col.Declared()); (syntax == play.Text || syntax == play.Address) && a.can(string(play.Recased)) {
			h = append(h, a.ask(play.Combine(grammar.Or, play.Compare(col, "eq", play.Recased, 0), is(col, 1)), 0)...)
		} else if seq.ContainsAll(a.operators[col], []string{"ge", "lt"}) {
			h = append(h, a.ask(play.Combine(grammar.And, play.Compare(col, "ge", play.Held, 0), play.Compare(col, "lt", play.Held, 1)), a.Uint64())...)
		}
		h = append(h, a.ask(play.Combine(grammar.Or, is(col, 0), is(name, seq.If(col.MultiValued, withoutLists, withoutExtension))), 0)...)
		if a.can(grammar.Not) && (col.Extension != "" || col.MultiValued) {
			h = append(h, a.ask(play.Combine(grammar.And, play.Combine(grammar.Not, is(col, 0)), play.Combine(grammar.Not, is(name, 1))), 0)...)
		}
		if col.Sub == "type" && a.can(play.BracketLogic) {
			entry := func(typeOf int) *play.Term {
				return play.Within(col.Field, play.Combine(grammar.And, is(col, typeOf), is(columnOf(col.Field), 0)))
			}
			// The first pair of values is from two entries.
			h = slices.Concat(h, a.inBrackets(col), a.ask(play.Combine(grammar.And, entry(crowdSize), entry(0)), 0), a.ask(play.Combine(grammar.Or, entry(crowdSize), is(name, 1)), 0))
		}
	}
	return h
}

// inBrackets nests each logical operator in another, on either side, over the type and the value of an entry.
func (a *asker) inBrackets(label play.Column) (h play.History) {
	is := func(col play.Column) *play.Term { return play.Compare(col, "eq", play.Held, a.IntN(2*crowdSize)) }
	for _, operators := range [][2]string{{grammar.And, grammar.Or}, {grammar.Or, grammar.And}, {grammar.And, grammar.Not}} {
		for side := 0; side < 2 && a.can(operators[0]) && a.can(operators[1]); side++ {
			inner := []*play.Term{is(columnOf(label.Field)), is(seq.If(operators[1] == grammar.Or, columnOf(label.Field), label))}
			operands := []*play.Term{play.Combine(operators[1], inner[:seq.If(operators[1] == grammar.Not, 1, 2)]...), is(label)}
			h = append(h, a.kind.Ask(play.Query{Filter: play.Within(label.Field, play.Combine(operators[0], operands[side], operands[1-side])), Dice: a.Uint64()}))
		}
	}
	return h
}

// orderings compares with awkward numbers and times, and sorts by each sort of attribute while the answer leaves it out.
func (a *asker) orderings() (h play.History) {
	for i, col := range a.columns {
		for pick, operator := range []string{"gt", "le", "ge", "lt", grammar.Present} {
			if isQuantity(col) && slices.Contains(a.operators[col], operator) {
				h = append(h, a.kind.Ask(play.Query{Filter: play.Compare(col, operator, play.Held, pick%3)}))
			}
		}
		if isQuantity(col) && slices.Contains(a.operators[col], "eq") {
			h = append(h, a.kind.Ask(play.Query{Filter: play.Compare(col, "eq", play.Recased, 1)}))
		}
		if !a.known.Works(col.Trait(play.Sorting)) {
			continue
		}
		up, down := a.kind.Ask(play.Query{SortBy: &col}), a.kind.Ask(play.Query{SortBy: &col, Order: play.Descending})
		if a.can(play.Including) {
			up.View.Attributes = []string{a.kind.Name.Path}
		}
		if a.can(play.Skipping) && a.can(play.Counting) && !isQuantity(col) {
			down.Query.Start, down.Query.Count = 2+i%4, new(2+i%3)
		}
		if col.Sub == col.KeyName() && col.Class == play.List && a.can(play.BracketLogic) && a.can(grammar.Or) {
			// The entries that match are not those that sort.
			others := play.Combine(grammar.Or)
			for who := range withoutExtension {
				others.Operands = append(others.Operands, play.Compare(col, "eq", play.Held, who+crowdSize*seq.Count(who%2 == 0)))
			}
			h = append(h, a.kind.Ask(play.Query{SortBy: &col, Filter: play.Within(col.Field, others)}))
		}
		if h = append(h, up); a.can(play.Descending) {
			h = append(h, down)
		}
	}
	return h
}

// views names related attributes together, in a read right after a write and in a list that is filtered by one of them.
func (a *asker) views() (h play.History) {
	k := a.kind
	families, fields := [][]string{nil}, a.few(k, 2)
	for _, f := range fields {
		sibling := seq.First(fields, func(other *play.Field) bool {
			return other != f && other.Class == f.Class && other.Parent == f.Parent && other.Extension == f.Extension
		})
		switch families[0] = append(families[0], f.Path); {
		case !a.can(play.IncludingPart):
		case f.Class == play.List && f.Has("type"):
			families = append(families, []string{columnOf(f).FullPath(), play.Column{Field: f, Sub: "type"}.FullPath()})
		case f.Parent != "" && sibling != nil && !slices.ContainsFunc(families[1:], func(paths []string) bool { return slices.Contains(paths, f.Path) }):
			families = append(families, []string{f.Path, sibling.Path}, []string{f.Parent, f.Path}, []string{f.Path, f.Parent})
		}
	}
	for i, paths := range families {
		for _, view := range []model.View{{Attributes: paths}, {Excluded: paths}} {
			read, list := k.Step(play.Read, 0), k.Ask(play.Query{})
			if read.View, list.View = view, view; !a.can(read.ViewWord()) || len(paths) == 0 {
				continue
			}
			about, _ := k.Resolve(paths[0])
			if col := seq.First(a.columns, func(col play.Column) bool { return col.Attribute == about }); col.Field != nil {
				list.Query.Filter = play.Compare(col, a.operators[col][0], play.Held, 0)
			}
			if h = append(h, list); i == 0 {
				h = slices.Concat(h, a.inOneRequest(k, 0, fields[:1], play.ReplaceForm), play.History{read, k.Step(play.Read, 0)})
			} else if len(view.Attributes) > 0 {
				h = append(h, read)
			}
		}
	}
	return h
}
