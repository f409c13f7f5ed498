package resource

import (
	"net/http"
	"strings"
	"unicode/utf8"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(limitFaults) }

// limitFaults keep the RFCs, and turn down what an identity provider sends.
func limitFaults() []faults.Fault {
	newUser := hook.All(hook.Is(server.OpCreate), hook.On("User"))
	return []faults.Fault{
		faults.New("group-names-hold-32", "Refuses a group's name of more than 32 characters.", hook.When(hook.On("Group"), refuseLonger(32, isName))),
		faults.New("group-names-hold-40", "Refuses a group's name of more than 40 characters.", hook.When(hook.On("Group"), refuseLonger(40, isName))),
		faults.New("text-holds-60-characters", "Refuses any text of more than 60 characters in a user.",
			hook.When(hook.On("User"), refuseLonger(60, func(a *server.Attribute) bool { return a.Name != "schemas" }))),
		faults.New("punctuation-in-names-refused", "Refuses a name that has an apostrophe.",
			hook.RefuseValues(func(a *server.Attribute, v any) bool { return isName(a) && strings.Contains(server.AsString(v), "'") })),
		faults.New("email-must-be-user-name", "Refuses a new user whose first email address is not the userName.",
			hook.When(newUser, hook.RefuseBodies(http.StatusBadRequest, server.InvalidValue, func(c *server.Call) bool {
				emails := server.ObjectsIn(c.Body["emails"])
				return len(emails) > 0 && server.AsString(emails[0]["value"]) != server.AsString(c.Body["userName"])
			}))),
		faults.New("external-id-required", "Refuses a new user without an externalId.",
			hook.When(newUser, hook.RefuseBodies(http.StatusBadRequest, server.InvalidValue, func(c *server.Call) bool { return c.Body["externalId"] == nil }))),
		faults.New("unknown-manager-refused", "Refuses a new user whose manager does not exist.",
			hook.When(newUser, hook.RefuseBodies(http.StatusBadRequest, server.InvalidValue, func(c *server.Call) bool {
				id := server.AsString(server.AsObject(server.AsObject(c.Body[server.EnterpriseURN])["manager"])["value"])
				return id != "" && c.Store.ByID[id] == nil
			}))),
		faults.New("text-primary-refused", `Refuses a role whose primary is the text "True".`,
			hook.RefuseEntries("roles", func(role server.Object) bool { return server.AsString(role["primary"]) != "" })),
		faults.New("foreign-core-schema-refused", "Refuses a user whose schemas are OneLogin's and not the RFC's.",
			hook.RefuseBodies(http.StatusBadRequest, server.InvalidSyntax, func(c *server.Call) bool {
				return strings.Contains(string(c.Raw), "urn:scim:schemas:")
			})),
		faults.New("put-keeps-omitted-members", "Keeps a group's members when a PUT leaves them out.",
			hook.OnPutStore(func(c *server.Call, old, next server.Object) {
				if c.Body["members"] == nil {
					server.Set(next, "members", old["members"])
				}
			})),
		faults.New("conflict-keeps-other-changes", "Refuses an update that takes another user's userName, and stores the rest of it.",
			hook.When(hook.On("User"), keepRestOfConflict)),
	}
}

func isName(a *server.Attribute) bool { return a.Name == "userName" || a.Name == "displayName" }

func refuseLonger(limit int, limited func(*server.Attribute) bool) server.Hook {
	return hook.AroundValue(func(a *server.Attribute, v any, next func(any) (any, error)) (any, error) {
		if limited(a) && utf8.RuneCountInString(server.AsString(v)) > limit {
			return nil, server.BadRequest(server.InvalidValue, "%s holds at most %d characters", a.Name, limit)
		}
		return next(v)
	})
}

func keepRestOfConflict(c *server.Call) {
	write := c.Do.Write
	c.Do.Write = func(c *server.Call, old *server.Resource, next server.Object) (*server.Resource, error) {
		r, err := write(c, old, next)
		if old != nil && hook.HasStatus(err, http.StatusConflict) {
			next[hook.LookupName(c.Kind)] = old.Attrs[hook.LookupName(c.Kind)]
			c.Commit(old, next)
		}
		return r, err
	}
}
