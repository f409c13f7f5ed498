package github

import (
	"crypto/sha256"
	"crypto/subtle"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"regexp"
	"slices"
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
	if g.limits.AnonymousSpent {
		return Token{}, g.limits.anonymousRefusal()
	}
	return Token{}, c.Authenticate()
}

func reads(c *server.Call) bool { return c.Method == http.MethodGet || c.Method == http.MethodHead }

func (g *Surface) authenticate(c *server.Call) error {
	token, err := g.identify(c)
	if err == nil && (!token.Reads || !token.Writes && !reads(c)) {
		return server.Refuse(http.StatusForbidden, "", "this token %s", token.description)
	}
	return err
}

// decode takes any Content-Type, since the curl lines on GitHub's pages label JSON as a form.
func (g *Surface) decode(c *server.Call) (server.Object, error) {
	c.Header.Del("Content-Type")
	body, err := c.Decode()
	if err == nil && (!g.NeedsSchemas || g.showsBareDeactivation && c.Op == server.OpPatch && isPagesDeactivation(body)) {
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
	if g.respellFilter != nil {
		text = g.respellFilter(text)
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

var singleQuoted = regexp.MustCompile(`^("?)(\w+ eq )'([^'"]*)'("?)$`)

// doubleQuotes reads Enterprise Server's example, "externalId eq '1'", with or without its outer quotes.
func doubleQuotes(filter string) string {
	if m := singleQuoted.FindStringSubmatch(filter); m != nil && m[1] == m[4] {
		return m[2] + `"` + m[3] + `"`
	}
	return filter
}

// camelCaseExternalID reads the spelling in the list of filters of 2020.
func camelCaseExternalID(filter string) string {
	if rest, ok := strings.CutPrefix(filter, "external_id "); ok {
		return "externalId " + rest
	}
	return filter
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
