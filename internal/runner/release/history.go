// Package release knows which scenarios each release of scimproof had, so that a
// recording cannot shed a scenario by claiming to be older than it.
package release

import (
	"bytes"
	"fmt"
	"maps"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"github.com/scimproof/scimproof/features"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/text/files"
)

const (
	format   = 1
	fileName = "features/releases.yaml"
	heading  = `# The scenarios of each release, oldest first, as changes from the release before.
# Old recordings and certificates are checked against this file, so a released entry never changes.
# Written by: go test ./internal/runner/release -update
`
	removed = "removed"
)

// History lists the releases, oldest first.
type History []Release

// Release is the built-in scenarios from one version of scimproof on.
type Release struct {
	Version  string             `yaml:"version"`
	Profiles map[string]Profile `yaml:"profiles"`
}

// Profile is one profile of a release.
type Profile struct {
	Title string `yaml:"title"`
	// Basis and Claims are empty for a profile that takes them from the run's first profile.
	Basis string `yaml:"basis,omitempty"`
	// Claims hold for every server that is run under the profile.
	Claims []string `yaml:"claims,flow,omitempty"`
	// Scenarios maps each id to its own digest and the words that parseScenario reads.
	Scenarios map[string]string `yaml:"scenarios,omitempty"`
}

type historyFile struct {
	Format   int     `yaml:"format"`
	Releases History `yaml:"releases"`
}

// Load returns the history that is built in.
var Load = sync.OnceValues(func() (History, error) { return parse(features.Releases) })

func parse(text string) (History, error) {
	var file historyFile
	if err := files.DecodeYAML(fileName, text, &file); err != nil {
		return nil, err
	}
	if file.Format != format {
		return nil, fmt.Errorf("%s has format %d, and not %d", fileName, file.Format, format)
	}
	var history History
	whole := map[string]Profile{}
	for _, changes := range file.Releases {
		whole = maps.Clone(whole)
		for name, profile := range changes.Profiles {
			scenarios := map[string]string{}
			maps.Copy(scenarios, whole[name].Scenarios)
			maps.Copy(scenarios, profile.Scenarios)
			maps.DeleteFunc(scenarios, func(_, line string) bool { return line == removed })
			whole[name] = Profile{profile.Title, profile.Basis, profile.Claims, scenarios}
		}
		history = append(history, Release{changes.Version, whole})
	}
	return history, nil
}

// Encode returns the text of releases.yaml.
func (h History) Encode() ([]byte, error) {
	file, before := historyFile{Format: format}, Release{}
	for _, release := range h {
		file.Releases, before = append(file.Releases, release.since(before)), release
	}
	text := bytes.NewBufferString(heading)
	encoder := yaml.NewEncoder(text)
	encoder.SetIndent(2)
	err := encoder.Encode(file)
	return text.Bytes(), err
}

func (r Release) since(before Release) Release {
	changes := Release{r.Version, map[string]Profile{}}
	for name, profile := range r.Profiles {
		old, scenarios := before.Profiles[name], map[string]string{}
		for id := range old.Scenarios {
			scenarios[id] = removed
		}
		maps.Copy(scenarios, profile.Scenarios)
		maps.DeleteFunc(scenarios, func(id, line string) bool { return old.Scenarios[id] == line })
		if len(scenarios) > 0 || old.Title != profile.Title || old.Basis != profile.Basis {
			changes.Profiles[name] = Profile{profile.Title, profile.Basis, profile.Claims, scenarios}
		}
	}
	return changes
}

// Describe returns the release that has exactly these scenarios.
func Describe(version string, loaded *suite.Suite) Release {
	release := Release{version, map[string]Profile{}}
	base := loaded.Base()
	release.Profiles[base.Name] = Profile{Title: base.Title, Basis: base.Basis(), Claims: base.Claims}
	for _, profile := range loaded.Profiles {
		described := Profile{Title: profile.Title, Scenarios: map[string]string{}}
		if profile.Name != suite.CustomProfile && profile.Name != suite.OpenAPIProfile {
			described.Basis, described.Claims = profile.Basis(), profile.Claims
		}
		release.Profiles[profile.Name] = described
	}
	for _, s := range loaded.Scenarios {
		release.Profiles[s.Profile].Scenarios[s.ID] = describeScenario(s)
	}
	return release
}

func describeScenario(s *suite.Scenario) string {
	words := []string{s.OwnDigest()}
	if s.OptIn != "" {
		words = append(words, "opt-in:"+s.OptIn)
	}
	for _, setting := range s.Settings {
		words = append(words, "setting:"+setting)
	}
	if s.Each != "" {
		words = append(words, "template")
	}
	if s.Rule != "" {
		words = append(words, "rule")
	}
	return strings.Join(words, " ")
}

func parseScenario(id, profile, basis, line string) *Scenario {
	own, words, _ := strings.Cut(line, " ")
	s := &Scenario{ID: id, Profile: profile, digest: suite.JoinDigests(basis, own)}
	for word := range strings.FieldsSeq(words) {
		switch key, value, _ := strings.Cut(word, ":"); key {
		case "opt-in":
			s.optIn = value
		case "setting":
			s.settings = append(s.settings, value)
		case "template":
			s.filled = filledIDs(id)
		case "rule":
			s.Rule = true
		}
	}
	return s
}
