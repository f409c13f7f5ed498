package subject

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// An Excuse is something in a write that /Schemas lets the server turn down. Many
// servers take it all the same, so it counts only once a scenario has failed.
type Excuse struct {
	Reason string
	// Value is one that the server may refuse or ignore. It is "" where a part is
	// missing, for which the server may only refuse the write.
	Value string
}

// Excuses looks through a value of a standard attribute, or through a body if path is "".
func (t *Subject) Excuses(resourceType discovery.ResourceType, path string, value any) []Excuse {
	var found []Excuse
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			found = slices.Concat(found, t.missingParts(resourceType, path, item), t.Excuses(resourceType, path, item))
		}
	case scimjson.Object:
		for _, name := range slices.Sorted(maps.Keys(value)) {
			found = append(found, t.Excuses(resourceType, join(path, name), value[name])...)
		}
	case string:
		if t.undeclaredPassword(resourceType, path) {
			return []Excuse{{Reason: t.undeclared(resourceType, path)}}
		}
		// RFC 7643 §2.3.1 and §7. Entra ID's type of role is not the customer's to change.
		declared := t.negotiable(resourceType, path)
		if declared != nil && len(declared.CanonicalValues) > 0 && !strings.EqualFold(path, "roles.type") &&
			!slices.ContainsFunc(declared.CanonicalValues, func(offered string) bool { return strings.EqualFold(offered, value) }) {
			found = append(found, Excuse{fmt.Sprintf("%q is not among the canonical values of %s.%s", value, resourceType.Name, path), value})
		}
	}
	return found
}

func (t *Subject) missingParts(resourceType discovery.ResourceType, path string, entry any) []Excuse {
	declared := t.negotiable(resourceType, path)
	if declared == nil {
		return nil
	}
	for _, part := range declared.SubAttributes {
		if part.Required && part.Mutability != discovery.ReadOnly && scimjson.Field(entry, part.Name) == nil {
			return []Excuse{{Reason: fmt.Sprintf("the server requires %s.%s.%s", resourceType.Name, path, part.Name)}}
		}
	}
	return nil
}

// Unshown reports whether /Schemas lets a plain read leave out a standard attribute.
func (t *Subject) Unshown(resourceType discovery.ResourceType, path string) bool {
	declared := t.negotiable(resourceType, path)
	return declared != nil && !declared.Shown()
}

// negotiable returns the declaration of a standard attribute, unless the profile
// or the user holds the server to that attribute whatever it declares.
func (t *Subject) negotiable(resourceType discovery.ResourceType, path string) *discovery.Attribute {
	if !isStandard(resourceType) || !isOptional(path) || slices.ContainsFunc(t.claims, covering(resourceType, path)) {
		return nil
	}
	return t.Server.Attribute(resourceType, path)
}
