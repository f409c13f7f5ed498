package inspect

import (
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/scimjson"
	"github.com/scimproof/scimproof/schemas"
)

// scimTypes are the keywords of RFC 7644 §3.12 and RFC 9865 §2.1.
var scimTypes = []string{
	"invalidFilter", "tooMany", "uniqueness", "mutability", "invalidSyntax", "invalidPath", "noTarget",
	"invalidValue", "invalidVers", "sensitive", "invalidCursor", "expiredCursor", "invalidCount",
}

func (c *check) checkRefusal() {
	body, isObject := c.Body().(scimjson.Object)
	switch c.Status {
	case http.StatusUnauthorized, http.StatusForbidden:
		c.apply(unauthenticatedErrorSchema)
		if c.github && c.bodyless() {
			return
		}
		if !isObject || (!c.github && !namesSchema(body, errorURN)) {
			c.fail(unauthenticatedErrorSchema, strconv.Itoa(c.Status), "the body of the %d is %s; expected a SCIM error", c.Status, show(c.ResponseBody))
			return
		}
	case http.StatusRequestTimeout, http.StatusLengthRequired, http.StatusRequestEntityTooLarge,
		http.StatusRequestURITooLong, http.StatusRequestHeaderFieldsTooLarge:
		if !isObject {
			return // the web server in front refused it before SCIM began
		}
	}
	if isObject {
		c.apply(jsonBody)
		c.checkMediaType("error")
		c.checkError(body, c.Status)
		return
	}
	// A framework's page for a route that it lacks must not hide a broken handler.
	suffix := ""
	if c.target.operation == nil {
		suffix = "unknown-route"
	}
	switch {
	case c.github && (c.bodyless() || c.target.operation == nil): // GitHub promises no body for these
	case c.bodyless():
		c.fail(errorSchema, key("no-body", suffix), "the %d has no body; expected a SCIM error", c.Status)
	default:
		c.fail(jsonBody, key("error", suffix), "the body of the %d is %s; expected a SCIM error in JSON", c.Status, show(c.ResponseBody))
	}
}

func (c *check) checkError(body scimjson.Object, status int) {
	c.apply(errorSchema, errorStatus, errorScimType)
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
	if stated != nil && number != status && (isNumber || !concerns(problems, "status")) {
		c.fail(errorStatus, "", "the error's status is %s; expected the HTTP status, %d", show(stated), status)
	}
	keyword := scimjson.String(body, "scimType")
	if keyword != "" && !containsFold(scimTypes, keyword) {
		c.fail(errorScimType, "", "scimType is %s; expected none, or one of %s", show(keyword), strings.Join(scimTypes, ", "))
	}
}

func containsFold(list []string, text string) bool {
	return slices.ContainsFunc(list, func(entry string) bool { return strings.EqualFold(entry, text) })
}

// concerns reports whether a problem was found with the attribute or a part of it.
func concerns(problems []schemas.Problem, path string) bool {
	return slices.ContainsFunc(problems, func(p schemas.Problem) bool { return within(p.Path, path) })
}
