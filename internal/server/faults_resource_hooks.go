package server

import (
	"cmp"
	"errors"
	"net/http"
	"slices"
)

// afterCommit sees each resource once it is stored. was is a copy from before, nil for a creation.
func afterCommit(then func(c *call, was, r *resource)) hook {
	return func(c *call) {
		commit := c.do.commit
		c.do.commit = func(c *call, old *resource, next object) *resource {
			var was *resource
			if old != nil {
				was = new(*old)
			}
			r := commit(c, old, next)
			then(c, was, r)
			return r
		}
	}
}

func afterCreate(then func(*call, *resource)) hook {
	return afterCommit(func(c *call, was, r *resource) {
		if was == nil {
			then(c, r)
		}
	})
}

// beforeOperation may redirect an operation, or alter the store ahead of it.
func beforeOperation(prepare func(*call)) hook {
	return refuseIf(func(c *call) error {
		prepare(c)
		return nil
	})
}

// storeValue sets one attribute of a stored resource, past every check.
func (c *call) storeValue(r *resource, name string, v any) {
	attrs := shallowCopy(r.attrs)
	put(attrs, name, v)
	c.store.update(r, attrs)
}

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
	return when(on("User"), func(c *call) {
		write := c.do.write
		c.do.write = func(c *call, old *resource, next object) (*resource, error) {
			if c.findStored(func(other *resource) bool { return other != old && clash(c, other, next) }) != nil {
				return nil, nameTaken()
			}
			return write(c, old, next)
		}
	})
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
		if e, ok := errors.AsType[*scimError](err); ok && e.status == status {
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

// refuseValues refuses a write that holds a value, at any level, for which bad is true.
func refuseValues(bad func(a *attribute, v any) bool) hook {
	return aroundValue(func(a *attribute, v any, next func(any) (any, error)) (any, error) {
		if bad(a, v) {
			return nil, badRequest(invalidValue, "%s cannot take this value", a.name)
		}
		return next(v)
	})
}

// rewriteInput alters what a client writes for the attributes and sub-attributes with this name.
func rewriteInput(name string, rewrite func(any) any) hook {
	return aroundValue(func(a *attribute, v any, next func(any) (any, error)) (any, error) {
		if a.name == name {
			v = rewrite(v)
		}
		return next(v)
	})
}

// dropInput accepts an attribute or sub-attribute, and stores nothing for it.
func dropInput(name string) hook { return rewriteInput(name, func(any) any { return nil }) }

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

// onPutStore edits what a PUT is about to store.
func onPutStore(edit func(c *call, old, next object)) hook { return when(is(opReplace), onStore(edit)) }

// putKeeps makes PUT leave a top-level attribute as it was.
func putKeeps(name string) hook {
	return onPutStore(func(_ *call, old, next object) { next[name] = old[name] })
}
