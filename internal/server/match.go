package server

import (
	"cmp"
	"encoding/json"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server/filter"
)

// ParseFilter parses the filter of a query, or refuses it.
func (c *Call) ParseFilter(text string) (filter.Expr, error) {
	e, err := filter.Parse(text)
	if errors.Is(err, filter.ErrTooLarge) {
		return nil, BadRequest(TooMany, "%v", err)
	}
	if err != nil {
		return nil, BadRequest(InvalidFilter, "the filter is malformed: %v", err)
	}
	return e, nil
}

// A Comparison sets one stored value, nil if there is none, against the value in a filter.
type Comparison struct {
	Attr       *Attribute
	Op         string
	Have, Want any
}

// Holds decides the comparison by the attribute's type and characteristics.
func (x Comparison) Holds() bool {
	switch x.Op {
	case "pr":
		return !Unassigned(x.Have) && x.Have != ""
	case "eq":
		return x.Attr.Equal(x.Have, x.Want)
	case "ne":
		return !x.Attr.Equal(x.Have, x.Want)
	}
	if x.Have == nil {
		return false
	}
	switch x.Op {
	case "co":
		return strings.Contains(x.Attr.Comparable(x.Have), x.Attr.Comparable(x.Want))
	case "sw":
		return strings.HasPrefix(x.Attr.Comparable(x.Have), x.Attr.Comparable(x.Want))
	case "ew":
		return strings.HasSuffix(x.Attr.Comparable(x.Have), x.Attr.Comparable(x.Want))
	}
	order := x.Attr.order(x.Have, x.Want)
	return order > 0 && (x.Op == "gt" || x.Op == "ge") ||
		order < 0 && (x.Op == "lt" || x.Op == "le") ||
		order == 0 && (x.Op == "ge" || x.Op == "le")
}

// A source gives the values of what is being tested: a resource, or one entry of a list.
type source func(*Attribute) any

// Matcher tells whether a filter selects what a source stands for.
type Matcher func(source) bool

// Compile binds a filter to a schema, so that a bad comparison fails even when nothing is stored.
func (c *Call) Compile(e filter.Expr, resolve func(string) AttrPath) (Matcher, error) {
	switch n := e.(type) {
	case filter.Logical:
		left, errLeft := c.Compile(n.Left, resolve)
		right, errRight := c.Compile(n.Right, resolve)
		if n.Op == "and" {
			return func(s source) bool { return left(s) && right(s) }, cmp.Or(errLeft, errRight)
		}
		return func(s source) bool { return left(s) || right(s) }, cmp.Or(errLeft, errRight)
	case filter.Not:
		inner, err := c.Compile(n.Expr, resolve)
		return func(s source) bool { return !inner(s) }, err
	case filter.ValuePath:
		path := resolve(n.Attr)
		if path == nil {
			return func(source) bool { return false }, nil
		}
		matches, err := c.CompileForEntries(n.Where, path.Last())
		return func(s source) bool { return slices.ContainsFunc(path.values(s), matches) }, err
	case filter.Comparison:
		return c.compileComparison(n, resolve(n.Attr))
	}
	return func(source) bool { return true }, nil
}

// CompileForEntries compiles what stands in brackets after a. A simple entry is called "value".
func (c *Call) CompileForEntries(e filter.Expr, a *Attribute) (func(entry any) bool, error) {
	if a.Type == ComplexType {
		m, err := c.Compile(e, a.resolve)
		return func(entry any) bool { return m(func(sub *Attribute) any { return AsObject(entry)[sub.Name] }) }, err
	}
	if !a.Multi {
		return nil, BadRequest(InvalidFilter, "%s has no entries or sub-attributes to select from", a.Name)
	}
	m, err := c.Compile(e, func(name string) AttrPath {
		if strings.EqualFold(name, "value") {
			return AttrPath{a}
		}
		return nil
	})
	return func(entry any) bool { return m(func(*Attribute) any { return entry }) }, err
}

func (c *Call) compileComparison(n filter.Comparison, path AttrPath) (Matcher, error) {
	if path == nil { // an attribute that the type lacks has no value (RFC 7644 §3.4.2.1)
		if word, ok := n.Value.(filter.Word); ok {
			return nil, BadRequest(InvalidFilter, "the value %s needs double quotes", word)
		}
		x := Comparison{Attr: Text(n.Attr, ""), Op: n.Op, Want: n.Value}
		return func(source) bool { return c.Do.Compare(c, x) }, nil
	}
	if n.Op != "pr" && n.Value != nil {
		path = path.significant()
	}
	a := path.Last()
	if a.secret() {
		if c.Op == OpList {
			return nil, Refuse(http.StatusForbidden, Sensitive, "%s must not appear in a URL", a.Name)
		}
		return nil, BadRequest(InvalidFilter, "%s cannot be filtered on", a.Name)
	}
	want, err := operand(a, n)
	return func(s source) bool {
		values := path.values(s)
		if len(values) == 0 {
			return c.Do.Compare(c, Comparison{a, n.Op, nil, want})
		}
		return slices.ContainsFunc(values, func(have any) bool { return c.Do.Compare(c, Comparison{a, n.Op, have, want}) })
	}, err
}

// operand checks that the operator and the value suit the attribute.
func operand(a *Attribute, n filter.Comparison) (any, error) {
	equality := n.Op == "eq" || n.Op == "ne"
	if n.Op == "pr" || equality && n.Value == nil {
		return nil, nil
	}
	if word, ok := n.Value.(filter.Word); ok {
		// The examples of RFC 7644 §3.4.2.1 and of Entra ID leave these two unquoted.
		if a.Name == "resourceType" || a.Name == "externalId" {
			return string(word), nil
		}
		return nil, BadRequest(InvalidFilter, "the value %s needs double quotes", word)
	}
	if !equality && !a.Type.Supports(n.Op) || a.Type == ComplexType {
		return nil, BadRequest(InvalidFilter, "%s is of type %s, which %s cannot compare", a.Name, a.Type, n.Op)
	}
	typ := a.Type
	switch typ {
	case IntegerType:
		typ = DecimalType
	case BinaryType, ReferenceType:
		typ = StringType // a part of one need not be well formed
	}
	if number, ok := n.Value.(json.Number); ok && a.Name == "externalId" {
		return string(number), nil
	}
	want, ok := simpleValue(typ, n.Value)
	if !ok {
		return nil, BadRequest(InvalidFilter, "%s must be compared with a value of type %s", a.Name, a.Type)
	}
	return want, nil
}

// Supports tells whether a substring or ordering operator applies to the type.
func (t DataType) Supports(op string) bool {
	if op == "co" || op == "sw" || op == "ew" {
		return t == StringType || t == ReferenceType || t == BinaryType
	}
	return t != BooleanType && t != BinaryType
}

// significant extends a path that ends in a complex attribute to its value, as in `emails co "x"`.
func (p AttrPath) significant() AttrPath {
	if value := p.Last().Sub("value"); value != nil {
		return append(slices.Clip(p), value)
	}
	return p
}

// values lists everything found at the end of the path.
func (p AttrPath) values(s source) []any {
	values := ValuesOf(s(p[0]))
	for _, a := range p[1:] {
		var below []any
		for _, v := range values {
			below = append(below, ValuesOf(AsObject(v)[a.Name])...)
		}
		values = below
	}
	return values
}
