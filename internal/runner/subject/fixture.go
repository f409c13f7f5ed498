package subject

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/sample"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/text/placeholder"
)

// Fixture returns the body from which a scenario's resource starts: the whole
// fixture, changed as far as it takes for the server to accept it.
func (t *Subject) Fixture(resourceType discovery.ResourceType, tag, name string) (scimjson.Object, error) {
	fixture, err := t.WholeFixture(resourceType, tag, name)
	fit := t.Fits[resourceType.Name]
	maps.DeleteFunc(fixture, func(name string, _ any) bool { return slices.Contains(fit.Without, name) })
	if email, ok := scimjson.Get(fixture, "emails.0").(scimjson.Object); ok && fit.EmailIsUserName {
		email["value"] = fixture["userName"]
	}
	return fixture, err
}

// WholeFixture is the profile's fixture without what the server lacks, with what
// it requires, and with the user's changes.
func (t *Subject) WholeFixture(resourceType discovery.ResourceType, tag, name string) (scimjson.Object, error) {
	initial, size := utf8.DecodeRuneInString(name)
	own := map[string]string{"tag": tag, "domain": t.Domain, "name": name, "Name": string(unicode.ToUpper(initial)) + name[size:]}
	standard, err := t.standardFixture(resourceType)
	if err != nil {
		return nil, err
	}
	fixture := withVariables(standard, own).(scimjson.Object)
	fixture["schemas"] = []any{resourceType.Schema}
	values := sample.Source{Unique: tag + "-" + name, Domain: t.Domain}
	if schema := t.Server.Schema(resourceType.Schema); schema != nil {
		values.Complete(fixture, schema.Attributes, t.Profile.Fixtures[resourceType.Name] == "")
	}
	for _, extension := range resourceType.Extensions {
		if schema := t.Server.Schema(extension.Schema); schema != nil && extension.Required {
			part := scimjson.Object{}
			values.Complete(part, schema.Attributes, true)
			fixture[extension.Schema] = part
		}
	}
	configured, err := parseFixture(variables.Fill(t.configuredFixture(resourceType), own, scimjson.Escape))
	if err != nil {
		return nil, fmt.Errorf("the configured %s fixture is not a JSON object: %w", resourceType.Name, err)
	}
	if len(configured) > 0 {
		fixture = scimjson.Merge(fixture, configured)
	}
	return t.Overlay(resourceType, fixture, nil), nil
}

// standardFixture is the profile's, with its ${variables} and without what the
// server lacks. Callers must not change it.
func (t *Subject) standardFixture(resourceType discovery.ResourceType) (any, error) {
	key := [2]string{resourceType.Name, resourceType.Schema}
	if known, ok := t.standardFixtures.Load(key); ok {
		return known, nil
	}
	whole, err := parseFixture(t.Profile.Fixtures[resourceType.Name])
	if err != nil {
		return nil, fmt.Errorf("the profile's %s fixture is not a JSON object: %w", resourceType.Name, err)
	}
	known, _ := t.standardFixtures.LoadOrStore(key, t.writable(resourceType, "", whole))
	return known, nil
}

var variables = placeholder.Style{Open: "${", Close: "}"}

// withVariables returns a deep copy.
func withVariables(value any, values map[string]string) any {
	switch value := value.(type) {
	case string:
		return variables.Fill(value, values, nil)
	case []any:
		filled := make([]any, len(value))
		for i, item := range value {
			filled[i] = withVariables(item, values)
		}
		return filled
	case scimjson.Object:
		filled := make(scimjson.Object, len(value))
		for name, inner := range value {
			filled[name] = withVariables(inner, values)
		}
		return filled
	}
	return value
}

// configuredFixture returns the user's changes for a type, whose name may be in any case.
func (t *Subject) configuredFixture(resourceType discovery.ResourceType) string {
	for _, name := range slices.Sorted(maps.Keys(t.Fixtures)) {
		if strings.EqualFold(name, resourceType.Name) {
			return t.Fixtures[name]
		}
	}
	return ""
}

func parseFixture(text string) (scimjson.Object, error) {
	if text == "" {
		return scimjson.Object{}, nil
	}
	value, err := scimjson.Parse(text)
	object, ok := value.(scimjson.Object)
	if err == nil && !ok {
		err = fmt.Errorf("it is %s", scimjson.Brief(text, 40))
	}
	return object, err
}

// writable returns value without the attributes that the server need not take.
func (t *Subject) writable(resourceType discovery.ResourceType, prefix string, value any) any {
	switch value := value.(type) {
	case []any:
		kept := make([]any, len(value))
		for i, item := range value {
			kept[i] = t.writable(resourceType, prefix, item)
		}
		return kept
	case scimjson.Object:
		kept := scimjson.Object{}
		for name, inner := range value {
			if path := join(prefix, name); t.Unwritable(resourceType, []string{path}, false) == "" {
				kept[name] = t.writable(resourceType, path, inner)
			}
		}
		return kept
	}
	return value
}

// Overlay merges changes over a body. Unless the changes set schemas themselves,
// each extension in use is listed there and has its required attributes.
func (t *Subject) Overlay(resourceType discovery.ResourceType, body, changes scimjson.Object) scimjson.Object {
	merged := scimjson.Merge(body, changes)
	if _, explicit := scimjson.Key(changes, "schemas"); explicit {
		return merged
	}
	listed := slices.Clone(scimjson.List(merged, "schemas"))
	for _, name := range slices.Sorted(maps.Keys(merged)) {
		part, isObject := merged[name].(scimjson.Object)
		if !isObject || !strings.Contains(name, ":") ||
			slices.ContainsFunc(listed, func(urn any) bool { return strings.EqualFold(scimjson.Text(urn), name) }) {
			continue
		}
		listed = append(listed, name)
		if schema := t.Server.Schema(name); schema != nil && resourceType.Extends(name) {
			required := scimjson.Object{}
			sample.Source{Unique: uniqueName(merged), Domain: t.Domain}.Complete(required, schema.Attributes, false)
			given, _ := scimjson.Field(changes, name).(scimjson.Object)
			merged[name] = scimjson.Merge(scimjson.Merge(required, part), given)
		}
	}
	if key, present := scimjson.Key(merged, "schemas"); present {
		merged[key] = listed
	}
	return merged
}

func uniqueName(body scimjson.Object) string {
	_, name := scimjson.NameOf(body, "")
	local, _, _ := strings.Cut(name, "@")
	return local
}
