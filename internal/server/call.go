package server

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/text/collate"
)

// An operation is what a request asks for, once its method and path are understood.
type operation int

const (
	opNone operation = iota // the route is unknown, or the method is not allowed on it
	opCreate
	opGet
	opReplace
	opPatch
	opDelete
	opList   // a query by GET
	opSearch // a query by POST
	opBulk
	opConfig
	opResourceTypes
	opSchemas
)

// A call is one request, or one operation of a bulk job, on its way through the engine.
type call struct {
	*Server
	do seams

	// As received.
	method, origin, urlPath, rawQuery string
	rawPath                           string // urlPath as it was sent
	header                            http.Header
	raw                               []byte

	// Set by route.
	path     string // below the base path, such as /Users/1
	params   url.Values
	op       operation
	kind     *resourceType // nil at the root and for discovery and bulk
	id       string
	viaMe    bool
	routeErr error

	body      object              // set before operate, if the operation has one
	job       *bulkJob            // set for the operations of a bulk job
	reserved  string              // the id that a bulk job has promised to this creation
	specified map[*attribute]bool // what the client gave a value for
	collator  *collate.Collator
}

func (c *call) prepare() {
	c.route()
	c.do = c.correctSeams()
	for _, h := range c.hooks {
		h(c)
	}
}

// unlocked runs f while other requests proceed, which is how a fault makes a race.
func (c *call) unlocked(f func()) {
	c.mu.Unlock()
	defer c.mu.Lock()
	f()
}

func (c *call) baseURL() string { return c.origin + c.dialect.basePath }

func (c *call) location(r *resource) string { return c.baseURL() + r.kind.endpoint + "/" + r.id }

func (c *call) route() {
	c.path, c.op, c.kind, c.id, c.viaMe = "", opNone, nil, "", false
	var queryErr error
	c.params, queryErr = url.ParseQuery(strings.ReplaceAll(c.rawQuery, ";", "%3B"))
	base, err := c.dialect.mount(c.urlPath)
	if c.routeErr = err; err != nil {
		return
	}
	c.path = strings.TrimSuffix(strings.TrimSuffix(c.urlPath[len(base):], "/"), ".scim")
	methods := c.endpoint()
	method := c.method
	if method == http.MethodHead {
		method = http.MethodGet
	}
	switch c.op = methods[method]; {
	case methods == nil:
		c.routeErr = notFound("there is no endpoint %q", c.path)
	case c.op == opNone:
		c.routeErr = methodNotAllowed(c.method, methods)
	case queryErr != nil:
		c.routeErr = badRequest(invalidValue, "the query string is malformed: %v", queryErr)
	}
}

// endpoint notes what the path names, and returns the operation of each method there.
func (c *call) endpoint() map[string]operation {
	type methods = map[string]operation
	first, rest, _ := strings.Cut(strings.TrimPrefix(c.path, "/"), "/")
	switch {
	case c.path == "":
		return methods{http.MethodGet: opList}
	case c.path == "/.search":
		return methods{http.MethodPost: opSearch}
	case c.path == "/Bulk":
		return methods{http.MethodPost: opBulk}
	case c.path == "/ServiceProviderConfig":
		return methods{http.MethodGet: opConfig}
	case first == "ResourceTypes":
		c.id = rest
		return methods{http.MethodGet: opResourceTypes}
	case first == "Schemas":
		c.id = rest
		return methods{http.MethodGet: opSchemas}
	}
	single := methods{http.MethodGet: opGet, http.MethodPut: opReplace, http.MethodPatch: opPatch, http.MethodDelete: opDelete}
	if c.path == "/Me" && c.subject != "" {
		c.kind, c.id, c.viaMe = c.enforced.named("User"), c.subject, true
		single[http.MethodPost] = opCreate
		return single
	}
	i := slices.IndexFunc(c.enforced, func(t *resourceType) bool { return t.endpoint == "/"+first })
	if i < 0 {
		return nil
	}
	c.kind = c.enforced[i]
	if id, ok := strings.CutSuffix("/"+rest, "/.search"); ok {
		c.id = strings.TrimPrefix(id, "/")
		return methods{http.MethodPost: opSearch}
	}
	if c.id = rest; rest == "" {
		return methods{http.MethodGet: opList, http.MethodPost: opCreate}
	}
	return single
}

func (c *call) operate() (*response, error) {
	switch c.op {
	case opCreate:
		return c.create()
	case opGet, opReplace, opPatch, opDelete:
		return c.operateOnResource()
	case opList, opSearch:
		q, err := c.readQuery()
		if err != nil {
			return nil, err
		}
		return c.do.search(c, q)
	case opBulk:
		job, err := c.readBulkJob()
		if err != nil {
			return nil, err
		}
		return c.do.bulk(c, job)
	case opConfig, opResourceTypes, opSchemas:
		return c.discover()
	}
	return nil, notFound("there is no endpoint %q", c.path)
}
