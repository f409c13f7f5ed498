package runner

import (
	"cmp"
	"context"
	"regexp"
	"slices"
	"sync/atomic"
	"time"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/parallel"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/wire/naming"
	"github.com/scimproof/scimproof/internal/wire/tenant"
)

func (r *run) workers() int { return cmp.Or(r.Parallel, config.DefaultParallel) }

func (r *run) work(ctx context.Context, jobs []*job) {
	pending := r.inSeries(jobs)
	var done atomic.Int64
	for _, batch := range r.batches(pending) {
		parallel.Each(len(batch), r.workers(), func(i int) {
			r.execute(ctx, batch[i], r.targets[batch[i].Profile])
			if r.Progress != nil {
				r.Progress(int(done.Add(1)), len(pending))
			}
		})
	}
}

// batches puts the most harmful scenarios first. A batch is of one profile, or a list
// could by chance show what another profile has stored, and be judged for it.
func (r *run) batches(jobs []*job) (batches [][]*job) {
	// Quiet scenarios hold back writes, so they go last, where they wait for one another only.
	// Long ones go before short ones, so that the workers finish together.
	slices.SortStableFunc(jobs, func(a, b *job) int { return cmp.Or(quietLast(a)-quietLast(b), len(b.Steps)-len(a.Steps)) })
	deletesFirst(jobs)
	profiles := r.Suite.Names()
	for stage := range lastStage + 1 {
		for _, profile := range profiles {
			own := slices.DeleteFunc(slices.Clone(jobs), func(j *job) bool { return j.Profile != profile || j.stage() != stage })
			if last := len(batches) - 1; len(own) > 0 && last >= 0 && batches[last][0].Profile == profile {
				batches[last] = append(batches[last], own...)
			} else if len(own) > 0 {
				batches = append(batches, own)
			}
		}
		// Back and forth, since each change of profile waits for the slowest scenario.
		profiles = slices.Clone(profiles)
		slices.Reverse(profiles)
	}
	return batches
}

// deletesFirst moves the simplest test of DELETE for each type to the front. A run
// stops soon on a server that does not delete, and should have that finding by then.
func deletesFirst(jobs []*job) {
	seen := map[string]bool{}
	for i, j := range jobs {
		if found := plainDelete.FindStringSubmatch(j.firstSteps(4)); found != nil && !seen[j.Profile+found[1]] {
			seen[j.Profile+found[1]] = true
			copy(jobs[1:i+1], jobs[:i])
			jobs[0] = j
		}
	}
}

var plainDelete = regexp.MustCompile(`^an? (.+) "\w+"\nI delete "\w+"\n.*\n"\w+" is gone\n$`)

// firstSteps is the text of a scenario that has no more steps than these, or else "".
func (j *job) firstSteps(most int) (text string) {
	if len(j.Steps) > most {
		return ""
	}
	for _, step := range j.Steps {
		text += step.Text + "\n"
	}
	return text
}

// lastStage is for the scenarios that fill a tenant.
var lastStage = len(result.Harms) + 1

func (j *job) stage() int {
	if j.OptIn == scaleOptIn {
		return lastStage
	}
	return j.Harm.Rank()
}

func quietLast(j *job) int {
	if j.Quiet {
		return 1
	}
	return 0
}

func (j *job) unit(t *subject.Subject) Unit {
	return Unit{ID: j.ID, Profile: j.Profile, Cassette: j.Cassette(), Digest: func() string { return j.Digest(t.Profile) }}
}

func (r *run) execute(ctx context.Context, j *job, t *subject.Subject) {
	if j.series != nil {
		r.executeSeries(ctx, j, t)
		return
	}
	unit := j.unit(t)
	unit.Need = j.need(t)
	if stop := r.Source.Lacks(unit); stop != nil {
		j.end(stop)
		return
	}
	if j.Exclusive != "" {
		lock, _ := r.exclusive.LoadOrStore(j.Exclusive, make(chan struct{}, 1))
		lock.(chan struct{}) <- struct{}{}
		defer func() { <-lock.(chan struct{}) }()
	}
	// Tried even if the scenario does not apply, so that a recording lists it.
	stop := r.try(ctx, t, unit, func(w *scenario.World, timed *stopwatch) bool {
		if *j = (job{Scenario: j.Scenario, row: j.Row()}); j.applies(t) {
			started := time.Now()
			j.play(w)
			if j.row.Seconds = seconds(time.Since(started)); j.OptIn == scaleOptIn && !w.Instant {
				j.row.Note = timed.summary(time.Since(started))
			}
		}
		return j.row.Outcome == result.Passed
	})
	j.excuseLimit(t, stop)
	r.observe(j, t)
}

func (j *job) need(t *subject.Subject) tenant.Need {
	// Other profiles send only the filters of their client.
	need := tenant.Need{Quiet: j.Quiet, Filters: j.Profile == suite.DefaultProfile && t.Config("filter.supported") == true}
	if !t.ReadOnly && !slices.ContainsFunc(j.Needs, func(need string) bool { return t.Lacks(need) != "" }) {
		need.Resources, need.Users = creates(j.Steps)
	}
	return need
}

// excuseLimit skips a scenario that a limit had a part in. stop is from try. An outcome
// stands if every request succeeded, which no limit can have brought about.
func (j *job) excuseLimit(t *subject.Subject, stop *scenario.Stop) {
	if stop == nil && j.row.Outcome != result.Passed {
		stop = heldBack(t, j.row.Exchanges)
	}
	untouched := (j.row.Outcome == result.Passed || j.row.Finding()) && !slices.ContainsFunc(j.row.Exchanges, func(e *exchange.Exchange) bool {
		return !e.Succeeded() || (e.ResponseBody != "" && e.Body() == nil)
	})
	if stop != nil && !untouched {
		*j = job{Scenario: j.Scenario, row: j.Row()}
		j.end(stop)
	}
}

// heldBack returns a Stop if a limit kept one of the requests from being sent or answered.
func heldBack(t *subject.Subject, exchanges []*exchange.Exchange) *scenario.Stop {
	i := slices.IndexFunc(exchanges, (*exchange.Exchange).Limited)
	if i < 0 {
		return nil
	}
	reason := result.Limited
	if t.Profile.Limits.AnonymousQuota && exchanges[i].Credentials != exchange.Configured {
		reason = result.NotObserved
	}
	return scenario.Skip(reason, "%s", exchanges[i].Error)
}

func (r *run) ended(ctx context.Context) bool { return ctx.Err() != nil || r.Source.Stopped() != nil }

// applies ends a scenario that needs what the server does not have.
func (j *job) applies(t *subject.Subject) bool {
	if len(j.Steps) == 0 {
		j.end(scenario.Unsupported("the server declares nothing that this applies to"))
		return false
	}
	for _, need := range j.Needs {
		if reason := t.Lacks(need); reason != "" {
			j.end(scenario.Unsupported("%s", reason))
			return false
		}
	}
	return true
}

// try gives play a world, and removes what it created. play reports whether all went
// as it expected. If try returns a Stop, what play saw says nothing about the server.
func (r *run) try(ctx context.Context, t *subject.Subject, unit Unit, play func(*scenario.World, *stopwatch) bool) *scenario.Stop {
	limit := tenant.NotRun
	if !r.ended(ctx) {
		limit = r.Source.Try(ctx, unit, func(line Line, attempt int) bool {
			timed := &stopwatch{Line: line}
			w := scenario.New(ctx, t, unit.ID, timed)
			w.Tag, w.Instant, w.Parallel = naming.TagOfAttempt(t.Marker, unit.ID, attempt), r.Source.Instant(), min(r.workers(), 8)
			return play(w, timed)
		})
	}
	switch limit {
	case "":
		return nil
	case tenant.NotRun:
		return scenario.Skip(result.Limited, "%s", limit)
	}
	return scenario.Skip(result.Limited, "%s%s", exchange.HeldBack, limit)
}
