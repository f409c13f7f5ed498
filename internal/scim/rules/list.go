package rules

import (
	"strconv"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/schemas"
)

func (c *check) checkList(parsed any) {
	c.apply(listSchema)
	body, isObject := parsed.(scimjson.Object)
	resources := scimjson.List(body, "Resources")
	if isObject {
		c.checkEnvelope(body, len(resources))
	} else {
		name := "not-object"
		if c.target.isDiscovery() {
			name = "discovery-not-object"
		}
		c.fail(listSchema, name, "the body is %s; expected a ListResponse object", show(parsed))
		resources, _ = parsed.([]any)
	}
	seen := make(map[string]bool, len(resources))
	for _, entry := range resources {
		resource, ok := entry.(scimjson.Object)
		switch {
		case !ok:
		case c.target.isDiscovery():
			c.checkDefinition(resource, true)
		default:
			c.checkResource(resource, true)
			id := scimjson.String(resource, "id")
			if id != "" && seen[id] {
				c.fail(resourceID, "duplicate", "the id %s is listed twice; expected each resource once, with an id of its own", show(id))
			}
			seen[id] = true
		}
	}
}

func (c *check) checkEnvelope(body scimjson.Object, listed int) {
	problems := c.set.Validate(schemas.List, body)
	for _, problem := range problems {
		absent := problem.Kind == schemas.Missing
		switch {
		case absent && problem.Path == "totalResults" && c.pagesByCursor(body):
		case absent && problem.Path == "Resources" && !c.expectsResources(body):
		default:
			c.failWith(listSchema, problem)
		}
	}
	c.checkMessageURN(listSchema, body, listURN, problems)
	if concerns(problems, "Resources") && listed == 0 {
		return
	}
	if scimjson.Field(body, "Resources") == nil && c.expectsResources(body) {
		c.fail(listSchema, "resources-missing", "Resources is missing; expected it, since totalResults is not 0")
		return
	}
	if total, _ := scimjson.Int(body, "totalResults"); total > 0 && listed == 0 && c.isWholeFirstPage(body) {
		c.fail(listSchema, "resources-empty", "the first page holds no resources; expected some, since totalResults is %d", total)
		return
	}
	if total, ok := scimjson.Int(body, "totalResults"); ok && total >= 0 && total < listed {
		c.fail(listSchema, "totalresults-low", "totalResults is %d; expected at least the %d resources in the page", total, listed)
	}
	// The discovery endpoints ignore paging (RFC 7644 §4).
	if !c.target.isDiscovery() {
		c.checkPage(body, listed)
		c.checkPageSize(body, listed)
	}
}

func (c *check) checkPage(body scimjson.Object, listed int) {
	if total, _ := scimjson.Int(body, "totalResults"); listed > 0 && listed < total && !c.pagesByCursor(body) {
		for _, name := range []string{"startIndex", "itemsPerPage"} {
			if scimjson.Field(body, name) == nil {
				c.fail(listSchema, key(name, "missing"), "%s is missing; expected it in a page of %d out of %d", name, listed, total)
			}
		}
	}
	if start, ok := scimjson.Int(body, "startIndex"); ok && start < 1 && listed > 0 && !c.pagesByCursor(body) {
		c.fail(listSchema, "startindex-value", "startIndex is %d; expected the first result to be number 1", start)
	}
	// GitHub's examples give the page's capacity instead.
	if stated, ok := scimjson.Int(body, "itemsPerPage"); ok && stated >= 0 {
		c.apply(itemsPerPage)
		if stated < listed || (stated > listed && !c.github) {
			c.fail(itemsPerPage, "", "itemsPerPage is %d; expected %d, the number of resources in the page", stated, listed)
		}
	}
}

func (c *check) checkPageSize(body scimjson.Object, listed int) {
	if count, ok := c.number("count"); ok && (count > 0 || !c.github) {
		name, limit := "", max(count, 0)
		if count <= 0 {
			name = "zero"
		}
		// A page that had room for every result says nothing about the limit.
		if total, _ := scimjson.Int(body, "totalResults"); listed >= max(count, 1) || total > limit {
			c.expect(listed <= limit, pageSize, name, "the page holds %d resources; expected at most %d, as count is %d", listed, limit, count)
		}
	}
}

// isWholeFirstPage reports a first page that asked for resources and points to no other.
// A later page may be empty because others have deleted since the results were counted.
func (c *check) isWholeFirstPage(body scimjson.Object) bool {
	start, _ := c.parameter("startIndex")
	cursor, _ := c.parameter("cursor")
	return (start == "" || start == "1") && cursor == "" && scimjson.String(body, "nextCursor") == "" && !c.asksForNone()
}

func (c *check) asksForNone() bool {
	text, _ := c.parameter("count")
	count, _ := c.number("count")
	return text != "" && count <= 0
}

// expectsResources reports whether the page cannot rightly be empty.
func (c *check) expectsResources(body scimjson.Object) bool {
	total, _ := scimjson.Int(body, "totalResults")
	start, _ := c.number("startIndex")
	return !c.asksForNone() && total >= max(start, 1) && !c.pagesByCursor(body)
}

func (c *check) number(name string) (int, bool) {
	text, _ := c.parameter(name)
	number, err := strconv.Atoi(text)
	return number, err == nil
}

// pagesByCursor reports whether RFC 9865, which makes the counts optional, may govern the page.
func (c *check) pagesByCursor(body scimjson.Object) bool {
	if _, asked := c.parameter("cursor"); asked {
		return true
	}
	if scimjson.Field(body, "nextCursor") != nil || scimjson.Field(body, "previousCursor") != nil {
		return true
	}
	pagination := scimjson.Field(c.server.Config, "pagination")
	_, byIndex := c.parameter("startIndex")
	return !byIndex && scimjson.Bool(pagination, "cursor") && scimjson.String(pagination, "defaultPaginationMethod") != "index"
}
