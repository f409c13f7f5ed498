package rules

import (
	"encoding/json"
	"math"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/schemas"
)

var (
	// commonAttributes need no declaration, and have rules of their own.
	commonAttributes = []string{"schemas", "id", "externalId", "meta"}
	// defaultParts may stand in any multi-valued attribute (RFC 7643 §2.4).
	defaultParts = []string{"type", "primary", "display", "value", "$ref"}
)

// declaration walks the values under one of the server's own schemas.
type declaration struct {
	*check
	urn string
	// subject starts each key.
	subject string
	// found holds the standard schema's problems with the same values.
	found  []schemas.Problem
	masked bool
}

func (c *check) checkDeclared(r *resource, enterprise []schemas.Problem) {
	if core := c.server.Schema(r.kind.Schema); core != nil {
		c.apply(declaredAttributes)
		d := declaration{c, core.ID, r.kind.Name, r.problems, r.masked}
		for _, name := range sortedKeys(r.body) {
			isPassword := strings.EqualFold(name, "password") && strings.EqualFold(core.ID, discovery.UserURN)
			if !isPassword && !containsFold(commonAttributes, name) && !c.isExtension(name, r.body[name]) {
				d.checkAttribute("", name, r.body[name], core.Attributes)
			}
		}
	}
	for _, urn := range extensionsOf(r.body) {
		schema := c.server.Schema(urn)
		if schema == nil {
			continue
		}
		c.apply(declaredAttributes)
		d := declaration{c, schema.ID, shortURN(urn), nil, r.masked}
		if strings.EqualFold(urn, discovery.EnterpriseURN) {
			d.found = enterprise
		}
		extension := r.body[urn].(scimjson.Object)
		for _, name := range sortedKeys(extension) {
			d.checkAttribute("", name, extension[name], schema.Attributes)
		}
	}
}

// isExtension reports a key that other rules judge. A path that was stored as a key is none, and
// without /ResourceTypes nothing else tells of an extension that /Schemas lacks.
func (c *check) isExtension(name string, value any) bool {
	if !strings.Contains(name, ":") {
		return false
	}
	_, isObject := value.(scimjson.Object)
	return c.server.Schema(name) != nil || (isObject && len(c.server.ResourceTypes) > 0) || (!isObject && strings.EqualFold(name, discovery.EnterpriseURN))
}

// shortURN keeps the telling parts of a URN, as in enterprise-user.
func shortURN(urn string) string {
	boilerplate := []string{"urn", "ietf", "params", "scim", "schemas", "extension", "2.0"}
	parts := slices.DeleteFunc(strings.Split(urn, ":"), func(part string) bool { return containsFold(boilerplate, part) })
	return strings.Join(parts, "-")
}

func (d declaration) checkAttribute(parent, name string, value any, declared discovery.Attributes) {
	if scimjson.Unassigned(value) {
		return
	}
	attribute := declared.Find(name)
	if attribute != nil {
		d.apply(declaredSchema)
	}
	list, isList := value.([]any)
	switch {
	case attribute == nil:
		d.breaks(declaredAttributes, parent+name, "", "is returned; expected only declared attributes")
	case attribute.Secret():
		d.breaks(declaredSchema, parent+name, "returned-never", "is returned; expected it never to be, as declared")
	case attribute.Returned == "request" && d.Reads() && !d.projection.only:
		d.breaks(declaredSchema, parent+name, "returned-request", "is returned unasked; expected it only on request, as declared")
	case isList && !attribute.MultiValued:
		d.breaks(declaredSchema, parent+name, "plurality", "is an array; expected a single value, as declared")
	case !isList && attribute.MultiValued:
		d.breaks(declaredSchema, parent+name, "plurality", "is "+show(value)+"; expected an array, as declared")
	case isList:
		for _, element := range list {
			d.checkValue(parent, name, element, attribute)
		}
	default:
		d.checkValue(parent, name, value, attribute)
	}
}

func (d declaration) checkValue(parent, name string, value any, attribute *discovery.Attribute) {
	if !d.hasType(value, attribute.Type) {
		d.breaks(declaredSchema, parent+name, "type", "is "+show(value)+"; expected the declared type, "+attribute.Type)
		return
	}
	object, ok := value.(scimjson.Object)
	if !ok || len(attribute.SubAttributes) == 0 {
		return
	}
	prefix := parent + name + "."
	for _, part := range sortedKeys(object) {
		if !attribute.MultiValued || attribute.SubAttributes.Find(part) != nil || !containsFold(defaultParts, part) {
			d.checkAttribute(prefix, part, object[part], attribute.SubAttributes)
		}
	}
}

func (d declaration) breaks(r rule, path, kind, complaint string) {
	repeats := slices.ContainsFunc(d.found, func(problem schemas.Problem) bool {
		return problem.Kind != schemas.Missing && strings.EqualFold(problem.Path, path)
	})
	if !repeats {
		d.fail(r, key(d.subject+"."+path, kind), "%s of %s %s", show(path), scimjson.Brief(d.urn, 120), complaint)
	}
}

// hasType passes a type that SCIM does not define, which is schema-schema's finding.
func (d declaration) hasType(value any, declared string) bool {
	text, isText := value.(string)
	number, isNumber := value.(json.Number)
	switch declared {
	case "string", "reference":
		return isText
	case "binary":
		return isText && (d.masked || schemas.IsBinary(text))
	case "datetime":
		_, ok := schemas.ParseDateTime(text)
		return ok || (isText && d.masked)
	case "boolean":
		return value == true || value == false
	case "decimal":
		return isNumber
	case "integer":
		exact, _ := number.Float64()
		return isNumber && exact == math.Trunc(exact)
	case "complex":
		_, ok := value.(scimjson.Object)
		return ok
	}
	return true
}
