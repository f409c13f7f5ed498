package e2e

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/test/clitest"
)

func TestOneMessageWithARemedyAndTheRightExitCode(t *testing.T) {
	binary := user(t)
	gone := httptest.NewServer(nil)
	gone.Close()
	page := serve(t, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "<!doctype html>") }))
	write(t, binary, "wrong-token", "Bearer wrong-token\r\n")
	write(t, binary, "own/a.feature", "Feature: F\n  Scenario: S\n    Given a user \"ada\"\n    When I remove \"ada\"\n    Then the request succeeds\n")
	for args, want := range map[string]struct {
		code int
		text string
	}{
		"run --url " + gone.URL: {3, "that the server is running"},
		"run --url " + page:     {3, "an HTML page"},
		"run --token-file wrong-token --url " + serve(t, builtIn(t)): {3, "does not accept the credentials"},
		"run":                           {2, "give --url URL"},
		"run --url=":                    {2, "--url is empty"},
		"run --demo --only rfc.nothing": {2, "matches no scenario"},
		"run --demo --profile okra":     {2, `did you mean "okta"?`},
		"run --demo --features own":     {2, `a.feature:4: there is no step "I remove \"ada\""; the nearest is: I `},
		"run --demo --only *.scale.* --profile okta": {2, "--scale"},
		"run --demo --profile rfc,github-org":        {2, "different APIs"},
		"run --replay own":                           {2, "is not a recording"},
		"run --demo --out wrong-token":               {2, "is a file"},
		"run --demo --record rec --out rec/out":      {2, "lies in the recording"},
		"run --demo rfc":                             {2, "takes flags only"},
		"run --dmeo":                                 {2, "scimproof run --help"},
		"run --profiles rfc":                         {2, "did you mean --profile?"},
		"list scenario":                              {2, `did you mean "scenarios"?`},
		"serve --fault no-such":                      {2, "no-such"},
	} {
		outcome := binary.Run(strings.Fields(args)...)
		if expect(t, outcome, want.code, want.text); strings.Count(outcome.Output, "\n") > 4 {
			t.Errorf("%s says too much:\n%s", args, outcome.Output)
		}
	}
}

func TestAFindingEndsInARerunCommandThatFindsItAgain(t *testing.T) {
	binary := user(t)
	url, stop, err := binary.Serve("--fault", "patch-does-nothing")
	if err != nil {
		t.Fatal(err)
	}
	defer stop()
	first := binary.Run("run", "--url", url, "--only", "rfc.patch.replace-attribute,rfc.create.user")
	expect(t, first, 1, "FAIL  rfc.patch.replace-attribute", "MUST · RFC 7644", "→ PATCH /Users/", "curl:", "built-in server")
	if strings.Contains(first.Output, "\x1b") {
		t.Error("the output has escape codes without a terminal")
	}
	rerun := regexp.MustCompile(`rerun: +(.*)`).FindStringSubmatch(first.Output)
	expect(t, clitest.Finish(binary.Program("sh", "-c", rerun[1])), 1, "FAIL  rfc.patch.replace-attribute")
}

func TestEveryListIsJSONToo(t *testing.T) {
	binary := user(t)
	for _, topic := range []string{"scenarios", "steps", "profiles", "faults", "requirements", "rules"} {
		var items []map[string]any
		if err := json.Unmarshal([]byte(binary.Run("list", topic, "--json").Output), &items); err != nil || len(items) < 8 {
			t.Errorf("%s: %d items, %v", topic, len(items), err)
		}
	}
	expect(t, binary.Run("list", "requirements"), 0, " 0 uncovered")
	expect(t, binary.Run("--version"), 0, "scimproof version ")
	expect(t, binary.Run("__complete", "run", "--profile", ""), 0, "github-emu")
}

func TestStartingRunsNoOtherProgram(t *testing.T) {
	binary := user(t)
	if err := os.WriteFile(filepath.Join(binary.Dir, "go"), []byte("#!/bin/sh\n: >ran"), 0o755); err != nil {
		t.Fatal(err)
	}
	expect(t, binary.In(binary.Dir, "PATH="+binary.Dir).Run("--help"), 0, "Examples:")
	if _, err := os.Stat(filepath.Join(binary.Dir, "ran")); err == nil {
		t.Error("scimproof ran the go command")
	}
}
