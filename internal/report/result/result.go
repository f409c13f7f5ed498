// Package result is the one model from which every report is rendered, and the
// shape of results.json.
package result

import "github.com/scimproof/scimproof/internal/scim/exchange"

// Format is the version of results.json.
const Format = 1

// ExploreProfile is the profile of the rows of generated tests.
const ExploreProfile = "explore"

// Outcome is what became of one scenario.
type Outcome string

// The outcomes; docs/results.md says what each means.
const (
	Passed      Outcome = "passed"
	Failed      Outcome = "failed"
	Warning     Outcome = "warning"
	Unsupported Outcome = "unsupported"
	Blocked     Outcome = "blocked"
	Skipped     Outcome = "skipped"
	Error       Outcome = "error"
)

// Level is how strongly a scenario's source demands the behaviour.
type Level string

// The levels.
const (
	Must   Level = "must"
	Should Level = "should"
)

// Broken returns the outcome of breaking a rule of this level.
func (l Level) Broken() Outcome {
	if l == Should {
		return Warning
	}
	return Failed
}

// SkipReason says why a row is skipped.
type SkipReason string

// The reasons; see [SkipReason.Narrows].
const (
	NotSelected SkipReason = "not-selected"
	ReadOnly    SkipReason = "read-only"
	NotRecorded SkipReason = "not-recorded"
	// Limited is a scenario that a limit of the tenant, or an early end, kept from being judged.
	Limited SkipReason = "limited"
	// NotEnabled is an opt-in scenario that was left off, or one that needs a setting.
	NotEnabled SkipReason = "not-enabled"
	// NotObserved is a rule that none of the traffic was subject to.
	NotObserved SkipReason = "not-observed"
)

// Narrows reports a reason that leaves a run partial at best.
func (s SkipReason) Narrows() bool {
	return s == NotSelected || s == ReadOnly || s == NotRecorded || s == Limited
}

// Mode says where the answers came from.
type Mode string

// The modes.
const (
	Live   Mode = "live"
	Replay Mode = "replay"
	Audit  Mode = "audit"
)

// Side is the party that a row of an audit judges.
type Side string

// The sides.
const (
	ClientSide Side = "client"
	ServerSide Side = "server"
)

// Run is everything that one run found.
type Run struct {
	Format  int     `json:"format"`
	Verdict Verdict `json:"verdict"`
	// Requests counts what was sent, retries included; in a replay or an audit,
	// the exchanges that were judged.
	Requests int  `json:"requests"`
	Mode     Mode `json:"mode"`
	// Target is the base URL, or the files of an audit.
	Target string `json:"target"`
	// BuiltIn marks evidence from the built-in server. Every report says so.
	BuiltIn bool `json:"builtIn,omitempty"`
	// Tool is the version of scimproof, and Suite the digest of its scenarios.
	Tool  string `json:"tool"`
	Suite string `json:"suite"`
	Seed  uint64 `json:"seed"`
	// Date is the day on which the traffic was made, as 2006-01-02.
	Date    string  `json:"date"`
	Seconds float64 `json:"seconds"`
	// Strict makes warnings count as failures.
	Strict bool `json:"strict,omitempty"`
	// Quick marks a run of the few dense scenarios, whose verdict is partial at best.
	Quick bool `json:"quick,omitempty"`
	// OptIns names the opt-in scenarios that were on.
	OptIns []string `json:"optIns,omitempty"`
	// Problem is why nothing, or not everything, could be judged.
	Problem *Problem `json:"problem,omitempty"`
	// Notes are facts about the whole run that a reader should see.
	Notes []string `json:"notes,omitempty"`
	// Covered says in one sentence what generated tests or an audit's traffic exercised.
	Covered string `json:"covered,omitempty"`
	// Leftovers are resources that the run created and could not remove.
	Leftovers []string `json:"leftovers,omitempty"`
	// MayExist are creates whose fate is unknown, such as after a timeout.
	MayExist []string `json:"mayExist,omitempty"`
	// Removed counts the resources that the run created and saw deleted.
	Removed int `json:"removed,omitempty"`
	// StaleKnown are entries of the known-failure list that no longer apply.
	StaleKnown []Stale `json:"staleKnown,omitempty"`
	// CurlAuth is the shell text with which a curl line authenticates, such as
	// -H "Authorization: Bearer $SCIMPROOF_TOKEN". It holds no secret.
	CurlAuth string `json:"curlAuth,omitempty"`
	// Rerun is the command that repeats the run, as unquoted words, without --only.
	Rerun    []string  `json:"rerun,omitempty"`
	Counts   Counts    `json:"counts"`
	Profiles []Profile `json:"profiles"`
	// Sides are the verdicts of an audit on the client and on the server.
	Sides   []SideVerdict `json:"sides,omitempty"`
	Results []Row         `json:"results"`
}

// SideVerdict is the verdict on one party of an audit.
type SideVerdict struct {
	Side    Side    `json:"side"`
	Verdict Verdict `json:"verdict"`
	Counts  Counts  `json:"counts"`
}

// Problem is one diagnosis in place of many errors.
type Problem struct {
	Message string `json:"message"`
	Remedy  string `json:"remedy"`
}

// Stale is an entry of the known-failure list that passes or matches nothing.
type Stale struct {
	Pattern string `json:"pattern"`
	Message string `json:"message"`
}

// Profile is the verdict on one profile.
type Profile struct {
	Name  string `json:"name"`
	Title string `json:"title"`
	// Client is the identity provider whose requests the profile imitates, such as Okta.
	Client string `json:"client,omitempty"`
	// Basis says what that imitation rests on, and that the client itself was not run.
	Basis   string  `json:"basis,omitempty"`
	Verdict Verdict `json:"verdict"`
	Counts  Counts  `json:"counts"`
	// Claims are the optional features that the server was held to.
	Claims   []string  `json:"claims,omitempty"`
	Dialects []Dialect `json:"dialects,omitempty"`
	// Untested are the main areas that could not be observed. Any makes the profile partial at best.
	Untested []Untested `json:"untested,omitempty"`
}

// Untested is a main area of a profile about which a run has learnt nothing.
type Untested struct {
	// Area is a few words, such as "group membership".
	Area   string `json:"area"`
	Reason string `json:"reason"`
	// Remedy says how to get it tested.
	Remedy string `json:"remedy"`
}

// Dialect is the verdict on the rows of one dialect and those common to all.
type Dialect struct {
	Name    string  `json:"name"`
	Verdict Verdict `json:"verdict"`
}

// Row is the result of one scenario.
type Row struct {
	ID      string  `json:"id"`
	Profile string  `json:"profile"`
	Level   Level   `json:"level"`
	Outcome Outcome `json:"outcome"`
	Source  string  `json:"source"`
	Title   string  `json:"title"`
	Message string  `json:"message"`

	SourceURL string `json:"sourceUrl,omitempty"`
	// Impact says what a failure means for the people affected.
	Impact string `json:"impact,omitempty"`
	// Harm is what is at stake if the row fails.
	Harm Harm `json:"harm,omitempty"`
	// Cause is the id of the finding that leads this one's group, which may be its own.
	Cause string `json:"cause,omitempty"`
	// Symptom is equal for rows that ended in the same way, such as by one refusal.
	Symptom string `json:"symptom,omitempty"`
	// BuildsOn are the ids of the simpler scenarios that this one takes further.
	BuildsOn []string `json:"buildsOn,omitempty"`
	// Feature is the title of the scenario's file, and the section of a report.
	Feature string `json:"feature"`
	File    string `json:"file,omitempty"`
	Line    int    `json:"line,omitempty"`
	Dialect string `json:"dialect,omitempty"`
	Side    Side   `json:"side,omitempty"`

	Skip SkipReason `json:"skip,omitempty"`
	// BlockedBy is the id of the finding that a blocked row waits for.
	BlockedBy string `json:"blockedBy,omitempty"`
	// Known is the reason for which the known-failure list accepts this row.
	Known string `json:"known,omitempty"`

	// Family is set on the rows of a rule that every exchange must keep, and is
	// the rule's own id. A rule that can break in several places gives a row
	// for each, with a longer id, and then none under its own.
	Family string `json:"family,omitempty"`
	// Rule is the name of that rule, which is the same in every profile.
	Rule string `json:"rule,omitempty"`
	// Checked and Occurrences count the exchanges that were subject to such a
	// rule and that broke it. SeenIn is the scenario of the first example.
	Checked     int    `json:"checked,omitempty"`
	Occurrences int    `json:"occurrences,omitempty"`
	SeenIn      string `json:"seenIn,omitempty"`
	// BrokenIn are the ids of all the scenarios whose own requests broke the rule.
	BrokenIn []string `json:"brokenIn,omitempty"`

	Expected string `json:"expected,omitempty"`
	Actual   string `json:"actual,omitempty"`
	// Note is information that is no part of the verdict, such as a measured rate.
	Note    string  `json:"note,omitempty"`
	Seconds float64 `json:"seconds,omitempty"`
	Steps   []Step  `json:"steps,omitempty"`
	// Exchanges are the scenario's requests in order, without clean-up.
	Exchanges []*exchange.Exchange `json:"exchanges,omitempty"`
	// Evidence indexes the exchanges that show a finding. The first is the
	// request under test, and the one that a curl line repeats.
	Evidence []int `json:"evidence,omitempty"`
}

// Step is one line of a scenario.
type Step struct {
	Keyword   string `json:"keyword"`
	Text      string `json:"text"`
	DocString string `json:"docString,omitempty"`
	// Outcome is passed, the row's outcome for the step that ended the
	// scenario, or skipped after it.
	Outcome Outcome `json:"outcome"`
}

// Finding reports whether the row shows a broken rule.
func (r *Row) Finding() bool { return r.Outcome == Failed || r.Outcome == Warning }
