package ledger

import (
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// The model says how an attribute may stand. A fact holds what else it takes to blame a
// difference on the server, which is free to normalise a value or to lack an attribute.
type fact struct {
	// by is the write that answers for the attribute. It named the attribute, unless aside is set.
	by    *Witness
	aside bool
	// pending are the written values that no answer has shown yet, and former those that writes displaced.
	pending, former keys
	// took is set once the server has shown a value that the traffic wrote.
	took bool
	// exhaustive is set from a write that named all the members until they are next shown.
	exhaustive bool
}

// keys maps values, reduced to what any normalisation keeps, to how they were spelt.
type keys map[string]string

func (k keys) has(key string) bool {
	_, found := k[key]
	return found
}

// first returns one of the values, always the same, for a message.
func (k keys) first() string {
	return scimjson.Brief(scimjson.Encode(k[slices.Min(slices.Collect(maps.Keys(k)))]), 120)
}

func (k keys) without(other keys) keys {
	var rest keys
	for key, text := range k {
		if !other.has(key) {
			rest = rest.with(keys{key: text})
		}
	}
	return rest
}

// with may change k.
func (k keys) with(other keys) keys {
	if k == nil {
		return other
	}
	maps.Copy(k, other)
	return k
}

func keyOf(a *model.Attribute, value any) string {
	if a.Link {
		return strings.ToLower(scimjson.Text(value))
	}
	return privacy.Gist(scimjson.Text(value))
}

// keysIn tells the entries of a list apart by their value or, as for an address, by all their text.
func keysIn(a *model.Attribute, value any) keys {
	list, isList := value.([]any)
	if !isList {
		list = []any{value}
	}
	found := keys{}
	for _, item := range list {
		if entry, isObject := item.(scimjson.Object); isObject {
			if item = scimjson.Field(entry, "value"); item == nil && !a.Link {
				item = textOf(entry)
			}
		}
		if key := keyOf(a, item); key != "" {
			found[key] = scimjson.Text(item)
		}
	}
	return found
}

func textOf(entry scimjson.Object) string {
	var parts []string
	for name, part := range entry {
		if part != nil && part != "" && !slices.Contains([]string{"type", "primary", "formatted", "display"}, strings.ToLower(name)) {
			parts = append(parts, strings.ToLower(scimjson.Text(part)))
		}
	}
	slices.Sort(parts)
	return strings.Join(parts, ", ")
}

func keysOf(a *model.Attribute, option model.Option) keys {
	if !a.MultiValued {
		return keysIn(a, option.Value)
	}
	list := make([]any, len(option.Entries))
	for i, entry := range option.Entries {
		list[i] = scimjson.Object(entry)
	}
	return keysIn(a, list)
}

// maxMembers bounds the groups whose members are followed: each change costs a pass over them.
const maxMembers = 2000

// outcomeOf asks the model what an accepted write may have made of the resource.
func (l *Ledger) outcomeOf(f *flight, r *resource, write *Write) *model.Outcome {
	body, err := f.RequestJSON()
	kind := r.state.Kind
	switch {
	case err != nil, f.RequestUnseen, len(write.Members) > maxMembers:
		return &model.Outcome{State: kind.Unknown()}
	case f.Method != http.MethodPatch:
		return r.state.Put(detached(withoutNulls(body)))
	}
	operations, _ := detached(scimjson.List(body, "Operations")).([]any)
	if !kind.Declared {
		assumeTargets(kind, operations)
	}
	return patched(r.state, operations, l.Dialect)
}

// record takes an outcome as the resource's state, and notes which write answers for what.
func (r *resource) record(f *flight, outcome *model.Outcome, write *Write, by *Witness) {
	before, facts := r.state, map[*model.Attribute]*fact{}
	vendor := slices.ContainsFunc(outcome.Written, isVendors)
	suspends := f.isUser() && !f.creates && write.Deactivates()
	var unknown []*model.Attribute
	for _, a := range outcome.Kind.Attributes {
		options, old := outcome.Of(a), r.facts[a]
		switch {
		case options[0].Free:
		case suspends && a.Path != "active":
			unknown = append(unknown, a) // some servers obscure a user whom they suspend
		case outcome.Writes(a):
			facts[a] = rewritten(a, old, before.Of(a)[0], options[0], by)
			facts[a].exhaustive = facts[a].exhaustive || (a.Path == members && write.OnlyMembers)
		case f.Method != http.MethodPatch, !a.Writable() && a.Path != "id", isVendors(a), a.Path == "nickName", vendor && a.Path == "active":
			// A vendor's attributes, its own status among them, may follow any other.
			unknown = append(unknown, a)
		case !a.Writable():
		case len(options) > len(before.Of(a)):
			// It may have followed another attribute.
			facts[a] = &fact{by: by, aside: true}
		case old != nil:
			facts[a] = old
		default:
			facts[a] = &fact{by: by, aside: true}
		}
	}
	r.state, r.facts = outcome.Forget(unknown...), facts
}

func rewritten(a *model.Attribute, old *fact, was, is model.Option, by *Witness) *fact {
	if old == nil {
		old = &fact{}
	}
	before, after := keysOf(a, was), keysOf(a, is)
	made := &fact{by: by, took: old.took, exhaustive: old.exhaustive, pending: after.without(before.without(old.pending))}
	if !is.Open || len(is.Without) > 0 {
		made.former = old.former.with(before).without(after)
	}
	if len(made.former) > maxMembers {
		made.former = before.without(after)
	}
	return made
}

// isVendors reports an attribute that RFC 7643 does not define.
func isVendors(a *model.Attribute) bool {
	for _, kind := range standardKinds() {
		if kind.Find(a.Path) != nil {
			return false
		}
	}
	return true
}

// detached copies a parsed value, whose strings would hold on to a whole body.
func detached(value any) any {
	copied, _ := scimjson.Parse(scimjson.Encode(value)) // it was JSON
	return copied
}
