package play

import (
	"fmt"
	"slices"

	"github.com/scimproof/scimproof/internal/explore/seq"
)

// Weight orders histories from the simplest.
func (h History) Weight() (weight int) {
	for _, s := range h {
		weight += 10_000 + 200*(len(s.View.Attributes)+len(s.View.Excluded)) + seq.Count(s.Echo) + s.Query.weight()
		for _, m := range s.Moves {
			weight += 1000 + 5*slices.Index(Forms, m.Form) + slices.Index(m.Field.Kind.Fields, m.Field) + m.Pick + seq.Count(m.Joined) + 400*seq.Count(m.Flavour != nil)
		}
	}
	return weight
}

func (q Query) weight() (weight int) {
	weight = 200*(seq.Count(q.Posted)+seq.Count(q.Order != "")+seq.Count(q.Spelling != AsDeclared)+seq.Count(q.Start != 0)) + q.Start
	if q.Count != nil {
		weight += 200 + *q.Count
	}
	if q.SortBy != nil {
		weight += 200 + slices.Index(q.SortBy.Kind.Fields, q.SortBy.Field)
	}
	if q.Filter == nil {
		return weight
	}
	for _, t := range q.Filter.All() {
		weight += 500 + t.Pick + 20*(seq.Count(t.Literal != Held)+seq.Count(t.Spelling != AsDeclared)+seq.Count(t.Operator != "eq"))
		if t.Column.Field != nil {
			weight += slices.Index(t.Column.Kind.Fields, t.Column.Field)
		}
	}
	return weight
}

// Only keeps the moves on these fields.
func (h History) Only(fields []*Field) History {
	h = slices.Clone(h)
	for i := range h {
		h[i].Moves = seq.Where(h[i].Moves, func(m Move) bool { return slices.Contains(fields, m.Field) })
	}
	return h
}

// Mapped returns a copy about other columns.
func (t *Term) Mapped(change func(Column) Column) *Term {
	if t == nil {
		return nil
	}
	changed := *t
	changed.Column, changed.Operands = change(t.Column), nil
	for _, operand := range t.Operands {
		changed.Operands = append(changed.Operands, operand.Mapped(change))
	}
	return &changed
}

// WithoutFlavours returns a copy with ordinary values.
func (h History) WithoutFlavours() History {
	for i := range h {
		h = h.Edited(i, func(s *Step) {
			for j := range s.Moves {
				s.Moves[j].Flavour = nil
			}
		})
	}
	return h
}

// Ingredients are the forms, flavours and parts of a query that a step is made of.
func (s Step) Ingredients() (names []string) {
	for _, m := range s.Moves {
		if m.Form != InitialForm || m.Inactive() {
			names = append(names, fmt.Sprint(m.Form.Name, " ", m.Field.Class))
		}
		if m.Flavour != nil {
			names = append(names, m.Flavour.Name)
		}
	}
	if s.Query.Filter != nil {
		for _, t := range s.Query.Filter.All() {
			names = append(names, t.Operator, string(t.Literal), string(t.Spelling))
		}
	}
	names = append(append(names, s.Query.arrangement()...), s.ViewWord())
	return slices.DeleteFunc(names, func(name string) bool { return name == "" || name == "eq" })
}

// Ingredients are those of all the steps.
func (h History) Ingredients() (names []string) {
	for _, s := range h {
		names = append(names, s.Ingredients()...)
	}
	return names
}
