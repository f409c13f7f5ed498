package github

import (
	"cmp"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/hook"
)

const maxLoginLength = 39

func (g *Surface) write(c *server.Call, old *server.Resource, next server.Object) (*server.Resource, error) {
	if hook.On("Group")(c) {
		return g.writeGroup(c, old, next)
	}
	if !g.Managed && next["active"] == nil {
		next["active"] = true
	}
	leaves := !g.Suspends && next["active"] == false
	if leaves && old == nil {
		return nil, server.BadRequest(server.InvalidValue, "active: false deletes a user here, so a new one cannot have it")
	}
	groups, err := g.groupsNamed(c)
	if err := cmp.Or(err, g.checkEmails(c, next), g.checkLogin(c, old, next)); err != nil {
		return nil, err
	}
	var r *server.Resource
	store := func() (err error) {
		r, err = c.Write(old, next)
		return err
	}
	if old == nil {
		err = g.limits.admitUser(c, store)
	} else {
		err = store()
	}
	switch {
	case err != nil:
		return nil, err
	case leaves:
		return r, c.Do.Remove(c, r)
	case g.Logins != nil:
		g.Logins[g.Login(r.Attrs)] = r.ID
	case g.Organizations != nil && c.Op != server.OpPatch:
		setGroups(c, r, groups)
	}
	return r, nil
}

// checkEmails spares PATCH, since the pages' own examples come back from one without primary.
func (g *Surface) checkEmails(c *server.Call, user server.Object) error {
	for _, email := range server.ObjectsIn(user["emails"]) {
		if g.NeedsWholeEmails && c.Op != server.OpPatch && (email["type"] == nil || email["primary"] == nil) {
			return server.BadRequest(server.InvalidValue, "each of emails needs value, type and primary")
		}
	}
	return nil
}

// Login makes an account's name from a userName: without the domain of an address or of a
// Windows account, in lower case, and with a dash for all but letters and digits.
func (g *Surface) Login(user server.Object) string {
	name, _, _ := strings.Cut(server.AsString(user["userName"]), "@")
	name, _, _ = strings.Cut(name[strings.LastIndexByte(name, '\\')+1:], "#EXT#")
	return strings.Map(func(r rune) rune {
		if 'a' <= r && r <= 'z' || '0' <= r && r <= '9' {
			return r
		}
		return '-'
	}, strings.ToLower(name)) + g.loginSuffix
}

func (g *Surface) checkLogin(c *server.Call, old *server.Resource, user server.Object) error {
	if g.Logins == nil || user["userName"] == nil {
		return nil
	}
	login := g.Login(user)
	tooLong := len(login) > maxLoginLength && c.Op != server.OpPatch // GitHub's own example of a PATCH is longer
	if strings.Contains("-"+strings.TrimSuffix(login, g.loginSuffix)+"-", "--") || tooLong {
		return server.BadRequest(server.InvalidValue, "userName gives the login %q; a login has at most %d characters, and no leading, trailing or doubled dash",
			login, maxLoginLength)
	}
	if holder := c.Store.ByID[g.Logins[login]]; holder != nil && holder != old && g.Login(holder.Attrs) == login {
		return server.Refuse(http.StatusConflict, server.Uniqueness, "userName gives the login %q, which another user has", login)
	}
	return nil
}

// groupsNamed returns the groups that the body of a user's POST or PUT asks for.
func (g *Surface) groupsNamed(c *server.Call) ([]*server.Resource, error) {
	if g.Organizations == nil || c.Op == server.OpPatch {
		return nil, nil
	}
	var groups []*server.Resource
	for _, entry := range server.ValuesOf(server.Field(c.Body, "groups")) {
		group := c.Store.ByID[server.AsString(server.Field(server.AsObject(entry), "value"))]
		if group == nil || group.Kind.Name != "Group" {
			return nil, server.BadRequest(server.InvalidValue, "each of groups must be an object whose value is the id of a group")
		}
		groups = append(groups, group)
	}
	return groups, nil
}

func setGroups(c *server.Call, user *server.Resource, wanted []*server.Resource) {
	for _, group := range slices.Concat(c.Store.MemberOf[user.ID], wanted) {
		belongs := slices.Contains(wanted, group)
		if belongs == server.MemberIDs(group.Attrs)[user.ID] {
			continue
		}
		members := slices.DeleteFunc(slices.Clone(server.AsList(group.Attrs["members"])), func(member any) bool {
			return server.AsObject(member)["value"] == user.ID
		})
		if belongs {
			members = append(members, server.Object{"value": user.ID})
		}
		c.StoreValue(group, "members", members)
	}
}

// checkMembers looks at members as they were sent, since the engine drops what it does not store.
func (g *Surface) checkMembers(members any, required ...string) error {
	for _, member := range server.ObjectsIn(members) {
		given := map[string]any{
			"value":       server.Field(member, "value"),
			"displayName": cmp.Or(server.AsString(server.Field(member, "displayName")), server.AsString(server.Field(member, "display"))), // go-github has only the second
		}
		for _, name := range required {
			if server.AsString(given[name]) == "" && slices.Contains(g.MemberNeeds, name) {
				return server.BadRequest(server.InvalidValue, "each of members needs %s", name)
			}
		}
	}
	return nil
}

func (g *Surface) writeGroup(c *server.Call, old *server.Resource, next server.Object) (r *server.Resource, err error) {
	if err := g.checkMembers(server.Field(c.Body, "members"), "value", "displayName"); err != nil {
		return nil, err
	}
	if name := server.AsString(next["displayName"]); g.Organizations != nil && !g.AnyGroupName && name != "" && !slices.Contains(g.Organizations, name) {
		return nil, server.BadRequest(server.InvalidValue, "displayName must be the name of an organization of the enterprise: %s", strings.Join(g.Organizations, ", "))
	}
	joining := server.MemberIDs(next)
	for id := range joining {
		if member := c.Store.ByID[id]; member != nil && member.Kind.Name != "User" {
			return nil, server.BadRequest(server.InvalidValue, "a member must be a user; groups cannot be nested")
		}
	}
	id := c.ID
	if old == nil {
		id = c.Store.NewID() // the limit is kept by id
		c.Reserved = id
	} else {
		for present := range server.MemberIDs(old.Attrs) {
			delete(joining, present)
		}
	}
	err = within(id, len(joining), func() error {
		r, err = c.Write(old, next)
		return err
	}, g.limits.members)
	return r, err
}
