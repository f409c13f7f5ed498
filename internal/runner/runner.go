// Package runner turns resolved options into a run and its rows: against a live server, the
// built-in one, or a recording.
package runner

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"slices"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/connect"
	"github.com/scimproof/scimproof/internal/runner/proofread"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/text/spelling"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/recording"
	"github.com/scimproof/scimproof/internal/wire/tenant"
)

// Hooks are the parts of a run that options cannot express. All may be left out.
type Hooks struct {
	// Transport replaces the system's network.
	Transport http.RoundTripper
	// Token replaces the configured bearer token.
	Token    string
	Notice   func(text string)
	Progress func(done, total int)
	// Lasting ends what the run's context does not: the writes under way, and the clean-up.
	Lasting context.Context
	// Generate, if set, takes the place of the written scenarios.
	Generate Generator
}

// Run judges what the options name. An error means bad usage or input; if it
// comes with a result, the run itself was completed.
func Run(ctx context.Context, c *config.Config, hooks Hooks) (*result.Run, error) {
	switch {
	case len(c.Faults) > 0 && !c.Demo:
		return nil, errors.New("--fault is for the built-in server; use it with --demo or with serve")
	case c.Replay != "":
		opened, err := recording.Open(c.Replay)
		if err != nil {
			return nil, err
		}
		if explored := opened.Manifest.MaxRequests > 0; explored && hooks.Generate == nil {
			return nil, fmt.Errorf("%s was recorded by explore; judge it with scimproof explore --replay", c.Replay)
		} else if !explored && hooks.Generate != nil {
			return nil, fmt.Errorf("%s was recorded by run; judge it with scimproof run --replay", c.Replay)
		} else if explored {
			return replayGenerated(ctx, opened, c, hooks)
		}
		return Replay(ctx, opened, c, hooks)
	case c.URL == "" && !c.Demo:
		return nil, errors.New("there is nothing to judge: give --url URL for a server, --replay DIR for a recording, or --demo for the built-in server")
	}
	l, err := newLive(c, hooks)
	if err != nil {
		return nil, err
	}
	if l.notes, err = announce(slipsOfLive(c, l.plan.Suite, hooks), hooks); err != nil {
		return nil, err
	}
	if c.Demo {
		return l.runBuiltIn(ctx)
	}
	return l.runRemote(ctx)
}

// live is a run whose requests are really sent.
type live struct {
	*config.Config
	hooks  Hooks
	inputs inputs
	plan   Plan
	// notes are the user's own slips that do not stop the run.
	notes []string
	// rehearsal is set if the run is only made for its usage, which is known once it is over.
	rehearsal bool
	usage     tenant.Usage
}

func newLive(c *config.Config, hooks Hooks) (l *live, err error) {
	l = &live{Config: c, hooks: hooks}
	if l.inputs, err = readInputs(c); err != nil {
		return nil, err
	}
	if l.plan, err = l.inputs.plan(c.Profiles); err != nil {
		return nil, err
	}
	return l, l.chooseOptions()
}

func (l *live) chooseOptions() error {
	options := connect.Options(l.Config)
	if l.hooks.Generate != nil {
		options.MaxRequests = l.MaxRequests
	}
	var offered []string
	for _, s := range l.plan.Suite.Scenarios {
		if s.OptIn != "" && !slices.Contains(offered, s.OptIn) {
			offered = append(offered, s.OptIn)
		}
	}
	for _, name := range l.OptIns {
		if !slices.Contains(offered, name) {
			return fmt.Errorf("--opt-in: the chosen profiles have no opt-in called %q%s", name, spelling.Suggest(name, offered))
		}
	}
	if l.Scale && slices.Contains(offered, suite.ScaleOptIn) {
		options.OptIns = append(options.OptIns, suite.ScaleOptIn)
	}
	if l.Quick && slices.Contains(offered, suite.QuickOptIn) {
		options.OptIns = append(options.OptIns, suite.QuickOptIn)
	}
	for name := range l.Settings {
		if subject.IsToken(name) {
			return fmt.Errorf("the setting %s is a secret; put it in %s, or its file under token-files", name, config.Variable(name))
		}
	}
	l.plan.Options = options
	return nil
}

func (l *live) runRemote(ctx context.Context) (*result.Run, error) {
	tokens := slices.Collect(maps.Keys(l.TokenFiles))
	for _, s := range l.plan.Suite.Scenarios {
		tokens = append(tokens, slices.DeleteFunc(slices.Clone(s.Settings), func(name string) bool { return !subject.IsToken(name) })...)
	}
	server, err := connect.Locate(l.Config, connect.Access{Transport: l.hooks.Transport, Token: l.hooks.Token}, tokens)
	if err != nil {
		return nil, err
	}
	if err := server.Consent(l.Config, l.plan.Suite.Base(), func() string {
		cost, err := l.estimate(ctx, l.hooks.Generate != nil)
		if err != nil {
			return "" // the run itself will say what is wrong
		}
		return cost.String()
	}); err != nil {
		return nil, err
	}
	if l.StateDir != "" && !l.ReadOnly {
		if err := files.CheckFolder(l.StateDir); err != nil {
			return nil, fmt.Errorf("the clean-up journal has no place: %w; name another folder with --state-dir", err)
		}
	}
	if l.plan.Base = server.Base; l.StateDir != "" && l.hooks.Notice != nil && len(tenant.Journals(l.StateDir, server.Base)) > 0 {
		l.hooks.Notice("another run against this server is under way or left resources behind; once it is over, scimproof cleanup removes them")
	}
	return l.run(ctx, server.Network, l.StateDir)
}

func (l *live) run(ctx context.Context, network client.Options, stateDir string) (_ *result.Run, err error) {
	plan := l.plan
	slices.Sort(plan.Options.OptIns)
	plan.Options.OptIns = slices.Compact(plan.Options.OptIns)
	plan.Selections, plan.Parallel, plan.Strict = []suite.Selection{l.Selection}, l.Parallel, l.Strict
	plan.Progress, plan.Generate, network.Notice = l.hooks.Progress, l.hooks.Generate, l.hooks.Notice
	network.Lasting = l.hooks.Lasting
	server := connect.Server{Base: plan.Base, Network: network, StateDir: stateDir}
	source := liveSource{Tenant: server.Open(l.Config, plan.Suite.Base(), &plan.Options), BuiltIn: l.Demo}
	if l.Record != "" {
		if source.Recorder, err = recording.NewRecorder(l.Record); err != nil {
			return nil, err
		}
		if l.Demo {
			plan.Parallel = 1 // the server's ids and times then follow from the seed alone
		}
	}
	plan.Source = source
	run, err := execute(ctx, plan)
	if err != nil {
		return nil, err
	}
	run.Tool, run.Rerun, run.CurlAuth = Version(), l.Rerun(run.Target), l.CurlAuth(network.Auth)
	run.Notes = slices.Concat(l.notes, proofread.AfterRun(l.Config, plan.Suite.Scenarios, run).Lines(), run.Notes)
	l.usage = source.Usage()
	if source.Recorder == nil {
		return run, nil
	}
	if run.Problem != nil {
		run.Notes = append(run.Notes, fmt.Sprintf("Nothing was recorded, and %s is as it was.", l.Record))
		return run, nil
	}
	plan.Options.Fixtures = maps.Clone(plan.Options.Fixtures)
	for name, fixture := range plan.Options.Fixtures {
		plan.Options.Fixtures[name] = plan.Base.Secrets.RedactText(fixture)
	}
	return run, source.Recorder.Save(l.Record, recording.Manifest{
		Tool: run.Tool, Suite: run.Suite, Profiles: plan.Suite.Names(), Target: run.Target, BuiltIn: run.BuiltIn, Date: run.Date,
		Options: plan.Options, Selection: recording.Selection(l.Selection),
	}, l.inputs.stored(plan.Base))
}
