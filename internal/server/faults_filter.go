package server

import (
	"strings"

	"github.com/scimproof/scimproof/internal/server/filter"
)

func init() { declareFaults(filterFaults) }

func filterFaults() []Fault {
	return []Fault{
		fault("ignores-filter", "Returns every resource whatever the filter says.",
			onQuery(func(_ *call, q *query) { q.filter = nil })),
		fault("filter-ignores-not", "Evaluates not (x) as x.",
			onFilterNode(func(n filter.Not) filter.Expr { return n.Expr })),
		fault("filter-eq-matches-prefix", "Lets eq match any string that starts with the value.",
			when(is(opList, opSearch), onCompare(func(x comparison) bool {
				if x.op == "eq" && x.attr.typ == stringType && x.want != nil {
					x.op = "sw"
				}
				return x.holds()
			}))),
		fault("filter-decoded-twice", "Decodes a filter a second time, which turns a plus sign into a space.",
			onFilterText(func(text string) string { return strings.ReplaceAll(text, "+", " ") })),
	}
}
