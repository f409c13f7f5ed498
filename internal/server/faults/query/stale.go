package query

import (
	"slices"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(staleQueryFaults) }

// staleQueryFaults are those of a server with a cache or an index that one kind of write passes by.
func staleQueryFaults() []faults.Fault {
	asked := map[string]int{}
	return []faults.Fault{
		faults.New("create-keeps-cached-queries", "Repeats the answer to a filter although a resource was created since.", cacheQueriesPast(server.OpCreate)),
		faults.New("delete-keeps-cached-queries", "Repeats the answer to a filter although a resource was deleted since.", cacheQueriesPast(server.OpDelete)),
		faults.New("put-keeps-cached-queries", "Repeats the answer to a filter although a PUT came between.", cacheQueriesPast(server.OpReplace)),
		faults.New("patch-keeps-cached-queries", "Repeats the answer to a filter although a PATCH came between.", cacheQueriesPast(server.OpPatch)),
		faults.New("put-leaves-external-id-index", "Filters by the externalId from before a PUT.", indexMisses(server.OpReplace, "User", "externalId")...),
		faults.New("patch-leaves-external-id-index", "Filters by the externalId from before a PATCH.", indexMisses(server.OpPatch, "User", "externalId")...),
		faults.New("patch-leaves-group-name-index", "Filters groups by their name from before a PATCH.", indexMisses(server.OpPatch, "Group", "displayName")...),
		faults.New("lookup-miss-is-cached", "Remembers that a filter found nothing, and goes on saying so.", cacheMisses()),
		faults.New("group-lookup-flickers", "Finds a group only every other time, as replicas that disagree would.",
			hook.When(hook.All(hook.On("Group"), hook.FilterContains("displayName")), hook.OnFound(func(c *server.Call, found []*server.Resource) []*server.Resource {
				if asked[c.RawQuery]++; asked[c.RawQuery]%2 == 0 {
					return nil
				}
				return found
			}))),
	}
}

func cacheMisses() server.Hook {
	missed := map[string]bool{}
	return hook.OnFound(func(c *server.Call, found []*server.Resource) []*server.Resource {
		text := c.Params.Get("filter")
		if missed[text] = text != "" && (missed[text] || len(found) == 0); missed[text] {
			return nil
		}
		return found
	})
}

// cacheQueriesPast keeps the matches of each filter until one of them, old or new, is written by another operation.
func cacheQueriesPast(overlooked server.Operation) server.Hook {
	type key struct {
		kind   *server.ResourceType
		filter string
	}
	cache := map[key][]*server.Resource{}
	lastWrite := map[string]server.Operation{}
	return func(c *server.Call) {
		hook.AfterCommit(func(c *server.Call, _, r *server.Resource) { lastWrite[r.ID] = c.Op })(c)
		hook.OnDelete(func(c *server.Call, r *server.Resource) error {
			lastWrite[r.ID] = server.OpDelete
			return c.Remove(r)
		})(c)
		hook.OnQuery(func(c *server.Call, q *server.Query) {
			hook.OnFound(func(c *server.Call, found []*server.Resource) []*server.Resource {
				k := key{c.Kind, q.FilterText}
				cached, known := cache[k]
				touched := slices.ContainsFunc(slices.Concat(cached, found), func(r *server.Resource) bool { return lastWrite[r.ID] != overlooked })
				if !known || touched || q.Filter == nil {
					cache[k] = slices.Clone(found)
				}
				return slices.Clone(cache[k])
			})(c)
		})(c)
	}
}

// indexMisses lets filters see an attribute as the last write left it, unless that write was the overlooked operation.
func indexMisses(overlooked server.Operation, kind, name string) []server.Change {
	indexed := map[*server.Resource]any{}
	return []server.Change{
		hook.When(hook.On(kind), hook.AfterCommit(func(c *server.Call, _, r *server.Resource) {
			if c.Op != overlooked {
				indexed[r] = r.Attrs[name]
			}
		})),
		hook.FilterSees(func(r *server.Resource, a *server.Attribute, v any) any {
			if stale, known := indexed[r]; known && a.Name == name {
				return stale
			}
			return v
		}),
	}
}
