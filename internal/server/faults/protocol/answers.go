package protocol

import (
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(answerFaults) }

// answerFaults give answers that look right at a glance.
func answerFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("version-lacks-quotes", "Writes meta.version without the quotes and the W/ that the ETag header has.",
			onVersion(func(tag string) string { return strings.Trim(strings.TrimPrefix(tag, "W/"), `"`) })),
		faults.New("default-page-is-empty", "Answers a plain list with the true totalResults and no resources.",
			hook.When(func(c *server.Call) bool { return c.Op == server.OpList && len(c.Params) == 0 },
				hook.OnOutput(func(_ *server.Call, list server.Object) { list["Resources"], list["itemsPerPage"] = []any{}, 0 }))),
		faults.New("challenge-lacks-scheme", "Sends a WWW-Authenticate header that has a realm and no scheme.",
			hook.OnResponse(func(_ *server.Call, r *server.Response) {
				if r.Status == http.StatusUnauthorized {
					r.Header.Set("WWW-Authenticate", `realm="scim"`)
				}
			})),
		faults.New("create-answers-with-receipt", "Answers a create with 201 and a body that only reports success.",
			hook.When(hook.Is(server.OpCreate), hook.OnOutputResponse(func(r *server.Response) { r.Body = server.Object{"success": true} }))),
		faults.New("bulk-operation-crashes", "Answers a Bulk operation on an unknown id with 500, inside a 200.",
			hook.When(hook.InBulk, hook.SwapStatus(http.StatusNotFound, http.StatusInternalServerError))),
		faults.New("returns-password-hash", "Shows a hash of the password as passwordHash.",
			hook.OnRender(func(_ *server.Call, r *server.Resource, shown server.Object) {
				if r.Attrs["password"] != nil {
					shown["passwordHash"] = "$2b$10$" + r.ID
				}
			})),
		faults.New("returns-undeclared-password", "Leaves password out of /Schemas, and shows it in every answer.",
			hook.Enforce("User", "password", server.Mutable(server.ReadWrite), server.Returned(server.ByDefault)),
			onSchema(func(schema server.Object) {
				schema["attributes"] = slices.DeleteFunc(slices.Clone(server.AsList(schema["attributes"])), func(definition any) bool {
					return server.AsObject(definition)["name"] == "password"
				})
			})),
	}
}
