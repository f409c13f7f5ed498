package server

import (
	"net/http"
	"slices"
	"strings"
)

func omitFromList(name string) hook {
	return aroundSearch(func(_ *call, _ *query, list object) { delete(list, name) })
}

func atRoot(c *call) bool { return c.kind == nil }

func listFaults() []Fault {
	return []Fault{
		fault("list-needs-filter", "Lists nothing unless it is given a filter.",
			onQuery(func(_ *call, q *query) {
				if q.filter == nil {
					q.filter = matchesNothing()
				}
			})),
		fault("unbounded-list-is-413", "Refuses a list without filter or count with 413.",
			refuseQuery(http.StatusRequestEntityTooLarge, "", func(c *call, q *query) bool {
				return c.op == opList && q.filter == nil && !c.params.Has("count")
			})),
		fault("list-mixes-types", "Answers a query for groups from resources of every type.",
			when(on("Group"), onQuery(func(c *call, _ *query) { c.kind = nil }))),
		fault("no-match-is-404", "Answers 404 to a filter that matches nothing.",
			refuseQuery(http.StatusNotFound, "", func(c *call, q *query) bool {
				found, err := c.find(q)
				return err == nil && q.filter != nil && len(found) == 0
			})),
		fault("rejects-unknown-parameter", "Refuses a list with a query parameter that it does not know.",
			refuseQuery(http.StatusBadRequest, invalidValue, func(c *call, _ *query) bool {
				known := strings.Fields("filter sortBy sortOrder startIndex count cursor attributes excludedAttributes")
				for name := range c.params {
					if !slices.Contains(known, name) {
						return true
					}
				}
				return false
			})),
		fault("listed-resources-lack-schemas", "Leaves schemas out of the resources in a list.",
			inQueries(onRender(func(_ *call, _ *resource, shown object) { delete(shown, "schemas") }))),
		fault("list-lacks-schema", "Leaves schemas out of a ListResponse.", omitFromList("schemas")),
		fault("list-lacks-total", "Leaves totalResults out of a ListResponse.", omitFromList("totalResults")),
		fault("page-lacks-start-index", "Leaves startIndex out of a page.", omitFromList("startIndex")),
		fault("root-lists-only-users", "Answers a query at the root from users alone.",
			when(atRoot, onQuery(func(c *call, _ *query) { c.kind = c.enforced.named("User") }))),
		fault("filter-misses-resource-type", "Finds nothing by meta.resourceType.", filterMisses(`^meta\.resourceType$`)),
		fault("root-ignores-undefined-attribute", "At the root, lets a comparison hold for a type that lacks the attribute.",
			when(atRoot, inQueries(onCompare(func(x comparison) bool { return x.attr.description == "" || x.holds() })))),
	}
}

func indexPagingFaults() []Fault {
	return []Fault{
		fault("ignores-count", "Returns a full page whatever count says.",
			onQuery(func(_ *call, q *query) { q.count = maxResults })),
		fault("count-zero-is-default", "Takes a count of 0 for no count at all.",
			onQuery(func(_ *call, q *query) {
				if q.count == 0 {
					q.count = defaultPageSize
				}
			})),
		fault("rejects-negative-count", "Refuses a negative count.",
			refuseQuery(http.StatusBadRequest, invalidValue, func(_ *call, q *query) bool { return q.count < 0 })),
		fault("items-per-page-echoes-count", "Reports the count that was asked for as itemsPerPage.",
			aroundSearch(func(_ *call, q *query, list object) { list["itemsPerPage"] = max(q.count, 0) })),
		fault("total-is-page-size", "Reports the size of the page as totalResults.",
			aroundSearch(func(_ *call, _ *query, list object) { list["totalResults"] = list["itemsPerPage"] })),
		fault("total-ignores-filter", "Counts all resources in totalResults, whether they match or not.",
			aroundSearch(func(c *call, _ *query, list object) { list["totalResults"] = len(matchesOf(c, nil)) })),
		fault("total-counts-what-remains", "Leaves earlier pages out of totalResults.",
			aroundSearch(func(c *call, q *query, list object) {
				list["totalResults"] = max(len(matchesOf(c, q.filter))-max(q.startIndex-1, 0), 0)
			})),
		fault("ignores-start-index", "Returns the first page whatever startIndex says.",
			onQuery(func(_ *call, q *query) { q.startIndex = 1 })),
		fault("start-index-counts-from-zero", "Uses a given startIndex as an offset, and so skips one result.",
			onQuery(countFromZero)),
		fault("start-index-rounds-to-page", "Turns startIndex into a page number, and so rounds it down.",
			onQuery(func(_ *call, q *query) { q.startIndex -= (q.startIndex - 1) % max(q.count, 1) })),
		fault("start-index-always-reported-as-1", "Reports a startIndex of 1 on every page.",
			aroundSearch(func(_ *call, _ *query, list object) { list["startIndex"] = 1 })),
		fault("rejects-start-index-below-one", "Refuses a startIndex of 0 or less.",
			refuseQuery(http.StatusBadRequest, invalidValue, func(_ *call, q *query) bool { return q.startIndex < 1 })),
		fault("negative-start-index-loses-sign", "Reads a startIndex of -2 as 2.",
			onQuery(func(_ *call, q *query) { q.startIndex = max(q.startIndex, -q.startIndex) })),
		fault("crashes-on-bad-start-index", "Answers 500 to a startIndex that is no number.",
			when(notANumber("startIndex"), refuseWith(http.StatusInternalServerError, ""))),
		fault("ignores-bad-count", "Returns a full page for a count that is no number.",
			when(notANumber("count"), beforeOperation(func(c *call) { c.params.Del("count") }))),
		fault("past-the-end-starts-over", "Returns the first page for a startIndex past the end.",
			onQuery(func(c *call, q *query) {
				if q.startIndex > len(matchesOf(c, q.filter)) {
					q.startIndex = 1
				}
			})),
		fault("order-changes-between-pages", "Cuts later pages from a list that is in another order.",
			onQuery(func(c *call, q *query) {
				if q.startIndex > 1 {
					onFound(func(_ *call, found []*resource) []*resource {
						last := max(len(found)-1, 0)
						return slices.Concat(found[last:], found[:last])
					})(c)
				}
			})),
		fault("filter-turns-paging-off", "Ignores startIndex when there is a filter.",
			onQuery(func(_ *call, q *query) {
				if q.filter != nil {
					q.startIndex = 1
				}
			})),
		fault("filters-after-paging", "Applies a filter only to the first count resources.",
			onQuery(func(c *call, q *query) {
				everyone := matchesOf(c, nil)
				page := everyone[:min(max(q.count, 0), len(everyone))]
				onFound(func(_ *call, found []*resource) []*resource {
					return slices.DeleteFunc(found, func(r *resource) bool { return !slices.Contains(page, r) })
				})(c)
			})),
	}
}

// sortEmailsBy chooses the email that stands for a user, or none with -1.
func sortEmailsBy(choose func(emails []any) int) hook {
	return onSortKey(func(r *resource, sortBy string, key sortKey) sortKey {
		emails := asList(r.attrs["emails"])
		if !strings.HasPrefix(sortBy, "emails") || len(emails) == 0 {
			return key
		}
		if i := choose(emails); i >= 0 {
			return sortKey{Text: []byte(fold(asString(asObject(emails[i])["value"])))}
		}
		return sortKey{Missing: true}
	})
}

func ignoreSortBy(ignored func(sortBy string) bool) hook {
	return onQuery(func(_ *call, q *query) {
		if ignored(q.sortBy) {
			q.sortBy = ""
		}
	})
}

func sortFaults() []Fault {
	return []Fault{
		fault("ignores-sort-by", "Claims to sort and does not.", onQuery(func(_ *call, q *query) { q.sortBy = "" })),
		fault("ignores-sort-order", "Always sorts in ascending order.", onQuery(func(_ *call, q *query) { q.descending = false })),
		fault("sort-descends-by-default", "Sorts in descending order unless it is told otherwise.",
			when(is(opList), onQuery(func(c *call, q *query) { q.descending = c.params.Get("sortOrder") != "ascending" }))),
		fault("sort-ignores-paths", "Does not sort by a sub-attribute or an attribute of an extension.",
			ignoreSortBy(func(sortBy string) bool { return strings.Contains(sortBy, ".") })),
		fault("sort-by-heeds-case", "Does not sort by an attribute whose name is in capitals.",
			ignoreSortBy(func(sortBy string) bool { return sortBy == strings.ToUpper(sortBy) })),
		fault("sort-heeds-case", "Sorts strings by their bytes, so that capitals come first.",
			onSortKey(func(r *resource, sortBy string, key sortKey) sortKey {
				if value, ok := r.attrs[sortBy].(string); ok {
					key.Text = []byte(value)
				}
				return key
			})),
		fault("sort-puts-missing-first", "Sorts a missing value like an empty string.",
			onSortKey(func(_ *resource, _ string, key sortKey) sortKey {
				key.Missing = false
				return key
			})),
		fault("sort-ignores-primary", "Sorts by the first email even if another is primary.", sortEmailsBy(func([]any) int { return 0 })),
		fault("sort-needs-primary", "Sorts a user without a primary email like one without any.",
			sortEmailsBy(func(emails []any) int { return slices.IndexFunc(emails, isPrimary) })),
		fault("sorts-each-page", "Cuts the page first, and sorts only that.",
			onQuery(func(c *call, q *query) {
				size, matches := max(q.count, 1), matchesOf(c, q.filter)
				onSortKey(func(r *resource, _ string, key sortKey) sortKey {
					key.Number = float64(slices.Index(matches, r) / size)
					return key
				})(c)
			})),
	}
}

func searchIgnores(name string) hook {
	return when(is(opSearch), onBody(func(_ *call, body object) { delete(body, name) }))
}

func searchFaults() []Fault {
	return []Fault{
		fault("search-answers-201", "Answers a search with 201, like any other POST.",
			when(is(opSearch), onSuccess(func(_ *call, r *response) { r.status = http.StatusCreated }))),
		fault("search-needs-filter", "Refuses a search without a filter.",
			when(is(opSearch), refuseQuery(http.StatusBadRequest, invalidValue, func(_ *call, q *query) bool { return q.filter == nil }))),
		fault("search-ignores-filter", "Ignores the filter in the body of a search.", searchIgnores("filter")),
		fault("search-ignores-start-index", "Ignores startIndex in the body of a search.", searchIgnores("startIndex")),
		fault("search-ignores-sort-by", "Ignores sortBy in the body of a search.", searchIgnores("sortBy")),
		fault("search-ignores-cursor", "Ignores the cursor in the body of a search.", searchIgnores("cursor")),
		fault("search-ignores-attributes", "Ignores attributes in the body of a search.", searchIgnores("attributes")),
		fault("search-ignores-excluded-attributes", "Ignores excludedAttributes in the body of a search.", searchIgnores("excludedAttributes")),
	}
}
