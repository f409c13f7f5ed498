// Package discovery holds what a server says about itself in
// /ServiceProviderConfig, /ResourceTypes and /Schemas. It reads them leniently:
// their faults are for scenarios to report.
package discovery

import (
	"strings"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// The schemas of RFC 7643.
const (
	UserURN       = "urn:ietf:params:scim:schemas:core:2.0:User"
	GroupURN      = "urn:ietf:params:scim:schemas:core:2.0:Group"
	EnterpriseURN = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"
)

// Server is a server's description of itself. The zero value describes a
// server without discovery.
type Server struct {
	// Config is the body of /ServiceProviderConfig, or nil.
	Config        scimjson.Object
	ResourceTypes []ResourceType
	Schemas       []Schema
}

// ResourceType is one entry of /ResourceTypes.
type ResourceType struct {
	Name       string
	Endpoint   string
	Schema     string
	Extensions []Extension
}

// Extension is a schema that a resource type may or must also carry.
type Extension struct {
	Schema   string
	Required bool
}

// Schema is one entry of /Schemas.
type Schema struct {
	ID         string
	Attributes Attributes
}

// Attribute has the defaults of RFC 7643 §2.2 filled in. Type, Mutability,
// Returned and Uniqueness are in lower case.
type Attribute struct {
	Name            string
	Type            string
	MultiValued     bool
	Required        bool
	CaseExact       bool
	Mutability      string
	Returned        string
	Uniqueness      string
	CanonicalValues []string
	ReferenceTypes  []string
	SubAttributes   Attributes
}

// The values of Mutability.
const (
	ReadWrite = "readwrite"
	ReadOnly  = "readonly"
	Immutable = "immutable"
	WriteOnly = "writeonly"
)

// Secret reports that no response may hold the attribute.
func (a Attribute) Secret() bool { return a.Returned == "never" || a.Mutability == WriteOnly }

// Shown reports that a plain read returns the attribute.
func (a Attribute) Shown() bool { return !a.Secret() && a.Returned != "request" }

// Attributes is a schema's attributes, or a complex attribute's parts.
type Attributes []Attribute

// The standard resource types, for servers that declare none.
var (
	User  = ResourceType{Name: "User", Endpoint: "/Users", Schema: UserURN, Extensions: []Extension{{Schema: EnterpriseURN}}}
	Group = ResourceType{Name: "Group", Endpoint: "/Groups", Schema: GroupURN}
)

// Read builds a description from the three response bodies; any may be nil.
func Read(config, resourceTypes, schemas any) *Server {
	server := &Server{}
	server.Config, _ = config.(scimjson.Object)
	for _, entry := range entries(resourceTypes) {
		if resourceType := readResourceType(entry); resourceType.Name != "" && resourceType.Endpoint != "/" {
			server.ResourceTypes = append(server.ResourceTypes, resourceType)
		}
	}
	for _, entry := range entries(schemas) {
		schema := Schema{ID: scimjson.String(entry, "id"), Attributes: readAttributes(scimjson.List(entry, "attributes"))}
		if schema.ID != "" && len(schema.Attributes) > 0 {
			server.Schemas = append(server.Schemas, schema)
		}
	}
	return server
}

func entries(body any) []any {
	if bare, ok := body.([]any); ok {
		return bare
	}
	return scimjson.List(body, "Resources")
}

func readResourceType(entry any) ResourceType {
	// Some servers give a whole URL. Only its last segment is used, so that
	// discovery can never point requests at another host.
	endpoint := strings.TrimRight(scimjson.String(entry, "endpoint"), "/")
	resourceType := ResourceType{
		Name:     scimjson.String(entry, "name"),
		Endpoint: "/" + endpoint[strings.LastIndexByte(endpoint, '/')+1:],
		Schema:   scimjson.String(entry, "schema"),
	}
	for _, extension := range scimjson.List(entry, "schemaExtensions") {
		resourceType.Extensions = append(resourceType.Extensions,
			Extension{Schema: scimjson.String(extension, "schema"), Required: scimjson.Bool(extension, "required")})
	}
	return resourceType
}

func readAttributes(list []any) Attributes {
	var attributes Attributes
	for _, entry := range list {
		keyword := func(name, fallback string) string {
			if value := scimjson.String(entry, name); value != "" {
				return strings.ToLower(value)
			}
			return fallback
		}
		attribute := Attribute{
			Name:            scimjson.String(entry, "name"),
			Type:            keyword("type", "string"),
			MultiValued:     scimjson.Bool(entry, "multiValued"),
			Required:        scimjson.Bool(entry, "required"),
			CaseExact:       scimjson.Bool(entry, "caseExact"),
			Mutability:      keyword("mutability", ReadWrite),
			Returned:        keyword("returned", "default"),
			Uniqueness:      keyword("uniqueness", "none"),
			CanonicalValues: scimjson.Texts(scimjson.List(entry, "canonicalValues")),
			ReferenceTypes:  scimjson.Texts(scimjson.List(entry, "referenceTypes")),
			SubAttributes:   readAttributes(scimjson.List(entry, "subAttributes")),
		}
		if attribute.Name != "" {
			attributes = append(attributes, attribute)
		}
	}
	return attributes
}

// Find returns the attribute with this name, or nil.
func (list Attributes) Find(name string) *Attribute {
	for i := range list {
		if strings.EqualFold(list[i].Name, name) {
			return &list[i]
		}
	}
	return nil
}

// Schema returns the declared schema with this URN, or nil.
func (s *Server) Schema(urn string) *Schema {
	for i := range s.Schemas {
		if strings.EqualFold(s.Schemas[i].ID, urn) {
			return &s.Schemas[i]
		}
	}
	return nil
}

// Types returns the declared resource types, or User and Group if there are none.
func (s *Server) Types() []ResourceType {
	if len(s.ResourceTypes) == 0 {
		return []ResourceType{User, Group}
	}
	return s.ResourceTypes
}

// Type finds a resource type by its name or its endpoint.
func (s *Server) Type(nameOrEndpoint string) (ResourceType, bool) {
	for _, resourceType := range s.Types() {
		if strings.EqualFold(resourceType.Name, nameOrEndpoint) || resourceType.Endpoint == nameOrEndpoint {
			return resourceType, true
		}
	}
	return ResourceType{}, false
}

// Extends reports whether the resource type declares this extension.
func (t ResourceType) Extends(urn string) bool {
	for _, extension := range t.Extensions {
		if strings.EqualFold(extension.Schema, urn) {
			return true
		}
	}
	return false
}

// Attribute returns the declaration of a path such as name.givenName or
// urn:…:User:manager.value, or nil.
func (s *Server) Attribute(resourceType ResourceType, path string) *Attribute {
	names, urn := scimjson.Split(path), resourceType.Schema
	if strings.Contains(names[0], ":") {
		urn, names = names[0], names[1:]
	}
	schema := s.Schema(urn)
	if schema == nil || (!strings.EqualFold(urn, resourceType.Schema) && !resourceType.Extends(urn)) {
		return nil
	}
	attribute := &Attribute{SubAttributes: schema.Attributes}
	for _, name := range names {
		if attribute = attribute.SubAttributes.Find(name); attribute == nil {
			return nil
		}
	}
	return attribute
}
