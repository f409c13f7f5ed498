package proofread

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/text/spelling"
)

// Options reads the fixtures, claims and settings of a live run.
func Options(c *config.Config, loaded *suite.Suite) (slips Slips) {
	for _, typeName := range slices.Sorted(maps.Keys(c.Fixtures)) {
		slips.checkFixture(c, typeName, loaded.Base())
	}
	for _, claim := range c.Claims {
		if err := subject.CheckClaims([]string{claim}); err != nil {
			slips.fatal(c.Place("claims", claim), "%v", err)
		}
		slips.checkClaim(c.Place("claims", claim), claim)
	}
	for section, given := range map[string]map[string]string{"settings": c.Settings, "token-files": c.TokenFiles} {
		for name := range given {
			if slices.Contains(settingsOf(loaded.Scenarios), name) {
				continue
			}
			// One file may serve runs of several profiles.
			if known := settingsOf(slices.Concat(loaded.Scenarios, builtIn())); !slices.Contains(known, name) {
				slips.notice(c.Place(section, name), "no scenario uses the setting %q, so it has no effect%s", name, spelling.Suggest(name, known))
			}
		}
	}
	slices.SortStableFunc(slips, func(a, b Slip) int { return strings.Compare(a.Place, b.Place) })
	return slips
}

var settingIn = regexp.MustCompile(`(?:\$\{setting\.|from the setting ")([\w.-]+)`)

func settingsOf(scenarios []*suite.Scenario) (settings []string) {
	for _, s := range scenarios {
		settings = append(settings, s.Settings...)
		for _, step := range s.Steps {
			for _, found := range settingIn.FindAllStringSubmatch(textOf(step), -1) {
				settings = append(settings, found[1])
			}
		}
	}
	slices.Sort(settings)
	return slices.Compact(settings)
}

// builtIn returns the scenarios of every profile. That takes a moment, so it is the last resort.
func builtIn() (all []*suite.Scenario) {
	profiles, _ := suite.Profiles() // they are embedded, and a test loads them
	for _, profile := range profiles {
		if loaded, err := suite.Load([]string{profile.Name}, suite.Custom{}); err == nil {
			all = append(all, loaded.Scenarios...)
		}
	}
	return all
}

// Selection finds the patterns and tags that match nothing.
func Selection(c *config.Config, scenarios []*suite.Scenario) (slips Slips) {
	selector, err := c.Selection.Compile()
	if err != nil {
		return nil // the runner refuses it
	}
	for _, pattern := range c.Selection.Only {
		if !c.Flagged("only") && c.Given("only") && !suite.Matches(pattern, scenarios) {
			slips.fatal(c.Place("only", pattern), "%s matches no scenario of the chosen profiles; did you mean %s?", pattern, suite.NearestID(pattern, scenarios))
		}
	}
	for _, pattern := range c.Selection.Skip {
		if !suite.Matches(pattern, scenarios) && (c.Flagged("skip") || !suite.Matches(pattern, builtIn())) {
			slips.notice(c.Place("skip", pattern), "%s matches no scenario of the chosen profiles, and leaves nothing out; did you mean %s?",
				pattern, suite.NearestID(pattern, scenarios))
		}
	}
	for _, tag := range selector.TagNames() {
		if tags := suite.TagsOf(scenarios); !slices.Contains(tags, tag) && (c.Flagged("tags") || !slices.Contains(suite.TagsOf(builtIn()), tag)) {
			nearest, _ := spelling.Nearest(tag, tags)
			slips.notice(c.Place("tags"), "no scenario of the chosen profiles has the tag %s; did you mean %s?", tag, nearest)
		}
	}
	return slips
}

// AfterRun finds what only the server's own types could tell: a pattern such as *.devcie.*
// that might have named a template's row, and did not.
func AfterRun(c *config.Config, scenarios []*suite.Scenario, run *result.Run) (slips Slips) {
	for _, pattern := range c.Selection.Skip {
		one, err := suite.Selection{Skip: []string{pattern}}.Compile()
		if err != nil || run.Quick || run.Problem != nil || !strings.HasPrefix(pattern, "*") || !suite.Matches(pattern, scenarios) {
			continue
		}
		if !slices.ContainsFunc(run.Results, func(row result.Row) bool { return one.Skips(row.ID) }) {
			slips.notice(c.Place("skip", pattern), "%s matched no row, and left nothing out", pattern)
		}
	}
	return slips
}
