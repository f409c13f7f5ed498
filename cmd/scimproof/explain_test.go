package main

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/runner/explain"
)

func printed(t *testing.T, args ...string) (string, int) {
	t.Helper()
	var out strings.Builder
	code := execute(t.Context(), args, &out, &out)
	return out.String(), code
}

func TestExplain(t *testing.T) {
	t.Chdir(t.TempDir())
	const id = "rfc.patch.remove-one-member"
	printed(t, "run", "--demo", "--fault", "patch-remove-ignores-filter", "--only", id, "--out", "seen")
	for _, c := range []struct {
		args string
		code int
		want []string
	}{
		{id, 0, []string{"MUST", "rfc7644#section-3.5.2.2", "Requires  ", "Harm      access", "When  I patch", "A right answer", "→ PATCH /Groups/"}},
		{id + " --out seen", 0, []string{"What happened", "expected [ben], got []", "curl -i -X PATCH", "rerun:"}},
		{"rfc.response.location-header.missing", 0, []string{"rfc.response.location-header\n", "Location: http://"}},
		{"location-header", 0, []string{"rfc.response.location-header\n"}},
		{"rfc.type.device.life-cycle", 0, []string{"a <type> resource", "/Devices"}},
		{"entra.disable-by-string.default", 0, []string{`"value":"False"`, "Dialect   default"}},
		{"okta.client.filter-syntax", 0, []string{"if the client breaks this", "RFC 7644 §3.4.2.2"}},
		{"rfc.server.www-authenticate", 0, []string{"WWW-Authenticate: Bearer"}},
		{"rfc.patch.remove-one-membr", 2, []string{"did you mean:\n  " + id}},
		{"remove-one", 2, []string{id}},
		{"zzzzzz", 2, []string{"list scenarios"}},
		{id + " --out nowhere", 2, []string{"nowhere"}},
		{"", 2, []string{"takes one id"}},
	} {
		got, code := printed(t, append([]string{"explain"}, strings.Fields(c.args)...)...)
		for _, want := range c.want {
			if code != c.code || !strings.Contains(got, want) {
				t.Errorf("explain %s: exit code %d, want %d and %q in:\n%s", c.args, code, c.code, want, got)
			}
		}
	}
}

func TestIdsAcrossTheSuiteAreExplained(t *testing.T) {
	index, err := explain.NewIndex("", nil)
	if err != nil {
		t.Fatal(err)
	}
	for ids := range slices.Chunk(slices.Sorted(maps.Keys(index.Titles())), 100) {
		e, err := index.Explain(t.Context(), ids[0])
		if err != nil || e.Row.Title == "" || e.Row.Source == "" || e.Row.Side == "" && e.Right == nil {
			t.Errorf("%s: %v, %+v", ids[0], err, e)
		}
	}
}

func TestTheShellCompletes(t *testing.T) {
	for args, want := range map[string]string{
		"explain rfc.patch.remove-one-m":   "rfc.patch.remove-one-member\tRemoving one member",
		"run --only okta.create.dup":       "okta.create.duplicate\t",
		"run --profile rfc,ent":            "rfc,entra\t",
		"list --profile cli":               "clients\t",
		"serve --fault patch-remove-ignor": "patch-remove-ignores-filter\t",
		"run --tags @harm:a":               "@harm:access",
	} {
		if got, _ := printed(t, append([]string{"__complete"}, strings.Fields(args)...)...); !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %q, want %q", args, got, want)
		}
	}
}
