package rules

import (
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/schemas"
)

// resource is one returned resource under inspection.
type resource struct {
	body   scimjson.Object
	kind   discovery.ResourceType
	listed bool
	// masked marks someone whom a run may not have created, and whose strings
	// may thus be pseudonyms: outside meta, their form says nothing.
	masked bool
	// problems are the standard schema's, which later rules do not repeat.
	problems []schemas.Problem
}

func (c *check) checkResource(body scimjson.Object, listed bool) {
	r := &resource{body: body, kind: c.typeOf(body), listed: listed, masked: listed || c.target.endpoint == me}
	// A custom type has no standard schema, so its externalId falls to the declared one.
	own, payload := declaredSchema, schemas.Resource
	switch {
	case strings.EqualFold(r.kind.Schema, discovery.UserURN):
		own, payload = userSchema, schemas.User
		c.apply(own)
		c.checkPassword(body)
	case strings.EqualFold(r.kind.Schema, discovery.GroupURN):
		own, payload = groupSchema, schemas.Group
		c.apply(own)
		c.checkMemberRefs(body)
	}
	c.apply(resourceID)
	r.problems = c.set.Validate(payload, body)
	for _, problem := range r.problems {
		c.attribute(r, own, problem)
	}
	if id := scimjson.String(body, "id"); strings.Contains(id, "bulkId") {
		c.fail(resourceID, "reserved", "the id is %s; expected one without the reserved word bulkId", show(id))
	}
	c.checkSchemasAttribute(r)
	c.checkMeta(r)
	c.checkPlurals(body)
	enterprise := c.checkEnterprise(r, payload == schemas.User)
	c.checkDeclared(r, enterprise)
}

// attribute files a problem under the rule that owns the attribute.
func (c *check) attribute(r *resource, own rule, problem schemas.Problem) {
	absent, name := problem.Kind == schemas.Missing, string(problem.Kind)
	message := problem.Message
	if absent && c.projection.any() {
		name, message = "missing-projected", message+" whatever attributes are asked for"
	}
	switch {
	case problem.Path == "id":
		c.fail(resourceID, name, "%s", message)
	case problem.Path == "schemas" && absent && r.listed:
		// The RFC's own example of a projected list has none.
		if !c.projection.mayHide("schemas") {
			c.fail(listedSchemas, "", "a listed resource has no schemas; expected it as in a single resource")
		}
	case problem.Path == "schemas":
		c.fail(schemasAttribute, name, "%s", message)
	case absent && c.projection.mayHide(problem.Path):
	case absent && problem.Path == "meta" && r.listed && c.github: // as in GitHub's examples
	case within(problem.Path, "meta"):
		c.fail(resourceMeta, key(strings.TrimPrefix(problem.Path, "meta"), string(problem.Kind)), "%s", problem.Message)
	case r.masked && (problem.Kind == schemas.WrongFormat || problem.Kind == schemas.WrongValue):
	default:
		c.failWith(own, problem)
	}
}

func (c *check) checkEnterprise(r *resource, isUser bool) []schemas.Problem {
	extension := scimjson.Field(r.body, discovery.EnterpriseURN)
	if !isUser || extension == nil {
		return nil
	}
	if !scimjson.Unassigned(extension) {
		c.apply(enterpriseSchema)
	}
	problems := c.set.Validate(schemas.Enterprise, extension)
	for _, problem := range problems {
		c.fail(enterpriseSchema, key(problem.Path, string(problem.Kind)), "in the enterprise extension, %s", problem.Message)
	}
	return problems
}

func (c *check) checkMemberRefs(group scimjson.Object) {
	if !c.github {
		return
	}
	for _, member := range scimjson.List(group, "members") {
		if named := scimjson.Field(member, "$ref") != nil; named || scimjson.Field(member, "$+ref") != nil {
			c.expect(named, memberRefName, "", "a member has the attribute $+ref; expected $ref")
		}
	}
}

func (c *check) checkSchemasAttribute(r *resource) {
	list, ok := scimjson.Field(r.body, "schemas").([]any)
	if !ok || concerns(r.problems, "schemas") {
		return
	}
	if c.apply(schemasAttribute); r.listed {
		c.apply(listedSchemas)
	}
	named := scimjson.Texts(list)
	hasCore := r.kind.Schema == "" || containsFold(named, r.kind.Schema)
	if !hasCore {
		c.fail(schemasAttribute, "core-missing", "schemas is %s; expected it to hold %s", show(list), r.kind.Schema)
	}
	declaration, declared := c.server.Type(r.kind.Name)
	declared = declared && len(c.server.ResourceTypes) > 0 && declaration.Schema != ""
	seen := make(map[string]bool, len(named))
	for _, urn := range named {
		switch {
		case seen[urn]:
			c.fail(schemasAttribute, "duplicate", "schemas holds %s twice; expected it once", show(urn))
		case declared && hasCore && !strings.EqualFold(urn, r.kind.Schema) && !r.kind.Extends(urn):
			c.fail(schemasAttribute, "undeclared", "schemas holds %s; expected only what /ResourceTypes declares for %s", show(urn), show(r.kind.Name))
		}
		seen[urn] = true
	}
	for _, urn := range extensionsOf(r.body) {
		if !containsFold(named, urn) {
			c.fail(schemasAttribute, "extension-missing", "the resource has attributes under %s; expected schemas to name it", show(urn))
		}
	}
}

// extensionsOf returns the URIs under which the resource holds attributes, in order.
func extensionsOf(body scimjson.Object) []string {
	var urns []string
	for name, value := range body {
		if _, isObject := value.(scimjson.Object); isObject && strings.Contains(name, ":") && !scimjson.Unassigned(value) {
			urns = append(urns, name)
		}
	}
	slices.Sort(urns)
	return urns
}

// notePluralsSent counts a write of several values as the case of the rules about them,
// since a server may keep those by refusing or repairing it.
func (c *check) notePluralsSent() {
	if c.Reads() || strings.Count(c.RequestBody, `"value"`) < 2 || (!c.Succeeded() && c.Status != http.StatusBadRequest) {
		return
	}
	body, _ := c.RequestJSON()
	if len(scimjson.List(body, "emails")) > 1 {
		c.apply(singlePrimary, distinctValues)
	}
}

// checkPlurals looks at the multi-valued attributes of a resource and of its extensions.
func (c *check) checkPlurals(body scimjson.Object) {
	var names []string
	for name, value := range body {
		if list, _ := value.([]any); len(list) > 1 {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	for _, name := range names {
		c.checkPlural(name, body[name].([]any))
	}
	for _, urn := range extensionsOf(body) {
		c.checkPlurals(body[urn].(scimjson.Object))
	}
}

func (c *check) checkPlural(name string, list []any) {
	type pair struct{ kind, value string }
	seen, primaries := make(map[pair]bool, len(list)), 0
	for _, element := range list {
		if _, isObject := element.(scimjson.Object); isObject {
			c.apply(singlePrimary, distinctValues)
		}
		if scimjson.Field(element, "primary") == true {
			primaries++
		}
		if value := scimjson.Text(scimjson.Field(element, "value")); value != "" && value != exchange.Redacted {
			this := pair{scimjson.Text(scimjson.Field(element, "type")), value}
			if seen[this] {
				c.fail(distinctValues, "", "%s holds the value %s twice with the same type; expected it once", show(name), show(value))
			}
			seen[this] = true
		}
	}
	if primaries > 1 {
		c.fail(singlePrimary, "", "%s has %d primary values; expected at most one", show(name), primaries)
	}
}
