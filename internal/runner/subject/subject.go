// Package subject is what scenarios know about the server under test: the user's
// options, what it claims to support, and the resources to start from.
package subject

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/rules"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/text/spelling"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/naming"
	"github.com/scimproof/scimproof/internal/wire/recording"
	"github.com/scimproof/scimproof/schemas"
)

// DefaultDomain is reserved for examples (RFC 2606), so no mail reaches anyone.
const DefaultDomain = "example.com"

// Options is everything of the user's that decides which requests are sent.
type Options = recording.Options

// Subject is a server as one profile sees it.
type Subject struct {
	Options
	Base      *client.Base
	Profile   *suite.Profile
	Server    *discovery.Server
	Inspector *rules.Inspector
	// Marker starts every name of the run.
	Marker string
	Clocks Clocks
	// Observed and Fits are the probe's. Fits maps a resource type's name to its Fit.
	Observed Observed
	Fits     map[string]Fit

	found            Discovered
	claims           []string
	standardFixtures sync.Map
}

// New combines the user's options with what Discover found. api may be nil.
func New(base *client.Base, profile *suite.Profile, options Options, found Discovered, api *schemas.API) (*Subject, error) {
	if !profile.Discovery {
		found = Discovered{}
	}
	if found.Server == nil {
		found.Server = &discovery.Server{}
	}
	inspector, err := rules.New(rules.Options{Set: profile.Surface, Server: found.Server, OpenAPI: api, Marker: naming.Marker(options.Seed)})
	if err != nil {
		return nil, err
	}
	return (&Subject{Options: options, Base: base, Inspector: inspector, found: found}).As(profile), nil
}

// As returns the server as another profile of the same surface sees it, before any probe.
func (t *Subject) As(profile *suite.Profile) *Subject {
	claims := slices.Concat(t.found.claims(), profile.Claims, t.Claims)
	slices.Sort(claims)
	return &Subject{
		Options: t.Options, Base: t.Base, Profile: profile, Server: t.found.Server, Inspector: t.Inspector,
		Marker: naming.Marker(t.Seed), Fits: map[string]Fit{}, found: t.found, claims: slices.Compact(claims),
	}
}

// features maps each claim to where a server makes it.
var features = map[string]string{
	"patch": "patch.supported", "bulk": "bulk.supported", "filter": "filter.supported", "sort": "sort.supported",
	"etag": "etag.supported", "change-password": "changePassword.supported",
	"cursor-paging": "pagination.cursor", "index-paging": "pagination.index",
	"groups": "", "enterprise": "", "config": "", "resource-types": "", "schemas": "",
}

// CheckClaims refuses a name that is neither a feature nor an attribute like User.title.
func CheckClaims(claims []string) error {
	for _, claim := range claims {
		if _, known := features[claim]; !known && !strings.Contains(claim, ".") {
			return fmt.Errorf("%q is no feature that a server can claim%s", claim, spelling.Suggest(claim, slices.Sorted(maps.Keys(features))))
		}
	}
	return nil
}

// Claimed lists the optional features that the server is held to.
func (t *Subject) Claimed() []string {
	working := slices.DeleteFunc(slices.Clone(t.Observed.Works), func(claim string) bool { return strings.Contains(claim, ".") })
	return slices.Compact(slices.Sorted(slices.Values(append(working, t.claims...))))
}

// Lacks says why a scenario with this @needs tag does not apply, or returns "".
func (t *Subject) Lacks(need string) string {
	if typeName, path, isAttribute := strings.Cut(need, "."); isAttribute {
		return t.lacksAttribute(typeName, path)
	}
	switch {
	case slices.Contains(t.claims, need), t.works(need):
		return ""
	case features[need] != "" && t.Server.Config != nil:
		return fmt.Sprintf("/ServiceProviderConfig does not claim %s", need)
	case features[need] != "":
		return fmt.Sprintf("nothing claims %s; if the server supports it, add it to claims in scimproof.yaml", need)
	}
	return "the server offers no " + optionalParts[need]
}

var optionalParts = map[string]string{
	"groups": "groups", "enterprise": "enterprise user extension", "config": "/ServiceProviderConfig",
	"resource-types": "/ResourceTypes", "schemas": "/Schemas",
}

// Type finds a resource type by name, or says why the server does not have it.
func (t *Subject) Type(name string) (discovery.ResourceType, string) {
	standard := map[string]discovery.ResourceType{"user": discovery.User, "group": discovery.Group}[strings.ToLower(name)]
	if standard.Name == "Group" && t.Lacks("groups") != "" {
		return standard, t.Lacks("groups")
	}
	if declared, ok := t.Server.Type(name); ok && (standard.Name == "" || declared.Schema != "") {
		// The standard endpoints are what clients use, whatever is declared.
		declared.Endpoint, declared.Name = cmp.Or(standard.Endpoint, declared.Endpoint), cmp.Or(standard.Name, declared.Name)
		return declared, ""
	}
	if standard.Name == "" {
		return standard, fmt.Sprintf("/ResourceTypes declares no %s", name)
	}
	return standard, ""
}

// IsToken reports whether a setting holds a secret, as read-token does.
func IsToken(setting string) bool { return strings.HasSuffix(setting, "-token") }

// Config returns a value of /ServiceProviderConfig, or nil.
func (t *Subject) Config(path string) any { return scimjson.Get(t.Server.Config, path) }
