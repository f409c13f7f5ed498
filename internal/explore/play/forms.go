package play

import (
	"strings"

	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// A Form is one way of writing an attribute.
type Form struct {
	Name    string
	Classes Class
	// build gives the operation, or for a POST or PUT just its value. It calls
	// draft.need to say when the form does not apply.
	build func(d *draft) operation
	Quality
}

// A Quality is a set of facts about a form.
type Quality int

// The qualities.
const (
	// InBody is for a POST or PUT.
	InBody Quality = 1 << iota
	// Fresh forms write a new value, which may have a flavour.
	Fresh
	// Customary forms are what clients send and the RFC does not define. They are
	// judged only on a server that gets them right on their own.
	Customary
	// Ignorable forms are judged only there too, since a server may do without what they write:
	// groups in groups, the lesser parts of an entry, one value under two types, or a list in which no entry is primary.
	Ignorable
	// Doomed forms are meant to be refused.
	Doomed
	// Malformed forms are of use only on a server that refuses them. Of one that does not, nothing more is known.
	Malformed
	// Empties marks those that leave no value, and selects those that need one.
	Empties
	Selects
	pathless
	// Late forms need another resource, or a value that an earlier write has replaced.
	Late
	// Sweeping forms change other attributes too.
	Sweeping
)

// Is reports whether the form has any of these qualities.
func (f *Form) Is(q Quality) bool { return f.Quality&q != 0 }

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
	InitialForm  = &Form{"initial", single | lists, holds((*draft).initial), InBody | Fresh}
	SetForm      = &Form{"set", single | lists, holds((*draft).whole), InBody | Fresh}
	ShareForm    = &Form{"set-shared", Plain | Part | extension | List | simpleList, holds((*draft).shared), InBody | Late}
	ReuseForm    = &Form{"set-released", Naming | Plain | extension, holds((*draft).released), InBody | Late}
	NamesakeForm = &Form{"set-namesake", Naming | Plain, holds((*draft).namesake), InBody | Late}
	omitForm     = &Form{"omit", Optional | lists, holds(omitted), InBody | Empties | Selects}
	ReplaceForm  = &Form{"replace", single | lists, sends(replace, ownPath, (*draft).whole), Fresh}
	AddForm      = &Form{"add", single | lists, sends(add, ownPath, (*draft).one), Fresh}
	RemoveForm   = &Form{"remove", Optional | lists, sends(drop, assignedPath, nil), Empties | Selects}

	AddPathlessForm     = &Form{"add-pathless", single | lists, sends(add, noPath, nested((*draft).one)), Fresh | pathless}
	ReplacePathlessForm = &Form{"replace-pathless", single | lists, sends(replace, noPath, nested((*draft).whole)), Fresh | pathless}

	RemoveByValueForm = &Form{"remove-by-value", List | simpleList | Members, sends(drop, filtered(byValue, ""), nil), Selects}
	ReplaceValueForm  = &Form{"replace-value-by-type", List, sends(replace, filtered(byType, keyPart), (*draft).scalar), Fresh | Selects}
	SubgroupForm      = &Form{"add-group", Members, sends(add, ownPath, (*draft).subgroup), Late | Ignorable}
	DetailedForm      = &Form{detailedName, List, sends(add, ownPath, (*draft).detailed), Fresh | Ignorable}
	plainFormerForm   = &Form{"add-former-plain", List, sends(add, ownPath, (*draft).plainFormer), Late}
	sameTypeForm      = &Form{sameTypeName, List, sends(add, ownPath, (*draft).twin), Fresh | Selects}
)

// Forms has the simplest first, which is the order in which shrinking tries them.
var Forms = []*Form{
	SetForm, omitForm, ShareForm, ReuseForm, NamesakeForm,
	{"set-null", Optional | lists, holds(nothing), InBody | Empties | Selects},
	{"set-former", single | lists, holds((*draft).earlier), InBody | Late},
	{"set-other-case", Plain | Naming | List, holds((*draft).recased), InBody | Selects},
	{"set-more", lists, holds((*draft).more), InBody | Fresh | Selects},
	{"set-fewer", lists, holds((*draft).fewer), InBody | Selects},
	{"set-same-value", List, holds((*draft).doubled), InBody | Selects | Ignorable},
	{"set-taken", Naming, holds((*draft).taken), InBody | Doomed | Late},
	{"set-wrong-type", Activity | List | Members, holds(wrongType), InBody | Doomed | Malformed},

	ReplaceForm, AddForm, RemoveForm, RemoveByValueForm, AddPathlessForm, ReplacePathlessForm,
	{"replace-same", single | lists, sends(replace, ownPath, (*draft).current), Selects},
	{"replace-former", single | lists, sends(replace, ownPath, (*draft).earlier), Late},
	{"replace-other-case", Plain | Naming | Part | extension, sends(replace, ownPath, (*draft).recased), Selects},
	{"replace-shared", Plain | Part | extension, sends(replace, ownPath, (*draft).shared), Late},
	{"replace-released", Naming | Plain | extension, sends(replace, ownPath, (*draft).released), Late},
	{"replace-with-nothing", Optional | lists, sends(replace, assignedPath, null), Empties | Selects},
	{"replace-by-urn", Plain | Naming | Activity | Part | List | Members, sends(replace, qualifiedPath, (*draft).whole), Fresh},
	{"replace-pathless-in-capitals", Plain | Naming | Activity | List | Members, sends(replace, noPath, inCapitalKeys), Fresh | pathless},
	{"add-in-capitals", single | lists, sends(add, capitalPath, (*draft).one), Fresh},

	{"add-in-parent", Part | Manager, sends(add, parentPath, inParent), Fresh},
	{"replace-in-parent", Part | Manager, sends(replace, parentPath, inParent), Fresh},
	{"remove-parent", Part | Manager, sends(drop, parentPath, nil), Empties | Selects | Sweeping},

	{"add-two", lists, sends(add, ownPath, (*draft).two), Fresh},
	{"add-primary", List, sends(add, ownPath, (*draft).primary), Fresh},
	{"add-secondary", List, sends(add, ownPath, (*draft).secondary), Fresh | Selects},
	{"add-present", lists, sends(add, ownPath, (*draft).present), Selects},
	{"add-present-and-new", lists, sends(add, ownPath, (*draft).presentAndNew), Fresh | Selects},
	{"add-former", lists, sends(add, ownPath, (*draft).former), Late},
	plainFormerForm,
	{"add-described", Members, sends(add, ownPath, (*draft).described), 0},
	SubgroupForm, DetailedForm, sameTypeForm,
	{"add-same-value", List, sends(add, ownPath, (*draft).double), Selects},
	{"add-shorter", List | simpleList, sends(add, ownPath, (*draft).shorter), Selects},
	{"add-longer", List | simpleList, sends(add, ownPath, (*draft).longer), Selects},
	{"add-bare", List, sends(add, ownPath, (*draft).bare), Fresh},
	{"add-many", lists, sends(add, ownPath, (*draft).many), Fresh},
	{"replace-with-fewer", lists, sends(replace, ownPath, (*draft).fewer), Selects},

	{"remove-by-type", List, sends(drop, filtered(byType, ""), nil), Selects},
	{"remove-primary", List, sends(drop, filtered(byPrimary, ""), nil), Selects},
	{"remove-by-or", List | Members, sends(drop, filtered(byEither, ""), nil), Selects},
	{"remove-by-and", List, sends(drop, filtered(byBoth, ""), nil), Selects},
	{"remove-by-other-case", List, sends(drop, filtered(byOtherCase, ""), nil), Selects},
	{"remove-by-start", List, sends(drop, filtered(byStart, ""), nil), Selects},
	{"remove-by-nesting", List, sends(drop, filtered(byNesting, ""), nil), Selects},
	{"remove-by-not", List | Members, sends(drop, filtered(byNegation, ""), nil), Selects},
	{"remove-others", List | Members, sends(drop, filtered(byOthers, ""), nil), Selects},
	{"remove-absent", List | Members, sends(drop, filtered(byAbsent, ""), nil), Selects},

	ReplaceValueForm,
	{"replace-value-by-value", List, sends(replace, filtered(byValue, keyPart), (*draft).scalar), Fresh | Selects},
	{"replace-value-of-primary", List, sends(replace, filtered(byPrimary, keyPart), (*draft).scalar), Fresh | Selects},
	{"replace-value-by-and", List, sends(replace, filtered(byBoth, keyPart), (*draft).scalar), Fresh | Selects},
	{"replace-type", List, sends(replace, filtered(byValue, "type"), (*draft).freeLabel), Selects},
	{"make-primary", List, sends(replace, filtered(bySecondary, "primary"), constant(true)), Selects},
	{"unmake-primary", List, sends(replace, filtered(byPrimary, "primary"), constant(false)), Selects | Ignorable},
	{"replace-entry", List, sends(replace, filtered(byType, ""), (*draft).successor), Fresh | Selects},
	{"add-part", List, sends(add, filtered(byValue, sidePart), (*draft).side), Fresh | Selects},
	{"replace-part-of-several", List, sends(replace, filtered(byText, sidePart), (*draft).side), Fresh | Selects},
	{"replace-part-by-or", List, sends(replace, filtered(byEither, sidePart), (*draft).side), Fresh | Selects},
	{"remove-part", List, sends(drop, filtered(byValue, assignedPart), nil), Selects},

	{"capitalised-replace", single | Members, sends("Replace", ownPath, (*draft).whole), Fresh | Customary},
	{"capitalised-add", Plain | Members, sends("Add", ownPath, (*draft).one), Fresh | Customary},
	{"replace-with-empty-text", Plain | Part | extension, sends(replace, assignedPath, emptyText), Empties | Selects | Customary},
	{"add-by-type", List, sends(add, filtered(byType, keyPart), (*draft).scalar), Fresh | Selects | Customary},
	{"replace-with-text", Activity, sends(replace, ownPath, spelledOut), Customary},
	{"replace-dotted", Part | extension, sends(replace, noPath, dotted), Fresh | Customary | pathless},
	{"replace-in-extension", extension, sends(replace, parentPath, inParent), Fresh | Customary},
	{"remove-extension", extension, sends(drop, parentPath, nil), Empties | Selects | Customary | Sweeping},
	{"remove-listed", Members, sends(drop, ownPath, (*draft).present), Selects | Customary},

	{"replace-absent", List, sends(replace, filtered(byAbsent, keyPart), (*draft).scalar), Doomed | Selects},
	{"remove-required", Naming, sends(drop, ownPath, nil), Doomed},
	{"remove-pathless", Naming, sends(drop, noPath, nil), Doomed},
	{"replace-taken", Naming, sends(replace, ownPath, (*draft).taken), Doomed | Late},
	{"replace-id", Naming, sends(replace, func(*draft) string { return "id" }, (*draft).scalar), Doomed},
	{"replace-wrong-type", Activity | List | Members, sends(replace, ownPath, wrongType), Doomed | Malformed},
}

// FormNamed returns nil if there is none.
func FormNamed(name string) *Form {
	return seq.First(append([]*Form{InitialForm}, Forms...), func(f *Form) bool { return f.Name == name })
}

func noPath(*draft) string    { return "" }
func ownPath(d *draft) string { return d.Field.Path }

func assignedPath(d *draft) string {
	d.current()
	return d.Field.Path
}

func qualifiedPath(d *draft) string {
	d.need(d.Field.Extension == "")
	return d.Field.Kind.Type.Schema + ":" + d.Field.Path
}

func capitalPath(d *draft) string {
	name := ShortPath(d.Field.Path)
	return strings.TrimSuffix(d.Field.Path, name) + strings.ToUpper(name)
}

func parentPath(d *draft) string {
	if d.Form.Is(Empties) {
		d.current()
	}
	if d.Field.Parent == "" {
		return d.Field.Extension
	}
	return d.Field.Parent
}

func constant(value any) valueOf { return func(*draft) any { return value } }

func nested(value valueOf) valueOf { return func(d *draft) any { return d.Field.Nest(value(d)) } }

func inParent(d *draft) any { return scimjson.Object{d.Field.Name: d.whole()} }
func dotted(d *draft) any   { return scimjson.Object{d.Field.Path: d.whole()} }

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
	d.need(d.Field.Extension == "")
	return scimjson.Object{strings.ToUpper(d.Field.Name): value}
}

func emptyText(d *draft) any {
	if d.need(d.Field.Syntax() == Text) {
		d.resource.blanked = append(d.resource.blanked, d.Field)
	}
	return ""
}

func spelledOut(d *draft) any {
	if d.scalar() == true {
		return "True"
	}
	return "False"
}

func wrongType(d *draft) any {
	if d.Field.MultiValued {
		return true
	}
	return "perhaps"
}

func omitted(d *draft) any {
	d.current()
	return nil
}

func null(d *draft) any {
	if d.Field.MultiValued {
		return []any{}
	}
	return nil
}

// explicitNull is the steps' word for a null that is sent, since in a merge null leaves an attribute out.
const explicitNull = "#null"

func nothing(d *draft) any {
	if d.current(); d.Field.MultiValued {
		return []any{}
	}
	return explicitNull
}
