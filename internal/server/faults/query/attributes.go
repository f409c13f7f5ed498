package query

import (
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/filter"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(filterPathFaults) }

func filterPathFaults() []faults.Fault {
	firstNames := map[string]any{}
	mistakeTime := func(written, evaluated string) server.Hook {
		return hook.InQueries(hook.OnFilterText(func(text string) string { return strings.ReplaceAll(text, "meta."+written, "meta."+evaluated) }))
	}
	return []faults.Fault{
		faults.New("filter-misses-id", "Finds nothing by id.", hook.FilterMisses(`^id$`)),
		faults.New("filter-misses-external-id", "Finds nothing by externalId.", hook.FilterMisses(`^externalId$`)),
		faults.New("filter-misses-core-urn", "Finds nothing by an attribute that carries the core schema's URN.", hook.FilterMisses(`:core:`)),
		faults.New("filter-misses-extensions", "Finds nothing by an attribute of an extension.", hook.FilterMisses(`:extension:`)),
		faults.New("filter-misses-schemas", "Finds nothing by schemas.", hook.FilterMisses(`^schemas$`)),
		faults.New("filter-misses-groups", "Finds no user by its groups.", hook.FilterMisses(`^groups\b`)),
		faults.New("filter-misses-implied-value", "Finds nothing by emails unless a sub-attribute is named.", hook.FilterMisses(`^emails$`)),
		faults.New("filter-misses-member-type", "Finds no group by members.type, which it fills in only for display.", hook.FilterMisses(`^members\.type$`)),
		faults.New("filter-misses-default-active", "Shows a user as active by default, but filters as if there were no value.",
			hook.When(hook.On("User"), hook.OnRender(func(c *server.Call, r *server.Resource, shown server.Object) {
				if r.Attrs["active"] == nil && len(c.Projection().Attributes) == 0 {
					shown["active"] = true
				}
			}))),
		faults.New("filter-fails-without-emails", "Answers 500 to a filter on emails.value once it meets a user without emails.",
			hook.RefuseQuery(http.StatusInternalServerError, "", func(c *server.Call, q *server.Query) bool {
				_, onEmails := emailComparison(q.Filter)
				return onEmails && slices.ContainsFunc(c.Candidates(c.Enforced.Named("User"), q.Filter),
					func(r *server.Resource) bool { return r.Attrs["emails"] == nil })
			})),
		faults.New("filter-names-heed-case", "Finds nothing by an attribute whose name starts with a capital.", hook.FilterMisses(`^[A-Z]`)),
		faults.New("filter-drops-unknown-attribute", "Returns everything for a filter on an attribute that it lacks.",
			hook.OnQuery(func(c *server.Call, q *server.Query) {
				if n, ok := q.Filter.(filter.Comparison); ok && c.Kind != nil && c.Kind.Resolve(n.Attr) == nil {
					q.Filter = nil
				}
			})),
		faults.New("filter-confuses-name-parts", "Lets a filter on name.familyName match the given name too.",
			hook.OnFilterNode(func(n filter.Comparison) filter.Expr {
				if n.Attr != "name.familyName" {
					return n
				}
				return filter.Logical{Op: "or", Left: n, Right: filter.Comparison{Attr: "name.givenName", Op: n.Op, Value: n.Value}}
			})),
		faults.New("filter-sees-first-name", "Goes on filtering by the name that a user or group was created with.",
			hook.OnStore(func(c *server.Call, old, _ server.Object) {
				if _, known := firstNames[c.ID]; old != nil && !known {
					firstNames[c.ID] = old[hook.LookupName(c.Kind)]
				}
			}),
			hook.FilterSees(func(r *server.Resource, a *server.Attribute, v any) any {
				if first := firstNames[r.ID]; first != nil && a.Name == hook.LookupName(r.Kind) {
					return first
				}
				return v
			})),
		faults.New("filter-sees-only-first-value", "Tests only the first value of a multi-valued attribute.",
			hook.FilterSees(func(_ *server.Resource, _ *server.Attribute, v any) any {
				if values := server.AsList(v); len(values) > 1 {
					return values[:1]
				}
				return v
			})),
		faults.New("filter-flattens-brackets", "Lets each condition in square brackets be met by another value.",
			hook.OnFilterNode(func(n filter.ValuePath) filter.Expr {
				return filter.Rewrite(n.Where, func(e filter.Expr) filter.Expr {
					if inner, ok := e.(filter.Comparison); ok {
						return filter.ValuePath{Attr: n.Attr, Where: inner}
					}
					return e
				})
			})),
		faults.New("filter-joins-emails-once", "Wants two conditions on emails.value to be met by the same email.",
			hook.OnFilterNode(func(n filter.Logical) filter.Expr {
				left, leftOK := emailComparison(n.Left)
				right, rightOK := emailComparison(n.Right)
				if n.Op != "and" || !leftOK || !rightOK {
					return n
				}
				left.Attr, right.Attr = "value", "value"
				n.Right = filter.ValuePath{Attr: "emails", Where: filter.Logical{Op: "and", Left: left, Right: right}}
				return n
			})),
		faults.New("filter-counts-each-email", "Counts a user once for each email that matches.",
			onEmailMatches(func(list, _ server.Object, matched []any) {
				total, _ := list["totalResults"].(int)
				list["totalResults"] = total + max(len(matched)-1, 0)
			})),
		faults.New("filter-trims-emails", "Returns only the emails that matched the filter.",
			onEmailMatches(func(_, user server.Object, matched []any) { server.Set(user, "emails", matched) })),
		faults.New("manager-filter-refused", "Refuses a filter on manager.", hook.RefuseFilterOn("manager")),
		faults.New("members-filter-refused", "Refuses a filter on members.", hook.RefuseFilterOn("members")),
		faults.New("typed-email-filter-refused", `Refuses the filter emails[type eq "work"].value eq "…".`,
			hook.When(hook.FilterContains("]."), hook.RefuseWith(http.StatusBadRequest, server.InvalidFilter))),
		faults.New("external-id-filter-refused", "Refuses a filter on externalId.", hook.RefuseFilterOn("externalId")),
		faults.New("external-id-filter-html", "Answers a filter on externalId with 500 and a web page.",
			hook.When(hook.FilterContains("externalId"), hook.OnResponse(func(_ *server.Call, r *server.Response) {
				r.Status = http.StatusInternalServerError
				r.SendAs("text/html", "<h1>Server Error</h1>")
			}))),
		faults.New("email-filter-dropped", "Returns everyone for a filter on emails.",
			hook.When(hook.FilterContains("emails"), hook.OnQuery(func(_ *server.Call, q *server.Query) { q.Filter = nil }))),
		faults.New("filter-created-is-last-modified", "Compares meta.lastModified where a filter says meta.created.", mistakeTime("created", "lastModified")),
		faults.New("filter-last-modified-is-created", "Compares meta.created where a filter says meta.lastModified.", mistakeTime("lastModified", "created")),
		faults.New("filter-trims-members", "Shows only the member by which a group was found.",
			hook.AroundSearch(func(_ *server.Call, q *server.Query, list server.Object) {
				for _, part := range filter.Conjuncts(q.Filter) {
					n, _ := part.(filter.Comparison)
					if n.Attr != "members.value" {
						continue
					}
					for _, group := range server.ObjectsIn(list["Resources"]) {
						server.DropMembers(group, func(id string) bool { return id != n.Value })
					}
				}
			})),
	}
}

// onEmailMatches edits each listed user with those of its emails that a filter on emails.value matched.
func onEmailMatches(edit func(list, user server.Object, matched []any)) server.Hook {
	return hook.AroundSearch(func(_ *server.Call, q *server.Query, list server.Object) {
		n, ok := emailComparison(q.Filter)
		if !ok {
			return
		}
		for _, user := range server.ObjectsIn(list["Resources"]) {
			edit(list, user, slices.DeleteFunc(slices.Clone(server.AsList(user["emails"])), func(email any) bool {
				return !server.Comparison{Attr: server.Text("value", ""), Op: n.Op, Have: server.AsObject(email)["value"], Want: n.Value}.Holds()
			}))
		}
	})
}

// emailComparison returns the comparison on emails.value with which a filter ends.
func emailComparison(e filter.Expr) (filter.Comparison, bool) {
	parts := filter.Conjuncts(e)
	n, _ := parts[len(parts)-1].(filter.Comparison)
	return n, n.Attr == "emails.value"
}
