// Package clitest builds the scimproof command and runs it as a user would, for
// the tests and benchmarks that need the real process.
package clitest

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// Binary is a built scimproof with a working folder of its own.
type Binary struct {
	Path string
	// Dir is where commands run, and their home.
	Dir string
	// Env is added to the environment, from which scimproof's own variables are removed.
	Env []string
}

// Build compiles the command into dir.
func Build(dir string) (Binary, error) {
	path := filepath.Join(dir, "scimproof")
	build := exec.Command("go", "build", "-trimpath", "-o", path, "github.com/scimproof/scimproof/cmd/scimproof")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		return Binary{}, fmt.Errorf("%w: %s", err, output)
	}
	return Binary{Path: path, Dir: dir}, nil
}

// In returns the binary with another working folder, and more variables.
func (b Binary) In(dir string, env ...string) Binary {
	return Binary{b.Path, dir, slices.Concat(b.Env, env)}
}

// Program prepares any program to run in the binary's folder, with it on the PATH.
func (b Binary) Program(name string, args ...string) *exec.Cmd {
	command := exec.Command(name, args...)
	command.Dir = b.Dir
	command.Env = slices.Concat(
		slices.DeleteFunc(os.Environ(), func(variable string) bool { return strings.HasPrefix(variable, "SCIMPROOF_") }),
		[]string{"SCIMPROOF_STATE_DIR=" + filepath.Join(b.Dir, ".scimproof"), "PATH=" + filepath.Dir(b.Path) + string(os.PathListSeparator) + os.Getenv("PATH")},
		b.Env)
	return command
}

// Command prepares scimproof with these arguments.
func (b Binary) Command(args ...string) *exec.Cmd { return b.Program(b.Path, args...) }

// Outcome is how a process ended.
type Outcome struct {
	Code   int
	Output string
	State  *os.ProcessState
}

// Run runs scimproof to its end.
func (b Binary) Run(args ...string) Outcome { return Finish(b.Command(args...)) }

// Finish runs a command, and gathers its standard output and error together.
func Finish(command *exec.Cmd) Outcome {
	var output bytes.Buffer
	command.Stdout, command.Stderr = &output, &output
	if err := command.Run(); command.ProcessState == nil {
		return Outcome{Code: -1, Output: err.Error()}
	}
	return Outcome{command.ProcessState.ExitCode(), output.String(), command.ProcessState}
}

// Serve starts scimproof serve on a free port, and returns its base URL.
func (b Binary) Serve(args ...string) (url string, stop func(), err error) {
	command := b.Command(append([]string{"serve", "--listen", "127.0.0.1:0"}, args...)...)
	output, err := command.StdoutPipe()
	if err != nil {
		return "", nil, err
	}
	if err := command.Start(); err != nil {
		return "", nil, err
	}
	stop = func() {
		_ = command.Process.Kill() // it may have ended by itself
		_ = command.Wait()
	}
	line, _ := bufio.NewReader(output).ReadString('\n')
	if url = regexp.MustCompile(`http://\S+`).FindString(line); url == "" {
		stop()
		return "", nil, fmt.Errorf("serve printed no URL: %q", line)
	}
	return url, stop, nil
}
