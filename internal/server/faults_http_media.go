package server

import (
	"net/http"
	"strings"
)

func mediaFaults() []Fault {
	return []Fault{
		fault("body-has-trailing-text", "Prints a notice after the JSON of a list.",
			when(is(opList), onResponse(func(_ *call, r *response) {
				r.sendAs(scimJSON, `{"schemas":["`+listURN+`"],"totalResults":0}`+"\nNotice: undefined index")
			}))),
		fault("json-labelled-as-text", "Labels its JSON text/plain.", relabel("text/plain; charset=utf-8")),
		fault("answers-as-plain-json", "Labels every body application/json.", relabel(plainJSON)),
		fault("errors-as-plain-json", "Labels errors application/json.",
			onErrorResponse(func(_ *call, r *response) { r.header.Set("Content-Type", plainJSON) })),

		fault("accept-scim-json-refused", "Answers 406 when a list is asked for as application/scim+json.",
			when(all(is(opList), headerIs("Accept", scimJSON)), refuseWith(http.StatusNotAcceptable, ""))),
		fault("accept-json-refused", "Answers 406 to Accept: application/json.",
			when(headerIs("Accept", plainJSON), refuseWith(http.StatusNotAcceptable, ""))),
		fault("accept-required", "Answers 406 to a request without Accept.",
			when(headerIs("Accept", ""), refuseWith(http.StatusNotAcceptable, ""))),
		fault("accept-compared-as-text", "Answers 406 to an Accept that has a wildcard, a parameter or several types.",
			when(func(c *call) bool { return strings.ContainsAny(c.header.Get("Accept"), "*;,") }, refuseWith(http.StatusNotAcceptable, ""))),

		fault("charset-refused", "Answers 415 to a Content-Type that has a charset.",
			when(contentTypeHas("charset"), refuseWith(http.StatusUnsupportedMediaType, ""))),
		fault("content-type-json-refused", "Answers 415 to a body labelled application/json.",
			when(contentTypeHas(plainJSON), refuseWith(http.StatusUnsupportedMediaType, ""))),
		fault("patch-as-json-ignored", "Answers 204 to a PATCH labelled application/json, and does not read it.",
			when(all(is(opPatch), contentTypeHas(plainJSON)), answerWith(http.StatusNoContent))),

		fault("create-echoes-request", "Stores displayName in lower case, and answers a POST with what was sent.",
			when(is(opCreate),
				onStore(func(_ *call, _, next object) {
					if name, ok := next["displayName"].(string); ok {
						next["displayName"] = strings.ToLower(name)
					}
				}),
				onOutput(func(c *call, shown object) { put(shown, "displayName", field(c.body, "displayName")) }))),
		fault("location-keeps-query", "Builds meta.location from the URL of the request, query and all.",
			when(is(opGet), onRender(func(c *call, r *resource, shown object) {
				if meta := asObject(shown["meta"]); meta != nil && c.rawQuery != "" {
					meta["location"] = c.location(r) + "?" + c.rawQuery
				}
			}))),
		fault("usernames-not-normalised", "Takes user names for different unless their code points are the same but for case.",
			when(all(is(opCreate), on("User")), compareUserNamesUnprepared)),
	}
}

func contentTypeHas(part string) condition {
	return func(c *call) bool { return strings.Contains(c.header.Get("Content-Type"), part) }
}

func relabel(mediaType string) hook {
	return onResponse(func(_ *call, r *response) {
		if r.body != nil {
			r.header.Set("Content-Type", mediaType)
		}
	})
}

func compareUserNamesUnprepared(c *call) {
	write := c.do.write
	c.do.write = func(c *call, old *resource, next object) (*resource, error) {
		r, err := write(c, old, next)
		if !hasStatus(err, http.StatusConflict) {
			return r, err
		}
		for _, other := range c.store.byKind[c.kind] {
			if strings.EqualFold(asString(other.attrs["userName"]), asString(next["userName"])) {
				return nil, err
			}
		}
		return writeUnchecked(c, old, next)
	}
}
