package runner

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/scimproof/scimproof/internal/report/cause"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/probe"
	"github.com/scimproof/scimproof/internal/runner/proofread"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/schemas"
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
	// Generate, if set, takes the place of the suite's scenarios.
	Generate Generator
}

type run struct {
	Plan
	selectors []*suite.Selector
	targets   map[string]*subject.Subject
	// exclusive holds a lock for each @exclusive key.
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
		Target: plan.Base.String(), Suite: plan.Suite.Digest(), Seed: plan.Options.Seed,
		Strict: plan.Strict, Quick: plan.Options.Quick, OptIns: plan.Options.OptIns,
	}
	err := r.judge(ctx, outcome)
	plan.Source.Finish(ctx, outcome)
	if err != nil {
		return nil, err
	}
	if len(outcome.Profiles) == 0 {
		outcome.Profiles = r.profiles(outcome.Results)
	}
	outcome.Seconds = seconds(time.Since(started))
	outcome.Conclude()
	cause.Assign(outcome)
	return outcome, nil
}

func (r *run) profiles(rows []result.Row) (summaries []result.Profile) {
	for _, profile := range r.Suite.Profiles {
		summary := result.Profile{Name: profile.Name, Title: profile.Title, Client: profile.Client, Basis: profile.Basis, Untested: untested(profile, rows)}
		if t := r.targets[profile.Name]; t != nil {
			summary.Claims = t.Claimed()
		}
		summaries = append(summaries, summary)
	}
	return summaries
}

func seconds(duration time.Duration) float64 { return duration.Round(time.Millisecond).Seconds() }

// meet reads what the server declares, and probes what it does.
func (r *run) meet(ctx context.Context) (found subject.Discovered, problem *result.Problem, err error) {
	unit := Unit{ID: subject.DiscoveryID, Cassette: subject.DiscoveryID, Digest: func() string { return "" }}
	unit.Alone = true
	// Where a limit remains, what was learnt in spite of it is still the best that is known.
	r.Source.Try(ctx, unit, func(line Line, attempt int) bool {
		watched := &mishaps{Sender: line}
		found, problem, err = r.meetOnce(ctx, watched, attempt)
		return problem != nil || !watched.any
	})
	return found, problem, err
}

// mishaps notes a request without an answer, from which the probe would learn something false.
type mishaps struct {
	exchange.Sender
	any bool
}

func (m *mishaps) Send(ctx context.Context, e *exchange.Exchange) {
	m.Sender.Send(ctx, e)
	m.any = m.any || (e.Error != "" && !e.Limited())
}

func (r *run) meetOnce(ctx context.Context, line exchange.Sender, attempt int) (subject.Discovered, *result.Problem, error) {
	found, problem := subject.Discover(ctx, r.Base, r.Suite.Base(), r.Options, line)
	if problem != nil {
		return found, problem, nil
	}
	var subjects []*subject.Subject
	for _, profile := range r.Suite.Profiles {
		t, err := subject.New(r.Base, profile, r.Options, found, r.API)
		if err != nil {
			return found, nil, err
		}
		r.targets[profile.Name], subjects = t, append(subjects, t)
	}
	return found, probe.Run(ctx, line, r.Source.Instant(), attempt, subjects...), nil
}

func (r *run) judge(ctx context.Context, outcome *result.Run) error {
	found, problem, err := r.meet(ctx)
	problem = cmp.Or(r.earlyEnd(ctx), problem)
	if outcome.BuiltIn = found.BuiltIn; problem != nil {
		outcome.Problem, outcome.Results = problem, []result.Row{problemRow(r.Suite.Profiles[0], problem)}
	}
	if problem != nil || err != nil {
		return err
	}
	outcome.Notes = append(outcome.Notes, r.targets[r.Suite.Profiles[0].Name].Notes()...)
	outcome.Notes = append(outcome.Notes, proofread.UnusedFixtures(r.Options.Fixtures, r.targets[r.Suite.Profiles[0].Name].Server).Lines()...)
	if err := r.results(ctx, outcome); err != nil {
		return err
	}
	if ended := r.earlyEnd(ctx); ended != nil {
		outcome.Problem = ended
	} else {
		outcome.Problem, outcome.Notes = cmp.Or(outcome.Problem, found.Outdated(outcome.Results)), slices.Concat(outcome.Notes, found.Notes(), limitNotes(outcome.Results))
	}
	return nil
}

// earlyEnd says why the run could not go on, or returns nil.
func (r *run) earlyEnd(ctx context.Context) *result.Problem {
	switch halt := r.Source.Stopped(); {
	case halt != nil && halt.Credentials:
		return subject.CredentialsProblem(r.Base, r.Options, halt.Message)
	case halt != nil:
		return &result.Problem{Message: halt.Message, Remedy: halt.Remedy}
	case ctx.Err() != nil:
		return &result.Problem{Message: "The run was interrupted, so the results are incomplete.", Remedy: "The most harmful scenarios ran first. Run it again for the rest; --plan says how long that takes, and --quick is far shorter."}
	}
	return nil
}

// limitNotes say beside the verdict what a limit kept from being judged.
func limitNotes(rows []result.Row) []string {
	held := slices.DeleteFunc(slices.Clone(rows), func(row result.Row) bool {
		return row.Outcome != result.Skipped || !strings.HasPrefix(row.Message, exchange.HeldBack)
	})
	if len(held) == 0 {
		return nil
	}
	which := held[0].ID + " was"
	if len(held) > 1 {
		which = fmt.Sprintf("%s and %d more were", held[0].ID, len(held)-1)
	}
	return []string{fmt.Sprintf("%s not judged, for a limit that is no fault of the server's: %s.", which, strings.TrimPrefix(held[0].Message, exchange.HeldBack))}
}

func (r *run) results(ctx context.Context, outcome *result.Run) error {
	if r.Generate != nil {
		return r.Generate(ctx, r.session(), outcome)
	}
	jobs, err := r.jobs()
	if err == nil {
		jobs, err = r.ofThisRun(jobs)
	}
	if err != nil {
		return err
	}
	r.work(ctx, jobs)
	outcome.Results = r.withoutIdleRules(r.rows(jobs), jobs)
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
