package scenario_test

import (
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

func newWorld(t testing.TB) *scenario.World {
	base, _ := client.ParseBase("http://localhost/scim/v2/organizations/octo%20org")
	profile, _ := suite.FindProfile("rfc")
	made, err := subject.New(base, profile, subject.Options{Domain: "example.com"}, subject.Discovered{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	w := scenario.New(t.Context(), made, "test", nil)
	w.Remember("odd", `a"b/c`)
	w.Remember("n", "2")
	w.Remember("t", "2020-01-01T00:30:00Z")
	w.Remember("op", scimjson.Object{"path": "/Users/#"})
	return w
}

func TestVariables(t *testing.T) {
	w := newWorld(t)
	for text, want := range map[string]string{
		`${odd} ${odd|upper|json}`:        `a\"b/c A\\\"B/C`,
		`$${odd} $5 ${tenant}`:            `${odd} $5 octo org`,
		`${n|+1} ${n|-3} ${n|characters}`: `3 -1 xx`,
		`${n|times op} ${op.path}`:        `[{"path":"/Users/1"},{"path":"/Users/2"}] /Users/#`,
		`${t|-1h|zone +12:00}`:            `2020-01-01T11:30:00+12:00`,
		`${odd`:                           `${odd has no closing }`,
		`${odd|trim}`:                     `|trim is unknown`,
		`${odd|+1}`:                       `expected a whole number`,
		`${setting.org}`:                  `needs the setting org`,
		`${config.bulk.maxOperations}`:    `/ServiceProviderConfig does not give`,
	} {
		got, err := w.Expand(text, scenario.InJSON)
		if got != want && (err == nil || !strings.HasPrefix(err.Error(), want)) {
			t.Errorf("%s gives %s, %v; want %s", text, got, err, want)
		}
	}
	if got, _ := w.Expand("/Users/${odd}", scenario.InPath); got != "/Users/a%22b%2Fc" {
		t.Errorf("in a path: %s", got)
	}
}

func FuzzExpand(f *testing.F) {
	f.Add(`${new user ada with op} ${ada.name.givenName|upper} $${x} ${n|times op}`)
	f.Fuzz(func(t *testing.T, text string) {
		w := newWorld(t)
		if got, err := w.Expand(text, scenario.AsText); !strings.Contains(text, "${") && (err != nil || got != text) {
			t.Errorf("%q became %q, %v", text, got, err)
		}
		w.Remember("value", strings.ToValidUTF8(text, ""))
		if value, err := w.JSON(`"${value}"`); err != nil || value != strings.ToValidUTF8(text, "") {
			t.Errorf("%q did not stay text: %v, %v", text, value, err)
		}
	})
}
