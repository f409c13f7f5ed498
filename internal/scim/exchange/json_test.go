package exchange_test

import (
	"encoding/json"
	"net/http"
	"reflect"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// Fields are filled by reflection, so that a new one cannot be left out of the reports.
func TestAppendJSONWritesWhatTheTagsSay(t *testing.T) {
	var full exchange.Exchange
	for field, value := range reflect.ValueOf(&full).Elem().Fields() {
		switch {
		case !field.IsExported() || field.Tag.Get("json") == "-":
		case value.Kind() == reflect.String:
			value.SetString(field.Name + " \"\\\n<")
		case value.CanInt():
			value.SetInt(201)
		default:
			value.Set(reflect.ValueOf(http.Header{field.Name: {"é\x00\xff", ""}, "Accept": {"*/*"}, "X-None": {}}))
		}
	}
	for _, e := range []*exchange.Exchange{{}, &full} {
		var want strings.Builder
		encoder := json.NewEncoder(&want)
		encoder.SetEscapeHTML(false)
		if err := encoder.Encode(e); err != nil {
			t.Fatal(err)
		}
		if got := string(e.AppendJSON(nil)) + "\n"; got != want.String() {
			t.Errorf("got  %swant %s", got, want.String())
		}
	}
}
