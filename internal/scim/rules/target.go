package rules

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/schemas"
)

const (
	users         = "/Users"
	groups        = "/Groups"
	me            = "/Me"
	bulk          = "/Bulk"
	config        = "/ServiceProviderConfig"
	resourceTypes = "/ResourceTypes"
	schemaList    = "/Schemas"
	root          = "/"
	search        = "/.search"
)

var standardEndpoints = []string{users, groups, me, bulk, config, resourceTypes, schemaList, root, search}

// target is what a request addresses.
type target struct {
	// endpoint is a standard or declared endpoint as it is spelt there, or
	// empty for any other.
	endpoint string
	// rest is the path after the endpoint: empty, /.search or an id.
	rest string
	// operation is nil where the set's description has none.
	operation *schemas.Operation
	// unjudged marks an endpoint that may be a custom one, for all we know.
	unjudged bool
}

func (i *Inspector) locate(method, path string) target {
	// Enterprise Server's examples name the enterprise below the base URL of its prose.
	if below, ok := strings.CutPrefix(path, "/enterprises/"); ok && i.managed {
		_, path, _ = strings.Cut(below, "/")
		path = "/" + path
	}
	// RFC 7644 §3.8 lets a suffix choose the format.
	path = strings.TrimSuffix(strings.TrimRight(path, "/"), ".scim")
	first, rest, nested := strings.Cut(strings.TrimPrefix(path, "/"), "/")
	var t target
	if nested {
		t.rest = "/" + rest
	}
	// Only GitHub says that the case of an endpoint matters.
	same := func(endpoint string) bool {
		return endpoint[1:] == first || (!i.github && strings.EqualFold(endpoint[1:], first))
	}
	if at := slices.IndexFunc(standardEndpoints, same); at >= 0 {
		t.endpoint = standardEndpoints[at]
		t.operation = i.set.API().Find(method, "", t.endpoint+t.rest)
		return t
	}
	for _, declared := range i.server.ResourceTypes {
		if declared.Endpoint != "" && same(declared.Endpoint) {
			t.endpoint = declared.Endpoint
			t.operation = i.set.API().Find(method, "", users+t.rest)
			return t
		}
	}
	madeUp := i.marker != "" && strings.HasPrefix(first, i.marker)
	t.unjudged = !i.github && len(i.server.ResourceTypes) == 0 && !madeUp
	return t
}

func (t target) isSearch() bool { return t.endpoint == search || t.rest == search }

func (t target) isDiscovery() bool {
	return t.endpoint == config || t.endpoint == resourceTypes || t.endpoint == schemaList
}

// routeKey names the operation without ids, as in patch-users-id.
func (c *check) routeKey() string {
	name, suffix := strings.Trim(c.target.endpoint, "/."), ""
	switch {
	case c.target.endpoint == "":
		return "unknown-endpoint"
	case c.target.rest == search:
		suffix = "search"
	case c.target.rest != "":
		// Below a resource, names and further ids take turns.
		segments := strings.Split(c.target.rest[1:], "/")
		for i := 0; i < len(segments); i += 2 {
			segments[i] = "id"
		}
		suffix = Key(strings.Join(segments, "-"), 40)
	case name == "":
		name = "root"
	}
	return key(c.Method+"-"+name, suffix)
}

// route is the method and the path, for messages.
func (c *check) route() string { return c.Method + " " + scimjson.Brief(c.Path, 120) }

// basePath returns the path of the SCIM base URL.
func (c *check) basePath() string {
	address, err := url.Parse(c.URL)
	if err != nil {
		return ""
	}
	return strings.TrimSuffix(address.EscapedPath(), c.Path)
}

// parameter returns a query parameter, or the same field of a search's body.
func (c *check) parameter(name string) (value string, given bool) {
	if c.Method == http.MethodPost && c.target.isSearch() {
		body, _ := c.RequestJSON()
		switch field := scimjson.Field(body, name).(type) {
		case nil:
		case []any:
			return strings.Join(scimjson.Texts(field), ","), true
		default:
			return scimjson.Text(field), true
		}
	}
	for _, spelling := range sortedKeys(c.query) {
		if strings.EqualFold(spelling, name) {
			return strings.Join(c.query[spelling], ","), true
		}
	}
	return "", false
}

// typeOf returns the type of a returned resource: the endpoint's, or else the
// one that the resource claims. It is the zero value if there is no telling.
func (c *check) typeOf(resource scimjson.Object) discovery.ResourceType {
	name := scimjson.String(scimjson.Field(resource, "meta"), "resourceType")
	var atEndpoint, named, bySchema discovery.ResourceType
	for _, types := range [][]discovery.ResourceType{standardTypes, c.server.ResourceTypes} {
		for _, candidate := range types {
			switch {
			case candidate.Schema == "" && atEndpoint.Name != "": // a broken declaration must not switch the standard checks off
			case strings.EqualFold(candidate.Endpoint, c.target.endpoint):
				atEndpoint = candidate
			case namesSchema(resource, candidate.Schema):
				bySchema = candidate
			case candidate.Name == name:
				named = candidate
			}
		}
	}
	for _, found := range []discovery.ResourceType{atEndpoint, bySchema} {
		if found.Name != "" {
			return found
		}
	}
	return named
}

var standardTypes = []discovery.ResourceType{discovery.User, discovery.Group}

// projection is what the client asked to have, or not to have, returned.
type projection struct {
	only     bool
	excluded []string
}

func (c *check) readProjection() projection {
	attributes, _ := c.parameter("attributes")
	p := projection{only: attributes != ""}
	if excluded, _ := c.parameter("excludedAttributes"); excluded != "" {
		for path := range strings.SplitSeq(strings.ToLower(excluded), ",") {
			p.excluded = append(p.excluded, strings.TrimSpace(path[strings.LastIndexByte(path, ':')+1:]))
		}
	}
	return p
}

// mayHide reports whether the attribute may be absent at the client's own wish.
// Whether a projection was applied rightly is for scenarios to judge.
func (p projection) mayHide(path string) bool {
	path = strings.ToLower(path)
	return p.only || slices.ContainsFunc(p.excluded, func(excluded string) bool {
		return within(path, excluded) || within(excluded, path)
	})
}

func (p projection) any() bool { return p.only || len(p.excluded) > 0 }

// within reports whether path is parent or a part of it.
func within(path, parent string) bool {
	rest, ok := strings.CutPrefix(path, parent)
	return ok && (rest == "" || rest[0] == '.')
}

func sortedKeys[V any](object map[string]V) []string {
	keys := make([]string, 0, len(object))
	for name := range object {
		keys = append(keys, name)
	}
	slices.Sort(keys)
	return keys
}

// namesSchema reports whether the schemas attribute of body holds urn.
func namesSchema(body any, urn string) bool {
	list, _ := scimjson.Field(body, "schemas").([]any)
	return slices.ContainsFunc(list, func(entry any) bool {
		text, _ := entry.(string)
		return strings.EqualFold(text, urn)
	})
}
