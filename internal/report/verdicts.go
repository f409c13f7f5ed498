package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/cause"
	"github.com/scimproof/scimproof/internal/report/result"
)

// The words with which every report leads.

const clientsCaveat = "By the requests that each sends; no provider was run."

var harmWords = map[result.Harm]string{
	result.HarmAccess: "people can keep or gain access",
	result.HarmData:   "data is lost or wrong",
	result.HarmSync:   "provisioning fails or stalls",
	result.HarmForm:   "only rules of form are broken",
}

// harmRisks are for warnings, which may rest on less than a client's own word.
var harmRisks = map[result.Harm]string{
	result.HarmAccess: "access is at risk",
	result.HarmData:   "data is at risk",
	result.HarmSync:   "provisioning may fail",
}

var harmMeanings = map[result.Harm]string{
	result.HarmAccess: "someone keeps or gains access, or a secret leaks",
	result.HarmData:   harmWords[result.HarmData],
	result.HarmSync:   harmWords[result.HarmSync],
	result.HarmForm:   "the letter of the source; no known client suffers",
}

// meaning puts the verdict on a run in one sentence.
func meaning(run *result.Run) string {
	const but = "No required behaviour is broken, but "
	var areas []string
	for _, area := range untestedAreas(run) {
		areas = append(areas, area.Area)
	}
	switch {
	case run.Verdict == result.Nonconformant && run.Counts[result.Failed] == 0:
		return "A recommended behaviour is missing, and --strict counts that as a failure."
	case run.Verdict == result.Nonconformant:
		return "At least one required behaviour is broken."
	case run.Verdict == result.Partial && len(areas) > 0:
		return but + notTested(areas) + "."
	case run.Verdict == result.Partial && run.Quick:
		return but + "a quick run tests only what matters most."
	case run.Verdict == result.Partial && run.Mode != result.Audit:
		return but + "only a part of the scenarios ran."
	case run.Verdict == result.Inconclusive:
		return "Not enough could be judged to give a verdict."
	case run.Mode == result.Audit:
		return "This traffic breaks no required behaviour. What it did not exercise was not judged."
	case run.Covered != "":
		return "The generated tests broke no required behaviour. What they did not try was not judged."
	}
	return "Every required behaviour that applies was observed to hold."
}

func notTested(areas []string) string {
	if areas = distinct(areas); len(areas) == 1 {
		return areas[0] + " was not tested"
	}
	return listed(areas) + " were not tested"
}

// standing says in a few words what a profile's verdict means for the people who use the server.
func standing(run *result.Run, profile result.Profile) string {
	var areas []string
	for _, area := range profile.Untested {
		areas = append(areas, area.Area)
	}
	switch {
	case profile.Verdict == result.Conformant:
		return ""
	case profile.Counts[result.Failed] > 0:
		return harmWords[worstHarm(run, profile, result.Failed)]
	case profile.Verdict == result.Inconclusive:
		return "not enough could be judged"
	case len(areas) > 0:
		return notTested(areas)
	case profile.Verdict == result.Nonconformant:
		return "--strict counts its warnings"
	}
	return "only a part was tested"
}

func worstHarm(run *result.Run, profile result.Profile, outcome result.Outcome) (worst result.Harm) {
	for i := range run.Results {
		if row := &run.Results[i]; row.Profile == profile.Name && row.Outcome == outcome && row.Harm.Rank() < worst.Rank() {
			worst = row.Harm
		}
	}
	return worst
}

// Client is one row of the table "Works with".
type Client struct {
	// Answer is yes, so far, mostly, perhaps, no or unknown; docs/results.md says what each means.
	Name, Answer, Why, Basis string
	// Like is the verdict whose colour the answer takes.
	Like result.Verdict
}

// WorksWith answers for each identity provider whose profile ran. An audit imitates none.
func WorksWith(run *result.Run) (clients []Client) {
	for _, profile := range run.Profiles {
		if profile.Client == "" || run.Mode == result.Audit {
			continue
		}
		c := Client{profile.Client, "yes", standing(run, profile), profile.Basis, profile.Verdict}
		warned, warnings := worstHarm(run, profile, result.Warning), plural(profile.Counts[result.Warning], "warning")
		switch failed := profile.Counts[result.Failed] > 0; {
		case failed && worstHarm(run, profile, result.Failed) != result.HarmForm:
			c.Answer = "no"
		case warned.Rank() < result.HarmForm.Rank():
			c.Answer, c.Why, c.Like = "perhaps", dotted(warnings+"; "+harmRisks[warned], c.Why), result.Partial
		case failed:
			c.Answer, c.Like = "mostly", result.Partial
		case profile.Verdict == result.Inconclusive, profile.Counts[result.Passed] == 0:
			c.Answer = "unknown"
		case profile.Verdict != result.Conformant:
			c.Answer = "so far"
		case profile.Counts[result.Warning] > 0:
			c.Why = "with " + warnings
		}
		clients = append(clients, c)
	}
	return clients
}

// untestedArea is an area with all the profiles that lack it and share a remedy.
type untestedArea struct {
	result.Untested
	Profiles []string
}

func (u untestedArea) Heading() string {
	return fmt.Sprintf("%s was not tested (%s)", u.Area, strings.Join(u.Profiles, ", "))
}

func untestedAreas(run *result.Run) (areas []untestedArea) {
	for _, profile := range run.Profiles {
		for _, area := range profile.Untested {
			i := slices.IndexFunc(areas, func(other untestedArea) bool { return other.Area == area.Area && other.Remedy == area.Remedy })
			if i < 0 {
				i, areas = len(areas), append(areas, untestedArea{Untested: area})
			}
			areas[i].Profiles = append(areas[i].Profiles, profile.Name)
		}
	}
	return areas
}

// cleanUp counts what became of the resources that the run created, or is empty.
func cleanUp(run *result.Run) string {
	if run.Removed+len(run.Leftovers)+len(run.MayExist) == 0 {
		return ""
	}
	text := fmt.Sprintf("%d removed, %d left", run.Removed, len(run.Leftovers))
	if len(run.MayExist) > 0 {
		text += fmt.Sprintf(", %d may exist", len(run.MayExist))
	}
	return text
}

func causeCount(causes []*cause.Cause) string {
	findings := 0
	for _, c := range causes {
		findings += len(c.Findings)
	}
	return plural(findings, "finding") + " with " + plural(len(causes), "cause")
}

// reach says whom a cause affects, and how many rows it explains.
func reach(c *cause.Cause) string { return dotted(reachOf(c)...) }

func reachOf(c *cause.Cause) (parts []string) {
	if len(c.Clients) > 0 {
		parts = append(parts, "affects "+listed(c.Clients))
	}
	if more := len(c.Findings) - 1; more > 0 {
		parts = append(parts, plural(more, "more finding"))
	}
	if len(c.Blocked) > 0 {
		parts = append(parts, "blocks "+plural(len(c.Blocked), "scenario"))
	}
	return parts
}

func listed(words []string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + " and " + words[len(words)-1]
}

func distinct(words []string) (kept []string) {
	for _, word := range words {
		if !slices.Contains(kept, word) {
			kept = append(kept, word)
		}
	}
	return kept
}
