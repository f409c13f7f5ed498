// Package steps is the vocabulary in which scimproof's scenarios are written. A
// team can add it to its own godog suite; see [Connect].
package steps

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/cucumber/godog"
	messages "github.com/cucumber/messages/go/v34"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/text/spelling"
)

// Kind says what a step is for.
type Kind string

// The kinds of step.
const (
	// SetUp steps create what a scenario needs.
	SetUp Kind = "set-up"
	// Preparation steps change the next request, or keep a value.
	Preparation Kind = "preparation"
	// Action steps make the request under test. Under Given they must succeed.
	Action Kind = "action"
	// Condition steps decide whether the rest applies.
	Condition Kind = "condition"
	// Check steps can fail a scenario.
	Check Kind = "check"
)

// Step describes one phrase of the vocabulary.
type Step struct {
	// Phrase has {placeholders}, [optional words] and (this|that). A step whose
	// text ends in a colon takes a doc string.
	Phrase  string `json:"phrase"`
	Kind    Kind   `json:"kind"`
	Meaning string `json:"meaning"`

	run     func(*scenario.World, call) error
	pattern *regexp.Regexp
	// invalid marks a step that may follow a request which is wrong on purpose.
	invalid bool
}

// call is one use of a step: the text of each placeholder, and the doc string.
type call struct {
	text string
	args []string
	doc  string
}

// placeholders are matched in the order of their appearance in a phrase.
var placeholders = strings.NewReplacer(
	"{name}", `"([^"]+)"`,
	"{names}", `("[^"]+"(?:(?:, | and |, and | or )"[^"]+")*)`,
	"{text}", `"(.*)"`,
	"{type}", `(user|group|\S+ resource)`,
	"{types}", `(users|groups|\S+ resources)`,
	"{number}", `(\d{1,6}|\$\{setting\.[\w-]+\})`,
	"{statuses}", `(\d{3}(?:(?:, | or )\d{3})*)`,
	"{method}", `([A-Z]+)`,
	"{path}", `([/$h].*?)`,
	"{filter}", `(.+)`,
	"{pattern}", `(.+)`,
	"{step}", `(.+)`,
	"[", `(?:`, "]", `)?`, "(", `(?:`,
)

var (
	vocabularyOnce sync.Once
	compiled       []Step
)

// vocabulary is compiled once, since godog has its steps registered anew for each scenario.
func vocabulary() []Step {
	vocabularyOnce.Do(func() {
		compiled = slices.Concat(
			creationSteps(), preparationSteps(), requestSteps(), querySteps(),
			raceSteps(), conditionSteps(), premiseSteps(), declarationSteps(), responseSteps(), readBackSteps(), memberSteps(), resultSteps(), auditLogSteps(),
		)
		for i := range compiled {
			compiled[i].pattern = regexp.MustCompile("^" + placeholders.Replace(compiled[i].Phrase) + "$")
		}
	})
	return compiled
}

// Vocabulary lists every step.
func Vocabulary() []Step { return slices.Clone(vocabulary()) }

// matched caches which step each text is, for the many scenarios that repeat one.
var matched sync.Map

type matchedStep struct {
	step *Step
	args []string
}

func find(text string) (*Step, []string) {
	if known, ok := matched.Load(text); ok {
		return known.(matchedStep).step, known.(matchedStep).args
	}
	all := vocabulary()
	for i := range all {
		if match := all[i].pattern.FindStringSubmatch(text); match != nil {
			matched.Store(text, matchedStep{&all[i], match[1:]})
			return &all[i], match[1:]
		}
	}
	return nil, nil
}

// Find returns the step that a line of a scenario means; for a line that starts
// with "if", the step that it guards. The error suggests the nearest phrase.
func Find(text string, hasDocString bool) (Step, error) {
	step, args := find(text)
	switch {
	case step == nil:
		return Step{}, fmt.Errorf("there is no step %q; the nearest is: %s", text, nearest(text))
	case strings.HasSuffix(step.Phrase, "{step}"):
		return Find(args[len(args)-1], hasDocString)
	case strings.HasSuffix(text, ":") && !hasDocString:
		return Step{}, fmt.Errorf(`%q must be followed by JSON between lines of """`, text)
	case !strings.HasSuffix(text, ":") && hasDocString:
		return Step{}, fmt.Errorf("%q takes no doc string; the steps that do end in a colon", text)
	}
	return *step, nil
}

var (
	quoted      = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`"[^"]*"`) })
	placeholder = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\{\w+\}`) })
	bracketed   = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\[[^]]*\]|\|[^)]*`) })
)

// nearest compares outlines, so that the user's own names do not count as differences.
func nearest(text string) string {
	examples := strings.NewReplacer("{name}", `""`, "{names}", `""`, "{text}", `""`, "{type}", "user", "{types}", "users",
		"{statuses}", "200", "{method}", "GET", "[", "", "]", "", "(", "", ")", "")
	var outlines, phrases []string
	for _, step := range vocabulary() {
		for _, form := range []string{step.Phrase, bracketed().ReplaceAllString(step.Phrase, "")} {
			outlines, phrases = append(outlines, placeholder().ReplaceAllString(examples.Replace(form), "x")), append(phrases, step.Phrase)
		}
	}
	outline, _ := spelling.Nearest(quoted().ReplaceAllString(text, `""`), outlines)
	return phrases[slices.Index(outlines, outline)]
}

type stepKey struct{}

// Define registers the vocabulary with godog, or only the steps that the given
// lines use. It is for scimproof's runner, which supplies each scenario's state;
// in a suite of your own, use [Server.Register].
func Define(sc *godog.ScenarioContext, lines ...string) {
	sc.StepContext().Before(func(ctx context.Context, step *godog.Step) (context.Context, error) {
		return context.WithValue(ctx, stepKey{}, step), nil
	})
	used := make([]*Step, len(lines))
	for i, line := range lines {
		used[i], _ = find(line)
	}
	all := vocabulary()
	for i := range all {
		if len(lines) == 0 || slices.Contains(used, &all[i]) {
			sc.Step(all[i].pattern, runStep)
		}
	}
}

func runStep(ctx context.Context) error {
	w := scenario.From(ctx)
	line, _ := ctx.Value(stepKey{}).(*godog.Step)
	if w == nil || line == nil {
		return errNotConnected
	}
	doc := ""
	if line.Argument != nil && line.Argument.DocString != nil {
		doc = line.Argument.DocString.Content
	}
	w.Begin(line.Type == messages.PickleStepType_CONTEXT)
	switch stop := w.End(dispatch(w, line.Text, doc)); {
	case stop == nil:
		return nil
	case stop.Outcome == result.Unsupported, stop.Outcome == result.Skipped:
		return fmt.Errorf("%w: %s", godog.ErrSkip, stop.Message)
	default:
		return stop
	}
}

func dispatch(w *scenario.World, text, doc string) error {
	step, args := find(text)
	if step == nil {
		_, err := Find(text, false)
		return err
	}
	if step.Kind != Check {
		return step.run(w, call{text, args, doc})
	}
	return w.Eventually(w.Settle, func(again bool) error {
		if again && w.Repeat != nil {
			if err := w.Repeat(); err != nil {
				return err
			}
		}
		return step.run(w, call{text, args, doc})
	})
}

// names reads the argument "ada", "ben" and "cy".
func (c call) names(i int) []string {
	var list []string
	for _, name := range quoted().FindAllString(c.args[i], -1) {
		list = append(list, strings.Trim(name, `"`))
	}
	return list
}

// expandedNames is names for attributes, which may be variables.
func (c call) expandedNames(w *scenario.World, i int) ([]string, error) {
	names := c.names(i)
	for n, name := range names {
		var err error
		if names[n], err = w.Expand(name, scenario.AsText); err != nil {
			return nil, err
		}
	}
	return names, nil
}

// number reads a few digits, or a setting that holds them.
func (c call) number(w *scenario.World, i int) (int, error) {
	text, err := w.Expand(c.args[i], scenario.AsText)
	if err != nil {
		return 0, err
	}
	number, err := strconv.Atoi(text)
	if err != nil || number < 0 || number > 999_999 {
		return 0, fmt.Errorf("%s must be a number of up to six digits, and is %q", c.args[i], text)
	}
	return number, nil
}

// hasStatus reads the first argument, 200, 201 or 204.
func (c call) hasStatus(status int) bool {
	return status >= 100 && strings.Contains(c.args[0], strconv.Itoa(status))
}
