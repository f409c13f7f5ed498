package explore_test

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/scimproof/scimproof/internal/explore"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// slow holds under the race detector, where the tests take a sample.
func slow() bool {
	build, ok := debug.ReadBuildInfo()
	return testing.Short() || (ok && slices.Contains(build.Settings, debug.BuildSetting{Key: "-race", Value: "true"}))
}

func faulty(t *testing.T, names ...string) http.Handler {
	t.Helper()
	return serve(t, builtin.Options{Faults: names})
}

// usersOnly spares the budget of a test that is about users.
func usersOnly(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.Contains(r.URL.Path, "/Groups") || strings.Contains(r.URL.Path, "/Devices") {
			http.NotFound(w, r)
			return
		}
		next.ServeHTTP(w, r)
	})
}

// onPatch lets edit change the operations of each PATCH, or answer in the server's place.
func onPatch(next http.Handler, edit func(w http.ResponseWriter, operations []any) []any) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method == http.MethodPatch {
			text, _ := io.ReadAll(r.Body)
			body, _ := scimjson.Parse(string(text))
			operations := edit(w, scimjson.List(body, "Operations"))
			if operations == nil {
				return
			}
			body.(scimjson.Object)["Operations"] = operations
			r.Body = io.NopCloser(strings.NewReader(scimjson.Encode(body)))
		}
		next.ServeHTTP(w, r)
	})
}

func isRemove(operation any) bool { return scimjson.String(operation, "op") == "remove" }

// expectProof holds each found feature to its promise.
func expectProof(t *testing.T, run *result.Run, out string, broken, mended http.Handler) {
	t.Helper()
	found, dir := findings(run), filepath.Join(out, "found")
	if again := findings(played(t, dir, broken)); len(again) != len(found) {
		t.Errorf("of %v, only %v fail again", found, again)
	}
	if after := played(t, dir, mended); after.Counts[result.Passed] != len(found) {
		t.Errorf("on the mended server, %d features give %v; %v", len(found), after.Counts, findings(after))
	}
}

func TestEachCheckCanFailAndItsFeatureProvesIt(t *testing.T) {
	t.Parallel()
	for i, c := range []struct {
		fault  string
		budget int
		want   string
	}{
		{"patch-add-replaces", 450, "stored.patch-emails-add"},
		{"put-answers-with-old-state", 250, "answer.put-title"},
		{"filtered-path-crashes", 800, "no-crash.patch-emails-"},
		{"filter-heeds-case", 600, "results.query-user-name-eq-other-case"},
		{"sort-descends-by-default", 800, "page.query-sort-by-"},
		{"ignores-excluded-attributes", 700, "shown.read-excluded-attributes"},
		{"patch-not-atomic", 1000, "unchanged.patch-"},
	} {
		t.Run(c.fault, func(t *testing.T) {
			if t.Parallel(); slow() && i > 1 {
				t.Skip("left out of the sample")
			}
			config := options(t, 1, c.budget)
			run := explored(t, config, usersOnly(faulty(t, c.fault)))
			if !slices.ContainsFunc(findings(run), func(id string) bool { return strings.HasPrefix(id, "explore.user."+c.want) }) {
				t.Fatalf("expected %s among %v", c.want, findings(run))
			}
			expectProof(t, run, config.Out, faulty(t, c.fault), faulty(t))
			for _, row := range run.Results {
				if row.Finding() && (row.Harm == "" || row.Impact == "" || row.Cause == "" || len(row.Evidence) == 0) {
					t.Errorf("%s lacks its harm, impact, cause or evidence", row.ID)
				}
			}
		})
	}
}

func TestAFaultOfTwoOperationsHasOneShortFindWhateverTheSeed(t *testing.T) {
	if t.Parallel(); slow() {
		t.Skip("left out of the sample")
	}
	removesLast := func() http.Handler {
		return usersOnly(onPatch(faulty(t), func(_ http.ResponseWriter, operations []any) []any {
			return append(slices.DeleteFunc(slices.Clone(operations), isRemove), slices.DeleteFunc(operations, func(o any) bool { return !isRemove(o) })...)
		}))
	}
	for seed := range uint64(2) {
		config := options(t, seed+1, 1200)
		run := explored(t, config, removesLast())
		const want = "explore.user.stored.patch-title-remove-and-replace"
		at := slices.IndexFunc(run.Results, func(row result.Row) bool { return row.ID == want })
		if at < 0 || len(run.Results[at].Steps) > 4 {
			t.Fatalf("seed %d: expected %s in four steps, among %v", config.Seed, want, findings(run))
		}
		expectProof(t, run, config.Out, removesLast(), faulty(t))
	}
}

func refuse(w http.ResponseWriter) []any {
	w.Header().Set("Content-Type", client.MediaType)
	w.WriteHeader(http.StatusBadRequest)
	_, _ = io.WriteString(w, `{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue"}`)
	return nil
}

func TestARefusalIsAFindOnlyIfTheServerTakesTheSameOperationsOneByOne(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		refuses func(operations []any) bool
		found   bool
	}{
		"any remove":          {func(operations []any) bool { return slices.ContainsFunc(operations, isRemove) }, false},
		"several operations":  {func(operations []any) bool { return len(operations) > 1 }, false},
		"over two operations": {func(operations []any) bool { return len(operations) > 2 }, false},
		"a remove among others": {func(operations []any) bool {
			return slices.ContainsFunc(operations, isRemove) && slices.ContainsFunc(operations, func(o any) bool { return !isRemove(o) })
		}, true},
	} {
		t.Run(name, func(t *testing.T) {
			if t.Parallel(); slow() && name != "any remove" {
				t.Skip("left out of the sample")
			}
			run := explored(t, options(t, 1, map[bool]int{true: 1200, false: 600}[c.found]), usersOnly(onPatch(faulty(t), func(w http.ResponseWriter, operations []any) []any {
				if c.refuses(operations) {
					return refuse(w)
				}
				return operations
			})))
			if found := findings(run); (len(found) > 0) != c.found || (c.found && !strings.HasPrefix(found[0], "explore.user.accepted.")) {
				t.Errorf("found %v", found)
			}
			if declined := run.Counts[result.Unsupported]; name == "any remove" && declined == 0 {
				t.Error("no row says what was declined")
			}
		})
	}
}

func TestWhatDoesNotFailAgainIsNoFind(t *testing.T) {
	t.Parallel()
	var patches atomic.Int32
	run := explored(t, options(t, 1, 250), usersOnly(onPatch(faulty(t), func(w http.ResponseWriter, operations []any) []any {
		if scimjson.String(operations[0], "path") == "title" && patches.Add(1) == 2 {
			w.WriteHeader(http.StatusNoContent)
			return nil
		}
		return operations
	})))
	if len(findings(run)) > 0 || !strings.Contains(strings.Join(run.Notes, " "), "failed once and not again") {
		t.Errorf("found %v, with the notes %q", findings(run), run.Notes)
	}
}

var anyID = regexp.MustCompile(`[0-9a-f]{8}-[0-9a-f-]{27}`)

// traffic returns what each history sent, without the server's ids.
func traffic(t *testing.T, seed uint64, parallel int) map[string][]string {
	t.Helper()
	var lock sync.Mutex
	sent, inner := map[string][]string{}, faulty(t)
	config := options(t, seed, 400)
	config.Parallel = parallel
	run := explored(t, config, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		r.Body = io.NopCloser(bytes.NewReader(body))
		if history := r.Header.Get(client.ScenarioHeader); strings.HasPrefix(history, "explore.") {
			lock.Lock()
			sent[history] = append(sent[history], anyID.ReplaceAllString(r.Method+r.URL.RequestURI()+string(body), "ID"))
			lock.Unlock()
		}
		inner.ServeHTTP(w, r)
	}))
	if run.Requests > config.MaxRequests || run.Requests < config.MaxRequests*3/4 {
		t.Errorf("%d requests of a budget of %d", run.Requests, config.MaxRequests)
	}
	return sent
}

func TestTheSameSeedSendsTheSameRequests(t *testing.T) {
	t.Parallel()
	first := traffic(t, 5, 1)
	if diff := cmp.Diff(first, traffic(t, 5, 8)); diff != "" || len(first) == 0 {
		t.Error(diff)
	}
}

func TestABudgetThatReachesNothingIsNotGreen(t *testing.T) {
	t.Parallel()
	if run := explored(t, options(t, 1, 1), faulty(t)); run.Verdict != result.Inconclusive || !strings.Contains(run.Covered, "--max-requests") {
		t.Errorf("%s: %s", run.Verdict, run.Covered)
	}
	if run := explored(t, options(t, 1, 100), faulty(t)); run.Verdict != result.Partial || run.Requests > 100 {
		t.Errorf("%s after %d requests", run.Verdict, run.Requests)
	}
}

func TestASelectionOfOtherProfilesIsRefusedBeforeAnyRequest(t *testing.T) {
	t.Parallel()
	config := options(t, 1, 100)
	config.Selection.Only = []string{"rfc.patch.*"}
	if run, err := explore.Run(t.Context(), config, reaching(t, faulty(t))); run != nil || err == nil || !strings.Contains(err.Error(), "rfc.patch.*") {
		t.Errorf("the error is %v", err)
	}
}

func TestAReplayFindsTheSameWithoutTheServer(t *testing.T) {
	t.Parallel()
	config := options(t, 3, 250)
	config.Record = filepath.Join(t.TempDir(), "recording")
	live := explored(t, config, usersOnly(faulty(t, "put-answers-with-old-state")))
	again := options(t, 0, 5000)
	again.URL, again.Replay = "", config.Record
	replayed, err := explore.Run(t.Context(), again, runner.Hooks{})
	if err != nil {
		t.Fatal(err)
	}
	if len(findings(live)) == 0 || !slices.Equal(findings(live), findings(replayed)) || live.Covered != replayed.Covered || replayed.Counts[result.Error] > 0 {
		t.Errorf("live: %v, %s\nreplayed: %v, %s %v", findings(live), live.Covered, findings(replayed), replayed.Covered, replayed.Counts)
	}
}

func TestOnlyEarlierFindsAreRemovedAndOtherPeopleAreLeftAlone(t *testing.T) {
	t.Parallel()
	config := options(t, 3, 250)
	explored(t, config, usersOnly(faulty(t, "put-answers-with-old-state")))
	own := filepath.Join(config.Out, "found", "own.feature")
	if err := os.WriteFile(own, []byte("Feature: Ours\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	mended := faulty(t)
	everyone := func() string {
		request, answer := httptest.NewRequest(http.MethodGet, "/scim/v2/Users", nil), httptest.NewRecorder()
		request.Header.Set("Authorization", "Bearer "+reaching(t, mended).Token)
		mended.ServeHTTP(answer, request)
		return answer.Body.String()
	}
	before := everyone()
	explored(t, config, mended)
	if left, _ := filepath.Glob(filepath.Join(config.Out, "found", "*")); !slices.Equal(left, []string{own}) {
		t.Errorf("found/ holds %v", left)
	}
	if after := everyone(); after != before || !strings.Contains(before, "totalResults") {
		t.Errorf("the users were %s, and are %s", before, after)
	}
}
