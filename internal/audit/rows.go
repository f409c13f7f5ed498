package audit

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/audit/conduct"
	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/report/cause"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/rules"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

const (
	// maxKeys bounds the rows of one rule; further faults share the key "other".
	maxKeys = 40
	// longestExample bounds a body in a report.
	longestExample = 64 << 10
)

type ruleName struct {
	side result.Side
	name string
}

// tally is how the traffic fared under one rule.
type tally struct {
	rule
	id      string
	checked int
	faults  map[string]*fault
}

type fault struct {
	row result.Row
	// last keeps an exchange from counting twice.
	last place
}

type place struct {
	file, scenario string
	number         int
}

// check counts an exchange as subject to a rule, if the profile has that rule.
func (a *auditor) check(side result.Side, name string) {
	if t := a.byName[ruleName{side, name}]; t != nil {
		t.checked++
	}
}

func (a *auditor) fail(side result.Side, found ledger.Finding) {
	t := a.byName[ruleName{side, found.Rule}]
	if t == nil {
		return
	}
	e, key := found.At, rules.Key(found.Key, 100)
	if side == result.ClientSide && a.level(t) == result.Must && !conduct.AboutCoping(t.Name) && slices.Contains(conduct.Trials(e), conduct.Reference) {
		a.faulted[e] = true
	}
	if t.faults[key] == nil && len(t.faults) >= maxKeys {
		key = "other"
	}
	first := t.faults[key] == nil
	if first {
		if t.faults == nil {
			t.faults = map[string]*fault{}
		}
		t.faults[key] = &fault{row: a.firstExample(t, key, found)}
	}
	f := t.faults[key]
	if f.row.Outcome == result.Warning && a.level(t) == result.Must && !found.Mild && !first {
		// A milder example must not stand in front of this one.
		count := f.row.Occurrences
		f.row, first = a.firstExample(t, key, found), true
		f.row.Occurrences = count
	}
	if here := (place{e.File, e.Scenario(), e.Number}); here != f.last {
		f.last = here
		f.row.Occurrences++
	}
	if a.Found != nil {
		occurrence := Occurrence{Row: &f.row, First: first, Rule: t.Name, Entry: e, Path: found.Path}
		if found.Earlier != nil {
			occurrence.Write = found.Earlier.Number
		}
		a.Found(occurrence)
	}
}

// level is must also where the user chose a server that puts this very rule to the test.
func (a *auditor) level(t *tally) result.Level {
	if overlap(t.MustWith, a.trials) {
		return result.Must
	}
	return t.Level
}

func (a *auditor) row(t *tally) result.Row {
	return result.Row{
		ID: t.id, Family: t.id, Rule: t.Name, Profile: a.Profile, Side: t.side, Level: a.level(t), Harm: t.Harm, Impact: t.Impact,
		Source: t.Source, SourceURL: sourceURL(t.Source), Title: t.Title, Feature: t.section,
	}
}

func (a *auditor) firstExample(t *tally, key string, found ledger.Finding) result.Row {
	e, row := found.At, a.row(t)
	row.ID, row.Outcome, row.Message = strings.TrimSuffix(t.id+"."+key, "."), row.Level.Broken(), found.Message+a.requestOf(e).habit(t.Name)
	if found.Mild {
		row.Outcome = result.Warning
	}
	if t.Name == ledger.WriteKept && slices.Contains([]string{"user.active", "user.roles", "user.entitlements", "group.member-remains"}, key) {
		row.Harm, row.Impact = result.HarmAccess, "The client is told that a person's access has changed, and it has not."
	}
	row.File, row.Line, row.SeenIn = e.File, e.FileLine, fmt.Sprintf("exchange %d", e.Number)
	if e.Sequential && e.FileLine == 0 {
		row.SeenIn += " of " + e.Scenario()
	}
	if found.Earlier != nil && found.Earlier.Number != e.Number {
		row.Exchanges, row.Note = append(row.Exchanges, found.Earlier.Exchange()), fmt.Sprintf("the earlier request is exchange %d", found.Earlier.Number)
	}
	shown := *e.Exchange
	shown.Release()
	shown.RequestBody, shown.ResponseBody = scimjson.Brief(shown.RequestBody, longestExample), scimjson.Brief(shown.ResponseBody, longestExample)
	// A curl line would send these, with REDACTED for their values.
	shown.RequestHeader = shown.RequestHeader.Clone()
	maps.DeleteFunc(shown.RequestHeader, func(_ string, values []string) bool { return slices.Contains(values, exchange.Redacted) })
	row.Exchanges = append(row.Exchanges, &shown)
	row.Evidence = []int{0, 1}[:len(row.Exchanges)]
	return row
}

func (a *auditor) result(target string) *result.Run {
	run := &result.Run{
		Mode: result.Audit, Target: target, Requests: a.census.scim, Strict: a.Strict, Notes: a.census.notes(a.api),
		Problem: a.census.problem(), CurlAuth: CurlAuth, Profiles: []result.Profile{{Name: a.Profile, Title: a.Title}},
	}
	if a.Side == result.ClientSide && a.census.scim > 0 && !slices.Contains(a.trials, conduct.Judged) {
		run.Problem = nil // the requests are there, whatever became of them
	}
	a.weighLifeCycle(run)
	if !a.census.first.IsZero() {
		run.Date = a.census.first.UTC().Format(time.DateOnly)
	}
	for _, t := range a.tallies {
		for _, key := range slices.Sorted(maps.Keys(t.faults)) {
			row := t.faults[key].row
			row.Checked = max(t.checked, row.Occurrences)
			run.Results = append(run.Results, row)
		}
		if len(t.faults) > 0 {
			continue
		}
		row := a.row(t)
		if row.Outcome, row.Checked = result.Passed, t.checked; t.checked == 0 {
			row.Outcome, row.Skip, row.Message = result.Skipped, result.NotObserved, "none of the traffic was subject to this rule"
		}
		run.Results = append(run.Results, row)
	}
	run.Conclude()
	cause.Assign(run)
	return run
}

// CurlAuth stands for the client's credentials in a curl line.
const CurlAuth = `-H "Authorization: Bearer $SCIMPROOF_TOKEN"`
