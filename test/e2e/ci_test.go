//go:build unix

package e2e

import (
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/test/clitest"
)

// step is one step of a GitHub workflow or of a composite Action.
type step struct {
	If, Run string
	Env     map[string]string
}

// command prepares the step as GitHub's runner does: a script file, given to a shell.
func (s step) command(t *testing.T, binary clitest.Binary, inputs map[string]string) *exec.Cmd {
	t.Helper()
	root, _ := filepath.Abs("../..")
	env := []string{"SCIMPROOF_BINARY=" + binary.Path, "GITHUB_ACTION_PATH=" + root, "GITHUB_STEP_SUMMARY=summary", "GITHUB_OUTPUT=output"}
	for name, value := range s.Env {
		if input := regexp.MustCompile(`^\$\{\{ inputs\.(.*) }}$`).FindStringSubmatch(value); input != nil {
			env = append(env, name+"="+inputs[input[1]])
		}
	}
	write(t, binary, "step.sh", regexp.MustCompile(`https://\S+`).ReplaceAllString(s.Run, inputs["url"]))
	return binary.In(binary.Dir, env...).Program("bash", "--noprofile", "--norc", "-eo", "pipefail", "step.sh")
}

// scimproofSteps returns the step that runs scimproof, and the one for a cancelled job.
func scimproofSteps(t *testing.T, steps []step) (run, cancelled step) {
	t.Helper()
	for _, s := range steps {
		if s.If == "${{ cancelled() }}" {
			cancelled = s
		} else if run.Run == "" {
			run = s
		}
	}
	return run, cancelled
}

func actionSteps(t *testing.T) (run, cancelled step) {
	t.Helper()
	var action struct{ Runs struct{ Steps []step } }
	if err := yaml.Unmarshal([]byte(read(t, "../../action.yml")), &action); err != nil {
		t.Fatal(err)
	}
	return scimproofSteps(t, action.Runs.Steps)
}

func snippetSteps(t *testing.T) (run, cancelled step) {
	t.Helper()
	var steps []step
	if err := yaml.Unmarshal([]byte(blocks(read(t, "../../docs/ci.md"), "yaml")[0]), &steps); err != nil {
		t.Fatal(err)
	}
	return scimproofSteps(t, steps)
}

func TestTheAction(t *testing.T) {
	binary := user(t, "SCIMPROOF_TOKEN=")
	run, _ := actionSteps(t)
	const out = "out $(touch injected)"
	inputs := map[string]string{"url": serve(t, builtIn(t)), "token": "test-token", "out": out, "allow-writes": "true", "args": "--only\nrfc.create.*\n"}
	expect(t, clitest.Finish(run.command(t, binary, inputs)), 0, "partial")
	inputs["profile"] = "none"
	expect(t, clitest.Finish(run.command(t, binary, inputs)), 2, "no profile")
	if got := read(t, binary.Dir, "output"); got != "verdict=partial\n" || read(t, binary.Dir, "summary") != read(t, binary.Dir, out, "summary.md") {
		t.Errorf("the output is %q, or the summary is not the run's", got)
	}
}

func TestEachInputOfTheActionReachesItsFlag(t *testing.T) {
	binary := user(t)
	write(t, binary, "echo", "#!/bin/sh\necho \"$@\"\n")
	write(t, binary, "go", "#!/bin/sh\necho \"built with GOWORK=$GOWORK\"\n")
	for _, name := range []string{"echo", "go"} {
		if err := os.Chmod(filepath.Join(binary.Dir, name), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	var action struct{ Inputs map[string]any }
	if err := yaml.Unmarshal([]byte(read(t, "../../action.yml")), &action); err != nil {
		t.Fatal(err)
	}
	delete(action.Inputs, "token")
	delete(action.Inputs, "args")
	run, _ := actionSteps(t)
	help := binary.Run("run", "--help")
	for name := range action.Inputs {
		command := run.command(t, binary, map[string]string{name: "given"})
		command.Env = append(command.Env, "SCIMPROOF_BINARY=./echo")
		expect(t, clitest.Finish(command), 0, "--"+name+"=given")
		expect(t, help, 0, "--"+name+" ")
	}
	building := run.command(t, binary, nil)
	building.Env = append(building.Env, "SCIMPROOF_BINARY=", "RUNNER_TEMP=.", "GOWORK=go.work", "PATH="+binary.Dir+":"+os.Getenv("PATH"))
	expect(t, clitest.Finish(building), 127, "built with GOWORK=off")
}

// cancel runs a step, and calls signal with its shell once the server has stored its 20th create.
func cancel(t *testing.T, binary clitest.Binary, s step, backend http.Handler, signal func(shell *os.Process) error) (inputs map[string]string, code int) {
	t.Helper()
	var creates atomic.Int32
	shell := make(chan *os.Process, 1)
	inputs = map[string]string{"args": "--parallel\n1\n--timeout\n20s"}
	inputs["url"] = serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		backend.ServeHTTP(w, r)
		if w.Header().Get("Location") != "" && r.Method == http.MethodPost && creates.Add(1) == 20 {
			if err := signal(<-shell); err != nil {
				t.Error(err)
			}
		}
	}))
	write(t, binary, "known.yaml", "version: 1")
	command := s.command(t, binary, inputs)
	command.Env, command.SysProcAttr = append(command.Env, "SCIMPROOF_PARALLEL=1"), &syscall.SysProcAttr{Setpgid: true}
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	shell <- command.Process
	_ = command.Wait() // the exit code is the result
	return inputs, command.ProcessState.ExitCode()
}

func TestACancelledJobLeavesNothing(t *testing.T) {
	for name, steps := range map[string]func(*testing.T) (step, step){"the Action": actionSteps, "the docs": snippetSteps} {
		t.Run(name+", signalled", func(t *testing.T) {
			binary, backend := user(t), builtIn(t)
			before := population(t, backend)
			run, _ := steps(t)
			_, code := cancel(t, binary, run, backend, func(shell *os.Process) error { return shell.Signal(os.Interrupt) })
			if left := population(t, backend) - before; code != 3 || left != 0 || results(t, binary).Verdict != result.Inconclusive {
				t.Errorf("exit code %d, %d resources left", code, left)
			}
		})
		t.Run(name+", killed", func(t *testing.T) {
			binary, backend := user(t), builtIn(t)
			before := population(t, backend)
			run, cancelled := steps(t)
			inputs, _ := cancel(t, binary, run, backend, func(shell *os.Process) error { return syscall.Kill(-shell.Pid, syscall.SIGKILL) })
			if population(t, backend) == before || !strings.Contains(cancelled.Run, "cleanup") {
				t.Fatal("the kill left nothing behind, or no step cleans up")
			}
			expect(t, clitest.Finish(cancelled.command(t, binary, inputs)), 0)
			if left := population(t, backend) - before; left != 0 {
				t.Errorf("%d resources left", left)
			}
		})
	}
}
