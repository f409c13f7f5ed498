package patch

import (
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(batchFaults) }

// batchFaults show when one request holds much, or holds something that the server does not keep.
func batchFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("patch-takes-20-operations", "Refuses a PATCH of more than 20 operations.",
			hook.When(hook.Is(server.OpPatch), hook.RefuseBodies(http.StatusBadRequest, server.InvalidValue, func(c *server.Call) bool {
				return len(server.AsList(c.Body["Operations"])) > 20
			}))),
		faults.New("undeclared-attribute-fails-patch", "Declares neither costCenter nor preferredLanguage, and refuses a whole PATCH that names one.",
			undeclare("costCenter", "preferredLanguage"),
			hook.When(hook.Is(server.OpPatch), hook.RefuseBodies(http.StatusBadRequest, server.InvalidPath, func(c *server.Call) bool {
				return strings.Contains(string(c.Raw), "costCenter") || strings.Contains(string(c.Raw), "preferredLanguage")
			}))),
		faults.New("patch-ignores-display-name", "Reports success for a PATCH of a user's displayName, and keeps the old one.",
			hook.When(hook.On("User"), hook.SkipOps(hook.OpPathIs("displayName")))),
		faults.New("primary-path-refused", `Refuses a path such as emails[type eq "work"].primary.`,
			hook.RefuseOps(http.StatusBadRequest, server.InvalidPath, hook.OpPathHas("].primary"))),
		faults.New("present-member-stops-add", "Passes over a whole list of new members if one of them is in the group already.",
			hook.SkipOps(hook.OpIs("add"), hook.OpPathIs("members"), func(_ *server.Call, doc server.Object, op server.PatchOp) bool {
				present := server.MemberIDs(doc)
				return slices.ContainsFunc(server.ObjectsIn(op.Value), func(member server.Object) bool { return present[server.AsString(member["value"])] })
			})),
		faults.New("patch-sees-100-members", "Loads only the first 100 members of a group for a removal, and stores those that are left.",
			hook.ForOps(func(_ *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
				members := server.AsList(doc["members"])
				server.Set(doc, "members", members[:min(len(members), 100)])
				return next(op)
			}, hook.OpIs("remove"), hook.OpPathHas("members"))),
	}
}

// undeclare takes attributes of the user out of /Schemas.
func undeclare(names ...string) server.Setup {
	var drop func(*server.Attribute)
	drop = func(parent *server.Attribute) {
		parent.Subs = slices.DeleteFunc(parent.Subs, func(a *server.Attribute) bool { return slices.Contains(names, a.Name) })
		for _, a := range parent.Subs {
			drop(a)
		}
	}
	return func(s *server.Server) { drop(s.Declared.Named("User").Root) }
}
