package inventory

import (
	"fmt"
	"slices"

	"github.com/scimproof/scimproof/internal/runner/suite"
)

// choice applies --only, --skip and --tags to things other than scenarios. A pattern takes
// such a thing by its own name, or by a scenario that it belongs to.
type choice struct {
	selector      *suite.Selector
	all, selected []*suite.Scenario
	selectedIDs   map[string]bool
	// named holds what takes was asked about, each in the shape of a scenario with its name for an id.
	named []*suite.Scenario
}

func newChoice(selector *suite.Selector, all []*suite.Scenario) *choice {
	c := &choice{selector: selector, all: all, selectedIDs: map[string]bool{}}
	for _, s := range all {
		if selector.Selects(s) {
			c.selected, c.selectedIDs[s.ID] = append(c.selected, s), true
		}
	}
	return c
}

func (c *choice) narrows() bool { return len(c.selected) < len(c.all) }

func (c *choice) takes(name string, scenarios []string) bool {
	thing := &suite.Scenario{ID: name}
	c.named = append(c.named, thing)
	if c.selector.Skips(name) {
		return false
	} else if slices.ContainsFunc(scenarios, func(id string) bool { return c.selectedIDs[id] && c.namesForCertain(id) }) {
		return true
	}
	// Its own name counts, unless --skip or --tags have ruled out all of its scenarios.
	remains := len(scenarios) == 0 && c.selector.Tags == ""
	if !remains {
		others, _ := suite.Selection{Skip: c.selector.Skip, Tags: c.selector.Tags}.Compile() // a part of what has compiled
		remains = slices.ContainsFunc(c.all, func(s *suite.Scenario) bool { return slices.Contains(scenarios, s.ID) && others.Selects(s) })
	}
	return remains && c.namesForCertain(name)
}

// namesForCertain is --only without its allowance for the ids that a template may get.
func (c *choice) namesForCertain(id string) bool {
	return len(c.selector.Only) == 0 || slices.ContainsFunc(c.selector.Only, func(pattern string) bool {
		return suite.Matches(pattern, []*suite.Scenario{{ID: id}})
	})
}

// check refuses a selection with a slip in it, or one that leaves the list empty.
func (c *choice) check(topic string, listed int) error {
	if len(c.named) == 0 {
		return c.selector.Check(c.all)
	}
	known := slices.Concat(c.named, c.all)
	for _, pattern := range c.selector.Only {
		if !suite.Matches(pattern, known) {
			return fmt.Errorf("--only %s matches none of the %s, and no scenario; did you mean %s?", pattern, topic, suite.NearestID(pattern, known))
		}
	}
	if listed == 0 {
		return fmt.Errorf("the selection leaves no %s to list; loosen --only, --skip or --tags", topic)
	}
	return nil
}

func (c *choice) idleSkips() (notices []string) {
	known := slices.Concat(c.named, c.all)
	for _, pattern := range c.selector.Skip {
		if !suite.Matches(pattern, known) {
			notices = append(notices, fmt.Sprintf("--skip: %s matches nothing; did you mean %s?", pattern, suite.NearestID(pattern, known)))
		}
	}
	return notices
}
