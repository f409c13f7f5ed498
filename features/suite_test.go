package features_test

import (
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/features"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/catalogue"
	"github.com/scimproof/scimproof/internal/runner/inventory"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/wire/naming"
	"github.com/scimproof/scimproof/steps"
)

// allScenarios fails for a scenario without an id, a level or a source.
func allScenarios(t testing.TB) []*suite.Scenario {
	t.Helper()
	scenarios, err := inventory.Scenarios(inventory.Scope{})
	if err != nil {
		t.Fatal(err)
	}
	return scenarios
}

var knownTags = []string{
	"id", "must", "should", "source", "rfc7643", "rfc7644", "rfc9865", "profile", "needs", "setting",
	"opt-in", "dialect", "builds-on", "covers", "fault", "quiet", "each", "behaviour", "exclusive", "harm", "quick", "requests",
}

func TestScenariosAreWellFormed(t *testing.T) {
	scenarios := allScenarios(t)
	byID, tags, titles := map[string]*suite.Scenario{}, map[string]string{}, map[string]string{}
	for _, s := range scenarios {
		byID[s.ID] = s
	}
	for _, s := range scenarios {
		if err := runner.Validate(s); err != nil {
			t.Error(err)
		}
		for _, tag := range s.Tags {
			if key, _, _ := strings.Cut(tag[1:], ":"); !slices.Contains(knownTags, key) {
				t.Errorf("%s: unknown tag %s", s.ID, tag)
			}
		}
		for _, base := range s.BuildsOn {
			ofRule := slices.ContainsFunc(scenarios, func(rule *suite.Scenario) bool { return rule.Rule != "" && strings.HasPrefix(base, rule.ID+".") })
			if byID[base] == nil && !ofRule && !strings.Contains(base, "<") {
				t.Errorf("%s builds on %s, which does not exist", s.ID, base)
			}
		}
		if s.Profile == "rfc" && strings.Contains(string(s.Gherkin()), " I patch ") && !slices.Contains(s.Needs, "patch") {
			t.Errorf("%s sends a PATCH without @needs:patch", s.ID)
		}
		for seen, key := range map[*map[string]string]string{&tags: naming.Tag("", s.ID), &titles: s.Profile + s.Dialect + s.Feature + s.Title} {
			if other := (*seen)[key]; other != "" {
				t.Errorf("%s and %s have the same title, or their ids give the same names", s.ID, other)
			}
			(*seen)[key] = s.ID
		}
	}
}

func TestTheDataBesideTheFeaturesNamesOnlyScenariosThatExist(t *testing.T) {
	scenarios := allScenarios(t)
	links, err := suite.Links()
	if err != nil {
		t.Fatal(err)
	}
	for _, link := range links {
		if !slices.ContainsFunc(scenarios, link.AppliesTo) {
			t.Errorf("%s names %s, which is no scenario of its folder", link.Origin, link.Scenarios)
		}
	}
}

func TestEveryScenarioSaysWhoIsHurt(t *testing.T) {
	for _, s := range allScenarios(t) {
		if s.Harm == "" {
			t.Errorf("%s has no @harm", s.ID)
		}
		if !strings.HasSuffix(s.Impact, ".") || strings.Contains(s.Impact, "<") {
			t.Errorf("%s needs a whole sentence of impact under its title, and has %q", s.ID, s.Impact)
		}
	}
}

func TestTagsLeaveTheFeaturesReadable(t *testing.T) {
	names, err := fs.Glob(features.FS, "*/*.feature")
	if err != nil {
		t.Fatal(err)
	}
	tags, all := 0, 0
	for _, name := range names {
		text, err := fs.ReadFile(features.FS, name)
		if err != nil {
			t.Fatal(err)
		}
		all += len(text)
		previous := ""
		for i, line := range strings.Split(string(text), "\n") {
			if strings.HasPrefix(strings.TrimSpace(line), "@") {
				tags += len(line) + 1
				if strings.HasPrefix(previous, "@") {
					t.Errorf("%s:%d: a second line of tags", name, i+1)
				}
				if tag := linkTag.FindString(line); tag != "" {
					t.Errorf("%s:%d: %s belongs in the data beside the features", name, i+1, tag)
				}
			}
			previous = strings.TrimSpace(line)
		}
	}
	if share := 100 * float64(tags) / float64(all); share >= 15 {
		t.Errorf("tags are %.1f%% of the text; they must stay under 15%%", share)
	} else {
		t.Logf("tags are %.1f%% of the text", share)
	}
}

var linkTag = regexp.MustCompile(`@(fault|covers|builds-on):\S*`)

// A step that serves one scenario hides that test in Go.
func TestEveryStepServesSeveralScenarios(t *testing.T) {
	places := map[string]map[string]bool{}
	for _, s := range allScenarios(t) {
		for _, line := range s.Steps {
			step, _ := steps.Find(line.Text, line.DocString != nil) // TestScenariosAreWellFormed reports the error
			for _, phrase := range append(conditionsOf(line.Text), step.Phrase) {
				if places[phrase] == nil {
					places[phrase] = map[string]bool{}
				}
				places[phrase][fmt.Sprint(s.File, ":", s.Line)] = true
			}
		}
	}
	places["I replace {name} with exactly:"]["the features that audit writes from traffic"] = true
	for _, step := range steps.Vocabulary() {
		if len(places[step.Phrase]) < 2 {
			t.Errorf("%q is used only at %v", step.Phrase, places[step.Phrase])
		}
	}
}

// conditionsOf returns the phrases of the "if" steps that a line starts with, which steps.Find looks through.
func conditionsOf(text string) (phrases []string) {
	for _, step := range steps.Vocabulary() {
		if start := step.Phrase[:max(strings.IndexAny(step.Phrase, "{("), 0)]; strings.HasSuffix(step.Phrase, "{step}") && strings.HasPrefix(text, start) {
			phrases = append(phrases, step.Phrase)
		}
	}
	return phrases
}

func TestEveryFaultAndScenarioHaveEachOther(t *testing.T) {
	named := map[string]bool{}
	for _, fault := range builtin.Faults() {
		named[fault.Name] = false
	}
	for _, s := range allScenarios(t) {
		if len(s.Faults) == 0 {
			t.Errorf("%s is named by no fault in its folder's faults*.yaml", s.ID)
		}
		for _, fault := range s.Faults {
			if _, exists := named[fault]; !exists {
				t.Errorf("%s names the fault %s, which does not exist", s.ID, fault)
			}
			named[fault] = true
		}
	}
	for fault, caught := range named {
		if !caught {
			t.Errorf("no scenario catches the fault %s", fault)
		}
	}
}

func TestEveryRequirementIsCoveredOrExcluded(t *testing.T) {
	requirements, err := catalogue.Load(features.FS)
	if err != nil {
		t.Fatal(err)
	}
	levels, covered := map[string]result.Level{}, map[string]bool{}
	for _, requirement := range requirements {
		levels[requirement.ID] = requirement.Level
	}
	for _, s := range allScenarios(t) {
		mandatory := false
		for _, id := range s.Covers {
			if levels[id] == "" {
				t.Errorf("%s covers %s, which is not in the catalogue", s.ID, id)
			}
			covered[id], mandatory = true, mandatory || levels[id] == result.Must
		}
		if s.OptIn == "quick" {
			continue // it stands for others
		}
		if s.Profile == "rfc" && len(s.Covers) == 0 {
			t.Errorf("%s covers no requirement", s.ID)
		} else if s.Profile == "rfc" && s.Level == result.Must && !mandatory {
			t.Errorf("%s is a must, and none of its requirements is", s.ID)
		}
	}
	for _, requirement := range requirements {
		if excluded := requirement.Excluded != ""; excluded == covered[requirement.ID] {
			t.Errorf("%s: covered is %t, and so is excluded", requirement.ID, excluded)
		}
	}
}
