//go:build unix

package e2e

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/test/clitest"
)

func population(t *testing.T, handler http.Handler) (total int) {
	t.Helper()
	for _, endpoint := range []string{"/Users", "/Groups", "/Devices"} {
		request, answer := httptest.NewRequest(http.MethodGet, "/scim/v2"+endpoint, nil), httptest.NewRecorder()
		request.Header.Set("Authorization", "Bearer "+server.DefaultToken)
		handler.ServeHTTP(answer, request)
		var list struct{ TotalResults int }
		if err := json.Unmarshal(answer.Body.Bytes(), &list); err != nil {
			t.Fatal(err)
		}
		total += list.TotalResults
	}
	return total
}

// signalled sends the run a signal when the server has stored its 40th create and not yet answered.
func signalled(t *testing.T, binary clitest.Binary, backend http.Handler, signal os.Signal) (url string, code int) {
	var creates, active atomic.Int32
	process := make(chan *os.Process, 1)
	url = serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		active.Add(1)
		defer active.Add(-1)
		backend.ServeHTTP(w, r)
		if w.Header().Get("Location") != "" && r.Method == http.MethodPost && creates.Add(1) == 40 {
			if err := (<-process).Signal(signal); err != nil {
				t.Error(err)
			}
		}
	}))
	command := binary.Command("run", "--url", url, "--only", "rfc.patch.*")
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	process <- command.Process
	_ = command.Wait() // the exit code is the result
	for quiet := 0; quiet < 10; time.Sleep(10 * time.Millisecond) {
		if quiet++; active.Load() > 0 {
			quiet = 0 // requests of the dead process are still being served
		}
	}
	return url, command.ProcessState.ExitCode()
}

func TestASignalledRunCleansUpAndReports(t *testing.T) {
	for _, signal := range []os.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		t.Run(signal.String(), func(t *testing.T) {
			binary, backend := user(t), builtIn(t)
			before := population(t, backend)
			_, code := signalled(t, binary, backend, signal)
			run := results(t, binary)
			if after := population(t, backend); code != 3 || run.Verdict != result.Inconclusive || after != before {
				t.Errorf("exit code %d, verdict %s, %d resources left", code, run.Verdict, after-before)
			}
		})
	}
}

func TestCleanupRemovesExactlyWhatAKilledRunLeft(t *testing.T) {
	binary, backend := user(t), builtIn(t)
	clitest.Populate(backend, 20)
	before := population(t, backend)
	url, _ := signalled(t, binary, backend, syscall.SIGKILL)
	if population(t, backend) == before {
		t.Fatal("the kill left nothing behind")
	}
	expect(t, binary.In(binary.Dir, "SCIMPROOF_TOKEN=wrong-token").Run("cleanup", "--url", url), 1, "could not be removed", "401")
	expect(t, binary.Run("cleanup", "--url", url), 0, "nothing is left")
	expect(t, binary.Run("cleanup", "--url", url), 0, "Nothing to remove")
	if after := population(t, backend); after != before {
		t.Errorf("%d resources before the run, %d after cleanup", before, after)
	}
}

func TestASecondSignalStillGivesASummary(t *testing.T) {
	binary, backend := user(t), builtIn(t)
	process := make(chan *os.Process, 1)
	var once sync.Once
	url := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodDelete || r.Header.Get("X-Scimproof-Scenario") != "" {
			backend.ServeHTTP(w, r)
			return
		}
		// The clean-up hangs, and the user interrupts until it is given up.
		once.Do(func() {
			running := <-process
			for r.Context().Err() == nil && running.Signal(syscall.SIGINT) == nil {
				time.Sleep(300 * time.Millisecond)
			}
		})
	}))
	command := binary.Command("run", "--url", url, "--only", "rfc.create.user")
	var printed strings.Builder
	command.Stdout = &printed
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	process <- command.Process
	_ = command.Wait() // the exit code is the result
	if run := results(t, binary); command.ProcessState.ExitCode() != 3 || len(run.Leftovers) != 1 || !strings.Contains(printed.String(), "scimproof cleanup") {
		t.Errorf("exit code %d, leftovers %v, and it printed:\n%s", command.ProcessState.ExitCode(), run.Leftovers, &printed)
	}
}
