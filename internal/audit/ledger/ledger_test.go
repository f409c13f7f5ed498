package ledger

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// The audit's tests cover the rules; this one covers the bound on memory.
func TestADeletionOutlastsWhatIsForgotten(t *testing.T) {
	var found []string
	undeclared := &discovery.Server{}
	ledger := New(Options{
		Server:  func(string) *discovery.Server { return undeclared },
		Checked: func(string, *traffic.Entry) {},
		Found:   func(finding Finding) { found = append(found, finding.Key) },
	})
	add := func(method, id, answer string) {
		e := &traffic.Entry{Base: "https://example.com", Sequential: true}
		e.Exchange = &exchange.Exchange{Method: method, Path: "/Users/" + id, Status: http.StatusOK, ResponseBody: answer}
		ledger.Add(e)
	}
	add(http.MethodDelete, "1", "")
	for i := range 30 {
		add(http.MethodPut, fmt.Sprint(i, strings.Repeat("x", budget/40)), "")
	}
	add(http.MethodGet, "1", `{"id":"1"}`)
	ledger.Close()
	if ledger.size > budget || ledger.Forgotten == 0 || ledger.spared != 0 || fmt.Sprint(found) != "[user-read]" {
		t.Errorf("%d bytes, %d forgotten, %d spared, found %v", ledger.size, ledger.Forgotten, ledger.spared, found)
	}
}
