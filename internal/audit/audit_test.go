package audit

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"runtime/metrics"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/scimproof/scimproof/internal/audit/traffic/hartest"
	"github.com/scimproof/scimproof/internal/report/result"
)

func TestRowsAreUniqueAndNameSideSourceAndHarm(t *testing.T) {
	path := hartest.File(t, created)
	for _, profile := range []string{"rfc", "entra", "github-org", "github-emu"} {
		seen := map[string]bool{}
		for _, row := range auditFiles(t, optionsOf(profile), path).Results {
			if seen[row.ID] || row.Side == "" || !strings.HasPrefix(row.ID, profile+"."+string(row.Side)+".") || row.Title == "" || row.Source == "" ||
				!slices.Contains(result.Harms, row.Harm) || row.Impact == "" {
				t.Errorf("%+v", row)
			}
			seen[row.ID] = true
		}
		if seen[profile+".server.no-nulls-in-schemas"] != (profile == "entra") || seen[profile+".server.member-ref-name"] != strings.HasPrefix(profile, "github") {
			t.Errorf("%s has another profile's rules, or lacks its own", profile)
		}
	}
}

func TestOneFaultIsOneRowAndOtherTrafficIsCounted(t *testing.T) {
	calls := []call{{Line: "GET https://tenant.example.com/api/users", Status: 500, Header: map[string]string{"Content-Type": ""}, AnswerHeader: map[string]string{"Content-Type": "text/html"}}}
	for i := range 3 {
		c := create(fmt.Sprint(i), fmt.Sprintf("'userName':'u%d'", i))
		c.AnswerHeader = map[string]string{"Location": ""}
		calls = append(calls, c)
	}
	run := auditFiles(t, optionsOf("rfc"), hartest.File(t, calls...))
	if row := rowOf(t, run, "rfc.server.location-header.missing"); findings(run, "") != row.ID || row.Occurrences != 3 || row.SeenIn != "exchange 2" {
		t.Errorf("%s: %+v", findings(run, ""), row)
	}
	if row := rowOf(t, run, "rfc.server.bulk-schema"); row.Outcome != result.Skipped || row.Skip != result.NotObserved {
		t.Errorf("%+v", row)
	}
	if run.Requests != 3 || run.Verdict != result.Nonconformant || run.Date != "2026-03-01" || !strings.Contains(fmt.Sprint(run.Notes), "Passed over 1 other exchange") {
		t.Errorf("%d requests, %s, %s, %q", run.Requests, run.Verdict, run.Date, run.Notes)
	}
}

func TestTrafficThatShowsNothingOfTheServerIsInconclusive(t *testing.T) {
	denied := do("GET /Users", "", 401, refusal("401"))
	denied.AnswerHeader = map[string]string{"WWW-Authenticate": "Bearer"}
	stripped := do("GET /Users", "", 200, "")
	stripped.AnswerHeader = map[string]string{"Content-Length": "812"}
	for want, c := range map[string]call{"credentials": denied, "answered none": do("GET /Users", "", 0, ""), "bodies": stripped} {
		run := auditFiles(t, optionsOf("rfc"), hartest.File(t, c))
		if run.Verdict != result.Inconclusive || run.Problem == nil || !strings.Contains(run.Problem.Message, want) || findings(run, "") != "" {
			t.Errorf("%s: %s, %+v, %s", want, run.Verdict, run.Problem, findings(run, ""))
		}
	}
}

func TestOnlyAPasswordCountsAsAnEchoedPassword(t *testing.T) {
	const password, token = ",'password':'testuser1'", ",'urn:example:User':{'hardwareToken':'YK-20931'}"
	for name, test := range map[string]struct{ sent, shown, want string }{
		"it comes back":            {ada + password, "'userName':'ada','title':'testuser1'", ".echoed"},
		"another secret does":      {ada + token, ada + token, ""},
		"the server adds a token":  {ada + password, ada + token, ""},
		"the userName contains it": {"'userName':'testuser1@example.com'" + password, "'userName':'testuser1@example.com'", ""},
	} {
		run := auditFiles(t, optionsOf("rfc"), hartest.File(t, do("POST /Users", user("", test.sent), 201, user("1", test.shown))))
		if got := findings(run, "rfc.server.password-never-returned"); got != test.want {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

// The cassettes were made against a live SAP Cloud Identity Services tenant, whose
// meta.version lacks the quotes of its ETag.
func TestRealCassettes(t *testing.T) {
	corpus := os.Getenv("SCIMPROOF_CORPUS")
	if corpus == "" {
		t.Skip("SCIMPROOF_CORPUS is not set")
	}
	folder := filepath.Join(corpus, "field", "recordings")
	run := auditFiles(t, optionsOf("rfc"), folder)
	if run.Requests != 16 || findings(run, "") != "rfc.server.etag-matches-version.form" || rowOf(t, run, "rfc.server.write-kept").Checked < 8 {
		t.Errorf("%d requests; findings: %s", run.Requests, findings(run, ""))
	}
	// Had the rename been lost, the audit would say so.
	text, err := os.ReadFile(filepath.Join(folder, "sap-resource_group_updated.yaml"))
	altered := filepath.Join(t.TempDir(), "altered.yaml")
	if err == nil {
		err = os.WriteFile(altered, []byte(strings.ReplaceAll(string(text), `"displayName":"Test Group - New"`, `"displayName":"Test Group"`)), 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	if got := findings(auditFiles(t, optionsOf("rfc"), altered), "rfc.server.write-"); got != "kept.group.displayname" {
		t.Errorf("got %q", got)
	}
}

// provisioning is an IdP's first sync: each user is looked up, created with a password
// of its own, changed and read. Nobody is deleted, so what must be remembered grows.
func provisioning(count int) func(func(call) bool) {
	return func(yield func(call) bool) {
		for i := range count / 4 {
			id, name := fmt.Sprintf("5d6c4a5e-01e3-4ed7-a573-%012d", i), fmt.Sprintf("person%d@example.com", i)
			attributes := fmt.Sprintf("'userName':'%s','externalId':'%d','name':{'givenName':'Ada','familyName':'Quill'},'displayName':'Ada Quill',"+
				"'emails':[{'value':'%[1]s','type':'work','primary':true}],'active':true", name, i)
			for _, c := range []call{
				do("GET /Users?filter=userName eq '"+name+"'", "", 200, list()),
				do("POST /Users", user("", attributes+fmt.Sprintf(",'password':'k3vq-%08d'", i)), 201, user(id, attributes)),
				do("PATCH /Users/"+id, patch("{'op':'replace','path':'title','value':'Engineer'}"), 200, user(id, attributes+",'title':'Engineer'")),
				read(id, attributes+",'title':'Engineer'"),
			} {
				if !yield(c) {
					return
				}
			}
		}
	}
}

// watchMemory samples what the process holds from the system, until it is asked for the peak.
func watchMemory() (peak func() uint64) {
	stop, most := make(chan struct{}), make(chan uint64)
	go func() {
		samples, highest := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}, uint64(0)
		for {
			metrics.Read(samples)
			highest = max(highest, samples[0].Value.Uint64()-samples[1].Value.Uint64())
			select {
			case <-stop:
				most <- highest
				return
			case <-time.After(5 * time.Millisecond):
			}
		}
	}()
	return func() uint64 {
		close(stop)
		return <-most
	}
}

func BenchmarkHAR(b *testing.B) {
	for _, count := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			path := hartest.Stream(b, provisioning(count))
			runtime.GC()
			peak := watchMemory()
			for b.Loop() {
				if run := auditFiles(b, optionsOf("rfc"), path); run.Requests != count || run.Verdict != result.Conformant {
					b.Fatalf("%d requests; findings: %s", run.Requests, findings(run, ""))
				}
			}
			b.ReportMetric(float64(peak())/1e6, "peak-MB")
			b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*count), "µs/exchange")
		})
	}
}
