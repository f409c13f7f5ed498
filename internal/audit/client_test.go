package audit

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/scimproof/scimproof/internal/audit/traffic/hartest"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/discovery"
)

func refused(line, body string) call { return do(line, body, 400, refusal("400")) }

func patching(endpoint, operations string) call {
	return refused("PATCH "+endpoint+"/1", patch(operations))
}

func TestOneMistakeIsOneFindingOfTheClient(t *testing.T) {
	const enterprise = discovery.EnterpriseURN
	for i, test := range []struct {
		want string
		call call
	}{
		{"", refused("GET /Users?filter=emails[type eq 'work' and (value co 'a' or value co 'b')]", "")},
		{"", refused("GET /Users?filter=userName+eq+%22a%22&aadOptscim062020", "")},
		{"filter-syntax", refused("GET /Users?filter=userName = 'ada'", "")},
		{"filter-syntax", refused("GET /Users?filter=userName eq 'ada", "")},
		{"filter-syntax", refused("POST /Users/.search", "{'schemas':['urn:ietf:params:scim:api:messages:2.0:SearchRequest'],'filter':'userName eq'}")},
		{"filter-syntax", do("GET /Users?filter=userName is 'ada'", "", 0, "")},
		{"filter-syntax.unquoted", refused("GET /Users?filter=userName eq ada", "")},
		{"entra-unquoted-filter", refused("GET /Users?filter=userName eq ada", "").With("ADSCIMVersion", "1")},
		{"entra-filter-after-brackets", refused("GET /Users?filter=emails[type eq 'work'].value eq 'a@example.com'", "")},
		{"", refused("POST /Users", user("", "'userName':'ada','password':'a-placeholder-1','groups':[],'meta':{}"))},
		{"user-schema.username-missing", refused("POST /Users", user("", "'title':'x'"))},
		{"json-body.syntax", refused("POST /Users", "{'userName':'ada',}")},
		{"entra-string-boolean", refused("POST /Users", user("", "'userName':'ada','active':'True','emails':[{'value':'a','primary':'true'}]"))},
		{"user-schema.active-type", refused("POST /Users", user("", "'userName':'ada','active':'yes'"))},
		{"entra-bare-manager entra-unlisted-extension", refused("POST /Users", user("", "'userName':'ada','"+enterprise+"':{'manager':'7'}"))},
		{"entra-group-schema", refused("POST /Groups", "{'schemas':['"+discovery.GroupURN+"','http://schemas.microsoft.com/2006/11/ResourceManagement/ADSCIM/2.0/Group'],'displayName':'x'}")},
		{"", patching("/Users", `{'op':'replace','path':'emails[type eq \'work\'].value','value':'a'},{'op':'add','value':{'`+enterprise+`':{'manager':{'value':'7'}}}}`)},
		{"", patching("/Groups", `{'op':'remove','path':'members[value eq \'7\']'},{'op':'add','path':'members','value':[{'value':'8'}]}`)},
		{"patch-path-syntax", patching("/Users", "{'op':'replace','path':'/name/givenName','value':'a'}")},
		{"patch-schema.operations.path-missing", patching("/Users", "{'op':'remove'}")},
		{"patch-value.active", patching("/Users", "{'op':'replace','value':{'active':0}}")},
		{"patch-value.name", patching("/Users", "{'op':'replace','path':'name','value':'Ada'}")},
		{"", patching("/Devices", "{'op':'replace','path':'name','value':'Printer'}")},
		{"single-primary", refused("PUT /Users/1", user("", "'userName':'ada','emails':[{'value':'a','primary':true},{'value':'b','primary':true}]"))},
		{"patch-value.no-path", patching("/Users", "{'op':'replace','value':'a'}")},
		{"patch-value.members", patching("/Groups", "{'op':'add','path':'members','value':['7']}")},
		{"patch-read-only.groups", patching("/Users", "{'op':'add','path':'groups','value':[{'value':'7'}]}")},
		{"entra-capitalised-op entra-string-boolean", patching("/Users", "{'op':'Replace','path':'active','value':'False'}")},
		{"entra-remove-by-value", patching("/Groups", "{'op':'remove','path':'members','value':[{'$ref':null,'value':'7'}]}")},
		{"entra-paths-as-keys", patching("/Users", "{'op':'replace','value':{'name.givenName':'A','"+enterprise+":division':'B'}}")},
		{"entra-bare-manager", patching("/Users", "{'op':'add','path':'"+enterprise+":manager','value':'7'}")},
		{"", patching("/Users", "{'op':'add','path':'urn:example:User:manager','value':'Ada'}")},
		{"entra-role-as-json", patching("/Users", `{'op':'add','path':'roles','value':[{'value':'{\'value\':\'Admin\'}'}]}`)},
		{"entra-filtered-add", patching("/Users", `{'op':'add','path':'emails[type eq \'work\'].value','value':'a'}`)},
		{"okta-id-in-patch", patching("/Groups", "{'op':'replace','value':{'id':'1','displayName':'Ops'}}")},
		{"patch-path-syntax", refused("POST /Bulk", "{'schemas':['urn:ietf:params:scim:api:messages:2.0:BulkRequest'],'Operations':[{'method':'PATCH','path':'/Users/1','data':"+patch("{'op':'remove','path':'a b'}")+"}]}")},
		{"no-id-in-create", refused("POST /Users", user("7", "'userName':'ada'"))},
		{"country-code", patching("/Users", `{'op':'replace','path':'addresses[type eq \'work\'].country','value':'USA'}`)},
		{"", refused("POST /Users", user("", "'userName':'ada','badge':'7','addresses':[{'country':'EE'}]"))},
		{"", refused("POST /Users", "{").With("X-Scimproof-Scenario", "rfc.wrong-on-purpose")},
	} {
		t.Run(fmt.Sprint(i, test.want), func(t *testing.T) { expect(t, "rfc", "client.", test.want, test.call) })
	}
}

func TestAHabitIsAWarningThatNamesOnlyItsOwnClient(t *testing.T) {
	habit := do("PATCH /Users/1", patch("{'op':'Replace','path':'active','value':'False'}"), 204, "")
	for fromEntra, c := range map[bool]call{false: habit, true: habit.With("ADSCIMVersion", "1")} {
		run := auditFiles(t, optionsOf("rfc"), hartest.File(t, c, c, do("PATCH /Users/1", patch("{'op':'remove','path':'title'}"), 204, "")))
		row := rowOf(t, run, "rfc.client.entra-capitalised-op")
		if row.Outcome != result.Warning || row.Side != result.ClientSide || strings.Contains(row.Message+row.Title+row.Impact+row.Feature, "Entra ID") != fromEntra ||
			row.Occurrences != 2 || row.Checked != 3 || row.SeenIn != "exchange 1" || run.Verdict != result.Conformant {
			t.Errorf("verdict %s, row %+v", run.Verdict, row)
		}
	}
}

func TestDeclaredSchemasHoldForEarlierExchangesToo(t *testing.T) {
	declaration := list("{'id':'" + discovery.UserURN + "','attributes':[{'name':'userName','required':true},{'name':'title','required':true},{'name':'level','type':'integer'}]}")
	run := auditFiles(t, optionsOf("rfc"), hartest.File(t,
		do("POST /Users", user("", "'userName':'ada'"), 201, user("1", "'userName':'ada','title':'x','level':'high'")),
		do("GET /Schemas", "", 200, declaration)))
	if got := findings(run, "rfc.client.") + " " + findings(run, "rfc.server.declared-"); got != "declared-required.user.title schema.user.level-type" {
		t.Error(got)
	}
}

func TestFixedPageStep(t *testing.T) {
	page := func(start int) call {
		return do(fmt.Sprintf("GET /Users?startIndex=%d&count=100", start), "", 200, strings.Replace(list(user("1", "'userName':'a'")), "'totalResults':1", "'totalResults':300", 1))
	}
	expect(t, "okta", "client.", "okta-fixed-page-step", page(1), page(101))
	expect(t, "okta", "client.", "", page(1), page(2))
}

const managedUser = "'userName':'ada','externalId':'x-1','displayName':'Ada','active':true,'emails':[{'value':'a@example.com','type':'work','primary':true}]"

func TestGitHubsRulesForClients(t *testing.T) {
	deactivate := patching("/Users", "{'op':'replace','value':{'active':false}}")
	adding := func(id string, status int, answer string) call {
		return do("PATCH /Groups/9", patch("{'op':'add','path':'members','value':[{'value':'"+id+"'}]}"), status, answer)
	}
	create := do("POST /Users", user("", managedUser), 201, user("user-1", managedUser))
	for i, test := range []struct {
		profile, want string
		calls         []call
	}{
		{"github-emu", "user-agent", []call{refused("GET /Users", "").With("User-Agent", "")}},
		{"github-emu", "endpoint-case", []call{refused("GET /users/1", "")}},
		{"github-emu", "no-filtered-path", []call{patching("/Users", `{'op':'add','path':'emails[type eq \'work\'].value','value':'a'}`)}},
		{"github-emu", "", []call{patching("/Groups", `{'op':'remove','path':'members','value':[{'value':'7'}]}`)}},
		{"github-emu", "one-filter-condition", []call{refused("GET /Users?filter=userName eq 'a' and externalId eq 'b'", "")}},
		{"github-emu", "", []call{refused("GET /Users?filter=userName eq 'a and b'", ""), deactivate}},
		{"github-org", "inactive-deletes", []call{deactivate}},
		{"rfc", "", []call{refused("GET /users?filter=a pr and b pr", "").With("User-Agent", ""), deactivate}},
		{"github-emu", "", []call{adding("older-user", 204, ""), create, adding("user-1", 204, "")}},
		{"github-emu", "users-before-groups", []call{adding("user-1", 204, ""), create}},
		{"github-emu", "users-before-groups", []call{adding("7f3a-91", 400, "{'detail':'unknown member 7f3a-91'}")}},
		{"github-emu", "users-before-groups", []call{create, do("DELETE /Users/user-1", "", 204, ""), adding("user-1", 204, "")}},
	} {
		t.Run(fmt.Sprint(i, test.want), func(t *testing.T) { expect(t, test.profile, "client.", test.want, test.calls...) })
	}
}

func TestGitHubsHourlyRates(t *testing.T) {
	adding := func(from, to int, at time.Duration) call {
		var members []string
		for id := from; id < to; id++ {
			members = append(members, fmt.Sprintf("{'value':'%d'}", id))
		}
		return do("PATCH /Groups/9", patch("{'op':'add','path':'members','value':["+strings.Join(members, ",")+"]}"), 204, "").During(at, 0)
	}
	judge := func(calls ...call) string {
		return findings(auditFiles(t, optionsOf("github-emu"), hartest.File(t, calls...)), "github-emu.client.")
	}
	if got := judge(adding(0, 600, time.Minute), adding(600, 1000, time.Hour), adding(1000, 1600, 62*time.Minute)); got != "" {
		t.Errorf("within the limit: %s", got)
	}
	if got := judge(adding(0, 600, time.Minute), adding(600, 1001, time.Hour)); got != "members-an-hour" {
		t.Errorf("over the limit: %s", got)
	}
	// Without bodies, a thousand exchanges take no time.
	var creates []call
	for range 1001 {
		creates = append(creates, do("POST /Users", "", 201, ""))
	}
	run := auditFiles(t, optionsOf("github-emu"), hartest.File(t, creates...))
	if row := rowOf(t, run, "github-emu.client.users-an-hour"); row.Occurrences != 1 || row.SeenIn != "exchange 1001" {
		t.Errorf("%d times, first in %s", row.Occurrences, row.SeenIn)
	}
}

func TestConductInTrafficThatMayBeCut(t *testing.T) {
	limited := func(retryAfter string) call {
		c := do("GET /Users", "", 429, "")
		c.AnswerHeader = map[string]string{"Retry-After": retryAfter, "Date": "Sun, 01 Mar 2026 09:00:01 GMT"}
		return c.During(time.Second, 0)
	}
	again := func(at time.Duration) call { return do("GET /Users", "", 200, list()).During(at, 0) }
	firstPage := do("GET /Users?count=100", "", 200, strings.Replace(list(user("1", ada)), "'totalResults':1", "'totalResults':300", 1))
	for name, test := range map[string]struct {
		want  string
		calls []call
	}{
		"too soon":                   {"waits", []call{limited("30"), again(5 * time.Second)}},
		"before a date":              {"waits", []call{limited("Sun, 01 Mar 2026 09:00:31 GMT"), again(5 * time.Second)}},
		"in time":                    {"", []call{limited("30"), again(31 * time.Second)}},
		"already on its way":         {"", []call{limited("30"), again(time.Second + ms)}},
		"another worker's request":   {"", []call{limited("30"), stale}},
		"a retry may be cut off":     {"", []call{limited("30")}},
		"a next page may be cut off": {"", []call{firstPage}},
		"a name for an id":           {"server-ids.path", []call{created, do("DELETE /Users/ada", "", 404, refusal("404"))}},
		"a server takes names":       {"", []call{created, do("DELETE /Users/ada", "", 204, "")}},
	} {
		t.Run(name, func(t *testing.T) { expect(t, "rfc", "client.", test.want, test.calls...) })
	}
}
