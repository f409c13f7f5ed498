package githubfaults

import (
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/github"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() {
	faults.Register(writeFaults, lifeCycleFaults, queryFaults, groupFaults)
}

// enforceEverywhere alters every attribute of every resource type for the engine.
func enforceEverywhere(alter server.Trait) server.Setup {
	var walk func(*server.Attribute)
	walk = func(a *server.Attribute) {
		alter(a)
		for _, sub := range a.Subs {
			walk(sub)
		}
	}
	return func(s *server.Server) {
		for _, kind := range s.Enforced {
			walk(kind.Root)
		}
	}
}

// fillIn gives next what only old has, at every level of single values.
func fillIn(next, old server.Object) {
	for name, v := range old {
		if inner := server.AsObject(next[name]); inner != nil {
			fillIn(inner, server.AsObject(v))
		} else if next[name] == nil {
			next[name] = server.DeepCopy(v)
		}
	}
}

func writeFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("github-requires-no-attributes", "Stores a user or group that lacks required attributes.", enforceEverywhere(hook.NotRequired)),
		faults.New("github-takes-partial-emails", "Stores an email without its type or primary flag.",
			onGitHub(func(g *github.Surface) { g.NeedsWholeEmails = false })),
		faults.New("github-needs-no-schemas", "Takes a body without schemas, as only organizations do.",
			onGitHub(func(g *github.Surface) { g.NeedsSchemas = false })),
		faults.New("github-demands-schemas", "Refuses a body without schemas, also for an organization.",
			onGitHub(func(g *github.Surface) { g.NeedsSchemas = true })),
		faults.New("github-demands-optional-attributes", "Requires name, externalId and every part of an email on all surfaces.",
			hook.Enforce("User", "name", server.Required), hook.Enforce("User", "externalId", server.Required), hook.Enforce("User", "emails.type", server.Required)),
		faults.New("github-inactive-by-default", "Stores a user who is sent without active as inactive.",
			hook.When(hook.All(hook.Is(server.OpCreate), hook.On("User")), hook.OnStore(func(c *server.Call, _, next server.Object) { next["active"] = server.Field(c.Body, "active") == true }))),
		faults.New("github-drops-optional-attributes", "Stores a user's first email, two names and nothing optional.",
			hook.When(hook.On("User"), hook.OnStore(func(_ *server.Call, _, next server.Object) {
				next["emails"] = server.AsList(next["emails"])[:min(len(server.AsList(next["emails"])), 1)]
				delete(next, "displayName")
				delete(next, "roles")
				maps.DeleteFunc(server.AsObject(next["name"]), func(part string, _ any) bool { return part != "givenName" && part != "familyName" })
			}))),
		faults.New("github-allows-duplicates", "Provisions the same user or group a second time.",
			enforceEverywhere(hook.NotUnique),
			server.Hook(func(c *server.Call) {
				if g := github.Of(c.Server); g != nil {
					clear(g.Logins)
				}
			})),
		faults.New("github-updates-allow-duplicates", "Checks that a name is free only on POST.",
			hook.When(hook.Is(server.OpReplace, server.OpPatch), hook.SkipChecks)),
		faults.New("github-takes-any-username", "Makes no login of a userName, and so refuses none for its form.",
			onGitHub(func(g *github.Surface) { g.Logins = nil })),
		faults.New("github-stores-login-as-username", "Shows the normalised login in place of the userName.",
			hook.When(hook.On("User"), hook.OnStore(func(c *server.Call, _, next server.Object) {
				if g := github.Of(c.Server); g != nil && g.Managed {
					next["userName"] = g.Login(next)
				}
			}))),
		faults.New("github-derives-no-display-name", "Shows no displayName for a user who was sent without one.",
			onGitHub(func(g *github.Surface) { g.DerivesDisplayName = false })),
		faults.New("github-refuses-groups-as-strings", "Refuses a user whose groups are strings.",
			hook.RefuseBodies(http.StatusBadRequest, server.InvalidValue, func(c *server.Call) bool {
				return slices.ContainsFunc(server.AsList(c.Body["groups"]), func(group any) bool { return server.AsString(group) != "" })
			})),
		faults.New("github-put-does-nothing", "Answers a valid PUT with success and changes nothing.",
			hook.OnPutStore(hook.KeepEverything)),
		faults.New("github-put-merges", "Keeps the optional attributes that a PUT leaves out.",
			hook.When(hook.Is(server.OpReplace), hook.OnStore(func(_ *server.Call, old, next server.Object) { fillIn(next, old) }))),
		faults.New("github-put-fills-in-required", "Takes what a PUT leaves out from the stored resource, even what is required.",
			hook.When(hook.Is(server.OpReplace), hook.BeforeChecks(func(_ *server.Call, old *server.Resource, next server.Object) { fillIn(next, old.Attrs) }))),
		faults.New("github-applies-filtered-paths", "Applies a PATCH of a user whose path has a filter, as the RFC would have it.",
			server.Hook(func(c *server.Call) { c.Do.Patch = (*server.Call).Patch })),
	}
}

func lifeCycleFaults() []faults.Fault {
	// remembering keeps each user that is removed, for a fault to bring back.
	remembering := func(removed map[string]*server.Resource) server.Hook {
		return hook.When(hook.On("User"), hook.OnDelete(func(c *server.Call, r *server.Resource) error {
			removed[r.ID] = r
			return c.Remove(r)
		}))
	}
	listed, revivable, reusable := map[string]*server.Resource{}, map[string]*server.Resource{}, map[string]*server.Resource{}
	return []faults.Fault{
		faults.New("github-inactive-suspends", "Keeps a user who is made inactive, as only managed users are kept.",
			onGitHub(func(g *github.Surface) { g.Suspends = true })),
		faults.New("github-inactive-deletes", "Deletes a user who is made inactive, as an organization does.",
			onGitHub(func(g *github.Surface) { g.Suspends = false })),
		faults.New("github-suspension-is-final", "Leaves a suspended user suspended.", hook.OnStore(hook.KeepInactive)),
		faults.New("github-lists-removed-users", "Goes on listing a user who has been removed.", remembering(listed),
			hook.When(hook.On("User"), hook.OnFound(func(_ *server.Call, found []*server.Resource) []*server.Resource {
				return append(found, slices.SortedFunc(maps.Values(listed), server.BySequence)...)
			}))),
		faults.New("github-revives-deleted-users", "Brings a deleted user back when it is patched.", remembering(revivable),
			hook.When(hook.All(hook.Is(server.OpPatch), hook.On("User")), hook.BeforeOperation(func(c *server.Call) {
				if r := revivable[c.ID]; r != nil && c.Target() == nil {
					c.Store.Insert(r.Kind, r.ID, r.Attrs)
				}
			}))),
		faults.New("github-reuses-ids", "Gives a deleted user's id to the next user of that name.", remembering(reusable),
			hook.When(hook.All(hook.Is(server.OpCreate), hook.On("User")), hook.OnBody(func(c *server.Call, body server.Object) {
				for id, r := range reusable {
					if r.Attrs["userName"] == server.Field(body, "userName") {
						c.Reserved = id
					}
				}
			}))),
		faults.New("github-unknown-id-succeeds", "Answers the DELETE of an id that nothing has with 204.",
			hook.When(hook.All(hook.Is(server.OpDelete), hook.UnknownID), hook.AnswerWith(http.StatusNoContent))),
	}
}

func queryFaults() []faults.Fault {
	return []faults.Fault{
		faults.New("github-get-returns-newest", "Answers the read of any user with the newest one.",
			hook.When(hook.All(hook.Is(server.OpGet), hook.On("User")), hook.BeforeOperation(hook.TargetNewest))),
		faults.New("github-lists-nobody", "Lists only users who have signed in, which none has.",
			hook.When(hook.On("User"), hook.OnFound(func(*server.Call, []*server.Resource) []*server.Resource { return nil }))),
		faults.New("github-empty-list-is-404", "Answers 404 when a filter or a later page has no results.",
			hook.When(hook.Is(server.OpList), hook.AroundOperation(func(c *server.Call, next func() (*server.Response, error)) (*server.Response, error) {
				r, err := next()
				if err == nil && server.Unassigned(r.Body["Resources"]) && (c.Params.Has("filter") || c.Params.Has("startIndex")) {
					return nil, server.NotFound("nothing was found")
				}
				return r, err
			}))),
		faults.New("github-start-index-counts-from-zero", "Skips one resource too many when startIndex is given.",
			hook.OnQuery(hook.CountFromZero)),
		faults.New("github-pages-hold-100", "Returns 100 resources where count is not given.", onGitHub(func(g *github.Surface) { g.PageSize = 100 })),
		faults.New("github-eq-matches-part", "Lets eq match any text that holds the value.", hook.OnCompare(func(x server.Comparison) bool {
			return x.Holds() || x.Op == "eq" && strings.Contains(server.AsString(x.Have), server.AsString(x.Want))
		})),
		faults.New("github-takes-any-filter", "Evaluates the whole filter language of the RFC.",
			server.Hook(func(c *server.Call) { c.Do.ParseFilter = (*server.Call).ParseFilter })),
		faults.New("github-ignores-excluded-attributes", "Shows a group's members despite excludedAttributes.",
			onGitHub(func(g *github.Surface) { g.ExcludesMembers = false })),
	}
}

func groupFaults() []faults.Fault {
	storing := func(edit func(old, next server.Object), ops ...server.Operation) server.Hook {
		return hook.When(hook.All(hook.Is(ops...), hook.On("Group")), hook.OnStore(func(_ *server.Call, old, next server.Object) { edit(old, next) }))
	}
	return []faults.Fault{
		faults.New("github-create-drops-members", "Stores a new group without its members.",
			storing(func(_, next server.Object) { delete(next, "members") }, server.OpCreate)),
		faults.New("github-takes-partial-members", "Takes a member without displayName, and passes over one without value.",
			onGitHub(func(g *github.Surface) { g.MemberNeeds = nil })),
		faults.New("github-refuses-members", "Refuses a group's POST or PUT that has members.",
			hook.RefuseBodies(http.StatusBadRequest, server.InvalidValue, func(c *server.Call) bool { return c.Body["members"] != nil })),
		faults.New("github-put-keeps-members", "Keeps a group's members when a PUT has none.",
			storing(func(old, next server.Object) { fillIn(next, server.Object{"members": old["members"]}) }, server.OpReplace)),
		faults.New("github-rename-is-lost", "Answers a group's PUT or PATCH with success and keeps the old name.",
			storing(func(old, next server.Object) { next["displayName"] = old["displayName"] }, server.OpReplace, server.OpPatch)),
		faults.New("github-takes-any-group-name", "Stores a group of 2020 that is named after no organization.",
			onGitHub(func(g *github.Surface) { g.AnyGroupName = true })),
		faults.New("github-skips-unknown-members", "Passes over a member who is no user, and reports success.",
			hook.When(hook.On("Group"), hook.BeforeChecks(func(c *server.Call, _ *server.Resource, next server.Object) {
				server.DropMembers(next, func(id string) bool { return c.Store.ByID[id] == nil })
			}))),
		faults.New("github-group-takes-members-along", "Deletes a group's members with the group.",
			hook.When(hook.On("Group"), hook.OnDelete(func(c *server.Call, group *server.Resource) error {
				members := server.MemberIDs(group.Attrs)
				for _, id := range slices.Sorted(maps.Keys(members)) {
					if member := c.Store.ByID[id]; member != nil && member != group {
						c.Store.Unlink(id)
						c.Store.Drop(member)
					}
				}
				return c.Remove(group)
			}))),
		faults.New("github-ignores-user-groups", "Passes over the groups that a new user names.",
			hook.When(hook.On("User"), hook.OnBody(func(_ *server.Call, body server.Object) { delete(body, "groups") }))),
		faults.New("github-user-put-keeps-groups", "Leaves a user in the same groups, whatever a PUT names.",
			hook.When(hook.All(hook.Is(server.OpReplace), hook.On("User")), hook.OnBody(func(c *server.Call, body server.Object) {
				var groups []any
				for _, group := range c.Store.MemberOf[c.ID] {
					groups = append(groups, server.Object{"value": group.ID})
				}
				body["groups"] = groups
			}))),
	}
}
