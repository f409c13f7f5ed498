package rules

import (
	"cmp"
	"net/http"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// transient reports an answer that tells of load or of a gateway, not of SCIM.
func transient(status int) bool {
	const firstOfCloudflare, lastOfCloudflare = 520, 530
	return status == http.StatusTooManyRequests || status == http.StatusRequestTimeout ||
		(status >= http.StatusBadGateway && status <= http.StatusGatewayTimeout) || (status >= firstOfCloudflare && status <= lastOfCloudflare)
}

func crashed(status int) bool { return status >= 500 && status != http.StatusNotImplemented }

// reason quotes what an error says of itself, for the end of a clause.
func reason(body any) string {
	if detail := cmp.Or(scimjson.String(body, "detail"), scimjson.String(body, "message")); detail != "" {
		return " (" + scimjson.Brief(detail, 100) + ")"
	}
	return ""
}

func (c *check) checkResponse() {
	c.apply(noServerError)
	if crashed(c.Status) {
		// Whatever else is wrong with a crash follows from it.
		c.fail(noServerError, c.routeKey(), "%s answered %d%s; expected it to succeed, or to be refused with a 4xx", c.route(), c.Status, reason(c.Body()))
		return
	}
	if c.Method == http.MethodOptions {
		return
	}
	c.projection = c.readProjection()
	c.checkDocumented()
	c.checkOwnAPI()
	if c.Status == http.StatusUnauthorized && !c.github {
		c.checkChallenge()
	}
	c.notePluralsSent()
	switch {
	case c.Method == http.MethodHead || c.negotiatedAway():
	case c.Status >= 400:
		c.checkRefusal()
	case c.Status == http.StatusOK || c.Status == http.StatusCreated:
		c.checkSuccess()
	}
}

func (c *check) checkChallenge() {
	challenge := c.ResponseHeader.Get("WWW-Authenticate")
	scheme, _, _ := strings.Cut(strings.TrimLeft(challenge, ", "), " ")
	if c.apply(wwwAuthenticate); challenge == "" {
		c.fail(wwwAuthenticate, "", "the 401 has no WWW-Authenticate header; expected one that names a scheme, such as Bearer")
	} else if scheme == "" || strings.ContainsAny(scheme, `="`) {
		c.fail(wwwAuthenticate, "no-scheme", "the WWW-Authenticate header is %s; expected it to begin with a scheme, such as Bearer", show(challenge))
	}
}

func (c *check) checkDocumented() {
	operation := c.target.operation
	if !c.target.unjudged && (c.Succeeded() || operation == nil) {
		c.expect(operation != nil || !c.Succeeded(), documentedRoute, c.routeKey(),
			"%s answered %d, but is not a documented operation; expected a refusal", c.route(), c.Status)
	}
	if operation == nil {
		return
	}
	c.apply(documentedStatus)
	if err := operation.CheckStatus(c.Status); err != nil && !c.statusIsOpen() {
		name := strconv.Itoa(c.Status)
		if c.Succeeded() {
			name = key(c.Method, name)
		}
		c.fail(documentedStatus, name, "%s: %v", c.route(), err)
	} else if c.Status == http.StatusNotModified && !c.statusIsOpen() {
		c.fail(documentedStatus, "304", "%s answered 304, though the request had no condition such as If-None-Match", c.route())
	}
	if len(c.query) > 0 && (c.Succeeded() || c.Status == http.StatusBadRequest || c.Status == http.StatusUnprocessableEntity) {
		// Unknown names are no fault: RFC 7644 §3.4.2 tells servers to ignore them.
		problems, _ := operation.CheckQuery(c.query)
		for _, problem := range problems {
			c.expect(c.Refused(), documentedParameters, key(problem.Path, ""), "the request succeeded although %s", problem.Message)
		}
	}
}

// statusIsOpen reports the answers that no list of statuses decides.
func (c *check) statusIsOpen() bool {
	switch {
	case c.Status == http.StatusNotModified:
		return c.Reads() && c.RequestHeader.Get("If-None-Match")+c.RequestHeader.Get("If-Modified-Since") != ""
	case c.Method == http.MethodHead:
		return c.Refused()
	}
	// GitHub refuses a request without a User-Agent, and does not say how.
	agent, marked := c.RequestHeader["User-Agent"]
	return c.github && c.Refused() && marked && strings.Join(agent, "") == ""
}

// negotiatedAway reports that the client asked for another format and did not get JSON.
func (c *check) negotiatedAway() bool {
	accept := c.accept()
	return accept != "" && !strings.Contains(accept, "json") && !strings.Contains(accept, "*") && c.Body() == nil
}

func (c *check) accept() string {
	return strings.ToLower(strings.Join(c.RequestHeader.Values("Accept"), ","))
}

func (c *check) bodyless() bool { return strings.TrimSpace(c.ResponseBody) == "" }

func (c *check) checkSuccess() {
	if c.target.operation == nil || c.Method == http.MethodDelete {
		return // nothing says what such a body should hold
	}
	creates := c.Status == http.StatusCreated && c.Method == http.MethodPost && !c.target.isSearch() && c.target.endpoint != bulk
	if creates {
		c.checkLocationHeader()
		if c.bodyless() {
			c.fail(createdBody, "", "the 201 has no body; expected the new resource")
			return
		}
		c.checkCreatedBody()
	}
	c.apply(jsonBody)
	parsed, err := c.ResponseJSON()
	if err != nil {
		name := "syntax"
		if c.bodyless() {
			name = "empty"
		}
		c.fail(jsonBody, name, "the body of the %d is not JSON: %v", c.Status, err)
		return
	}
	c.checkMediaType("")
	body, isObject := parsed.(scimjson.Object)
	switch {
	case c.isList():
		c.checkList(parsed)
	case !isObject:
		c.fail(jsonBody, "not-object", "the body is %s; expected a JSON object", show(parsed))
	case c.target.endpoint == bulk:
		c.checkBulk(body)
	case c.target.isDiscovery():
		c.checkDefinition(body, false)
	default:
		c.checkResource(body, false)
		c.checkResourceHeaders(body)
	}
}

// checkCreatedBody leaves a resource that is merely incomplete to the rules for its attributes.
func (c *check) checkCreatedBody() {
	body, err := c.ResponseJSON()
	if err != nil || c.projection.any() {
		return
	}
	_, name := scimjson.NameOf(body, "")
	c.expect(name != "" || scimjson.ID(body) != "", createdBody, "not-resource", "the body of the 201 is %s; expected the new resource", show(body))
}

func (c *check) isList() bool {
	t := c.target
	return t.isSearch() || (c.Method == http.MethodGet && t.rest == "" && t.endpoint != me && t.endpoint != config)
}

// checkMediaType takes a key, because errors often come from another layer
// of the server than resources do.
func (c *check) checkMediaType(name string) {
	c.apply(mediaType)
	header := c.ResponseHeader.Get("Content-Type")
	bare := bareMediaType(header)
	if bare != scimJSON && bare != plainJSON && !c.isGitHubMediaType(bare) {
		c.fail(mediaType, name, "the Content-Type is %s; expected %s", show(header), scimJSON)
		return
	}
	accept := c.accept()
	if strings.Contains(accept, plainJSON) || (c.github && (!c.Succeeded() || strings.Contains(accept, gitHubJSON))) {
		return
	}
	c.apply(scimMediaType)
	if bare != scimJSON {
		c.fail(scimMediaType, name, "the Content-Type is %s, which the client did not ask for; expected %s", show(header), scimJSON)
	}
}

const (
	scimJSON   = "application/scim+json"
	plainJSON  = "application/json"
	gitHubJSON = "application/vnd.github"
)

func bareMediaType(header string) string {
	bare, _, _ := strings.Cut(header, ";")
	return strings.ToLower(strings.TrimSpace(bare))
}

func (c *check) isGitHubMediaType(bare string) bool {
	return c.github && strings.HasPrefix(bare, gitHubJSON) && strings.HasSuffix(bare, "+json")
}
