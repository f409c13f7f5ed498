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
