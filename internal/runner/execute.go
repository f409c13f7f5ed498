package runner

import (
	"cmp"
	"context"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/parallel"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/schemas"
	"github.com/scimproof/scimproof/steps"
)

// Plan is one run.
type Plan struct {
	Suite *suite.Suite
	// Selections must all select a scenario for it to run.
	Selections []suite.Selection
	Base       *client.Base
	Options    subject.Options
	Source     Source
	// API is the user's own OpenAPI description, or nil.
	API      *schemas.API
	Parallel int
	Strict   bool
	// Progress, if set, is called after each scenario, from any goroutine.
	Progress func(done, total int)
}

type run struct {
	Plan
	selectors []*suite.Selector
	targets   map[string]*subject.Subject
	// exclusive holds a mutex for each @exclusive key.
	exclusive sync.Map
	census    census
}

// execute judges the server. An error means that the plan is wrong; what is wrong
// with the server, or on the way to it, is in the result.
func execute(ctx context.Context, plan Plan) (*result.Run, error) {
	started := time.Now()
	r := &run{Plan: plan, targets: map[string]*subject.Subject{}, census: census{checked: map[string]map[string]int{}}}
	if err := r.check(); err != nil {
		return nil, err
	}
	outcome := &result.Run{
		Target: plan.Base.String(), Seed: plan.Options.Seed, Strict: plan.Strict, OptIns: plan.Options.OptIns,
	}
	// Discovery waits for one answer at a time, which leaves room for work that is needed later.
	var meanwhile sync.WaitGroup
	meanwhile.Go(func() {
		steps.Vocabulary()
		outcome.Suite = plan.Suite.Digest()
	})
	err := r.judge(ctx, outcome)
	meanwhile.Wait()
	plan.Source.Finish(ctx, outcome)
	if err != nil {
		return nil, err
	}
	for _, profile := range plan.Suite.Profiles {
		summary := result.Profile{Name: profile.Name, Title: profile.Title}
		if t := r.targets[profile.Name]; t != nil {
			summary.Claims = t.Claimed()
		}
		outcome.Profiles = append(outcome.Profiles, summary)
	}
	outcome.Seconds = seconds(time.Since(started))
	outcome.Conclude()
	return outcome, nil
}

func seconds(duration time.Duration) float64 { return duration.Round(time.Millisecond).Seconds() }

func (r *run) judge(ctx context.Context, outcome *result.Run) error {
	base := r.Suite.Base()
	line := r.Source.Open(Unit{ID: subject.DiscoveryID, Cassette: subject.DiscoveryID, Digest: func() string { return "" }})
	found, problem := subject.Discover(ctx, r.Base, base, r.Options, line)
	line.Close(ctx)
	outcome.BuiltIn = found.BuiltIn
	if problem != nil {
		outcome.Problem, outcome.Results = problem, []result.Row{problemRow(r.Suite.Profiles[0], problem)}
		return nil
	}
	for _, profile := range r.Suite.Profiles {
		var err error
		if r.targets[profile.Name], err = subject.New(r.Base, profile, r.Options, found, r.API); err != nil {
			return err
		}
	}
	jobs, err := r.jobs()
	if err != nil {
		return err
	}
	r.work(ctx, jobs)
	outcome.Results = r.rows(jobs)
	switch {
	case ctx.Err() != nil:
		outcome.Problem = &result.Problem{Message: "The run was interrupted, so the results are incomplete.", Remedy: "Run it again."}
	case r.Source.Refused():
		outcome.Problem = subject.CredentialsProblem(r.Base, r.Options, "they stopped working during the run")
	default:
		outcome.Problem, outcome.Notes = found.Outdated(outcome.Results), found.Notes()
	}
	return nil
}

// problemRow keeps a CI job from showing an empty, and so green, report.
func problemRow(profile *suite.Profile, problem *result.Problem) result.Row {
	return result.Row{
		ID: profile.Name + ".connection", Profile: profile.Name, Level: result.Must, Outcome: result.Error,
		Source: "scimproof", Feature: "Connection", Title: "The server answers SCIM requests",
		Message: problem.Message + " " + problem.Remedy,
	}
}

func (r *run) work(ctx context.Context, jobs []*job) {
	pending := slices.DeleteFunc(slices.Clone(jobs), func(j *job) bool { return j.row.Outcome != "" })
	// Quiet scenarios hold back writes, so they go last, where they wait for one another only.
	// Long ones go before short ones, so that the workers finish together.
	slices.SortStableFunc(pending, func(a, b *job) int { return cmp.Or(a.rank()-b.rank(), len(b.Steps)-len(a.Steps)) })
	var done atomic.Int64
	// One profile at a time, or a list could by chance show what another has stored, and be judged for it.
	for _, profile := range r.Suite.Profiles {
		own := slices.DeleteFunc(slices.Clone(pending), func(j *job) bool { return j.Profile != profile.Name })
		parallel.Each(len(own), cmp.Or(r.Parallel, config.DefaultParallel), func(i int) {
			r.execute(ctx, own[i])
			if r.Progress != nil {
				r.Progress(int(done.Add(1)), len(pending))
			}
		})
	}
}
