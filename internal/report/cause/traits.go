package cause

import (
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// traits are the things about a request that a server might trip over, in words.
type traits map[string]bool

const takenName = "takes another's name"

func (t traits) add(words ...string) { t[strings.Join(words, " ")] = true }

func (t traits) addIf(holds bool, words ...string) {
	if holds {
		t.add(words...)
	}
}

// traitsOf describes a request and what its scenario did before it, in sorted order.
func traitsOf(e *exchange.Exchange, earlier []*exchange.Exchange) []string {
	t := traits{}
	endpoint, id := e.Target()
	endpoint = strings.ToLower(endpoint)
	t.add("endpoint", endpoint)
	t.add("method", e.Method)
	t.add("route", route(e))
	t.addIf(e.Reads() && e.Method == http.MethodPost, "search")
	t.addIf(e.Credentials != exchange.Configured, "other credentials")
	for _, name := range []string{"If-Match", "If-None-Match"} {
		t.addIf(e.RequestHeader.Get(name) != "", "header", name)
	}
	t.addOptions(e)
	t.addWrite(e, earlier)
	for _, before := range earlier {
		if _, other := before.Target(); before.Reads() || before.Creates() || (id != "" && other != id && !e.Reads()) {
			continue
		}
		t.add("after", before.Method)
		if e.Reads() {
			t.add("read after a change")
		}
	}
	return slices.Sorted(maps.Keys(t))
}

func route(e *exchange.Exchange) string {
	endpoint, id := e.Target()
	if id != "" {
		endpoint += "/{id}"
	}
	return e.Method + " " + strings.ToLower(endpoint)
}

var options = []string{"filter", "sortBy", "sortOrder", "startIndex", "count", "cursor", "attributes", "excludedAttributes"}

func (t traits) addOptions(e *exchange.Exchange) {
	query, _ := url.ParseQuery(e.Query)
	for _, name := range options {
		value := e.Option(name)
		if value == "" && !query.Has(name) {
			continue
		}
		t.add("option", name)
		switch name {
		case "filter":
			t.addFilter("filter", value)
		case "sortOrder":
			t.add("sorts", strings.ToLower(value))
		case "startIndex", "count":
			t.addIf(value == "0" || strings.HasPrefix(value, "-"), name, "below 1")
			t.addIf(name == "startIndex" && value != "1" && value != "0" && !strings.HasPrefix(value, "-"), "later page")
		case "cursor":
			t.addIf(value != "", "later page")
		case "sortBy":
			t.addPath("sort key", value)
		default:
			t.add("projection")
			t.addPath("projection", value)
		}
	}
}

func (t traits) addPath(place, path string) {
	plain, rest, filtered := strings.Cut(path, "[")
	t.add(place, "names", topName(plain))
	t.addIf(strings.Contains(plain, ":"), place, "has a URN")
	t.addIf(strings.Contains(strings.ToLower(plain), ":extension:"), place, "is in an extension")
	local := plain[strings.LastIndex(plain, ":")+1:]
	t.addIf(strings.Contains(local, ".") || strings.Contains(rest, "]."), place, "has a sub-attribute")
	t.addIf(capitalised.MatchString(local) || capitalised.MatchString(rest[strings.LastIndex(rest, "]")+1:]), place, "is in capitals")
	if filtered {
		t.add(place, "has a filter")
		t.addFilter(place+" filter", rest)
	}
}

var (
	capitalised = regexp.MustCompile(`(^|\.)[A-Z]`)
	// Tokens, since scenarios also send filters that no grammar would read.
	filterToken = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|[()\[\]]|[^\s()\[\]"]+`)
	operators   = map[string]string{
		"eq": "", "ne": "inequality", "pr": "presence", "co": "substring", "sw": "substring", "ew": "substring",
		"gt": "order", "ge": "order", "lt": "order", "le": "order", "and": "logic", "or": "logic", "not": "logic",
		"(": "logic", "[": "brackets",
	}
)

func (t traits) addFilter(place, filter string) {
	for _, token := range filterToken.FindAllString(filter, 200) {
		kind, isOperator := operators[strings.ToLower(token)]
		switch {
		case isOperator:
			t.add(place, "uses", strings.ToLower(token))
			t.addIf(kind != "", place, "uses", kind)
			t.addIf(token != "eq", place, "is more than a plain eq")
			t.addIf(token != strings.ToLower(token), place, "is in capitals")
		case token[0] == '"':
			t.addText(place+" text", strings.Trim(token, `"`))
		case token == "true" || token == "false" || token == "null":
			t.add(place, "compares with a keyword")
		case unicode.IsLetter(rune(token[0])):
			t.addPath(place, token)
			t.addIf(!strings.EqualFold(token, "userName"), place, "is not on userName")
		}
	}
}

var commonText = regexp.MustCompile(`^[\w .@:/-]*$`)

func (t traits) addText(place, text string) {
	t.addIf(text == "", place, "is empty")
	t.addIf(len(text) > 100, place, "is long")
	t.addIf(text == strings.ToUpper(text) && text != strings.ToLower(text), place, "is in capitals")
	t.addIf(strings.EqualFold(text, "true") || strings.EqualFold(text, "false"), place, "is a boolean")
	beyondASCII := strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
	t.addIf(beyondASCII, place, "is not ASCII")
	t.addIf(!beyondASCII && !commonText.MatchString(text), place, "has punctuation")
}

func (t traits) addWrite(e *exchange.Exchange, earlier []*exchange.Exchange) {
	if e.Reads() || e.RequestBody == "" {
		return
	}
	body, err := e.RequestJSON()
	t.addIf(err != nil, "malformed body")
	t.addOperations(body)
	t.addIf(strings.Contains(e.RequestBody, "bulkId:"), "bulk reference")
	t.addIf(scimjson.Field(body, "failOnErrors") != nil, "failOnErrors")
	t.addIf(takesName(e, earlier), takenName)
}

// addOperations describes a resource, or the operations of a PATCH or Bulk request.
func (t traits) addOperations(body any) {
	operations := scimjson.List(body, "Operations")
	if operations == nil {
		t.addValue("", body)
	}
	t.addIf(len(operations) > 1, "several operations")
	for _, operation := range operations {
		if method := scimjson.String(operation, "method"); method != "" {
			t.add("bulk", strings.ToUpper(method))
			t.add("method", strings.ToUpper(method))
			t.addOperations(scimjson.Field(operation, "data"))
			continue
		}
		op, path := scimjson.String(operation, "op"), scimjson.String(operation, "path")
		t.add("op", strings.ToLower(op))
		t.addIf(op != strings.ToLower(op), "op in capitals")
		t.addIf(path == "", "no path")
		if plain, _, _ := strings.Cut(path, "["); path != "" {
			t.addPath("path", path)
			t.add("writes", topName(plain))
		}
		t.addValue(path, scimjson.Field(operation, "value"))
	}
}

// addValue describes what is written at a path; at the top, that is the attributes of an object.
func (t traits) addValue(path string, value any) {
	switch value := value.(type) {
	case scimjson.Object:
		for name, inner := range value {
			if isExtension := strings.Contains(name, ":") && is[scimjson.Object](inner); path == "" && isExtension {
				t.add("writes an extension")
				t.addValue("", inner)
			} else if name != "schemas" {
				t.addIf(path == "", "writes", topName(name))
				t.addIf(path == "" && strings.ContainsAny(name, ".["), "path as a key")
				t.addIf(inner == nil, "writes null")
				t.addValue(name, inner)
			}
		}
	case []any:
		t.addIf(len(value) == 0, "writes an empty list")
		t.addIf(len(value) > 1, "writes several values")
		for _, item := range value[:min(len(value), 10)] {
			t.addValue(path, item)
		}
	case string:
		t.addText("written text", value)
	}
}

func is[T any](value any) bool {
	_, ok := value.(T)
	return ok
}

// takesName reports whether a write holds the name under which another resource was created.
func takesName(e *exchange.Exchange, earlier []*exchange.Exchange) bool {
	endpoint, id := e.Target()
	return slices.ContainsFunc(earlier, func(before *exchange.Exchange) bool {
		if other, _ := before.Target(); !before.Creates() || !before.Succeeded() || other != endpoint || before.CreatedID() == id {
			return false
		}
		sent, _ := before.RequestJSON()
		name := scimjson.String(sent, "userName")
		if name == "" {
			name = scimjson.String(sent, "displayName")
		}
		return name != "" && strings.Contains(strings.ToLower(e.RequestBody), strings.ToLower(scimjson.Encode(name)))
	})
}
