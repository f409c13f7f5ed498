package subject

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

const plural = "value display type primary"

// optional lists, in lower case, the attributes of RFC 7643 §4 that a server may
// do without, and their parts. Any other name is sent as a scenario writes it.
var optional = map[string]string{
	"name":        "formatted familyname givenname middlename honorificprefix honorificsuffix",
	"displayname": "", "nickname": "", "profileurl": "", "title": "", "usertype": "", "preferredlanguage": "",
	"locale": "", "timezone": "", "active": "", "password": "", "username": "", "members": "",
	"emails": plural, "phonenumbers": plural, "ims": plural, "photos": plural,
	"entitlements": plural, "roles": plural, "x509certificates": plural,
	"addresses": "formatted streetaddress locality region postalcode country type primary",
}

var enterprise = []string{"employeenumber", "costcenter", "organization", "division", "department", "manager"}

func isOptional(path string) bool {
	names := scimjson.Split(strings.ToLower(path))
	if strings.EqualFold(names[0], discovery.EnterpriseURN) {
		return len(names) == 2 && slices.Contains(enterprise, names[1])
	}
	parts, known := optional[names[0]]
	return known && (len(names) == 1 || (len(names) == 2 && slices.Contains(strings.Fields(parts), names[1])))
}

// Has reports whether the server declares an attribute, was seen to keep it, or is assumed to have it.
// A path may start with "enterprise:" in place of that extension's URN.
func (t *Subject) Has(resourceType discovery.ResourceType, path string) bool {
	path = expandEnterprise(path)
	return t.declares(resourceType, path) || t.works(resourceType.Name+"."+path)
}

func (t *Subject) declares(resourceType discovery.ResourceType, path string) bool {
	covers := covering(resourceType, path)
	switch urn := scimjson.Split(path)[0]; {
	case slices.ContainsFunc(t.claims, covers):
		return true
	case strings.EqualFold(urn, discovery.EnterpriseURN) && t.Server.Schema(urn) == nil && slices.Contains(t.claims, "enterprise"):
		return true
	case t.Server.Schema(resourceType.Schema) == nil:
		// To assume a part of an attribute is to assume the attribute, and not its other parts.
		return slices.ContainsFunc(t.Profile.Attributes, func(assumed string) bool {
			return covers(assumed) || strings.HasPrefix(strings.ToLower(assumed), strings.ToLower(resourceType.Name+"."+path+"."))
		})
	}
	return t.Server.Attribute(resourceType, path) != nil
}

// covering tests whether a claim such as User.name takes in an attribute.
func covering(resourceType discovery.ResourceType, path string) func(claim string) bool {
	return func(claim string) bool {
		typeName, claimed, _ := strings.Cut(claim, ".")
		return strings.EqualFold(typeName, resourceType.Name) &&
			(claimed == "*" || strings.HasPrefix(strings.ToLower(path)+".", strings.ToLower(expandEnterprise(claimed))+"."))
	}
}

func isStandard(resourceType discovery.ResourceType) bool {
	return resourceType.Name == discovery.User.Name || resourceType.Name == discovery.Group.Name
}

func expandEnterprise(path string) string {
	if name, ok := strings.CutPrefix(path, "enterprise:"); ok {
		return discovery.EnterpriseURN + ":" + name
	}
	return path
}

func (t *Subject) undeclared(resourceType discovery.ResourceType, path string) string {
	name := resourceType.Name + "." + strings.Replace(path, discovery.EnterpriseURN, "enterprise", 1)
	if t.Server.Schema(resourceType.Schema) == nil {
		return fmt.Sprintf("nothing declares %s; if the server has it, add it to claims in scimproof.yaml", name)
	}
	return "/Schemas does not declare " + name
}

// lacksAttribute reads User.title, optional:User.title, shared:User.title and
// User.title/returned=default.
func (t *Subject) lacksAttribute(typeName, path string) string {
	path, characteristic, _ := strings.Cut(path, "/")
	typeName, mustBeOptional := strings.CutPrefix(typeName, "optional:")
	typeName, mustBeShared := strings.CutPrefix(typeName, "shared:")
	resourceType, reason := t.Type(typeName)
	if reason != "" {
		return reason
	}
	if !strings.EqualFold(path, "externalId") && !t.Has(resourceType, path) {
		return t.undeclared(resourceType, path)
	}
	parent, _, _ := strings.Cut(path, ".")
	declared, outer := t.Server.Attribute(resourceType, expandEnterprise(path)), t.Server.Attribute(resourceType, expandEnterprise(parent))
	configured, _ := scimjson.Parse(t.configuredFixture(resourceType))
	switch name := typeName + "." + path; {
	case mustBeOptional && t.Server.Schema(resourceType.Schema) == nil:
		return "without /Schemas, nothing says that " + name + " is optional"
	case mustBeOptional && (isNeeded(declared) || scimjson.Get(configured, expandEnterprise(path)) != nil):
		return "the server requires " + name
	case mustBeShared && ((declared != nil && declared.Uniqueness != "none") || (outer != nil && outer.Uniqueness != "none")):
		return "/Schemas declares " + name + " unique"
	case characteristic != "" && declared != nil && !slices.Contains(characteristics(declared), strings.ToLower(characteristic)):
		return "/Schemas does not declare " + name + " with " + characteristic
	}
	return ""
}

// isNeeded takes a required part of a single value to make the whole required.
func isNeeded(a *discovery.Attribute) bool {
	return a != nil && (a.Required || (!a.MultiValued && slices.ContainsFunc(a.SubAttributes, func(part discovery.Attribute) bool { return part.Required })))
}

func characteristics(a *discovery.Attribute) []string {
	return []string{"returned=" + a.Returned, "mutability=" + a.Mutability, "uniqueness=" + a.Uniqueness, fmt.Sprint("caseexact=", a.CaseExact)}
}

// Unwritable says why the server need not take these standard attributes, or
// returns "". It spares scenarios a tag for every attribute that they use.
func (t *Subject) Unwritable(resourceType discovery.ResourceType, paths []string, modifying bool) string {
	if !isStandard(resourceType) {
		return ""
	}
	for _, path := range paths {
		required := strings.EqualFold(path, map[string]string{"User": "userName", "Group": "displayName"}[resourceType.Name])
		if !isOptional(path) || t.undeclaredPassword(resourceType, path) {
			continue
		}
		if !required && !t.Has(resourceType, path) {
			return t.undeclared(resourceType, path)
		}
		declared := t.Server.Attribute(resourceType, path)
		if declared != nil && ((declared.Mutability == discovery.ReadOnly && !required) || (modifying && declared.Mutability == discovery.Immutable)) {
			return fmt.Sprintf("/Schemas declares %s.%s %s", resourceType.Name, path, strings.Replace(declared.Mutability, "only", "Only", 1))
		}
	}
	return ""
}

// undeclaredPassword is sent all the same: a server that stores whatever it gets may give it back.
func (t *Subject) undeclaredPassword(resourceType discovery.ResourceType, path string) bool {
	return t.Profile.Probe && resourceType.Name == discovery.User.Name && strings.EqualFold(path, "password") && !t.Has(resourceType, path)
}

// Paths lists the attributes that a value assigns, each below prefix.
func Paths(prefix string, value any) []string {
	var paths []string
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			paths = append(paths, Paths(prefix, item)...)
		}
	case scimjson.Object:
		for _, name := range slices.Sorted(maps.Keys(value)) {
			if !scimjson.Unassigned(value[name]) {
				path := join(prefix, name)
				paths = append(append(paths, path), Paths(path, value[name])...)
			}
		}
	}
	return paths
}

func join(prefix, name string) string {
	switch {
	case prefix == "":
		return name
	case strings.EqualFold(prefix, discovery.EnterpriseURN):
		return prefix + ":" + name
	}
	return prefix + "." + name
}
