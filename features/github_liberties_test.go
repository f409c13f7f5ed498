package features_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/server/github"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// An unpromised thing is one way in which a server may differ from the simulator and still keep to a surface's page.
type unpromised struct {
	on      []string
	faults  string
	changes []server.Change
}

func onSurface(alter func(*github.Surface)) server.Setup {
	return func(s *server.Server) { alter(github.Of(s)) }
}

func unpromisedThings() map[string]unpromised {
	managed, of2020 := []string{emu, ghes}, []string{org2020, ent2020}
	by := func(changes ...server.Change) []server.Change { return changes }
	return map[string]unpromised{
		"404 for a missing scope":        {on: []string{org}, changes: by(hook.SwapStatus(http.StatusForbidden, http.StatusNotFound))},
		"no 304":                         {on: []string{org}, faults: "github-never-answers-304"},
		"the old id for the same name":   {on: []string{org}, faults: "github-reuses-ids"},
		"a startIndex that is ignored":   {on: []string{org, ghes}, faults: "github-ignores-bad-numbers"},
		"filtered paths, as the example": {on: managed, faults: "github-applies-filtered-paths"},
		"any filter and any login":       {on: managed, faults: "github-takes-any-filter github-takes-any-username"},
		"roles as documented":            {on: []string{emu}, changes: by(onSurface(func(g *github.Surface) { g.AsReported = false }))},
		"roles as reported":              {on: []string{ghes}, changes: by(onSurface(func(g *github.Surface) { g.AsReported = true }))},
		"no displayName needed":          {on: []string{emu}, changes: by(hook.Enforce("User", "displayName", hook.NotRequired))},
		"a group of any name":            {on: []string{ent2020}, faults: "github-takes-any-group-name"},
		"a group that cannot move": {on: []string{ent2020}, changes: by(hook.When(hook.On("Group"),
			hook.RefuseOps(http.StatusBadRequest, server.Mutability, hook.OpPathIs("displayName"))))},
		"invited people are no members yet": {on: []string{ent2020}, changes: by(hook.HideFromOutput("members"), hook.RefuseEntries("members",
			func(member server.Object) bool { return member["displayName"] != nil }))},
		"externalId is never removed": {on: append(of2020, org), changes: by(hook.When(hook.On("User"), hook.OnUpdate(func(_ *server.Call, old, next server.Object) {
			if next["externalId"] == nil {
				next["externalId"] = old["externalId"]
			}
		})))},
		"only external_id as a filter": {on: []string{org2020}, changes: by(hook.When(hook.FilterContains("externalId eq"), hook.RefuseWith(http.StatusBadRequest, server.InvalidFilter)))},
		"a deleted identity is listed": {on: of2020, changes: by(listDeleted())},
		"a user's PATCH takes no array, and members need displayName": {on: []string{ghes}, changes: by(
			hook.When(hook.On("User"), hook.RefuseOps(http.StatusBadRequest, server.InvalidValue, func(_ *server.Call, _ server.Object, op server.PatchOp) bool {
				return server.AsList(op.Value) != nil
			})),
			hook.RefuseOps(http.StatusBadRequest, server.InvalidValue, hook.OpPathIs("members"), func(_ *server.Call, _ server.Object, op server.PatchOp) bool {
				return slices.ContainsFunc(server.ObjectsIn(op.Value), func(member server.Object) bool { return member["displayName"] == nil })
			}))},
		"outcomes that name no resource": {on: []string{emu}, faults: "github-audit-omits-successes github-audit-omits-failures"},
	}
}

// listDeleted goes on listing a user after DELETE, though not after a deactivation.
func listDeleted() server.Hook {
	var deleted []*server.Resource
	return hook.When(hook.On("User"),
		hook.OnDelete(func(c *server.Call, r *server.Resource) error {
			if c.Op == server.OpDelete {
				deleted = append(deleted, r)
			}
			return c.Remove(r)
		}),
		hook.OnFound(func(c *server.Call, found []*server.Resource) []*server.Resource {
			for _, r := range deleted {
				if filter := c.Params.Get("filter"); filter == "" || strings.Contains(filter, `"`+server.AsString(r.Attrs["userName"])+`"`) {
					found = append(found, r)
				}
			}
			return found
		}))
}

func TestWhatAPageDoesNotPromiseAtMostWarns(t *testing.T) {
	t.Parallel()
	for _, profile := range surfaces {
		t.Run(profile, func(t *testing.T) {
			t.Parallel()
			// The audit log is polled for what never comes, so the clock is synctest's.
			synctest.Test(t, func(t *testing.T) {
				options := builtin.Options{Profile: profile}
				for _, thing := range unpromisedThings() {
					if slices.Contains(thing.on, profile) {
						options.Faults, options.Changes = append(options.Faults, strings.Fields(thing.faults)...), append(options.Changes, thing.changes...)
					}
				}
				c, s := configured(t, profile), simulator(t, options)
				c.OptIns = slices.DeleteFunc(slices.Clone(c.OptIns), func(name string) bool { return name == "scale" })
				run := runAgainst(t, c, s.BasePath(), s)
				for _, row := range run.Results {
					if row.Outcome == result.Failed || row.Outcome == result.Error {
						t.Errorf("%s is %s: %s", row.ID, row.Outcome, row.Message)
					}
				}
				if run.Verdict != result.Conformant || run.Counts[result.Warning] == 0 {
					t.Errorf("the verdict is %s, with %v", run.Verdict, run.Counts)
				}
			})
		})
	}
}
