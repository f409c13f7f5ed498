package explore

import (
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/parallel"
)

const (
	// maxInquiries bounds the requests that shrinking takes on a server with very many faults.
	maxInquiries = 150
	// maxAlike is how often suspects of one sort are followed up after the first phase.
	maxAlike = 6
	// maxFruitless is how often one check may then lead to what is known already, or is lawful.
	maxFruitless = 3
)

// An inquiry turns suspects into finds.
type inquiry struct {
	finds []*find
	// looked counts the suspects that were followed up, by their sort, and fruitless those that gave no find, by their gist.
	looked, fruitless        map[string]int
	inquiries, confirmations int
	// unrepeated counts those that did not fail again, and unexamined those beyond maxInquiries.
	unrepeated, unexamined int
}

// A find is a suspect that failed again on fresh resources, at its smallest.
type find struct {
	*play.Suspect
	id string
	// feature is its text, and row what a run made of it.
	feature string
	row     result.Row
}

// sortOf is equal for suspects that may well have one cause.
func sortOf(s *play.Suspect) string {
	var class play.Class
	if f := s.Kind.FieldOf(s.Attribute); f != nil {
		class = f.Class
	}
	return fmt.Sprint(gistOf(s), class)
}

func gistOf(s *play.Suspect) string {
	return fmt.Sprintln(s.Kind.Slug, s.Check.Name, s.Advisory, s.Refusal, s.Actions[len(s.Actions)-1].Status)
}

// likenessOf is equal for suspects of the first phase that almost surely have.
func likenessOf(s *play.Suspect) string {
	trigger := s.Actions[s.Trigger()]
	words := slices.Concat([]string{sortOf(s), s.Actions[len(s.Actions)-1].ViewWord()}, trigger.With(s.Culprits()...).Ingredients())
	if trigger.Verb == play.Search && s.Check != play.Shown {
		// The value that it looks for was written just before.
		for _, a := range s.Actions[max(len(s.Actions)-4, 0):] {
			words = append(words, play.Step{Moves: seq.Where(a.Moves, func(m play.Move) bool { return slices.Contains(trigger.Query.Fields(), m.Field) })}.Ingredients()...)
		}
		words = append(words, trigger.About.Path)
	}
	return strings.Join(words, " ")
}

// explains reports whether a suspect holds all that a find consists of.
func (f *find) explains(s *play.Suspect) bool {
	if f.Kind != s.Kind || f.Check != s.Check || f.Refusal != s.Refusal {
		return false
	}
	if f.isWhollyWrongAnswer() {
		return f.Actions[f.Trigger()].Verb == s.Actions[s.Trigger()].Verb
	}
	holds := func(all []*play.Action, a *play.Action) bool {
		return slices.ContainsFunc(all, func(other *play.Action) bool {
			return other.Verb == a.Verb && other.Kind == a.Kind && seq.ContainsAll(other.Ingredients(), a.Ingredients())
		})
	}
	for _, a := range f.Actions[:f.Trigger()] {
		if len(a.Ingredients()) > 0 && !holds(s.Actions, a) {
			return false
		}
	}
	own, other := f.Actions[f.Trigger()], s.Actions[s.Trigger()]
	// Where nothing else is special, the attribute is.
	plain := len(f.History().Ingredients()) == 0
	return holds([]*play.Action{other}, own) && (!plain || (f.Attribute == s.Attribute && seq.ContainsAll(other.Query.Fields(), own.Query.Fields())))
}

// isWhollyWrongAnswer holds if the answer to a PUT or a plain replace of the plainest attribute is wrong,
// which explains every other answer to that method.
func (f *find) isWhollyWrongAnswer() bool {
	moves := f.Actions[f.Trigger()].Moves
	return f.Check == play.Answer && f.Attribute == f.Kind.Fields[0].Attribute && len(f.History().Ingredients()) == 1 &&
		len(moves) == 1 && (moves[0].Form.Is(play.InBody) || moves[0].Form == play.ReplaceForm)
}

// investigate follows up the suspects of one batch: those of different sorts side by
// side, and the others once it is known whether a find explains them.
func (c *campaign) investigate(suspects []*play.Suspect, firstPhase bool) {
	slices.SortStableFunc(suspects, func(a, b *play.Suspect) int { return a.History().Weight() - b.History().Weight() })
	for len(suspects) > 0 && !c.ended() {
		var now, later []*play.Suspect
		for _, s := range suspects {
			switch {
			case c.known.Muted[s.Topic], firstPhase && (c.looked[likenessOf(s)] > 0 || c.fruitless[gistOf(s)] >= 3*maxFruitless), !firstPhase && (c.looked[sortOf(s)] >= maxAlike || c.fruitless[gistOf(s)] >= maxFruitless):
			case slices.ContainsFunc(c.finds, func(f *find) bool { return f.explains(s) }):
			case slices.ContainsFunc(now, func(other *play.Suspect) bool { return other.Kind == s.Kind && other.Check == s.Check }):
				later = append(later, s)
			case c.inquiries+len(now) >= maxInquiries:
				c.unexamined++
			case firstPhase:
				now = append(now, s)
				c.looked[likenessOf(s)]++
			default:
				now = append(now, s)
				c.looked[sortOf(s)]++
			}
		}
		c.shrinkAll(now)
		suspects = later
	}
}

func (c *campaign) shrinkAll(suspects []*play.Suspect) {
	shrinkers := make([]*shrinker, len(suspects))
	parallel.Each(len(suspects), c.session.Parallel, func(i int) {
		shrinkers[i] = &shrinker{campaign: c, name: fmt.Sprint(c.inquiries + i + 1)}
		shrinkers[i].shrink(suspects[i])
	})
	c.inquiries += len(suspects)
	for i, sh := range shrinkers {
		before := len(c.finds)
		switch s := sh.best; {
		case s == nil:
			c.unrepeated++
		case s.Refusal != "" && !sh.unfounded():
			c.avoid(s, play.Declined)
		case len(s.Suspects[0].Actions) < len(s.Actions):
			// It follows from another fault, which has an inquiry of its own.
		default:
			c.report(s)
		}
		c.fruitless[gistOf(suspects[i])] += seq.Count(len(c.finds) == before)
	}
}

// avoid keeps later histories from what has turned out to fail by itself.
func (c *campaign) avoid(s *play.Suspect, how play.Standing) {
	var special []play.Move
	for _, a := range s.Actions {
		special = append(special, seq.Where(a.Moves, func(m play.Move) bool { return m.Special() })...)
	}
	switch trigger := s.Actions[s.Trigger()]; {
	case trigger.Projects() || s.Actions[len(s.Actions)-1].Projects():
	case how == play.Broken && s.Attribute != nil && (s.Check == play.Shown || s.Check == play.Answer) && len(s.History().Ingredients()) <= 1:
		c.known.Muted[s.Topic] = true
	case len(special) != 1 || special[0].Inactive():
	case trigger.Verb != play.Search:
		c.known.Learn(play.Sighting{Trait: special[0].Trait(), Standing: how, Answer: trigger.Answer})
	case special[0].Flavour != nil && how == play.Broken:
		c.known.Learn(play.Sighting{Trait: play.SoughtTrait(s.Kind, special[0].Flavour), Standing: how, Answer: trigger.Answer})
	}
}
