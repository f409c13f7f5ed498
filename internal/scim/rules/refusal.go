package rules

import (
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/schemas"
)

// scimTypes are the keywords of RFC 7644 §3.12 and RFC 9865 §2.1.
var scimTypes = []string{
	"invalidFilter", "tooMany", "uniqueness", "mutability", "invalidSyntax", "invalidPath", "noTarget",
	"invalidValue", "invalidVers", "sensitive", "invalidCursor", "expiredCursor", "invalidCount",
}

func (c *check) checkRefusal() {
	body, isObject := c.Body().(scimjson.Object)
	if lenient, ok := c.outerLayerRule(); ok {
		// GitHub promises no body for these.
		holds := isObject && (c.github || namesSchema(body, errorURN))
		if holds || !c.github {
			c.expect(holds, lenient, "", "the body of the %d is %s; expected a SCIM error", c.Status, c.shownBody())
		}
		if !holds {
			return
		}
	}
	switch {
	case isObject:
		c.apply(jsonBody)
		c.checkMediaType("error")
		c.checkError(body, c.Status)
	case slices.Contains(webServerStatuses, c.Status):
	case !c.bodyless():
		c.fail(jsonBody, "error", "the body of the %d is %s; expected a SCIM error in JSON", c.Status, c.shownBody())
	case !c.github:
		c.fail(errorSchema, "no-body", "the %d has no body; expected a SCIM error", c.Status)
	}
}

func (c *check) shownBody() string {
	if c.bodyless() {
		return "empty"
	}
	return scimjson.Brief(c.ResponseBody, 120)
}

// webServerStatuses are refusals that a web server makes before SCIM begins.
var webServerStatuses = []int{
	http.StatusLengthRequired, http.StatusRequestEntityTooLarge,
	http.StatusRequestURITooLong, http.StatusRequestHeaderFieldsTooLarge,
}

// outerLayerRule returns the milder rule for a refusal that a gateway or a
// framework may have made, so that its page hides no broken SCIM handler.
func (c *check) outerLayerRule() (rule, bool) {
	switch c.Status {
	case http.StatusUnauthorized, http.StatusForbidden:
		return unauthenticatedErrorSchema, true
	case http.StatusMethodNotAllowed:
		return unknownRouteErrorSchema, true
	case http.StatusNotFound:
		t := c.target
		return unknownRouteErrorSchema, t.operation == nil || t.rest == "" || t.isSearch() || t.isDiscovery()
	}
	return 0, false
}

func (c *check) checkError(body scimjson.Object, status int) {
	c.apply(errorSchema)
	if !c.github && scimjson.Field(body, "schemas") == nil && scimjson.Field(body, "status") == nil {
		c.fail(errorSchema, "not-scim", "the body of the %d is %s; expected a SCIM error, with schemas and status", status, show(body))
		return
	}
	problems := c.set.Validate(schemas.Error, body)
	for _, problem := range problems {
		c.failWith(errorSchema, problem)
	}
	if !c.github {
		c.checkMessageURN(errorSchema, body, errorURN, problems)
	}
	stated := scimjson.Field(body, "status")
	number, isNumber := scimjson.Int(body, "status")
	if stated != nil && (isNumber || !concerns(problems, "status")) {
		c.expect(number == status, errorStatus, "", "the error's status is %s; expected the HTTP status, %d", show(stated), status)
	}
	if keyword := scimjson.String(body, "scimType"); keyword != "" {
		c.expect(containsFold(scimTypes, keyword), errorScimType, "", "scimType is %s; expected none, or one of %s", show(keyword), strings.Join(scimTypes, ", "))
	}
}

func containsFold(list []string, text string) bool {
	return slices.ContainsFunc(list, func(entry string) bool { return strings.EqualFold(entry, text) })
}

// concerns reports whether a problem was found with the attribute or a part of it.
func concerns(problems []schemas.Problem, path string) bool {
	return slices.ContainsFunc(problems, func(p schemas.Problem) bool { return within(p.Path, path) })
}
