package server

import (
	"slices"
	"strings"
)

func init() { declareFaults(clientsFaults) }

func clientsFaults() []Fault {
	return []Fault{
		fault("rejects-capitalised-op", "Refuses the Add, Replace and Remove that Entra ID sends.",
			aroundPatchOp(func(_ *call, _ object, op patchOp, next func(patchOp) error) error {
				if op.op != strings.ToLower(op.op) {
					return badRequest(invalidSyntax, "unknown op %q", op.op)
				}
				return next(op)
			})),
		fault("hides-inactive-users", "Leaves deactivated users out of every query.",
			when(on("User"), onFound(func(_ *call, found []*resource) []*resource {
				return slices.DeleteFunc(found, func(r *resource) bool { return r.attrs["active"] == false })
			}))),
		fault("put-ignores-active", "Keeps a user's active flag as it was on PUT.",
			when(all(is(opReplace), on("User")), onBody(func(c *call, body object) {
				if r := c.target(); r != nil {
					body["active"] = r.attrs["active"]
				}
			}))),
	}
}
