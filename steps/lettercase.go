package steps

import (
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// expectValues is expect, but lets text in lower case stand for any case where
// /Schemas declares that the attribute is not case-exact (RFC 7643 §7).
func expectValues(w *scenario.World, e *exchange.Exchange, path string, pattern, actual any) error {
	err := expect(e, path, pattern, actual)
	if !scenario.IsFailure(err) {
		return err
	}
	endpoint, _ := e.Target()
	resourceType, known := w.Server.Type(endpoint)
	if known && expect(e, path, caseless{w.Server, resourceType}.loosen(scimjson.Split(path), pattern), actual) == nil {
		return nil
	}
	return err
}

type caseless struct {
	server       *discovery.Server
	resourceType discovery.ResourceType
}

func (c caseless) loosen(path []string, pattern any) any {
	switch pattern := pattern.(type) {
	case []any:
		loose := make([]any, len(pattern))
		for i, item := range pattern {
			loose[i] = c.loosen(path, item)
		}
		return loose
	case scimjson.Object:
		loose := scimjson.Object{}
		for name, inner := range pattern {
			if !strings.HasPrefix(name, "#") {
				inner = c.loosen(append(slices.Clone(path), name), inner)
			} else if slices.Contains([]string{"#any", "#includes", "#each", "#ordered"}, name) {
				inner = c.loosen(path, inner)
			}
			loose[name] = inner
		}
		return loose
	case string:
		if pattern == strings.ToLower(pattern) && !strings.HasPrefix(pattern, "#") && c.mayChange(path) {
			return scimjson.Object{"#ignoring-case": pattern}
		}
	}
	return pattern
}

func (c caseless) mayChange(path []string) bool {
	names := slices.DeleteFunc(slices.Clone(path), func(name string) bool { return name == "Resources" || strings.Trim(name, "0123456789") == "" })
	// These hold identifiers, which are case-exact whatever a schema says.
	if len(names) == 0 || slices.ContainsFunc(names, func(name string) bool {
		return slices.Contains([]string{"id", "externalid", "members", "groups", "manager"}, strings.ToLower(name))
	}) {
		return false
	}
	declared := c.server.Attribute(c.resourceType, attributePath(names))
	return declared != nil && declared.Type == "string" && !declared.CaseExact
}

// attributePath joins names as a filter or a PATCH would.
func attributePath(names []string) string {
	if len(names) > 1 && strings.Contains(names[0], ":") {
		return names[0] + ":" + strings.Join(names[1:], ".")
	}
	return strings.Join(names, ".")
}
