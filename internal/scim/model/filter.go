package model

import (
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/grammar"
)

// Matches says whether a filter selects the resource (RFC 7644 §3.4.2.2).
func (s *State) Matches(filter *grammar.Expr) Truth { return evaluate(filter, s.satisfies) }

func evaluate(filter *grammar.Expr, term func(*grammar.Expr) Truth) Truth {
	switch filter.Operator {
	case grammar.Not:
		return Yes - evaluate(filter.Operands[0], term)
	case grammar.And, grammar.Or:
		answers := make([]Truth, len(filter.Operands))
		for i, operand := range filter.Operands {
			answers[i] = evaluate(operand, term)
		}
		if filter.Operator == grammar.And {
			return slices.Min(answers)
		}
		return slices.Max(answers)
	}
	return term(filter)
}

func (s *State) satisfies(term *grammar.Expr) Truth {
	a, part := s.Kind.Resolve(term.Attribute)
	switch {
	case a == nil && term.Operator == grammar.Present && len(s.Kind.Below(term.Attribute)) > 0:
		answer := No
		for _, inner := range s.Kind.Below(term.Attribute) {
			if !inner.Link || inner.Writable() {
				answer = max(answer, s.satisfies(grammar.Compare(inner.Path, grammar.Present, nil)))
			}
		}
		return answer
	case a == nil, a.Secret(), term.Operator == grammar.Brackets && (!a.MultiValued || part != nil):
		return Maybe
	}
	return agreed(s.Of(a), func(o Option) Truth {
		switch {
		case o.Free || o.Derived:
			return Maybe
		case a.MultiValued:
			return o.anyEntry(a, part, term)
		}
		return scalarOf(a, nil).holds(term, o.Value)
	})
}

func (o Option) anyEntry(a *Attribute, part *discovery.Attribute, term *grammar.Expr) Truth {
	inner := grammar.Compare(valuePart, term.Operator, term.Value)
	switch {
	case term.Operator == grammar.Brackets:
		inner = term.Operands[0]
	case part != nil:
		inner.Attribute = part.Name
	case term.Operator == grammar.Present && len(o.Entries) > 0:
		return Yes
	}
	answer := No
	if o.Open || (len(o.Entries) == 0 && (term.Operator == "ne" || (term.Operator == "eq" && term.Value == nil))) {
		answer = Maybe
	}
	for _, e := range o.Entries {
		answer = max(answer, e.Matches(a, inner))
	}
	return answer
}

// Matches says whether what stands in the brackets after a selects the entry.
func (e Entry) Matches(a *Attribute, filter *grammar.Expr) Truth {
	return evaluate(filter, func(term *grammar.Expr) Truth {
		name := strings.ToLower(term.Attribute)
		value, known := e.part(name)
		switch {
		case !known || term.Operator == grammar.Brackets:
			return Maybe
		case name == primaryPart && value == false && (term.Operator != "eq" || term.Value != true):
			return Maybe // it may be stored as false, or not at all
		}
		return scalarOf(a, a.Part(name)).holds(term, value)
	})
}

// holds compares one value, which may be nil.
func (s scalar) holds(term *grammar.Expr, value any) Truth {
	switch {
	case term.Operator == grammar.Present:
		return truth(!empty(value))
	case empty(term.Value), empty(value) && term.Operator == "ne":
		return Maybe
	case empty(value):
		return No
	case !s.fits(term.Value) && s.dataType != "integer", !s.fits(value), s.syntax == phoneSyntax, s.syntax == languageSyntax:
		return Maybe
	}
	switch term.Operator {
	case "eq":
		return s.equal(value, term.Value)
	case "ne":
		return Yes - s.equal(value, term.Value)
	case "co":
		return s.text(value, term.Value, strings.Contains)
	case "sw":
		return s.text(value, term.Value, strings.HasPrefix)
	case "ew":
		return s.text(value, term.Value, strings.HasSuffix)
	}
	order, sure := s.order(value, term.Value)
	if !sure {
		return Maybe
	}
	return truth(slices.Contains([][]string{{"lt", "le"}, {"le", "ge"}, {"gt", "ge"}}[order+1], term.Operator))
}

func (s scalar) equal(value, literal any) Truth {
	if order, ordered := s.byValue(value, literal); ordered {
		return truth(order == 0)
	}
	if flag, isFlag := value.(bool); isFlag {
		return truth(literal == flag)
	}
	if s.dataType == "binary" && s.same(value, literal) {
		return Maybe // the padding may have gone
	}
	return s.text(value, literal, func(a, b string) bool { return a == b })
}

// text is Maybe where it depends on how case is folded or accents are composed.
func (s scalar) text(value, literal any, test func(value, literal string) bool) Truth {
	a, isText := value.(string)
	b, bothText := literal.(string)
	switch {
	case !isText || !bothText || s.dataType == "datetime":
		return Maybe
	case s.syntax == idSyntax || s.dataType != "string":
		// RFC 7643 makes these case-exact in its text, and not in its schemas.
		return agreed([]bool{test(a, b), test(blur(a), blur(b))}, truth)
	case s.exact:
		return agreed([]bool{test(a, b), test(composed(a), composed(b))}, truth)
	}
	return agreed([]bool{test(strings.ToLower(a), strings.ToLower(b)), test(blur(a), blur(b))}, truth)
}
