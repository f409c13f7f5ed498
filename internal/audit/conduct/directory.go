package conduct

import (
	"cmp"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// directory holds the users and groups that a client has made or been shown.
type directory struct {
	// byID and byName are keyed by the endpoint and an id, or a name or externalId in lower case.
	byID, byName map[string]*thing
	// reposted are the creates of what the client had made before, until it looks that up.
	reposted map[*thing]*traffic.Entry
}

type thing struct {
	// id is empty while the answer that gave it is lost.
	id, name, externalID string
	// created is the client's own create. It is kept for the built-in server only.
	created *traffic.Entry
	gone    bool
	members map[string]bool
	// hiddenIn is the read that left its members out, until the next write.
	hiddenIn *request
}

func (r *request) creates() bool { return r.Method == http.MethodPost && r.id == "" && !r.Reads() }

func (r *request) sent() any {
	body, _ := r.RequestJSON()
	return body
}

func (r *request) isGroup() bool { return r.endpoint == discovery.Group.Endpoint }

func nameOf(resource any) string {
	return strings.ToLower(cmp.Or(scimjson.String(resource, "userName"), scimjson.String(resource, "displayName")))
}

func (d *directory) named(endpoint, name string) *thing {
	name = strings.ToLower(name)
	if t := d.byName[endpoint+"/"+name]; t != nil && !t.gone && (t.name == name || strings.EqualFold(t.externalID, name)) {
		return t
	}
	return nil
}

// enter takes a resource's names, which are cloned since each would hold on to a whole body.
func (d *directory) enter(endpoint, id string, resource any) *thing {
	if d.byID == nil {
		d.byID, d.byName, d.reposted = map[string]*thing{}, map[string]*thing{}, map[*thing]*traffic.Entry{}
	}
	t := d.byID[endpoint+"/"+id]
	if lost := d.named(endpoint, nameOf(resource)); t == nil && lost != nil && lost.id == "" {
		t = lost
	}
	if t = cmp.Or(t, &thing{}); len(d.byName) >= 2*maxKept || len(d.byID) >= maxKept {
		return t
	}
	if t.id = strings.Clone(id); id != "" {
		d.byID[endpoint+"/"+id] = t
	}
	t.name, t.externalID = strings.Clone(cmp.Or(nameOf(resource), t.name)), strings.Clone(cmp.Or(scimjson.String(resource, "externalId"), t.externalID))
	for _, name := range []string{t.name, strings.ToLower(t.externalID)} {
		if name != "" {
			d.byName[endpoint+"/"+name] = t
		}
	}
	return t
}

// stored reports a create that took effect, whether or not the client was told.
func (r *request) stored() bool {
	return r.creates() && (r.Succeeded() || (r.under(lostAnswer) && r.Status == http.StatusGatewayTimeout))
}

// remember follows what a request has done to the directory.
func (c *client) remember(r *request) {
	if ledger.StandardKind(r.endpoint) == nil || (!r.Succeeded() && !r.stored()) {
		return
	}
	t := c.byID[r.endpoint+"/"+r.id]
	switch {
	case r.creates():
		if t = c.enter(r.endpoint, r.CreatedID(), r.sent()); len(r.trials) > 0 {
			t.created = r.Entry
		}
	case t == nil || r.Reads():
	case r.Method == http.MethodDelete, r.write.Deactivates() && c.Dialect.InactiveDeletes:
		t.gone = true
		for _, group := range c.byID {
			delete(group.members, t.id)
		}
	default:
		names := scimjson.Object{}
		for _, claim := range r.write.Claims {
			if len(claim.Values) == 1 && (claim.Path != "displayName" || r.isGroup()) {
				names[claim.Path] = claim.Values[0]
			}
		}
		c.enter(r.endpoint, r.id, names)
	}
	if t != nil && r.isGroup() && !r.Reads() {
		t.members, t.hiddenIn = r.membersAfter(t.members), nil
	}
	for _, shown := range r.shown() {
		c.see(r, shown)
	}
}

func (c *client) see(r *request, shown any) {
	if scimjson.ID(shown) == "" {
		return
	}
	t := c.enter(r.endpoint, scimjson.ID(shown), shown)
	if r.Filter() != "" {
		delete(c.reposted, t)
	}
	ids, _ := ledger.MemberIDs(scimjson.Field(shown, "members"))
	if t.hiddenIn = nil; len(ids) > 0 && len(ids) < maxKept {
		t.members = map[string]bool{}
		for _, id := range ids {
			t.members[strings.Clone(id)] = true
		}
	} else if r.under(hiddenMembers) && r.Reads() && len(t.members) > 0 {
		t.hiddenIn = r
	}
}

// setsAllMembers also holds for a PUT that leaves them out.
func (r *request) setsAllMembers() bool { return r.write.OnlyMembers || r.Method == http.MethodPut }

// membersAfter may change before.
func (r *request) membersAfter(before map[string]bool) map[string]bool {
	if before == nil || r.setsAllMembers() {
		before = map[string]bool{}
	}
	for id, in := range r.write.Members {
		if delete(before, id); in && len(before) < maxKept {
			before[strings.Clone(id)] = true
		}
	}
	return before
}

// checkIDs finds a name where an id belongs. Some servers take either, so the request must have been refused.
func (c *client) checkIDs(r *request) {
	if r.Reads() || len(c.byID) == 0 {
		return
	}
	refused := r.Status == http.StatusNotFound || r.Status == http.StatusBadRequest || r.ResponseHeader.Get(ForgivenHeader) != ""
	check := func(key, endpoint, id string) (right bool) {
		if c.byID[endpoint+"/"+id] != nil {
			return true
		}
		// The built-in server lets the removal of an unknown member pass.
		if t := c.named(endpoint, id); t != nil && t.id != "" && (refused || (r.under(Reference) && r.Succeeded())) {
			c.Checked(serverIDs)
			c.report(serverIDs, key, r.Entry, nil, "%s is the name or externalId of %s/%s; expected the id", scimjson.Encode(id), endpoint, t.id)
		}
		return false
	}
	right := r.id != "" && check("path", r.endpoint, r.id)
	for _, id := range slices.Sorted(maps.Keys(r.write.Members)) {
		right = check("member", discovery.User.Endpoint, id) || right
	}
	if right {
		c.Checked(serverIDs)
	}
}

// checkCreate needs all of the client's traffic, and a server that nobody else writes to.
func (c *client) checkCreate(r *request) {
	if !r.creates() || len(r.trials) == 0 || ledger.StandardKind(r.endpoint) == nil {
		return
	}
	externalID := scimjson.String(r.sent(), "externalId")
	twin := c.named(r.endpoint, nameOf(r.sent()))
	if r.Status == http.StatusConflict && twin != nil && twin.created != nil && twin.id != "" && r.follows(twin.created) {
		c.reposted[twin] = r.Entry
	}
	if !r.stored() {
		return
	}
	c.Checked(createsOnce)
	c.Checked(remembersCreates)
	what := "name"
	if twin == nil || !r.isGroup() || twin.externalID != externalID {
		if twin, what = c.named(r.endpoint, externalID), "externalId"; twin != nil && twin.externalID != externalID {
			return
		}
	}
	if twin != nil && twin.created != nil {
		c.report(createsOnce, strings.ToLower(r.endpoint[1:]), r.Entry, twin.created,
			"this create has the same %s as an earlier one, which took effect and was answered with %d; now there are two", what, twin.created.Status)
	}
}

func (c *client) closeCreates() {
	for _, t := range slices.SortedFunc(maps.Keys(c.reposted), func(a, b *thing) int { return c.reposted[a].Number - c.reposted[b].Number }) {
		c.report(remembersCreates, "", c.reposted[t], t.created, "the client posted %s again, and after the 409 did not look it up", scimjson.Encode(t.name))
	}
}

// checkHiddenMembers finds a client that takes a group without members for an empty one.
func (c *client) checkHiddenMembers(r *request) {
	t := c.byID[r.endpoint+"/"+r.id]
	if t == nil || !r.under(hiddenMembers) || len(t.members) == 0 || !r.Succeeded() || r.Reads() || r.Method == http.MethodDelete {
		return
	}
	c.Met(hiddenMembers)
	c.Checked(keepsHiddenMembers)
	c.Checked(asksForMembers)
	read := t.hiddenIn
	if read == nil || !r.follows(read.Entry) || strings.Contains(strings.ToLower(read.Option("excludedAttributes")), "members") {
		return
	}
	kept := 0
	for id := range t.members {
		if r.write.Members[id] {
			kept++
		}
	}
	switch {
	case r.setsAllMembers() && kept == 0 && r.editsWhatWasRead(t):
		c.report(keepsHiddenMembers, "", r.Entry, read.Entry,
			"the group was read without its members, and this %s drops all %d of them; ask for them with attributes=members, or change them by PATCH", r.Method, len(t.members))
	case !r.setsAllMembers() && kept > 0:
		c.report(asksForMembers, "", r.Entry, read.Entry, "the group was read without its members, and this PATCH adds %d of them again; ask for them with attributes=members", kept)
	}
}

// editsWhatWasRead tells such a client from one that holds the whole truth, and may rightly
// empty a group. It sends meta back, or renames the group or adds someone at the same time.
func (r *request) editsWhatWasRead(group *thing) bool {
	name := nameOf(r.sent())
	changes := len(r.write.Members) > 0 || (name != "" && name != group.name)
	if scimjson.Field(r.sent(), "meta") != nil {
		return changes || len(group.members) > 1
	}
	return changes && group.hiddenIn.id != ""
}
