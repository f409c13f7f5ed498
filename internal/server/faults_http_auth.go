package server

import (
	"net/http"
	"strings"
)

func authenticationFaults() []Fault {
	return []Fault{
		fault("accepts-any-token", "Lets in every request that has a bearer token, whatever it is.",
			letIn(func(c *call) bool { return c.bearerToken() != "" })),
		fault("missing-token-accepted", "Checks a token only if the request has an Authorization header.",
			letIn(func(c *call) bool { return c.header.Get("Authorization") == "" })),
		fault("empty-token-accepted", "Lets in a request whose Authorization is Bearer and nothing more.",
			letIn(func(c *call) bool { return c.header.Get("Authorization") == "Bearer" })),
		fault("other-scheme-accepted", "Lets in every request that uses Basic authentication.",
			letIn(func(c *call) bool { return strings.HasPrefix(c.header.Get("Authorization"), "Basic ") })),

		fault("groups-need-no-token", "Checks no credentials at /Groups.", letIn(on("Group"))),
		fault("filter-needs-no-token", "Checks no credentials on a list that has a filter.",
			letIn(func(c *call) bool { return c.op == opList && c.params.Has("filter") })),
		fault("root-query-needs-no-token", "Checks no credentials on a query at the base URL.",
			letIn(func(c *call) bool { return c.op == opList && c.kind == nil })),
		fault("me-needs-no-token", "Checks no credentials at /Me.", letIn(isMe)),
		fault("search-needs-no-token", "Checks no credentials on POST /.search.", letIn(is(opSearch))),
		fault("read-needs-no-token", "Checks no credentials when one resource is read.", letIn(is(opGet))),
		fault("create-needs-no-token", "Checks no credentials when a resource is created.", letIn(is(opCreate))),
		fault("put-needs-no-token", "Checks no credentials on PUT.", letIn(is(opReplace))),
		fault("patch-needs-no-token", "Checks no credentials on PATCH.", letIn(is(opPatch))),
		fault("delete-needs-no-token", "Checks no credentials on DELETE.", letIn(is(opDelete))),
		fault("bulk-needs-no-token", "Checks no credentials at /Bulk.", letIn(is(opBulk))),
		fault("writes-before-authenticating", "Answers 401 to a write with bad credentials, after carrying it out.",
			when(is(opCreate, opReplace, opPatch, opDelete, opBulk), skipAuthentication, onResponse(func(c *call, r *response) {
				if err := c.authenticate(); err != nil {
					*r = *c.failure(err)
				}
			}))),

		fault("unauthenticated-is-403", "Refuses missing and wrong credentials with 403.",
			swapStatus(http.StatusUnauthorized, http.StatusForbidden)),
		fault("wrong-token-is-403", "Refuses a wrong token with 403.",
			when(func(c *call) bool { return c.bearerToken() != "" }, swapStatus(http.StatusUnauthorized, http.StatusForbidden))),
		fault("no-www-authenticate", "Sends a 401 without WWW-Authenticate.", omitHeader("WWW-Authenticate")),
		fault("unauthenticated-is-plain-text", "Sends a 401 as plain text, as a gateway would.",
			onErrorResponse(func(_ *call, r *response) {
				if r.status == http.StatusUnauthorized {
					r.sendAs("text/plain", "Unauthorized")
				}
			})),
	}
}
