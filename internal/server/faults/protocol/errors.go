// Package protocol holds the faults of errors, authentication, media types, versions, discovery and bulk.
package protocol

import (
	"net/http"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(httpFaults) }

func httpFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("no-location-header", "Sends no Location header with a new resource.",
			hook.When(hook.Is(server.OpCreate), hook.OmitHeader("Location"))),

		faults.New("error-status-is-number", "Writes the status in an error as a number.",
			hook.OnErrorResponse(func(_ *server.Call, r *server.Response) { r.Body["status"] = r.Status })),
		faults.New("error-status-always-400", "Writes 400 as the status in every error, whatever the HTTP status is.",
			hook.OnErrorResponse(func(_ *server.Call, r *server.Response) { r.Body["status"] = "400" })),
		faults.New("error-without-schemas", "Leaves schemas out of errors.",
			hook.OnErrorResponse(func(_ *server.Call, r *server.Response) { delete(r.Body, "schemas") })),
		faults.New("error-without-body", "Refuses with a status alone.",
			hook.OnErrorResponse(func(_ *server.Call, r *server.Response) { r.Body = nil })),
		faults.New("error-detail-is-list", "Writes the detail of an error as an array of messages.",
			hook.OnErrorResponse(func(_ *server.Call, r *server.Response) { r.Body["detail"] = []any{r.Body["detail"]} })),
		faults.New("errors-are-html", "Sends every error as an HTML page.",
			hook.OnErrorResponse(func(_ *server.Call, r *server.Response) { r.SendAs("text/html", errorPage) })),
		faults.New("unknown-route-is-html", "Leaves unknown endpoints to its framework, which answers with an HTML page.",
			hook.When(hook.Is(server.OpNone), hook.OnErrorResponse(func(_ *server.Call, r *server.Response) { r.SendAs("text/html", errorPage) }))),
		faults.New("errors-sent-with-200", "Reports an unknown id in the body of a 200.",
			hook.OnErrorResponse(func(_ *server.Call, r *server.Response) {
				if r.Status == http.StatusNotFound {
					r.Status = http.StatusOK
				}
			})),

		faults.New("invented-scim-type", "Gives a 404 the scimType notFound, which is not defined.",
			hook.OnError(func(_ *server.Call, e *server.Error) {
				if e.Status == http.StatusNotFound {
					e.SCIMType = "notFound"
				}
			})),
		faults.New("bad-requests-are-invalid-filter", "Gives every 400 the scimType invalidFilter.",
			hook.OnError(func(_ *server.Call, e *server.Error) {
				if e.Status == http.StatusBadRequest {
					e.SCIMType = server.InvalidFilter
				}
			})),
		faults.New("sensitive-is-invalid-value", "Refuses a confidential filter with the scimType invalidValue.",
			hook.SwapScimType(server.Sensitive, server.InvalidValue)),
		faults.New("conflict-is-400", "Refuses a duplicate with 400 instead of 409.",
			hook.OnError(func(_ *server.Call, e *server.Error) {
				if e.SCIMType == server.Uniqueness {
					e.Status = http.StatusBadRequest
				}
			})),
		faults.New("list-is-206", "Answers a list that has a count with 206.",
			hook.When(hook.Is(server.OpList), hook.OnSuccess(func(c *server.Call, r *server.Response) {
				if c.Params.Has("count") {
					r.Status = http.StatusPartialContent
				}
			}))),
		faults.New("no-patch-is-405", "Has no PATCH, and answers it with 405 instead of 501.",
			hook.When(hook.Is(server.OpPatch), hook.RefuseWith(http.StatusMethodNotAllowed, "")),
			hook.OnConfig(func(config server.Object) { config["patch"] = server.Object{"supported": false} })),

		faults.New("odd-id-crashes", "Answers 500 to an id that has characters which its own ids lack.",
			hook.When(func(c *server.Call) bool { return c.Kind != nil && strings.Trim(c.ID, "0123456789abcdef-") != "" },
				hook.RefuseWith(http.StatusInternalServerError, ""))),
		faults.New("unknown-id-is-400", "Answers 400 for an id that does not exist.",
			hook.When(hook.UnknownID, hook.SwapStatus(http.StatusNotFound, http.StatusBadRequest))),
		faults.New("unknown-endpoint-is-400", "Answers 400 for an endpoint that does not exist.",
			hook.When(hook.Is(server.OpNone), hook.SwapStatus(http.StatusNotFound, http.StatusBadRequest))),
		faults.New("patch-unknown-id-succeeds", "Answers 204 to a PATCH of an id that does not exist.",
			hook.When(hook.All(hook.Is(server.OpPatch), hook.UnknownID), hook.AnswerWith(http.StatusNoContent))),
		faults.New("delete-unknown-id-succeeds", "Answers 204 to a DELETE of an id that does not exist.",
			hook.When(hook.All(hook.Is(server.OpDelete), hook.UnknownID), hook.AnswerWith(http.StatusNoContent))),

		faults.New("invalid-resource-is-422", "Answers 422 to a new resource that breaks the schema.",
			hook.When(hook.Is(server.OpCreate), hook.SwapStatus(http.StatusBadRequest, http.StatusUnprocessableEntity))),
		faults.New("malformed-json-is-415", "Answers 415 to a body that is not a JSON object.",
			onUnreadableBody(func(*server.Call) (server.Object, error) {
				return nil, server.Refuse(http.StatusUnsupportedMediaType, "", "the body is not a JSON object")
			})),
		faults.New("malformed-update-ignored", "Answers 204 to a PUT or PATCH whose body is not JSON.",
			hook.When(hook.All(hook.Is(server.OpReplace, server.OpPatch), func(c *server.Call) bool {
				_, err := server.DecodeObject(c.Raw)
				return c.Job == nil && err != nil
			}), onUnreadableBody(func(*server.Call) (server.Object, error) { return server.Object{}, nil }), hook.AnswerWith(http.StatusNoContent))),

		faults.New("me-is-404", "Has no route for /Me, and answers it with a bare 404 instead of 501.", hook.When(hook.IsMe, hook.AnswerWith(http.StatusNotFound))),
		faults.New("me-redirects-with-302", "Redirects /Me with 302, which lets a client turn a write into a GET.",
			hook.When(hook.IsMe, hook.AnswerWith(http.StatusFound))),
		faults.New("me-without-location", "Answers /Me without a Location header.", hook.When(hook.IsMe, hook.OmitHeader("Location"))),
		faults.New("me-located-at-me", "Gives /Me itself as the Location of the resource behind it.",
			hook.When(hook.IsMe, hook.OnResponse(func(c *server.Call, r *server.Response) { r.Header.Set("Location", c.BaseURL()+"/Me") }))),
		faults.New("errors-lack-detail", "Leaves detail out of every error.", hook.OnErrorResponse(func(_ *server.Call, r *server.Response) { delete(r.Body, "detail") })),
		faults.New("errors-lack-status", "Leaves status out of every error.", hook.OnErrorResponse(func(_ *server.Call, r *server.Response) { delete(r.Body, "status") })),
		faults.New("numeric-id-crashes", "Answers 500 for an id that is a number, since it expects a UUID.",
			hook.When(func(c *server.Call) bool { return c.Op == server.OpGet && !strings.Contains(c.ID, "-") }, hook.RefuseWith(http.StatusInternalServerError, ""))),
	}
}

const errorPage = "<!DOCTYPE html><title>Error</title><p>The request could not be served."

// onUnreadableBody runs in place of the refusal of a body that is not a JSON object.
func onUnreadableBody(instead func(*server.Call) (server.Object, error)) server.Hook {
	return func(c *server.Call) {
		decode := c.Do.Decode
		c.Do.Decode = func(c *server.Call) (server.Object, error) {
			body, err := decode(c)
			if hook.HasStatus(err, http.StatusBadRequest) {
				return instead(c)
			}
			return body, err
		}
	}
}
