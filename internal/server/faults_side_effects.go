package server

import (
	"html"
	"net/http"
	"slices"
	"strings"
)

// partialWriteFaults sit in the handler of one method, or of one attribute, while the others are right.
func partialWriteFaults() []Fault {
	showPassword := onRender(func(_ *call, r *resource, shown object) { put(shown, "password", r.attrs["password"]) })
	patchDrops := func(name string) hook {
		return onPatchStore(func(c *call, _, next object) {
			if !strings.Contains(string(c.raw), name) {
				delete(next, name)
			}
		})
	}
	return []Fault{
		fault("put-cannot-change-addresses", "Lets a PUT set and clear postal addresses, but not change them.",
			onPutStore(func(_ *call, old, next object) {
				if old["addresses"] != nil && next["addresses"] != nil {
					next["addresses"] = old["addresses"]
				}
			})),
		fault("truncates-group-name", "Cuts a group's name off after 64 characters.", when(on("Group"), garble(replacing(`^(.{64}).+`, "$1")))),
		fault("patch-resets-created", "Sets meta.created to the time of the last PATCH.",
			when(is(opPatch), afterCommit(func(_ *call, _, r *resource) { r.created = r.modified }))),
		fault("patch-stores-narrowed-group", "Saves a group without its members when a PATCH excludes them from the answer.",
			onPatchStore(func(c *call, _, next object) {
				if slices.Contains(c.projection().excluded, "members") {
					delete(next, "members")
				}
			})),
		fault("patch-echoes-password", "Shows the password in the answer to a PATCH.", when(is(opPatch), showPassword)),
		fault("searches-show-password", "Shows the password in the results of a search by POST.", when(is(opSearch), showPassword)),
		fault("put-follows-id-in-body", "Applies a PUT to the resource whose id is in the body.",
			when(is(opReplace), onBody(func(c *call, body object) {
				if r := c.store.byID[asString(body["id"])]; r != nil {
					c.id = r.id
				}
			}))),
		fault("patch-strips-non-ascii", "Loses everything but ASCII from the text of a PATCH.", when(is(opPatch), garble(replacing(`[^\x00-\x7f]`, "")))),
		fault("patch-html-escapes-values", "Stores the text of a PATCH escaped for HTML.", when(is(opPatch), garble(html.EscapeString))),
		fault("patch-takes-words-for-booleans", "Reads the text false in a PATCH as a boolean, whatever the attribute.",
			rewriteOps(func(op *patchOp) {
				if strings.EqualFold(asString(op.value), "false") {
					op.value = false
				}
			})),
		fault("patch-recased-name-conflicts", "Refuses a PATCH that changes only the letter case of the userName.",
			refuseOps(http.StatusConflict, uniqueness, opPathIs("userName"), func(_ *call, doc object, op patchOp) bool {
				return asString(op.value) != doc["userName"] && fold(asString(op.value)) == foldedName(doc)
			})),
		fault("patch-remove-skips-extension-text", "Passes over the removal of a string in an extension.",
			skipOps(opIs("remove"), opPathHas(enterpriseURN), opTargets(func(a *attribute, _ any) bool { return a.typ == stringType }))),
		fault("patch-remove-skips-external-id", "Passes over the removal of externalId.", skipOps(opIs("remove"), opPathIs("externalId"))),
		fault("patch-filter-matches-prefix", "Takes eq in the filter of a path for sw.",
			rewriteOps(func(op *patchOp) { op.path = strings.Replace(op.path, ` eq "`, ` sw "`, 1) })),
		fault("patch-drops-addresses", "Loses a user's postal addresses in a PATCH of something else.", patchDrops("addresses")),
		fault("patch-drops-group-external-id", "Loses a group's externalId in a PATCH of something else.", when(on("Group"), patchDrops("externalId"))),
		fault("patch-removes-first", "Groups the operations of a PATCH by kind, with the removals first.",
			runFirst(func(op patchOp) bool { return op.is("remove") })),
	}
}

// relationFaults follow a link between resources too far, or remember one for too long.
func relationFaults() []Fault {
	type membership struct{ group, member string }
	ended := map[membership]bool{}
	valuesByName := map[string]object{}
	groupsByName := map[string][]*resource{}
	return []Fault{
		fault("joining-one-group-leaves-others", "Takes a user whom a PATCH adds to a group out of every other.",
			onPatchStore(func(c *call, old, next object) {
				before := memberIDs(old)
				for id := range memberIDs(next) {
					if !before[id] {
						c.store.unlink(id)
					}
				}
			})),
		fault("removed-member-cannot-return", "Passes over a new member who was in the group before.",
			onPatchStore(func(c *call, old, next object) {
				dropMembers(next, func(id string) bool { return ended[membership{c.id, id}] })
				after := memberIDs(next)
				for id := range memberIDs(old) {
					ended[membership{c.id, id}] = !after[id]
				}
			})),
		fault("deleting-manager-deletes-reports", "Deletes those who report to a deleted user.",
			deleteAlso(func(manager, other *resource) bool {
				return asObject(asObject(other.attrs[enterpriseURN])["manager"])["value"] == manager.id
			})),
		fault("deleting-group-deletes-nested", "Deletes the groups that are members of a deleted group.",
			onDelete(func(c *call, r *resource) error {
				for id := range memberIDs(r.attrs) {
					if member := c.store.byID[id]; member != nil && member.kind == r.kind {
						c.store.unlink(id)
						c.store.drop(member)
					}
				}
				return c.remove(r)
			})),
		fault("values-follow-name", "Gives a new user what the deleted one with that userName had, where the create is silent.",
			when(on("User"), onDelete(func(c *call, r *resource) error {
				valuesByName[foldedName(r.attrs)] = r.attrs
				return c.remove(r)
			}), when(is(opCreate), onStore(func(_ *call, _, next object) {
				for name, v := range valuesByName[foldedName(next)] {
					if next[name] == nil {
						next[name] = v
					}
				}
			})))),
		fault("memberships-follow-name", "Puts a new user into the groups of the deleted one who had that userName.",
			when(on("User"), onDelete(func(c *call, r *resource) error {
				groupsByName[foldedName(r.attrs)] = slices.Clone(c.store.memberOf[r.id])
				return c.remove(r)
			}), afterCreate(func(c *call, r *resource) {
				for _, group := range groupsByName[foldedName(r.attrs)] {
					if c.store.byID[group.id] == group {
						c.storeValue(group, "members", append(slices.Clone(asList(group.attrs["members"])), object{"value": r.id}))
					}
				}
			}))),
	}
}
