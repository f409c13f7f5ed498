package server

import (
	"net/http"
	"slices"
	"strings"
	"time"
)

func patchFaults() []Fault {
	return []Fault{
		fault("patch-not-offered", "Says in /ServiceProviderConfig that it has no PATCH, and answers one with 501.",
			onConfig(func(config object) { config["patch"] = object{"supported": false} }),
			when(is(opPatch), refuseWith(http.StatusNotImplemented, ""))),
		fault("patch-does-nothing", "Answers a valid PATCH with success and changes nothing.",
			when(is(opPatch), hook(func(c *call) {
				c.do.commit = func(_ *call, old *resource, _ object) *resource { return old }
			}))),
		fault("patch-add-replaces", "Treats add as replace, so a list loses the entries that it had.",
			rewriteOps(func(op *patchOp) {
				if op.is("add") {
					op.op = "replace"
				}
			})),
		fault("parallel-patches-lose-updates", "Reads, edits and writes back without a lock, so parallel PATCH requests overwrite each other.",
			hook(func(c *call) {
				next := c.do.patchAll
				c.do.patchAll = func(c *call, doc object, ops []patchOp) error {
					c.unlocked(func() { time.Sleep(20 * time.Millisecond) })
					if c.target() == nil {
						return notFound("the resource has been deleted")
					}
					return next(c, doc, ops)
				}
			})),
		fault("patch-not-atomic", "Keeps the earlier operations of a PATCH when a later one fails.",
			aroundPatchOp(func(c *call, doc object, op patchOp, next func(patchOp) error) error {
				if err := next(op); err != nil {
					return err
				}
				_, err := c.do.write(c, c.target(), doc)
				return err
			})),

		fault("patch-skips-failed-operations", "Applies the operations that it can, and reports success.",
			forOps(swallowOpErrors(noTarget, mutability, invalidPath, invalidValue), func(c *call, _ object, _ patchOp) bool {
				return len(asList(field(c.body, "Operations"))) > 1
			})),
		fault("patch-stops-after-first-operation", "Applies only the first operation of a PATCH.",
			onOpList(func(ops []patchOp) []patchOp { return ops[:1] })),
		fault("patch-runs-backwards", "Applies the operations of a PATCH from last to first.",
			onOpList(func(ops []patchOp) []patchOp {
				slices.Reverse(ops)
				return ops
			})),
		fault("patch-removes-last", "Groups the operations of a PATCH by kind, with the removals last.",
			runFirst(func(op patchOp) bool { return !op.is("remove") })),
		fault("patch-skips-unknown-operation", "Passes over an operation whose op it does not know.",
			forOps(swallowOpErrors(invalidSyntax))),
		fault("patch-needs-no-schema", "Takes a PATCH that does not name the PatchOp schema.",
			when(is(opPatch), onBody(func(_ *call, body object) { body["schemas"] = []any{patchURN} }))),
		fault("patch-accepts-no-operations", "Answers a PATCH without operations with success.",
			when(is(opPatch), aroundOperation(func(c *call, next func() (*response, error)) (*response, error) {
				if unassigned(field(c.body, "Operations")) {
					return reply(http.StatusNoContent, nil), nil
				}
				return next()
			}))),
		fault("patch-no-target-mislabelled", "Says invalidPath where a PATCH has no target.", relabelPatchError(noTarget, invalidPath)),
		fault("patch-invalid-path-mislabelled", "Says invalidSyntax where the path of a PATCH is malformed.",
			relabelPatchError(invalidPath, invalidSyntax)),
		fault("patch-mutability-mislabelled", "Says invalidValue where a PATCH breaks an attribute's mutability.",
			relabelPatchError(mutability, invalidValue)),

		fault("patch-answers-with-old-state", "Answers a PATCH with the resource as it was before.",
			when(is(opPatch), aroundOperation(func(c *call, next func() (*response, error)) (*response, error) {
				if c.target() == nil {
					return next()
				}
				before := c.show(http.StatusOK, c.target())
				_, err := next()
				return before, err
			}))),
		fault("patch-answers-with-changes-only", "Answers a PATCH with 200 and only the attributes that it named.",
			when(is(opPatch), func(c *call) { c.do.quietPatch = false }, onOutput(func(c *call, body object) {
				for name := range body {
					named := slices.ContainsFunc(objectsIn(field(c.body, "Operations")), func(op object) bool {
						return strings.HasPrefix(asString(field(op, "path")), name)
					})
					if !named && !slices.Contains([]string{"schemas", "id", "meta"}, name) {
						delete(body, name)
					}
				}
			}))),
		fault("patch-answers-202", "Answers a successful PATCH with 202.",
			when(is(opPatch), onSuccess(func(_ *call, r *response) { r.status = http.StatusAccepted }))),
		fault("patch-always-answers-204", "Answers a PATCH with 204 even when it asks for attributes.",
			when(is(opPatch), onSuccess(func(_ *call, r *response) { r.status, r.body = http.StatusNoContent, nil }))),

		fault("patch-clears-other-attributes", "Loses a user's emails on every PATCH.",
			onPatchStore(func(_ *call, _, next object) { delete(next, "emails") })),
		fault("patch-drops-extensions", "Loses the enterprise extension on a PATCH that does not change it.",
			onPatchStore(func(c *call, old, next object) {
				if a := c.kind.root.sub(enterpriseURN); a != nil && a.equal(old[a.name], next[a.name]) {
					delete(next, a.name)
				}
			})),
		fault("patch-changes-namesakes", "Updates by displayName instead of by id, so a PATCH also renames namesakes.",
			onPatchStore(func(c *call, old, next object) {
				for _, other := range c.store.byKind[c.kind] {
					if other.id != c.id && other.attrs["displayName"] == old["displayName"] {
						c.storeValue(other, "displayName", next["displayName"])
					}
				}
			})),
		fault("patch-no-op-moves-timestamp", "Moves lastModified on a PATCH that changes nothing.",
			onPatchStore(func(c *call, old, _ object) { c.store.update(c.target(), old) })),
	}
}

func relabelPatchError(from, to string) hook {
	return when(is(opPatch), swapScimType(from, to))
}
