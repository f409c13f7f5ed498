//go:build interop

package interop

import (
	"encoding/json"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"
	"time"
)

const token = "test-token"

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
func population(t *testing.T, url string) (count int) {
	for _, endpoint := range []string{"/Users", "/Groups"} {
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
		count += *list.TotalResults
	}
	return count
}
