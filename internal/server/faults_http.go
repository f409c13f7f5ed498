package server

import (
	"net/http"
)

func init() { declareFaults(httpFaults) }

func httpFaults() []Fault {
	return []Fault{
		fault("no-location-header", "Sends no Location header with a new resource.",
			when(is(opCreate), omitHeader("Location"))),
		fault("accepts-any-token", "Lets in every request that has a bearer token, whatever it is.",
			when(func(c *call) bool { return c.bearerToken() != "" },
				onHTTP(func(c *call) { c.header.Set("Authorization", "Bearer "+c.options.Token) }))),
		fault("error-status-is-number", "Writes the status in an error as a number.",
			onErrorResponse(func(_ *call, r *response) { r.body["status"] = r.status })),
		fault("conflict-is-400", "Refuses a duplicate with 400 instead of 409.",
			onError(func(_ *call, e *scimError) {
				if e.scimType == uniqueness {
					e.status = http.StatusBadRequest
				}
			})),
	}
}
