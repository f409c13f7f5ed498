package narrow

import (
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/filter"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// requestFaults break RFC 7644 §3.5.2: operations apply in order, each to the result of the last, and all or none.
func requestFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("second-add-starts-from-stored-list", "Of two adds to one list of a user in one PATCH, keeps only the second.",
			hook.When(hook.On("User"), onStep(func(s step) error {
				if s.Is("add") && !hasFilter(s.PatchOp) && s.follows(func(op server.PatchOp) bool { return op.Is("add") && !hasFilter(op) }) && s.top().Multi {
					s.reload()
				}
				return s.proceed()
			}))),
		faults.New("filter-misses-entry-just-added", "Passes over a filtered path that selects only what the same PATCH has added.",
			onStep(func(s step) error {
				if hasFilter(s.PatchOp) && s.follows(func(op server.PatchOp) bool { return op.Is("add") }) &&
					hook.OpMatchesNothing(s.call, s.call.Target().Attrs, s.PatchOp) && !hook.OpMatchesNothing(s.call, s.doc, s.PatchOp) {
					return nil
				}
				return s.proceed()
			})),
		faults.New("removal-outlives-later-add", "Leaves a single value unassigned if one PATCH removes it and then sets it.",
			onStep(func(s step) error {
				removed := func(op server.PatchOp) bool { return op.Is("remove") && strings.EqualFold(op.Path, s.Path) }
				if !s.Is("remove") && s.follows(removed) && !s.top().Multi {
					return nil
				}
				return s.proceed()
			})),
		faults.New("second-name-part-undoes-first", "Starts each operation on a part of name from the stored name.",
			onStep(func(s step) error {
				namesPart := func(op server.PatchOp) bool { return strings.Contains(strings.ToLower(op.Path), "name.") }
				if namesPart(s.PatchOp) && s.follows(namesPart) {
					s.reload()
				}
				return s.proceed()
			})),
		faults.New("second-removal-uses-old-position", "Finds the entries to remove before the first removal, whose gap then shifts the second.",
			hook.When(hook.On("User"), onStep(removeByOldPosition))),
		faults.New("extension-outlives-refused-patch", "Saves the enterprise extension apart, so that its change stays when a later operation is refused.",
			onStep(saveExtensionApart)),
		faults.New("pathless-operation-runs-last", "Applies an operation without a path after those that have one.",
			hook.RunFirst(func(op server.PatchOp) bool { return op.Path != "" })),
		faults.New("second-extension-undoes-first", "Keeps the change to only one extension when a PATCH changes two.",
			onStep(reloadOtherExtensions)),
		faults.New("primary-by-path-keeps-old-primary", "Leaves two primary entries when a path that ends in .primary promotes one.",
			keepOldPrimary()),
		faults.New("path-filter-drops-right-of-or", "Reads only the left side of an or in a PATCH path.",
			onStep(selectByLeftOfOr)),
	}
}

func removeByOldPosition(s step) error {
	removesEntry := func(op server.PatchOp) bool { return op.Is("remove") && strings.HasSuffix(op.Path, "]") }
	e, _, err := s.call.ResolveEdit(s.PatchOp)
	if err != nil || !removesEntry(s.PatchOp) || !s.follows(removesEntry) || !s.top().Multi {
		return s.proceed()
	}
	name := s.top().Name
	list := slices.Clone(server.AsList(s.doc[name]))
	if i := slices.IndexFunc(server.AsList(s.call.Target().Attrs[name]), e.Selects); i >= 0 && i < len(list) {
		server.Set(s.doc, name, slices.Delete(list, i, i+1))
	}
	return nil
}

func keepOldPrimary() server.Hook {
	return func(c *server.Call) {
		var promoted []string
		onStep(func(s step) error {
			if strings.HasSuffix(strings.ToLower(s.Path), "].primary") && s.Value == true && s.top() != nil {
				promoted = append(promoted, s.top().Name)
			}
			return s.proceed()
		})(c)
		hook.OnPatchStore(func(_ *server.Call, old, next server.Object) {
			for _, name := range promoted {
				for _, was := range server.ObjectsIn(old[name]) {
					if entry := hook.EntryWithValue(next[name], was["value"]); entry != nil && server.IsPrimary(was) {
						entry["primary"] = true
					}
				}
			}
		})(c)
	}
}

func saveExtensionApart(s step) error {
	err := s.proceed()
	stored := s.call.Target()
	if err != nil && slices.ContainsFunc(s.earlier, func(op server.PatchOp) bool { return strings.HasPrefix(op.Path, server.EnterpriseURN) }) {
		s.call.StoreValue(stored, server.EnterpriseURN, server.Tidy(stored.Kind.Root, s.doc)[server.EnterpriseURN])
	}
	return err
}

func reloadOtherExtensions(s step) error {
	for _, op := range s.earlier {
		if a, b := topOf(s.call, op), s.top(); a != nil && b != nil && a != b && a.IsSchema() && b.IsSchema() {
			step{PatchOp: op, call: s.call, doc: s.doc}.reload()
		}
	}
	return s.proceed()
}

func selectByLeftOfOr(s step) error {
	e, path, err := s.call.ResolveEdit(s.PatchOp)
	if err != nil {
		return s.proceed()
	}
	n, ok := e.Where.(filter.Logical)
	if !ok || n.Op != "or" {
		return s.proceed()
	}
	e.Selects, _ = s.call.CompileForEntries(n.Left, e.Filtered) // a part of what has just compiled
	return e.Apply(s.doc, path)
}
