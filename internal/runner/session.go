package runner

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// Generator takes the place of the written scenarios, after discovery. It fills in
// the results and the profiles of outcome.
type Generator func(ctx context.Context, s Session, outcome *result.Run) error

// Session gives a Generator the run's server: live, built-in or recorded.
type Session struct {
	// Subject is the server as the run's first profile sees it.
	Subject *subject.Subject
	// Parallel is how many calls of Try or Play may be under way at once.
	Parallel int
	Progress func(done, total int)

	run *run
}

func (r *run) session() Session {
	s := Session{Subject: r.targets[r.Suite.Base().Name], Parallel: r.workers(), Progress: r.Progress, run: r}
	if s.Progress == nil {
		s.Progress = func(int, int) {}
	}
	return s
}

// usualNeed is the room for a unit that does not say what it creates.
const usualNeed = 3

// Try gives play a fresh world, and removes what it created; play reports whether all
// went as it expected. After a limit of the tenant, play is called again with other
// names, and only its last call counts. A Stop means that none does.
func (s Session) Try(ctx context.Context, unit Unit, play func(*scenario.World) bool) *scenario.Stop {
	if unit.Digest == nil {
		unit.Digest = func() string { return "" }
	}
	unit.Resources = cmp.Or(unit.Resources, usualNeed)
	var last *stopwatch
	stop := s.run.try(ctx, s.Subject, unit, func(w *scenario.World, timed *stopwatch) bool {
		last = timed
		return play(w)
	})
	if stop == nil {
		stop = heldBack(s.Subject, last.held)
	}
	return stop
}

// Play runs a scenario through godog, as a run with --features would.
func (s Session) Play(ctx context.Context, generated *suite.Scenario) result.Row {
	j := &job{Scenario: generated, row: generated.Row()}
	s.run.execute(ctx, j, s.Subject)
	return j.row
}

// Selects reports whether --only and --skip let a row with this id through.
func (s Session) Selects(id string) bool {
	return !slices.ContainsFunc(s.run.selectors, func(selector *suite.Selector) bool { return !selector.Selects(&suite.Scenario{ID: id}) })
}

// Ended reports that the run was interrupted or has had to stop.
func (s Session) Ended(ctx context.Context) bool { return s.run.ended(ctx) }

// replayGenerated has the generator ask a recording what it once asked the server.
func replayGenerated(ctx context.Context, opened *recording.Recording, c *config.Config, hooks Hooks) (*result.Run, error) {
	plan, err := inputs{}.plan(opened.Manifest.Profiles)
	if err != nil {
		return nil, err
	}
	if plan.Base, err = client.ParseBase(opened.Manifest.Target); err != nil {
		return nil, fmt.Errorf("the recording's target: %w", err)
	}
	plan.Source, plan.Options, plan.Selections = replaySource{Recording: opened}, opened.Manifest.Options, []suite.Selection{c.Selection}
	plan.Parallel, plan.Strict, plan.Progress, plan.Generate = c.Parallel, c.Strict, hooks.Progress, hooks.Generate
	run, err := execute(ctx, plan)
	if err == nil {
		run.Tool, run.Rerun = Version(), c.Rerun("")
	}
	return run, err
}
