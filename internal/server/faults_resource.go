package server

import (
	"crypto/sha256"
	"fmt"
	"net/http"
	"slices"
	"strings"
)

func createFaults() []Fault {
	return []Fault{
		fault("create-is-not-stored", "Answers a create with 201 and keeps nothing.",
			afterCreate(func(c *call, r *resource) { c.store.drop(r) })),
		fault("create-answers-200", "Answers a create with 200.",
			when(is(opCreate), onSuccess(func(_ *call, r *response) { r.status = http.StatusOK }))),
		fault("create-has-no-body", "Answers a create with a Location header and no body.",
			when(is(opCreate), onSuccess(func(_ *call, r *response) { r.body = nil }))),
		fault("create-answers-with-a-stub", "Answers a create with little more than the id and the name.",
			when(is(opCreate), hideFromOutput("emails", "name", "active"))),
		fault("location-names-endpoint", "Gives the endpoint, without the id, as the Location of a new resource.",
			when(is(opCreate), onSuccess(func(c *call, r *response) { r.header.Set("Location", c.baseURL()+c.kind.endpoint) }))),
		fault("demands-optional-attributes", "Refuses a user without name, displayName, emails or active, which it declares optional.",
			enforce("User", "name", required), enforce("User", "displayName", required),
			enforce("User", "emails", required), enforce("User", "active", required)),
		fault("user-name-is-optional", "Stores a user whose userName is missing or empty.",
			enforce("User", "userName", notRequired)),
		fault("group-name-is-optional", "Stores a group without a displayName.",
			enforce("Group", "displayName", notRequired)),
		fault("creates-users-active", "Makes every new user active.",
			when(all(is(opCreate), on("User")), onStore(func(_ *call, _, next object) { next["active"] = true }))),
		fault("creates-users-inactive", "Makes every new user inactive.",
			when(all(is(opCreate), on("User")), onStore(func(_ *call, _, next object) { next["active"] = false }))),
		fault("invents-external-id", "Fills in an externalId where the client sent none.",
			onStore(func(c *call, _, next object) {
				if next["externalId"] == nil {
					next["externalId"] = c.store.newID()
				}
			})),
		fault("adopts-client-id", "Gives a new resource the id that the client sent.",
			when(is(opCreate), onBody(func(c *call, body object) {
				if id := asString(body["id"]); id != "" && c.store.byID[id] == nil {
					c.reserved = id
				}
			}))),
		fault("create-overwrites-by-id", "Treats a create that carries an existing id as a replacement.",
			upsertBy(func(c *call, other *resource) bool { return other.id == c.body["id"] })),
		fault("create-refuses-read-only", "Refuses a create that holds meta or groups.",
			when(is(opCreate), refuseAttributes("meta", "groups"))),
	}
}

func conflictFaults() []Fault {
	unchecked := enforce("User", "userName", notUnique)
	firstNames := map[*resource]string{}
	return []Fault{
		fault("allows-duplicate-username", "Lets two users have the same userName.", unchecked),
		fault("uniqueness-is-case-sensitive", "Lets two users have names that differ only in letter case.",
			unchecked, conflictIf(func(_ *call, other *resource, next object) bool {
				return other.attrs["userName"] == next["userName"]
			})),
		fault("uniqueness-skips-inactive", "Lets a new user take the userName of an inactive one.",
			unchecked, conflictIf(func(_ *call, other *resource, next object) bool {
				return other.attrs["active"] != false && shareName(other.attrs, next)
			})),
		fault("put-skips-uniqueness", "Checks that a userName is free on create, but not on PUT.",
			unchecked, conflictIf(func(c *call, other *resource, next object) bool {
				return c.op != opReplace && shareName(other.attrs, next)
			})),
		fault("uniqueness-forgets-renames", "Checks a userName against the names with which users were created.",
			unchecked, afterCreate(func(_ *call, r *resource) { firstNames[r] = foldedName(r.attrs) }),
			conflictIf(func(_ *call, other *resource, next object) bool { return firstNames[other] == foldedName(next) })),
		fault("uniqueness-ignores-punctuation", "Takes user names that differ only in dots and underscores for the same.",
			conflictIf(func(_ *call, other *resource, next object) bool {
				return strings.ReplaceAll(foldedName(other.attrs), "_", ".") == strings.ReplaceAll(foldedName(next), "_", ".")
			})),
		fault("display-name-is-unique", "Refuses a user whose displayName another user has.",
			conflictIf(func(_ *call, other *resource, next object) bool {
				return next["displayName"] != nil && other.attrs["displayName"] == next["displayName"]
			})),
		fault("emails-are-unique", "Refuses a user who shares any email address with another.",
			conflictIf(func(_ *call, other *resource, next object) bool { return shareEmail(other.attrs, next) })),
		fault("create-merges-by-email", "Overwrites the user who has a new user's email address.",
			upsertBy(func(c *call, other *resource) bool { return shareEmail(other.attrs, c.body) })),
		fault("duplicate-returns-existing", "Answers a duplicate with 201 and the resource that has the name.",
			onDuplicate(func(c *call, holder *resource, _ error) (*response, error) {
				return c.show(http.StatusCreated, holder), nil
			})),
		fault("refused-duplicate-overwrites", "Refuses a duplicate after writing its values over the first resource.",
			onDuplicate(func(c *call, holder *resource, refusal error) (*response, error) {
				next, _ := c.readResource() // it was read once already
				c.store.update(holder, next)
				return nil, refusal
			})),
		fault("refused-duplicate-is-stored", "Refuses a duplicate after storing it.",
			onDuplicate(func(c *call, _ *resource, refusal error) (*response, error) {
				next, _ := c.readResource() // it was read once already
				c.commit(nil, next)
				return nil, refusal
			})),
		fault("conflict-lacks-scim-type", "Leaves scimType out of the 409 for a duplicate.",
			swapScimType(uniqueness, "")),
	}
}

func readFaults() []Fault {
	return []Fault{
		fault("read-returns-newest", "Answers a read with the resource that was created last.",
			when(is(opGet), beforeOperation(targetNewest))),
		fault("read-ignores-endpoint", "Finds a resource by its id under any endpoint.",
			when(is(opGet), beforeOperation(func(c *call) {
				if r := c.store.byID[c.id]; r != nil {
					c.kind = r.kind
				}
			}))),
		fault("lists-show-summaries", "Leaves emails and members out of listed resources.",
			when(is(opList, opSearch), hideFromOutput("emails", "members"))),
		fault("ids-compare-in-any-case", "Lets a filter match an id in any letter case.",
			enforce("User", "id", func(a *attribute) { a.caseExact = false })),
		fault("reads-lack-id", "Leaves id out of the answer to a read.", when(is(opGet), hideFromOutput("id"))),
		fault("resources-lack-schemas", "Leaves schemas out of every resource.", hideFromOutput("schemas")),
		fault("schemas-omits-extensions", "Names only the core schema in schemas.",
			rewriteOutput("schemas", func(v any) any { return asList(v)[:1] })),
		fault("schemas-lists-core-twice", "Names the core schema twice in schemas.",
			rewriteOutput("schemas", func(v any) any { return append(asList(v), asList(v)[0]) })),
		fault("returns-password", "Shows the password like any other attribute.",
			enforce("User", "password", mutable(readWrite), returned(byDefault))),
		fault("returns-password-on-request", "Shows the password to a read that asks for it.",
			onRender(func(c *call, r *resource, shown object) {
				if slices.Contains(c.projection().attributes, "password") {
					put(shown, "password", r.attrs["password"])
				}
			})),
		fault("error-quotes-password", "Quotes the whole request, password and all, in the detail of an error.",
			onError(func(c *call, e *scimError) { e.detail += " in " + string(c.raw) })),
		fault("lists-password-hashes", "Shows a hash of the password in listed users.",
			when(is(opList, opSearch), onRender(func(_ *call, r *resource, shown object) {
				if password := asString(r.attrs["password"]); password != "" {
					shown["password"] = fmt.Sprintf("%x", sha256.Sum256([]byte(password)))
				}
			}))),
	}
}
