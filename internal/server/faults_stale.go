package server

import (
	"slices"

	"github.com/scimproof/scimproof/internal/server/filter"
)

// staleQueryFaults are those of a server with a cache or an index that one kind of write passes by.
func staleQueryFaults() []Fault {
	return []Fault{
		fault("create-keeps-cached-queries", "Repeats the answer to a filter although a resource was created since.", cacheQueriesPast(opCreate)),
		fault("delete-keeps-cached-queries", "Repeats the answer to a filter although a resource was deleted since.", cacheQueriesPast(opDelete)),
		fault("put-keeps-cached-queries", "Repeats the answer to a filter although a PUT came between.", cacheQueriesPast(opReplace)),
		fault("patch-keeps-cached-queries", "Repeats the answer to a filter although a PATCH came between.", cacheQueriesPast(opPatch)),
		fault("put-leaves-external-id-index", "Filters by the externalId from before a PUT.", indexMisses(opReplace, "User", "externalId")...),
		fault("patch-leaves-external-id-index", "Filters by the externalId from before a PATCH.", indexMisses(opPatch, "User", "externalId")...),
		fault("patch-leaves-group-name-index", "Filters groups by their name from before a PATCH.", indexMisses(opPatch, "Group", "displayName")...),
	}
}

// cacheQueriesPast keeps the matches of each filter until one of them, old or new, is written by another operation.
func cacheQueriesPast(overlooked operation) hook {
	type key struct {
		kind   *resourceType
		filter string
	}
	cache := map[key][]*resource{}
	lastWrite := map[string]operation{}
	return func(c *call) {
		afterCommit(func(c *call, _, r *resource) { lastWrite[r.id] = c.op })(c)
		onDelete(func(c *call, r *resource) error {
			lastWrite[r.id] = opDelete
			return c.remove(r)
		})(c)
		onQuery(func(c *call, q *query) {
			onFound(func(c *call, found []*resource) []*resource {
				k := key{c.kind, q.filterText}
				cached, known := cache[k]
				touched := slices.ContainsFunc(slices.Concat(cached, found), func(r *resource) bool { return lastWrite[r.id] != overlooked })
				if !known || touched || q.filter == nil {
					cache[k] = slices.Clone(found)
				}
				return slices.Clone(cache[k])
			})(c)
		})(c)
	}
}

// indexMisses lets filters see an attribute as the last write left it, unless that write was the overlooked operation.
func indexMisses(overlooked operation, kind, name string) []change {
	indexed := map[*resource]any{}
	return []change{
		when(on(kind), afterCommit(func(c *call, _, r *resource) {
			if c.op != overlooked {
				indexed[r] = r.attrs[name]
			}
		})),
		filterSees(func(r *resource, a *attribute, v any) any {
			if stale, known := indexed[r]; known && a.name == name {
				return stale
			}
			return v
		}),
	}
}

// resultFaults are those of a query that is built apart from the single read, or anew for each page.
func resultFaults() []Fault {
	onLaterPages := func(edit func(*query)) hook {
		return onQuery(func(_ *call, q *query) {
			if q.startIndex > 1 {
				edit(q)
			}
		})
	}
	matchesInPart := func(name string) hook {
		return onFilterNode(func(n filter.Comparison) filter.Expr {
			if n.Attr == name && n.Op == "eq" {
				n.Op = "co"
			}
			return n
		})
	}
	return []Fault{
		fault("lists-show-one-email", "Shows only the first address of a listed user.", inQueries(rewriteOutput("emails", firstEntryOnly))),
		fault("lists-show-everyone-active", "Shows every listed user as active.", inQueries(rewriteOutput("active", func(any) any { return true }))),
		fault("lists-omit-extensions", "Leaves the enterprise extension out of listed users.", inQueries(hideFromOutput(enterpriseURN))),
		fault("searches-show-summaries", "Leaves emails out of the results of a search by POST.", when(is(opSearch), hideFromOutput("emails"))),
		fault("filter-trims-members", "Shows only the member by which a group was found.",
			aroundSearch(func(_ *call, q *query, list object) {
				for _, part := range filter.Conjuncts(q.filter) {
					n, _ := part.(filter.Comparison)
					if n.Attr != "members.value" {
						continue
					}
					for _, group := range objectsIn(list["Resources"]) {
						dropMembers(group, func(id string) bool { return id != n.Value })
					}
				}
			})),
		fault("external-id-matches-in-part", "Evaluates externalId eq as co.", matchesInPart("externalId")),
		fault("group-name-matches-in-part", "Evaluates eq on a group's displayName as co.", when(on("Group"), matchesInPart("displayName"))),
		fault("filter-drops-third-condition", "Evaluates only the first two conditions that are joined by and.",
			onQuery(func(_ *call, q *query) {
				if parts := filter.Conjuncts(q.filter); len(parts) > 2 {
					q.filter = filter.Logical{Op: "and", Left: parts[0], Right: parts[1]}
				}
			})),
		fault("count-zero-ignores-filter", "Counts every resource when count is 0, whatever the filter.",
			onQuery(func(_ *call, q *query) {
				if q.count == 0 {
					q.filter = nil
				}
			})),
		fault("later-pages-ascend", "Heeds sortOrder on the first page only.", onLaterPages(func(q *query) { q.descending = false })),
		fault("later-pages-ignore-attributes", "Heeds attributes on the first page only.", onLaterPages(func(q *query) { q.projection = projection{} })),
	}
}
