package explore

import (
	"strings"

	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// A form is one way of writing an attribute.
type form struct {
	name    string
	classes class
	// build gives the operation, or for a POST or PUT just its value. It calls
	// draft.need to say when the form does not apply.
	build func(d *draft) operation
	quality
}

type quality int

const (
	// inBody is for a POST or PUT.
	inBody quality = 1 << iota
	// fresh forms write a new value, which may have a flavour.
	fresh
	// customary forms are what clients send and the RFC does not define. They are
	// judged only on a server that gets them right on their own.
	customary
	// doomed forms are meant to be refused.
	doomed
	// empties marks those that leave no value, and selects those that need one.
	empties
	selects
	pathless
	// late forms need another resource, or a value that an earlier write has replaced.
	late
	// sweeping forms change other attributes too.
	sweeping
)

func (f *form) is(q quality) bool { return f.quality&q != 0 }

type operation struct {
	op, path string
	value    any
}

func (o operation) json() scimjson.Object {
	object := scimjson.Object{"op": o.op}
	if o.path != "" {
		object["path"] = o.path
	}
	if o.value != nil || !strings.EqualFold(o.op, model.Remove) {
		object["value"] = o.value
	}
	return object
}

type (
	pathOf  func(d *draft) string
	valueOf func(d *draft) any
)

// sends makes the build of an operation. value may be nil.
func sends(op string, path pathOf, value valueOf) func(*draft) operation {
	return func(d *draft) operation {
		o := operation{op: op, path: path(d)}
		if value != nil {
			o.value = value(d)
		}
		return o
	}
}

func holds(value valueOf) func(*draft) operation { return sends("", noPath, value) }

const (
	add     = model.Add
	replace = model.Replace
	drop    = model.Remove
)

// The forms that other code names.
var (
	initialForm = &form{"initial", single | lists, holds((*draft).initial), inBody | fresh}
	setForm     = &form{"set", single | lists, holds((*draft).whole), inBody | fresh}
	shareForm   = &form{"set-shared", plain | part | extension | list | simpleList, holds((*draft).shared), inBody | late}
	reuseForm   = &form{"set-released", naming, holds((*draft).released), inBody | late}
	omitForm    = &form{"omit", optional | lists, holds(omitted), inBody | empties | selects}
	replaceForm = &form{"replace", single | lists, sends(replace, ownPath, (*draft).whole), fresh}
	addForm     = &form{"add", single | lists, sends(add, ownPath, (*draft).one), fresh}
	removeForm  = &form{"remove", optional | lists, sends(drop, assignedPath, nil), empties | selects}

	addPathlessForm     = &form{"add-pathless", single | lists, sends(add, noPath, nested((*draft).one)), fresh | pathless}
	replacePathlessForm = &form{"replace-pathless", single | lists, sends(replace, noPath, nested((*draft).whole)), fresh | pathless}

	removeByValueForm = &form{"remove-by-value", list | simpleList | members, sends(drop, filtered(byValue, ""), nil), selects}
	replaceValueForm  = &form{"replace-value-by-type", list, sends(replace, filtered(byType, keyPart), (*draft).scalar), fresh | selects}
	detailedForm      = &form{detailedName, list, sends(add, ownPath, (*draft).detailed), fresh}
	sameTypeForm      = &form{sameTypeName, list, sends(add, ownPath, (*draft).twin), fresh | selects}
)

// forms has the simplest first, which is the order in which shrinking tries them.
var forms = []*form{
	setForm, omitForm, shareForm, reuseForm,
	{"set-null", optional | lists, holds(nothing), inBody | empties | selects},
	{"set-former", single | lists, holds((*draft).former), inBody | late},
	{"set-other-case", plain | naming | list, holds((*draft).recased), inBody | selects},
	{"set-more", lists, holds((*draft).more), inBody | fresh | selects},
	{"set-fewer", lists, holds((*draft).fewer), inBody | selects},
	{"set-taken", naming, holds((*draft).taken), inBody | doomed | late},

	replaceForm, addForm, removeForm, removeByValueForm, addPathlessForm, replacePathlessForm,
	{"replace-same", single | lists, sends(replace, ownPath, (*draft).current), selects},
	{"replace-former", single, sends(replace, ownPath, (*draft).former), late},
	{"replace-other-case", plain | naming | part | extension, sends(replace, ownPath, (*draft).recased), selects},
	{"replace-shared", plain | part | extension, sends(replace, ownPath, (*draft).shared), late},
	{"replace-released", naming, sends(replace, ownPath, (*draft).released), late},
	{"replace-with-nothing", optional | lists, sends(replace, assignedPath, null), empties | selects},
	{"replace-by-urn", plain | naming | activity | part | list | members, sends(replace, qualifiedPath, (*draft).whole), fresh},
	{"replace-pathless-in-capitals", plain | naming | activity | list | members, sends(replace, noPath, inCapitalKeys), fresh | pathless},
	{"add-in-capitals", single | lists, sends(add, capitalPath, (*draft).one), fresh},

	{"add-in-parent", part | manager, sends(add, parentPath, inParent), fresh},
	{"replace-in-parent", part | manager, sends(replace, parentPath, inParent), fresh},
	{"remove-parent", part | manager, sends(drop, parentPath, nil), empties | selects | sweeping},

	{"add-two", lists, sends(add, ownPath, (*draft).two), fresh},
	{"add-primary", list, sends(add, ownPath, (*draft).primary), fresh},
	{"add-present", lists, sends(add, ownPath, (*draft).present), selects},
	{"add-present-and-new", lists, sends(add, ownPath, (*draft).presentAndNew), fresh | selects},
	{"add-former", lists, sends(add, ownPath, (*draft).former), late},
	{"add-described", members, sends(add, ownPath, (*draft).described), 0},
	{"add-group", members, sends(add, ownPath, (*draft).subgroup), late},
	detailedForm, sameTypeForm,
	{"add-same-value", list, sends(add, ownPath, (*draft).double), selects},
	{"add-bare", list, sends(add, ownPath, (*draft).bare), fresh},
	{"add-many", lists, sends(add, ownPath, (*draft).many), fresh},
	{"replace-with-fewer", lists, sends(replace, ownPath, (*draft).fewer), selects},

	{"remove-by-type", list, sends(drop, filtered(byType, ""), nil), selects},
	{"remove-primary", list, sends(drop, filtered(byPrimary, ""), nil), selects},
	{"remove-by-or", list | members, sends(drop, filtered(byEither, ""), nil), selects},
	{"remove-by-and", list, sends(drop, filtered(byBoth, ""), nil), selects},
	{"remove-by-other-case", list, sends(drop, filtered(byOtherCase, ""), nil), selects},
	{"remove-by-start", list, sends(drop, filtered(byStart, ""), nil), selects},
	{"remove-by-nesting", list, sends(drop, filtered(byNesting, ""), nil), selects},
	{"remove-by-not", list | members, sends(drop, filtered(byNegation, ""), nil), selects},
	{"remove-others", list | members, sends(drop, filtered(byOthers, ""), nil), selects},
	{"remove-absent", list | members, sends(drop, filtered(byAbsent, ""), nil), selects},

	replaceValueForm,
	{"replace-value-by-value", list, sends(replace, filtered(byValue, keyPart), (*draft).scalar), fresh | selects},
	{"replace-value-of-primary", list, sends(replace, filtered(byPrimary, keyPart), (*draft).scalar), fresh | selects},
	{"replace-type", list, sends(replace, filtered(byValue, "type"), (*draft).freeLabel), selects},
	{"make-primary", list, sends(replace, filtered(bySecondary, "primary"), constant(true)), selects},
	{"unmake-primary", list, sends(replace, filtered(byPrimary, "primary"), constant(false)), selects},
	{"replace-entry", list, sends(replace, filtered(byType, ""), (*draft).successor), fresh | selects},
	{"add-part", list, sends(add, filtered(byValue, sidePart), (*draft).side), fresh | selects},
	{"replace-part-of-several", list, sends(replace, filtered(byText, sidePart), (*draft).side), fresh | selects},
	{"remove-part", list, sends(drop, filtered(byValue, assignedPart), nil), selects},

	{"capitalised-replace", single | members, sends("Replace", ownPath, (*draft).whole), fresh | customary},
	{"capitalised-add", plain | members, sends("Add", ownPath, (*draft).one), fresh | customary},
	{"replace-with-empty-text", plain | part | extension, sends(replace, assignedPath, emptyText), empties | selects | customary},
	{"add-by-type", list, sends(add, filtered(byType, keyPart), (*draft).scalar), fresh | selects | customary},
	{"replace-with-text", activity, sends(replace, ownPath, spelledOut), customary},
	{"replace-dotted", part | extension, sends(replace, noPath, dotted), fresh | customary | pathless},
	{"replace-in-extension", extension, sends(replace, parentPath, inParent), fresh | customary},
	{"remove-extension", extension, sends(drop, parentPath, nil), empties | selects | customary | sweeping},
	{"remove-listed", members, sends(drop, ownPath, (*draft).present), selects | customary},

	{"replace-absent", list, sends(replace, filtered(byAbsent, keyPart), (*draft).scalar), doomed | selects},
	{"remove-required", naming, sends(drop, ownPath, nil), doomed},
	{"remove-pathless", naming, sends(drop, noPath, nil), doomed},
	{"replace-taken", naming, sends(replace, ownPath, (*draft).taken), doomed | late},
	{"replace-id", naming, sends(replace, func(*draft) string { return "id" }, (*draft).scalar), doomed},
}

func noPath(*draft) string    { return "" }
func ownPath(d *draft) string { return d.field.Path }

func assignedPath(d *draft) string {
	d.current()
	return d.field.Path
}

func qualifiedPath(d *draft) string {
	d.need(d.field.Extension == "")
	return d.field.kind.Type.Schema + ":" + d.field.Path
}

func capitalPath(d *draft) string {
	name := shortPath(d.field.Path)
	return strings.TrimSuffix(d.field.Path, name) + strings.ToUpper(name)
}

func parentPath(d *draft) string {
	if d.form.is(empties) {
		d.current()
	}
	if d.field.Parent == "" {
		return d.field.Extension
	}
	return d.field.Parent
}

func constant(value any) valueOf { return func(*draft) any { return value } }

func nested(value valueOf) valueOf { return func(d *draft) any { return d.field.Nest(value(d)) } }

func inParent(d *draft) any { return scimjson.Object{d.field.Name: d.whole()} }
func dotted(d *draft) any   { return scimjson.Object{d.field.Path: d.whole()} }

func inCapitalKeys(d *draft) any {
	value := d.whole()
	entries, _ := value.([]any)
	for i, entry := range entries {
		capitals := scimjson.Object{}
		for name, part := range entry.(scimjson.Object) {
			capitals[strings.ToUpper(name)] = part
		}
		entries[i] = capitals
	}
	d.need(d.field.Extension == "")
	return scimjson.Object{strings.ToUpper(d.field.Name): value}
}

func emptyText(d *draft) any {
	if d.need(d.field.syntax() == text) {
		d.resource.blanked = append(d.resource.blanked, d.field)
	}
	return ""
}

func spelledOut(d *draft) any {
	if d.scalar() == true {
		return "True"
	}
	return "False"
}

func omitted(d *draft) any {
	d.current()
	return nil
}

func null(d *draft) any {
	if d.field.MultiValued {
		return []any{}
	}
	return nil
}

// explicitNull is the steps' word for a null that is sent, since in a merge null leaves an attribute out.
const explicitNull = "#null"

func nothing(d *draft) any {
	if d.current(); d.field.MultiValued {
		return []any{}
	}
	return explicitNull
}
