package server_test

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/servertest"
)

type requestCase struct{ request, body, header, want string }

func requestCases() map[string]requestCase {
	return map[string]requestCase{
		"config":              {"GET /ServiceProviderConfig", "", "", "200; filter/maxResults=200; pagination/cursor=true; Content-Type: application/scim+json"},
		"resource types":      {"GET /ResourceTypes?count=1", "", "", "Resources/*/endpoint=['/Users','/Groups','/Devices']"},
		"schema":              {"GET /Schemas/" + server.UserURN, "", "", "attributes/0/name='userName'; attributes/0/required=true"},
		"unknown schema":      {"GET /Schemas/urn:no", "", "", "404; status='404'"},
		"filtered discovery":  {"GET /Schemas?filter=x", "", "", "403"},
		"written discovery":   {"PUT /Schemas", "{}", "", "405; Allow: GET"},
		"no token":            {"GET /Schemas", "", "Authorization:", "401; WWW-Authenticate: Bearer realm='scim'"},
		"wrong token":         {"GET /Nothing", "", "Authorization: Bearer no", "401"},
		"old version":         {"GET /scim/v1/Users", "", "", "400; invalidVers"},
		"no version":          {"GET /scim/Users/{ada}", "", "", "200"},
		"plain JSON":          {"GET /Users", "", "Accept: application/json", "200; Content-Type: application/json"},
		"XML wanted":          {"GET /Users", "", "Accept: application/xml", "406"},
		"XML sent":            {"POST /Users", "<a/>", "Content-Type: text/xml", "415"},
		"two bodies":          {"POST /Users", servertest.User(`'userName':'d'`) + "{}", "", "400; invalidSyntax"},
		"huge body":           {"POST /Users", strings.Repeat(" ", server.MaxBodySize+1), "", "413"},
		"no schemas":          {"POST /Users", `{'userName':'d'}`, "", "400; invalidSyntax"},
		"no userName":         {"POST /Users", servertest.User(`'title':'d'`), "", "400; invalidValue"},
		"wrong type":          {"POST /Users", servertest.User(`'userName':'d','WORK':{'floor':1.5}`), "", "400; invalidValue"},
		"not canonical":       {"POST /Users", servertest.User(`'userName':'d','WORK':{'shift':'noon'}`), "", "400; invalidValue"},
		"two primaries":       {"POST /Users", servertest.User(`'userName':'d','ims':[{'value':'a','primary':true},{'value':'b','primary':true}]`), "", "400; invalidValue"},
		"duplicate":           {"POST /Users", servertest.User(`'userName':'c\u0327Y'`), "", "409; uniqueness"},
		"case-exact unique":   {"POST /Devices", servertest.Message(server.DeviceURN, `'displayName':'d','serialNumber':'s1'`), "", "201"},
		"unknown member":      {"POST /Groups", servertest.Group(`'displayName':'d','members':[{'value':'no'}]`), "", "400; invalidValue"},
		"create":              {"POST /Users?aadOptscim062020", servertest.User(`'USERNAME':'d','roles':[],'title':null,'odd':1,'groups':[{'value':'x'}],'WORK':{'remarks':'r','doorPin':'1'}`), "Content-Type: application/scim+json; charset=UTF-8", "201; userName='d'; odd=null; groups=null; WORK={'remarks':'r'}; schemas/1='WORK'"},
		"read":                {"GET /Users/{ada}", "", "", "password=null; WORK/remarks=null; groups/*/type=['direct','indirect']; Content-Location: {base}/Users/{ada}"},
		"members":             {"GET /Groups/{all}", "", "", "members=[{'$ref':'{base}/Groups/{ops}','display':'ops','type':'Group','value':'{ops}'}]"},
		"id of another type":  {"GET /Groups/{ada}", "", "", "404"},
		"me":                  {"GET /Me", "", "", "200; displayName='Token Owner'"},
		"attributes":          {"GET /Users/{ada}?attributes=NAME.givenName,WORK:remarks,password", "", "", "name={'givenName':'Ada'}; WORK={'remarks':'r'}; password=null; meta=null; id='{ada}'"},
		"excluded":            {"GET /Devices/{pc}?excludedAttributes=id,assetTag,displayName", "", "", "id='{pc}'; assetTag='T1'; displayName=null; serialNumber='S1'"},
		"put":                 {"PUT /Users/{ada}", servertest.User(`'id':'x','userName':'ada','active':false`), "", "200; id='{ada}'; name=null; active=false; WORK={'firstSite':'Oslo'}"},
		"put immutable":       {"PUT /Users/{ada}", servertest.User(`'userName':'ada','WORK':{'firstSite':'Rome'}`), "", "400; mutability"},
		"put duplicate":       {"PUT /Users/{ada}", servertest.User(`'userName':'BEN'`), "", "409"},
		"stale":               {"DELETE /Users/{ada}", "", `If-Match: W/"0"`, "412"},
		"not modified":        {"GET /Users/{ada}", "", "If-None-Match: *", "304"},
		"page":                {"GET /Users?startIndex=2&count=2", "", "", "totalResults=4; itemsPerPage=2; Resources/*/userName=['Ada','ben']"},
		"page below bounds":   {"GET /Users?startIndex=-1&count=-1", "", "", "startIndex=1; Resources=[]"},
		"page beyond the end": {"GET /Users?startIndex=99999999999999999999", "", "", "200; Resources=[]"},
		"bad count":           {"GET /Users?count=x", "", "", "400; invalidValue"},
		"bad cursor":          {"GET /Users?cursor=x", "", "", "400; invalidCursor"},
		"sort":                {"GET /Users?sortBy=userName&count=3", "", "", "Resources/*/userName=['Ada','ben','Çy']"},
		"sort by primary":     {"GET /Users?sortBy=emails&sortOrder=descending&count=2", "", "", "Resources/*/id=['{cy}','{ada}']"},
		"sort by number":      {"GET /Users?sortBy=WORK:floor&count=2", "", "", "Resources/*/id=['{ben}','{ada}']"},
		"root":                {"GET /", "", "", "totalResults=7"},
		"root search":         {"POST /.search", servertest.Message(server.SearchURN, `'filter':'meta.resourceType eq Group','attributes':['id'],'count':1`), "", "totalResults=2; Resources/*/displayName=[null]"},

		"bulk forward reference": {"POST /Bulk", servertest.BulkOf(`{'method':'POST','path':'/Groups','bulkId':'g','data':` + servertest.Group(`'displayName':'g','members':[{'value':'bulkId:u'}]`) +
			`},{'method':'POST','path':'/Users','bulkId':'u','data':` + servertest.User(`'userName':'u'`) + `},{'method':'DELETE','path':'/Users/bulkId:u'}`), "", "Operations/*/status=['201','201','204']"},
		"bulk failures": {"POST /Bulk", servertest.Message(server.BulkRequestURN, `'failOnErrors':2,'Operations':[{'method':'DELETE','path':'/Users/no'},
			{'method':'DELETE','path':'/Users/{cy}','version':'x'},{'method':'DELETE','path':'/Users/{cy}'}]`), "", "Operations/*/response/status=['404','412']; Operations/0/location='{base}/Users/no'"},
		"bulk too long":  {"POST /Bulk", servertest.BulkOf(strings.Repeat("{},", server.MaxOperations) + "{}"), "", "413"},
		"bulk too large": {"POST /Bulk", servertest.BulkOf(strings.Repeat(" ", server.MaxPayloadSize)), "", "413"},
	}
}

func TestRequests(t *testing.T) {
	for name, tc := range requestCases() {
		t.Run(name, func(t *testing.T) {
			x := servertest.Populated(t)
			x.Expect(x.Send(tc.request, tc.body, tc.header), tc.want)
		})
	}
}

func TestDeleteEndsMembershipsAndFreesTheName(t *testing.T) {
	x := servertest.Populated(t)
	x.Expect(x.Send("DELETE /Users/{ada}", ""), "204")
	x.Expect(x.Send("GET /Users/{ada}", ""), "404")
	x.Expect(x.Send("GET /Groups/{ops}", ""), "members/*/value=['{ben}']")
	x.Expect(x.Send("DELETE /Groups/{ops}", ""), "204")
	x.Expect(x.Send("GET /Users/{ben}", ""), "groups=null")
	x.Expect(x.Send("GET /Groups/{all}", ""), "members=null")
	x.Add("", "/Users", servertest.User(`'userName':'Ada'`))
}

func TestBulkCycle(t *testing.T) {
	post := func(bulkID, name, member string) string {
		return `{'method':'POST','path':'/Groups','bulkId':'` + bulkID + `','data':` +
			servertest.Group(`'displayName':'`+name+`','members':[{'value':'bulkId:`+member+`'}]`) + `}`
	}
	x := servertest.Populated(t)
	x.Expect(x.Send("POST /Bulk", servertest.BulkOf(post("a", "a", "b")+","+post("b", "b", "a"))), "Operations/*/status=['201','201']")
	x.Expect(x.Send("GET /Groups?startIndex=3&sortBy=meta.created", ""), "Resources/*/members/*/display=[['a'],['b']]")

	x.Expect(x.Send("POST /Bulk", servertest.BulkOf(post("c", "ops", "d")+","+post("d", "d", "c"))), "Operations/*/status=['409','201']")
	x.Expect(x.Send("GET "+x.Filtered("/Groups", "displayName eq 'd'"), ""), "Resources/*/members=[null]")
}

func TestCursors(t *testing.T) {
	x := servertest.Populated(t)
	const list = "GET /Users?sortBy=userName&count=2&cursor="
	first := x.Send(list, "")
	x.Expect(first, "Resources/*/id=['{ada}','{ben}']; previousCursor=null")
	next := server.AsString(first.Body["nextCursor"])
	x.Send("DELETE /Users/{ada}", "")
	second := x.Send(list+next, "")
	x.Expect(second, "Resources/0/id='{cy}'; nextCursor=null")
	x.Expect(x.Send(list+server.AsString(second.Body["previousCursor"]), ""), "Resources/*/id=['{ben}']")
	x.Expect(x.Send("GET /Users?sortBy=userName&count=3&cursor="+next, ""), "400; invalidCount")
	x.Expect(x.Send("GET /Users?count=2&cursor="+next, ""), "400; invalidCursor")
	x.Server.Store.Writes += server.CursorTimeoutSeconds
	x.Expect(x.Send(list+next, ""), "400; expiredCursor")
}

func TestVersionsAndTimesAdvanceOnTheRealClock(t *testing.T) {
	x := servertest.NewTenant(t)
	x.Server = server.New(server.Standard(), server.Options{})
	x.Add("u", "/Users", servertest.User(`'userName':'u'`))
	last := x.Send("GET /Users/{u}", "")
	for i := range 20 {
		ifMatch := "If-Match: " + last.Header.Get("ETag")
		a := x.Send("PATCH /Users/{u}", servertest.PatchOf(fmt.Sprintf(`{'op':'add','path':'title','value':'%d'}`, i)), ifMatch)
		x.Expect(a, "200")
		x.Expect(x.Send("DELETE /Users/{u}", "", ifMatch), "412")
		modified := []string{"meta", "lastModified"}
		if server.AsString(servertest.At(a.Body, modified)) <= server.AsString(servertest.At(last.Body, modified)) {
			t.Fatalf("lastModified did not advance from %s to %s", last.Text, a.Text)
		}
		last = a
	}
}

func TestDeterministicServersAgree(t *testing.T) {
	if a, b := servertest.Populated(t).Send("GET /?cursor&count=6", ""), servertest.Populated(t).Send("GET /?cursor&count=6", ""); a.Text != b.Text {
		t.Errorf("two servers differ:\n%s\n%s", a.Text, b.Text)
	}
}

func TestParallelAddsAllSurvive(t *testing.T) {
	const workers = 32
	x := servertest.NewTenant(t)
	x.Add("g", "/Groups", servertest.Group(`'displayName':'g'`))
	var wg sync.WaitGroup
	for i := range workers {
		wg.Go(func() {
			id := server.AsString(x.Send("POST /Users", servertest.User(fmt.Sprintf(`'userName':'u%d'`, i))).Body["id"])
			x.Send("POST /Users", servertest.User(`'userName':'contested'`))
			x.Send("PATCH /Groups/{g}", servertest.PatchOf(`{'op':'add','path':'members','value':[{'value':'`+id+`'}]}`))
			x.Send("GET /?count=3", "")
		})
	}
	wg.Wait()
	x.Expect(x.Send("GET "+x.Filtered("/Users", "groups eq '{g}'"), ""), fmt.Sprint("totalResults=", workers))
	x.Expect(x.Send("GET "+x.Filtered("/Users", "userName sw 'contested'"), ""), "totalResults=1")
}

func BenchmarkTenThousandUsers(b *testing.B) {
	x := servertest.NewTenant(b)
	var members []string
	for i := range 10_000 {
		id := x.Add("", "/Users", servertest.User(fmt.Sprintf(`'userName':'u%d','emails':[{'type':'work','value':'u%d@example.test'}]`, i, i)))
		members = append(members, `{'value':'`+id+`'}`)
	}
	x.Add("g", "/Groups", servertest.Group(`'displayName':'g','members':[`+strings.Join(members, ",")+`]`))
	for _, tc := range []struct{ name, request, body string }{
		{"lookup", "GET " + x.Filtered("/Users", "userName eq 'u9000'"), ""},
		{"scan", "GET " + x.Filtered("/Users", "emails[type eq 'work'].value eq 'u9000@example.test'"), ""},
		{"page", "GET /Users?startIndex=9000", ""},
		{"sort", "GET /Users?sortBy=userName", ""},
		{"add member", "PATCH /Groups/{g}", servertest.PatchOf(`{'op':'add','path':'members','value':[` + members[0] + `]}`)},
	} {
		b.Run(tc.name, func(b *testing.B) {
			for b.Loop() {
				if a := x.Send(tc.request, tc.body); a.Status >= 300 {
					b.Fatal(a.Text)
				}
			}
		})
	}
}
