package cause

import (
	"cmp"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// grantsAccess are the attributes that decide who gets in.
var grantsAccess = []string{"active", "members", "groups", "roles", "entitlements", "password"}

// weigh keeps the harm and impact that a scenario states if they fit the step that
// failed. Otherwise, and where none is stated, they follow from what was seen.
func (f *finding) weigh() {
	harm, impact := f.seen()
	if left := f.actionsLeft(); f.incidental() || left > 1 || left == 1 && f.Harm.Rank() < harm.Rank() {
		// What was not the scenario's point is never graver than its point.
		f.Impact = impact
		if f.Harm == "" || harm.Rank() > f.Harm.Rank() {
			f.Harm = harm
		}
		return
	}
	f.Harm, f.Impact = cmp.Or(f.Harm, harm), cmp.Or(f.Impact, impact)
}

// incidental reports whether the scenario failed on its way to the check that its impact is about.
func (f *finding) incidental() bool {
	grave := f.Harm == result.HarmAccess || f.Harm == result.HarmData
	switch {
	case f.manner == otherStatus:
		// The request was served, or refused, as it should be.
		return grave || f.stoppedEarly()
	case f.manner == refused:
		// The request under test went through, and a later read did not.
		return f.request != f.answer && f.answer.Status != http.StatusNotFound
	case !f.comparesValue() || f.aboutResults():
		return false
	}
	return !f.mentions(f.name()) || f.Harm == result.HarmAccess && f.stoppedEarly() && f.name() == "meta"
}

// actionsLeft counts the When steps that a scenario never came to, but for those that
// only do again what failed, such as a second filter.
func (f *finding) actionsLeft() (count int) {
	var last string
	for _, step := range f.Steps {
		if strings.TrimSpace(step.Keyword) != "When" {
			continue
		}
		words := strings.Fields(step.Text)
		if action := strings.Join(words[:min(len(words), 3)], " "); step.Outcome != result.Skipped {
			last = action
		} else if action != last {
			count++
		}
	}
	return count
}

var deactivation = regexp.MustCompile(`(?i)"active"\s*(,\s*"value"\s*)?:\s*"?false`)

// withdrawsAccess reports whether the request deletes, deactivates, or takes someone out of a group.
func (f *finding) withdrawsAccess() bool {
	e := f.request
	return e.Method == http.MethodDelete || !e.Creates() && deactivation.MatchString(e.RequestBody) ||
		slices.Contains(f.traits, "op remove") && slices.Contains(f.traits, "writes members")
}

func (f *finding) stoppedEarly() bool {
	return len(f.Steps) > 0 && f.Steps[len(f.Steps)-1].Outcome == result.Skipped
}

// mentions reports whether the scenario speaks of an attribute, or checks all of them on purpose.
func (f *finding) mentions(name string) bool {
	text := f.Title
	for _, step := range f.Steps {
		text += " " + step.Text + " " + step.DocString
		if step.Outcome == f.Outcome && !strings.Contains(step.Text, "only this change") {
			return true
		}
	}
	return len(f.Steps) == 0 || strings.Contains(strings.ToLower(text), strings.TrimSuffix(name, "s"))
}

// seen claims no more than the evidence shows.
func (f *finding) seen() (result.Harm, string) {
	lesser := result.HarmSync
	if f.Outcome == result.Warning {
		lesser = result.HarmForm
	}
	switch f.manner {
	case refused:
		if f.request == f.answer && f.withdrawsAccess() {
			return result.HarmAccess, "A request that takes access away is refused, so that person keeps it."
		}
		return result.HarmSync, "A client that sends this request gets an error in place of what it asked for."
	case accepted:
		if f.request.Credentials != exchange.Configured {
			return result.HarmAccess, "A request is served that these credentials should not allow."
		}
		if f.request != f.answer && f.request.Method == http.MethodDelete {
			return result.HarmAccess, "What a client has deleted is still there."
		}
		return lesser, "A client is told that a request succeeded which should have been refused."
	case otherStatus:
		if f.answer.Status >= http.StatusInternalServerError {
			return lesser, "A client takes its own mistake for an outage, and may send the request again and again."
		}
		return result.HarmForm, "A client that tests for the exact status or keyword misreads the answer."
	case wrongAnswer, wrongState:
		return f.seenInValue(lesser)
	}
	if name, _ := f.rule(); strings.Contains(name, "password") {
		return result.HarmAccess, "Whoever can read a user learns a password."
	}
	return lesser, "A client or server that relies on this gets something other than it expects."
}

func (f *finding) seenInValue(lesser result.Harm) (result.Harm, string) {
	switch {
	case f.aboutResults():
		return result.HarmSync, "A client that sends this query gets the wrong resources, or misses some."
	case slices.Contains([]string{"meta", "schemas", "etag", "location", "content-type"}, f.name()):
		return result.HarmForm, "A client that reads " + f.attribute + " is misinformed."
	case f.manner == wrongAnswer:
		return lesser, "A client that reads this gets a wrong value, or none."
	case slices.Contains(grantsAccess, f.name()) && !f.lost():
		return result.HarmAccess, "After this write, who has access differs from what the client asked for."
	case !f.written():
		return result.HarmData, "This write changes or loses a value that it does not name."
	}
	return result.HarmData, "The server reports success, but does not hold what was written."
}
