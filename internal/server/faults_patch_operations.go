package server

import (
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server/filter"
)

func patchOperationFaults() []Fault {
	add, replace, remove, pathless := opIs("add"), opIs("replace"), opIs("remove"), opPathIs("")
	singleComplex := opTargets(func(a *attribute, _ any) bool { return a.typ == complexType && !a.multi })
	list := opTargets(func(a *attribute, _ any) bool { return a.multi })
	absent := opTargets(func(_ *attribute, current any) bool { return current == nil })
	becomes := func(name string) func(*patchOp) { return func(op *patchOp) { op.op = name } }
	return []Fault{
		fault("patch-rejects-lower-case-add", "Knows only the Add that Entra ID sends, and refuses add.",
			refuseOps(http.StatusBadRequest, invalidSyntax, func(_ *call, _ object, op patchOp) bool { return op.op == "add" })),
		fault("patch-add-keeps-old-value", "Passes over an add to a singular attribute that has a value.",
			skipOps(add, opTargets(func(a *attribute, current any) bool { return current != nil && a.typ != complexType && !a.multi }))),
		fault("patch-add-complex-drops-parts", "Loses the sub-attributes that an add to a complex attribute leaves out.", clearBeforeOps(add, singleComplex)),
		fault("patch-add-needs-a-list", "Passes over an add to a multi-valued attribute that has no values.", skipOps(add, list, absent)),
		fault("patch-add-takes-first-value", "Adds only the first of several values.",
			rewriteOps(func(op *patchOp) {
				if values := asList(op.value); len(values) > 1 {
					op.value = values[:1]
				}
			}, add)),
		fault("patch-add-existing-conflicts", "Refuses with 409 to add a value that is already there.",
			refuseOps(http.StatusConflict, uniqueness, func(c *call, doc object, op patchOp) bool { return len(addedAgain(c, doc, op)) > 0 })),
		fault("patch-add-duplicates", "Lists a value twice when it is added again.", when(is(opPatch), func(c *call) {
			repeats := map[string][]any{}
			forOps(func(c *call, doc object, op patchOp, next func(patchOp) error) error {
				if again := addedAgain(c, doc, op); again != nil {
					repeats[c.kind.root.sub(op.path).name] = again
				}
				return next(op)
			})(c)
			onStore(func(_ *call, _, next object) {
				for name, again := range repeats {
					next[name] = append(asList(next[name]), again...)
				}
			})(c)
		})),
		fault("patch-missing-value-clears", "Takes an operation without a value as one that assigns null.",
			rewriteOps(func(op *patchOp) { op.hasValue = true })),
		fault("patch-unmatched-add-spills", "Stores the sub-attribute at the top of the resource when an add's filter matches nothing.",
			forOps(func(_ *call, doc object, op patchOp, _ func(patchOp) error) error {
				if _, sub, found := strings.Cut(op.path, "]."); found {
					doc[sub] = op.value
				}
				return nil
			}, add, opMatchesNothing)),

		fault("patch-replace-needs-a-value", "Refuses to replace an attribute that has no value.", refuseOps(http.StatusBadRequest, noTarget, replace, absent)),
		fault("patch-replace-appends", "Treats a replace of a list as an add, so nothing ever leaves it.", rewriteOps(becomes("add"), replace, list)),
		fault("patch-replace-complex-drops-parts", "Loses the sub-attributes that a replace of a complex attribute leaves out.",
			clearBeforeOps(replace, singleComplex)),
		fault("patch-complex-skips-new-parts", "Sets only those sub-attributes of a complex value that already have one.",
			forOps(func(_ *call, doc object, op patchOp, next func(patchOp) error) error {
				for name := range asObject(op.value) {
					if field(asObject(field(doc, op.path)), name) == nil {
						delete(asObject(op.value), name)
					}
				}
				return next(op)
			}, singleComplex)),
		fault("patch-skips-empty-list", "Passes over a replace with an empty list.",
			skipOps(replace, list, func(_ *call, _ object, op patchOp) bool { return unassigned(op.value) })),
		fault("patch-replace-no-match-succeeds", "Reports success for a replace whose filter matches nothing.", skipOps(replace, opMatchesNothing)),
		fault("patch-replace-no-match-adds", "Creates the value when the filter of a replace matches nothing.",
			rewriteOps(becomes("add"), replace, opMatchesNothing)),

		fault("patch-skips-remove", "Passes over every remove.", skipOps(remove)),
		fault("patch-remove-skips-complex", "Passes over the removal of a complex attribute.", skipOps(remove, singleComplex)),
		fault("patch-remove-all-does-nothing", "Passes over the removal of a whole list.", skipOps(remove, list)),
		fault("patch-remove-leaves-empty-text", "Stores an empty string for text that is removed.",
			rewriteOps(func(op *patchOp) { *op = patchOp{"replace", op.path, "", true} },
				remove, opTargets(func(a *attribute, _ any) bool { return a.typ == stringType && !a.multi }))),
		fault("patch-keeps-last-value", "Does not store a list that a PATCH has emptied.",
			onPatchStore(func(_ *call, old, next object) {
				for name, was := range old {
					if asList(was) != nil && next[name] == nil {
						next[name] = was
					}
				}
			})),
		fault("patch-unmatched-remove-clears", "Empties the list when the filter of a remove matches nothing.", clearBeforeOps(remove, opMatchesNothing)),
		fault("patch-unmatched-remove-not-found", "Answers 404 when the filter of a remove matches nothing.",
			refuseOps(http.StatusNotFound, "", remove, opMatchesNothing)),
		fault("patch-pathless-remove-succeeds", "Reports success for a remove without a path.", skipOps(remove, pathless)),

		fault("patch-needs-path", "Passes over operations that have no path.", skipOps(pathless)),
		fault("patch-pathless-add-replaces", "Treats an add without a path as a replace.", rewriteOps(becomes("replace"), add, pathless)),
		fault("patch-pathless-replace-appends", "Treats a replace without a path as an add.", rewriteOps(becomes("add"), replace, pathless)),
		fault("patch-pathless-takes-one-attribute", "Applies only one attribute of an operation without a path.",
			rewriteOps(func(op *patchOp) {
				if names := sortedKeys(asObject(op.value)); len(names) > 1 {
					op.value = object{names[0]: asObject(op.value)[names[0]]}
				}
			}, pathless)),
		fault("patch-pathless-replaces-resource", "Treats a replace without a path as a PUT, and clears what it leaves out.",
			forOps(func(c *call, doc object, op patchOp, next func(patchOp) error) error {
				for _, a := range c.kind.root.subs {
					if !a.required && !a.common {
						delete(doc, a.name)
					}
				}
				return next(op)
			}, replace, pathless)),
	}
}

// addedAgain returns the entries of a top-level list that an add repeats.
func addedAgain(c *call, doc object, op patchOp) (again []any) {
	a := c.kind.root.sub(op.path)
	if a == nil || !op.is("add") {
		return nil
	}
	for _, entry := range asList(doc[a.name]) {
		if slices.ContainsFunc(valuesOf(op.value), func(added any) bool { return a.identity(added) == a.identity(entry) }) {
			again = append(again, entry)
		}
	}
	return again
}

func patchPathFaults() []Fault {
	filtered, inExtension := opPathHas("["), opPathHas(enterpriseURN+":")
	dropFilter := func(op *patchOp) {
		name, _, _ := strings.Cut(op.path, "[")
		op.path = name + op.path[strings.LastIndexByte(op.path, ']')+1:]
	}
	dotted := func(c *call, _ object, op patchOp) bool {
		path := c.kind.resolve(op.path)
		return len(path) == 2 && !path[0].isSchema()
	}
	return []Fault{
		fault("patch-sub-attribute-drops-siblings", "Loses the rest of a complex attribute when one part is set.", clearBeforeOps(dotted)),
		fault("patch-extension-drops-siblings", "Loses the rest of an extension when one attribute changes.", clearBeforeOps(inExtension)),
		fault("patch-remove-takes-parent", "Removes the whole value when a path names one of its sub-attributes.",
			rewriteOps(func(op *patchOp) {
				if dot := strings.LastIndexByte(op.path, '.'); dot > strings.LastIndexAny(op.path, ":]") {
					op.path = op.path[:dot]
				}
			}, opIs("remove"))),
		fault("patch-remove-ignores-filter", "Removes every value, whatever the filter selects.", rewriteOps(dropFilter, opIs("remove"), opPathHas("]"))),
		fault("patch-replace-ignores-filter", "Replaces every value, whatever the filter selects.", rewriteOps(dropFilter, opIs("replace"), opPathHas("]"))),
		fault("patch-rejects-filtered-sub-attribute", "Refuses a path that has a sub-attribute after its filter.",
			refuseOps(http.StatusBadRequest, invalidPath, opPathHas("]."))),
		fault("patch-filter-takes-first-entry", "Edits the first value of a list, whatever the filter selects.",
			selectEntries(func(*edit) func(any) bool { return firstEntry(func(any) bool { return true }) })),
		fault("patch-stops-at-first-match", "Edits only the first of the values that a filter selects.",
			selectEntries(func(e *edit) func(any) bool { return firstEntry(e.selects) })),
		fault("patch-filter-drops-second-condition", "Reads only the first condition of a filter in a path.",
			selectEntries(func(e *edit) func(any) bool {
				if both, ok := e.where.(filter.Logical); ok {
					if selects, err := e.call.compileForEntries(both.Left, e.filtered); err == nil {
						return selects
					}
				}
				return e.selects
			})),
		fault("patch-filter-matches-substring", "Takes eq in the filter of a path for co.",
			rewriteOps(func(op *patchOp) { op.path = strings.Replace(op.path, ` eq "`, ` co "`, 1) }, filtered)),
		fault("patch-filter-heeds-case", "Compares text in exact case in the filter of a path.",
			when(is(opPatch), onCompare(func(x comparison) bool { return x.holds() && (x.op != "eq" || x.have == x.want) }))),
		fault("patch-filtered-edit-drops-primary", "Forgets which value is primary when an email address is replaced.",
			forOps(func(_ *call, doc object, op patchOp, next func(patchOp) error) error {
				for _, entry := range objectsIn(doc["emails"]) {
					delete(entry, "primary")
				}
				return next(op)
			}, opPathHas(`emails[type eq "work"].value`))),
		fault("patch-path-ends-at-first-bracket", "Ends the filter of a path at the first ], even inside a string.",
			refuseOps(http.StatusBadRequest, invalidPath, func(_ *call, _ object, op patchOp) bool { return strings.Count(op.path, "]") > 1 })),
		fault("patch-takes-array-index", "Lets a number in brackets pick a value by its position.",
			forOps(func(_ *call, doc object, op patchOp, next func(patchOp) error) error {
				if parts := regexp.MustCompile(`^(\w+)\[(\d)\]\.(\w+)$`).FindStringSubmatch(op.path); parts != nil {
					if entries, i := objectsIn(doc[parts[1]]), int(parts[2][0]-'0'); i < len(entries) {
						entries[i][parts[3]] = op.value
						return nil
					}
				}
				return next(op)
			}, filtered)),
		fault("patch-skips-bad-path", "Passes over an operation whose path it cannot read.", forOps(swallowOpErrors(invalidPath, invalidFilter))),
		fault("patch-path-case-sensitive", "Knows an attribute in a path only as the schema spells it.",
			refuseOps(http.StatusBadRequest, invalidPath, func(c *call, _ object, op patchOp) bool {
				name, _, _ := strings.Cut(op.path, "[")
				path := c.kind.resolve(name)
				return path != nil && !strings.HasSuffix(name, path.last().name)
			})),
		fault("patch-value-names-case-sensitive", "Passes over the attributes of a value that are not spelt as in the schema.",
			forOps(func(c *call, _ object, op patchOp, next func(patchOp) error) error {
				for name := range asObject(op.value) {
					if a := c.kind.root.sub(name); a != nil && a.name != name {
						delete(asObject(op.value), name)
					}
				}
				return next(op)
			}, opPathIs(""))),
		fault("patch-rejects-core-urn", "Refuses a path that starts with the URN of the core schema.",
			refuseOps(http.StatusBadRequest, invalidPath, opPathHas(userURN))),
		fault("patch-splits-urn-at-dot", "Takes the dot in an extension's URN for the start of a sub-attribute, and refuses the path.",
			refuseOps(http.StatusBadRequest, invalidPath, inExtension)),
		fault("patch-ignores-whole-extension", "Passes over an operation whose path is an extension's URN.", skipOps(opPathIs(enterpriseURN))),
		fault("patch-pathless-rejects-extension", "Refuses an extension's object in an operation without a path.",
			refuseOps(http.StatusBadRequest, invalidValue, opPathIs(""), opValueHas(enterpriseURN))),
	}
}

// selectEntries changes which entries the filter of a path selects.
func selectEntries(selector func(*edit) func(entry any) bool) hook {
	return forOps(func(c *call, doc object, op patchOp, next func(patchOp) error) error {
		e, path, err := c.resolveEdit(op)
		if err != nil || e.filtered == nil {
			return next(op)
		}
		e.selects = selector(e)
		return e.apply(doc, path)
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
