package server

import (
	"net/http"
	"slices"
	"strings"
	"unicode"
)

func clientCreateFaults() []Fault {
	newUser := all(is(opCreate), on("User"))
	return []Fault{
		fault("refuses-unused-schema", "Refuses a body that lists the enterprise schema and has none of its attributes.",
			refuseBodies(http.StatusBadRequest, invalidSyntax, func(c *call) bool {
				return containsFold(asList(c.body["schemas"]), enterpriseURN) && c.body[enterpriseURN] == nil
			})),
		fault("refuses-foreign-schema", "Refuses a new resource that lists a schema which it does not know.",
			when(is(opCreate), refuseBodies(http.StatusBadRequest, invalidSyntax, func(c *call) bool {
				return slices.ContainsFunc(asList(c.body["schemas"]), func(uri any) bool {
					return uri != c.kind.root.name && c.kind.root.sub(asString(uri)) == nil
				})
			}))),
		fault("crashes-without-emails", "Answers 500 to a new user who has no email.",
			when(newUser, refuseBodies(http.StatusInternalServerError, "", func(c *call) bool { return c.body["emails"] == nil }))),
		fault("reformats-phone-numbers", "Stores a phone number as a plus sign and its digits.",
			onStore(func(_ *call, _, next object) {
				for _, phone := range objectsIn(next["phoneNumbers"]) {
					phone["value"] = "+" + replacing(`\D`, "")(asString(phone["value"]))
				}
			})),
		fault("folds-user-name", "Stores userName in lower case.",
			rewriteInput("userName", func(v any) any { return strings.ToLower(asString(v)) })),
		fault("email-follows-user-name", "Stores the userName as the email address.",
			when(on("User"), onStore(func(_ *call, _, next object) {
				next["emails"] = []any{object{"value": next["userName"], "type": "work", "primary": true}}
			}))),
		fault("password-refused", "Refuses any password, since people sign in elsewhere.",
			refuseValues(func(a *attribute, _ any) bool { return a.name == "password" })),
		fault("password-policy-on-create", "Refuses a new user whose password has no capital letter.",
			when(newUser, refuseValues(func(a *attribute, v any) bool {
				return a.name == "password" && !strings.ContainsFunc(asString(v), unicode.IsUpper)
			}))),
		fault("external-id-must-be-unique", "Refuses a user whose externalId another has, even an inactive one.",
			enforce("User", "externalId", unique)),
		fault("numeric-id-crashes", "Answers 500 for an id that is a number, since it expects a UUID.",
			when(func(c *call) bool { return c.op == opGet && !strings.Contains(c.id, "-") }, refuseWith(http.StatusInternalServerError, ""))),
	}
}

func clientLifecycleFaults() []Fault {
	// onlyActive drops every other change from the update that sets active to this value.
	onlyActive := func(to bool) hook {
		return onUpdate(func(_ *call, old, next object) {
			if old["active"] == !to && next["active"] == to {
				for name := range next {
					next[name] = old[name]
				}
				next["active"] = to
			}
		})
	}
	return []Fault{
		fault("put-ignores-active", "Keeps a user's active flag as it was on PUT.", putKeeps("active")),
		fault("inactive-user-is-404", "Answers 404 to the read of a deactivated user.",
			when(func(c *call) bool { return c.op == opGet && c.target() != nil && isDeactivated(c.target()) }, refuseWith(http.StatusNotFound, ""))),
		fault("disable-skips-other-operations", "Drops every other change from a request that deactivates a user.", onlyActive(false)),
		fault("restore-skips-other-operations", "Drops every other change from a request that reactivates a user.", onlyActive(true)),
		fault("second-disable-refused", "Refuses to deactivate a user who is inactive already.",
			refuseWrites(http.StatusConflict, "", func(_ *call, old, next object) bool { return old["active"] == false && next["active"] == false })),
		fault("reactivation-forgets-emails", "Brings an inactive user back without their emails.",
			onUpdate(func(_ *call, old, next object) {
				if old["active"] == false && next["active"] == true {
					delete(next, "emails")
				}
			})),
		fault("password-change-deactivates", "Makes a user inactive when their password changes, until they confirm it.",
			onUpdate(func(_ *call, old, next object) {
				if old["password"] != next["password"] {
					next["active"] = false
				}
			})),
		fault("put-conflicts-with-itself", "Refuses a PUT that repeats the user's own userName as a duplicate.",
			when(all(is(opReplace), on("User")), refuseWrites(http.StatusConflict, uniqueness, func(_ *call, old, next object) bool {
				return old["userName"] == next["userName"]
			}))),
		fault("put-refuses-echoed-groups", "Refuses the PUT of a user that repeats their groups.",
			when(is(opReplace), refuseBodies(http.StatusBadRequest, mutability, func(c *call) bool { return !unassigned(c.body["groups"]) }))),
		fault("lookup-miss-is-cached", "Remembers that a filter found nothing, and goes on saying so.", cacheMisses()),
	}
}

func cacheMisses() hook {
	missed := map[string]bool{}
	return onFound(func(c *call, found []*resource) []*resource {
		text := c.params.Get("filter")
		if missed[text] = text != "" && (missed[text] || len(found) == 0); missed[text] {
			return nil
		}
		return found
	})
}
