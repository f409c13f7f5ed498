package audit

import (
	"fmt"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/audit/traffic/hartest"
	"github.com/scimproof/scimproof/internal/report/result"
)

func TestWhatIsReportedOfGitHubOnlyWarns(t *testing.T) {
	without := func(part string) call {
		return refused("POST /Users", user("", strings.Replace(managedUser, part, "", 1)))
	}
	for i, test := range []struct {
		want, onServer string
		call           call
	}{
		{"revokes-roles.remove", "", patching("/Users", "{'op':'remove','path':'roles'}")},
		{"revokes-roles.remove", "", patching("/Users", "{'op':'remove','path':'roles','value':[{'value':'enterprise_owner'}]}")},
		{"revokes-roles.empty-list", "", patching("/Users", "{'op':'replace','path':'Roles','value':[]}")},
		{"revokes-roles.empty-list", "", patching("/Users", "{'op':'replace','value':{'roles':[]}}")},
		{"", "", patching("/Users", "{'op':'replace','path':'roles','value':[{'value':''}]}")},
		{"", "", patching("/Users", "{'op':'replace','path':'roles','value':[{'value':'user'}]}")},
		{"email-is-address", "", patching("/Users", "{'op':'replace','path':'emails','value':[{'value':'nobody'}]}")},
		{"", "", patching("/Users", "{'op':'replace','path':'emails','value':[{'value':'a@example.com'}]}")},
		{"doubtful-attributes.displayname-missing", "user-schema.displayname-missing", without("'displayName':'Ada',")},
		{"doubtful-attributes.emails.type-missing", "user-schema.emails.type-missing", without("'type':'work',")},
	} {
		t.Run(fmt.Sprint(i, test.want), func(t *testing.T) {
			expect(t, "github-emu", "client.", test.want, test.call)
			expect(t, "github-ghes", "client.", test.onServer, test.call)
			if run := auditFiles(t, optionsOf("github-emu"), hartest.File(t, test.call)); run.Counts[result.Failed] > 0 {
				t.Errorf("something failed: %s", findings(run, ""))
			}
		})
	}
}

func TestEitherAnswerToARevokedRoleIsNoFaultOfTheServer(t *testing.T) {
	const owner = managedUser + ",'roles':[{'value':'enterprise_owner'}]"
	for _, op := range []string{"{'op':'remove','path':'roles'}", "{'op':'replace','path':'roles','value':[{'value':''}]}"} {
		for _, after := range []string{owner, managedUser} {
			calls := []call{do("POST /Users", user("", owner), 201, user("1", owner)), do("PATCH /Users/1", patch(op), 200, user("1", after)), do("GET /Users/1", "", 200, user("1", after))}
			expect(t, "github-emu", "server.write-kept", "", calls...)
		}
	}
}

func TestAClientMayCopyThePagesExamples(t *testing.T) {
	bare := func(active string) call {
		return refused("PATCH /Users/1", "{'Operations':[{'op':'replace','value':{'active':"+active+"}}]}")
	}
	expect(t, "github-ghes", "client.", "", bare("false"))
	quoted := hartest.File(t, refused("GET /Users?filter=%22externalId+eq+%271%27%22", ""))
	if got := findings(auditFiles(t, optionsOf("github-ghes"), quoted), "github-ghes.client."); got != "" {
		t.Errorf("the page's filter gives %s", got)
	}
	expect(t, "github-org-2020", "client.", "inactive-deletes", bare("false"))
	expect(t, "github-ghes", "client.", "patch-schema.schemas-missing", bare("true"))
	expect(t, "github-emu", "client.", "patch-schema.schemas-missing", bare("false"))
}
