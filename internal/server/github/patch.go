package github

import (
	"net/mail"
	"reflect"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// isPagesDeactivation knows the one body that some pages send without the schemas that they require.
func isPagesDeactivation(body server.Object) bool {
	return reflect.DeepEqual(body, server.Object{"Operations": []any{server.Object{"op": "replace", "value": server.Object{"active": false}}}})
}

func (g *Surface) patch(c *server.Call, doc server.Object, op server.PatchOp) error {
	if !op.Is("add") && !op.Is("replace") && !op.Is("remove") {
		return c.Patch(doc, op)
	}
	// Each key of a value without a path is held to the rules for paths.
	if values := server.AsObject(op.Value); op.Path == "" && !op.Is("remove") && values != nil {
		rest := server.Object{}
		for _, key := range server.SortedKeys(values) {
			if a := c.Kind.Root.Sub(key); key == "" || a != nil && (a.Common || a.Mutability == server.ReadOnly) {
				rest[key] = values[key] // the engine lets a client echo these
			} else if err := g.patch(c, doc, server.PatchOp{Op: op.Op, Path: key, Value: values[key], HasValue: true}); err != nil {
				return err
			}
		}
		op.Value = rest
		return c.Patch(doc, op)
	}
	if hook.On("User")(c) {
		return g.patchUser(c, doc, op)
	}
	if strings.EqualFold(op.Path, "members") && !op.Is("remove") {
		if err := g.checkMembers(op.Value, "value"); err != nil {
			return err
		}
	}
	return c.Patch(doc, op)
}

func (g *Surface) patchUser(c *server.Call, doc server.Object, op server.PatchOp) error {
	switch {
	case strings.Contains(op.Path, "[") && g.dropsFilteredPaths:
		return nil
	case strings.Contains(op.Path, "["):
		return server.BadRequest(server.InvalidPath, "a path cannot hold a filter; replace the whole attribute")
	case g.pathAliases[op.Path] != "":
		op.Path = g.pathAliases[op.Path]
	case g.AsReported:
		return patchAsReported(c, doc, op)
	}
	return c.Patch(doc, op)
}

// patchAsReported follows what the authors of openstandia/connector-github noted of Enterprise
// Managed Users. A client that revokes a role in another way must find out here, and not there.
func patchAsReported(c *server.Call, doc server.Object, op server.PatchOp) error {
	path, entries := c.Kind.Resolve(op.Path), server.ObjectsIn(op.Value)
	switch {
	case path == nil:
	case path[0].Name == "roles" && op.Is("remove"):
		return nil
	case path.Last().Name == "roles" && op.Is("replace") && op.HasValue && server.Unassigned(op.Value):
		return server.BadRequest(server.InvalidSyntax, `roles cannot be replaced with nothing; to revoke them all, send [{"value": ""}]`)
	case path.Last().Name == "roles" && op.Is("replace") && len(entries) == 1 && server.Field(entries[0], "value") == "":
		delete(doc, "roles")
		return nil
	case path.Last().Name == "emails" && !op.Is("remove") && slices.ContainsFunc(entries, isNoAddress):
		return server.BadRequest(server.InvalidSyntax, "each of emails needs an email address as its value")
	}
	return c.Patch(doc, op)
}

func isNoAddress(email server.Object) bool {
	_, err := mail.ParseAddress(server.AsString(server.Field(email, "value")))
	return err != nil
}
