package release_test

import (
	"flag"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/release"
	"github.com/scimproof/scimproof/internal/runner/suite"
)

var unreleased = flag.Bool("unreleased", false, "with -update: replace the last entry, which has not been merged")

var update = flag.Bool("update", false, "enter today's scenarios in features/releases.yaml")

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestTodaysScenariosAreTheLastRelease(t *testing.T) {
	today := release.Release{Version: runner.Version(), Profiles: map[string]release.Profile{}}
	for _, profile := range must(suite.Profiles()) {
		if profile.Name != suite.CustomProfile {
			today.Profiles[profile.Name] = release.Describe("", must(suite.Load([]string{profile.Name}, suite.Custom{}))).Profiles[profile.Name]
		}
	}
	history, last := must(release.Load()), release.Release{}
	if len(history) > 0 {
		last = history[len(history)-1]
	}
	diff := cmp.Diff(last.Profiles, today.Profiles, cmpopts.EquateEmpty())
	if diff == "" {
		return
	} else if !*update {
		t.Fatalf("features/releases.yaml does not end with today's scenarios; run go test ./internal/runner/release -update\n%.2000s", diff)
	}
	if last.Version == today.Version {
		if !*unreleased {
			t.Fatalf("%s is released, so its entry stays; raise the version in internal/runner/version.go first, or add -unreleased if that entry is your own and has not been merged", last.Version)
		}
		history = history[:len(history)-1]
	}
	if err := os.WriteFile("../../../features/releases.yaml", must(append(slices.Clone(history), today).Encode()), 0o644); err != nil {
		t.Fatal(err)
	}
}

func TestAReleaseIsStoredAsItsChanges(t *testing.T) {
	profiles := func(basis string, scenarios map[string]string) map[string]release.Profile {
		return map[string]release.Profile{
			"rfc":  {Title: "RFC", Basis: basis, Scenarios: scenarios},
			"okta": {Title: "Okta", Basis: "b", Claims: []string{"patch"}, Scenarios: map[string]string{"okta.a": "1"}},
		}
	}
	history := release.History{
		{Version: "1.0", Profiles: profiles("a", map[string]string{"rfc.kept": "0012", "rfc.changed": "1e5", "rfc.gone": "3 rule"})},
		{Version: "1.1", Profiles: profiles("a", map[string]string{"rfc.kept": "0012", "rfc.changed": "4", "rfc.new.<type>": "5 template"})},
		{Version: "1.2", Profiles: profiles("z", map[string]string{"rfc.kept": "0012", "rfc.changed": "4", "rfc.new.<type>": "5 template"})},
	}
	text := string(must(history.Encode()))
	if diff := cmp.Diff(history, must(release.Parse(text))); diff != "" {
		t.Error(diff)
	}
	if strings.Count(text, "rfc.kept") != 1 || strings.Count(text, "okta.a") != 1 {
		t.Errorf("what did not change is repeated:\n%s", text)
	}
	if first := string(must(history[:1].Encode())); !strings.HasPrefix(text, first) {
		t.Errorf("a later release rewrote the first:\n%s", text)
	}
}
