package grammar

import (
	"strings"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// The operators that are no comparison with a value.
const (
	And     = "and"
	Or      = "or"
	Not     = "not"
	Present = "pr"
	// Brackets holds if one value of the attribute matches the operand.
	Brackets = "[]"
)

// Expr is a filter, or a part of one.
type Expr struct {
	// Operator is one of the constants, or a comparison such as eq, in lower case.
	Operator  string
	Attribute string
	// Value is decoded JSON.
	Value    any
	Operands []*Expr
}

// Compare makes attribute eq value, or with Present, attribute pr.
func Compare(attribute, operator string, value any) *Expr {
	return &Expr{Operator: operator, Attribute: attribute, Value: value}
}

// Join puts And or Or between the operands, if there are several.
func Join(word string, operands ...*Expr) *Expr {
	if len(operands) == 1 {
		return operands[0]
	}
	return &Expr{Operator: word, Operands: operands}
}

// Negate makes not (inner).
func Negate(inner *Expr) *Expr { return &Expr{Operator: Not, Operands: []*Expr{inner}} }

// Select makes attribute[inner].
func Select(attribute string, inner *Expr) *Expr {
	return &Expr{Operator: Brackets, Attribute: attribute, Operands: []*Expr{inner}}
}

// String writes the filter with the parentheses that it takes to read the same tree back.
func (e *Expr) String() string {
	switch e.Operator {
	case Not:
		return "not (" + e.Operands[0].String() + ")"
	case Brackets:
		return e.Attribute + "[" + e.Operands[0].String() + "]"
	case Present:
		return e.Attribute + " pr"
	case And, Or:
		texts := make([]string, len(e.Operands))
		for i, operand := range e.Operands {
			if texts[i] = operand.String(); operand.Operator == Or || operand.Operator == e.Operator {
				texts[i] = "(" + texts[i] + ")"
			}
		}
		return strings.Join(texts, " "+e.Operator+" ")
	}
	return e.Attribute + " " + e.Operator + " " + scimjson.Encode(e.Value)
}
