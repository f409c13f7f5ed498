package narrow

import (
	"reflect"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/filter"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// combinationFaults need two things to meet in one request.
func combinationFaults() []faults.Fault {
	return slices.Concat(patchCombinations(), filterCombinations(), listCombinations())
}

func patchCombinations() []faults.Fault {
	return []faults.Fault{
		faults.New("path-filter-misses-fresh-entry", "Does not let the filter of a path find an entry that the same PATCH has added.",
			onStep(missFreshEntries)),
		faults.New("add-undoes-earlier-clearing", "Brings back the old entries of a list that one PATCH removes and then adds to.",
			onStep(func(s step) error {
				if s.Is("add") && s.follows(removesAll) && s.top().Multi && s.doc[s.top().Name] == nil {
					s.reload()
				}
				return s.proceed()
			})),
		faults.New("second-sub-attribute-undoes-first", "Keeps only the last of the changes that one PATCH makes to the parts of a complex attribute.",
			onStep(func(s step) error {
				namesPart := func(op server.PatchOp) bool {
					path := s.call.Kind.Resolve(op.Path)
					return len(path) == 2 && !path[0].Multi && !path[0].IsSchema()
				}
				if namesPart(s.PatchOp) && s.follows(namesPart) {
					s.reload()
				}
				return s.proceed()
			})),
		faults.New("second-removal-uses-old-positions", "Removes entries by the positions that they had before an earlier removal in the same PATCH.",
			onStep(removeByStoredPosition)),
		faults.New("repeated-operation-is-dropped", "Passes over an operation that repeats an earlier one, even if another between them undid it.",
			onStep(func(s step) error {
				if slices.ContainsFunc(s.earlier, func(op server.PatchOp) bool { return reflect.DeepEqual(op, s.PatchOp) }) {
					return nil
				}
				return s.proceed()
			})),
		faults.New("first-new-primary-wins", "Keeps the first of two entries that the operations of one PATCH make primary in turn.",
			onStep(keepFirstNewPrimary)),
		faults.New("pathless-core-hides-extension", "Passes over an extension in an operation without a path that also sets a core attribute.",
			onStep(dropExtensionsBesideCore)),
		faults.New("failed-patch-keeps-extension-edits", "Rolls a failed PATCH back except for its changes to an extension that the user already had.",
			server.Hook(keepExtensionEditsOnFailure)),
		faults.New("removal-skips-neighbour", "Leaves the second of two adjacent entries that the filter of a remove selects.",
			onStep(removeWhileIterating)),
	}
}

func isAdd(op server.PatchOp) bool { return op.Is("add") }

func removesAll(op server.PatchOp) bool { return op.Is("remove") && !hasFilter(op) && op.Value == nil }

func removesEntries(op server.PatchOp) bool {
	return op.Is("remove") && strings.HasSuffix(op.Path, "]")
}

func setsPrimary(op server.PatchOp) bool {
	return strings.HasSuffix(op.Path, ".primary") && op.Value == true || slices.ContainsFunc(server.ValuesOf(op.Value), server.IsPrimary)
}

// selector is the filter of a valid path into a top-level list, or nil.
func (s step) selector() func(entry any) bool {
	if e, path, err := s.call.ResolveEdit(s.PatchOp); err == nil && path[0].Multi {
		return e.Selects
	}
	return nil
}

// storedEntries is the list as it was before the request.
func (s step) storedEntries() []any {
	return server.AsList(s.call.Do.Read(s.call, s.call.Target(), s.top()))
}

func missFreshEntries(s step) error {
	selects := s.selector()
	switch {
	case selects == nil || s.Is("add") || !s.follows(isAdd) || slices.ContainsFunc(s.storedEntries(), selects):
		return s.proceed()
	case s.Is("remove"):
		return nil
	}
	return server.BadRequest(server.NoTarget, "nothing in %s matches the filter", s.top().Name)
}

func removeByStoredPosition(s step) error {
	selects := s.selector()
	if selects == nil || !removesEntries(s.PatchOp) || !s.follows(removesEntries) {
		return s.proceed()
	}
	stored := s.storedEntries()
	var kept []any
	for i, entry := range server.AsList(s.doc[s.top().Name]) {
		if i >= len(stored) || !selects(stored[i]) {
			kept = append(kept, entry)
		}
	}
	server.Set(s.doc, s.top().Name, kept)
	return nil
}

func keepFirstNewPrimary(s step) error {
	if !setsPrimary(s.PatchOp) || !s.follows(setsPrimary) {
		return s.proceed()
	}
	list := s.top()
	before := primaryOf(list, s.doc)
	if err := s.proceed(); err != nil {
		return err
	}
	makePrimary(list, s.doc, before)
	return nil
}

func dropExtensionsBesideCore(s step) error {
	if s.Path != "" {
		return s.proceed()
	}
	core, setsCore := server.ShallowCopy(s.Value), false
	for name := range core {
		switch a := s.call.Kind.Root.Sub(name); {
		case a == nil:
		case a.IsSchema():
			delete(core, name)
		case !a.Common:
			setsCore = true
		}
	}
	if setsCore {
		s.Value = core
	}
	return s.proceed()
}

// keepExtensionEditsOnFailure acts like a working copy that shares its extensions with the original.
func keepExtensionEditsOnFailure(c *server.Call) {
	patchAll := c.Do.PatchAll
	c.Do.PatchAll = func(c *server.Call, doc server.Object, ops []server.PatchOp) error {
		before := server.AsObject(server.DeepCopy(doc))
		err := patchAll(c, doc, ops)
		for _, extension := range c.Kind.Extensions() {
			was, is := before[extension.Name], server.AsObject(doc[extension.Name])
			if err != nil && was != nil && is != nil && !reflect.DeepEqual(was, is) {
				c.StoreValue(c.Target(), extension.Name, server.Tidy(extension, is))
			}
		}
		return err
	}
}

func removeWhileIterating(s step) error {
	selects := s.selector()
	if selects == nil || !removesEntries(s.PatchOp) {
		return s.proceed()
	}
	entries := slices.Clone(server.AsList(s.doc[s.top().Name]))
	for i := 0; i < len(entries); i++ {
		if selects(entries[i]) {
			entries = slices.Delete(entries, i, i+1) // the next entry moves to i, and is never tested
		}
	}
	server.Set(s.doc, s.top().Name, entries)
	return nil
}

func filterCombinations() []faults.Fault {
	return []faults.Fault{
		faults.New("inner-not-is-lost", "Ignores a not that stands within another not.",
			hook.OnFilterNode(func(outer filter.Not) filter.Expr {
				return filter.Not{Expr: filter.Rewrite(outer.Expr, func(e filter.Expr) filter.Expr {
					if inner, ok := e.(filter.Not); ok {
						return inner.Expr
					}
					return e
				})}
			})),
		faults.New("not-moves-into-brackets", "Reads not (list[x]) as list[not (x)].",
			hook.OnFilterNode(func(n filter.Not) filter.Expr {
				if inner, ok := n.Expr.(filter.ValuePath); ok {
					return filter.ValuePath{Attr: inner.Attr, Where: filter.Not{Expr: inner.Where}}
				}
				return n
			})),
		faults.New("two-brackets-share-an-entry", "Reads list[x] and list[y] as list[x and y].",
			onPair("and", func(left, right filter.ValuePath) filter.Expr {
				if !strings.EqualFold(left.Attr, right.Attr) {
					return nil
				}
				return filter.ValuePath{Attr: left.Attr, Where: filter.Logical{Op: "and", Left: left.Where, Right: right.Where}}
			})),
		faults.New("range-keeps-last-bound", "Evaluates only the second of two bounds on the same attribute.",
			onPair("and", func(left, right filter.Comparison) filter.Expr {
				if !strings.EqualFold(left.Attr, right.Attr) || !isBound(left) || !isBound(right) {
					return nil
				}
				return right
			})),
		faults.New("or-of-equalities-keeps-first-attribute", "Reads a eq x or b eq y as a eq x or a eq y, if both values are strings.",
			onPair("or", func(left, right filter.Comparison) filter.Expr {
				if !equalsText(left) || !equalsText(right) {
					return nil
				}
				right.Attr = left.Attr
				return filter.Logical{Op: "or", Left: left, Right: right}
			})),
		faults.New("or-in-brackets-loses-parentheses", "Reads x and (y or z) as (x and y) or z, but only in square brackets.",
			hook.OnFilterNode(func(n filter.ValuePath) filter.Expr {
				and, _ := n.Where.(filter.Logical)
				if or, _ := and.Right.(filter.Logical); and.Op == "and" && or.Op == "or" {
					and.Right = or.Left
					n.Where = filter.Logical{Op: "or", Left: and, Right: or.Right}
				}
				return n
			})),
	}
}

// onPair rewrites two filters of type N that op joins, unless rewrite returns nil.
func onPair[N filter.Expr](op string, rewrite func(left, right N) filter.Expr) server.Hook {
	return hook.OnFilterNode(func(n filter.Logical) filter.Expr {
		left, leftFits := n.Left.(N)
		right, rightFits := n.Right.(N)
		if n.Op == op && leftFits && rightFits {
			if rewritten := rewrite(left, right); rewritten != nil {
				return rewritten
			}
		}
		return n
	})
}

func isBound(n filter.Comparison) bool {
	return slices.Contains([]string{"gt", "ge", "lt", "le"}, n.Op)
}

func equalsText(n filter.Comparison) bool {
	_, isText := n.Value.(string)
	return n.Op == "eq" && isText
}

func listCombinations() []faults.Fault {
	return []faults.Fault{
		faults.New("descending-puts-missing-last", "Lists resources without a value last in descending order too.",
			hook.OnQuery(func(c *server.Call, q *server.Query) {
				hook.OnSortKey(func(_ *server.Resource, _ string, key server.SortKey) server.SortKey {
					key.Missing = key.Missing != q.Descending
					return key
				})(c)
			})),
		faults.New("or-filter-loses-sort-order", "Sorts in ascending order, whatever sortOrder says, if the filter is an or.",
			hook.OnQuery(func(_ *server.Call, q *server.Query) {
				if n, _ := q.Filter.(filter.Logical); n.Op == "or" {
					q.Descending = false
				}
			})),
		faults.New("filtered-total-is-zero-past-the-end", "Gives a totalResults of 0 for a filter if startIndex is past its last match.",
			hook.AroundSearch(func(_ *server.Call, q *server.Query, list server.Object) {
				if total, _ := list["totalResults"].(int); q.Filter != nil && q.StartIndex > total {
					list["totalResults"] = 0
				}
			})),
		faults.New("attributes-keeps-one-part-per-parent", "Returns only the last of the sub-attributes of one parent that attributes names.",
			onProjection(keepLastPartPerParent)),
		faults.New("filter-misses-excluded-attribute", "Filters as if an attribute that excludedAttributes names had no value.",
			hook.OnQuery(func(c *server.Call, q *server.Query) {
				hook.FilterSees(func(_ *server.Resource, a *server.Attribute, v any) any {
					if a.Returned != server.Always && server.ContainsFold(server.ListOf(q.Projection.Excluded), a.Name) {
						return nil
					}
					return v
				})(c)
			})),
	}
}

// onProjection alters the projection with which each resource is shown.
func onProjection(alter func(*server.Resource, server.Projection) server.Projection) server.Hook {
	return func(c *server.Call) {
		render := c.Do.Render
		c.Do.Render = func(c *server.Call, r *server.Resource, p server.Projection) server.Object {
			return render(c, r, alter(r, p))
		}
	}
}

func keepLastPartPerParent(r *server.Resource, p server.Projection) server.Projection {
	seen := map[*server.Attribute]bool{}
	var kept []string
	for _, name := range slices.Backward(p.Attributes) {
		if path := r.Kind.Resolve(name); len(path) > 1 {
			parent := path[len(path)-2]
			if seen[parent] && !parent.IsSchema() {
				continue
			}
			seen[parent] = true
		}
		kept = append(kept, name)
	}
	p.Attributes = kept
	return p
}
