package hook

import (
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/filter"
)

// InQueries keeps hooks away from PATCH paths and from the answers to writes.
func InQueries(hooks ...server.Hook) server.Hook {
	return When(Is(server.OpList, server.OpSearch), hooks...)
}

// FilterContains holds if the filter in the URL has part in it.
func FilterContains(part string) Condition {
	return func(c *server.Call) bool { return strings.Contains(c.Params.Get("filter"), part) }
}

// NotANumber holds if a parameter is given and is no integer.
func NotANumber(parameter string) Condition {
	return func(c *server.Call) bool {
		_, ok := server.WholeNumber(c.Params.Get(parameter), 0)
		return !ok && c.Params.Has(parameter)
	}
}

// OnQuery edits a parsed query.
func OnQuery(edit func(*server.Call, *server.Query)) server.Hook {
	return func(c *server.Call) {
		next := c.Do.Search
		c.Do.Search = func(c *server.Call, q *server.Query) (*server.Response, error) {
			edit(c, q)
			return next(c, q)
		}
	}
}

// AroundSearch edits the list that answers a query, knowing the query.
func AroundSearch(edit func(c *server.Call, q *server.Query, list server.Object)) server.Hook {
	return func(c *server.Call) {
		search := c.Do.Search
		c.Do.Search = func(c *server.Call, q *server.Query) (*server.Response, error) {
			r, err := search(c, q)
			if err == nil {
				edit(c, q, r.Body)
			}
			return r, err
		}
	}
}

// RefuseQuery refuses the queries that meet a test.
func RefuseQuery(status int, scimType string, refused func(*server.Call, *server.Query) bool) server.Hook {
	return func(c *server.Call) {
		search := c.Do.Search
		c.Do.Search = func(c *server.Call, q *server.Query) (*server.Response, error) {
			if refused(c, q) {
				return nil, server.Refuse(status, scimType, "the query cannot be answered")
			}
			return search(c, q)
		}
	}
}

// OnFilterText rewrites the filter of a query before it is parsed.
func OnFilterText(rewrite func(string) string) server.Hook {
	return func(c *server.Call) {
		next := c.Do.ParseFilter
		c.Do.ParseFilter = func(c *server.Call, text string) (filter.Expr, error) { return next(c, rewrite(text)) }
	}
}

// OnFilterNode rewrites each node of type N in the filter of a query. A nil node matches everything.
func OnFilterNode[N filter.Expr](rewrite func(N) filter.Expr) server.Hook {
	return OnQuery(func(_ *server.Call, q *server.Query) {
		q.Filter = filter.Rewrite(q.Filter, func(e filter.Expr) filter.Expr {
			if n, ok := e.(N); ok {
				return rewrite(n)
			}
			return e
		})
	})
}

// OnCompare decides each comparison, in queries and in PATCH paths. x.Holds() is the right answer.
func OnCompare(decide func(x server.Comparison) bool) server.Hook {
	return func(c *server.Call) {
		c.Do.UseIndexes = false
		c.Do.Compare = func(_ *server.Call, x server.Comparison) bool { return decide(x) }
	}
}

// OnFound alters the matches of a query before they are counted, sorted and paged.
func OnFound(alter func(*server.Call, []*server.Resource) []*server.Resource) server.Hook {
	return func(c *server.Call) {
		next := c.Do.Find
		c.Do.Find = func(c *server.Call, q *server.Query) ([]*server.Resource, error) {
			found, err := next(c, q)
			return alter(c, found), err
		}
	}
}

// OnSortKey alters the key by which a resource is sorted.
func OnSortKey(alter func(r *server.Resource, sortBy string, key server.SortKey) server.SortKey) server.Hook {
	return func(c *server.Call) {
		next := c.Do.SortKey
		c.Do.SortKey = func(c *server.Call, r *server.Resource, sortBy string) server.SortKey {
			return alter(r, sortBy, next(c, r, sortBy))
		}
	}
}

// FilterSees alters the values that a filter is tested on, but not those that are returned.
func FilterSees(alter func(r *server.Resource, a *server.Attribute, v any) any) server.Hook {
	return func(c *server.Call) {
		find, read := c.Do.Find, c.Do.Read
		c.Do.Find = func(c *server.Call, q *server.Query) ([]*server.Resource, error) {
			c.Do.UseIndexes = false
			c.Do.Read = func(c *server.Call, r *server.Resource, a *server.Attribute) any { return alter(r, a, read(c, r, a)) }
			defer func() { c.Do.Read = read }()
			return find(c, q)
		}
	}
}

// FilterMisses lets no comparison match whose attribute, as written, fits the expression.
func FilterMisses(attribute string) server.Hook {
	missed := regexp.MustCompile(attribute)
	return OnFilterNode(func(n filter.Comparison) filter.Expr {
		if missed.MatchString(n.Attr) {
			return MatchesNothing()
		}
		return n
	})
}

// MatchesNothing is a filter that no resource meets.
func MatchesNothing() filter.Expr { return filter.Comparison{Attr: "id", Op: "eq", Value: ""} }

// MatchesOf ignores errors, which the query itself reports.
func MatchesOf(c *server.Call, e filter.Expr) []*server.Resource {
	found, _ := c.Find(&server.Query{Filter: e})
	return found
}

// RefuseFilterOn refuses a filter that compares this attribute at its top level.
func RefuseFilterOn(attribute string) server.Hook {
	return RefuseComparisons(func(n filter.Comparison) bool { return n.Attr == attribute })
}

// RefuseComparisons refuses a filter that has a bad comparison at its top level.
func RefuseComparisons(bad func(filter.Comparison) bool) server.Hook {
	return RefuseQuery(http.StatusBadRequest, server.InvalidFilter, func(_ *server.Call, q *server.Query) bool {
		return slices.ContainsFunc(filter.Conjuncts(q.Filter), func(e filter.Expr) bool {
			n, ok := e.(filter.Comparison)
			return ok && bad(n)
		})
	})
}

// LookupName is the attribute by which clients look up a resource of this type.
func LookupName(kind *server.ResourceType) string {
	if kind.Name == "User" {
		return "userName"
	}
	return "displayName"
}

// CountFromZero takes a given startIndex for an offset.
func CountFromZero(c *server.Call, q *server.Query) {
	if c.Params.Has("startIndex") {
		q.StartIndex++
	}
}
