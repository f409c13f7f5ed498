package model

import (
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// The operations of a PATCH.
const (
	Add     = "add"
	Replace = "replace"
	Remove  = "remove"
)

// Patch follows RFC 7644 §3.5.2. operations is the array of a PatchOp.
func (s *State) Patch(operations []any) *Outcome {
	o := &Outcome{State: s.clone()}
	if len(operations) == 0 {
		o.malformed(Maybe, "there is no operation")
	}
	var all []*Attribute
	for _, operation := range operations {
		o.Written = nil
		o.operate(operation)
		o.follow(o.Written)
		all = append(all, slices.DeleteFunc(o.Written, func(a *Attribute) bool { return slices.Contains(all, a) })...)
	}
	o.Written = all
	return o
}

// malformed is an operation of which a server that takes it may make anything.
func (o *Outcome) malformed(refusal Truth, reason string) {
	o.refusable(refusal, reason)
	clear(o.known)
}

func (o *Outcome) operate(operation any) {
	op, text, value := strings.ToLower(scimjson.String(operation, "op")), scimjson.String(operation, "path"), scimjson.Field(operation, "value")
	switch {
	case op != Add && op != Replace && op != Remove:
		o.malformed(Maybe, "an operation is not add, replace or remove")
	case op == Remove && text == "":
		o.malformed(Yes, "a remove has no path")
	case o.Kind.short(text) == "":
		o.descend(op, "", value, true)
	default:
		o.apply(op, text, value, false)
	}
}

// apply takes a path as it was written. pathless is set if it is a key of a value that had none.
func (o *Outcome) apply(op, text string, value any, pathless bool) {
	path, err := grammar.ParsePath(text)
	if err != nil {
		o.malformed(Maybe, "a path is malformed")
		return
	}
	a, part := o.Kind.Resolve(path.Attribute)
	below := o.Kind.Below(path.Attribute)
	switch {
	case strings.EqualFold(path.Attribute, "schemas") && !pathless:
		o.malformed(Maybe, "schemas is changed")
	case a == nil && len(below) == 0:
		o.refusable(Maybe, "the server need not know "+path.Attribute)
	case a == nil && path.Filter == nil:
		o.applyToComplex(op, path.Attribute, below, value, pathless)
	case a == nil, part != nil, path.Filter != nil && !a.MultiValued:
		o.refusable(Maybe, "the RFC gives no meaning to "+text)
		for _, touched := range append(below, a) {
			if touched != nil {
				o.write(touched)
			}
		}
	default:
		o.applyToAttribute(op, a, path, value)
	}
}

func (o *Outcome) applyToAttribute(op string, a *Attribute, path grammar.Path, value any) {
	switch {
	case !a.Writable():
		o.refusable(Maybe, a.Path+" is read-only")
	case a.Mutability == discovery.Immutable && !o.Of(a).unassigned():
		if op == Remove || a.MultiValued {
			o.refusable(Maybe, a.Path+" is immutable")
		}
		o.keep(o.State, a, value)
	case path.Filter != nil:
		o.eachList(a, func(list Option) Options { return o.editSelected(op, a, list, path, value) })
	case op == Remove && a.MultiValued && !empty(value):
		o.eachList(a, func(list Option) Options { return o.removeListed(a, list, value) })
	case op == Remove || empty(value):
		o.unassign(op, a, value)
	case op == Add && a.MultiValued:
		o.eachList(a, func(list Option) Options { return o.addEntries(a, list, value) })
	default:
		if a.Mutability == discovery.Immutable && op != Add {
			o.refusable(Maybe, a.Path+" is immutable")
		}
		o.write(a, o.given(a, value))
	}
}

func (o *Outcome) unassign(op string, a *Attribute, value any) {
	options := cleared(o.Kind, a)
	switch {
	case a.Required && a.Parent == "" && a.Extension == "" && op == Remove && !a.Secret():
		o.refusable(Yes, a.Path+" is required")
	case a.Required:
		o.refusable(Maybe, a.Path+" is required")
	case op != Remove || o.Of(a).unassigned():
		o.refusable(Maybe, "there is no value for "+a.Path)
	}
	if op == Add && (a.MultiValued || value == nil) {
		options = slices.Concat(o.Of(a), options)
	}
	o.write(a, options...)
}

func (o *Outcome) applyToComplex(op, path string, below []*Attribute, value any, pathless bool) {
	if op == Remove || value == nil {
		for _, a := range below {
			if a.Writable() {
				o.applyToAttribute(op, a, grammar.Path{}, nil)
			}
		}
		return
	}
	if _, isObject := value.(scimjson.Object); !isObject {
		o.refusable(Maybe, "the value of "+path+" is no object")
		for _, a := range below {
			o.write(a)
		}
		return
	}
	o.descend(op, path, value, pathless)
	// §3.5.2.3 keeps the other parts of what a path names. A replace without one "replaces
	// attributes", and §3.5.2.1 has "the value is replaced" too, so there they are only meant to stay.
	if op == Replace && !pathless && below[0].Parent != "" && strings.EqualFold(below[0].Parent, o.Kind.short(path)) {
		return
	}
	for _, a := range below {
		if options := o.Of(a); !o.Writes(a) && !options.unassigned() {
			o.set(a, append(slices.Clone(options), Option{Discouraged: true})...)
		}
	}
}

func (o *Outcome) descend(op, prefix string, value any, pathless bool) {
	object, isObject := value.(scimjson.Object)
	if !isObject {
		o.malformed(Maybe, "a value without a path is no object")
	}
	separator := "."
	if prefix == "" {
		separator = ""
	} else if o.Kind.Type.Extends(prefix) || strings.EqualFold(o.Kind.Below(prefix)[0].Extension, prefix) {
		separator = ":"
	}
	for _, name := range slices.Sorted(maps.Keys(object)) {
		if a := o.Kind.Find(prefix + separator + name); a == nil || a.Writable() || !a.Link {
			o.apply(op, prefix+separator+name, object[name], pathless)
		}
	}
}

// eachList edits a list in each way in which it may stand. An edit gives no option
// where it must fail.
func (o *Outcome) eachList(a *Attribute, edit func(list Option) Options) {
	var after Options
	for _, list := range o.Of(a) {
		if list.Free {
			list = Option{Open: true}
		}
		edited := edit(list)
		if len(edited) == 0 {
			o.refusable(Maybe, "the filter on "+a.Path+" may match nothing")
		}
		for _, option := range edited {
			option.Discouraged = option.Discouraged || list.Discouraged
			after = append(after, option)
		}
	}
	if len(after) == 0 {
		o.refusable(Yes, "the filter on "+a.Path+" matches nothing")
	}
	if a.Required && slices.ContainsFunc(after, func(list Option) bool { return len(list.Entries) == 0 }) {
		o.refusable(Maybe, a.Path+" is required")
	}
	o.write(a, after...)
}
