package server

import (
	"net/http"
	"slices"
	"strings"
)

// These imitate public bug reports that no other fault covers. features/field_test.go
// ties each report to its faults.

func reportedUserFaults() []Fault {
	unfiltered := func(c *call) bool { return !c.params.Has("filter") }
	return []Fault{
		fault("user-patch-not-routed", "Answers 404 to the PATCH of any user.", when(all(is(opPatch), on("User")), refuseWith(http.StatusNotFound, ""))),
		fault("lookup-gives-other-id", "Lists users under an id by which they cannot be read or changed.",
			when(all(on("User"), is(opList)), onRender(func(c *call, r *resource, shown object) {
				if c.params.Has("filter") {
					shown["id"] = "account-" + r.id
				}
			}))),
		fault("scim-json-body-not-parsed", "Parses only application/json, and takes any other body for an empty one.",
			onHTTP(func(c *call) {
				if len(c.raw) > 0 && !strings.HasPrefix(c.header.Get("Content-Type"), plainJSON) {
					c.raw = []byte("{}")
				}
			})),
		fault("updates-keep-roles", "Keeps a user's roles as they were on PUT and PATCH.",
			onUpdate(func(_ *call, old, next object) { next["roles"] = old["roles"] })),
		fault("external-id-filter-refused", "Refuses a filter on externalId.", refuseFilterOn("externalId")),
		fault("external-id-filter-html", "Answers a filter on externalId with 500 and a web page.",
			when(filterContains("externalId"), onResponse(func(_ *call, r *response) {
				r.status = http.StatusInternalServerError
				r.sendAs("text/html", "<h1>Server Error</h1>")
			}))),
		fault("email-filter-dropped", "Returns everyone for a filter on emails.",
			when(filterContains("emails"), onQuery(func(_ *call, q *query) { q.filter = nil }))),
		fault("users-listed-twice", "Lists each user twice, as a join on another table would.",
			when(on("User"), aroundSearch(func(_ *call, _ *query, list object) {
				list["Resources"] = slices.Repeat(asList(list["Resources"]), 2)
			}))),
		fault("user-list-crashes", "Answers 500 to a list of all users, as if it had met a local account that it cannot show.",
			when(all(is(opList), on("User"), unfiltered), refuseWith(http.StatusInternalServerError, ""))),
		fault("list-stops-at-100", "Finds at most 100 resources, and gives that as the total.",
			onFound(func(_ *call, found []*resource) []*resource { return found[:min(len(found), 100)] })),
	}
}

func reportedGroupFaults() []Fault {
	add, members := opIs("add"), opPathIs("members")
	asked := map[string]int{}
	filledByPut := map[string]bool{}
	return []Fault{
		fault("group-patch-not-routed", "Answers 404 to the PATCH of any group.", when(all(is(opPatch), on("Group")), refuseWith(http.StatusNotFound, ""))),
		fault("group-create-crashes", "Answers 500 to every new group.", when(all(is(opCreate), on("Group")), refuseWith(http.StatusInternalServerError, ""))),
		fault("group-lookup-flickers", "Finds a group only every other time, as replicas that disagree would.",
			when(all(on("Group"), filterContains("displayName")), onFound(func(c *call, found []*resource) []*resource {
				if asked[c.rawQuery]++; asked[c.rawQuery]%2 == 0 {
					return nil
				}
				return found
			}))),
		fault("member-add-crashes", "Answers 500 to the add of a member.", refuseOps(http.StatusInternalServerError, "", add, members)),
		fault("member-needs-display", "Refuses a member that has no display.",
			refuseEntries("members", func(member object) bool { return member["display"] == nil })),
		fault("member-filter-removes-nobody", "Reports success for the removal of a member by a filter, and removes nobody.",
			skipOps(opIs("remove"), opPathHas("members["))),
		fault("absent-member-crashes", "Answers 500 to the removal of someone who is no member.",
			when(on("Group"), forOps(func(_ *call, doc object, op patchOp, next func(patchOp) error) error {
				before := len(asList(doc["members"]))
				if err := next(op); err != nil || len(asList(doc["members"])) < before {
					return err
				}
				return refuse(http.StatusInternalServerError, "", "no such membership")
			}, opIs("remove")))),
		fault("patch-replace-empties-group", "Empties a group on any replace that has no path.",
			forOps(func(_ *call, doc object, op patchOp, next func(patchOp) error) error {
				delete(doc, "members")
				return next(op)
			}, opIs("replace"), opPathIs(""))),
		fault("group-rename-resets-roles", "Takes away the roles of a group's members when a PATCH sets its name.",
			forOps(func(c *call, doc object, op patchOp, next func(patchOp) error) error {
				for id := range memberIDs(doc) {
					if member := c.store.byID[id]; member != nil {
						c.storeValue(member, "roles", nil)
					}
				}
				return next(op)
			}, opValueHas("displayName"))),
		fault("put-members-show-only-on-user", "After a group's PUT, shows the membership on the user but not on the group.",
			onPutStore(func(c *call, _, _ object) { filledByPut[c.id] = true }),
			onRender(func(_ *call, r *resource, shown object) {
				if filledByPut[r.id] {
					delete(shown, "members")
				}
			})),
		fault("group-reads-hide-members", "Never shows a group's members, although it declares that it does.", hideFromOutput("members")),
		fault("put-calls-members-immutable", "Refuses a PUT that drops a member, because a member's value is immutable.",
			when(is(opReplace), refuseWrites(http.StatusBadRequest, mutability, func(_ *call, old, next object) bool {
				return membersMissingFrom(next, old) != nil
			}))),
		fault("takes-100-members-at-once", "Refuses a list of more than 100 members in one request.",
			refuseValues(func(a *attribute, v any) bool { return a.name == "members" && len(asList(v)) > 100 })),
	}
}
