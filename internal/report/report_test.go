package report

import (
	"compress/gzip"
	"encoding/base64"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/scimproof/scimproof/internal/report/diff"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
)

func TestResultsLoadAsTheyWereWritten(t *testing.T) {
	for _, run := range []*result.Run{sampleRun(), runOf()} {
		loaded, err := result.Load(writeReports(t, run))
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(run, loaded, cmpopts.IgnoreUnexported(exchange.Exchange{}), cmpopts.EquateEmpty()); diff != "" {
			t.Error(diff)
		}
	}
}

func everyReport(t *testing.T, run *result.Run) map[string]string {
	dir := writeReports(t, run)
	reports := map[string]string{"terminal": summaryOf(run, TerminalOptions{})}
	for _, name := range []string{junitName, htmlName, markdownName} {
		reports[name] = readFile(t, dir, name)
	}
	return reports
}

func TestEveryReportSaysWhatTheEvidenceIs(t *testing.T) {
	for _, builtIn := range []bool{true, false} {
		run := sampleRun()
		run.BuiltIn, run.Mode, run.Results[3].Side = builtIn, result.Audit, result.ClientSide
		reports := everyReport(t, run)
		for name, text := range reports {
			for _, want := range []string{"audit", "destructive", "CLIENT MUST"} {
				if !strings.Contains(text, want) {
					t.Errorf("%s lacks %q", name, want)
				}
			}
		}
		comparison := diff.Compare(sampleRun(), run)
		dir := writeDiff(t, comparison)
		reports["diff"], reports["diff.xml"], reports["diff.md"] = diffText(comparison), readFile(t, dir, junitName), readFile(t, dir, markdownName)
		for name, text := range reports {
			if labelled := strings.Contains(text, "built-in server"); labelled != builtIn {
				t.Errorf("%s: labelled is %t, built-in is %t", name, labelled, builtIn)
			}
		}
	}
}

func TestEveryReportSaysWhatTheVerdictRestsOn(t *testing.T) {
	row := rowOf("users.create", result.Passed, "")
	row.Side = result.ServerSide
	run := runOf(row)
	run.Profiles[0].Client, run.Profiles[0].Untested = "Okta", []result.Untested{{Area: "group membership", Reason: "none is shown", Remedy: "Give --members-query."}}
	run.Covered, run.Removed, run.Leftovers, run.MayExist = "12 of 40 attributes", 7, []string{"/Users/1"}, []string{"/Users/2", "/Users/3"}
	run.Conclude()
	for name, text := range everyReport(t, run) {
		for _, want := range []string{
			"partial", "group membership was not tested", "Give --members-query.", "12 of 40 attributes", "7 removed, 1 left, 2 may exist",
			`(?i)works with`, `(?s)Okta.{1,80}so far`, `server\b.{1,40}conformant`,
		} {
			if !regexp.MustCompile(want).MatchString(text) {
				t.Errorf("%s lacks %q", name, want)
			}
		}
	}
}

func TestWorksWithNeverSaysYesTooSoon(t *testing.T) {
	for _, c := range []struct {
		outcome result.Outcome
		harm    result.Harm
		want    string
	}{
		{result.Passed, result.HarmAccess, "yes"}, {result.Warning, result.HarmForm, "yes"}, {result.Warning, result.HarmSync, "perhaps"},
		{result.Failed, result.HarmForm, "mostly"}, {result.Failed, result.HarmData, "no"}, {result.Failed, "", "no"},
		{result.Error, "", "unknown"}, {result.Skipped, "", "so far"},
	} {
		row := rowOf("users.read", c.outcome, "")
		if row.Harm = c.harm; c.outcome == result.Skipped {
			row.Skip = result.NotSelected
		}
		run := runOf(rowOf("users.create", result.Passed, ""), row)
		run.Profiles[0].Client = "Okta"
		if got := WorksWith(run)[0]; got.Answer != c.want {
			t.Errorf("%s with harm %q: got %+v, want %s", c.outcome, c.harm, got, c.want)
		}
	}
}

func TestThePageHoldsNoForeignMarkup(t *testing.T) {
	run := hostileRun()
	page := readFile(t, writeReports(t, run), htmlName)
	const scripts = 4 // two findings, the packed rows and the page's own
	for text, want := range map[string]int{"<img": 0, "<!--": 0, `href="javascript`: 0, "<script": scripts, "</script": scripts} {
		if got := strings.Count(page, text); got != want {
			t.Errorf("%s is there %d times, want %d", text, got, want)
		}
	}
}

func TestThePageIsSmallAndHoldsEveryExchange(t *testing.T) {
	run := largeRun(1200)
	run.Results[50].Exchanges[0].ResponseBody = strings.Repeat("too long to stand as text ", 100_000)
	page := readFile(t, writeReports(t, run), htmlName)
	if len(page) > 1500<<10 {
		t.Errorf("the page has %d bytes", len(page))
	}
	scripts := regexp.MustCompile(`<script type="application/json"[^>]*>([^<]*)`).FindAllStringSubmatch(page, -1)
	packed, err := gzip.NewReader(base64.NewDecoder(base64.StdEncoding, strings.NewReader(strings.Trim(scripts[len(scripts)-1][1], `"`))))
	if err != nil {
		t.Fatal(err)
	}
	sources := []io.Reader{packed}
	for _, script := range scripts[:len(scripts)-1] {
		sources = append(sources, strings.NewReader(script[1]))
	}
	held := map[string][]*exchange.Exchange{}
	for decoder := json.NewDecoder(io.MultiReader(sources...)); decoder.More(); {
		var row result.Row
		if err := decoder.Decode(&row); err != nil {
			t.Fatal(err)
		}
		held[row.ID] = row.Exchanges
	}
	for _, row := range run.Results {
		if !reflect.DeepEqual(row.Exchanges, held[row.ID]) {
			t.Fatalf("the page has other exchanges for %s", row.ID)
		}
	}
}

func TestAFolderThatCannotBeMadeIsNamed(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(file, []byte("mine"), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := WriteAll(file, sampleRun()); err == nil || !strings.Contains(err.Error(), file) || readFile(t, file) != "mine" {
		t.Errorf("got %v; want an error that names %s, and the file unchanged", err, file)
	}
}

func BenchmarkWriteAll(b *testing.B) {
	run, dir := largeRun(500), b.TempDir()
	b.ReportAllocs()
	for b.Loop() {
		if err := WriteAll(dir, run); err != nil {
			b.Fatal(err)
		}
	}
}
