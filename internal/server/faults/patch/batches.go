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
		faults.New("patch-applies-100-operations", "Reports success for a long PATCH, and applies only its first 100 operations.",
			hook.OnOpList(func(ops []server.PatchOp) []server.PatchOp { return ops[:min(len(ops), 100)] })),
		faults.New("patch-merges-like-operations", "Keeps only the last of the adds of members in a PATCH.",
			hook.OnOpList(func(ops []server.PatchOp) []server.PatchOp {
				addsMembers := func(op server.PatchOp) bool { return op.Is("add") && op.Path == "members" }
				var kept []server.PatchOp
				for i, op := range ops {
					if !addsMembers(op) || !slices.ContainsFunc(ops[i+1:], addsMembers) {
						kept = append(kept, op)
					}
				}
				return kept
			})),
		faults.New("unknown-attribute-ends-patch", "Reports success for a PATCH that names an unknown attribute, and applies none of it.",
			hook.When(hook.Is(server.OpPatch), hook.OnRefusal(http.StatusBadRequest, func(c *server.Call, refusal error) (*server.Response, error) {
				unknown := slices.ContainsFunc(server.ObjectsIn(c.Body["Operations"]), func(op server.Object) bool {
					path := server.AsString(op["path"])
					return path != "" && !strings.ContainsAny(path, "[.") && c.Kind.Resolve(path) == nil
				})
				if unknown && c.Target() != nil {
					return c.Show(http.StatusOK, c.Target()), nil
				}
				return nil, refusal
			}))),
		faults.New("unknown-member-stops-add", "Passes over a whole list of new members if one of them does not exist.",
			hook.SkipOps(hook.OpIs("add"), hook.OpPathIs("members"), func(c *server.Call, _ server.Object, op server.PatchOp) bool {
				return slices.ContainsFunc(server.ObjectsIn(op.Value), func(member server.Object) bool { return c.Store.ByID[server.AsString(member["value"])] == nil })
			})),
		faults.New("group-rename-skips-members", "Leaves the members as they were in a request that also renames the group.",
			hook.When(hook.On("Group"), hook.OnUpdate(func(_ *server.Call, old, next server.Object) {
				if old["displayName"] != next["displayName"] {
					server.Set(next, "members", old["members"])
				}
			}))),
		faults.New("lenient-patch-not-atomic", "Passes over most bad operations, and keeps the earlier ones when it cannot parse a path.",
			hook.AroundPatchOp(func(c *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
				before := server.AsObject(server.DeepCopy(doc))
				err := next(op)
				if err == nil || strings.Count(op.Path, "[") == strings.Count(op.Path, "]") {
					return nil
				}
				c.Commit(c.Target(), server.Tidy(c.Kind.Root, before))
				return err
			})),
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
