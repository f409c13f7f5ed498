package recording_test

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/dnaeon/go-vcr/v2/cassette"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

var proxied = recording.CaptureManifest{Target: "https://example.com/scim/v2", Profile: "rfc"}

func captureBodies(t *testing.T, dir string, bodies ...string) *recording.Capture {
	t.Helper()
	capture, err := recording.NewCapture(dir, proxied)
	if err == nil {
		_, err = capture.Start()
	}
	for _, body := range bodies {
		if err == nil {
			e := &exchange.Exchange{Method: http.MethodGet, URL: proxied.Target + "/Users", Status: http.StatusOK, ResponseBody: body}
			err = capture.Append(&recording.Captured{Exchange: e})
		}
	}
	if err != nil {
		t.Fatal(err)
	}
	return capture
}

func capturedBodies(dir string) (bodies string, err error) {
	manifest, names, err := recording.OpenCapture(dir)
	for _, name := range names {
		text, _ := os.ReadFile(filepath.Join(dir, name))
		if err == nil {
			err = recording.ReadCaptured(name, strings.NewReader(string(text)), manifest, func(captured *recording.Captured, _ int) error {
				bodies += captured.ResponseBody + "|"
				return nil
			})
		}
	}
	return bodies, err
}

func cutEnd(t *testing.T, path string) {
	t.Helper()
	info, err := os.Stat(path)
	if err == nil {
		err = os.Truncate(path, info.Size()-9)
	}
	if err != nil {
		t.Fatal(err)
	}
}

func TestACaptureIsAGoVCRCassetteAndKeepsEveryByte(t *testing.T) {
	const odd = " a:\n\t- \"é😀\u0085\x7f\x00\u2028 #"
	dir := t.TempDir()
	if err := captureBodies(t, dir, odd, "\xff").Close(); err != nil {
		t.Fatal(err)
	}
	if got, err := capturedBodies(dir); err != nil || got != odd+"|\xff|" {
		t.Errorf("%q, %v", got, err)
	}
	if tape, err := cassette.Load(filepath.Join(dir, "traffic-0001")); err != nil || tape.Interactions[0].Response.Body != odd {
		t.Errorf("go-vcr cannot read it: %v", err)
	}
	if _, err := recording.Open(dir); err == nil || !strings.Contains(err.Error(), "scimproof audit") {
		t.Errorf("a replay says: %v", err)
	}
}

func TestAKillLosesOnlyTheLastLineAndARestartNothing(t *testing.T) {
	dir := t.TempDir()
	captureBodies(t, dir, "a", "torn")
	cutEnd(t, filepath.Join(dir, "traffic-0001.yaml"))
	if err := captureBodies(t, dir, "b", "c").Close(); err != nil {
		t.Fatal(err)
	}
	if got, err := capturedBodies(dir); err != nil || got != "a|b|c|" {
		t.Errorf("%q, %v", got, err)
	}
	cutEnd(t, filepath.Join(dir, "traffic-0002.yaml"))
	if _, err := capturedBodies(dir); err == nil || !strings.Contains(err.Error(), "cut short") {
		t.Errorf("a closed cassette that was cut gives: %v", err)
	}
}

func TestACaptureRefusesFoldersThatAreNotItsOwn(t *testing.T) {
	foreign, own := t.TempDir(), t.TempDir()
	captureBodies(t, own)
	if err := os.WriteFile(filepath.Join(foreign, "manifest.json"), []byte(`{"name":"an app"}`), 0o600); err != nil {
		t.Fatal(err)
	}
	otherServer, withPseudonyms := proxied, proxied
	otherServer.Target, withPseudonyms.Pseudonymised = "https://other.example.com", true
	for manifest, dir := range map[*recording.CaptureManifest]string{&proxied: foreign, &otherServer: own, &withPseudonyms: own} {
		if _, err := recording.NewCapture(dir, *manifest); err == nil {
			t.Errorf("%+v was accepted", *manifest)
		}
	}
}
