package server

import (
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server/filter"
)

// miscompare alters each comparison of a query before it is decided.
func miscompare(alter func(*comparison)) hook {
	return inQueries(onCompare(func(x comparison) bool {
		alter(&x)
		return x.holds()
	}))
}

// mistakeOperator evaluates one operator as another, on strings.
func mistakeOperator(written, evaluated string) hook {
	return miscompare(func(x *comparison) {
		if x.op == written && x.attr.typ == stringType && x.want != nil {
			x.op = evaluated
		}
	})
}

// compareCase overrides caseExact for some operators.
func compareCase(exact bool, ops ...string) hook {
	return miscompare(func(x *comparison) {
		if slices.Contains(ops, x.op) {
			altered := *x.attr
			altered.caseExact, x.attr = exact, &altered
		}
	})
}

// matchAsPattern gives the strings of eq, sw and co a meaning as regular expressions.
func matchAsPattern(translate func(string) string) hook {
	anchors := map[string][2]string{"eq": {"^", "$"}, "sw": {"^", ""}, "co": {}}
	return inQueries(onCompare(func(x comparison) bool {
		if x.holds() {
			return true
		}
		ends, applies := anchors[x.op]
		if _, isString := x.want.(string); !applies || !isString {
			return false
		}
		matched, _ := regexp.MatchString(ends[0]+translate(x.attr.comparable(x.want))+ends[1], x.attr.comparable(x.have))
		return matched
	}))
}

func matchWildcards(one, many string) hook {
	wildcards := strings.NewReplacer(regexp.QuoteMeta(one), ".", regexp.QuoteMeta(many), ".*")
	return matchAsPattern(func(value string) string { return wildcards.Replace(regexp.QuoteMeta(value)) })
}

func comparisonFaults() []Fault {
	dropFilter := onQuery(func(_ *call, q *query) { q.filter = nil })
	return []Fault{
		fault("ignores-filter", "Returns every resource whatever the filter says.", dropFilter),
		fault("ignores-group-filter", "Returns every group whatever the filter says.", when(on("Group"), dropFilter)),
		fault("filter-eq-matches-prefix", "Lets eq match any string that starts with the value.", mistakeOperator("eq", "sw")),
		fault("filter-eq-matches-suffix", "Lets eq match any string that ends with the value.", mistakeOperator("eq", "ew")),
		fault("filter-sw-matches-anywhere", "Evaluates sw as co.", mistakeOperator("sw", "co")),
		fault("filter-ew-matches-anywhere", "Evaluates ew as co.", mistakeOperator("ew", "co")),
		fault("filter-co-matches-only-start", "Evaluates co as sw.", mistakeOperator("co", "sw")),
		fault("filter-ne-is-eq", "Evaluates ne as eq.", mistakeOperator("ne", "eq")),
		fault("filter-gt-is-ge", "Lets gt match an equal string.", mistakeOperator("gt", "ge")),
		fault("filter-ge-is-gt", "Does not let ge match an equal string.", mistakeOperator("ge", "gt")),
		fault("filter-lt-is-le", "Lets lt match an equal string.", mistakeOperator("lt", "le")),
		fault("filter-le-is-lt", "Does not let le match an equal string.", mistakeOperator("le", "lt")),
		fault("group-filter-is-always-eq", "Evaluates every operator on groups as eq.",
			when(on("Group"), miscompare(func(x *comparison) { x.op = "eq" }))),
		fault("filter-heeds-case", "Heeds letter case in every eq and ne.", compareCase(true, "eq", "ne")),
		fault("group-filter-heeds-case", "Heeds letter case when it looks up a group.", when(on("Group"), compareCase(true, "eq"))),
		fault("filter-substrings-heed-case", "Heeds letter case in sw, co and ew.", compareCase(true, "sw", "co", "ew")),
		fault("filter-never-heeds-case", "Ignores letter case in eq even for a case-exact attribute.", compareCase(false, "eq")),
		fault("filter-lowers-only-its-value", "Puts the filter's userName in lower case, but not the stored one.",
			inQueries(onCompare(func(x comparison) bool {
				if x.op == "eq" && x.attr.name == "userName" {
					return x.have == strings.ToLower(asString(x.want))
				}
				return x.holds()
			}))),
		fault("filter-pr-always-holds", "Lets pr match an attribute that has no value.",
			inQueries(onCompare(func(x comparison) bool { return x.op == "pr" || x.holds() }))),
		fault("filter-pr-matches-empty", "Lets pr match an empty string.",
			inQueries(onCompare(func(x comparison) bool { return x.op == "pr" && x.have == "" || x.holds() }))),
		fault("filter-pr-misses-complex", "Never lets pr match a complex attribute.",
			inQueries(onCompare(func(x comparison) bool { return x.attr.typ != complexType && x.holds() }))),
		fault("filter-false-is-true", "Reads false in a filter as true, as a cast of its text would.",
			miscompare(func(x *comparison) {
				if _, isBoolean := x.want.(bool); isBoolean {
					x.want = true
				}
			})),
		fault("filter-compares-only-days", "Drops the time of day from the dateTimes that it compares.",
			miscompare(func(x *comparison) {
				if x.attr.typ == dateTimeType && x.have != nil {
					x.attr = text(x.attr.name, "")
					x.have, _, _ = strings.Cut(asString(x.have), "T")
					x.want, _, _ = strings.Cut(asString(x.want), "T")
				}
			})),
		fault("filter-compares-times-as-text", "Compares dateTimes as text, which goes wrong across time zones.",
			miscompare(func(x *comparison) {
				if x.attr.typ == dateTimeType {
					x.attr = text(x.attr.name, "")
				}
			})),
		fault("filter-is-sql-like", "Lets _ and % in a filter's strings act as wildcards.", matchWildcards("_", "%")),
		fault("filter-is-glob", "Lets ? and * in a filter's strings act as wildcards.", matchWildcards("?", "*")),
		fault("filter-is-regex", "Reads a filter's strings as regular expressions.",
			matchAsPattern(func(value string) string { return value })),
		fault("filter-orders-any-type", "Answers gt, ge, lt and le on booleans and binary values with an empty list.",
			onQuery(func(c *call, q *query) {
				if n, ok := q.filter.(filter.Comparison); ok && c.kind != nil && slices.Contains([]string{"gt", "ge", "lt", "le"}, n.Op) {
					if path := c.kind.resolve(n.Attr); path != nil && !path.last().typ.supports(n.Op) {
						q.filter = matchesNothing()
					}
				}
			})),
	}
}

// emailComparison returns the comparison on emails.value with which a filter ends.
func emailComparison(e filter.Expr) (filter.Comparison, bool) {
	parts := filter.Conjuncts(e)
	n, _ := parts[len(parts)-1].(filter.Comparison)
	return n, n.Attr == "emails.value"
}

// onEmailMatches edits each listed user with those of its emails that a filter on emails.value matched.
func onEmailMatches(edit func(list, user object, matched []any)) hook {
	return aroundSearch(func(_ *call, q *query, list object) {
		n, ok := emailComparison(q.filter)
		if !ok {
			return
		}
		for _, user := range objectsIn(list["Resources"]) {
			edit(list, user, slices.DeleteFunc(slices.Clone(asList(user["emails"])), func(email any) bool {
				return !comparison{text("value", ""), n.Op, asObject(email)["value"], n.Value}.holds()
			}))
		}
	})
}

func filterPathFaults() []Fault {
	firstNames := map[string]any{}
	return []Fault{
		fault("filter-misses-id", "Finds nothing by id.", filterMisses(`^id$`)),
		fault("filter-misses-external-id", "Finds nothing by externalId.", filterMisses(`^externalId$`)),
		fault("filter-misses-core-urn", "Finds nothing by an attribute that carries the core schema's URN.", filterMisses(`:core:`)),
		fault("filter-misses-extensions", "Finds nothing by an attribute of an extension.", filterMisses(`:extension:`)),
		fault("filter-misses-schemas", "Finds nothing by schemas.", filterMisses(`^schemas$`)),
		fault("filter-misses-groups", "Finds no user by its groups.", filterMisses(`^groups\b`)),
		fault("filter-misses-implied-value", "Finds nothing by emails unless a sub-attribute is named.", filterMisses(`^emails$`)),
		fault("filter-misses-member-type", "Finds no group by members.type, which it fills in only for display.", filterMisses(`^members\.type$`)),
		fault("filter-misses-default-active", "Shows a user as active by default, but filters as if there were no value.",
			when(on("User"), onRender(func(c *call, r *resource, shown object) {
				if r.attrs["active"] == nil && len(c.projection().attributes) == 0 {
					shown["active"] = true
				}
			}))),
		fault("filter-fails-without-emails", "Answers 500 to a filter on emails.value once it meets a user without emails.",
			refuseQuery(http.StatusInternalServerError, "", func(c *call, q *query) bool {
				_, onEmails := emailComparison(q.filter)
				return onEmails && slices.ContainsFunc(c.candidates(c.enforced.named("User"), q.filter),
					func(r *resource) bool { return r.attrs["emails"] == nil })
			})),
		fault("filter-names-heed-case", "Finds nothing by an attribute whose name starts with a capital.", filterMisses(`^[A-Z]`)),
		fault("filter-drops-unknown-attribute", "Returns everything for a filter on an attribute that it lacks.",
			onQuery(func(c *call, q *query) {
				if n, ok := q.filter.(filter.Comparison); ok && c.kind != nil && c.kind.resolve(n.Attr) == nil {
					q.filter = nil
				}
			})),
		fault("filter-confuses-name-parts", "Lets a filter on name.familyName match the given name too.",
			onFilterNode(func(n filter.Comparison) filter.Expr {
				if n.Attr != "name.familyName" {
					return n
				}
				return filter.Logical{Op: "or", Left: n, Right: filter.Comparison{Attr: "name.givenName", Op: n.Op, Value: n.Value}}
			})),
		fault("filter-sees-first-name", "Goes on filtering by the name that a user or group was created with.",
			onStore(func(c *call, old, _ object) {
				if _, known := firstNames[c.id]; old != nil && !known {
					firstNames[c.id] = old[lookupName(c.kind)]
				}
			}),
			filterSees(func(r *resource, a *attribute, v any) any {
				if first := firstNames[r.id]; first != nil && a.name == lookupName(r.kind) {
					return first
				}
				return v
			})),
		fault("filter-sees-only-first-value", "Tests only the first value of a multi-valued attribute.",
			filterSees(func(_ *resource, _ *attribute, v any) any {
				if values := asList(v); len(values) > 1 {
					return values[:1]
				}
				return v
			})),
		fault("filter-flattens-brackets", "Lets each condition in square brackets be met by another value.",
			onFilterNode(func(n filter.ValuePath) filter.Expr {
				return filter.Rewrite(n.Where, func(e filter.Expr) filter.Expr {
					if inner, ok := e.(filter.Comparison); ok {
						return filter.ValuePath{Attr: n.Attr, Where: inner}
					}
					return e
				})
			})),
		fault("filter-joins-emails-once", "Wants two conditions on emails.value to be met by the same email.",
			onFilterNode(func(n filter.Logical) filter.Expr {
				left, leftOK := emailComparison(n.Left)
				right, rightOK := emailComparison(n.Right)
				if n.Op != "and" || !leftOK || !rightOK {
					return n
				}
				left.Attr, right.Attr = "value", "value"
				n.Right = filter.ValuePath{Attr: "emails", Where: filter.Logical{Op: "and", Left: left, Right: right}}
				return n
			})),
		fault("filter-counts-each-email", "Counts a user once for each email that matches.",
			onEmailMatches(func(list, _ object, matched []any) {
				total, _ := list["totalResults"].(int)
				list["totalResults"] = total + max(len(matched)-1, 0)
			})),
		fault("filter-trims-emails", "Returns only the emails that matched the filter.",
			onEmailMatches(func(_, user object, matched []any) { put(user, "emails", matched) })),
	}
}
