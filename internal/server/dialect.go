package server

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A dialect is one variation of the server. Authentication, error shape, page sizes,
// allowed filters and write rules all vary through its changes.
type dialect struct {
	basePath string
	// mount returns the leading part of a URL path that stands for the base path.
	mount func(urlPath string) (base string, err error)
	// catalog builds the resource types afresh, since setups alter them.
	catalog func() catalog
	// subject holds the attributes of the user behind /Me, if there is one.
	subject object
	changes []change
}

var standardProfiles = []string{"rfc", "entra", "okta"}

func dialectFor(profile string) (dialect, error) {
	if profile == "" || slices.Contains(standardProfiles, profile) {
		return standardDialect(), nil
	}
	if surface := gitHubSurfaces[profile]; surface != nil {
		return surface().dialect(), nil
	}
	profiles := slices.AppendSeq(slices.Clone(standardProfiles), maps.Keys(gitHubSurfaces))
	slices.Sort(profiles)
	return dialect{}, fmt.Errorf("the built-in server has no profile %q; it has %s", profile, strings.Join(profiles, ", "))
}

// standardDialect follows the RFCs, and also takes what Entra ID and Okta send.
func standardDialect() dialect {
	return dialect{
		basePath: "/scim/v2",
		mount:    mountVersioned,
		catalog:  standardCatalog,
		subject: object{
			"userName":    "token.owner@scimproof.example",
			"displayName": "Token Owner",
			"name":        object{"givenName": "Token", "familyName": "Owner"},
			"emails":      []any{object{"value": "token.owner@scimproof.example", "type": "work", "primary": true}},
			"active":      true,
		},
	}
}

// mountVersioned serves /scim/v2, and /scim as the latest version (RFC 7644 §3.13).
func mountVersioned(urlPath string) (string, error) {
	rest, ok := strings.CutPrefix(urlPath+"/", "/scim/")
	if !ok {
		return "", notFound("nothing is served at %q; the base path is /scim/v2", urlPath)
	}
	version, _, _ := strings.Cut(rest, "/")
	switch {
	case version == "v2":
		return "/scim/v2", nil
	case len(version) > 1 && version[0] == 'v' && strings.Trim(version[1:], "0123456789.") == "":
		return "", badRequest(invalidVers, "version %q is not supported; use v2", version)
	}
	return "/scim", nil
}
