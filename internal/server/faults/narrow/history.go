package narrow

import (
	"reflect"
	"slices"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// historyFaults come from a cache, an index or a table that remembers an earlier write.
func historyFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("removed-value-returns-on-put", "Brings back a string that a PATCH removed when a PUT leaves it out.", reviveOnPut()),
		faults.New("patch-after-put-restores-lists", "Starts the first PATCH after a PUT from the lists as they were before the PUT.", patchFromCachedLists()),
		faults.New("removed-entry-cannot-return", "Keeps the row of an entry that a PATCH removed, and takes a later add of it for a repeat.", keepRemovedRows()),
		faults.New("changing-back-is-lost", "Compares a PATCH with the resource as created, so that a return to the first value is no change.", compareWithFirst()),
		faults.New("inactive-user-keeps-lists", "Reports success for a PATCH of a deactivated user's lists, and keeps them.",
			hook.When(hook.On("User"), hook.OnPatchStore(func(c *server.Call, old, next server.Object) {
				for _, a := range listsOf(c.Kind) {
					if old["active"] == false && next["active"] == false {
						next[a.Name] = old[a.Name]
					}
				}
			}))),
		faults.New("reactivation-drops-enterprise", "Loses the enterprise extension when a PATCH makes a user active again.",
			hook.OnPatchStore(func(_ *server.Call, old, next server.Object) {
				if old["active"] == false && next["active"] == true {
					delete(next, server.EnterpriseURN)
				}
			})),
		faults.New("emptied-list-takes-no-add", "Loses the first add to a list whose last entry a PATCH removed.", loseAddToEmptied()),
		faults.New("refused-patch-is-flushed-later", "Keeps the first operations of a refused PATCH in its session, and saves them with the next.", flushLater()),
		faults.New("second-rename-leaves-index", "Filters by a user's second userName for ever after.",
			staleIndex(func(_ *server.Call, a *server.Attribute, changes int, _ any) bool {
				return a.Name == "userName" && changes > 1
			})),
		faults.New("removal-leaves-index", "Still finds a resource by a string that a PATCH removed.",
			staleIndex(func(c *server.Call, a *server.Attribute, _ int, now any) bool {
				return c.Op == server.OpPatch && a.Type == server.StringType && now == nil
			})),
		faults.New("put-leaves-email-index", "Filters by the emails from before a PUT.",
			staleIndex(func(c *server.Call, a *server.Attribute, _ int, _ any) bool {
				return c.Op == server.OpReplace && a.Name == "emails"
			})),
		faults.New("sort-key-is-set-at-creation", "Sorts by the values that a resource was created with.", sortByFirstValues()),
	}
}

func reviveOnPut() server.Hook {
	removed := map[place]any{}
	return hook.OnUpdate(func(c *server.Call, old, next server.Object) {
		for _, a := range optionalTexts(c.Kind) {
			switch at := (place{c.ID, a.Name}); {
			case next[a.Name] != nil:
				delete(removed, at)
			case c.Op == server.OpReplace:
				next[a.Name] = removed[at]
			case old[a.Name] != nil:
				removed[at] = old[a.Name]
			}
		}
	})
}

func patchFromCachedLists() server.Hook {
	cached := map[string]server.Object{}
	return hook.When(hook.On("User"),
		hook.OnPutStore(func(c *server.Call, old, _ server.Object) { cached[c.ID] = old }),
		onStep(func(s step) error {
			if old, ok := cached[s.call.ID]; ok {
				delete(cached, s.call.ID)
				for _, a := range listsOf(s.call.Kind) {
					server.Set(s.doc, a.Name, old[a.Name])
				}
			}
			return s.proceed()
		}))
}

func keepRemovedRows() server.Hook {
	gone := map[place][]string{}
	return hook.When(hook.On("User"), hook.OnUpdate(func(c *server.Call, old, next server.Object) {
		for _, a := range listsOf(c.Kind) {
			at := place{c.ID, a.Name}
			if c.Op == server.OpReplace {
				delete(gone, at)
				continue
			}
			kept := slices.DeleteFunc(server.AsList(next[a.Name]), func(entry any) bool { return slices.Contains(gone[at], a.Identity(entry)) })
			next[a.Name] = kept
			for _, was := range server.AsList(old[a.Name]) {
				if !slices.ContainsFunc(kept, func(entry any) bool { return a.Identity(entry) == a.Identity(was) }) {
					gone[at] = append(gone[at], a.Identity(was))
				}
			}
		}
	}))
}

// rememberFirst keeps the attributes that each resource was created with.
func rememberFirst() (map[string]server.Object, server.Hook) {
	first := map[string]server.Object{}
	return first, hook.AfterCreate(func(_ *server.Call, r *server.Resource) { first[r.ID] = r.Attrs })
}

func compareWithFirst() server.Hook {
	first, remember := rememberFirst()
	return together(remember, hook.OnPatchStore(func(c *server.Call, old, next server.Object) {
		for _, a := range optionalTexts(c.Kind) {
			if v := next[a.Name]; v != nil && old[a.Name] != nil && v == first[c.ID][a.Name] {
				next[a.Name] = old[a.Name]
			}
		}
	}))
}

func sortByFirstValues() server.Hook {
	first, remember := rememberFirst()
	return together(remember, func(c *server.Call) {
		next := c.Do.SortKey
		c.Do.SortKey = func(c *server.Call, r *server.Resource, sortBy string) server.SortKey {
			asCreated := *r
			if attrs, ok := first[r.ID]; ok {
				asCreated.Attrs = attrs
			}
			return next(c, &asCreated, sortBy)
		}
	})
}

func loseAddToEmptied() server.Hook {
	emptied := map[place]bool{}
	return hook.OnUpdate(func(c *server.Call, old, next server.Object) {
		for _, a := range listsOf(c.Kind) {
			at, patched := place{c.ID, a.Name}, c.Op == server.OpPatch
			if next[a.Name] == nil {
				emptied[at] = patched && (emptied[at] || old[a.Name] != nil)
				continue
			}
			if emptied[at] && patched {
				delete(next, a.Name)
			}
			delete(emptied, at)
		}
	})
}

func flushLater() server.Hook {
	pending := map[string][]server.PatchOp{}
	return onStep(func(s step) error {
		id := s.call.ID
		for _, op := range pending[id] {
			_ = s.apply(op) // what no longer applies is dropped
		}
		delete(pending, id)
		err := s.proceed()
		if err != nil {
			pending[id] = s.earlier
		}
		return err
	})
}

// staleIndex lets filters see a top-level attribute as it was before each change that is missed.
// changes counts those of the attribute so far, this one included.
func staleIndex(missed func(c *server.Call, a *server.Attribute, changes int, now any) bool) server.Hook {
	stale, changes := map[place]any{}, map[place]int{}
	return together(
		hook.OnUpdate(func(c *server.Call, old, next server.Object) {
			for _, a := range c.Kind.Root.Subs {
				at := place{c.ID, a.Name}
				if reflect.DeepEqual(old[a.Name], next[a.Name]) {
					continue
				}
				changes[at]++
				if _, already := stale[at]; !missed(c, a, changes[at], next[a.Name]) {
					delete(stale, at)
				} else if !already {
					stale[at] = old[a.Name]
				}
			}
		}),
		hook.FilterSees(func(r *server.Resource, a *server.Attribute, v any) any {
			if was, ok := stale[place{r.ID, a.Name}]; ok {
				return was
			}
			return v
		}))
}
