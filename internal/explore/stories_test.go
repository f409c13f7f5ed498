package explore_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/faults/narrow"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// stampFaults spare the simplest case, in which explore would take them for the server's way.
func stampFaults() []server.Change {
	emptied := map[string]bool{}
	return []server.Change{
		hook.AfterCommit(func(_ *server.Call, was, r *server.Resource) {
			if was == nil {
				return
			}
			if !hook.ShareName(was.Attrs, r.Attrs) {
				r.Created = r.Modified
			}
			if len(server.AsList(r.Attrs["emails"])) < len(server.AsList(was.Attrs["emails"])) {
				r.Modified = was.Modified
			}
			emptied[r.ID] = emptied[r.ID] || (was.Attrs[server.EnterpriseURN] != nil && r.Attrs[server.EnterpriseURN] == nil)
		}),
		hook.OnRender(func(_ *server.Call, r *server.Resource, shown server.Object) {
			if emptied[r.ID] {
				shown["schemas"] = []any{server.UserURN}
			}
		}),
	}
}

func narrowFaults(names ...string) (changes []server.Change) {
	all := narrow.All()
	for _, name := range names {
		changes = append(changes, all[slices.IndexFunc(all, func(f faults.Fault) bool { return f.Name == name })].Changes...)
	}
	return changes
}

func TestSetSituationsFindTheirFaults(t *testing.T) {
	if t.Parallel(); slow() {
		t.Skip("left out of the sample")
	}
	for name, c := range map[string]struct {
		changes func() []server.Change
		want    []string
	}{
		"what the server writes itself": {stampFaults, []string{"created.patch-user-name-replace", "modified.patch-emails-remove", "schemas."}},
		"stories and the census": {
			func() []server.Change {
				return narrowFaults("refused-create-holds-name", "late-immutable-stays-writable", "sort-ignores-offsets", "or-in-brackets-loses-parentheses")
			},
			[]string{"accepted.create-", "stored.patch-first-site-add-then-", "page.create-hired-at-", "results.query-brackets-of-and-of-or"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			config := options(t, 7, 3200)
			run := explored(t, config, usersOnly(serve(t, builtin.Options{Changes: c.changes()})))
			for _, want := range c.want {
				if !slices.ContainsFunc(findings(run), func(id string) bool { return strings.HasPrefix(id, "explore.user."+want) }) {
					t.Errorf("expected %s among %v", want, findings(run))
				}
			}
			expectProof(t, run, config.Out, serve(t, builtin.Options{Changes: c.changes()}), faulty(t))
		})
	}
}

func TestACheckThatFailsInTheSimplestCaseHasNoPassedRow(t *testing.T) {
	t.Parallel()
	for fault, id := range map[string]string{"last-modified-never-moves": "explore.user.modified", "user-groups-stay-empty": "explore.user.groups"} {
		t.Run(fault, func(t *testing.T) {
			if t.Parallel(); slow() {
				t.Skip("left out of the sample")
			}
			passes := func(handler http.Handler) bool {
				return slices.ContainsFunc(explored(t, options(t, 1, 2400), handler).Results, func(row result.Row) bool { return row.ID == id && row.Outcome == result.Passed })
			}
			if passes(faulty(t, fault)) || !passes(faulty(t)) {
				t.Errorf("%s must pass without the fault, and only then", id)
			}
		})
	}
}
