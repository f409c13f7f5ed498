// Package inventory lists what scimproof knows, and how its parts refer to one
// another: which scenarios catch a fault, and which cover a requirement.
package inventory

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/features"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/catalogue"
	"github.com/scimproof/scimproof/internal/runner/proofread"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/rules"
	"github.com/scimproof/scimproof/internal/server/awkward"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/steps"
)

// Topics are the things that can be listed.
var Topics = []string{"scenarios", "steps", "profiles", "faults", "requirements", "rules", "awkward"}

// Scope narrows the scenarios that a listing draws on.
type Scope struct {
	Profiles  []string
	Selection suite.Selection
	Features  string
}

// Listing is one topic, as data and as a table.
type Listing struct {
	Items []any
	Rows  [][]string
	Total string
	// Notices are slips in the user's own features that a run would go on with.
	Notices []string
}

func (l *Listing) add(item any, row ...string) {
	l.Items, l.Rows = append(l.Items, item), append(l.Rows, row)
}

// List returns one of the Topics.
func List(topic string, scope Scope) (listing Listing, err error) {
	selector, err := scope.Selection.Compile()
	if err != nil {
		return listing, err
	}
	loaded, err := load(scope)
	if err != nil {
		return listing, err
	}
	slips := proofread.Features(loaded, nil)
	if err := cmp.Or(runner.ValidateCustom(loaded), slips.Err()); err != nil {
		return listing, err
	}
	choice := newChoice(selector, loaded.Scenarios)
	switch topic {
	case "steps":
		listing = stepsOf(choice)
	case "rules":
		listing = rulesOf(choice)
	case "awkward":
		for _, way := range awkward.All() {
			if choice.takes(way.Name, nil) {
				listing.add(way, way.Name, way.Description)
			}
		}
	case "faults":
		listing = faults(choice)
	case "requirements":
		listing, err = requirements(choice)
	case "profiles":
		listing, err = profiles(choice.selected)
	default:
		for _, s := range choice.selected {
			listing.add(s, s.ID, string(s.Level), s.Title)
		}
	}
	listing.Notices = slices.Concat(slips.Lines(), choice.idleSkips())
	return listing, cmp.Or(err, choice.check(topic, len(listing.Items)))
}

func stepsOf(choice *choice) (listing Listing) {
	usedBy := index(choice.selected, func(s *suite.Scenario) (phrases []string) {
		for i := 0; choice.narrows() && i < len(s.Steps); i++ {
			step, _ := steps.Find(s.Steps[i].Text, s.Steps[i].DocString != nil) // a test checks the built-in ones
			phrases = append(phrases, step.Phrase)
		}
		return phrases
	})
	for _, step := range steps.Vocabulary() {
		if !choice.narrows() || len(usedBy[step.Phrase]) > 0 {
			listing.Items = append(listing.Items, step)
			listing.Rows = append(listing.Rows, []string{step.Phrase}, []string{"    " + step.Meaning})
		}
	}
	return listing
}

func rulesOf(choice *choice) (listing Listing) {
	namedBy := index(choice.all, func(s *suite.Scenario) []string { return []string{s.Rule} })
	for _, rule := range rules.Rules() {
		if choice.takes(rule.Name, namedBy[rule.Name]) {
			listing.add(rule, rule.Name, rule.Description)
		}
	}
	return listing
}

// Scenarios returns those in scope. The zero Scope has every built-in one.
func Scenarios(scope Scope) ([]*suite.Scenario, error) {
	listing, err := List("scenarios", scope)
	scenarios := make([]*suite.Scenario, len(listing.Items))
	for i, item := range listing.Items {
		scenarios[i] = item.(*suite.Scenario)
	}
	return scenarios, err
}

func load(scope Scope) (*suite.Suite, error) {
	all, err := suite.Profiles()
	if err != nil {
		return nil, err
	}
	var custom suite.Custom
	if scope.Features != "" {
		if custom, err = suite.ReadCustom(scope.Features); err != nil {
			return nil, err
		}
	} else if len(scope.Profiles) == 0 {
		for _, profile := range all {
			if profile.Surface != "" {
				scope.Profiles = append(scope.Profiles, profile.Name)
			}
		}
	}
	return suite.Load(scope.Profiles, custom)
}

func profiles(scenarios []*suite.Scenario) (listing Listing, err error) {
	all, err := suite.Profiles()
	byProfile := index(scenarios, func(s *suite.Scenario) []string { return []string{s.Profile} })
	for _, profile := range all {
		if count := len(byProfile[profile.Name]); count > 0 {
			listing.add(struct {
				*suite.Profile
				Scenarios int `json:"scenarios"`
			}{profile, count}, profile.Name, strconv.Itoa(count)+" scenarios", profile.Title)
		}
	}
	return listing, err
}

func faults(choice *choice) (listing Listing) {
	caughtBy := index(choice.all, func(s *suite.Scenario) []string { return s.Faults })
	for _, fault := range builtin.Faults() {
		if !choice.takes(fault.Name, caughtBy[fault.Name]) {
			continue
		}
		listing.add(struct {
			Name        string   `json:"name"`
			Description string   `json:"description"`
			CaughtBy    []string `json:"caughtBy"`
		}{fault.Name, fault.Description, append([]string{}, caughtBy[fault.Name]...)}, fault.Name, fault.Description)
	}
	return listing
}

func requirements(choice *choice) (listing Listing, err error) {
	all, err := catalogue.Load(features.FS)
	coveredBy := index(choice.all, func(s *suite.Scenario) []string { return s.Covers })
	counts := map[string]int{}
	for _, requirement := range all {
		if !choice.takes(requirement.ID, coveredBy[requirement.ID]) {
			continue
		}
		ids, status := coveredBy[requirement.ID], string(requirement.Excluded)
		detail := requirement.Reason
		if len(ids) > 0 {
			status, detail = "covered", ids[0]
			if len(ids) > 1 {
				detail += fmt.Sprintf(" and %d more", len(ids)-1)
			}
		}
		status = cmp.Or(status, "uncovered")
		counts[status]++
		listing.add(struct {
			catalogue.Requirement
			Status    string   `json:"status"`
			Scenarios []string `json:"scenarios"`
		}{requirement, status, append([]string{}, ids...)}, requirement.ID, string(requirement.Level), status, strings.TrimSpace(detail))
	}
	listing.Total = fmt.Sprintf("%d requirements: %d covered, %d for clients, %d untestable, %d uncovered",
		len(listing.Items), counts["covered"], counts[string(catalogue.Client)], counts[string(catalogue.Untestable)], counts["uncovered"])
	return listing, err
}

// index maps each key to the ids of the scenarios that have it.
func index(scenarios []*suite.Scenario, keys func(*suite.Scenario) []string) map[string][]string {
	ids := map[string][]string{}
	for _, s := range scenarios {
		for _, key := range keys(s) {
			ids[key] = append(ids[key], s.ID)
		}
	}
	return ids
}
