package explore

import (
	"math/rand/v2"
	"slices"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
)

// A planner makes the histories of the second and third phase, of what has worked in the first.
type planner struct {
	*campaign
	*rand.Rand
	// planned and met count how often a pair was put into a history, and was accepted in one.
	planned, met map[pair]int
	// plannedInClass counts them over all attributes of a class, which mostly share their code.
	plannedInClass map[pair]int
	// begun holds the systematic histories that have been made, each of which comes before the random ones of its sort.
	begun map[play.Trait]bool
	// lean, unless it is nil, holds the only attributes that the history in the making writes.
	lean []*play.Field
}

// A pair is two forms on one attribute, in one request or in successive ones.
type pair struct {
	field         *play.Field
	first, second *play.Form
	together      bool
}

func (p *planner) begins(k *play.Kind, name string) bool {
	key := play.Trait{Kind: k, Name: name}
	defer func() { p.begun[key] = true }()
	return !p.begun[key]
}

func (p *planner) chance(percent int) bool { return p.IntN(100) < percent }

func oneOf[T any](p *planner, items []T) T { return items[p.IntN(len(items))] }

func (p *planner) fields(k *play.Kind) []*play.Field {
	return seq.Where(p.known.Fields(k), func(f *play.Field) bool { return p.lean == nil || slices.Contains(p.lean, f) })
}

// someField favours the first of each class, and the rarer classes. It returns nil if none fits.
func (p *planner) someField(k *play.Kind, fits func(*play.Field) bool) *play.Field {
	fields := seq.Where(p.fields(k), fits)
	if len(fields) == 0 {
		return nil
	}
	class := oneOf(p, slices.CompactFunc(slices.Clone(fields), func(a, b *play.Field) bool { return a.Class == b.Class })).Class
	fields = seq.Where(fields, func(f *play.Field) bool { return f.Class == class })
	if p.chance(60) {
		fields = fields[:min(len(fields), 1+p.IntN(4))]
	}
	return oneOf(p, fields)
}

func (p *planner) move(f *play.Field, how *play.Form) play.Move {
	m := play.Move{Field: f, Form: how, Joined: p.chance(70)}
	if p.chance(45) || !f.MultiValued {
		m.Pick = p.IntN(4)
	}
	if able := p.known.Flavours(f); how.Is(play.Fresh) && len(able) > 0 && p.chance(seq.If(f.Syntax() == play.Text || f.Syntax() == play.Address, 20, 45)) {
		m.Flavour = oneOf(p, able)
	}
	return m
}

// furnished is a create with most attributes.
func (p *planner) furnished(k *play.Kind, who, percent int) play.Step {
	s := k.Step(play.Create, who)
	for _, f := range p.fields(k) {
		if m := p.move(f, play.InitialForm); p.chance(percent) && (f.Class != play.Activity || p.chance(30)) {
			s.Moves = append(s.Moves, m)
		}
	}
	return s
}

// twin is a create with many of the values that an earlier one has, so that a write to one may reach the other.
func (p *planner) twin(k *play.Kind, who int) play.Step {
	s := p.furnished(k, who, 90)
	for i, m := range s.Moves {
		if p.known.Works(play.FormTrait(m.Field, play.ShareForm.Name)) && p.chance(70) {
			s.Moves[i] = play.Move{Field: m.Field, Form: play.ShareForm}
		}
	}
	return s
}

// score is lowest for the pair that is most due. Pairs of everyday forms come first, and more often.
func (p *planner) score(one pair) int {
	return (1 + p.planned[one] + 3*p.met[one] + p.plannedInClass[one.inClass()]) * rarity(one.first) * rarity(one.second)
}

func (one pair) inClass() pair {
	one.field = one.field.Eldest
	return one
}

// plan books a pair, and returns the move of its second form. The first time, that goes for the same entry.
func (p *planner) plan(one pair) play.Move {
	m := p.move(one.field, one.second)
	if p.plannedInClass[one.inClass()] == 0 && one.field.MultiValued {
		m.Pick = 0
	}
	p.planned[one]++
	p.plannedInClass[one.inClass()]++
	return m
}

// everyday are the forms that clients send most, which is where servers have most code.
var everyday = []string{
	"set", "omit", "replace", "add", "remove", "add-pathless", "replace-pathless", "replace-former", "replace-in-parent",
	"add-primary", "add-former", "remove-by-value", "remove-by-type", "replace-value-by-type", "make-primary",
	"add-present", "remove-parent",
}

func rarity(f *play.Form) int {
	if f == nil || slices.Contains(everyday, f.Name) {
		return 1
	}
	return 3
}

// rarest returns one of the forms with the lowest score.
func (p *planner) rarest(candidates []*play.Form, score func(*play.Form) int) (best *play.Form) {
	lowest := 0
	for _, i := range p.Perm(len(candidates)) {
		if own := score(candidates[i]); best == nil || own < lowest {
			best, lowest = candidates[i], own
		}
	}
	return best
}

// canFollow is false where the first form leaves the second nothing to work on.
func canFollow(first, second *play.Form) bool {
	return first == nil || !first.Is(play.Empties) || !second.Is(play.Selects)
}

// A trail is what one history has done to one resource.
type trail struct {
	// last holds the form that each attribute was last written with, and recent the attributes of the last request.
	last   map[*play.Field]*play.Form
	recent []*play.Field
}

func newTrail() *trail { return &trail{last: map[*play.Field]*play.Form{}} }

// anySort lets next choose between a PUT and a PATCH.
const anySort play.Quality = -1

// next returns one or two moves on a field that make the rarest pairs: with the last form, and with each other.
// sort is inBody for a PUT, 0 for a PATCH, or anySort.
func (p *planner) next(last map[*play.Field]*play.Form, f *play.Field, sort play.Quality, two bool) []play.Move {
	operations := p.known.Forms(f, 0, play.InBody|play.Doomed)
	candidates := seq.Where(p.known.Forms(f, 0, play.Doomed), func(how *play.Form) bool {
		return canFollow(last[f], how) && (sort == anySort || how.Quality&play.InBody == sort)
	})
	followers := func(first *play.Form) []*play.Form {
		return seq.Where(operations, func(how *play.Form) bool { return canFollow(first, how) })
	}
	first := p.rarest(candidates, func(how *play.Form) int {
		together := rarity(how) * 2
		for i, second := range followers(how) {
			if score := p.score(pair{f, how, second, true}); !how.Is(play.InBody) && (i == 0 || score < together) {
				together = score
			}
		}
		return p.score(pair{f, last[f], how, false}) + together
	})
	if first == nil {
		return nil
	}
	moves := []play.Move{p.plan(pair{f, last[f], first, false})}
	if last[f] = first; first.Is(play.InBody) {
		return moves
	}
	if f.MultiValued && !first.Is(play.Empties) || first.Is(play.Selects) {
		// No more than it needs, or it would not follow right after the last form.
		moves = append([]play.Move{play.Restock(f, seq.If(rarity(first) > 1 || p.chance(25), 2, seq.Count(first.Is(play.Selects))))}, moves...)
	}
	if second := p.rarest(followers(first), func(how *play.Form) int { return p.score(pair{f, first, how, true}) }); two && second != nil {
		moves, last[f] = append(moves, p.plan(pair{f, first, second, true})), second
		if third := followers(second); len(third) > 0 && p.chance(15) {
			last[f] = oneOf(p, third)
			moves = append(moves, p.move(f, last[f]))
		}
	}
	return moves
}

// note counts the pairs that a history has really had accepted.
func (p *planner) note(played *play.Record) {
	last := map[string]map[*play.Field]*play.Form{}
	for _, a := range seq.Where(played.Actions, func(a *play.Action) bool { return a.Verb != play.Create && !a.Refused() && len(a.Moves) > 0 }) {
		if last[a.Who] == nil {
			last[a.Who] = map[*play.Field]*play.Form{}
		}
		for i, m := range a.Moves {
			if before := last[a.Who][m.Field]; before != nil {
				p.met[pair{m.Field, before, m.Form, slices.ContainsFunc(a.Moves[:i], func(other play.Move) bool { return other.Field == m.Field })}]++
			}
			last[a.Who][m.Field] = m.Form
		}
	}
}

// write changes a leading attribute and up to this many others in one request. lead may be nil.
func (p *planner) write(k *play.Kind, who int, t *trail, lead *play.Field, others int) play.Step {
	several := p.known.Can(k, play.SeveralOperations)
	changeable := func(f *play.Field) bool { return len(p.known.Forms(f, 0, play.Doomed)) > 0 }
	if lead == nil {
		if lead = p.someField(k, changeable); lead == nil {
			return k.Step(play.Read, who)
		}
	}
	sort := anySort
	if p.chance(10) && p.known.Works(play.FormTrait(lead, play.SetForm.Name)) {
		sort = play.InBody
	}
	groups := [][]play.Move{p.next(t.last, lead, sort, several && p.chance(80))}
	if len(groups[0]) == 0 {
		return k.Step(play.Read, who)
	}
	final := groups[0][len(groups[0])-1]
	s, used := k.Step(final.Verb(), who), []*play.Field{lead}
	if s.Verb == play.Patch && !several {
		return s.With(final)
	}
	for i := range others {
		f := p.someField(k, changeable)
		// The same attributes again, so that one form follows right after another.
		if i < len(t.recent) && p.chance(75) {
			f = t.recent[i]
		}
		if !slices.Contains(used, f) {
			used, groups = append(used, f), append(groups, p.next(t.last, f, final.Form.Quality&play.InBody, p.chance(50)))
		}
	}
	t.recent = used[1:]
	p.Shuffle(len(groups), func(i, j int) { groups[i], groups[j] = groups[j], groups[i] })
	if s.Moves = slices.Concat(groups...); p.chance(20) {
		s.Moves = p.interleaved(groups)
	}
	if s.Echo = s.Verb == play.Put && p.known.Can(k, play.EchoedPut) && p.chance(30); p.chance(5) && p.known.Can(k, play.ProjectedWrite) {
		s.View = p.view(k, used)
	}
	return s
}

// interleaved keeps the order within each group.
func (p *planner) interleaved(groups [][]play.Move) (moves []play.Move) {
	for groups = seq.Where(groups, func(g []play.Move) bool { return len(g) > 0 }); len(groups) > 0; {
		i := p.IntN(len(groups))
		if moves, groups[i] = append(moves, groups[i][0]), groups[i][1:]; len(groups[i]) == 0 {
			groups = slices.Delete(groups, i, i+1)
		}
	}
	return moves
}

// inOneValue sets several attributes by one operation without a path, as Okta and Entra ID do.
func (p *planner) inOneValue(k *play.Kind, who int) play.Step {
	s, how := k.Step(play.Patch, who), oneOf(p, []*play.Form{play.ReplacePathlessForm, play.ReplacePathlessForm, play.AddPathlessForm})
	for range 2 + p.IntN(4) {
		if f := p.someField(k, func(f *play.Field) bool {
			return p.known.Works(play.FormTrait(f, how.Name)) && !slices.Contains(fieldsOf(s.Moves), f)
		}); f != nil {
			m := p.move(f, how)
			m.Joined = true
			s.Moves = append(s.Moves, m)
		}
	}
	return s
}

// spoilers are the moves that the server refuses.
func (c *campaign) spoilers(k *play.Kind) (moves []play.Move) {
	for _, f := range c.deputies(k) {
		for _, how := range c.known.Forms(f, play.Doomed, 0) {
			moves = append(moves, play.Move{Field: f, Form: how})
		}
	}
	return moves
}

// spoilt is a write with a move among its others that must be refused.
func (p *planner) spoilt(k *play.Kind, who int) play.Step {
	if len(p.spoilers(k)) == 0 {
		return k.Step(play.Read, who)
	}
	spoiler := oneOf(p, p.spoilers(k))
	spoiler.Pick = p.IntN(2)
	s := k.Step(spoiler.Verb(), who)
	for range 1 + p.IntN(5) {
		f := p.someField(k, func(f *play.Field) bool { return f != spoiler.Field || p.chance(30) })
		if f == nil || (s.Verb == play.Patch && !p.known.Can(k, play.SeveralOperations)) {
			continue
		}
		if able := seq.Where(p.known.Forms(f, 0, play.Doomed), func(how *play.Form) bool { return how.Is(play.InBody) == (s.Verb == play.Put) }); len(able) > 0 {
			s.Moves = append(s.Moves, p.move(f, oneOf(p, able)))
		}
	}
	at := len(s.Moves)
	if p.chance(25) {
		at = p.IntN(at + 1)
	}
	return s.With(slices.Insert(s.Moves, at, spoiler)...)
}

// anyWrite is mostly the rarest pairs.
func (p *planner) anyWrite(k *play.Kind, who int, t *trail, lead *play.Field, others int) play.Step {
	switch dice := p.IntN(100); {
	case dice < 6:
		return p.spoilt(k, who)
	case dice < 12:
		return p.inOneValue(k, who)
	}
	return p.write(k, who, t, lead, others)
}

// pairs is a history that writes one resource again and again, beside others that must stay as they are.
func (p *planner) pairs(k *play.Kind) play.History {
	// In some, few attributes meet often, and an extension is soon empty.
	if k.IsUser() && !p.begins(k, "pairs") && (p.begins(k, "lean pairs") || p.chance(15)) {
		p.lean = p.few(k, 2)
		defer func() { p.lean = nil }()
	}
	h := append(p.cast(p.known.Fields(k), 5), p.furnished(k, 0, seq.If(p.lean == nil, 90, 40)), k.Step(play.Read, 0))
	bystanders := play.History{k.Step(play.Read, 1)}
	if groups := seq.First(p.kinds, (*play.Kind).IsGroup); k.IsUser() && groups != nil && p.known.Kept(groups.Field("members")) {
		// Of three users, this pick takes them all.
		h = append(h, groups.Checked(play.Create, 0, play.Move{Field: groups.Field("members"), Form: play.InitialForm, Pick: 2})...)
		bystanders = append(bystanders, groups.Step(play.Read, 0))
	} else if k.IsGroup() && p.known.Can(p.users, play.ShowsGroupsOfUsers) {
		bystanders = append(bystanders, p.users.Step(play.Read, len(p.users.Names)-1))
	}
	h = append(h, p.twin(k, 1), k.Step(play.Read, 1))
	lead, last := seq.First(p.deputies(k), func(f *play.Field) bool { return f.Class == play.List || f.Class == play.Members }), newTrail()
	for i := range 45 {
		others := 0
		if p.chance(80) {
			others = 1 + p.IntN(9)
		}
		write := p.anyWrite(k, 0, last, lead, others)
		if h = append(h, write, play.Step{Verb: play.Read, Kind: k, Who: k.Names[0], Spare: p.chance(60)}); p.chance(15) {
			h = append(h, p.portrait(write)...)
		}
		if i == 25 {
			h = append(h, p.bereavement(k, 0)...)
		}
		if i%15 == 14 || i == 3 {
			h = slices.Concat(h, play.History{k.Step(play.Read, 0)}, bystanders, k.OnRequest(0))
		}
	}
	return append(h, p.bereavement(k, 1)...)
}
