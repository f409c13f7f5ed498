package runner

import (
	"cmp"
	"context"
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
		waiting := &queue{jobs: batch}
		parallel.Each(len(batch), r.workers(), func(int) {
			j := waiting.next(r.Source.Slow() && !r.Options.Quick)
			r.execute(ctx, j, r.targets[j.Profile])
			if r.Progress != nil {
				r.Progress(int(done.Add(1)), len(pending))
			}
		})
	}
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
	unit.Need = r.needOf(j, t)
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
			if j.row.Seconds = seconds(time.Since(started)); j.OptIn == suite.ScaleOptIn && !w.Instant {
				j.row.Note = timed.summary(time.Since(started))
			}
		}
		return j.row.Outcome == result.Passed
	})
	j.excuseLimit(t, stop)
	r.observe(j, t)
}

func (r *run) needOf(j *job, t *subject.Subject) tenant.Need {
	// A run without the default profile sends only the filters of its clients.
	need := tenant.Need{Quiet: j.Quiet, Filters: r.targets[suite.DefaultProfile] != nil && t.Config("filter.supported") == true}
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
