package explore

import (
	"fmt"
	"iter"
	"slices"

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
	best            *suspect
	attempts, spent int
}

func (sh *shrinker) play(h history) *record {
	sh.attempts++
	played := sh.campaign.play("shrinking", fmt.Sprint(sh.name, "-", sh.attempts), trial{history: h, slack: len(h) + 6})
	sh.spent += max(played.spent, 1)
	return played
}

// fails plays a history, and returns the suspect that is like this one but about the given attribute.
func (sh *shrinker) fails(h history, like *suspect, attribute *model.Attribute) *suspect {
	if sh.spent > maxShrinkRequests || sh.ended() || h.creates() == 0 {
		return nil
	}
	if last := h[len(h)-1]; like.check == answer {
		h = append(slices.Clip(h), step{verb: read, kind: last.kind, who: last.who})
	}
	return first(sh.play(h).suspects, func(s *suspect) bool {
		return s.kind == like.kind && s.check == like.check && (s.attribute == attribute || (s.isBystander() && like.isBystander())) && s.refusal == like.refusal && (!s.advisory || like.advisory)
	})
}

// improves keeps a history if it is simpler than the best, and still fails.
func (sh *shrinker) improves(h history, attribute *model.Attribute) bool {
	lightest := sh.best.history().weight()
	if h.weight() >= lightest {
		return false
	}
	s := sh.fails(h, sh.best, attribute)
	if s == nil || s.history().weight() >= lightest {
		return false
	}
	sh.best = s
	return true
}

func (sh *shrinker) shrink(s *suspect) {
	for h := range guesses(s) {
		if sh.best = sh.fails(h, s, s.attribute); sh.best != nil {
			break
		}
	}
	for progress := sh.best != nil; progress; {
		progress = false
		for _, pass := range []func(history) iter.Seq[history]{fewerSteps, fewerMoves, simplerQueries, plainerMoves, sh.simplerForms} {
			progress = sh.exhaust(pass) || progress
		}
		progress = progress || sh.retarget()
	}
}

// exhaust goes on after each success from the same place among a pass's candidates.
func (sh *shrinker) exhaust(pass func(history) iter.Seq[history]) (progress bool) {
	for done := 0; ; progress = true {
		at, improved := 0, false
		for h := range pass(sh.best.history()) {
			if at++; at > done {
				if improved = sh.improves(h, sh.best.attribute); improved {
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
func guesses(s *suspect) iter.Seq[history] {
	return func(yield func(history) bool) {
		h, last := s.history(), 0
		for _, recent := range []int{0, 4, 12} {
			from := max(s.trigger()-recent, 0)
			short := append(where(h[:from], func(one step) bool { return one.verb == create }), h[from:]...)
			if len(short) < len(h) && len(short) > last && !yield(short) {
				return
			}
			last = len(short)
		}
		yield(h)
	}
}

// weight orders histories from the simplest.
func (h history) weight() (weight int) {
	for _, s := range h {
		weight += 10_000 + 200*(len(s.view.Attributes)+len(s.view.Excluded)) + count(s.echo) + s.query.weight()
		for _, m := range s.moves {
			weight += 1000 + 5*slices.Index(forms, m.form) + slices.Index(m.field.kind.fields, m.field) + m.pick + count(m.joined) + 400*count(m.flavour != nil)
		}
	}
	return weight
}

func (q query) weight() (weight int) {
	weight = 200*(count(q.posted)+count(q.order != "")+count(q.spelling != asDeclared)+count(q.start != 0)) + q.start
	if q.count != nil {
		weight += 200 + *q.count
	}
	if q.sortBy != nil {
		weight += 200 + slices.Index(q.sortBy.kind.fields, q.sortBy.field)
	}
	if q.filter == nil {
		return weight
	}
	for _, t := range q.filter.all() {
		weight += 500 + t.pick + 20*(count(t.literal != held)+count(t.spelling != asDeclared)+count(t.operator != "eq"))
		if t.column.field != nil {
			weight += slices.Index(t.column.kind.fields, t.column.field)
		}
	}
	return weight
}

func count(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// cuts yields what is left without each half, each quarter and so on, from the end.
func cuts[T any](items []T) iter.Seq[[]T] {
	return func(yield func([]T) bool) {
		for size := len(items); size > 0; size = size / 2 {
			for end := len(items); end > 0; end -= size {
				if !yield(slices.Concat(items[:max(end-size, 0)], items[end:])) {
					return
				}
			}
		}
	}
}

func fewerSteps(h history) iter.Seq[history] {
	return func(yield func(history) bool) {
		last := len(h) - 1
		if !yield(append(where(h[:last], step.writes), h[last])) {
			return
		}
		for rest := range cuts(h[:last]) {
			rest = append(rest, h[last])
			// Without its create, the last step would not be sent.
			made := func(s step) bool {
				return s.verb == create && s.kind == h[last].kind && (s.who == h[last].who || h[last].verb == search)
			}
			if slices.ContainsFunc(rest, made) && !yield(rest) {
				return
			}
		}
	}
}

func fewerMoves(h history) iter.Seq[history] {
	return func(yield func(history) bool) {
		var all []move
		for _, s := range h {
			all = append(all, s.moves...)
		}
		// By attribute first, since the moves on one build on each other.
		for kept := range cuts(fieldsOf(all)) {
			fewer := slices.Clone(h)
			for i := range fewer {
				fewer[i].moves = where(fewer[i].moves, func(m move) bool { return slices.Contains(kept, m.field) })
			}
			if !yield(fewer) {
				return
			}
		}
		for i, s := range slices.Backward(h) {
			for j := range s.moves {
				if len(fieldsOf(all)) <= 8 && !yield(h.edited(i, func(s *step) { s.moves = slices.Delete(s.moves, j, j+1) })) {
					return
				}
			}
		}
	}
}

// edits yields h with each edit made to one step.
func edits(h history, i int, yield func(history) bool, all ...func(*step)) bool {
	return !slices.ContainsFunc(all, func(edit func(*step)) bool { return !yield(h.edited(i, edit)) })
}

func plainerMoves(h history) iter.Seq[history] {
	return func(yield func(history) bool) {
		if !yield(h.withoutFlavours()) {
			return
		}
		for i, s := range h {
			all := []func(*step){func(s *step) { s.view = model.View{} }, func(s *step) { s.echo = false }}
			for j := range max(len(s.view.Attributes), len(s.view.Excluded)) {
				all = append(all, func(s *step) {
					s.view = model.View{Attributes: without(s.view.Attributes, j), Excluded: without(s.view.Excluded, j)}
				})
			}
			for j := range s.moves {
				all = append(all, func(s *step) { s.moves[j].flavour = nil }, func(s *step) { s.moves[j].joined = false },
					func(s *step) { s.moves[j].pick = 0 }, func(s *step) { s.moves[j].pick %= 2 })
			}
			if !edits(h, i, yield, all...) || !folded(h, i, yield) {
				return
			}
		}
	}
}

// folded yields h with the first move of a write made by the resource's create.
func folded(h history, i int, yield func(history) bool) bool {
	made := slices.IndexFunc(h, func(s step) bool { return s.verb == create && s.kind == h[i].kind && s.who == h[i].who })
	if made < 0 || made == i || len(h[i].moves) == 0 {
		return true
	}
	m := h[i].moves[0]
	earlier := h.edited(made, func(s *step) {
		s.moves = append(where(s.moves, func(other move) bool { return other.field != m.field }), move{field: m.field, form: initialForm, flavour: m.flavour, pick: m.pick})
	}).edited(i, func(s *step) { s.moves = s.moves[1:] })
	if len(earlier[i].moves) == 0 {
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
func (sh *shrinker) simplerForms(h history) iter.Seq[history] {
	return func(yield func(history) bool) {
		for i, s := range h {
			for j, m := range s.moves {
				for _, how := range sh.known.forms(m.field, 0, 0) {
					alike := how.quality&(inBody|doomed) == m.form.quality&(inBody|doomed) && (how.is(fresh) || m.flavour == nil)
					if alike && s.verb != create && !sh.known.fails(m.trait()) && !yield(h.edited(i, func(s *step) { s.moves[j].form = how })) {
						return
					}
				}
			}
		}
	}
}

func simplerQueries(h history) iter.Seq[history] {
	return func(yield func(history) bool) {
		for i, s := range h {
			all := []func(*step){
				func(s *step) { s.query.filter = nil }, func(s *step) { s.query.sortBy, s.query.order, s.query.spelling = nil, "", asDeclared },
				func(s *step) { s.query.order = "" }, func(s *step) { s.query.spelling = asDeclared }, func(s *step) { s.query.posted = false },
				func(s *step) { s.query.start = 0 }, func(s *step) { s.query.start = min(s.query.start, 2) }, func(s *step) { s.query.count = nil },
			}
			for _, simpler := range simplerTerms(s.query.filter) {
				all = append(all, func(s *step) { s.query.filter = simpler })
			}
			if s.verb == search && !edits(h, i, yield, all...) {
				return
			}
		}
	}
}

func simplerTerms(t *term) (simpler []*term) {
	if t == nil {
		return nil
	}
	vary := func(edit func(*term)) {
		changed := *t
		edit(&changed)
		simpler = append(simpler, &changed)
	}
	simpler = slices.Clone(t.operands)
	for i, operand := range t.operands {
		if len(t.operands) > 2 {
			vary(func(t *term) { t.operands = without(t.operands, i) })
		}
		for _, inner := range simplerTerms(operand) {
			vary(func(t *term) { t.operands = slices.Replace(slices.Clone(t.operands), i, i+1, inner) })
		}
	}
	vary(func(t *term) { t.spelling = asDeclared })
	if len(t.operands) == 0 {
		vary(func(t *term) { t.literal = held })
		vary(func(t *term) { t.operator = "eq" })
	} else if t.operator != grammar.Brackets {
		vary(func(t *term) { t.pick = 0 })
	}
	return simpler
}

// retarget moves a find to the simplest attribute that shows it, so that one fault of many attributes has one id.
func (sh *shrinker) retarget() bool {
	h := sh.best.history()
	var fields []*field
	for _, s := range h {
		fields = append(append(fields, fieldsOf(s.moves)...), s.query.fields()...)
	}
	for i, from := range fields {
		candidates := append(sh.deputies(from.kind), first(sh.known.fields(from.kind), func(f *field) bool { return f.syntax() == from.syntax() && f.class == from.class }))
		for _, to := range candidates {
			if to == nil || slices.Index(fields, from) < i || slices.Contains(fields, to) {
				continue
			}
			attribute := sh.best.attribute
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

func (sh *shrinker) retargeted(h history, from, to *field) (history, bool) {
	fits := true
	moved := func(c column) column {
		if c.field != from {
			return c
		}
		fits = fits && c.syntax() == to.syntax() && to.class == c.class && (c.part == "" || to.has(c.part))
		return column{to, c.part}
	}
	for i := range h {
		h = h.edited(i, func(s *step) {
			for j, m := range s.moves {
				if m.field == from {
					s.moves[j].field = to
					// A form that fails there anyway would be another fault.
					fits = fits && m.form.classes&to.class != 0 && (m.flavour == nil || slices.Contains(flavoursOf(to), m.flavour)) &&
						(sh.known.fails(m.trait()) || !sh.known.fails(s.moves[j].trait()))
				}
			}
			if s.query.sortBy != nil {
				s.query.sortBy = new(moved(*s.query.sortBy))
			}
			s.query.filter = s.query.filter.mapped(moved)
			s.view = model.View{Attributes: renamed(s.view.Attributes, from, to), Excluded: renamed(s.view.Excluded, from, to)}
		})
	}
	return h, fits
}

func renamed(paths []string, from, to *field) []string {
	paths = slices.Clone(paths)
	if at := slices.Index(paths, from.Path); at >= 0 {
		paths[at] = to.Path
	}
	return paths
}

func (t *term) mapped(change func(column) column) *term {
	if t == nil {
		return nil
	}
	changed := *t
	changed.column, changed.operands = change(t.column), nil
	for _, operand := range t.operands {
		changed.operands = append(changed.operands, operand.mapped(change))
	}
	return &changed
}
