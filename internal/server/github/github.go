// Package github simulates GitHub's SCIM surfaces, each as a dialect of the engine.
package github

import (
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// The names under which the GitHub simulators know their one tenant.
const (
	organization = "octo-org"
	enterprise   = "octo-corp"
	EnterpriseID = "4711"
	shortCode    = "octo"
)

// organizations are those of the enterprise, after which a group of 2020 must be named.
var organizations = []string{organization, "octo-docs-org", "octo-labs-org"}

// A Surface is one of GitHub's SCIM surfaces: the rules in which they differ, and what its
// server remembers beside the store. Where GitHub's pages are silent it tends to refuse,
// so that a client does not come to depend on a guess.
type Surface struct {
	// Bases are the paths that are served; the first is the one in locations.
	Bases []string
	// TenantInAnyCase lets the last segment of a base differ in case.
	TenantInAnyCase bool
	catalog         func() server.Catalog
	documentation   string

	Tokens         []Token
	NeedsUserAgent bool
	// APIVersions is nil for a surface from before X-GitHub-Api-Version.
	APIVersions []string
	entityTags  bool

	PageSize int
	// filterable names what eq may compare, for each resource type.
	filterable      map[string][]string
	respellFilter   func(string) string
	ExcludesMembers bool
	// alwaysShown holds, for each resource type, what stands for an attribute without a value.
	alwaysShown        map[string]server.Object
	DerivesDisplayName bool

	NeedsSchemas, NeedsWholeEmails bool
	// showsBareDeactivation is set where the page deactivates a user with a body that has no schemas.
	showsBareDeactivation bool
	// MemberNeeds names what each member of a group's POST or PUT must have. A PATCH needs only value.
	MemberNeeds []string
	// pathAliases are the other names that the page or GitHub's description has for attributes.
	pathAliases map[string]string
	// AsReported is set where a user's PATCH follows reports about GitHub rather than its pages.
	AsReported bool
	// Managed surfaces own their users' accounts: they make logins, and suspend where the others delete.
	Managed, Suspends bool
	loginSuffix       string
	// dropsFilteredPaths passes over a user's PATCH operation with a filter, where the others refuse it.
	dropsFilteredPaths bool
	// Organizations is set where groups stand for them, and a user may bring its groups along.
	Organizations []string
	// AnyGroupName lets a group be named after none of them.
	AnyGroupName bool

	Logins map[string]string // the id that last took each login; nil where none are made
	limits limiter
	Audit  *AuditLog
}

var surfaces = map[string]func() *Surface{
	"github-org":             organizationSurface,
	"github-org-2020":        organization2020Surface,
	"github-enterprise-2020": enterprise2020Surface,
	"github-ghes":            enterpriseServerSurface,
	"github-emu":             managedUsersSurface,
}

// Profiles names the surfaces that are simulated.
func Profiles() []string { return slices.Sorted(maps.Keys(surfaces)) }

// Dialect returns the surface of one of [Profiles], for one server.
func Dialect(profile string, limits Limits) server.Dialect {
	g := surfaces[profile]()
	g.limits.configure(limits)
	return server.Dialect{BasePath: g.Bases[0], Mount: g.mount, Catalog: g.catalog, Changes: []server.Change{g}}
}

// APIVersions are those of the REST API, oldest first.
var APIVersions = []string{"2022-11-28", "2026-03-10"}

func organization2020Surface() *Surface {
	return &Surface{
		Bases: []string{"/scim/v2/organizations/" + organization}, TenantInAnyCase: true,
		catalog:       func() server.Catalog { return server.Catalog{invitedUserType()} },
		documentation: "https://docs.github.com/rest/scim/scim",
		entityTags:    true, PageSize: server.DefaultPageSize,
		filterable:    map[string][]string{"User": {"id", "userName", "emails", "externalId"}},
		respellFilter: camelCaseExternalID,
		alwaysShown:   map[string]server.Object{"User": {"externalId": nil}},
		NeedsSchemas:  true, NeedsWholeEmails: true, showsBareDeactivation: true,
		pathAliases: map[string]string{"givenName": "name.givenName", "familyName": "name.familyName", "name.lastName": "name.familyName"},
	}
}

func organizationSurface() *Surface {
	g := organization2020Surface()
	g.Tokens, g.APIVersions = []Token{unscopedToken, readToken}, APIVersions
	g.NeedsSchemas, g.NeedsWholeEmails, g.DerivesDisplayName, g.respellFilter = false, false, true, nil
	delete(g.pathAliases, "name.lastName")
	g.limits.counts = hook.Is(server.OpList, server.OpPatch) // only these list 429
	return g
}

func enterprise2020Surface() *Surface {
	g := organization2020Surface()
	g.Bases, g.TenantInAnyCase = enterpriseBases("/scim/v2"), false
	g.catalog = func() server.Catalog { return server.Catalog{invitedUserType(groupsAttribute()), groupType()} }
	g.documentation = "https://docs.github.com/rest/enterprise-admin/scim"
	g.entityTags, g.filterable, g.Organizations = false, nil, organizations
	g.alwaysShown = map[string]server.Object{"User": {"externalId": nil, "groups": []any{}}, "Group": {"externalId": nil, "members": []any{}}}
	g.MemberNeeds = []string{"value"}
	return g
}

func enterpriseServerSurface() *Surface {
	return &Surface{
		// The page's prose gives the first, and its examples the others.
		Bases:         append([]string{"/api/v3/scim/v2"}, enterpriseBases("/api/v3/scim/v2")...),
		catalog:       managedCatalog,
		documentation: "https://docs.github.com/rest/enterprise-admin/scim",
		Tokens:        []Token{unscopedToken, appToken},
		APIVersions:   APIVersions, PageSize: 30, ExcludesMembers: true,
		filterable: map[string][]string{
			"User":  {"id", "userName", "externalId", "displayName"},
			"Group": {"id", "externalId", "displayName"},
		},
		respellFilter: doubleQuotes,
		alwaysShown:   map[string]server.Object{"Group": {"members": []any{}}},
		MemberNeeds:   []string{"value", "displayName"}, showsBareDeactivation: true,
		NeedsSchemas: true, NeedsWholeEmails: true, Managed: true, Suspends: true, dropsFilteredPaths: true,
		Logins: map[string]string{},
	}
}

func managedUsersSurface() *Surface {
	g := enterpriseServerSurface()
	g.Bases, g.loginSuffix = enterpriseBases("/scim/v2"), "_"+shortCode
	g.Tokens, g.NeedsUserAgent = []Token{unscopedToken, adminToken, auditLogToken}, true
	g.respellFilter, g.showsBareDeactivation, g.MemberNeeds, g.AsReported = nil, false, []string{"value"}, true
	g.limits.Limits = Limits{Users: 1000, Members: 1000, AuditQueries: 1750}
	g.Audit = &AuditLog{}
	return g
}

func enterpriseBases(root string) []string {
	return []string{root + "/enterprises/" + enterprise, root + "/enterprises/" + EnterpriseID}
}

func (g *Surface) mount(urlPath string) (string, error) {
	for _, base := range slices.Backward(g.Bases) {
		if !strings.HasPrefix(urlPath[min(len(base), len(urlPath)):]+"/", "/") || len(urlPath) < len(base) {
			continue
		}
		given, root := urlPath[:len(base)], base[:strings.LastIndexByte(base, '/')]
		if given == base || g.TenantInAnyCase && strings.HasPrefix(given, root) && strings.EqualFold(given, base) {
			return given, nil
		}
	}
	return "", server.NotFound("nothing is served at %q; the base path is %s", urlPath, g.Bases[0])
}

// Install makes the surface the first hook, so that every fault wraps it.
func (g *Surface) Install(s *server.Server) {
	server.Hook(func(c *server.Call) {
		c.Do.Serve, c.Do.Authenticate, c.Do.Operate = g.serve, g.authenticate, g.operate
		c.Do.Negotiate = func(*server.Call) (string, error) { return server.SCIMJSON, nil }
		c.Do.Decode, c.Do.ParseFilter = g.decode, g.parseFilter
		c.Do.Precondition = func(*server.Call, *server.Resource) error { return nil }
		c.Do.Patch, c.Do.Write, c.Do.Render, c.Do.RenderError = g.patch, g.write, g.render, g.renderError
		c.Do.DefaultPageSize, c.Do.QuietPatch = g.PageSize, false
	}).Install(s)
}

// Of returns the surface that the server simulates, or nil.
func Of(s *server.Server) *Surface {
	for _, part := range s.Dialect.Changes {
		if g, ok := part.(*Surface); ok {
			return g
		}
	}
	return nil
}

func (g *Surface) serve(c *server.Call) *server.Response {
	if g.Audit != nil && isAuditLogPath(c.URLPath) {
		return g.serveAuditLog(c)
	}
	if c.Kind == nil && c.Path != "" || c.Op == server.OpSearch || c.Op == server.OpList && c.Kind == nil {
		c.RouteErr = server.NotFound("there is no endpoint %q; endpoint names are case-sensitive", c.Path)
	}
	var before server.Object
	if target := c.Target(); target != nil {
		before = target.Attrs
	}
	r := c.Serve()
	if g.Audit != nil && c.RouteErr == nil && !hook.Is(server.OpGet, server.OpList)(c) && g.authenticate(c) == nil {
		g.logWrite(c, before, r)
	}
	r.Header.Del("Content-Location")
	r.Header.Del("ETag")
	if r.Status != http.StatusCreated {
		r.Header.Del("Location")
	}
	if g.entityTags && r.Status == http.StatusOK && hook.Is(server.OpGet, server.OpList)(c) {
		return tagged(c, r)
	}
	return r
}
