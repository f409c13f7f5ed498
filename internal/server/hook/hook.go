// Package hook has a combinator for each seam of the engine, and conditions with which [When]
// limits hooks to some calls.
package hook

import (
	"net/http"
	"slices"

	"github.com/scimproof/scimproof/internal/server"
)

// A Condition looks at the route, method, headers and parameters. The body is not decoded yet.
type Condition = func(*server.Call) bool

// When applies hooks only to the calls that meet a condition.
func When(applies Condition, hooks ...server.Hook) server.Hook {
	return func(c *server.Call) {
		if applies(c) {
			for _, h := range hooks {
				h(c)
			}
		}
	}
}

// Is holds for a call that is one of these operations.
func Is(ops ...server.Operation) Condition {
	return func(c *server.Call) bool { return slices.Contains(ops, c.Op) }
}

// On holds for a call to the endpoint of a resource type, such as User.
func On(kind string) Condition {
	return func(c *server.Call) bool { return c.Kind != nil && c.Kind.Name == kind }
}

// InBulk holds for the operations of a bulk job.
func InBulk(c *server.Call) bool { return c.Job != nil }

// All holds if every condition does.
func All(conditions ...Condition) Condition {
	return func(c *server.Call) bool {
		return !slices.ContainsFunc(conditions, func(holds Condition) bool { return !holds(c) })
	}
}

// NotRequired is a trait for [Enforce] and [Declare].
func NotRequired(a *server.Attribute) { a.Required = false }

// NotUnique is a trait for [Enforce] and [Declare].
func NotUnique(a *server.Attribute) { a.Unique = false }

// Enforce alters an attribute for the engine but not in /Schemas.
func Enforce(kind, name string, traits ...server.Trait) server.Setup {
	return func(s *server.Server) { s.Enforced.Alter(kind, name, traits) }
}

// Declare alters an attribute in /Schemas but not for the engine.
func Declare(kind, name string, traits ...server.Trait) server.Setup {
	return func(s *server.Server) { s.Declared.Alter(kind, name, traits) }
}

// AroundOperation wraps an authenticated, decoded operation. It may edit c.Body or c.Params,
// answer without calling next, or look at the store afterwards.
func AroundOperation(wrap func(c *server.Call, next func() (*server.Response, error)) (*server.Response, error)) server.Hook {
	return func(c *server.Call) {
		next := c.Do.Operate
		c.Do.Operate = func(c *server.Call) (*server.Response, error) {
			return wrap(c, func() (*server.Response, error) { return next(c) })
		}
	}
}

// RefuseIf refuses an operation for which check returns an error.
func RefuseIf(check func(*server.Call) error) server.Hook {
	return AroundOperation(func(c *server.Call, next func() (*server.Response, error)) (*server.Response, error) {
		if err := check(c); err != nil {
			return nil, err
		}
		return next()
	})
}

// RefuseWith refuses every operation.
func RefuseWith(status int, scimType string) server.Hook {
	return RefuseIf(func(*server.Call) error { return server.Refuse(status, scimType, "%s", http.StatusText(status)) })
}

// OnBody edits the decoded body of a request that has one.
func OnBody(edit func(c *server.Call, body server.Object)) server.Hook {
	return BeforeOperation(func(c *server.Call) {
		if c.Body != nil {
			edit(c, c.Body)
		}
	})
}

// OnSuccess edits the response to an operation that succeeded, also within a bulk job.
func OnSuccess(edit func(*server.Call, *server.Response)) server.Hook {
	return AroundOperation(func(c *server.Call, next func() (*server.Response, error)) (*server.Response, error) {
		r, err := next()
		if err == nil {
			edit(c, r)
		}
		return r, err
	})
}

// OnOutput edits the body of a successful response: a resource, list, bulk result or discovery entry.
func OnOutput(edit func(c *server.Call, body server.Object)) server.Hook {
	return OnSuccess(func(c *server.Call, r *server.Response) {
		if r.Body != nil {
			edit(c, r.Body)
		}
	})
}

// OnBulkJob edits a bulk job before it runs.
func OnBulkJob(edit func(*server.BulkJob)) server.Hook {
	return func(c *server.Call) {
		next := c.Do.Bulk
		c.Do.Bulk = func(c *server.Call, job *server.BulkJob) (*server.Response, error) {
			edit(job)
			return next(c, job)
		}
	}
}

// BeforeOperation may redirect an operation, or alter the store ahead of it.
func BeforeOperation(prepare func(*server.Call)) server.Hook {
	return RefuseIf(func(c *server.Call) error {
		prepare(c)
		return nil
	})
}

// RefuseBodies refuses the operations whose decoded body is bad.
func RefuseBodies(status int, scimType string, bad func(*server.Call) bool) server.Hook {
	return RefuseIf(func(c *server.Call) error {
		if c.Body != nil && bad(c) {
			return server.Refuse(status, scimType, "%s", http.StatusText(status))
		}
		return nil
	})
}
