package audit

import (
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/audit/conduct"
	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// checkAttributes judges what a schema of payloads lets pass in a user or a group.
func (r *request) checkAttributes(method, endpoint string, resource scimjson.Object) {
	kind := ledger.StandardKind(endpoint)
	if kind == nil {
		return
	}
	if method == http.MethodPost {
		id := scimjson.ID(resource)
		r.forbid(id != "", noIDInCreate, "", "the new %s has the id %s; expected none, since the server assigns it", strings.ToLower(kind.Type.Name), shown{id})
	}
	r.checkCountries("", resource)
	declared := r.server(r.Base).declared
	// Any other server may have attributes of its own.
	if declared.Schema(kind.Type.Schema) == nil && !slices.Contains(conduct.Trials(r.Entry), conduct.Reference) {
		return
	}
	known := func(path string) bool {
		a, _ := kind.Resolve(path)
		return a != nil || len(kind.Below(path)) > 0 || declared.Attribute(kind.Type, path) != nil
	}
	for _, name := range slices.Sorted(maps.Keys(resource)) {
		if strings.Contains(name, ":") || scimjson.Unassigned(resource[name]) || strings.EqualFold(name, "schemas") || strings.EqualFold(name, "meta") {
			continue
		}
		paths := []string{name}
		if known(name) {
			paths = partsOf(name, resource[name])
		}
		for _, path := range paths {
			r.forbid(!known(path) || strings.Contains(name, "."), knownAttributes, kind.Type.Name+"."+path, "%s is no attribute of a %s", shown{path}, strings.ToLower(kind.Type.Name))
		}
	}
	r.apply(knownAttributes)
}

// partsOf returns the paths of the assigned parts of a complex value, or of a list of them.
func partsOf(name string, value any) (paths []string) {
	for _, entry := range entriesOf(value) {
		object, _ := entry.(scimjson.Object)
		for part, inner := range object {
			// RFC 7643 §2.4 gives these to the entries of any list.
			if !scimjson.Unassigned(inner) && !slices.Contains([]string{"value", "display", "type", "primary", "$ref"}, strings.ToLower(part)) {
				paths = append(paths, name+"."+part)
			}
		}
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

func entriesOf(value any) []any {
	if list, isList := value.([]any); isList {
		return list
	}
	return []any{value}
}

const (
	countryMessage = "a country is %s; expected its ISO 3166-1 alpha-2 code, such as US"
	maxCountries   = 1000
)

func notAlpha2(country string) bool {
	return len(country) != 2 || strings.ContainsFunc(strings.ToUpper(country), func(r rune) bool { return r < 'A' || r > 'Z' })
}

// countriesIn takes the value of a path in lower case, or with "" a whole user.
func countriesIn(path string, value any) (countries []string) {
	switch path {
	case "":
		return countriesIn("addresses", scimjson.Field(value, "addresses"))
	case "addresses":
		for _, address := range entriesOf(value) {
			countries = append(countries, countriesIn("addresses.country", scimjson.Field(address, "country"))...)
		}
	case "addresses.country":
		if country, _ := value.(string); country != "" {
			return []string{country}
		}
	}
	return countries
}

func (r *request) checkCountries(path string, value any) {
	if r.endpoint == discovery.Group.Endpoint {
		return
	}
	for _, country := range countriesIn(path, value) {
		if r.forbid(notAlpha2(country), countryCode, "", countryMessage, shown{country}); len(r.sentCountries) < maxCountries {
			r.sentCountries[strings.Clone(privacy.Gist(country))] = true
		}
	}
}
