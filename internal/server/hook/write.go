package hook

import (
	"maps"
	"net/http"
	"regexp"
	"slices"
	"sync"

	"github.com/scimproof/scimproof/internal/server"
)

// beforeWrite may edit or refuse what a POST, PUT or PATCH would store. old is nil for a creation.
func beforeWrite(check func(c *server.Call, old *server.Resource, next server.Object) error) server.Hook {
	return func(c *server.Call) {
		write := c.Do.Write
		c.Do.Write = func(c *server.Call, old *server.Resource, next server.Object) (*server.Resource, error) {
			if err := check(c, old, next); err != nil {
				return nil, err
			}
			return write(c, old, next)
		}
	}
}

// SkipChecks stores a write without validating it.
func SkipChecks(c *server.Call) { c.Do.Write = WriteUnchecked }

// WriteUnchecked stands in for the seam Write, and validates nothing.
func WriteUnchecked(c *server.Call, old *server.Resource, next server.Object) (*server.Resource, error) {
	return c.Do.Commit(c, old, server.Tidy(c.Kind.Root, next)), nil
}

// BeforeChecks edits what a POST, PUT or PATCH would store, before any rule is applied to it.
func BeforeChecks(edit func(c *server.Call, old *server.Resource, next server.Object)) server.Hook {
	return beforeWrite(func(c *server.Call, old *server.Resource, next server.Object) error {
		edit(c, old, next)
		return nil
	})
}

// RefuseWrites refuses an update by PUT or PATCH once its result is known.
func RefuseWrites(status int, scimType string, bad func(c *server.Call, old, next server.Object) bool) server.Hook {
	return beforeWrite(func(c *server.Call, old *server.Resource, next server.Object) error {
		if old != nil && bad(c, old.Attrs, next) {
			return server.Refuse(status, scimType, "%s", http.StatusText(status))
		}
		return nil
	})
}

// OnStore edits what is about to be stored, after every check. old is a copy, nil for a creation.
func OnStore(edit func(c *server.Call, old, next server.Object)) server.Hook {
	return func(c *server.Call) {
		commit := c.Do.Commit
		c.Do.Commit = func(c *server.Call, old *server.Resource, next server.Object) *server.Resource {
			var before server.Object
			if old != nil {
				before = server.AsObject(server.DeepCopy(old.Attrs))
			}
			edit(c, before, next)
			for name, v := range next {
				server.Set(next, name, v)
			}
			return commit(c, old, next)
		}
	}
}

// OnUpdate edits what a PUT or PATCH is about to store.
func OnUpdate(edit func(c *server.Call, old, next server.Object)) server.Hook {
	return When(Is(server.OpReplace, server.OpPatch), OnStore(edit))
}

// OnPutStore edits what a PUT is about to store.
func OnPutStore(edit func(c *server.Call, old, next server.Object)) server.Hook {
	return When(Is(server.OpReplace), OnStore(edit))
}

// PutKeeps makes PUT leave a top-level attribute as it was.
func PutKeeps(name string) server.Hook {
	return OnPutStore(func(_ *server.Call, old, next server.Object) { next[name] = old[name] })
}

// AfterCommit sees each resource once it is stored. was is a copy from before, nil for a creation.
func AfterCommit(then func(c *server.Call, was, r *server.Resource)) server.Hook {
	return func(c *server.Call) {
		commit := c.Do.Commit
		c.Do.Commit = func(c *server.Call, old *server.Resource, next server.Object) *server.Resource {
			var was *server.Resource
			if old != nil {
				was = new(*old)
			}
			r := commit(c, old, next)
			then(c, was, r)
			return r
		}
	}
}

// AfterCreate sees each new resource once it is stored.
func AfterCreate(then func(*server.Call, *server.Resource)) server.Hook {
	return AfterCommit(func(c *server.Call, was, r *server.Resource) {
		if was == nil {
			then(c, r)
		}
	})
}

// OnDelete runs in place of a deletion. c.Remove(r) is the right thing to do.
func OnDelete(instead func(*server.Call, *server.Resource) error) server.Hook {
	return func(c *server.Call) { c.Do.Remove = instead }
}

// AroundValue wraps the checking of each value that a client writes, at every level.
func AroundValue(wrap func(a *server.Attribute, v any, next func(any) (any, error)) (any, error)) server.Hook {
	return func(c *server.Call) {
		next := c.Do.Convert
		c.Do.Convert = func(c *server.Call, a *server.Attribute, v any) (any, error) {
			return wrap(a, v, func(v any) (any, error) { return next(c, a, v) })
		}
	}
}

// RefuseValues refuses a write that holds a value, at any level, for which bad is true.
func RefuseValues(bad func(a *server.Attribute, v any) bool) server.Hook {
	return AroundValue(func(a *server.Attribute, v any, next func(any) (any, error)) (any, error) {
		if bad(a, v) {
			return nil, server.BadRequest(server.InvalidValue, "%s cannot take this value", a.Name)
		}
		return next(v)
	})
}

// RefuseEntries refuses a request that writes a bad entry to a list.
func RefuseEntries(name string, bad func(entry server.Object) bool) server.Hook {
	return RefuseValues(func(a *server.Attribute, v any) bool {
		return a.Name == name && slices.ContainsFunc(server.ObjectsIn(v), bad)
	})
}

// RewriteInput alters what a client writes for the attributes and sub-attributes with this name.
func RewriteInput(name string, rewrite func(any) any) server.Hook {
	return AroundValue(func(a *server.Attribute, v any, next func(any) (any, error)) (any, error) {
		if a.Name == name {
			v = rewrite(v)
		}
		return next(v)
	})
}

// DropInput accepts an attribute or sub-attribute, and stores nothing for it.
func DropInput(name string) server.Hook { return RewriteInput(name, func(any) any { return nil }) }

// KeepEverything undoes an update; it is an edit for [OnStore].
func KeepEverything(_ *server.Call, old, next server.Object) {
	clear(next)
	maps.Copy(next, old)
}

// KeepInactive lets no inactive user become active; it is an edit for [OnStore].
func KeepInactive(_ *server.Call, old, next server.Object) {
	if old["active"] == false {
		next["active"] = false
	}
}

// Reactivate makes an inactive user active; it is an edit for [OnStore].
func Reactivate(_ *server.Call, old, next server.Object) {
	if old["active"] == false {
		next["active"] = true
	}
}

// FirstEntryOnly cuts a list down to its first entry.
func FirstEntryOnly(v any) any {
	if list := server.AsList(v); len(list) > 1 {
		return list[:1]
	}
	return v
}

// ReadAsLatin1 takes each byte of text for a character.
func ReadAsLatin1(text string) string {
	characters := make([]rune, len(text))
	for i := range len(text) {
		characters[i] = rune(text[i])
	}
	return string(characters)
}

// Replacing compiles its pattern only when a server has the fault.
func Replacing(pattern, with string) func(string) string {
	compiled := sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
	return func(s string) string { return compiled().ReplaceAllString(s, with) }
}
