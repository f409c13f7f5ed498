//go:build interop

// Package interop judges three SCIM servers that other people wrote. Each finding
// must be on the server's list in reports/interop, where it was checked.
package interop

import (
	"flag"
	"fmt"
	"path/filepath"
	"slices"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/test/clitest"
)

var (
	record = flag.Bool("record", false, "also record cassettes/scimmy again")
	update = flag.Bool("update", false, "first bring the known-failure lists into line with what the servers do")
)

const profiles = "rfc,clients"

type product struct {
	name, title, npmPackage, basePath string
	// expect holds the run to what is known about the product from its source.
	expect func(*testing.T, *result.Run)

	version       string
	run, explored *result.Run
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
		{name: "scimmy", title: "SCIMMY", npmPackage: "scimmy", basePath: "/scim/v2", expect: expectSCIMMY},
		{name: "better-auth", title: "Better Auth", npmPackage: "@better-auth/scim", basePath: "/api/auth/scim/v2", expect: expectEveryAreaTested},
		{name: "jackson", title: "SAML Jackson", npmPackage: "@boxyhq/saml-jackson", basePath: "/scim/v2", expect: expectJackson},
	}
	// Not t.Parallel, which would hold one server back on two cores while the others wait for the network.
	var servers sync.WaitGroup
	for _, p := range products {
		p.version = installedVersion(t, p.npmPackage)
		p.title += " " + p.version
		servers.Go(func() {
			t.Run(p.name+"-suite", func(t *testing.T) { p.judge(t, binary.In(t.TempDir()), root) })
			t.Run(p.name+"-explore", func(t *testing.T) { p.explore(t, binary.In(t.TempDir()), root) })
		})
	}
	servers.Wait()
	if t.Failed() || slices.ContainsFunc(products, func(p *product) bool { return p.run == nil || p.explored == nil }) {
		return
	}
	if err := files.WriteBytes(filepath.Join(root, "reports/interop/README.md"), pageOf(products)); err != nil {
		t.Error(err)
	}
}

func (p *product) judge(t *testing.T, binary clitest.Binary, root string) {
	url, stop := p.start(t)
	before, known := population(t, url), p.list(root, "")
	live := judgeLive(t, binary, url, known, "run", "--profile", profiles, "--record", "recording")
	p.expect(t, live)
	if *record && p.name == "scimmy" {
		judgeAgain := []string{"run", "--url", url, "--seed", "1", "--parallel", "1", "--known", known, "--record", filepath.Join(root, "cassettes/scimmy")}
		if outcome := withToken(binary).Run(judgeAgain...); outcome.Code != 0 {
			t.Fatal(outcome.Output)
		}
	}
	if unreported := population(t, url) - before - len(live.Leftovers); unreported < 0 || unreported > len(live.MayExist) {
		t.Errorf("the server holds %d resources more than are reported as left: %q; these may exist: %q", unreported, live.Leftovers, live.MayExist)
	}
	stop()

	outcome := binary.Run("run", "--replay", "recording", "--known", known, "--out", "replay", "--parallel", "3")
	if diff := cmp.Diff(verdicts(live), verdicts(load(t, binary, "replay", outcome))); diff != "" {
		t.Errorf("the replay differs from the live run:\n%s", diff)
	}
	if outcome.Code != 0 && !t.Failed() {
		t.Errorf("replay: exit code %d:\n%s", outcome.Code, outcome.Output)
	}
	p.run = live
}

// explore meets a fresh server, which holds nothing that the suite had to leave.
func (p *product) explore(t *testing.T, binary clitest.Binary, root string) {
	url, _ := p.start(t)
	p.explored = judgeLive(t, binary, url, p.list(root, "-explore"), "explore")
}

// judgeLive holds a command's findings to a list. It runs one scenario at a time,
// since a server without validation shows one scenario's broken user in another's query.
func judgeLive(t *testing.T, binary clitest.Binary, url, known string, command ...string) *result.Run {
	outcome := withToken(binary).Run(append(command, "--url", url, "--seed", "1", "--parallel", "1", "--known", known, "--out", "live")...)
	run := load(t, binary, "live", outcome)
	if *update {
		updateList(t, known, run)
	} else if outcome.Code != 0 {
		t.Errorf("exit code %d:\n%s", outcome.Code, outcome.Output)
	}
	expectAllChecked(t, run)
	return run
}

func withToken(binary clitest.Binary) clitest.Binary {
	return binary.In(binary.Dir, "SCIMPROOF_TOKEN="+token)
}

func (p *product) list(root, suffix string) string {
	return filepath.Join(root, "reports/interop", p.name+"-"+p.version+suffix+".yaml")
}

func load(t *testing.T, binary clitest.Binary, dir string, outcome clitest.Outcome) *result.Run {
	run, err := result.Load(filepath.Join(binary.Dir, dir))
	if err != nil || run.Problem != nil {
		t.Fatalf("%s gave no whole result (%v):\n%s", dir, err, outcome.Output)
	}
	return run
}

func verdicts(run *result.Run) []string {
	lines := []string{string(run.Verdict)}
	for _, profile := range run.Profiles {
		lines = append(lines, fmt.Sprint(profile.Name, " ", profile.Verdict, " ", profile.Untested))
	}
	for _, row := range run.Results {
		lines = append(lines, fmt.Sprint(row.ID, " ", row.Outcome, " ", row.Cause, " ", row.Message))
	}
	return lines
}
