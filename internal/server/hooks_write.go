package server

import (
	"maps"
	"net/http"
	"slices"
)

// beforeWrite may edit or refuse what a POST, PUT or PATCH would store. old is nil for a creation.
func beforeWrite(check func(c *call, old *resource, next object) error) hook {
	return func(c *call) {
		write := c.do.write
		c.do.write = func(c *call, old *resource, next object) (*resource, error) {
			if err := check(c, old, next); err != nil {
				return nil, err
			}
			return write(c, old, next)
		}
	}
}

func skipChecks(c *call) { c.do.write = writeUnchecked }

func writeUnchecked(c *call, old *resource, next object) (*resource, error) {
	return c.do.commit(c, old, tidy(c.kind.root, next)), nil
}

// beforeChecks edits what a POST, PUT or PATCH would store, before any rule is applied to it.
func beforeChecks(edit func(c *call, old *resource, next object)) hook {
	return beforeWrite(func(c *call, old *resource, next object) error {
		edit(c, old, next)
		return nil
	})
}

// refuseWrites refuses an update by PUT or PATCH once its result is known.
func refuseWrites(status int, scimType string, bad func(c *call, old, next object) bool) hook {
	return beforeWrite(func(c *call, old *resource, next object) error {
		if old != nil && bad(c, old.attrs, next) {
			return refuse(status, scimType, "%s", http.StatusText(status))
		}
		return nil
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

// onUpdate edits what a PUT or PATCH is about to store.
func onUpdate(edit func(c *call, old, next object)) hook {
	return when(is(opReplace, opPatch), onStore(edit))
}

// onPutStore edits what a PUT is about to store.
func onPutStore(edit func(c *call, old, next object)) hook { return when(is(opReplace), onStore(edit)) }

// putKeeps makes PUT leave a top-level attribute as it was.
func putKeeps(name string) hook {
	return onPutStore(func(_ *call, old, next object) { next[name] = old[name] })
}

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

// onDelete runs in place of a deletion. c.remove(r) is the right thing to do.
func onDelete(instead func(*call, *resource) error) hook {
	return func(c *call) { c.do.remove = instead }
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

// refuseValues refuses a write that holds a value, at any level, for which bad is true.
func refuseValues(bad func(a *attribute, v any) bool) hook {
	return aroundValue(func(a *attribute, v any, next func(any) (any, error)) (any, error) {
		if bad(a, v) {
			return nil, badRequest(invalidValue, "%s cannot take this value", a.name)
		}
		return next(v)
	})
}

// refuseEntries refuses a request that writes a bad entry to a list.
func refuseEntries(name string, bad func(entry object) bool) hook {
	return refuseValues(func(a *attribute, v any) bool { return a.name == name && slices.ContainsFunc(objectsIn(v), bad) })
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

func keepEverything(_ *call, old, next object) {
	clear(next)
	maps.Copy(next, old)
}

func keepInactive(_ *call, old, next object) {
	if old["active"] == false {
		next["active"] = false
	}
}

func reactivate(_ *call, old, next object) {
	if old["active"] == false {
		next["active"] = true
	}
}
