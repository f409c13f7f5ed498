package hook

import (
	"errors"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
)

// An OpTest picks out PATCH operations. doc is the resource as the operation finds it.
type OpTest = func(c *server.Call, doc server.Object, op server.PatchOp) bool

// OpIs picks out add, replace or remove.
func OpIs(name string) OpTest {
	return func(_ *server.Call, _ server.Object, op server.PatchOp) bool { return op.Is(name) }
}

// OpPathIs picks out a path, in any case; "" is an operation without one.
func OpPathIs(path string) OpTest {
	return func(_ *server.Call, _ server.Object, op server.PatchOp) bool { return strings.EqualFold(op.Path, path) }
}

// OpPathHas picks out the paths that hold part.
func OpPathHas(part string) OpTest {
	return func(_ *server.Call, _ server.Object, op server.PatchOp) bool { return strings.Contains(op.Path, part) }
}

// OpTargets tests the attribute that a path without a filter names, and its present value.
func OpTargets(test func(a *server.Attribute, current any) bool) OpTest {
	return func(c *server.Call, doc server.Object, op server.PatchOp) bool {
		path := c.Kind.Resolve(op.Path)
		if path == nil {
			return false
		}
		var current any = doc
		for _, a := range path {
			current = server.AsObject(current)[a.Name]
		}
		return test(path.Last(), current)
	}
}

// OpMatchesNothing holds for a path whose filter selects no entry.
func OpMatchesNothing(c *server.Call, doc server.Object, op server.PatchOp) bool {
	e, _, err := c.ResolveEdit(op)
	return err == nil && e.Filtered != nil && !slices.ContainsFunc(server.ValuesOf(doc[e.Filtered.Name]), e.Selects)
}

// An OpHandler runs in place of a PATCH operation. next is the right thing to do.
type OpHandler = func(c *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error

// ForOps hands the operations that pass every test to instead.
func ForOps(instead OpHandler, tests ...OpTest) server.Hook {
	return AroundPatchOp(func(c *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
		if slices.ContainsFunc(tests, func(holds OpTest) bool { return !holds(c, doc, op) }) {
			return next(op)
		}
		return instead(c, doc, op, next)
	})
}

// SkipOps reports success for the operations that pass every test, and does nothing.
func SkipOps(tests ...OpTest) server.Hook {
	return ForOps(func(*server.Call, server.Object, server.PatchOp, func(server.PatchOp) error) error { return nil }, tests...)
}

// RefuseOps refuses a PATCH with an operation that passes every test.
func RefuseOps(status int, scimType string, tests ...OpTest) server.Hook {
	return ForOps(func(_ *server.Call, _ server.Object, op server.PatchOp, _ func(server.PatchOp) error) error {
		return server.Refuse(status, scimType, "cannot %s %q", op.Op, op.Path)
	}, tests...)
}

// RewriteOps edits the operations that pass every test, and then runs them.
func RewriteOps(edit func(*server.PatchOp), tests ...OpTest) server.Hook {
	return ForOps(func(_ *server.Call, _ server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
		edit(&op)
		return next(op)
	}, tests...)
}

// ClearBeforeOps removes the top-level attribute that a path starts with, and then runs the operation.
func ClearBeforeOps(tests ...OpTest) server.Hook {
	return ForOps(func(c *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
		name, _, _ := strings.Cut(op.Path, "[")
		if path := c.Kind.Resolve(name); path != nil {
			delete(doc, path[0].Name)
		}
		return next(op)
	}, tests...)
}

// SwallowOpErrors passes over the operations that fail with one of these types.
func SwallowOpErrors(scimTypes ...string) OpHandler {
	return func(_ *server.Call, _ server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
		err := next(op)
		if e, ok := errors.AsType[*server.Error](err); ok && slices.Contains(scimTypes, e.SCIMType) {
			return nil
		}
		return err
	}
}

// OnOpList rewrites the operations of a request before any is applied.
func OnOpList(rewrite func([]server.PatchOp) []server.PatchOp) server.Hook {
	return func(c *server.Call) {
		next := c.Do.PatchAll
		c.Do.PatchAll = func(c *server.Call, doc server.Object, ops []server.PatchOp) error { return next(c, doc, rewrite(ops)) }
	}
}

// OnPatchStore edits what a PATCH is about to store.
func OnPatchStore(edit func(c *server.Call, old, next server.Object)) server.Hook {
	return When(Is(server.OpPatch), OnStore(edit))
}

// AroundPatchOp wraps each PATCH operation. It may edit doc itself, and call next any number of times.
func AroundPatchOp(wrap func(c *server.Call, doc server.Object, op server.PatchOp, next func(server.PatchOp) error) error) server.Hook {
	return func(c *server.Call) {
		next := c.Do.Patch
		c.Do.Patch = func(c *server.Call, doc server.Object, op server.PatchOp) error {
			return wrap(c, doc, op, func(op server.PatchOp) error { return next(c, doc, op) })
		}
	}
}

// OpValueHas picks out a value that is an object, or holds one, with this attribute.
func OpValueHas(name string) OpTest {
	return func(_ *server.Call, _ server.Object, op server.PatchOp) bool {
		return slices.ContainsFunc(server.ObjectsIn(op.Value), func(o server.Object) bool { return server.Field(o, name) != nil })
	}
}

// RunFirst moves some operations ahead of the others.
func RunFirst(early func(server.PatchOp) bool) server.Hook {
	return OnOpList(func(ops []server.PatchOp) []server.PatchOp {
		late := slices.DeleteFunc(slices.Clone(ops), early)
		return append(slices.DeleteFunc(ops, func(op server.PatchOp) bool { return !early(op) }), late...)
	})
}
