package features_test

import (
	"hash/crc32"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/server"
)

// A freeServer is unlike the built-in one in many ways, and breaks no MUST.
type freeServer struct {
	name, profiles string
	// faults are ways of the built-in server that only other profiles hold against it.
	faults    []string
	liberties []liberty
	// warnings are the recommendations that it goes against.
	warnings string
}

func freeServers() []freeServer {
	const user, group, enterprise = discovery.UserURN, discovery.GroupURN, discovery.EnterpriseURN
	noDevices := lacking(deviceURN, "/Devices")
	return []freeServer{
		{name: "talkative", profiles: "rfc entra okta authentik onelogin", liberties: []liberty{
			putKeepsOmitted, defaults, serverMadeAttributes, unassignedWrittenOut, valuesReversed, wholeSecondsWithOffset, charset,
			idsLike("idp|#:a@b c"), locatedAt("https://scim.example.test/v2/"),
		}},
		{name: "terse", profiles: "rfc", faults: []string{"groups-may-share-a-name"}, liberties: []liberty{
			patchStatusesSwapped, shortLists, bareMembers, usersWithout("groups"), noVersionInMeta, pagesOf(2), unknownMembersPassed,
			valuesInOneCase(strings.ToLower), idsLike("#"), locatedAt(""), terseErrors, namesInUpperCase,
		}, warnings: "rfc.etag.meta-version"},
		{name: "reserved", profiles: "rfc", liberties: []liberty{
			onlyOnRequest(group, "members"), onlyOnRequest(user, "title"), otherAddressesIgnored, canonicalForms, listsNeedAFilter,
			valuesInOneCase(strings.ToUpper), locatedAt(basePath + "/"), createdWithoutBody,
		}, warnings: "rfc.response.created-body rfc.user.email-canonical"},
		{name: "demanding", profiles: "rfc", liberties: []liberty{
			noBulk, flatGroups, noDevices, usersRefusing("password", "nickName", "name.middleName"),
			requiring(user, "title"), requiring(user, "emails"), requiring(user, "name.givenName"), requiring(enterprise, "employeeNumber"),
			closedTo("emails.type", "work"), closedTo("phoneNumbers.type", "work"), closedTo("locale", "en-US"),
			uniqueForGood("userName"), uniqueForGood("displayName"), uniqueForGood("emails.value"),
			pagesOf(5), filtersOnlyLike(`(userName|externalId|displayName) eq "(\\.|[^"\\])*"`), terseErrors,
		}, warnings: "rfc.replace.old-name-is-free rfc.delete.user-name-reusable"},
		{name: "rigid", profiles: "rfc", liberties: []liberty{
			noBulk, noDevices, onlyCursors, noFiltersInURLs, typedMembers, immutable("userName"), derivedDisplayName,
			usersRefusing("emails.primary", "emails.type", "active"), requiring(user, "password"), requiring(user, "addresses"),
		}},
		{name: "bare", profiles: "rfc", liberties: []liberty{
			nothingOptional, noDevices, lacking(group, "/Groups", workplaceURN, enterprise),
			usersWithout("name", "displayName", "emails", "active", "groups", "title", "addresses", "phoneNumbers", "password", "roles"),
			// It declares no extension and stores one all the same, which the probe finds out.
		}, warnings: "rfc.response.schemas-attribute.undeclared rfc.patch.supported"},
		{name: "modest", profiles: "entra okta keycloak pocket-id wso2 onelogin", liberties: []liberty{
			noBulk, flatGroups, usersRefusing("title", "addresses", "roles", "locale", "entitlements"), requiring(enterprise, "employeeNumber"),
			closedTo("emails.type", "work"), closedTo("phoneNumbers.type", "work"), uniqueForGood("displayName"),
			patchStatusesSwapped, bareMembers, usersWithout("groups"), onlyOnRequest(group, "members"), noVersionInMeta,
			valuesInOneCase(strings.ToLower), idsLike("#"), locatedAt(""),
		}, warnings: "entra.create.keeps-letter-case entra.update.answers-200.flagged entra.delete.name-is-free entra.members.answers-204.default " +
			"entra.disable.with-undeclared.default wso2.user.patch-answer"},
	}
}

func TestLibertiesRaiseNoAlarm(t *testing.T) {
	t.Parallel()
	servers, scenarios := freeServers(), allScenarios(t)
	for i, free := range servers {
		t.Run(free.name, func(t *testing.T) {
			t.Parallel()
			var only []string
			if raceDetectorIsOn() {
				only = share(scenarios, strings.Fields(free.profiles), i, 2*len(servers))
			}
			run := free.judge(t, only...)
			expectNoAlarm(t, run, strings.Fields(free.warnings))
		})
	}
}

func TestADeclarationExcusesOnlyWhatTheServerTurnsDown(t *testing.T) {
	t.Parallel()
	onlyWork := declaring(discovery.UserURN, "emails.type", `{"canonicalValues": ["work"]}`)
	run := freeServer{profiles: "rfc", faults: []string{"patch-add-replaces"}, liberties: []liberty{onlyWork}}.judge(t, "rfc.patch.add-values")
	if !slices.ContainsFunc(run.Results, func(row result.Row) bool { return row.Outcome == result.Failed }) {
		t.Errorf("a server that takes a home address and loses the work address got the verdict %s", run.Verdict)
	}
}

func (free freeServer) judge(t *testing.T, only ...string) *result.Run {
	t.Helper()
	c := config.New()
	c.Selection.Only = only
	return free.judgeWith(t, c)
}

func (free freeServer) judgeWith(t *testing.T, c *config.Config) *result.Run {
	t.Helper()
	c.URL, c.Profiles, c.Parallel = serveWith(t, free.faults, free.liberties), strings.Fields(free.profiles), 32
	c.StateDir, c.TokenFile = t.TempDir(), filepath.Join(t.TempDir(), "token")
	if err := os.WriteFile(c.TokenFile, []byte(server.DefaultToken), 0o600); err != nil {
		t.Fatal(err)
	}
	run, err := runner.Run(t.Context(), c, runner.Hooks{})
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func expectNoAlarm(t *testing.T, run *result.Run, warnings []string) {
	t.Helper()
	rows := map[result.Outcome]int{}
	for i := range run.Results {
		row := &run.Results[i]
		rows[row.Outcome]++
		quiet := slices.Contains([]result.Outcome{result.Passed, result.Unsupported, result.Skipped}, row.Outcome)
		if !quiet && (row.Outcome != result.Warning || !slices.Contains(warnings, row.ID)) {
			t.Error(report.FailureText(run, row))
		}
	}
	// Calling everything unsupported would raise no alarm either.
	if rows[result.Passed] < rows[result.Unsupported]/4 || rows[result.Passed] == 0 || run.Problem != nil || len(run.Leftovers) > 0 {
		t.Errorf("rows %v, problem %v, leftovers %v", rows, run.Problem, run.Leftovers)
	}
}

// The race detector makes a run many times slower, so each server then meets only a share of the scenarios.
func raceDetectorIsOn() bool {
	build, ok := debug.ReadBuildInfo()
	return ok && slices.Contains(build.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
}

func share(scenarios []*suite.Scenario, profiles []string, part, parts int) (ids []string) {
	for _, s := range scenarios {
		if slices.Contains(profiles, s.Profile) && s.OptIn == "" && !placeholder.MatchString(s.ID) && int(crc32.ChecksumIEEE([]byte(s.ID))>>1)%parts == part {
			ids = append(ids, s.ID)
		}
	}
	return ids
}
