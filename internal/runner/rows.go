package runner

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/rules"
)

type violation struct {
	rules.Violation
	exchange *exchange.Exchange
}

// census counts, for each profile and response rule, the exchanges that were subject to it.
type census struct {
	mu      sync.Mutex
	checked map[string]map[string]int
}

func (c *census) add(profile string, rules []string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	counts := c.checked[profile]
	if counts == nil {
		counts = map[string]int{}
		c.checked[profile] = counts
	}
	for _, rule := range rules {
		counts[rule]++
	}
}

// observe holds a scenario's traffic to the response rules, and then lets go of its parsed bodies.
func (r *run) observe(j *job, t *subject.Subject) {
	for _, e := range j.row.Exchanges {
		// A team's own endpoints are no business of the built-in rules.
		endpoint, _ := e.Target()
		_, standard := t.Server.Type(endpoint)
		exempt := func(rule string) bool {
			return j.Profile == suite.CustomProfile && !standard && !rules.OfOwnAPI(rule)
		}
		report := t.Inspector.Inspect(e)
		r.census.add(j.Profile, slices.DeleteFunc(report.Applied, exempt))
		for _, found := range report.Violations {
			if !exempt(found.Rule) {
				j.violations = append(j.violations, violation{found, e})
			}
		}
		e.Release()
	}
}

// rows makes one fault one finding: a response rule gets a row for each way in
// which the run broke it, and a failure that follows from another names that one.
func (r *run) rows(jobs []*job) []result.Row {
	rows, origins := make([]result.Row, 0, len(jobs)), make([]*job, 0, len(jobs))
	for _, j := range jobs {
		own := []result.Row{j.row}
		if j.Rule != "" && len(j.row.Steps) > 0 && j.row.Outcome != result.Error {
			own = r.widen(j, jobs)
		}
		rows, origins = append(rows, own...), append(origins, slices.Repeat([]*job{j}, len(own))...)
	}
	attribute(rows, origins)
	return rows
}

// watches reports whether a profile's rules cover another profile's traffic.
func (r *run) watches(profile, other string) bool {
	return profile == other || profile == suite.OpenAPIProfile || (other == suite.CustomProfile && profile == r.Suite.Base().Name)
}

func (r *run) widen(rule *job, jobs []*job) []result.Row {
	var rows []result.Row
	checked := 0
	for profile, counts := range r.census.checked {
		if r.watches(rule.Profile, profile) {
			checked += counts[rule.Rule]
		}
	}
	// Its own traffic first: an example from there needs no second scenario to rerun.
	for i, j := range slices.Concat([]*job{rule}, jobs) {
		if (i > 0 && j == rule) || !r.watches(rule.Profile, j.Profile) {
			continue
		}
		for _, found := range j.violations {
			if found.Rule == rule.Rule && !j.explains(found) {
				rows = count(rows, rule, j, found)
			}
		}
	}
	slices.SortFunc(rows, func(a, b result.Row) int { return strings.Compare(a.ID, b.ID) })
	if len(rows) == 0 {
		if rows = []result.Row{rule.row}; checked > 0 && rule.row.Outcome == result.Unsupported {
			rows[0].Outcome, rows[0].Message, rows[0].Evidence = result.Passed, "", nil
		}
	}
	for i := range rows {
		rows[i].Checked = checked
		if slices.ContainsFunc(r.selectors, func(s *suite.Selector) bool { return s.Skips(rows[i].ID) }) {
			rows[i].Outcome, rows[i].Skip, rows[i].Message = result.Skipped, result.NotSelected, "left out by --skip"
		}
	}
	return rows
}

// explains reports whether a violation is only a symptom of what a scenario finds
// by itself: this one, or for a list the one that owns the listed resource.
func (j *job) explains(found violation) bool {
	if j.Rule != "" || !rules.Symptomatic(found.Rule) {
		return false
	}
	_, id := found.exchange.Target()
	return j.row.Finding() || (id == "" && found.exchange.Reads() && found.exchange.Succeeded())
}

// count adds a violation to its row, which the first one opens.
func count(rows []result.Row, rule, in *job, found violation) []result.Row {
	id := strings.TrimSuffix(rule.ID+"."+found.Key, ".")
	if i := slices.IndexFunc(rows, func(row result.Row) bool { return row.ID == id }); i >= 0 {
		rows[i].Occurrences++
		return rows
	}
	row := rule.Row()
	row.ID, row.Outcome, row.Message, row.Occurrences = id, rule.Level.Broken(), found.Message, 1
	row.Exchanges, row.Evidence = []*exchange.Exchange{found.exchange}, []int{0}
	if in != rule {
		row.SeenIn = in.ID
	} else if rule.row.Finding() {
		row.Steps = rule.row.Steps
	}
	return append(rows, row)
}

// attribute marks a finding as blocked if a scenario that it builds on has one
// too, and names the finding behind each set-up that failed.
func attribute(rows []result.Row, origins []*job) {
	findings := map[string]int{}
	for i := range slices.Backward(rows) {
		if rows[i].Finding() {
			findings[origins[i].ID], findings[rows[i].ID] = i, i
		}
	}
	causes := make([]int, len(rows))
	for i := range rows {
		causes[i] = causeOf(i, rows, origins, findings)
	}
	for i := range rows {
		root := causes[i]
		// Bounded, since a team's own scenarios may build on each other in a circle.
		for hops := 0; root >= 0 && causes[root] >= 0; hops++ {
			if root = causes[root]; hops > len(rows) {
				root = -1
			}
		}
		if root < 0 {
			continue
		}
		rows[i].Outcome, rows[i].BlockedBy = result.Blocked, rows[root].ID
		rows[i].Message = fmt.Sprintf("blocked by %s; %s", rows[root].ID, rows[i].Message)
	}
}

// causeOf returns the index of the finding that explains row i, or -1.
func causeOf(i int, rows []result.Row, origins []*job, findings map[string]int) int {
	row, origin := &rows[i], origins[i]
	if !row.Finding() && row.Outcome != result.Blocked {
		return -1
	}
	for _, base := range origin.BuildsOn {
		// A mere warning never excuses a failure.
		if cause, ok := findings[base]; ok && (row.Outcome != result.Failed || rows[cause].Outcome == result.Failed) {
			return cause
		}
	}
	if row.Finding() || origin.symptom == "" {
		return -1
	}
	cause := -1
	for other := range rows {
		if rows[other].Finding() && origins[other].symptom == origin.symptom && origins[other].Rule == "" &&
			(cause < 0 || (rows[cause].Profile != row.Profile && rows[other].Profile == row.Profile)) {
			cause = other
		}
	}
	return cause
}
