package steps

import (
	"net/http"
	"strings"
	"testing"
)

func TestConnectNamesTheCauseOfBadOptions(t *testing.T) {
	handler := http.NotFoundHandler()
	for cause, options := range map[string]Options{
		"either Options.Handler or Options.URL": {},
		`did you mean "okta"`:                   {Handler: handler, Profile: "octa"},
		`did you mean "patch"`:                  {Handler: handler, Claims: []string{"pach"}},
		"does not answer like a SCIM server":    {Handler: handler},
	} {
		if _, err := Connect(t.Context(), options); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("error %v, want one with %q", err, cause)
		}
	}
}
