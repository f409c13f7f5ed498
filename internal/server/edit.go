package server

import (
	"maps"
	"slices"

	"github.com/scimproof/scimproof/internal/server/filter"
)

// An Edit is a PATCH operation whose path has been resolved. It copies what it changes
// below the top level, so that assign can compare the new value with the old.
type Edit struct {
	Call *Call
	PatchOp
	Where    filter.Expr
	Filtered *Attribute // the attribute that Where follows
	Selects  func(entry any) bool
}

// Apply carries the operation out at path, below o.
func (e *Edit) Apply(o Object, path AttrPath) error {
	a, rest := path[0], path[1:]
	switch {
	case a == e.Filtered || a.Multi && len(rest) > 0:
		return e.applyToEntries(o, a, rest)
	case len(rest) > 0:
		inner := ShallowCopy(o[a.Name])
		if err := e.Apply(inner, rest); err != nil {
			return err
		}
		return assign(o, a, inner)
	case e.Is("remove") && a.Multi && e.Value != nil:
		return e.removeListed(o, a)
	case e.Is("remove"):
		return assign(o, a, nil)
	}
	return e.set(o, a, e.Value)
}

// assign stores a value, or unassigns the attribute, if its characteristics allow.
func assign(o Object, a *Attribute, v any) error {
	old := o[a.Name]
	if Unassigned(v) {
		v = nil
	}
	if old != nil && a.Mutability == Immutable {
		if !a.Equal(old, v) {
			return BadRequest(Mutability, "%s is immutable and has a value already", a.Name)
		}
		return nil
	}
	if old != nil && v == nil {
		if a.Required {
			return BadRequest(Mutability, "%s is required and cannot be removed", a.Name)
		}
		for _, sub := range a.Subs {
			if sub.Mutability == Immutable && AsObject(old)[sub.Name] != nil {
				return BadRequest(Mutability, "%s is immutable and cannot be removed", sub.Name)
			}
		}
	}
	Set(o, a.Name, v)
	return nil
}

// set adds or replaces a whole attribute.
func (e *Edit) set(o Object, a *Attribute, v any) error {
	if a.Type == ComplexType && !a.Multi && !Unassigned(v) {
		merged, err := e.merge(o[a.Name], a, v)
		if err != nil {
			return err
		}
		return assign(o, a, merged)
	}
	if a.Type == ComplexType && !a.Multi && AsObject(v) != nil {
		return nil // an empty object names no sub-attribute to change
	}
	if a.Multi && v != nil && (e.Is("add") || AsObject(v) != nil) {
		v = ValuesOf(v)
	}
	converted, err := e.Call.Do.Convert(e.Call, a, v)
	if err != nil {
		return err
	}
	if a.Multi && e.Is("add") {
		converted = addEntries(a, AsList(o[a.Name]), AsList(converted))
	}
	return assign(o, a, converted)
}

// merge sets the sub-attributes that v names, and leaves the others.
func (e *Edit) merge(old any, a *Attribute, v any) (Object, error) {
	given, err := complexValue(a, v)
	if err != nil {
		return nil, err
	}
	e.Call.markSpecified(a)
	merged := ShallowCopy(old)
	for _, key := range SortedKeys(given) {
		if sub := a.Sub(key); sub != nil && sub.Mutability != ReadOnly {
			if err := e.set(merged, sub, given[key]); err != nil {
				return nil, err
			}
		}
	}
	return merged, nil
}

// addEntries appends what is new, and lays the rest over the entries that are there.
func addEntries(a *Attribute, existing, added []any) []any {
	entries := slices.Clone(existing)
	places := make(map[string]int, len(entries))
	for i, entry := range entries {
		places[a.Identity(entry)] = i
	}
	touched := map[int]bool{}
	for _, entry := range added {
		key := a.Identity(entry)
		i, present := places[key]
		if !present {
			i, places[key] = len(entries), len(entries)
			entries = append(entries, entry)
		} else if o := AsObject(entry); o != nil {
			merged := ShallowCopy(entries[i])
			maps.Copy(merged, o)
			entries[i] = merged
		}
		touched[i] = touched[i] || IsPrimary(entry)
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
		if IsPrimary(entry) && !promoted[i] {
			demoted := ShallowCopy(entry)
			demoted["primary"] = false
			entries[i] = demoted
		}
	}
}

// removeListed serves Entra ID, which names the entries to remove in value instead of in a filter.
func (e *Edit) removeListed(o Object, a *Attribute) error {
	listed, err := e.Call.Do.Convert(e.Call, a, ValuesOf(e.Value))
	if err != nil {
		return err
	}
	// An entry listed without a type stands for that value under any type.
	unwanted := map[string]bool{}
	for _, entry := range AsList(listed) {
		unwanted[a.Identity(entry)] = true
	}
	return assign(o, a, slices.DeleteFunc(slices.Clone(AsList(o[a.Name])), func(entry any) bool {
		value := AsObject(entry)["value"]
		return unwanted[a.Identity(entry)] || value != nil && unwanted[a.Identity(Object{"value": value})]
	}))
}

// applyToEntries edits the entries that the filter selects, or all if there is no filter.
func (e *Edit) applyToEntries(o Object, a *Attribute, rest AttrPath) error {
	entries := slices.Clone(ValuesOf(o[a.Name]))
	var selected []int
	for i, entry := range entries {
		if a != e.Filtered || e.Selects(entry) {
			selected = append(selected, i)
		}
	}
	if selected == nil {
		if e.Is("remove") {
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
		entries[i], promoted[i] = edited, IsPrimary(edited)
	}
	demoteOthers(entries, promoted)
	if entries = slices.DeleteFunc(entries, Unassigned); a.Multi {
		return assign(o, a, entries)
	}
	return assign(o, a, representative(entries))
}

func (e *Edit) editEntry(entry any, a *Attribute, rest AttrPath) (any, error) {
	value := e.Value
	if list := AsList(value); len(list) == 1 {
		value = list[0]
	}
	switch {
	case len(rest) > 0:
		edited := ShallowCopy(entry)
		return edited, e.Apply(edited, rest)
	case e.Is("remove"):
		return nil, nil
	case e.Is("add") && a.Type == ComplexType:
		return e.merge(entry, a, value)
	}
	return e.Call.convertOne(a, value)
}

// newEntry builds the entry that an add's filter describes, as Entra ID expects when none matches.
func (e *Edit) newEntry(a *Attribute) (Object, error) {
	entry := Object{}
	if a != e.Filtered {
		return entry, nil
	}
	nothing := BadRequest(NoTarget, "nothing in %s matches the filter", a.Name)
	if !e.Is("add") || !a.Multi {
		return nil, nothing
	}
	for _, part := range filter.Conjuncts(e.Where) {
		n, _ := part.(filter.Comparison)
		sub := a.Sub(n.Attr)
		if n.Op != "eq" || sub == nil {
			return nil, nothing
		}
		if err := e.set(entry, sub, n.Value); err != nil {
			return nil, err
		}
	}
	if !e.Selects(entry) {
		return nil, nothing
	}
	return entry, nil
}
