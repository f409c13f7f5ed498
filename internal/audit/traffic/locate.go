package traffic

import (
	"net/http"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

var (
	endpoints = []string{"Users", "Groups", "Me", "Bulk", "Schemas", "ResourceTypes", "ServiceProviderConfig", "ServiceProviderConfigs", ".search"}
	usualBase = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)/scim/v2(/(organizations|enterprises)/[^/]+)?$`)
	})
)

// maxBases bounds memory on traffic whose every URL looks like a new server.
const maxBases = 10_000

// Bases finds the SCIM base URLs in traffic. The zero value is ready.
type Bases struct {
	// Given is a base URL or base path that the user named. No other is then found.
	Given string
	known map[string]bool
}

// Add makes a base URL known.
func (b *Bases) Add(address string) {
	origin, path := SplitURL(address)
	if b.known == nil {
		b.known = map[string]bool{}
	}
	if len(b.known) < maxBases {
		b.known[origin+strings.TrimRight(path, "/")] = true
	}
}

// SplitURL returns the origin, in one spelling, and the path as it is written.
func SplitURL(address string) (origin, path string) {
	address, _, _ = strings.Cut(address, "?")
	scheme, rest, whole := strings.Cut(address, "://")
	if !whole || strings.HasPrefix(address, "/") {
		return "", address
	}
	end := strings.IndexByte(rest+"/", '/')
	origin = strings.ToLower(scheme + "://" + rest[:end])
	if strings.HasPrefix(origin, "https:") {
		return strings.TrimSuffix(origin, ":443"), rest[end:]
	}
	return strings.TrimSuffix(origin, ":80"), rest[end:]
}

// Locate learns from the entry, and sets its Base and Path if it is SCIM traffic.
func (b *Bases) Locate(e *Entry) bool {
	e.Base, e.Path = "", ""
	if e.Cached {
		return false
	}
	origin, path := SplitURL(e.URL)
	if b.Given != "" {
		givenOrigin, base := SplitURL(b.Given)
		base = strings.TrimRight(base, "/")
		return (givenOrigin == "" || givenOrigin == origin) && strings.HasPrefix(path+"/", base+"/") && e.place(origin, path, len(base))
	}
	if base, found := baseOf(path); found && !b.known[origin+base] && !b.searchesType(origin, path) && (e.speaksSCIM() || e.atUsualBase(base)) {
		b.Add(origin + base)
	}
	for end := len(path); end >= 0; end = strings.LastIndexByte(path[:end], '/') {
		if !b.known[origin+path[:end]] {
			continue
		}
		first, _, _ := strings.Cut(strings.TrimLeft(path[end:], "/"), "/")
		// A site that has SCIM at its root may have pages called /users too.
		if slices.Contains(endpoints, first) || (end > 0 && isEndpoint(first)) || e.speaksSCIM() {
			return e.place(origin, path, end)
		}
	}
	return false
}

// searchesType reports a search of a custom type, whose endpoint is no base URL.
func (b *Bases) searchesType(origin, path string) bool {
	endpoint, searches := strings.CutSuffix(path, "/.search")
	return searches && b.known[origin+endpoint[:max(strings.LastIndexByte(endpoint, '/'), 0)]]
}

func (e *Entry) place(origin, path string, end int) bool {
	e.Base, e.Path = origin+path[:end], path[end:]
	if e.Path == "" {
		e.Path = "/"
	}
	return true
}

func isEndpoint(segment string) bool {
	return slices.ContainsFunc(endpoints, func(name string) bool { return strings.EqualFold(name, segment) })
}

// baseOf returns what stands before a standard endpoint, or else up to /v2.
func baseOf(path string) (string, bool) {
	segments := strings.Split(strings.TrimRight(path, "/"), "/")
	// What follows a resource's id is no new server.
	if at := slices.IndexFunc(segments, func(s string) bool { return s == "Users" || s == "Groups" }); at > 0 {
		return strings.TrimRight(strings.Join(segments[:at], "/"), "/"), true
	}
	for at := max(len(segments)-2, 1); at < len(segments); at++ {
		if isEndpoint(segments[at]) && (segments[at] != ".search" || at < 2 || segments[at-2] != "v2") {
			return strings.TrimRight(strings.Join(segments[:at], "/"), "/"), true
		}
	}
	if at := slices.Index(segments, "v2"); at > 0 && at >= len(segments)-3 {
		return strings.Join(segments[:at+1], "/"), true
	}
	return "", false
}

func (e *Entry) atUsualBase(base string) bool {
	isPage := e.Succeeded() && strings.Contains(e.ResponseHeader.Get("Content-Type"), "html")
	return !isPage && usualBase().MatchString(base)
}

func (e *Entry) speaksSCIM() bool {
	for _, header := range []string{e.RequestHeader.Get("Content-Type"), e.RequestHeader.Get("Accept"), e.ResponseHeader.Get("Content-Type")} {
		if strings.Contains(strings.ToLower(header), "scim+json") {
			// A SCIM client often fetches its token with the same headers.
			return !e.isTokenRequest()
		}
	}
	const prefix = "urn:ietf:params:scim:"
	names := func(text string, parse func() (any, error)) bool {
		if !strings.Contains(text, prefix) {
			return false
		}
		body, _ := parse()
		return strings.Contains(scimjson.Text(scimjson.Field(body, "schemas")), prefix)
	}
	return names(e.ResponseBody, e.ResponseJSON) || names(e.RequestBody, e.RequestJSON)
}

func (e *Entry) isTokenRequest() bool {
	return e.Method == http.MethodPost && strings.Contains(e.RequestBody+e.URL, "grant_type")
}

// Resource returns the endpoint, in the standard's spelling, and the id that the
// request addresses. Unlike Target, it allows for stray slashes.
func (e *Entry) Resource() (endpoint, id string) {
	trimmed := *e.Exchange
	trimmed.Path = "/" + strings.Trim(e.Path, "/")
	endpoint, id = trimmed.Target()
	for _, name := range endpoints {
		if strings.EqualFold(name, endpoint[1:]) {
			return "/" + name, id
		}
	}
	return endpoint, id
}
