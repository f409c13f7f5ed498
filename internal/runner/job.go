package runner

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/cucumber/godog"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/steps"
)

// job is one scenario on its way to a row.
type job struct {
	*suite.Scenario
	row result.Row
	// stop is why the scenario did not pass, or nil.
	stop *scenario.Stop
	// disclaimed is set if it relies on something that the server expressly denies.
	disclaimed bool
	frozen     bool
	violations []violation
	// tag starts the names of its resources.
	tag string
	// series holds the jobs that this one stands for, and whose steps it has.
	series []*job
}

// jobs fills in the templates, and settles the scenarios that need no request.
func (r *run) jobs() ([]*job, error) {
	scenarios, err := withTemplatesFilled(r.Suite, r.targets[r.Suite.Profiles[0].Name].Server)
	if err != nil {
		return nil, err
	}
	jobs := make([]*job, 0, len(scenarios))
	for _, s := range scenarios {
		j := &job{Scenario: s, row: s.Row()}
		if !r.selects(s) {
			j.end(scenario.Skip(result.NotSelected, "left out by --only, --skip or --tags"))
		} else if stop := r.disabled(s); stop != nil {
			j.end(stop)
		}
		jobs = append(jobs, j)
	}
	return jobs, r.checkSelection(scenarios)
}

func (r *run) selects(s *suite.Scenario) bool {
	return !slices.ContainsFunc(r.selectors, func(selector *suite.Selector) bool { return !selector.Selects(s) })
}

func (r *run) disabled(s *suite.Scenario) *scenario.Stop {
	if s.OptIn != "" && !slices.Contains(r.Options.OptIns, s.OptIn) {
		return scenario.Skip(result.NotEnabled, "runs only with %s", s.OptInFlag())
	}
	for _, setting := range s.Settings {
		if !r.Options.Configured(setting) {
			return scenario.MissingSetting(setting)
		}
	}
	return nil
}

func (j *job) end(stop *scenario.Stop) {
	j.row.Outcome, j.row.Skip, j.row.Message = stop.Outcome, stop.Skip, stop.Message
	j.row.Expected, j.row.Actual, j.row.Evidence, j.row.Symptom = stop.Expected, stop.Actual, stop.Evidence, stop.Symptom
	if j.stop = stop; stop.Outcome == result.Failed && !stop.Crash {
		j.row.Outcome = j.Level.Broken()
	}
}

const silentFormat = "scimproof-silent"

// silent replaces godog's formatters: every report is made from the result model.
type silent struct{ *godog.BaseFmt }

func (silent) Summary() {}

var registerFormat = sync.OnceFunc(func() {
	godog.Format(silentFormat, "prints nothing", func(name string, out io.Writer) godog.Formatter {
		return silent{godog.NewBaseFmt(name, out)}
	})
})

var (
	usesPlain = regexp.MustCompile(`\$\{(\w+\.)?plain\b`)
	looksBack = regexp.MustCompile(`back shows (no change|only this change)|\$\{\w+\.meta`)
)

// foretell tells the world what it cannot learn one step at a time.
func (j *job) foretell(w *scenario.World, text []byte, lines []string) {
	for _, need := range j.Needs {
		w.Needs(need)
	}
	j.frozen, w.UsesPlain = w.Profile.Frozen, w.UsesPlain || usesPlain.Match(text)
	// The first candidate is left alone: scenarios name it to allow for its being derived.
	for _, name := range subject.PlainAttributes[1:] {
		if w.UsesPlain && bytes.Contains(bytes.ToLower(text), []byte(`"`+strings.ToLower(name)+`"`)) {
			w.Spelt = append(w.Spelt, name)
		}
	}
	sparing := !j.frozen && j.Profile != suite.CustomProfile && w.Settle == 0
	w.SharesReads, w.NeverLooksBack = sparing, sparing && !looksBack.Match(text)
	w.ExpectsRefusal = func(step int) bool { return steps.ExpectsRefusal(lines[step:]) }
}

// play has godog run the scenario. The outcome comes from the world, because godog
// counts a skipped scenario as passed.
func (j *job) play(w *scenario.World) {
	registerFormat()
	j.tag = w.Tag
	lines := make([]string, len(j.Steps))
	for i, step := range j.Steps {
		lines[i] = step.Text
	}
	text := j.Gherkin()
	j.foretell(w, text, lines)
	var failure error
	godog.TestSuite{
		ScenarioInitializer: func(sc *godog.ScenarioContext) {
			steps.Define(sc, lines...)
			sc.After(func(ctx context.Context, _ *godog.Scenario, err error) (context.Context, error) {
				failure = err
				return ctx, nil
			})
		},
		Options: &godog.Options{
			Format: silentFormat, Output: io.Discard, Strict: true, DefaultContext: w.Into(context.Background()),
			FeatureContents: []godog.Feature{{Name: j.File, Contents: text}},
		},
	}.Run()
	switch {
	case w.Stop != nil:
		j.end(w.Stop)
	case w.Passed == len(j.Steps):
		j.row.Outcome = result.Passed
		if tested := slices.Index(w.Exchanges, w.Last); tested >= 0 {
			j.row.Evidence = []int{tested}
		}
	default:
		j.end(&scenario.Stop{Outcome: result.Error, Message: w.Base.Secrets.Redact(fmt.Sprintf("scimproof could not run step %d: %v", w.Passed+1, failure))})
	}
	if j.disclaimed = w.Disclaimer != ""; j.disclaimed && j.row.Outcome == result.Failed {
		j.row.Outcome, j.row.Message = result.Warning, j.row.Message+" (only a warning, since "+w.Disclaimer+")"
	}
	if strings.HasPrefix(j.row.Message, scenario.BadStep) {
		j.row.Line = j.Steps[min(w.Passed, len(j.Steps)-1)].Line
	}
	j.row.Exchanges, j.row.Steps = w.Exchanges, make([]result.Step, 0, len(j.Steps))
	for i, step := range j.Steps {
		shown := result.Step{Keyword: step.Keyword, Text: w.Base.Secrets.Redact(step.Text), Outcome: result.Skipped}
		if step.DocString != nil {
			shown.DocString = w.Base.Secrets.RedactText(*step.DocString)
		}
		if i < w.Passed {
			shown.Outcome = result.Passed
		} else if i == w.Passed {
			shown.Outcome = j.row.Outcome
		}
		j.row.Steps = append(j.row.Steps, shown)
	}
}

// stopwatch times the requests of one scenario.
type stopwatch struct {
	Line
	mu    sync.Mutex
	times []time.Duration
	// held are the requests that a limit held back.
	held []*exchange.Exchange
}

func (s *stopwatch) Send(ctx context.Context, e *exchange.Exchange) {
	started := time.Now()
	s.Line.Send(ctx, e)
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.times = append(s.times, time.Since(started)); e.Limited() {
		s.held = append(s.held, e)
	}
}

func (s *stopwatch) summary(elapsed time.Duration) string {
	if len(s.times) == 0 {
		return ""
	}
	slices.Sort(s.times)
	round := func(d time.Duration) time.Duration { return d.Round(100 * time.Microsecond) }
	return fmt.Sprintf("%d requests at %.0f a second (Entra ID's gallery asks for 25); latency: median %s, slowest %s",
		len(s.times), float64(len(s.times))/elapsed.Seconds(), round(s.times[len(s.times)/2]), round(s.times[len(s.times)-1]))
}
