package runner

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/rules"
	"github.com/scimproof/scimproof/steps"
)

// check finds what is wrong with the plan before any request is sent.
func (r *run) check() error {
	base := r.Suite.Base()
	for _, profile := range r.Suite.Profiles {
		if profile.Surface != base.Surface {
			return fmt.Errorf("the profiles %s and %s describe different APIs; run them one at a time", base.Name, profile.Name)
		}
	}
	for _, selection := range r.Selections {
		selector, err := selection.Compile()
		if err != nil {
			return err
		}
		r.selectors = append(r.selectors, selector)
	}
	if r.Generate != nil {
		return subject.CheckClaims(r.Options.Claims) // the ids to select from are yet to be found
	}
	return cmp.Or(subject.CheckClaims(r.Options.Claims), ValidateCustom(r.Suite), r.checkSelection(r.Suite.Scenarios))
}

// ValidateCustom checks a team's own scenarios; the built-in ones are checked by a test.
func ValidateCustom(loaded *suite.Suite) error {
	var problems []error
	for _, s := range loaded.Scenarios {
		if s.Profile == suite.CustomProfile {
			problems = append(problems, Validate(s))
		}
	}
	// Every example of an outline would repeat the same fault.
	problems = slices.DeleteFunc(problems, func(err error) bool { return err == nil })
	return errors.Join(slices.CompactFunc(problems, func(a, b error) bool { return a.Error() == b.Error() })...)
}

// checkSelection holds the user's latest selection, the last, to account.
func (r *run) checkSelection(scenarios []*suite.Scenario) error {
	if len(r.selectors) > 0 {
		if err := r.selectors[len(r.selectors)-1].Check(scenarios); err != nil {
			return err
		}
	}
	reason := "none of them is in the recording"
	for _, s := range scenarios {
		if r.selects(s) {
			stop := r.disabled(s)
			if stop == nil {
				return nil
			}
			reason = s.ID + " " + stop.Message
		}
	}
	return fmt.Errorf("the selection leaves no scenario to run: %s", reason)
}

// Validate checks a scenario's steps and tags, and names the file and line of a fault.
func Validate(s *suite.Scenario) error {
	checks := false
	for _, line := range s.Steps {
		step, err := steps.Find(line.Text, line.DocString != nil)
		if err != nil {
			return fmt.Errorf("%s:%d: %w", s.File, line.Line, err)
		}
		checks = checks || (step.Kind == steps.Check && line.Phase != suite.Given)
	}
	err := subject.CheckClaims(s.Needs)
	if s.Rule != "" {
		err = cmp.Or(err, rules.CheckRule(s.Rule))
	}
	if !checks {
		err = errors.New("no step checks anything, so the scenario could never fail")
	}
	if err != nil {
		return fmt.Errorf("%s:%d: %w", s.File, s.Line, err)
	}
	return nil
}
