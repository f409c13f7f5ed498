package server

import (
	"fmt"
	"slices"
	"strings"
)

// The schemas of resources and of messages.
const (
	UserURN       = "urn:ietf:params:scim:schemas:core:2.0:User"
	GroupURN      = "urn:ietf:params:scim:schemas:core:2.0:Group"
	EnterpriseURN = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"
	WorkplaceURN  = "urn:scimproof:schemas:extension:workplace:1.0:User"
	DeviceURN     = "urn:scimproof:schemas:core:1.0:Device"

	ConfigURN       = "urn:ietf:params:scim:schemas:core:2.0:ServiceProviderConfig"
	ResourceTypeURN = "urn:ietf:params:scim:schemas:core:2.0:ResourceType"
	SchemaURN       = "urn:ietf:params:scim:schemas:core:2.0:Schema"

	ErrorURN        = "urn:ietf:params:scim:api:messages:2.0:Error"
	ListURN         = "urn:ietf:params:scim:api:messages:2.0:ListResponse"
	SearchURN       = "urn:ietf:params:scim:api:messages:2.0:SearchRequest"
	PatchURN        = "urn:ietf:params:scim:api:messages:2.0:PatchOp"
	BulkRequestURN  = "urn:ietf:params:scim:api:messages:2.0:BulkRequest"
	BulkResponseURN = "urn:ietf:params:scim:api:messages:2.0:BulkResponse"
)

// DataType is the type of an attribute (RFC 7643 §2.3).
type DataType string

// The data types.
const (
	StringType    DataType = "string"
	BooleanType   DataType = "boolean"
	IntegerType   DataType = "integer"
	DecimalType   DataType = "decimal"
	DateTimeType  DataType = "dateTime"
	BinaryType    DataType = "binary"
	ReferenceType DataType = "reference"
	ComplexType   DataType = "complex"
)

// The values of an attribute's mutability and returned characteristics.
const (
	ReadWrite = "readWrite"
	ReadOnly  = "readOnly"
	Immutable = "immutable"
	WriteOnly = "writeOnly"

	ByDefault = "default"
	Always    = "always"
	Never     = "never"
	OnRequest = "request"
)

// An Attribute is a node of a resource type's tree. A schema is a complex attribute named
// by its URN, which is also how an extension appears in JSON, so one walk serves for all.
type Attribute struct {
	Name, Description string
	title             string // the name of a schema; empty for anything else
	Type              DataType
	Mutability        string
	Returned          string
	Multi, Required   bool
	CaseExact, Unique bool
	Canonical         []string
	Closed            bool // only canonical values are accepted
	Common            bool // part of every resource, and of no schema
	ReferenceTypes    []string
	Subs              []*Attribute
}

// Sub returns the attribute directly below a with this name in any case, or nil.
func (a *Attribute) Sub(name string) *Attribute {
	for _, sub := range a.Subs {
		if strings.EqualFold(sub.Name, name) {
			return sub
		}
	}
	return nil
}

// IsSchema tells whether a is a core schema or an extension.
func (a *Attribute) IsSchema() bool { return a.title != "" }

func (a *Attribute) secret() bool { return a.Returned == Never || a.Mutability == WriteOnly }

// isLink tells whether the values of a stand for other resources, as members and manager do.
func (a *Attribute) isLink() bool { return a.Sub("$ref") != nil && a.Sub("value") != nil }

// An AttrPath leads from the top level of a resource down to one attribute.
type AttrPath []*Attribute

// Last is the attribute at which the path ends.
func (p AttrPath) Last() *Attribute { return p[len(p)-1] }

// resolve finds a dotted name below a. It returns nil if there is no such attribute.
func (a *Attribute) resolve(dotted string) AttrPath {
	var path AttrPath
	for name := range strings.SplitSeq(dotted, ".") {
		if a = a.Sub(name); a == nil {
			return nil
		}
		path = append(path, a)
	}
	return path
}

// ResourceType is a kind of resource, and where it is served.
type ResourceType struct {
	Name, Endpoint string
	Root           *Attribute // the core schema, with the common attributes and the extensions
}

// NewResourceType adds the common attributes and the extensions to a core schema.
func NewResourceType(name, endpoint string, core *Attribute, extensions ...*Attribute) *ResourceType {
	core.Subs = slices.Concat(commonAttributes(), core.Subs, extensions)
	return &ResourceType{name, endpoint, core}
}

// Extensions lists the type's schemas other than its core.
func (t *ResourceType) Extensions() []*Attribute {
	return slices.DeleteFunc(slices.Clone(t.Root.Subs), func(a *Attribute) bool { return !a.IsSchema() })
}

// Resolve finds an attribute written in the notation of RFC 7644 §3.10, or returns nil.
// A name without a URN is sought in the core schema first, then in the extensions.
func (t *ResourceType) Resolve(name string) AttrPath {
	if whole := t.Root.Sub(name); whole != nil {
		return AttrPath{whole}
	}
	i := strings.LastIndexByte(name, ':')
	urn, local := name[:max(i, 0)], name[i+1:]
	if i < 0 || strings.EqualFold(urn, t.Root.Name) {
		if path := t.Root.resolve(local); path != nil {
			return path
		}
	}
	for _, extension := range t.Root.Subs {
		if extension.IsSchema() && (i < 0 || strings.EqualFold(urn, extension.Name)) {
			if path := extension.resolve(local); path != nil {
				return append(AttrPath{extension}, path...)
			}
		}
	}
	return nil
}

// Catalog is the resource types of a server.
type Catalog []*ResourceType

// Named returns a resource type, or nil.
func (c Catalog) Named(name string) *ResourceType {
	for _, t := range c {
		if t.Name == name {
			return t
		}
	}
	return nil
}

// A Trait sets a characteristic, in a definition or through [Catalog.Alter].
type Trait = func(*Attribute)

// MultiValued makes an attribute a list.
func MultiValued(a *Attribute) { a.Multi = true }

// Required lets no resource be stored without the attribute.
func Required(a *Attribute) { a.Required = true }

// CaseExact makes comparisons heed case.
func CaseExact(a *Attribute) { a.CaseExact = true }

// Unique lets no two resources share a value.
func Unique(a *Attribute) { a.Unique = true }

// Closed accepts only canonical values.
func Closed(a *Attribute) { a.Closed = true }

// Mutable sets the mutability.
func Mutable(how string) Trait { return func(a *Attribute) { a.Mutability = how } }

// Returned sets when the attribute is shown.
func Returned(when string) Trait { return func(a *Attribute) { a.Returned = when } }

// Canonical sets the canonical values.
func Canonical(values ...string) Trait { return func(a *Attribute) { a.Canonical = values } }
func refersTo(types ...string) Trait   { return func(a *Attribute) { a.ReferenceTypes = types } }

// Having adds sub-attributes.
func Having(subs ...*Attribute) Trait { return func(a *Attribute) { a.Subs = append(a.Subs, subs...) } }

// Define makes an attribute that is writable and shown, unless a trait says otherwise.
func Define(typ DataType, name, description string, traits ...Trait) *Attribute {
	a := &Attribute{
		Name: name, Description: description, Type: typ, Mutability: ReadWrite, Returned: ByDefault,
		CaseExact: typ == BinaryType || typ == ReferenceType,
	}
	for _, apply := range traits {
		apply(a)
	}
	return a
}

// Text defines a string attribute.
func Text(name, description string, traits ...Trait) *Attribute {
	return Define(StringType, name, description, traits...)
}

// NewSchema makes a schema, which is a complex attribute named by its URN.
func NewSchema(urn, title, description string, attributes ...*Attribute) *Attribute {
	schema := Define(ComplexType, urn, description, Having(attributes...))
	schema.title = title
	return schema
}

// Alter passes over what a dialect lacks, and panics at a name that no dialect could have.
func (c Catalog) Alter(kind, name string, traits []Trait) {
	if t := c.Named(kind); t != nil && t.Resolve(name) != nil {
		for _, apply := range traits {
			apply(t.Resolve(name).Last())
		}
	} else if t := standardCatalog().Named(kind); t == nil || t.Resolve(name) == nil {
		panic(fmt.Sprintf("a fault or dialect names the unknown attribute %s of %s", name, kind))
	}
}
