package resource

import (
	"net/http"
	"reflect"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(replaceFaults, replacedValueFaults) }

func replaceFaults() []faults.Fault {
	onPut := hook.Is(server.OpReplace)
	return []faults.Fault{
		faults.New("put-not-allowed", "Answers every PUT with 405.", hook.When(onPut, hook.RefuseWith(http.StatusMethodNotAllowed, ""))),
		faults.New("put-does-nothing", "Answers a PUT with 200 and changes nothing.",
			hook.OnPutStore(hook.KeepEverything)),
		faults.New("put-answers-204", "Answers a PUT with 204 and no body.",
			hook.When(onPut, hook.OnSuccess(func(_ *server.Call, r *server.Response) { r.Status, r.Body = http.StatusNoContent, nil }))),
		faults.New("put-answers-with-old-state", "Answers a PUT with the resource as it was before.",
			hook.When(onPut, hook.AfterCommit(func(c *server.Call, was, _ *server.Resource) {
				c.Do.Render = func(c *server.Call, _ *server.Resource, p server.Projection) server.Object { return c.Render(was, p) }
			}))),
		faults.New("put-creates", "Creates a resource for a PUT to an unknown id.",
			hook.When(onPut, hook.OnRefusal(http.StatusNotFound, func(c *server.Call, _ error) (*server.Response, error) {
				c.Reserved = c.ID
				return c.Create()
			}))),
		faults.New("unchanged-put-is-refused", "Takes a PUT that changes no row for one that found none, and answers 404.",
			hook.When(onPut, hook.RefuseIf(func(c *server.Call) error {
				next, _ := c.ReadResource() // the engine reports a bad body
				delete(next, "schemas")
				if r := c.Target(); r != nil && reflect.DeepEqual(r.Attrs, next) {
					return server.NotFound("nothing was updated")
				}
				return nil
			}))),
		faults.New("refused-put-is-partly-stored", "Keeps the displayName of a PUT that it refuses as a duplicate.",
			hook.When(onPut, hook.OnRefusal(http.StatusConflict, func(c *server.Call, refusal error) (*server.Response, error) {
				if c.Kind.Name == "User" {
					c.StoreValue(c.Target(), "displayName", c.Body["displayName"])
				}
				return nil, refusal
			}))),
		faults.New("recased-name-conflicts-with-itself", "Refuses a PUT that changes only the letter case of the userName.",
			hook.When(hook.All(onPut, hook.On("User")), hook.RefuseIf(func(c *server.Call) error {
				if r := c.Target(); r != nil && hook.ShareName(r.Attrs, c.Body) && r.Attrs["userName"] != c.Body["userName"] {
					return hook.NameTaken()
				}
				return nil
			}))),
		faults.New("put-updates-namesakes", "Applies the name in a PUT to every user who had the same family name.",
			hook.When(onPut, hook.AfterCommit(func(c *server.Call, was, r *server.Resource) {
				for _, other := range c.Store.ByKind[r.Kind] {
					if hook.ShareFamilyName(was, other) {
						c.StoreValue(other, "name", r.Attrs["name"])
					}
				}
			}))),
		faults.New("put-refuses-read-only", "Refuses a PUT that holds meta or groups.", hook.When(onPut, hook.RefuseAttributes("meta", "groups"))),
		faults.New("put-changes-id", "Moves a resource to the id in the body of a PUT.",
			hook.When(onPut, hook.AfterCommit(func(c *server.Call, _, r *server.Resource) {
				if id := server.AsString(c.Body["id"]); id != "" && c.Store.ByID[id] == nil {
					moveToID(c, r, id)
				}
			}))),
		faults.New("rename-changes-id", "Gives a user a new id along with a new userName.",
			hook.When(hook.All(onPut, hook.On("User")), hook.AfterCommit(func(c *server.Call, was, r *server.Resource) {
				if !hook.ShareName(was.Attrs, r.Attrs) {
					moveToID(c, r, c.Store.NewID())
				}
			}))),
		faults.New("deactivation-deletes", "Deletes a user whom a PUT deactivates.",
			hook.When(onPut, hook.AfterCommit(func(c *server.Call, _, r *server.Resource) {
				if r.Attrs["active"] == false {
					c.Store.Drop(r)
				}
			}))),
		faults.New("password-is-immutable", "Claims that passwords can be changed, and refuses a second one.",
			hook.When(onPut, hook.RefuseAttributes("password"))),
		faults.New("put-follows-id-in-body", "Applies a PUT to the resource whose id is in the body.",
			hook.When(hook.Is(server.OpReplace), hook.OnBody(func(c *server.Call, body server.Object) {
				if r := c.Store.ByID[server.AsString(body["id"])]; r != nil {
					c.ID = r.ID
				}
			}))),
	}
}

func replacedValueFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("put-ignores-user-name", "Keeps the userName as it was on PUT.", hook.PutKeeps("userName")),
		faults.New("put-ignores-name", "Keeps a user's name as it was on PUT.", hook.PutKeeps("name")),
		faults.New("put-ignores-external-id", "Keeps externalId as it was on PUT.", hook.PutKeeps("externalId")),
		faults.New("put-ignores-group-name", "Keeps a group's displayName as it was on PUT.", hook.When(hook.On("Group"), hook.PutKeeps("displayName"))),
		faults.New("put-ignores-enterprise", "Keeps the enterprise extension as it was on PUT.", hook.PutKeeps(server.EnterpriseURN)),
		faults.New("put-cannot-add-extension", "Ignores the enterprise extension in the PUT of a user who was created without it.",
			hook.OnPutStore(func(_ *server.Call, old, next server.Object) {
				if old[server.EnterpriseURN] == nil {
					delete(next, server.EnterpriseURN)
				}
			})),
		faults.New("put-ignores-manager", "Keeps a user's first manager on PUT.", putKeepsPart(server.EnterpriseURN, "manager")),
		faults.New("formatted-name-goes-stale", "Keeps the first formatted name when a PUT changes the name.", putKeepsPart("name", "formatted")),
		faults.New("put-cannot-reactivate", "Leaves an inactive user inactive on PUT.",
			hook.OnPutStore(hook.KeepInactive)),
		faults.New("put-reactivates", "Makes an inactive user active on any PUT.",
			hook.OnPutStore(hook.Reactivate)),
		faults.New("put-ignores-null", "Keeps the value of an attribute that a PUT sets to null.",
			putKeepsIfSent(func(v any) bool { return v == nil })),
		faults.New("put-ignores-empty-arrays", "Keeps the values of a list that a PUT sets to an empty array.",
			putKeepsIfSent(isEmptyArray)),
		faults.New("put-keeps-profile", "Stores title, nickName, language, locale and time zone on create, and never changes them.",
			hook.PutKeeps("title"), hook.PutKeeps("nickName"), hook.PutKeeps("preferredLanguage"), hook.PutKeeps("locale"), hook.PutKeeps("timezone")),
		faults.New("put-merges-lists", "Adds the emails, roles and entitlements of a PUT to those that were there.",
			putAppends("emails"), putAppends("roles"), putAppends("entitlements")),
		faults.New("put-keeps-known-entries", "Leaves an email as it was if a PUT repeats its address.",
			hook.OnPutStore(func(_ *server.Call, old, next server.Object) {
				for i, email := range server.AsList(next["emails"]) {
					if known := hook.EntryWithValue(old["emails"], server.AsObject(email)["value"]); known != nil {
						server.AsList(next["emails"])[i] = known
					}
				}
			})),
		faults.New("updates-keep-roles", "Keeps a user's roles as they were on PUT and PATCH.",
			hook.OnUpdate(func(_ *server.Call, old, next server.Object) { next["roles"] = old["roles"] })),
		faults.New("put-cannot-clear-emails", "Keeps the emails when a PUT gives none.",
			hook.OnPutStore(func(_ *server.Call, old, next server.Object) {
				if server.Unassigned(next["emails"]) {
					next["emails"] = old["emails"]
				}
			})),
		faults.New("put-defaults-email", "Makes an email of the userName when a PUT gives none, even by an empty array.",
			hook.When(hook.On("User"), hook.OnPutStore(func(_ *server.Call, _, next server.Object) {
				if server.Unassigned(next["emails"]) {
					next["emails"] = []any{server.Object{"value": next["userName"], "primary": true}}
				}
			}))),
		faults.New("put-cannot-change-addresses", "Lets a PUT set and clear postal addresses, but not change them.",
			hook.OnPutStore(func(_ *server.Call, old, next server.Object) {
				if old["addresses"] != nil && next["addresses"] != nil {
					next["addresses"] = old["addresses"]
				}
			})),
	}
}

func moveToID(c *server.Call, r *server.Resource, id string) {
	delete(c.Store.ByID, r.ID)
	r.ID, c.Store.ByID[id] = id, r
}

func isEmptyArray(v any) bool {
	list, isList := v.([]any)
	return isList && len(list) == 0
}

func putKeepsPart(name, part string) server.Hook {
	return hook.OnPutStore(func(_ *server.Call, old, next server.Object) {
		if was, now := server.AsObject(old[name])[part], server.AsObject(next[name]); was != nil && now != nil {
			now[part] = was
		}
	})
}

func putKeepsIfSent(overlooked func(any) bool) server.Hook {
	return hook.OnPutStore(func(c *server.Call, old, next server.Object) {
		for name, v := range c.Body {
			if overlooked(v) {
				next[name] = old[name]
			}
		}
	})
}

func putAppends(name string) server.Hook {
	return hook.OnPutStore(func(_ *server.Call, old, next server.Object) {
		for _, entry := range server.ObjectsIn(old[name]) {
			if hook.EntryWithValue(next[name], entry["value"]) == nil {
				delete(entry, "primary")
				next[name] = append(server.AsList(next[name]), entry)
			}
		}
	})
}
