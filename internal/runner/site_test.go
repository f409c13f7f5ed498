package runner_test

import (
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/probe"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/loopback"
)

const token = "planted/Token+7f3a=="

// site is the built-in server behind a gateway that a test can make misbehave.
type site struct {
	t       *testing.T
	backend http.Handler
	// gateway may answer in place of the backend, or change its answer.
	gateway func(w http.ResponseWriter, r *request)
	// seesProbe shows the gateway and the log the probe's requests, which most tests are not about.
	seesProbe bool

	mu  sync.Mutex
	log []string
}

type request struct {
	*http.Request
	site *site
	body string
	// line is the method and the path below the base URL.
	line   string
	number int
}

func newSite(t *testing.T, faults ...string) *site {
	t.Helper()
	t.Parallel()
	return &site{t: t, backend: newBackend(t, faults...)}
}

func newBackend(t *testing.T, faults ...string) http.Handler {
	t.Helper()
	backend, err := builtin.New(builtin.Options{Token: token, Faults: faults})
	if err != nil {
		t.Fatal(err)
	}
	return backend
}

func (s *site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body)
	call := &request{Request: r, site: s, body: string(body), line: r.Method + " " + strings.TrimPrefix(r.URL.Path, "/scim/v2")}
	if !s.seesProbe && call.probes() {
		call.pass(w)
		return
	}
	s.mu.Lock()
	s.log = append(s.log, call.line)
	call.number = len(s.log)
	s.mu.Unlock()
	if s.gateway == nil {
		call.pass(w)
	} else {
		s.gateway(w, call)
	}
}

// probes tells the probe's requests from discovery's, which go by the same name.
func (r *request) probes() bool {
	return r.Header.Get(client.ScenarioHeader) == probe.ID &&
		(r.Method != http.MethodGet || r.URL.Query().Has("filter") || strings.HasPrefix(r.line, "GET /Users/") || strings.HasPrefix(r.line, "GET /Groups/"))
}

// control reports a request that belongs to no scenario.
func (r *request) control() bool { return r.Header.Get(client.ScenarioHeader) == "" }

// forward returns the backend's answer.
func (r *request) forward() *httptest.ResponseRecorder {
	answer, onward := httptest.NewRecorder(), r.Clone(r.Context())
	onward.Body = io.NopCloser(strings.NewReader(r.body))
	r.site.backend.ServeHTTP(answer, onward)
	return answer
}

func (r *request) pass(w http.ResponseWriter) { r.rewrite(w, func(body string) string { return body }) }

func (r *request) rewrite(w http.ResponseWriter, change func(string) string) {
	answer := r.forward()
	for name, values := range answer.Header() {
		if name != "Content-Length" {
			w.Header()[name] = values
		}
	}
	w.WriteHeader(answer.Code)
	fmt.Fprint(w, change(answer.Body.String()))
}

// direct asks the backend behind scimproof's back.
func (s *site) direct(method, path, body string) map[string]any {
	r := httptest.NewRequest(method, loopback.URL("scim/v2"+path), strings.NewReader(body))
	r.Header = http.Header{"Authorization": {"Bearer " + token}, "Content-Type": {"application/scim+json"}}
	answer := httptest.NewRecorder()
	s.backend.ServeHTTP(answer, r)
	var decoded map[string]any
	if err := json.Unmarshal(answer.Body.Bytes(), &decoded); err != nil || answer.Code >= 300 {
		s.t.Errorf("%s %s: %d %s", method, path, answer.Code, answer.Body)
	}
	return decoded
}

func (s *site) addStranger() (id string) {
	return s.direct(http.MethodPost, "/Users", `{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"zofia.wren@corp.test",
		"name":{"givenName":"Zofia","familyName":"Wren"},"phoneNumbers":[{"value":"tel:+48-555-0199"}]}`)["id"].(string)
}

// expectPopulation counts the users and groups beside the server's own one user.
func (s *site) expectPopulation(want int) {
	s.t.Helper()
	count := func(path string) int { return int(s.direct(http.MethodGet, path, "")["totalResults"].(float64)) }
	if got := count("/Users") + count("/Groups") - 1; got != want {
		s.t.Errorf("the server holds %d resources, want %d", got, want)
	}
}

func (s *site) requests(prefix string) (count int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, line := range s.log {
		if strings.HasPrefix(line, prefix) {
			count++
		}
	}
	return count
}

// options runs testdata/basics, or the given scenario steps.
func (s *site) options(steps ...string) *config.Config {
	c := config.New()
	c.URL, c.Profiles, c.Features, c.StateDir = loopback.URL("scim/v2"), []string{"custom"}, "testdata/basics", s.t.TempDir()
	if len(steps) > 0 {
		c.Features = filepath.Join(s.t.TempDir(), "test.feature")
		write(s.t, c.Features, "Feature: Test\nScenario: It\n"+strings.Join(steps, "\n"))
	}
	return c
}

func (s *site) try(c *config.Config) (*result.Run, error) {
	return runner.Run(s.t.Context(), c, runner.Hooks{Transport: loopback.Serve(s), Token: token})
}

func (s *site) run(c *config.Config) *result.Run {
	s.t.Helper()
	run, err := s.try(c)
	if err != nil {
		s.t.Fatal(err)
	}
	return run
}

// recordAndReplay fails unless the replay gives the live run's rows without a request.
func (s *site) recordAndReplay(c *config.Config) *result.Run {
	s.t.Helper()
	c.Record = filepath.Join(s.t.TempDir(), "recording")
	live := s.run(c)
	sent := s.requests("")
	if diff := cmp.Diff(outcomes(live), outcomes(s.run(replayOf(c.Record)))); diff != "" {
		s.t.Errorf("the replay differs:\n%s", diff)
	}
	if s.requests("") != sent {
		s.t.Error("the replay sent a request")
	}
	return live
}

func replayOf(dir string) *config.Config {
	c := config.New()
	c.Replay = dir
	return c
}

func outcomes(run *result.Run) map[string]string {
	rows := map[string]string{"": string(run.Verdict)}
	for _, row := range run.Results {
		rows[row.ID] = string(row.Outcome) + ": " + row.Message
	}
	return rows
}

func expectVerdict(t *testing.T, run *result.Run, want result.Verdict) {
	t.Helper()
	if run.Verdict != want {
		t.Errorf("verdict %s, want %s: %+v %q", run.Verdict, want, run.Problem, outcomes(run))
	}
}

// expectRow checks the row with this id, or the only row if id is "".
func expectRow(t *testing.T, run *result.Run, id string, outcome result.Outcome, message string) *result.Row {
	t.Helper()
	for i := range run.Results {
		if row := &run.Results[i]; row.ID == id || (id == "" && len(run.Results) == 1) {
			if row.Outcome != outcome || !strings.Contains(row.Message, message) {
				t.Errorf("%s is %s (%s), want %s (%s)", row.ID, row.Outcome, row.Message, outcome, message)
			}
			return row
		}
	}
	t.Fatalf("no row %q in %q", id, outcomes(run))
	return nil
}

func expectError(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("error %v, want one with %q", err, part)
		}
	}
}

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}

// contents returns the text of every file below dir, by its relative path.
func contents(t *testing.T, dir string) map[string]string {
	t.Helper()
	texts := map[string]string{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			data, readErr := os.ReadFile(filepath.Join(dir, name))
			texts[name], err = string(data), readErr
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return texts
}

func doc(text string) string { return "\"\"\"\n" + text + "\n\"\"\"" }
