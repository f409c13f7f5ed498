package github

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/servertest"
)

func tenantOf(t *testing.T, profile string, limits Limits) *servertest.Tenant {
	t.Helper()
	x := servertest.Drive(t, server.New(Dialect(profile, limits), server.Options{Deterministic: true}))
	Of(x.Server).NeedsUserAgent = false // httptest sends none
	return x
}

func wholeUser(userName string, more ...string) string {
	return servertest.User(fmt.Sprintf(`'userName':'%s','externalId':'%[1]s','displayName':'D','active':true,'name':{'givenName':'G','familyName':'F'},
		'emails':[{'value':'a@b.test','type':'work','primary':true}]%s`, userName, strings.Join(more, "")))
}

func addMembers(names ...string) string {
	return servertest.PatchOf(`{'op':'add','path':'members','value':[{'value':'{` + strings.Join(names, `}'},{'value':'{`) + `}'}]}`)
}

func TestLogins(t *testing.T) {
	for userName, want := range map[string]string{
		"The.Octocat": "the-octocat", "mona_lisa@example.com": "mona-lisa", `corp\mona`: "mona",
		"bob#EXT#fabrikam@contoso.test": "bob", "zoë": "zo-",
	} {
		if got := enterpriseServerSurface().Login(server.Object{"userName": userName}); got != want {
			t.Errorf("%s gives %s, want %s", userName, got, want)
		}
	}
	server, managed := tenantOf(t, "github-ghes", Limits{}), tenantOf(t, "github-emu", Limits{})
	server.Expect(server.Send("POST /Users", wholeUser(strings.Repeat("a", 39))), "201")
	managed.Expect(managed.Send("POST /Users", wholeUser(strings.Repeat("a", 35))), "400") // the short code counts
	managed.Expect(managed.Send("POST /Users", wholeUser("@example.com")), "400")
	managed.Add("first", "/Users", wholeUser("a.b"))
	managed.Expect(managed.Send("POST /Users", wholeUser("A_B@other.test")), "409")
	managed.Expect(managed.Send("PUT /Users/{first}", wholeUser("c")), "200")
	managed.Expect(managed.Send("POST /Users", wholeUser("A_B@other.test")), "201")
}

func TestOrganizationDetails(t *testing.T) {
	x := tenantOf(t, "github-org", Limits{})
	x.Expect(x.Send("POST /Users", wholeUser("ben"), "Content-Type: application/x-www-form-urlencoded"), "201")
	x.Add("ada", "/Users", wholeUser("ada", `,'title':'Countess','groups':['x']`))
	x.Expect(x.Send("GET /Users/{ada}?attributes=id", "", "Authorization: token "+server.DefaultToken), "200; userName='ada'; title=null; meta/version=null")
	x.Expect(x.Send("PATCH /Users/{ada}", `{'Operations':[{'op':'Replace','value':{'givenName':'Augusta'}}]}`), "name={'familyName':'F','givenName':'Augusta'}")
	x.Expect(x.Send("PATCH /Users/{ada}", servertest.PatchOf(`{'op':'replace','value':{'emails[primary eq true].value':'x'}}`)), "400; invalidPath")
	x.Expect(x.Send("PUT /Users/{ada}", wholeUser("BEN")), "400; uniqueness")
	x.Expect(x.Send("GET /Users", "", "X-GitHub-Api-Version: 1999-01-01"), "400")
	x.Expect(x.Send("GET /Users/no", ""), "404; status=404; documentation_url='https://docs.github.com/rest/scim/scim'")
	for _, request := range []string{
		"GET /", "GET /Groups", "GET /Schemas", "GET /ServiceProviderConfig", "GET /Me", "POST /Bulk", "POST /Users/.search",
		"GET /scim/v2/organizations/other/Users", "GET /scim/v2/organizations/octo-org2/Users", "GET /scim/v2/Organizations/octo-org/Users",
	} {
		x.Expect(x.Send(request, "{}"), "404")
	}
	cached := "If-None-Match: " + x.Send("GET /Users", "").Header.Get("ETag")
	x.Expect(x.Send("GET /Users", "", cached), "304")
	x.Expect(x.Send("PATCH /Users/{ada}", servertest.PatchOf(`{'op':'replace','path':'active','value':'False'}`)), "200; active=false")
	x.Expect(x.Send("GET /Users", "", cached), "200; totalResults=1")
}

func TestManagedDetails(t *testing.T) {
	x := tenantOf(t, "github-emu", Limits{})
	x.Add("ada", "/Users", wholeUser("ada"))
	x.Add("ops", "/Groups", servertest.Group(`'displayName':'ops','externalId':'1'`))
	x.Expect(x.Send("PATCH /Users/{ada}", servertest.PatchOf(`{'op':'replace','path':'emails[primary eq true].value','value':'x'},{'op':'replace','path':'displayName','value':'E'}`)),
		"200; emails/0/value='a@b.test'; displayName='E'")
	x.Expect(x.Send("PATCH /Groups/{ops}", addMembers("ops")), "400")
	x.Expect(x.Send("PATCH /Groups/{ops}", addMembers("ada")), "200; members/0/type=null")
	x.Expect(x.Send("PATCH /Groups/{ops}", servertest.PatchOf(`{'op':'remove','path':'members','value':[{'value':'{ada}'}]}`)), "200; members=[]")
	x.Expect(x.Send("GET /Users?filter="+url.QueryEscape("externalId eq 'ada'"), ""), "400; invalidFilter")
}

func TestGroupsOf2020FollowAUsersPut(t *testing.T) {
	x := tenantOf(t, "github-enterprise-2020", Limits{})
	x.Add("org", "/Groups", servertest.Group(`'displayName':'octo-org'`))
	x.Add("docs", "/Groups", servertest.Group(`'displayName':'octo-docs-org'`))
	x.Expect(x.Send("POST /Users", wholeUser("ada", `,'groups':[{'value':'no'}]`)), "400")
	x.Add("ada", "/Users", wholeUser("ada", `,'groups':[{'value':'{org}'}]`))
	x.Expect(x.Send("PATCH /Users/{ada}", servertest.PatchOf(`{'op':'remove','path':'externalId'}`)), "groups/*/value=['{org}']")
	x.Expect(x.Send("PUT /Users/{ada}", wholeUser("ada", `,'groups':[{'value':'{docs}'}]`)), "groups/*/value=['{docs}']")
	x.Expect(x.Send("GET /Groups/{org}", ""), "members=[]")
}

func TestLimitsSayWhenToRetry(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		x := tenantOf(t, "github-emu", Limits{Users: 3, Members: 2})
		x.Add("a", "/Users", wholeUser("a"))
		time.Sleep(10 * time.Minute)
		x.Expect(x.Send("POST /Users", wholeUser("a")), "409") // a refusal costs nothing
		x.Add("b", "/Users", wholeUser("b"))
		x.Add("c", "/Users", wholeUser("c"))
		x.Expect(x.Send("POST /Users", wholeUser("d")), "429; Retry-After: 3000; status=429")
		x.Expect(x.Send("PUT /Users/{a}", wholeUser("a2")), "200")
		time.Sleep(3000 * time.Second)
		x.Add("d", "/Users", wholeUser("d"))
		x.Expect(x.Send("POST /Users", wholeUser("e")), "429; Retry-After: 600")

		x.Add("ops", "/Groups", servertest.Group(`'displayName':'ops','externalId':'1','members':[{'value':'{a}'}]`))
		x.Add("dev", "/Groups", servertest.Group(`'displayName':'dev','externalId':'2'`))
		x.Expect(x.Send("PATCH /Groups/{ops}", addMembers("b", "c")), "429; Retry-After: 3600")
		x.Expect(x.Send("PATCH /Groups/{ops}", addMembers("a", "b")), "200; members/*/value=['{a}','{b}']")
		x.Expect(x.Send("PATCH /Groups/{dev}", addMembers("a", "b", "c")), "429")
		x.Expect(x.Send("PATCH /Groups/{dev}", addMembers("a", "b")), "200")
	})
}

func TestLimitsByDefaultAndByChoice(t *testing.T) {
	for _, tc := range []struct {
		profile string
		limits  Limits
		want    string
	}{{"github-emu", Limits{}, "429"}, {"github-emu", Limits{Users: -1}, "201"}, {"github-ghes", Limits{}, "201"}} {
		x := tenantOf(t, tc.profile, tc.limits)
		Of(x.Server).limits.users.spend("", 999)
		x.Add("", "/Users", wholeUser("a"))
		x.Expect(x.Send("POST /Users", wholeUser("b")), tc.want)
	}
	x := tenantOf(t, "github-org", Limits{Requests: 1})
	x.Add("ada", "/Users", wholeUser("ada"))
	x.Expect(x.Send("GET /Users", ""), "200")
	x.Expect(x.Send("GET /Users", ""), "429; status=429")
	x.Expect(x.Send("PATCH /Users/{ada}", servertest.PatchOf(`{'op':'remove','path':'displayName'}`)), "429; status='429'")
	x.Expect(x.Send("GET /Users/{ada}", ""), "200") // its page lists no 429
}

// queryAuditLog returns the status, and the actions of every page with a bar between pages.
func queryAuditLog(s *server.Server, token, query string) (int, string) {
	var pages []string
	for address := auditLogPath(enterprise) + "?" + query; address != ""; {
		r, w := httptest.NewRequest(http.MethodGet, address, nil), httptest.NewRecorder()
		r.Header.Set("Authorization", "Bearer "+server.DefaultToken+token)
		s.ServeHTTP(w, r)
		var events []struct{ Action string }
		if json.Unmarshal(w.Body.Bytes(), &events) != nil {
			return w.Code, ""
		}
		var actions []string
		for _, event := range events {
			actions = append(actions, event.Action[strings.IndexByte(event.Action, '.')+1:])
		}
		pages = append(pages, strings.Join(actions, " "))
		address, _, _ = strings.Cut(strings.TrimPrefix(w.Header().Get("Link"), "<"), ">")
	}
	return http.StatusOK, strings.Join(pages, "|")
}

func TestAuditLogQueries(t *testing.T) {
	x := tenantOf(t, "github-emu", Limits{})
	x.Add("ada", "/Users", wholeUser("ada", `,'roles':[{'value':'981DF190-8801-4618-A08A-D91F6206C954'}]`))
	x.Send("POST /Users", "{", "Authorization: Bearer wrong")
	x.Send("POST /Users", "{")
	x.Send("DELETE /Users/{ada}", "")
	for _, tc := range []struct {
		token, query string
		status       int
		want         string
	}{
		{"-audit-log", "order=asc&per_page=4", 200, "provision create add_admin scim_api_success|scim_api_failure deprovision remove_email scim_api_success"},
		{"-admin", "per_page=1&phrase=action:user", 200, "remove_email|create"},
		{"-audit-log", "phrase=action:user.create+action:business", 200, "add_admin create"},
		{"-audit-log", "phrase=user:ada_octo+-action:user", 200, "add_admin provision"},
		{"-audit-log", "phrase=action:user+created:>2026-01-01T00:00:01Z", 200, "remove_email"},
		{"-audit-log", "phrase=action:user+created:2025-12-01..2026-01-01", 200, "remove_email create"},
		{"-audit-log", "phrase=created:<2026-01-01", 200, ""},
		{"-audit-log", "phrase=created:soon", 422, ""},
		{"-audit-log", "phrase=ada", 422, ""},
		{"-audit-log", "per_page=0", 422, ""},
		{"", "", 403, ""},
		{"-wrong", "", 401, ""},
	} {
		if status, got := queryAuditLog(x.Server, tc.token, tc.query); status != tc.status || got != tc.want {
			t.Errorf("%s: got %d %q, want %d %q", tc.query, status, got, tc.status, tc.want)
		}
	}
	x.Expect(x.Send("GET /Users", "", "Authorization: Bearer "+server.DefaultToken+"-audit-log"), "403")
	Of(x.Server).limits.auditQueries.spend("", 1750)
	if status, _ := queryAuditLog(x.Server, "-audit-log", ""); status != http.StatusTooManyRequests {
		t.Errorf("a query beyond the limit gave %d", status)
	}
}

func TestRolesOfManagedUsersAsReported(t *testing.T) {
	const held, none = "200; roles/*/value=['enterprise_owner']", "200; roles=null"
	for _, tc := range []struct{ op, managed, server string }{
		{`{'op':'replace','path':'roles','value':[]}`, "400; invalidSyntax", none},
		{`{'op':'Replace','value':{'roles':[]}}`, "400; invalidSyntax", none},
		{`{'op':'replace','path':'roles','value':null}`, "400; invalidSyntax", none},
		{`{'op':'remove','path':'roles'}`, held, none},
		{`{'op':'remove','path':'Roles','value':[{'value':'enterprise_owner'}]}`, held, none},
		{`{'op':'replace','path':'roles','value':[{'value':''}]}`, none, "400"},
		{`{'op':'replace','path':'roles','value':[{'value':'user'}]}`, "200; roles/*/value=['user']", "200; roles/*/value=['user']"},
		{`{'op':'replace','path':'emails','value':[{'value':'nobody'}]}`, "400; invalidSyntax", "200"},
	} {
		for profile, want := range map[string]string{"github-emu": tc.managed, "github-ghes": tc.server} {
			x := tenantOf(t, profile, Limits{})
			x.Add("ada", "/Users", wholeUser("ada", `,'roles':[{'value':'enterprise_owner'}]`))
			x.Expect(x.Send("PATCH /Users/{ada}", servertest.PatchOf(tc.op)), want)
		}
	}
}

func TestWhatOnlyOnePageShows(t *testing.T) {
	const deactivation = `{'Operations':[{'op':'replace','value':{'active':false}}]}`
	filtered := func(text string) string { return "GET /Users?filter=" + url.QueryEscape(text) }
	for _, tc := range []struct{ request, body, want, profiles string }{
		{"PATCH /Users/{ada}", deactivation, "200; active=false", "org org-2020 enterprise-2020 ghes"},
		{"PATCH /Users/{ada}", strings.Replace(deactivation, "false", "true", 1), "200", "org"},
		{filtered(`"externalId eq 'ada'"`), "", "200; totalResults=1", "ghes"},
		{filtered(`externalId eq 'ada'`), "", "200; totalResults=1", "ghes"},
		{filtered(`external_id eq "ada"`), "", "200; totalResults=1", "org-2020"},
		{"PATCH /Users/{ada}", servertest.PatchOf(`{'op':'replace','path':'name.lastName','value':'L'}`), "name/familyName='L'", "org-2020 enterprise-2020"},
	} {
		for _, profile := range Profiles() {
			x, want := tenantOf(t, profile, Limits{}), "400"
			if slices.Contains(strings.Fields(tc.profiles), strings.TrimPrefix(profile, "github-")) {
				want = tc.want
			}
			x.Add("ada", "/Users", wholeUser("ada"))
			x.Expect(x.Send(tc.request, tc.body), want)
		}
	}
}

func TestAMemberWithoutAValueIsNeverDropped(t *testing.T) {
	for _, profile := range []string{"github-emu", "github-ghes", "github-enterprise-2020"} {
		x := tenantOf(t, profile, Limits{})
		x.Add("ops", "/Groups", servertest.Group(`'displayName':'octo-org','externalId':'1'`))
		x.Expect(x.Send("PUT /Groups/{ops}", servertest.Group(`'displayName':'octo-org','externalId':'1','members':[{'displayName':'A'}]`)), "400")
		x.Expect(x.Send("PATCH /Groups/{ops}", servertest.PatchOf(`{'op':'add','path':'members','value':[{'display':'A'}]}`)), "400")
		x.Expect(x.Send("PATCH /Groups/{ops}", servertest.PatchOf(`{'op':'add','value':{'members':[{'display':'A'}]}}`)), "400")
	}
}

func TestTheSecondaryLimitCountsWritesAndGivesNoTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		x := tenantOf(t, "github-org", Limits{Secondary: true})
		admitted := func() (count int) {
			for x.Send("DELETE /Users/no", "").Status == http.StatusNotFound {
				count++
			}
			time.Sleep(time.Minute)
			return count
		}
		for minute, want := range []int{80, 80, 80, 80, 80, 80, 20, 0} {
			if got := admitted(); got != want {
				t.Fatalf("minute %d admitted %d writes, want %d", minute, got, want)
			}
		}
		refusal := x.Send("POST /Users", wholeUser("ada"))
		if x.Expect(refusal, "403; Retry-After: ; schemas=null"); !strings.Contains(refusal.Text, "secondary rate limit") {
			t.Error(refusal.Text)
		}
		x.Expect(x.Send("GET /Users", ""), "200")
		time.Sleep(time.Hour)
		x.Add("ada", "/Users", wholeUser("ada"))
	})
}

func TestInvitationsSeatsAndTheAnonymousQuota(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		x := tenantOf(t, "github-org", Limits{Invitations: 2, Seats: 1, AnonymousSpent: true})
		x.Add("a", "/Users", wholeUser("a"))
		x.Expect(x.Send("POST /Users", wholeUser("b")), "403")
		x.Expect(x.Send("DELETE /Users/{a}", ""), "204")
		x.Add("b", "/Users", wholeUser("b"))
		x.Expect(x.Send("DELETE /Users/{b}", ""), "204")
		x.Expect(x.Send("POST /Users", wholeUser("c")), "429; Retry-After: 86400") // a deletion gives the seat back, and not the invitation
		for _, credentials := range []string{"", "Bearer wrong"} {
			x.Expect(x.Send("GET /Users", "", "Authorization: "+credentials), "403; X-RateLimit-Limit: 60; X-RateLimit-Remaining: 0")
		}
	})
}
