package builtin

import (
	"regexp"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/servertest"
)

// That each fault is noticed is shown by the scenarios that catch it.
func TestFaultsAreWellFormed(t *testing.T) {
	kebab := regexp.MustCompile(`^[a-z0-9]+(-[a-z0-9]+)*$`)
	previous := ""
	for _, f := range faults.All() {
		if !kebab.MatchString(f.Name) || f.Name <= previous {
			t.Errorf("%q after %q: names must be kebab-case and must differ", f.Name, previous)
		}
		if f.Description == "" || strings.Contains(f.Description, "\n") || len(f.Changes) == 0 {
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
		{"schema-says-username-optional", "GET /Schemas/" + server.UserURN, "", "attributes/0/required=false"},
		{"schema-says-username-optional", "POST /Users", servertest.User(`'title':'t'`), "400"},
		{"allows-duplicate-username", "POST /Users", servertest.User(`'userName':'ada'`), "201"},
		{"allows-duplicate-username", "GET /Schemas/" + server.UserURN, "", "attributes/0/uniqueness='server'"},
		{"no-location-header", "POST /Users", servertest.User(`'userName':'d'`), "201; Location: "},
		{"conflict-is-400", "POST /Users", servertest.User(`'userName':'ada'`), "400; status='400'"},
		{"error-status-is-number", "GET /Users/no", "", "status=404"},
		{"drops-external-id", "GET /Users/{ada}", "", "200; externalId=null"},
		{"lowercases-external-id", "GET /Users/{ada}", "", "externalId='x-1'"},
		{"ignores-filter", "GET /Users?filter=nickName+pr", "", "totalResults=4"},
		{"filter-ignores-not", "GET /Users?filter=not+(id+pr)", "", "totalResults=4"},
		{"filter-eq-matches-prefix", "GET /Users?filter=userName+eq+%22a%22", "", "totalResults=1"},
		{"hides-inactive-users", "GET /Users", "", "totalResults=3"},
		{"patch-does-nothing", "PATCH /Users/{ada}", servertest.PatchOf(`{'op':'remove','path':'active'}`), "200; active=true"},
		{"patch-add-replaces", "PATCH /Users/{ada}", servertest.PatchOf(`{'op':'add','path':'emails','value':[{'value':'n'}]}`), "emails=[{'value':'n'}]"},
		{"put-ignores-active", "PUT /Users/{ada}", servertest.User(`'userName':'ada','active':false`), "active=true"},
		{"bulk-ignores-version", "POST /Bulk", servertest.BulkOf(`{'method':'DELETE','path':'/Users/{cy}','version':'x'}`), "Operations/0/status='204'"},
		{"delete-does-nothing", "POST /Bulk", servertest.BulkOf(`{'method':'DELETE','path':'/Me'},{'method':'DELETE','path':'/Me'}`), "Operations/1/status='204'"},
	} {
		t.Run(tc.fault, func(t *testing.T) {
			changes, err := faults.Changes([]string{tc.fault})
			if err != nil {
				t.Fatal(err)
			}
			x := servertest.Populated(t, changes...)
			x.Expect(x.Send(tc.request, tc.body), tc.want)
		})
	}
}

func TestNewNamesWhatItDoesNotKnow(t *testing.T) {
	for _, options := range []Options{{Profile: "nonesuch"}, {Faults: []string{"nonesuch"}}} {
		if _, err := New(options); err == nil || !strings.Contains(err.Error(), `"nonesuch"`) {
			t.Errorf("New(%+v) = %v", options, err)
		}
	}
}
