package server

import (
	"maps"
	"slices"
	"strings"
)

// An Object is decoded JSON. Its values are object, []any, string, json.Number, bool or nil.
type Object = map[string]any

// AsObject returns nil for anything but an object.
func AsObject(v any) Object { o, _ := v.(Object); return o }

// AsList returns nil for anything but an array.
func AsList(v any) []any { l, _ := v.([]any); return l }

// AsString returns "" for anything but a string.
func AsString(v any) string { s, _ := v.(string); return s }

// ValuesOf treats a single value as a list of one, and nil as a list of none.
func ValuesOf(v any) []any {
	if l, ok := v.([]any); ok || v == nil {
		return l
	}
	return []any{v}
}

// ObjectsIn returns the objects among the values of v.
func ObjectsIn(v any) []Object {
	var objects []Object
	for _, item := range ValuesOf(v) {
		if o, ok := item.(Object); ok {
			objects = append(objects, o)
		}
	}
	return objects
}

// lookup finds a member whatever its case. An exact match wins, then the first in order.
func lookup(o Object, name string) (any, bool) {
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

// Field returns a member whatever its case, or nil.
func Field(o Object, name string) any {
	v, _ := lookup(o, name)
	return v
}

// SortedKeys lists the names of the members in order.
func SortedKeys(o Object) []string { return slices.Sorted(maps.Keys(o)) }

// ContainsFold tells whether list holds s, in any case.
func ContainsFold(list []any, s string) bool {
	return slices.ContainsFunc(list, func(v any) bool { return strings.EqualFold(AsString(v), s) })
}

// Unassigned tells whether v is null or empty, which SCIM takes for absent.
func Unassigned(v any) bool {
	switch v := v.(type) {
	case Object:
		return len(v) == 0
	case []any:
		return len(v) == 0
	}
	return v == nil
}

// Set sets a member, or deletes it if the value is unassigned.
func Set(o Object, name string, v any) {
	if Unassigned(v) {
		delete(o, name)
	} else {
		o[name] = v
	}
}

// ShallowCopy returns an object that can be written to, even if v is none.
func ShallowCopy(v any) Object {
	o := make(Object, len(AsObject(v))+1)
	maps.Copy(o, AsObject(v))
	return o
}

// DeepCopy returns a value that shares nothing with v.
func DeepCopy(v any) any {
	switch v := v.(type) {
	case Object:
		o := make(Object, len(v))
		for key, member := range v {
			o[key] = DeepCopy(member)
		}
		return o
	case []any:
		l := make([]any, len(v))
		for i, item := range v {
			l[i] = DeepCopy(item)
		}
		return l
	}
	return v
}

// ListOf turns strings into a JSON array.
func ListOf(items []string) []any {
	list := make([]any, len(items))
	for i, item := range items {
		list[i] = item
	}
	return list
}
