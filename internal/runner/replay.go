package runner

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/release"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// Replay judges a recording. It runs with the options that were recorded; c can
// only narrow it. config.New() replays all of it.
func Replay(ctx context.Context, opened *recording.Recording, c *config.Config, hooks Hooks) (*result.Run, error) {
	manifest := opened.Manifest
	if c.Flagged("seed") && c.Seed != manifest.Seed {
		return nil, fmt.Errorf("the recording was made with seed %d and replays with no other; leave out --seed", manifest.Seed)
	}
	var recorded inputs
	recorded.restore(c.Replay, opened.Inputs)
	whole, err := recorded.plan(manifest.Profiles)
	if err != nil {
		return nil, err
	}
	plan, err := narrowed(whole, opened, c)
	if err != nil {
		return nil, err
	}
	if plan.Base, err = client.ParseBase(manifest.Target); err != nil {
		return nil, fmt.Errorf("the recording's target: %w", err)
	}
	plan.Source = replaySource{Recording: opened, SameSuite: whole.Suite.Digest() == manifest.Suite, OwnFeaturesGiven: c.Features != ""}
	plan.Options, plan.Selections = manifest.Options, []suite.Selection{suite.Selection(manifest.Selection), c.Selection}
	plan.Parallel, plan.Strict, plan.Progress = c.Parallel, c.Strict, hooks.Progress
	run, err := execute(ctx, plan)
	if err != nil {
		return nil, err
	}
	if whole.Suite.Digest() != manifest.Suite {
		history, err := release.Load()
		if err != nil {
			return nil, err
		}
		if err := history.CheckReplay(manifest, whole.Suite, plan.Suite, run); err != nil {
			return nil, err
		}
	}
	run.Tool = Version()
	if c.Replay != "" {
		run.Rerun = c.Rerun("")
	}
	return run, nil
}

// SuiteFor returns today's scenarios for a recording's profiles and its own feature files.
func SuiteFor(opened *recording.Recording) (*suite.Suite, error) {
	var recorded inputs
	recorded.restore("", opened.Inputs)
	plan, err := recorded.plan(opened.Manifest.Profiles)
	return plan.Suite, err
}

// narrowed applies --profile, and prefers the user's own files to the recording's copies.
func narrowed(whole Plan, opened *recording.Recording, c *config.Config) (Plan, error) {
	profiles := opened.Manifest.Profiles
	if !c.Flagged("profile") && c.Features == "" && c.OpenAPI == "" {
		return whole, nil
	}
	given, err := readInputs(c)
	if err != nil {
		return whole, err
	}
	if c.Flagged("profile") {
		for _, name := range c.Profiles {
			if !slices.Contains(profiles, name) {
				return whole, fmt.Errorf("the recording holds the profiles %s, and not %s", strings.Join(profiles, ", "), name)
			}
		}
		profiles = c.Profiles
	}
	chosen := given
	chosen.restore(c.Replay, opened.Inputs)
	if !slices.Contains(profiles, suite.CustomProfile) {
		chosen.custom = given.custom
	}
	if !slices.Contains(profiles, suite.OpenAPIProfile) {
		chosen.apiName = given.apiName
	}
	return chosen.plan(profiles)
}
