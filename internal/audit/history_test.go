package audit

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/scimproof/scimproof/internal/audit/traffic/hartest"
	"github.com/scimproof/scimproof/internal/report/result"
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

const (
	admin     = ",'roles':[{'value':'admin'}]"
	twoEmails = ",'emails':[{'type':'work','value':'a@example.com'},{'type':'home','value':'b@example.com'}]"
	phone     = ",'phoneNumbers':[{'value':'020 7946-0000'}]"
	address   = ",'addresses':[{'type':'work','locality':'Leeds','country':'GB'}]"
)

func change(operation string) call { return do("PATCH /Users/1", patch(operation), 204, "") }

func find(filter string, found ...string) call {
	return do("GET /Users?filter="+filter, "", 200, list(found...))
}

func readOps(attributes string) call { return do("GET /Groups/9", "", 200, group("9", attributes)) }

func TestContradictions(t *testing.T) {
	changeOps := func(operation string) call { return do("PATCH /Groups/9", patch(operation), 204, "") }
	for name, test := range map[string]struct {
		want  string
		calls []call
	}{
		"a deactivation is lost":     {"write-kept.user.active", []call{deactivate, stale, stale}},
		"a string boolean is lost":   {"write-kept.user.active", []call{created, set("active", "'False'"), stale}},
		"a list shows it":            {"write-kept.user.active", []call{deactivate, do("GET /Users", "", 200, list(user("1", ada)))}},
		"the answer shows it":        {"write-kept.user.active", []call{do("PUT /Users/1", user("", "'userName':'ada','active':false"), 200, user("1", ada))}},
		"a title stays":              {"write-kept.user.title", []call{stale, set("title", "'Manager'"), stale}},
		"a removed title stays":      {"write-kept.user.title", []call{created, do("PATCH /Users/1", patch("{'op':'remove','path':'title'}"), 204, ""), stale}},
		"an echo is not stored":      {"write-kept.user.title", []call{created, read("1", "'userName':'ada','active':true")}},
		"a refused write is kept":    {"write-kept.user.title", []call{created, patching("/Users", "{'op':'replace','path':'title','value':'X'}"), read("1", "'userName':'ada','active':true,'title':'X'")}},
		"the file is out of order":   {"write-kept.user.active", []call{stale.During(2*time.Second, 0), deactivate.During(time.Second, 0)}},
		"a new user is not found":    {"write-kept.user-missing", []call{created, do("GET /Users/1", "", 404, refusal("404"))}},
		"an added member is absent":  {"write-kept.group.member-missing", []call{created, ben, ops, addBen, readOps(members("1"))}},
		"an add drops the others":    {"write-kept.group.member-missing", []call{created, ben, ops, addBen, readOps(members("2"))}},
		"a rename empties a group":   {"write-kept.group.member-missing", []call{ops, changeOps("{'op':'replace','value':{'displayName':'Ops'}}"), readOps("'displayName':'Ops'")}},
		"a removed member remains":   {"write-kept.group.member-remains", []call{changeOps(`{'op':'remove','path':'members[value eq \'1\']'}`), readOps(members("1"))}},
		"a replace only adds":        {"write-kept.group.member-remains", []call{readOps(members("1")), changeOps("{'op':'replace','path':'members','value':[{'value':'2'}]}"), readOps(members("1", "2"))}},
		"a deleted user is read":     {"stays-deleted.user-read", []call{remove, do("GET /Users/1", "", 404, refusal("404")), stale}},
		"a deleted user is listed":   {"stays-deleted.user-listed", []call{remove, do("GET /Users", "", 200, list(user("1", ada)))}},
		"a deleted user is changed":  {"stays-deleted.user-write", []call{remove, deactivate}},
		"a duplicate in other case":  {"unique-username", []call{created, create("2", "'userName':'ADA'")}},
		"a duplicate by a rename":    {"unique-username", []call{created, ben, set("userName", "'ben'"), read("1", "'userName':'ben','active':true,'title':'Engineer'")}},
		"a duplicate in a list":      {"unique-username", []call{do("GET /Users", "", 200, list(user("1", ada), user("2", ada)))}},
		"roles stay on a replace":    {"write-kept.user.roles", []call{read("1", ada+admin), set("roles", "[{'value':'viewer'}]"), read("1", ada+admin)}},
		"a replace of roles adds":    {"write-kept.user.roles", []call{read("1", ada+admin), set("roles", "[{'value':'viewer'}]"), read("1", ada+",'roles':[{'value':'admin'},{'value':'viewer'}]")}},
		"an added role is absent":    {"write-kept.user.roles", []call{read("1", ada+admin), change("{'op':'add','path':'roles','value':[{'value':'viewer'}]}"), read("1", ada+admin)}},
		"a filtered remove is lost":  {"write-kept.user.emails", []call{read("1", ada+twoEmails), change(`{'op':'remove','path':'emails[type eq \'home\']'}`), read("1", ada+twoEmails)}},
		"a filtered edit is lost":    {"write-kept.user.emails", []call{read("1", ada+twoEmails), set(`emails[type eq \'home\'].value`, "'c@example.com'"), read("1", ada+twoEmails)}},
		"a number stays":             {"write-kept.user.phonenumbers", []call{read("1", ada+phone), set("phoneNumbers", "[{'value':'+44 20 7946 0999'}]"), read("1", ada+phone)}},
		"an address stays":           {"write-kept.user.addresses", []call{read("1", ada+address), set(`addresses[type eq \'work\'].locality`, "'York'"), read("1", ada+address)}},
		"a displayName stays":        {"write-kept.user.displayname", []call{read("1", ada+",'displayName':'The Countess'"), set("displayName", "'Lady King'"), read("1", ada+",'displayName':'The Countess'")}},
		"a PATCH loses another part": {"write-kept.user.name.familyname", []call{read("1", ada+",'name':{'givenName':'A','familyName':'Q'}"), set("name.givenName", "'B'"), read("1", ada+",'name':{'givenName':'B'}")}},
		"a vendor's attribute stays": {"write-kept.user.level", []call{set("urn:example:User:level", "'a'"), set("urn:example:User:level", "'b'"), do("GET /Users/1", "", 200, strings.Replace(user("1", ada+",'urn:example:User':{'level':'a'}"), "['", "['urn:example:User','", 1))}},
		"a PATCH reactivates":        {"write-kept.user.active", []call{read("1", "'userName':'ada','active':false"), set("title", "'Engineer'"), stale}},
		"a group is not emptied":     {"write-kept.group.member-remains", []call{changeOps("{'op':'remove','path':'members'}"), readOps(members("1"))}},
		"a remove by value is lost":  {"write-kept.group.member-remains", []call{readOps(members("1", "2")), changeOps("{'op':'remove','path':'members','value':[{'value':'2'}]}"), readOps(members("1", "2"))}},
		"a filter is ignored":        {"filter-matches.user.username", []call{find("userName eq 'ben'", user("1", ada))}},
		"a condition is ignored":     {"filter-matches.user", []call{find("userName eq 'ada' and active eq false", user("1", ada))}},
		"a lookup misses":            {"filter-finds.user.username", []call{created, find("userName eq 'ADA'")}},
		"another lookup misses":      {"filter-finds.user.title", []call{created, find("title eq 'Engineer'")}},
		"a list lacks a new user":    {"filter-finds.user-unlisted", []call{created, ben, do("GET /Users", "", 200, list(user("1", ada)))}},
		"a create gives the old id":  {"unique-username.same-id", []call{created, created}},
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
		"a number is rewritten":            {created, set("phoneNumbers", "[{'value':'020 7946 0000'}]"), read("1", ada+phone)},
		"a repeated displayName follows":   {create("1", ada+",'displayName':'ada'"), do("PUT /Users/1", user("", "'userName':'ava','displayName':'ada'"), 200, user("1", "'userName':'ava','displayName':'ava'"))},
		"a role is mapped":                 {created, set("roles", "[{'value':'owner'}]"), read("1", ada+admin)},
		"a locale falls back":              {create("1", ada+",'locale':'en'"), change("{'op':'remove','path':'locale'}"), read("1", ada+",'locale':'en'")},
		"one number is kept":               {read("1", ada+phone), change("{'op':'add','path':'phoneNumbers','value':[{'value':'+1 555 0100 999'}]}"), read("1", ada+phone)},
		"a null in a PUT":                  {created, do("PUT /Users/1", user("", "'userName':'ada','title':null"), 200, user("1", ada)), stale},
		"a leaver is obscured":             {created, deactivate, read("1", "'userName':'x1','active':false"), set("active", "true"), stale},
		"a read is long past":              {stale, set("active", "true").During(time.Hour, 0), read("1", "'userName':'ada','active':true")},
		"a member was suspended between":   {created, ben, ops, deactivate, set("active", "true"), addBen, readOps(members("2"))},
		"a lookup is normalised":           {find("userName eq 'ada@example.com'", user("1", ada))},
		"a list lacks what was asked":      {find("nickName eq 'A'", user("1", ada))},
		"a lookup overlaps the create":     {created.During(second, 500*ms), find("userName eq 'ada'").During(second+100*ms, 0)},
		"a lookup is of another tenant":    {created, find("userName eq 'ada'").With("Authorization", "Bearer another-tenant")},
		"a leaver is not found":            {created, deactivate, find("userName eq 'ada'")},
		"a new name may be altered":        {created, set("title", "'Manager'"), find("title eq 'Manager'"), find("title eq 'Engineer'")},
		"a full page is all that counts":   {created, ben, do("GET /Users?count=1", "", 200, list(user("1", ada)))},
		"a time is rounded":                {find("meta.lastModified gt '2026-03-01T09:00:00Z'", user("1", ada))},
		"sorting is not declared":          {do("GET /Users?sortBy=userName", "", 200, list(user("2", "'userName':'ben'"), user("1", ada)))},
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

func TestAServerThatSaysItSortsIsHeldToIt(t *testing.T) {
	config := do("GET /ServiceProviderConfig", "", 200, "{'sort':{'supported':true}}")
	for order, want := range map[string]string{"ascending": "order", "descending": ""} {
		sorted := do("GET /Users?sortBy=userName&sortOrder="+order, "", 200, list(user("2", "'userName':'ben'"), user("1", ada)))
		if got := findings(auditFiles(t, optionsOf("rfc"), hartest.File(t, config, sorted)), "rfc.server.sort-"); got != want {
			t.Errorf("%s: %q", order, got)
		}
	}
}

func TestAValueThatMayBeDerivedOnlyWarns(t *testing.T) {
	attributes := func(id, name string) string {
		return "'userName':'ada" + id + "','name':{'familyName':'Quill'},'displayName':'" + name + "'"
	}
	ignored := func(id, name string) []call {
		rename := do("PATCH /Users/"+id, patch("{'op':'replace','path':'displayName','value':'Lady King'}"), 200, user(id, attributes(id, name)))
		return []call{create(id, attributes(id, name)), rename}
	}
	derived, free := ignored("1", "Ada Quill"), ignored("2", "The Countess")
	for want, calls := range map[result.Outcome][]call{result.Warning: derived, result.Failed: append(derived, free...)} {
		if row := rowOf(t, auditFiles(t, optionsOf("rfc"), hartest.File(t, calls...)), "rfc.server.write-kept.user.displayname"); row.Outcome != want || row.Occurrences != len(calls)/2 {
			t.Errorf("%s, %d times: %s", row.Outcome, row.Occurrences, row.Message)
		}
	}
}
