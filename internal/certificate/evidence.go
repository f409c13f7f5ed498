package certificate

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/release"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// replayed is a recording as this scimproof judges it.
type replayed struct {
	*recording.Recording
	Judgement Judgement
	loaded    *suite.Suite
	// today has this build's scenarios, and recorded those that made the recording.
	today, recorded *release.Suite
	// exchanges counts the recorded traffic of each scenario.
	exchanges map[string]int
	// flaws are the signs that the recording is not as a run left it.
	flaws []string
}

// replay fails if the recording cannot be judged at all.
func replay(ctx context.Context, opened *recording.Recording, history release.History) (*replayed, error) {
	loaded, err := runner.SuiteFor(opened)
	if err != nil {
		return nil, err
	}
	r := &replayed{Recording: opened, loaded: loaded, today: release.Today(loaded), recorded: history.Find(opened.Manifest.Suite, loaded)}
	if r.recorded == nil {
		return nil, unknownSuite("recording", opened.Manifest.Suite, opened.Manifest.Tool)
	}
	run, err := runner.Replay(ctx, opened, config.New(), runner.Hooks{})
	if err != nil {
		return nil, err
	} else if run.Problem != nil {
		// A live run with a problem is never saved.
		return nil, fmt.Errorf("the recording cannot be replayed; is discovery.yaml as it was recorded? %s", run.Problem.Message)
	}
	r.Judgement, r.flaws = judgementOf(opened, run), r.recorded.Gaps(opened.Manifest, r.today, run)
	r.checkCassettes(run)
	return r, nil
}

func unknownSuite(whose, digest, tool string) error {
	return fmt.Errorf("the %s's suite %s is that of no release known to this scimproof %s, so nothing shows that it is complete; "+
		"it was altered, or made by a newer or unreleased scimproof (it names %s)", whose, digest, runner.Version(), tool)
}

// checkCassettes finds traffic that was added or removed along with its digest.
func (r *replayed) checkCassettes(run *result.Run) {
	flaw := func(format string, args ...any) { r.flaws = append(r.flaws, fmt.Sprintf(format, args...)) }
	r.exchanges = map[string]int{}
	home := map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(r.Traffic)) {
		if len(r.Traffic[name]) == 0 {
			flaw("the cassette %s holds no traffic, and a run writes no such cassette", name)
		}
		for _, id := range slices.Sorted(maps.Keys(r.Traffic[name])) {
			if _, listed := r.Manifest.Scenarios[id]; !listed {
				flaw("the cassette %s holds traffic of %q, which the manifest does not list", name, id)
			} else if home[id] != "" {
				flaw("the cassettes %s and %s both hold traffic of %s", home[id], name, id)
			}
			home[id] = name
			r.exchanges[id] += r.Traffic[name][id]
		}
	}
	for i := range run.Results {
		switch row := &run.Results[i]; {
		case row.Family == "" && len(row.Steps) == 0 && home[row.ID] != "" && row.Outcome != result.Error && r.today.Shares(r.recorded, row.ID):
			flaw("the cassette %s holds traffic of %s, which a run with these options does not send", home[row.ID], row.ID)
		case row.Outcome == result.Error && len(row.Exchanges) > 0 && home[row.ID] == "":
			flaw("the traffic of %s is missing from the cassette %s.yaml", row.ID, (&suite.Scenario{Profile: row.Profile, File: row.File}).Cassette())
		}
	}
}
