// Package e2e uses the built binary as a user would: in a shell, with signals,
// certificates and the commands of the docs.
package e2e

import (
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/test/clitest"
)

var built clitest.Binary

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "scimproof-e2e")
	if err == nil {
		built, err = clitest.Build(dir)
	}
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)
	m.Run()
}

// user returns the binary in an empty folder, with the built-in server's token.
func user(t *testing.T, env ...string) clitest.Binary {
	t.Parallel()
	return built.In(t.TempDir(), append([]string{"SCIMPROOF_TOKEN=" + server.DefaultToken}, env...)...)
}

func builtIn(t *testing.T) http.Handler {
	t.Helper()
	handler, err := builtin.New(builtin.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return handler
}

func serve(t *testing.T, handler http.Handler) (url string) {
	site := httptest.NewServer(handler)
	t.Cleanup(site.Close)
	return site.URL + "/scim/v2"
}

func expect(t *testing.T, outcome clitest.Outcome, code int, parts ...string) {
	t.Helper()
	if outcome.Code != code {
		t.Errorf("exit code %d, want %d:\n%s", outcome.Code, code, outcome.Output)
	}
	for _, part := range parts {
		if !strings.Contains(outcome.Output, part) {
			t.Errorf("the output lacks %q:\n%s", part, outcome.Output)
		}
	}
}

func results(t *testing.T, binary clitest.Binary) *result.Run {
	t.Helper()
	run, err := result.Load(filepath.Join(binary.Dir, "reports/latest"))
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func write(t *testing.T, binary clitest.Binary, name, text string) {
	t.Helper()
	if err := files.WriteBytes(filepath.Join(binary.Dir, name), []byte(text)); err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	text, err := files.ReadText(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return text
}
