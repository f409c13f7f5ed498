package audit

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// fromEntra reports whether the user or the request says that the client is Entra ID.
func (r *request) fromEntra() bool {
	return r.Profile == "entra" || r.RequestHeader.Get("Adscimversion") != "" || strings.Contains(r.Query, "aadOptscim")
}

func isStringBoolean(value any) bool {
	text, _ := value.(string)
	return strings.EqualFold(text, "true") || strings.EqualFold(text, "false")
}

func lastName(path string) string { return strings.ToLower(path[strings.LastIndexAny(path, ":.")+1:]) }

func isBooleanName(path string) bool {
	return lastName(path) == "active" || lastName(path) == "primary"
}

func isBareManager(path string, value any) bool {
	_, isString := value.(string)
	_, isList := value.([]any)
	return lastName(path) == "manager" && (isString || isList)
}

// checkValueQuirks looks at a value and at everything in it.
func (r *request) checkValueQuirks(path string, value any) {
	switch name := lastName(path); {
	case value == nil:
	case isBooleanName(path):
		r.forbid(isStringBoolean(value), entraBoolean, "", "%s is the string %s; the RFC has a boolean", name, shown{value})
	case name == "manager":
		r.forbid(isBareManager(path, value), entraManager, "", "manager is %s; the RFC has {\"value\": id}", shown{value})
	case strings.EqualFold(path, "roles.value"):
		text, _ := value.(string)
		r.forbid(strings.HasPrefix(text, "{") && json.Valid([]byte(text)), entraRole, "", "a role's value is %s", shown{value})
	}
	switch value := value.(type) {
	case []any:
		primaries := 0
		for _, item := range value {
			if r.checkValueQuirks(path, item); scimjson.Bool(item, "primary") {
				primaries++
			}
		}
		if primaries > 0 {
			r.forbid(primaries > 1, singlePrimary, "", "%s has %d primary values; expected at most one", shown{path}, primaries)
		}
	case scimjson.Object:
		for _, name := range slices.Sorted(maps.Keys(value)) {
			if !inVendorExtension(name) {
				r.checkValueQuirks(strings.TrimPrefix(path+"."+name, "."), value[name])
			}
		}
	}
}

// inVendorExtension reports a name that may have any type, however familiar it ends.
func inVendorExtension(name string) bool {
	return strings.Contains(name, ":") && !strings.HasPrefix(strings.ToLower(name), strings.ToLower(discovery.EnterpriseURN))
}

// withoutQuirks returns a resource as the RFC would have it.
func withoutQuirks(path string, value any) (_ any, changed bool) {
	switch {
	case isBooleanName(path) && isStringBoolean(value):
		return strings.EqualFold(value.(string), "true"), true
	case isBareManager(path, value):
		return nil, true
	}
	mend := func(name string, inner any) any {
		mended, innerChanged := withoutQuirks(name, inner)
		changed = changed || innerChanged
		return mended
	}
	switch inner := value.(type) {
	case []any:
		list := make([]any, len(inner))
		for i, item := range inner {
			list[i] = mend(path, item)
		}
		value = list
	case scimjson.Object:
		object := make(scimjson.Object, len(inner))
		for name, item := range inner {
			object[name] = mend(name, item)
		}
		value = object
	}
	return value, changed
}

// checkKeys judges the value of an operation without a path.
func (r *request) checkKeys(attributes scimjson.Object) {
	for _, name := range slices.Sorted(maps.Keys(attributes)) {
		_, isObject := attributes[name].(scimjson.Object)
		isPath := strings.ContainsAny(name, ".[")
		if strings.Contains(name, ":") {
			isPath = !isObject && attributes[name] != nil
		}
		r.forbid(isPath, entraDottedKeys, "", "the value has the key %s, which is a path", shown{name})
		r.forbid(strings.EqualFold(name, "id"), oktaID, "", "the value holds id, which is read-only")
		if r.endpoint == discovery.User.Endpoint {
			r.forbid(strings.Contains(name, "["), filteredPath, "", "the key %s has a filter, which GitHub does not apply", shown{name})
		}
	}
}

func (r *request) checkResourceQuirks(endpoint string, resource scimjson.Object) {
	if endpoint != discovery.User.Endpoint && endpoint != discovery.Group.Endpoint {
		return
	}
	r.checkValueQuirks("", resource)
	listed := scimjson.List(resource, "schemas")
	names := func(part string) bool {
		return slices.ContainsFunc(listed, func(urn any) bool {
			return strings.Contains(strings.ToLower(scimjson.Text(urn)), strings.ToLower(part))
		})
	}
	for _, name := range slices.Sorted(maps.Keys(resource)) {
		if _, isObject := resource[name].(scimjson.Object); isObject && strings.Contains(name, ":") && len(listed) > 0 && !scimjson.Unassigned(resource[name]) {
			r.forbid(!names(name), entraExtension, "", "there are attributes under %s, which schemas does not name", shown{name})
		}
	}
	if endpoint == discovery.Group.Endpoint {
		r.forbid(names("schemas.microsoft.com/"), entraGroupSchema, "", "schemas names one of Microsoft's own")
	}
}

// habit names the identity provider whose known departure a rule is, if that is the client.
func (r *request) habit(rule string) string {
	switch {
	case strings.HasPrefix(rule, "entra-") && r.fromEntra():
		return " (a known habit of Entra ID)"
	case strings.HasPrefix(rule, "okta-") && (r.Profile == "okta" || strings.HasPrefix(r.RequestHeader.Get("User-Agent"), "Okta")):
		return " (a known habit of Okta)"
	}
	return ""
}
