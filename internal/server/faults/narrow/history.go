package narrow

import (
	"maps"
	"net/http"
	"reflect"
	"slices"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// historyFaults answer a request wrongly because of earlier requests.
func historyFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("patched-away-name-stays-taken", "Refuses a userName that another user gave up in a PATCH.", holdPatchedAwayNames()),
		faults.New("restored-name-is-not-found", "Does not find a resource by a name that it gave up and then took back.", loseRestoredNames()),
		faults.New("deleting-former-holder-hides-name", "Stops finding a resource by its name once an earlier holder of that name is deleted.", unindexFormerNames()),
		faults.New("renamed-then-deleted-is-still-found", "Lets filters find a deleted resource if it was ever renamed.", findRenamedAfterDeletion()),

		faults.New("removed-text-returns-with-next-patch", "Brings back a string that one PATCH removed when the next changes something else.", restoreRemovedTexts()),
		faults.New("removed-text-still-matches", "Filters by the last value of a string that a PATCH has removed.", matchRemovedTexts()),
		faults.New("re-added-entry-regains-parts", "Gives an entry that a PATCH adds the type and display of a removed entry with the same value.", reviveEntryParts()),
		faults.New("emptied-list-loses-next-add", "Loses the first entries that a PATCH puts in a list after another PATCH emptied it.", loseAddToEmptiedList()),
		faults.New("restarted-extension-regains-values", "Brings back the attributes of a removed extension when a PATCH sets one of them.", reviveExtensions()),
		faults.New("former-primary-cannot-return", "Does not let a PATCH make an entry primary again once another has taken its place.", barFormerPrimaries()),

		faults.New("patch-after-put-resumes-earlier-patch", "Applies a PATCH to the result of the last PATCH, which undoes a PUT between them.", resumeFromLastPatch()),
		faults.New("repeated-put-is-skipped", "Passes over a PUT that equals the last PUT, although a PATCH came between.", skipRepeatedPut()),
		faults.New("put-keeps-patched-in-members", "Does not let a PUT with a list of members drop one whom a PATCH added.", keepPatchedInMembers()),
		faults.New("member-cannot-leave-twice", "Keeps a member whom a PATCH removes after they left the group and joined it again.", keepRejoinedMembers()),
		faults.New("late-immutable-stays-writable", "Lets a PATCH change an immutable attribute that got its value after the creation.", unlockLateImmutables()),
		faults.New("sort-misses-patches", "Sorts by the values of the last POST or PUT, whatever a PATCH has changed since.", sortByLastFullWrite()),

		faults.New("refused-create-holds-name", "Refuses as a duplicate the name from an earlier create that was refused as invalid.", holdNamesOfRefusedCreates()),
		faults.New("refused-patch-joins-next", "Applies the valid start of a refused PATCH along with the next PATCH of that resource.", replayRefusedOperations()),
		faults.New("refused-rename-hides-name", "Stops finding a resource by its name after a rename is refused as a duplicate, until its next write.", unindexOnRefusedRename()),
		faults.New("narrowed-read-is-cached", "Repeats the attributes of a read in later plain reads, until the resource changes.", cacheNarrowedReads()),
	}
}

// afterUpdate sees each resource that a PUT or PATCH has stored, and its attributes from before.
func afterUpdate(then func(c *server.Call, old server.Object, r *server.Resource)) server.Hook {
	return hook.AfterCommit(func(c *server.Call, was, r *server.Resource) {
		if was != nil {
			then(c, was.Attrs, r)
		}
	})
}

// afterRename is given the name that a resource has just given up, folded.
func afterRename(then func(c *server.Call, r *server.Resource, former string)) server.Hook {
	return afterUpdate(func(c *server.Call, old server.Object, r *server.Resource) {
		if !hook.ShareName(old, r.Attrs) {
			then(c, r, hook.FoldedName(old))
		}
	})
}

// hideNames lets filters see no name on some resources, like an index that has lost their rows.
func hideNames(hidden func(*server.Resource) bool) server.Hook {
	return hook.FilterSees(func(r *server.Resource, a *server.Attribute, v any) any {
		if a.Name == hook.LookupName(r.Kind) && hidden(r) {
			return nil
		}
		return v
	})
}

// A holding is one resource's hold on a name or a member.
type holding struct{ id, held string }

func holdPatchedAwayNames() server.Hook {
	givenUp := map[holding]bool{}
	return together(
		hook.When(hook.Is(server.OpPatch), afterRename(func(_ *server.Call, r *server.Resource, former string) {
			givenUp[holding{r.ID, former}] = true
		})),
		hook.ConflictIf(func(_ *server.Call, other *server.Resource, next server.Object) bool {
			return givenUp[holding{other.ID, hook.FoldedName(next)}]
		}),
	)
}

func loseRestoredNames() server.Hook {
	givenUp := map[holding]bool{}
	return together(
		afterRename(func(_ *server.Call, r *server.Resource, former string) { givenUp[holding{r.ID, former}] = true }),
		hideNames(func(r *server.Resource) bool { return givenUp[holding{r.ID, hook.FoldedName(r.Attrs)}] }),
	)
}

func unindexFormerNames() server.Hook {
	givenUp, unindexed := map[holding]bool{}, map[holding]bool{}
	return together(
		afterRename(func(_ *server.Call, r *server.Resource, former string) { givenUp[holding{r.ID, former}] = true }),
		hook.OnDelete(func(c *server.Call, deleted *server.Resource) error {
			for _, other := range c.Store.ByKind[c.Kind] {
				if name := hook.FoldedName(other.Attrs); givenUp[holding{deleted.ID, name}] {
					unindexed[holding{other.ID, name}] = true
				}
			}
			return c.Remove(deleted)
		}),
		hideNames(func(r *server.Resource) bool { return unindexed[holding{r.ID, hook.FoldedName(r.Attrs)}] }),
	)
}

func findRenamedAfterDeletion() server.Hook {
	var renamed []*server.Resource
	return together(
		afterRename(func(_ *server.Call, r *server.Resource, _ string) {
			if !slices.Contains(renamed, r) {
				renamed = append(renamed, r)
			}
		}),
		hook.OnQuery(func(c *server.Call, q *server.Query) {
			hook.OnFound(func(c *server.Call, found []*server.Resource) []*server.Resource {
				for _, r := range renamed {
					if q.Filter == nil || r.Kind != c.Kind || c.Store.ByID[r.ID] != nil {
						continue
					}
					matches, err := c.Compile(q.Filter, r.Kind.Resolve)
					if err == nil && matches(func(a *server.Attribute) any { return c.Read(r, a) }) {
						found = append(found, r)
					}
				}
				return found
			})(c)
		}),
	)
}

// removedTexts are the optional strings that an update has taken away, with their last values.
func removedTexts(kind *server.ResourceType, old, next server.Object) server.Object {
	removed := server.Object{}
	for _, a := range optionalTexts(kind) {
		if next[a.Name] == nil {
			server.Set(removed, a.Name, old[a.Name])
		}
	}
	return removed
}

func restoreRemovedTexts() server.Hook {
	removed := map[string]server.Object{}
	return hook.OnUpdate(func(c *server.Call, old, next server.Object) {
		earlier := removed[c.ID]
		delete(removed, c.ID)
		if c.Op != server.OpPatch || reflect.DeepEqual(old, next) {
			return
		}
		removed[c.ID] = removedTexts(c.Kind, old, next)
		for name, v := range earlier {
			if next[name] == nil {
				next[name] = v
			}
		}
	})
}

func matchRemovedTexts() server.Hook {
	indexed := map[place]any{}
	return together(
		afterUpdate(func(c *server.Call, old server.Object, r *server.Resource) {
			for name := range r.Attrs {
				delete(indexed, place{r.ID, name})
			}
			if c.Op == server.OpPatch {
				for name, v := range removedTexts(r.Kind, old, r.Attrs) {
					indexed[place{r.ID, name}] = v
				}
			}
		}),
		hook.FilterSees(func(r *server.Resource, a *server.Attribute, v any) any {
			if stale, known := indexed[place{r.ID, a.Name}]; known {
				return stale
			}
			return v
		}),
	)
}

func reviveEntryParts() server.Hook {
	removed := map[place][]any{}
	return hook.OnPatchStore(func(c *server.Call, old, next server.Object) {
		for _, list := range listsOf(c.Kind) {
			at := place{c.ID, list.Name}
			for _, entry := range entriesOnlyIn(next[list.Name], old[list.Name]) {
				former := hook.EntryWithValue(removed[at], entry["value"])
				for _, part := range []string{"type", "display"} {
					if entry[part] == nil {
						server.Set(entry, part, former[part])
					}
				}
			}
			for _, entry := range entriesOnlyIn(old[list.Name], next[list.Name]) {
				removed[at] = append(removed[at], entry)
			}
		}
	})
}

// entriesOnlyIn are the entries of a list that have a value, and one that the other list lacks.
func entriesOnlyIn(list, other any) []server.Object {
	return slices.DeleteFunc(server.ObjectsIn(list), func(entry server.Object) bool {
		return entry["value"] == nil || hook.EntryWithValue(other, entry["value"]) != nil
	})
}

func loseAddToEmptiedList() server.Hook {
	emptied := map[place]bool{}
	return hook.OnUpdate(func(c *server.Call, old, next server.Object) {
		for _, list := range listsOf(c.Kind) {
			switch at := (place{c.ID, list.Name}); {
			case c.Op != server.OpPatch:
				delete(emptied, at)
			case old[list.Name] != nil:
				emptied[at] = next[list.Name] == nil
			case emptied[at] && next[list.Name] != nil:
				delete(emptied, at)
				delete(next, list.Name)
			}
		}
	})
}

func reviveExtensions() server.Hook {
	last := map[place]server.Object{}
	return hook.OnUpdate(func(c *server.Call, old, next server.Object) {
		for _, extension := range c.Kind.Extensions() {
			at := place{c.ID, extension.Name}
			if was := server.AsObject(old[extension.Name]); was != nil {
				last[at] = was
			} else if c.Op == server.OpPatch && next[extension.Name] != nil {
				revived := server.ShallowCopy(last[at])
				maps.Copy(revived, server.AsObject(next[extension.Name]))
				next[extension.Name] = revived
			}
		}
	})
}

func barFormerPrimaries() server.Hook {
	demoted := map[place][]string{}
	return hook.OnPatchStore(func(c *server.Call, old, next server.Object) {
		for _, list := range listsOf(c.Kind) {
			at, was, is := place{c.ID, list.Name}, primaryOf(list, old), primaryOf(list, next)
			switch {
			case was == "" || is == "" || was == is:
			case slices.Contains(demoted[at], is):
				makePrimary(list, next, was)
			default:
				demoted[at] = append(demoted[at], was)
			}
		}
	})
}

func resumeFromLastPatch() server.Hook {
	patched, outdated := map[string]server.Object{}, map[string]bool{}
	return together(
		afterUpdate(func(c *server.Call, _ server.Object, r *server.Resource) {
			if outdated[r.ID] = c.Op != server.OpPatch; c.Op == server.OpPatch {
				patched[r.ID] = r.Attrs
			}
		}),
		onStep(func(s step) error {
			if cached := patched[s.call.ID]; cached != nil && outdated[s.call.ID] && len(s.earlier) == 0 {
				for _, a := range s.call.Kind.Root.Subs {
					if a.Mutability == server.ReadWrite && a.Name != "schemas" {
						server.Set(s.doc, a.Name, server.DeepCopy(cached[a.Name]))
					}
				}
			}
			return s.proceed()
		}),
	)
}

func skipRepeatedPut() server.Hook {
	lastBody := map[string]server.Object{}
	return hook.OnPutStore(func(c *server.Call, old, next server.Object) {
		if reflect.DeepEqual(lastBody[c.ID], c.Body) {
			hook.KeepEverything(c, old, next)
		}
		lastBody[c.ID] = c.Body
	})
}

func keepPatchedInMembers() server.Hook {
	patchedIn := map[holding]bool{}
	return hook.OnUpdate(func(c *server.Call, old, next server.Object) {
		for _, joined := range entriesOnlyIn(next["members"], old["members"]) {
			patchedIn[membership(c, joined)] = c.Op == server.OpPatch
		}
		if c.Op == server.OpPatch || next["members"] == nil { // a PUT may keep what it leaves out
			return
		}
		for _, leaving := range entriesOnlyIn(old["members"], next["members"]) {
			if patchedIn[membership(c, leaving)] {
				next["members"] = append(server.AsList(next["members"]), leaving)
			}
		}
	})
}

func keepRejoinedMembers() server.Hook {
	hasLeft := map[holding]bool{}
	return hook.OnPatchStore(func(c *server.Call, old, next server.Object) {
		for _, leaving := range entriesOnlyIn(old["members"], next["members"]) {
			if hasLeft[membership(c, leaving)] {
				next["members"] = append(server.AsList(next["members"]), leaving)
			}
			hasLeft[membership(c, leaving)] = true
		}
	})
}

func membership(c *server.Call, member server.Object) holding {
	return holding{c.ID, server.AsString(member["value"])}
}

func unlockLateImmutables() server.Hook {
	created := map[string]server.Object{}
	return together(
		hook.AfterCreate(func(_ *server.Call, r *server.Resource) { created[r.ID] = r.Attrs }),
		onStep(func(s step) error {
			path := s.call.Kind.Resolve(s.Path)
			if path != nil && path.Last().Mutability == server.Immutable && valueAt(created[s.call.ID], path) == nil {
				delete(server.AsObject(valueAt(s.doc, path[:len(path)-1])), path.Last().Name)
			}
			return s.proceed()
		}),
	)
}

func sortByLastFullWrite() server.Hook {
	written := map[string]server.Object{}
	return together(
		hook.When(hook.Is(server.OpCreate, server.OpReplace), hook.AfterCommit(func(_ *server.Call, _, r *server.Resource) {
			written[r.ID] = r.Attrs
		})),
		func(c *server.Call) {
			sortKey := c.Do.SortKey
			c.Do.SortKey = func(c *server.Call, r *server.Resource, sortBy string) server.SortKey {
				stale := *r
				if attrs, known := written[r.ID]; known { // the token's owner was never written
					stale.Attrs = attrs
				}
				return sortKey(c, &stale, sortBy)
			}
		},
	)
}

func holdNamesOfRefusedCreates() server.Hook {
	type claim struct {
		kind *server.ResourceType
		name string
	}
	reserved := map[claim]bool{}
	return hook.When(hook.Is(server.OpCreate), hook.OnRefusal(http.StatusBadRequest, func(c *server.Call, refusal error) (*server.Response, error) {
		reserved[claim{c.Kind, hook.FoldedName(c.Body)}] = true
		return nil, refusal
	}), func(c *server.Call) {
		write := c.Do.Write
		c.Do.Write = func(c *server.Call, old *server.Resource, next server.Object) (*server.Resource, error) {
			if name := hook.FoldedName(next); name != "" && reserved[claim{c.Kind, name}] {
				return nil, hook.NameTaken()
			}
			return write(c, old, next)
		}
	})
}

// replayRefusedOperations acts like a unit of work that a failure neither commits nor discards.
func replayRefusedOperations() server.Hook {
	pending := map[string][]server.PatchOp{}
	return onStep(func(s step) error {
		for _, op := range pending[s.call.ID] {
			_ = s.apply(op) // one that no longer fits is lost in silence
		}
		delete(pending, s.call.ID)
		err := s.proceed()
		if err != nil {
			pending[s.call.ID] = s.earlier
		}
		return err
	})
}

func unindexOnRefusedRename() server.Hook {
	unindexed := map[string]bool{}
	return together(
		hook.When(hook.Is(server.OpReplace, server.OpPatch), func(c *server.Call) {
			write := c.Do.Write
			c.Do.Write = func(c *server.Call, old *server.Resource, next server.Object) (*server.Resource, error) {
				r, err := write(c, old, next)
				if err == nil || hook.HasStatus(err, http.StatusConflict) && !hook.ShareName(old.Attrs, next) {
					unindexed[old.ID] = err != nil
				}
				return r, err
			}
		}),
		hideNames(func(r *server.Resource) bool { return unindexed[r.ID] }),
	)
}

func cacheNarrowedReads() server.Hook {
	type revision struct {
		id      string
		version int
	}
	cached := map[revision][]string{}
	return hook.When(hook.Is(server.OpGet), onProjection(func(r *server.Resource, p server.Projection) server.Projection {
		if at := (revision{r.ID, r.Version}); len(p.Attributes) > 0 {
			cached[at] = p.Attributes
		} else if len(p.Excluded) == 0 {
			p.Attributes = cached[at]
		}
		return p
	}))
}
