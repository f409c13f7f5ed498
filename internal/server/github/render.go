package github

import (
	"cmp"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
)

// render shows the attributes that the examples of the surface's page show.
func (g *Surface) render(c *server.Call, r *server.Resource, p server.Projection) server.Object {
	shown := c.Render(r, p)
	delete(server.AsObject(shown["meta"]), "version")
	for _, link := range slices.Concat(server.ObjectsIn(shown["members"]), server.ObjectsIn(shown["groups"])) {
		delete(link, "type")
	}
	for name, empty := range g.alwaysShown[r.Kind.Name] {
		if shown[name] == nil && !server.ContainsFold(server.ListOf(p.Excluded), name) {
			shown[name] = server.DeepCopy(empty)
		}
	}
	if name := server.AsObject(shown["name"]); g.DerivesDisplayName && shown["displayName"] == nil {
		shown["displayName"] = cmp.Or(server.AsString(name["formatted"]), server.AsString(name["givenName"])+" "+server.AsString(name["familyName"]))
	}
	if g.Managed {
		// The examples have the first two names, and GitHub's OpenAPI description the others.
		for _, member := range server.ObjectsIn(shown["members"]) {
			member["$+ref"], member["displayName"] = member["$ref"], member["display"]
		}
	}
	return shown
}

// renderError follows GitHub's descriptions, which have a SCIM error whose status is a number.
func (g *Surface) renderError(c *server.Call, e *server.Error) *server.Response {
	if !g.Managed && e.Status == http.StatusConflict && c.Op != server.OpCreate {
		e.Status = http.StatusBadRequest // only POST lists 409
	}
	r := c.RenderError(e)
	r.Body["status"], r.Body["message"], r.Body["documentation_url"] = e.Status, e.Detail, g.documentation
	if g.isPlainError(c, e) {
		r.Body = server.Object{"status": strconv.Itoa(e.Status), "message": e.Detail, "documentation_url": g.documentation}
		r.Header.Set("Content-Type", server.PlainJSON)
	}
	return r
}

// isPlainError picks out the errors that are those of the rest of the API, and not SCIM's.
func (g *Surface) isPlainError(c *server.Call, e *server.Error) bool {
	switch {
	case e.Status == http.StatusForbidden && strings.Contains(e.Detail, "rate limit"):
		return true
	case g.Managed:
		return e.Status == http.StatusNotFound || isAuditLogPath(c.URLPath)
	}
	return e.Status == http.StatusTooManyRequests && c.Op == server.OpPatch
}
