package result

import "slices"

// Verdict sums up a run, a profile or a dialect.
type Verdict string

// The verdicts.
const (
	Conformant    Verdict = "conformant"
	Partial       Verdict = "partial"
	Nonconformant Verdict = "nonconformant"
	Inconclusive  Verdict = "inconclusive"
)

// Counts holds the number of rows for each outcome.
type Counts map[Outcome]int

// Conclude derives every count and verdict from the rows. The profiles must
// already be listed.
func (r *Run) Conclude() {
	r.Format = Format
	r.Verdict, r.Counts = r.judge(func(*Row) bool { return true })
	if r.Verdict == Partial && r.Counts[Skipped] == len(r.Results) {
		r.Verdict = Inconclusive // never a green exit when nothing was tested
	}
	for i := range r.Profiles {
		profile := &r.Profiles[i]
		profile.Verdict, profile.Counts = r.judge(func(row *Row) bool { return row.Profile == profile.Name })
		profile.Verdict, profile.Dialects = profile.resting(profile.Verdict), nil
		r.Verdict = profile.resting(r.Verdict)
		for _, dialect := range r.dialects(profile.Name) {
			verdict, _ := r.judge(func(row *Row) bool {
				return row.Profile == profile.Name && (row.Dialect == "" || row.Dialect == dialect)
			})
			profile.Dialects = append(profile.Dialects, Dialect{dialect, profile.resting(verdict)})
		}
	}
	r.Sides = nil
	for _, side := range []Side{ClientSide, ServerSide} {
		if verdict, counts := r.judge(func(row *Row) bool { return row.Side == side }); len(counts) > 0 {
			r.Sides = append(r.Sides, SideVerdict{side, verdict, counts})
		}
	}
}

// resting keeps a verdict from claiming an area that was not observed.
func (p *Profile) resting(verdict Verdict) Verdict {
	if verdict == Conformant && len(p.Untested) > 0 {
		return Partial
	}
	return verdict
}

func (r *Run) dialects(profile string) []string {
	var names []string
	for i := range r.Results {
		if row := &r.Results[i]; row.Profile == profile && row.Dialect != "" && !slices.Contains(names, row.Dialect) {
			names = append(names, row.Dialect)
		}
	}
	return names
}

func (r *Run) judge(include func(*Row) bool) (Verdict, Counts) {
	warned := map[string]bool{}
	for i := range r.Results {
		if r.Results[i].Outcome == Warning {
			warned[r.Results[i].ID] = true
		}
	}
	counts, narrowed, open := Counts{}, r.Quick, r.Problem != nil
	for i := range r.Results {
		row := &r.Results[i]
		if !include(row) {
			continue
		}
		counts[row.Outcome]++
		narrowed = narrowed || row.Skip.Narrows()
		// A should that waits for another should could only have been a warning.
		harmless := row.Level == Should && warned[row.BlockedBy]
		open = open || row.Outcome == Error || (row.Outcome == Blocked && !harmless)
	}
	judged := counts[Passed]+counts[Warning] > 0
	switch {
	case counts[Failed] > 0 || (r.Strict && counts[Warning] > 0):
		return Nonconformant, counts
	case open:
		return Inconclusive, counts
	case narrowed:
		return Partial, counts
	case !judged:
		return Inconclusive, counts
	}
	return Conformant, counts
}
