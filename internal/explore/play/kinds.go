package play

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// A Kind is a resource type with the attributes that can be explored.
type Kind struct {
	*model.Kind
	// noun is what steps call it, and slug what ids do.
	noun, Slug string
	// Names are those of its resources in a history.
	Names []string
	// Fields has the simplest first, and name is the one that holds the scenario's tag.
	Fields []*Field
	Name   *Field
	// view is the read that shows every field.
	view model.View
}

// A Class is a set of attributes that the same forms of writing apply to.
type Class int

// The classes. Naming is the attribute that a resource is known by, Activity is a user's active,
// and Part is one of a complex attribute with a single value.
const (
	Plain Class = 1 << iota
	Naming
	Activity
	Part
	extension
	List
	simpleList
	Members
	Manager

	single = Plain | Naming | Activity | Part | extension | Manager
	// Optional are the single values that may be taken away.
	Optional = Plain | Part | extension | Manager
	lists    = List | simpleList | Members
)

// A Field is an attribute that a client can write and read back.
type Field struct {
	*model.Attribute
	Kind  *Kind
	Class Class
	// Eldest is the kind's first field of this class.
	Eldest *Field
	// Key is the declaration of its value, or of the part that tells a list's entries apart.
	Key *discovery.Attribute
	// labels are what the type of an entry may be, and parts its other parts that can be written.
	labels []string
	parts  []string
	// Unique is set if two resources may not share a value, or if servers often see it so.
	Unique bool
}

// usual are the attributes that clients write most. The first of a class stands for the others.
var usual = []string{"title", "nickname", "usertype", "externalid", "name.familyname", "name.givenname", "emails", "phonenumbers", "roles", "addresses", "department"}

// A server's own names go into steps, ids and file names, so only those of RFC 7643 §2.1 are taken.
var (
	validName = regexp.MustCompile(`^[A-Za-z][\w-]*$`)
	validPath = regexp.MustCompile(`^([A-Za-z][\w.:/-]*:)?[A-Za-z][\w-]*(\.[A-Za-z][\w-]*)?$`)
)

// KindsOf returns the server's resource types, users first.
func KindsOf(t *subject.Subject) (kinds []*Kind) {
	names := []string{discovery.User.Name, discovery.Group.Name}
	for _, declared := range t.Server.ResourceTypes {
		standard := declared.Schema == discovery.UserURN || declared.Schema == discovery.GroupURN
		if !standard && validName.MatchString(declared.Name) && t.Server.Schema(declared.Schema) != nil {
			names = append(names, declared.Name)
		}
	}
	for _, name := range names {
		resourceType, lacks := t.Type(name)
		if lacks != "" || slices.ContainsFunc(kinds, func(k *Kind) bool { return k.Slug == Slug(name) }) {
			continue
		}
		if k := newKind(t, resourceType); k.Name != nil {
			kinds = append(kinds, k)
		}
	}
	return kinds
}

func newKind(t *subject.Subject, resourceType discovery.ResourceType) *Kind {
	k := &Kind{Kind: model.KindOf(t.Server, resourceType), Slug: Slug(resourceType.Name)}
	switch k.noun = k.Slug; {
	case k.IsUser():
		k.Names = []string{"ada", "ben", "cy", "dee", "eve", "fay"}
	case k.IsGroup():
		k.Names = []string{"ops", "dev", "hr", "lab", "law", "pr"}
	default:
		k.noun, k.Names = resourceType.Name+" resource", []string{"one", "two", "three", "four", "five", "six"}
	}
	const tag = "sp0tag"
	fixture, _ := t.Fixture(resourceType, tag, "name") // the probe has reported a bad one
	naming, _ := scimjson.NameOf(fixture, tag)
	for _, a := range k.Attributes {
		value, _ := a.In(fixture)
		names := k.Name == nil && !a.MultiValued && strings.Contains(scimjson.Text(value), tag) && (naming == "" || strings.EqualFold(a.Path, naming))
		if f := k.newField(t, a, names); names && f != nil {
			k.Name, k.Fields = f, append(k.Fields, f)
		} else if f != nil {
			k.Fields = append(k.Fields, f)
		}
	}
	slices.SortStableFunc(k.Fields, func(a, b *Field) int { return cmp.Or(int(a.Class-b.Class), a.rank()-b.rank()) })
	for _, f := range k.Fields {
		f.Eldest = seq.First(k.Fields, func(other *Field) bool { return other.Class == f.Class })
	}
	if held := k.Field("members"); held != nil && !held.Shown() {
		for _, f := range k.Fields {
			k.view.Attributes = append(k.view.Attributes, f.Path)
		}
	}
	return k
}

// IsUser reports whether the kind is that of /Users.
func (k *Kind) IsUser() bool { return k.Type.Name == discovery.User.Name }

// IsGroup reports whether the kind is that of /Groups.
func (k *Kind) IsGroup() bool { return k.Type.Name == discovery.Group.Name }

// Field returns the one with this path, or nil.
func (k *Kind) Field(path string) *Field { return k.FieldOf(k.Find(path)) }

// FieldOf returns nil for an attribute that is not explored.
func (k *Kind) FieldOf(a *model.Attribute) *Field {
	return seq.First(k.Fields, func(f *Field) bool { return f.Attribute == a })
}

// newField returns nil for an attribute that cannot be explored.
func (k *Kind) newField(t *subject.Subject, a *model.Attribute, names bool) *Field {
	takes := func(path string) bool { return t.Unwritable(k.Type, []string{path}, false) == "" }
	f := &Field{Attribute: a, Kind: k, Class: k.classOf(a, names), Key: &a.Attribute}
	f.Unique = names || a.Uniqueness != "none" || slices.Contains([]string{"externalid", "employeenumber"}, strings.ToLower(a.Name))
	if f.Class == 0 || !validPath.MatchString(a.Path) || (!names && (!a.Writable() || a.Secret() || !takes(cmp.Or(a.Parent, a.Path)) || !takes(a.Path))) {
		return nil
	}
	if a.MultiValued {
		f.readParts(func(name string) bool { return takes(a.Path + "." + name) })
	}
	if f.Key == nil || (!a.Link && !canMakeUp(f)) {
		return nil
	}
	return f
}

func (k *Kind) classOf(a *model.Attribute, names bool) Class {
	switch {
	case names:
		return Naming
	case a.Link && k.IsGroup() && strings.EqualFold(a.Path, "members"):
		return Members
	case a.Link && strings.EqualFold(a.Path, discovery.EnterpriseURN+":manager.value"):
		return Manager
	case a.Link:
		return 0
	case a.MultiValued && a.Type == "complex":
		return List
	case a.MultiValued:
		return simpleList
	case k.IsUser() && strings.EqualFold(a.Path, "active"):
		return Activity
	case a.Parent != "":
		return Part
	case a.Extension != "":
		return extension
	}
	return Plain
}

func (f *Field) readParts(takes func(name string) bool) {
	if f.Key = f.Part("value"); f.Class != List {
		return
	}
	f.Key = nil
	for i := range f.SubAttributes {
		declared := &f.SubAttributes[i]
		name := strings.ToLower(declared.Name)
		if declared.Mutability != discovery.ReadWrite || !declared.Shown() || declared.MultiValued || !validName.MatchString(name) || !takes(declared.Name) {
			continue
		}
		f.parts = append(f.parts, name)
		switch {
		case name == "type" && len(declared.CanonicalValues) > 0:
			f.labels = declared.CanonicalValues
		case name == "type":
			f.labels = []string{"main", "spare", "extra", "further"}
		case name == "value", name == "streetaddress", f.Key == nil && name != "primary":
			f.Key = declared
		}
	}
	f.Unique = f.Key != nil && (f.Unique || f.Key.Uniqueness != "none")
}

// Has reports whether the entries of a list can be given this part, named in lower case.
func (f *Field) Has(part string) bool { return slices.Contains(f.parts, part) }

// KeyName is how an Entry names the key.
func (f *Field) KeyName() string { return strings.ToLower(f.Key.Name) }

// Hidden reports that the kind's usual read does not show the field.
func (f *Field) Hidden() bool { return !f.Shown() && len(f.Kind.view.Attributes) == 0 }

// Mutable reports whether the field can be changed after the create.
func (f *Field) Mutable() bool { return f.Mutability == discovery.ReadWrite }

func (f *Field) rank() int {
	if at := slices.Index(usual, f.Label()); at >= 0 {
		return at
	}
	if f.Key.Type == "string" && f.Mutable() && f.Shown() && !f.Required && !f.Unique && len(f.Key.CanonicalValues) == 0 {
		return len(usual)
	}
	return len(usual) + 1
}

// Label is the path in lower case and without a URN.
func (f *Field) Label() string { return strings.ToLower(ShortPath(f.Path)) }

// ShortPath takes the URN off a path.
func ShortPath(path string) string { return path[strings.LastIndexByte(path, ':')+1:] }

var wordBreak = regexp.MustCompile(`([a-z0-9])([A-Z])`)

// Slug makes part of an id: name.givenName gives name-given-name.
func Slug(text string) string {
	text = strings.ToLower(wordBreak.ReplaceAllString(text, "$1-$2"))
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') }), "-")
}
