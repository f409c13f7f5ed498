package query

import (
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/filter"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(comparisonFaults) }

func comparisonFaults() []faults.Fault {
	dropFilter := hook.OnQuery(func(_ *server.Call, q *server.Query) { q.Filter = nil })
	return []faults.Fault{
		faults.New("ignores-filter", "Returns every resource whatever the filter says.", dropFilter),
		faults.New("ignores-group-filter", "Returns every group whatever the filter says.", hook.When(hook.On("Group"), dropFilter)),
		faults.New("filter-eq-matches-prefix", "Lets eq match any string that starts with the value.", mistakeOperator("eq", "sw")),
		faults.New("filter-eq-matches-suffix", "Lets eq match any string that ends with the value.", mistakeOperator("eq", "ew")),
		faults.New("filter-sw-matches-anywhere", "Evaluates sw as co.", mistakeOperator("sw", "co")),
		faults.New("filter-ew-matches-anywhere", "Evaluates ew as co.", mistakeOperator("ew", "co")),
		faults.New("filter-co-matches-only-start", "Evaluates co as sw.", mistakeOperator("co", "sw")),
		faults.New("filter-ne-is-eq", "Evaluates ne as eq.", mistakeOperator("ne", "eq")),
		faults.New("filter-gt-is-ge", "Lets gt match an equal string.", mistakeOperator("gt", "ge")),
		faults.New("filter-ge-is-gt", "Does not let ge match an equal string.", mistakeOperator("ge", "gt")),
		faults.New("filter-lt-is-le", "Lets lt match an equal string.", mistakeOperator("lt", "le")),
		faults.New("filter-le-is-lt", "Does not let le match an equal string.", mistakeOperator("le", "lt")),
		faults.New("group-filter-is-always-eq", "Evaluates every operator on groups as eq.",
			hook.When(hook.On("Group"), miscompare(func(x *server.Comparison) { x.Op = "eq" }))),
		faults.New("filter-heeds-case", "Heeds letter case in every eq and ne.", compareCase(true, "eq", "ne")),
		faults.New("group-filter-heeds-case", "Heeds letter case when it looks up a group.", hook.When(hook.On("Group"), compareCase(true, "eq"))),
		faults.New("filter-substrings-heed-case", "Heeds letter case in sw, co and ew.", compareCase(true, "sw", "co", "ew")),
		faults.New("filter-never-heeds-case", "Ignores letter case in eq even for a case-exact attribute.", compareCase(false, "eq")),
		faults.New("filter-lowers-only-its-value", "Puts the filter's userName in lower case, but not the stored one.",
			hook.InQueries(hook.OnCompare(func(x server.Comparison) bool {
				if x.Op == "eq" && x.Attr.Name == "userName" {
					return x.Have == strings.ToLower(server.AsString(x.Want))
				}
				return x.Holds()
			}))),
		faults.New("filter-pr-always-holds", "Lets pr match an attribute that has no value.",
			hook.InQueries(hook.OnCompare(func(x server.Comparison) bool { return x.Op == "pr" || x.Holds() }))),
		faults.New("filter-pr-matches-empty", "Lets pr match an empty string.",
			hook.InQueries(hook.OnCompare(func(x server.Comparison) bool { return x.Op == "pr" && x.Have == "" || x.Holds() }))),
		faults.New("filter-pr-misses-complex", "Never lets pr match a complex attribute.",
			hook.InQueries(hook.OnCompare(func(x server.Comparison) bool { return x.Attr.Type != server.ComplexType && x.Holds() }))),
		faults.New("filter-false-is-true", "Reads false in a filter as true, as a cast of its text would.",
			miscompare(func(x *server.Comparison) {
				if _, isBoolean := x.Want.(bool); isBoolean {
					x.Want = true
				}
			})),
		faults.New("filter-compares-only-days", "Drops the time of day from the dateTimes that it compares.",
			miscompare(func(x *server.Comparison) {
				if x.Attr.Type == server.DateTimeType && x.Have != nil {
					x.Attr = server.Text(x.Attr.Name, "")
					x.Have, _, _ = strings.Cut(server.AsString(x.Have), "T")
					x.Want, _, _ = strings.Cut(server.AsString(x.Want), "T")
				}
			})),
		faults.New("filter-compares-times-as-text", "Compares dateTimes as text, which goes wrong across time zones.",
			miscompare(func(x *server.Comparison) {
				if x.Attr.Type == server.DateTimeType {
					x.Attr = server.Text(x.Attr.Name, "")
				}
			})),
		faults.New("filter-is-sql-like", "Lets _ and % in a filter's strings act as wildcards.", matchWildcards("_", "%")),
		faults.New("filter-is-glob", "Lets ? and * in a filter's strings act as wildcards.", matchWildcards("?", "*")),
		faults.New("filter-is-regex", "Reads a filter's strings as regular expressions.",
			matchAsPattern(func(value string) string { return value })),
		faults.New("filter-orders-any-type", "Answers gt, ge, lt and le on booleans and binary values with an empty list.",
			hook.OnQuery(func(c *server.Call, q *server.Query) {
				for _, part := range filter.Conjuncts(q.Filter) {
					if n, ok := part.(filter.Comparison); ok && c.Kind != nil && slices.Contains([]string{"gt", "ge", "lt", "le"}, n.Op) {
						if path := c.Kind.Resolve(n.Attr); path != nil && !path.Last().Type.Supports(n.Op) {
							q.Filter = hook.MatchesNothing()
						}
					}
				}
			})),
		faults.New("filter-folds-only-ascii", "Heeds the case of letters outside ASCII in eq.",
			hook.InQueries(hook.OnCompare(func(x server.Comparison) bool {
				outsideASCII := hook.Replacing(`[\x00-\x7f]`, "")
				return x.Holds() && (x.Op != "eq" || outsideASCII(server.AsString(x.Have)) == outsideASCII(server.AsString(x.Want)))
			}))),
		faults.New("external-id-matches-in-part", "Evaluates externalId eq as co.", matchesInPart("externalId")),
		faults.New("group-name-matches-in-part", "Evaluates eq on a group's displayName as co.", hook.When(hook.On("Group"), matchesInPart("displayName"))),
	}
}

// mistakeOperator evaluates one operator as another, on strings.
func mistakeOperator(written, evaluated string) server.Hook {
	return miscompare(func(x *server.Comparison) {
		if x.Op == written && x.Attr.Type == server.StringType && x.Want != nil {
			x.Op = evaluated
		}
	})
}

// compareCase overrides caseExact for some operators.
func compareCase(exact bool, ops ...string) server.Hook {
	return miscompare(func(x *server.Comparison) {
		if slices.Contains(ops, x.Op) {
			altered := *x.Attr
			altered.CaseExact, x.Attr = exact, &altered
		}
	})
}

func matchWildcards(one, many string) server.Hook {
	wildcards := strings.NewReplacer(regexp.QuoteMeta(one), ".", regexp.QuoteMeta(many), ".*")
	return matchAsPattern(func(value string) string { return wildcards.Replace(regexp.QuoteMeta(value)) })
}

// miscompare alters each comparison of a query before it is decided.
func miscompare(alter func(*server.Comparison)) server.Hook {
	return hook.InQueries(hook.OnCompare(func(x server.Comparison) bool {
		alter(&x)
		return x.Holds()
	}))
}

// matchAsPattern gives the strings of eq, sw and co a meaning as regular expressions.
func matchAsPattern(translate func(string) string) server.Hook {
	anchors := map[string][2]string{"eq": {"^", "$"}, "sw": {"^", ""}, "co": {}}
	return hook.InQueries(hook.OnCompare(func(x server.Comparison) bool {
		if x.Holds() {
			return true
		}
		ends, applies := anchors[x.Op]
		if _, isString := x.Want.(string); !applies || !isString {
			return false
		}
		matched, _ := regexp.MatchString(ends[0]+translate(x.Attr.Comparable(x.Want))+ends[1], x.Attr.Comparable(x.Have))
		return matched
	}))
}

// matchesInPart evaluates eq on an attribute as co.
func matchesInPart(name string) server.Hook {
	return hook.OnFilterNode(func(n filter.Comparison) filter.Expr {
		if n.Attr == name && n.Op == "eq" {
			n.Op = "co"
		}
		return n
	})
}
