package query

import (
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(indexPagingFaults, sortFaults) }

func indexPagingFaults() []faults.Fault {
	onLaterPages := func(edit func(*server.Query)) server.Hook {
		return hook.OnQuery(func(_ *server.Call, q *server.Query) {
			if q.StartIndex > 1 {
				edit(q)
			}
		})
	}
	return []faults.Fault{
		faults.New("ignores-count", "Returns a full page whatever count says.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) { q.Count = server.MaxResults })),
		faults.New("count-zero-is-default", "Takes a count of 0 for no count at all.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) {
				if q.Count == 0 {
					q.Count = server.DefaultPageSize
				}
			})),
		faults.New("rejects-negative-count", "Refuses a negative count.",
			hook.RefuseQuery(http.StatusBadRequest, server.InvalidValue, func(_ *server.Call, q *server.Query) bool { return q.Count < 0 })),
		faults.New("items-per-page-echoes-count", "Reports the count that was asked for as itemsPerPage.",
			hook.AroundSearch(func(_ *server.Call, q *server.Query, list server.Object) { list["itemsPerPage"] = max(q.Count, 0) })),
		faults.New("total-is-page-size", "Reports the size of the page as totalResults.",
			hook.AroundSearch(func(_ *server.Call, _ *server.Query, list server.Object) { list["totalResults"] = list["itemsPerPage"] })),
		faults.New("total-ignores-filter", "Counts all resources in totalResults, whether they match or not.",
			hook.AroundSearch(func(c *server.Call, _ *server.Query, list server.Object) {
				list["totalResults"] = len(hook.MatchesOf(c, nil))
			})),
		faults.New("total-counts-what-remains", "Leaves earlier pages out of totalResults.",
			hook.AroundSearch(func(c *server.Call, q *server.Query, list server.Object) {
				list["totalResults"] = max(len(hook.MatchesOf(c, q.Filter))-max(q.StartIndex-1, 0), 0)
			})),
		faults.New("ignores-start-index", "Returns the first page whatever startIndex says.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) { q.StartIndex = 1 })),
		faults.New("start-index-counts-from-zero", "Uses a given startIndex as an offset, and so skips one result.",
			hook.OnQuery(hook.CountFromZero)),
		faults.New("start-index-rounds-to-page", "Turns startIndex into a page number, and so rounds it down.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) { q.StartIndex -= (q.StartIndex - 1) % max(q.Count, 1) })),
		faults.New("start-index-always-reported-as-1", "Reports a startIndex of 1 on every page.",
			hook.AroundSearch(func(_ *server.Call, _ *server.Query, list server.Object) { list["startIndex"] = 1 })),
		faults.New("rejects-start-index-below-one", "Refuses a startIndex of 0 or less.",
			hook.RefuseQuery(http.StatusBadRequest, server.InvalidValue, func(_ *server.Call, q *server.Query) bool { return q.StartIndex < 1 })),
		faults.New("negative-start-index-loses-sign", "Reads a startIndex of -2 as 2.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) { q.StartIndex = max(q.StartIndex, -q.StartIndex) })),
		faults.New("crashes-on-bad-start-index", "Answers 500 to a startIndex that is no number.",
			hook.When(hook.NotANumber("startIndex"), hook.RefuseWith(http.StatusInternalServerError, ""))),
		faults.New("ignores-bad-count", "Returns a full page for a count that is no number.",
			hook.When(hook.NotANumber("count"), hook.BeforeOperation(func(c *server.Call) { c.Params.Del("count") }))),
		faults.New("past-the-end-starts-over", "Returns the first page for a startIndex past the end.",
			hook.OnQuery(func(c *server.Call, q *server.Query) {
				if q.StartIndex > len(hook.MatchesOf(c, q.Filter)) {
					q.StartIndex = 1
				}
			})),
		faults.New("order-changes-between-pages", "Cuts later pages from a list that is in another order.",
			hook.OnQuery(func(c *server.Call, q *server.Query) {
				if q.StartIndex > 1 {
					hook.OnFound(func(_ *server.Call, found []*server.Resource) []*server.Resource {
						last := max(len(found)-1, 0)
						return slices.Concat(found[last:], found[:last])
					})(c)
				}
			})),
		faults.New("filter-turns-paging-off", "Ignores startIndex when there is a filter.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) {
				if q.Filter != nil {
					q.StartIndex = 1
				}
			})),
		faults.New("filters-after-paging", "Applies a filter only to the first count resources.",
			hook.OnQuery(func(c *server.Call, q *server.Query) {
				everyone := hook.MatchesOf(c, nil)
				page := everyone[:min(max(q.Count, 0), len(everyone))]
				hook.OnFound(func(_ *server.Call, found []*server.Resource) []*server.Resource {
					return slices.DeleteFunc(found, func(r *server.Resource) bool { return !slices.Contains(page, r) })
				})(c)
			})),
		faults.New("pages-hold-50", "Returns at most 50 resources a page, and says so.", server.Hook(func(c *server.Call) { c.Do.MaxResults = 50 }),
			hook.OnConfig(func(config server.Object) { server.AsObject(config["filter"])["maxResults"] = 50 })),
		faults.New("order-depends-on-count", "Lists the newest first in a page of one, and the oldest first in others.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) {
				if q.Count == 1 {
					q.SortBy, q.Descending = "meta.created", true
				}
			})),
		faults.New("list-stops-at-100", "Finds at most 100 resources, and gives that as the total.",
			hook.OnFound(func(_ *server.Call, found []*server.Resource) []*server.Resource { return found[:min(len(found), 100)] })),
		faults.New("start-index-needs-count", "Ignores a startIndex that comes without a count.",
			hook.When(hook.Is(server.OpList), hook.OnQuery(func(c *server.Call, q *server.Query) {
				if !c.Params.Has("count") {
					q.StartIndex = 1
				}
			}))),
		faults.New("count-zero-ignores-filter", "Counts every resource when count is 0, whatever the filter.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) {
				if q.Count == 0 {
					q.Filter = nil
				}
			})),
		faults.New("later-pages-ascend", "Heeds sortOrder on the first page only.", onLaterPages(func(q *server.Query) { q.Descending = false })),
		faults.New("later-pages-ignore-attributes", "Heeds attributes on the first page only.", onLaterPages(func(q *server.Query) { q.Projection = server.Projection{} })),
	}
}

func sortFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("ignores-sort-by", "Claims to sort and does not.", hook.OnQuery(func(_ *server.Call, q *server.Query) { q.SortBy = "" })),
		faults.New("ignores-sort-order", "Always sorts in ascending order.", hook.OnQuery(func(_ *server.Call, q *server.Query) { q.Descending = false })),
		faults.New("sort-descends-by-default", "Sorts in descending order unless it is told otherwise.",
			hook.When(hook.Is(server.OpList), hook.OnQuery(func(c *server.Call, q *server.Query) { q.Descending = c.Params.Get("sortOrder") != "ascending" }))),
		faults.New("sorts-after-selecting", "Does not sort by an attribute that the attributes parameter leaves out.",
			hook.When(func(c *server.Call) bool { return c.Params.Has("attributes") }, hook.OnQuery(func(c *server.Call, q *server.Query) {
				if !strings.Contains(c.Params.Get("attributes"), q.SortBy) {
					q.SortBy = ""
				}
			}))),
		faults.New("sort-falls-back-to-id", "Sorts by id, in the direction that was asked for, when it is given a sub-attribute or an extension's.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) {
				if strings.Contains(q.SortBy, ".") {
					q.SortBy = "id"
				}
			})),
		faults.New("sort-ignores-paths", "Does not sort by a sub-attribute or an attribute of an extension.",
			ignoreSortBy(func(sortBy string) bool { return strings.Contains(sortBy, ".") })),
		faults.New("sort-by-heeds-case", "Does not sort by an attribute whose name is in capitals.",
			ignoreSortBy(func(sortBy string) bool { return sortBy == strings.ToUpper(sortBy) })),
		faults.New("sort-heeds-case", "Sorts strings by their bytes, so that capitals come first.",
			hook.OnSortKey(func(r *server.Resource, sortBy string, key server.SortKey) server.SortKey {
				if value, ok := r.Attrs[sortBy].(string); ok {
					key.Text = []byte(value)
				}
				return key
			})),
		faults.New("sort-puts-missing-first", "Sorts a missing value like an empty string.",
			hook.OnSortKey(func(_ *server.Resource, _ string, key server.SortKey) server.SortKey {
				key.Missing = false
				return key
			})),
		faults.New("sort-ignores-primary", "Sorts by the first email even if another is primary.", sortEmailsBy(func([]any) int { return 0 })),
		faults.New("sort-needs-primary", "Sorts a user without a primary email like one without any.",
			sortEmailsBy(func(emails []any) int { return slices.IndexFunc(emails, server.IsPrimary) })),
		faults.New("sorts-each-page", "Cuts the page first, and sorts only that.",
			hook.OnQuery(func(c *server.Call, q *server.Query) {
				size, matches := max(q.Count, 1), hook.MatchesOf(c, q.Filter)
				hook.OnSortKey(func(r *server.Resource, _ string, key server.SortKey) server.SortKey {
					key.Number = float64(slices.Index(matches, r) / size)
					return key
				})(c)
			})),
	}
}

// sortEmailsBy chooses the email that stands for a user, or none with -1.
func sortEmailsBy(choose func(emails []any) int) server.Hook {
	return hook.OnSortKey(func(r *server.Resource, sortBy string, key server.SortKey) server.SortKey {
		emails := server.AsList(r.Attrs["emails"])
		if !strings.HasPrefix(sortBy, "emails") || len(emails) == 0 {
			return key
		}
		if i := choose(emails); i >= 0 {
			return server.SortKey{Text: []byte(server.Fold(server.AsString(server.AsObject(emails[i])["value"])))}
		}
		return server.SortKey{Missing: true}
	})
}

func ignoreSortBy(ignored func(sortBy string) bool) server.Hook {
	return hook.OnQuery(func(_ *server.Call, q *server.Query) {
		if ignored(q.SortBy) {
			q.SortBy = ""
		}
	})
}
