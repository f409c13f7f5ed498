package query

import (
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/filter"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(filterLogicFaults, filterTextFaults) }

func filterLogicFaults() []faults.Fault {
	keepLeft := func(n filter.Logical) filter.Expr { return n.Left }
	return []faults.Fault{
		faults.New("filter-and-keeps-left", "Evaluates only what stands before an and.", onLogical("and", keepLeft)),
		faults.New("filter-or-keeps-left", "Evaluates only what stands before an or.", onLogical("or", keepLeft)),
		faults.New("filter-and-is-or", "Evaluates and as or.",
			onLogical("and", func(n filter.Logical) filter.Expr { return filter.Logical{Op: "or", Left: n.Left, Right: n.Right} })),
		faults.New("filter-or-lists-twice", "Lists the matches of one side of an or after those of the other.",
			server.Hook(func(c *server.Call) {
				find := c.Do.Find
				c.Do.Find = func(c *server.Call, q *server.Query) ([]*server.Resource, error) {
					n, _ := q.Filter.(filter.Logical)
					if n.Op != "or" {
						return find(c, q)
					}
					left, err := find(c, &server.Query{Filter: n.Left})
					if err != nil {
						return nil, err
					}
					right, err := find(c, &server.Query{Filter: n.Right})
					return slices.Concat(left, right), err
				}
			})),
		faults.New("filter-or-binds-first", "Reads a or b and c as (a or b) and c.",
			onLogical("or", func(n filter.Logical) filter.Expr {
				if right, _ := n.Right.(filter.Logical); right.Op == "and" {
					return filter.Logical{Op: "and", Left: filter.Logical{Op: "or", Left: n.Left, Right: right.Left}, Right: right.Right}
				}
				return n
			})),
		faults.New("filter-ignores-not", "Evaluates not (x) as x.",
			hook.OnFilterNode(func(n filter.Not) filter.Expr { return n.Expr })),
		faults.New("filter-not-enters-brackets", "Reads not (emails[x]) as emails[not (x)].",
			hook.OnFilterNode(func(n filter.Not) filter.Expr {
				if inner, ok := n.Expr.(filter.ValuePath); ok {
					return filter.ValuePath{Attr: inner.Attr, Where: filter.Not{Expr: inner.Where}}
				}
				return n
			})),
		faults.New("filter-not-keeps-operator", "Reads not (a or b) as not (a) or not (b).",
			hook.OnFilterNode(func(n filter.Not) filter.Expr {
				if inner, ok := n.Expr.(filter.Logical); ok {
					return filter.Logical{Op: inner.Op, Left: filter.Not{Expr: inner.Left}, Right: filter.Not{Expr: inner.Right}}
				}
				return n
			})),
		faults.New("filter-not-skips-missing", "Lets not match only where the compared attribute has a value, as SQL does.",
			hook.OnFilterNode(func(n filter.Not) filter.Expr {
				if inner, ok := n.Expr.(filter.Comparison); ok && inner.Op != "pr" {
					return filter.Logical{Op: "and", Left: n, Right: filter.Comparison{Attr: inner.Attr, Op: "pr"}}
				}
				return n
			})),
		faults.New("filter-drops-third-condition", "Evaluates only the first two conditions that are joined by and.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) {
				if parts := filter.Conjuncts(q.Filter); len(parts) > 2 {
					q.Filter = filter.Logical{Op: "and", Left: parts[0], Right: parts[1]}
				}
			})),
	}
}

func filterTextFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("filter-decoded-twice", "Decodes a filter a second time, which turns a plus sign into a space.", replaceInFilter(`\+`, " ")),
		faults.New("filter-cut-at-ampersand", "Decodes the query before it splits it, so a filter ends at an ampersand.", replaceInFilter(`&.*`, "")),
		faults.New("filter-collapses-spaces", "Turns several spaces into one, also inside a string.", replaceInFilter(` +`, " ")),
		faults.New("filter-ignores-parentheses", "Strips all parentheses from a filter.", replaceInFilter(`[()]`, "")),
		faults.New("filter-splits-inside-strings", "Takes an and inside a string for the operator.",
			replaceInFilter(`^([^"]*"[^"]*?) and .*`, `$1"`)),
		faults.New("filter-drops-capital-logic", "Stops reading a filter at AND or OR in capitals.", replaceInFilter(` (AND|OR) .*`, "")),
		faults.New("filter-unknown-operator-is-eq", "Evaluates an operator that it does not know as eq.",
			hook.OnFilterText(func(text string) string {
				words := strings.SplitN(text, " ", 3)
				if _, err := filter.Parse(text); err != nil && len(words) == 3 {
					return words[0] + " eq " + words[2]
				}
				return text
			})),
		faults.New("filter-keeps-escapes", "Leaves the escapes in a filter's strings undecoded.",
			hook.OnFilterText(strings.NewReplacer(`\"`, `\\\"`, `\`, `\\`).Replace)),
		faults.New("filter-read-as-latin-1", "Takes each byte of a filter for one character.", hook.OnFilterText(hook.ReadAsLatin1)),
		faults.New("filter-operators-heed-case", "Refuses EQ in capitals.",
			hook.When(hook.FilterContains(" EQ "), hook.RefuseWith(http.StatusBadRequest, server.InvalidFilter))),
		faults.New("filter-breaks-on-apostrophe", "Fails on an apostrophe in a filter, as SQL that is pasted together does.",
			hook.When(hook.FilterContains("'"), hook.RefuseWith(http.StatusInternalServerError, ""))),
		faults.New("malformed-filter-is-dropped", "Returns everything for a filter that it cannot parse.", onMalformedFilter(nil)),
		faults.New("malformed-filter-matches-nothing", "Returns an empty list for a filter that it cannot parse.", onMalformedFilter(hook.MatchesNothing())),
		faults.New("filter-refusal-is-invalid-value", "Refuses a bad filter with invalidValue.",
			onFilterRefusal(func(body server.Object) { body["scimType"] = server.InvalidValue })),
		faults.New("filter-refusal-lacks-detail", "Refuses a bad filter without saying why.",
			onFilterRefusal(func(body server.Object) { delete(body, "detail") })),
		faults.New("plus-is-not-a-space", "Does not read + in a query as a space.",
			hook.OnHTTP(func(c *server.Call) { c.RawQuery = strings.ReplaceAll(c.RawQuery, "+", "%2B") })),
		faults.New("unquoted-value-refused", "Refuses an externalId without quotes in a filter.",
			hook.RefuseComparisons(func(n filter.Comparison) bool {
				_, bare := n.Value.(filter.Word)
				return bare
			})),
		faults.New("capitals-in-filter-refused", "Refuses a filter whose userName has capitals, as no valid name.",
			hook.RefuseComparisons(func(n filter.Comparison) bool {
				return n.Attr == "userName" && server.AsString(n.Value) != strings.ToLower(server.AsString(n.Value))
			})),
	}
}

// onLogical rewrites each and, or each or.
func onLogical(op string, rewrite func(filter.Logical) filter.Expr) server.Hook {
	return hook.OnFilterNode(func(n filter.Logical) filter.Expr {
		if n.Op == op {
			return rewrite(n)
		}
		return n
	})
}

// replaceInFilter replaces each match of an expression in the text of a filter.
func replaceInFilter(expression, replacement string) server.Hook {
	pattern := regexp.MustCompile(expression)
	return hook.OnFilterText(func(text string) string { return pattern.ReplaceAllString(text, replacement) })
}

// onMalformedFilter evaluates another filter in place of one that cannot be parsed.
func onMalformedFilter(instead filter.Expr) server.Hook {
	return func(c *server.Call) {
		parse := c.Do.ParseFilter
		c.Do.ParseFilter = func(c *server.Call, text string) (filter.Expr, error) {
			if e, err := parse(c, text); err == nil {
				return e, nil
			}
			return instead, nil
		}
	}
}

func onFilterRefusal(edit func(body server.Object)) server.Hook {
	return hook.InQueries(hook.OnErrorResponse(func(_ *server.Call, r *server.Response) {
		if r.Body["scimType"] == server.InvalidFilter {
			edit(r.Body)
		}
	}))
}
