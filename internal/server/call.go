package server

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/text/collate"
)

// An Operation is what a request asks for, once its method and path are understood.
type Operation int

// The operations.
const (
	OpNone Operation = iota // the route is unknown, or the method is not allowed on it
	OpCreate
	OpGet
	OpReplace
	OpPatch
	OpDelete
	OpList   // a query by GET
	OpSearch // a query by POST
	OpBulk
	OpConfig
	OpResourceTypes
	OpSchemas
)

// A Call is one request, or one operation of a bulk job, on its way through the engine.
type Call struct {
	*Server
	Do Seams

	// As received.
	Method, Origin, URLPath, RawQuery string
	RawPath                           string // URLPath as it was sent
	Header                            http.Header
	Raw                               []byte

	// Set by Route.
	Path     string // below the base path, such as /Users/1
	Params   url.Values
	Op       Operation
	Kind     *ResourceType // nil at the root and for discovery and bulk
	ID       string
	ViaMe    bool
	RouteErr error

	Body      Object              // set before Operate, if the operation has one
	Job       *BulkJob            // set for the operations of a bulk job
	Reserved  string              // the id that a bulk job has promised to this creation
	specified map[*Attribute]bool // what the client gave a value for
	collator  *collate.Collator
}

func (c *Call) prepare() {
	c.Route()
	c.Do = c.correctSeams()
	for _, h := range c.hooks {
		h(c)
	}
}

// Unlocked runs f while other requests proceed, which is how a fault makes a race.
func (c *Call) Unlocked(f func()) {
	c.mu.Unlock()
	defer c.mu.Lock()
	f()
}

// BaseURL is the base path at the origin that the client used.
func (c *Call) BaseURL() string { return c.Origin + c.Dialect.BasePath }

// Location is the URL of r.
func (c *Call) Location(r *Resource) string { return c.BaseURL() + r.Kind.Endpoint + "/" + r.ID }

// Route works out the operation and its target from the method and the URL.
func (c *Call) Route() {
	c.Path, c.Op, c.Kind, c.ID, c.ViaMe = "", OpNone, nil, "", false
	var queryErr error
	c.Params, queryErr = url.ParseQuery(strings.ReplaceAll(c.RawQuery, ";", "%3B"))
	base, err := c.Dialect.Mount(c.URLPath)
	if c.RouteErr = err; err != nil {
		return
	}
	c.Path = strings.TrimSuffix(strings.TrimSuffix(c.URLPath[len(base):], "/"), ".scim")
	methods := c.endpoint()
	method := c.Method
	if method == http.MethodHead {
		method = http.MethodGet
	}
	switch c.Op = methods[method]; {
	case methods == nil:
		c.RouteErr = NotFound("there is no endpoint %q", c.Path)
	case c.Op == OpNone:
		c.RouteErr = MethodNotAllowed(c.Method, methods)
	case queryErr != nil:
		c.RouteErr = BadRequest(InvalidValue, "the query string is malformed: %v", queryErr)
	}
}

// endpoint notes what the path names, and returns the operation of each method there.
func (c *Call) endpoint() map[string]Operation {
	type methods = map[string]Operation
	first, rest, _ := strings.Cut(strings.TrimPrefix(c.Path, "/"), "/")
	switch {
	case c.Path == "":
		return methods{http.MethodGet: OpList}
	case c.Path == "/.search":
		return methods{http.MethodPost: OpSearch}
	case c.Path == "/Bulk":
		return methods{http.MethodPost: OpBulk}
	case c.Path == "/ServiceProviderConfig":
		return methods{http.MethodGet: OpConfig}
	case first == "ResourceTypes":
		c.ID = rest
		return methods{http.MethodGet: OpResourceTypes}
	case first == "Schemas":
		c.ID = rest
		return methods{http.MethodGet: OpSchemas}
	}
	single := methods{http.MethodGet: OpGet, http.MethodPut: OpReplace, http.MethodPatch: OpPatch, http.MethodDelete: OpDelete}
	if c.Path == "/Me" && c.subject != "" {
		c.Kind, c.ID, c.ViaMe = c.Enforced.Named("User"), c.subject, true
		single[http.MethodPost] = OpCreate
		return single
	}
	i := slices.IndexFunc(c.Enforced, func(t *ResourceType) bool { return t.Endpoint == "/"+first })
	if i < 0 {
		return nil
	}
	c.Kind = c.Enforced[i]
	if id, ok := strings.CutSuffix("/"+rest, "/.search"); ok {
		c.ID = strings.TrimPrefix(id, "/")
		return methods{http.MethodPost: OpSearch}
	}
	if c.ID = rest; rest == "" {
		return methods{http.MethodGet: OpList, http.MethodPost: OpCreate}
	}
	return single
}

// Operate carries out a call that is authenticated and decoded.
func (c *Call) Operate() (*Response, error) {
	switch c.Op {
	case OpCreate:
		return c.Create()
	case OpGet, OpReplace, OpPatch, OpDelete:
		return c.operateOnResource()
	case OpList, OpSearch:
		q, err := c.ReadQuery()
		if err != nil {
			return nil, err
		}
		return c.Do.Search(c, q)
	case OpBulk:
		job, err := c.readBulkJob()
		if err != nil {
			return nil, err
		}
		return c.Do.Bulk(c, job)
	case OpConfig, OpResourceTypes, OpSchemas:
		return c.discover()
	}
	return nil, NotFound("there is no endpoint %q", c.Path)
}
