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

func (c *call) parseFilter(text string) (filter.Expr, error) {
	e, err := filter.Parse(text)
	if errors.Is(err, filter.ErrTooLarge) {
		return nil, badRequest(tooMany, "%v", err)
	}
	if err != nil {
		return nil, badRequest(invalidFilter, "the filter is malformed: %v", err)
	}
	return e, nil
}

// A comparison sets one stored value, nil if there is none, against the value in a filter.
type comparison struct {
	attr       *attribute
	op         string
	have, want any
}

func (x comparison) holds() bool {
	switch x.op {
	case "pr":
		return !unassigned(x.have) && x.have != ""
	case "eq":
		return x.attr.equal(x.have, x.want)
	case "ne":
		return !x.attr.equal(x.have, x.want)
	}
	if x.have == nil {
		return false
	}
	switch x.op {
	case "co":
		return strings.Contains(x.attr.comparable(x.have), x.attr.comparable(x.want))
	case "sw":
		return strings.HasPrefix(x.attr.comparable(x.have), x.attr.comparable(x.want))
	case "ew":
		return strings.HasSuffix(x.attr.comparable(x.have), x.attr.comparable(x.want))
	}
	order := x.attr.order(x.have, x.want)
	return order > 0 && (x.op == "gt" || x.op == "ge") ||
		order < 0 && (x.op == "lt" || x.op == "le") ||
		order == 0 && (x.op == "ge" || x.op == "le")
}

// A source gives the values of what is being tested: a resource, or one entry of a list.
type source func(*attribute) any

type matcher func(source) bool

// compile binds a filter to a schema, so that a bad comparison fails even when nothing is stored.
func (c *call) compile(e filter.Expr, resolve func(string) attrPath) (matcher, error) {
	switch n := e.(type) {
	case filter.Logical:
		left, errLeft := c.compile(n.Left, resolve)
		right, errRight := c.compile(n.Right, resolve)
		if n.Op == "and" {
			return func(s source) bool { return left(s) && right(s) }, cmp.Or(errLeft, errRight)
		}
		return func(s source) bool { return left(s) || right(s) }, cmp.Or(errLeft, errRight)
	case filter.Not:
		inner, err := c.compile(n.Expr, resolve)
		return func(s source) bool { return !inner(s) }, err
	case filter.ValuePath:
		path := resolve(n.Attr)
		if path == nil {
			return func(source) bool { return false }, nil
		}
		matches, err := c.compileForEntries(n.Where, path.last())
		return func(s source) bool { return slices.ContainsFunc(path.values(s), matches) }, err
	case filter.Comparison:
		return c.compileComparison(n, resolve(n.Attr))
	}
	return func(source) bool { return true }, nil
}

// compileForEntries compiles what stands in brackets after a. A simple entry is called "value".
func (c *call) compileForEntries(e filter.Expr, a *attribute) (func(entry any) bool, error) {
	if a.typ == complexType {
		m, err := c.compile(e, a.resolve)
		return func(entry any) bool { return m(func(sub *attribute) any { return asObject(entry)[sub.name] }) }, err
	}
	if !a.multi {
		return nil, badRequest(invalidFilter, "%s has no entries or sub-attributes to select from", a.name)
	}
	m, err := c.compile(e, func(name string) attrPath {
		if strings.EqualFold(name, "value") {
			return attrPath{a}
		}
		return nil
	})
	return func(entry any) bool { return m(func(*attribute) any { return entry }) }, err
}

func (c *call) compileComparison(n filter.Comparison, path attrPath) (matcher, error) {
	if path == nil { // an attribute that the type lacks has no value (RFC 7644 §3.4.2.1)
		if word, ok := n.Value.(filter.Word); ok {
			return nil, badRequest(invalidFilter, "the value %s needs double quotes", word)
		}
		x := comparison{attr: text(n.Attr, ""), op: n.Op, want: n.Value}
		return func(source) bool { return c.do.compare(c, x) }, nil
	}
	if n.Op != "pr" && n.Value != nil {
		path = path.significant()
	}
	a := path.last()
	if a.secret() {
		if c.op == opList {
			return nil, refuse(http.StatusForbidden, sensitive, "%s must not appear in a URL", a.name)
		}
		return nil, badRequest(invalidFilter, "%s cannot be filtered on", a.name)
	}
	want, err := operand(a, n)
	return func(s source) bool {
		values := path.values(s)
		if len(values) == 0 {
			return c.do.compare(c, comparison{a, n.Op, nil, want})
		}
		return slices.ContainsFunc(values, func(have any) bool { return c.do.compare(c, comparison{a, n.Op, have, want}) })
	}, err
}

// operand checks that the operator and the value suit the attribute.
func operand(a *attribute, n filter.Comparison) (any, error) {
	equality := n.Op == "eq" || n.Op == "ne"
	if n.Op == "pr" || equality && n.Value == nil {
		return nil, nil
	}
	if word, ok := n.Value.(filter.Word); ok {
		// The examples of RFC 7644 §3.4.2.1 and of Entra ID leave these two unquoted.
		if a.name == "resourceType" || a.name == "externalId" {
			return string(word), nil
		}
		return nil, badRequest(invalidFilter, "the value %s needs double quotes", word)
	}
	if !equality && !a.typ.supports(n.Op) || a.typ == complexType {
		return nil, badRequest(invalidFilter, "%s is of type %s, which %s cannot compare", a.name, a.typ, n.Op)
	}
	typ := a.typ
	switch typ {
	case integerType:
		typ = decimalType
	case binaryType, referenceType:
		typ = stringType // a part of one need not be well formed
	}
	if number, ok := n.Value.(json.Number); ok && a.name == "externalId" {
		return string(number), nil
	}
	want, ok := simpleValue(typ, n.Value)
	if !ok {
		return nil, badRequest(invalidFilter, "%s must be compared with a value of type %s", a.name, a.typ)
	}
	return want, nil
}

// supports tells whether a substring or ordering operator applies to the type.
func (t dataType) supports(op string) bool {
	if op == "co" || op == "sw" || op == "ew" {
		return t == stringType || t == referenceType || t == binaryType
	}
	return t != booleanType && t != binaryType
}

// significant extends a path that ends in a complex attribute to its value, as in `emails co "x"`.
func (p attrPath) significant() attrPath {
	if value := p.last().sub("value"); value != nil {
		return append(slices.Clip(p), value)
	}
	return p
}

// values lists everything found at the end of the path.
func (p attrPath) values(s source) []any {
	values := valuesOf(s(p[0]))
	for _, a := range p[1:] {
		var below []any
		for _, v := range values {
			below = append(below, valuesOf(asObject(v)[a.name])...)
		}
		values = below
	}
	return values
}
