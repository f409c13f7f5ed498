//go:build interop

// Package interop judges two SCIM servers that other people wrote. Each finding
// must be on the server's list in reports/interop, where it was checked.
package interop

import (
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/test/clitest"
)

var record = flag.Bool("record", false, "also record cassettes/scimmy again")

const token = "test-token"

type product struct {
	name, title, npmPackage, basePath string
	run                               *result.Run
}

func TestThirdPartyServers(t *testing.T) {
	binary, err := clitest.Build(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	products := []*product{
		{name: "scimmy", title: "SCIMMY", npmPackage: "scimmy", basePath: "/scim/v2"},
		{name: "better-auth", title: "Better Auth", npmPackage: "@better-auth/scim", basePath: "/api/auth/scim/v2"},
	}
	for _, p := range products {
		t.Run(p.name, func(t *testing.T) { p.judge(t, binary.In(t.TempDir()), root) })
	}
	if !t.Failed() {
		if err := files.WriteBytes(filepath.Join(root, "reports/interop/README.md"), table(products)); err != nil {
			t.Fatal(err)
		}
	}
}

func (p *product) judge(t *testing.T, offline clitest.Binary, root string) {
	version := installedVersion(t, p.npmPackage)
	p.title += " " + version
	known := filepath.Join(root, "reports/interop", p.name+"-"+version+".yaml")
	url, stop := p.start(t)
	before, online := population(t, url), offline.In(offline.Dir, "SCIMPROOF_TOKEN="+token)

	live := online.Run("run", "--url", url, "--profile", "rfc,entra,okta", "--known", known, "--record", "recording", "--out", "live")
	if live.Code != 0 {
		t.Fatalf("exit code %d; a finding is new, or one on the list is gone:\n%s", live.Code, live.Output)
	}
	if *record && p.name == "scimmy" {
		if outcome := online.Run("run", "--url", url, "--seed", "1", "--known", known, "--record", filepath.Join(root, "cassettes/scimmy")); outcome.Code != 0 {
			t.Fatal(outcome.Output)
		}
	}
	if after := population(t, url); after != before {
		t.Errorf("the server held %v users and groups before the run, and %v after it", before, after)
	}
	stop()

	if replay := offline.Run("run", "--replay", "recording", "--known", known, "--out", "replay", "--parallel", "3"); replay.Code != 0 {
		t.Fatalf("replay: exit code %d:\n%s", replay.Code, replay.Output)
	}
	p.run = load(t, offline, "live")
	if diff := cmp.Diff(verdicts(p.run), verdicts(load(t, offline, "replay"))); diff != "" {
		t.Errorf("the replay differs from the live run:\n%s", diff)
	}
}

func (p *product) start(t *testing.T) (url string, stop func()) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	address := listener.Addr().(*net.TCPAddr)
	listener.Close()
	node := exec.Command("node", p.name+".mjs", strconv.Itoa(address.Port))
	if err := node.Start(); err != nil {
		t.Fatal(err)
	}
	stop = func() {
		_ = node.Process.Kill() // it may be gone already
		_ = node.Wait()
	}
	t.Cleanup(stop)
	for range 600 {
		if connection, err := net.Dial("tcp", address.String()); err == nil {
			connection.Close()
			return "http://" + address.String() + p.basePath, stop
		}
		time.Sleep(100 * time.Millisecond)
	}
	t.Fatal("the server did not start")
	return "", nil
}

func installedVersion(t *testing.T, npmPackage string) string {
	data, err := os.ReadFile(filepath.Join("node_modules", npmPackage, "package.json"))
	var manifest struct{ Version string }
	if err != nil || json.Unmarshal(data, &manifest) != nil {
		t.Fatalf("%s is not installed; run make interop", npmPackage)
	}
	return manifest.Version
}

// population counts users and groups with a plain client, not with scimproof's.
func population(t *testing.T, url string) (counts [2]int) {
	for i, endpoint := range []string{"/Users", "/Groups"} {
		request, _ := http.NewRequestWithContext(t.Context(), http.MethodGet, url+endpoint, nil)
		request.Header.Set("Authorization", "Bearer "+token)
		response, err := http.DefaultClient.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		body, _ := io.ReadAll(response.Body)
		response.Body.Close()
		var list struct{ TotalResults *int }
		if json.Unmarshal(body, &list) != nil || list.TotalResults == nil {
			t.Fatalf("GET %s: %s", endpoint, body)
		}
		counts[i] = *list.TotalResults
	}
	return counts
}

func load(t *testing.T, binary clitest.Binary, dir string) *result.Run {
	run, err := result.Load(filepath.Join(binary.Dir, dir))
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func verdicts(run *result.Run) []string {
	lines := []string{string(run.Verdict)}
	for _, row := range run.Results {
		lines = append(lines, fmt.Sprint(row.ID, " ", row.Outcome, " ", row.Message))
	}
	return lines
}
