package suite

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// tagExpression is a Cucumber tag expression: tags with not, and, or and
// brackets. godog's own filter has an older syntax and misreads this one.
type tagExpression struct {
	holds predicate
	names []string
}

type predicate func(tags []string) bool

const maxTagTokens = 500

func parseTagExpression(text string) (tagExpression, error) {
	p := &tagParser{tokens: strings.Fields(strings.NewReplacer("(", " ( ", ")", " ) ").Replace(text))}
	if len(p.tokens) == 0 {
		return tagExpression{holds: func([]string) bool { return true }}, nil
	}
	if len(p.tokens) > maxTagTokens {
		return tagExpression{}, fmt.Errorf("it has more than %d words", maxTagTokens)
	}
	holds, err := p.or()
	if err == nil && len(p.tokens) > 0 {
		err = fmt.Errorf("expected \"and\" or \"or\" before %q", p.tokens[0])
	}
	return tagExpression{holds, p.names}, err
}

type tagParser struct{ tokens, names []string }

func (p *tagParser) take(token string) bool {
	if len(p.tokens) == 0 || p.tokens[0] != token {
		return false
	}
	p.tokens = p.tokens[1:]
	return true
}

func (p *tagParser) or() (predicate, error) {
	left, err := p.and()
	if err != nil || !p.take("or") {
		return left, err
	}
	right, err := p.or()
	return func(tags []string) bool { return left(tags) || right(tags) }, err
}

func (p *tagParser) and() (predicate, error) {
	left, err := p.operand()
	if err != nil || !p.take("and") {
		return left, err
	}
	right, err := p.and()
	return func(tags []string) bool { return left(tags) && right(tags) }, err
}

func (p *tagParser) operand() (predicate, error) {
	switch {
	case len(p.tokens) == 0:
		return nil, errors.New("it ends where a tag should follow")
	case p.take("not"):
		inner, err := p.operand()
		return func(tags []string) bool { return !inner(tags) }, err
	case p.take("("):
		inner, err := p.or()
		if err == nil && !p.take(")") {
			err = errors.New("a bracket is not closed")
		}
		return inner, err
	}
	name := p.tokens[0]
	if !strings.HasPrefix(name, "@") || len(name) == 1 || strings.ContainsAny(name, ",&|") {
		return nil, fmt.Errorf("%q is not a tag; write it like \"@must and not @needs:bulk\"", name)
	}
	p.tokens, p.names = p.tokens[1:], append(p.names, name)
	return func(tags []string) bool { return slices.Contains(tags, name) }, nil
}
