package patch

import (
	"net/http"
	"regexp"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/filter"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(patchPathFaults) }

func patchPathFaults() []faults.Fault {
	filtered, inExtension := hook.OpPathHas("["), hook.OpPathHas(server.EnterpriseURN+":")
	dropFilter := func(op *server.PatchOp) {
		name, _, _ := strings.Cut(op.Path, "[")
		op.Path = name + op.Path[strings.LastIndexByte(op.Path, ']')+1:]
	}
	dotted := func(c *server.Call, _ server.Object, op server.PatchOp) bool {
		path := c.Kind.Resolve(op.Path)
		return len(path) == 2 && !path[0].IsSchema()
	}
	return []faults.Fault{
		faults.New("patch-sub-attribute-drops-siblings", "Loses the rest of a complex attribute when one part is set.", hook.ClearBeforeOps(dotted)),
		faults.New("patch-extension-drops-siblings", "Loses the rest of an extension when one attribute changes.", hook.ClearBeforeOps(inExtension)),
		faults.New("patch-remove-takes-parent", "Removes the whole value when a path names one of its sub-attributes.",
			hook.RewriteOps(func(op *server.PatchOp) {
				if dot := strings.LastIndexByte(op.Path, '.'); dot > strings.LastIndexAny(op.Path, ":]") {
					op.Path = op.Path[:dot]
				}
			}, hook.OpIs("remove"))),
		faults.New("patch-remove-ignores-filter", "Removes every value, whatever the filter selects.", hook.RewriteOps(dropFilter, hook.OpIs("remove"), hook.OpPathHas("]"))),
		faults.New("patch-replace-ignores-filter", "Replaces every value, whatever the filter selects.", hook.RewriteOps(dropFilter, hook.OpIs("replace"), hook.OpPathHas("]"))),
		faults.New("patch-rejects-filtered-sub-attribute", "Refuses a path that has a sub-attribute after its filter.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidPath, hook.OpPathHas("]."))),
		faults.New("patch-filter-takes-first-entry", "Edits the first value of a list, whatever the filter selects.",
			selectEntries(func(*server.Edit) func(any) bool { return firstEntry(func(any) bool { return true }) })),
		faults.New("patch-stops-at-first-match", "Edits only the first of the values that a filter selects.",
			selectEntries(func(e *server.Edit) func(any) bool { return firstEntry(e.Selects) })),
		faults.New("patch-filter-drops-second-condition", "Reads only the first condition of a filter in a path.",
			selectEntries(func(e *server.Edit) func(any) bool {
				if both, ok := e.Where.(filter.Logical); ok {
					if selects, err := e.Call.CompileForEntries(both.Left, e.Filtered); err == nil {
						return selects
					}
				}
				return e.Selects
			})),
		faults.New("patch-filter-matches-substring", "Takes eq in the filter of a path for co.",
			hook.RewriteOps(func(op *server.PatchOp) { op.Path = strings.Replace(op.Path, ` eq "`, ` co "`, 1) }, filtered)),
		faults.New("patch-filter-heeds-case", "Compares text in exact case in the filter of a path.",
			hook.When(hook.Is(server.OpPatch), hook.OnCompare(func(x server.Comparison) bool { return x.Holds() && (x.Op != "eq" || x.Have == x.Want) }))),
		faults.New("patch-filtered-edit-drops-primary", "Forgets which value is primary when an email address is replaced.",
			hook.ForOps(func(_ *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
				for _, entry := range server.ObjectsIn(doc["emails"]) {
					delete(entry, "primary")
				}
				return next(op)
			}, hook.OpPathHas(`emails[type eq "work"].value`))),
		faults.New("patch-path-ends-at-first-bracket", "Ends the filter of a path at the first ], even inside a string.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidPath, func(_ *server.Call, _ server.Object, op server.PatchOp) bool { return strings.Count(op.Path, "]") > 1 })),
		faults.New("patch-path-keeps-escapes", "Does not decode the escapes of a string in the filter of a path, so that it matches nothing.",
			hook.RewriteOps(func(op *server.PatchOp) { op.Path = strings.ReplaceAll(op.Path, `\"`, `\\\"`) })),
		faults.New("patch-looks-for-target-afterwards", "Answers noTarget if the filter of a path no longer matches once a sub-attribute is replaced.",
			hook.ForOps(func(c *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
				if err := next(op); err != nil || !hook.OpMatchesNothing(c, doc, op) {
					return err
				}
				return next(op)
			}, hook.OpIs("replace"), hook.OpPathHas("]."))),
		faults.New("patch-takes-array-index", "Lets a number in brackets pick a value by its position.",
			hook.ForOps(func(_ *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
				if parts := regexp.MustCompile(`^(\w+)\[(\d)\]\.(\w+)$`).FindStringSubmatch(op.Path); parts != nil {
					if entries, i := server.ObjectsIn(doc[parts[1]]), int(parts[2][0]-'0'); i < len(entries) {
						entries[i][parts[3]] = op.Value
						return nil
					}
				}
				return next(op)
			}, filtered)),
		faults.New("patch-skips-bad-path", "Passes over an operation whose path it cannot read.", hook.ForOps(hook.SwallowOpErrors(server.InvalidPath, server.InvalidFilter))),
		faults.New("patch-path-case-sensitive", "Knows an attribute in a path only as the schema spells it.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidPath, func(c *server.Call, _ server.Object, op server.PatchOp) bool {
				name, _, _ := strings.Cut(op.Path, "[")
				path := c.Kind.Resolve(name)
				return path != nil && !strings.HasSuffix(name, path.Last().Name)
			})),
		faults.New("patch-value-names-case-sensitive", "Passes over the attributes of a value that are not spelt as in the schema.",
			hook.ForOps(func(c *server.Call, _ server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
				for name := range server.AsObject(op.Value) {
					if a := c.Kind.Root.Sub(name); a != nil && a.Name != name {
						delete(server.AsObject(op.Value), name)
					}
				}
				return next(op)
			}, hook.OpPathIs(""))),
		faults.New("patch-rejects-core-urn", "Refuses a path that starts with the URN of the core schema.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidPath, hook.OpPathHas(server.UserURN))),
		faults.New("patch-splits-urn-at-dot", "Takes the dot in an extension's URN for the start of a sub-attribute, and refuses the path.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidPath, inExtension)),
		faults.New("patch-ignores-whole-extension", "Passes over an operation whose path is an extension's URN.", hook.SkipOps(hook.OpPathIs(server.EnterpriseURN))),
		faults.New("patch-pathless-rejects-extension", "Refuses an extension's object in an operation without a path.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidValue, hook.OpPathIs(""), hook.OpValueHas(server.EnterpriseURN))),
		faults.New("patch-cannot-start-extension", "Passes over a PATCH of the enterprise extension for a user who has none of it.",
			hook.SkipOps(hook.OpPathHas(server.EnterpriseURN), func(_ *server.Call, doc server.Object, _ server.PatchOp) bool {
				return doc[server.EnterpriseURN] == nil
			})),
		faults.New("filtered-path-crashes", `Answers 500 to a path such as emails[type eq "work"].value.`,
			hook.RefuseOps(http.StatusInternalServerError, "", hook.OpPathHas("]."))),
		faults.New("filtered-replace-drops-siblings", "Keeps only the sub-attribute that a filtered path names, and loses the rest of that value.",
			hook.ForOps(func(c *server.Call, doc server.Object, op server.PatchOp, _ func(server.PatchOp) error) error {
				_, path, err := c.ResolveEdit(op)
				if err == nil {
					doc[path[0].Name] = []any{server.Object{path.Last().Name: op.Value}}
				}
				return err
			}, hook.OpIs("replace"), hook.OpPathHas("]."))),
		faults.New("patch-filter-ne-is-eq", "Takes ne in the filter of a path for eq.",
			hook.RewriteOps(func(op *server.PatchOp) { op.Path = strings.Replace(op.Path, " ne ", " eq ", 1) })),
		faults.New("patch-skips-boolean-filter", "Passes over an operation whose path picks the primary value.", hook.SkipOps(hook.OpPathHas("[primary eq true]"))),
		faults.New("patch-filter-matches-prefix", "Takes eq in the filter of a path for sw.",
			hook.RewriteOps(func(op *server.PatchOp) { op.Path = strings.Replace(op.Path, ` eq "`, ` sw "`, 1) })),
	}
}

// selectEntries changes which entries the filter of a path selects.
func selectEntries(selector func(*server.Edit) func(entry any) bool) server.Hook {
	return hook.ForOps(func(c *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
		e, path, err := c.ResolveEdit(op)
		if err != nil || e.Filtered == nil {
			return next(op)
		}
		e.Selects = selector(e)
		return e.Apply(doc, path)
	})
}

func firstEntry(selects func(any) bool) func(any) bool {
	taken := false
	return func(entry any) bool {
		first := !taken && selects(entry)
		taken = taken || first
		return first
	}
}
