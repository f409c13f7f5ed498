package runner

import (
	"slices"

	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/proofread"
	"github.com/scimproof/scimproof/internal/runner/suite"
)

// slipsOfLive finds the user's mistakes before a live run.
func slipsOfLive(c *config.Config, loaded *suite.Suite, hooks Hooks) proofread.Slips {
	slips := slices.Concat(proofread.Features(loaded, c.Fixtures), proofread.Options(c, loaded))
	if hooks.Generate == nil { // generated rows have ids that no suite holds
		slips = append(slips, proofread.Selection(c, loaded.Scenarios)...)
	}
	return slips
}

// slipsOfReplay refuses nothing in the recording's own copies, which must open as they were stored.
func slipsOfReplay(c *config.Config, loaded *suite.Suite, fixtures map[string]string) proofread.Slips {
	slips := proofread.Features(loaded, fixtures)
	for i := range slips {
		slips[i].Fatal = slips[i].Fatal && c.Flagged("features")
	}
	return append(slips, proofread.Selection(c, loaded.Scenarios)...)
}

// announce refuses fatal slips, and tells of the others at once. It returns them as notes for the reports.
func announce(slips proofread.Slips, hooks Hooks) ([]string, error) {
	if err := slips.Err(); err != nil {
		return nil, err
	}
	notes := slips.Lines()
	for _, note := range notes {
		if hooks.Notice != nil {
			hooks.Notice(note)
		}
	}
	return notes, nil
}
