package server

import (
	"maps"
	"slices"

	"github.com/scimproof/scimproof/internal/server/filter"
)

// An edit is a PATCH operation whose path has been resolved. It copies what it changes
// below the top level, so that assign can compare the new value with the old.
type edit struct {
	call *call
	patchOp
	where    filter.Expr
	filtered *attribute // the attribute that where follows
	selects  func(entry any) bool
}

func (e *edit) apply(o object, path attrPath) error {
	a, rest := path[0], path[1:]
	switch {
	case a == e.filtered || a.multi && len(rest) > 0:
		return e.applyToEntries(o, a, rest)
	case len(rest) > 0:
		inner := shallowCopy(o[a.name])
		if err := e.apply(inner, rest); err != nil {
			return err
		}
		return assign(o, a, inner)
	case e.is("remove") && a.multi && e.value != nil:
		return e.removeListed(o, a)
	case e.is("remove"):
		return assign(o, a, nil)
	}
	return e.set(o, a, e.value)
}

// assign stores a value, or unassigns the attribute, if its characteristics allow.
func assign(o object, a *attribute, v any) error {
	old := o[a.name]
	if unassigned(v) {
		v = nil
	}
	if old != nil && a.mutability == immutable {
		if !a.equal(old, v) {
			return badRequest(mutability, "%s is immutable and has a value already", a.name)
		}
		return nil
	}
	if old != nil && v == nil {
		if a.required {
			return badRequest(mutability, "%s is required and cannot be removed", a.name)
		}
		for _, sub := range a.subs {
			if sub.mutability == immutable && asObject(old)[sub.name] != nil {
				return badRequest(mutability, "%s is immutable and cannot be removed", sub.name)
			}
		}
	}
	put(o, a.name, v)
	return nil
}

// set adds or replaces a whole attribute.
func (e *edit) set(o object, a *attribute, v any) error {
	if a.typ == complexType && !a.multi && !unassigned(v) {
		merged, err := e.merge(o[a.name], a, v)
		if err != nil {
			return err
		}
		return assign(o, a, merged)
	}
	if a.typ == complexType && !a.multi && asObject(v) != nil {
		return nil // an empty object names no sub-attribute to change
	}
	if a.multi && v != nil && (e.is("add") || asObject(v) != nil) {
		v = valuesOf(v)
	}
	converted, err := e.call.do.convert(e.call, a, v)
	if err != nil {
		return err
	}
	if a.multi && e.is("add") {
		converted = addEntries(a, asList(o[a.name]), asList(converted))
	}
	return assign(o, a, converted)
}

// merge sets the sub-attributes that v names, and leaves the others.
func (e *edit) merge(old any, a *attribute, v any) (object, error) {
	given, err := complexValue(a, v)
	if err != nil {
		return nil, err
	}
	e.call.markSpecified(a)
	merged := shallowCopy(old)
	for _, key := range sortedKeys(given) {
		if sub := a.sub(key); sub != nil && sub.mutability != readOnly {
			if err := e.set(merged, sub, given[key]); err != nil {
				return nil, err
			}
		}
	}
	return merged, nil
}

// addEntries appends what is new, and lays the rest over the entries that are there.
func addEntries(a *attribute, existing, added []any) []any {
	entries := slices.Clone(existing)
	places := make(map[string]int, len(entries))
	for i, entry := range entries {
		places[a.identity(entry)] = i
	}
	touched := map[int]bool{}
	for _, entry := range added {
		key := a.identity(entry)
		i, present := places[key]
		if !present {
			i, places[key] = len(entries), len(entries)
			entries = append(entries, entry)
		} else if o := asObject(entry); o != nil {
			merged := shallowCopy(entries[i])
			maps.Copy(merged, o)
			entries[i] = merged
		}
		touched[i] = touched[i] || isPrimary(entry)
	}
	demoteOthers(entries, touched)
	return entries
}

// demoteOthers leaves primary true only where the operation has just set it, if it has.
func demoteOthers(entries []any, promoted map[int]bool) {
	if !slices.Contains(slices.Collect(maps.Values(promoted)), true) {
		return
	}
	for i, entry := range entries {
		if isPrimary(entry) && !promoted[i] {
			demoted := shallowCopy(entry)
			demoted["primary"] = false
			entries[i] = demoted
		}
	}
}

// removeListed serves Entra ID, which names the entries to remove in value instead of in a filter.
func (e *edit) removeListed(o object, a *attribute) error {
	listed, err := e.call.do.convert(e.call, a, valuesOf(e.value))
	if err != nil {
		return err
	}
	// An entry listed without a type stands for that value under any type.
	unwanted := map[string]bool{}
	for _, entry := range asList(listed) {
		unwanted[a.identity(entry)] = true
	}
	return assign(o, a, slices.DeleteFunc(slices.Clone(asList(o[a.name])), func(entry any) bool {
		value := asObject(entry)["value"]
		return unwanted[a.identity(entry)] || value != nil && unwanted[a.identity(object{"value": value})]
	}))
}

// applyToEntries edits the entries that the filter selects, or all if there is no filter.
func (e *edit) applyToEntries(o object, a *attribute, rest attrPath) error {
	entries := slices.Clone(valuesOf(o[a.name]))
	var selected []int
	for i, entry := range entries {
		if a != e.filtered || e.selects(entry) {
			selected = append(selected, i)
		}
	}
	if selected == nil {
		if e.is("remove") {
			return nil
		}
		entry, err := e.newEntry(a)
		if err != nil {
			return err
		}
		selected, entries = []int{len(entries)}, append(entries, entry)
	}
	promoted := map[int]bool{}
	for _, i := range selected {
		edited, err := e.editEntry(entries[i], a, rest)
		if err != nil {
			return err
		}
		entries[i], promoted[i] = edited, isPrimary(edited)
	}
	demoteOthers(entries, promoted)
	if entries = slices.DeleteFunc(entries, unassigned); a.multi {
		return assign(o, a, entries)
	}
	return assign(o, a, representative(entries))
}

func (e *edit) editEntry(entry any, a *attribute, rest attrPath) (any, error) {
	value := e.value
	if list := asList(value); len(list) == 1 {
		value = list[0]
	}
	switch {
	case len(rest) > 0:
		edited := shallowCopy(entry)
		return edited, e.apply(edited, rest)
	case e.is("remove"):
		return nil, nil
	case e.is("add") && a.typ == complexType:
		return e.merge(entry, a, value)
	}
	return e.call.convertOne(a, value)
}

// newEntry builds the entry that an add's filter describes, as Entra ID expects when none matches.
func (e *edit) newEntry(a *attribute) (object, error) {
	entry := object{}
	if a != e.filtered {
		return entry, nil
	}
	nothing := badRequest(noTarget, "nothing in %s matches the filter", a.name)
	if !e.is("add") || !a.multi {
		return nil, nothing
	}
	for _, part := range filter.Conjuncts(e.where) {
		n, _ := part.(filter.Comparison)
		sub := a.sub(n.Attr)
		if n.Op != "eq" || sub == nil {
			return nil, nothing
		}
		if err := e.set(entry, sub, n.Value); err != nil {
			return nil, err
		}
	}
	if !e.selects(entry) {
		return nil, nothing
	}
	return entry, nil
}
