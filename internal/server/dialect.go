package server

import "strings"

// A Dialect is one variation of the server. Authentication, error shape, page sizes,
// allowed filters and write rules all vary through its changes.
type Dialect struct {
	BasePath string
	// Mount returns the leading part of a URL path that stands for the base path.
	Mount func(urlPath string) (base string, err error)
	// Catalog builds the resource types afresh, since setups alter them.
	Catalog func() Catalog
	// Subject holds the attributes of the user behind /Me, if there is one.
	Subject Object
	Changes []Change
}

// Standard follows the RFCs, and also takes what Entra ID and Okta send.
func Standard() Dialect {
	return Dialect{
		BasePath: "/scim/v2",
		Mount:    mountVersioned,
		Catalog:  standardCatalog,
		Subject: Object{
			"userName":    "token.owner@scimproof.example",
			"displayName": "Token Owner",
			"name":        Object{"givenName": "Token", "familyName": "Owner"},
			"emails":      []any{Object{"value": "token.owner@scimproof.example", "type": "work", "primary": true}},
			"active":      true,
		},
	}
}

// mountVersioned serves /scim/v2, and /scim as the latest version (RFC 7644 §3.13).
func mountVersioned(urlPath string) (string, error) {
	rest, ok := strings.CutPrefix(urlPath+"/", "/scim/")
	if !ok {
		return "", NotFound("nothing is served at %q; the base path is /scim/v2", urlPath)
	}
	version, _, _ := strings.Cut(rest, "/")
	switch {
	case version == "v2":
		return "/scim/v2", nil
	case len(version) > 1 && version[0] == 'v' && strings.Trim(version[1:], "0123456789.") == "":
		return "", BadRequest(InvalidVers, "version %q is not supported; use v2", version)
	}
	return "/scim", nil
}
