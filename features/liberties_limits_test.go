package features_test

import (
	"encoding/json"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

const (
	workplaceURN    = "urn:scimproof:schemas:extension:workplace:1.0:User"
	deviceURN       = "urn:scimproof:schemas:core:1.0:Device"
	resourceTypeURN = "urn:ietf:params:scim:schemas:core:2.0:ResourceType"
)

func invalidValue() *answer { return refusal(http.StatusBadRequest, "invalidValue") }

// RFC 7644 §3.4.2.4: a page may be shorter than was asked for.
func pagesOf(limit int) liberty {
	text := strconv.Itoa(limit)
	return together(
		claiming(`{"filter": {"maxResults": `+text+`}, "pagination": {"defaultPageSize": `+text+`, "maxPageSize": `+text+`}}`),
		onRequest(func(r *request, _ handler) {
			asked := r.parameter("count")
			if count, _ := strconv.Atoi(asked); asked != "" && count <= limit {
				return
			}
			if r.query.Set("count", text); r.body != nil && strings.HasSuffix(r.path, "/.search") {
				r.body["count"] = json.Number(text)
			}
		}),
	)
}

// RFC 7644 §3.12 has invalidFilter for a comparison that the server does not support.
func filtersOnlyLike(pattern string) liberty {
	supported := regexp.MustCompile(`(?i)^(` + pattern + `)$`)
	return refusing(func(r *request, _ handler) *answer {
		if filter := r.parameter("filter"); filter != "" && !supported.MatchString(filter) && r.path != "/Schemas" && r.path != "/ResourceTypes" {
			return refusal(http.StatusBadRequest, "invalidFilter")
		}
		return nil
	})
}

func unimplemented(applies func(*request) bool) liberty {
	return refusing(func(r *request, _ handler) *answer {
		if applies(r) {
			return refusal(http.StatusNotImplemented, "")
		}
		return nil
	})
}

var noBulk = together(
	claiming(`{"bulk": {"supported": false, "maxOperations": 0, "maxPayloadSize": 0}}`),
	unimplemented(func(r *request) bool { return r.path == "/Bulk" }),
)

var nothingOptional = together(
	noBulk, noVersionInMeta,
	claiming(`{"patch": {"supported": false}, "filter": {"supported": false, "maxResults": 0}, "sort": {"supported": false},
		"etag": {"supported": false}, "changePassword": {"supported": false}, "pagination": null}`),
	unimplemented(func(r *request) bool {
		return r.method == http.MethodPatch || r.path == "/Me" || r.path == "/" || strings.HasSuffix(r.path, "/.search")
	}),
	filtersOnlyLike(""),
	onRequest(func(r *request, _ handler) { r.query.Del("cursor") }),
	onAnswer(func(_ *request, a *answer) { a.header.Del("ETag") }),
)

// lacking leaves out resource types and extensions, each given by its schema and its endpoint if it has one.
func lacking(names ...string) liberty {
	gone := func(entry any) bool {
		return slices.Contains(names, scimjson.String(entry, "id")) || slices.Contains(names, scimjson.String(entry, "schema"))
	}
	return together(
		onEach(resourceTypeURN, func(_ *request, resourceType object) {
			resourceType["schemaExtensions"] = slices.DeleteFunc(scimjson.List(resourceType, "schemaExtensions"), gone)
		}),
		onAnswer(func(r *request, a *answer) {
			endpoint, _, _ := strings.Cut(strings.TrimPrefix(r.path, "/"), "/")
			if slices.Contains(names, "/"+endpoint) || gone(a.body) {
				*a = *refusal(http.StatusNotFound, "")
			} else if listed := scimjson.List(a.body, "Resources"); slices.ContainsFunc(listed, gone) {
				listed = slices.DeleteFunc(listed, gone)
				a.body["Resources"], a.body["totalResults"], a.body["itemsPerPage"] = listed, len(listed), len(listed)
			}
		}),
	)
}

// usersWithout neither declares nor shows some attributes. Whether a write may name them is left to the caller.
func usersWithout(paths ...string) liberty {
	var prune func(prefix string, definitions []any) []any
	prune = func(prefix string, definitions []any) []any {
		return slices.DeleteFunc(definitions, func(definition any) bool {
			path := prefix + scimjson.String(definition, "name")
			if parts := scimjson.List(definition, "subAttributes"); parts != nil {
				asObject(definition)["subAttributes"] = prune(path+".", parts)
			}
			return slices.Contains(paths, path)
		})
	}
	return together(
		onDefinitions(discovery.UserURN, func(definitions []any) []any { return prune("", definitions) }),
		onEach(discovery.UserURN, func(_ *request, user object) {
			for _, path := range paths {
				name, part, nested := strings.Cut(path, ".")
				for _, parent := range append([]any{user[name]}, scimjson.List(user, name)...) {
					delete(asObject(parent), part)
				}
				if !nested {
					delete(user, name)
				}
			}
		}),
	)
}

// refusingValues refuses a write that gives one of these attributes a value for which bad holds.
func refusingValues(endpoint string, bad func(value any) bool, paths ...string) liberty {
	return refusing(func(r *request, _ handler) *answer {
		assigned, values := r.assigned()
		for i, path := range assigned {
			named := slices.ContainsFunc(paths, func(other string) bool { return strings.EqualFold(path, other) })
			if strings.HasPrefix(r.path, endpoint) && named && values[i] != nil && bad(values[i]) {
				return invalidValue()
			}
		}
		return nil
	})
}

func usersRefusing(paths ...string) liberty {
	return together(usersWithout(paths...), refusingValues("/Users", func(any) bool { return true }, paths...))
}

// RFC 7643 §2.3.1 lets a server take only its canonical values.
func closedTo(path string, values ...string) liberty {
	return together(
		declaring(discovery.UserURN, path, `{"canonicalValues": ["`+strings.Join(values, `", "`)+`"]}`),
		refusingValues("/Users", func(value any) bool { return !slices.Contains(values, scimjson.Text(value)) }, path),
	)
}

// RFC 7643 §4.2 leaves it to the server whether groups can hold groups.
var flatGroups = together(
	declaring(discovery.GroupURN, "members.$ref", `{"referenceTypes": ["User"]}`),
	declaring(discovery.GroupURN, "members.type", `{"canonicalValues": ["User"]}`),
	refusingValues("/Groups", func(value any) bool { return value == "Group" }, "members.type"),
)

// requiring declares and enforces that each user has an attribute.
func requiring(urn, path string) liberty {
	full := strings.TrimPrefix(urn+":"+path, discovery.UserURN+":")
	return together(
		declaring(urn, path, `{"required": true}`),
		onEach(resourceTypeURN, func(_ *request, resourceType object) {
			for _, extension := range scimjson.List(resourceType, "schemaExtensions") {
				if asObject(extension)["schema"] == urn {
					asObject(extension)["required"] = true
				}
			}
		}),
		refusing(func(r *request, _ handler) *answer {
			for _, operation := range scimjson.List(r.body, "Operations") {
				removed := scimjson.String(operation, "path")
				if strings.EqualFold(scimjson.String(operation, "op"), "remove") && strings.HasPrefix(full+".", removed+".") && r.is(http.MethodPatch, "/Users") {
					return refusal(http.StatusBadRequest, "mutability")
				}
			}
			if r.writes("/Users") && scimjson.Unassigned(scimjson.Get(r.body, full)) {
				return invalidValue()
			}
			return nil
		}),
	)
}

// uniqueForGood keeps each value for the user who first had it, even after a
// deletion: RFC 7644 §3.6 only recommends to free it.
func uniqueForGood(path string) liberty {
	owners := map[string]string{}
	enforce := func(next handler) handler {
		return func(r *request) *answer {
			var wanted []string
			assigned, values := r.assigned()
			for i := range assigned {
				if text, isText := values[i].(string); isText && strings.EqualFold(assigned[i], path) && strings.HasPrefix(r.path, "/Users") {
					wanted = append(wanted, strings.ToLower(text))
				}
			}
			taken := func(value string) bool { return owners[value] != "" && !strings.HasSuffix(r.path, "/"+owners[value]) }
			if slices.ContainsFunc(wanted, taken) && next(r.get(r.path)).status == http.StatusOK {
				return refusal(http.StatusConflict, "uniqueness")
			}
			a := next(r)
			for _, value := range wanted {
				if id := scimjson.String(a.body, "id"); id != "" {
					owners[value] = id
				}
			}
			return a
		}
	}
	return together(declaring(discovery.UserURN, path, `{"uniqueness": "server"}`), enforce)
}

// immutable is for an attribute that every user has from the start.
func immutable(name string) liberty {
	return together(
		declaring(discovery.UserURN, name, `{"mutability": "immutable"}`),
		refusing(func(r *request, next handler) *answer {
			assigned, values := r.assigned()
			if i := slices.Index(assigned, strings.ToLower(name)); i >= 0 && strings.HasPrefix(r.path, "/Users/") {
				if current := next(r.get(r.path)).body[name]; current != nil && !strings.EqualFold(scimjson.Text(current), scimjson.Text(values[i])) {
					return refusal(http.StatusBadRequest, "mutability")
				}
			}
			return nil
		}),
	)
}

// derivedDisplayName follows the name, and is ignored in a POST or PUT.
var derivedDisplayName = together(
	declaring(discovery.UserURN, "displayName", `{"mutability": "readOnly"}`),
	onEach(discovery.UserURN, func(r *request, user object) {
		if delete(user, "displayName"); !r.projects() {
			user["displayName"] = scimjson.String(user, "name.givenName") + " " + scimjson.String(user, "name.familyName")
		}
	}),
)

// No section has a server refuse a member that does not exist; this one passes over it.
var unknownMembersPassed = onRequest(func(r *request, next handler) {
	if members := scimjson.List(r.body, "members"); members != nil && r.writes("/Groups") {
		r.body["members"] = slices.DeleteFunc(members, func(member any) bool {
			id := scimjson.String(member, "value")
			return next(r.get("/Users/"+id)).status != http.StatusOK && next(r.get("/Groups/"+id)).status != http.StatusOK
		})
	}
})

// RFC 7643 §4.2 lets a server require a part of each member.
var typedMembers = together(
	declaring(discovery.GroupURN, "members.type", `{"required": true}`),
	refusingValues("/Groups", func(member any) bool { return scimjson.Field(member, "type") == nil }, "members"),
)

// RFC 7643 §7 lets a server ignore what is not canonical.
var otherAddressesIgnored = together(
	declaring(discovery.UserURN, "addresses.type", `{"canonicalValues": ["work"]}`),
	onEach(discovery.UserURN, func(_ *request, user object) {
		user["addresses"] = slices.DeleteFunc(scimjson.List(user, "addresses"), func(address any) bool { return asObject(address)["type"] != "work" })
	}),
)

// RFC 7644 §3.4.2.1 lets a server refuse a query that has too many results.
var listsNeedAFilter = refusing(func(r *request, _ handler) *answer {
	lists := slices.Contains([]string{"/Users", "/Groups"}, strings.TrimSuffix(r.path, "/.search")) && !r.is(http.MethodPost, "/")
	if lists && r.parameter("filter") == "" && r.parameter("cursor") == "" {
		return refusal(http.StatusBadRequest, "tooMany")
	}
	return nil
})

// RFC 7644 §7.5.2 keeps personal data out of URLs.
var noFiltersInURLs = refusing(func(r *request, _ handler) *answer {
	if r.query.Has("filter") {
		return refusal(http.StatusForbidden, "")
	}
	return nil
})

// RFC 9865 §2.3 lets a server page by cursor alone.
var onlyCursors = together(
	claiming(`{"pagination": {"index": false, "defaultPaginationMethod": "cursor"}}`),
	refusing(func(r *request, _ handler) *answer {
		if r.path == "/Schemas" || r.path == "/ResourceTypes" {
			return nil
		} else if r.parameter("startIndex") != "" {
			return invalidValue()
		}
		r.query.Set("cursor", r.query.Get("cursor"))
		return nil
	}),
	onAnswer(func(r *request, a *answer) {
		if r.path != "/Schemas" && r.path != "/ResourceTypes" && r.method == http.MethodGet {
			delete(a.body, "totalResults")
		}
	}),
)
