package suite

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/text/spelling"
)

// Selection is the user's choice among scenarios. Patterns are globs over ids.
type Selection struct {
	Only []string `json:"only,omitempty"`
	Skip []string `json:"skip,omitempty"`
	Tags string   `json:"tags,omitempty"`
}

// Selector is a Selection whose syntax was checked.
type Selector struct {
	Selection
	tags tagExpression
}

// Compile checks the patterns and the tag expression.
func (s Selection) Compile() (*Selector, error) {
	for _, pattern := range slices.Concat(s.Only, s.Skip) {
		if _, err := path.Match(pattern, ""); err != nil || pattern == "" {
			return nil, fmt.Errorf("%q is not a valid pattern; write an id, with * for any text", pattern)
		}
	}
	tags, err := parseTagExpression(s.Tags)
	if err != nil {
		return nil, fmt.Errorf("--tags %q: %w", s.Tags, err)
	}
	return &Selector{s, tags}, nil
}

// Selects reports whether the scenario is to run.
func (s *Selector) Selects(scenario *Scenario) bool {
	wanted := len(s.Only) == 0 || slices.ContainsFunc(s.Only, scenario.matches)
	return wanted && !s.Skips(scenario.ID) && s.tags.holds(scenario.Tags)
}

// Skips reports whether --skip names this id.
func (s *Selector) Skips(id string) bool {
	return slices.ContainsFunc(s.Skip, func(pattern string) bool { return glob(pattern, id) })
}

func glob(pattern, id string) bool {
	if !strings.ContainsAny(pattern, `*?[\`) {
		return pattern == id
	}
	matched, _ := path.Match(pattern, id) // Compile has checked the pattern
	return matched
}

// matches also accepts the ids that a rule's findings or a template's rows will have.
func (s *Scenario) matches(pattern string) bool {
	if s.Each != "" {
		fixed, _, _ := strings.Cut(s.ID, "<")
		literal := pattern[:strings.IndexAny(pattern+"*", `*?[\`)]
		return strings.HasPrefix(literal, fixed) || (literal != pattern && strings.HasPrefix(fixed, literal))
	}
	return glob(pattern, s.ID) || (s.Rule != "" && strings.HasPrefix(pattern, s.ID+"."))
}

// Matches reports whether a pattern names any of the scenarios.
func Matches(pattern string, scenarios []*Scenario) bool {
	return slices.ContainsFunc(scenarios, func(scenario *Scenario) bool { return scenario.matches(pattern) })
}

// NearestID returns the id, or the pattern, that one which matches nothing was probably meant to be.
func NearestID(pattern string, scenarios []*Scenario) string {
	stem, starred := strings.CutSuffix(pattern, ".*")
	var candidates []string
	for _, scenario := range scenarios {
		if strings.HasPrefix(scenario.ID, pattern) {
			return pattern + "*"
		}
		parts := strings.SplitAfter(scenario.ID, ".")
		if depth := strings.Count(stem, ".") + 1; starred && depth < len(parts) {
			candidates = append(candidates, strings.Join(parts[:depth], "")+"*")
		} else {
			candidates = append(candidates, scenario.ID)
		}
	}
	nearest, _ := spelling.Nearest(pattern, candidates)
	return nearest
}

// TagsOf lists the tags of the scenarios.
func TagsOf(scenarios []*Scenario) (tags []string) {
	for _, scenario := range scenarios {
		tags = append(tags, scenario.Tags...)
	}
	return tags
}

// TagNames lists the tags that the expression mentions.
func (s *Selector) TagNames() []string { return s.tags.names }

// Check refuses a selection that has a typing error or leaves nothing to run.
func (s *Selector) Check(scenarios []*Scenario) error {
	for _, pattern := range s.Only {
		if !Matches(pattern, scenarios) {
			return fmt.Errorf("--only %s matches no scenario of the chosen profiles; did you mean %s? `scimproof list scenarios` shows every id",
				pattern, NearestID(pattern, scenarios))
		}
	}
	if slices.ContainsFunc(scenarios, s.Selects) {
		return nil
	}
	tags := TagsOf(scenarios)
	for _, name := range s.tags.names {
		if !slices.Contains(tags, name) {
			nearest, _ := spelling.Nearest(name, tags)
			return fmt.Errorf("--tags matches no scenario: none has the tag %s; did you mean %s?", name, nearest)
		}
	}
	return errors.New("the selection matches no scenario; loosen --only, --skip or --tags. `scimproof list scenarios` shows every id")
}
