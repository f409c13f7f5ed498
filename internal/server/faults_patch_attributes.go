package server

import (
	"net/http"
	"slices"
	"strings"
)

func patchUserFaults() []Fault {
	protected := opTargets(func(a *attribute, _ any) bool { return a.mutability == readOnly })
	return []Fault{
		fault("patch-skips-false", "Takes false for a missing value, so a PATCH cannot deactivate anyone.",
			skipOps(func(_ *call, _ object, op patchOp) bool { return op.value == false })),
		fault("patch-cannot-reactivate", "Keeps an inactive user inactive on PATCH.",
			when(on("User"), onPatchStore(keepInactive))),
		fault("patch-pathless-ignores-active", "Looks for active only in the path of an operation.", skipOps(opPathIs(""), opValueHas("active"))),
		fault("patch-reactivates", "Makes a user active on any PATCH that does not say otherwise.",
			when(on("User"), onPatchStore(reactivate))),
		fault("patch-coerces-boolean", "Reads any text other than true as false in a PATCH.",
			rewriteOps(func(op *patchOp) {
				if word, ok := op.value.(string); ok {
					op.value = strings.EqualFold(word, "true")
				}
			}, opPathIs("active"))),
		fault("patch-skips-bad-value", "Passes over an operation whose value has the wrong type.", forOps(swallowOpErrors(invalidValue))),
		fault("patch-ignores-external-id", "Passes over a PATCH of externalId.", skipOps(opPathIs("externalId"))),
		fault("patch-ignores-manager", "Passes over a PATCH of the manager.", skipOps(opPathHas(":manager"))),
		fault("patch-ignores-user-name", "Passes over a PATCH of userName.", skipOps(opPathIs("userName"))),
		fault("patch-conflicts-with-itself", "Refuses a PATCH that repeats the user's own userName as a duplicate.",
			refuseOps(http.StatusConflict, uniqueness, opPathIs("userName"), func(_ *call, doc object, op patchOp) bool {
				return asString(op.value) == doc["userName"]
			})),
		fault("patch-allows-duplicate-user-name", "Checks that a userName is free on POST and PUT, but not on PATCH.",
			skipPatchChecksOf("replace", "userName")),
		fault("patch-removes-required", "Lets a PATCH remove a required attribute.",
			skipPatchChecksOf("remove", "userName"), when(on("Group"), skipPatchChecksOf("remove", "displayName"))),
		fault("patch-keeps-old-primary", "Leaves the old primary email primary when a PATCH names another.",
			onPatchStore(func(_ *call, old, next object) {
				for _, entry := range objectsIn(next["emails"]) {
					if slices.ContainsFunc(objectsIn(old["emails"]), func(was object) bool { return isPrimary(was) && was["value"] == entry["value"] }) {
						entry["primary"] = true
					}
				}
			})),
		fault("patch-ignores-read-only", "Reports success for a PATCH of a read-only attribute.", skipOps(protected)),
		fault("patch-writes-read-only", "Lets a PATCH set meta.created.",
			forOps(func(c *call, _ object, op patchOp, _ func(patchOp) error) error {
				if created, err := parseDateTime(asString(op.value)); err == nil {
					c.target().created = created
				}
				return nil
			}, opPathIs("meta.created"))),
	}
}

// skipPatchChecksOf stores what one kind of operation does to a text attribute after the checks have run.
func skipPatchChecksOf(opName, name string) hook {
	return when(is(opPatch), func(c *call) {
		forOps(func(c *call, _ object, op patchOp, _ func(patchOp) error) error {
			onStore(func(_ *call, _, next object) { next[name] = op.value })(c)
			return nil
		}, opIs(opName), opPathIs(name))(c)
	})
}

func patchMemberFaults() []Fault {
	members := opPathIs("members")
	return []Fault{
		fault("patch-member-needs-type", "Silently passes over members that are added without a type.",
			skipOps(opIs("add"), members, func(c *call, doc object, op patchOp) bool { return !opValueHas("type")(c, doc, op) })),
		fault("patch-member-rejects-details", "Refuses a new member that comes with a $ref.",
			refuseOps(http.StatusBadRequest, mutability, members, opValueHas("$ref"))),
		fault("patch-rejects-replacing-members", "Refuses a replace of members.", refuseOps(http.StatusBadRequest, invalidPath, opIs("replace"), members)),
		fault("patch-edits-members", "Lets a PATCH change the value of a member.", enforce("Group", "members.value", mutable(readWrite))),
		fault("patch-rename-empties-group", "Loses a group's members when a PATCH renames it.",
			onPatchStore(func(_ *call, old, next object) {
				if old["displayName"] != next["displayName"] {
					delete(next, "members")
				}
			})),
		fault("patch-user-loses-groups", "Takes a user out of every group on any PATCH of the user.",
			when(on("User"), onPatchStore(func(c *call, _, _ object) { c.store.unlink(c.id) }))),
		fault("patch-remove-member-everywhere", "Takes a member that leaves one group out of all groups.",
			onMemberRemoved(func(c *call, member *resource) { c.store.unlink(member.id) })),
		fault("patch-remove-member-deletes-user", "Deletes a user who is removed from a group.",
			onMemberRemoved(func(c *call, member *resource) { c.store.drop(member) })),
		fault("patch-leaves-groups-stale", "Changes a group's members on PATCH, but not the groups of those users.",
			when(all(is(opPatch), on("Group")), func(c *call) {
				c.do.commit = func(_ *call, old *resource, next object) *resource {
					attrs := shallowCopy(next)
					put(attrs, "members", old.attrs["members"])
					c.store.update(old, attrs)
					old.attrs = next
					return old
				}
			})),
	}
}

func onMemberRemoved(also func(c *call, member *resource)) hook {
	return onPatchStore(func(c *call, old, next object) {
		staying := memberIDs(next)
		for id := range memberIDs(old) {
			if member := c.store.byID[id]; member != nil && !staying[id] {
				also(c, member)
			}
		}
	})
}
