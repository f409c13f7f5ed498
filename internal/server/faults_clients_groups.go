package server

import (
	"net/http"
)

func clientGroupFaults() []Fault {
	members := opPathIs("members")
	byValue := []opTest{opIs("remove"), members, opValueHas("value")}
	sharedNames := enforce("Group", "displayName", notUnique)
	return []Fault{
		fault("groups-may-share-a-name", "Lets two groups have the same displayName, and says so.",
			sharedNames, declare("Group", "displayName", notUnique)),
		fault("rename-skips-uniqueness", "Checks that a group's name is free on create, but not on PATCH.",
			when(all(is(opPatch), on("Group")), skipChecks)),
		fault("rename-conflicts-with-itself", "Refuses a PATCH that repeats a group's own name as a duplicate.",
			when(on("Group"), refuseOps(http.StatusConflict, uniqueness, opPathIs(""), func(_ *call, doc object, op patchOp) bool {
				return asString(asObject(op.value)["displayName"]) == doc["displayName"]
			}))),
		fault("patch-ignores-group-name", "Keeps a group's displayName as it was on PATCH.",
			when(on("Group"), onPatchStore(func(_ *call, old, next object) { next["displayName"] = old["displayName"] }))),
		fault("full-group-cannot-be-deleted", "Refuses to delete a group that has members.",
			onDelete(func(c *call, r *resource) error {
				if r.attrs["members"] != nil {
					return refuse(http.StatusConflict, "", "the group is not empty")
				}
				return c.remove(r)
			})),

		fault("remove-by-value-removes-all", "Empties the group when a remove lists its members in value.",
			rewriteOps(func(op *patchOp) { op.value = nil }, byValue...)),
		fault("remove-by-value-refused", "Refuses a remove that lists its members in value.", refuseOps(http.StatusBadRequest, invalidValue, byValue...)),
		fault("remove-by-value-ignored", "Reports success for a remove that lists its members in value, and removes nobody.", skipOps(byValue...)),
		fault("only-first-member-removed", "Removes only the first of the members that a remove lists.",
			rewriteOps(func(op *patchOp) { op.value = firstEntryOnly(op.value) }, byValue...)),
		fault("null-ref-refused", "Refuses a member whose $ref is null.",
			refuseEntries("members", func(member object) bool {
				ref, given := member["$ref"]
				return given && ref == nil
			})),
		fault("member-display-refused", "Refuses a member that has a display, which is read-only.",
			refuseEntries("members", func(member object) bool { return member["display"] != nil })),

		fault("inactive-member-cannot-be-removed", "Keeps a deactivated user in a group that they are removed from.",
			onUpdate(func(c *call, old, next object) {
				for _, id := range membersMissingFrom(next, old) {
					if r := c.store.byID[id]; r != nil && isDeactivated(r) {
						next["members"] = append(asList(next["members"]), object{"value": id})
					}
				}
			})),
		fault("removed-member-cannot-rejoin", "Marks a membership as ended, and does not clear the mark when the user is added again.", keepMembershipsEnded()),
		fault("group-holds-200-members", "Silently drops a group's members after the 200th.",
			onStore(func(_ *call, _, next object) {
				list := asList(next["members"])
				next["members"] = list[:min(len(list), 200)]
			})),
	}
}

// membersMissingFrom lists the members of other that group lacks, in their order.
func membersMissingFrom(group, other object) (ids []string) {
	present := memberIDs(group)
	for _, member := range objectsIn(other["members"]) {
		if id := asString(member["value"]); !present[id] {
			ids = append(ids, id)
		}
	}
	return ids
}

func keepMembershipsEnded() hook {
	ended := map[[2]string]bool{}
	return onUpdate(func(c *call, old, next object) {
		for _, id := range membersMissingFrom(next, old) {
			ended[[2]string{c.id, id}] = true
		}
		dropMembers(next, func(id string) bool { return ended[[2]string{c.id, id}] })
	})
}
