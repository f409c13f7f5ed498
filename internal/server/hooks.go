package server

import (
	"fmt"
	"net/http"
	"slices"
)

// A change is a hook or a setup: one part of a fault or dialect.
type change interface{ install(*Server) }

// A hook alters c.do at the start of each call, once it is routed. The combinators in
// hooks*.go cover the usual needs; a hook written out can wrap any seam or alter any setting.
type hook func(c *call)

// A setup alters a server once, before its first request.
type setup func(*Server)

func (h hook) install(s *Server)  { s.hooks = append(s.hooks, h) }
func (f setup) install(s *Server) { f(s) }

// A condition looks at the route, method, headers and parameters. The body is not decoded yet.
type condition = func(*call) bool

// when applies hooks only to the calls that meet a condition.
func when(applies condition, hooks ...hook) hook {
	return func(c *call) {
		if applies(c) {
			for _, h := range hooks {
				h(c)
			}
		}
	}
}

func is(ops ...operation) condition { return func(c *call) bool { return slices.Contains(ops, c.op) } }

func on(kind string) condition {
	return func(c *call) bool { return c.kind != nil && c.kind.name == kind }
}

func inBulk(c *call) bool { return c.job != nil }

func all(conditions ...condition) condition {
	return func(c *call) bool {
		return !slices.ContainsFunc(conditions, func(holds condition) bool { return !holds(c) })
	}
}

// enforce alters an attribute for the engine but not in /Schemas.
func enforce(kind, name string, traits ...trait) setup {
	return func(s *Server) { s.enforced.alter(kind, name, traits) }
}

// declare alters an attribute in /Schemas but not for the engine.
func declare(kind, name string, traits ...trait) setup {
	return func(s *Server) { s.declared.alter(kind, name, traits) }
}

// alter passes over what a dialect lacks, and panics at a name that no dialect could have.
func (c catalog) alter(kind, name string, traits []trait) {
	if t := c.named(kind); t != nil && t.resolve(name) != nil {
		for _, apply := range traits {
			apply(t.resolve(name).last())
		}
	} else if t := standardCatalog().named(kind); t == nil || t.resolve(name) == nil {
		panic(fmt.Sprintf("a fault or dialect names the unknown attribute %s of %s", name, kind))
	}
}

// aroundOperation wraps an authenticated, decoded operation. It may edit c.body or c.params,
// answer without calling next, or look at the store afterwards.
func aroundOperation(wrap func(c *call, next func() (*response, error)) (*response, error)) hook {
	return func(c *call) {
		next := c.do.operate
		c.do.operate = func(c *call) (*response, error) {
			return wrap(c, func() (*response, error) { return next(c) })
		}
	}
}

// refuseIf refuses an operation for which check returns an error.
func refuseIf(check func(*call) error) hook {
	return aroundOperation(func(c *call, next func() (*response, error)) (*response, error) {
		if err := check(c); err != nil {
			return nil, err
		}
		return next()
	})
}

// refuseWith refuses every operation.
func refuseWith(status int, scimType string) hook {
	return refuseIf(func(*call) error { return refuse(status, scimType, "%s", http.StatusText(status)) })
}

// onBody edits the decoded body of a request that has one.
func onBody(edit func(c *call, body object)) hook {
	return beforeOperation(func(c *call) {
		if c.body != nil {
			edit(c, c.body)
		}
	})
}

// onSuccess edits the response to an operation that succeeded, also within a bulk job.
func onSuccess(edit func(*call, *response)) hook {
	return aroundOperation(func(c *call, next func() (*response, error)) (*response, error) {
		r, err := next()
		if err == nil {
			edit(c, r)
		}
		return r, err
	})
}

// onOutput edits the body of a successful response: a resource, list, bulk result or discovery entry.
func onOutput(edit func(c *call, body object)) hook {
	return onSuccess(func(c *call, r *response) {
		if r.body != nil {
			edit(c, r.body)
		}
	})
}

// onBulkJob edits a bulk job before it runs.
func onBulkJob(edit func(*bulkJob)) hook {
	return func(c *call) {
		next := c.do.bulk
		c.do.bulk = func(c *call, job *bulkJob) (*response, error) {
			edit(job)
			return next(c, job)
		}
	}
}

// beforeOperation may redirect an operation, or alter the store ahead of it.
func beforeOperation(prepare func(*call)) hook {
	return refuseIf(func(c *call) error {
		prepare(c)
		return nil
	})
}

// refuseBodies refuses the operations whose decoded body is bad.
func refuseBodies(status int, scimType string, bad func(*call) bool) hook {
	return refuseIf(func(c *call) error {
		if c.body != nil && bad(c) {
			return refuse(status, scimType, "%s", http.StatusText(status))
		}
		return nil
	})
}
