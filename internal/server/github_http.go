package server

import (
	"crypto/sha256"
	"crypto/subtle"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/server/filter"
)

// A gitHubToken is the server's own token with a suffix, so it is as secret as that one.
type gitHubToken struct {
	suffix, description     string
	reads, writes, readsLog bool
}

var (
	fullToken     = gitHubToken{reads: true, writes: true}
	unscopedToken = gitHubToken{suffix: "-unscoped", description: "lacks the scope for SCIM"}
	readToken     = gitHubToken{suffix: "-read", description: "may only read members", reads: true}
	appToken      = gitHubToken{suffix: "-app", description: "is a GitHub App's, which Enterprise Server refuses"}
	adminToken    = gitHubToken{suffix: "-admin", description: "has admin:enterprise", reads: true, writes: true, readsLog: true}
	auditLogToken = gitHubToken{suffix: "-audit-log", description: "has only read:audit_log", readsLog: true}
)

// Guide says, a line each, what a client of a GitHub simulator needs to know beyond its URL
// and token. token is how to refer to the bearer token.
func (s *Server) Guide(token string) []string {
	g := s.gitHub()
	if g == nil {
		return nil
	}
	var lines []string
	for _, other := range g.tokens {
		lines = append(lines, fmt.Sprintf("The token %s%s %s", token, other.suffix, other.description))
	}
	if len(g.bases) > 1 {
		lines = append(lines, "Also served at "+strings.Join(g.bases[1:], " and "))
	}
	if g.organizations != nil {
		lines = append(lines, "A group must be named after an organization: "+strings.Join(g.organizations, ", "))
	}
	if g.audit != nil {
		lines = append(lines, "The audit log is at "+auditLogPath(gitHubEnterprise))
	}
	return append(lines, g.limits.describe()...)
}

// identify returns what the request's token may do.
func (g *gitHub) identify(c *call) (gitHubToken, error) {
	if g.needsUserAgent && strings.TrimSpace(c.header.Get("User-Agent")) == "" {
		return gitHubToken{}, refuse(http.StatusForbidden, "", "send a User-Agent header")
	}
	given := c.bearerToken()
	if scheme, token, _ := strings.Cut(c.header.Get("Authorization"), " "); strings.EqualFold(scheme, "token") {
		given = strings.TrimSpace(token) // Octokit's way
	}
	for _, token := range append([]gitHubToken{fullToken}, g.tokens...) {
		if subtle.ConstantTimeCompare([]byte(given), []byte(c.options.Token+token.suffix)) == 1 {
			return token, nil
		}
	}
	return gitHubToken{}, c.authenticate()
}

func (g *gitHub) authenticate(c *call) error {
	token, err := g.identify(c)
	reading := c.method == http.MethodGet || c.method == http.MethodHead
	if err == nil && (!token.reads || !token.writes && !reading) {
		return refuse(http.StatusForbidden, "", "this token %s", token.description)
	}
	return err
}

// decode takes any Content-Type, since the curl lines on GitHub's pages label JSON as a form.
func (g *gitHub) decode(c *call) (object, error) {
	c.header.Del("Content-Type")
	body, err := c.decode()
	if err == nil && !g.needsSchemas {
		body["schemas"] = []any{c.kind.root.name, patchURN}
	}
	return body, err
}

func (g *gitHub) operate(c *call) (*response, error) {
	version := c.header.Get("X-Github-Api-Version")
	if version != "" && g.apiVersions != nil && !slices.Contains(g.apiVersions, version) {
		return nil, badRequest(invalidVers, "X-GitHub-Api-Version must be %s", strings.Join(g.apiVersions, " or "))
	}
	if err := g.limits.admitRequest(c); err != nil {
		return nil, err
	}
	documented := []string{"filter", "startIndex", "count"}
	if g.excludesMembers && on("Group")(c) && is(opGet, opList)(c) {
		documented = append(documented, "excludedAttributes")
	}
	maps.DeleteFunc(c.params, func(name string, _ []string) bool { return !slices.Contains(documented, name) })
	return c.operate()
}

func (g *gitHub) parseFilter(c *call, text string) (filter.Expr, error) {
	allowed := g.filterable[c.kind.name]
	if allowed == nil {
		return nil, badRequest(invalidFilter, "this API has no filters")
	}
	e, err := c.parseFilter(text)
	if err != nil {
		return nil, err
	}
	n, _ := e.(filter.Comparison)
	if _, quoted := n.Value.(string); !quoted || n.Op != "eq" || !containsFold(listOf(allowed), n.Attr) {
		return nil, badRequest(invalidFilter, `a filter is one comparison such as id eq "…", with double quotes, on %s`, strings.Join(allowed, ", "))
	}
	return e, nil
}

// render leaves out what GitHub's examples do not show.
func (g *gitHub) render(c *call, r *resource, p projection) object {
	shown := c.render(r, p)
	delete(asObject(shown["meta"]), "version")
	for _, link := range slices.Concat(objectsIn(shown["members"]), objectsIn(shown["groups"])) {
		delete(link, "type")
	}
	return shown
}

// renderError follows GitHub's descriptions, which have a SCIM error whose status is a
// number, and in two places the plain error of the rest of the API.
func (g *gitHub) renderError(c *call, e *scimError) *response {
	if !g.managed && e.status == http.StatusConflict && c.op != opCreate {
		e.status = http.StatusBadRequest // only POST lists 409
	}
	r := c.renderError(e)
	r.body["status"], r.body["message"], r.body["documentation_url"] = e.status, e.detail, g.documentation
	if g.managed && (e.status == http.StatusNotFound || isAuditLogPath(c.urlPath)) ||
		!g.managed && e.status == http.StatusTooManyRequests && c.op == opPatch {
		r.body = object{"status": strconv.Itoa(e.status), "message": e.detail, "documentation_url": g.documentation}
		r.header.Set("Content-Type", plainJSON)
	}
	return r
}

// tagged derives an entity tag from the body, so that lists have one too.
func tagged(c *call, r *response) *response {
	encoded, _ := json.Marshal(r.body) // it was decoded from JSON
	sum := sha256.Sum256(encoded)
	tag := fmt.Sprintf(`W/"%x"`, sum[:8])
	if matchesTag(c.header.Values("If-None-Match"), tag) {
		r = reply(http.StatusNotModified, nil)
	}
	r.header.Set("ETag", tag)
	return r
}
