package query

import (
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(cursorFaults) }

func cursorFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("cursor-ends-early", "Gives nextCursor only on the first page.",
			onCursorPage(func(q *server.Query, list server.Object) {
				if q.Cursor != "" {
					delete(list, "nextCursor")
				}
			})),
		faults.New("cursor-page-skips-one", "Loses the first resource of each page that a cursor leads to.",
			onCursorPage(func(q *server.Query, list server.Object) {
				if page := server.AsList(list["Resources"]); q.Cursor != "" && len(page) > 0 {
					list["Resources"], list["itemsPerPage"] = page[1:], len(page)-1
				}
			})),
		faults.New("cursor-ignores-sort", "Does not sort when it pages by cursor.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) {
				if q.ByCursor {
					q.SortBy, q.Descending = "", false
				}
			})),
		faults.New("cursor-is-padded", "Ends nextCursor with the = of Base64.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) { q.Cursor = strings.TrimSuffix(q.Cursor, "=") }),
			onCursorPage(func(_ *server.Query, list server.Object) {
				if next := server.AsString(list["nextCursor"]); next != "" {
					list["nextCursor"] = next + "="
				}
			})),
		faults.New("first-page-has-previous-cursor", "Gives previousCursor on the first page too.",
			onCursorPage(func(q *server.Query, list server.Object) {
				if q.Cursor == "" {
					server.Set(list, "previousCursor", list["nextCursor"])
				}
			})),
		faults.New("previous-cursor-stays-put", "Gives a page's own cursor as previousCursor.",
			onCursorPage(func(q *server.Query, list server.Object) {
				if q.Cursor != "" {
					list["previousCursor"] = q.Cursor
				}
			})),
		faults.New("bad-cursor-starts-over", "Returns the first page for a cursor that it did not issue.",
			hook.OnQuery(func(c *server.Call, q *server.Query) {
				if _, err := c.OpenCursor(q); err != nil {
					q.Cursor = ""
				}
			})),
		faults.New("bad-count-is-invalid-value", "Refuses a count that a cursor cannot take with invalidValue.",
			hook.SwapScimType(server.InvalidCount, server.InvalidValue)),
		faults.New("cursor-error-names-user", "Names the users behind a query when it refuses its cursor.",
			hook.OnError(func(c *server.Call, e *server.Error) {
				if e.SCIMType != server.InvalidCursor {
					return
				}
				if q, err := c.ReadQuery(); err == nil {
					for _, r := range hook.MatchesOf(c, q.Filter) {
						e.Detail += "; it does not point at " + server.AsString(r.Attrs[hook.LookupName(r.Kind)])
					}
				}
			})),
		faults.New("cursor-replaces-credentials", "Lets in any list request that has a cursor.",
			hook.LetIn(func(c *server.Call) bool { return c.Op == server.OpList && c.Params.Get("cursor") != "" })),
		faults.New("unrequested-cursor-leads-nowhere", "Adds a nextCursor that it cannot follow to pages that were not asked for by cursor.",
			hook.AroundSearch(func(c *server.Call, q *server.Query, list server.Object) {
				if !q.ByCursor && q.StartIndex+q.Count <= len(hook.MatchesOf(c, q.Filter)) {
					list["nextCursor"] = "next"
				}
			})),
		faults.New("always-pages-by-cursor", "Claims both methods, and pages by cursor even when given startIndex.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) { q.ByCursor = true })),
		faults.New("config-omits-pagination", "Pages by cursor without saying so in /ServiceProviderConfig.",
			hook.OnConfig(func(config server.Object) { delete(config, "pagination") })),
		faults.New("config-omits-index-flag", "Leaves pagination.index out of /ServiceProviderConfig.",
			onPagination(func(pagination server.Object) { delete(pagination, "index") })),
		faults.New("config-cursor-timeout-is-zero", "Gives a cursorTimeout of 0 to mean that there is none.",
			onPagination(func(pagination server.Object) { pagination["cursorTimeout"] = 0 })),
		faults.New("config-misstates-default-method", "Says that it pages by cursor by default, and pages by index.",
			onPagination(func(pagination server.Object) { pagination["defaultPaginationMethod"] = "cursor" })),
		faults.New("config-understates-page-sizes", "Returns larger pages than its defaultPageSize and maxPageSize.",
			onPagination(func(pagination server.Object) { pagination["defaultPageSize"], pagination["maxPageSize"] = 1, 1 })),
	}
}

func onCursorPage(edit func(q *server.Query, list server.Object)) server.Hook {
	return hook.AroundSearch(func(_ *server.Call, q *server.Query, list server.Object) {
		if q.ByCursor {
			edit(q, list)
		}
	})
}

// onPagination edits what /ServiceProviderConfig says about paging.
func onPagination(edit func(pagination server.Object)) server.Hook {
	return hook.OnConfig(func(config server.Object) {
		if pagination := server.AsObject(config["pagination"]); pagination != nil {
			edit(pagination)
		}
	})
}
