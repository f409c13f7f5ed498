package resource

import (
	"net/http"
	"slices"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(deleteFaults, softDeleteFaults) }

func deleteFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("delete-does-nothing", "Answers a DELETE with 204 and keeps the resource.",
			hook.OnDelete(func(*server.Call, *server.Resource) error { return nil })),
		faults.New("delete-only-deactivates", "Makes a deleted user inactive, and still shows that user.",
			hook.When(hook.On("User"), hook.OnDelete(func(c *server.Call, r *server.Resource) error {
				c.StoreValue(r, "active", false)
				return nil
			}))),
		faults.New("delete-skips-inactive", "Takes an inactive user for deleted already, and keeps that user.",
			hook.OnDelete(func(c *server.Call, r *server.Resource) error {
				if r.Attrs["active"] == false {
					return nil
				}
				return c.Remove(r)
			})),
		faults.New("delete-answers-200", "Answers a DELETE with 200.",
			hook.When(hook.Is(server.OpDelete), hook.OnSuccess(func(_ *server.Call, r *server.Response) { r.Status = http.StatusOK }))),
		faults.New("second-delete-succeeds", "Answers 204 to the DELETE of a resource that is not there.",
			hook.When(hook.Is(server.OpDelete), hook.OnRefusal(http.StatusNotFound, func(*server.Call, error) (*server.Response, error) {
				return server.Reply(http.StatusNoContent, nil), nil
			}))),
		faults.New("delete-leaves-memberships", "Keeps a deleted user or group among the members of its groups.",
			hook.OnDelete(func(c *server.Call, r *server.Resource) error {
				c.Store.Drop(r)
				return nil
			})),
		faults.New("member-cannot-be-deleted", "Answers 500 to the DELETE of a user who is in a group.",
			hook.OnDelete(func(c *server.Call, r *server.Resource) error {
				if len(c.Store.MemberOf[r.ID]) > 0 {
					return server.Refuse(http.StatusInternalServerError, "", "a foreign key is in the way")
				}
				return c.Remove(r)
			})),
		faults.New("deleting-member-empties-group", "Removes every member from the groups of a deleted user.",
			hook.OnDelete(func(c *server.Call, r *server.Resource) error {
				for _, group := range slices.Clone(c.Store.MemberOf[r.ID]) {
					c.StoreValue(group, "members", nil)
				}
				return c.Remove(r)
			})),
		faults.New("deleting-group-deletes-members", "Deletes a group's members along with it.",
			deleteAlso(func(group, other *server.Resource) bool { return server.MemberIDs(group.Attrs)[other.ID] })),
		faults.New("delete-takes-namesakes", "Deletes every user who has a deleted user's family name.",
			deleteAlso(hook.ShareFamilyName)),
		faults.New("full-group-cannot-be-deleted", "Refuses to delete a group that has members.",
			hook.OnDelete(func(c *server.Call, r *server.Resource) error {
				if r.Attrs["members"] != nil {
					return server.Refuse(http.StatusConflict, "", "the group is not empty")
				}
				return c.Remove(r)
			})),
		faults.New("deleting-manager-deletes-reports", "Deletes those who report to a deleted user.",
			deleteAlso(func(manager, other *server.Resource) bool {
				return server.AsObject(server.AsObject(other.Attrs[server.EnterpriseURN])["manager"])["value"] == manager.ID
			})),
		faults.New("deleting-group-deletes-nested", "Deletes the groups that are members of a deleted group.",
			hook.OnDelete(func(c *server.Call, r *server.Resource) error {
				for id := range server.MemberIDs(r.Attrs) {
					if member := c.Store.ByID[id]; member != nil && member.Kind == r.Kind {
						c.Store.Unlink(id)
						c.Store.Drop(member)
					}
				}
				return c.Remove(r)
			})),
	}
}

// softDeleteFaults are those of a server that keeps deleted rows, and forgets in one place to pass over them.
func softDeleteFaults() []faults.Fault {
	var deleted []*server.Resource
	keep := hook.OnDelete(func(c *server.Call, r *server.Resource) error {
		if !slices.Contains(deleted, r) {
			deleted = append(deleted, r)
		}
		return c.Remove(r)
	})
	findDeleted := func(c *server.Call, matches func(*server.Resource) bool) *server.Resource {
		for _, r := range deleted {
			if r.Kind == c.Kind && c.Store.ByID[r.ID] == nil && matches(r) {
				return r
			}
		}
		return nil
	}
	namesake := func(c *server.Call) *server.Resource {
		return findDeleted(c, func(r *server.Resource) bool { return hook.ShareName(r.Attrs, c.Body) })
	}
	matching := func(c *server.Call, q *server.Query) []*server.Resource {
		if c.Kind == nil {
			return nil
		}
		matches, err := c.Compile(q.Filter, c.Kind.Resolve)
		return slices.DeleteFunc(slices.Clone(deleted), func(r *server.Resource) bool {
			return err != nil || r.Kind != c.Kind || !matches(func(a *server.Attribute) any { return c.Read(r, a) })
		})
	}
	findAlso := func(filtered bool) server.Hook {
		return hook.OnQuery(func(c *server.Call, q *server.Query) {
			if (q.Filter != nil) == filtered {
				hook.OnFound(func(c *server.Call, found []*server.Resource) []*server.Resource {
					return append(found, matching(c, q)...)
				})(c)
			}
		})
	}
	valuesByName := map[string]server.Object{}
	groupsByName := map[string][]*server.Resource{}
	return []faults.Fault{
		faults.New("filters-find-deleted", "Lets a filter find deleted resources.", keep, findAlso(true)),
		faults.New("lists-show-deleted", "Shows deleted resources in a list without a filter.", keep, findAlso(false)),
		faults.New("total-counts-deleted", "Counts deleted resources in totalResults.", keep, hook.AroundSearch(func(c *server.Call, q *server.Query, list server.Object) {
			total, _ := list["totalResults"].(int)
			list["totalResults"] = total + len(matching(c, q))
		})),
		faults.New("write-revives-deleted", "Brings a deleted resource back on PUT or PATCH.",
			keep, hook.When(hook.Is(server.OpReplace, server.OpPatch), hook.BeforeOperation(func(c *server.Call) {
				if r := findDeleted(c, func(r *server.Resource) bool { return r.ID == c.ID }); r != nil {
					c.Store.Insert(r.Kind, r.ID, r.Attrs)
				}
			}))),
		faults.New("deleted-names-stay-taken", "Refuses the name of a deleted resource as a duplicate.",
			keep, hook.When(hook.Is(server.OpCreate), hook.RefuseIf(func(c *server.Call) error {
				if namesake(c) != nil {
					return hook.NameTaken()
				}
				return nil
			}))),
		faults.New("id-follows-name", "Gives a new resource the id of the deleted one that had its name.",
			keep, hook.When(hook.Is(server.OpCreate), hook.BeforeOperation(func(c *server.Call) {
				if r := namesake(c); r != nil {
					c.Reserved = r.ID
				}
			}))),
		faults.New("values-follow-name", "Gives a new user what the deleted one with that userName had, where the create is silent.",
			hook.When(hook.On("User"), hook.OnDelete(func(c *server.Call, r *server.Resource) error {
				valuesByName[hook.FoldedName(r.Attrs)] = r.Attrs
				return c.Remove(r)
			}), hook.When(hook.Is(server.OpCreate), hook.OnStore(func(_ *server.Call, _, next server.Object) {
				for name, v := range valuesByName[hook.FoldedName(next)] {
					if next[name] == nil {
						next[name] = v
					}
				}
			})))),
		faults.New("memberships-follow-name", "Puts a new user into the groups of the deleted one who had that userName.",
			hook.When(hook.On("User"), hook.OnDelete(func(c *server.Call, r *server.Resource) error {
				groupsByName[hook.FoldedName(r.Attrs)] = slices.Clone(c.Store.MemberOf[r.ID])
				return c.Remove(r)
			}), hook.AfterCreate(func(c *server.Call, r *server.Resource) {
				for _, group := range groupsByName[hook.FoldedName(r.Attrs)] {
					if c.Store.ByID[group.ID] == group {
						c.StoreValue(group, "members", append(slices.Clone(server.AsList(group.Attrs["members"])), server.Object{"value": r.ID}))
					}
				}
			}))),
	}
}

// deleteAlso widens a deletion to the users that match.
func deleteAlso(matches func(deleted, other *server.Resource) bool) server.Hook {
	return hook.OnDelete(func(c *server.Call, r *server.Resource) error {
		for _, other := range slices.Clone(c.Store.ByKind[c.Enforced.Named("User")]) {
			if other != r && matches(r, other) {
				c.Store.Unlink(other.ID)
				c.Store.Drop(other)
			}
		}
		return c.Remove(r)
	})
}
