package audit

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/audit/traffic/hartest"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/privacy"
)

type call = hartest.Call

var (
	do      = hartest.Do
	user    = hartest.User
	group   = hartest.Group
	patch   = hartest.Patch
	list    = hartest.List
	refusal = hartest.Refusal
)

func optionsOf(profile string) Options {
	if strings.HasPrefix(profile, "github-") {
		return Options{Profile: profile, Surface: profile}
	}
	return Options{Profile: profile, Surface: "rfc"}
}

func auditFiles(t testing.TB, options Options, paths ...string) *result.Run {
	t.Helper()
	run, err := Files(t.Context(), paths, "", func([]string) (Options, error) { return options, nil }, func(*traffic.Part, *traffic.Entry) error { return nil })
	if err != nil {
		t.Fatal(err)
	}
	return run
}

// findings lists the ids below a prefix that have a finding.
func findings(run *result.Run, prefix string) string {
	var ids []string
	for _, row := range run.Results {
		if id, below := strings.CutPrefix(row.ID, prefix); below && row.Finding() {
			ids = append(ids, id)
		}
	}
	slices.Sort(ids)
	return strings.Join(ids, " ")
}

func rowOf(t *testing.T, run *result.Run, id string) result.Row {
	t.Helper()
	at := slices.IndexFunc(run.Results, func(row result.Row) bool { return row.ID == id })
	if at < 0 {
		t.Fatalf("there is no row %s", id)
	}
	return run.Results[at]
}

// pseudonymised audits the calls as the proxy would with --pseudonymise.
func pseudonymised(t *testing.T, options Options, path string) *result.Run {
	t.Helper()
	collection, err := traffic.Survey(t.Context(), []string{path}, "", nil)
	if err != nil {
		t.Fatal(err)
	}
	live, err := NewLive(options)
	if err != nil {
		t.Fatal(err)
	}
	people := privacy.ForEveryone()
	if err := collection.Read(t.Context(), collection.Parts()[0], func(e *traffic.Entry) error {
		e.Pseudonymise(people)
		live.Add(e, e.Start)
		return nil
	}); err != nil {
		t.Fatal(err)
	}
	live.Add(&traffic.Entry{}, time.Now().AddDate(100, 0, 0))
	return live.Result("")
}

// expect audits the calls with and without pseudonyms, which must not matter.
func expect(t *testing.T, profile, prefix, want string, calls ...call) {
	t.Helper()
	path, prefix := hartest.File(t, calls...), profile+"."+prefix
	if got := findings(auditFiles(t, optionsOf(profile), path), prefix); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := findings(pseudonymised(t, optionsOf(profile), path), prefix); got != want {
		t.Errorf("with pseudonyms: got %q, want %q", got, want)
	}
}
