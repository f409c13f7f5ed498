package runner

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/config"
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
	whole, err := recordedPlan(opened, c.Replay)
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
	notes, err := announce(slipsOfReplay(c, plan.Suite, manifest.Fixtures), hooks)
	if err != nil {
		return nil, err
	}
	run, err := execute(ctx, plan)
	if err != nil {
		return nil, err
	}
	run.Notes = append(notes, run.Notes...)
	if whole.Suite.Digest() != manifest.Suite {
		run.Notes = append(run.Notes, "The recording's suite is that of no release known to this scimproof, "+
			"so a scenario that was taken out of it cannot be told from one that is newer. It cannot be certified.")
	} else if whole.Suite.Release != suite.Today {
		run.Notes = append(run.Notes, fmt.Sprintf("The recording is judged with the scenarios and levels of scimproof %s, as it was made. "+
			"Record again for those of %s.", whole.Suite.Release.Version, Version()))
	}
	run.Tool = Version()
	if manifest.Authenticated {
		run.CurlAuth = `-H "Authorization: Bearer $SCIMPROOF_TOKEN"` // a recording does not say which kind it had
	}
	if c.Replay != "" {
		run.Rerun = c.Rerun("")
	}
	return run, nil
}

// SuiteFor returns the scenarios with which a recording is replayed: those of the release
// that made it, or today's if its suite is no release's.
func SuiteFor(opened *recording.Recording) (*suite.Suite, error) {
	plan, err := recordedPlan(opened, "")
	return plan.Suite, err
}

func recordedPlan(opened *recording.Recording, dir string) (Plan, error) {
	var recorded inputs
	recorded.restore(dir, opened.Inputs)
	recorded.release = suite.ReleaseOf(opened.Manifest.Suite, opened.Manifest.Profiles, recorded.custom)
	return recorded.plan(opened.Manifest.Profiles)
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
		wanted := whole.Suite.Release.Expand(c.Profiles)
		for _, name := range wanted {
			if !slices.Contains(profiles, name) {
				return whole, fmt.Errorf("the recording holds the profiles %s, and not %s", strings.Join(profiles, ", "), name)
			}
		}
		profiles = wanted
	}
	chosen := given
	chosen.release = whole.Suite.Release
	chosen.restore(c.Replay, opened.Inputs)
	if !slices.Contains(profiles, suite.CustomProfile) {
		chosen.custom = given.custom
	}
	if !slices.Contains(profiles, suite.OpenAPIProfile) {
		chosen.apiName = given.apiName
	}
	return chosen.plan(profiles)
}
