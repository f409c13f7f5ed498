package certificate

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// replayed is a recording as this scimproof judges it.
type replayed struct {
	*recording.Recording
	Judgement Judgement
	// release is the one whose scenarios made the recording, and judge it.
	release *suite.Release
	// flaws are the signs that the recording is not as a run left it.
	flaws []string
}

// replay fails if the recording cannot be judged at all.
func replay(ctx context.Context, opened *recording.Recording) (*replayed, error) {
	loaded, err := runner.SuiteFor(opened)
	if err != nil {
		return nil, err
	}
	if m := opened.Manifest; loaded.Digest() != m.Suite {
		return nil, fmt.Errorf("the recording's suite %s is that of no release known to this scimproof %s, so nothing shows that it is complete; "+
			"it was altered, or made by a newer or unreleased scimproof (it names %s)", m.Suite, runner.Version(), m.Tool)
	}
	run, err := runner.Replay(ctx, opened, config.New(), runner.Hooks{})
	if err != nil {
		return nil, err
	} else if run.Problem != nil {
		// A live run with a problem is never saved.
		return nil, fmt.Errorf("the recording cannot be replayed; is discovery.yaml as it was recorded? %s", run.Problem.Message)
	}
	r := &replayed{Recording: opened, Judgement: judgementOf(opened, run), release: loaded.Release}
	r.checkScenarios(run, r.checkCassettes())
	return r, nil
}

func (r *replayed) flaw(format string, args ...any) {
	r.flaws = append(r.flaws, fmt.Sprintf(format, args...))
}

// altered returns the error for a recording with flaws, or nil.
func (r *replayed) altered() error {
	const shown = 5
	flaws := r.flaws
	if len(flaws) == 0 {
		return nil
	} else if len(flaws) > shown {
		flaws = append(flaws[:shown:shown], fmt.Sprintf("and %d more", len(flaws)-shown))
	}
	return fmt.Errorf("the recording was changed after it was made; restore it or record again\n%s", strings.Join(flaws, "\n"))
}

// checkCassettes finds traffic that was added along with its digest. It returns each scenario's cassette.
func (r *replayed) checkCassettes() map[string]string {
	home := map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(r.Traffic)) {
		if len(r.Traffic[name]) == 0 {
			r.flaw("the cassette %s holds no traffic, and a run writes no such cassette", name)
		}
		for _, id := range slices.Sorted(maps.Keys(r.Traffic[name])) {
			if _, listed := r.Manifest.Scenarios[id]; !listed {
				r.flaw("the cassette %s holds traffic of %q, which the manifest does not list", name, id)
			} else if home[id] != "" {
				r.flaw("the cassettes %s and %s both hold traffic of %s", home[id], name, id)
			}
			home[id] = name
		}
	}
	return home
}

// checkScenarios finds scenarios that were shed, and those that such a run would not have had.
func (r *replayed) checkScenarios(run *result.Run, home map[string]string) {
	rowless := maps.Clone(r.Manifest.Scenarios)
	for i := range run.Results {
		row := &run.Results[i]
		id := cmp.Or(row.Family, row.ID)
		digest, listed := r.Manifest.Scenarios[id]
		delete(rowless, id)
		switch unplayed := len(row.Steps) == 0; {
		case row.Outcome == result.Error && !listed:
			r.flaw("the manifest lacks %s, which its suite has", id)
		case row.Outcome == result.Error && unplayed:
			r.flaw("the manifest gives %s another digest (%s) than it has in its suite", id, digest)
		case row.Outcome == result.Error && len(row.Exchanges) > 0 && home[id] == "":
			r.flaw("the traffic of %s is missing from the cassette %s.yaml", id, (&suite.Scenario{Profile: row.Profile, File: row.File}).Cassette())
		case unplayed && row.Family == "" && home[id] != "":
			r.flaw("the cassette %s holds traffic of %s, which a run with these options does not send", home[id], id)
		}
	}
	for _, id := range slices.Sorted(maps.Keys(rowless)) {
		// What precedes the scenarios, such as discovery, has no digest.
		if rowless[id] != "" {
			r.flaw("the manifest lists %s, which is not in its suite", id)
		}
	}
}
