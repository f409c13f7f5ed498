package play

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// A draft chooses the values of one move from how its resource stands.
type draft struct {
	*player
	Move
	resource *resource
	// state is the likeliest one after the moves before this.
	state *model.State
	// unfit is set if the form does not apply, and disputable if a server may have a reason to refuse it.
	unfit, disputable bool
	// chosen are the keys and types that the move has given to new entries.
	chosen []any
}

func (d *draft) need(holds bool) bool {
	d.unfit = d.unfit || !holds
	return holds
}

// current is the attribute's value, which it must have.
func (d *draft) current() any {
	value, _ := d.state.Value(d.Field.Attribute)
	if d.need(value != nil) && d.Field.Class == Members {
		return d.written(d.entries()...)
	}
	return value
}

// entries are in the order of their keys, whatever order the server shows.
func (d *draft) entries() []model.Entry { return d.entriesOf(d.Field, d.state) }

func (p *player) entriesOf(f *Field, state *model.State) []model.Entry {
	options := state.Of(f.Attribute)
	if !f.MultiValued && options[0].Value != nil {
		return []model.Entry{{f.KeyName(): options[0].Value}}
	}
	rank := func(e model.Entry) int {
		return cmp.Or(1+slices.IndexFunc(p.resources, func(r *resource) bool { return f.Link && r.id == e["value"] }), 1+slices.Index(p.made[f], e[f.KeyName()]))
	}
	entries := slices.Clone(options[0].Entries)
	slices.SortStableFunc(entries, func(a, b model.Entry) int { return rank(a) - rank(b) })
	return entries
}

// entry counts from the one that the move picks.
func (d *draft) entry(offset int) model.Entry {
	entries := d.entries()
	if !d.need(len(entries) > 0) {
		return nil
	}
	focus := slices.IndexFunc(entries, func(e model.Entry) bool { return e[d.Field.KeyName()] == d.resource.focus[d.Field] })
	return seq.Nth(entries, max(focus, 0)+d.Pick+offset)
}

func (d *draft) holds(key any) bool {
	return slices.Contains(d.chosen, key) || slices.ContainsFunc(d.entries(), func(e model.Entry) bool { return e[d.Field.KeyName()] == key })
}

// scalar is a new value for the attribute, or for the key of an entry.
func (d *draft) scalar() any {
	if d.Field.Link {
		return d.stranger(func(r *resource) bool { return r.kind.IsUser() })
	}
	value, promised := d.promised[d.Field]
	delete(d.promised, d.Field)
	for try := 0; !promised && (try == 0 || (try < 4 && d.holds(value))); try++ {
		flavour := d.Flavour
		if len(d.chosen) > 0 {
			flavour = nil
		}
		value = d.values.value(d.Field, d.Field.Key, flavour, d.Pick+try+len(d.chosen))
	}
	d.disputable = d.disputable || (d.Flavour != nil && d.Flavour.whole != nil)
	d.made[d.Field], d.chosen = append(d.made[d.Field], value), append(d.chosen, value)
	return value
}

// stranger returns the id of a resource that the attribute does not name yet.
func (d *draft) stranger(fits func(*resource) bool) any {
	others := seq.Where(d.resources, func(r *resource) bool { return r != d.resource && !r.gone && fits(r) && !d.holds(r.id) })
	if !d.need(len(others) > 0) {
		return nil
	}
	d.chosen = append(d.chosen, seq.Nth(others, d.Pick).id)
	return seq.Nth(others, d.Pick).id
}

// label returns a type that no entry has, or nil.
func (d *draft) label(beside []model.Entry) any {
	for i := range d.Field.labels {
		label := seq.Nth(d.Field.labels, i+d.Pick/2)
		if !slices.Contains(d.chosen, any(label)) && !slices.ContainsFunc(beside, func(e model.Entry) bool { return e["type"] == label }) {
			d.chosen = append(d.chosen, label)
			return label
		}
	}
	return nil
}

func (d *draft) freeLabel() any {
	label := d.label(d.entries())
	d.need(label != nil)
	return label
}

func (d *draft) side() any {
	if !d.need(d.Field.side() != "" && d.known.Works(FormTrait(d.Field, detailedName))) {
		return nil
	}
	d.disputable = true
	return d.values.value(d.Field, d.Field.Part(d.Field.side()), d.Flavour, d.Pick)
}

// newEntry has a type of its own among its neighbours, since many servers want that.
func (d *draft) newEntry(beside []model.Entry) model.Entry {
	e := model.Entry{d.Field.KeyName(): d.scalar()}
	if len(d.Field.labels) > 0 {
		if e["type"] = d.label(beside); e["type"] == nil && d.known.Works(FormTrait(d.Field, sameTypeName)) {
			e["type"] = seq.Nth(d.Field.labels, d.Pick)
		}
	}
	for _, name := range d.Field.parts {
		if declared := d.Field.Part(name); declared.Required && e[name] == nil {
			e[name] = d.values.value(d.Field, declared, nil, 1)
		}
	}
	if d.Pick%2 == 1 && d.known.Works(FormTrait(d.Field, detailedName)) {
		d.detail(e)
	}
	return e
}

// The forms that show what else an entry may be given.
const (
	sameTypeName = "add-same-type"
	detailedName = "add-detailed"
)

// detail gives an entry every part that is left.
func (d *draft) detail(e model.Entry) model.Entry {
	for _, name := range d.Field.parts {
		own := d.Field.SyntaxOf(d.Field.Part(name))
		if name == "primary" && e[name] == nil {
			e[name] = false
		} else if e[name] == nil && name != "type" && name != "formatted" && (own == Text || own == Choice) {
			e[name] = d.values.value(d.Field, d.Field.Part(name), nil, d.Pick)
		}
	}
	return e
}

func (d *draft) detailed() any { return d.notPrimary(d.detail(d.newEntry(d.entries()))) }

func (d *draft) bare() any {
	e := d.newEntry(d.entries())
	delete(e, "type")
	d.disputable = true
	return d.written(e)
}

// double has the value of an entry that is there, under another type.
func (d *draft) double() any  { return d.written(d.underAnotherType()) }
func (d *draft) doubled() any { return d.written(append(d.entries(), d.underAnotherType())...) }

func (d *draft) underAnotherType() model.Entry {
	d.disputable = true
	return model.Entry{d.Field.KeyName(): d.entry(0)[d.Field.KeyName()], "type": d.freeLabel()}
}

// secondary says outright that the entry is not primary, beside one that is.
func (d *draft) secondary() any {
	d.need(slices.ContainsFunc(d.entries(), func(e model.Entry) bool { return e["primary"] == true }))
	return d.notPrimary(d.newEntry(d.entries()))
}

func (d *draft) notPrimary(e model.Entry) any {
	entries, _ := d.written(e).([]any)
	if len(entries) > 0 && d.Field.Has("primary") {
		entries[0].(scimjson.Object)["primary"] = false
	}
	return entries
}

// shorter has a value that is part of one that is there, and longer one that holds it.
func (d *draft) shorter() any {
	return d.akin(func(key string) string {
		_, rest, tagged := strings.Cut(key, d.values.tag)
		d.need(tagged && len(rest) > 2 && d.Field.Syntax() == Text)
		return strings.TrimRight(key, "0123456789")
	})
}

func (d *draft) longer() any {
	return d.akin(func(key string) string { return "x" + key + seq.If(d.Field.Syntax() == Text, "x", "") })
}

func (d *draft) akin(change func(key string) string) any {
	old, _ := d.entry(0)[d.Field.KeyName()].(string)
	e, key := d.newEntry(d.entries()), change(old)
	d.need(!d.holds(key) && (d.Field.Syntax() == Text || d.Field.Syntax() == Address) && !strings.ContainsFunc(old, isAwkward))
	e[d.Field.KeyName()], d.made[d.Field] = key, append(d.made[d.Field], key)
	return d.written(e)
}

func (d *draft) many() any {
	size := 11
	if d.Field.Link {
		size = len(seq.Where(d.resources, func(r *resource) bool { return r.kind.IsUser() && !r.gone && !d.holds(r.id) }))
	}
	var entries []model.Entry
	for range size {
		entries = append(entries, d.newEntry(d.entries()))
	}
	d.need(size > 1 && (d.Field.Syntax() == Text || d.Field.Syntax() == Address || d.Field.Link))
	d.disputable = true
	return d.written(entries...)
}

// written is the JSON of entries.
func (d *draft) written(entries ...model.Entry) any {
	if d.unfit {
		return nil
	}
	values := make([]any, len(entries))
	for i, e := range entries {
		values[i] = e.JSON(d.Field.Attribute)
		if label := d.Field.Part("type"); d.Field.Class == Members && label != nil && label.Required {
			values[i].(scimjson.Object)[label.Name] = d.byID(e["value"]).kind.Type.Name
		}
	}
	return values
}

// one is what an add brings.
func (d *draft) one() any {
	if !d.Field.MultiValued {
		return d.scalar()
	}
	return d.written(d.newEntry(d.entries()))
}

func (d *draft) two() any { return d.written(d.newEntry(d.entries()), d.newEntry(d.entries())) }

// whole is a new value for all of the attribute. A list gets two entries or three, one of them primary.
func (d *draft) whole() any {
	if !d.Field.MultiValued {
		return d.scalar()
	}
	if d.Field.Class == Members {
		return d.crew()
	}
	entries := []model.Entry{d.newEntry(nil), d.newEntry(nil)}
	if d.Pick%3 == 2 && len(d.Field.labels) != 1 && len(d.Field.labels) != 2 {
		entries = append(entries, d.newEntry(nil))
	}
	if d.Field.Has("primary") {
		seq.Nth(entries, d.Pick)["primary"] = true
	}
	return d.written(entries...)
}

// initial is whole, but leaves a resource the name of its fixture unless a flavour is asked for.
func (d *draft) initial() any {
	if name, _ := d.Field.In(d.resource.body); d.Field.Class == Naming && d.Flavour == nil && d.promised[d.Field] == nil {
		return name
	}
	return d.whole()
}

// crew is two users or three, some of whom may be members already.
func (d *draft) crew() any {
	users := seq.Where(d.resources, func(r *resource) bool { return r.kind.IsUser() && !r.gone })
	start := d.Pick + 1 + slices.IndexFunc(users, func(r *resource) bool { return d.holds(r.id) })
	var entries []model.Entry
	for i := range min(2+d.Pick%3/2, len(users)) {
		entries = append(entries, model.Entry{"value": seq.Nth(users, start+i).id})
	}
	d.need(len(entries) > 0)
	return d.written(entries...)
}

func (d *draft) primary() any {
	e := d.newEntry(d.entries())
	e["primary"] = d.need(d.Field.Has("primary"))
	return d.written(e)
}

// twin has the type of an entry that is there.
func (d *draft) twin() any {
	e := d.newEntry(nil)
	e["type"], d.disputable = d.entry(0)["type"], true
	d.need(e["type"] != nil)
	return d.written(e)
}

// successor takes the place of an entry, with its type and its being primary.
func (d *draft) successor() any {
	old, e := d.entry(0), d.newEntry(nil)
	if e["type"] = old["type"]; d.Field.Has("primary") {
		e["primary"] = old["primary"] == true
	}
	if d.unfit {
		return nil
	}
	return e.JSON(d.Field.Attribute)
}

func (d *draft) present() any       { return d.written(d.entry(0)) }
func (d *draft) presentAndNew() any { return d.written(d.entry(0), d.newEntry(d.entries())) }
func (d *draft) more() any          { return d.written(append(d.entries(), d.newEntry(d.entries()))...) }

// fewer has the other entries, in the opposite order.
func (d *draft) fewer() any {
	key := d.entry(0)[d.Field.KeyName()]
	rest := seq.Where(d.entries(), func(e model.Entry) bool { return e[d.Field.KeyName()] != key })
	slices.Reverse(rest)
	d.need(len(rest) > 0)
	return d.written(rest...)
}

// described is a member as Okta sends one.
func (d *draft) described() any {
	return []any{scimjson.Object{"value": d.scalar(), "display": d.values.tag, "type": discovery.User.Name}}
}

// subgroup takes only a later group, so that no circle can form.
func (d *draft) subgroup() any {
	later := d.resources[slices.Index(d.resources, d.resource)+1:]
	d.disputable = true
	return []any{scimjson.Object{"type": discovery.Group.Name, "value": d.stranger(func(r *resource) bool { return r.kind.IsGroup() && slices.Contains(later, r) })}}
}

func (d *draft) recased() any {
	key, _ := d.entry(0)[d.Field.KeyName()].(string)
	turned := otherCase(key, d.values.tag)
	if !d.need(turned != key && (d.Field.Syntax() == Text || d.Field.Syntax() == Address)) || !d.Field.MultiValued {
		return turned
	}
	entries := d.entries()
	for i, e := range entries {
		if entries[i] = maps.Clone(e); e[d.Field.KeyName()] == key {
			entries[i][d.Field.KeyName()] = turned
		}
	}
	return d.written(entries...)
}
