package server

import (
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server/filter"
)

// onLogical rewrites each and, or each or.
func onLogical(op string, rewrite func(filter.Logical) filter.Expr) hook {
	return onFilterNode(func(n filter.Logical) filter.Expr {
		if n.Op == op {
			return rewrite(n)
		}
		return n
	})
}

func filterLogicFaults() []Fault {
	keepLeft := func(n filter.Logical) filter.Expr { return n.Left }
	return []Fault{
		fault("filter-and-keeps-left", "Evaluates only what stands before an and.", onLogical("and", keepLeft)),
		fault("filter-or-keeps-left", "Evaluates only what stands before an or.", onLogical("or", keepLeft)),
		fault("filter-and-is-or", "Evaluates and as or.",
			onLogical("and", func(n filter.Logical) filter.Expr { return filter.Logical{Op: "or", Left: n.Left, Right: n.Right} })),
		fault("filter-or-lists-twice", "Lists the matches of one side of an or after those of the other.",
			hook(func(c *call) {
				find := c.do.find
				c.do.find = func(c *call, q *query) ([]*resource, error) {
					n, _ := q.filter.(filter.Logical)
					if n.Op != "or" {
						return find(c, q)
					}
					left, err := find(c, &query{filter: n.Left})
					if err != nil {
						return nil, err
					}
					right, err := find(c, &query{filter: n.Right})
					return slices.Concat(left, right), err
				}
			})),
		fault("filter-or-binds-first", "Reads a or b and c as (a or b) and c.",
			onLogical("or", func(n filter.Logical) filter.Expr {
				if right, _ := n.Right.(filter.Logical); right.Op == "and" {
					return filter.Logical{Op: "and", Left: filter.Logical{Op: "or", Left: n.Left, Right: right.Left}, Right: right.Right}
				}
				return n
			})),
		fault("filter-ignores-not", "Evaluates not (x) as x.",
			onFilterNode(func(n filter.Not) filter.Expr { return n.Expr })),
		fault("filter-not-keeps-operator", "Reads not (a or b) as not (a) or not (b).",
			onFilterNode(func(n filter.Not) filter.Expr {
				if inner, ok := n.Expr.(filter.Logical); ok {
					return filter.Logical{Op: inner.Op, Left: filter.Not{Expr: inner.Left}, Right: filter.Not{Expr: inner.Right}}
				}
				return n
			})),
		fault("filter-not-skips-missing", "Lets not match only where the compared attribute has a value, as SQL does.",
			onFilterNode(func(n filter.Not) filter.Expr {
				if inner, ok := n.Expr.(filter.Comparison); ok && inner.Op != "pr" {
					return filter.Logical{Op: "and", Left: n, Right: filter.Comparison{Attr: inner.Attr, Op: "pr"}}
				}
				return n
			})),
	}
}

// replaceInFilter replaces each match of an expression in the text of a filter.
func replaceInFilter(expression, replacement string) hook {
	pattern := regexp.MustCompile(expression)
	return onFilterText(func(text string) string { return pattern.ReplaceAllString(text, replacement) })
}

// onMalformedFilter evaluates another filter in place of one that cannot be parsed.
func onMalformedFilter(instead filter.Expr) hook {
	return func(c *call) {
		parse := c.do.parseFilter
		c.do.parseFilter = func(c *call, text string) (filter.Expr, error) {
			if e, err := parse(c, text); err == nil {
				return e, nil
			}
			return instead, nil
		}
	}
}

func onFilterRefusal(edit func(body object)) hook {
	return inQueries(onErrorResponse(func(_ *call, r *response) {
		if r.body["scimType"] == invalidFilter {
			edit(r.body)
		}
	}))
}

func filterTextFaults() []Fault {
	return []Fault{
		fault("filter-decoded-twice", "Decodes a filter a second time, which turns a plus sign into a space.", replaceInFilter(`\+`, " ")),
		fault("filter-cut-at-ampersand", "Decodes the query before it splits it, so a filter ends at an ampersand.", replaceInFilter(`&.*`, "")),
		fault("filter-collapses-spaces", "Turns several spaces into one, also inside a string.", replaceInFilter(` +`, " ")),
		fault("filter-ignores-parentheses", "Strips all parentheses from a filter.", replaceInFilter(`[()]`, "")),
		fault("filter-splits-inside-strings", "Takes an and inside a string for the operator.",
			replaceInFilter(`^([^"]*"[^"]*?) and .*`, `$1"`)),
		fault("filter-drops-capital-logic", "Stops reading a filter at AND or OR in capitals.", replaceInFilter(` (AND|OR) .*`, "")),
		fault("filter-unknown-operator-is-eq", "Evaluates an operator that it does not know as eq.",
			onFilterText(func(text string) string {
				words := strings.SplitN(text, " ", 3)
				if _, err := filter.Parse(text); err != nil && len(words) == 3 {
					return words[0] + " eq " + words[2]
				}
				return text
			})),
		fault("filter-keeps-escapes", "Leaves the escapes in a filter's strings undecoded.",
			onFilterText(strings.NewReplacer(`\"`, `\\\"`, `\`, `\\`).Replace)),
		fault("filter-read-as-latin-1", "Takes each byte of a filter for one character.", onFilterText(readAsLatin1)),
		fault("filter-operators-heed-case", "Refuses EQ in capitals.",
			when(filterContains(" EQ "), refuseWith(http.StatusBadRequest, invalidFilter))),
		fault("filter-breaks-on-apostrophe", "Fails on an apostrophe in a filter, as SQL that is pasted together does.",
			when(filterContains("'"), refuseWith(http.StatusInternalServerError, ""))),
		fault("malformed-filter-is-dropped", "Returns everything for a filter that it cannot parse.", onMalformedFilter(nil)),
		fault("malformed-filter-matches-nothing", "Returns an empty list for a filter that it cannot parse.", onMalformedFilter(matchesNothing())),
		fault("filter-refusal-is-invalid-value", "Refuses a bad filter with invalidValue.",
			onFilterRefusal(func(body object) { body["scimType"] = invalidValue })),
		fault("filter-refusal-lacks-detail", "Refuses a bad filter without saying why.",
			onFilterRefusal(func(body object) { delete(body, "detail") })),
	}
}
