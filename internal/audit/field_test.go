package audit

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/scimproof/scimproof/internal/audit/traffic/hartest"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/discovery"
)

// Each file imitates what a real product or exporter did.
func TestCasesFromTheField(t *testing.T) {
	for name, test := range map[string]struct {
		requests int
		server   result.Verdict
		findings string
	}{
		"create-answered-200.har":  {1, result.Nonconformant, "server.create-status"},
		"remove-roles-ignored.har": {3, result.Nonconformant, "server.write-kept.user.roles"},
		"stale-schemas":            {2, result.Conformant, ""},
		"insomnia.har":             {7, result.Conformant, ""},
		"chrome-cache.har":         {3, result.Conformant, ""},
		"time-null.har":            {3, result.Nonconformant, "server.write-kept.user.active"},
		"vcrpy.yaml":               {1, result.Conformant, ""},
		"ruby-vcr.yml":             {1, result.Conformant, ""},
		"country-not-alpha2.har":   {1, result.Conformant, "client.country-code"},
		"subresource-row-id.har":   {2, result.Conformant, "client.route.put-users-id-password server.documented-route.put-users-id-password"},
		"resource-types-start-index-zero-wrong-endpoint.har": {
			2, result.Nonconformant, "server.list-schema.startindex-value server.relative-endpoints server.relative-endpoints.elsewhere",
		},
	} {
		run := auditFiles(t, optionsOf("rfc"), filepath.Join("testdata", name))
		if got := findings(run, "rfc."); got != test.findings || run.Requests != test.requests || run.Sides[0].Verdict != result.Conformant || run.Sides[1].Verdict != test.server {
			t.Errorf("%s: %d requests, %v, %q", name, run.Requests, run.Sides, got)
		}
		for _, row := range run.Results {
			if row.Finding() && row.Cause == "" {
				t.Errorf("%s: %s has no cause", name, row.ID)
			}
		}
	}
}

func TestADescriptionHoldsForADay(t *testing.T) {
	schemas := do("GET /Schemas", "", 200, list("{'id':'"+discovery.UserURN+"','attributes':[{'name':'userName'},{'name':'badge','type':'integer'}]}"))
	for gap, want := range map[time.Duration]string{time.Hour: "user.badge-type", 40 * time.Hour: ""} {
		later := read("1", "'userName':'ada','badge':'B-7'").During(gap, 0)
		for _, paths := range [][]string{{hartest.File(t, schemas, later)}, {hartest.File(t, later), hartest.File(t, schemas)}} {
			if got := findings(auditFiles(t, optionsOf("rfc"), paths...), "rfc.server.declared-schema."); got != want {
				t.Errorf("after %s, in %d files: %q", gap, len(paths), got)
			}
		}
	}
}

func TestACountryThatOnlyTheServerSentIsItsOwn(t *testing.T) {
	expect(t, "rfc", "", "server.country-code", read("1", ada+",'addresses':[{'country':'Estonia'}]"))
	expect(t, "rfc", "", "", read("1", ada+address))
}

func TestOneEntryWithoutATimeHidesNothing(t *testing.T) {
	path := hartest.File(t, created, deactivate, stale)
	text, _ := os.ReadFile(path)
	for second := 1; second <= 3; second++ {
		start := fmt.Sprintf(`"startedDateTime":"2026-03-01T09:00:0%dZ",`, second)
		for _, lacking := range []string{start + `"time":null`, start + `"time":-1`, `"startedDateTime":null,"time":10`, `"comment":""`} {
			altered := strings.Replace(string(text), start+`"time":10`, lacking, 1)
			if err := os.WriteFile(path, []byte(altered), 0o600); err != nil || altered == string(text) {
				t.Fatal(err)
			}
			if got := findings(auditFiles(t, optionsOf("rfc"), path), "rfc."); got != "server.write-kept.user.active" {
				t.Errorf("entry %d with %s: %q", second, lacking, got)
			}
		}
	}
}

func TestASearchOfACustomTypeIsNoNewServer(t *testing.T) {
	for _, base := range []string{hartest.Base, "https://tenant.example.com/api"} {
		search := do("POST "+base+"/Devices/.search", "{'schemas':['urn:ietf:params:scim:api:messages:2.0:SearchRequest']}", 200, list())
		expect(t, "rfc", "", "", do("GET "+base+"/Users", "", 200, list()), search, do("POST "+base+"/Devices", "{}", 400, refusal("400")))
	}
}
