package runner

import (
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/scenario"
)

// blame finds, for a row that did not get to a failure of its own, the finding behind it.
type blame struct {
	rows    []result.Row
	origins []*job
	// byID holds each row under its own id, and a rule's first finding under the rule's.
	byID map[string]int
}

// attribute names the finding behind each failed set-up, and blocks a finding that
// only repeats a simpler scenario's. A row that failed in its own way stays a finding.
func attribute(rows []result.Row, origins []*job) {
	b := blame{rows, origins, map[string]int{}}
	for i := range slices.Backward(rows) {
		if b.byID[rows[i].ID] = i; rows[i].Finding() {
			b.byID[origins[i].ID] = i
		}
	}
	causes := make([]int, len(rows))
	for i := range rows {
		causes[i] = b.causeOf(i)
	}
	for i := range rows {
		root := causes[i]
		// Bounded, since a team's own scenarios may build on each other in a circle.
		for hops := 0; root >= 0 && causes[root] >= 0; hops++ {
			if root = causes[root]; hops > len(rows) {
				root = -1
			}
		}
		switch {
		case root < 0:
		case origins[i].row.Outcome == result.Blocked && rows[i].Level == result.Must && rows[root].Outcome == result.Warning && !origins[i].frozen:
			// What the set-up needs is only recommended, so the server may lack it.
			rows[i].Outcome, rows[i].Message = result.Unsupported, fmt.Sprintf("it needs what %s warns of; %s", rows[root].ID, rows[i].Message)
		default:
			rows[i].Outcome, rows[i].BlockedBy = result.Blocked, rows[root].ID
			rows[i].Message = fmt.Sprintf("blocked by %s; %s", rows[root].ID, rows[i].Message)
		}
	}
}

// causeOf returns the index of the finding that explains row i, or -1.
func (b blame) causeOf(i int) int {
	row := &b.rows[i]
	switch {
	case row.BlockedBy != "":
		return b.byID[row.BlockedBy]
	case row.Finding():
		// Neither a warning nor a milder harm may hide a worse one.
		return b.simpler(i, func(base *result.Row) bool {
			return base.Symptom == row.Symptom && base.Harm.Rank() <= row.Harm.Rank() && (row.Outcome != result.Failed || base.Outcome == result.Failed)
		})
	case row.Outcome == result.Blocked:
		return b.behindSetUp(i)
	}
	return -1
}

// behindSetUp also settles a failed set-up that no finding explains, where its answer is plain.
func (b blame) behindSetUp(i int) int {
	row, stop := &b.rows[i], b.origins[i].stop
	if cause := b.nearest(i, func(other *result.Row) bool { return other.Symptom == row.Symptom }); cause >= 0 {
		return cause
	}
	switch {
	case stop != nil && stop.Crash:
		row.Outcome = result.Failed
		return -1
	case stop != nil && stop.Declined:
		row.Outcome, row.Message = result.Unsupported, "the server declines the set-up: "+strings.TrimPrefix(row.Message, scenario.SetUpFailed)
		return -1
	}
	if cause := b.nearest(i, func(other *result.Row) bool { return scenario.SamePlace(other.Symptom, row.Symptom) }); cause >= 0 {
		return cause
	}
	return b.simpler(i, func(*result.Row) bool { return true })
}

// nearest returns a fitting finding: one that row i builds on, or else one of its profile, or else any.
func (b blame) nearest(i int, fits func(*result.Row) bool) int {
	cause := b.simpler(i, fits)
	for other := range b.rows {
		profile := b.rows[i].Profile
		if b.rows[other].Finding() && b.origins[other].Rule == "" && fits(&b.rows[other]) &&
			(cause < 0 || (b.rows[cause].Profile != profile && b.rows[other].Profile == profile)) {
			cause = other
		}
	}
	return cause
}

// simpler returns the nearest fitting finding among what row i builds on, directly or not.
func (b blame) simpler(i int, fits func(*result.Row) bool) int {
	queue := []int{i}
	for next := 0; next < len(queue); next++ {
		for _, id := range b.origins[queue[next]].BuildsOn {
			base, ran := b.byID[id]
			if !ran || slices.Contains(queue, base) {
				continue
			}
			if b.rows[base].Finding() && fits(&b.rows[base]) {
				return base
			}
			queue = append(queue, base)
		}
	}
	return -1
}
