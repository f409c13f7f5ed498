// Package explore generates tests from what a server declares and does, and holds
// every answer to the model of internal/scim/model.
//
// A campaign (campaign.go) plans histories in three phases: each thing once (single*.go); in set
// situations (stories.go, sagas.go, census.go), in pairs and nested (pairs.go, lookups.go, asker.go); and
// at random (walks.go). The package play sends and judges them. What fails is followed up (inquiry.go,
// refusals.go), shrunk (shrink.go), and reported if it fails as a feature too (rows.go).
package explore

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/explore/play"
	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/text/shell"
)

const (
	// profile starts the id of every row.
	profile  = result.ExploreProfile
	foundDir = "found"
)

// Run is runner.Run with generated tests. Unless c.Out is "", it writes each find to found/ below it.
func Run(ctx context.Context, c *config.Config, hooks runner.Hooks) (*result.Run, error) {
	if c.ReadOnly {
		return nil, errors.New("explore creates and changes resources of its own, so it cannot be read-only")
	}
	if only := c.Selection.Only; len(only) > 0 && !slices.ContainsFunc(only, mayMatch) {
		return nil, fmt.Errorf("--only %s matches no row of explore, whose ids start with %q", strings.Join(only, ","), profile+".")
	}
	var finds []*find
	dir := filepath.Join(c.Out, foundDir)
	hooks.Generate = func(ctx context.Context, session runner.Session, outcome *result.Run) error {
		campaign := newCampaign(ctx, session)
		campaign.run()
		campaign.conclude(outcome, filepath.ToSlash(dir))
		finds = seq.Where(campaign.finds, func(f *find) bool { return session.Selects(f.id) })
		return nil
	}
	if err := files.CheckFolder(dir); err != nil && c.Out != "" {
		return nil, err
	}
	outcome, err := runner.Run(ctx, c, hooks)
	if outcome != nil && outcome.Mode == result.Replay {
		outcome.Rerun = []string{"scimproof", "explore", "--replay", c.Replay}
	}
	if outcome == nil || c.Out == "" {
		return outcome, err
	}
	if len(finds) > 0 {
		outcome.Notes = append(outcome.Notes, "Each find is also a short feature, which passes once the server is mended. To play them, give run: --profile custom --features "+shell.Quote(dir))
	}
	return outcome, errors.Join(err, save(dir, finds, outcome.Problem == nil))
}

func mayMatch(pattern string) bool {
	start := pattern[:strings.IndexAny(pattern+"*", "*?[")]
	return strings.HasPrefix(start, profile+".") || strings.HasPrefix(profile, start)
}

// save also removes the features of earlier runs, if this one was complete.
func save(dir string, finds []*find, complete bool) error {
	var problems []error
	for _, f := range finds {
		problems = append(problems, files.WriteBytes(filepath.Join(dir, f.file()), []byte(f.feature)))
	}
	entries, _ := os.ReadDir(dir) // there may be none
	for _, entry := range entries {
		if !complete || !entry.Type().IsRegular() || slices.ContainsFunc(finds, func(f *find) bool { return f.file() == entry.Name() }) {
			continue
		}
		path := filepath.Join(dir, entry.Name())
		if text, _ := os.ReadFile(path); strings.HasPrefix(string(text), play.Header) {
			problems = append(problems, os.Remove(path))
		}
	}
	return errors.Join(problems...)
}
