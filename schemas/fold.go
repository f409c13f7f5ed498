package schemas

import (
	"io/fs"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// spellings maps each attribute name in the embedded schemas, as written and
// in lower case, to the name as written.
var spellings = sync.OnceValue(func() map[string]string {
	names := map[string]string{}
	files, _ := fs.Glob(embedded, "json/*/*.json")
	for _, file := range files {
		schema, err := readJSON(file)
		if err != nil {
			panic("schemas: " + file + ": " + err.Error())
		}
		collectNames(schema, names)
	}
	return names
})

func collectNames(schema any, names map[string]string) {
	switch schema := schema.(type) {
	case []any:
		for _, inner := range schema {
			collectNames(inner, names)
		}
	case scimjson.Object:
		properties, _ := schema["properties"].(scimjson.Object)
		for name := range properties {
			names[name], names[strings.ToLower(name)] = name, name
		}
		for _, inner := range schema {
			collectNames(inner, names)
		}
	}
}

// fold respells attribute names as the schemas do and drops nulls, since JSON
// Schema knows neither of SCIM's equivalences. It copies only what it changes.
func fold(value any, names map[string]string) (folded any, changed bool) {
	switch typed := value.(type) {
	case scimjson.Object:
		if copied := foldObject(typed, names); copied != nil {
			return copied, true
		}
	case []any:
		var copied []any
		for i, element := range typed {
			if element, changed := fold(element, names); changed {
				if copied == nil {
					copied = slices.Clone(typed)
				}
				copied[i] = element
			}
		}
		if copied != nil {
			return copied, true
		}
	}
	return value, false
}

// foldObject returns nil if there is nothing to change.
func foldObject(object scimjson.Object, names map[string]string) (copied scimjson.Object) {
	for key, value := range object {
		name, known := names[key]
		if !known {
			if name, known = names[strings.ToLower(key)]; !known {
				continue
			}
		}
		changed := false
		if name != "Resources" { // each is validated by itself
			value, changed = fold(value, names)
		}
		if !changed && name == key && value != nil {
			continue
		}
		if copied == nil {
			copied = maps.Clone(object)
		}
		delete(copied, key)
		if winner, _ := scimjson.Key(object, name); winner == key && value != nil {
			copied[name] = value
		}
	}
	return copied
}
