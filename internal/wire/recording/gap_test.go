package recording

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/scimproof/scimproof/internal/scim/exchange"
)

func TestALostExchangeEndsItsCassette(t *testing.T) {
	dir := t.TempDir()
	capture, err := NewCapture(dir, CaptureManifest{Target: "https://example.com"})
	if err == nil {
		_, err = capture.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	next := &Captured{Exchange: &exchange.Exchange{Method: http.MethodGet, URL: "https://example.com/Users", Status: http.StatusOK}}
	before := capture.Append(next)
	capture.file.Close()
	if lost, after, closed := capture.Append(next), capture.Append(next), capture.Close(); before != nil || lost == nil || after != nil || closed != nil {
		t.Fatal(before, lost, after, closed)
	}
	manifest, names, err := OpenCapture(dir)
	if got := fmt.Sprint(names, manifest.Closed, capture.Count(), err); got != "[traffic-0001.yaml traffic-0002.yaml] map[traffic-0002.yaml:1] 2 <nil>" {
		t.Error(got)
	}
}
