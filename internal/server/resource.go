package server

import "net/http"

func (c *call) create() (*response, error) {
	next, err := c.readResource()
	if err != nil {
		return nil, err
	}
	r, err := c.do.write(c, nil, next)
	if err != nil {
		return nil, err
	}
	return c.show(http.StatusCreated, r), nil
}

// target returns the resource that the path names, or nil.
func (c *call) target() *resource {
	if r := c.store.byID[c.id]; r != nil && r.kind == c.kind {
		return r
	}
	return nil
}

func (c *call) operateOnResource() (*response, error) {
	r := c.target()
	if r == nil {
		return nil, notFound("there is no %s with the id %q", c.kind.name, c.id)
	}
	if err := c.do.precondition(c, r); err != nil {
		if err == errNotModified { //nolint:errorlint // a sentinel that is never wrapped
			return c.headersOnly(http.StatusNotModified, r), nil
		}
		return nil, err
	}
	switch c.op {
	case opReplace:
		return c.replace(r)
	case opPatch:
		return c.modify(r)
	case opDelete:
		return reply(http.StatusNoContent, nil), c.do.remove(c, r)
	}
	return c.show(http.StatusOK, r), nil
}

func (c *call) readResource() (object, error) {
	if err := c.requireSchema(c.kind.root.name); err != nil {
		return nil, err
	}
	converted, err := c.do.convert(c, c.kind.root, c.body)
	return shallowCopy(converted), err
}

func (c *call) replace(r *resource) (*response, error) {
	next, err := c.readResource()
	if err != nil {
		return nil, err
	}
	if err := carryOver(c.kind.root, r.attrs, next, c.body); err != nil {
		return nil, err
	}
	if r, err = c.do.write(c, r, next); err != nil {
		return nil, err
	}
	return c.show(http.StatusOK, r), nil
}

// carryOver keeps what a PUT cannot change, and what the client could not have read and so left out.
func carryOver(parent *attribute, old, next, sent object) error {
	for _, a := range parent.subs {
		was := old[a.name]
		given, mentioned := lookup(sent, a.name)
		switch {
		case was == nil:
		case a.mutability == immutable:
			if mentioned && !a.equal(was, next[a.name]) {
				return badRequest(mutability, "%s is immutable and has a value already", a.name)
			}
			next[a.name] = was
		case a.mutability == writeOnly && !mentioned:
			next[a.name] = was
		case a.typ == complexType && !a.multi:
			inner := shallowCopy(next[a.name])
			if err := carryOver(a, asObject(was), inner, asObject(given)); err != nil {
				return err
			}
			put(next, a.name, inner)
		}
	}
	return nil
}

func (c *call) remove(r *resource) error {
	c.store.unlink(r.id)
	c.store.drop(r)
	return nil
}

func (c *call) show(status int, r *resource) *response {
	answer := c.headersOnly(status, r)
	answer.header.Set("Content-Type", scimJSON)
	answer.body = c.do.render(c, r, c.projection())
	return answer
}

func (c *call) headersOnly(status int, r *resource) *response {
	answer := reply(status, nil)
	answer.header.Set("Location", c.location(r))
	answer.header.Set("Content-Location", c.location(r))
	answer.header.Set("ETag", r.etag())
	return answer
}
