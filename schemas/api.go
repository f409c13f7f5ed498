package schemas

import (
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
)

// API is an OpenAPI description of a SCIM service.
//
// It finds routes itself: kin-openapi's routers need the host and base path to
// be the described ones, which a test server's or a recording's rarely are.
type API struct {
	routes []route
	// prefixes are what the described paths have before a standard endpoint.
	prefixes [][]string
}

type route struct {
	segments   []string
	operations map[string]*Operation
}

var standardEndpoints = []string{"Users", "Groups", "Me", "Bulk", "Schemas", "ResourceTypes", "ServiceProviderConfig", ".search"}

func newAPI(document *openapi3.T) *API {
	api := &API{}
	options := bodyOptions(document)
	for _, path := range slices.Sorted(maps.Keys(document.Paths.Map())) {
		item := document.Paths.Value(path)
		entry := route{segments(path), map[string]*Operation{}}
		for method, operation := range item.Operations() {
			entry.operations[method] = &Operation{operation, slices.Concat(operation.Parameters, item.Parameters), options}
		}
		api.routes = append(api.routes, entry)
		at := slices.IndexFunc(entry.segments, func(name string) bool { return slices.Contains(standardEndpoints, name) })
		if at >= 0 && !containsPrefix(api.prefixes, entry.segments[:at]) {
			api.prefixes = append(api.prefixes, entry.segments[:at])
		}
	}
	return api
}

// Find returns the operation for a path below the SCIM base URL, or nil. base
// is the path of that URL: it chooses where several services are described,
// and may be empty.
func (a *API) Find(method, base, path string) *Operation {
	wanted, baseSegments := segments(path), segments(base)
	prefixes := a.prefixesFor(baseSegments)
	var found *Operation
	best := -1
	for _, entry := range a.routes {
		cut := len(entry.segments) - len(wanted)
		if cut < 0 || !matches(entry.segments[cut:], wanted) {
			continue
		}
		prefix := entry.segments[:cut]
		if !containsPrefix(prefixes, prefix) && (len(prefixes) > 0 || !endsWith(baseSegments, prefix)) {
			continue
		}
		// A literal beats a template, so /Users/.search is not a user.
		if score := literals(entry.segments[cut:]); score > best || (score == best && found == nil) {
			found, best = entry.operation(method), score
		}
	}
	return found
}

// prefixesFor returns the longest prefix that ends base, or else all of them.
func (a *API) prefixesFor(base []string) [][]string {
	chosen, longest := a.prefixes, 0
	for i, prefix := range a.prefixes {
		if len(prefix) > longest && endsWith(base, prefix) {
			chosen, longest = a.prefixes[i:i+1], len(prefix)
		}
	}
	return chosen
}

func (r route) operation(method string) *Operation {
	if operation := r.operations[method]; operation != nil || method != http.MethodHead {
		return operation
	}
	return r.operations[http.MethodGet]
}

func segments(path string) []string {
	if path = strings.Trim(path, "/"); path == "" {
		return nil
	}
	return strings.Split(path, "/")
}

func isTemplate(segment string) bool { return strings.Contains(segment, "{") }

func matches(template, path []string) bool {
	return slices.EqualFunc(template, path, func(want, got string) bool { return want == got || isTemplate(want) })
}

func endsWith(path, template []string) bool {
	return len(template) <= len(path) && matches(template, path[len(path)-len(template):])
}

func containsPrefix(prefixes [][]string, prefix []string) bool {
	return slices.ContainsFunc(prefixes, func(other []string) bool { return slices.Equal(other, prefix) })
}

func literals(template []string) (count int) {
	for _, segment := range template {
		if !isTemplate(segment) {
			count++
		}
	}
	return count
}
