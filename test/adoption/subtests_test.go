package adoption

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/scimproof/scimproof"
)

func TestSCIM(t *testing.T) {
	scimproof.Run(t, scimproof.Options{
		Handler: newHandler(t), BasePath: "/scim/v2", Token: "secret",
		Profiles: []string{"rfc", "entra", "okta"},
	})
}

func TestExplore(t *testing.T) {
	scimproof.Explore(t, scimproof.Options{Handler: newHandler(t), BasePath: "/scim/v2", Token: "secret", Seed: 1, MaxRequests: 300})
}

// The failing run is a process of its own, since a failed subtest fails its parent.
func TestAFaultFailsItsSubtest(t *testing.T) {
	if url := os.Getenv("FAULTY_SERVER"); url != "" {
		scimproof.Run(t, scimproof.Options{URL: url, Token: "secret", Only: []string{"rfc.create.user", "rfc.delete.user"}})
		return
	}
	child := exec.Command(os.Args[0], "-test.v", "-test.run", t.Name())
	child.Env = append(os.Environ(), "FAULTY_SERVER="+startServer(t, "--fault", "delete-does-nothing"), "XDG_CACHE_HOME="+t.TempDir())
	output, err := child.CombinedOutput()
	for _, want := range []string{"PASS: " + t.Name() + "/rfc.create.user", "FAIL: " + t.Name() + "/rfc.delete.user", "curl:"} {
		if err == nil || !strings.Contains(string(output), want) {
			t.Errorf("exit: %v; the output lacks %q:\n%s", err, want, strings.ReplaceAll(string(output), "\n", "\n| "))
		}
	}
}
