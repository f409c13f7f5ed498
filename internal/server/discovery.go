package server

import (
	"net/http"
	"strings"
)

func (c *call) discover() (*response, error) {
	// A client must not be left to think that its filter held (RFC 7644 §4).
	if c.params.Has("filter") {
		return nil, refuse(http.StatusForbidden, "", "the discovery endpoints cannot be filtered")
	}
	if c.op == opConfig {
		return discovered(c.config()), nil
	}
	entries := c.resourceTypes()
	if c.op == opSchemas {
		entries = c.schemas()
	}
	if c.id == "" {
		list := listResponse(len(entries), entries)
		list["startIndex"] = 1
		return reply(http.StatusOK, list), nil
	}
	for _, entry := range objectsIn(entries) {
		if id := asString(entry["id"]); id == c.id || c.op == opSchemas && strings.EqualFold(id, c.id) {
			return discovered(entry), nil
		}
	}
	return nil, notFound("there is nothing at %q", c.path)
}

func discovered(entry object) *response {
	r := reply(http.StatusOK, entry)
	r.header.Set("Content-Location", asString(asObject(entry["meta"])["location"]))
	return r
}

func (c *call) discoveryMeta(resourceType, path string) object {
	return object{"resourceType": resourceType, "location": c.baseURL() + path}
}

// config states the standard limits, so that a fault which alters a limit breaks a promise.
func (c *call) config() object {
	return object{
		"schemas":        []any{configURN},
		"patch":          object{"supported": true},
		"bulk":           object{"supported": true, "maxOperations": maxOperations, "maxPayloadSize": maxPayloadSize},
		"filter":         object{"supported": true, "maxResults": maxResults},
		"changePassword": object{"supported": true},
		"sort":           object{"supported": true},
		"etag":           object{"supported": true},
		"pagination": object{
			"cursor": true, "index": true, "defaultPaginationMethod": "index",
			"defaultPageSize": defaultPageSize, "maxPageSize": maxResults, "cursorTimeout": cursorTimeoutSeconds,
		},
		"authenticationSchemes": []any{object{
			"type": "oauthbearertoken", "name": "Bearer token", "primary": true,
			"description": "One fixed token, sent in the Authorization header.",
			"specUri":     "https://www.rfc-editor.org/info/rfc6750",
		}},
		"meta": c.discoveryMeta("ServiceProviderConfig", "/ServiceProviderConfig"),
	}
}

func (c *call) resourceTypes() []any {
	var entries []any
	for _, t := range c.declared {
		entry := object{
			"schemas": []any{resourceTypeURN}, "id": t.name, "name": t.name, "description": t.root.description,
			"endpoint": t.endpoint, "schema": t.root.name, "meta": c.discoveryMeta("ResourceType", "/ResourceTypes/"+t.name),
		}
		var extensions []any
		for _, extension := range t.extensions() {
			extensions = append(extensions, object{"schema": extension.name, "required": extension.required})
		}
		put(entry, "schemaExtensions", extensions)
		entries = append(entries, entry)
	}
	return entries
}

func (c *call) schemas() []any {
	var entries []any
	for _, t := range c.declared {
		for _, schema := range append([]*attribute{t.root}, t.extensions()...) {
			entries = append(entries, object{
				"schemas": []any{schemaURN}, "id": schema.name, "name": schema.title, "description": schema.description,
				"attributes": describeAll(schema.subs), "meta": c.discoveryMeta("Schema", "/Schemas/"+schema.name),
			})
		}
	}
	return entries
}

func describeAll(attributes []*attribute) []any {
	var described []any
	for _, a := range attributes {
		if !a.common && !a.isSchema() {
			described = append(described, describe(a))
		}
	}
	return described
}

func describe(a *attribute) object {
	o := object{
		"name": a.name, "description": a.description, "type": string(a.typ), "multiValued": a.multi,
		"required": a.required, "mutability": a.mutability, "returned": a.returned,
	}
	if a.typ != complexType {
		o["caseExact"], o["uniqueness"] = a.caseExact, "none"
		if a.unique {
			o["uniqueness"] = "server"
		}
	}
	put(o, "canonicalValues", listOf(a.canonical))
	put(o, "referenceTypes", listOf(a.referenceTypes))
	put(o, "subAttributes", describeAll(a.subs))
	return o
}
