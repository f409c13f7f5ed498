package rules

import (
	"net/http"
	"strconv"

	"github.com/scimproof/scimproof/schemas"
)

// checkOwnAPI holds the response to the user's description. That is a second
// authority, so it reports a fault even if a standard rule does too.
func (c *check) checkOwnAPI() {
	if c.ownAPI == nil {
		return
	}
	operation := c.ownAPI.Find(c.Method, c.basePath(), c.Path)
	if c.Succeeded() {
		c.apply(openAPIRoute)
		if operation == nil {
			c.fail(openAPIRoute, c.routeKey(), "%s answered %d, but the description lacks it", c.route(), c.Status)
		}
	}
	if operation == nil {
		return
	}
	c.apply(openAPIStatus)
	if err := operation.CheckStatus(c.Status); err != nil {
		c.fail(openAPIStatus, key(c.routeKey(), strconv.Itoa(c.Status)), "%s: %v", c.route(), err)
		return
	}
	if c.Method == http.MethodHead || c.Status == http.StatusNoContent || c.Status == http.StatusNotModified {
		return
	}
	contentType := c.ResponseHeader.Get("Content-Type")
	if _, err := c.ResponseJSON(); err != nil && c.Succeeded() && !c.negotiatedAway() {
		if _, described := operation.CheckBody(c.Status, contentType, nil); described {
			c.fail(openAPIBody, key(c.target.endpoint, "not-json"), "%s: the body is %s; expected the described JSON", c.route(), c.shownBody())
		}
	}
	if c.bodyless() {
		return
	}
	c.apply(openAPIMediaType)
	if err := operation.CheckMediaType(c.Status, contentType); err != nil {
		c.fail(openAPIMediaType, key(bareMediaType(contentType), ""), "%s: %v", c.route(), err)
	}
	if body, err := c.ResponseJSON(); err == nil {
		problems, described := operation.CheckBody(c.Status, contentType, body)
		if described {
			c.apply(openAPIBody)
		}
		c.reportOwnProblems(problems)
	}
}

func (c *check) reportOwnProblems(problems []schemas.Problem) {
	subject := c.target.endpoint
	if !c.Succeeded() {
		subject = "error"
	}
	for _, problem := range problems {
		// A listed resource's defect is the single resource's.
		path := trimParent(problem.Path, "Resources")
		// One schema often serves both directions, but a password only goes in.
		excused := c.Succeeded() && (c.projection.mayHide(path) || path == "password")
		if problem.Kind != schemas.Missing || !excused {
			c.fail(openAPIBody, key(subject+"."+path, string(problem.Kind)), "%s: %s", c.route(), problem.Message)
		}
	}
}

func trimParent(path, parent string) string {
	if path != parent && within(path, parent) {
		return path[len(parent)+1:]
	}
	return path
}
