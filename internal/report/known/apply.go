package known

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/text/spelling"
)

// Apply marks the findings that the list accepts, and notes the entries that
// are stale. An entry is left alone if it is for a profile that did not run.
//
// profiles names every profile there is. Given those, an entry that begins
// with none of them is stale too, as the slip that it must be.
func (l *List) Apply(run *result.Run, profiles ...string) {
	for i := range run.Results {
		row := &run.Results[i]
		if row.Known = ""; row.Finding() {
			row.Known = l.reason(row.ID)
		}
	}
	l.acceptBlocked(run)
	run.StaleKnown = nil
	if run.Problem != nil {
		return // the run stopped early, so the absence of a finding proves nothing
	}
	var unsupported, corrected []string
	inUse := slices.ContainsFunc(run.Results, func(row result.Row) bool { return fromFirstRelease(row.Known) })
	for _, e := range l.entries {
		switch why := e.stale(run, profiles); {
		case why == "":
		case why == nowUnsupported:
			unsupported = append(unsupported, e.ID)
		case inUse && fromFirstRelease(e.Reason):
			corrected = append(corrected, e.ID)
		default:
			run.StaleKnown = append(run.StaleKnown, result.Stale{Pattern: e.ID, Message: fmt.Sprintf("%s:%d: %s", l.name, e.line, why)})
		}
	}
	l.note(run, "what is now unsupported, and no longer fails", unsupported)
	l.note(run, "findings of scimproof 0.1 that are no longer made, and that you can remove", corrected)
}

var firstReleaseReason = regexp.MustCompile(`^Seen \d{4}-\d\d-\d\d: `)

// fromFirstRelease reports a reason as scimproof 0.1 wrote it. Some of its findings were false,
// so an upgrade alone can clear such entries. That must not fail a list whose others still apply.
func fromFirstRelease(reason string) bool { return firstReleaseReason.MatchString(reason) }

func (l *List) note(run *result.Run, what string, ids []string) {
	const shown = 5
	names := strings.Join(ids[:min(len(ids), shown)], ", ")
	if len(ids) > shown {
		names += fmt.Sprintf(" and %d more", len(ids)-shown)
	}
	if len(ids) > 0 {
		run.Notes = append(run.Notes, fmt.Sprintf("%s lists %s: %s.", l.name, what, names))
	}
}

// acceptBlocked keeps a listed row accepted when it no longer gets as far as its failure.
func (l *List) acceptBlocked(run *result.Run) {
	for i := range run.Results {
		if row := &run.Results[i]; row.Outcome == result.Blocked && l.reason(row.BlockedBy) == "" &&
			slices.ContainsFunc(l.entries, func(e entry) bool { return e.ID == row.ID }) {
			row.Known = l.reason(row.ID)
		}
	}
}

// nowUnsupported does not fail the run: a newer scimproof may excuse what an older one blamed,
// and nothing has been seen to work.
const nowUnsupported = "unsupported"

// stale says why the entry no longer applies, or returns "".
func (e entry) stale(run *result.Run, profiles []string) string {
	if strings.HasPrefix(e.ID, result.ExploreProfile+".") {
		return "" // another seed may miss a find, so its absence proves nothing
	}
	var cleared *result.Row
	for i := range run.Results {
		row := &run.Results[i]
		matched := e.matches(row.ID)
		// Where a rule broke in some place and no longer does, that place has no row.
		if !matched && (row.Family == "" || !strings.HasPrefix(e.ID+".", row.Family+".")) {
			continue
		}
		switch {
		case matched && row.Finding(), !judged(row), row.Family != "" && !complete(run, row.Profile):
			return ""
		case cleared == nil || row.Outcome == result.Passed:
			cleared = row
		}
	}
	switch {
	case run.Quick && (cleared == nil || e.ID != cleared.ID):
		return "" // a quick run has no row for most scenarios
	case cleared == nil:
		return e.unmatched(run, profiles)
	case cleared.Outcome == result.Unsupported:
		return nowUnsupported
	case cleared.Outcome == result.Passed:
		return "it now passes; remove the entry"
	}
	return "it matches nothing, since the rule is now broken in other places only; remove the entry"
}

func (e entry) unmatched(run *result.Run, profiles []string) string {
	profile := e
	profile.ID, _, _ = strings.Cut(e.ID, ".")
	ran := func(name string) bool {
		return slices.ContainsFunc(run.Profiles, func(p result.Profile) bool { return p.Name == name })
	}
	absent := slices.ContainsFunc(profiles, func(name string) bool { return profile.matches(name) && !ran(name) })
	if len(profiles) == 0 {
		absent = !slices.ContainsFunc(run.Profiles, func(p result.Profile) bool { return profile.matches(p.Name) })
	}
	if absent {
		return ""
	}
	var ids []string
	for i := range run.Results {
		ids = append(ids, run.Results[i].ID)
	}
	if nearest, distance := spelling.Nearest(e.ID, ids); nearest != "" && distance <= 3 {
		return fmt.Sprintf("it matches nothing; did you mean %q?", nearest)
	}
	return "it matches nothing; remove or correct the entry"
}

func judged(row *result.Row) bool {
	return row.Finding() || row.Outcome == result.Passed || row.Outcome == result.Unsupported
}

// complete reports whether a profile made all its traffic. If not, a rule for
// every exchange may pass only because the exchange that breaks it was not made.
func complete(run *result.Run, profile string) bool {
	return !run.Quick && !slices.ContainsFunc(run.Results, func(row result.Row) bool {
		return row.Profile == profile && (row.Outcome == result.Error ||
			row.Skip.Narrows())
	})
}

// Verdict is what the exit code derives from: the verdict that the run would
// have if its known findings, and the rows that they block, had passed. A stale
// entry makes it nonconformant. With no list applied it is the run's own.
func Verdict(run *result.Run) result.Verdict {
	if len(run.StaleKnown) > 0 {
		return result.Nonconformant
	}
	accepted := map[string]bool{}
	for i := range run.Results {
		if run.Results[i].Known != "" {
			accepted[run.Results[i].ID] = true
		}
	}
	if len(accepted) == 0 {
		return run.Verdict
	}
	excused := result.Run{Strict: run.Strict, Problem: run.Problem, Results: slices.Clone(run.Results)}
	for i := range excused.Results {
		if row := &excused.Results[i]; accepted[row.ID] || (row.Outcome == result.Blocked && accepted[row.BlockedBy]) {
			row.Outcome = result.Passed
		}
	}
	excused.Conclude()
	return excused.Verdict
}
