// Package adoption uses scimproof's Go API as another team's module would.
package adoption

import (
	"bufio"
	"net/http"
	"net/http/httputil"
	"net/url"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"
)

// startServer stands in for the team's own product. It returns the base URL.
func startServer(t *testing.T, flags ...string) string {
	t.Helper()
	binary := filepath.Join(t.TempDir(), "scimproof")
	if output, err := exec.Command("go", "build", "-C", "../..", "-trimpath", "-o", binary, "./cmd/scimproof").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	command := exec.CommandContext(t.Context(), binary, append([]string{"serve", "--listen", "127.0.0.1:0", "--token", "secret"}, flags...)...)
	output, _ := command.StdoutPipe()
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = command.Wait() })
	line, _ := bufio.NewReader(output).ReadString('\n')
	return regexp.MustCompile(`http://\S+`).FindString(line)
}

// newHandler is the same product as an http.Handler that serves /scim/v2.
func newHandler(t *testing.T) http.Handler {
	t.Helper()
	base, err := url.Parse(startServer(t))
	if err != nil {
		t.Fatal(err)
	}
	return httputil.NewSingleHostReverseProxy(&url.URL{Scheme: base.Scheme, Host: base.Host})
}
