package suite

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/text/placeholder"
)

// Scenario is one row of the results: a Gherkin scenario, or one example of an
// outline, under one profile. docs/features.md explains the tags behind the fields.
type Scenario struct {
	ID        string       `json:"id"`
	Profile   string       `json:"profile"`
	Level     result.Level `json:"level"`
	Source    string       `json:"source"`
	SourceURL string       `json:"sourceUrl,omitempty"`
	Title     string       `json:"title"`
	Harm      result.Harm  `json:"harm,omitempty"`
	Impact    string       `json:"impact,omitempty"`
	Feature   string       `json:"feature"`
	File      string       `json:"file"`
	Line      int          `json:"line"`
	Tags      []string     `json:"tags"`

	Needs    []string `json:"needs,omitempty"`
	Settings []string `json:"settings,omitempty"`
	OptIn    string   `json:"optIn,omitempty"`
	Dialect  string   `json:"dialect,omitempty"`
	BuildsOn []string `json:"buildsOn,omitempty"`
	Covers   []string `json:"covers,omitempty"`
	Faults   []string `json:"faults,omitempty"`
	Quiet    bool     `json:"-"`
	// Quick marks the few scenarios that a first, short run takes.
	Quick bool `json:"quick,omitempty"`
	// Exclusive keeps scenarios with the same key from overlapping.
	Exclusive string `json:"-"`
	// Each makes the scenario a template, filled in from the server's own schemas.
	Each string `json:"each,omitempty"`
	// Rule is the response rule that the scenario names, which the whole run must keep.
	Rule  string `json:"rule,omitempty"`
	Steps []Step `json:"-"`

	// Prose is the description of the scenario and of all that it stands in, where a mistyped step ends up.
	Prose []Prose `json:"-"`
	// Outline is set for a Scenario Outline, and Columns names those of its Examples.
	Outline bool     `json:"-"`
	Columns []string `json:"-"`
}

// Prose is one line of description.
type Prose struct {
	Text string
	Line int
}

// Phase is the Gherkin keyword that governs a step; And and But inherit it.
type Phase string

// The phases.
const (
	Given Phase = "Given"
	When  Phase = "When"
	Then  Phase = "Then"
)

// Step is one line of a scenario.
type Step struct {
	Phase     Phase
	Keyword   string
	Text      string
	DocString *string
	Line      int
	// DocLine is where the text of the doc string begins.
	DocLine int
}

// The opt-ins that have a flag of their own name.
const (
	// QuickOptIn marks the dense scenarios, which repeat what a full run tests one by one.
	QuickOptIn = "quick"
	// ScaleOptIn marks those that create many resources; their rows also report the speed that they saw.
	ScaleOptIn = "scale"
)

// OptInFlag is the flag that turns the scenario on.
func (s *Scenario) OptInFlag() string {
	if s.OptIn == ScaleOptIn || s.OptIn == QuickOptIn {
		return "--" + s.OptIn
	}
	return "--opt-in " + s.OptIn
}

// Cassette is the path, without its ending, of the cassette for the scenario's file.
func (s *Scenario) Cassette() string {
	name := strings.TrimSuffix(path.Base(s.File), ".feature")
	if s.Profile == CustomProfile {
		name = slug(name)
	}
	return s.Profile + "/" + name
}

// Gherkin writes the scenario as a feature of its own. godog is given one at a
// time, because its own selection silently drops or passes scenarios.
func (s *Scenario) Gherkin() []byte {
	text := make([]byte, 0, 1024)
	write := func(parts ...string) {
		for _, part := range parts {
			text = append(text, part...)
		}
	}
	write("Feature: ", s.Profile, "\nScenario: ", s.ID, "\n")
	for _, step := range s.Steps {
		write(string(step.Phase), " ", step.Text, "\n")
		if step.DocString != nil {
			write(`"""`, "\n", strings.ReplaceAll(*step.DocString, `"""`, `\"\"\"`), "\n", `"""`, "\n")
		}
	}
	return text
}

// Fill returns a template with each <name> replaced by its value.
func (s *Scenario) Fill(values map[string]string) *Scenario {
	style := placeholder.Style{Open: "<", Close: ">"}
	text := func(template string) string { return style.Fill(template, values, nil) }
	id := func(template string) string { return style.Fill(template, values, slug) }
	filled := *s
	filled.Each, filled.ID, filled.Title = "", id(s.ID), text(s.Title)
	filled.BuildsOn, filled.Steps = slices.Clone(s.BuildsOn), slices.Clone(s.Steps)
	for i, base := range filled.BuildsOn {
		filled.BuildsOn[i] = id(base)
	}
	for i := range filled.Steps {
		step := &filled.Steps[i]
		// A server's attribute name must not be able to start a line of Gherkin.
		step.Text = oneLine.Replace(text(step.Text))
		if step.DocString != nil {
			step.DocString = new(text(*step.DocString))
		}
	}
	return &filled
}

var oneLine = strings.NewReplacer("\n", " ", "\r", " ")

// Unfilled stands for a template that applies to nothing. It has no steps.
func (s *Scenario) Unfilled() *Scenario {
	name := regexp.MustCompile(`<(\w+)>`)
	unfilled := *s
	unfilled.Each, unfilled.Steps = "", nil
	unfilled.ID, unfilled.Title = name.ReplaceAllString(s.ID, "any"), name.ReplaceAllString(s.Title, "any $1")
	return &unfilled
}

// Row returns the scenario's row, still without an outcome.
func (s *Scenario) Row() result.Row {
	row := result.Row{
		ID: s.ID, Profile: s.Profile, Level: s.Level, Source: s.Source, SourceURL: s.SourceURL, Title: s.Title,
		Harm: s.Harm, Impact: s.Impact, Feature: s.Feature, File: s.File, Line: s.Line, Dialect: s.Dialect, Rule: s.Rule,
	}
	if s.Rule != "" {
		row.Family = s.ID
	}
	return row
}
