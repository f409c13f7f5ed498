// Package resource holds the faults of creating, reading, replacing and deleting, and of what is stored.
package resource

import (
	"crypto/sha256"
	"fmt"
	"net/http"
	"slices"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(createFaults, readFaults) }

func createFaults() []faults.Fault {
	newUser := hook.All(hook.Is(server.OpCreate), hook.On("User"))
	return []faults.Fault{
		faults.New("create-is-not-stored", "Answers a create with 201 and keeps nothing.",
			hook.AfterCreate(func(c *server.Call, r *server.Resource) { c.Store.Drop(r) })),
		faults.New("create-answers-200", "Answers a create with 200.",
			hook.When(hook.Is(server.OpCreate), hook.OnSuccess(func(_ *server.Call, r *server.Response) { r.Status = http.StatusOK }))),
		faults.New("create-has-no-body", "Answers a create with a Location header and no body.",
			hook.When(hook.Is(server.OpCreate), hook.OnSuccess(func(_ *server.Call, r *server.Response) { r.Body = nil }))),
		faults.New("create-answers-with-a-stub", "Answers a create with little more than the id and the name.",
			hook.When(hook.Is(server.OpCreate), hook.HideFromOutput("emails", "name", "active"))),
		faults.New("location-names-endpoint", "Gives the endpoint, without the id, as the Location of a new resource.",
			hook.When(hook.Is(server.OpCreate), hook.OnSuccess(func(c *server.Call, r *server.Response) { r.Header.Set("Location", c.BaseURL()+c.Kind.Endpoint) }))),
		faults.New("demands-optional-attributes", "Refuses a user without name, displayName, emails or active, which it declares optional.",
			hook.Enforce("User", "name", server.Required), hook.Enforce("User", "displayName", server.Required),
			hook.Enforce("User", "emails", server.Required), hook.Enforce("User", "active", server.Required)),
		faults.New("user-name-is-optional", "Stores a user whose userName is missing or empty.",
			hook.Enforce("User", "userName", hook.NotRequired)),
		faults.New("group-name-is-optional", "Stores a group without a displayName.",
			hook.Enforce("Group", "displayName", hook.NotRequired)),
		faults.New("creates-users-active", "Makes every new user active.",
			hook.When(hook.All(hook.Is(server.OpCreate), hook.On("User")), hook.OnStore(func(_ *server.Call, _, next server.Object) { next["active"] = true }))),
		faults.New("creates-users-inactive", "Makes every new user inactive.",
			hook.When(hook.All(hook.Is(server.OpCreate), hook.On("User")), hook.OnStore(func(_ *server.Call, _, next server.Object) { next["active"] = false }))),
		faults.New("invents-external-id", "Fills in an externalId where the client sent none.",
			hook.OnStore(func(c *server.Call, _, next server.Object) {
				if next["externalId"] == nil {
					next["externalId"] = c.Store.NewID()
				}
			})),
		faults.New("adopts-client-id", "Gives a new resource the id that the client sent.",
			hook.When(hook.Is(server.OpCreate), hook.OnBody(func(c *server.Call, body server.Object) {
				if id := server.AsString(body["id"]); id != "" && c.Store.ByID[id] == nil {
					c.Reserved = id
				}
			}))),
		faults.New("create-overwrites-by-id", "Treats a create that carries an existing id as a replacement.",
			hook.UpsertBy(func(c *server.Call, other *server.Resource) bool { return other.ID == c.Body["id"] })),
		faults.New("create-refuses-read-only", "Refuses a create that holds meta or groups.",
			hook.When(hook.Is(server.OpCreate), hook.RefuseAttributes("meta", "groups"))),
		faults.New("crashes-without-emails", "Answers 500 to a new user who has no email.",
			hook.When(newUser, hook.RefuseBodies(http.StatusInternalServerError, "", func(c *server.Call) bool { return c.Body["emails"] == nil }))),
		faults.New("group-create-crashes", "Answers 500 to every new group.", hook.When(hook.All(hook.Is(server.OpCreate), hook.On("Group")), hook.RefuseWith(http.StatusInternalServerError, ""))),
	}
}

func readFaults() []faults.Fault {
	showPassword := hook.OnRender(func(_ *server.Call, r *server.Resource, shown server.Object) {
		server.Set(shown, "password", r.Attrs["password"])
	})
	return []faults.Fault{
		faults.New("read-returns-newest", "Answers a read with the resource that was created last.",
			hook.When(hook.Is(server.OpGet), hook.BeforeOperation(hook.TargetNewest))),
		faults.New("read-ignores-endpoint", "Finds a resource by its id under any endpoint.",
			hook.When(hook.Is(server.OpGet), hook.BeforeOperation(func(c *server.Call) {
				if r := c.Store.ByID[c.ID]; r != nil {
					c.Kind = r.Kind
				}
			}))),
		faults.New("lists-show-summaries", "Leaves emails and members out of listed resources.",
			hook.When(hook.Is(server.OpList, server.OpSearch), hook.HideFromOutput("emails", "members"))),
		faults.New("ids-compare-in-any-case", "Lets a filter match an id in any letter case.",
			hook.Enforce("User", "id", func(a *server.Attribute) { a.CaseExact = false })),
		faults.New("reads-lack-id", "Leaves id out of the answer to a read.", hook.When(hook.Is(server.OpGet), hook.HideFromOutput("id"))),
		faults.New("resources-lack-schemas", "Leaves schemas out of every resource.", hook.HideFromOutput("schemas")),
		faults.New("schemas-omits-extensions", "Names only the core schema in schemas.",
			hook.RewriteOutput("schemas", func(v any) any { return server.AsList(v)[:1] })),
		faults.New("schemas-lists-core-twice", "Names the core schema twice in schemas.",
			hook.RewriteOutput("schemas", func(v any) any { return append(server.AsList(v), server.AsList(v)[0]) })),
		faults.New("returns-password", "Shows the password like any other attribute.",
			hook.Enforce("User", "password", server.Mutable(server.ReadWrite), server.Returned(server.ByDefault))),
		faults.New("returns-password-on-request", "Shows the password to a read that asks for it.",
			hook.OnRender(func(c *server.Call, r *server.Resource, shown server.Object) {
				if slices.Contains(c.Projection().Attributes, "password") {
					server.Set(shown, "password", r.Attrs["password"])
				}
			})),
		faults.New("error-quotes-password", "Quotes the whole request, password and all, in the detail of an error.",
			hook.OnError(func(c *server.Call, e *server.Error) { e.Detail += " in " + string(c.Raw) })),
		faults.New("lists-password-hashes", "Shows a hash of the password in listed users.",
			hook.When(hook.Is(server.OpList, server.OpSearch), hook.OnRender(func(_ *server.Call, r *server.Resource, shown server.Object) {
				if password := server.AsString(r.Attrs["password"]); password != "" {
					shown["password"] = fmt.Sprintf("%x", sha256.Sum256([]byte(password)))
				}
			}))),
		faults.New("patch-echoes-password", "Shows the password in the answer to a PATCH.", hook.When(hook.Is(server.OpPatch), showPassword)),
		faults.New("searches-show-password", "Shows the password in the results of a search by POST.", hook.When(hook.Is(server.OpSearch), showPassword)),
	}
}
