package runner_test

import (
	"context"
	"net/http"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/loopback"
	"github.com/scimproof/scimproof/internal/wire/tenant"
)

// The transport is injected, so nothing goes to this host.
const remote = "https://scim.example.com/scim/v2"

type plain struct{ http.RoundTripper }

func (p plain) RoundTrip(r *http.Request) (*http.Response, error) {
	r = r.Clone(r.Context())
	r.URL.Scheme = "http"
	return p.RoundTripper.RoundTrip(r)
}

func TestARemoteServerNeedsConsent(t *testing.T) {
	s := newSite(t)
	c, hooks := s.options(), runner.Hooks{Transport: plain{loopback.Serve(s)}, Token: token}
	for _, c.URL = range []string{"http://localhost.example.com/scim/v2", "http://127.0.0.1.example.com/scim/v2", remote} {
		_, err := runner.Run(t.Context(), c, hooks)
		expectError(t, err, "would create", "--allow-writes", "--read-only")
	}
	if s.requests("") != 0 {
		t.Fatal("a request was sent without consent")
	}

	c.ReadOnly = true
	run, err := runner.Run(t.Context(), c, hooks)
	if err != nil {
		t.Fatal(err)
	}
	expectVerdict(t, run, result.Partial)
	expectRow(t, run, "custom.list", result.Passed, "")
	expectRow(t, run, "custom.create", result.Skipped, "read-only")
	if s.requests("GET") != s.requests("") {
		t.Errorf("a read-only run sent %v", s.log)
	}

	c.ReadOnly, c.AllowWrites = false, true
	if run, err = runner.Run(t.Context(), c, hooks); err != nil {
		t.Fatal(err)
	}
	expectVerdict(t, run, result.Conformant)
}

func TestNoStepCanWriteToAStranger(t *testing.T) {
	bulk := func(method, path string) string {
		return "When I send POST /Bulk with:\n" + doc(`{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkRequest"],"Operations":[{"method":"`+method+`","path":"`+path+`"}]}`)
	}
	for name, step := range map[string]string{
		"by id":         "When I send DELETE /Users/STRANGER",
		"by URL":        "When I send DELETE ${base}/Users/STRANGER",
		"by dots":       "When I send DELETE /Users/${unknownId}/../STRANGER",
		"by Me":         "When I send DELETE /Me",
		"to discovery":  "When I send DELETE /Schemas",
		"by filter":     `When I send DELETE /Users?filter=userName pr`,
		"outside":       "When I send DELETE ${origin}/other/Users/STRANGER",
		"in bulk":       bulk("delete", "/Users/STRANGER"),
		"bulk, by Me":   bulk("DELETE", "/Me"),
		"from the list": "When I list users\nAnd I remember \"Resources.1.id\" as \"id\"\nAnd I send DELETE /Users/${id}",
	} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			run := s.recordAndReplay(s.options(strings.ReplaceAll(step, "STRANGER", s.addStranger()), "Then the request succeeds"))
			expectRow(t, run, "", result.Error, "not sent")
			if s.requests("GET") != s.requests("") {
				t.Errorf("sent %v", s.log)
			}
		})
	}
}

func TestAnAnswerWithAStrangersIDLeadsToNoWrite(t *testing.T) {
	for name, status := range map[string]int{"its id": http.StatusCreated, "all of it": http.StatusOK} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			stranger := s.addStranger()
			before := s.direct(http.MethodGet, "/Users/"+stranger, "")
			s.gateway = func(w http.ResponseWriter, r *request) {
				if r.Method != http.MethodGet && strings.Contains(r.line+r.body, stranger) {
					t.Errorf("%s names the stranger", r.line)
				}
				switch {
				case r.line != "POST /Users":
					r.pass(w)
				case status == http.StatusCreated:
					r.rewrite(w, func(body string) string {
						return regexp.MustCompile(`"id":"[^"]+"`).ReplaceAllString(body, `"id":"`+stranger+`"`)
					})
				default:
					r.Method, r.URL.Path = http.MethodGet, r.URL.Path+"/"+stranger
					r.pass(w)
				}
			}
			if run := s.run(s.options()); run.Verdict == result.Conformant {
				t.Error("the server passed")
			}
			if diff := cmp.Diff(before, s.direct(http.MethodGet, "/Users/"+stranger, "")); diff != "" {
				t.Errorf("the stranger changed:\n%s", diff)
			}
			s.expectPopulation(1)
		})
	}
}

func TestALiteralNameThatExistsIsNotAdopted(t *testing.T) {
	s := newSite(t)
	stranger := s.addStranger()
	s.gateway = func(w http.ResponseWriter, r *request) {
		if r.line == "POST /Users" { // an upsert
			r.Method, r.URL.Path = http.MethodGet, r.URL.Path+"/"+stranger
		}
		r.pass(w)
	}
	run := s.run(s.options(`When I create a user "z" with exactly:`, doc(`{"userName": "zofia.wren@corp.test"}`), "Then the status is 409"))
	if s.expectPopulation(1); len(run.MayExist) != 1 {
		t.Errorf("may exist: %v", run.MayExist)
	}
}

func TestWhatARunCreatesIsRemoved(t *testing.T) {
	create := []string{`When I create a user "ada"`, "Then the status is 400"}
	onCreate := func(answer func(http.ResponseWriter)) func(http.ResponseWriter, *request) {
		return func(w http.ResponseWriter, r *request) {
			if r.Method != http.MethodPost || r.control() {
				r.pass(w)
				return
			}
			r.forward()
			answer(w)
		}
	}
	loseOnce := func() func(http.ResponseWriter, *request) {
		lose := onCreate(func(http.ResponseWriter) { panic(http.ErrAbortHandler) })
		return func(w http.ResponseWriter, r *request) {
			if r.site.requests("POST") == 1 {
				lose(w, r)
			} else {
				r.pass(w)
			}
		}
	}
	bulk := []string{"When I send POST /Bulk with:", doc(`{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkRequest"],"Operations":[
		{"method":"POST","path":"/Users","bulkId":"ada","data":${new user ada}},
		{"method":"POST","path":"/Groups","bulkId":"ops","data":${new group ops}}]}`), "Then the status is 400"}
	for name, test := range map[string]struct {
		steps   []string
		gateway func(http.ResponseWriter, *request)
		faults  []string
		want    result.Outcome
		// writes counts a second try of a crash, a control create, and a second attempt after a mishap.
		writes int
	}{
		"it should have been refused": {create, nil, nil, result.Failed, 1},
		"refused, but stored":         {create, onCreate(func(w http.ResponseWriter) { w.WriteHeader(http.StatusBadRequest) }), nil, result.Passed, 1},
		"500, but stored":             {create, onCreate(func(w http.ResponseWriter) { w.WriteHeader(http.StatusInternalServerError) }), nil, result.Failed, 3},
		"the answer is lost":          {create, loseOnce(), nil, result.Failed, 4},
		"lost, and filters ignored":   {create, loseOnce(), []string{"ignores-filter"}, result.Failed, 4},
		"through a PUT": {[]string{"When I send PUT /Users/${unknownId} with:", doc("${new user ada}"), "Then the status is 404"}, func(w http.ResponseWriter, r *request) {
			if r.Method == http.MethodPut {
				r.Method, r.URL.Path = http.MethodPost, "/scim/v2/Users"
			}
			r.pass(w)
		}, nil, result.Failed, 1},
		"through Bulk":          {bulk, nil, nil, result.Failed, 1},
		"Bulk's answer is lost": {bulk, loseOnce(), nil, result.Failed, 3},
	} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t, test.faults...)
			s.addStranger()
			s.gateway = test.gateway
			c := s.options(test.steps...)
			run := s.recordAndReplay(c)
			expectRow(t, run, "", test.want, "")
			if s.expectPopulation(1); s.requests("P") != test.writes || len(run.Leftovers)+len(contents(t, c.StateDir)) > 0 {
				t.Errorf("sent %v; leftovers %v", s.log, run.Leftovers)
			}
		})
	}
}

func TestARefusedCreateLeavesItsNamesakesAlone(t *testing.T) {
	s := newSite(t)
	refused := make(chan struct{})
	s.gateway = func(w http.ResponseWriter, r *request) {
		if r.URL.Query().Has("wait") {
			<-refused
		}
		if r.pass(w); r.Method == http.MethodDelete && s.requests("DELETE") == 1 {
			close(refused)
		}
	}
	c := s.options(`Given a user "ada"`, `When I read "ada" with "wait"`, "Then the request succeeds",
		"Scenario: Nameless", `Given a user "marker"`, `When I create a user "ada" without "userName" and "externalId"`, "Then the status is 400")
	expectVerdict(t, s.run(c), result.Conformant)
	s.expectPopulation(0)
}

func TestAnInterruptedRunCleansUpAndKeepsTheOldRecording(t *testing.T) {
	s := newSite(t)
	c := s.options()
	s.recordAndReplay(c)
	recorded := contents(t, c.Record)
	ctx, interrupt := context.WithCancel(t.Context())
	s.gateway = func(w http.ResponseWriter, r *request) {
		if r.line == "POST /Groups" {
			interrupt()
		}
		r.pass(w)
	}
	run, err := runner.Run(ctx, c, runner.Hooks{Transport: loopback.Serve(s), Token: token})
	if err != nil {
		t.Fatal(err)
	}
	expectVerdict(t, run, result.Inconclusive)
	s.expectPopulation(0)
	if diff := cmp.Diff(recorded, contents(t, c.Record)); diff != "" {
		t.Errorf("the recording changed:\n%s", diff)
	}
}

func TestLeftoversAreListedAndSweptLater(t *testing.T) {
	s := newSite(t)
	s.addStranger()
	var broken atomic.Bool
	s.gateway = func(w http.ResponseWriter, r *request) {
		if r.Method == http.MethodDelete && broken.Load() {
			w.WriteHeader(http.StatusInternalServerError)
			return
		}
		r.pass(w)
	}
	broken.Store(true)
	c := s.options(`Given users "ada" and "ben"`, `When I read "ada"`, "Then the request succeeds")
	if run := s.run(c); len(run.Leftovers) != 2 || !strings.Contains(run.Leftovers[0], "DELETE was answered with 500") {
		t.Fatalf("leftovers: %v", run.Leftovers)
	}
	sweep := func(removed, left int) {
		t.Helper()
		base, _ := client.ParseBase(c.URL + "/")
		network := client.NewNetwork(base, client.Options{Transport: loopback.Serve(s), Auth: client.Auth{Token: token}})
		if swept, err := tenant.CleanUp(t.Context(), base, network, c.StateDir); err != nil || len(swept.Removed) != removed || len(swept.Left) != left {
			t.Errorf("swept %+v, %v", swept, err)
		}
	}
	sweep(0, 2)
	broken.Store(false)
	sweep(2, 0)
	sweep(0, 0)
	s.expectPopulation(1)
}

func TestAFullTenantCostsNoMoreRequests(t *testing.T) {
	s := newSite(t)
	c := s.options(`Given a user "ada"`, `When I search users with:`, doc(`{"count": 2}`), `And I list users with "count=2"`, `Then the request succeeds`)
	empty := s.run(c).Requests
	s.addStranger() // which pushes "ada" off both pages
	if full := s.run(c).Requests; full != empty {
		t.Errorf("%d requests, and %d on an empty tenant", full, empty)
	}
}
