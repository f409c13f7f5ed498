package server

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// patchShortcutFaults handle the usual form of an operation, and take any other for it or pass over it.
func patchShortcutFaults() []Fault {
	overwrites := func(name string) hook {
		return forOps(func(_ *call, doc object, op patchOp, next func(patchOp) error) error {
			if asObject(op.value)[name] != nil {
				delete(doc, name)
			}
			return next(op)
		}, opIs("add"), opPathIs(""))
	}
	return []Fault{
		fault("patch-filter-ne-is-eq", "Takes ne in the filter of a path for eq.",
			rewriteOps(func(op *patchOp) { op.path = strings.Replace(op.path, " ne ", " eq ", 1) })),
		fault("patch-skips-boolean-filter", "Passes over an operation whose path picks the primary value.", skipOps(opPathHas("[primary eq true]"))),
		fault("patch-skips-null-values", "Passes over a replace with null.",
			skipOps(opIs("replace"), func(_ *call, _ object, op patchOp) bool { return op.hasValue && op.value == nil })),
		fault("patch-skips-removing-emails", "Passes over the removal of all emails.", skipOps(opIs("remove"), opPathIs("emails"))),
		fault("patch-pathless-skips-false", "Without a path, sets active to false only if nothing else is given.",
			rewriteOps(func(op *patchOp) {
				if given := asObject(op.value); len(given) > 1 && given["active"] == false {
					delete(given, "active")
				}
			}, opPathIs(""))),
		fault("patch-pathless-add-drops-name-parts", "Lets an add without a path overwrite the whole name.", overwrites("name")),
		fault("patch-pathless-add-drops-extension-parts", "Lets an add without a path overwrite a whole extension.", overwrites(enterpriseURN)),
		fault("patch-skips-inactive-members", "Passes over a new member who is inactive.",
			onPatchStore(func(c *call, old, next object) {
				before := memberIDs(old)
				dropMembers(next, func(id string) bool {
					return !before[id] && c.store.byID[id] != nil && c.store.byID[id].attrs["active"] == false
				})
			})),
		fault("patch-leaves-last-modified", "Leaves a user's lastModified alone in a PATCH.",
			when(all(is(opPatch), on("User")), afterCommit(func(_ *call, was, r *resource) { r.modified = was.modified }))),
		fault("patched-members-leave-last-modified", "Leaves a group's lastModified alone when a PATCH changes its members.",
			when(all(is(opPatch), on("Group")), afterCommit(func(_ *call, was, r *resource) {
				if shareName(was.attrs, r.attrs) {
					r.modified = was.modified
				}
			}))),
		fault("put-cannot-clear-emails", "Keeps the emails when a PUT gives none.",
			onPutStore(func(_ *call, old, next object) {
				if unassigned(next["emails"]) {
					next["emails"] = old["emails"]
				}
			})),
	}
}

// lookupShortcutFaults use the wrong column, collation or row.
func lookupShortcutFaults() []Fault {
	mistakeTime := func(written, evaluated string) hook {
		return inQueries(onFilterText(func(text string) string { return strings.ReplaceAll(text, "meta."+written, "meta."+evaluated) }))
	}
	return []Fault{
		fault("filter-created-is-last-modified", "Compares meta.lastModified where a filter says meta.created.", mistakeTime("created", "lastModified")),
		fault("filter-last-modified-is-created", "Compares meta.created where a filter says meta.lastModified.", mistakeTime("lastModified", "created")),
		fault("filter-folds-only-ascii", "Heeds the case of letters outside ASCII in eq.",
			inQueries(onCompare(func(x comparison) bool {
				outsideASCII := replacing(`[\x00-\x7f]`, "")
				return x.holds() && (x.op != "eq" || outsideASCII(asString(x.have)) == outsideASCII(asString(x.want)))
			}))),
		fault("uniqueness-ignores-accents", "Takes user names that differ only in their accents for the same.",
			conflictIf(func(_ *call, other *resource, next object) bool {
				return withoutAccents(foldedName(other.attrs)) == withoutAccents(foldedName(next))
			})),
		fault("start-index-needs-count", "Ignores a startIndex that comes without a count.",
			when(is(opList), onQuery(func(c *call, q *query) {
				if !c.params.Has("count") {
					q.startIndex = 1
				}
			}))),
		fault("user-groups-hold-only-one", "Shows only the first of a user's groups.",
			rewriteOutput("groups", func(v any) any { return asList(v)[:min(1, len(asList(v)))] })),
		fault("discovery-serves-first-entry", "Serves the User resource type when Group is asked for.",
			when(is(opResourceTypes), beforeOperation(func(c *call) {
				if c.id == "Group" {
					c.id = "User"
				}
			}))),
	}
}

func withoutAccents(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFD.String(text))
}
