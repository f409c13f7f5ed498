package explore

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync/atomic"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/parallel"
	"github.com/scimproof/scimproof/internal/runner/scenario"
)

const (
	// secondBudget is the most that the second phase shares out; more goes to the third.
	secondBudget = 5000
	// overhead is kept back for discovery, the probe and the closing sweep.
	overhead = 40
	// batchSize is fixed, since what one batch shows decides about the next, and
	// --parallel must not change which requests are sent.
	batchSize = 8
)

// A campaign is one run of explore.
type campaign struct {
	ctx     context.Context
	session runner.Session
	kinds   []*play.Kind
	users   *play.Kind
	// patches, filters and sorts are set if the server is held to these features.
	patches, filters, sorts bool

	known *play.Knowledge
	// budget is for histories, and spent is what they have taken of it.
	budget, spent int
	sent          atomic.Int64
	histories     int
	checked       map[play.Topic]int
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
		ctx: ctx, session: session, kinds: play.KindsOf(t), budget: max(t.MaxRequests-overhead, 0), checked: map[play.Topic]int{},
		patches: t.Lacks("patch") == "", filters: t.Lacks("filter") == "", sorts: t.Lacks("sort") == "",
		known:   play.NewKnowledge(),
		inquiry: inquiry{looked: map[string]int{}, fruitless: map[string]int{}},
	}
	c.users = seq.First(c.kinds, (*play.Kind).IsUser)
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
	p := &planner{campaign: c, Rand: rand.New(rand.NewPCG(c.session.Subject.Seed, 0)), planned: map[pair]int{}, met: map[pair]int{}, plannedInClass: map[pair]int{}, begun: map[play.Trait]bool{}}
	clear(c.fruitless)
	start, rest := c.spent, c.budget-c.spent
	second := min(rest, secondBudget)
	c.playBatch(p, "stories", p.stories(), start+second*33/100)
	c.spend(p, "pairs", start+second*60/100, p.pairs)
	c.spend(p, "lookups", start+second*69/100, p.lookups)
	c.spend(p, "queries", start+second*93/100, p.queries)
	for turn := 0; c.spent+20 < c.budget && turn < 3+c.budget/100; turn++ {
		plan := p.walk
		if turn > 0 {
			plan = seq.Nth([]func(*play.Kind) play.History{p.pairs, p.walk, p.queries, p.walk, p.lookups, p.walk}, turn)
		}
		c.spend(p, "walks", min(c.budget, c.spent+1200), plan)
	}
	c.pairs = len(p.met)
}

// tryEach plays a round of the first phase, and then the parts of what was refused as a whole.
func (c *campaign) tryEach(r round) {
	var lists [][]trial
	for _, k := range c.kinds {
		if c.known.Kept(k.Name) || len(c.checked) == 0 {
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
	for limit := max(c.firstBudget()*r.share/100, min(c.budget, 60)); len(trials) > 0 && !c.ended(); {
		affordable := c.affordable(trials, limit)
		c.cutShort = c.cutShort || len(affordable) < len(trials) || len(affordable[len(affordable)-1].history) < len(trials[len(trials)-1].history)
		records := c.playAll("forms", affordable)
		trials = nil
		var suspects []*play.Suspect
		for i, played := range records {
			trials = append(trials, c.learn(affordable[i], played)...)
			suspects = append(suspects, seq.Where(played.Suspects, func(s *play.Suspect) bool { return !affordable[i].lenient && !s.IsNegotiable() })...)
		}
		c.investigate(suspects, true)
	}
}

// firstBudget is the most that the first phase may take. On most servers it needs about 2,000.
func (c *campaign) firstBudget() int { return min(c.budget*80/100, max(c.budget*60/100, 2600)) }

// affordable cuts the trials off where the spending would pass a limit. A trial about one trait is not cut in two.
func (c *campaign) affordable(trials []trial, limit int) (kept []trial) {
	left := limit - c.spent
	for _, t := range trials {
		whole := len(t.history)
		t.slack = 1 + len(t.history)/12
		if t.history = t.history.Within(left - t.slack); len(t.history) < whole && (t.about.Name != "" || len(t.history) <= 2*t.history.Creates()) {
			break
		}
		left -= t.history.Cost() + t.slack
		if kept = append(kept, t); len(t.history) < whole {
			break
		}
	}
	return kept
}

// learn takes what a trial has shown, and returns the trials that it calls for.
func (c *campaign) learn(t trial, played *play.Record) (again []trial) {
	for _, seen := range played.Sightings {
		flavour := seq.First(play.Flavours, func(fl *play.Flavour) bool { return play.ValueName(fl) == seen.Name })
		switch {
		case seen.Name == play.InitialForm.Name && !t.survey, t.about.Name != "":
			continue
		case seen.Standing != play.Broken:
		case t.lenient, flavour != nil && flavour.Negotiable && !c.known.Works(seen.Trait):
			seen.Standing, seen.Answer = play.Declined, "2xx, and something else was stored"
		case t.again != nil && flavour == nil:
			continue // another move of the request may be to blame, which shrinking will tell
		}
		c.known.Learn(seen)
	}
	if t.about.Name != "" && played.Problem == "" {
		c.known.Learn(t.outcome(played))
	}
	for _, s := range played.Crowded {
		if t.again != nil && (s.Verb != play.Create || s.Who == s.Kind.Names[0]) {
			again = append(again, t.again(s)...)
		}
	}
	return again
}

// outcome is what a trial has shown of the trait that it is about. A habit that the server lacks stays untried.
func (t trial) outcome(played *play.Record) play.Sighting {
	seen := play.Sighting{Trait: t.about}
	switch refused := seq.First(played.Actions, func(a *play.Action) bool { return a.Writes() && a.Refused() }); {
	case refused != nil && (t.lenient || len(played.Suspects) == 0):
		seen.Standing, seen.Answer = play.Declined, refused.Answer
	case len(played.Suspects) == 0 || t.about.Name == play.SeveralOperations:
		seen.Standing = play.Working
	case !t.lenient:
		seen.Standing = play.Broken
	}
	return seen
}

// spend plays batches of one sort of history until the spending reaches a limit.
func (c *campaign) spend(p *planner, name string, limit int, plan func(*play.Kind) play.History) {
	kinds := seq.Where(c.kinds, func(k *play.Kind) bool { return c.known.Kept(k.Name) })
	// Of nine turns users get five, groups three, and one of the custom types one.
	var turns []*play.Kind
	custom := seq.Where(kinds, func(k *play.Kind) bool { return !k.IsUser() && !k.IsGroup() })
	for i := range max(len(custom), 1) {
		users, groups := seq.Where(kinds, (*play.Kind).IsUser), seq.Where(kinds, (*play.Kind).IsGroup)
		turns = slices.Concat(turns, users, groups, users, custom[min(i, len(custom)):min(i+1, len(custom))], users, groups, users, users, groups)
	}
	for turn := 0; len(turns) > 0 && !c.ended(); {
		var trials []trial
		for cost, tries := 0, 0; len(trials) < batchSize && c.spent+cost < limit && tries < batchSize*len(turns); tries++ {
			if h := plan(seq.Nth(turns, turn)); len(h) > 0 {
				trials, cost = append(trials, trial{history: h}), cost+h.Cost()
			}
			turn++
		}
		before := c.spent
		if c.playBatch(p, name, trials, limit); c.spent == before || limit-c.spent < 40 {
			return
		}
	}
}

// playBatch plays as much of the trials as a limit allows, and follows up what fails.
func (c *campaign) playBatch(p *planner, name string, trials []trial, limit int) {
	var suspects []*play.Suspect
	for _, played := range c.playAll(name, c.affordable(trials, limit)) {
		p.note(played)
		suspects = append(suspects, played.Suspects...)
	}
	c.investigate(suspects, false)
}

// playAll plays trials side by side, and books them in their order.
func (c *campaign) playAll(name string, trials []trial) []*play.Record {
	records := make([]*play.Record, len(trials))
	parallel.Each(len(trials), c.session.Parallel, func(i int) {
		records[i] = c.play(name, fmt.Sprint(c.histories+i+1), trials[i])
		c.session.Progress(min(int(c.sent.Add(int64(records[i].Spent))), c.budget), c.budget)
	})
	c.histories += len(trials)
	for i, played := range records {
		c.spent += played.Spent
		c.writes += len(seq.Where(played.Actions, (*play.Action).Writes))
		c.asked += len(seq.Where(played.Actions, func(a *play.Action) bool { return a.Verb == play.Search }))
		for t, count := range played.Checked {
			// A lenient trial reports nothing, so what has failed in it must not pass.
			if !trials[i].lenient || !slices.ContainsFunc(played.Suspects, func(s *play.Suspect) bool { return s.Kind == t.Kind && s.Check == t.Check }) {
				c.checked[t] += count
			}
		}
		if played.Limited {
			c.limits = append(c.limits, played.Problem)
		} else if played.Problem != "" {
			c.problems = append(c.problems, played.Problem)
		}
	}
	return records
}

// play gives a trial fresh resources.
func (c *campaign) play(cassette, name string, t trial) *play.Record {
	played := &play.Record{}
	unit := runner.Unit{ID: profile + "." + cassette + "." + name, Profile: profile, Cassette: profile + "/" + cassette}
	unit.Resources = t.history.Creates()
	if stop := c.session.Try(c.ctx, unit, func(w *scenario.World) bool {
		played = play.Run(w, c.known, t.history, play.Conditions{Slack: t.slack, About: t.about, Survey: t.survey})
		return played.Problem == "" && len(played.Suspects) == 0 && !slices.ContainsFunc(played.Actions, mayBeFull)
	}); stop != nil {
		return &play.Record{Problem: stop.Message, Limited: stop.Skip == result.Limited}
	}
	return played
}

// mayBeFull reports a refused create that was not meant to be, for which the tenant may have had no seat.
func mayBeFull(a *play.Action) bool {
	return a.Verb == play.Create && a.Refused() && !slices.ContainsFunc(a.Moves, func(m play.Move) bool { return m.Form.Is(play.Doomed) })
}
