package github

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

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/filter"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// A Token is the server's own token with a suffix, so it is as secret as that one.
type Token struct {
	suffix, description     string
	Reads, Writes, readsLog bool
}

var (
	fullToken     = Token{Reads: true, Writes: true}
	unscopedToken = Token{suffix: "-unscoped", description: "lacks the scope for SCIM"}
	readToken     = Token{suffix: "-read", description: "may only read members", Reads: true}
	appToken      = Token{suffix: "-app", description: "is a GitHub App's, which Enterprise Server refuses"}
	adminToken    = Token{suffix: "-admin", description: "has admin:enterprise", Reads: true, Writes: true, readsLog: true}
	auditLogToken = Token{suffix: "-audit-log", description: "has only read:audit_log", readsLog: true}
)

// Guide says, a line each, what a client of a GitHub simulator needs to know beyond its URL
// and token. token is how to refer to the bearer token.
func Guide(s *server.Server, token string) []string {
	g := Of(s)
	if g == nil {
		return nil
	}
	var lines []string
	for _, other := range g.Tokens {
		lines = append(lines, fmt.Sprintf("The token %s%s %s", token, other.suffix, other.description))
	}
	if len(g.Bases) > 1 {
		lines = append(lines, "Also served at "+strings.Join(g.Bases[1:], " and "))
	}
	if g.Organizations != nil {
		lines = append(lines, "A group must be named after an organization: "+strings.Join(g.Organizations, ", "))
	}
	if g.Audit != nil {
		lines = append(lines, "The audit log is at "+auditLogPath(enterprise))
	}
	return append(lines, g.limits.describe()...)
}

// identify returns what the request's token may do.
func (g *Surface) identify(c *server.Call) (Token, error) {
	if g.NeedsUserAgent && strings.TrimSpace(c.Header.Get("User-Agent")) == "" {
		return Token{}, server.Refuse(http.StatusForbidden, "", "send a User-Agent header")
	}
	given := c.BearerToken()
	if scheme, token, _ := strings.Cut(c.Header.Get("Authorization"), " "); strings.EqualFold(scheme, "token") {
		given = strings.TrimSpace(token) // Octokit's way
	}
	for _, token := range append([]Token{fullToken}, g.Tokens...) {
		if subtle.ConstantTimeCompare([]byte(given), []byte(c.Options.Token+token.suffix)) == 1 {
			return token, nil
		}
	}
	return Token{}, c.Authenticate()
}

func (g *Surface) authenticate(c *server.Call) error {
	token, err := g.identify(c)
	reading := c.Method == http.MethodGet || c.Method == http.MethodHead
	if err == nil && (!token.Reads || !token.Writes && !reading) {
		return server.Refuse(http.StatusForbidden, "", "this token %s", token.description)
	}
	return err
}

// decode takes any Content-Type, since the curl lines on GitHub's pages label JSON as a form.
func (g *Surface) decode(c *server.Call) (server.Object, error) {
	c.Header.Del("Content-Type")
	body, err := c.Decode()
	if err == nil && !g.NeedsSchemas {
		body["schemas"] = []any{c.Kind.Root.Name, server.PatchURN}
	}
	return body, err
}

func (g *Surface) operate(c *server.Call) (*server.Response, error) {
	version := c.Header.Get("X-Github-Api-Version")
	if version != "" && g.APIVersions != nil && !slices.Contains(g.APIVersions, version) {
		return nil, server.BadRequest(server.InvalidVers, "X-GitHub-Api-Version must be %s", strings.Join(g.APIVersions, " or "))
	}
	if err := g.limits.admitRequest(c); err != nil {
		return nil, err
	}
	documented := []string{"filter", "startIndex", "count"}
	if g.ExcludesMembers && hook.On("Group")(c) && hook.Is(server.OpGet, server.OpList)(c) {
		documented = append(documented, "excludedAttributes")
	}
	maps.DeleteFunc(c.Params, func(name string, _ []string) bool { return !slices.Contains(documented, name) })
	return c.Operate()
}

func (g *Surface) parseFilter(c *server.Call, text string) (filter.Expr, error) {
	allowed := g.filterable[c.Kind.Name]
	if allowed == nil {
		return nil, server.BadRequest(server.InvalidFilter, "this API has no filters")
	}
	e, err := c.ParseFilter(text)
	if err != nil {
		return nil, err
	}
	n, _ := e.(filter.Comparison)
	if _, quoted := n.Value.(string); !quoted || n.Op != "eq" || !server.ContainsFold(server.ListOf(allowed), n.Attr) {
		return nil, server.BadRequest(server.InvalidFilter, `a filter is one comparison such as id eq "…", with double quotes, on %s`, strings.Join(allowed, ", "))
	}
	return e, nil
}

// render leaves out what GitHub's examples do not show.
func (g *Surface) render(c *server.Call, r *server.Resource, p server.Projection) server.Object {
	shown := c.Render(r, p)
	delete(server.AsObject(shown["meta"]), "version")
	for _, link := range slices.Concat(server.ObjectsIn(shown["members"]), server.ObjectsIn(shown["groups"])) {
		delete(link, "type")
	}
	return shown
}

// renderError follows GitHub's descriptions, which have a SCIM error whose status is a
// number, and in two places the plain error of the rest of the API.
func (g *Surface) renderError(c *server.Call, e *server.Error) *server.Response {
	if !g.Managed && e.Status == http.StatusConflict && c.Op != server.OpCreate {
		e.Status = http.StatusBadRequest // only POST lists 409
	}
	r := c.RenderError(e)
	r.Body["status"], r.Body["message"], r.Body["documentation_url"] = e.Status, e.Detail, g.documentation
	if g.Managed && (e.Status == http.StatusNotFound || isAuditLogPath(c.URLPath)) ||
		!g.Managed && e.Status == http.StatusTooManyRequests && c.Op == server.OpPatch {
		r.Body = server.Object{"status": strconv.Itoa(e.Status), "message": e.Detail, "documentation_url": g.documentation}
		r.Header.Set("Content-Type", server.PlainJSON)
	}
	return r
}

// tagged derives an entity tag from the body, so that lists have one too.
func tagged(c *server.Call, r *server.Response) *server.Response {
	encoded, _ := json.Marshal(r.Body) // it was decoded from JSON
	sum := sha256.Sum256(encoded)
	tag := fmt.Sprintf(`W/"%x"`, sum[:8])
	if server.MatchesTag(c.Header.Values("If-None-Match"), tag) {
		r = server.Reply(http.StatusNotModified, nil)
	}
	r.Header.Set("ETag", tag)
	return r
}
