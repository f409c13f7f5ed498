package audit

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/scimproof/scimproof/internal/audit/traffic/hartest"
)

const ms = time.Millisecond

func create(id, attributes string) call {
	return do("POST /Users", user("", attributes), 201, user(id, attributes))
}

func read(id, attributes string) call { return do("GET /Users/"+id, "", 200, user(id, attributes)) }

func set(path, value string) call {
	return do("PATCH /Users/1", patch("{'op':'replace','path':'"+path+"','value':"+value+"}"), 204, "")
}

func members(ids ...string) string {
	if len(ids) == 0 {
		return "'displayName':'Ops','members':[]"
	}
	return "'displayName':'Ops','members':[{'value':'" + strings.Join(ids, "'},{'value':'") + "'}]"
}

const ada = "'userName':'ada','active':true,'title':'Engineer'"

var (
	created    = create("1", ada)
	deactivate = set("active", "false")
	stale      = read("1", ada)
	remove     = do("DELETE /Users/1", "", 204, "")
	ben        = create("2", "'userName':'ben'")
	ops        = do("POST /Groups", group("", members("1")), 201, group("9", members("1")))
	addBen     = do("PATCH /Groups/9", patch("{'op':'add','path':'members','value':[{'value':'2'}]}"), 204, "")
)

func readOps(attributes string) call { return do("GET /Groups/9", "", 200, group("9", attributes)) }

func TestContradictions(t *testing.T) {
	changeOps := func(operation string) call { return do("PATCH /Groups/9", patch(operation), 204, "") }
	for name, test := range map[string]struct {
		want  string
		calls []call
	}{
		"a deactivation is lost":    {"write-kept.user.active", []call{deactivate, stale, stale}},
		"a string boolean is lost":  {"write-kept.user.active", []call{created, set("active", "'False'"), stale}},
		"a list shows it":           {"write-kept.user.active", []call{deactivate, do("GET /Users", "", 200, list(user("1", ada)))}},
		"the answer shows it":       {"write-kept.user.active", []call{do("PUT /Users/1", user("", "'userName':'ada','active':false"), 200, user("1", ada))}},
		"a title stays":             {"write-kept.user.title", []call{stale, set("title", "'Manager'"), stale}},
		"a removed title stays":     {"write-kept.user.title", []call{created, do("PATCH /Users/1", patch("{'op':'remove','path':'title'}"), 204, ""), stale}},
		"an echo is not stored":     {"write-kept.user.title", []call{created, read("1", "'userName':'ada','active':true")}},
		"a refused write is kept":   {"write-kept.user.title", []call{created, patching("/Users", "{'op':'replace','path':'title','value':'X'}"), read("1", "'userName':'ada','active':true,'title':'X'")}},
		"the file is out of order":  {"write-kept.user.active", []call{stale.During(2*time.Second, 0), deactivate.During(time.Second, 0)}},
		"a new user is not found":   {"write-kept.user-missing", []call{created, do("GET /Users/1", "", 404, refusal("404"))}},
		"an added member is absent": {"write-kept.group.member-missing", []call{created, ben, ops, addBen, readOps(members("1"))}},
		"an add drops the others":   {"write-kept.group.member-missing", []call{created, ben, ops, addBen, readOps(members("2"))}},
		"a rename empties a group":  {"write-kept.group.member-missing", []call{ops, changeOps("{'op':'replace','value':{'displayName':'Ops'}}"), readOps("'displayName':'Ops'")}},
		"a removed member remains":  {"write-kept.group.member-remains", []call{changeOps(`{'op':'remove','path':'members[value eq \'1\']'}`), readOps(members("1"))}},
		"a replace only adds":       {"write-kept.group.member-remains", []call{readOps(members("1")), changeOps("{'op':'replace','path':'members','value':[{'value':'2'}]}"), readOps(members("1", "2"))}},
		"a deleted user is read":    {"stays-deleted.user-read", []call{remove, do("GET /Users/1", "", 404, refusal("404")), stale}},
		"a deleted user is listed":  {"stays-deleted.user-listed", []call{remove, do("GET /Users", "", 200, list(user("1", ada)))}},
		"a deleted user is changed": {"stays-deleted.user-write", []call{remove, deactivate}},
		"a duplicate in other case": {"unique-username", []call{created, create("2", "'userName':'ADA'")}},
		"a duplicate by a rename":   {"unique-username", []call{created, ben, set("userName", "'ben'"), read("1", "'userName':'ben','active':true,'title':'Engineer'")}},
		"a duplicate in a list":     {"unique-username", []call{do("GET /Users", "", 200, list(user("1", ada), user("2", ada)))}},
		"a create gives the old id": {"unique-username.same-id", []call{created, created}},
	} {
		t.Run(name, func(t *testing.T) { expect(t, "rfc", "server.", test.want, test.calls...) })
	}
}

func TestSilenceWhereTheTrafficProvesNothing(t *testing.T) {
	const second = time.Second
	modified := func(at string) string {
		return ",'meta':{'resourceType':'User','location':'/Users/1','created':'2026-03-01T09:00:00Z','lastModified':'2026-03-01T09:" + at + "Z'}"
	}
	elsewhere := func(base string, c call) call {
		c.Line = strings.Replace(c.Line, " /", " "+base+"/", 1)
		return c
	}
	unanswered := set("active", "true")
	unanswered.Status = 0
	accepted := deactivate
	accepted.Status = 202
	expect(t, "rfc", "server.", "documented-status.patch-202", accepted, stale)
	for name, calls := range map[string][]call{
		"the read overlaps the write":      {deactivate.During(second, 500*ms), stale.During(second+400*ms, 200*ms)},
		"a write begins during the read":   {deactivate, stale.During(2*second, 500*ms), set("active", "true").During(2*second+100*ms, 0)},
		"two writes overlap":               {set("active", "true").During(second, 100*ms), deactivate.During(second+50*ms, 100*ms), stale},
		"a late entry lies between":        {deactivate, stale.During(3*second, 0), set("active", "true").During(2*second, 0)},
		"the delete overlaps the read":     {remove.During(second, 500*ms), stale.During(second+100*ms, 0)},
		"a list overlaps the create":       {created.During(second, 500*ms), do("GET /Users", "", 200, list(user("1", ada))).During(second+100*ms, 0)},
		"an earlier write got no answer":   {unanswered, deactivate, stale},
		"a gateway timed out":              {deactivate, do("PUT /Users/1", user("", ada), 504, ""), stale},
		"a write was refused":              {created, patching("/Users", "{'op':'replace','path':'active','value':false}"), stale},
		"a bulk request came between":      {deactivate, do("POST /Bulk", "{}", 200, "{'schemas':['urn:ietf:params:scim:api:messages:2.0:BulkResponse']}"), stale},
		"another host":                     {created, remove, elsewhere("https://other.example.com/scim/v2", stale)},
		"another base path":                {created, elsewhere("https://tenant.example.com/b/scim/v2", create("2", ada))},
		"another token":                    {created, create("2", ada).With("Authorization", "Bearer another-tenant")},
		"someone else wrote":               {do("PUT /Users/1", user("", "'userName':'ada','active':false"), 200, user("1", "'userName':'ada','active':false"+modified("00:01"))), read("1", ada+modified("00:09"))},
		"much time has passed":             {created, do("GET /Users/1", "", 404, refusal("404")).During(time.Hour, 0)},
		"a projection":                     {created, do("GET /Users/1?attributes=userName", "", 200, user("1", "'userName':'ada'"))},
		"a list leaves things out":         {created, ops, do("GET /Users", "", 200, list(user("1", "'userName':'ada'"))), do("GET /Groups", "", 200, list(group("9", members())))},
		"a PUT keeps what it omits":        {created, do("PUT /Users/1", user("", "'userName':'ada'"), 200, user("1", ada)), stale},
		"a POST is altered":                {do("POST /Users", user("", "'userName':'ada@example.com','active':false,'nickName':'A'"), 201, user("1", ada)), stale},
		"case and accents are folded":      {created, set("title", "' ENGINÉER'"), stale},
		"a value is mapped":                {created, set("title", "'Manager'"), read("1", "'userName':'ada','active':true,'title':'MGR'")},
		"a domain is cut again":            {created, set("userName", "'ada@example.com'"), stale},
		"a locale is mapped again":         {read("1", ada+",'locale':'en'"), set("locale", "'en-GB'"), read("1", ada+",'locale':'en'")},
		"displayName is derived":           {read("1", ada+",'displayName':'ada'"), set("displayName", "'Ada Quill'"), read("1", ada+",'displayName':'ada'")},
		"an attribute is not supported":    {created, set("nickName", "'A'"), stale},
		"a password is not returned":       {created, set("password", "'correct-horse-1'"), stale},
		"a later operation wins":           {do("PATCH /Users/1", patch("{'op':'replace','path':'active','value':false},{'op':'replace','value':{'active':true}}"), 204, ""), stale},
		"an inactive user is hidden":       {created, deactivate, do("GET /Users/1", "", 404, refusal("404"))},
		"an id is given again":             {created, remove, created, stale},
		"a name is free again":             {created, remove, create("2", ada)},
		"a name was changed":               {created, set("userName", "'other'"), create("2", ada)},
		"names differ in an accent":        {create("1", "'userName':'jose'"), create("2", "'userName':'josé'")},
		"a member was deleted":             {created, ops, remove, readOps(members())},
		"a member may not exist":           {created, ops, addBen, readOps(members("1"))},
		"members are never returned":       {ben, addBen, readOps("'displayName':'Ops'")},
		"members are excluded":             {created, ops, do("GET /Groups/9?excludedAttributes=members", "", 200, group("9", "'displayName':'Ops'"))},
		"a remove by value removes all":    {created, ops, do("PATCH /Groups/9", patch("{'op':'remove','path':'members','value':[{'value':'2'}]}"), 204, ""), readOps(members())},
		"a filter removes unknown members": {created, ops, do("PATCH /Groups/9", patch(`{'op':'remove','path':'members[type eq \'User\']'}`), 204, ""), readOps(members())},
	} {
		t.Run(name, func(t *testing.T) { expect(t, "rfc", "server.", "", calls...) })
	}
}

// Okta's ids have capitals, and Entra ID's have none.
func TestMembersAreFollowedWhateverTheCaseOfTheirIDs(t *testing.T) {
	for _, id := range []string{"00uabc", "00uAbC"} {
		made := create(id, ada)
		add := do("PATCH /Groups/9", patch("{'op':'add','path':'members','value':[{'value':'"+id+"'}]}"), 204, "")
		expect(t, "rfc", "server.", "write-kept.group.member-missing", made, readOps(members()), add, readOps(members()))
		expect(t, "rfc", "server.", "", made, add, readOps(members(id)), do("DELETE /Users/"+id, "", 204, ""), readOps(members()))
	}
}

func TestFilesHaveNoOrderBetweenThem(t *testing.T) {
	if got := findings(auditFiles(t, optionsOf("rfc"), hartest.File(t, remove), hartest.File(t, stale.During(time.Minute, 0))), ""); got != "" {
		t.Error(got)
	}
}

func TestSettleExcusesOnlyEarlyReads(t *testing.T) {
	options := optionsOf("rfc")
	options.Settle = 5 * time.Second
	for at, want := range map[time.Duration]string{3 * time.Second: "", 9 * time.Second: "write-kept.user.active"} {
		if got := findings(auditFiles(t, options, hartest.File(t, deactivate, stale, stale.During(at, 0))), "rfc.server."); got != want {
			t.Errorf("after %s: %q", at, got)
		}
	}
}

func TestAContradictionShowsBothExchanges(t *testing.T) {
	row := rowOf(t, auditFiles(t, optionsOf("rfc"), hartest.File(t, created, deactivate, stale)), "rfc.server.write-kept.user.active")
	if len(row.Evidence) != 2 || row.Exchanges[0].Method != http.MethodPatch || row.Exchanges[1].Method != http.MethodGet ||
		row.Message != "active: a PATCH set false and was answered with 204, but a later read shows true" {
		t.Errorf("%+v", row)
	}
}
