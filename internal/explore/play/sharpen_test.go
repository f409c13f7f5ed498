package play

import (
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/scim/grammar"
)

// outline writes a comparison as its operator, and brackets without their attribute.
func outline(t *Term) string {
	var operands []string
	for _, operand := range t.Operands {
		operands = append(operands, outline(operand))
	}
	if len(operands) == 0 {
		return t.Operator
	}
	return t.Operator + "(" + strings.Join(operands, " ") + ")"
}

func TestMisreadingsHoldTheSlipsOfAParser(t *testing.T) {
	a, b, c := &Term{Operator: "a"}, &Term{Operator: "b"}, &Term{Operator: "c"}
	for filter, slips := range map[*Term][]string{
		Combine(grammar.And, a, Combine(grammar.Or, b, c)): {"and(a)", "and(a or(c))", "or(a or(b c))", "and(a and(b c))", "or(and(a or(b c)) c)"},
		Within(nil, Combine(grammar.And, a, b)):            {"and([](a) [](b))", "[](and(b))"},
		Within(nil, Combine(grammar.Not, a)):               {"not([](a))"},
	} {
		before := outline(filter)
		var got []string
		for _, wrong := range misreadings(filter) {
			got = append(got, outline(wrong))
		}
		for _, slip := range slips {
			if !slices.Contains(got, slip) {
				t.Errorf("%s: %s is not among %q", before, slip, got)
			}
		}
		if slices.Contains(got, before) || outline(filter) != before {
			t.Errorf("%s has become %s, or is among %q", before, outline(filter), got)
		}
	}
}
