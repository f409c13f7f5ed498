package patch

import (
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(notationFaults) }

// notationFaults misread the ways in which Entra ID and Okta write an operation.
func notationFaults() []faults.Fault {
	capitalised := func(_ *server.Call, _ server.Object, op server.PatchOp) bool { return op.Op != strings.ToLower(op.Op) }
	dottedKey := func(key string) bool { return strings.Contains(key, ".") && !strings.Contains(key, ":") }
	drop := func(server.Object, string, any) {}
	textActive := []hook.OpTest{hook.OpPathIs("active"), func(_ *server.Call, _ server.Object, op server.PatchOp) bool { return server.AsString(op.Value) != "" }}
	add, manager := hook.OpIs("add"), hook.OpPathHas(":manager")
	return []faults.Fault{
		faults.New("rejects-capitalised-op", "Refuses the Add, Replace and Remove that Entra ID sends.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidSyntax, capitalised)),
		faults.New("rejects-lower-case-op", "Knows only the Add, Replace and Remove that Entra ID sends without its flag.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidSyntax, func(c *server.Call, doc server.Object, op server.PatchOp) bool { return !capitalised(c, doc, op) })),
		faults.New("patch-refuses-echoed-id", "Refuses the unchanged id that Okta sends along with a group's name.",
			hook.RefuseOps(http.StatusBadRequest, server.Mutability, hook.OpPathIs(""), hook.OpValueHas("id"))),

		faults.New("string-false-is-true", `Takes the text "False" for true, as any text that is not empty.`,
			hook.RewriteOps(func(op *server.PatchOp) { op.Value = true }, textActive...)),
		faults.New("string-true-is-false", `Takes any text for false, even "True".`,
			hook.RewriteOps(func(op *server.PatchOp) { op.Value = false }, textActive...)),
		faults.New("string-boolean-refused", `Refuses "True" and "False" as values of active.`,
			hook.RefuseOps(http.StatusBadRequest, server.InvalidValue, textActive...)),
		faults.New("string-boolean-stored-as-is", `Stores the text "False" as the value of active.`,
			hook.ForOps(func(_ *server.Call, doc server.Object, op server.PatchOp, _ func(server.PatchOp) error) error {
				doc["active"] = op.Value
				return nil
			}, textActive...)),

		faults.New("dotted-keys-ignored", "Passes over keys such as name.givenName in an operation without a path.",
			divertKeys(dottedKey, drop)),
		faults.New("add-ignores-dotted-keys", "Understands keys such as name.givenName in a replace, but not in an add.",
			divertKeys(dottedKey, drop, hook.OpIs("add"))),
		faults.New("dotted-keys-stored-as-is", "Stores a key such as name.givenName as an attribute of that name.",
			divertKeys(dottedKey, func(doc server.Object, key string, v any) { doc[key] = v })),
		faults.New("identifier-keys-ignored", "Passes over userName and externalId in an operation without a path.",
			divertKeys(func(key string) bool { return key == "userName" || key == "externalId" }, drop)),
		faults.New("urn-keys-ignored", "Passes over keys that name an extension's attribute in an operation without a path.",
			divertKeys(func(key string) bool { return strings.HasPrefix(key, server.EnterpriseURN+":") }, drop)),
		faults.New("sub-attribute-is-case-exact", "Refuses a path that ends in .Value.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidPath, hook.OpPathHas("].Value"))),
		faults.New("filtered-add-needs-a-match", "Refuses an add whose filter matches nothing.",
			hook.RefuseOps(http.StatusBadRequest, server.NoTarget, add, hook.OpMatchesNothing)),
		faults.New("filtered-add-does-nothing", "Reports success for an add whose filter matches nothing.", hook.SkipOps(add, hook.OpMatchesNothing)),
		faults.New("filtered-add-always-appends", "Starts a new value for each add with a filter.",
			hook.ForOps(func(_ *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
				name, _, _ := strings.Cut(op.Path, "[")
				before := server.AsList(doc[name])
				delete(doc, name)
				err := next(op)
				server.Set(doc, name, slices.Concat(before, server.AsList(doc[name])))
				return err
			}, add, hook.OpPathHas("]."))),
		faults.New("quoted-true-matches-nothing", `Finds no target for the path roles[primary eq "True"].value.`,
			hook.RefuseOps(http.StatusBadRequest, server.NoTarget, hook.OpPathHas(`primary eq "`))),
		faults.New("manager-must-be-object", "Refuses a manager that is given as a bare id.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidValue, manager, func(_ *server.Call, _ server.Object, op server.PatchOp) bool { return server.AsString(op.Value) != "" })),
		faults.New("manager-needs-its-urn", "Refuses the path manager without the extension's URN.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidPath, hook.OpPathIs("manager"))),
		faults.New("empty-manager-refused", "Refuses the empty id with which a manager is cleared.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidValue, manager, func(_ *server.Call, _ server.Object, op server.PatchOp) bool {
				return server.AsObject(op.Value)["value"] == ""
			})),
	}
}

// divertKeys hands some keys of an operation without a path to instead, and applies the rest.
func divertKeys(diverted func(key string) bool, instead func(doc server.Object, key string, v any), tests ...hook.OpTest) server.Hook {
	return hook.ForOps(func(_ *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
		rest := server.Object{}
		for key, v := range server.AsObject(op.Value) {
			if diverted(key) {
				instead(doc, key, v)
			} else {
				rest[key] = v
			}
		}
		op.Value = rest
		return next(op)
	}, append(tests, hook.OpPathIs(""))...)
}
