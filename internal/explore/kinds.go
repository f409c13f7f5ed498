package explore

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// A kind is a resource type with the attributes that can be explored.
type kind struct {
	*model.Kind
	// noun is what steps call it, and slug what ids do.
	noun, slug string
	// names are those of its resources in a history.
	names []string
	// fields has the simplest first, and name is the one that holds the scenario's tag.
	fields []*field
	name   *field
	// view is the read that shows every field.
	view model.View
}

// A class is a set of attributes that the same forms of writing apply to.
type class int

const (
	plain class = 1 << iota
	naming
	activity
	part
	extension
	list
	simpleList
	members
	manager

	single = plain | naming | activity | part | extension | manager
	// optional are the single values that may be taken away.
	optional = plain | part | extension | manager
	lists    = list | simpleList | members
)

// A field is an attribute that a client can write and read back.
type field struct {
	*model.Attribute
	kind  *kind
	class class
	// key is the declaration of its value, or of the part that tells a list's entries apart.
	key *discovery.Attribute
	// labels are what the type of an entry may be, and parts its other parts that can be written.
	labels []string
	parts  []string
	// unique is set if two resources may not share a value, or if servers often see it so.
	unique bool
}

// usual are the attributes that clients write most. The first of a class stands for the others.
var usual = []string{"title", "nickname", "usertype", "externalid", "name.familyname", "emails", "phonenumbers", "roles", "addresses", "department"}

// A server's own names go into steps, ids and file names, so only those of RFC 7643 §2.1 are taken.
var (
	validName = regexp.MustCompile(`^[A-Za-z][\w-]*$`)
	validPath = regexp.MustCompile(`^([A-Za-z][\w.:/-]*:)?[A-Za-z][\w-]*(\.[A-Za-z][\w-]*)?$`)
)

// kindsOf returns the server's resource types, users first.
func kindsOf(t *subject.Subject) (kinds []*kind) {
	names := []string{discovery.User.Name, discovery.Group.Name}
	for _, declared := range t.Server.ResourceTypes {
		standard := declared.Schema == discovery.UserURN || declared.Schema == discovery.GroupURN
		if !standard && validName.MatchString(declared.Name) && t.Server.Schema(declared.Schema) != nil {
			names = append(names, declared.Name)
		}
	}
	for _, name := range names {
		resourceType, lacks := t.Type(name)
		if lacks != "" || slices.ContainsFunc(kinds, func(k *kind) bool { return k.slug == slug(name) }) {
			continue
		}
		if k := newKind(t, resourceType); k.name != nil {
			kinds = append(kinds, k)
		}
	}
	return kinds
}

func newKind(t *subject.Subject, resourceType discovery.ResourceType) *kind {
	k := &kind{Kind: model.KindOf(t.Server, resourceType), slug: slug(resourceType.Name)}
	switch k.noun = k.slug; {
	case k.isUser():
		k.names = []string{"ada", "ben", "cy", "dee", "eve", "fay"}
	case k.isGroup():
		k.names = []string{"ops", "dev", "hr", "lab", "law", "pr"}
	default:
		k.noun, k.names = resourceType.Name+" resource", []string{"one", "two", "three", "four", "five", "six"}
	}
	const tag = "sp0tag"
	fixture, _ := t.Fixture(resourceType, tag, "name") // the probe has reported a bad one
	naming, _ := scimjson.NameOf(fixture, tag)
	for _, a := range k.Attributes {
		value, _ := a.In(fixture)
		names := k.name == nil && !a.MultiValued && strings.Contains(scimjson.Text(value), tag) && (naming == "" || strings.EqualFold(a.Path, naming))
		if f := k.newField(t, a, names); names && f != nil {
			k.name, k.fields = f, append(k.fields, f)
		} else if f != nil {
			k.fields = append(k.fields, f)
		}
	}
	slices.SortStableFunc(k.fields, func(a, b *field) int { return cmp.Or(int(a.class-b.class), a.rank()-b.rank()) })
	if held := k.field("members"); held != nil && !held.Shown() {
		for _, f := range k.fields {
			k.view.Attributes = append(k.view.Attributes, f.Path)
		}
	}
	return k
}

func (k *kind) isUser() bool  { return k.Type.Name == discovery.User.Name }
func (k *kind) isGroup() bool { return k.Type.Name == discovery.Group.Name }

func (k *kind) field(path string) *field { return k.fieldOf(k.Find(path)) }

func (k *kind) fieldOf(a *model.Attribute) *field {
	return first(k.fields, func(f *field) bool { return f.Attribute == a })
}

// newField returns nil for an attribute that cannot be explored.
func (k *kind) newField(t *subject.Subject, a *model.Attribute, names bool) *field {
	takes := func(path string) bool { return t.Unwritable(k.Type, []string{path}, false) == "" }
	f := &field{Attribute: a, kind: k, class: k.classOf(a, names), key: &a.Attribute}
	f.unique = names || a.Uniqueness != "none" || slices.Contains([]string{"externalid", "employeenumber"}, strings.ToLower(a.Name))
	shown := a.Shown() || (f.class == members && !a.Secret())
	if f.class == 0 || !validPath.MatchString(a.Path) || (!names && (!a.Writable() || !shown || !takes(cmp.Or(a.Parent, a.Path)) || !takes(a.Path))) {
		return nil
	}
	if a.MultiValued {
		f.readParts(func(name string) bool { return takes(a.Path + "." + name) })
	}
	if f.key == nil || (!a.Link && !canMakeUp(f)) {
		return nil
	}
	return f
}

func (k *kind) classOf(a *model.Attribute, names bool) class {
	switch {
	case names:
		return naming
	case a.Link && k.isGroup() && strings.EqualFold(a.Path, "members"):
		return members
	case a.Link && strings.EqualFold(a.Path, discovery.EnterpriseURN+":manager.value"):
		return manager
	case a.Link:
		return 0
	case a.MultiValued && a.Type == "complex":
		return list
	case a.MultiValued:
		return simpleList
	case k.isUser() && strings.EqualFold(a.Path, "active"):
		return activity
	case a.Parent != "":
		return part
	case a.Extension != "":
		return extension
	}
	return plain
}

func (f *field) readParts(takes func(name string) bool) {
	if f.key = f.Part("value"); f.class != list {
		return
	}
	f.key = nil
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
		case name == "value", name == "streetaddress", f.key == nil && name != "primary":
			f.key = declared
		}
	}
	f.unique = f.key != nil && (f.unique || f.key.Uniqueness != "none")
}

// has reports whether the entries of a list can be given this part, named in lower case.
func (f *field) has(part string) bool { return slices.Contains(f.parts, part) }

// keyName is how an Entry names the key.
func (f *field) keyName() string { return strings.ToLower(f.key.Name) }

func (f *field) mutable() bool { return f.Mutability == discovery.ReadWrite }

func (f *field) rank() int {
	if at := slices.Index(usual, f.label()); at >= 0 {
		return at
	}
	if f.key.Type == "string" && f.mutable() && !f.Required && !f.unique && len(f.key.CanonicalValues) == 0 {
		return len(usual)
	}
	return len(usual) + 1
}

// label is the path in lower case and without a URN.
func (f *field) label() string { return strings.ToLower(shortPath(f.Path)) }

func shortPath(path string) string { return path[strings.LastIndexByte(path, ':')+1:] }

var wordBreak = regexp.MustCompile(`([a-z0-9])([A-Z])`)

// slug makes part of an id: name.givenName gives name-given-name.
func slug(text string) string {
	text = strings.ToLower(wordBreak.ReplaceAllString(text, "$1-$2"))
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') }), "-")
}

// first returns the first item that fits, or the zero value.
func first[T any](items []T, fits func(T) bool) (none T) {
	if at := slices.IndexFunc(items, fits); at >= 0 {
		return items[at]
	}
	return none
}

// where returns the items that fit, in a new slice.
func where[T any](items []T, fits func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !fits(item) })
}

// nth counts round and round.
func nth[T any](items []T, n int) T { return items[n%len(items)] }
