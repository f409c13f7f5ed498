package server

import (
	"cmp"
	"net/http"
	"slices"
	"strings"
)

const maxLoginLength = 39

func (g *gitHub) patch(c *call, doc object, op patchOp) error {
	if !on("User")(c) {
		return c.patch(doc, op)
	}
	if strings.Contains(op.path, "[") && (op.is("add") || op.is("replace") || op.is("remove")) {
		if g.dropsFilteredPaths {
			return nil
		}
		return badRequest(invalidPath, "a path cannot hold a filter; replace the whole attribute")
	}
	if values := asObject(op.value); op.path == "" && values != nil {
		op.value = shallowCopy(values)
		for key, v := range values {
			switch {
			case strings.Contains(key, "["):
				delete(asObject(op.value), key)
				if err := g.patch(c, doc, patchOp{op.op, key, v, true}); err != nil {
					return err
				}
			case !g.managed && (key == "givenName" || key == "familyName"): // as GitHub's description has them
				delete(asObject(op.value), key)
				asObject(op.value)["name."+key] = v
			}
		}
	}
	return c.patch(doc, op)
}

func (g *gitHub) write(c *call, old *resource, next object) (*resource, error) {
	if on("Group")(c) {
		return g.writeGroup(c, old, next)
	}
	if !g.managed && next["active"] == nil {
		next["active"] = true
	}
	leaves := !g.suspends && next["active"] == false
	if leaves && old == nil {
		return nil, badRequest(invalidValue, "active: false deletes a user here, so a new one cannot have it")
	}
	groups, err := g.groupsNamed(c)
	if err := cmp.Or(err, g.checkEmails(c, next), g.checkLogin(c, old, next)); err != nil {
		return nil, err
	}
	arrivals := 0
	if old == nil {
		arrivals = 1
	}
	r, err := g.limits.within(newUsers, "", arrivals, func() (*resource, error) { return c.write(old, next) })
	switch {
	case err != nil:
		return nil, err
	case leaves:
		return r, c.do.remove(c, r)
	case g.logins != nil:
		g.logins[g.login(r.attrs)] = r.id
	case g.organizations != nil && c.op != opPatch:
		setGroups(c, r, groups)
	}
	return r, nil
}

// checkEmails spares PATCH, since the pages' own examples come back from one without primary.
func (g *gitHub) checkEmails(c *call, user object) error {
	for _, email := range objectsIn(user["emails"]) {
		if g.needsWholeEmails && c.op != opPatch && (email["type"] == nil || email["primary"] == nil) {
			return badRequest(invalidValue, "each of emails needs value, type and primary")
		}
	}
	return nil
}

// login makes an account's name from a userName: without the domain of an address or of a
// Windows account, in lower case, and with a dash for all but letters and digits.
func (g *gitHub) login(user object) string {
	name, _, _ := strings.Cut(asString(user["userName"]), "@")
	name, _, _ = strings.Cut(name[strings.LastIndexByte(name, '\\')+1:], "#EXT#")
	return strings.Map(func(r rune) rune {
		if 'a' <= r && r <= 'z' || '0' <= r && r <= '9' {
			return r
		}
		return '-'
	}, strings.ToLower(name)) + g.loginSuffix
}

func (g *gitHub) checkLogin(c *call, old *resource, user object) error {
	if g.logins == nil || user["userName"] == nil {
		return nil
	}
	login := g.login(user)
	if strings.Contains("-"+strings.TrimSuffix(login, g.loginSuffix)+"-", "--") || len(login) > maxLoginLength {
		return badRequest(invalidValue, "userName gives the login %q; a login has at most %d characters, and no leading, trailing or doubled dash",
			login, maxLoginLength)
	}
	if holder := c.store.byID[g.logins[login]]; holder != nil && holder != old && g.login(holder.attrs) == login {
		return refuse(http.StatusConflict, uniqueness, "userName gives the login %q, which another user has", login)
	}
	return nil
}

// groupsNamed returns the groups that the body of a user's POST or PUT asks for.
func (g *gitHub) groupsNamed(c *call) ([]*resource, error) {
	if g.organizations == nil || c.op == opPatch {
		return nil, nil
	}
	var groups []*resource
	for _, entry := range valuesOf(field(c.body, "groups")) {
		group := c.store.byID[asString(field(asObject(entry), "value"))]
		if group == nil || group.kind.name != "Group" {
			return nil, badRequest(invalidValue, "each of groups must be an object whose value is the id of a group")
		}
		groups = append(groups, group)
	}
	return groups, nil
}

func setGroups(c *call, user *resource, wanted []*resource) {
	for _, group := range slices.Concat(c.store.memberOf[user.id], wanted) {
		belongs := slices.Contains(wanted, group)
		if belongs == memberIDs(group.attrs)[user.id] {
			continue
		}
		members := slices.DeleteFunc(slices.Clone(asList(group.attrs["members"])), func(member any) bool {
			return asObject(member)["value"] == user.id
		})
		if belongs {
			members = append(members, object{"value": user.id})
		}
		c.storeValue(group, "members", members)
	}
}

func (g *gitHub) writeGroup(c *call, old *resource, next object) (*resource, error) {
	if name := asString(next["displayName"]); g.organizations != nil && name != "" && !slices.Contains(g.organizations, name) {
		return nil, badRequest(invalidValue, "displayName must be the name of an organization of the enterprise: %s", strings.Join(g.organizations, ", "))
	}
	joining := memberIDs(next)
	for id := range joining {
		if member := c.store.byID[id]; member != nil && member.kind.name != "User" {
			return nil, badRequest(invalidValue, "a member must be a user; groups cannot be nested")
		}
	}
	if old == nil {
		c.reserved = c.store.newID() // the limit is kept by id
		return g.limits.within(newMembers, c.reserved, len(joining), func() (*resource, error) { return c.write(nil, next) })
	}
	for id := range memberIDs(old.attrs) {
		delete(joining, id)
	}
	return g.limits.within(newMembers, old.id, len(joining), func() (*resource, error) { return c.write(old, next) })
}
