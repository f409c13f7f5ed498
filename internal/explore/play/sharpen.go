package play

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/model"
)

// sharpeningTries is how many other values are tried for each comparison.
const sharpeningTries = 6

// A sharpener chooses the values of a filter so that a server which misreads it gives
// another result. With values at random, most parts of a nested filter decide nothing.
type sharpener struct {
	wording
	states []*model.State
	// selected holds a bit for each state that a term is sure to match.
	selected map[*Term]uint
}

// sharpened returns the query with the best picks that a short search has found.
func (p *player) sharpened(q Query, among []*resource) Query {
	dice := rand.New(rand.NewPCG(q.Dice, 0))
	s := &sharpener{wording: wording{player: p, among: among}, selected: map[*Term]uint{}}
	for _, r := range seq.Where(among, func(r *resource) bool { return !r.gone }) {
		s.states = append(s.states, p.comparable(r))
	}
	best := s.score(q)
	for range sharpeningTries * len(q.Filter.comparisons()) {
		other, all := q, q.Filter.comparisons()
		old := all[dice.IntN(len(all))]
		changed := *old
		changed.Pick = dice.IntN(3 * max(len(among), 1))
		other.Filter = q.Filter.replaced(old, &changed)
		if score := s.score(other); score > best {
			q, best = other, score
		}
	}
	q.Dice = 0
	return q
}

func (s *sharpener) score(q Query) int {
	right := s.selects(q.Filter)
	// A sort or a page needs several results to show anything.
	score := min(bits.OnesCount(right), seq.If(len(q.arrangement()) > 0, 4, 1)) + seq.Count(bits.OnesCount(right) < len(s.states))
	for _, wrong := range misreadings(q.Filter) {
		score += 2 * seq.Count(s.selects(wrong) != right)
	}
	for _, t := range q.Filter.comparisons() {
		// As SQL does, where a null or a join drops the resource.
		score += seq.Count(right&^s.holding(t.Column) != 0)
	}
	return score
}

func (s *sharpener) holding(c Column) (set uint) {
	for i, state := range s.states {
		if value, _ := state.Value(c.Attribute); value != nil {
			set |= 1 << i
		}
	}
	return set
}

func (s *sharpener) selects(t *Term) (set uint) {
	everyone := uint(1)<<len(s.states) - 1
	switch t.Operator {
	case grammar.Not:
		return everyone &^ s.selects(t.Operands[0])
	case grammar.And:
		set = everyone
		for _, operand := range t.Operands {
			set &= s.selects(operand)
		}
		return set
	case grammar.Or, Parentheses:
		for _, operand := range t.Operands {
			set |= s.selects(operand)
		}
		return set
	}
	if known, met := s.selected[t]; met {
		return known
	}
	if filter, err := grammar.ParseFilter(s.text(t, false)); err == nil {
		for i, state := range s.states {
			set |= uint(seq.Count(state.Matches(filter.Tree) == model.Yes)) << i
		}
	}
	s.selected[t] = set
	return set
}

// misreadings are the filters that a server may take this one for: with an operand
// lost, the other operator, parentheses lost, or brackets that span entries.
func misreadings(t *Term) (wrong []*Term) {
	for i, operand := range t.Operands {
		others := slices.Delete(slices.Clone(t.Operands), i, i+1)
		if len(others) > 0 {
			wrong = append(wrong, Combine(t.Operator, others...))
		}
		if t.Operator == grammar.And && operand.Operator == grammar.Or {
			for _, freed := range operand.Operands {
				wrong = append(wrong, Combine(grammar.Or, t, freed))
			}
		}
		for _, inner := range misreadings(operand) {
			wrong = append(wrong, t.replaced(operand, inner))
		}
	}
	switch {
	case len(t.Operands) > 1:
		wrong = append(wrong, Combine(seq.If(t.Operator == grammar.And, grammar.Or, grammar.And), t.Operands...))
	case t.Operator == grammar.Brackets && len(t.Operands[0].Operands) > 0:
		spread := Combine(t.Operands[0].Operator)
		for _, inner := range t.Operands[0].Operands {
			spread.Operands = append(spread.Operands, Within(t.Column.Field, inner))
		}
		wrong = append(wrong, spread, spread) // it counts twice, since few values tell it apart
	}
	return wrong
}

func (t *Term) comparisons() []*Term {
	return seq.Where(t.All(), func(inner *Term) bool { return len(inner.Operands) == 0 })
}

// replaced returns the term with one of its parts exchanged. It shares the parts that stay.
func (t *Term) replaced(old, with *Term) *Term {
	if t == old {
		return with
	}
	for i, operand := range t.Operands {
		if changed := operand.replaced(old, with); changed != operand {
			copied := *t
			copied.Operands = slices.Replace(slices.Clone(t.Operands), i, i+1, changed)
			return &copied
		}
	}
	return t
}
