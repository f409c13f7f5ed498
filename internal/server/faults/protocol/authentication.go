package protocol

import (
	"net/http"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(authenticationFaults) }

func authenticationFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("accepts-any-token", "Lets in every request that has a bearer token, whatever it is.",
			hook.LetIn(func(c *server.Call) bool { return c.BearerToken() != "" })),
		faults.New("missing-token-accepted", "Checks a token only if the request has an Authorization header.",
			hook.LetIn(func(c *server.Call) bool { return c.Header.Get("Authorization") == "" })),
		faults.New("empty-token-accepted", "Lets in a request whose Authorization is Bearer and nothing more.",
			hook.LetIn(func(c *server.Call) bool { return c.Header.Get("Authorization") == "Bearer" })),
		faults.New("other-scheme-accepted", "Lets in every request that uses Basic authentication.",
			hook.LetIn(func(c *server.Call) bool { return strings.HasPrefix(c.Header.Get("Authorization"), "Basic ") })),

		faults.New("groups-need-no-token", "Checks no credentials at /Groups.", hook.LetIn(hook.On("Group"))),
		faults.New("filter-needs-no-token", "Checks no credentials on a list that has a filter.",
			hook.LetIn(func(c *server.Call) bool { return c.Op == server.OpList && c.Params.Has("filter") })),
		faults.New("root-query-needs-no-token", "Checks no credentials on a query at the base URL.",
			hook.LetIn(func(c *server.Call) bool { return c.Op == server.OpList && c.Kind == nil })),
		faults.New("me-needs-no-token", "Checks no credentials at /Me.", hook.LetIn(hook.IsMe)),
		faults.New("search-needs-no-token", "Checks no credentials on POST /.search.", hook.LetIn(hook.Is(server.OpSearch))),
		faults.New("read-needs-no-token", "Checks no credentials when one resource is read.", hook.LetIn(hook.Is(server.OpGet))),
		faults.New("create-needs-no-token", "Checks no credentials when a resource is created.", hook.LetIn(hook.Is(server.OpCreate))),
		faults.New("put-needs-no-token", "Checks no credentials on PUT.", hook.LetIn(hook.Is(server.OpReplace))),
		faults.New("patch-needs-no-token", "Checks no credentials on PATCH.", hook.LetIn(hook.Is(server.OpPatch))),
		faults.New("delete-needs-no-token", "Checks no credentials on DELETE.", hook.LetIn(hook.Is(server.OpDelete))),
		faults.New("bulk-needs-no-token", "Checks no credentials at /Bulk.", hook.LetIn(hook.Is(server.OpBulk))),
		faults.New("writes-before-authenticating", "Answers 401 to a write with bad credentials, after carrying it out.",
			hook.When(hook.Is(server.OpCreate, server.OpReplace, server.OpPatch, server.OpDelete, server.OpBulk), hook.SkipAuthentication, hook.OnResponse(func(c *server.Call, r *server.Response) {
				if err := c.Authenticate(); err != nil {
					*r = *c.Failure(err)
				}
			}))),

		faults.New("unauthenticated-is-403", "Refuses missing and wrong credentials with 403.",
			hook.SwapStatus(http.StatusUnauthorized, http.StatusForbidden)),
		faults.New("wrong-token-is-403", "Refuses a wrong token with 403.",
			hook.When(func(c *server.Call) bool { return c.BearerToken() != "" }, hook.SwapStatus(http.StatusUnauthorized, http.StatusForbidden))),
		faults.New("no-www-authenticate", "Sends a 401 without WWW-Authenticate.", hook.OmitHeader("WWW-Authenticate")),
		faults.New("unauthenticated-is-plain-text", "Sends a 401 as plain text, as a gateway would.",
			hook.OnErrorResponse(func(_ *server.Call, r *server.Response) {
				if r.Status == http.StatusUnauthorized {
					r.SendAs("text/plain", "Unauthorized")
				}
			})),
	}
}
