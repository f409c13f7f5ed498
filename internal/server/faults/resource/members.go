package resource

import (
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(memberFaults, userGroupsFaults) }

func memberFaults() []faults.Fault {
	type membership struct{ group, member string }
	ended := map[membership]bool{}
	filledByPut := map[string]bool{}
	return []faults.Fault{
		faults.New("group-needs-members", "Refuses a group without members.", hook.Enforce("Group", "members", server.Required)),
		faults.New("create-ignores-members", "Creates every group empty.", hook.When(hook.Is(server.OpCreate), hook.DropInput("members"))),
		faults.New("keeps-first-member-only", "Stores only the first of the members that it is sent.", hook.RewriteInput("members", hook.FirstEntryOnly)),
		faults.New("put-ignores-members", "Keeps a group's members as they were on PUT.", hook.PutKeeps("members")),
		faults.New("put-only-adds-members", "Adds the members of a PUT, and removes none.", putAppends("members")),
		faults.New("rename-empties-group", "Loses a group's members when a PUT changes its name.",
			hook.OnPutStore(func(_ *server.Call, old, next server.Object) {
				if !hook.ShareName(old, next) {
					delete(next, "members")
				}
			})),
		faults.New("refused-put-empties-group", "Removes the old members before it finds that a new one is unknown.",
			hook.When(hook.All(hook.Is(server.OpReplace), hook.On("Group")), hook.OnRefusal(http.StatusBadRequest, func(c *server.Call, refusal error) (*server.Response, error) {
				if group := c.Target(); group != nil {
					c.StoreValue(group, "members", nil)
				}
				return nil, refusal
			}))),
		faults.New("leaving-one-group-leaves-all", "Takes a user who leaves one group out of every group.",
			hook.When(hook.On("Group"), hook.AroundOperation(func(c *server.Call, next func() (*server.Response, error)) (*server.Response, error) {
				group := c.Target()
				if group == nil {
					return next()
				}
				before := server.MemberIDs(group.Attrs)
				r, err := next()
				for id := range before {
					if !slices.Contains(c.Store.MemberOf[id], group) {
						c.Store.Unlink(id)
					}
				}
				return r, err
			}))),
		faults.New("refuses-member-references", "Refuses a member that has a $ref.",
			hook.When(hook.On("Group"), hook.RefuseValues(func(a *server.Attribute, v any) bool { return a.Name == "$ref" && v != nil }))),
		faults.New("drops-nested-groups", "Accepts a group as a member and does not store it.",
			hook.OnStore(func(c *server.Call, _, next server.Object) {
				server.DropMembers(next, func(id string) bool {
					r := c.Store.ByID[id]
					return r != nil && r.Kind.Name == "Group"
				})
			})),
		faults.New("nested-group-is-typed-user", "Gives every member the type User.",
			hook.EditOutput("members", func(member server.Object) { member["type"] = "User" })),
		faults.New("member-ref-names-group", "Builds every member's $ref on /Groups.", swapEndpoint("members", "/Users/", "/Groups/")),
		faults.New("members-are-bare-ids", "Shows members as an array of ids.",
			hook.RewriteOutput("members", func(v any) any {
				var ids []any
				for _, member := range server.ObjectsIn(v) {
					ids = append(ids, member["value"])
				}
				return ids
			})),
		faults.New("null-ref-refused", "Refuses a member whose $ref is null.",
			hook.RefuseEntries("members", func(member server.Object) bool {
				ref, given := member["$ref"]
				return given && ref == nil
			})),
		faults.New("member-display-refused", "Refuses a member that has a display, which is read-only.",
			hook.RefuseEntries("members", func(member server.Object) bool { return member["display"] != nil })),
		faults.New("member-needs-display", "Refuses a member that has no display.",
			hook.RefuseEntries("members", func(member server.Object) bool { return member["display"] == nil })),
		faults.New("inactive-member-cannot-be-removed", "Keeps a deactivated user in a group that they are removed from.",
			hook.OnUpdate(func(c *server.Call, old, next server.Object) {
				for _, id := range membersMissingFrom(next, old) {
					if r := c.Store.ByID[id]; r != nil && hook.IsDeactivated(r) {
						next["members"] = append(server.AsList(next["members"]), server.Object{"value": id})
					}
				}
			})),
		faults.New("removed-member-cannot-rejoin", "Marks a membership as ended, and does not clear the mark when the user is added again.", keepMembershipsEnded()),
		faults.New("removed-member-cannot-return", "Passes over a new member who was in the group before.",
			hook.OnPatchStore(func(c *server.Call, old, next server.Object) {
				server.DropMembers(next, func(id string) bool { return ended[membership{c.ID, id}] })
				after := server.MemberIDs(next)
				for id := range server.MemberIDs(old) {
					ended[membership{c.ID, id}] = !after[id]
				}
			})),
		faults.New("joining-one-group-leaves-others", "Takes a user whom a PATCH adds to a group out of every other.",
			hook.OnPatchStore(func(c *server.Call, old, next server.Object) {
				before := server.MemberIDs(old)
				for id := range server.MemberIDs(next) {
					if !before[id] {
						c.Store.Unlink(id)
					}
				}
			})),
		faults.New("group-holds-200-members", "Silently drops a group's members after the 200th.",
			hook.OnStore(func(_ *server.Call, _, next server.Object) {
				list := server.AsList(next["members"])
				next["members"] = list[:min(len(list), 200)]
			})),
		faults.New("takes-100-members-at-once", "Refuses a list of more than 100 members in one request.",
			hook.RefuseValues(func(a *server.Attribute, v any) bool { return a.Name == "members" && len(server.AsList(v)) > 100 })),
		faults.New("put-members-show-only-on-user", "After a group's PUT, shows the membership on the user but not on the group.",
			hook.OnPutStore(func(c *server.Call, _, _ server.Object) { filledByPut[c.ID] = true }),
			hook.OnRender(func(_ *server.Call, r *server.Resource, shown server.Object) {
				if filledByPut[r.ID] {
					delete(shown, "members")
				}
			})),
		faults.New("group-reads-hide-members", "Never shows a group's members, although it declares that it does.", hook.HideFromOutput("members")),
		faults.New("put-calls-members-immutable", "Refuses a PUT that drops a member, because a member's value is immutable.",
			hook.When(hook.Is(server.OpReplace), hook.RefuseWrites(http.StatusBadRequest, server.Mutability, func(_ *server.Call, old, next server.Object) bool {
				return membersMissingFrom(next, old) != nil
			}))),
	}
}

func userGroupsFaults() []faults.Fault {
	everSeen := map[*server.Resource][]any{}
	return []faults.Fault{
		faults.New("user-groups-stay-empty", "Declares groups for users and never fills it in.", hook.HideFromOutput("groups")),
		faults.New("user-groups-hold-names", "Gives a group's name, not its id, as the value in a user's groups.",
			hook.EditOutput("groups", func(group server.Object) { group["value"] = group["display"] })),
		faults.New("user-groups-ref-names-user", "Builds the $ref in a user's groups on /Users.", swapEndpoint("groups", "/Groups/", "/Users/")),
		faults.New("direct-groups-are-indirect", "Calls every membership indirect.",
			hook.EditOutput("groups", func(group server.Object) { group["type"] = "indirect" })),
		faults.New("indirect-groups-are-direct", "Calls a membership through a nested group direct.",
			hook.EditOutput("groups", func(group server.Object) { group["type"] = "direct" })),
		faults.New("user-groups-only-grow", "Goes on showing a group on a user who has left it.",
			hook.When(hook.Is(server.OpGet), hook.OnRender(func(_ *server.Call, r *server.Resource, shown server.Object) {
				if now := server.AsList(shown["groups"]); len(now) >= len(everSeen[r]) {
					everSeen[r] = now
				}
				server.Set(shown, "groups", server.DeepCopy(everSeen[r]))
			}))),
		faults.New("user-put-drops-memberships", "Takes a user out of every group on PUT.",
			hook.When(hook.All(hook.Is(server.OpReplace), hook.On("User")), hook.AfterCommit(func(c *server.Call, _, r *server.Resource) { c.Store.Unlink(r.ID) }))),
		faults.New("user-groups-are-writable", "Puts a user into the groups that a create or PUT names.",
			hook.AfterCommit(func(c *server.Call, _, r *server.Resource) {
				for _, named := range server.ObjectsIn(c.Body["groups"]) {
					if group := c.Store.ByID[server.AsString(named["value"])]; group != nil && !server.MemberIDs(group.Attrs)[r.ID] {
						c.StoreValue(group, "members", slices.Concat(server.AsList(group.Attrs["members"]), []any{server.Object{"value": r.ID}}))
					}
				}
			})),
		faults.New("user-groups-hold-only-one", "Shows only the first of a user's groups.",
			hook.RewriteOutput("groups", func(v any) any { return server.AsList(v)[:min(1, len(server.AsList(v)))] })),
		faults.New("put-refuses-echoed-groups", "Refuses the PUT of a user that repeats their groups.",
			hook.When(hook.Is(server.OpReplace), hook.RefuseBodies(http.StatusBadRequest, server.Mutability, func(c *server.Call) bool { return !server.Unassigned(c.Body["groups"]) }))),
	}
}

func keepMembershipsEnded() server.Hook {
	ended := map[[2]string]bool{}
	return hook.OnUpdate(func(c *server.Call, old, next server.Object) {
		for _, id := range membersMissingFrom(next, old) {
			ended[[2]string{c.ID, id}] = true
		}
		server.DropMembers(next, func(id string) bool { return ended[[2]string{c.ID, id}] })
	})
}

func swapEndpoint(name, right, wrong string) server.Hook {
	return hook.EditOutput(name, func(link server.Object) {
		if ref := server.AsString(link["$ref"]); ref != "" {
			link["$ref"] = strings.Replace(ref, right, wrong, 1)
		}
	})
}

// membersMissingFrom lists the members of other that group lacks, in their order.
func membersMissingFrom(group, other server.Object) (ids []string) {
	present := server.MemberIDs(group)
	for _, member := range server.ObjectsIn(other["members"]) {
		if id := server.AsString(member["value"]); !present[id] {
			ids = append(ids, id)
		}
	}
	return ids
}
