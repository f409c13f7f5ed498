package explore

import (
	"cmp"
	"slices"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/model"
)

// An asker makes random queries of the parts that work.
type asker struct {
	*planner
	kind    *play.Kind
	columns []play.Column
	// operators holds those that each column takes.
	operators map[play.Column][]string
	// focus is the attribute that a whole filter is about, or nil.
	focus *play.Field
}

func (p *planner) asker(k *play.Kind) *asker {
	a := &asker{planner: p, kind: k, operators: map[play.Column][]string{}}
	for _, col := range p.columns(k) {
		if a.operators[col] = seq.Where(col.Operators(), func(operator string) bool { return p.takes(col, operator) }); len(a.operators[col]) > 0 {
			a.columns = append(a.columns, col)
		}
	}
	return a
}

func (a *asker) can(name string) bool { return a.known.Can(a.kind, name) }

func (a *asker) comparison(columns []play.Column) *play.Term {
	col := oneOf(a.planner, columns)
	if a.chance(35) {
		// What clients filter on most.
		col = columns[a.IntN(min(len(columns), 4))]
	}
	t := play.Compare(col, oneOf(a.planner, a.operators[col]), play.Held, a.IntN(12))
	if a.chance(35) {
		t.Operator = a.operators[col][0]
	}
	if col.Sub == "value" && a.can(play.ImpliedValue) && a.chance(15) {
		t.Column.Sub = ""
	}
	if how := oneOf(a.planner, []play.Literal{play.Recased, play.Recased, play.Near, play.Wild}); a.chance(30) && a.can(string(how)) {
		t.Literal = how
	}
	return a.spelt(t)
}

func (a *asker) spelt(t *play.Term) *play.Term {
	if how := oneOf(a.planner, []play.Spelling{play.InCapitals, play.WithURN}); a.chance(10) && a.can(string(how)) && (how == play.InCapitals || t.Column.Field != nil) {
		t.Spelling = how
	}
	return t
}

// filter nests to this depth along one branch, and less along the others. inside is the list whose brackets it stands in.
func (a *asker) filter(depth int, inside *play.Field) *play.Term {
	columns := seq.Where(a.columns, func(col play.Column) bool { return cmp.Or(inside, a.focus, col.Field) == col.Field })
	lists := seq.Where(columns, func(col play.Column) bool { return inside == nil && a.known.Works(col.Trait(grammar.Brackets)) })
	if depth == 0 && a.focus != nil && len(lists) > 0 && a.chance(55) {
		return play.Within(a.focus, a.comparison(columns))
	}
	operator := oneOf(a.planner, []string{grammar.And, grammar.And, grammar.Or, grammar.Or, grammar.Not, grammar.Not, grammar.Brackets, grammar.Brackets, play.Parentheses})
	switch {
	case depth == 0, inside != nil && !a.can(play.BracketLogic) && inside.Class != play.Members:
		return a.comparison(columns)
	case operator == grammar.Brackets && len(lists) > 0:
		f := lists[a.IntN(len(lists))*a.IntN(2)].Field
		return a.spelt(play.Within(f, a.filter(max(depth-1, a.IntN(2)), f)))
	case !a.can(operator):
		if operator = grammar.Or; !a.can(operator) {
			return a.comparison(columns)
		}
	}
	return a.compound(operator, depth, inside)
}

func (a *asker) compound(operator string, depth int, inside *play.Field) *play.Term {
	t := a.spelt(play.Combine(operator, a.filter(depth-1, inside)))
	for t.Pick = a.IntN(2); (operator == grammar.And || operator == grammar.Or) && (len(t.Operands) < 2 || (len(t.Operands) < 5 && a.chance(25))); {
		t.Operands = append(t.Operands, a.filter(a.IntN(depth)*a.IntN(2), inside))
	}
	a.Shuffle(len(t.Operands), func(i, j int) { t.Operands[i], t.Operands[j] = t.Operands[j], t.Operands[i] })
	return t
}

// query is a nested filter, or a sort with a page and a projection, or both.
func (a *asker) query() play.Step {
	s := a.kind.Ask(play.Query{Posted: a.can(play.Posting) && a.chance(15)})
	arranged := a.can(play.ScopeName) && a.chance(40)
	if !arranged || a.chance(35) {
		a.focus = nil
		if lists := seq.Where(a.columns, func(col play.Column) bool { return col.Sub != "" }); len(lists) > 0 && a.chance(30) {
			a.focus = lists[0].Field
		} else if a.chance(20) {
			a.focus = oneOf(a.planner, a.columns).Field
		}
		s.Query.Filter = a.filter(oneOf(a.planner, []int{0, 1, 1, 1, 2, 2, 2, 2, 3}), nil)
		s.Query.Dice = a.Uint64()
	}
	if arranged {
		a.arrange(&s.Query)
	}
	if a.chance(seq.If(arranged, 55, 20)) {
		s.View = a.view(a.kind, s.Query.Fields())
	}
	return s
}

// arrange gives a query a sort and a page, or a part of that.
func (a *asker) arrange(q *play.Query) {
	sortable := seq.Where(a.planner.columns(a.kind), func(col play.Column) bool { return a.known.Works(col.Trait(play.Sorting)) })
	if len(sortable) > 0 && a.chance(85) {
		q.SortBy = new(oneOf(a.planner, sortable))
		if order := oneOf(a.planner, []string{play.Descending, play.Descending, play.Descending, play.Ascending}); a.can(order) && a.chance(65) {
			q.Order = order
		}
		if a.can(play.SortingSpelt) && a.chance(10) {
			q.Spelling = oneOf(a.planner, []play.Spelling{play.InCapitals, play.WithURN})
		}
	}
	if a.can(play.Skipping) && a.chance(55) {
		q.Start = oneOf(a.planner, []int{1, 2, 2, 3, 3, 4, 5, 6})
	}
	if a.can(play.Counting) && a.chance(60) {
		q.Count = new(oneOf(a.planner, []int{0, 1, 1, 2, 2, 2, 3, 3, 4, 10}))
	}
}

// view names a few attributes, their parents or their parts; often one of those that the request is about.
func (p *planner) view(k *play.Kind, about []*play.Field) (view model.View) {
	var paths []string
	for range 1 + p.IntN(3) {
		f := p.someField(k, func(*play.Field) bool { return true })
		switch {
		case len(about) > 0 && p.chance(35):
			f = oneOf(p, about)
		case len(paths) > 0 && p.chance(35):
			// Another part of the same attribute.
			sibling, _ := k.Resolve(paths[0])
			f = cmp.Or(k.FieldOf(sibling), f)
			f = oneOf(p, seq.Where(p.known.Fields(k), func(other *play.Field) bool { return other == f || (f.Parent != "" && other.Parent == f.Parent) }))
		}
		if path := p.viewPath(f); !slices.Contains(paths, path) {
			paths = append(paths, path)
		}
	}
	if p.known.Can(k, play.Excluding) && p.chance(45) {
		view.Excluded = paths
	} else if p.known.Can(k, play.Including) {
		view.Attributes = paths
	}
	return view
}

func (p *planner) viewPath(f *play.Field) string {
	k := f.Kind
	path := f.Path
	if f.Parent != "" && (p.chance(30) || !p.known.Can(k, play.IncludingPart)) {
		path = f.Parent
	} else if f.Class == play.List && p.chance(50) && p.known.Can(k, play.IncludingPart) {
		path = play.Column{Field: f, Sub: oneOf(p, seq.Where([]string{f.KeyName(), "type"}, f.Has))}.FullPath()
	}
	if p.chance(8) && f.Extension == "" && p.known.Can(k, string(play.WithURN)) {
		path = k.Type.Schema + ":" + path
	}
	return path
}

// queries is a history that asks many things of a few resources.
func (p *planner) queries(k *play.Kind) play.History {
	a := p.asker(k)
	if len(a.columns) == 0 {
		return nil
	}
	if !k.IsGroup() && p.begins(k, "census") {
		return a.census()
	}
	h := p.crowd(k, crowdSize, func(who int, f *play.Field) (play.Move, bool) {
		m := p.move(f, play.InitialForm)
		if m.Pick = p.IntN(12); who > 0 && !f.Unique && !f.MultiValued && p.chance(20) && p.known.Works(play.FormTrait(f, play.ShareForm.Name)) {
			m.Form, m.Flavour = play.ShareForm, nil
		} else if capital := seq.First(p.known.Flavours(f), func(fl *play.Flavour) bool { return fl.Name == play.CapitalFirst }); capital != nil && p.chance(35) {
			m.Flavour = capital
		}
		return m, f.Required || (!lacks(who, f) && p.chance(85))
	})
	for i := range seq.If(k.IsUser(), 120, 36) {
		if h = append(h, a.query()); i > 20 && i%12 == 0 {
			// The same query again, once what it is about has changed.
			who, asked := p.IntN(crowdSize), h[len(h)-1]
			about := append(asked.Query.Fields(), k.Name)
			asked.Query.Dice, h[len(h)-1].Query.Dice = 0, 0
			h = append(h, p.write(k, who, newTrail(), about[0], 1), k.Step(play.Read, who), asked)
		}
	}
	return h
}
