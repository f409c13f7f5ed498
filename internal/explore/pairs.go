package explore

import (
	"slices"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
)

// A pair is two forms on one attribute, in one request or in successive ones.
type pair struct {
	field         *play.Field
	first, second *play.Form
	together      bool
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
