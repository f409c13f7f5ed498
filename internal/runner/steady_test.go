package runner_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/scimproof/scimproof/internal/report/result"
)

func TestThrottlingChangesNoVerdictAndIsNotRecorded(t *testing.T) {
	for _, status := range []int{http.StatusTooManyRequests, http.StatusServiceUnavailable} {
		t.Run(fmt.Sprint(status), func(t *testing.T) {
			s := newSite(t, "patch-does-nothing")
			unthrottled := s.run(s.options())
			s.gateway = func(w http.ResponseWriter, r *request) {
				if r.number%10 != 0 && r.number%10 != 3 {
					r.pass(w)
					return
				}
				w.Header().Set("Retry-After", []string{"0", time.Now().UTC().Format(http.TimeFormat)}[r.number%2])
				w.WriteHeader(status)
			}
			c := s.options()
			if diff := cmp.Diff(outcomes(unthrottled), outcomes(s.recordAndReplay(c))); diff != "" {
				t.Error(diff)
			}
			s.expectPopulation(0)
			expectNowhere(t, contents(t, c.Record), "Retry-After")
		})
	}
}

func TestAWriteThatMayHaveBeenAppliedIsNotRepeated(t *testing.T) {
	for name, retryAfter := range map[string]string{"503": "", "503 with Retry-After": "0"} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			var bodies []string
			s.gateway = func(w http.ResponseWriter, r *request) {
				if r.Method != http.MethodPost {
					r.pass(w)
					return
				}
				bodies = append(bodies, r.body)
				r.forward()
				w.Header().Set("Retry-After", retryAfter)
				w.WriteHeader(http.StatusServiceUnavailable)
			}
			expectRow(t, s.run(s.options(`When I create a group "ops"`, "Then the status is 201")), "", result.Error, "503")
			if s.expectPopulation(0); len(bodies) < 2 || len(slices.Compact(slices.Clone(bodies))) < len(bodies) {
				t.Errorf("sent %v, want one create in each attempt", bodies)
			}
		})
	}
}

func TestSettleWaitsForLateReadsAndReplays(t *testing.T) {
	s := newSite(t)
	var mu sync.Mutex
	reads := map[string]int{}
	s.gateway = func(w http.ResponseWriter, r *request) {
		mu.Lock()
		reads[r.URL.String()]++
		early := reads[r.URL.String()] <= 2
		mu.Unlock()
		switch {
		case early && strings.HasPrefix(r.line, "GET /Users/"):
			w.WriteHeader(http.StatusNotFound)
		case early && r.URL.Query().Has("filter"):
			r.URL.RawQuery = `filter=id+eq+"none"`
			r.pass(w)
		default:
			r.pass(w)
		}
	}
	c := s.options()
	expectVerdict(t, s.run(c), result.Nonconformant)
	c.Settle = 5 * time.Second
	expectVerdict(t, s.recordAndReplay(c), result.Conformant)
	s.expectPopulation(0)
}

func TestSettleLetsAnUncheckedWriteLandBeforeTheNext(t *testing.T) {
	s := newSite(t)
	var landed sync.WaitGroup
	s.gateway = func(w http.ResponseWriter, r *request) {
		if r.Method != http.MethodPatch || s.requests("PATCH") > 1 {
			if r.Method == http.MethodPatch {
				landed.Wait()
			}
			r.pass(w)
			return
		}
		landed.Go(func() {
			time.Sleep(50 * time.Millisecond)
			r.forward()
		})
		w.WriteHeader(http.StatusNoContent)
	}
	c := s.options(`Given a user "ada"`, `And I patch "ada" with:`, doc(`[{"op": "replace", "path": "active", "value": false}]`),
		`When I patch "ada" with:`, doc(`[{"op": "add", "path": "title", "value": "x"}]`), `Then reading "ada" back shows only this change:`, doc(`{"title": "x"}`))
	c.Settle = time.Second
	expectVerdict(t, s.recordAndReplay(c), result.Conformant)

	s.mu.Lock()
	s.log = nil
	s.mu.Unlock()
	c = s.options(`Given a user "ada"`, `When I patch "ada" with:`, doc(`[{"op": "replace", "path": "active", "value": false}]`), `Then reading "ada" back shows no change`)
	c.Settle = 500 * time.Millisecond
	expectRow(t, s.recordAndReplay(c), "", result.Failed, "active: expected true, got false")
}

func TestSettleIsBounded(t *testing.T) {
	s := newSite(t, "patch-does-nothing")
	c := s.options()
	c.Settle = 200 * time.Millisecond
	expectRow(t, s.recordAndReplay(c), "custom.rename", result.Failed, `name.familyName: expected "Lovelace", got "Quill"`)
}

func TestMisbehavingServers(t *testing.T) {
	var bomb bytes.Buffer
	zipper := gzip.NewWriter(&bomb)
	zipper.Write(bytes.Repeat([]byte(" "), 1<<20)) //nolint:errcheck // writes to memory
	zipper.Close()
	say := func(body string) func(http.ResponseWriter, *request) {
		return func(w http.ResponseWriter, _ *request) { fmt.Fprint(w, body) }
	}
	for name, test := range map[string]struct {
		answer  func(http.ResponseWriter, *request)
		outcome result.Outcome
		message string
	}{
		"hang":  {func(_ http.ResponseWriter, r *request) { <-r.Context().Done() }, result.Error, "no complete answer within 3s"},
		"reset": {func(http.ResponseWriter, *request) { panic(http.ErrAbortHandler) }, result.Failed, "a closed connection (again on a second try"},
		"cut body": {func(w http.ResponseWriter, _ *request) {
			w.Header().Set("Content-Length", "500")
			fmt.Fprint(w, "{")
		}, result.Error, "broke off after 1 bytes"},
		"endless body": {func(w http.ResponseWriter, _ *request) {
			for err := error(nil); err == nil; {
				_, err = w.Write(make([]byte, 32<<10))
			}
		}, result.Error, "over the limit"},
		"gzip bomb": {func(w http.ResponseWriter, _ *request) {
			w.Header().Set("Content-Encoding", "gzip")
			fmt.Fprint(w, bomb.String())
		}, result.Error, "over the limit"},
		"bad gateway":   {func(w http.ResponseWriter, _ *request) { w.WriteHeader(http.StatusBadGateway) }, result.Error, "502 Bad Gateway"},
		"tiny values":   {say("[" + strings.Repeat("0,", 50_000) + "0]"), result.Error, "JSON values"},
		"deep nesting":  {say(strings.Repeat("[", 50_000)), result.Failed, "nested more than 64"},
		"invalid UTF-8": {say("\"\xff\xfe\""), result.Failed, "not valid UTF-8"},
		"same page":     {say(`{"totalResults": 99, "Resources": [{"id": "1"}]}`), result.Failed, "paging does not advance"},
		"endless pages": {func(w http.ResponseWriter, r *request) {
			fmt.Fprintf(w, `{"totalResults": 99999999, "Resources": [{"id": "%d"}]}`, r.number)
		}, result.Error, "had not ended after 500 pages"},
	} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			s.gateway = func(w http.ResponseWriter, r *request) {
				if r.line == "GET /Groups" {
					test.answer(w, r)
				} else {
					r.pass(w)
				}
			}
			c := s.options("When I page through groups 2 at a time", "Then there are no results")
			if c.MaxBody = 200 << 10; name == "hang" {
				c.Timeout = 3 * time.Second
			}
			expectRow(t, s.recordAndReplay(c), "", test.outcome, test.message)
		})
	}
}

func TestAListOfEveryoneIsTrimmedWithoutChangingItsVerdicts(t *testing.T) {
	s := newSite(t)
	stranger := `{"id":"1","displayName":"` + strings.Repeat("x", 300) + `"},`
	s.gateway = func(w http.ResponseWriter, r *request) {
		r.rewrite(w, func(body string) string {
			if r.line != "GET /Groups" {
				return body
			}
			return strings.NewReplacer(`"Resources":[`, `"Resources":[`+strings.Repeat(stranger, 1000), `"itemsPerPage":1,`, `"itemsPerPage":1001,`).Replace(body)
		})
	}
	run := s.recordAndReplay(s.options(`Given a group "ops"`, `When I list groups with "count=300"`, `Then the results include "ops"`,
		`And the response shows "Resources" as {"#size": 302}`, `And the response shows "itemsPerPage" as 302`, `And every response keeps the rule "page-size"`))
	expectRow(t, run, "", result.Failed, "300")
	if steps := run.Results[0].Steps; steps[4].Outcome != result.Passed {
		t.Errorf("steps: %v", steps)
	}
}

func TestOneDiagnosisStandsForAHundredErrors(t *testing.T) {
	for name, test := range map[string]struct {
		gateway         func(http.ResponseWriter, *request)
		message, remedy string
	}{
		"wrong token": {func(w http.ResponseWriter, _ *request) { w.WriteHeader(http.StatusUnauthorized) }, "does not accept the credentials", "SCIMPROOF_TOKEN"},
		"no answer":   {func(http.ResponseWriter, *request) { panic(http.ErrAbortHandler) }, "failed", "server is running"},
		"HTML":        {func(w http.ResponseWriter, _ *request) { fmt.Fprint(w, "<html>Sign in</html>") }, "HTML page", "base URL"},
		"wrong path":  {func(w http.ResponseWriter, r *request) { http.NotFound(w, r.Request) }, "404", "base URL"},
		"other JSON":  {func(w http.ResponseWriter, _ *request) { fmt.Fprint(w, `{"ok": true}`) }, "no SCIM list", "base URL"},
		"redirect": {func(w http.ResponseWriter, r *request) {
			http.Redirect(w, r.Request, "https://login.example.com/Users", http.StatusTemporaryRedirect)
		}, "login.example.com", "do not follow"},
		"token expires": {func(w http.ResponseWriter, r *request) {
			if r.number > 6 {
				r.Header.Del("Authorization")
			}
			r.pass(w)
		}, "stopped working", "expired"},
	} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			s.gateway = test.gateway
			run := s.run(s.options())
			expectVerdict(t, run, result.Inconclusive)
			if run.Problem == nil || !strings.Contains(run.Problem.Message, test.message) || !strings.Contains(run.Problem.Remedy, test.remedy) {
				t.Errorf("problem: %+v", run.Problem)
			}
		})
	}
}

func TestATokenThatMayNotWriteIsNoFinding(t *testing.T) {
	s := newSite(t)
	s.seesProbe = true
	s.gateway = func(w http.ResponseWriter, r *request) {
		if r.Method == http.MethodGet {
			r.pass(w)
		} else {
			w.WriteHeader(http.StatusForbidden)
		}
	}
	run := s.run(s.options())
	expectVerdict(t, run, result.Inconclusive)
	if !strings.Contains(run.Problem.Remedy, "--read-only") {
		t.Errorf("problem: %+v", run.Problem)
	}
	s.seesProbe = true
	run = s.run(s.options())
	expectVerdict(t, run, result.Inconclusive)
	expectRow(t, run, "custom.connection", result.Error, "--read-only")
}

func TestABaseURLMayEndInASlashAndAQuery(t *testing.T) {
	s := newSite(t)
	s.gateway = func(w http.ResponseWriter, r *request) {
		if r.URL.Query().Get("tenant") != "a b" || strings.Contains(r.URL.Path, "//") {
			t.Errorf("requested %s", r.URL)
		}
		r.pass(w)
	}
	c := s.options()
	c.URL += "/?tenant=a%20b"
	expectVerdict(t, s.recordAndReplay(c), result.Conformant)
}

func TestADescriptionThatFailsOnlyBeforeTheRunGivesNoPass(t *testing.T) {
	for name, test := range map[string]struct {
		failures int
		verdict  result.Verdict
	}{"once": {1, result.Inconclusive}, "always": {1000, result.Nonconformant}} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t, "ignores-sort-by")
			s.gateway = func(w http.ResponseWriter, r *request) {
				if r.line == "GET /ServiceProviderConfig" && s.requests(r.line) <= test.failures {
					w.WriteHeader(http.StatusInternalServerError)
				} else {
					r.pass(w)
				}
			}
			c := s.options()
			c.Profiles, c.Features, c.Parallel = nil, "", 1
			c.Selection.Only = []string{"rfc.discovery.config", "rfc.sort.*"}
			run := s.run(c)
			expectVerdict(t, run, test.verdict)
			said := strings.Join(run.Notes, " ")
			if run.Problem != nil {
				said = run.Problem.Message
			}
			if !strings.Contains(said, "GET /ServiceProviderConfig was answered with 500") {
				t.Errorf("the run says %q", said)
			}
		})
	}
}

func TestTheWaitForTheClockOutlastsItsPrecision(t *testing.T) {
	fractions := regexp.MustCompile(`(T\d\d:\d\d:\d\d)\.\d+`)
	for name, coarse := range map[string]string{"fractions": "none", "seconds": "", "seconds only in reads": http.MethodGet} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			s.gateway = func(w http.ResponseWriter, r *request) {
				r.rewrite(w, func(body string) string {
					if strings.HasPrefix(r.line, coarse) {
						return fractions.ReplaceAllString(body, "$1")
					}
					return body
				})
			}
			expectVerdict(t, s.run(s.options(`Given a user "ada"`, `And I read "ada"`, `And I remember "meta.lastModified" as "before"`,
				`And I wait for the clock to move on`, `When I replace "ada" with:`, doc(`{"title": "x"}`),
				`Then reading "ada" back shows:`, doc(`{"meta": {"lastModified": {"#gt": "${before}"}}}`))), result.Conformant)
		})
	}
}
