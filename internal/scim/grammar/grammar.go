// Package grammar reads the filters and PATCH paths that clients send, by the ABNF
// of RFC 7644 §3.4.2.2 and §3.5.2.
//
// scim2/filter-parser refuses valid text, such as three conditions or parentheses
// in brackets, some JSON escapes and most schema URIs. Each would be a false alarm.
package grammar

import (
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Condition is one comparison. Operator is in lower case, and Value is decoded.
type Condition struct {
	Attribute, Operator, Value string
}

// Filter is what was read of a filter.
type Filter struct {
	Tree *Expr
	// Unquoted and PartAfterBrackets mark two forms that Entra ID is known to send
	// and the grammar lacks: a eq word, and a[b eq "c"].d eq "e".
	Unquoted, PartAfterBrackets bool
	// Canonical is the same for filters that differ only in spacing and in the
	// case of names and operators.
	Canonical string
}

// Equality returns the comparison of a filter that is one eq and nothing else.
func (f *Filter) Equality() (Condition, bool) {
	if f == nil || f.Tree.Operator != "eq" {
		return Condition{}, false
	}
	return Condition{f.Tree.Attribute, f.Tree.Operator, scimjson.Text(f.Tree.Value)}, true
}

// Path is the target of a PATCH operation.
type Path struct {
	// Attribute is all that stands before any brackets.
	Attribute string
	Filter    *Filter
	// Part is the sub-attribute after the brackets.
	Part string
}

var (
	operators = []string{"eq", "ne", "co", "sw", "ew", "gt", "lt", "ge", "le"}
	// $ref breaks the rule for names, but RFC 7643 §2.4 defines it.
	attributePath = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^([A-Za-z][A-Za-z0-9+.-]*:[\w.~:/?#@!$&'*+,;=%-]*:)?([A-Za-z][\w-]*|\$ref)(\.([A-Za-z][\w-]*|\$ref))?$`)
	})
)

// Compares reports whether word is an operator that takes a value.
func Compares(word string) bool { return slices.Contains(operators, strings.ToLower(word)) }

// maxDepth bounds recursion.
const maxDepth = 200

// ParseFilter reads a filter. It takes any number of spaces where the RFC has one.
func ParseFilter(text string) (*Filter, error) {
	p := &parser{rest: text}
	tree, err := p.expression(Or, 0)
	if err != nil {
		return nil, err
	}
	if token := p.next(); token != "" {
		return nil, unexpected(token, "and, or, or the end")
	}
	return p.result(tree), nil
}

// ParsePath reads a PATCH path.
func ParsePath(text string) (Path, error) {
	name, inner, filtered := strings.Cut(text, "[")
	path := Path{Attribute: name}
	if !isAttribute(name) {
		return path, unexpected(name, "an attribute such as name.givenName")
	}
	if !filtered {
		return path, nil
	}
	p := &parser{rest: inner}
	tree, err := p.enclosed("]", 0)
	if err != nil {
		return path, err
	}
	path.Filter = p.result(tree)
	if p.filter.Unquoted {
		return path, errors.New("a value in the brackets has no double quotes")
	}
	if p.rest == "" {
		return path, nil
	}
	part, dotted := strings.CutPrefix(p.rest, ".")
	if !dotted || !isAttribute(part) || strings.ContainsAny(part, ".:") {
		return path, unexpected(p.rest, "one sub-attribute, such as .value, or the end")
	}
	path.Part = part
	return path, nil
}

// isAttribute also takes a schema's URI alone, whose end need not look like a name.
func isAttribute(token string) bool {
	return attributePath().MatchString(token) || (strings.Count(token, ":") > 1 && attributePath().MatchString(token+":a"))
}

type parser struct {
	rest   string
	filter Filter
	tokens []string
}

func (p *parser) result(tree *Expr) *Filter {
	p.filter.Tree, p.filter.Canonical = tree, strings.Join(p.tokens, " ")
	return &p.filter
}

// peek returns a bracket, a string with its quotes, a word, or "" at the end.
func (p *parser) peek() string {
	text := strings.TrimLeft(p.rest, " ")
	switch {
	case text == "":
		return ""
	case text[0] == '"':
		return text[:scanString(text)]
	}
	if end := strings.IndexAny(text, ` ()[]"`); end >= 0 {
		return text[:max(end, 1)]
	}
	return text
}

func scanString(text string) int {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return i + 1
		}
	}
	return len(text)
}

func (p *parser) next() string {
	token := p.peek()
	p.rest = strings.TrimLeft(p.rest, " ")[len(token):]
	if token != "" {
		p.tokens = append(p.tokens, strings.ToLower(token))
	}
	return token
}

// expression reads operands that are joined by one word: or, or the and that binds more tightly.
func (p *parser) expression(word string, depth int) (*Expr, error) {
	if depth > maxDepth {
		return nil, fmt.Errorf("it is nested more than %d levels deep", maxDepth)
	}
	operand := p.term
	if word == Or {
		operand = func(depth int) (*Expr, error) { return p.expression(And, depth) }
	}
	var operands []*Expr
	for {
		next, err := operand(depth)
		if err != nil {
			return nil, err
		}
		if operands = append(operands, next); !strings.EqualFold(p.peek(), word) {
			return Join(word, operands...), nil
		}
		p.next()
	}
}

func (p *parser) enclosed(closing string, depth int) (*Expr, error) {
	inner, err := p.expression(Or, depth+1)
	if err != nil {
		return nil, err
	}
	if token := p.next(); token != closing {
		return nil, unexpected(token, closing)
	}
	return inner, nil
}

func (p *parser) term(depth int) (*Expr, error) {
	token := p.next()
	switch {
	case strings.EqualFold(token, Not) && p.peek() == "(":
		p.next()
		inner, err := p.enclosed(")", depth)
		return Negate(inner), err
	case token == "(":
		return p.enclosed(")", depth)
	case !isAttribute(token):
		return nil, unexpected(token, "an attribute")
	case p.peek() != "[":
		return p.comparison(token)
	}
	p.next()
	inner, err := p.enclosed("]", depth)
	if err != nil || !strings.HasPrefix(p.rest, ".") {
		return Select(token, inner), err
	}
	part := p.next()
	if !isAttribute(part[1:]) {
		return nil, unexpected(part, "and, or, or the end")
	}
	p.filter.PartAfterBrackets = true
	last, err := p.comparison(part[1:])
	return Select(token, Join(And, inner, last)), err
}

func (p *parser) comparison(attribute string) (_ *Expr, err error) {
	word := p.next()
	e := Compare(attribute, strings.ToLower(word), nil)
	switch {
	case e.Operator == Present:
		return e, nil
	case !Compares(word):
		return nil, unexpected(word, "an operator such as eq")
	case !strings.HasPrefix(p.rest, " "):
		return nil, unexpected(p.peek(), "a space and a value after "+word)
	}
	e.Value, err = p.value()
	return e, err
}

func (p *parser) value() (any, error) {
	token := p.next()
	switch {
	case token == "" || strings.ContainsAny(token[:1], "()[]'"):
		return nil, unexpected(token, "a string in double quotes, a number, true, false or null")
	case token[0] == '"':
		var text string
		if json.Unmarshal([]byte(token), &text) != nil {
			return nil, unexpected(token, "a JSON string, with its closing quote and valid escapes")
		}
		p.tokens[len(p.tokens)-1] = scimjson.Encode(text)
		return text, nil
	case token[0] == '{' || !json.Valid([]byte(strings.ToLower(token))):
		p.filter.Unquoted, p.tokens[len(p.tokens)-1] = true, token
		return token, nil
	}
	return scimjson.Parse(strings.ToLower(token))
}

func unexpected(token, expected string) error {
	if token == "" {
		return fmt.Errorf("it ends early; expected %s", expected)
	}
	return fmt.Errorf("found %s; expected %s", scimjson.Brief(token, 60), expected)
}
