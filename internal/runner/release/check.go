package release

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// CheckReplay holds the replay of a recording from another suite to what that suite
// had. It fails if the suite is a release's and the recording lacks a part of it,
// and adds a note to the run if the suite is no release's. loaded is today's
// suite for the recording's profiles and its own feature files; judged is the one
// that was run, which flags may have changed.
func (h History) CheckReplay(manifest recording.Manifest, loaded, judged *suite.Suite, run *result.Run) error {
	then := h.Find(manifest.Suite, loaded)
	if then == nil {
		run.Notes = append(run.Notes, "The recording's suite is that of no release known to this scimproof, "+
			"so a scenario that was taken out of it cannot be told from one that is newer. It cannot be certified.")
		return nil
	}
	return Altered(then.Gaps(manifest, Today(judged), run))
}

// Altered returns the error for a recording with these flaws, or nil if there are none.
func Altered(flaws []string) error {
	const shown = 5
	if len(flaws) == 0 {
		return nil
	} else if len(flaws) > shown {
		flaws = append(flaws[:shown:shown], fmt.Sprintf("and %d more", len(flaws)-shown))
	}
	return fmt.Errorf("the recording was changed after it was made; restore it or record again\n%s", strings.Join(flaws, "\n"))
}

// Gaps lists how a manifest differs from what a run of this suite would have
// written. run is today's replay of the recording.
func (s *Suite) Gaps(manifest recording.Manifest, today *Suite, run *result.Run) []string {
	var gaps []string
	listed := map[*Scenario]bool{}
	for _, id := range slices.Sorted(maps.Keys(manifest.Scenarios)) {
		sources := s.Sources(id)
		for _, source := range sources {
			listed[source] = true
		}
		switch plain := s.plain[id]; {
		case len(sources) == 0 && id != subject.DiscoveryID:
			gaps = append(gaps, fmt.Sprintf("the manifest lists %s, which is not in %s", id, s.Name()))
		case plain != nil && plain.digest != manifest.Scenarios[id]:
			gaps = append(gaps, fmt.Sprintf("the manifest gives %s another digest than it has in %s", id, s.Name()))
		}
	}
	lacks := func(id string) {
		gaps = append(gaps, fmt.Sprintf("the manifest lacks %s, which is in %s", id, s.Name()))
	}
	for _, scenario := range s.Scenarios {
		if !listed[scenario] && scenario.Enabled(manifest.Options) && scenario.surelySelected(suite.Selection(manifest.Selection)) {
			lacks(scenario.ID)
		}
	}
	// Only a replay can tell which rows a template gives for this server.
	for i := range run.Results {
		row := &run.Results[i]
		if row.Skip == result.NotRecorded && s.plain[row.ID] == nil && s.Shares(today, row.ID) && listed[s.Sources(row.ID)[0]] {
			lacks(row.ID)
		}
	}
	return gaps
}

// surelySelected is false where the history cannot tell, as it keeps no tags. A run
// that lacks such a scenario is partial whether it was left out or taken out.
func (s *Scenario) surelySelected(selection suite.Selection) bool {
	if selection.Tags != "" || (s.filled != nil && len(selection.Only)+len(selection.Skip) > 0) {
		return false
	}
	selector, err := selection.Compile()
	return err != nil || selector.Selects(&suite.Scenario{ID: s.ID})
}
