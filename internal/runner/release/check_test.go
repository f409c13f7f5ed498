package release_test

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/release"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

const ownFeature = `Feature: Own
@id:list
Scenario: Listing
  When I list users
  Then the request succeeds
@id:rare @opt-in:rare
Scenario: Rare
  When I list groups
  Then the request succeeds`

// An earlier release had other fixtures, so the digests of the profiles that take
// them over differ from today's too.
func TestAManifestIsHeldToItsRelease(t *testing.T) {
	loaded := must(suite.Load([]string{"rfc", "openapi"}, suite.Custom{Files: map[string]string{"own.feature": ownFeature}}))
	history := release.History{{Version: "0.0.1", Profiles: map[string]release.Profile{
		"openapi": {Scenarios: map[string]string{"openapi.route": "1 rule"}},
		"rfc": {Basis: "then", Scenarios: map[string]string{
			"rfc.plain": "2", "rfc.big": "3 opt-in:scale", "rfc.scope": "4 setting:read-token", "rfc.each.<type>": "5 template",
		}},
	}}}
	digests := map[string]string{}
	own := release.Describe("", loaded).Profiles["custom"]
	for _, profile := range []release.Profile{history[0].Profiles["rfc"], history[0].Profiles["openapi"], own} {
		for id, line := range profile.Scenarios {
			digests[id] = suite.JoinDigests("then", strings.Fields(line)[0])
		}
	}
	for name, test := range map[string]struct {
		without   string
		options   subject.Options
		selection suite.Selection
		want      string
	}{
		"whole":              {},
		"a scenario":         {without: "rfc.plain", want: "lacks rfc.plain"},
		"an own scenario":    {without: "custom.list", want: "lacks custom.list"},
		"an openapi rule":    {without: "openapi.route", want: "lacks openapi.route"},
		"a template":         {without: "rfc.each.user", want: "lacks rfc.each.<type>"},
		"an opt-in":          {options: subject.Options{OptIns: []string{"scale"}}, want: "lacks rfc.big"},
		"an own opt-in":      {options: subject.Options{OptIns: []string{"rare"}}, want: "lacks custom.rare"},
		"a token":            {options: subject.Options{Tokens: []string{"read-token"}}, want: "lacks rfc.scope"},
		"left out":           {without: "rfc.plain", selection: suite.Selection{Skip: []string{"rfc.p*"}}},
		"another left out":   {without: "rfc.plain", selection: suite.Selection{Skip: []string{"rfc.big"}}, want: "lacks rfc.plain"},
		"left out by a tag":  {without: "rfc.plain", selection: suite.Selection{Tags: "@should"}},
		"a template ignored": {without: "rfc.each.user", selection: suite.Selection{Only: []string{"rfc.plain"}}},
	} {
		manifest := recording.Manifest{Suite: suite.DigestOf(digests), Options: test.options, Selection: recording.Selection(test.selection), Scenarios: map[string]string{
			"discovery": "", "rfc.each.user": "6", "rfc.plain": digests["rfc.plain"], "openapi.route": digests["openapi.route"], "custom.list": digests["custom.list"],
		}}
		delete(manifest.Scenarios, test.without)
		run := &result.Run{}
		err := history.CheckReplay(manifest, loaded, loaded, run)
		if (err == nil) != (test.want == "") || (err != nil && !strings.Contains(err.Error(), test.want)) || len(run.Notes) > 0 {
			t.Errorf("%s: got %v and the notes %q, want %q", name, err, run.Notes, test.want)
		}
	}
}

func TestAReplayChecksARecordingThatLooksOld(t *testing.T) {
	dir, c := t.TempDir(), config.New()
	c.Demo, c.Profiles, c.Features, c.Record = true, []string{"custom"}, filepath.Join(dir, "own.feature"), filepath.Join(dir, "recording")
	if err := os.WriteFile(c.Features, []byte(ownFeature), 0o600); err != nil {
		t.Fatal(err)
	}
	must(runner.Run(t.Context(), c, runner.Hooks{}))
	opened := must(recording.Open(c.Record))
	earlier := release.Describe("0.0.1", must(runner.SuiteFor(opened)))
	earlier.Profiles["rfc"] = release.Profile{Basis: "then"}
	original := release.Load
	t.Cleanup(func() { release.Load = original })
	release.Load = func() (release.History, error) { return release.History{earlier}, nil }
	digests := map[string]string{}
	for id, line := range earlier.Profiles["custom"].Scenarios {
		digests[id] = suite.JoinDigests("then", strings.Fields(line)[0])
	}
	for name, test := range map[string]struct {
		suite     string
		scenarios map[string]string
		want      string
	}{
		"genuine": {suite.DigestOf(digests), map[string]string{"custom.list": digests["custom.list"]}, "and so skipped: 1. Record again to judge them.\"]"},
		"thinned": {suite.DigestOf(digests), nil, "the manifest lacks custom.list, which is in the suite of scimproof 0.0.1"},
		"unknown": {"sha256:0", nil, "that of no release"},
	} {
		opened.Manifest.Suite, opened.Manifest.Scenarios = test.suite, maps.Clone(test.scenarios)
		var got string
		if run, err := runner.Replay(t.Context(), opened, config.New(), runner.Hooks{}); err != nil {
			got = err.Error()
		} else {
			got = string(must(json.Marshal(run.Notes)))
		}
		if !strings.Contains(got, test.want) {
			t.Errorf("%s: got %s, want %s", name, got, test.want)
		}
	}
}
