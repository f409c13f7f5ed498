package server

import "net/http"

// Create stores the resource in the body.
func (c *Call) Create() (*Response, error) {
	next, err := c.ReadResource()
	if err != nil {
		return nil, err
	}
	r, err := c.Do.Write(c, nil, next)
	if err != nil {
		return nil, err
	}
	return c.Show(http.StatusCreated, r), nil
}

// Target returns the resource that the path names, or nil.
func (c *Call) Target() *Resource {
	if r := c.Store.ByID[c.ID]; r != nil && r.Kind == c.Kind {
		return r
	}
	return nil
}

func (c *Call) operateOnResource() (*Response, error) {
	r := c.Target()
	if r == nil {
		return nil, NotFound("there is no %s with the id %q", c.Kind.Name, c.ID)
	}
	if err := c.Do.Precondition(c, r); err != nil {
		if err == errNotModified { //nolint:errorlint // a sentinel that is never wrapped
			return c.headersOnly(http.StatusNotModified, r), nil
		}
		return nil, err
	}
	switch c.Op {
	case OpReplace:
		return c.replace(r)
	case OpPatch:
		return c.modify(r)
	case OpDelete:
		return Reply(http.StatusNoContent, nil), c.Do.Remove(c, r)
	}
	return c.Show(http.StatusOK, r), nil
}

// ReadResource checks the body of a POST or PUT, and returns it in stored form.
func (c *Call) ReadResource() (Object, error) {
	if err := c.requireSchema(c.Kind.Root.Name); err != nil {
		return nil, err
	}
	converted, err := c.Do.Convert(c, c.Kind.Root, c.Body)
	return ShallowCopy(converted), err
}

func (c *Call) replace(r *Resource) (*Response, error) {
	next, err := c.ReadResource()
	if err != nil {
		return nil, err
	}
	if err := carryOver(c.Kind.Root, r.Attrs, next, c.Body); err != nil {
		return nil, err
	}
	if r, err = c.Do.Write(c, r, next); err != nil {
		return nil, err
	}
	return c.Show(http.StatusOK, r), nil
}

// carryOver keeps what a PUT cannot change, and what the client could not have read and so left out.
func carryOver(parent *Attribute, old, next, sent Object) error {
	for _, a := range parent.Subs {
		was := old[a.Name]
		given, mentioned := lookup(sent, a.Name)
		switch {
		case was == nil:
		case a.Mutability == Immutable:
			if mentioned && !a.Equal(was, next[a.Name]) {
				return BadRequest(Mutability, "%s is immutable and has a value already", a.Name)
			}
			next[a.Name] = was
		case a.Mutability == WriteOnly && !mentioned:
			next[a.Name] = was
		case a.Type == ComplexType && !a.Multi:
			inner := ShallowCopy(next[a.Name])
			if err := carryOver(a, AsObject(was), inner, AsObject(given)); err != nil {
				return err
			}
			Set(next, a.Name, inner)
		}
	}
	return nil
}

// Remove deletes r and its memberships.
func (c *Call) Remove(r *Resource) error {
	c.Store.Unlink(r.ID)
	c.Store.Drop(r)
	return nil
}

// Show answers with r, its location and its version.
func (c *Call) Show(status int, r *Resource) *Response {
	answer := c.headersOnly(status, r)
	answer.Header.Set("Content-Type", SCIMJSON)
	answer.Body = c.Do.Render(c, r, c.Projection())
	return answer
}

func (c *Call) headersOnly(status int, r *Resource) *Response {
	answer := Reply(status, nil)
	answer.Header.Set("Location", c.Location(r))
	answer.Header.Set("Content-Location", c.Location(r))
	answer.Header.Set("ETag", r.ETag())
	return answer
}
