// Package servertest drives the engine without a socket, for the tests of the packages around it.
package servertest

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
)

// Failer is what *testing.T, *testing.B and *rapid.T have in common.
type Failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// A Tenant drives a server without a socket. In what it sends and expects, {name} stands for
// the id of a fixture, ' for a double quote, and ENT and WORK for the extensions' URNs.
type Tenant struct {
	T      Failer
	Server *server.Server
	names  []string // pairs for a strings.Replacer
}

// Answer is a response, with its body decoded if it is JSON.
type Answer struct {
	Status int
	Header http.Header
	Text   string
	Body   server.Object
}

// NewTenant drives an empty, deterministic server of the standard dialect.
func NewTenant(t Failer, changes ...server.Change) *Tenant {
	return Drive(t, server.New(server.Standard(), server.Options{Deterministic: true}, changes...))
}

// Drive drives any server that takes the default token.
func Drive(t Failer, s *server.Server) *Tenant {
	return &Tenant{t, s, []string{"'", `"`, "ENT", server.EnterpriseURN, "WORK", server.WorkplaceURN, "{base}", "http://example.com/scim/v2"}}
}

// Populated holds ada, ben and cy, the group ops of ada and ben, the group all of ops, and a device.
func Populated(t Failer, changes ...server.Change) *Tenant {
	t.Helper()
	x := NewTenant(t, changes...)
	x.Add("ada", "/Users", User(`'userName':'Ada','externalId':'X-1','active':true,'title':'a+b \'c\'','password':'hush',
		'name':{'givenName':'Ada','familyName':'Quill'},
		'emails':[{'value':'z@work.test','type':'work','primary':true},{'value':'a@home.test','type':'home'}],
		'WORK':{'floor':10,'hiredAt':'2020-01-01T01:00:00+02:00','skills':['go','sql'],'firstSite':'Oslo','remarks':'r'}`))
	x.Add("ben", "/Users", User(`'userName':'ben','active':false,'emails':[{'value':'b@home.test','type':'work'}],
		'ENT':{'department':'Ops','manager':{'value':'{ada}'}},'WORK':{'floor':9}`))
	x.Add("cy", "/Users", User(`'userName':'Çy'`))
	x.Add("ops", "/Groups", Group(`'displayName':'ops','members':[{'value':'{ada}'},{'value':'{ben}'}]`))
	x.Add("all", "/Groups", Group(`'displayName':'all','members':[{'value':'{ops}'}]`))
	x.Add("pc", "/Devices", Message(server.DeviceURN, `'displayName':'pc','assetTag':'T1','serialNumber':'S1'`))
	return x
}

// Message writes a body with one schema.
func Message(urn, members string) string { return `{'schemas':['` + urn + `'],` + members + `}` }

// User writes the body of a user.
func User(members string) string { return Message(server.UserURN, members) }

// Group writes the body of a group.
func Group(members string) string { return Message(server.GroupURN, members) }

// PatchOf writes the body of a PATCH.
func PatchOf(ops string) string { return Message(server.PatchURN, `'Operations':[`+ops+`]`) }

// BulkOf writes the body of a bulk request.
func BulkOf(ops string) string { return Message(server.BulkRequestURN, `'Operations':[`+ops+`]`) }

// Expand fills in the names, quotes and URNs.
func (x *Tenant) Expand(s string) string { return strings.NewReplacer(x.names...).Replace(s) }

// Filtered returns the path of a list with a filter.
func (x *Tenant) Filtered(endpoint, text string) string {
	return endpoint + "?filter=" + url.QueryEscape(x.Expand(text))
}

// Send takes a request such as "GET /Users", and headers such as "Accept: text/html".
func (x *Tenant) Send(request, body string, headers ...string) Answer {
	method, path, _ := strings.Cut(x.Expand(request), " ")
	if !strings.HasPrefix(path, "/scim") {
		path = x.Server.BasePath() + path
	}
	r := httptest.NewRequest(method, path, strings.NewReader(x.Expand(body)))
	r.Header.Set("Authorization", "Bearer "+server.DefaultToken)
	for _, header := range headers {
		if name, value, ok := strings.Cut(header, ":"); ok {
			r.Header.Set(name, strings.TrimSpace(value))
		}
	}
	w := httptest.NewRecorder()
	x.Server.ServeHTTP(w, r)
	a := Answer{Status: w.Code, Header: w.Header(), Text: w.Body.String()}
	_ = json.Unmarshal(w.Body.Bytes(), &a.Body) // some answers have no body
	return a
}

// Add creates a resource, for which {name} then stands, and returns its id.
func (x *Tenant) Add(name, endpoint, body string) string {
	x.T.Helper()
	a := x.Send("POST "+endpoint, body)
	x.Expect(a, "201")
	id := server.AsString(a.Body["id"])
	if name != "" {
		x.names = append(x.names, "{"+name+"}", id)
	}
	return id
}

// Expect checks claims separated by "; ": a status, a scimType, "Header: value" or "a/0/b=JSON".
func (x *Tenant) Expect(a Answer, claims string) {
	x.T.Helper()
	for claim := range strings.SplitSeq(x.Expand(claims), "; ") {
		got, want := fmt.Sprint(a.Body["scimType"]), claim
		if name, value, ok := strings.Cut(claim, ": "); ok {
			got, want = a.Header.Get(name), value
		} else if pointer, value, ok := strings.Cut(claim, "="); ok {
			encoded, _ := json.Marshal(At(a.Body, strings.Split(pointer, "/")))
			got, want = string(encoded), value
		} else if claim[0] <= '9' {
			got = strconv.Itoa(a.Status)
		}
		if got != want {
			x.T.Fatalf("want %s, got %s in %d %s", claim, got, a.Status, a.Text)
		}
	}
}

// At follows a pointer, in which * stands for every entry of a list.
func At(v any, pointer []string) any {
	if len(pointer) == 0 {
		return v
	}
	list := server.AsList(v)
	if pointer[0] == "*" {
		each := []any{}
		for _, item := range list {
			each = append(each, At(item, pointer[1:]))
		}
		return each
	}
	if i, err := strconv.Atoi(pointer[0]); err == nil && i < len(list) {
		return At(list[i], pointer[1:])
	}
	return At(server.AsObject(v)[pointer[0]], pointer[1:])
}
