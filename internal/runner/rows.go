package runner

import (
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/rules"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

type violation struct {
	rules.Violation
	exchange *exchange.Exchange
	// amongOthers is set if the answer is a list that also holds other scenarios' resources.
	amongOthers bool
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
				j.violations = append(j.violations, violation{found, e, listsOthers(e, j.tag)})
			}
		}
		e.Release()
	}
}

func listsOthers(e *exchange.Exchange, tag string) bool {
	endpoint, _ := e.Target()
	return !exchange.Describes(endpoint) && slices.ContainsFunc(scimjson.List(e.Body(), "Resources"), func(resource any) bool {
		return !strings.Contains(strings.ToLower(scimjson.Encode(resource)), tag)
	})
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
	for i := range rows {
		if rows[i].Rule = origins[i].Rule; rows[i].Finding() {
			rows[i].BuildsOn = origins[i].BuildsOn
		}
	}
	return rows
}

// leakRule is about a secret, which is out whichever profile's request drew it.
const leakRule = "password-never-returned"

// watches reports whether a rule covers the traffic of a profile.
func (r *run) watches(rule *job, profile string) bool {
	return rule.Profile == profile || rule.Profile == suite.OpenAPIProfile || rule.Rule == leakRule ||
		(profile == suite.CustomProfile && rule.Profile == r.Suite.Base().Name)
}

// A sighting is a violation with the scenario whose request drew it.
type sighting struct {
	violation
	in *job
}

// sightings puts first the examples that are easiest to repeat: the rule's own, then
// those that need no other scenario's resource.
func (r *run) sightings(rule *job, jobs []*job) []sighting {
	var all []sighting
	for _, j := range jobs {
		for _, found := range j.violations {
			if found.Rule == rule.Rule && r.watches(rule, j.Profile) {
				all = append(all, sighting{found, j})
			}
		}
	}
	rank := func(s sighting) int {
		return slices.Index([]bool{!s.amongOthers && s.in == rule, !s.amongOthers, true}, true)
	}
	slices.SortStableFunc(all, func(a, b sighting) int { return rank(a) - rank(b) })
	return all
}

func (r *run) widen(rule *job, jobs []*job) []result.Row {
	var rows, explained []result.Row
	checked := 0
	for profile, counts := range r.census.checked {
		if r.watches(rule, profile) {
			checked += counts[rule.Rule]
		}
	}
	for _, found := range r.sightings(rule, jobs) {
		switch symptomatic := found.in.Rule == "" && rules.Symptomatic(found.Rule); {
		case symptomatic && found.amongOthers: // the scenario that owns the resource speaks for it
		case symptomatic && (found.in.row.Outcome == result.Failed || found.in.row.Outcome == rule.Level.Broken()):
			explained = count(explained, rule, found)
		default:
			rows = count(rows, rule, found)
		}
	}
	slices.SortFunc(rows, func(a, b result.Row) int { return strings.Compare(a.ID, b.ID) })
	switch {
	case len(rows) > 0:
	case len(explained) > 0:
		// The rule did not hold, but a second finding would only repeat the scenario's.
		rows = explained[:1]
		rows[0].ID, rows[0].Outcome, rows[0].BlockedBy = rule.ID, result.Blocked, rows[0].SeenIn
	case checked > 0 && rule.row.Outcome == result.Unsupported:
		rows = []result.Row{rule.row}
		rows[0].Outcome, rows[0].Message, rows[0].Evidence = result.Passed, "", nil
	default:
		rows = []result.Row{rule.row}
	}
	for i := range rows {
		rows[i].Checked = checked
		if slices.ContainsFunc(r.selectors, func(s *suite.Selector) bool { return s.Skips(rows[i].ID) }) {
			rows[i].Outcome, rows[i].Skip, rows[i].Message, rows[i].BlockedBy = result.Skipped, result.NotSelected, "left out by --skip", ""
		}
	}
	return rows
}

// count adds a sighting to its row, which the first one opens.
func count(rows []result.Row, rule *job, found sighting) []result.Row {
	id := strings.TrimSuffix(rule.ID+"."+found.Key, ".")
	i := slices.IndexFunc(rows, func(row result.Row) bool { return row.ID == id })
	if i < 0 {
		row := rule.Row()
		row.ID, row.Outcome, row.Message = id, result.Warning, found.Message
		row.Exchanges, row.Evidence, row.Symptom = []*exchange.Exchange{found.exchange}, []int{0}, scenario.Symptom(found.Rule, found.Key)
		if found.in != rule {
			row.SeenIn = found.in.ID
		} else if rule.row.Finding() {
			row.Steps = rule.row.Steps
		}
		i, rows = len(rows), append(rows, row)
	}
	row := &rows[i]
	// A listed resource may be that of a scenario whose findings only warn.
	if row.Occurrences++; found.Rule == leakRule || (!found.Mild && !found.in.disclaimed && (!found.amongOthers || row.Occurrences == 1)) {
		row.Outcome = rule.Level.Broken()
	}
	if !found.amongOthers && !slices.Contains(row.BrokenIn, found.in.ID) {
		row.BrokenIn = append(row.BrokenIn, found.in.ID)
	}
	return rows
}
