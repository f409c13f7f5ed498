package patch

import (
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(patchUserFaults) }

func patchUserFaults() []faults.Fault {
	protected := hook.OpTargets(func(a *server.Attribute, _ any) bool { return a.Mutability == server.ReadOnly })
	patchDrops := func(name string) server.Hook {
		return hook.OnPatchStore(func(c *server.Call, _, next server.Object) {
			if !strings.Contains(string(c.Raw), name) {
				delete(next, name)
			}
		})
	}
	return []faults.Fault{
		faults.New("patch-skips-false", "Takes false for a missing value, so a PATCH cannot deactivate anyone.",
			hook.SkipOps(func(_ *server.Call, _ server.Object, op server.PatchOp) bool { return op.Value == false })),
		faults.New("patch-cannot-reactivate", "Keeps an inactive user inactive on PATCH.",
			hook.When(hook.On("User"), hook.OnPatchStore(hook.KeepInactive))),
		faults.New("patch-pathless-ignores-active", "Looks for active only in the path of an operation.", hook.SkipOps(hook.OpPathIs(""), hook.OpValueHas("active"))),
		faults.New("patch-reactivates", "Makes a user active on any PATCH that does not say otherwise.",
			hook.When(hook.On("User"), hook.OnPatchStore(hook.Reactivate))),
		faults.New("patch-coerces-boolean", "Reads any text other than true as false in a PATCH.",
			hook.RewriteOps(func(op *server.PatchOp) {
				if word, ok := op.Value.(string); ok {
					op.Value = strings.EqualFold(word, "true")
				}
			}, hook.OpPathIs("active"))),
		faults.New("patch-skips-bad-value", "Passes over an operation whose value has the wrong type.", hook.ForOps(hook.SwallowOpErrors(server.InvalidValue))),
		faults.New("patch-ignores-external-id", "Passes over a PATCH of externalId.", hook.SkipOps(hook.OpPathIs("externalId"))),
		faults.New("patch-ignores-manager", "Passes over a PATCH of the manager.", hook.SkipOps(hook.OpPathHas(":manager"))),
		faults.New("patch-ignores-user-name", "Passes over a PATCH of userName.", hook.SkipOps(hook.OpPathIs("userName"))),
		faults.New("patch-conflicts-with-itself", "Refuses a PATCH that repeats the user's own userName as a duplicate.",
			hook.RefuseOps(http.StatusConflict, server.Uniqueness, hook.OpPathIs("userName"), func(_ *server.Call, doc server.Object, op server.PatchOp) bool {
				return server.AsString(op.Value) == doc["userName"]
			})),
		faults.New("patch-allows-duplicate-user-name", "Checks that a userName is free on POST and PUT, but not on PATCH.",
			skipPatchChecksOf("replace", "userName")),
		faults.New("patch-removes-required", "Lets a PATCH remove a required attribute.",
			skipPatchChecksOf("remove", "userName"), hook.When(hook.On("Group"), skipPatchChecksOf("remove", "displayName"))),
		faults.New("patch-keeps-old-primary", "Leaves the old primary email primary when a PATCH names another.",
			hook.OnPatchStore(func(_ *server.Call, old, next server.Object) {
				for _, entry := range server.ObjectsIn(next["emails"]) {
					if slices.ContainsFunc(server.ObjectsIn(old["emails"]), func(was server.Object) bool { return server.IsPrimary(was) && was["value"] == entry["value"] }) {
						entry["primary"] = true
					}
				}
			})),
		faults.New("patch-ignores-read-only", "Reports success for a PATCH of a read-only attribute.", hook.SkipOps(protected)),
		faults.New("patch-writes-read-only", "Lets a PATCH set meta.created.",
			hook.ForOps(func(c *server.Call, _ server.Object, op server.PatchOp, _ func(server.PatchOp) error) error {
				if created, err := server.ParseDateTime(server.AsString(op.Value)); err == nil {
					c.Target().Created = created
				}
				return nil
			}, hook.OpPathIs("meta.created"))),
		faults.New("active-needs-pathless-patch", "Knows only Okta's form of a deactivation, and passes over one with a path.",
			hook.SkipOps(hook.OpPathIs("active"))),
		faults.New("patch-pathless-skips-false", "Without a path, sets active to false only if nothing else is given.",
			hook.RewriteOps(func(op *server.PatchOp) {
				if given := server.AsObject(op.Value); len(given) > 1 && given["active"] == false {
					delete(given, "active")
				}
			}, hook.OpPathIs(""))),
		faults.New("patch-takes-words-for-booleans", "Reads the text false in a PATCH as a boolean, whatever the attribute.",
			hook.RewriteOps(func(op *server.PatchOp) {
				if strings.EqualFold(server.AsString(op.Value), "false") {
					op.Value = false
				}
			})),
		faults.New("patch-recased-name-conflicts", "Refuses a PATCH that changes only the letter case of the userName.",
			hook.RefuseOps(http.StatusConflict, server.Uniqueness, hook.OpPathIs("userName"), func(_ *server.Call, doc server.Object, op server.PatchOp) bool {
				return server.AsString(op.Value) != doc["userName"] && server.Fold(server.AsString(op.Value)) == hook.FoldedName(doc)
			})),
		faults.New("patch-drops-addresses", "Loses a user's postal addresses in a PATCH of something else.", patchDrops("addresses")),
	}
}

// skipPatchChecksOf stores what one kind of operation does to a text attribute after the checks have run.
func skipPatchChecksOf(opName, name string) server.Hook {
	return hook.When(hook.Is(server.OpPatch), func(c *server.Call) {
		hook.ForOps(func(c *server.Call, _ server.Object, op server.PatchOp, _ func(server.PatchOp) error) error {
			hook.OnStore(func(_ *server.Call, _, next server.Object) { next[name] = op.Value })(c)
			return nil
		}, hook.OpIs(opName), hook.OpPathIs(name))(c)
	})
}
