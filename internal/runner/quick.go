package runner

import (
	"errors"
	"slices"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/suite"
)

// ofThisRun drops the scenarios that get no row: in a full run the dense ones, and in a
// quick run all that are not quick. Response rules stay, and judge the others' traffic.
func (r *run) ofThisRun(jobs []*job) ([]*job, error) {
	if !r.Options.Quick {
		return slices.DeleteFunc(jobs, func(j *job) bool { return j.OptIn == suite.QuickOptIn && !slices.Contains(r.Options.OptIns, j.OptIn) }), nil
	}
	jobs = slices.DeleteFunc(jobs, func(j *job) bool { return !j.Quick && j.Rule == "" })
	if !slices.ContainsFunc(jobs, func(j *job) bool { return j.Quick && j.row.Outcome == "" }) {
		return nil, errors.New("--quick leaves no scenario to run: none of those chosen is tagged @quick; `scimproof list scenarios --tags @quick` shows them")
	}
	for _, j := range jobs {
		if !j.Quick && j.row.Outcome == "" && j.applies(r.targets[j.Profile]) {
			j.end(scenario.Unsupported("no answer of the quick run was subject to this rule"))
			j.row.Steps = []result.Step{{Keyword: "Then", Text: `every response keeps the rule "` + j.Rule + `"`, Outcome: result.Passed}}
		}
	}
	return jobs, nil
}

// withoutIdleRules drops the rules that a quick run had no traffic for.
func (r *run) withoutIdleRules(rows []result.Row, jobs []*job) []result.Row {
	return slices.DeleteFunc(rows, func(row result.Row) bool {
		return r.Options.Quick && row.Family != "" && row.Checked == 0 && !row.Finding() &&
			!slices.ContainsFunc(jobs, func(j *job) bool { return j.Quick && j.ID == row.Family })
	})
}
