package server

import "strings"

func onCursorPage(edit func(q *query, list object)) hook {
	return aroundSearch(func(_ *call, q *query, list object) {
		if q.byCursor {
			edit(q, list)
		}
	})
}

// onPagination edits what /ServiceProviderConfig says about paging.
func onPagination(edit func(pagination object)) hook {
	return onConfig(func(config object) {
		if pagination := asObject(config["pagination"]); pagination != nil {
			edit(pagination)
		}
	})
}

func cursorFaults() []Fault {
	return []Fault{
		fault("cursor-ends-early", "Gives nextCursor only on the first page.",
			onCursorPage(func(q *query, list object) {
				if q.cursor != "" {
					delete(list, "nextCursor")
				}
			})),
		fault("cursor-page-skips-one", "Loses the first resource of each page that a cursor leads to.",
			onCursorPage(func(q *query, list object) {
				if page := asList(list["Resources"]); q.cursor != "" && len(page) > 0 {
					list["Resources"], list["itemsPerPage"] = page[1:], len(page)-1
				}
			})),
		fault("cursor-ignores-sort", "Does not sort when it pages by cursor.",
			onQuery(func(_ *call, q *query) {
				if q.byCursor {
					q.sortBy, q.descending = "", false
				}
			})),
		fault("cursor-is-padded", "Ends nextCursor with the = of Base64.",
			onQuery(func(_ *call, q *query) { q.cursor = strings.TrimSuffix(q.cursor, "=") }),
			onCursorPage(func(_ *query, list object) {
				if next := asString(list["nextCursor"]); next != "" {
					list["nextCursor"] = next + "="
				}
			})),
		fault("first-page-has-previous-cursor", "Gives previousCursor on the first page too.",
			onCursorPage(func(q *query, list object) {
				if q.cursor == "" {
					put(list, "previousCursor", list["nextCursor"])
				}
			})),
		fault("previous-cursor-stays-put", "Gives a page's own cursor as previousCursor.",
			onCursorPage(func(q *query, list object) {
				if q.cursor != "" {
					list["previousCursor"] = q.cursor
				}
			})),
		fault("bad-cursor-starts-over", "Returns the first page for a cursor that it did not issue.",
			onQuery(func(c *call, q *query) {
				if _, err := c.openCursor(q); err != nil {
					q.cursor = ""
				}
			})),
		fault("bad-count-is-invalid-value", "Refuses a count that a cursor cannot take with invalidValue.",
			swapScimType(invalidCount, invalidValue)),
		fault("cursor-error-names-user", "Names the users behind a query when it refuses its cursor.",
			onError(func(c *call, e *scimError) {
				if e.scimType != invalidCursor {
					return
				}
				if q, err := c.readQuery(); err == nil {
					for _, r := range matchesOf(c, q.filter) {
						e.detail += "; it does not point at " + asString(r.attrs[lookupName(r.kind)])
					}
				}
			})),
		fault("cursor-replaces-credentials", "Lets in any list request that has a cursor.",
			letIn(func(c *call) bool { return c.op == opList && c.params.Get("cursor") != "" })),
		fault("unrequested-cursor-leads-nowhere", "Adds a nextCursor that it cannot follow to pages that were not asked for by cursor.",
			aroundSearch(func(c *call, q *query, list object) {
				if !q.byCursor && q.startIndex+q.count <= len(matchesOf(c, q.filter)) {
					list["nextCursor"] = "next"
				}
			})),
		fault("always-pages-by-cursor", "Claims both methods, and pages by cursor even when given startIndex.",
			onQuery(func(_ *call, q *query) { q.byCursor = true })),
		fault("config-omits-pagination", "Pages by cursor without saying so in /ServiceProviderConfig.",
			onConfig(func(config object) { delete(config, "pagination") })),
		fault("config-omits-index-flag", "Leaves pagination.index out of /ServiceProviderConfig.",
			onPagination(func(pagination object) { delete(pagination, "index") })),
		fault("config-cursor-timeout-is-zero", "Gives a cursorTimeout of 0 to mean that there is none.",
			onPagination(func(pagination object) { pagination["cursorTimeout"] = 0 })),
		fault("config-misstates-default-method", "Says that it pages by cursor by default, and pages by index.",
			onPagination(func(pagination object) { pagination["defaultPaginationMethod"] = "cursor" })),
		fault("config-understates-page-sizes", "Returns larger pages than its defaultPageSize and maxPageSize.",
			onPagination(func(pagination object) { pagination["defaultPageSize"], pagination["maxPageSize"] = 1, 1 })),
	}
}
