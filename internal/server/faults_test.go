package server

import (
	"regexp"
	"strings"
	"testing"
)

// That each fault is noticed is shown by the scenarios that catch it.
func TestFaultsAreWellFormed(t *testing.T) {
	kebab := regexp.MustCompile(`^[a-z0-9]+(-[a-z0-9]+)*$`)
	previous := ""
	for _, f := range Faults() {
		if !kebab.MatchString(f.Name) || f.Name <= previous {
			t.Errorf("%q after %q: names must be kebab-case and must differ", f.Name, previous)
		}
		if f.Description == "" || strings.Contains(f.Description, "\n") || len(f.changes) == 0 {
			t.Errorf("%s needs a description of one line, and a change", f.Name)
		}
		if _, err := New(Options{Faults: []string{f.Name}}); err != nil {
			t.Error(err)
		}
		previous = f.Name
	}
}

func TestFaultsReachTheirSeams(t *testing.T) {
	for _, tc := range []struct{ fault, request, body, want string }{
		{"no-discovery", "GET /Schemas", "", "404"},
		{"schema-says-username-optional", "GET /Schemas/" + userURN, "", "attributes/0/required=false"},
		{"schema-says-username-optional", "POST /Users", user(`'title':'t'`), "400"},
		{"allows-duplicate-username", "POST /Users", user(`'userName':'ada'`), "201"},
		{"allows-duplicate-username", "GET /Schemas/" + userURN, "", "attributes/0/uniqueness='server'"},
		{"no-location-header", "POST /Users", user(`'userName':'d'`), "201; Location: "},
		{"conflict-is-400", "POST /Users", user(`'userName':'ada'`), "400; status='400'"},
		{"error-status-is-number", "GET /Users/no", "", "status=404"},
		{"drops-external-id", "GET " + adaPath, "", "200; externalId=null"},
		{"lowercases-external-id", "GET " + adaPath, "", "externalId='x-1'"},
		{"ignores-filter", "GET /Users?filter=nickName+pr", "", "totalResults=4"},
		{"filter-ignores-not", "GET /Users?filter=not+(id+pr)", "", "totalResults=4"},
		{"filter-eq-matches-prefix", "GET /Users?filter=userName+eq+%22a%22", "", "totalResults=1"},
		{"hides-inactive-users", "GET /Users", "", "totalResults=3"},
		{"patch-does-nothing", "PATCH " + adaPath, patchOf(`{'op':'remove','path':'active'}`), "200; active=true"},
		{"patch-add-replaces", "PATCH " + adaPath, patchOf(`{'op':'add','path':'emails','value':[{'value':'n'}]}`), "emails=[{'value':'n'}]"},
		{"put-ignores-active", "PUT " + adaPath, user(`'userName':'ada','active':false`), "active=true"},
		{"bulk-ignores-version", "POST /Bulk", bulkOf(`{'method':'DELETE','path':'/Users/{cy}','version':'x'}`), "Operations/0/status='204'"},
		{"delete-does-nothing", "POST /Bulk", bulkOf(`{'method':'DELETE','path':'/Me'},{'method':'DELETE','path':'/Me'}`), "Operations/1/status='204'"},
	} {
		t.Run(tc.fault, func(t *testing.T) {
			x := populated(t, tc.fault)
			x.expect(x.send(tc.request, tc.body), tc.want)
		})
	}
}
