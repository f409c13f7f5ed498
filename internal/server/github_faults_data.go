package server

import (
	"maps"
	"net/http"
	"slices"
	"strings"
)

// enforceEverywhere alters every attribute of every resource type for the engine.
func enforceEverywhere(alter trait) setup {
	var walk func(*attribute)
	walk = func(a *attribute) {
		alter(a)
		for _, sub := range a.subs {
			walk(sub)
		}
	}
	return func(s *Server) {
		for _, kind := range s.enforced {
			walk(kind.root)
		}
	}
}

// fillIn gives next what only old has, at every level of single values.
func fillIn(next, old object) {
	for name, v := range old {
		if inner := asObject(next[name]); inner != nil {
			fillIn(inner, asObject(v))
		} else if next[name] == nil {
			next[name] = deepCopy(v)
		}
	}
}

func gitHubWriteFaults() []Fault {
	return []Fault{
		fault("github-requires-no-attributes", "Stores a user or group that lacks required attributes.", enforceEverywhere(notRequired)),
		fault("github-takes-partial-emails", "Stores an email without its type or primary flag.",
			onGitHub(func(g *gitHub) { g.needsWholeEmails = false })),
		fault("github-needs-no-schemas", "Takes a body without schemas, as only organizations do.",
			onGitHub(func(g *gitHub) { g.needsSchemas = false })),
		fault("github-demands-schemas", "Refuses a body without schemas, also for an organization.",
			onGitHub(func(g *gitHub) { g.needsSchemas = true })),
		fault("github-demands-optional-attributes", "Requires name, externalId and every part of an email on all surfaces.",
			enforce("User", "name", required), enforce("User", "externalId", required), enforce("User", "emails.type", required)),
		fault("github-inactive-by-default", "Stores a user who is sent without active as inactive.",
			when(all(is(opCreate), on("User")), onStore(func(c *call, _, next object) { next["active"] = field(c.body, "active") == true }))),
		fault("github-drops-optional-attributes", "Stores a user's first email, two names and nothing optional.",
			when(on("User"), onStore(func(_ *call, _, next object) {
				next["emails"] = asList(next["emails"])[:min(len(asList(next["emails"])), 1)]
				delete(next, "displayName")
				delete(next, "roles")
				maps.DeleteFunc(asObject(next["name"]), func(part string, _ any) bool { return part != "givenName" && part != "familyName" })
			}))),
		fault("github-allows-duplicates", "Provisions the same user or group a second time.",
			enforceEverywhere(notUnique),
			hook(func(c *call) {
				if g := c.gitHub(); g != nil {
					clear(g.logins)
				}
			})),
		fault("github-updates-allow-duplicates", "Checks that a userName is free only on POST.",
			when(all(is(opReplace, opPatch), on("User")), skipChecks)),
		fault("github-takes-any-username", "Makes no login of a userName, and so refuses none for its form.",
			onGitHub(func(g *gitHub) { g.logins = nil })),
		fault("github-stores-login-as-username", "Shows the normalised login in place of the userName.",
			when(on("User"), onStore(func(c *call, _, next object) {
				if g := c.gitHub(); g != nil && g.managed {
					next["userName"] = g.login(next)
				}
			}))),
		fault("github-takes-any-role", "Stores a role that is not listed.", enforce("User", "roles.value", func(a *attribute) { a.closed = false })),
		fault("github-refuses-listed-roles", "Knows only the role user, in lower case.", enforce("User", "roles.value", closed, caseExact, canonical("user"))),
		fault("github-put-does-nothing", "Answers a valid PUT with success and changes nothing.",
			onPutStore(keepEverything)),
		fault("github-put-merges", "Keeps the optional attributes that a PUT leaves out.",
			when(is(opReplace), onStore(func(_ *call, old, next object) { fillIn(next, old) }))),
		fault("github-put-fills-in-required", "Takes what a PUT leaves out from the stored resource, even what is required.",
			when(is(opReplace), beforeChecks(func(_ *call, old *resource, next object) { fillIn(next, old.attrs) }))),
		fault("github-applies-filtered-paths", "Applies a PATCH of a user whose path has a filter, as the RFC would have it.",
			hook(func(c *call) { c.do.patch = (*call).patch })),
	}
}

func gitHubLifeCycleFaults() []Fault {
	// remembering keeps each user that is removed, for a fault to bring back.
	remembering := func(removed map[string]*resource) hook {
		return when(on("User"), onDelete(func(c *call, r *resource) error {
			removed[r.id] = r
			return c.remove(r)
		}))
	}
	listed, revivable, reusable := map[string]*resource{}, map[string]*resource{}, map[string]*resource{}
	return []Fault{
		fault("github-inactive-suspends", "Keeps a user who is made inactive, as only managed users are kept.",
			onGitHub(func(g *gitHub) { g.suspends = true })),
		fault("github-inactive-deletes", "Deletes a user who is made inactive, as an organization does.",
			onGitHub(func(g *gitHub) { g.suspends = false })),
		fault("github-suspension-is-final", "Leaves a suspended user suspended.", onStore(keepInactive)),
		fault("github-lists-removed-users", "Goes on listing a user who has been removed.", remembering(listed),
			when(on("User"), onFound(func(_ *call, found []*resource) []*resource {
				return append(found, slices.SortedFunc(maps.Values(listed), bySequence)...)
			}))),
		fault("github-revives-deleted-users", "Brings a deleted user back when it is patched.", remembering(revivable),
			when(all(is(opPatch), on("User")), beforeOperation(func(c *call) {
				if r := revivable[c.id]; r != nil && c.target() == nil {
					c.store.insert(r.kind, r.id, r.attrs)
				}
			}))),
		fault("github-reuses-ids", "Gives a deleted user's id to the next user of that name.", remembering(reusable),
			when(all(is(opCreate), on("User")), onBody(func(c *call, body object) {
				for id, r := range reusable {
					if r.attrs["userName"] == field(body, "userName") {
						c.reserved = id
					}
				}
			}))),
		fault("github-unknown-id-succeeds", "Answers the DELETE of an id that nothing has with 204.",
			when(all(is(opDelete), unknownID), answerWith(http.StatusNoContent))),
	}
}

func gitHubQueryFaults() []Fault {
	return []Fault{
		fault("github-get-returns-newest", "Answers the read of any user with the newest one.",
			when(all(is(opGet), on("User")), beforeOperation(targetNewest))),
		fault("github-lists-nobody", "Lists only users who have signed in, which none has.",
			when(on("User"), onFound(func(*call, []*resource) []*resource { return nil }))),
		fault("github-empty-list-is-404", "Answers 404 when a filter or a later page has no results.",
			when(is(opList), aroundOperation(func(c *call, next func() (*response, error)) (*response, error) {
				r, err := next()
				if err == nil && unassigned(r.body["Resources"]) && (c.params.Has("filter") || c.params.Has("startIndex")) {
					return nil, notFound("nothing was found")
				}
				return r, err
			}))),
		fault("github-start-index-counts-from-zero", "Skips one resource too many when startIndex is given.",
			onQuery(countFromZero)),
		fault("github-pages-hold-100", "Returns 100 resources where count is not given.", onGitHub(func(g *gitHub) { g.pageSize = 100 })),
		fault("github-eq-matches-part", "Lets eq match any text that holds the value.", onCompare(func(x comparison) bool {
			return x.holds() || x.op == "eq" && strings.Contains(asString(x.have), asString(x.want))
		})),
		fault("github-takes-any-filter", "Evaluates the whole filter language of the RFC.",
			hook(func(c *call) { c.do.parseFilter = (*call).parseFilter })),
		fault("github-ignores-excluded-attributes", "Shows a group's members despite excludedAttributes.",
			onGitHub(func(g *gitHub) { g.excludesMembers = false })),
	}
}

func gitHubGroupFaults() []Fault {
	storing := func(edit func(old, next object), ops ...operation) hook {
		return when(all(is(ops...), on("Group")), onStore(func(_ *call, old, next object) { edit(old, next) }))
	}
	return []Fault{
		fault("github-create-drops-members", "Stores a new group without its members.",
			storing(func(_, next object) { delete(next, "members") }, opCreate)),
		fault("github-put-keeps-members", "Keeps a group's members when a PUT has none.",
			storing(func(old, next object) { fillIn(next, object{"members": old["members"]}) }, opReplace)),
		fault("github-rename-is-lost", "Answers a group's PUT or PATCH with success and keeps the old name.",
			storing(func(old, next object) { next["displayName"] = old["displayName"] }, opReplace, opPatch)),
		fault("github-takes-any-group-name", "Stores a group of 2020 that is named after no organization.",
			onGitHub(func(g *gitHub) { g.organizations = nil })),
		fault("github-skips-unknown-members", "Passes over a member who is no user, and reports success.",
			when(on("Group"), beforeChecks(func(c *call, _ *resource, next object) {
				dropMembers(next, func(id string) bool { return c.store.byID[id] == nil })
			}))),
		fault("github-group-takes-members-along", "Deletes a group's members with the group.",
			when(on("Group"), onDelete(func(c *call, group *resource) error {
				members := memberIDs(group.attrs)
				for _, id := range slices.Sorted(maps.Keys(members)) {
					if member := c.store.byID[id]; member != nil && member != group {
						c.store.unlink(id)
						c.store.drop(member)
					}
				}
				return c.remove(group)
			}))),
		fault("github-ignores-user-groups", "Passes over the groups that a new user names.",
			when(on("User"), onBody(func(_ *call, body object) { delete(body, "groups") }))),
	}
}
