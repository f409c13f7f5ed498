package explore

import (
	"cmp"
	"slices"

	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/model"
)

// The traits of a query that are about no attribute. The logical operators are named as in grammar.
const (
	bracketLogic   = "logic in brackets"
	counting       = "count"
	skipping       = "startIndex"
	descending     = "descending"
	ascending      = "ascending"
	sortingSpelt   = "sortBy in another spelling"
	impliedValue   = "filter on a list for its value"
	projectedWrite = "attributes in a write"
	posting        = "search by POST"
	including      = "attributes"
	excluding      = "excludedAttributes"
	includingPart  = "attributes with a part"
	sorting        = "sortBy"
)

var comparisons = []string{"eq", "ne", "sw", "co", "ew", "gt", "le", "lt", "ge", grammar.Present}

func (c column) operators() []string {
	switch c.syntaxOf(c.declared()) {
	case text, address, choice:
		return comparisons
	case integer, decimal, dateTime:
		return []string{"eq", "ne", "gt", "le", "lt", "ge", grammar.Present}
	case boolean:
		return []string{"eq", "ne", grammar.Present}
	}
	return []string{"eq", grammar.Present}
}

// columns returns one of each sort: by class, syntax and case, with the parts of the first list.
func (c *campaign) columns(k *kind) (columns []column) {
	for _, f := range c.known.fields(k) {
		alike := func(other column) bool {
			return other.class == f.class && other.syntax() == f.syntax() && other.key.CaseExact == f.key.CaseExact
		}
		switch {
		case slices.ContainsFunc(columns, alike), slices.Contains([]syntax{phone, choice, certificate, binary, reference}, f.syntax()):
		case f.class == list:
			for _, name := range where([]string{f.keyName(), "type", "primary"}, f.has) {
				columns = append(columns, column{f, name})
			}
		case f.class == members:
			columns = append(columns, column{f, "value"})
		default:
			columns = append(columns, column{field: f})
		}
	}
	return columns
}

// columnOf is the one that compares a field's values.
func columnOf(f *field) column {
	if f.class == list || f.class == members {
		return column{f, f.keyName()}
	}
	return column{field: f}
}

// crowd creates resources whose values differ, are equal and are missing by turns.
func (c *campaign) crowd(k *kind, size int, choose func(who int, f *field) (move, bool)) history {
	var fields []*field
	for _, col := range c.columns(k) {
		fields = append(fields, col.field)
	}
	fields = slices.Compact(fields)
	h := c.cast(where(fields, func(f *field) bool { return f.MultiValued }), 3)
	for who := range size {
		var moves []move
		for _, f := range fields {
			if m, wanted := choose(who, f); wanted {
				moves = append(moves, m)
			}
		}
		h = append(h, k.checked(create, who, moves...)...)
	}
	return h
}

// plainCrowd is the same in every run. Its order of creation is no attribute's order.
func (c *campaign) plainCrowd(k *kind) history {
	return c.crowd(k, 4, func(who int, f *field) (move, bool) {
		m := move{field: f, form: initialForm, pick: []int{1, 2, 0, 3}[who]}
		if f.class == activity && !c.known.can(k, findsInactiveUsers) {
			m.pick = 0
		}
		return m, who < 3 || f.Required
	})
}

func (k *kind) tests(name string, q query) step {
	s := k.ask(q)
	s.about = trait{kind: k, name: name}
	return s
}

func (c column) tests(name string, q query) step {
	s := c.kind.ask(q)
	s.about = c.trait(name)
	return s
}

// basicQueries tries what the others need to select a history's own resources.
func (c *campaign) basicQueries(k *kind) (trials []trial) {
	name := column{field: k.name}
	h := history{k.step(create, 0, movesOf(c.deputies(k), initialForm, 0)...), k.step(create, 1), k.step(read, 0), k.step(read, 1)}
	h = append(h, k.projection(including, model.View{Attributes: []string{k.name.Path}}))
	for _, f := range where(c.deputies(k), func(f *field) bool { return f != k.name && !f.Link }) {
		if f.class == plain {
			h = append(h, k.projection(excluding, model.View{Excluded: []string{f.Path}}))
		} else if f.class == list || f.class == part {
			h = append(h, k.projection(includingPart, model.View{Attributes: []string{columnOf(f).path()}}))
		}
	}
	if f := first(c.deputies(k), func(f *field) bool { return f != k.name && c.known.works(formTrait(f, replaceForm.name)) }); f != nil {
		for _, view := range []model.View{{Attributes: []string{k.name.Path, f.Path}}, {Excluded: []string{f.Path}}, {Attributes: []string{f.Path}}} {
			write := k.step(patch, 0, move{field: f, form: replaceForm})
			write.view = view
			trials = append(trials, trial{history: append(k.checked(create, 0), write, k.step(read, 0)), about: trait{kind: k, name: projectedWrite}})
		}
	}
	if c.filters && c.known.kept(k.name) {
		is := func(who int) *term { return compare(name, "eq", held, who) }
		h = append(h, name.tests("eq", query{filter: is(0)}), k.tests(scopeName, query{}),
			k.tests(grammar.And, query{filter: combine(grammar.And, is(0), is(0))}), k.tests(grammar.And, query{filter: combine(grammar.And, is(0), is(1))}),
			k.tests(grammar.Or, query{filter: combine(grammar.Or, is(0), is(1))}))
	}
	return append([]trial{{history: h}}, trials...)
}

// furtherQueries tries each operator on each sort of attribute, and each other part of a query once.
func (c *campaign) furtherQueries(k *kind) []trial {
	name := column{field: k.name}
	if !c.filters || c.known.seen[name.trait("eq")].standing == broken || !c.known.kept(k.name) {
		return nil
	}
	h, is := c.plainCrowd(k), compare(name, "eq", held, 0)
	for _, how := range []literal{recased, near, wild} {
		h = append(h, k.tests(string(how), query{filter: compare(name, "eq", how, 0)}))
	}
	for _, how := range []spelling{inCapitals, withURN} {
		h = append(h, k.tests(string(how), query{filter: &term{operator: "eq", column: name, spelling: how}}))
	}
	h = append(h, k.tests(posting, query{filter: is, posted: true}), k.tests(parentheses, query{filter: combine(parentheses, is)}),
		k.tests(grammar.Not, query{filter: combine(grammar.Not, is)}))
	var seen []syntax
	for _, col := range c.columns(k) {
		operators, own := col.operators(), col.syntaxOf(col.declared())
		if slices.Contains(seen, own) {
			// The others are met in the second phase, if the first of this syntax takes them.
			operators = where(operators, func(operator string) bool { return operator == "eq" || operator == grammar.Present })
		}
		for _, operator := range operators {
			h = append(h, col.tests(operator, query{filter: compare(col, operator, held, 0)}))
		}
		if seen = append(seen, own); col.part == col.keyName() {
			h = append(h, col.tests(grammar.Brackets, query{filter: within(col.field, compare(col, "eq", held, 0))}))
		}
		if col.part == "value" {
			h = append(h, k.tests(impliedValue, query{filter: compare(column{field: col.field}, "eq", held, 0)}))
		}
		if col.part == "type" {
			both := combine(grammar.And, compare(col, "eq", held, 0), compare(columnOf(col.field), "eq", held, 0))
			h = append(h, k.tests(bracketLogic, query{filter: within(col.field, both)}))
		}
		if c.sorts && c.known.can(k, scopeName) && !col.Link && own != boolean {
			h = append(h, col.tests(sorting, query{sortBy: &col}))
		}
	}
	if c.known.can(k, scopeName) {
		h = append(h, k.tests(counting, query{count: new(2)}), k.tests(skipping, query{start: 2}))
	}
	if c.sorts && c.known.can(k, scopeName) {
		h = append(h, k.tests(descending, query{sortBy: &name, order: descending}), k.tests(ascending, query{sortBy: &name, order: ascending}),
			k.tests(sortingSpelt, query{sortBy: &name, spelling: inCapitals}), k.tests(sortingSpelt, query{sortBy: &name, spelling: withURN}))
	}
	return []trial{{history: h}}
}

// takes reports whether a comparison is worth sending.
func (c *campaign) takes(col column, operator string) bool {
	if seen := c.known.seen[col.trait(operator)]; seen.standing != untried {
		return seen.standing == working
	}
	own := col.syntaxOf(col.declared())
	model := first(c.columns(col.kind), func(other column) bool { return other.syntaxOf(other.declared()) == own })
	return c.known.works(col.trait("eq")) && model.field != nil && c.known.works(model.trait(operator))
}

// An asker makes random queries of the parts that work.
type asker struct {
	*planner
	kind    *kind
	columns []column
	// operators holds those that each column takes.
	operators map[column][]string
}

func (p *planner) asker(k *kind) *asker {
	a := &asker{planner: p, kind: k, operators: map[column][]string{}}
	for _, col := range p.columns(k) {
		if a.operators[col] = where(col.operators(), func(operator string) bool { return p.takes(col, operator) }); len(a.operators[col]) > 0 {
			a.columns = append(a.columns, col)
		}
	}
	return a
}

func (a *asker) can(name string) bool { return a.known.can(a.kind, name) }

func (a *asker) comparison(columns []column) *term {
	col := oneOf(a.planner, columns)
	if a.chance(50) {
		// What clients filter on most.
		col = columns[a.IntN(min(len(columns), 4))]
	}
	t := compare(col, oneOf(a.planner, a.operators[col]), held, a.IntN(12))
	if a.chance(30) {
		t.operator = a.operators[col][0]
	}
	if col.part == "value" && a.can(impliedValue) && a.chance(15) {
		t.column.part = ""
	}
	if how := oneOf(a.planner, []literal{recased, recased, near, wild}); a.chance(30) && a.can(string(how)) {
		t.literal = how
	}
	return a.spelt(t)
}

func (a *asker) spelt(t *term) *term {
	if how := oneOf(a.planner, []spelling{inCapitals, withURN}); a.chance(10) && a.can(string(how)) && (how == inCapitals || t.column.field != nil) {
		t.spelling = how
	}
	return t
}

// filter nests to this depth along one branch, and less along the others. inside is the list whose brackets it stands in.
func (a *asker) filter(depth int, inside *field) *term {
	columns := where(a.columns, func(col column) bool { return inside == nil || col.field == inside })
	lists := where(a.columns, func(col column) bool { return inside == nil && a.known.works(col.trait(grammar.Brackets)) })
	operator := oneOf(a.planner, []string{grammar.And, grammar.And, grammar.Or, grammar.Or, grammar.Not, grammar.Not, grammar.Brackets, grammar.Brackets, parentheses})
	switch {
	case depth == 0, inside != nil && !a.can(bracketLogic) && inside.class != members:
		return a.comparison(columns)
	case operator == grammar.Brackets && len(lists) > 0:
		f := lists[a.IntN(len(lists))*a.IntN(2)].field
		return a.spelt(within(f, a.filter(max(depth-1, a.IntN(2)), f)))
	case !a.can(operator):
		if operator = grammar.Or; !a.can(operator) {
			return a.comparison(columns)
		}
	}
	t := a.spelt(combine(operator, a.filter(depth-1, inside)))
	for t.pick = a.IntN(2); (operator == grammar.And || operator == grammar.Or) && (len(t.operands) < 2 || (len(t.operands) < 5 && a.chance(25))); {
		t.operands = append(t.operands, a.filter(a.IntN(depth)*a.IntN(2), inside))
	}
	a.Shuffle(len(t.operands), func(i, j int) { t.operands[i], t.operands[j] = t.operands[j], t.operands[i] })
	if operator == grammar.And && a.chance(60) {
		// Comparisons with one resource's values, or few would ever hold together.
		for _, inner := range t.all()[1:] {
			inner.pick = t.pick + 6*a.IntN(2)
		}
	}
	return t
}

// query is a nested filter, or a sort with a page and a projection, or both.
func (a *asker) query() step {
	s := a.kind.ask(query{posted: a.can(posting) && a.chance(15)})
	arranged := a.can(scopeName) && a.chance(40)
	if !arranged || a.chance(35) {
		s.query.filter = a.filter(oneOf(a.planner, []int{0, 1, 1, 2, 2, 2, 2, 3}), nil)
	}
	sortable := where(a.campaign.columns(a.kind), func(col column) bool { return a.known.works(col.trait(sorting)) })
	if arranged && len(sortable) > 0 && a.chance(85) {
		s.query.sortBy = new(oneOf(a.planner, sortable))
		if order := oneOf(a.planner, []string{descending, descending, descending, ascending}); a.can(order) && a.chance(65) {
			s.query.order = order
		}
		if a.can(sortingSpelt) && a.chance(10) {
			s.query.spelling = oneOf(a.planner, []spelling{inCapitals, withURN})
		}
	}
	if arranged && a.can(skipping) && a.chance(55) {
		s.query.start = oneOf(a.planner, []int{1, 2, 2, 3, 3, 4, 5, 6})
	}
	if arranged && a.can(counting) && a.chance(60) {
		s.query.count = new(oneOf(a.planner, []int{0, 1, 1, 2, 2, 2, 3, 3, 4, 10}))
	}
	if a.chance(map[bool]int{true: 55, false: 20}[arranged]) {
		s.view = a.view(a.kind, s.query.fields())
	}
	return s
}

// fields are those that a query speaks of.
func (q query) fields() (fields []*field) {
	if q.sortBy != nil {
		fields = append(fields, q.sortBy.field)
	}
	for _, t := range cmp.Or(q.filter, &term{}).all() {
		if t.column.field != nil {
			fields = append(fields, t.column.field)
		}
	}
	return fields
}

// view names a few attributes, their parents or their parts; often one of those that the request is about.
func (p *planner) view(k *kind, about []*field) (view model.View) {
	var paths []string
	for range 1 + p.IntN(3) {
		f := p.someField(k, func(*field) bool { return true })
		switch {
		case len(about) > 0 && p.chance(35):
			f = oneOf(p, about)
		case len(paths) > 0 && p.chance(35):
			// Another part of the same attribute.
			sibling, _ := k.Resolve(paths[0])
			f = cmp.Or(k.fieldOf(sibling), f)
			f = oneOf(p, where(p.known.fields(k), func(other *field) bool { return other == f || (f.Parent != "" && other.Parent == f.Parent) }))
		}
		path := f.Path
		if f.Parent != "" && (p.chance(30) || !p.known.can(k, includingPart)) {
			path = f.Parent
		} else if f.class == list && p.chance(50) && p.known.can(k, includingPart) {
			path = column{f, oneOf(p, where([]string{f.keyName(), "type"}, f.has))}.path()
		}
		if p.chance(8) && f.Extension == "" && p.known.can(k, string(withURN)) {
			path = k.Type.Schema + ":" + path
		}
		if !slices.Contains(paths, path) {
			paths = append(paths, path)
		}
	}
	if p.known.can(k, excluding) && p.chance(45) {
		view.Excluded = paths
	} else if p.known.can(k, including) {
		view.Attributes = paths
	}
	return view
}
