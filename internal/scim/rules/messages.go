package rules

import (
	"net/http"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/schemas"
)

const (
	messagePrefix = "urn:ietf:params:scim:api:messages:2.0:"
	corePrefix    = "urn:ietf:params:scim:schemas:core:2.0:"
	errorURN      = messagePrefix + "Error"
	listURN       = messagePrefix + "ListResponse"
)

// checkMessageURN adds nothing to problems already found with schemas.
func (c *check) checkMessageURN(r rule, body scimjson.Object, urn string, problems []schemas.Problem) {
	if named := scimjson.Field(body, "schemas"); named != nil && !concerns(problems, "schemas") && !namesSchema(body, urn) {
		c.fail(r, "schemas-value", "schemas is %s; expected it to hold %s", show(named), urn)
	}
}

func (c *check) checkMessage(r rule, payload schemas.Payload, body scimjson.Object, urn string) {
	c.apply(r)
	problems := c.set.Validate(payload, body)
	for _, problem := range problems {
		c.failWith(r, problem)
	}
	c.checkMessageURN(r, body, urn, problems)
}

// checkDefinition judges one resource of the three discovery endpoints.
func (c *check) checkDefinition(body scimjson.Object, listed bool) {
	r, payload, name := configSchema, schemas.Config, "ServiceProviderConfig"
	switch c.target.endpoint {
	case resourceTypes:
		r, payload, name = resourceTypeSchema, schemas.ResourceType, "ResourceType"
	case schemaList:
		r, payload, name = schemaSchema, schemas.Schema, "Schema"
		c.apply(noNullsInSchemas)
		if path, found := findNull(body); found {
			c.fail(noNullsInSchemas, "", "%s is null in the schema %s; expected it to be left out", show(path), show(scimjson.Field(body, "id")))
		}
	}
	c.apply(r)
	problems := c.set.Validate(payload, body)
	for _, problem := range problems {
		switch {
		case problem.Kind == schemas.Missing && c.projection.mayHide(problem.Path):
		case problem.Kind == schemas.Missing && problem.Path == "schemas" && listed:
			c.fail(listedSchemas, key(name, ""), "a listed %s has no schemas; expected [%q]", name, corePrefix+name)
		case problem.Kind == schemas.WrongValue && strings.HasSuffix(problem.Path, ".uniqueness"):
			// RFC 9944 has added to these keywords, and so may others.
			c.warn(r, key(problem.Path, string(problem.Kind)), "%s (only a warning, since other standards add keywords)", problem.Message)
		default:
			c.failWith(r, problem)
		}
	}
	c.checkMessageURN(r, body, corePrefix+name, problems)
}

func findNull(value any) (path string, found bool) {
	switch value := value.(type) {
	case nil:
		return "", true
	case []any:
		for _, element := range value {
			if path, found := findNull(element); found {
				return path, true
			}
		}
	case scimjson.Object:
		for name, inner := range value {
			// The smallest path wins, so that map order never changes a message.
			if below, ok := findNull(inner); ok {
				if whole := strings.TrimSuffix(name+"."+below, "."); !found || whole < path {
					path, found = whole, true
				}
			}
		}
	}
	return path, found
}

func (c *check) checkBulk(body scimjson.Object) {
	c.checkMessage(bulkSchema, schemas.Bulk, body, messagePrefix+"BulkResponse")
	request, _ := c.RequestJSON()
	outcomes, asked := scimjson.Field(body, "Operations"), len(scimjson.List(request, "Operations"))
	switch {
	case asked > 0 && outcomes == nil:
		c.fail(bulkSchema, "operations-missing", "Operations is missing; expected the outcome of each operation")
	case asked > 0 && scimjson.Unassigned(outcomes) && scimjson.Field(request, "failOnErrors") == nil:
		c.fail(bulkSchema, "operations-empty", "Operations is empty; expected the outcomes of the %d that were sent", asked)
	}
	for _, operation := range scimjson.List(body, "Operations") {
		switch status, stated := exchange.BulkStatus(operation), scimjson.Field(operation, "status"); {
		case crashed(status):
			c.fail(noServerError, "bulk-operation", "a %s operation of the Bulk request answered %d%s; expected it to succeed, or to be refused with a 4xx",
				scimjson.Brief(scimjson.String(operation, "method"), 10), status, reason(scimjson.Field(operation, "response")))
		case status < http.StatusOK && stated != nil:
			c.fail(bulkSchema, "operations.status-value", "the status of an operation is %s; expected an HTTP status, such as \"201\"", show(stated))
		case status >= http.StatusBadRequest:
			c.checkFailedOperation(operation, status)
		case status/100 == 2:
			c.checkDoneOperation(operation)
		}
	}
}

func (c *check) checkFailedOperation(operation any, status int) {
	response := scimjson.Field(operation, "response")
	if body, ok := response.(scimjson.Object); ok {
		c.checkError(body, status)
	}
	// Erratum 7916 leaves it open whether the error stands in the operation itself.
	if response == nil && !namesSchema(operation, errorURN) && scimjson.Field(operation, "scimType") == nil && scimjson.Field(operation, "detail") == nil {
		c.fail(bulkSchema, "operations.response-missing", "an operation that failed with %d has no response; expected a SCIM error", status)
	}
}

// checkDoneOperation asks for a method and a location only here, because a
// malformed operation may have had neither.
func (c *check) checkDoneOperation(operation any) {
	for _, name := range []string{"method", "location"} {
		if scimjson.Field(operation, name) == nil {
			c.fail(bulkSchema, "operations."+name+"-missing", "an operation that succeeded has no %s, which is required", name)
		}
	}
	if body, ok := scimjson.Field(operation, "response").(scimjson.Object); ok && !scimjson.Unassigned(body) {
		c.checkResource(body, false)
	}
}
