package server

import (
	"errors"
	"slices"
	"strings"
)

// An opTest picks out PATCH operations. doc is the resource as the operation finds it.
type opTest = func(c *call, doc object, op patchOp) bool

func opIs(name string) opTest { return func(_ *call, _ object, op patchOp) bool { return op.is(name) } }

func opPathIs(path string) opTest {
	return func(_ *call, _ object, op patchOp) bool { return strings.EqualFold(op.path, path) }
}

func opPathHas(part string) opTest {
	return func(_ *call, _ object, op patchOp) bool { return strings.Contains(op.path, part) }
}

// opTargets tests the attribute that a path without a filter names, and its present value.
func opTargets(test func(a *attribute, current any) bool) opTest {
	return func(c *call, doc object, op patchOp) bool {
		path := c.kind.resolve(op.path)
		if path == nil {
			return false
		}
		var current any = doc
		for _, a := range path {
			current = asObject(current)[a.name]
		}
		return test(path.last(), current)
	}
}

// opMatchesNothing holds for a path whose filter selects no entry.
func opMatchesNothing(c *call, doc object, op patchOp) bool {
	e, _, err := c.resolveEdit(op)
	return err == nil && e.filtered != nil && !slices.ContainsFunc(valuesOf(doc[e.filtered.name]), e.selects)
}

// An opHandler runs in place of a PATCH operation. next is the right thing to do.
type opHandler = func(c *call, doc object, op patchOp, next func(patchOp) error) error

// forOps hands the operations that pass every test to instead.
func forOps(instead opHandler, tests ...opTest) hook {
	return aroundPatchOp(func(c *call, doc object, op patchOp, next func(patchOp) error) error {
		if slices.ContainsFunc(tests, func(holds opTest) bool { return !holds(c, doc, op) }) {
			return next(op)
		}
		return instead(c, doc, op, next)
	})
}

func skipOps(tests ...opTest) hook {
	return forOps(func(*call, object, patchOp, func(patchOp) error) error { return nil }, tests...)
}

func refuseOps(status int, scimType string, tests ...opTest) hook {
	return forOps(func(_ *call, _ object, op patchOp, _ func(patchOp) error) error {
		return refuse(status, scimType, "cannot %s %q", op.op, op.path)
	}, tests...)
}

func rewriteOps(edit func(*patchOp), tests ...opTest) hook {
	return forOps(func(_ *call, _ object, op patchOp, next func(patchOp) error) error {
		edit(&op)
		return next(op)
	}, tests...)
}

// clearBeforeOps removes the top-level attribute that a path starts with, and then runs the operation.
func clearBeforeOps(tests ...opTest) hook {
	return forOps(func(c *call, doc object, op patchOp, next func(patchOp) error) error {
		name, _, _ := strings.Cut(op.path, "[")
		if path := c.kind.resolve(name); path != nil {
			delete(doc, path[0].name)
		}
		return next(op)
	}, tests...)
}

// swallowOpErrors passes over the operations that fail with one of these types.
func swallowOpErrors(scimTypes ...string) opHandler {
	return func(_ *call, _ object, op patchOp, next func(patchOp) error) error {
		err := next(op)
		if e, ok := errors.AsType[*scimError](err); ok && slices.Contains(scimTypes, e.scimType) {
			return nil
		}
		return err
	}
}

// onOpList rewrites the operations of a request before any is applied.
func onOpList(rewrite func([]patchOp) []patchOp) hook {
	return func(c *call) {
		next := c.do.patchAll
		c.do.patchAll = func(c *call, doc object, ops []patchOp) error { return next(c, doc, rewrite(ops)) }
	}
}

// onPatchStore edits what a PATCH is about to store.
func onPatchStore(edit func(c *call, old, next object)) hook { return when(is(opPatch), onStore(edit)) }

// aroundPatchOp wraps each PATCH operation. It may edit doc itself, and call next any number of times.
func aroundPatchOp(wrap func(c *call, doc object, op patchOp, next func(patchOp) error) error) hook {
	return func(c *call) {
		next := c.do.patch
		c.do.patch = func(c *call, doc object, op patchOp) error {
			return wrap(c, doc, op, func(op patchOp) error { return next(c, doc, op) })
		}
	}
}

func opValueHas(name string) opTest {
	return func(_ *call, _ object, op patchOp) bool {
		return slices.ContainsFunc(objectsIn(op.value), func(o object) bool { return field(o, name) != nil })
	}
}

// runFirst moves some operations ahead of the others.
func runFirst(early func(patchOp) bool) hook {
	return onOpList(func(ops []patchOp) []patchOp {
		late := slices.DeleteFunc(slices.Clone(ops), early)
		return append(slices.DeleteFunc(ops, func(op patchOp) bool { return !early(op) }), late...)
	})
}
