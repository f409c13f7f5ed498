// Package patch holds the faults of PATCH.
package patch

import (
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(patchFaults) }

func patchFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("patch-not-offered", "Says in /ServiceProviderConfig that it has no PATCH, and answers one with 501.",
			hook.OnConfig(func(config server.Object) { config["patch"] = server.Object{"supported": false} }),
			hook.When(hook.Is(server.OpPatch), hook.RefuseWith(http.StatusNotImplemented, ""))),
		faults.New("patch-does-nothing", "Answers a valid PATCH with success and changes nothing.",
			hook.When(hook.Is(server.OpPatch), server.Hook(func(c *server.Call) {
				c.Do.Commit = func(_ *server.Call, old *server.Resource, _ server.Object) *server.Resource { return old }
			}))),
		faults.New("patch-add-replaces", "Treats add as replace, so a list loses the entries that it had.",
			hook.RewriteOps(func(op *server.PatchOp) {
				if op.Is("add") {
					op.Op = "replace"
				}
			})),
		faults.New("parallel-patches-lose-updates", "Reads, edits and writes back without a lock, so parallel PATCH requests overwrite each other.",
			server.Hook(func(c *server.Call) {
				next := c.Do.PatchAll
				c.Do.PatchAll = func(c *server.Call, doc server.Object, ops []server.PatchOp) error {
					c.Unlocked(func() { time.Sleep(200 * time.Millisecond) })
					if c.Target() == nil {
						return server.NotFound("the resource has been deleted")
					}
					return next(c, doc, ops)
				}
			})),
		faults.New("patch-not-atomic", "Keeps the earlier operations of a PATCH when a later one fails.",
			hook.AroundPatchOp(func(c *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
				if err := next(op); err != nil {
					return err
				}
				_, err := c.Do.Write(c, c.Target(), doc)
				return err
			})),

		faults.New("patch-skips-failed-operations", "Applies the operations that it can, and reports success.",
			hook.ForOps(hook.SwallowOpErrors(server.NoTarget, server.Mutability, server.InvalidPath, server.InvalidValue), func(c *server.Call, _ server.Object, _ server.PatchOp) bool {
				return len(server.AsList(server.Field(c.Body, "Operations"))) > 1
			})),
		faults.New("patch-stops-after-first-operation", "Applies only the first operation of a PATCH.",
			hook.OnOpList(func(ops []server.PatchOp) []server.PatchOp { return ops[:1] })),
		faults.New("patch-runs-backwards", "Applies the operations of a PATCH from last to first.",
			hook.OnOpList(func(ops []server.PatchOp) []server.PatchOp {
				slices.Reverse(ops)
				return ops
			})),
		faults.New("patch-removes-last", "Groups the operations of a PATCH by kind, with the removals last.",
			hook.RunFirst(func(op server.PatchOp) bool { return !op.Is("remove") })),
		faults.New("patch-filtered-operations-last", "Applies the operations whose path has a filter after all the others.",
			hook.RunFirst(func(op server.PatchOp) bool { return !strings.Contains(op.Path, "[") })),
		faults.New("patch-skips-unknown-operation", "Passes over an operation whose op it does not know.",
			hook.ForOps(hook.SwallowOpErrors(server.InvalidSyntax))),
		faults.New("patch-needs-no-schema", "Takes a PATCH that does not name the PatchOp schema.",
			hook.When(hook.Is(server.OpPatch), hook.OnBody(func(_ *server.Call, body server.Object) { body["schemas"] = []any{server.PatchURN} }))),
		faults.New("patch-accepts-no-operations", "Answers a PATCH without operations with success.",
			hook.When(hook.Is(server.OpPatch), hook.AroundOperation(func(c *server.Call, next func() (*server.Response, error)) (*server.Response, error) {
				if server.Unassigned(server.Field(c.Body, "Operations")) {
					return server.Reply(http.StatusNoContent, nil), nil
				}
				return next()
			}))),
		faults.New("patch-no-target-mislabelled", "Says invalidPath where a PATCH has no target.", relabelPatchError(server.NoTarget, server.InvalidPath)),
		faults.New("patch-invalid-path-mislabelled", "Says invalidSyntax where the path of a PATCH is malformed.",
			relabelPatchError(server.InvalidPath, server.InvalidSyntax)),
		faults.New("patch-mutability-mislabelled", "Says invalidValue where a PATCH breaks an attribute's mutability.",
			relabelPatchError(server.Mutability, server.InvalidValue)),

		faults.New("patch-answers-with-old-state", "Answers a PATCH with the resource as it was before.",
			hook.When(hook.Is(server.OpPatch), hook.AroundOperation(func(c *server.Call, next func() (*server.Response, error)) (*server.Response, error) {
				if c.Target() == nil {
					return next()
				}
				before := c.Show(http.StatusOK, c.Target())
				_, err := next()
				return before, err
			}))),
		faults.New("patch-answers-with-changes-only", "Answers a PATCH with 200 and only the attributes that it named.",
			hook.When(hook.Is(server.OpPatch), func(c *server.Call) { c.Do.QuietPatch = false }, hook.OnOutput(func(c *server.Call, body server.Object) {
				for name := range body {
					named := slices.ContainsFunc(server.ObjectsIn(server.Field(c.Body, "Operations")), func(op server.Object) bool {
						return strings.HasPrefix(server.AsString(server.Field(op, "path")), name)
					})
					if !named && !slices.Contains([]string{"schemas", "id", "meta"}, name) {
						delete(body, name)
					}
				}
			}))),
		faults.New("patch-answers-202", "Answers a successful PATCH with 202.",
			hook.When(hook.Is(server.OpPatch), hook.OnSuccess(func(_ *server.Call, r *server.Response) { r.Status = http.StatusAccepted }))),
		faults.New("patch-always-answers-204", "Answers a PATCH with 204 even when it asks for attributes.",
			hook.When(hook.Is(server.OpPatch), hook.OnSuccess(func(_ *server.Call, r *server.Response) { r.Status, r.Body = http.StatusNoContent, nil }))),

		faults.New("patch-clears-other-attributes", "Loses a user's emails on every PATCH.",
			hook.OnPatchStore(func(_ *server.Call, _, next server.Object) { delete(next, "emails") })),
		faults.New("patch-drops-extensions", "Loses the enterprise extension on a PATCH that does not change it.",
			hook.OnPatchStore(func(c *server.Call, old, next server.Object) {
				if a := c.Kind.Root.Sub(server.EnterpriseURN); a != nil && a.Equal(old[a.Name], next[a.Name]) {
					delete(next, a.Name)
				}
			})),
		faults.New("patch-changes-namesakes", "Applies the displayName of a PATCH to every user who has the same family name.",
			hook.OnPatchStore(func(c *server.Call, _, next server.Object) {
				for _, other := range c.Store.ByKind[c.Kind] {
					if other.ID != c.ID && hook.ShareFamilyName(c.Target(), other) {
						c.StoreValue(other, "displayName", next["displayName"])
					}
				}
			})),
		faults.New("patch-no-op-moves-timestamp", "Moves lastModified on a PATCH that changes nothing.",
			hook.OnPatchStore(func(c *server.Call, old, _ server.Object) { c.Store.Update(c.Target(), old) })),
		faults.New("user-patch-is-204", "Answers the PATCH of a user with 204.", server.Hook(func(c *server.Call) { c.Do.QuietPatch = true })),
		faults.New("group-patch-returns-members", "Answers the PATCH of a group with all its members.", server.Hook(func(c *server.Call) { c.Do.QuietPatch = false })),
		faults.New("user-patch-not-routed", "Answers 404 to the PATCH of any user.", hook.When(hook.All(hook.Is(server.OpPatch), hook.On("User")), hook.RefuseWith(http.StatusNotFound, ""))),
		faults.New("group-patch-not-routed", "Answers 404 to the PATCH of any group.", hook.When(hook.All(hook.Is(server.OpPatch), hook.On("Group")), hook.RefuseWith(http.StatusNotFound, ""))),
		faults.New("patch-stores-narrowed-group", "Saves a group without its members when a PATCH excludes them from the answer.",
			hook.OnPatchStore(func(c *server.Call, _, next server.Object) {
				if slices.Contains(c.Projection().Excluded, "members") {
					delete(next, "members")
				}
			})),
		faults.New("patch-removes-first", "Groups the operations of a PATCH by kind, with the removals first.",
			hook.RunFirst(func(op server.PatchOp) bool { return op.Is("remove") })),
	}
}

func relabelPatchError(from, to string) server.Hook {
	return hook.When(hook.Is(server.OpPatch), hook.SwapScimType(from, to))
}
