package rules

import (
	"net/http"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/schemas"
)

// InspectRequest judges the request. It is for audits: a run's requests are
// often invalid on purpose.
func (i *Inspector) InspectRequest(e *exchange.Exchange) Report {
	if e.Error != "" || e.Path == "" || e.Method == http.MethodOptions {
		return Report{}
	}
	c := i.begin(e)
	c.checkRequest()
	return c.report()
}

func (c *check) checkRequest() {
	if c.target.unjudged {
		return
	}
	c.apply(requestRoute)
	if c.target.operation == nil {
		c.fail(requestRoute, c.routeKey(), "%s is not a documented operation", c.route())
		return
	}
	c.checkRequestParameters()
	if c.Method != http.MethodPost && c.Method != http.MethodPut && c.Method != http.MethodPatch {
		return
	}
	c.apply(requestJSONBody)
	parsed, err := c.RequestJSON()
	if err != nil {
		c.fail(requestJSONBody, "syntax", "the request's body is not JSON: %v", err)
		return
	}
	c.apply(requestMediaType)
	contentType := c.RequestHeader.Get("Content-Type")
	if err := c.target.operation.CheckRequestMediaType(contentType); err != nil && !c.isGitHubMediaType(bareMediaType(contentType)) {
		c.fail(requestMediaType, "", "in the request, %v", err)
	}
	if body, ok := parsed.(scimjson.Object); ok {
		c.checkRequestBody(body)
	} else {
		c.fail(requestJSONBody, "not-object", "the request's body is %s; expected a JSON object", show(parsed))
	}
}

func (c *check) checkRequestParameters() {
	if len(c.query) == 0 {
		return
	}
	c.apply(requestParameters)
	problems, undescribed := c.target.operation.CheckQuery(c.query)
	for _, problem := range problems {
		c.failWith(requestParameters, problem)
	}
	// The RFC leaves room for a server's own parameters; GitHub lists all of its own.
	if c.github && len(undescribed) > 0 {
		c.fail(requestParameters, "undocumented", "%s has the parameter %s; expected only those that GitHub documents", c.route(), show(undescribed[0]))
	}
}

func (c *check) checkRequestBody(body scimjson.Object) {
	switch {
	case c.target.isSearch():
		c.checkMessage(requestSearchSchema, schemas.SearchRequest, body, messagePrefix+"SearchRequest")
	case c.target.endpoint == bulk:
		c.checkBulkRequest(body)
	case c.Method == http.MethodPatch:
		c.checkPatchRequest(body)
	case c.target.endpoint == groups:
		c.checkMessage(requestGroupSchema, schemas.GroupRequest, body, discovery.GroupURN)
	case c.target.endpoint == users:
		c.checkMessage(requestUserSchema, schemas.UserRequest, body, discovery.UserURN)
		if extension := scimjson.Field(body, discovery.EnterpriseURN); extension != nil {
			for _, problem := range c.set.Validate(schemas.Enterprise, extension) {
				c.fail(requestUserSchema, key("enterprise."+problem.Path, string(problem.Kind)), "in the enterprise extension, %s", problem.Message)
			}
		}
	}
}

func (c *check) checkPatchRequest(body scimjson.Object) {
	c.checkMessage(requestPatchSchema, schemas.PatchRequest, body, messagePrefix+"PatchOp")
	for _, entry := range scimjson.List(body, "Operations") {
		operation, _ := entry.(scimjson.Object)
		// Here null is a value: it unassigns.
		_, hasValue := scimjson.Key(operation, "value")
		switch op := strings.ToLower(scimjson.String(operation, "op")); {
		case op == "remove" && scimjson.Text(scimjson.Field(operation, "path")) == "":
			c.fail(requestPatchSchema, "operations.path-missing", "a remove operation has no path, which is required")
		case (op == "add" || op == "replace") && !hasValue:
			c.fail(requestPatchSchema, "operations.value-missing", "an operation %q has no value, which is required", op)
		}
	}
}

func (c *check) checkBulkRequest(body scimjson.Object) {
	c.checkMessage(requestBulkSchema, schemas.BulkRequest, body, messagePrefix+"BulkRequest")
	for _, operation := range scimjson.List(body, "Operations") {
		method := strings.ToUpper(scimjson.String(operation, "method"))
		if method == http.MethodPost && scimjson.Field(operation, "bulkId") == nil {
			c.fail(requestBulkSchema, "operations.bulkid-missing", "a POST operation has no bulkId, which is required")
		}
		writes := method == http.MethodPost || method == http.MethodPut || method == http.MethodPatch
		if writes && scimjson.Field(operation, "data") == nil {
			c.fail(requestBulkSchema, "operations.data-missing", "a %s operation has no data, which is required", method)
		}
	}
}
