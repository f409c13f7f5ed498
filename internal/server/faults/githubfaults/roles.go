package githubfaults

import (
	"net/http"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(roleFaults) }

func roleFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("github-takes-any-role", "Stores a role that is not listed.", hook.Enforce("User", "roles.value", func(a *server.Attribute) { a.Closed = false })),
		faults.New("github-refuses-listed-roles", "Knows only the role user, in lower case.", hook.Enforce("User", "roles.value", server.Closed, server.CaseExact, server.Canonical("user"))),
		faults.New("github-roles-keep-only-value", "Stores a role without its display and type.", hook.OnStore(func(_ *server.Call, _, next server.Object) {
			for _, role := range server.ObjectsIn(next["roles"]) {
				delete(role, "display")
				delete(role, "type")
			}
		})),
		faults.New("github-refuses-removing-roles", "Refuses a PATCH that removes roles.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidPath, hook.OpIs("remove"), hook.OpPathIs("roles"))),
	}
}
