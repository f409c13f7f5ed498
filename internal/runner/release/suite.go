package release

import (
	"maps"
	"regexp"
	"slices"

	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
)

// Suite is what one release had for the profiles of one recording.
type Suite struct {
	// Version is the release's, and empty for today's scenarios.
	Version string
	Digest  string
	// Titles and Claims map each profile to its title, and to what it claims of every server.
	Titles map[string]string
	Claims map[string][]string
	// Scenarios are sorted by id within each profile.
	Scenarios []*Scenario

	// position is the release's place in the history, which today's suite ends.
	position  int
	plain     map[string]*Scenario
	templates []*Scenario
}

// Scenario is what the history keeps of a scenario or a template.
type Scenario struct {
	ID, Profile string
	// Rule is set if the scenario's rows are about the traffic of the whole run.
	Rule bool

	digest, optIn string
	settings      []string
	// filled matches the ids of a template's rows, which depend on the server.
	filled *regexp.Regexp
}

func filledIDs(template string) *regexp.Regexp {
	return regexp.MustCompile("^" + regexp.MustCompile(`<\w+>`).ReplaceAllString(regexp.QuoteMeta(template), `[^.]*`) + "$")
}

// Enabled reports whether the options give the scenario its opt-in and its settings.
func (s *Scenario) Enabled(options subject.Options) bool {
	return (s.optIn == "" || slices.Contains(options.OptIns, s.optIn)) &&
		!slices.ContainsFunc(s.settings, func(setting string) bool { return !options.Configured(setting) })
}

// Today describes the scenarios that this build has.
func Today(loaded *suite.Suite) *Suite { return Describe("", loaded).suiteFor(loaded, Profile{}) }

// Find returns the suite with this digest: today's or a release's. loaded names the
// profiles, and holds the recording's own scenarios, which no release can know.
// It returns nil if there is no such suite.
func (h History) Find(digest string, loaded *suite.Suite) *Suite {
	today := Describe("", loaded)
	for position, release := range slices.Backward(append(slices.Clone(h), today)) {
		if found := release.suiteFor(loaded, today.Profiles[suite.CustomProfile]); found != nil && found.Digest == digest {
			found.position = position
			return found
		}
	}
	return nil
}

func (r Release) suiteFor(loaded *suite.Suite, custom Profile) *Suite {
	s := &Suite{Version: r.Version, Titles: map[string]string{}, Claims: map[string][]string{}, plain: map[string]*Scenario{}}
	digests := map[string]string{}
	for _, name := range loaded.Names() {
		profile, known := r.Profiles[name]
		if !known && name != suite.CustomProfile {
			return nil
		} else if !known {
			profile = custom
		}
		if base := r.Profiles[loaded.Base().Name]; profile.Basis == "" {
			profile.Basis, profile.Claims = base.Basis, base.Claims
		}
		s.Titles[name], s.Claims[name] = profile.Title, profile.Claims
		for _, id := range slices.Sorted(maps.Keys(profile.Scenarios)) {
			scenario := parseScenario(id, name, profile.Basis, profile.Scenarios[id])
			s.Scenarios, digests[id] = append(s.Scenarios, scenario), scenario.digest
			if scenario.filled != nil {
				s.templates = append(s.templates, scenario)
			} else {
				s.plain[id] = scenario
			}
		}
	}
	s.Digest = suite.DigestOf(digests)
	return s
}

// Sources returns the scenario with this id, or else the templates that can give it.
func (s *Suite) Sources(id string) []*Scenario {
	if scenario := s.plain[id]; scenario != nil {
		return []*Scenario{scenario}
	}
	return slices.DeleteFunc(slices.Clone(s.templates), func(template *Scenario) bool { return !template.filled.MatchString(id) })
}

// Shares reports whether both suites have the scenario with this id, unchanged.
func (s *Suite) Shares(other *Suite, id string) bool {
	sources := s.Sources(id)
	return len(sources) > 0 && slices.EqualFunc(sources, other.Sources(id), func(a, b *Scenario) bool { return a.digest == b.digest })
}

// Precedes reports whether, of two suites that Find returned, this is the earlier.
func (s *Suite) Precedes(other *Suite) bool { return s.position < other.position }

// Name says whose suite this is, in a sentence.
func (s *Suite) Name() string {
	if s.Version == "" {
		return "today's suite"
	}
	return "the suite of scimproof " + s.Version
}
