package server

import (
	"net/http"
	"reflect"
	"time"
)

func replaceFaults() []Fault {
	onPut := is(opReplace)
	return []Fault{
		fault("put-not-allowed", "Answers every PUT with 405.", when(onPut, refuseWith(http.StatusMethodNotAllowed, ""))),
		fault("put-does-nothing", "Answers a PUT with 200 and changes nothing.",
			onPutStore(keepEverything)),
		fault("put-answers-204", "Answers a PUT with 204 and no body.",
			when(onPut, onSuccess(func(_ *call, r *response) { r.status, r.body = http.StatusNoContent, nil }))),
		fault("put-answers-with-old-state", "Answers a PUT with the resource as it was before.",
			when(onPut, afterCommit(func(c *call, was, _ *resource) {
				c.do.render = func(c *call, _ *resource, p projection) object { return c.render(was, p) }
			}))),
		fault("put-creates", "Creates a resource for a PUT to an unknown id.",
			when(onPut, onRefusal(http.StatusNotFound, func(c *call, _ error) (*response, error) {
				c.reserved = c.id
				return c.create()
			}))),
		fault("unchanged-put-is-refused", "Takes a PUT that changes no row for one that found none, and answers 404.",
			when(onPut, refuseIf(func(c *call) error {
				next, _ := c.readResource() // the engine reports a bad body
				delete(next, "schemas")
				if r := c.target(); r != nil && reflect.DeepEqual(r.attrs, next) {
					return notFound("nothing was updated")
				}
				return nil
			}))),
		fault("refused-put-is-partly-stored", "Keeps the displayName of a PUT that it refuses as a duplicate.",
			when(onPut, onRefusal(http.StatusConflict, func(c *call, refusal error) (*response, error) {
				if c.kind.name == "User" {
					c.storeValue(c.target(), "displayName", c.body["displayName"])
				}
				return nil, refusal
			}))),
		fault("recased-name-conflicts-with-itself", "Refuses a PUT that changes only the letter case of the userName.",
			when(all(onPut, on("User")), refuseIf(func(c *call) error {
				if r := c.target(); r != nil && shareName(r.attrs, c.body) && r.attrs["userName"] != c.body["userName"] {
					return nameTaken()
				}
				return nil
			}))),
		fault("put-updates-namesakes", "Applies the name in a PUT to every user who had the same family name.",
			when(onPut, afterCommit(func(c *call, was, r *resource) {
				for _, other := range c.store.byKind[r.kind] {
					if shareFamilyName(was, other) {
						c.storeValue(other, "name", r.attrs["name"])
					}
				}
			}))),
		fault("put-refuses-read-only", "Refuses a PUT that holds meta or groups.", when(onPut, refuseAttributes("meta", "groups"))),
		fault("put-changes-id", "Moves a resource to the id in the body of a PUT.",
			when(onPut, afterCommit(func(c *call, _, r *resource) {
				if id := asString(c.body["id"]); id != "" && c.store.byID[id] == nil {
					c.moveToID(r, id)
				}
			}))),
		fault("rename-changes-id", "Gives a user a new id along with a new userName.",
			when(all(onPut, on("User")), afterCommit(func(c *call, was, r *resource) {
				if !shareName(was.attrs, r.attrs) {
					c.moveToID(r, c.store.newID())
				}
			}))),
		fault("deactivation-deletes", "Deletes a user whom a PUT deactivates.",
			when(onPut, afterCommit(func(c *call, _, r *resource) {
				if r.attrs["active"] == false {
					c.store.drop(r)
				}
			}))),
		fault("password-is-immutable", "Claims that passwords can be changed, and refuses a second one.",
			when(onPut, refuseAttributes("password"))),
	}
}

func (c *call) moveToID(r *resource, id string) {
	delete(c.store.byID, r.id)
	r.id, c.store.byID[id] = id, r
}

func replacedValueFaults() []Fault {
	return []Fault{
		fault("put-ignores-user-name", "Keeps the userName as it was on PUT.", putKeeps("userName")),
		fault("put-ignores-name", "Keeps a user's name as it was on PUT.", putKeeps("name")),
		fault("put-ignores-external-id", "Keeps externalId as it was on PUT.", putKeeps("externalId")),
		fault("put-ignores-group-name", "Keeps a group's displayName as it was on PUT.", when(on("Group"), putKeeps("displayName"))),
		fault("put-ignores-enterprise", "Keeps the enterprise extension as it was on PUT.", putKeeps(enterpriseURN)),
		fault("put-cannot-add-extension", "Ignores the enterprise extension in the PUT of a user who was created without it.",
			onPutStore(func(_ *call, old, next object) {
				if old[enterpriseURN] == nil {
					delete(next, enterpriseURN)
				}
			})),
		fault("put-ignores-manager", "Keeps a user's first manager on PUT.", putKeepsPart(enterpriseURN, "manager")),
		fault("formatted-name-goes-stale", "Keeps the first formatted name when a PUT changes the name.", putKeepsPart("name", "formatted")),
		fault("put-cannot-reactivate", "Leaves an inactive user inactive on PUT.",
			onPutStore(keepInactive)),
		fault("put-reactivates", "Makes an inactive user active on any PUT.",
			onPutStore(reactivate)),
		fault("put-ignores-null", "Keeps the value of an attribute that a PUT sets to null.",
			putKeepsIfSent(func(v any) bool { return v == nil })),
		fault("put-ignores-empty-arrays", "Keeps the values of a list that a PUT sets to an empty array.",
			putKeepsIfSent(isEmptyArray)),
		fault("put-merges-lists", "Adds the emails, roles and entitlements of a PUT to those that were there.",
			putAppends("emails"), putAppends("roles"), putAppends("entitlements")),
		fault("put-keeps-known-entries", "Leaves an email as it was if a PUT repeats its address.",
			onPutStore(func(_ *call, old, next object) {
				for i, email := range asList(next["emails"]) {
					if known := entryWithValue(old["emails"], asObject(email)["value"]); known != nil {
						asList(next["emails"])[i] = known
					}
				}
			})),
	}
}

func isEmptyArray(v any) bool {
	list, isList := v.([]any)
	return isList && len(list) == 0
}

func putKeepsPart(name, part string) hook {
	return onPutStore(func(_ *call, old, next object) {
		if was, now := asObject(old[name])[part], asObject(next[name]); was != nil && now != nil {
			now[part] = was
		}
	})
}

func putKeepsIfSent(overlooked func(any) bool) hook {
	return onPutStore(func(c *call, old, next object) {
		for name, v := range c.body {
			if overlooked(v) {
				next[name] = old[name]
			}
		}
	})
}

func putAppends(name string) hook {
	return onPutStore(func(_ *call, old, next object) {
		for _, entry := range objectsIn(old[name]) {
			if entryWithValue(next[name], entry["value"]) == nil {
				delete(entry, "primary")
				next[name] = append(asList(next[name]), entry)
			}
		}
	})
}

func metaFaults() []Fault {
	return []Fault{
		fault("no-meta", "Leaves meta out of every resource.", hideFromOutput("meta")),
		fault("meta-times-lack-time", "Gives only a date as created and lastModified.",
			showTimes(func(r *resource) string { return r.created.Format(time.DateOnly) }, "created", "lastModified")),
		fault("meta-type-is-plural", "Gives Users or Groups as meta.resourceType.",
			editOutput("meta", func(meta object) { meta["resourceType"] = asString(meta["resourceType"]) + "s" })),
		fault("content-location-names-endpoint", "Gives the endpoint, without the id, as Content-Location.",
			when(is(opGet), onSuccess(func(c *call, r *response) { r.header.Set("Content-Location", c.baseURL()+c.kind.endpoint) }))),
		fault("location-has-wrong-base", "Builds locations and references on a base path that it does not serve.",
			when(is(opCreate, opGet, opReplace, opList), beforeOperation(func(c *call) { c.origin += "/internal" }))),
		fault("times-are-constant", "Gives every resource the same created and lastModified.",
			showTimes(func(*resource) string { return "2020-01-01T00:00:00Z" }, "created", "lastModified")),
		fault("last-modified-starts-later", "Reads the clock twice, so a new resource seems to have been modified.",
			afterCreate(func(_ *call, r *resource) { r.modified = r.created.Add(time.Millisecond) })),
		fault("last-modified-is-time-of-read", "Gives the time of a read as lastModified.",
			when(is(opGet), beforeOperation(func(c *call) {
				if r := c.target(); r != nil {
					c.store.update(r, r.attrs)
				}
			}))),
		fault("last-modified-never-moves", "Always gives the time of creation as lastModified.",
			showTimes(func(r *resource) string { return formatDateTime(r.created) }, "lastModified")),
		fault("members-leave-last-modified", "Moves a group's lastModified only when its name changes.",
			when(on("Group"), afterCommit(func(_ *call, was, r *resource) {
				if was != nil && shareName(was.attrs, r.attrs) {
					r.modified = was.modified
				}
			}))),
		fault("put-resets-created", "Sets meta.created anew on PUT.",
			when(is(opReplace), afterCommit(func(_ *call, _, r *resource) { r.created = r.modified }))),
		fault("adopts-client-meta", "Stores the meta.created that a client sends.",
			afterCommit(func(c *call, _, r *resource) {
				if sent, err := parseDateTime(asString(asObject(c.body["meta"])["created"])); err == nil {
					r.created = sent
				}
			})),
	}
}

func showTimes(format func(*resource) string, names ...string) hook {
	return onRender(func(_ *call, r *resource, shown object) {
		for _, name := range names {
			if meta := asObject(shown["meta"]); meta[name] != nil {
				meta[name] = format(r)
			}
		}
	})
}
