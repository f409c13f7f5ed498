package server

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"
)

const (
	maxAuditEvents = 100_000
	auditActor     = gitHubShortCode + "_admin"
)

type auditEvent struct {
	number int // its place in the log, which is also its cursor
	at     time.Time
	fields object
}

// An auditLog holds the latest events, oldest first.
type auditLog struct {
	events []auditEvent
	logged int
	// omitted holds parts of the actions that a fault loses.
	omitted []string
}

func (l *auditLog) add(c *call, about object, actions ...string) {
	for _, action := range actions {
		if slices.ContainsFunc(l.omitted, func(part string) bool { return strings.Contains(action, part) }) {
			continue
		}
		l.logged++
		at := c.store.now()
		fields := object{
			"action": action, "actor": auditActor, "business": gitHubEnterprise,
			"@timestamp": at.UnixMilli(), "created_at": at.UnixMilli(), "_document_id": fmt.Sprintf("event-%d", l.logged),
		}
		maps.Copy(fields, about)
		l.events = append(l.events[max(len(l.events)+1-maxAuditEvents, 0):], auditEvent{l.logged, at, fields})
	}
}

// logWrite logs what a POST, PUT, PATCH or DELETE did. before is nil unless its target existed.
func (g *gitHub) logWrite(c *call, before object, r *response) {
	id := cmp.Or(c.id, asString(r.body["id"]))
	request := object{"request_method": c.method, "url_path": c.urlPath, "status_code": r.status}
	category, idField := "external_identity", "scim_user_id"
	if on("Group")(c) {
		category, idField = "external_group", "scim_group_id"
	}
	if id != "" {
		request[idField] = id
	}
	if r.status >= 400 {
		request["message"] = r.body["message"]
		g.audit.add(c, request, category+".scim_api_failure")
		return
	}
	var after object
	if stored := c.store.byID[id]; stored != nil {
		after = stored.attrs
	}
	if on("Group")(c) {
		g.logGroupChange(c, id, before, after)
	} else {
		g.logUserChange(c, id, before, after)
	}
	g.audit.add(c, request, category+".scim_api_success")
}

// account is how events name a user. The login of a suspended one is obscured.
func (g *gitHub) account(id string, user object) object {
	sum := sha256.Sum256([]byte(id))
	login := fmt.Sprintf("%x%s", sum[:14], g.loginSuffix)
	if user["active"] == true {
		login = g.login(user)
	}
	return object{"user": login, "user_id": int(sum[0])<<16 | int(sum[1])<<8 | int(sum[2])}
}

func (g *gitHub) logUserChange(c *call, id string, before, after object) {
	account := g.account(id, after)
	identity, renamed := shallowCopy(account), shallowCopy(account)
	identity["scim_user_id"], renamed["old_login"] = id, g.account(id, before)["user"]
	switch {
	case before == nil:
		g.audit.add(c, identity, "external_identity.provision")
		g.audit.add(c, account, "user.create")
	case after == nil:
		g.audit.add(c, identity, "external_identity.deprovision")
		g.audit.add(c, account, "user.remove_email")
		return
	case before["active"] == after["active"]:
		g.audit.add(c, identity, "external_identity.update")
	default:
		accountAction, identityAction := "user.suspend", "external_identity.deprovision"
		if after["active"] == true {
			accountAction, identityAction = "user.unsuspend", "external_identity.provision"
		}
		g.audit.add(c, account, accountAction, "user.remove_email")
		g.audit.add(c, renamed, "user.rename")
		g.audit.add(c, identity, identityAction)
	}
	for _, grant := range onlyIn(grants(after), grants(before)) {
		g.audit.add(c, account, "business.add_"+grant)
	}
	for _, grant := range onlyIn(grants(before), grants(after)) {
		g.audit.add(c, account, "business.remove_"+grant)
	}
}

func grants(user object) map[string]bool {
	granted := map[string]bool{}
	for _, role := range objectsIn(user["roles"]) {
		granted[gitHubRoles[strings.ToLower(asString(role["value"]))]] = true
	}
	delete(granted, "")
	return granted
}

// onlyIn lists what the first set has and the second lacks.
func onlyIn(first, second map[string]bool) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(first)), func(key string) bool { return second[key] })
}

func (g *gitHub) logGroupChange(c *call, id string, before, after object) {
	group := object{"scim_group_id": id, "external_group": cmp.Or(asString(after["displayName"]), asString(before["displayName"]))}
	switch {
	case before == nil:
		g.audit.add(c, group, "external_group.provision")
	case after == nil:
		g.audit.add(c, group, "external_group.delete")
		return
	default:
		g.audit.add(c, group, "external_group.update")
	}
	if before["displayName"] != after["displayName"] {
		g.audit.add(c, group, "external_group.update_display_name")
	}
	logMembers := func(action string, ids []string) {
		for _, memberID := range ids {
			membership := shallowCopy(group)
			if member := c.store.byID[memberID]; member != nil {
				maps.Copy(membership, g.account(memberID, member.attrs))
			}
			g.audit.add(c, membership, action)
		}
	}
	logMembers("external_group.add_member", onlyIn(memberIDs(after), memberIDs(before)))
	logMembers("external_group.remove_member", onlyIn(memberIDs(before), memberIDs(after)))
}
