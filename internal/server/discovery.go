package server

import (
	"net/http"
	"strings"
)

func (c *Call) discover() (*Response, error) {
	// A client must not be left to think that its filter held (RFC 7644 §4).
	if c.Params.Has("filter") {
		return nil, Refuse(http.StatusForbidden, "", "the discovery endpoints cannot be filtered")
	}
	if c.Op == OpConfig {
		return discovered(c.config()), nil
	}
	entries := c.resourceTypes()
	if c.Op == OpSchemas {
		entries = c.schemas()
	}
	if c.ID == "" {
		list := ListResponse(len(entries), entries)
		list["startIndex"] = 1
		return Reply(http.StatusOK, list), nil
	}
	for _, entry := range ObjectsIn(entries) {
		if id := AsString(entry["id"]); id == c.ID || c.Op == OpSchemas && strings.EqualFold(id, c.ID) {
			return discovered(entry), nil
		}
	}
	return nil, NotFound("there is nothing at %q", c.Path)
}

func discovered(entry Object) *Response {
	r := Reply(http.StatusOK, entry)
	r.Header.Set("Content-Location", AsString(AsObject(entry["meta"])["location"]))
	return r
}

// DiscoveryMeta is the meta of a discovery entry.
func (c *Call) DiscoveryMeta(resourceType, path string) Object {
	return Object{"resourceType": resourceType, "location": c.BaseURL() + path}
}

// config states the standard limits, so that a fault which alters a limit breaks a promise.
func (c *Call) config() Object {
	return Object{
		"schemas":        []any{ConfigURN},
		"patch":          Object{"supported": true},
		"bulk":           Object{"supported": true, "maxOperations": MaxOperations, "maxPayloadSize": MaxPayloadSize},
		"filter":         Object{"supported": true, "maxResults": MaxResults},
		"changePassword": Object{"supported": true},
		"sort":           Object{"supported": true},
		"etag":           Object{"supported": true},
		"pagination": Object{
			"cursor": true, "index": true, "defaultPaginationMethod": "index",
			"defaultPageSize": DefaultPageSize, "maxPageSize": MaxResults, "cursorTimeout": CursorTimeoutSeconds,
		},
		"authenticationSchemes": []any{Object{
			"type": "oauthbearertoken", "name": "Bearer token", "primary": true,
			"description": "One fixed token, sent in the Authorization header.",
			"specUri":     "https://www.rfc-editor.org/info/rfc6750",
		}},
		"meta": c.DiscoveryMeta("ServiceProviderConfig", "/ServiceProviderConfig"),
	}
}

func (c *Call) resourceTypes() []any {
	var entries []any
	for _, t := range c.Declared {
		entry := Object{
			"schemas": []any{ResourceTypeURN}, "id": t.Name, "name": t.Name, "description": t.Root.Description,
			"endpoint": t.Endpoint, "schema": t.Root.Name, "meta": c.DiscoveryMeta("ResourceType", "/ResourceTypes/"+t.Name),
		}
		var extensions []any
		for _, extension := range t.Extensions() {
			extensions = append(extensions, Object{"schema": extension.Name, "required": extension.Required})
		}
		Set(entry, "schemaExtensions", extensions)
		entries = append(entries, entry)
	}
	return entries
}

func (c *Call) schemas() []any {
	var entries []any
	for _, t := range c.Declared {
		for _, schema := range append([]*Attribute{t.Root}, t.Extensions()...) {
			entries = append(entries, Object{
				"schemas": []any{SchemaURN}, "id": schema.Name, "name": schema.title, "description": schema.Description,
				"attributes": describeAll(schema.Subs), "meta": c.DiscoveryMeta("Schema", "/Schemas/"+schema.Name),
			})
		}
	}
	return entries
}

func describeAll(attributes []*Attribute) []any {
	var described []any
	for _, a := range attributes {
		if !a.Common && !a.IsSchema() {
			described = append(described, Describe(a))
		}
	}
	return described
}

// Describe writes an attribute as /Schemas shows it.
func Describe(a *Attribute) Object {
	o := Object{
		"name": a.Name, "description": a.Description, "type": string(a.Type), "multiValued": a.Multi,
		"required": a.Required, "mutability": a.Mutability, "returned": a.Returned,
	}
	if a.Type != ComplexType {
		o["caseExact"], o["uniqueness"] = a.CaseExact, "none"
		if a.Unique {
			o["uniqueness"] = "server"
		}
	}
	Set(o, "canonicalValues", ListOf(a.Canonical))
	Set(o, "referenceTypes", ListOf(a.ReferenceTypes))
	Set(o, "subAttributes", describeAll(a.Subs))
	return o
}
