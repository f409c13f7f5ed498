package proofread

import (
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/text/spelling"
)

const plural = "value display type primary $ref"

// standard maps each attribute of RFC 7643's users and groups to its parts.
var standard = map[string]string{
	"id": "", "externalId": "", "schemas": "", "userName": "", "displayName": "", "nickName": "", "profileUrl": "", "title": "",
	"userType": "", "preferredLanguage": "", "locale": "", "timezone": "", "active": "", "password": "",
	"emails": plural, "phoneNumbers": plural, "ims": plural, "photos": plural, "groups": plural, "members": plural,
	"entitlements": plural, "roles": plural, "x509Certificates": plural,

	"meta":                  "resourceType created lastModified location version",
	"name":                  "formatted familyName givenName middleName honorificPrefix honorificSuffix",
	"addresses":             "formatted streetAddress locality region postalCode country type primary",
	discovery.EnterpriseURN: "employeeNumber costCenter organization division department manager",
}

var standardNames = slices.Sorted(maps.Keys(standard))

// misspeltAttribute finds the name in a path that is nearly a standard one. A name that is
// far from all of them may be the server's own.
func misspeltAttribute(path string) (written, meant string) {
	candidates := standardNames
	for _, name := range scimjson.Split(path) {
		i := slices.IndexFunc(candidates, func(candidate string) bool { return strings.EqualFold(candidate, name) })
		switch {
		case i >= 0:
			candidates = strings.Fields(standard[candidates[i]])
		case strings.Trim(name, "0123456789") == "":
		default:
			return name, spelling.Meant(name, candidates)
		}
	}
	return "", ""
}

// pathsIn lists the attributes that a resource or a pattern names, down to their parts.
func pathsIn(value any, prefix string) (paths []string) {
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			paths = append(paths, pathsIn(item, prefix)...)
		}
	case scimjson.Object:
		for _, name := range slices.Sorted(maps.Keys(value)) {
			switch {
			case strings.HasPrefix(name, "#"):
				paths = append(paths, pathsIn(value[name], prefix)...)
			case strings.Contains(name, ":"):
				paths = append(paths, pathsIn(value[name], name+":")...)
			default:
				paths = append(append(paths, prefix+name), pathsIn(value[name], prefix+name+".")...)
			}
		}
	}
	return paths
}

func (s *Slips) checkAttributes(place string, paths ...string) {
	for _, path := range paths {
		if written, meant := misspeltAttribute(path); meant != "" {
			s.notice(place, "%q is no standard attribute; did you mean %q?", written, meant)
		}
	}
}
