// Package query holds the faults of lists, filters, paging, sorting and projection.
package query

import (
	"encoding/json"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(listFaults, searchFaults) }

func listFaults() []faults.Fault {
	unfiltered := func(c *server.Call) bool { return !c.Params.Has("filter") }
	return []faults.Fault{
		faults.New("count-defaults-to-zero", "Gives the true total and no resources unless a list has a count or a filter.",
			hook.AroundSearch(func(c *server.Call, q *server.Query, list server.Object) {
				if c.Op == server.OpList && q.Filter == nil && !c.Params.Has("count") {
					list["Resources"], list["itemsPerPage"] = []any{}, 0
				}
			})),
		faults.New("list-needs-filter", "Lists nothing unless it is given a filter.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) {
				if q.Filter == nil {
					q.Filter = hook.MatchesNothing()
				}
			})),
		faults.New("unbounded-list-is-413", "Refuses a list without filter or count with 413.",
			hook.RefuseQuery(http.StatusRequestEntityTooLarge, "", func(c *server.Call, q *server.Query) bool {
				return c.Op == server.OpList && q.Filter == nil && !c.Params.Has("count")
			})),
		faults.New("list-mixes-types", "Answers a query for groups from resources of every type.",
			hook.When(hook.On("Group"), hook.OnQuery(func(c *server.Call, _ *server.Query) { c.Kind = nil }))),
		faults.New("no-match-is-404", "Answers 404 to a filter that matches nothing.",
			hook.RefuseQuery(http.StatusNotFound, "", func(c *server.Call, q *server.Query) bool {
				found, err := c.Find(q)
				return err == nil && q.Filter != nil && len(found) == 0
			})),
		faults.New("rejects-unknown-parameter", "Refuses a list with a query parameter that it does not know.",
			hook.RefuseQuery(http.StatusBadRequest, server.InvalidValue, func(c *server.Call, _ *server.Query) bool {
				known := strings.Fields("filter sortBy sortOrder startIndex count cursor attributes excludedAttributes")
				for name := range c.Params {
					if !slices.Contains(known, name) {
						return true
					}
				}
				return false
			})),
		faults.New("listed-resources-lack-schemas", "Leaves schemas out of the resources in a list.",
			hook.InQueries(hook.OnRender(func(_ *server.Call, _ *server.Resource, shown server.Object) { delete(shown, "schemas") }))),
		faults.New("list-lacks-schema", "Leaves schemas out of a ListResponse.", omitFromList("schemas")),
		faults.New("list-lacks-total", "Leaves totalResults out of a ListResponse.", omitFromList("totalResults")),
		faults.New("page-lacks-start-index", "Leaves startIndex out of a page.", omitFromList("startIndex")),
		faults.New("root-lists-only-users", "Answers a query at the root from users alone.",
			hook.When(atRoot, hook.OnQuery(func(c *server.Call, _ *server.Query) { c.Kind = c.Enforced.Named("User") }))),
		faults.New("filter-misses-resource-type", "Finds nothing by meta.resourceType.", hook.FilterMisses(`^meta\.resourceType$`)),
		faults.New("root-ignores-undefined-attribute", "At the root, lets a comparison hold for a type that lacks the attribute.",
			hook.When(atRoot, hook.InQueries(hook.OnCompare(func(x server.Comparison) bool { return x.Attr.Description == "" || x.Holds() })))),
		faults.New("empty-resources-is-null", "Gives null as the Resources of an empty list.", onEmptyList(func(list server.Object) { list["Resources"] = nil })),
		faults.New("empty-list-omits-resources", "Leaves Resources out of an empty list.", onEmptyList(func(list server.Object) { delete(list, "Resources") })),
		faults.New("counts-are-strings", "Writes totalResults, startIndex and itemsPerPage as strings.",
			hook.InQueries(hook.OnOutput(func(_ *server.Call, list server.Object) {
				for _, name := range []string{"totalResults", "startIndex", "itemsPerPage"} {
					text, _ := json.Marshal(list[name]) // a number
					list[name] = string(text)
				}
			}))),
		faults.New("lookup-returns-bare-resource", "Answers a filter that has one match with that resource, and no list around it.",
			hook.InQueries(hook.OnSuccess(func(c *server.Call, r *server.Response) {
				if found := server.AsList(r.Body["Resources"]); len(found) == 1 && c.Params.Has("filter") {
					r.Body = server.AsObject(found[0])
				}
			}))),
		faults.New("group-list-needs-a-filter", "Refuses to list groups without a filter.",
			hook.When(hook.On("Group"), hook.RefuseQuery(http.StatusBadRequest, server.InvalidFilter, func(_ *server.Call, q *server.Query) bool { return q.Filter == nil }))),
		faults.New("lookup-gives-other-id", "Lists users under an id by which they cannot be read or changed.",
			hook.When(hook.All(hook.On("User"), hook.Is(server.OpList)), hook.OnRender(func(c *server.Call, r *server.Resource, shown server.Object) {
				if c.Params.Has("filter") {
					shown["id"] = "account-" + r.ID
				}
			}))),
		faults.New("users-listed-twice", "Lists each user twice, as a join on another table would.",
			hook.When(hook.On("User"), hook.AroundSearch(func(_ *server.Call, _ *server.Query, list server.Object) {
				list["Resources"] = slices.Repeat(server.AsList(list["Resources"]), 2)
			}))),
		faults.New("user-list-crashes", "Answers 500 to a list of all users, as if it had met a local account that it cannot show.",
			hook.When(hook.All(hook.Is(server.OpList), hook.On("User"), unfiltered), hook.RefuseWith(http.StatusInternalServerError, ""))),
		faults.New("lists-show-one-email", "Shows only the first address of a listed user.", hook.InQueries(hook.RewriteOutput("emails", hook.FirstEntryOnly))),
		faults.New("lists-show-everyone-active", "Shows every listed user as active.", hook.InQueries(hook.RewriteOutput("active", func(any) any { return true }))),
		faults.New("lists-omit-extensions", "Leaves the enterprise extension out of listed users.", hook.InQueries(hook.HideFromOutput(server.EnterpriseURN))),
	}
}

func searchFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("search-answers-201", "Answers a search with 201, like any other POST.",
			hook.When(hook.Is(server.OpSearch), hook.OnSuccess(func(_ *server.Call, r *server.Response) { r.Status = http.StatusCreated }))),
		faults.New("search-needs-filter", "Refuses a search without a filter.",
			hook.When(hook.Is(server.OpSearch), hook.RefuseQuery(http.StatusBadRequest, server.InvalidValue, func(_ *server.Call, q *server.Query) bool { return q.Filter == nil }))),
		faults.New("search-ignores-filter", "Ignores the filter in the body of a search.", searchIgnores("filter")),
		faults.New("search-ignores-start-index", "Ignores startIndex in the body of a search.", searchIgnores("startIndex")),
		faults.New("search-ignores-sort-by", "Ignores sortBy in the body of a search.", searchIgnores("sortBy")),
		faults.New("search-ignores-cursor", "Ignores the cursor in the body of a search.", searchIgnores("cursor")),
		faults.New("search-ignores-attributes", "Ignores attributes in the body of a search.", searchIgnores("attributes")),
		faults.New("search-ignores-excluded-attributes", "Ignores excludedAttributes in the body of a search.", searchIgnores("excludedAttributes")),
		faults.New("searches-show-summaries", "Leaves emails out of the results of a search by POST.", hook.When(hook.Is(server.OpSearch), hook.HideFromOutput("emails"))),
	}
}

func onEmptyList(edit func(list server.Object)) server.Hook {
	return hook.InQueries(hook.OnOutput(func(_ *server.Call, list server.Object) {
		if len(server.AsList(list["Resources"])) == 0 {
			edit(list)
		}
	}))
}

func omitFromList(name string) server.Hook {
	return hook.AroundSearch(func(_ *server.Call, _ *server.Query, list server.Object) { delete(list, name) })
}

func atRoot(c *server.Call) bool { return c.Kind == nil }

func searchIgnores(name string) server.Hook {
	return hook.When(hook.Is(server.OpSearch), hook.OnBody(func(_ *server.Call, body server.Object) { delete(body, name) }))
}
