// Package filter parses the filters and PATCH paths of RFC 7644. It knows no schema.
//
// It does not use scim2/filter-parser, which leaves JSON escapes in strings undecoded,
// rounds large integers through a float, nests without bound, and has no place for the
// `emails[type eq "work"].value eq "x"` that Entra ID sends.
package filter

// Expr is a Comparison, Logical, Not or ValuePath.
type Expr interface{ isExpr() }

// Comparison tests one attribute.
type Comparison struct {
	Attr  string // as written, with any URN and sub-attribute
	Op    string // in lower case
	Value any    // string, json.Number, bool, Word, or nil for null and for pr
}

// Word is an unquoted value. The grammar has none, but some clients send them.
type Word string

// Logical joins two filters.
type Logical struct {
	Op          string // "and" or "or"
	Left, Right Expr
}

// Not negates a filter.
type Not struct{ Expr Expr }

// ValuePath holds if one and the same value of Attr satisfies Where.
type ValuePath struct {
	Attr  string
	Where Expr
}

func (Comparison) isExpr() {}
func (Logical) isExpr()    {}
func (Not) isExpr()        {}
func (ValuePath) isExpr()  {}

// Path is the target of a PATCH operation: Attr, Attr[Where] or Attr[Where].Sub.
type Path struct {
	Attr  string
	Where Expr
	Sub   string
}

// Rewrite rebuilds e from the leaves up, passing every node through f.
func Rewrite(e Expr, f func(Expr) Expr) Expr {
	switch n := e.(type) {
	case Logical:
		e = Logical{n.Op, Rewrite(n.Left, f), Rewrite(n.Right, f)}
	case Not:
		e = Not{Rewrite(n.Expr, f)}
	case ValuePath:
		e = ValuePath{n.Attr, Rewrite(n.Where, f)}
	}
	return f(e)
}

// Conjuncts lists the filters that e joins with "and", or e alone.
func Conjuncts(e Expr) []Expr {
	if n, ok := e.(Logical); ok && n.Op == "and" {
		return append(Conjuncts(n.Left), Conjuncts(n.Right)...)
	}
	return []Expr{e}
}
