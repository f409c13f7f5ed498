package report

import (
	"flag"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/scimproof/scimproof/internal/report/cause"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/text/files"
)

var update = flag.Bool("update", false, "rewrite the golden files")

// hostile holds what breaks out of a terminal, XML, HTML, Markdown or a shell.
const hostile = "\x1b[2J\x00\x07\r\u009b\u202e\uffff\xff]]></script><img src=x onerror=\"window.pwned=1\"><!--<script>\n```\n|`'\"$(id)&amp;"

const base = "https://scim.example.com/v2"

func golden(t *testing.T, name, got string) {
	t.Helper()
	path := filepath.Join("testdata", name)
	if *update {
		if err := files.WriteBytes(path, []byte(got)); err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(readFile(t, path), got); diff != "" {
		t.Errorf("%s differs (-want +got); if that is meant, run with -update:\n%s", name, diff)
	}
}

func readFile(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func writeReports(t testing.TB, run *result.Run) (dir string) {
	t.Helper()
	dir = t.TempDir()
	if err := WriteAll(dir, run); err != nil {
		t.Fatal(err)
	}
	return dir
}

func call(method, path, body string, status int, answer string) *exchange.Exchange {
	e := &exchange.Exchange{
		Method: method, URL: base + path, Path: path, RequestBody: body, Status: status, ResponseBody: answer,
		RequestHeader:  http.Header{"Accept": {"application/scim+json"}},
		ResponseHeader: http.Header{"Content-Type": {"application/scim+json"}},
	}
	if body != "" {
		e.RequestHeader.Set("Content-Type", "application/scim+json")
	}
	return e
}

func runOf(rows ...result.Row) *result.Run {
	run := &result.Run{
		Mode: result.Live, Target: base, Tool: "1.0.0", Suite: "5e1f00d", Seed: 7, Date: "2026-03-01", Seconds: 2.5, Requests: 42,
		CurlAuth: `-H "Authorization: Bearer $SCIMPROOF_TOKEN"`, Rerun: []string{"scimproof", "run", "--url", base},
		Profiles: []result.Profile{{Name: "rfc", Title: "SCIM 2.0", Claims: []string{"filter", "patch"}}},
		Results:  rows,
	}
	run.Conclude()
	return run
}

func rowOf(id string, outcome result.Outcome, message string) result.Row {
	section, name, _ := strings.Cut(id, ".")
	return result.Row{
		ID: "rfc." + id, Profile: "rfc", Level: result.Must, Outcome: outcome, Source: "RFC 7644 §3.5.2", Message: message,
		Title: strings.ToUpper(name[:1]) + strings.ReplaceAll(name[1:], "-", " "), Feature: strings.ToUpper(section[:1]) + section[1:],
		File: "features/rfc/" + section + ".feature", Line: 88, SourceURL: "https://www.rfc-editor.org/rfc/rfc7644#section-3.5.2",
	}
}

func failedRow() result.Row {
	row := rowOf("patch.remove-one-member", result.Failed, "members: expected [ben], got []")
	row.Expected, row.Actual, row.Impact = "[ben]", "[]", "Removing one person empties the group."
	row.Steps = []result.Step{
		{Keyword: "Given", Text: `a group "ops" with members "ada" and "ben"`, Outcome: result.Passed},
		{Keyword: "When", Text: `I patch "ops" with:`, DocString: `[{"op": "remove"}]`, Outcome: result.Passed},
		{Keyword: "Then", Text: `reading "ops" back shows exactly the member "ben"`, Outcome: result.Failed},
	}
	row.Exchanges = []*exchange.Exchange{
		call("POST", "/Groups", `{"displayName":"ops"}`, 201, `{"id":"e9e3"}`),
		call("PATCH", "/Groups/e9e3", `{"op":"remove","path":"members[value eq \"2819\"]"}`, 204, ""),
		call("GET", "/Groups/e9e3", "", 200, `{"id":"e9e3","members":[],"size":12345678901234567890}`),
	}
	row.Evidence = []int{1, 2}
	return row
}

// sampleRun has every kind of row once.
func sampleRun() *result.Run {
	with := func(row result.Row, change func(*result.Row)) result.Row {
		change(&row)
		return row
	}
	blocked := func(r *result.Row) { r.BlockedBy = "rfc.patch.remove-one-member" }
	run := runOf(
		with(rowOf("users.create", result.Passed, ""), func(r *result.Row) { r.Note = "41 users a second" }),
		with(rowOf("users.location", result.Warning, "the answer has no Location header"), func(r *result.Row) {
			r.Level, r.Family, r.Checked, r.Occurrences, r.SeenIn = result.Should, r.ID, 40, 12, "rfc.users.create"
			r.Exchanges, r.Evidence = []*exchange.Exchange{call("POST", "/Users", `{"userName":"o'neil"}`, 201, `{"id":"2819"}`)}, []int{0}
		}),
		with(rowOf("users.duplicate", result.Failed, "expected 409, got 500"), func(r *result.Row) { r.Known = "fixed in the next release" }),
		failedRow(),
		with(rowOf("patch.add-member", result.Blocked, "its set-up failed"), blocked),
		with(rowOf("patch.swap-members", result.Blocked, "its set-up failed"), blocked),
		rowOf("filter.eq", result.Error, "the connection was reset"),
		rowOf("filter.ne", result.Error, "the connection was reset"),
		with(rowOf("bulk.create", result.Unsupported, "the server does not claim bulk"), func(r *result.Row) { r.Dialect = "modern" }),
		with(rowOf("bulk.large", result.Skipped, "needs --scale"), func(r *result.Row) { r.Skip = result.NotEnabled }),
		with(rowOf("sort.ascending", result.Skipped, "left out by --skip"), func(r *result.Row) { r.Skip = result.NotSelected }),
	)
	run.Notes, run.Leftovers, run.OptIns = []string{"The server throttled 3 requests."}, []string{"/Users/2819"}, []string{"destructive"}
	cause.Assign(run)
	return run
}

// hostileRun has the hostile text in every field that is not a constant of ours.
func hostileRun() *result.Run {
	var rows []result.Row
	for i, outcome := range append(result.Outcomes(), result.Failed) {
		e := call("POST"+hostile, "/"+hostile, hostile, 400, hostile)
		e.Query, e.Error = hostile, hostile
		e.RequestHeader[hostile], e.RequestHeader["X-Odd"], e.ResponseHeader[hostile] = []string{hostile}, []string{hostile}, []string{hostile}
		rows = append(rows, result.Row{
			ID: fmt.Sprint(i, hostile), Profile: hostile, Level: result.Must, Outcome: outcome, Source: hostile, Title: hostile, Message: hostile,
			SourceURL: "javascript:window.pwned=1", Impact: hostile, Harm: hostile, Cause: hostile, Feature: hostile, File: hostile, Dialect: hostile, BlockedBy: hostile,
			Occurrences: 1, SeenIn: hostile, Expected: "a" + hostile, Actual: "b" + hostile, Note: hostile,
			Steps:     []result.Step{{Keyword: hostile, Text: hostile, DocString: hostile, Outcome: outcome}},
			Exchanges: []*exchange.Exchange{e, {Method: "GET", URL: hostile, Error: hostile}}, Evidence: []int{0, 1, 2, -1},
		})
	}
	rows[len(rows)-2].Skip, rows[len(rows)-1].Known = result.NotEnabled, hostile
	texts := []string{hostile}
	run := &result.Run{
		Mode: result.Live, Target: hostile, Tool: hostile, Suite: hostile, Date: hostile, OptIns: texts, Notes: texts, Leftovers: texts, Rerun: texts,
		Problem: &result.Problem{Message: hostile, Remedy: hostile}, StaleKnown: []result.Stale{{Pattern: hostile, Message: hostile}},
		Profiles: []result.Profile{{Name: hostile, Title: hostile, Claims: texts, Client: hostile, Basis: hostile,
			Untested: []result.Untested{{Area: hostile, Reason: hostile, Remedy: hostile}}}},
		Results: rows, Covered: hostile, MayExist: texts,
	}
	run.Conclude()
	return run
}

// largeRun has five exchanges a row, each with a user of a usual size.
func largeRun(size int) *result.Run {
	user := `{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2819c223-7f76-453a-919d-413861904646","userName":"ada.7f76@example.com",` +
		`"name":{"givenName":"Ada","familyName":"Lind"},"active":true,"emails":[{"value":"ada.7f76@example.com","type":"work","primary":true}],` +
		`"meta":{"resourceType":"User","created":"2026-03-01T10:00:00Z","lastModified":"2026-03-01T10:00:00Z","version":"W/\"1\"",` +
		`"location":"https://scim.example.com/v2/Users/2819c223-7f76-453a-919d-413861904646"}}`
	sections := strings.Fields("discovery users groups filter paging sorting attributes replace patch delete bulk etags errors search enterprise security")
	rows := make([]result.Row, size)
	for i := range rows {
		row := rowOf(fmt.Sprintf("%s.a-scenario-with-the-number-%d", sections[i*len(sections)/size], i), result.Passed, "")
		row.Steps = failedRow().Steps[:2]
		for range 5 {
			row.Exchanges = append(row.Exchanges, call("PUT", "/Users/2819", user, 200, user))
		}
		switch {
		case i%97 == 50:
			row.Outcome, row.Message, row.Evidence = result.Failed, "active: expected false, got true", []int{3, 4}
		case i%131 == 7:
			row.Outcome, row.Level, row.Message, row.Evidence = result.Warning, result.Should, "meta.version did not change", []int{4}
		case row.Feature == "Bulk":
			row.Outcome, row.Message, row.Exchanges = result.Unsupported, "the server does not claim bulk", nil
		}
		rows[i] = row
	}
	return runOf(rows...)
}
