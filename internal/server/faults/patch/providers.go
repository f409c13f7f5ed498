package patch

import (
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(providerFaults) }

// providerFaults pass the usual request of an identity provider, and fail on one of its rarer ones.
func providerFaults() []faults.Fault {
	members := hook.OpPathIs("members")
	return []faults.Fault{
		faults.New("active-cannot-be-added", "Changes active by a replace, and refuses an add of it.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidPath, hook.OpIs("add"), hook.OpPathIs("active"))),
		faults.New("only-capital-false-is-false", `Takes the text "False" for false, and "false" for true.`,
			hook.RewriteOps(func(op *server.PatchOp) { op.Value = true }, hook.OpPathIs("active"), valueIs("false"))),
		faults.New("patch-only-deactivates", "Refuses a PATCH that sets active to true.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidValue, hook.OpPathIs("active"), valueIs(true))),
		faults.New("charset-refused-in-updates", "Answers 415 to a PUT or PATCH whose Content-Type has a charset.",
			hook.When(hook.Is(server.OpReplace, server.OpPatch), hook.RefuseBodies(http.StatusUnsupportedMediaType, "", func(c *server.Call) bool {
				return strings.Contains(c.Header.Get("Content-Type"), "charset")
			}))),
		faults.New("rename-skips-members", "Passes over the other operations of a PATCH that renames a group.",
			hook.When(hook.On("Group"), hook.OnOpList(func(ops []server.PatchOp) []server.PatchOp {
				if i := slices.IndexFunc(ops, func(op server.PatchOp) bool { return op.Path == "displayName" }); i >= 0 {
					return ops[i : i+1]
				}
				return ops
			}))),
		faults.New("removed-member-must-exist", "Answers 404 to the removal of a member who has been deleted.",
			hook.RefuseOps(http.StatusNotFound, "", hook.OpIs("remove"), members, namesStranger)),
		faults.New("unknown-member-empties-group", "Clears a group for a replace of its members, and gives up at one who does not exist.",
			hook.RewriteOps(func(op *server.PatchOp) { op.Value = []any{} }, hook.OpIs("replace"), members, namesStranger)),
	}
}

func valueIs[T comparable](wanted T) hook.OpTest {
	return func(_ *server.Call, _ server.Object, op server.PatchOp) bool {
		value, ok := op.Value.(T)
		return ok && value == wanted
	}
}

func namesStranger(c *server.Call, _ server.Object, op server.PatchOp) bool {
	return slices.ContainsFunc(server.ObjectsIn(op.Value), func(member server.Object) bool {
		return c.Store.ByID[server.AsString(member["value"])] == nil
	})
}
