package play

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/grammar"
)

// maxShape keeps an id short enough to read, and to name a file.
const maxShape = 110

// ID holds nothing that differs between seeds: no value, no name and no count of resources.
func (s *Suspect) ID() string {
	shape := Slug(strings.Join(s.Shape(), " then "))
	if len(shape) > maxShape {
		sum := sha256.Sum256([]byte(shape))
		shape = fmt.Sprintf("%s-%x", strings.TrimRight(shape[:maxShape-7], "-"), sum[:3])
	}
	return strings.Join([]string{result.ExploreProfile, s.Kind.Slug, s.Check.Name, shape}, ".")
}

// Shape has a few words for each step that is more than a set-up.
func (s *Suspect) Shape() (steps []string) {
	for i, a := range s.Actions {
		words := a.words(i == s.Trigger())
		if len(words) == 0 {
			continue
		}
		if a.Kind != s.Kind || a.Verb == Remove {
			words = slices.Insert(words, 1, a.Kind.Slug)
		}
		steps = append(steps, strings.Join(words, " "))
	}
	if s.IsBystander() && (s.Check != Shown || !s.Actions[s.Trigger()].Projects()) {
		steps = append(steps, "read "+ShortPath(s.Attribute.Path))
	}
	return steps
}

// IsBystander reports that the suspect is about an attribute that no step is.
func (s *Suspect) IsBystander() bool {
	return s.Attribute != nil && !slices.ContainsFunc(s.Actions, func(a *Action) bool {
		return slices.ContainsFunc(a.Moves, func(m Move) bool {
			return m.Field.Attribute == s.Attribute && m.Special()
		})
	})
}

func (s Step) words(trigger bool) []string {
	words := []string{string(s.Verb)}
	var last *Field
	for _, m := range s.Moves {
		if !m.Special() {
			continue
		}
		if last != nil {
			words = append(words, seq.If(m.Joined, "with", "and"))
		}
		if last != m.Field {
			words = append(words, ShortPath(m.Field.Path))
		}
		if last = m.Field; m.Form != InitialForm && m.Form != SetForm {
			words = append(words, m.Form.Name)
		}
		if m.Flavour != nil {
			words = append(words, m.Flavour.Name)
		} else if m.Inactive() {
			words = append(words, "false")
		}
	}
	if s.Verb == Search {
		words = append(words, s.queryWords()...)
	}
	if s.Echo {
		words = append(words, "with id")
	}
	if s.Projects() {
		words = append(words, s.ViewWord())
	}
	if len(words) == 1 && (s.Verb == Read || (s.Verb == Create && !trigger)) {
		return nil
	}
	return words
}

// ViewWord is the parameter by which the step projects, or "".
func (s Step) ViewWord() string {
	switch {
	case len(s.View.Attributes) > 0:
		return Including
	case len(s.View.Excluded) > 0:
		return Excluding
	}
	return ""
}

func (s Step) queryWords() (words []string) {
	q := s.Query
	if q.Filter != nil {
		words = q.Filter.words(true)
	} else if len(q.arrangement()) == 0 && !s.Projects() {
		words = []string{ShortPath(s.Kind.Name.Path), "sw"}
	}
	if words = append(words, q.arrangement()...); len(q.arrangement()) == 1 && q.SortBy != nil && !s.Projects() {
		words = append(words, ShortPath(q.SortBy.FullPath()))
	}
	return words
}

// arrangement names what a query has beside its filter.
func (q Query) arrangement() []string {
	given := func(word string, is bool) string { return seq.If(is, word, "") }
	words := []string{given(Sorting, q.SortBy != nil), string(q.Spelling), q.Order, given(Skipping, q.Start != 0), given(Counting, q.Count != nil), given("posted", q.Posted)}
	return slices.DeleteFunc(words, func(word string) bool { return word == "" })
}

// words name the attribute of a lone comparison. Of a nested filter they give only the
// nesting, since many comparisons would show the same fault.
func (t *Term) words(alone bool) (words []string) {
	if len(t.Operands) == 0 && alone {
		words = []string{ShortPath(t.Column.FullPath()), t.Operator, string(t.Literal)}
	} else if len(t.Operands) > 0 {
		words = []string{map[string]string{grammar.Brackets: "brackets", Parentheses: "parentheses"}[t.Operator]}
		if words[0] == "" {
			words[0] = t.Operator
		}
		if len(t.Operands) > 2 {
			words = append(words, fmt.Sprint(len(t.Operands)))
		}
	}
	words = append(words, string(t.Spelling))
	var inner []string
	for _, operand := range t.Operands {
		inner = append(inner, strings.Join(operand.words(alone && len(t.Operands) == 1 && t.Operator == grammar.Brackets), " "))
	}
	slices.Sort(inner)
	for _, one := range slices.Compact(inner) {
		if one != "" {
			words = append(words, "of "+one)
		}
	}
	return slices.DeleteFunc(words, func(word string) bool { return word == "" })
}
