package server

import (
	"net/http"
	"strings"
)

const errorPage = "<!DOCTYPE html><title>Error</title><p>The request could not be served."

func httpFaults() []Fault {
	return []Fault{
		fault("no-location-header", "Sends no Location header with a new resource.",
			when(is(opCreate), omitHeader("Location"))),

		fault("error-status-is-number", "Writes the status in an error as a number.",
			onErrorResponse(func(_ *call, r *response) { r.body["status"] = r.status })),
		fault("error-status-always-400", "Writes 400 as the status in every error, whatever the HTTP status is.",
			onErrorResponse(func(_ *call, r *response) { r.body["status"] = "400" })),
		fault("error-without-schemas", "Leaves schemas out of errors.",
			onErrorResponse(func(_ *call, r *response) { delete(r.body, "schemas") })),
		fault("error-without-body", "Refuses with a status alone.",
			onErrorResponse(func(_ *call, r *response) { r.body = nil })),
		fault("error-detail-is-list", "Writes the detail of an error as an array of messages.",
			onErrorResponse(func(_ *call, r *response) { r.body["detail"] = []any{r.body["detail"]} })),
		fault("errors-are-html", "Sends every error as an HTML page.",
			onErrorResponse(func(_ *call, r *response) { r.sendAs("text/html", errorPage) })),
		fault("unknown-route-is-html", "Leaves unknown endpoints to its framework, which answers with an HTML page.",
			when(is(opNone), onErrorResponse(func(_ *call, r *response) { r.sendAs("text/html", errorPage) }))),
		fault("errors-sent-with-200", "Reports an unknown id in the body of a 200.",
			onErrorResponse(func(_ *call, r *response) {
				if r.status == http.StatusNotFound {
					r.status = http.StatusOK
				}
			})),

		fault("invented-scim-type", "Gives a 404 the scimType notFound, which is not defined.",
			onError(func(_ *call, e *scimError) {
				if e.status == http.StatusNotFound {
					e.scimType = "notFound"
				}
			})),
		fault("bad-requests-are-invalid-filter", "Gives every 400 the scimType invalidFilter.",
			onError(func(_ *call, e *scimError) {
				if e.status == http.StatusBadRequest {
					e.scimType = invalidFilter
				}
			})),
		fault("sensitive-is-invalid-value", "Refuses a confidential filter with the scimType invalidValue.",
			swapScimType(sensitive, invalidValue)),
		fault("conflict-is-400", "Refuses a duplicate with 400 instead of 409.",
			onError(func(_ *call, e *scimError) {
				if e.scimType == uniqueness {
					e.status = http.StatusBadRequest
				}
			})),
		fault("list-is-206", "Answers a list that has a count with 206.",
			when(is(opList), onSuccess(func(c *call, r *response) {
				if c.params.Has("count") {
					r.status = http.StatusPartialContent
				}
			}))),
		fault("no-patch-is-405", "Has no PATCH, and answers it with 405 instead of 501.",
			when(is(opPatch), refuseWith(http.StatusMethodNotAllowed, "")),
			onConfig(func(config object) { config["patch"] = object{"supported": false} })),

		fault("odd-id-crashes", "Answers 500 to an id that has characters which its own ids lack.",
			when(func(c *call) bool { return c.kind != nil && strings.Trim(c.id, "0123456789abcdef-") != "" },
				refuseWith(http.StatusInternalServerError, ""))),
		fault("unknown-id-is-400", "Answers 400 for an id that does not exist.",
			when(unknownID, swapStatus(http.StatusNotFound, http.StatusBadRequest))),
		fault("unknown-endpoint-is-400", "Answers 400 for an endpoint that does not exist.",
			when(is(opNone), swapStatus(http.StatusNotFound, http.StatusBadRequest))),
		fault("patch-unknown-id-succeeds", "Answers 204 to a PATCH of an id that does not exist.",
			when(all(is(opPatch), unknownID), answerWith(http.StatusNoContent))),
		fault("delete-unknown-id-succeeds", "Answers 204 to a DELETE of an id that does not exist.",
			when(all(is(opDelete), unknownID), answerWith(http.StatusNoContent))),

		fault("invalid-resource-is-422", "Answers 422 to a new resource that breaks the schema.",
			when(is(opCreate), swapStatus(http.StatusBadRequest, http.StatusUnprocessableEntity))),
		fault("malformed-json-is-415", "Answers 415 to a body that is not a JSON object.",
			onUnreadableBody(func(*call) (object, error) {
				return nil, refuse(http.StatusUnsupportedMediaType, "", "the body is not a JSON object")
			})),
		fault("malformed-update-ignored", "Answers 204 to a PUT or PATCH whose body is not JSON.",
			when(all(is(opReplace, opPatch), func(c *call) bool {
				_, err := decodeObject(c.raw)
				return c.job == nil && err != nil
			}), onUnreadableBody(func(*call) (object, error) { return object{}, nil }), answerWith(http.StatusNoContent))),

		fault("me-is-404", "Has no /Me, and answers it with 404 instead of 501.", when(isMe, refuseWith(http.StatusNotFound, ""))),
		fault("me-redirects-with-302", "Redirects /Me with 302, which lets a client turn a write into a GET.",
			when(isMe, answerWith(http.StatusFound))),
		fault("me-without-location", "Answers /Me without a Location header.", when(isMe, omitHeader("Location"))),
		fault("me-located-at-me", "Gives /Me itself as the Location of the resource behind it.",
			when(isMe, onResponse(func(c *call, r *response) { r.header.Set("Location", c.baseURL()+"/Me") }))),
	}
}

// onUnreadableBody runs in place of the refusal of a body that is not a JSON object.
func onUnreadableBody(instead func(*call) (object, error)) hook {
	return func(c *call) {
		decode := c.do.decode
		c.do.decode = func(c *call) (object, error) {
			body, err := decode(c)
			if hasStatus(err, http.StatusBadRequest) {
				return instead(c)
			}
			return body, err
		}
	}
}
