// Package narrow holds faults that show only in a combination of operations, after a certain
// history, or with a certain kind of value. They measure `scimproof explore`, and were written
// without a look at its generator. They are not registered, since no scenario has to catch them.
package narrow

import (
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
)

// All builds the faults anew. Some keep state, so each belongs to one server.
func All() []faults.Fault {
	return slices.Concat(combinationFaults(), historyFaults(), valueFaults())
}

// A step is a PATCH operation, and what came before it in its request.
type step struct {
	server.PatchOp
	call    *server.Call
	doc     server.Object
	earlier []server.PatchOp
	apply   func(server.PatchOp) error
}

// onStep runs in place of each PATCH operation. s.proceed() is the right thing to do.
func onStep(instead func(s step) error) server.Hook {
	return func(c *server.Call) {
		var earlier []server.PatchOp
		next := c.Do.Patch
		c.Do.Patch = func(c *server.Call, doc server.Object, op server.PatchOp) error {
			s := step{op, c, doc, earlier, func(op server.PatchOp) error { return next(c, doc, op) }}
			earlier = append(earlier, op)
			return instead(s)
		}
	}
}

func (s step) proceed() error { return s.apply(s.PatchOp) }

// top is the top-level attribute that the path leads into, or nil.
func (s step) top() *server.Attribute { return topOf(s.call, s.PatchOp) }

// follows tells whether an earlier operation that meets test led into the same attribute.
func (s step) follows(test func(server.PatchOp) bool) bool {
	top := s.top()
	return top != nil && slices.ContainsFunc(s.earlier, func(op server.PatchOp) bool { return topOf(s.call, op) == top && test(op) })
}

// reload puts the attribute back as it is stored, which undoes the request's earlier operations on it.
func (s step) reload() {
	name := s.top().Name
	server.Set(s.doc, name, server.DeepCopy(s.call.Target().Attrs[name]))
}

func topOf(c *server.Call, op server.PatchOp) *server.Attribute {
	name, _, _ := strings.Cut(op.Path, "[")
	if path := c.Kind.Resolve(name); path != nil {
		return path[0]
	}
	return nil
}

func hasFilter(op server.PatchOp) bool { return strings.Contains(op.Path, "[") }

// listsOf are the top-level lists that a client may write, members aside.
func listsOf(kind *server.ResourceType) []*server.Attribute {
	return slices.DeleteFunc(slices.Clone(kind.Root.Subs), func(a *server.Attribute) bool {
		return !a.Multi || a.Common || a.Mutability != server.ReadWrite || a.Name == "members"
	})
}

// optionalTexts are the top-level strings that a client may set, read and remove at will.
func optionalTexts(kind *server.ResourceType) []*server.Attribute {
	return slices.DeleteFunc(slices.Clone(kind.Root.Subs), func(a *server.Attribute) bool {
		return a.Multi || a.Type != server.StringType || a.Required || a.Mutability != server.ReadWrite
	})
}

// valueAt follows a path through single values. It returns nil where one is missing.
func valueAt(v any, path server.AttrPath) any {
	for _, a := range path {
		v = server.AsObject(v)[a.Name]
	}
	return v
}

// primaryOf is the identity of a list's primary entry, or "".
func primaryOf(list *server.Attribute, attrs server.Object) string {
	entries := server.AsList(attrs[list.Name])
	if i := slices.IndexFunc(entries, server.IsPrimary); i >= 0 {
		return list.Identity(entries[i])
	}
	return ""
}

// makePrimary moves the primary flag to the entry with this identity, if there is one.
func makePrimary(list *server.Attribute, attrs server.Object, identity string) {
	entries := server.ObjectsIn(attrs[list.Name])
	chosen := slices.IndexFunc(entries, func(entry server.Object) bool { return list.Identity(entry) == identity })
	if chosen < 0 {
		return
	}
	for i, entry := range entries {
		if i == chosen || server.IsPrimary(entry) {
			entry["primary"] = i == chosen
		}
	}
}

// A place is one attribute of one resource.
type place struct{ id, attribute string }

// together makes one hook of several.
func together(hooks ...server.Hook) server.Hook {
	return func(c *server.Call) {
		for _, h := range hooks {
			h(c)
		}
	}
}
