package patch

import (
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(patchOperationFaults) }

func patchOperationFaults() []faults.Fault {
	add, replace, remove, pathless := hook.OpIs("add"), hook.OpIs("replace"), hook.OpIs("remove"), hook.OpPathIs("")
	singleComplex := hook.OpTargets(func(a *server.Attribute, _ any) bool { return a.Type == server.ComplexType && !a.Multi })
	list := hook.OpTargets(func(a *server.Attribute, _ any) bool { return a.Multi })
	absent := hook.OpTargets(func(_ *server.Attribute, current any) bool { return current == nil })
	becomes := func(name string) func(*server.PatchOp) { return func(op *server.PatchOp) { op.Op = name } }
	return []faults.Fault{
		faults.New("patch-rejects-lower-case-add", "Knows only the Add that Entra ID sends, and refuses add.",
			hook.RefuseOps(http.StatusBadRequest, server.InvalidSyntax, func(_ *server.Call, _ server.Object, op server.PatchOp) bool { return op.Op == "add" })),
		faults.New("patch-add-keeps-old-value", "Passes over an add to a singular attribute that has a value.",
			hook.SkipOps(add, hook.OpTargets(func(a *server.Attribute, current any) bool {
				return current != nil && a.Type != server.ComplexType && !a.Multi
			}))),
		faults.New("patch-add-complex-drops-parts", "Loses the sub-attributes that an add to a complex attribute leaves out.", hook.ClearBeforeOps(add, singleComplex)),
		faults.New("patch-add-needs-a-list", "Passes over an add to a multi-valued attribute that has no values.", hook.SkipOps(add, list, absent)),
		faults.New("patch-add-takes-first-value", "Adds only the first of several values.",
			hook.RewriteOps(func(op *server.PatchOp) {
				if values := server.AsList(op.Value); len(values) > 1 {
					op.Value = values[:1]
				}
			}, add)),
		faults.New("patch-add-existing-conflicts", "Refuses with 409 to add a value that is already there.",
			hook.RefuseOps(http.StatusConflict, server.Uniqueness, func(c *server.Call, doc server.Object, op server.PatchOp) bool {
				return len(addedAgain(c, doc, op)) > 0
			})),
		faults.New("patch-add-duplicates", "Lists a value twice when it is added again.", hook.When(hook.Is(server.OpPatch), func(c *server.Call) {
			repeats := map[string][]any{}
			hook.ForOps(func(c *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
				if again := addedAgain(c, doc, op); again != nil {
					repeats[c.Kind.Root.Sub(op.Path).Name] = again
				}
				return next(op)
			})(c)
			hook.OnStore(func(_ *server.Call, _, next server.Object) {
				for name, again := range repeats {
					next[name] = append(server.AsList(next[name]), again...)
				}
			})(c)
		})),
		faults.New("patch-missing-value-clears", "Takes an operation without a value as one that assigns null.",
			hook.RewriteOps(func(op *server.PatchOp) { op.HasValue = true })),
		faults.New("patch-unmatched-add-spills", "Stores the sub-attribute at the top of the resource when an add's filter matches nothing.",
			hook.ForOps(func(_ *server.Call, doc server.Object, op server.PatchOp, _ func(server.PatchOp) error) error {
				if _, sub, found := strings.Cut(op.Path, "]."); found {
					doc[sub] = op.Value
				}
				return nil
			}, add, hook.OpMatchesNothing)),

		faults.New("patch-replace-needs-a-value", "Refuses to replace an attribute that has no value.", hook.RefuseOps(http.StatusBadRequest, server.NoTarget, replace, absent)),
		faults.New("patch-replace-appends", "Treats a replace of a list as an add, so nothing ever leaves it.", hook.RewriteOps(becomes("add"), replace, list)),
		faults.New("patch-replace-complex-drops-parts", "Loses the sub-attributes that a replace of a complex attribute leaves out.",
			hook.ClearBeforeOps(replace, singleComplex)),
		faults.New("patch-complex-skips-new-parts", "Sets only those sub-attributes of a complex value that already have one.",
			hook.ForOps(func(_ *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
				for name := range server.AsObject(op.Value) {
					if server.Field(server.AsObject(server.Field(doc, op.Path)), name) == nil {
						delete(server.AsObject(op.Value), name)
					}
				}
				return next(op)
			}, singleComplex)),
		faults.New("patch-skips-empty-list", "Passes over a replace with an empty list.",
			hook.SkipOps(replace, list, func(_ *server.Call, _ server.Object, op server.PatchOp) bool { return server.Unassigned(op.Value) })),
		faults.New("patch-replace-no-match-succeeds", "Reports success for a replace whose filter matches nothing.", hook.SkipOps(replace, hook.OpMatchesNothing)),
		faults.New("patch-replace-no-match-adds", "Creates the value when the filter of a replace matches nothing.",
			hook.RewriteOps(becomes("add"), replace, hook.OpMatchesNothing)),

		faults.New("patch-skips-remove", "Passes over every remove.", hook.SkipOps(remove)),
		faults.New("patch-remove-skips-complex", "Passes over the removal of a complex attribute.", hook.SkipOps(remove, singleComplex)),
		faults.New("patch-remove-all-does-nothing", "Passes over the removal of a whole list.", hook.SkipOps(remove, list)),
		faults.New("patch-remove-leaves-empty-text", "Stores an empty string for text that is removed.",
			hook.RewriteOps(func(op *server.PatchOp) {
				*op = server.PatchOp{Op: "replace", Path: op.Path, Value: "", HasValue: true}
			},
				remove, hook.OpTargets(func(a *server.Attribute, _ any) bool { return a.Type == server.StringType && !a.Multi }))),
		faults.New("patch-keeps-last-value", "Does not store a list that a PATCH has emptied.",
			hook.OnPatchStore(func(_ *server.Call, old, next server.Object) {
				for name, was := range old {
					if server.AsList(was) != nil && next[name] == nil {
						next[name] = was
					}
				}
			})),
		faults.New("patch-unmatched-remove-clears", "Empties the list when the filter of a remove matches nothing.", hook.ClearBeforeOps(remove, hook.OpMatchesNothing)),
		faults.New("patch-unmatched-remove-not-found", "Answers 404 when the filter of a remove matches nothing.",
			hook.RefuseOps(http.StatusNotFound, "", remove, hook.OpMatchesNothing)),
		faults.New("patch-pathless-remove-succeeds", "Reports success for a remove without a path.", hook.SkipOps(remove, pathless)),

		faults.New("patch-needs-path", "Passes over operations that have no path.", hook.SkipOps(pathless)),
		faults.New("patch-pathless-add-replaces", "Treats an add without a path as a replace.", hook.RewriteOps(becomes("replace"), add, pathless)),
		faults.New("patch-pathless-replace-appends", "Treats a replace without a path as an add.", hook.RewriteOps(becomes("add"), replace, pathless)),
		faults.New("patch-pathless-takes-one-attribute", "Applies only one attribute of an operation without a path.",
			hook.RewriteOps(func(op *server.PatchOp) {
				if names := server.SortedKeys(server.AsObject(op.Value)); len(names) > 1 {
					op.Value = server.Object{names[0]: server.AsObject(op.Value)[names[0]]}
				}
			}, pathless)),
		faults.New("patch-pathless-replaces-resource", "Treats a replace without a path as a PUT, and clears what it leaves out.",
			hook.ForOps(func(c *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
				for _, a := range c.Kind.Root.Subs {
					if !a.Required && !a.Common {
						delete(doc, a.Name)
					}
				}
				return next(op)
			}, replace, pathless)),
		faults.New("patch-add-needs-old-value", "Passes over an add to a text attribute that has no value yet.",
			hook.SkipOps(add, hook.OpTargets(func(a *server.Attribute, current any) bool { return a.Type == server.StringType && current == nil }))),
		faults.New("patch-skips-null-values", "Passes over a replace with null.",
			hook.SkipOps(hook.OpIs("replace"), func(_ *server.Call, _ server.Object, op server.PatchOp) bool { return op.HasValue && op.Value == nil })),
		faults.New("patch-skips-removing-emails", "Passes over the removal of all emails.", hook.SkipOps(hook.OpIs("remove"), hook.OpPathIs("emails"))),
		faults.New("patch-pathless-add-drops-name-parts", "Lets an add without a path overwrite the whole name.", overwrites("name")),
		faults.New("patch-pathless-add-drops-extension-parts", "Lets an add without a path overwrite a whole extension.", overwrites(server.EnterpriseURN)),
		faults.New("patch-remove-skips-extension-text", "Passes over the removal of a string in an extension.",
			hook.SkipOps(hook.OpIs("remove"), hook.OpPathHas(server.EnterpriseURN), hook.OpTargets(func(a *server.Attribute, _ any) bool { return a.Type == server.StringType }))),
		faults.New("patch-remove-skips-external-id", "Passes over the removal of externalId.", hook.SkipOps(hook.OpIs("remove"), hook.OpPathIs("externalId"))),
	}
}

// addedAgain returns the entries of a top-level list that an add repeats.
func addedAgain(c *server.Call, doc server.Object, op server.PatchOp) (again []any) {
	a := c.Kind.Root.Sub(op.Path)
	if a == nil || !op.Is("add") {
		return nil
	}
	for _, entry := range server.AsList(doc[a.Name]) {
		if slices.ContainsFunc(server.ValuesOf(op.Value), func(added any) bool { return a.Identity(added) == a.Identity(entry) }) {
			again = append(again, entry)
		}
	}
	return again
}

// overwrites lets an add without a path take the place of the attribute.
func overwrites(name string) server.Hook {
	return hook.ForOps(func(_ *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
		if server.AsObject(op.Value)[name] != nil {
			delete(doc, name)
		}
		return next(op)
	}, hook.OpIs("add"), hook.OpPathIs(""))
}
