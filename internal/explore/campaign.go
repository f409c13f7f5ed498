package explore

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync/atomic"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/parallel"
	"github.com/scimproof/scimproof/internal/runner/scenario"
)

const (
	defaultBudget = 5000
	// overhead is kept back for discovery and the probe.
	overhead = 30
	// batchSize is fixed, since what one batch shows decides about the next, and
	// --parallel must not change which requests are sent.
	batchSize = 8
)

// A campaign is one run of explore.
type campaign struct {
	ctx     context.Context
	session runner.Session
	kinds   []*kind
	users   *kind
	// patches, filters and sorts are set if the server is held to these features.
	patches, filters, sorts bool

	known *knowledge
	// budget is for histories, and spent is what they have taken of it.
	budget, spent int
	sent          atomic.Int64
	histories     int
	checked       map[topic]int
	// cutShort is set if the budget did not reach for all of the first phase.
	cutShort bool
	// problems say why histories could not be judged, and limits why the tenant had no room for others.
	problems, limits []string
	writes           int
	asked            int
	pairs            int

	inquiry
}

func newCampaign(ctx context.Context, session runner.Session) *campaign {
	t := session.Subject
	c := &campaign{
		ctx: ctx, session: session, kinds: kindsOf(t), budget: max(t.MaxRequests-overhead, 0), checked: map[topic]int{},
		patches: t.Lacks("patch") == "", filters: t.Lacks("filter") == "", sorts: t.Lacks("sort") == "",
		known:   &knowledge{seen: map[trait]sighting{}, muted: map[topic]bool{}},
		inquiry: inquiry{looked: map[string]int{}},
	}
	c.users = first(c.kinds, (*kind).isUser)
	return c
}

func (c *campaign) ended() bool { return c.session.Ended(c.ctx) }

// run goes through the three phases.
func (c *campaign) run() {
	if c.users == nil {
		return
	}
	for _, r := range firstPhase {
		c.tryEach(r)
	}
	p := &planner{campaign: c, Rand: rand.New(rand.NewPCG(c.session.Subject.Seed, 0)), planned: map[pair]int{}, met: map[pair]int{}}
	start, rest := c.spent, c.budget-c.spent
	// More budget than the default goes to the third phase.
	second := min(rest, defaultBudget)
	c.spend(p, "pairs", start+second*47/100, p.pairs)
	c.spend(p, "lookups", start+second*60/100, p.lookups)
	c.spend(p, "queries", start+second*78/100, p.queries)
	for turn := 0; c.spent+20 < c.budget && turn < 3+c.budget/100; turn++ {
		plan := p.walk
		if turn > 0 {
			plan = nth([]func(*kind) history{p.pairs, p.walk, p.queries, p.walk, p.lookups, p.walk}, turn)
		}
		c.spend(p, "walks", min(c.budget, c.spent+1200), plan)
	}
	c.pairs = len(p.met)
}

// tryEach plays a round of the first phase, and then the parts of what was refused as a whole.
func (c *campaign) tryEach(r round) {
	var lists [][]trial
	for _, k := range c.kinds {
		if c.known.kept(k.name) || len(c.checked) == 0 {
			lists = append(lists, r.plan(c, k))
		}
	}
	// The types take turns, so that a small budget reaches each.
	var trials []trial
	for i := 0; slices.ContainsFunc(lists, func(list []trial) bool { return i < len(list) }); i++ {
		for _, list := range lists {
			trials = append(trials, list[min(i, len(list)):min(i+1, len(list))]...)
		}
	}
	for limit := max(c.budget*r.share/100, min(c.budget, 60)); len(trials) > 0 && !c.ended(); {
		affordable := c.affordable(trials, limit)
		c.cutShort = c.cutShort || len(affordable) < len(trials) || len(affordable[len(affordable)-1].history) < len(trials[len(trials)-1].history)
		records := c.playAll("forms", affordable)
		trials = nil
		var suspects []*suspect
		for i, played := range records {
			trials = append(trials, c.learn(affordable[i], played)...)
			suspects = append(suspects, where(played.suspects, func(s *suspect) bool { return !affordable[i].lenient && !s.isNegotiable() })...)
		}
		c.investigate(suspects, true)
	}
}

// affordable cuts the trials off where the spending would pass a limit. A trial about one trait is not cut in two.
func (c *campaign) affordable(trials []trial, limit int) (kept []trial) {
	left := limit - c.spent
	for _, t := range trials {
		whole := len(t.history)
		t.slack = 1 + len(t.history)/12
		if t.history = t.history.within(left - t.slack); len(t.history) < whole && (t.about.name != "" || len(t.history) <= 2*t.history.creates()) {
			break
		}
		left -= t.history.cost() + t.slack
		if kept = append(kept, t); len(t.history) < whole {
			break
		}
	}
	return kept
}

// learn takes what a trial has shown, and returns the trials that it calls for.
func (c *campaign) learn(t trial, played *record) (again []trial) {
	for _, seen := range played.sightings {
		flavour := first(flavours, func(fl *flavour) bool { return fl.negotiable && "value "+fl.name == seen.name })
		switch {
		case seen.name == initialForm.name && !t.survey, t.about.name != "":
			continue
		case seen.standing == broken && (t.lenient || (flavour != nil && !c.known.works(seen.trait))):
			seen.standing, seen.answer = declined, "2xx, and something else was stored"
		}
		c.known.learn(seen)
	}
	if t.about.name != "" && played.problem == "" {
		refused := first(played.actions, func(a *action) bool { return a.writes() && a.refused() })
		switch {
		case refused != nil && len(played.suspects) == 0:
			c.known.learn(sighting{t.about, declined, refused.answer})
		case len(played.suspects) == 0 || t.about.name == severalOperations:
			c.known.learn(sighting{t.about, working, ""})
		case !t.lenient:
			c.known.learn(sighting{t.about, broken, ""})
		}
	}
	for _, s := range played.crowded {
		if t.again != nil && (s.verb != create || s.who == s.kind.names[0]) {
			again = append(again, t.again(s)...)
		}
	}
	return again
}

// isNegotiable reports that a create did not keep a value that a server may normalise.
func (s *suspect) isNegotiable() bool {
	write := s.actions[s.trigger()]
	return write.verb == create && s.attribute != nil &&
		slices.ContainsFunc(write.moves, func(m move) bool { return m.field.Attribute == s.attribute && m.flavour != nil && m.flavour.negotiable })
}

// spend plays batches of one sort of history until the spending reaches a limit.
func (c *campaign) spend(p *planner, name string, limit int, plan func(*kind) history) {
	kinds := where(c.kinds, func(k *kind) bool { return c.known.kept(k.name) })
	// Users get most, and each custom type the least.
	turns := slices.Clone(kinds)
	for _, k := range kinds {
		turns = append(turns, slices.Repeat([]*kind{k}, map[string]int{"user": 5, "group": 2}[k.slug])...)
	}
	for i := range turns {
		turns[i], turns[i*7%len(turns)] = turns[i*7%len(turns)], turns[i]
	}
	for turn := 0; len(turns) > 0 && !c.ended(); {
		var trials []trial
		for cost, tries := 0, 0; len(trials) < batchSize && c.spent+cost < limit && tries < batchSize*len(turns); tries++ {
			if h := plan(nth(turns, turn)); len(h) > 0 {
				trials, cost = append(trials, trial{history: h}), cost+h.cost()
			}
			turn++
		}
		before := c.spent
		var suspects []*suspect
		for _, played := range c.playAll(name, c.affordable(trials, limit)) {
			p.note(played)
			suspects = append(suspects, played.suspects...)
		}
		if c.investigate(suspects, false); c.spent == before || limit-c.spent < 40 {
			return
		}
	}
}

// playAll plays trials side by side, and books them in their order.
func (c *campaign) playAll(name string, trials []trial) []*record {
	records := make([]*record, len(trials))
	parallel.Each(len(trials), c.session.Parallel, func(i int) {
		records[i] = c.play(name, fmt.Sprint(c.histories+i+1), trials[i])
		c.session.Progress(min(int(c.sent.Add(int64(records[i].spent))), c.budget), c.budget)
	})
	c.histories += len(trials)
	for _, played := range records {
		c.spent += played.spent
		c.writes += len(where(played.actions, (*action).writes))
		c.asked += len(where(played.actions, func(a *action) bool { return a.verb == search }))
		for t, count := range played.checked {
			c.checked[t] += count
		}
		if played.limited {
			c.limits = append(c.limits, played.problem)
		} else if played.problem != "" {
			c.problems = append(c.problems, played.problem)
		}
	}
	return records
}

// play gives a trial fresh resources.
func (c *campaign) play(cassette, name string, t trial) *record {
	played := &record{}
	unit := runner.Unit{ID: profile + "." + cassette + "." + name, Profile: profile, Cassette: profile + "/" + cassette}
	unit.Resources = t.history.creates()
	if stop := c.session.Try(c.ctx, unit, func(w *scenario.World) bool {
		played = play(w, c.known, t)
		return played.problem == "" && len(played.suspects) == 0 && !slices.ContainsFunc(played.actions, func(a *action) bool { return a.verb == create && a.refused() })
	}); stop != nil {
		return &record{problem: stop.Message, limited: stop.Skip == result.Limited}
	}
	return played
}
