package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/test/clitest"
)

func pages(t *testing.T) []string {
	t.Helper()
	found, err := filepath.Glob("../../docs/*.md")
	if err != nil || len(found) == 0 {
		t.Fatalf("no docs: %v", err)
	}
	return append(found, "../../README.md")
}

func blocks(page, language string) []string {
	var found []string
	for _, match := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllStringSubmatch(page, -1) {
		found = append(found, match[1])
	}
	return found
}

// Each page's sh blocks run in order, in one folder. The scimproof lines of console
// blocks, which need a server or a tenant, are run where they name localhost:8080,
// and otherwise have their flags checked.
func TestTheCommandsOfTheDocs(t *testing.T) {
	for _, path := range pages(t) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			binary, page := user(t), read(t, path)
			for _, feature := range blocks(page, "gherkin") {
				write(t, binary, "my-features/own.feature", feature)
			}
			write(t, binary, "my-api.yaml", `{"openapi": "3.0.3", "info": {"title": "Mine", "version": "1"}, "paths": {"/Users": {"post": {"responses": {"default": {"description": "Any"}}}}}}`)
			script := strings.Join(blocks(page, "sh"), "")
			for _, line := range regexp.MustCompile(`(?m)^(?:\$ )?(scimproof .*)`).FindAllStringSubmatch(strings.Join(blocks(page, "console"), ""), -1) {
				command, _, _ := strings.Cut(line[1], " #")
				if !strings.Contains(command, "localhost:8080") && !strings.Contains(command, "cassettes/mine") {
					command += " --help"
				}
				script += command + "\n"
			}
			script = regexp.MustCompile(`https?://\S+`).ReplaceAllString(script, serve(t, builtIn(t)))
			if _, err := exec.LookPath("openssl"); err != nil && strings.Contains(script, "openssl") {
				t.Skip("the page needs openssl")
			}
			expect(t, clitest.Finish(binary.Program("sh", "-exc", script)), 0)
		})
	}
}

func TestTheLinksOfTheDocs(t *testing.T) {
	t.Parallel()
	punctuation := regexp.MustCompile(`[^\w -]`)
	for _, path := range pages(t) {
		if name := filepath.Base(path); name != "README.md" && !strings.Contains(read(t, "../../README.md"), "docs/"+name) {
			t.Errorf("the README does not list %s", name)
		}
		for _, link := range regexp.MustCompile(`\]\(([^):#]*)(#[^)]*)?\)`).FindAllStringSubmatch(read(t, path), -1) {
			target := path
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(path), link[1])
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", path, err)
			} else if link[2] != "" && !slices.ContainsFunc(strings.Split(read(t, target), "\n"), func(line string) bool {
				heading := strings.TrimSpace(punctuation.ReplaceAllString(strings.ToLower(line), ""))
				return strings.HasPrefix(line, "#") && "#"+strings.ReplaceAll(heading, " ", "-") == link[2]
			}) {
				t.Errorf("%s: %s has no heading %s", path, target, link[2])
			}
		}
	}
}
