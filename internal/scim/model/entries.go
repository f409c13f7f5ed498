package model

import (
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// entries reads what a client sends for a list. The parts that it leaves out are
// the server's to fill in (RFC 7643 §2.4).
func (o *Outcome) entries(a *Attribute, value any) ([]Entry, bool) {
	items, isList := value.([]any)
	if !isList {
		o.refusable(Maybe, "the value of "+a.Path+" is no array")
		items = []any{value}
	}
	entries, parts := make([]Entry, len(items)), judgedParts(a)
	for i, item := range items {
		object, isObject := item.(scimjson.Object)
		if a.Type != "complex" {
			object = scimjson.Object{valuePart: item}
		} else if !isObject {
			return nil, false
		}
		entries[i] = Entry{}
		for _, part := range parts {
			if key, named := scimjson.Key(object, part.Name); named && !o.setPart(a, entries[i], part, object[key]) {
				return nil, false
			}
		}
		if entries[i].blank() {
			return nil, false
		}
	}
	return entries, true
}

func (o *Outcome) setPart(a *Attribute, e Entry, part *discovery.Attribute, value any) bool {
	converted, ok := o.convert(a, part, value)
	e.put(strings.ToLower(part.Name), converted)
	return ok
}

func (e Entry) blank() bool {
	for name, value := range e {
		if value != nil && (name != primaryPart || value == true) {
			return false
		}
	}
	return true
}

func (e Entry) isPrimary() bool { return e[primaryPart] == true }

func cloned(entries []Entry) []Entry {
	copies := make([]Entry, len(entries))
	for i, e := range entries {
		copies[i] = maps.Clone(e)
	}
	return copies
}

// settlePrimary follows RFC 7644 §3.5.2: an entry that was written as primary is the
// only one. It reports false if several were.
func settlePrimary(a *Attribute, written, others []Entry) bool {
	first := slices.IndexFunc(written, Entry.isPrimary)
	if first >= 0 && slices.ContainsFunc(written[first+1:], Entry.isPrimary) {
		return false
	}
	if a.Part(primaryPart) == nil {
		return true
	}
	for _, e := range others {
		if first >= 0 {
			e[primaryPart] = false
		}
	}
	for _, e := range written {
		if (first >= 0 || slices.ContainsFunc(others, Entry.isPrimary)) && !e.isPrimary() {
			e[primaryPart] = false
		}
	}
	return true
}

// mayPromote lets the server choose another primary entry if an edit has left none.
func mayPromote(before, after, untouched []Entry) {
	if slices.ContainsFunc(before, Entry.isPrimary) && !slices.ContainsFunc(after, Entry.isPrimary) {
		for _, e := range untouched {
			delete(e, primaryPart)
		}
	}
}

// alike is Yes for entries that RFC 7643 §2.4 does not want twice, and Maybe where
// only their types tell them apart.
func alike(a *Attribute, x, y Entry) Truth {
	agree := func(name string) bool { return scalarOf(a, a.Part(name)).same(x[name], y[name]) }
	if x[valuePart] != nil || y[valuePart] != nil {
		switch {
		case !agree(valuePart):
			return No
		case a.Part(typePart) != nil && !agree(typePart):
			return Maybe
		}
		return Yes
	}
	for _, part := range judgedParts(a) {
		if name := strings.ToLower(part.Name); name != primaryPart && !agree(name) {
			return No
		}
	}
	return Yes
}

func repeats(a *Attribute, entries []Entry) bool {
	seen := map[string][]Entry{}
	for _, e := range entries {
		key := fold(scimjson.Text(e[valuePart]))
		if slices.ContainsFunc(seen[key], func(other Entry) bool { return alike(a, e, other) == Yes }) {
			return true
		}
		seen[key] = append(seen[key], e)
	}
	return false
}

// addEntries follows RFC 7644 §3.5.2.1.
func (o *Outcome) addEntries(a *Attribute, list Option, value any) Options {
	added, ok := o.entries(a, value)
	if !ok || !settlePrimary(a, cloned(added), nil) {
		o.refusable(Maybe, "the values of "+a.Path+" are malformed or at odds")
		return anything
	}
	lists := Options{list}
	for _, entry := range added {
		var next Options
		for _, before := range lists {
			next = append(next, addEntry(a, before, entry)...)
		}
		if lists = next; len(lists) > maxOptions {
			return anything
		}
	}
	return lists
}

func addEntry(a *Attribute, list Option, entry Entry) Options {
	at := slices.IndexFunc(list.Entries, func(e Entry) bool { return alike(a, e, entry) == Yes })
	present := at >= 0
	if !present {
		at = slices.IndexFunc(list.Entries, func(e Entry) bool { return alike(a, e, entry) == Maybe })
	}
	appended, others, last := list, slices.Clone(list.Entries), maps.Clone(entry)
	if entry.isPrimary() {
		others = cloned(others)
	}
	if list.Open && !a.Link && entry[valuePart] != nil {
		// It may be there already, and is then left as it is.
		last = Entry{valuePart: entry[valuePart]}
	}
	settlePrimary(a, []Entry{last}, others)
	appended.Entries, appended.Discouraged = slices.Concat(others, []Entry{last}), list.Discouraged || present
	if at < 0 {
		return Options{appended}
	}
	merged := list
	merged.Entries = cloned(list.Entries)
	maps.Copy(merged.Entries[at], entry)
	if entry.isPrimary() {
		settlePrimary(a, merged.Entries[at:at+1], slices.Concat(merged.Entries[:at], merged.Entries[at+1:]))
	}
	switch {
	case !present:
		return Options{appended, merged, list}
	case maps.Equal(merged.Entries[at], list.Entries[at]):
		return Options{list, appended}
	}
	// It is not quite "the value specified", so a second entry is as good.
	appended.Discouraged = list.Discouraged
	return Options{merged, list, appended}
}

// removeListed is a remove with a value, which the RFC does not describe.
func (o *Outcome) removeListed(a *Attribute, list Option, value any) Options {
	o.refusable(Maybe, "a remove has a value")
	listed, ok := o.entries(a, value)
	if !ok || slices.ContainsFunc(listed, func(e Entry) bool { return e[valuePart] == nil }) {
		return anything
	}
	before := list.Entries
	list.Entries = slices.DeleteFunc(cloned(before), func(e Entry) bool {
		return slices.ContainsFunc(listed, func(gone Entry) bool { return alike(a, e, gone) != No })
	})
	mayPromote(before, list.Entries, list.Entries)
	for _, gone := range listed {
		if list.Open {
			list.Without = append(slices.Clip(list.Without), grammar.Compare(valuePart, "eq", gone[valuePart]))
		}
	}
	if o.Kind.RemovesByValue {
		return Options{list}
	}
	return Options{list, {}}
}

// editSelected is an operation whose path has a filter.
func (o *Outcome) editSelected(op string, a *Attribute, list Option, path grammar.Path, value any) Options {
	var selected, others, all []Entry
	for _, e := range cloned(list.Entries) {
		switch all = append(all, e); e.Matches(a, path.Filter.Tree) {
		case Maybe:
			o.refusable(Maybe, "the filter on "+a.Path+" may match nothing")
			return anything
		case Yes:
			selected = append(selected, e)
		case No:
			others = append(others, e)
		}
	}
	switch {
	case op == Remove && path.Part == "":
		if len(selected) == 0 {
			o.refusable(Maybe, "the filter on "+a.Path+" may match nothing")
		}
		mayPromote(list.Entries, others, others)
		if list.Entries = others; list.Open {
			list.Without = append(slices.Clip(list.Without), path.Filter.Tree)
		}
		if len(others) == 0 && !list.Open {
			return cleared(o.Kind, a)
		}
		return Options{list}
	case list.Open:
		return o.editUnknown(op, a, path, value)
	case len(selected) == 0:
		return o.editNothing(op, a, list, path, value)
	}
	edited := list
	edited.Entries = all
	if !o.edit(op, a, selected, path.Part, value) || !settlePrimary(a, selected, others) || repeats(a, all) {
		o.refusable(Maybe, "the values of "+a.Path+" are malformed or at odds")
		return anything
	}
	mayPromote(list.Entries, all, others)
	return Options{edited}
}

// edit changes entries in place, and reports false if their outcome is anyone's guess.
func (o *Outcome) edit(op string, a *Attribute, entries []Entry, partName string, value any) bool {
	if op == Add || a.Link || strings.EqualFold(partName, displayPart) {
		o.refusable(Maybe, "the server need not edit an entry of "+a.Path+" in this way")
	}
	if partName == "" {
		items, isList := value.([]any)
		if !isList {
			items = []any{value}
		}
		given, ok := o.entries(a, items)
		if !ok || len(given) != 1 {
			return false
		}
		for _, e := range entries {
			// What the value leaves out may go, or stay.
			clear(e)
			maps.Copy(e, given[0])
		}
		return true
	}
	part := a.Part(partName)
	if op == Remove {
		value = nil
	}
	if part == nil || (empty(value) && (part.Required || strings.EqualFold(partName, valuePart) || op == Add)) {
		return false
	}
	if !slices.ContainsFunc(judgedParts(a), func(judged *discovery.Attribute) bool { return judged.Name == part.Name }) {
		return true
	}
	for _, e := range entries {
		name := strings.ToLower(part.Name)
		old, _ := e.part(name)
		if !o.setPart(a, e, part, value) || e.blank() {
			return false
		}
		if empty(value) {
			e.mayDefault(name, old)
		}
	}
	return true
}

// mayDefault lets the server fill in a type or a display that was taken away (RFC 7643 §2.4).
func (e Entry) mayDefault(name string, old any) {
	if name == typePart || name == displayPart {
		delete(e, name)
	}
	if name == displayPart && old != nil && fold(scimjson.Text(old)) != fold(scimjson.Text(e[valuePart])) {
		e[name] = otherThan{old}
	}
}

// editUnknown knows only that a value which was accepted is somewhere in the list.
func (o *Outcome) editUnknown(op string, a *Attribute, path grammar.Path, value any) Options {
	o.refusable(Maybe, "the filter on "+a.Path+" may match nothing")
	entry := Entry{}
	if op != Replace || empty(value) || !o.edit(op, a, []Entry{entry}, path.Part, value) || entry.blank() {
		return anything
	}
	return Options{{Entries: []Entry{entry}, Open: true}}
}

// editNothing is an edit whose filter matches no entry.
func (o *Outcome) editNothing(op string, a *Attribute, list Option, path grammar.Path, value any) Options {
	if op == Replace && len(list.Entries) > 0 {
		return nil
	}
	o.refusable(Maybe, "the filter on "+a.Path+" matches nothing")
	if op == Remove {
		return Options{list}
	}
	// Erratum 8097, which is not verified, has the entry made.
	entry := Entry{}
	if !o.edit(op, a, []Entry{entry}, path.Part, value) {
		return anything
	}
	return append(addEntry(a, list, entry), list)
}
