package server

import (
	"fmt"
	"net/http"
	"slices"

	"github.com/scimproof/scimproof/internal/server/filter"
)

// A change is a hook or a setup: one part of a fault or dialect.
type change interface{ install(*Server) }

// A hook alters c.do at the start of each call, once it is routed. The combinators below
// cover the usual needs; a hook written out can wrap any seam or alter any setting.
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

// onHTTP rewrites method, urlPath, rawQuery, header or raw. The call is then routed again.
func onHTTP(rewrite func(*call)) hook {
	return func(c *call) {
		next := c.do.serve
		c.do.serve = func(c *call) *response {
			rewrite(c)
			c.route()
			return next(c)
		}
	}
}

// onResponse edits the status, headers or body of the HTTP response, errors included.
func onResponse(edit func(*call, *response)) hook {
	return func(c *call) {
		next := c.do.serve
		c.do.serve = func(c *call) *response {
			r := next(c)
			edit(c, r)
			return r
		}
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
	return refuseIf(func(c *call) error {
		if c.body != nil {
			edit(c, c.body)
		}
		return nil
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

// onError edits an error before it is rendered, so that its status and body stay in step.
func onError(edit func(*call, *scimError)) hook {
	return func(c *call) {
		next := c.do.renderError
		c.do.renderError = func(c *call, e *scimError) *response {
			edit(c, e)
			return next(c, e)
		}
	}
}

// onErrorResponse edits a rendered error, also within a bulk job.
func onErrorResponse(edit func(*call, *response)) hook {
	return func(c *call) {
		next := c.do.renderError
		c.do.renderError = func(c *call, e *scimError) *response {
			r := next(c, e)
			edit(c, r)
			return r
		}
	}
}

// onQuery edits a parsed query.
func onQuery(edit func(*call, *query)) hook {
	return func(c *call) {
		next := c.do.search
		c.do.search = func(c *call, q *query) (*response, error) {
			edit(c, q)
			return next(c, q)
		}
	}
}

// onFilterText rewrites the filter of a query before it is parsed.
func onFilterText(rewrite func(string) string) hook {
	return func(c *call) {
		next := c.do.parseFilter
		c.do.parseFilter = func(c *call, text string) (filter.Expr, error) { return next(c, rewrite(text)) }
	}
}

// onFilterNode rewrites each node of type N in the filter of a query. A nil node matches everything.
func onFilterNode[N filter.Expr](rewrite func(N) filter.Expr) hook {
	return onQuery(func(_ *call, q *query) {
		q.filter = filter.Rewrite(q.filter, func(e filter.Expr) filter.Expr {
			if n, ok := e.(N); ok {
				return rewrite(n)
			}
			return e
		})
	})
}

// onCompare decides each comparison, in queries and in PATCH paths. x.holds() is the right answer.
func onCompare(decide func(x comparison) bool) hook {
	return func(c *call) {
		c.do.useIndexes = false
		c.do.compare = func(_ *call, x comparison) bool { return decide(x) }
	}
}

// onFound alters the matches of a query before they are counted, sorted and paged.
func onFound(alter func(*call, []*resource) []*resource) hook {
	return func(c *call) {
		next := c.do.find
		c.do.find = func(c *call, q *query) ([]*resource, error) {
			found, err := next(c, q)
			return alter(c, found), err
		}
	}
}

// aroundValue wraps the checking of each value that a client writes, at every level.
func aroundValue(wrap func(a *attribute, v any, next func(any) (any, error)) (any, error)) hook {
	return func(c *call) {
		next := c.do.convert
		c.do.convert = func(c *call, a *attribute, v any) (any, error) {
			return wrap(a, v, func(v any) (any, error) { return next(c, a, v) })
		}
	}
}

// aroundPatchOp wraps each PATCH operation. It may edit doc itself, and call next any number of times.
func aroundPatchOp(wrap func(c *call, doc object, op patchOp, next func(patchOp) error) error) hook {
	return func(c *call) {
		next := c.do.patch
		c.do.patch = func(c *call, doc object, op patchOp) error {
			return wrap(c, doc, op, func(op patchOp) error { return next(c, doc, op) })
		}
	}
}

// onPatchOp rewrites each PATCH operation.
func onPatchOp(edit func(*patchOp)) hook {
	return aroundPatchOp(func(_ *call, _ object, op patchOp, next func(patchOp) error) error {
		edit(&op)
		return next(op)
	})
}

// onStore edits what is about to be stored, after every check. old is a copy, nil for a creation.
func onStore(edit func(c *call, old, next object)) hook {
	return func(c *call) {
		commit := c.do.commit
		c.do.commit = func(c *call, old *resource, next object) *resource {
			var before object
			if old != nil {
				before = asObject(deepCopy(old.attrs))
			}
			edit(c, before, next)
			for name, v := range next {
				put(next, name, v)
			}
			return commit(c, old, next)
		}
	}
}

// onDelete runs in place of a deletion. c.remove(r) is the right thing to do.
func onDelete(instead func(*call, *resource) error) hook {
	return func(c *call) { c.do.remove = instead }
}

// onRender edits each resource that is shown, alone or in a list.
func onRender(edit func(c *call, r *resource, shown object)) hook {
	return func(c *call) {
		next := c.do.render
		c.do.render = func(c *call, r *resource, p projection) object {
			shown := next(c, r, p)
			edit(c, r, shown)
			return shown
		}
	}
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

// ignoreHeader hides a request header from the engine.
func ignoreHeader(name string) hook { return onHTTP(func(c *call) { c.header.Del(name) }) }

// omitHeader leaves a header out of the response.
func omitHeader(name string) hook {
	return onResponse(func(_ *call, r *response) { r.header.Del(name) })
}
