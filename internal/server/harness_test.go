package server

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strconv"
	"strings"
)

// failer is what *testing.T, *testing.B and *rapid.T have in common.
type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// A tenant drives a server without a socket. In what it sends and expects, {name} stands for
// the id of a fixture, ' for a double quote, and ENT and WORK for the extensions' URNs.
type tenant struct {
	t      failer
	server *Server
	names  []string // pairs for a strings.Replacer
}

type answer struct {
	status int
	header http.Header
	text   string
	body   object
}

func newTenant(t failer, faults ...string) *tenant {
	t.Helper()
	s, err := New(Options{Deterministic: true, Faults: faults})
	if err != nil {
		t.Fatalf("New: %v", err)
	}
	return &tenant{t, s, []string{"'", `"`, "ENT", enterpriseURN, "WORK", workplaceURN, "{base}", "http://example.com/scim/v2"}}
}

// populated holds ada, ben and cy, the group ops of ada and ben, the group all of ops, and a device.
func populated(t failer, faults ...string) *tenant {
	t.Helper()
	x := newTenant(t, faults...)
	x.add("ada", "/Users", user(`'userName':'Ada','externalId':'X-1','active':true,'title':'a+b \'c\'','password':'hush',
		'name':{'givenName':'Ada','familyName':'Quill'},
		'emails':[{'value':'z@work.test','type':'work','primary':true},{'value':'a@home.test','type':'home'}],
		'WORK':{'floor':10,'hiredAt':'2020-01-01T01:00:00+02:00','skills':['go','sql'],'firstSite':'Oslo','remarks':'r'}`))
	x.add("ben", "/Users", user(`'userName':'ben','active':false,'emails':[{'value':'b@home.test','type':'work'}],
		'ENT':{'department':'Ops','manager':{'value':'{ada}'}},'WORK':{'floor':9}`))
	x.add("cy", "/Users", user(`'userName':'Çy'`))
	x.add("ops", "/Groups", group(`'displayName':'ops','members':[{'value':'{ada}'},{'value':'{ben}'}]`))
	x.add("all", "/Groups", group(`'displayName':'all','members':[{'value':'{ops}'}]`))
	x.add("pc", "/Devices", message(deviceURN, `'displayName':'pc','assetTag':'T1','serialNumber':'S1'`))
	return x
}

func message(urn, members string) string { return `{'schemas':['` + urn + `'],` + members + `}` }
func user(members string) string         { return message(userURN, members) }
func group(members string) string        { return message(groupURN, members) }
func patchOf(ops string) string          { return message(patchURN, `'Operations':[`+ops+`]`) }
func bulkOf(ops string) string           { return message(bulkRequestURN, `'Operations':[`+ops+`]`) }

func (x *tenant) expand(s string) string { return strings.NewReplacer(x.names...).Replace(s) }

func (x *tenant) filtered(endpoint, text string) string {
	return endpoint + "?filter=" + url.QueryEscape(x.expand(text))
}

// send takes a request such as "GET /Users", and headers such as "Accept: text/html".
func (x *tenant) send(request, body string, headers ...string) answer {
	method, path, _ := strings.Cut(x.expand(request), " ")
	if !strings.HasPrefix(path, "/scim") {
		path = x.server.BasePath() + path
	}
	r := httptest.NewRequest(method, path, strings.NewReader(x.expand(body)))
	r.Header.Set("Authorization", "Bearer "+DefaultToken)
	for _, header := range headers {
		if name, value, ok := strings.Cut(header, ":"); ok {
			r.Header.Set(name, strings.TrimSpace(value))
		}
	}
	w := httptest.NewRecorder()
	x.server.ServeHTTP(w, r)
	a := answer{status: w.Code, header: w.Header(), text: w.Body.String()}
	_ = json.Unmarshal(w.Body.Bytes(), &a.body) // some answers have no body
	return a
}

func (x *tenant) add(name, endpoint, body string) string {
	x.t.Helper()
	a := x.send("POST "+endpoint, body)
	x.expect(a, "201")
	id := asString(a.body["id"])
	if name != "" {
		x.names = append(x.names, "{"+name+"}", id)
	}
	return id
}

// expect checks claims separated by "; ": a status, a scimType, "Header: value" or "a/0/b=JSON".
func (x *tenant) expect(a answer, claims string) {
	x.t.Helper()
	for claim := range strings.SplitSeq(x.expand(claims), "; ") {
		got, want := fmt.Sprint(a.body["scimType"]), claim
		if name, value, ok := strings.Cut(claim, ": "); ok {
			got, want = a.header.Get(name), value
		} else if pointer, value, ok := strings.Cut(claim, "="); ok {
			encoded, _ := json.Marshal(at(a.body, strings.Split(pointer, "/")))
			got, want = string(encoded), value
		} else if claim[0] <= '9' {
			got = strconv.Itoa(a.status)
		}
		if got != want {
			x.t.Fatalf("want %s, got %s in %d %s", claim, got, a.status, a.text)
		}
	}
}

// at follows a pointer, in which * stands for every entry of a list.
func at(v any, pointer []string) any {
	if len(pointer) == 0 {
		return v
	}
	list := asList(v)
	if pointer[0] == "*" {
		each := []any{}
		for _, item := range list {
			each = append(each, at(item, pointer[1:]))
		}
		return each
	}
	if i, err := strconv.Atoi(pointer[0]); err == nil && i < len(list) {
		return at(list[i], pointer[1:])
	}
	return at(asObject(v)[pointer[0]], pointer[1:])
}
