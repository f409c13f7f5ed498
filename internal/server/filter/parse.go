package filter

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
)

const (
	maxDepth       = 64
	maxComparisons = 1000
)

var (
	// ErrTooLarge reports a filter that is too long or too deeply nested to evaluate.
	ErrTooLarge = fmt.Errorf("a filter may hold %d comparisons and nest %d deep", maxComparisons, maxDepth)
	// ErrPath marks a PATCH path that is wrong outside its filter.
	ErrPath = errors.New("malformed path")
)

// Parse reads a filter.
func Parse(text string) (Expr, error) {
	p := parser{text: text}
	e, err := p.or()
	if err != nil {
		return nil, err
	}
	if p.spaces(); p.pos < len(text) {
		return nil, p.expected(`"and", "or" or the end`)
	}
	return e, nil
}

// ParsePath reads the path of a PATCH operation.
func ParsePath(text string) (Path, error) {
	p := parser{text: text}
	path := Path{Attr: p.word()}
	if !validAttr(path.Attr) {
		return Path{}, fmt.Errorf("%w: %q is not an attribute name", ErrPath, path.Attr)
	}
	if p.take('[') {
		if !strings.Contains(text, "]") {
			return Path{}, fmt.Errorf("%w: the bracket is never closed", ErrPath)
		}
		var err error
		if path.Where, err = p.valueFilter(); err != nil {
			return Path{}, err
		}
		if p.take('.') {
			if path.Sub = p.word(); !validName(path.Sub) {
				return Path{}, fmt.Errorf("%w: %q is not a sub-attribute name", ErrPath, path.Sub)
			}
		}
	}
	if p.pos < len(text) {
		return Path{}, fmt.Errorf("%w: %w", ErrPath, p.expected("the end"))
	}
	return path, nil
}

type parser struct {
	text                    string
	pos, depth, comparisons int
	inBrackets              bool
}

func (p *parser) expected(what string) error {
	return fmt.Errorf("expected %s at position %d", what, p.pos+1)
}

func (p *parser) take(b byte) bool {
	if p.pos < len(p.text) && p.text[p.pos] == b {
		p.pos++
		return true
	}
	return false
}

func (p *parser) spaces() bool {
	start := p.pos
	for p.pos < len(p.text) && p.text[p.pos] == ' ' {
		p.pos++
	}
	return p.pos > start
}

func (p *parser) word() string {
	start := p.pos
	for p.pos < len(p.text) && strings.IndexByte(` ()[]"`, p.text[p.pos]) < 0 {
		p.pos++
	}
	return p.text[start:p.pos]
}

func (p *parser) or() (Expr, error)  { return p.chain("or", p.and) }
func (p *parser) and() (Expr, error) { return p.chain("and", p.term) }

func (p *parser) chain(op string, operand func() (Expr, error)) (Expr, error) {
	left, err := operand()
	for err == nil {
		start := p.pos
		if !p.spaces() || !strings.EqualFold(p.word(), op) || !p.spaces() {
			p.pos = start
			return left, nil
		}
		var right Expr
		right, err = operand()
		left = Logical{op, left, right}
	}
	return nil, err
}

func (p *parser) term() (Expr, error) {
	p.spaces()
	if p.take('(') {
		return p.enclosed(')')
	}
	start := p.pos
	name := p.word()
	if end := p.pos; strings.EqualFold(name, "not") {
		if p.spaces(); p.take('(') {
			e, err := p.enclosed(')')
			return Not{e}, err
		}
		p.pos = end
	}
	if !validAttr(name) {
		p.pos = start
		return nil, p.expected("an attribute name")
	}
	if p.inBrackets || !p.take('[') {
		return p.comparison(name)
	}
	where, err := p.valueFilter()
	if err != nil || !p.take('.') {
		return ValuePath{name, where}, err
	}
	sub := p.word()
	if !validName(sub) {
		return nil, p.expected("a sub-attribute name")
	}
	last, err := p.comparison(sub)
	return ValuePath{name, Logical{"and", where, last}}, err
}

func (p *parser) valueFilter() (Expr, error) {
	p.inBrackets = true
	defer func() { p.inBrackets = false }()
	return p.enclosed(']')
}

func (p *parser) enclosed(closer byte) (Expr, error) {
	if p.depth++; p.depth > maxDepth {
		return nil, ErrTooLarge
	}
	e, err := p.or()
	if err != nil {
		return nil, err
	}
	if p.spaces(); !p.take(closer) {
		return nil, p.expected(fmt.Sprintf("%q", closer))
	}
	p.depth--
	return e, nil
}

func (p *parser) comparison(attr string) (Expr, error) {
	if p.comparisons++; p.comparisons > maxComparisons {
		return nil, ErrTooLarge
	}
	if !p.spaces() {
		return nil, p.expected("a space and an operator")
	}
	op := strings.ToLower(p.word())
	if op == "pr" {
		return Comparison{Attr: attr, Op: op}, nil
	}
	if !slices.Contains([]string{"eq", "ne", "co", "sw", "ew", "gt", "ge", "lt", "le"}, op) {
		return nil, fmt.Errorf("there is no operator %q", op)
	}
	if !p.spaces() {
		return nil, p.expected("a space and a value")
	}
	value, err := p.value()
	return Comparison{attr, op, value}, err
}

func (p *parser) value() (any, error) {
	if start := p.pos; p.take('"') {
		for p.pos < len(p.text) && p.text[p.pos] != '"' {
			p.take('\\')
			p.pos++
		}
		var s string
		if !p.take('"') || json.Unmarshal([]byte(p.text[start:p.pos]), &s) != nil {
			p.pos = start
			return nil, p.expected("a complete JSON string")
		}
		return s, nil
	}
	switch w := p.word(); {
	case w == "" || w[0] == '\'':
		return nil, p.expected("a JSON value")
	case w == "null":
		return nil, nil
	case w == "true" || w == "false":
		return w == "true", nil
	case (w[0] == '-' || isDigit(w[0])) && isDigit(w[len(w)-1]) && json.Valid([]byte(w)):
		return json.Number(w), nil
	default:
		return Word(w), nil
	}
}

// validAttr checks the form [URI ":"] name ["." name].
func validAttr(s string) bool {
	if i := strings.LastIndexByte(s, ':'); i >= 0 {
		if !isLetter(s[0]) || !strings.Contains(s[:i], ":") {
			return false
		}
		s = s[i+1:]
	}
	name, sub, dotted := strings.Cut(s, ".")
	return validName(name) && (!dotted || validName(sub))
}

func validName(s string) bool {
	if strings.EqualFold(s, "$ref") {
		return true
	}
	for i := range len(s) {
		if b := s[i]; !isLetter(b) && !isDigit(b) && b != '-' && b != '_' {
			return false
		}
	}
	return s != "" && isLetter(s[0])
}

func isLetter(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' }
func isDigit(b byte) bool  { return '0' <= b && b <= '9' }
