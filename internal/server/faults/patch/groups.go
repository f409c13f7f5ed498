package patch

import (
	"net/http"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(patchGroupFaults) }

func patchGroupFaults() []faults.Fault {
	patchDrops := func(name string) server.Hook {
		return hook.OnPatchStore(func(c *server.Call, _, next server.Object) {
			if !strings.Contains(string(c.Raw), name) {
				delete(next, name)
			}
		})
	}
	add, members := hook.OpIs("add"), hook.OpPathIs("members")
	byValue := []hook.OpTest{hook.OpIs("remove"), members, hook.OpValueHas("value")}
	return []faults.Fault{
		faults.New("patch-member-needs-type", "Silently passes over members that are added without a type.",
			hook.SkipOps(hook.OpIs("add"), members, func(c *server.Call, doc server.Object, op server.PatchOp) bool {
				return !hook.OpValueHas("type")(c, doc, op)
			})),
		faults.New("patch-member-rejects-details", "Refuses a new member that comes with a $ref.",
			hook.RefuseOps(http.StatusBadRequest, server.Mutability, members, hook.OpValueHas("$ref"))),
		faults.New("patch-rejects-replacing-members", "Refuses a replace of members.", hook.RefuseOps(http.StatusBadRequest, server.InvalidPath, hook.OpIs("replace"), members)),
		faults.New("patch-edits-members", "Lets a PATCH change the value of a member.", hook.Enforce("Group", "members.value", server.Mutable(server.ReadWrite))),
		faults.New("patch-rename-empties-group", "Loses a group's members when a PATCH renames it.",
			hook.OnPatchStore(func(_ *server.Call, old, next server.Object) {
				if old["displayName"] != next["displayName"] {
					delete(next, "members")
				}
			})),
		faults.New("patch-user-loses-groups", "Takes a user out of every group on any PATCH of the user.",
			hook.When(hook.On("User"), hook.OnPatchStore(func(c *server.Call, _, _ server.Object) { c.Store.Unlink(c.ID) }))),
		faults.New("patch-remove-member-everywhere", "Takes a member that leaves one group out of all groups.",
			onMemberRemoved(func(c *server.Call, member *server.Resource) { c.Store.Unlink(member.ID) })),
		faults.New("patch-remove-member-deletes-user", "Deletes a user who is removed from a group.",
			onMemberRemoved(func(c *server.Call, member *server.Resource) { c.Store.Drop(member) })),
		faults.New("patch-leaves-groups-stale", "Changes a group's members on PATCH, but not the groups of those users.",
			hook.When(hook.All(hook.Is(server.OpPatch), hook.On("Group")), func(c *server.Call) {
				c.Do.Commit = func(_ *server.Call, old *server.Resource, next server.Object) *server.Resource {
					attrs := server.ShallowCopy(next)
					server.Set(attrs, "members", old.Attrs["members"])
					c.Store.Update(old, attrs)
					old.Attrs = next
					return old
				}
			})),
		faults.New("patch-ignores-group-name", "Keeps a group's displayName as it was on PATCH.",
			hook.When(hook.On("Group"), hook.OnPatchStore(func(_ *server.Call, old, next server.Object) { next["displayName"] = old["displayName"] }))),
		faults.New("patch-add-ignores-group-name", "Reports success for an add of a group's displayName, and keeps the old one.",
			hook.When(hook.On("Group"), hook.SkipOps(add, hook.OpPathIs("displayName")))),
		faults.New("patch-trims-group-external-id", "Trims the spaces around a group's externalId in a PATCH, and not in a create.",
			hook.When(hook.On("Group"), hook.RewriteOps(func(op *server.PatchOp) {
				if text, isText := op.Value.(string); isText {
					op.Value = strings.TrimSpace(text)
				}
			}, hook.OpPathIs("externalId")))),
		faults.New("patch-drops-group-external-id", "Loses a group's externalId in a PATCH of something else.", hook.When(hook.On("Group"), patchDrops("externalId"))),
		faults.New("patch-replace-empties-group", "Empties a group on any replace that has no path.",
			hook.ForOps(func(_ *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
				delete(doc, "members")
				return next(op)
			}, hook.OpIs("replace"), hook.OpPathIs(""))),
		faults.New("group-rename-resets-roles", "Takes away the roles of a group's members when a PATCH sets its name.",
			hook.ForOps(func(c *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
				for id := range server.MemberIDs(doc) {
					if member := c.Store.ByID[id]; member != nil {
						c.StoreValue(member, "roles", nil)
					}
				}
				return next(op)
			}, hook.OpValueHas("displayName"))),
		faults.New("member-add-crashes", "Answers 500 to the add of a member.", hook.RefuseOps(http.StatusInternalServerError, "", add, members)),
		faults.New("member-filter-removes-nobody", "Reports success for the removal of a member by a filter, and removes nobody.",
			hook.SkipOps(hook.OpIs("remove"), hook.OpPathHas("members["))),
		faults.New("absent-member-crashes", "Answers 500 to the removal of someone who is no member.",
			hook.When(hook.On("Group"), hook.ForOps(func(_ *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
				before := len(server.AsList(doc["members"]))
				if err := next(op); err != nil || len(server.AsList(doc["members"])) < before {
					return err
				}
				return server.Refuse(http.StatusInternalServerError, "", "no such membership")
			}, hook.OpIs("remove")))),
		faults.New("patch-skips-inactive-members", "Passes over a new member who is inactive.",
			hook.OnPatchStore(func(c *server.Call, old, next server.Object) {
				before := server.MemberIDs(old)
				server.DropMembers(next, func(id string) bool {
					return !before[id] && c.Store.ByID[id] != nil && c.Store.ByID[id].Attrs["active"] == false
				})
			})),
		faults.New("remove-by-value-removes-all", "Empties the group when a remove lists its members in value.",
			hook.RewriteOps(func(op *server.PatchOp) { op.Value = nil }, byValue...)),
		faults.New("remove-by-value-refused", "Refuses a remove that lists its members in value.", hook.RefuseOps(http.StatusBadRequest, server.InvalidValue, byValue...)),
		faults.New("remove-by-value-ignored", "Reports success for a remove that lists its members in value, and removes nobody.", hook.SkipOps(byValue...)),
		faults.New("only-first-member-removed", "Removes only the first of the members that a remove lists.",
			hook.RewriteOps(func(op *server.PatchOp) { op.Value = hook.FirstEntryOnly(op.Value) }, byValue...)),
	}
}

func onMemberRemoved(also func(c *server.Call, member *server.Resource)) server.Hook {
	return hook.OnPatchStore(func(c *server.Call, old, next server.Object) {
		staying := server.MemberIDs(next)
		for id := range server.MemberIDs(old) {
			if member := c.Store.ByID[id]; member != nil && !staying[id] {
				also(c, member)
			}
		}
	})
}
