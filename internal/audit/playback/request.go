package playback

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// request is what a request means, however it was spelt.
type request struct {
	method, path, query, body, conditions string
	credentials                           exchange.Credentials
	// line is for people, and no part of the key.
	line string
}

// unseenBody stands for a body that the recording lacks, and so matches any.
const unseenBody = "\x00"

func (r request) key() string {
	return strings.Join([]string{r.method, r.path, r.query, r.conditions, string(r.credentials), r.body}, "\n")
}

func requestOf(e *traffic.Entry) request {
	_, path := traffic.SplitURL(e.URL)
	r := request{method: e.Method, path: canonicalPath(path), query: canonicalQuery(e.Query), body: e.RequestBody, credentials: e.Credentials}
	r.line = scimjson.Brief((&exchange.Exchange{Method: e.Method, Path: path, Query: e.Query}).Line(), 300)
	for _, name := range []string{"If-Match", "If-None-Match"} {
		if value := e.RequestHeader.Get(name); value != "" {
			r.conditions += name + ": " + value + " "
		}
	}
	switch parsed, err := e.RequestJSON(); {
	case e.RequestUnseen:
		r.body = unseenBody
	case err == nil:
		r.body = scimjson.Encode(canonicalValue("", parsed))
	case strings.Contains(e.RequestHeader.Get("Content-Type"), "form-urlencoded"):
		r.body = canonicalQuery(r.body)
	}
	return r
}

func canonicalPath(path string) string {
	segments := strings.Split(strings.TrimRight(path, "/"), "/")
	for i, segment := range segments {
		if decoded, err := url.PathUnescape(segment); err == nil {
			segments[i] = url.PathEscape(decoded)
		}
	}
	return strings.Join(segments, "/")
}

func canonicalQuery(query string) string {
	var parameters []string
	for parameter := range strings.SplitSeq(query, "&") {
		name, value, _ := strings.Cut(parameter, "=")
		if decoded, err := url.QueryUnescape(value); err == nil {
			value = decoded
		}
		if name = strings.ToLower(name); name != "" {
			parameters = append(parameters, name+"="+strings.ReplaceAll(canonicalText(name, value), "&", `\&`))
		}
	}
	slices.Sort(parameters)
	return strings.Join(parameters, "&")
}

func canonicalText(name, text string) string {
	switch name {
	case "filter":
		if filter, err := grammar.ParseFilter(text); err == nil {
			return filter.Canonical
		}
	case "path":
		if path, err := grammar.ParsePath(text); err == nil && path.Filter != nil {
			return strings.ToLower(path.Attribute) + "[" + path.Filter.Canonical + "]" + strings.ToLower(path.Part)
		} else if err == nil {
			return strings.ToLower(text)
		}
	case "attributes", "excludedattributes":
		names := strings.Split(strings.ToLower(strings.ReplaceAll(text, " ", "")), ",")
		slices.Sort(names)
		return strings.Join(names, ",")
	}
	return text
}

// canonicalValue folds names, drops nulls, and sorts every list but the operations.
func canonicalValue(name string, value any) any {
	switch value := value.(type) {
	case scimjson.Object:
		object := scimjson.Object{}
		for _, key := range slices.Sorted(maps.Keys(value)) {
			if lower := strings.ToLower(key); value[key] != nil {
				object[lower] = canonicalValue(lower, value[key])
			}
		}
		return object
	case []any:
		items := make([]json.RawMessage, len(value))
		for i, item := range value {
			items[i] = json.RawMessage(scimjson.Encode(canonicalValue(name, item)))
		}
		if name != "operations" {
			slices.SortFunc(items, slices.Compare)
		}
		return items
	case json.Number:
		if number, err := value.Float64(); err == nil && strings.ContainsAny(value.String(), ".eE") {
			return json.Number(strconv.FormatFloat(number, 'f', -1, 64))
		}
	case string:
		return canonicalText(name, value)
	}
	return value
}

// nearest describes the recorded request that is most like the wanted one.
func (p *Player) nearest(wanted request) string {
	var best *track
	least := 0
	for _, t := range p.tracks {
		recorded := t.request
		cost := 4*distance(recorded.path, wanted.path) + distance(recorded.query, wanted.query) + distance(recorded.body, wanted.body)
		if recorded.method != wanted.method {
			cost += 100
		}
		if best == nil || cost < least {
			best, least = t, cost
		}
	}
	recorded := best.request
	text := "The nearest is " + recorded.line
	switch {
	case recorded.method != wanted.method:
		return text + "."
	case recorded.body != wanted.body:
		start := commonPrefix(recorded.body, wanted.body)
		return fmt.Sprintf("%s, whose body has %s where this one has %s.", text, around(recorded.body, start), around(wanted.body, start))
	case recorded.conditions != wanted.conditions:
		return text + ", with the header " + strings.TrimSpace(recorded.conditions) + "."
	}
	return text + "."
}

func commonPrefix(a, b string) (n int) {
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}

// distance looks only at the start of what differs, so that large bodies cost little.
func distance(a, b string) int {
	const window = 64
	start := commonPrefix(a, b)
	a, b = a[start:], b[start:]
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return levenshtein.ComputeDistance(a[:min(len(a), window)], b[:min(len(b), window)])
}

// around shows the attribute in which a difference starts.
func around(body string, at int) string {
	if body == "" {
		return "nothing"
	}
	start := strings.LastIndex(body[:at], `,"`) + 1
	return "…" + scimjson.Brief(strings.ToValidUTF8(body[max(start, at-100):], ""), 160)
}
