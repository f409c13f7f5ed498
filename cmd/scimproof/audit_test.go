package main

import (
	"os"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/audit/traffic/hartest"
)

func TestTrafficCommandsRefuseBadInput(t *testing.T) {
	good := hartest.File(t, hartest.Do("GET /Users", "", 200, hartest.List()))
	text, _ := os.ReadFile(good)
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"good.har": string(text), "cut.har": string(text[:len(text)-3]), "notes.txt": "hello", "other.har": strings.ReplaceAll(string(text), "scim", "shop"),
	} {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for line, want := range map[string]string{
		"audit":                                            "name the traffic",
		"audit absent.har":                                 "absent.har: no such file",
		"audit notes.txt":                                  "notes.txt is not a recording",
		"audit good.har cut.har":                           "cut.har is cut short",
		"audit good.har other.har":                         "other.har holds no SCIM traffic",
		"audit " + t.TempDir():                             "holds no recording",
		"audit good.har --profile rcf":                     "there is no profile",
		"audit good.har --profile custom":                  "describes no API",
		"audit good.har --feature good.har":                "must end in .feature",
		"audit good.har --base /v3":                        "below the base",
		"proxy --record new":                               "give --url",
		"proxy --url http://tenant.invalid --record .":     "not a recording of the proxy",
		"proxy --url http://a:b@tenant.invalid --record x": "holds credentials",
		"serve --replay cut.har":                           "cut short",
		"serve --replay good.har --fault ignores-count":    "for the built-in server",
	} {
		if code, output := scimproofSays(t, line); code != 2 || !strings.Contains(output, want) {
			t.Errorf("%s: exit %d: %s", line, code, output)
		}
	}
	if entries, _ := os.ReadDir("."); len(entries) != 4 {
		t.Errorf("something was written or removed: %v", entries)
	}
}

func TestAuditOfARunsRecordingAgreesWithTheRun(t *testing.T) {
	t.Chdir(t.TempDir())
	for flags, want := range map[string]string{"": "", "--fault no-location-header": "rfc.server.location-header.missing"} {
		scimproofSays(t, "run --demo --only rfc.create.* --record recorded "+flags)
		code, output := scimproofSays(t, "audit recorded --out judged")
		if findingsIn(t, "judged") != want || code != min(len(want), 1) || !strings.Contains(output, "built-in server") {
			t.Errorf("%s: exit %d:\n%s", flags, code, output)
		}
	}
}

func TestAuditAcceptsKnownFindingsAndCanBeStrict(t *testing.T) {
	path := hartest.File(t, hartest.Do("PATCH /Users/1", hartest.Patch("{'op':'Remove','path':'title'}"), 204, ""))
	t.Chdir(t.TempDir())
	for _, step := range []struct {
		flags string
		code  int
	}{{"", 0}, {"--strict --write-known known.yaml", 1}, {"--strict --known known.yaml", 0}} {
		if code, output := scimproofSays(t, "audit "+path+" "+step.flags); code != step.code {
			t.Errorf("%s: exit %d:\n%s", step.flags, code, output)
		}
	}
}

func TestKnownFindingsDoNotLetEmptyTrafficPass(t *testing.T) {
	denied := hartest.Do("GET /Users?filter=userName = 1", "", 401, hartest.Refusal("401"))
	denied.AnswerHeader = map[string]string{"WWW-Authenticate": "Bearer"}
	path := hartest.File(t, denied)
	t.Chdir(t.TempDir())
	if err := os.WriteFile("known.yaml", []byte("version: 1\nknown:\n  - id: rfc.client.filter-syntax\n    reason: ours\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for flags, want := range map[string]int{"": 1, "--known known.yaml": 3} {
		if code, output := scimproofSays(t, "audit "+path+" "+flags); code != want || !strings.Contains(output, "credentials") || !strings.Contains(output, "filter-syntax") {
			t.Errorf("%s: exit %d:\n%s", flags, code, output)
		}
	}
}

func TestRecordingsAreHeldToTheirOwnAPI(t *testing.T) {
	other := hartest.File(t, hartest.Do("GET /Users", "", 200, hartest.List()))
	t.Chdir(t.TempDir())
	scimproofSays(t, "run --demo --only rfc.create.user --record all/rfc")
	scimproofSays(t, "run --demo --profile github-org --record all/github")
	for line, want := range map[string]string{
		"audit all":                      "different APIs, github-org and rfc",
		"audit " + other + " all/github": "was held to github-org",
		"audit all/rfc/manifest.json --out all/rfc/out": "lies in the recording",
	} {
		if _, output := scimproofSays(t, line); !strings.Contains(output, want) {
			t.Errorf("%s:\n%s", line, output)
		}
	}
}

// What the conversation found in place is set up, and a crash is never expected.
func TestAFeatureFromAnOngoingSync(t *testing.T) {
	do, ada := hartest.Do, hartest.User("u-1", `'userName':'Zoë+1@corp.test','active':true`)
	path := hartest.File(t,
		do("GET /Users?filter=userName eq 'zoë%2B1@corp.test'&count=100", "", 200, hartest.List(ada)),
		do("GET /Users/nobody", "", 404, hartest.Refusal("404")),
		do("GET /Users/u-1", "", 429, ""),
		do("GET /Users?filter=userName = 'Zoë'", "", 400, hartest.Refusal("400")),
		do("POST /Users", hartest.User("", "'userName':'taken'"), 409, hartest.Refusal("409")),
		do("POST /Users", hartest.User("", "'userName':'cy'"), 500, ""),
		do("POST /Users", hartest.User("", "'userName':'cy'"), 201, hartest.User("u-3", "'userName':'cy'")),
		do("PATCH /Users/u-3", hartest.Patch(`{'op':'replace','path':'title','value':'#${x} \'\'\''}`), 204, ""),
		do("GET /Groups/g-1", "", 200, hartest.Group("g-1", "'displayName':'Ops','members':[{'value':'u-1'},{'value':'u-2'}]")),
		do("PATCH /Groups/g-1", hartest.Patch(`{'op':'remove','path':'members[value eq \'u-1\']'}`), 500, ""),
	)
	t.Chdir(t.TempDir())
	scimproofSays(t, "audit "+path+" --feature tests/sync.feature")
	feature, _ := os.ReadFile("tests/sync.feature")
	for _, unwanted := range []string{"u-1", "g-1", "corp", "Zoë", "status is 500"} {
		if strings.Contains(string(feature), unwanted) {
			t.Errorf("the feature holds %s:\n%s", unwanted, feature)
		}
	}
	for flags, want := range map[string]int{"": 0, "--fault patch-does-nothing": 1, "--fault filter-decoded-twice": 1} {
		if code, output := scimproofSays(t, "run --demo --profile custom --features tests "+flags); code != want || strings.Contains(output, "unsupported") {
			t.Errorf("run %s exits with %d:\n%s\n%s", flags, code, output, feature)
		}
	}
}

func TestAuditPseudonymisesAllThatItWrites(t *testing.T) {
	const zofia = "'userName':'zofia.nowak@corp.test','name':{'familyName':'Nowak'},'active':true"
	path := hartest.File(t,
		hartest.Do("GET /Users?filter=userName eq 'zofia.nowak@corp.test'", "", 200, hartest.List(hartest.User("nowak1", zofia))),
		hartest.Do("PATCH /Users/nowak1", hartest.Patch("{'op':'Replace','path':'name.familyName','value':'Kowalska'}"), 200, hartest.User("nowak1", zofia)),
	)
	t.Chdir(t.TempDir())
	_, output := scimproofSays(t, "audit "+path+" --pseudonymise --verbose --out judged --feature incident.feature")
	if got := findingsIn(t, "judged"); got != "rfc.client.entra-capitalised-op rfc.server.write-kept.user.name.familyname" {
		t.Errorf("found %s", got)
	}
	for _, name := range []string{"zofia", "nowak", "kowalska", "corp"} {
		if strings.Contains(strings.ToLower(output+everyFile(t)), name) {
			t.Errorf("%s is left", name)
		}
	}
}

func TestAuditOfOneSide(t *testing.T) {
	path := hartest.File(t, hartest.Do("POST /Users", hartest.User("", "'userName':'ada'"), 200, hartest.User("1", "'userName':'ada'")))
	t.Chdir(t.TempDir())
	for side, want := range map[string]int{"client": 0, "server": 1, "both": 2} {
		if code, output := scimproofSays(t, "audit "+path+" --side "+side); code != want {
			t.Errorf("%s: exit %d:\n%s", side, code, output)
		}
	}
}
