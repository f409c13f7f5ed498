package resource

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(droppedAttributeFaults, bodyFaults, multiValuedFaults, shapeFaults) }

func droppedAttributeFaults() []faults.Fault {
	// Dropped after the checks, since a dialect may require it.
	list := []faults.Fault{faults.New("drops-external-id", "Accepts externalId and does not store it.",
		hook.OnStore(func(_ *server.Call, _, next server.Object) { delete(next, "externalId") }))}
	for name, attribute := range map[string]string{
		"display-name": "displayName", "middle-name": "middleName", "nick-name": "nickName",
		"profile-url": "profileUrl", "title": "title", "user-type": "userType", "preferred-language": "preferredLanguage",
		"locale": "locale", "timezone": "timezone", "phone-numbers": "phoneNumbers", "ims": "ims", "photos": "photos",
		"addresses": "addresses", "entitlements": "entitlements", "roles": "roles", "certificates": "x509Certificates",
		"types": "type", "primary": "primary", "enterprise": server.EnterpriseURN, "employee-number": "employeeNumber",
		"cost-center": "costCenter", "organization": "organization", "division": "division", "manager": "manager",
	} {
		// A group cannot do without its displayName.
		optional := func(c *server.Call) bool { return attribute != "displayName" || hook.On("User")(c) }
		list = append(list, faults.New("drops-"+name, "Accepts "+attribute+" and does not store it.", hook.When(optional, hook.DropInput(attribute))))
	}
	return list
}

func bodyFaults() []faults.Fault {
	writes := hook.Is(server.OpCreate, server.OpReplace)
	newUser := hook.All(hook.Is(server.OpCreate), hook.On("User"))
	return []faults.Fault{
		faults.New("refuses-null", "Refuses null as a value.", hook.RefuseValues(func(_ *server.Attribute, v any) bool { return v == nil })),
		faults.New("refuses-empty-arrays", "Refuses an empty array as a value.", hook.RefuseValues(func(_ *server.Attribute, v any) bool { return isEmptyArray(v) })),
		faults.New("stores-null-as-text", "Stores the word null for a string that is sent as null.",
			hook.When(writes, hook.AroundValue(func(a *server.Attribute, v any, next func(any) (any, error)) (any, error) {
				if v == nil && a.Type == server.StringType && !a.Multi {
					v = "null"
				}
				return next(v)
			}))),
		faults.New("refuses-language-lists", "Takes only a single tag as preferredLanguage.",
			hook.RefuseValues(func(a *server.Attribute, v any) bool {
				return a.Name == "preferredLanguage" && strings.Contains(server.AsString(v), ",")
			})),
		faults.New("body-names-are-case-sensitive", "Overlooks an attribute whose name is in another letter case.",
			hook.When(writes, overlookRecased((*server.Attribute).IsSchema))),
		faults.New("sub-attribute-names-are-case-sensitive", "Overlooks a sub-attribute whose name is in another letter case.",
			hook.When(writes, overlookRecased(func(a *server.Attribute) bool { return !a.IsSchema() }))),
		faults.New("schemas-must-come-before-user-name", "Parses a body in one pass, and refuses a userName that comes before schemas.",
			hook.When(writes, hook.RefuseIf(func(c *server.Call) error {
				if name := bytes.Index(c.Raw, []byte(`"userName"`)); name >= 0 && name < bytes.Index(c.Raw, []byte(`"schemas"`)) {
					return server.BadRequest(server.InvalidSyntax, "userName belongs to no schema")
				}
				return nil
			}))),
		faults.New("core-schema-must-be-first", "Takes the first of schemas for the core schema.",
			hook.When(writes, hook.RefuseIf(func(c *server.Call) error {
				if listed := server.AsList(c.Body["schemas"]); len(listed) > 0 && listed[0] != c.Kind.Root.Name {
					return server.BadRequest(server.InvalidValue, "the schema does not fit the endpoint")
				}
				return nil
			}))),
		faults.New("keeps-unicode-escapes", "Stores a \\u escape of JSON as six characters.",
			hook.OnHTTP(func(c *server.Call) { c.Raw = bytes.ReplaceAll(c.Raw, []byte(`\u`), []byte(`\\u`)) })),
		faults.New("role-type-refused", "Refuses a role that has a type.", hook.RefuseEntries("roles", func(role server.Object) bool { return role["type"] != nil })),
		faults.New("role-display-name-refused", "Refuses a role that has a displayName.",
			hook.RefuseEntries("roles", func(role server.Object) bool { return role["displayName"] != nil })),
		faults.New("packed-role-refused", "Refuses a role whose value is JSON packed in a string.",
			hook.RefuseEntries("roles", func(role server.Object) bool { return json.Valid([]byte(server.AsString(role["value"]))) })),
		faults.New("refuses-unused-schema", "Refuses a body that lists the enterprise schema and has none of its attributes.",
			hook.RefuseBodies(http.StatusBadRequest, server.InvalidSyntax, func(c *server.Call) bool {
				return server.ContainsFold(server.AsList(c.Body["schemas"]), server.EnterpriseURN) && c.Body[server.EnterpriseURN] == nil
			})),
		faults.New("refuses-foreign-schema", "Refuses a new resource that lists a schema which it does not know.",
			hook.When(hook.Is(server.OpCreate), hook.RefuseBodies(http.StatusBadRequest, server.InvalidSyntax, func(c *server.Call) bool {
				return slices.ContainsFunc(server.AsList(c.Body["schemas"]), func(uri any) bool {
					return uri != c.Kind.Root.Name && c.Kind.Root.Sub(server.AsString(uri)) == nil
				})
			}))),
		faults.New("password-refused", "Refuses any password, since people sign in elsewhere.",
			hook.RefuseValues(func(a *server.Attribute, _ any) bool { return a.Name == "password" })),
		faults.New("password-policy-on-create", "Refuses a new user whose password has no capital letter.",
			hook.When(newUser, hook.RefuseValues(func(a *server.Attribute, v any) bool {
				return a.Name == "password" && !strings.ContainsFunc(server.AsString(v), unicode.IsUpper)
			}))),
	}
}

func multiValuedFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("keeps-first-email-only", "Stores only the first of a user's emails.", hook.RewriteInput("emails", hook.FirstEntryOnly)),
		faults.New("keeps-one-value-per-type", "Stores only the first email of each type.",
			hook.OnStore(func(_ *server.Call, _, next server.Object) {
				next["emails"] = slices.CompactFunc(server.AsList(next["emails"]), func(a, b any) bool { return server.AsObject(a)["type"] == server.AsObject(b)["type"] })
			})),
		faults.New("drops-values-without-type", "Accepts an email without a type and does not store it.",
			hook.OnStore(func(_ *server.Call, _, next server.Object) {
				next["emails"] = slices.DeleteFunc(server.AsList(next["emails"]), func(email any) bool { return server.AsObject(email)["type"] == nil })
			})),
		faults.New("first-value-is-primary", "Makes the first email the primary one.",
			hook.OnStore(func(_ *server.Call, _, next server.Object) {
				for i, email := range server.ObjectsIn(next["emails"]) {
					email["primary"] = i == 0
				}
			})),
		faults.New("stores-two-primaries", "Stores emails of which several are primary.",
			storeEmailsUnchecked(func(emails []server.Object) bool { return server.IsPrimary(emails[0]) && server.IsPrimary(emails[1]) })),
		faults.New("stores-repeated-values", "Stores an email twice if it is sent twice.",
			storeEmailsUnchecked(func(emails []server.Object) bool { return emails[0]["value"] == emails[1]["value"] })),
		faults.New("no-canonical-email", "Shows an email address only as it was sent.",
			hook.EditOutput("emails", func(email server.Object) { delete(email, "display") })),
	}
}

func shapeFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("active-is-text", "Shows active as a string.", hook.RewriteOutput("active", func(v any) any { return fmt.Sprint(v) })),
		faults.New("omits-false", "Leaves active out when it is false.", hook.RewriteOutput("active", func(v any) any {
			if v == false {
				return nil
			}
			return v
		})),
		faults.New("single-email-is-no-array", "Shows a user's only email as an object.", hook.RewriteOutput("emails", func(v any) any {
			if list := server.AsList(v); len(list) == 1 {
				return list[0]
			}
			return v
		})),
		faults.New("name-is-text", "Shows name as a string.",
			hook.RewriteOutput("name", func(v any) any { return server.AsObject(v)["familyName"] })),
		faults.New("flattens-enterprise", "Shows the attributes of the enterprise extension at the top level.",
			hook.OnRender(func(_ *server.Call, _ *server.Resource, shown server.Object) {
				maps.Copy(shown, server.AsObject(shown[server.EnterpriseURN]))
				delete(shown, server.EnterpriseURN)
			})),
		faults.New("employee-number-is-a-number", "Shows an employeeNumber that is all digits as a JSON number.",
			hook.EditOutput(server.EnterpriseURN, func(enterprise server.Object) {
				if number, err := strconv.Atoi(server.AsString(enterprise["employeeNumber"])); err == nil {
					enterprise["employeeNumber"] = number
				}
			})),
		faults.New("manager-is-a-bare-id", "Shows manager as a string.",
			hook.EditOutput(server.EnterpriseURN, func(enterprise server.Object) {
				server.Set(enterprise, "manager", server.AsObject(enterprise["manager"])["value"])
			})),
		faults.New("manager-lacks-ref", "Shows a manager without the $ref that was sent.",
			hook.EditOutput(server.EnterpriseURN, func(enterprise server.Object) { delete(server.AsObject(enterprise["manager"]), "$ref") })),
		faults.New("manager-name-is-writable", "Stores and shows the manager's displayName that a client sends.",
			hook.Enforce("User", server.EnterpriseURN+":manager.displayName", server.Mutable(server.ReadWrite)),
			hook.OnRender(func(_ *server.Call, r *server.Resource, shown server.Object) {
				sent := server.AsObject(server.AsObject(r.Attrs[server.EnterpriseURN])["manager"])["displayName"]
				if manager := server.AsObject(server.AsObject(shown[server.EnterpriseURN])["manager"]); manager != nil && sent != nil {
					manager["displayName"] = sent
				}
			})),
	}
}

func overlookRecased(within func(*server.Attribute) bool) server.Hook {
	return hook.AroundValue(func(a *server.Attribute, v any, next func(any) (any, error)) (any, error) {
		for _, o := range server.ObjectsIn(v) {
			for name := range o {
				if sub := a.Sub(name); sub != nil && sub.Name != name && within(a) {
					delete(o, name)
				}
			}
		}
		return next(v)
	})
}

// storeEmailsUnchecked hides several emails from the checks of a write, and stores them as they came.
func storeEmailsUnchecked(applies func([]server.Object) bool) server.Hook {
	return hook.When(hook.Is(server.OpCreate, server.OpReplace), func(c *server.Call) {
		write := c.Do.Write
		c.Do.Write = func(c *server.Call, old *server.Resource, next server.Object) (*server.Resource, error) {
			if sent := next["emails"]; len(server.AsList(sent)) > 1 && applies(server.ObjectsIn(sent)) {
				delete(next, "emails")
				hook.OnStore(func(_ *server.Call, _, checked server.Object) { checked["emails"] = sent })(c)
			}
			return write(c, old, next)
		}
	})
}
