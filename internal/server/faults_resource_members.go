package server

import (
	"net/http"
	"slices"
	"strings"
)

func memberFaults() []Fault {
	return []Fault{
		fault("group-needs-members", "Refuses a group without members.", enforce("Group", "members", required)),
		fault("create-ignores-members", "Creates every group empty.", when(is(opCreate), dropInput("members"))),
		fault("keeps-first-member-only", "Stores only the first of the members that it is sent.", rewriteInput("members", firstEntryOnly)),
		fault("put-ignores-members", "Keeps a group's members as they were on PUT.", putKeeps("members")),
		fault("put-only-adds-members", "Adds the members of a PUT, and removes none.", putAppends("members")),
		fault("rename-empties-group", "Loses a group's members when a PUT changes its name.",
			onPutStore(func(_ *call, old, next object) {
				if !shareName(old, next) {
					delete(next, "members")
				}
			})),
		fault("refused-put-empties-group", "Removes the old members before it finds that a new one is unknown.",
			when(all(is(opReplace), on("Group")), onRefusal(http.StatusBadRequest, func(c *call, refusal error) (*response, error) {
				if group := c.target(); group != nil {
					c.storeValue(group, "members", nil)
				}
				return nil, refusal
			}))),
		fault("leaving-one-group-leaves-all", "Takes a user who leaves one group out of every group.",
			when(on("Group"), aroundOperation(func(c *call, next func() (*response, error)) (*response, error) {
				group := c.target()
				if group == nil {
					return next()
				}
				before := memberIDs(group.attrs)
				r, err := next()
				for id := range before {
					if !slices.Contains(c.store.memberOf[id], group) {
						c.store.unlink(id)
					}
				}
				return r, err
			}))),
		fault("refuses-member-references", "Refuses a member that has a $ref.",
			when(on("Group"), refuseValues(func(a *attribute, v any) bool { return a.name == "$ref" && v != nil }))),
		fault("drops-nested-groups", "Accepts a group as a member and does not store it.",
			onStore(func(c *call, _, next object) {
				dropMembers(next, func(id string) bool {
					r := c.store.byID[id]
					return r != nil && r.kind.name == "Group"
				})
			})),
		fault("nested-group-is-typed-user", "Gives every member the type User.",
			editOutput("members", func(member object) { member["type"] = "User" })),
		fault("member-ref-names-group", "Builds every member's $ref on /Groups.", swapEndpoint("members", "/Users/", "/Groups/")),
		fault("members-are-bare-ids", "Shows members as an array of ids.",
			rewriteOutput("members", func(v any) any {
				var ids []any
				for _, member := range objectsIn(v) {
					ids = append(ids, member["value"])
				}
				return ids
			})),
	}
}

func userGroupsFaults() []Fault {
	everSeen := map[*resource][]any{}
	return []Fault{
		fault("user-groups-stay-empty", "Declares groups for users and never fills it in.", hideFromOutput("groups")),
		fault("user-groups-hold-names", "Gives a group's name, not its id, as the value in a user's groups.",
			editOutput("groups", func(group object) { group["value"] = group["display"] })),
		fault("user-groups-ref-names-user", "Builds the $ref in a user's groups on /Users.", swapEndpoint("groups", "/Groups/", "/Users/")),
		fault("direct-groups-are-indirect", "Calls every membership indirect.",
			editOutput("groups", func(group object) { group["type"] = "indirect" })),
		fault("indirect-groups-are-direct", "Calls a membership through a nested group direct.",
			editOutput("groups", func(group object) { group["type"] = "direct" })),
		fault("user-groups-only-grow", "Goes on showing a group on a user who has left it.",
			when(is(opGet), onRender(func(_ *call, r *resource, shown object) {
				if now := asList(shown["groups"]); len(now) >= len(everSeen[r]) {
					everSeen[r] = now
				}
				put(shown, "groups", deepCopy(everSeen[r]))
			}))),
		fault("user-put-drops-memberships", "Takes a user out of every group on PUT.",
			when(all(is(opReplace), on("User")), afterCommit(func(c *call, _, r *resource) { c.store.unlink(r.id) }))),
		fault("user-groups-are-writable", "Puts a user into the groups that a create or PUT names.",
			afterCommit(func(c *call, _, r *resource) {
				for _, named := range objectsIn(c.body["groups"]) {
					if group := c.store.byID[asString(named["value"])]; group != nil && !memberIDs(group.attrs)[r.id] {
						c.storeValue(group, "members", slices.Concat(asList(group.attrs["members"]), []any{object{"value": r.id}}))
					}
				}
			})),
	}
}

func firstEntryOnly(v any) any {
	if list := asList(v); len(list) > 1 {
		return list[:1]
	}
	return v
}

func swapEndpoint(name, right, wrong string) hook {
	return editOutput(name, func(link object) {
		if ref := asString(link["$ref"]); ref != "" {
			link["$ref"] = strings.Replace(ref, right, wrong, 1)
		}
	})
}
