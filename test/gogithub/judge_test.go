package gogithub_test

import (
	"fmt"
	"net/url"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

// judge starts serve --judge. verdict stops it as a CI job would, and returns its
// exit code, its verdict and its findings.
func judge(t *testing.T, flags ...string) (root string, verdict func() string) {
	t.Helper()
	out := t.TempDir()
	command := exec.Command(binary, append([]string{"serve", "--judge", "--listen", "0", "--out", out}, flags...)...)
	base, _ := listening(t, command)
	root, _, _ = strings.Cut(base.String(), "scim/v2")
	return root, func() string {
		if err := command.Process.Signal(syscall.SIGTERM); err != nil {
			t.Skip("this system has no SIGTERM:", err)
		}
		_ = command.Wait() // its exit code is what is tested
		run := resultsIn(t, out, "")
		return strings.TrimSpace(fmt.Sprint(command.ProcessState.ExitCode(), " ", run.Verdict, " ", run.findings()))
	}
}

func TestAnOlderReleaseIsJudged(t *testing.T) {
	for _, test := range []struct {
		flags string
		calls func(*testing.T, *session)
		want  string
	}{
		// It never removes a member.
		{"--profile github-emu", managedUsers, "0 partial"},
		{"--profile github-org", organizationUsers, "1 nonconformant github-org.client.parameters.undocumented github-org.client.json-body.syntax"},
		{"--profile github-org", func(*testing.T, *session) {}, "3 inconclusive"},
	} {
		root, verdict := judge(t, append(strings.Fields(test.flags), "--token", plantedToken)...)
		base, _ := url.Parse(root)
		test.calls(t, newSession(base))
		equal(t, verdict(), test.want)
	}
}
