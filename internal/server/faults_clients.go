package server

import (
	"encoding/json"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server/filter"
)

// The faults_clients files hold what a server that keeps the RFCs may still do
// wrong by Entra ID or Okta.

func clientPatchFaults() []Fault {
	capitalised := func(_ *call, _ object, op patchOp) bool { return op.op != strings.ToLower(op.op) }
	dottedKey := func(key string) bool { return strings.Contains(key, ".") && !strings.Contains(key, ":") }
	drop := func(object, string, any) {}
	textActive := []opTest{opPathIs("active"), func(_ *call, _ object, op patchOp) bool { return asString(op.value) != "" }}
	return []Fault{
		fault("rejects-capitalised-op", "Refuses the Add, Replace and Remove that Entra ID sends.",
			refuseOps(http.StatusBadRequest, invalidSyntax, capitalised)),
		fault("rejects-lower-case-op", "Knows only the Add, Replace and Remove that Entra ID sends without its flag.",
			refuseOps(http.StatusBadRequest, invalidSyntax, func(c *call, doc object, op patchOp) bool { return !capitalised(c, doc, op) })),
		fault("user-patch-is-204", "Answers the PATCH of a user with 204.", hook(func(c *call) { c.do.quietPatch = true })),
		fault("group-patch-returns-members", "Answers the PATCH of a group with all its members.", hook(func(c *call) { c.do.quietPatch = false })),
		fault("patch-refuses-echoed-id", "Refuses the unchanged id that Okta sends along with a group's name.",
			refuseOps(http.StatusBadRequest, mutability, opPathIs(""), opValueHas("id"))),

		fault("string-false-is-true", `Takes the text "False" for true, as any text that is not empty.`,
			rewriteOps(func(op *patchOp) { op.value = true }, textActive...)),
		fault("string-true-is-false", `Takes any text for false, even "True".`,
			rewriteOps(func(op *patchOp) { op.value = false }, textActive...)),
		fault("string-boolean-refused", `Refuses "True" and "False" as values of active.`,
			refuseOps(http.StatusBadRequest, invalidValue, textActive...)),
		fault("string-boolean-stored-as-is", `Stores the text "False" as the value of active.`,
			forOps(func(_ *call, doc object, op patchOp, _ func(patchOp) error) error {
				doc["active"] = op.value
				return nil
			}, textActive...)),
		fault("active-needs-pathless-patch", "Knows only Okta's form of a deactivation, and passes over one with a path.",
			skipOps(opPathIs("active"))),

		fault("dotted-keys-ignored", "Passes over keys such as name.givenName in an operation without a path.",
			divertKeys(dottedKey, drop)),
		fault("add-ignores-dotted-keys", "Understands keys such as name.givenName in a replace, but not in an add.",
			divertKeys(dottedKey, drop, opIs("add"))),
		fault("dotted-keys-stored-as-is", "Stores a key such as name.givenName as an attribute of that name.",
			divertKeys(dottedKey, func(doc object, key string, v any) { doc[key] = v })),
		fault("identifier-keys-ignored", "Passes over userName and externalId in an operation without a path.",
			divertKeys(func(key string) bool { return key == "userName" || key == "externalId" }, drop)),
		fault("urn-keys-ignored", "Passes over keys that name an extension's attribute in an operation without a path.",
			divertKeys(func(key string) bool { return strings.HasPrefix(key, enterpriseURN+":") }, drop)),
	}
}

// divertKeys hands some keys of an operation without a path to instead, and applies the rest.
func divertKeys(diverted func(key string) bool, instead func(doc object, key string, v any), tests ...opTest) hook {
	return forOps(func(_ *call, doc object, op patchOp, next func(patchOp) error) error {
		rest := object{}
		for key, v := range asObject(op.value) {
			if diverted(key) {
				instead(doc, key, v)
			} else {
				rest[key] = v
			}
		}
		op.value = rest
		return next(op)
	}, append(tests, opPathIs(""))...)
}

func clientPathFaults() []Fault {
	add, manager := opIs("add"), opPathHas(":manager")
	return []Fault{
		fault("patch-add-needs-old-value", "Passes over an add to a text attribute that has no value yet.",
			skipOps(add, opTargets(func(a *attribute, current any) bool { return a.typ == stringType && current == nil }))),
		fault("patch-cannot-start-extension", "Passes over a PATCH of the enterprise extension for a user who has none of it.",
			skipOps(opPathHas(enterpriseURN), func(_ *call, doc object, _ patchOp) bool { return doc[enterpriseURN] == nil })),
		fault("filtered-path-crashes", `Answers 500 to a path such as emails[type eq "work"].value.`,
			refuseOps(http.StatusInternalServerError, "", opPathHas("]."))),
		fault("filtered-replace-drops-siblings", "Keeps only the sub-attribute that a filtered path names, and loses the rest of that value.",
			forOps(func(c *call, doc object, op patchOp, _ func(patchOp) error) error {
				_, path, err := c.resolveEdit(op)
				if err == nil {
					doc[path[0].name] = []any{object{path.last().name: op.value}}
				}
				return err
			}, opIs("replace"), opPathHas("]."))),
		fault("sub-attribute-is-case-exact", "Refuses a path that ends in .Value.",
			refuseOps(http.StatusBadRequest, invalidPath, opPathHas("].Value"))),
		fault("filtered-add-needs-a-match", "Refuses an add whose filter matches nothing.",
			refuseOps(http.StatusBadRequest, noTarget, add, opMatchesNothing)),
		fault("filtered-add-does-nothing", "Reports success for an add whose filter matches nothing.", skipOps(add, opMatchesNothing)),
		fault("filtered-add-always-appends", "Starts a new value for each add with a filter.",
			forOps(func(_ *call, doc object, op patchOp, next func(patchOp) error) error {
				name, _, _ := strings.Cut(op.path, "[")
				before := asList(doc[name])
				delete(doc, name)
				err := next(op)
				put(doc, name, slices.Concat(before, asList(doc[name])))
				return err
			}, add, opPathHas("]."))),
		fault("quoted-true-matches-nothing", `Finds no target for the path roles[primary eq "True"].value.`,
			refuseOps(http.StatusBadRequest, noTarget, opPathHas(`primary eq "`))),

		fault("manager-must-be-object", "Refuses a manager that is given as a bare id.",
			refuseOps(http.StatusBadRequest, invalidValue, manager, func(_ *call, _ object, op patchOp) bool { return asString(op.value) != "" })),
		fault("manager-needs-its-urn", "Refuses the path manager without the extension's URN.",
			refuseOps(http.StatusBadRequest, invalidPath, opPathIs("manager"))),
		fault("empty-manager-refused", "Refuses the empty id with which a manager is cleared.",
			refuseOps(http.StatusBadRequest, invalidValue, manager, func(_ *call, _ object, op patchOp) bool { return asObject(op.value)["value"] == "" })),

		fault("role-type-refused", "Refuses a role that has a type.", refuseEntries("roles", func(role object) bool { return role["type"] != nil })),
		fault("role-display-name-refused", "Refuses a role that has a displayName.",
			refuseEntries("roles", func(role object) bool { return role["displayName"] != nil })),
		fault("packed-role-refused", "Refuses a role whose value is JSON packed in a string.",
			refuseEntries("roles", func(role object) bool { return json.Valid([]byte(asString(role["value"]))) })),
	}
}

func clientQueryFaults() []Fault {
	return []Fault{
		fault("hides-inactive-users", "Leaves deactivated users out of every query.",
			when(on("User"), onFound(func(_ *call, found []*resource) []*resource { return slices.DeleteFunc(found, isDeactivated) }))),
		fault("empty-resources-is-null", "Gives null as the Resources of an empty list.", onEmptyList(func(list object) { list["Resources"] = nil })),
		fault("empty-list-omits-resources", "Leaves Resources out of an empty list.", onEmptyList(func(list object) { delete(list, "Resources") })),
		fault("counts-are-strings", "Writes totalResults, startIndex and itemsPerPage as strings.",
			inQueries(onOutput(func(_ *call, list object) {
				for _, name := range []string{"totalResults", "startIndex", "itemsPerPage"} {
					text, _ := json.Marshal(list[name]) // a number
					list[name] = string(text)
				}
			}))),
		fault("lookup-returns-bare-resource", "Answers a filter that has one match with that resource, and no list around it.",
			inQueries(onSuccess(func(c *call, r *response) {
				if found := asList(r.body["Resources"]); len(found) == 1 && c.params.Has("filter") {
					r.body = asObject(found[0])
				}
			}))),
		fault("group-list-needs-a-filter", "Refuses to list groups without a filter.",
			when(on("Group"), refuseQuery(http.StatusBadRequest, invalidFilter, func(_ *call, q *query) bool { return q.filter == nil }))),

		fault("plus-is-not-a-space", "Does not read + in a query as a space.",
			onHTTP(func(c *call) { c.rawQuery = strings.ReplaceAll(c.rawQuery, "+", "%2B") })),
		fault("unquoted-value-refused", "Refuses an externalId without quotes in a filter.",
			refuseComparisons(func(n filter.Comparison) bool {
				_, bare := n.Value.(filter.Word)
				return bare
			})),
		fault("capitals-in-filter-refused", "Refuses a filter whose userName has capitals, as no valid name.",
			refuseComparisons(func(n filter.Comparison) bool {
				return n.Attr == "userName" && asString(n.Value) != strings.ToLower(asString(n.Value))
			})),
		fault("manager-filter-refused", "Refuses a filter on manager.", refuseFilterOn("manager")),
		fault("members-filter-refused", "Refuses a filter on members.", refuseFilterOn("members")),
		fault("typed-email-filter-refused", `Refuses the filter emails[type eq "work"].value eq "…".`,
			when(filterContains("]."), refuseWith(http.StatusBadRequest, invalidFilter))),

		fault("pages-hold-50", "Returns at most 50 resources a page, and says so.", hook(func(c *call) { c.do.maxResults = 50 }),
			onConfig(func(config object) { asObject(config["filter"])["maxResults"] = 50 })),
		fault("order-depends-on-count", "Lists the newest first in a page of one, and the oldest first in others.",
			onQuery(func(_ *call, q *query) {
				if q.count == 1 {
					q.sortBy, q.descending = "meta.created", true
				}
			})),
	}
}

func clientMessageFaults() []Fault {
	return []Fault{
		fault("errors-lack-detail", "Leaves detail out of every error.", onErrorResponse(func(_ *call, r *response) { delete(r.body, "detail") })),
		fault("errors-lack-status", "Leaves status out of every error.", onErrorResponse(func(_ *call, r *response) { delete(r.body, "status") })),
		fault("get-with-content-type-refused", "Tries to parse the empty body of a GET that has a Content-Type.",
			when(func(c *call) bool { return c.method == http.MethodGet && c.header.Get("Content-Type") != "" },
				refuseWith(http.StatusBadRequest, invalidSyntax))),
		fault("schemas-capitalise-keywords", "Writes a mutability in /Schemas as ReadWrite.", misdeclare("title", "mutability", "ReadWrite")),
		fault("schemas-hold-nulls", "Gives null as the description of each schema.", onSchema(func(schema object) { schema["description"] = nil })),
	}
}

func onEmptyList(edit func(list object)) hook {
	return inQueries(onOutput(func(_ *call, list object) {
		if len(asList(list["Resources"])) == 0 {
			edit(list)
		}
	}))
}
