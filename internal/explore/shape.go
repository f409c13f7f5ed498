package explore

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/grammar"
)

// maxShape keeps an id short enough to read, and to name a file.
const maxShape = 110

// id holds nothing that differs between seeds: no value, no name and no count of resources.
func (s *suspect) id() string {
	shape := slug(strings.Join(s.shape(), " then "))
	if len(shape) > maxShape {
		sum := sha256.Sum256([]byte(shape))
		shape = fmt.Sprintf("%s-%x", strings.TrimRight(shape[:maxShape-7], "-"), sum[:3])
	}
	return strings.Join([]string{profile, s.kind.slug, s.check.name, shape}, ".")
}

// shape has a few words for each step that is more than a set-up.
func (s *suspect) shape() (steps []string) {
	for i, a := range s.actions {
		words := a.words(i == s.trigger())
		if len(words) == 0 {
			continue
		}
		if a.kind != s.kind || a.verb == remove {
			words = slices.Insert(words, 1, a.kind.slug)
		}
		steps = append(steps, strings.Join(words, " "))
	}
	if s.isBystander() {
		steps = append(steps, "read "+shortPath(s.attribute.Path))
	}
	return steps
}

// isBystander reports that the suspect is about an attribute that no step is.
func (s *suspect) isBystander() bool {
	return s.attribute != nil && !slices.ContainsFunc(s.actions, func(a *action) bool {
		return slices.ContainsFunc(a.moves, func(m move) bool {
			return m.field.Attribute == s.attribute && (m.form != initialForm || m.flavour != nil)
		})
	})
}

func (s step) words(trigger bool) []string {
	words := []string{string(s.verb)}
	var last *field
	for _, m := range s.moves {
		if m.form == initialForm && m.flavour == nil {
			continue
		}
		if last != nil {
			words = append(words, map[bool]string{true: "with", false: "and"}[m.joined])
		}
		if last != m.field {
			words = append(words, shortPath(m.field.Path))
		}
		if last = m.field; m.form != initialForm && m.form != setForm {
			words = append(words, m.form.name)
		}
		if m.flavour != nil {
			words = append(words, m.flavour.name)
		}
	}
	if s.verb == search {
		words = append(words, s.queryWords()...)
	}
	if s.echo {
		words = append(words, "with id")
	}
	if s.projects() {
		words = append(words, s.viewWord())
	}
	if len(words) == 1 && (s.verb == read || (s.verb == create && !trigger)) {
		return nil
	}
	return words
}

func (s step) viewWord() string {
	switch {
	case len(s.view.Attributes) > 0:
		return including
	case len(s.view.Excluded) > 0:
		return excluding
	}
	return ""
}

func (s step) queryWords() (words []string) {
	q := s.query
	if q.filter != nil {
		words = q.filter.words(true)
	}
	if words = append(words, q.arrangement()...); len(q.arrangement()) == 1 && q.sortBy != nil && !s.projects() {
		words = append(words, shortPath(q.sortBy.path()))
	}
	return words
}

// arrangement names what a query has beside its filter.
func (q query) arrangement() []string {
	given := func(word string, is bool) string { return map[bool]string{true: word}[is] }
	words := []string{given(sorting, q.sortBy != nil), string(q.spelling), q.order, given(skipping, q.start != 0), given(counting, q.count != nil), given("posted", q.posted)}
	return slices.DeleteFunc(words, func(word string) bool { return word == "" })
}

// words name the attribute of a lone comparison. Of a nested filter they give only the
// nesting, since many comparisons would show the same fault.
func (t *term) words(alone bool) (words []string) {
	if len(t.operands) == 0 && alone {
		words = []string{shortPath(t.column.path()), t.operator, string(t.literal)}
	} else if len(t.operands) > 0 {
		words = []string{map[string]string{grammar.Brackets: "brackets", parentheses: "parentheses"}[t.operator]}
		if words[0] == "" {
			words[0] = t.operator
		}
		if len(t.operands) > 2 {
			words = append(words, fmt.Sprint(len(t.operands)))
		}
	}
	words = append(words, string(t.spelling))
	var inner []string
	for _, operand := range t.operands {
		inner = append(inner, strings.Join(operand.words(alone && len(t.operands) == 1 && t.operator == grammar.Brackets), " "))
	}
	slices.Sort(inner)
	for _, one := range slices.Compact(inner) {
		if one != "" {
			words = append(words, "of "+one)
		}
	}
	return slices.DeleteFunc(words, func(word string) bool { return word == "" })
}
