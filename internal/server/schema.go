package server

import (
	"slices"
	"strings"
)

const (
	userURN       = "urn:ietf:params:scim:schemas:core:2.0:User"
	groupURN      = "urn:ietf:params:scim:schemas:core:2.0:Group"
	enterpriseURN = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"
	workplaceURN  = "urn:scimproof:schemas:extension:workplace:1.0:User"
	deviceURN     = "urn:scimproof:schemas:core:1.0:Device"

	configURN       = "urn:ietf:params:scim:schemas:core:2.0:ServiceProviderConfig"
	resourceTypeURN = "urn:ietf:params:scim:schemas:core:2.0:ResourceType"
	schemaURN       = "urn:ietf:params:scim:schemas:core:2.0:Schema"

	errorURN        = "urn:ietf:params:scim:api:messages:2.0:Error"
	listURN         = "urn:ietf:params:scim:api:messages:2.0:ListResponse"
	searchURN       = "urn:ietf:params:scim:api:messages:2.0:SearchRequest"
	patchURN        = "urn:ietf:params:scim:api:messages:2.0:PatchOp"
	bulkRequestURN  = "urn:ietf:params:scim:api:messages:2.0:BulkRequest"
	bulkResponseURN = "urn:ietf:params:scim:api:messages:2.0:BulkResponse"
)

type dataType string

const (
	stringType    dataType = "string"
	booleanType   dataType = "boolean"
	integerType   dataType = "integer"
	decimalType   dataType = "decimal"
	dateTimeType  dataType = "dateTime"
	binaryType    dataType = "binary"
	referenceType dataType = "reference"
	complexType   dataType = "complex"
)

// The values of an attribute's mutability and returned characteristics.
const (
	readWrite = "readWrite"
	readOnly  = "readOnly"
	immutable = "immutable"
	writeOnly = "writeOnly"

	byDefault = "default"
	always    = "always"
	never     = "never"
	onRequest = "request"
)

// An attribute is a node of a resource type's tree. A schema is a complex attribute named
// by its URN, which is also how an extension appears in JSON, so one walk serves for all.
type attribute struct {
	name, description string
	title             string // the name of a schema; empty for anything else
	typ               dataType
	mutability        string
	returned          string
	multi, required   bool
	caseExact, unique bool
	canonical         []string
	closed            bool // only canonical values are accepted
	common            bool // part of every resource, and of no schema
	referenceTypes    []string
	subs              []*attribute
}

func (a *attribute) sub(name string) *attribute {
	for _, sub := range a.subs {
		if strings.EqualFold(sub.name, name) {
			return sub
		}
	}
	return nil
}

func (a *attribute) isSchema() bool { return a.title != "" }

func (a *attribute) secret() bool { return a.returned == never || a.mutability == writeOnly }

// isLink tells whether the values of a stand for other resources, as members and manager do.
func (a *attribute) isLink() bool { return a.sub("$ref") != nil && a.sub("value") != nil }

// An attrPath leads from the top level of a resource down to one attribute.
type attrPath []*attribute

func (p attrPath) last() *attribute { return p[len(p)-1] }

// resolve finds a dotted name below a. It returns nil if there is no such attribute.
func (a *attribute) resolve(dotted string) attrPath {
	var path attrPath
	for name := range strings.SplitSeq(dotted, ".") {
		if a = a.sub(name); a == nil {
			return nil
		}
		path = append(path, a)
	}
	return path
}

type resourceType struct {
	name, endpoint string
	root           *attribute // the core schema, with the common attributes and the extensions
}

func newResourceType(name, endpoint string, core *attribute, extensions ...*attribute) *resourceType {
	core.subs = slices.Concat(commonAttributes(), core.subs, extensions)
	return &resourceType{name, endpoint, core}
}

func (t *resourceType) extensions() []*attribute {
	return slices.DeleteFunc(slices.Clone(t.root.subs), func(a *attribute) bool { return !a.isSchema() })
}

// resolve finds an attribute written in the notation of RFC 7644 §3.10, or returns nil.
// A name without a URN is sought in the core schema first, then in the extensions.
func (t *resourceType) resolve(name string) attrPath {
	if whole := t.root.sub(name); whole != nil {
		return attrPath{whole}
	}
	i := strings.LastIndexByte(name, ':')
	urn, local := name[:max(i, 0)], name[i+1:]
	if i < 0 || strings.EqualFold(urn, t.root.name) {
		if path := t.root.resolve(local); path != nil {
			return path
		}
	}
	for _, extension := range t.root.subs {
		if extension.isSchema() && (i < 0 || strings.EqualFold(urn, extension.name)) {
			if path := extension.resolve(local); path != nil {
				return append(attrPath{extension}, path...)
			}
		}
	}
	return nil
}

type catalog []*resourceType

func (c catalog) named(name string) *resourceType {
	for _, t := range c {
		if t.name == name {
			return t
		}
	}
	return nil
}

// A trait sets a characteristic, in a definition or through [enforce] and [declare].
type trait = func(*attribute)

func multiValued(a *attribute) { a.multi = true }
func required(a *attribute)    { a.required = true }
func caseExact(a *attribute)   { a.caseExact = true }
func unique(a *attribute)      { a.unique = true }
func closed(a *attribute)      { a.closed = true }

func notRequired(a *attribute) { a.required = false }
func notUnique(a *attribute)   { a.unique = false }

func mutable(how string) trait         { return func(a *attribute) { a.mutability = how } }
func returned(when string) trait       { return func(a *attribute) { a.returned = when } }
func canonical(values ...string) trait { return func(a *attribute) { a.canonical = values } }
func refersTo(types ...string) trait   { return func(a *attribute) { a.referenceTypes = types } }
func having(subs ...*attribute) trait  { return func(a *attribute) { a.subs = append(a.subs, subs...) } }

func define(typ dataType, name, description string, traits ...trait) *attribute {
	a := &attribute{
		name: name, description: description, typ: typ, mutability: readWrite, returned: byDefault,
		caseExact: typ == binaryType || typ == referenceType,
	}
	for _, apply := range traits {
		apply(a)
	}
	return a
}

func text(name, description string, traits ...trait) *attribute {
	return define(stringType, name, description, traits...)
}

func newSchema(urn, title, description string, attributes ...*attribute) *attribute {
	schema := define(complexType, urn, description, having(attributes...))
	schema.title = title
	return schema
}
