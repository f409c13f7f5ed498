package hook

import (
	"errors"

	"github.com/scimproof/scimproof/internal/server"
)

// OnHTTP rewrites Method, URLPath, RawQuery, Header or Raw. The call is then routed again.
func OnHTTP(rewrite func(*server.Call)) server.Hook {
	return func(c *server.Call) {
		next := c.Do.Serve
		c.Do.Serve = func(c *server.Call) *server.Response {
			rewrite(c)
			c.Route()
			return next(c)
		}
	}
}

// OnResponse edits the status, headers or body of the HTTP response, errors included.
func OnResponse(edit func(*server.Call, *server.Response)) server.Hook {
	return func(c *server.Call) {
		next := c.Do.Serve
		c.Do.Serve = func(c *server.Call) *server.Response {
			r := next(c)
			edit(c, r)
			return r
		}
	}
}

// OnError edits an error before it is rendered, so that its status and body stay in step.
func OnError(edit func(*server.Call, *server.Error)) server.Hook {
	return func(c *server.Call) {
		next := c.Do.RenderError
		c.Do.RenderError = func(c *server.Call, e *server.Error) *server.Response {
			edit(c, e)
			return next(c, e)
		}
	}
}

// OnErrorResponse edits a rendered error, also within a bulk job.
func OnErrorResponse(edit func(*server.Call, *server.Response)) server.Hook {
	return func(c *server.Call) {
		next := c.Do.RenderError
		c.Do.RenderError = func(c *server.Call, e *server.Error) *server.Response {
			r := next(c, e)
			edit(c, r)
			return r
		}
	}
}

// IgnoreHeader hides a request header from the engine.
func IgnoreHeader(name string) server.Hook {
	return OnHTTP(func(c *server.Call) { c.Header.Del(name) })
}

// OmitHeader leaves a header out of the response.
func OmitHeader(name string) server.Hook {
	return OnResponse(func(_ *server.Call, r *server.Response) { r.Header.Del(name) })
}

// HeaderIs holds for a request with exactly this header.
func HeaderIs(name, value string) Condition {
	return func(c *server.Call) bool { return c.Header.Get(name) == value }
}

// UnknownID holds for a call to an id that no resource has.
func UnknownID(c *server.Call) bool { return c.Kind != nil && c.ID != "" && c.Target() == nil }

// IsMe holds for a call to /Me.
func IsMe(c *server.Call) bool { return c.ViaMe }

// HasStatus tells whether err is a refusal with this status.
func HasStatus(err error, status int) bool {
	e, ok := errors.AsType[*server.Error](err)
	return ok && e.Status == status
}

// SwapStatus gives the errors of one status another.
func SwapStatus(from, to int) server.Hook {
	return OnError(func(_ *server.Call, e *server.Error) {
		if e.Status == from {
			e.Status = to
		}
	})
}

// AnswerWith sends a bare status in place of carrying the operation out.
func AnswerWith(status int) server.Hook {
	return AroundOperation(func(*server.Call, func() (*server.Response, error)) (*server.Response, error) {
		return server.Reply(status, nil), nil
	})
}

// OnOutputResponse edits a successful response that has a body.
func OnOutputResponse(edit func(*server.Response)) server.Hook {
	return OnSuccess(func(_ *server.Call, r *server.Response) {
		if r.Body != nil {
			edit(r)
		}
	})
}

// LetIn checks no credentials on the calls that meet a condition.
func LetIn(applies Condition) server.Hook { return When(applies, SkipAuthentication) }

// SkipAuthentication checks no credentials.
func SkipAuthentication(c *server.Call) { c.Do.Authenticate = func(*server.Call) error { return nil } }

// SwapScimType gives the errors of one type another.
func SwapScimType(from, to string) server.Hook {
	return OnError(func(_ *server.Call, e *server.Error) {
		if e.SCIMType == from {
			e.SCIMType = to
		}
	})
}

// OnConfig edits /ServiceProviderConfig.
func OnConfig(edit func(config server.Object)) server.Hook {
	return When(Is(server.OpConfig), OnOutput(func(_ *server.Call, config server.Object) { edit(config) }))
}
