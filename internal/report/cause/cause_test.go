package cause

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// failing is a row whose one request, written as "METHOD /path body", got this answer.
func failing(id, request string, status int, answer, what, expected, actual string) result.Row {
	parts := append(strings.SplitN(request, " ", 3), "")
	path, query, _ := strings.Cut(parts[1], "?")
	profile, _, _ := strings.Cut(id, ".")
	return result.Row{
		ID: id, Profile: profile, File: id, Level: result.Must, Outcome: result.Failed, Expected: expected, Actual: actual,
		Message:   fmt.Sprintf("%s: expected %s, got %s", what, expected, actual),
		Exchanges: []*exchange.Exchange{{Method: parts[0], Path: path, Query: query, RequestBody: parts[2], Status: status, ResponseBody: answer}},
		Evidence:  []int{0},
	}
}

func refusedRow(id, request string, status int, detail string) result.Row {
	return failing(id, request, status, fmt.Sprintf(`{"detail":%q}`, detail), "status of "+request, "2xx", fmt.Sprint(status, " ", detail))
}

func lostRow(id, request, attribute string) result.Row {
	return failing(id, request, 200, "{}", attribute, "a value", "nothing")
}

func ruleRow(family, key, message string, brokenIn ...string) result.Row {
	row := failing(family+key, "GET /Users/1", 200, "{}", "", "", "")
	row.Family, row.Message, row.BrokenIn, row.Occurrences, row.Checked = family, message, brokenIn, 50, 50
	return row
}

func assigned(rows ...result.Row) *result.Run {
	run := &result.Run{Results: rows, Profiles: []result.Profile{{Name: "rfc"}, {Name: "okta", Client: "Okta"}}}
	Assign(run)
	return run
}

func groupsOf(run *result.Run) string {
	var groups []string
	for _, c := range List(run) {
		var ids []string
		for _, row := range c.Findings {
			ids = append(ids, row.ID)
		}
		groups = append(groups, strings.Join(ids, "+"))
	}
	return strings.Join(groups, " ")
}

func TestFindingsAreGroupedByTheirEvidence(t *testing.T) {
	const patch = `PATCH /Users/1 {"Operations":[{"op":"replace","path":"title","value":"x"}]}`
	for name, c := range map[string]struct {
		rows []result.Row
		want string
	}{
		"the same refusal, of other ids": {[]result.Row{
			refusedRow("rfc.a", patch, 400, "seat 4711 is locked"), refusedRow("rfc.b", "DELETE /Groups/2", 400, "seat 9000 is locked"),
		}, "rfc.b+rfc.a"},
		"other words for one status": {[]result.Row{
			refusedRow("rfc.a", patch, 400, "title is locked"), refusedRow("rfc.b", "GET /Groups?count=0", 400, "count is too small"),
		}, "rfc.a rfc.b"},
		"two refusals of one request": {[]result.Row{
			refusedRow("rfc.a", patch, 400, "title is locked"), refusedRow("rfc.b", patch, 501, "only names can be patched"),
			lostRow("rfc.c", "GET /Groups/1", "externalId"),
		}, "rfc.a rfc.b rfc.c"},
		"words that any fault might get": {[]result.Row{
			refusedRow("rfc.a", patch, 400, "Bad Request"), refusedRow("rfc.b", "GET /Groups?count=0", 400, "Bad Request"),
		}, "rfc.a rfc.b"},
		"the same attribute lost": {[]result.Row{
			lostRow("rfc.a", `POST /Users {"title":"x"}`, "title"), lostRow("rfc.b", patch, "title"), lostRow("rfc.c", `PUT /Groups/1 {"externalId":"x"}`, "externalId"),
		}, "rfc.a+rfc.b rfc.c"},
		"the same rule in two profiles": {[]result.Row{
			ruleRow("rfc.response.page-size", "", "too many"), ruleRow("okta.response.page-size", "", "too many"), ruleRow("rfc.response.media-type", "", "text/html"),
		}, "rfc.response.page-size+okta.response.page-size rfc.response.media-type"},
		"a rule and the scenario that found the same": {[]result.Row{
			ruleRow("rfc.response.meta", ".missing", "meta is missing, but is required"), lostRow("rfc.a", "GET /Users/1", "meta.created of ada"),
		}, "rfc.response.meta.missing+rfc.a"},
		"a rule that is broken everywhere": {[]result.Row{
			ruleRow("rfc.response.media-type", "", "text/html", "rfc.a", "rfc.x", "rfc.y"), lostRow("rfc.a", patch, "title"),
		}, "rfc.a rfc.response.media-type"},
	} {
		if got := groupsOf(assigned(c.rows...)); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func TestTheWorstComesFirstAndAKnownFindingNever(t *testing.T) {
	row := func(id string, harm result.Harm, outcome result.Outcome) result.Row {
		profile, _, _ := strings.Cut(id, ".")
		return result.Row{ID: id, Cause: id, Profile: profile, Harm: harm, Outcome: outcome}
	}
	known, behindKnown := row("rfc.known", result.HarmAccess, result.Failed), row("rfc.behind-known", result.HarmSync, result.Failed)
	known.Known, behindKnown.Cause = "accepted", known.ID
	invalid := row("rfc.invalid", result.HarmData, result.Failed)
	invalid.Message, invalid.Expected = "status of POST /Users: expected 400, got 201", "400"
	run := assigned(row("rfc.form", result.HarmForm, result.Failed), known, behindKnown, invalid, row("rfc.data", result.HarmData, result.Failed),
		row("okta.data", result.HarmData, result.Failed), row("rfc.warns", result.HarmAccess, result.Warning), row("rfc.fails", result.HarmAccess, result.Failed))
	if got, want := groupsOf(run), "rfc.fails rfc.warns okta.data rfc.data rfc.invalid rfc.behind-known rfc.form"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestImpactFitsTheStepThatFailed(t *testing.T) {
	const stated = "Leavers keep their access."
	steps := func(keywords string) (list []result.Step) {
		outcome := result.Passed
		for keyword := range strings.FieldsSeq(keywords) {
			if keyword == "!" {
				list[len(list)-1].Outcome, outcome = result.Failed, result.Skipped
			} else {
				list = append(list, result.Step{Keyword: keyword[:4], Text: "I do " + keyword[4:], Outcome: outcome})
			}
		}
		return list
	}
	const deactivate = `PATCH /Users/1 {"Operations":[{"op":"replace","path":"active","value":"False"}]}`
	for name, c := range map[string]struct {
		row         result.Row
		steps, want string
		harm        result.Harm
	}{
		"its own check":            {refusedRow("rfc.a", deactivate, 400, "no"), "When Then !", stated, result.HarmAccess},
		"the first of two tries":   {refusedRow("rfc.a", "POST /Groups {}", 400, "no"), "When1 Then ! When1 Then", stated, result.HarmAccess},
		"the start of a story":     {refusedRow("rfc.a", "POST /Groups {}", 400, "no"), "When1 Then ! When2 Then", "gets an error", result.HarmSync},
		"a leaver within a story":  {refusedRow("rfc.a", deactivate, 400, "no"), "When1 Then ! When2 When3", "takes access away", result.HarmAccess},
		"done, with other status":  {failing("rfc.a", "DELETE /Users/1", 200, "", "status of DELETE", "204", "200"), "When Then ! Then", "exact status", result.HarmForm},
		"not judged, so no impact": {result.Row{Outcome: result.Error}, "", "", result.HarmAccess},
	} {
		c.row.Harm, c.row.Impact, c.row.Steps = result.HarmAccess, stated, steps(c.steps)
		got := assigned(c.row).Results[0]
		if got.Harm != c.harm || !strings.Contains(cmp.Or(got.Impact, "none"), cmp.Or(c.want, "none")) {
			t.Errorf("%s: got %s, %q", name, got.Harm, got.Impact)
		}
	}
}

func TestAStoredResultMayHoldAnyEvidence(t *testing.T) {
	odd := lostRow("x", "GET /Users/1", "title")
	odd.Evidence, odd.Profile, odd.Dialect = []int{-1, 7}, "longer-than-the-id", "d"
	run := assigned(odd, result.Row{ID: "y", Outcome: result.Warning}, result.Row{ID: "z", Family: "other", Outcome: result.Failed})
	if slices.ContainsFunc(run.Results, func(row result.Row) bool { return row.Cause == "" || row.Harm == "" || row.Impact == "" }) {
		t.Errorf("got %+v", run.Results)
	}
}
