// Package schemas holds scimproof's JSON Schemas and OpenAPI descriptions, for
// the RFCs and for each of GitHub's surfaces, and validates against them. It
// also loads a team's own OpenAPI description. Nothing here opens a file or a
// socket, and everything is safe for concurrent use.
package schemas

import (
	"embed"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/xeipuuv/gojsonschema"
)

//go:embed json openapi
var embedded embed.FS

// Payload names a kind of body.
type Payload string

// The bodies that a server sends. Resource is one of a custom type.
const (
	Resource     Payload = "resource"
	User         Payload = "user"
	Group        Payload = "group"
	Enterprise   Payload = "enterprise"
	List         Payload = "list"
	Error        Payload = "error"
	Bulk         Payload = "bulk"
	Config       Payload = "config"
	ResourceType Payload = "resource-type"
	Schema       Payload = "schema"
)

// The bodies that a client sends.
const (
	UserRequest   Payload = "user-request"
	GroupRequest  Payload = "group-request"
	PatchRequest  Payload = "patch-request"
	SearchRequest Payload = "search-request"
	BulkRequest   Payload = "bulk-request"
)

// Set is the schemas and the description of one dialect of SCIM.
type Set struct {
	// layers are searched in order for each file, so a dialect holds only what differs.
	layers  []string
	schemas sync.Map // Payload → func() *gojsonschema.Schema
	apiOnce sync.Once
	api     *API
}

var sets = map[string]*Set{
	"rfc":                    {layers: []string{"rfc"}},
	"github-org":             {layers: []string{"github-org", "github", "rfc"}},
	"github-org-2020":        {layers: []string{"github-org-2020", "github", "rfc"}},
	"github-emu":             {layers: []string{"github-emu", "github", "rfc"}},
	"github-ghes":            {layers: []string{"github-emu", "github", "rfc"}},
	"github-enterprise-2020": {layers: []string{"github-enterprise-2020", "github", "rfc"}},
}

// Open returns the set "rfc", or that of a GitHub profile. Its parts are
// compiled on first use, once for the process.
func Open(name string) (*Set, error) {
	set, ok := sets[name]
	if !ok {
		return nil, fmt.Errorf("there is no schema set %q; the sets are %s", name, strings.Join(slices.Sorted(maps.Keys(sets)), ", "))
	}
	return set, nil
}

// API returns the set's OpenAPI description.
func (s *Set) API() *API {
	s.apiOnce.Do(func() { s.api = newAPI(readEmbeddedAPI(s.find("openapi/", ".yaml"))) })
	return s.api
}

func (s *Set) schema(payload Payload) *gojsonschema.Schema {
	compiled, ok := s.schemas.Load(payload)
	if !ok {
		compiled, _ = s.schemas.LoadOrStore(payload, sync.OnceValue(func() *gojsonschema.Schema {
			return compile(s.find("json/", "/"+string(payload)+".json"))
		}))
	}
	return compiled.(func() *gojsonschema.Schema)()
}

func (s *Set) find(before, after string) string {
	for _, layer := range s.layers {
		if _, err := fs.Stat(embedded, before+layer+after); err == nil {
			return before + layer + after
		}
	}
	panic("schemas: nothing is embedded as " + before + "*" + after)
}
