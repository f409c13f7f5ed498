package explore

import (
	"slices"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/model"
)

// columns returns one of each sort: by class, syntax and case, with the parts of the first list.
func (c *campaign) columns(k *play.Kind) (columns []play.Column) {
	for _, f := range c.known.Fields(k) {
		alike := func(other play.Column) bool {
			return other.Class == f.Class && other.Syntax() == f.Syntax() && other.Key.CaseExact == f.Key.CaseExact
		}
		switch {
		case f.Hidden(), slices.ContainsFunc(columns, alike), slices.Contains([]play.Syntax{play.Phone, play.Choice, play.Certificate, play.Binary, play.Reference}, f.Syntax()):
		case f.Class == play.List:
			for _, name := range seq.Where([]string{f.KeyName(), "type", "primary"}, f.Has) {
				columns = append(columns, play.Column{Field: f, Sub: name})
			}
		case f.Class == play.Members:
			columns = append(columns, play.Column{Field: f, Sub: "value"})
		default:
			columns = append(columns, play.Column{Field: f})
		}
	}
	return columns
}

// columnOf is the one that compares a field's values.
func columnOf(f *play.Field) play.Column {
	if f.Class == play.List || f.Class == play.Members {
		return play.Column{Field: f, Sub: f.KeyName()}
	}
	return play.Column{Field: f}
}

// crowdSize is how many resources the random queries choose among.
const crowdSize = 6

// crowd creates resources whose values differ, are equal and are missing by turns.
func (c *campaign) crowd(k *play.Kind, size int, choose func(who int, f *play.Field) (play.Move, bool)) play.History {
	var fields []*play.Field
	for _, col := range c.columns(k) {
		fields = append(fields, col.Field)
	}
	fields = slices.Compact(fields)
	h := c.cast(seq.Where(fields, func(f *play.Field) bool { return f.MultiValued }), 3)
	for who := range size {
		var moves []play.Move
		for _, f := range fields {
			if m, wanted := choose(who, f); wanted {
				moves = append(moves, m)
			}
		}
		h = append(h, k.Checked(play.Create, who, moves...)...)
	}
	return h
}

// plainCrowd is the same in every run. Its order of creation is no attribute's order.
func (c *campaign) plainCrowd(k *play.Kind) play.History {
	return c.crowd(k, 4, func(who int, f *play.Field) (play.Move, bool) {
		m := play.Move{Field: f, Form: play.InitialForm, Pick: []int{1, 2, 0, 3}[who]}
		if f.Class == play.Activity && !c.known.Can(k, play.FindsInactiveUsers) {
			m.Pick = 0
		}
		return m, who < 3 || f.Required
	})
}

// asksOf is a query that puts a trait of the type to the test, and asksAbout one of a column.
func asksOf(k *play.Kind, name string, q play.Query) play.Step {
	s := k.Ask(q)
	s.About = play.Trait{Kind: k, Name: name}
	return s
}

func asksAbout(c play.Column, name string, q play.Query) play.Step {
	s := c.Kind.Ask(q)
	s.About = c.Trait(name)
	return s
}

// basicQueries tries what the others need to select a history's own resources.
func (c *campaign) basicQueries(k *play.Kind) (trials []trial) {
	name := play.Column{Field: k.Name}
	h := play.History{k.Step(play.Create, 0, movesOf(c.deputies(k), play.InitialForm, 0)...), k.Step(play.Create, 1), k.Step(play.Read, 0), k.Step(play.Read, 1)}
	h = append(h, projection(k, play.Including, model.View{Attributes: []string{k.Name.Path}}))
	for _, f := range seq.Where(c.deputies(k), func(f *play.Field) bool { return f != k.Name && !f.Link }) {
		switch f.Class {
		case play.Plain:
			h = append(h, projection(k, play.Excluding, model.View{Excluded: []string{f.Path}}))
		case play.List, play.Part:
			h = append(h, projection(k, play.IncludingPart, model.View{Attributes: []string{columnOf(f).FullPath()}}))
		}
	}
	if f := seq.First(c.deputies(k), func(f *play.Field) bool {
		return f != k.Name && c.known.Works(play.FormTrait(f, play.ReplaceForm.Name))
	}); f != nil {
		for _, view := range []model.View{{Attributes: []string{k.Name.Path, f.Path}}, {Excluded: []string{f.Path}}, {Attributes: []string{f.Path}}} {
			write := k.Step(play.Patch, 0, play.Move{Field: f, Form: play.ReplaceForm})
			write.View = view
			trials = append(trials, trial{history: append(k.Checked(play.Create, 0), write, k.Step(play.Read, 0)), about: play.Trait{Kind: k, Name: play.ProjectedWrite}})
		}
	}
	if c.filters && c.known.Kept(k.Name) {
		is := func(who int) *play.Term { return play.Compare(name, "eq", play.Held, who) }
		h = append(h, asksAbout(name, "eq", play.Query{Filter: is(0)}), asksOf(k, play.ScopeName, play.Query{}),
			asksOf(k, grammar.And, play.Query{Filter: play.Combine(grammar.And, is(0), is(0))}), asksOf(k, grammar.And, play.Query{Filter: play.Combine(grammar.And, is(0), is(1))}),
			asksOf(k, grammar.Or, play.Query{Filter: play.Combine(grammar.Or, is(0), is(1))}))
	}
	return append([]trial{{history: h}}, trials...)
}

// furtherQueries tries each operator on each sort of attribute, and each other part of a query once.
func (c *campaign) furtherQueries(k *play.Kind) []trial {
	name := play.Column{Field: k.Name}
	if !c.filters || c.known.Seen[name.Trait("eq")].Standing == play.Broken || !c.known.Kept(k.Name) {
		return nil
	}
	h := append(c.plainCrowd(k), nameQueries(k)...)
	var seen []play.Syntax
	for _, col := range c.columns(k) {
		operators, own := col.Operators(), col.SyntaxOf(col.Declared())
		if slices.Contains(seen, own) {
			// The others are met in the second phase, if the first of this syntax takes them.
			operators = seq.Where(operators, func(operator string) bool { return operator == "eq" || operator == grammar.Present })
		}
		for _, operator := range operators {
			h = append(h, asksAbout(col, operator, play.Query{Filter: play.Compare(col, operator, play.Held, 0)}))
		}
		if seen = append(seen, own); col.Sub == col.KeyName() {
			h = append(h, asksAbout(col, grammar.Brackets, play.Query{Filter: play.Within(col.Field, play.Compare(col, "eq", play.Held, 0))}))
		}
		if col.Sub == "value" {
			h = append(h, asksOf(k, play.ImpliedValue, play.Query{Filter: play.Compare(play.Column{Field: col.Field}, "eq", play.Held, 0)}))
		}
		if col.Sub == "type" {
			both := play.Combine(grammar.And, play.Compare(col, "eq", play.Held, 0), play.Compare(columnOf(col.Field), "eq", play.Held, 0))
			h = append(h, asksOf(k, play.BracketLogic, play.Query{Filter: play.Within(col.Field, both)}))
		}
		if c.sorts && c.known.Can(k, play.ScopeName) && !col.Link && own != play.Boolean {
			h = append(h, asksAbout(col, play.Sorting, play.Query{SortBy: &col}))
		}
	}
	if c.known.Can(k, play.ScopeName) {
		h = append(h, asksOf(k, play.Counting, play.Query{Count: new(2)}), asksOf(k, play.Skipping, play.Query{Start: 2}))
	}
	if c.sorts && c.known.Can(k, play.ScopeName) {
		h = append(h, asksOf(k, play.Descending, play.Query{SortBy: &name, Order: play.Descending}), asksOf(k, play.Ascending, play.Query{SortBy: &name, Order: play.Ascending}),
			asksOf(k, play.SortingSpelt, play.Query{SortBy: &name, Spelling: play.InCapitals}), asksOf(k, play.SortingSpelt, play.Query{SortBy: &name, Spelling: play.WithURN}))
	}
	return []trial{{history: h}}
}

// nameQueries asks for a resource by its name in each other way.
func nameQueries(k *play.Kind) (h play.History) {
	name := play.Column{Field: k.Name}
	is := play.Compare(name, "eq", play.Held, 0)
	for _, how := range []play.Literal{play.Recased, play.Near, play.Wild} {
		h = append(h, asksOf(k, string(how), play.Query{Filter: play.Compare(name, "eq", how, 0)}))
	}
	for pick := 1; pick < len(play.Wildcards) && k.IsUser(); pick++ {
		h = append(h, asksOf(k, string(play.Wild), play.Query{Filter: play.Compare(name, "eq", play.Wild, pick)}))
	}
	for _, how := range []play.Spelling{play.InCapitals, play.WithURN} {
		h = append(h, asksOf(k, string(how), play.Query{Filter: &play.Term{Operator: "eq", Column: name, Spelling: how}}))
	}
	return append(h, asksOf(k, play.Posting, play.Query{Filter: is, Posted: true}), asksOf(k, play.Parentheses, play.Query{Filter: play.Combine(play.Parentheses, is)}),
		asksOf(k, grammar.Not, play.Query{Filter: play.Combine(grammar.Not, is)}))
}

// takes reports whether a comparison is worth sending.
func (c *campaign) takes(col play.Column, operator string) bool {
	if seen := c.known.Seen[col.Trait(operator)]; seen.Standing != play.Untried {
		return seen.Standing == play.Working
	}
	own := col.SyntaxOf(col.Declared())
	model := seq.First(c.columns(col.Kind), func(other play.Column) bool { return other.SyntaxOf(other.Declared()) == own })
	return c.known.Works(col.Trait("eq")) && model.Field != nil && c.known.Works(model.Trait(operator))
}

// projection is a read with a view, which puts one trait to the test.
func projection(k *play.Kind, name string, view model.View) play.Step {
	return play.Step{Verb: play.Read, Kind: k, Who: k.Names[0], View: view, About: play.Trait{Kind: k, Name: name}}
}
