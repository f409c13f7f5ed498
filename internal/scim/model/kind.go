// Package model says what a resource may look like after a POST, PUT or PATCH, and
// what a query must return. Where RFC 7643 and RFC 7644 allow several outcomes it
// holds them all, and what it was never told stays unknown.
//
// A [Kind] makes a [State]. Each write gives a new State, and [State.Differences]
// holds what a server shows against it.
package model

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Attribute is what the model follows on its own: one simple value, or one list.
// Each part of a complex attribute with a single value is an Attribute.
type Attribute struct {
	discovery.Attribute
	// Path is as in a filter: title, name.givenName or urn:…:User:manager.value.
	Path string
	// Extension is the URN of its schema, or "" for the core schema.
	Extension string
	// Parent is the Path of the complex attribute that it is a part of, or "".
	Parent string
	// Link is set if its values are the ids of other resources.
	Link bool
}

// Keys leads to the attribute in the JSON of a resource.
func (a *Attribute) Keys() []string { return scimjson.Split(a.Path) }

// Writable reports whether a client can set the attribute at all.
func (a *Attribute) Writable() bool { return a.Mutability != discovery.ReadOnly }

// Part returns the declaration of a part of a list's entries, or nil. The entries of
// a simple list have the one part "value".
func (a *Attribute) Part(name string) *discovery.Attribute {
	if a.Type != "complex" && strings.EqualFold(name, valuePart) {
		simple := a.Attribute
		simple.Name, simple.MultiValued, simple.Required = valuePart, false, false
		return &simple
	}
	return a.SubAttributes.Find(name)
}

// The parts to which RFC 7643 §2.4 gives a meaning.
const (
	valuePart   = "value"
	typePart    = "type"
	primaryPart = "primary"
	displayPart = "display"
)

// Kind is a resource type with its attributes.
type Kind struct {
	Type       discovery.ResourceType
	Attributes []*Attribute
	// Declared is unset if the core schema is the RFC's, for want of the server's own.
	Declared bool
	// RemovesByValue is for a dialect in which a remove with a value takes out those
	// entries only. Read to the letter, it may take out all.
	RemovesByValue bool

	byPath map[string]*Attribute
}

// KindOf reads the server's schemas, and takes those of RFC 7643 where it has none.
// server may be nil.
func KindOf(server *discovery.Server, resourceType discovery.ResourceType) *Kind {
	if server == nil {
		server = &discovery.Server{}
	}
	k := &Kind{Type: resourceType, Declared: server.Schema(resourceType.Schema) != nil, byPath: map[string]*Attribute{}}
	attributesOf := func(urn string) discovery.Attributes {
		if schema := server.Schema(urn); schema != nil {
			return schema.Attributes
		}
		return standard(urn)
	}
	// RFC 7643 §3.1 takes precedence over what a schema says of these.
	k.declare("", common())
	k.declare("", attributesOf(resourceType.Schema))
	for _, extension := range resourceType.Extensions {
		k.declare(extension.Schema, attributesOf(extension.Schema))
	}
	return k
}

func (k *Kind) declare(urn string, attributes discovery.Attributes) {
	for _, declared := range attributes {
		path := strings.TrimPrefix(urn+":"+declared.Name, ":")
		link := declared.SubAttributes.Find("$ref") != nil || slices.Contains([]string{"members", "groups", "manager"}, strings.ToLower(declared.Name))
		link = link && declared.Type == "complex"
		switch {
		case strings.EqualFold(path, "schemas"), strings.EqualFold(path, "meta") && k.Find("meta.created") != nil:
		case declared.MultiValued || declared.Type != "complex":
			k.add(&Attribute{Attribute: declared, Path: path, Extension: urn, Link: link})
		default:
			for _, part := range declared.SubAttributes {
				k.add(&Attribute{Attribute: inherited(part, declared, link), Path: path + "." + part.Name, Extension: urn, Parent: path, Link: link})
			}
		}
	}
}

// inherited gives a part the limits of its parent. The server fills in all of a link but the id.
func inherited(part, parent discovery.Attribute, link bool) discovery.Attribute {
	if parent.Mutability != discovery.ReadWrite && part.Mutability != discovery.ReadOnly {
		part.Mutability = parent.Mutability
	}
	if link && !strings.EqualFold(part.Name, valuePart) {
		part.Mutability = discovery.ReadOnly
	}
	if part.Returned == "default" {
		part.Returned = parent.Returned
	}
	return part
}

func (k *Kind) add(a *Attribute) {
	if key := strings.ToLower(a.Path); k.byPath[key] == nil {
		k.Attributes, k.byPath[key] = append(k.Attributes, a), a
	}
}

// Assume adds an attribute that nothing declares, with the type of a simple value
// that it was seen with. It returns the attribute, or nil for any other value.
func (k *Kind) Assume(path string, value any) *Attribute {
	if known := k.Find(path); known != nil {
		return known
	}
	a := &Attribute{Path: k.short(path)}
	keys := a.Keys()
	switch value.(type) {
	case string:
		a.Attribute = simple(keys[len(keys)-1], "string")
	case bool:
		a.Attribute = simple(keys[len(keys)-1], "boolean")
	case json.Number:
		a.Attribute = simple(keys[len(keys)-1], "decimal")
	default:
		return nil
	}
	if strings.Contains(keys[0], ":") {
		a.Extension, keys = keys[0], keys[1:]
	}
	if len(keys) > 1 {
		a.Parent = a.Path[:strings.LastIndexByte(a.Path, '.')]
	}
	k.add(a)
	return a
}

// short takes the core schema's URN off a path.
func (k *Kind) short(path string) string {
	if n := len(k.Type.Schema); n > 0 && len(path) >= n && strings.EqualFold(path[:n], k.Type.Schema) && (len(path) == n || path[n] == ':') {
		return path[min(n+1, len(path)):]
	}
	return path
}

// Find returns the attribute with this path in any spelling, or nil.
func (k *Kind) Find(path string) *Attribute { return k.byPath[strings.ToLower(k.short(path))] }

// Below returns the attributes of a complex attribute or of an extension.
func (k *Kind) Below(path string) []*Attribute {
	var below []*Attribute
	path = k.short(path)
	for _, a := range k.Attributes {
		if path != "" && (strings.EqualFold(a.Parent, path) || strings.EqualFold(a.Extension, path)) {
			below = append(below, a)
		}
	}
	return below
}

// Resolve is Find, and also reads a path such as emails.value as a list and a part.
func (k *Kind) Resolve(path string) (*Attribute, *discovery.Attribute) {
	if a := k.Find(path); a != nil {
		return a, nil
	}
	if dot := strings.LastIndexByte(path, '.'); dot > 0 {
		if list := k.Find(path[:dot]); list != nil && list.MultiValued && list.SubAttributes.Find(path[dot+1:]) != nil {
			return list, list.SubAttributes.Find(path[dot+1:])
		}
	}
	return nil, nil
}

// In returns the attribute's value in a resource, and whether the resource speaks
// of it, if only by a null.
func (a *Attribute) In(resource any) (value any, named bool) {
	value = resource
	for _, name := range a.Keys() {
		object, _ := value.(scimjson.Object)
		key, found := scimjson.Key(object, name)
		if !found {
			return nil, false
		}
		if value = object[key]; value == nil {
			break
		}
	}
	return value, true
}

// Nest returns a resource that has only this value of the attribute.
func (a *Attribute) Nest(value any) scimjson.Object {
	for _, name := range slices.Backward(a.Keys()) {
		value = scimjson.Object{name: value}
	}
	return value.(scimjson.Object)
}
