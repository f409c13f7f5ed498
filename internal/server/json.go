package server

import (
	"maps"
	"slices"
	"strings"
)

// An object is decoded JSON. Its values are object, []any, string, json.Number, bool or nil.
type object = map[string]any

func asObject(v any) object { o, _ := v.(object); return o }
func asList(v any) []any    { l, _ := v.([]any); return l }
func asString(v any) string { s, _ := v.(string); return s }

// valuesOf treats a single value as a list of one, and nil as a list of none.
func valuesOf(v any) []any {
	if l, ok := v.([]any); ok || v == nil {
		return l
	}
	return []any{v}
}

// objectsIn returns the objects among the values of v.
func objectsIn(v any) []object {
	var objects []object
	for _, item := range valuesOf(v) {
		if o, ok := item.(object); ok {
			objects = append(objects, o)
		}
	}
	return objects
}

// lookup finds a member whatever its case. An exact match wins, then the first in order.
func lookup(o object, name string) (any, bool) {
	if v, ok := o[name]; ok {
		return v, true
	}
	found := ""
	for key := range o {
		if strings.EqualFold(key, name) && (found == "" || key < found) {
			found = key
		}
	}
	if found == "" {
		return nil, false
	}
	return o[found], true
}

// field returns a member whatever its case, or nil.
func field(o object, name string) any {
	v, _ := lookup(o, name)
	return v
}

func sortedKeys(o object) []string { return slices.Sorted(maps.Keys(o)) }

func containsFold(list []any, s string) bool {
	return slices.ContainsFunc(list, func(v any) bool { return strings.EqualFold(asString(v), s) })
}

func unassigned(v any) bool {
	switch v := v.(type) {
	case object:
		return len(v) == 0
	case []any:
		return len(v) == 0
	}
	return v == nil
}

// put sets a member, or deletes it if the value is unassigned.
func put(o object, name string, v any) {
	if unassigned(v) {
		delete(o, name)
	} else {
		o[name] = v
	}
}

// shallowCopy returns an object that can be written to, even if v is none.
func shallowCopy(v any) object {
	o := make(object, len(asObject(v))+1)
	maps.Copy(o, asObject(v))
	return o
}

func deepCopy(v any) any {
	switch v := v.(type) {
	case object:
		o := make(object, len(v))
		for key, member := range v {
			o[key] = deepCopy(member)
		}
		return o
	case []any:
		l := make([]any, len(v))
		for i, item := range v {
			l[i] = deepCopy(item)
		}
		return l
	}
	return v
}

func listOf(items []string) []any {
	list := make([]any, len(items))
	for i, item := range items {
		list[i] = item
	}
	return list
}
