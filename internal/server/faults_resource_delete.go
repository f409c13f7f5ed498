package server

import (
	"net/http"
	"slices"
)

func deleteFaults() []Fault {
	return []Fault{
		fault("delete-does-nothing", "Answers a DELETE with 204 and keeps the resource.",
			onDelete(func(*call, *resource) error { return nil })),
		fault("delete-only-deactivates", "Makes a deleted user inactive, and still shows that user.",
			when(on("User"), onDelete(func(c *call, r *resource) error {
				c.storeValue(r, "active", false)
				return nil
			}))),
		fault("delete-skips-inactive", "Takes an inactive user for deleted already, and keeps that user.",
			onDelete(func(c *call, r *resource) error {
				if r.attrs["active"] == false {
					return nil
				}
				return c.remove(r)
			})),
		fault("delete-answers-200", "Answers a DELETE with 200.",
			when(is(opDelete), onSuccess(func(_ *call, r *response) { r.status = http.StatusOK }))),
		fault("second-delete-succeeds", "Answers 204 to the DELETE of a resource that is not there.",
			when(is(opDelete), onRefusal(http.StatusNotFound, func(*call, error) (*response, error) {
				return reply(http.StatusNoContent, nil), nil
			}))),
		fault("delete-leaves-memberships", "Keeps a deleted user or group among the members of its groups.",
			onDelete(func(c *call, r *resource) error {
				c.store.drop(r)
				return nil
			})),
		fault("member-cannot-be-deleted", "Answers 500 to the DELETE of a user who is in a group.",
			onDelete(func(c *call, r *resource) error {
				if len(c.store.memberOf[r.id]) > 0 {
					return refuse(http.StatusInternalServerError, "", "a foreign key is in the way")
				}
				return c.remove(r)
			})),
		fault("deleting-member-empties-group", "Removes every member from the groups of a deleted user.",
			onDelete(func(c *call, r *resource) error {
				for _, group := range slices.Clone(c.store.memberOf[r.id]) {
					c.storeValue(group, "members", nil)
				}
				return c.remove(r)
			})),
		fault("deleting-group-deletes-members", "Deletes a group's members along with it.",
			deleteAlso(func(group, other *resource) bool { return memberIDs(group.attrs)[other.id] })),
		fault("delete-takes-namesakes", "Deletes every user who has a deleted user's family name.",
			deleteAlso(shareFamilyName)),
	}
}

// deleteAlso widens a deletion to the users that match.
func deleteAlso(matches func(deleted, other *resource) bool) hook {
	return onDelete(func(c *call, r *resource) error {
		for _, other := range slices.Clone(c.store.byKind[c.enforced.named("User")]) {
			if other != r && matches(r, other) {
				c.store.unlink(other.id)
				c.store.drop(other)
			}
		}
		return c.remove(r)
	})
}

// softDeleteFaults are those of a server that keeps deleted rows, and forgets in one place to pass over them.
func softDeleteFaults() []Fault {
	var deleted []*resource
	keep := onDelete(func(c *call, r *resource) error {
		if !slices.Contains(deleted, r) {
			deleted = append(deleted, r)
		}
		return c.remove(r)
	})
	findDeleted := func(c *call, matches func(*resource) bool) *resource {
		for _, r := range deleted {
			if r.kind == c.kind && c.store.byID[r.id] == nil && matches(r) {
				return r
			}
		}
		return nil
	}
	namesake := func(c *call) *resource {
		return findDeleted(c, func(r *resource) bool { return shareName(r.attrs, c.body) })
	}
	matching := func(c *call, q *query) []*resource {
		if c.kind == nil {
			return nil
		}
		matches, err := c.compile(q.filter, c.kind.resolve)
		return slices.DeleteFunc(slices.Clone(deleted), func(r *resource) bool {
			return err != nil || r.kind != c.kind || !matches(func(a *attribute) any { return c.read(r, a) })
		})
	}
	findAlso := func(filtered bool) hook {
		return onQuery(func(c *call, q *query) {
			if (q.filter != nil) == filtered {
				onFound(func(c *call, found []*resource) []*resource { return append(found, matching(c, q)...) })(c)
			}
		})
	}
	return []Fault{
		fault("filters-find-deleted", "Lets a filter find deleted resources.", keep, findAlso(true)),
		fault("lists-show-deleted", "Shows deleted resources in a list without a filter.", keep, findAlso(false)),
		fault("total-counts-deleted", "Counts deleted resources in totalResults.", keep, aroundSearch(func(c *call, q *query, list object) {
			total, _ := list["totalResults"].(int)
			list["totalResults"] = total + len(matching(c, q))
		})),
		fault("write-revives-deleted", "Brings a deleted resource back on PUT or PATCH.",
			keep, when(is(opReplace, opPatch), beforeOperation(func(c *call) {
				if r := findDeleted(c, func(r *resource) bool { return r.id == c.id }); r != nil {
					c.store.insert(r.kind, r.id, r.attrs)
				}
			}))),
		fault("deleted-names-stay-taken", "Refuses the name of a deleted resource as a duplicate.",
			keep, when(is(opCreate), refuseIf(func(c *call) error {
				if namesake(c) != nil {
					return nameTaken()
				}
				return nil
			}))),
		fault("id-follows-name", "Gives a new resource the id of the deleted one that had its name.",
			keep, when(is(opCreate), beforeOperation(func(c *call) {
				if r := namesake(c); r != nil {
					c.reserved = r.id
				}
			}))),
	}
}
