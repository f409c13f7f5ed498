package exchange

import (
	"testing"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

func TestASharedBodyIsAlwaysTheExchangesOwnText(t *testing.T) {
	var last LastBody
	for _, text := range []string{`{"id":"a"}`, `{"id":"a"}`, `{"id":"b"}`, `{`, `{"id":"b"}`} {
		e := &Exchange{ResponseBody: text}
		last.Share(e)
		if body, err := e.ResponseJSON(); (err != nil) != (text == "{") || (err == nil && scimjson.Encode(body) != text) {
			t.Errorf("%s reads as %v (%v)", text, body, err)
		}
		// Redaction changes a body, and must reach no other exchange.
		e.SetResponseBody(`{"id":"changed"}`)
		if scimjson.ID(e.Body()) != "changed" {
			t.Errorf("the change of %s reads as %v", text, e.Body())
		}
	}
}
