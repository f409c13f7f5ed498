package explore

import (
	"net/http"
	"slices"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
)

// unfounded decides whether a refusal, shrunk as far as it goes, is a fault. A server
// may have rules of its own, so it is one only if it contradicts itself or the facts.
func (sh *shrinker) unfounded() bool {
	s, h := sh.best, sh.best.History()
	at := s.Trigger()
	refused := s.Actions[at]
	switch {
	case refused.Verb == play.Search:
		return sh.accepts(h.WithoutFlavours(), play.Search)
	case refused.Verb == play.Patch && len(refused.Moves) > 1:
		return sh.acceptsOneByOne(h[:at], refused.Step)
	case refused.Status == http.StatusNotFound, s.Refusal == "noTarget":
		return refused.Verb != play.Create
	case refused.Status == http.StatusBadRequest && isOwedValue(refused.Step):
		s.Advisory = true
		return sh.accepts(h.WithoutFlavours(), refused.Verb)
	case refused.Status == http.StatusConflict:
		s.Advisory = slices.ContainsFunc(refused.Moves, func(m play.Move) bool { return m.Form.Is(play.Late) })
		return !refused.Disputable && asksForWhatIsFree(h[:at], refused.Step)
	}
	// The same form was well-formed in the first phase.
	return slices.Contains([]string{"invalidPath", "invalidFilter", "invalidSyntax"}, s.Refusal) && len(refused.Moves) == 1 &&
		refused.Moves[0].Pick == 0 && refused.Moves[0].Flavour == nil && refused.Verb == play.Patch && !refused.Disputable
}

// accepts plays a control, in which nothing may be refused and each step with this verb must be sent.
func (sh *shrinker) accepts(control play.History, verb play.Verb) bool {
	played := sh.play(control)
	return played.Problem == "" && !slices.ContainsFunc(played.Actions, (*play.Action).Refused) &&
		len(seq.Where(played.Actions, func(a *play.Action) bool { return a.Verb == verb })) == len(seq.Where(control, func(s play.Step) bool { return s.Verb == verb }))
}

// acceptsOneByOne also rules out that the PATCH has met a limit on the number of operations.
func (sh *shrinker) acceptsOneByOne(before play.History, refused play.Step) bool {
	k, control := refused.Kind, slices.Clone(before)
	for _, m := range refused.Moves {
		control = append(control, refused.With(m))
	}
	plain := sh.able(sh.deputies(k), play.ReplaceForm)
	return len(plain) > 0 && sh.accepts(control, play.Patch) &&
		sh.accepts(play.History{k.Step(play.Create, 0), k.Step(play.Patch, 0, slices.Repeat(movesOf(plain[:1], play.ReplaceForm, 0), len(refused.Moves))...)}, play.Patch)
}

// isOwedValue reports a write of one kind of value that a create has kept, or that no rule of a product can mind.
func isOwedValue(s play.Step) bool {
	return len(s.Moves) == 1 && s.Moves[0].Flavour != nil && (s.Verb != play.Create || s.Moves[0].Flavour.Spelling)
}

// asksForWhatIsFree reports a write of ordinary unique values, which no other resource can have been given.
func asksForWhatIsFree(before play.History, s play.Step) bool {
	shares := func(m play.Move) bool { return m.Form == play.ShareForm || m.Form == play.NamesakeForm }
	return !slices.ContainsFunc(s.Moves, func(m play.Move) bool { return !m.Field.Unique || m.Field.MultiValued || m.Flavour != nil }) &&
		!slices.ContainsFunc(before, func(earlier play.Step) bool { return slices.ContainsFunc(earlier.Moves, shares) })
}
