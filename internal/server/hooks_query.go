package server

import (
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server/filter"
)

// inQueries keeps hooks away from PATCH paths and from the answers to writes.
func inQueries(hooks ...hook) hook { return when(is(opList, opSearch), hooks...) }

func filterContains(part string) condition {
	return func(c *call) bool { return strings.Contains(c.params.Get("filter"), part) }
}

func notANumber(parameter string) condition {
	return func(c *call) bool {
		_, ok := wholeNumber(c.params.Get(parameter), 0)
		return !ok && c.params.Has(parameter)
	}
}

// onQuery edits a parsed query.
func onQuery(edit func(*call, *query)) hook {
	return func(c *call) {
		next := c.do.search
		c.do.search = func(c *call, q *query) (*response, error) {
			edit(c, q)
			return next(c, q)
		}
	}
}

// aroundSearch edits the list that answers a query, knowing the query.
func aroundSearch(edit func(c *call, q *query, list object)) hook {
	return func(c *call) {
		search := c.do.search
		c.do.search = func(c *call, q *query) (*response, error) {
			r, err := search(c, q)
			if err == nil {
				edit(c, q, r.body)
			}
			return r, err
		}
	}
}

// refuseQuery refuses the queries that meet a test.
func refuseQuery(status int, scimType string, refused func(*call, *query) bool) hook {
	return func(c *call) {
		search := c.do.search
		c.do.search = func(c *call, q *query) (*response, error) {
			if refused(c, q) {
				return nil, refuse(status, scimType, "the query cannot be answered")
			}
			return search(c, q)
		}
	}
}

// onFilterText rewrites the filter of a query before it is parsed.
func onFilterText(rewrite func(string) string) hook {
	return func(c *call) {
		next := c.do.parseFilter
		c.do.parseFilter = func(c *call, text string) (filter.Expr, error) { return next(c, rewrite(text)) }
	}
}

// onFilterNode rewrites each node of type N in the filter of a query. A nil node matches everything.
func onFilterNode[N filter.Expr](rewrite func(N) filter.Expr) hook {
	return onQuery(func(_ *call, q *query) {
		q.filter = filter.Rewrite(q.filter, func(e filter.Expr) filter.Expr {
			if n, ok := e.(N); ok {
				return rewrite(n)
			}
			return e
		})
	})
}

// onCompare decides each comparison, in queries and in PATCH paths. x.holds() is the right answer.
func onCompare(decide func(x comparison) bool) hook {
	return func(c *call) {
		c.do.useIndexes = false
		c.do.compare = func(_ *call, x comparison) bool { return decide(x) }
	}
}

// onFound alters the matches of a query before they are counted, sorted and paged.
func onFound(alter func(*call, []*resource) []*resource) hook {
	return func(c *call) {
		next := c.do.find
		c.do.find = func(c *call, q *query) ([]*resource, error) {
			found, err := next(c, q)
			return alter(c, found), err
		}
	}
}

// onSortKey alters the key by which a resource is sorted.
func onSortKey(alter func(r *resource, sortBy string, key sortKey) sortKey) hook {
	return func(c *call) {
		next := c.do.sortKey
		c.do.sortKey = func(c *call, r *resource, sortBy string) sortKey { return alter(r, sortBy, next(c, r, sortBy)) }
	}
}

// filterSees alters the values that a filter is tested on, but not those that are returned.
func filterSees(alter func(r *resource, a *attribute, v any) any) hook {
	return func(c *call) {
		find, read := c.do.find, c.do.read
		c.do.find = func(c *call, q *query) ([]*resource, error) {
			c.do.useIndexes = false
			c.do.read = func(c *call, r *resource, a *attribute) any { return alter(r, a, read(c, r, a)) }
			defer func() { c.do.read = read }()
			return find(c, q)
		}
	}
}

// filterMisses lets no comparison match whose attribute, as written, fits the expression.
func filterMisses(attribute string) hook {
	missed := regexp.MustCompile(attribute)
	return onFilterNode(func(n filter.Comparison) filter.Expr {
		if missed.MatchString(n.Attr) {
			return matchesNothing()
		}
		return n
	})
}

func matchesNothing() filter.Expr { return filter.Comparison{Attr: "id", Op: "eq", Value: ""} }

// matchesOf ignores errors, which the query itself reports.
func matchesOf(c *call, e filter.Expr) []*resource {
	found, _ := c.find(&query{filter: e})
	return found
}

func refuseFilterOn(attribute string) hook {
	return refuseComparisons(func(n filter.Comparison) bool { return n.Attr == attribute })
}

// refuseComparisons refuses a filter that has a bad comparison at its top level.
func refuseComparisons(bad func(filter.Comparison) bool) hook {
	return refuseQuery(http.StatusBadRequest, invalidFilter, func(_ *call, q *query) bool {
		return slices.ContainsFunc(filter.Conjuncts(q.filter), func(e filter.Expr) bool {
			n, ok := e.(filter.Comparison)
			return ok && bad(n)
		})
	})
}

// lookupName is the attribute by which clients look up a resource of this type.
func lookupName(kind *resourceType) string {
	if kind.name == "User" {
		return "userName"
	}
	return "displayName"
}

// countFromZero takes a given startIndex for an offset.
func countFromZero(c *call, q *query) {
	if c.params.Has("startIndex") {
		q.startIndex++
	}
}
