package server

import (
	"cmp"
	"net/http"
	"slices"
)

// findStored returns the first resource of the call's type that matches, or nil.
func (c *call) findStored(matches func(*resource) bool) *resource {
	if i := slices.IndexFunc(c.store.byKind[c.kind], matches); i >= 0 {
		return c.store.byKind[c.kind][i]
	}
	return nil
}

// foldedName is a user's userName or a group's displayName, as uniqueness compares it.
func foldedName(attrs object) string {
	return fold(cmp.Or(asString(attrs["userName"]), asString(attrs["displayName"])))
}

func shareName(a, b object) bool { return foldedName(a) == foldedName(b) }

func shareEmail(a, b object) bool {
	return slices.ContainsFunc(objectsIn(a["emails"]), func(email object) bool {
		return entryWithValue(b["emails"], email["value"]) != nil
	})
}

func entryWithValue(list, value any) object {
	for _, entry := range objectsIn(list) {
		if asString(entry["value"]) == asString(value) {
			return entry
		}
	}
	return nil
}

func shareFamilyName(a, b *resource) bool {
	family := asObject(a.attrs["name"])["familyName"]
	return family != nil && asObject(b.attrs["name"])["familyName"] == family
}

func nameTaken() error { return refuse(http.StatusConflict, uniqueness, "that is taken") }

// conflictIf refuses to write a user who clashes with another.
func conflictIf(clash func(c *call, other *resource, next object) bool) hook {
	return when(on("User"), beforeWrite(func(c *call, old *resource, next object) error {
		if c.findStored(func(other *resource) bool { return other != old && clash(c, other, next) }) != nil {
			return nameTaken()
		}
		return nil
	}))
}

// upsertBy turns a create into the replacement of a resource that matches.
func upsertBy(matches func(c *call, other *resource) bool) hook {
	return when(is(opCreate), func(c *call) {
		write := c.do.write
		c.do.write = func(c *call, _ *resource, next object) (*resource, error) {
			return write(c, c.findStored(func(other *resource) bool { return matches(c, other) }), next)
		}
	})
}

// onRefusal decides what becomes of an operation that was refused with a status.
func onRefusal(status int, instead func(c *call, refusal error) (*response, error)) hook {
	return aroundOperation(func(c *call, next func() (*response, error)) (*response, error) {
		r, err := next()
		if hasStatus(err, status) {
			return instead(c, err)
		}
		return r, err
	})
}

// onDuplicate decides what becomes of a create whose name holder has.
func onDuplicate(instead func(c *call, holder *resource, refusal error) (*response, error)) hook {
	return when(is(opCreate), onRefusal(http.StatusConflict, func(c *call, refusal error) (*response, error) {
		if holder := c.findStored(func(other *resource) bool { return shareName(other.attrs, c.body) }); holder != nil {
			return instead(c, holder, refusal)
		}
		return nil, refusal
	}))
}

// refuseAttributes refuses a body that holds any of these read-only attributes.
func refuseAttributes(names ...string) hook {
	return refuseIf(func(c *call) error {
		for _, name := range names {
			if field(c.body, name) != nil {
				return badRequest(mutability, "%s is read-only", name)
			}
		}
		return nil
	})
}

// rewriteOutput alters a top-level attribute wherever it is shown.
func rewriteOutput(name string, rewrite func(any) any) hook {
	return onRender(func(_ *call, _ *resource, shown object) {
		if v := shown[name]; v != nil {
			put(shown, name, rewrite(v))
		}
	})
}

// editOutput edits each object of a top-level complex attribute wherever it is shown.
func editOutput(name string, edit func(entry object)) hook {
	return rewriteOutput(name, func(v any) any {
		for _, entry := range objectsIn(v) {
			edit(entry)
		}
		return v
	})
}

func hideFromOutput(names ...string) hook {
	return onRender(func(_ *call, _ *resource, shown object) {
		for _, name := range names {
			delete(shown, name)
		}
	})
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

func isDeactivated(r *resource) bool { return r.attrs["active"] == false }

// targetNewest turns a call for any resource into one for the last that was created.
func targetNewest(c *call) {
	if stored := c.store.byKind[c.kind]; c.target() != nil {
		c.id = stored[len(stored)-1].id
	}
}
