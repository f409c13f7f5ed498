package server

import "errors"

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

// ignoreHeader hides a request header from the engine.
func ignoreHeader(name string) hook { return onHTTP(func(c *call) { c.header.Del(name) }) }

// omitHeader leaves a header out of the response.
func omitHeader(name string) hook {
	return onResponse(func(_ *call, r *response) { r.header.Del(name) })
}

func headerIs(name, value string) condition {
	return func(c *call) bool { return c.header.Get(name) == value }
}

func unknownID(c *call) bool { return c.kind != nil && c.id != "" && c.target() == nil }

func isMe(c *call) bool { return c.viaMe }

func hasStatus(err error, status int) bool {
	e, ok := errors.AsType[*scimError](err)
	return ok && e.status == status
}

// swapStatus gives the errors of one status another.
func swapStatus(from, to int) hook {
	return onError(func(_ *call, e *scimError) {
		if e.status == from {
			e.status = to
		}
	})
}

// answerWith sends a bare status in place of carrying the operation out.
func answerWith(status int) hook {
	return aroundOperation(func(*call, func() (*response, error)) (*response, error) { return reply(status, nil), nil })
}

// onOutputResponse edits a successful response that has a body.
func onOutputResponse(edit func(*response)) hook {
	return onSuccess(func(_ *call, r *response) {
		if r.body != nil {
			edit(r)
		}
	})
}

func (r *response) sendAs(mediaType, text string) {
	r.header.Set("Content-Type", mediaType)
	r.raw = []byte(text)
}

func letIn(applies condition) hook { return when(applies, skipAuthentication) }

func skipAuthentication(c *call) { c.do.authenticate = func(*call) error { return nil } }

// swapScimType gives the errors of one type another.
func swapScimType(from, to string) hook {
	return onError(func(_ *call, e *scimError) {
		if e.scimType == from {
			e.scimType = to
		}
	})
}
