package main

import (
	"net/http/httptest"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/server/builtin"
)

func inShell(t *testing.T, script string) string {
	t.Helper()
	out, err := exec.CommandContext(t.Context(), "sh", "-ec", script).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", script, err, out)
	}
	return string(out)
}

func outcomeIn(t *testing.T, dir, id string) result.Outcome {
	t.Helper()
	run, err := result.Load(dir)
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range run.Results {
		if row.ID == id {
			return row.Outcome
		}
	}
	return ""
}

// The lines are taken from a narrow screen, where they are broken, and run by a real shell.
func TestPrintedCommandsReproduceTheirFinding(t *testing.T) {
	for _, tool := range []string{"sh", "curl", "jq"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skip(err)
		}
	}
	t.Chdir(t.TempDir())
	t.Setenv("SCIMPROOF_TOKEN", "a-token-for-this-test")
	t.Setenv("SCIMPROOF_STATE_DIR", t.TempDir())
	t.Setenv("COLUMNS", "70")
	faulty, err := builtin.New(builtin.Options{Token: "a-token-for-this-test", Faults: []string{"items-per-page-echoes-count", "error-status-is-number", "string-false-is-true"}})
	if err != nil {
		t.Fatal(err)
	}
	server := httptest.NewServer(faulty)
	defer server.Close()
	printed(t, "run", "--url", server.URL+faulty.BasePath(), "--profile", "rfc,entra", "--record", "tape", "--out", "live",
		"--only", "rfc.response.items-per-page,rfc.response.error-schema,rfc.paging.*,entra.disable-by-string.*")
	printed(t, "run", "--replay", "tape", "--out", "replayed")

	command := func(text, name string) string {
		found := regexp.MustCompile(name + `: +((.*\\\n)*.*)`).FindStringSubmatch(text)
		if found == nil {
			t.Fatalf("no %s line in:\n%s", name, text)
		}
		return found[1]
	}
	for _, dir := range []string{"live", "replayed"} {
		for id, shows := range map[string]string{
			"rfc.response.items-per-page":           `"itemsPerPage":`,
			"rfc.response.error-schema.status-type": `"status":404`,
			"entra.disable-by-string.default":       `"active":true`,
		} {
			text, _ := printed(t, "explain", id, "--out", dir)
			_, byHand, needsSetUp := strings.Cut(text, "jq\n")
			if !needsSetUp {
				byHand = command(text, "curl")
			}
			if answer := inShell(t, byHand); !strings.Contains(answer, shows) || strings.Contains(answer, "401") && strings.Contains(answer, "Unauthorized") {
				t.Errorf("%s, %s: want %s from\n%s\ngot\n%s", dir, id, shows, byHand, answer)
			}
			words := strings.Split(inShell(t, `printf '%s\n' `+command(text, "rerun")+" --out again"), "\n")
			printed(t, words[1:len(words)-1]...)
			if first, again := outcomeIn(t, dir, id), outcomeIn(t, "again", id); again != first || first != result.Failed && first != result.Warning {
				t.Errorf("%s: %s was %q, and is %q after %q", dir, id, first, again, words)
			}
		}
	}
}
