package play

import (
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/scim/model"
)

// The values here are not new: the resource had them before, or another has or had them.

// gone returns the entry or value that the attribute lost last, or nil.
func (d *draft) gone() model.Entry {
	for _, e := range slices.Backward(d.resource.former[d.Field]) {
		if key := e[d.Field.KeyName()]; !d.holds(key) && (!d.Field.Link || d.alive(key)) {
			return e
		}
	}
	return nil
}

func (d *draft) former() any {
	gone := d.gone()
	if d.disputable = d.Field.Unique; !d.need(gone != nil) || !d.Field.MultiValued {
		return gone[d.Field.KeyName()]
	}
	return d.written(gone)
}

// earlier is all of the attribute as it was before its last change.
func (d *draft) earlier() any {
	if !d.Field.MultiValued {
		return d.former()
	}
	entries := seq.Where(d.resource.earlier[d.Field], func(e model.Entry) bool {
		return !d.Field.Link || (d.alive(e["value"]) && d.byID(e["value"]).kind.IsUser())
	})
	d.disputable = true
	d.need(len(entries) > 0)
	return d.written(entries...)
}

// plainFormer is an entry that has gone, without the part that means nothing to the protocol.
func (d *draft) plainFormer() any {
	e := maps.Clone(d.gone())
	if d.disputable = true; d.need(e != nil) && d.Field.side() != "" && !d.Field.Part(d.Field.side()).Required {
		delete(e, d.Field.side())
	}
	return d.written(e)
}

// others returns the attribute's values in the other resources that are there.
func (d *draft) others() (values []any) {
	for _, r := range d.resources {
		if value, _ := r.state.Value(d.Field.Attribute); r != d.resource && !r.gone && r.kind == d.Field.Kind && value != nil {
			values = append(values, value)
		}
	}
	return values
}

func (d *draft) borrowed() any {
	others := d.others()
	if d.disputable = true; !d.need(len(others) > 0) {
		return nil
	}
	return seq.Nth(others, d.Pick)
}

func (d *draft) shared() any {
	d.need(!d.Field.Unique)
	return d.borrowed()
}

// namesake shares what is not declared unique, though servers often see it so.
func (d *draft) namesake() any {
	d.need(d.Field.Unique && !d.Field.mustDiffer() && d.Field.Uniqueness == "none")
	return d.borrowed()
}

func (d *draft) taken() any {
	d.need(d.Field.mustDiffer() || d.Field.Uniqueness != "none")
	value := d.borrowed()
	if name, isText := value.(string); isText && d.Pick%2 == 1 && !d.Field.CaseExact {
		return otherCase(name, d.values.tag)
	}
	return value
}

// mustDiffer holds for userName alone (RFC 7643 §4.1.1). A declared uniqueness is a SHOULD.
func (f *Field) mustDiffer() bool { return f.Kind.IsUser() && strings.EqualFold(f.Path, "userName") }

// released is a unique value that a refused write has asked for, or that another resource has given up by a change or by its deletion.
func (d *draft) released() any {
	names := []any{d.unclaimed[d.Field]}
	for _, r := range slices.Backward(seq.Where(d.resources, func(r *resource) bool { return r != d.resource })) {
		for _, e := range slices.Backward(r.former[d.Field]) {
			names = append(names, e[d.Field.KeyName()])
		}
	}
	free := seq.First(names, func(name any) bool {
		return name != nil && !slices.ContainsFunc(d.resources, func(r *resource) bool {
			return r.kind == d.Field.Kind && !r.gone && r.mayHold(d.Field, name)
		}) && !d.holds(name)
	})
	d.need(free != nil && d.Field.Unique)
	return free
}
