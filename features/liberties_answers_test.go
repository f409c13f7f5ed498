package features_test

import (
	"net/http"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// RFC 7644 §3.5.2 leaves the choice between 200 and 204 to the server.
func patchStatusesSwapped(next handler) handler {
	return func(r *request) *answer {
		switch a := next(r); {
		case r.is(http.MethodPatch, "/Users") && a.status == http.StatusOK && r.parameter("attributes") == "":
			return &answer{status: http.StatusNoContent, header: http.Header{"Server": a.header["Server"]}}
		case r.method == http.MethodPatch && a.status == http.StatusNoContent:
			return next(r.get(r.path))
		default:
			return a
		}
	}
}

// RFC 7644 §3.5.1: what a PUT leaves out may be cleared, and need not be.
var putKeepsOmitted = onRequest(func(r *request, next handler) {
	if r.body == nil || r.body["schemas"] == nil || r.method != http.MethodPut {
		return
	}
	if current := next(r.get(r.path)); current.status == http.StatusOK {
		for name, value := range current.body {
			if _, given := scimjson.Key(r.body, name); !given {
				r.body[name] = value
			}
		}
	}
})

// RFC 7644 §3.3 lets the server give a value to what the client left out.
var defaults = onRequest(func(r *request, _ handler) {
	if !r.writes("/Users") {
		return
	}
	for name, value := range (object{
		"active": true, "locale": "en-GB", "timezone": "Europe/London", "userType": "staff", "displayName": r.body["userName"],
		"title": "colleague", "roles": []any{object{"value": "member"}},
	}) {
		if _, given := scimjson.Key(r.body, name); !given {
			r.body[name] = value
		}
	}
})

// RFC 7643 §7: the server may change the case of a value that is not case-exact.
func valuesInOneCase(change func(string) string) liberty {
	exact := []string{"id", "externalId", "schemas", "meta", "members", "groups", "manager", "profileUrl", "photos", "x509Certificates"}
	var fold func(value any) any
	fold = func(value any) any {
		switch value := value.(type) {
		case string:
			return change(value)
		case []any:
			for i := range value {
				value[i] = fold(value[i])
			}
		case object:
			for name := range value {
				if !slices.Contains(exact, name) && (!strings.Contains(name, ":") || name == discovery.EnterpriseURN) {
					value[name] = fold(value[name])
				}
			}
		}
		return value
	}
	edit := func(_ *request, shown object) { fold(shown) }
	return together(onEach(discovery.UserURN, edit), onEach(discovery.GroupURN, edit))
}

// RFC 7643 §2.1: attribute names are not case-sensitive.
var namesInUpperCase = onAnswer(func(_ *request, a *answer) {
	walk(a.body, func(parent object, name string) {
		if value := parent[name]; !strings.Contains(name, ":") {
			delete(parent, name)
			parent[strings.ToUpper(name)] = value
		}
	})
})

// RFC 7643 §2.5 makes null and an empty array the same as no value; §2.4 does so for a false primary.
var unassignedWrittenOut = together(
	onEach(discovery.UserURN, func(_ *request, user object) {
		fill(user, nil, "externalId", "name", "displayName", "nickName", "title", "active", "password", discovery.EnterpriseURN)
		fill(user, []any{}, "emails", "phoneNumbers", "addresses", "roles", "groups")
		fill(user["name"], nil, "formatted", "givenName", "familyName", "middleName")
		fill(user[discovery.EnterpriseURN], nil, "department", "manager")
		for _, entry := range slices.Concat(scimjson.List(user, "emails"), scimjson.List(user, "phoneNumbers"), scimjson.List(user, "addresses")) {
			fill(entry, false, "primary")
			fill(entry, nil, "type")
		}
	}),
	onEach(discovery.GroupURN, func(_ *request, group object) {
		fill(group, nil, "externalId")
		fill(group, []any{}, "members")
	}),
	onAnswer(func(_ *request, a *answer) {
		if a.status >= http.StatusBadRequest {
			fill(a.body, nil, "scimType")
		} else if a.body["totalResults"] != nil {
			fill(a.body, nil, "nextCursor", "previousCursor")
		}
	}),
)

func fill(parent, value any, names ...string) {
	for _, name := range names {
		if o := asObject(parent); o != nil && o[name] == nil {
			o[name] = value
		}
	}
}

// RFC 7644 §3.4.2 wants Resources only if there are some, and the paging counts only for part of a list.
var shortLists = onAnswer(func(_ *request, a *answer) {
	if total, isList := scimjson.Int(a.body, "totalResults"); isList && total == len(scimjson.List(a.body, "Resources")) {
		delete(a.body, "startIndex")
		delete(a.body, "itemsPerPage")
	}
	if len(scimjson.List(a.body, "Resources")) == 0 {
		delete(a.body, "Resources")
	}
})

var charset = onAnswer(func(_ *request, a *answer) {
	if mediaType := a.header.Get("Content-Type"); mediaType != "" {
		a.header.Set("Content-Type", mediaType+";charset=UTF-8")
	}
})

// Nothing promises an order for the values of an attribute.
var valuesReversed = onEach("", func(_ *request, shown object) {
	walk(shown, func(parent object, name string) { slices.Reverse(scimjson.List(parent, name)) })
})

// Its clock no longer moves with each write, so it stops saying that it is the built-in server.
var wholeSecondsWithOffset = onAnswer(func(_ *request, a *answer) {
	a.header.Del("Server")
	walk(a.body, func(parent object, name string) {
		if moment, err := time.Parse(time.RFC3339, scimjson.Text(parent[name])); err == nil {
			parent[name] = moment.In(time.FixedZone("", 19800)).Format(time.RFC3339)
		}
	})
})

var bareMembers = onEach(discovery.GroupURN, func(_ *request, group object) {
	members := scimjson.List(group, "members")
	for i, member := range members {
		members[i] = object{"value": asObject(member)["value"]}
	}
})

// RFC 7644 §3.14 lets the header stand alone.
var noVersionInMeta = onEach("", func(_ *request, shown object) { delete(asObject(shown["meta"]), "version") })

// RFC 7644 §3.12 makes scimType and detail optional. They stay where another section names them.
var terseErrors = onAnswer(func(r *request, a *answer) {
	scimType := scimjson.String(a.body, "scimType")
	if scimType != "invalidFilter" && a.status != http.StatusRequestEntityTooLarge {
		delete(a.body, "detail")
	}
	if slices.Contains([]string{"invalidValue", "invalidSyntax", "invalidPath"}, scimType) || (scimType == "uniqueness" && r.method != http.MethodPost) {
		delete(a.body, "scimType")
	}
})

// The server fills in attributes of its own: one that is derived, one that it adds, and an extension.
var serverMadeAttributes = together(
	declaring(discovery.UserURN, "name.formatted", `{"mutability": "readOnly"}`),
	declaring(discovery.UserURN, "tenant", `{"mutability": "readOnly", "returned": "always"}`),
	declaring(workplaceURN, "building", `{"mutability": "readOnly"}`),
	onEach(discovery.UserURN, func(r *request, user object) {
		if name := asObject(user["name"]); name != nil && !r.projects() {
			name["formatted"] = scimjson.String(name, "familyName") + ", " + scimjson.String(name, "givenName")
		}
		if user["tenant"] = "acme"; !r.projects() {
			user[workplaceURN] = scimjson.Merge(asObject(user[workplaceURN]), object{"building": "north"})
		}
		user["schemas"] = []any{workplaceURN, discovery.EnterpriseURN, discovery.UserURN}
	}),
)

// locatedAt puts another start, which RFC 7643 §2.3.7 lets be relative, on each URI of the server.
func locatedAt(start string) liberty {
	return onAnswer(func(r *request, a *answer) {
		rewriteTexts(a, func(text string) string {
			if below, own := strings.CutPrefix(text, "http://"+r.host+basePath+"/"); own {
				return start + below
			}
			return text
		})
	})
}

func rewriteTexts(a *answer, rewrite func(string) string) {
	for _, name := range []string{"Location", "Content-Location"} {
		if text := a.header.Get(name); text != "" {
			a.header.Set(name, rewrite(text))
		}
	}
	walk(a.body, func(parent object, name string) {
		if text, isText := parent[name].(string); isText {
			parent[name] = rewrite(text)
		}
	})
}

// idsLike gives each new resource the id that format makes of its number. RFC 7643 §3.1 sets no form.
func idsLike(format string) liberty {
	// Any text that equals an id is translated, so the numbers start above those that a test has for values.
	const firstNumber = 900_001
	shown, stored := map[string]string{}, map[string]string{}
	quoted := regexp.MustCompile(`"(\\.|[^"\\])*"`)
	translate := func(ids map[string]string, text string) string {
		directory, last := path.Split(text)
		if plain, _ := url.PathUnescape(last); directory != "" && ids[plain] != "" {
			return directory + url.PathEscape(ids[plain])
		} else if ids[text] != "" {
			return ids[text]
		}
		return quoted.ReplaceAllStringFunc(text, func(literal string) string {
			if id := ids[strings.Trim(literal, `"`)]; id != "" {
				return `"` + id + `"`
			}
			return literal
		})
	}
	return func(next handler) handler {
		return func(r *request) *answer {
			r.path = translate(stored, r.path)
			if r.query.Has("filter") {
				r.query.Set("filter", translate(stored, r.query.Get("filter")))
			}
			walk(r.body, func(parent object, name string) {
				if text, isText := parent[name].(string); isText && slices.Contains([]string{"id", "value", "$ref", "path", "filter"}, strings.ToLower(name)) {
					parent[name] = translate(stored, text)
				}
			})
			a := next(r)
			for _, result := range append(scimjson.List(a.body, "Operations"), object{"status": strconv.Itoa(a.status), "location": a.header.Get("Location")}) {
				if scimjson.String(result, "status") == "201" {
					id, alias := path.Base(scimjson.String(result, "location")), strings.ReplaceAll(format, "#", strconv.Itoa(firstNumber+len(shown)))
					shown[id], stored[alias] = alias, id
				}
			}
			rewriteTexts(a, func(text string) string { return translate(shown, text) })
			return a
		}
	}
}

// RFC 7644 §3.3 only recommends a body for the 201.
var createdWithoutBody = onAnswer(func(_ *request, a *answer) {
	if a.status == http.StatusCreated {
		a.body = nil
	}
})

// RFC 7643 §2.4 and §4.1.2 ask for canonical forms, and §2.3.6 lets padding go.
var canonicalForms = onEach(discovery.UserURN, func(r *request, user object) {
	for _, phone := range scimjson.List(user, "phoneNumbers") {
		asObject(phone)["value"] = strings.NewReplacer("tel:", "", "-", "").Replace(scimjson.String(phone, "value"))
	}
	for _, certificate := range scimjson.List(user, "x509Certificates") {
		asObject(certificate)["value"] = strings.TrimRight(scimjson.String(certificate, "value"), "=")
	}
	for _, email := range scimjson.List(user, "emails") {
		if !r.projects() {
			fill(email, "other", "type")
			fill(email, asObject(email)["value"], "display")
		}
	}
})

// RFC 7643 §7: a read may leave out what is declared so.
func onlyOnRequest(urn, name string) liberty {
	return together(
		declaring(urn, name, `{"returned": "request"}`),
		onEach(urn, func(r *request, shown object) {
			if assigned, _ := r.assigned(); !strings.Contains(r.parameter("attributes"), name) && !slices.Contains(assigned, strings.ToLower(name)) {
				delete(shown, name)
			}
		}),
	)
}
