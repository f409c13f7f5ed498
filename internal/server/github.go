package server

import (
	"net/http"
	"slices"
	"strings"
)

// The names under which the GitHub simulators know their one tenant.
const (
	gitHubOrganization = "octo-org"
	gitHubEnterprise   = "octo-corp"
	gitHubEnterpriseID = "4711"
	gitHubShortCode    = "octo"
)

// gitHubOrganizations are those of the enterprise, after which a group of 2020 must be named.
var gitHubOrganizations = []string{gitHubOrganization, "octo-docs-org", "octo-labs-org"}

// A gitHub is one of GitHub's SCIM surfaces: the rules in which they differ, and what its
// server remembers beside the store. Where GitHub's pages are silent it tends to refuse,
// so that a client does not come to depend on a guess.
type gitHub struct {
	// bases are the paths that are served; the first is the one in locations.
	bases []string
	// tenantInAnyCase lets the last segment of a base differ in case.
	tenantInAnyCase bool
	catalog         func() catalog
	documentation   string

	tokens         []gitHubToken
	needsUserAgent bool
	// apiVersions is nil for a surface from before X-GitHub-Api-Version.
	apiVersions []string
	entityTags  bool

	pageSize int
	// filterable names what eq may compare, for each resource type.
	filterable      map[string][]string
	excludesMembers bool

	needsSchemas, needsWholeEmails bool
	// managed surfaces own their users' accounts: they make logins, and suspend where the others delete.
	managed, suspends bool
	loginSuffix       string
	// dropsFilteredPaths passes over a user's PATCH operation with a filter, where the others refuse it.
	dropsFilteredPaths bool
	// organizations is set where groups stand for them, and a user may bring its groups along.
	organizations []string

	logins map[string]string // the id that last took each login; nil where none are made
	limits gitHubLimits
	audit  *auditLog
}

var gitHubSurfaces = map[string]func() *gitHub{
	"github-org":             organizationSurface,
	"github-org-2020":        organization2020Surface,
	"github-enterprise-2020": enterprise2020Surface,
	"github-ghes":            enterpriseServerSurface,
	"github-emu":             managedUsersSurface,
}

func (g *gitHub) dialect() dialect {
	return dialect{basePath: g.bases[0], mount: g.mount, catalog: g.catalog, changes: []change{g}}
}

var gitHubAPIVersions = []string{"2022-11-28", "2026-03-10"}

func organization2020Surface() *gitHub {
	return &gitHub{
		bases: []string{"/scim/v2/organizations/" + gitHubOrganization}, tenantInAnyCase: true,
		catalog:       func() catalog { return catalog{invitedUserType()} },
		documentation: "https://docs.github.com/rest/scim/scim",
		entityTags:    true, pageSize: defaultPageSize,
		filterable:   map[string][]string{"User": {"id", "userName", "emails", "externalId"}},
		needsSchemas: true, needsWholeEmails: true,
	}
}

func organizationSurface() *gitHub {
	g := organization2020Surface()
	g.tokens, g.apiVersions = []gitHubToken{unscopedToken, readToken}, gitHubAPIVersions
	g.needsSchemas, g.needsWholeEmails = false, false
	g.limits.counts = is(opList, opPatch) // only these list 429
	return g
}

func enterprise2020Surface() *gitHub {
	g := organization2020Surface()
	g.bases, g.tenantInAnyCase = enterpriseBases("/scim/v2"), false
	g.catalog = func() catalog { return catalog{invitedUserType(groupsAttribute()), gitHubGroupType()} }
	g.documentation = "https://docs.github.com/rest/enterprise-admin/scim"
	g.entityTags, g.filterable, g.organizations = false, nil, gitHubOrganizations
	return g
}

func enterpriseServerSurface() *gitHub {
	return &gitHub{
		// The page's prose gives the first, and its examples the others.
		bases:         append([]string{"/api/v3/scim/v2"}, enterpriseBases("/api/v3/scim/v2")...),
		catalog:       managedCatalog,
		documentation: "https://docs.github.com/rest/enterprise-admin/scim",
		tokens:        []gitHubToken{unscopedToken, appToken},
		apiVersions:   gitHubAPIVersions, pageSize: 30, excludesMembers: true,
		filterable: map[string][]string{
			"User":  {"id", "userName", "externalId", "displayName"},
			"Group": {"id", "externalId", "displayName"},
		},
		needsSchemas: true, needsWholeEmails: true, managed: true, suspends: true, dropsFilteredPaths: true,
		logins: map[string]string{},
	}
}

func managedUsersSurface() *gitHub {
	g := enterpriseServerSurface()
	g.bases, g.loginSuffix = enterpriseBases("/scim/v2"), "_"+gitHubShortCode
	g.tokens, g.needsUserAgent = []gitHubToken{unscopedToken, adminToken, auditLogToken}, true
	g.limits.Limits = Limits{Users: 1000, Members: 1000, AuditQueries: 1750}
	g.audit = &auditLog{}
	return g
}

func enterpriseBases(root string) []string {
	return []string{root + "/enterprises/" + gitHubEnterprise, root + "/enterprises/" + gitHubEnterpriseID}
}

func (g *gitHub) mount(urlPath string) (string, error) {
	for _, base := range slices.Backward(g.bases) {
		if !strings.HasPrefix(urlPath[min(len(base), len(urlPath)):]+"/", "/") || len(urlPath) < len(base) {
			continue
		}
		given, root := urlPath[:len(base)], base[:strings.LastIndexByte(base, '/')]
		if given == base || g.tenantInAnyCase && strings.HasPrefix(given, root) && strings.EqualFold(given, base) {
			return given, nil
		}
	}
	return "", notFound("nothing is served at %q; the base path is %s", urlPath, g.bases[0])
}

// install makes the surface the first hook, so that every fault wraps it.
func (g *gitHub) install(s *Server) {
	g.limits.configure(s.options.Limits)
	s.hooks = append(s.hooks, func(c *call) {
		c.do.serve, c.do.authenticate, c.do.operate = g.serve, g.authenticate, g.operate
		c.do.negotiate = func(*call) (string, error) { return scimJSON, nil }
		c.do.decode, c.do.parseFilter = g.decode, g.parseFilter
		c.do.precondition = func(*call, *resource) error { return nil }
		c.do.patch, c.do.write, c.do.render, c.do.renderError = g.patch, g.write, g.render, g.renderError
		c.do.defaultPageSize, c.do.quietPatch = g.pageSize, false
	})
}

// gitHub returns the surface that the server simulates, or nil.
func (s *Server) gitHub() *gitHub {
	for _, part := range s.dialect.changes {
		if g, ok := part.(*gitHub); ok {
			return g
		}
	}
	return nil
}

func (g *gitHub) serve(c *call) *response {
	if g.audit != nil && isAuditLogPath(c.urlPath) {
		return g.serveAuditLog(c)
	}
	if c.kind == nil && c.path != "" || c.op == opSearch || c.op == opList && c.kind == nil {
		c.routeErr = notFound("there is no endpoint %q; endpoint names are case-sensitive", c.path)
	}
	var before object
	if target := c.target(); target != nil {
		before = target.attrs
	}
	r := c.serve()
	if g.audit != nil && c.routeErr == nil && !is(opGet, opList)(c) && g.authenticate(c) == nil {
		g.logWrite(c, before, r)
	}
	r.header.Del("Content-Location")
	r.header.Del("ETag")
	if r.status != http.StatusCreated {
		r.header.Del("Location")
	}
	if g.entityTags && r.status == http.StatusOK && is(opGet, opList)(c) {
		return tagged(c, r)
	}
	return r
}
