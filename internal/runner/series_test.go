package runner_test

import (
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
)

func TestASeriesReplaysWholeAndOneScenarioAtATime(t *testing.T) {
	const id = "okta.quick.remove-member"
	s := newSite(t, "member-filter-removes-nobody")
	c := s.options()
	c.Profiles, c.Features, c.Quick = []string{"okta"}, "", true
	expectRow(t, s.recordAndReplay(c), id, result.Failed, "expected [ada], got [ada, ben]")
	s.expectPopulation(0)

	replay := replayOf(c.Record)
	replay.Selection.Only = []string{id}
	c.Selection.Only, c.Record = replay.Selection.Only, ""
	for _, run := range []*result.Run{s.run(replay), s.run(c)} {
		expectRow(t, run, id, result.Failed, "expected [ada], got [ada, ben]")
		expectRow(t, run, "okta.quick.add-members", result.Skipped, "--only")
	}
}
