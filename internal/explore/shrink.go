package explore

import (
	"fmt"
	"iter"
	"slices"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/model"
)

// maxShrinkRequests bounds the shrinking of one suspect.
const maxShrinkRequests = 2500

// A shrinker plays ever smaller histories on fresh resources, and keeps those that fail in the same way.
type shrinker struct {
	*campaign
	name string
	// best is nil until the suspect has failed again.
	best            *play.Suspect
	attempts, spent int
}

func (sh *shrinker) play(h play.History) *play.Record {
	sh.attempts++
	played := sh.campaign.play("shrinking", fmt.Sprint(sh.name, "-", sh.attempts), trial{history: h, slack: len(h) + 6})
	sh.spent += max(played.Spent, 1)
	return played
}

// fails plays a history, and returns the suspect that is like this one but about the given attribute.
func (sh *shrinker) fails(h play.History, like *play.Suspect, attribute *model.Attribute) *play.Suspect {
	if sh.spent > maxShrinkRequests || sh.ended() || h.Creates() == 0 {
		return nil
	}
	if last := h[len(h)-1]; like.Check == play.Answer {
		h = append(slices.Clip(h), play.Step{Verb: play.Read, Kind: last.Kind, Who: last.Who})
	}
	return seq.First(sh.play(h).Suspects, func(s *play.Suspect) bool {
		return s.Kind == like.Kind && s.Check == like.Check && (s.Attribute == attribute || (s.IsBystander() && like.IsBystander())) && s.Refusal == like.Refusal && (!s.Advisory || like.Advisory)
	})
}

// improves keeps a history if it is simpler than the best, and still fails.
func (sh *shrinker) improves(h play.History, attribute *model.Attribute) bool {
	lightest := sh.best.History().Weight()
	if h.Weight() >= lightest {
		return false
	}
	s := sh.fails(h, sh.best, attribute)
	if s == nil || s.History().Weight() >= lightest {
		return false
	}
	sh.best = s
	return true
}

func (sh *shrinker) shrink(s *play.Suspect) {
	for h := range guesses(s) {
		if sh.best = sh.fails(h, s, s.Attribute); sh.best != nil {
			break
		}
	}
	for progress := sh.best != nil; progress; {
		progress = false
		for _, pass := range []func(play.History) iter.Seq[play.History]{fewerSteps, fewerMoves, simplerQueries, plainerMoves, sh.simplerForms} {
			progress = sh.exhaust(pass) || progress
		}
		progress = progress || sh.retarget()
	}
}

// exhaust goes on after each success from the same place among a pass's candidates.
func (sh *shrinker) exhaust(pass func(play.History) iter.Seq[play.History]) (progress bool) {
	for done := 0; ; progress = true {
		at, improved := 0, false
		for h := range pass(sh.best.History()) {
			if at++; at > done {
				if improved = sh.improves(h, sh.best.Attribute); improved {
					break
				}
			}
		}
		if done = at - 1; !improved {
			return progress
		}
	}
}

// guesses are cheap histories that often fail already: the creates and the last few
// steps, at first with the moves on the suspect's attribute only. The last is the whole.
func guesses(s *play.Suspect) iter.Seq[play.History] {
	return func(yield func(play.History) bool) {
		h, last := s.History(), 0
		for _, recent := range []int{0, 4, 12, len(h)} {
			from := max(s.Trigger()-recent, 0)
			short := append(seq.Where(h[:from], func(one play.Step) bool { return one.Verb == play.Create }), h[from:]...)
			if len(short) == last {
				continue
			}
			if f := s.Kind.FieldOf(s.Attribute); (f != nil && !yield(short.Only([]*play.Field{f}))) || !yield(short) {
				return
			}
			last = len(short)
		}
	}
}

// cuts yields what is left without each half, each quarter and so on, from the end.
func cuts[T any](items []T) iter.Seq[[]T] {
	return func(yield func([]T) bool) {
		for size := len(items); size > 0; size /= 2 {
			for end := len(items); end > 0; end -= size {
				if !yield(slices.Concat(items[:max(end-size, 0)], items[end:])) {
					return
				}
			}
		}
	}
}

func fewerSteps(h play.History) iter.Seq[play.History] {
	return func(yield func(play.History) bool) {
		last := len(h) - 1
		own := func(s play.Step) bool { return s.Kind == h[last].Kind && s.Who == h[last].Who }
		if !yield(append(seq.Where(h[:last], own), h[last])) || !yield(append(seq.Where(h[:last], play.Step.Writes), h[last])) {
			return
		}
		for rest := range cuts(h[:last]) {
			rest = append(rest, h[last])
			// Without its create, the last step would not be sent.
			made := func(s play.Step) bool {
				return s.Verb == play.Create && s.Kind == h[last].Kind && (s.Who == h[last].Who || h[last].Verb == play.Search)
			}
			if slices.ContainsFunc(rest, made) && !yield(rest) {
				return
			}
		}
	}
}

func fewerMoves(h play.History) iter.Seq[play.History] {
	return func(yield func(play.History) bool) {
		var all []play.Move
		for _, s := range h {
			all = append(all, s.Moves...)
		}
		// By attribute first, since the moves on one build on each other.
		if !yield(h.Only(h[len(h)-1].Query.Fields())) {
			return
		}
		for kept := range cuts(fieldsOf(all)) {
			if !yield(h.Only(kept)) {
				return
			}
		}
		for i, s := range slices.Backward(h) {
			for j := range s.Moves {
				if len(fieldsOf(all)) <= 8 && !yield(h.Edited(i, func(s *play.Step) { s.Moves = slices.Delete(s.Moves, j, j+1) })) {
					return
				}
			}
		}
	}
}

// edits yields h with each edit made to one step.
func edits(h play.History, i int, yield func(play.History) bool, all ...func(*play.Step)) bool {
	return !slices.ContainsFunc(all, func(edit func(*play.Step)) bool { return !yield(h.Edited(i, edit)) })
}

func plainerMoves(h play.History) iter.Seq[play.History] {
	return func(yield func(play.History) bool) {
		if !yield(h.WithoutFlavours()) {
			return
		}
		for i, s := range h {
			all := []func(*play.Step){func(s *play.Step) { s.View = model.View{} }, func(s *play.Step) { s.Echo = false }}
			for j := range max(len(s.View.Attributes), len(s.View.Excluded)) {
				all = append(all, func(s *play.Step) {
					s.View = model.View{Attributes: without(s.View.Attributes, j), Excluded: without(s.View.Excluded, j)}
				})
			}
			for j := range s.Moves {
				all = append(all, func(s *play.Step) { s.Moves[j].Flavour = nil }, func(s *play.Step) { s.Moves[j].Joined = false },
					func(s *play.Step) { s.Moves[j].Pick = 0 }, func(s *play.Step) { s.Moves[j].Pick %= 2 })
			}
			if !edits(h, i, yield, all...) || !folded(h, i, yield) {
				return
			}
		}
	}
}

// folded yields h with the first move of a write made by the resource's create.
func folded(h play.History, i int, yield func(play.History) bool) bool {
	made := slices.IndexFunc(h, func(s play.Step) bool { return s.Verb == play.Create && s.Kind == h[i].Kind && s.Who == h[i].Who })
	if made < 0 || made == i || len(h[i].Moves) == 0 {
		return true
	}
	m := h[i].Moves[0]
	earlier := h.Edited(made, func(s *play.Step) {
		s.Moves = append(seq.Where(s.Moves, func(other play.Move) bool { return other.Field != m.Field }), play.Move{Field: m.Field, Form: play.InitialForm, Flavour: m.Flavour, Pick: m.Pick})
	}).Edited(i, func(s *play.Step) { s.Moves = s.Moves[1:] })
	if len(earlier[i].Moves) == 0 {
		earlier = slices.Delete(earlier, i, i+1)
	}
	return yield(earlier)
}

func without[T any](items []T, i int) []T {
	if i >= len(items) {
		return items
	}
	return slices.Concat(items[:i], items[i+1:])
}

// simplerForms makes a find's id the same whichever form led to it. It keeps to those that work on their own.
func (sh *shrinker) simplerForms(h play.History) iter.Seq[play.History] {
	return func(yield func(play.History) bool) {
		for i, s := range h {
			for j, m := range s.Moves {
				for _, how := range sh.known.Forms(m.Field, 0, 0) {
					alike := how.Quality&(play.InBody|play.Doomed) == m.Form.Quality&(play.InBody|play.Doomed) && (how.Is(play.Fresh) || m.Flavour == nil)
					if alike && s.Verb != play.Create && !yield(h.Edited(i, func(s *play.Step) { s.Moves[j].Form = how })) {
						return
					}
				}
			}
		}
	}
}

func simplerQueries(h play.History) iter.Seq[play.History] {
	return func(yield func(play.History) bool) {
		for i, s := range h {
			all := []func(*play.Step){
				func(s *play.Step) { s.Query.Filter = nil }, func(s *play.Step) { s.Query.SortBy, s.Query.Order, s.Query.Spelling = nil, "", play.AsDeclared },
				func(s *play.Step) { s.Query.Order = "" }, func(s *play.Step) { s.Query.Spelling = play.AsDeclared }, func(s *play.Step) { s.Query.Posted = false },
				func(s *play.Step) { s.Query.Start = 0 }, func(s *play.Step) { s.Query.Start = min(s.Query.Start, 2) }, func(s *play.Step) { s.Query.Count = nil },
			}
			for _, simpler := range simplerTerms(s.Query.Filter) {
				all = append(all, func(s *play.Step) { s.Query.Filter = simpler })
			}
			if s.Verb == play.Search && !edits(h, i, yield, all...) {
				return
			}
		}
	}
}

func simplerTerms(t *play.Term) (simpler []*play.Term) {
	if t == nil {
		return nil
	}
	vary := func(edit func(*play.Term)) {
		changed := *t
		edit(&changed)
		simpler = append(simpler, &changed)
	}
	simpler = slices.Clone(t.Operands)
	for i, operand := range t.Operands {
		if len(t.Operands) > 2 {
			vary(func(t *play.Term) { t.Operands = without(t.Operands, i) })
		}
		for _, inner := range simplerTerms(operand) {
			vary(func(t *play.Term) { t.Operands = slices.Replace(slices.Clone(t.Operands), i, i+1, inner) })
		}
	}
	vary(func(t *play.Term) { t.Spelling = play.AsDeclared })
	if len(t.Operands) == 0 {
		vary(func(t *play.Term) { t.Literal = play.Held })
		vary(func(t *play.Term) { t.Operator = "eq" })
	} else if t.Operator != grammar.Brackets {
		vary(func(t *play.Term) { t.Pick = 0 })
	}
	return simpler
}

// retarget moves a find to the simplest attribute that shows it, so that one fault of many attributes has one id.
func (sh *shrinker) retarget() bool {
	h := sh.best.History()
	var fields []*play.Field
	for _, s := range h {
		fields = append(append(fields, fieldsOf(s.Moves)...), s.Query.Fields()...)
	}
	for i, from := range fields {
		candidates := append(sh.deputies(from.Kind), seq.First(sh.known.Fields(from.Kind), func(f *play.Field) bool {
			return f.Syntax() == from.Syntax() && f.Class == from.Class && !slices.Contains(fields, f)
		}))
		for _, to := range candidates {
			if to == nil || slices.Index(fields, from) < i || slices.Contains(fields, to) {
				continue
			}
			attribute := sh.best.Attribute
			if attribute == from.Attribute {
				attribute = to.Attribute
			}
			if moved, fits := sh.retargeted(h, from, to); fits && sh.improves(moved, attribute) {
				return true
			}
		}
	}
	return false
}

func (sh *shrinker) retargeted(h play.History, from, to *play.Field) (play.History, bool) {
	fits := true
	moved := func(c play.Column) play.Column {
		if c.Field != from {
			return c
		}
		fits = fits && c.Syntax() == to.Syntax() && to.Class == c.Class && (c.Sub == "" || to.Has(c.Sub))
		return play.Column{Field: to, Sub: c.Sub}
	}
	for i := range h {
		h = h.Edited(i, func(s *play.Step) {
			for j, m := range s.Moves {
				if m.Field == from {
					s.Moves[j].Field = to
					// A form that fails there anyway would be another fault.
					fits = fits && m.Form.Classes&to.Class != 0 && (m.Flavour == nil || slices.Contains(play.FlavoursOf(to), m.Flavour)) &&
						(sh.known.Fails(m.Trait()) || !sh.known.Fails(s.Moves[j].Trait()))
				}
			}
			if s.Query.SortBy != nil {
				s.Query.SortBy = new(moved(*s.Query.SortBy))
			}
			s.Query.Filter = s.Query.Filter.Mapped(moved)
			s.View = model.View{Attributes: renamed(s.View.Attributes, from, to), Excluded: renamed(s.View.Excluded, from, to)}
		})
	}
	return h, fits
}

func renamed(paths []string, from, to *play.Field) []string {
	paths = slices.Clone(paths)
	if at := slices.Index(paths, from.Path); at >= 0 {
		paths[at] = to.Path
	}
	return paths
}
