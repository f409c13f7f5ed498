package narrow

import (
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/filter"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// queryFaults break RFC 7644 §3.4.2 where two of its parts meet.
func queryFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("or-in-brackets-is-and", "Joins the conditions in brackets with and, whatever stands between them.",
			hook.OnFilterNode(func(n filter.ValuePath) filter.Expr {
				if inner, ok := n.Where.(filter.Logical); ok {
					inner.Op = "and"
					n.Where = inner
				}
				return n
			})),
		faults.New("not-over-or-keeps-or", "Turns not (a or b) into not a or not b.",
			hook.OnFilterNode(func(n filter.Not) filter.Expr {
				if inner, ok := n.Expr.(filter.Logical); ok && inner.Op == "or" {
					return filter.Logical{Op: "or", Left: filter.Not{Expr: inner.Left}, Right: filter.Not{Expr: inner.Right}}
				}
				return n
			})),
		faults.New("not-over-brackets-moves-inside", "Turns not (emails[x]) into emails[not (x)], as a join would.",
			hook.OnFilterNode(func(n filter.Not) filter.Expr {
				if inner, ok := n.Expr.(filter.ValuePath); ok {
					return filter.ValuePath{Attr: inner.Attr, Where: filter.Not{Expr: inner.Where}}
				}
				return n
			})),
		faults.New("two-brackets-share-one-entry", "Joins a list once, so that emails[a] and emails[b] must hold for the same entry.",
			hook.OnFilterNode(func(n filter.Logical) filter.Expr {
				left, right, ok := sides[filter.ValuePath](n, "and")
				if !ok || !strings.EqualFold(left.Attr, right.Attr) {
					return n
				}
				return filter.ValuePath{Attr: left.Attr, Where: filter.Logical{Op: "and", Left: left.Where, Right: right.Where}}
			})),
		faults.New("range-keeps-last-bound", "Files conditions by attribute, so that the second on one attribute replaces the first.",
			hook.OnFilterNode(func(n filter.Logical) filter.Expr {
				if left, right, ok := sides[filter.Comparison](n, "and"); ok && strings.EqualFold(left.Attr, right.Attr) {
					return right
				}
				return n
			})),
		faults.New("total-counts-both-sides-of-or", "Adds up totalResults from the two sides of an or, while the page is right.",
			hook.AroundSearch(func(c *server.Call, q *server.Query, list server.Object) {
				if n, ok := q.Filter.(filter.Logical); ok && n.Op == "or" {
					list["totalResults"] = len(hook.MatchesOf(c, n.Left)) + len(hook.MatchesOf(c, n.Right))
				}
			})),
		faults.New("sort-needs-selected-attribute", "Does not sort by an attribute that the attributes parameter leaves out.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) {
				if names := q.Projection.Attributes; len(names) > 0 && !mentions(names, q.SortBy) {
					q.SortBy = ""
				}
			})),
		faults.New("descending-reverses-the-page", "Takes a page from the ascending order, and turns only the page round.",
			server.Hook(reversePage)),
		faults.New("sort-by-part-drops-the-rest", "Joins the table of a sub-attribute to sort by it, and so loses the resources that have none.",
			hook.OnQuery(func(c *server.Call, q *server.Query) {
				if c.Kind == nil || len(c.Kind.Resolve(q.SortBy)) < 2 {
					return
				}
				var present filter.Expr = filter.Comparison{Attr: q.SortBy, Op: "pr"}
				if q.Filter != nil {
					present = filter.Logical{Op: "and", Left: q.Filter, Right: present}
				}
				q.Filter = present
			})),
		faults.New("filter-misses-excluded-attribute", "Does not load what excludedAttributes names, so that no filter on it matches.",
			hook.OnQuery(func(c *server.Call, q *server.Query) {
				hook.FilterSees(func(_ *server.Resource, a *server.Attribute, v any) any {
					if a.Returned != server.Always && mentions(q.Projection.Excluded, a.Name) {
						return nil
					}
					return v
				})(c)
			})),
	}
}

// sides returns the operands of n, if it has this operator and both are of type N.
func sides[N filter.Expr](n filter.Logical, op string) (left, right N, ok bool) {
	left, isLeft := n.Left.(N)
	right, isRight := n.Right.(N)
	return left, right, n.Op == op && isLeft && isRight
}

// mentions tells whether names holds an attribute, or its parent.
func mentions(names []string, attribute string) bool {
	return slices.ContainsFunc(names, func(name string) bool {
		return strings.HasPrefix(strings.ToLower(attribute+"."), strings.ToLower(name+"."))
	})
}

func reversePage(c *server.Call) {
	search := c.Do.Search
	c.Do.Search = func(c *server.Call, q *server.Query) (*server.Response, error) {
		if !q.Descending || q.ByCursor || q.SortBy == "" {
			return search(c, q)
		}
		q.Descending = false
		r, err := search(c, q)
		if err == nil {
			slices.Reverse(server.AsList(r.Body["Resources"]))
		}
		return r, err
	}
}
