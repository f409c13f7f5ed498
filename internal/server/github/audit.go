package github

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/hook"
)

const (
	maxAuditEvents = 100_000
	auditActor     = shortCode + "_admin"
)

type auditEvent struct {
	number int // its place in the log, which is also its cursor
	at     time.Time
	fields server.Object
}

// An AuditLog holds the latest events, oldest first.
type AuditLog struct {
	events []auditEvent
	logged int
	// Omitted holds parts of the actions that a fault loses.
	Omitted []string
}

// Add logs an event for each action, with the fields of about.
func (l *AuditLog) Add(c *server.Call, about server.Object, actions ...string) {
	for _, action := range actions {
		if slices.ContainsFunc(l.Omitted, func(part string) bool { return strings.Contains(action, part) }) {
			continue
		}
		l.logged++
		at := c.Store.Now()
		fields := server.Object{
			"action": action, "actor": auditActor, "business": enterprise,
			"@timestamp": at.UnixMilli(), "created_at": at.UnixMilli(), "_document_id": fmt.Sprintf("event-%d", l.logged),
		}
		maps.Copy(fields, about)
		l.events = append(l.events[max(len(l.events)+1-maxAuditEvents, 0):], auditEvent{l.logged, at, fields})
	}
}

// logWrite logs what a POST, PUT, PATCH or DELETE did. before is nil unless its target existed.
func (g *Surface) logWrite(c *server.Call, before server.Object, r *server.Response) {
	id := cmp.Or(c.ID, server.AsString(r.Body["id"]))
	request := server.Object{"request_method": c.Method, "url_path": c.URLPath, "status_code": r.Status}
	category, idField := "external_identity", "scim_user_id"
	if hook.On("Group")(c) {
		category, idField = "external_group", "scim_group_id"
	}
	if id != "" {
		request[idField] = id
	}
	if r.Status >= 400 {
		request["message"] = r.Body["message"]
		g.Audit.Add(c, request, category+".scim_api_failure")
		return
	}
	var after server.Object
	if stored := c.Store.ByID[id]; stored != nil {
		after = stored.Attrs
	}
	if hook.On("Group")(c) {
		g.logGroupChange(c, id, before, after)
	} else {
		g.logUserChange(c, id, before, after)
	}
	g.Audit.Add(c, request, category+".scim_api_success")
}

// account is how events name a user. The login of a suspended one is obscured.
func (g *Surface) account(id string, user server.Object) server.Object {
	sum := sha256.Sum256([]byte(id))
	login := fmt.Sprintf("%x%s", sum[:14], g.loginSuffix)
	if user["active"] == true {
		login = g.Login(user)
	}
	return server.Object{"user": login, "user_id": int(sum[0])<<16 | int(sum[1])<<8 | int(sum[2])}
}

func (g *Surface) logUserChange(c *server.Call, id string, before, after server.Object) {
	account := g.account(id, after)
	identity, renamed := server.ShallowCopy(account), server.ShallowCopy(account)
	identity["scim_user_id"], renamed["old_login"] = id, g.account(id, before)["user"]
	switch {
	case before == nil:
		g.Audit.Add(c, identity, "external_identity.provision")
		g.Audit.Add(c, account, "user.create")
	case after == nil:
		g.Audit.Add(c, identity, "external_identity.deprovision")
		g.Audit.Add(c, account, "user.remove_email")
		return
	case before["active"] == after["active"]:
		g.Audit.Add(c, identity, "external_identity.update")
	default:
		accountAction, identityAction := "user.suspend", "external_identity.deprovision"
		if after["active"] == true {
			accountAction, identityAction = "user.unsuspend", "external_identity.provision"
		}
		g.Audit.Add(c, account, accountAction, "user.remove_email")
		g.Audit.Add(c, renamed, "user.rename")
		g.Audit.Add(c, identity, identityAction)
	}
	for _, grant := range onlyIn(grants(after), grants(before)) {
		g.Audit.Add(c, account, "business.add_"+grant)
	}
	for _, grant := range onlyIn(grants(before), grants(after)) {
		g.Audit.Add(c, account, "business.remove_"+grant)
	}
}

func grants(user server.Object) map[string]bool {
	granted := map[string]bool{}
	for _, role := range server.ObjectsIn(user["roles"]) {
		granted[roleGrants[strings.ToLower(server.AsString(role["value"]))]] = true
	}
	delete(granted, "")
	return granted
}

// onlyIn lists what the first set has and the second lacks.
func onlyIn(first, second map[string]bool) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(first)), func(key string) bool { return second[key] })
}

func (g *Surface) logGroupChange(c *server.Call, id string, before, after server.Object) {
	group := server.Object{"scim_group_id": id, "external_group": cmp.Or(server.AsString(after["displayName"]), server.AsString(before["displayName"]))}
	switch {
	case before == nil:
		g.Audit.Add(c, group, "external_group.provision")
	case after == nil:
		g.Audit.Add(c, group, "external_group.delete")
		return
	default:
		g.Audit.Add(c, group, "external_group.update")
	}
	if before["displayName"] != after["displayName"] {
		g.Audit.Add(c, group, "external_group.update_display_name")
	}
	logMembers := func(action string, ids []string) {
		for _, memberID := range ids {
			membership := server.ShallowCopy(group)
			if member := c.Store.ByID[memberID]; member != nil {
				maps.Copy(membership, g.account(memberID, member.Attrs))
			}
			g.Audit.Add(c, membership, action)
		}
	}
	logMembers("external_group.add_member", onlyIn(server.MemberIDs(after), server.MemberIDs(before)))
	logMembers("external_group.remove_member", onlyIn(server.MemberIDs(before), server.MemberIDs(after)))
}
