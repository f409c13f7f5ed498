package server_test

import (
	"net/http"
	"testing"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/hook"
	"github.com/scimproof/scimproof/internal/server/servertest"
)

func TestDialectVariesTheServerAndTakesChanges(t *testing.T) {
	acme := server.Dialect{
		BasePath: "/scim/acme",
		Mount:    func(string) (string, error) { return "/scim/acme", nil },
		Catalog: func() server.Catalog {
			return server.Catalog{server.NewResourceType("User", "/Users", server.UserSchema())}
		},
		Changes: []server.Change{
			hook.Enforce("User", "externalId", server.Required),
			hook.When(hook.Is(server.OpBulk), hook.RefuseWith(http.StatusNotFound, "")),
			server.Hook(func(c *server.Call) { c.Do.DefaultPageSize = 1 }),
			hook.OnErrorResponse(func(_ *server.Call, r *server.Response) { r.Body["message"] = "no" }),
		},
	}

	x := servertest.Drive(t, server.New(acme, server.Options{}, hook.HideFromOutput("externalId")))
	x.Expect(x.Send("POST /Users", servertest.User(`'userName':'a'`)), "400; message='no'")
	x.Add("a", "/Users", servertest.User(`'userName':'a','externalId':'1'`))
	x.Add("b", "/Users", servertest.User(`'userName':'b','externalId':'2'`))
	x.Expect(x.Send("GET /Users", ""), "totalResults=2; Resources/*/externalId=[null]; Resources/0/meta/location='http://example.com/scim/acme/Users/{a}'")
	x.Expect(x.Send("GET /Groups", ""), "404")
	x.Expect(x.Send("GET /Me", ""), "404")
	x.Expect(x.Send("POST /Bulk", servertest.BulkOf("")), "404")
}
