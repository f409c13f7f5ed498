// Package scimjson reads JSON of unknown shape the way SCIM defines it:
// attribute names ignore case, and null equals absent (RFC 7643 §2.1, §2.5).
package scimjson

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// Object is a decoded JSON object. Numbers in it are json.Number.
type Object = map[string]any

// Key returns the spelling under which object holds name.
func Key(object Object, name string) (string, bool) {
	if _, ok := object[name]; ok {
		return name, true
	}
	found, ok := "", false
	for key := range object {
		// The smallest spelling wins, so that map order never decides a verdict.
		if strings.EqualFold(key, name) && (!ok || key < found) {
			found, ok = key, true
		}
	}
	return found, ok
}

// Field returns one attribute of value, or nil.
func Field(value any, name string) any {
	object, _ := value.(Object)
	if key, ok := Key(object, name); ok {
		return object[key]
	}
	return nil
}

// Get follows a path such as name.givenName, Resources.0.id or
// urn:…:User:manager.value, and returns nil where it ends early.
func Get(value any, path string) any {
	whole := Field(value, path)
	if _, isList := value.([]any); whole != nil || (!isList && !strings.ContainsAny(path, ".:")) {
		return whole
	}
	for _, name := range Split(path) {
		if list, ok := value.([]any); ok {
			index, err := strconv.Atoi(name)
			if err != nil || index < 0 || index >= len(list) {
				return nil
			}
			value = list[index]
			continue
		}
		value = Field(value, name)
	}
	return value
}

// Split cuts a path into names. A schema URN stays whole, dots and all.
func Split(path string) []string {
	if colon := strings.LastIndexByte(path, ':'); colon >= 0 {
		return append([]string{path[:colon]}, strings.Split(path[colon+1:], ".")...)
	}
	return strings.Split(path, ".")
}

// String returns the string at path, or "".
func String(value any, path string) string {
	text, _ := Get(value, path).(string)
	return text
}

// Text returns a string as it is, nil as "", and anything else as JSON.
func Text(value any) string {
	switch value := value.(type) {
	case nil:
		return ""
	case string:
		return value
	}
	return Encode(value)
}

// Texts returns the Text of each item.
func Texts(list []any) []string {
	texts := make([]string, len(list))
	for i, value := range list {
		texts[i] = Text(value)
	}
	return texts
}

// ID returns a resource's id, also if a server gives it as a number.
func ID(resource any) string { return Text(Field(resource, "id")) }

// List returns the array at path, or nil.
func List(value any, path string) []any {
	list, _ := Get(value, path).([]any)
	return list
}

// Int returns the whole number at path. It reads "3" as 3, because a wrong
// type is the schema check's finding and should not cause a second one.
func Int(value any, path string) (int, bool) {
	number, err := strconv.Atoi(Text(Get(value, path)))
	return number, err == nil
}

// Bool reports whether the value at path is true, as leniently as Int.
func Bool(value any, path string) bool {
	return strings.EqualFold(Text(Get(value, path)), "true")
}

// NameOf returns the attribute and value by which a resource can be looked up: the
// first that contains marker, which makes it unique, or else the first.
func NameOf(resource any, marker string) (attribute, name string) {
	for _, candidate := range []string{"userName", "displayName", "name", "externalId"} {
		value := String(resource, candidate)
		if value != "" && strings.Contains(strings.ToLower(value), marker) {
			return candidate, value
		} else if value != "" && name == "" {
			attribute, name = candidate, value
		}
	}
	return attribute, name
}

// Unassigned reports whether value is null, an empty array, or an object that
// holds nothing else.
func Unassigned(value any) bool {
	switch value := value.(type) {
	case nil:
		return true
	case []any:
		return len(value) == 0
	case Object:
		for _, inner := range value {
			if !Unassigned(inner) {
				return false
			}
		}
		return true
	}
	return false
}

// Merge returns base with overlay applied as a JSON merge patch (RFC 7386):
// objects merge, null removes, anything else replaces. Neither is changed.
func Merge(base, overlay Object) Object {
	merged := make(Object, len(base)+len(overlay))
	for key, value := range base {
		merged[key] = value
	}
	for name, value := range overlay {
		old := Field(merged, name)
		if key, ok := Key(merged, name); ok {
			delete(merged, key)
		}
		if inner, ok := value.(Object); ok {
			oldObject, _ := old.(Object)
			value = Merge(oldObject, inner)
		}
		if value != nil {
			merged[name] = value
		}
	}
	return merged
}

// Brief shortens text for a message, never inside a character.
func Brief(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	for limit > 0 && !utf8.RuneStart(text[limit]) {
		limit--
	}
	return text[:limit] + "…"
}
