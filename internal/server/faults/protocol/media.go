package protocol

import (
	"net/http"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(mediaFaults) }

func mediaFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("body-has-trailing-text", "Prints a notice after the JSON of a list.",
			hook.When(hook.Is(server.OpList), hook.OnResponse(func(_ *server.Call, r *server.Response) {
				r.SendAs(server.SCIMJSON, `{"schemas":["`+server.ListURN+`"],"totalResults":0}`+"\nNotice: undefined index")
			}))),
		faults.New("json-labelled-as-text", "Labels its JSON text/plain.", relabel("text/plain; charset=utf-8")),
		faults.New("answers-as-plain-json", "Labels every body application/json.", relabel(server.PlainJSON)),
		faults.New("errors-as-plain-json", "Labels errors application/json.",
			hook.OnErrorResponse(func(_ *server.Call, r *server.Response) { r.Header.Set("Content-Type", server.PlainJSON) })),

		faults.New("accept-scim-json-refused", "Answers 406 when a list is asked for as application/scim+json.",
			hook.When(hook.All(hook.Is(server.OpList), hook.HeaderIs("Accept", server.SCIMJSON)), hook.RefuseWith(http.StatusNotAcceptable, ""))),
		faults.New("accept-json-refused", "Answers 406 to Accept: application/json.",
			hook.When(hook.HeaderIs("Accept", server.PlainJSON), hook.RefuseWith(http.StatusNotAcceptable, ""))),
		faults.New("accept-required", "Answers 406 to a request without Accept.",
			hook.When(hook.HeaderIs("Accept", ""), hook.RefuseWith(http.StatusNotAcceptable, ""))),
		faults.New("accept-compared-as-text", "Answers 406 to an Accept that has a wildcard, a parameter or several types.",
			hook.When(func(c *server.Call) bool { return strings.ContainsAny(c.Header.Get("Accept"), "*;,") }, hook.RefuseWith(http.StatusNotAcceptable, ""))),

		faults.New("charset-refused", "Answers 415 to a Content-Type that has a charset.",
			hook.When(contentTypeHas("charset"), hook.RefuseWith(http.StatusUnsupportedMediaType, ""))),
		faults.New("content-type-json-refused", "Answers 415 to a body labelled application/json.",
			hook.When(contentTypeHas(server.PlainJSON), hook.RefuseWith(http.StatusUnsupportedMediaType, ""))),
		faults.New("patch-as-json-ignored", "Answers 204 to a PATCH labelled application/json, and does not read it.",
			hook.When(hook.All(hook.Is(server.OpPatch), contentTypeHas(server.PlainJSON)), hook.AnswerWith(http.StatusNoContent))),

		faults.New("create-echoes-request", "Stores displayName in lower case, and answers a POST with what was sent.",
			hook.When(hook.Is(server.OpCreate),
				hook.OnStore(func(_ *server.Call, _, next server.Object) {
					if name, ok := next["displayName"].(string); ok {
						next["displayName"] = strings.ToLower(name)
					}
				}),
				hook.OnOutput(func(c *server.Call, shown server.Object) {
					server.Set(shown, "displayName", server.Field(c.Body, "displayName"))
				}))),
		faults.New("location-keeps-query", "Builds meta.location from the URL of the request, query and all.",
			hook.When(hook.Is(server.OpGet), hook.OnRender(func(c *server.Call, r *server.Resource, shown server.Object) {
				if meta := server.AsObject(shown["meta"]); meta != nil && c.RawQuery != "" {
					meta["location"] = c.Location(r) + "?" + c.RawQuery
				}
			}))),
		faults.New("usernames-not-normalised", "Takes user names for different unless their code points are the same but for case.",
			hook.When(hook.All(hook.Is(server.OpCreate), hook.On("User")), compareUserNamesUnprepared)),
		faults.New("get-with-content-type-refused", "Tries to parse the empty body of a GET that has a Content-Type.",
			hook.When(func(c *server.Call) bool { return c.Method == http.MethodGet && c.Header.Get("Content-Type") != "" },
				hook.RefuseWith(http.StatusBadRequest, server.InvalidSyntax))),
		faults.New("scim-json-body-not-parsed", "Parses only application/json, and takes any other body for an empty one.",
			hook.OnHTTP(func(c *server.Call) {
				if len(c.Raw) > 0 && !strings.HasPrefix(c.Header.Get("Content-Type"), server.PlainJSON) {
					c.Raw = []byte("{}")
				}
			})),
	}
}

func contentTypeHas(part string) hook.Condition {
	return func(c *server.Call) bool { return strings.Contains(c.Header.Get("Content-Type"), part) }
}

func relabel(mediaType string) server.Hook {
	return hook.OnResponse(func(_ *server.Call, r *server.Response) {
		if r.Body != nil {
			r.Header.Set("Content-Type", mediaType)
		}
	})
}

func compareUserNamesUnprepared(c *server.Call) {
	write := c.Do.Write
	c.Do.Write = func(c *server.Call, old *server.Resource, next server.Object) (*server.Resource, error) {
		r, err := write(c, old, next)
		if !hook.HasStatus(err, http.StatusConflict) {
			return r, err
		}
		for _, other := range c.Store.ByKind[c.Kind] {
			if strings.EqualFold(server.AsString(other.Attrs["userName"]), server.AsString(next["userName"])) {
				return nil, err
			}
		}
		return hook.WriteUnchecked(c, old, next)
	}
}
