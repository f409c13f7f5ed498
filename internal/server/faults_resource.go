package server

import (
	"strings"
)

func init() { declareFaults(resourceFaults) }

func resourceFaults() []Fault {
	return []Fault{
		fault("delete-does-nothing", "Answers a DELETE with 204 and keeps the resource.",
			onDelete(func(*call, *resource) error { return nil })),
		fault("delete-leaves-memberships", "Keeps a deleted user or group among the members of its groups.",
			onDelete(func(c *call, r *resource) error {
				c.store.drop(r)
				return nil
			})),
		fault("allows-duplicate-username", "Lets two users have the same userName.",
			enforce("User", "userName", func(a *attribute) { a.unique = false })),
		fault("returns-password", "Shows the password like any other attribute.",
			enforce("User", "password", mutable(readWrite), returned(byDefault))),
		fault("drops-external-id", "Accepts externalId and does not store it.",
			onStore(func(_ *call, _, next object) { delete(next, "externalId") })),
		fault("lowercases-external-id", "Stores externalId in lower case.",
			aroundValue(func(a *attribute, v any, next func(any) (any, error)) (any, error) {
				if s, ok := v.(string); ok && a.name == "externalId" {
					v = strings.ToLower(s)
				}
				return next(v)
			})),
	}
}
