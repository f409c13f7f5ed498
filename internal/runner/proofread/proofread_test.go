package proofread

import (
	"os"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/discovery"
)

// describe starts a fatal slip with "!" and a notice with "?".
func describe(slips Slips) string {
	var lines []string
	for _, slip := range slips {
		lines = append(lines, map[bool]string{true: "!", false: "?"}[slip.Fatal]+slip.String())
	}
	return strings.Join(lines, "\n")
}

// expectOne wants no slip, or exactly one that holds each part of want between its "…".
func expectOne(t *testing.T, input string, slips Slips, want string) {
	t.Helper()
	got := describe(slips)
	for part := range strings.SplitSeq(want, "…") {
		if !strings.Contains(got, part) || len(slips) != min(1, len(want)) {
			t.Errorf("%s\ngot  %s\nwant %s", input, got, want)
			return
		}
	}
}

// If this fails for a right scenario, a new step or variable is unknown here, and a team would be refused it.
func TestTheBuiltInScenariosHaveNoSlip(t *testing.T) {
	var slips Slips
	seen := map[string]bool{}
	for _, s := range builtIn() {
		// One example of each outline will do.
		if len(s.Steps) > 0 && !seen[at(s.File, s.Steps[len(s.Steps)-1].Line)] {
			seen[at(s.File, s.Steps[len(s.Steps)-1].Line)] = true
			slips.checkScenario(s, nil)
		}
	}
	if len(slips) > 0 || len(seen) < 300 {
		t.Errorf("in %d scenarios:\n%s", len(seen), describe(slips))
	}
}

func TestSlipsInFeatures(t *testing.T) {
	const (
		ada   = "Given a user \"ada\"\n"
		check = "When I list users\nThen the request succeeds\n"
	)
	doc := func(step, json string) string { return step + "\n\"\"\"\n" + json + "\n\"\"\"\n" }
	for _, test := range [][2]string{
		{`Givn a user "ada"` + "\n" + check, `!f:3: …did you mean "Given"`},
		{"Why it matters.\n\n" + `Gvien a usr "ada"` + "\n" + check, `!f:5: …did you mean "Given"`},
		{`Given: users "ada" and "ben"` + "\n" + check, `!f:3: `},
		{"Given\u00a0a user \"ada\"\n" + check, `!f:3: …one plain space`},
		{`Givena user "ada"` + "\n" + check, `!f:3: `},
		{`a user "ada"` + "\n" + check, `!f:3: …begin it with Given`},
		{"The user \"ada\" keeps access\nThey lose the request.\n" + check, ""},

		{doc(`Given a user "ada" with:`, "{\"title\": \"a\",\n}") + check, "!f:5: the JSON is not valid: remove the comma before }"},
		{doc(`Given a user "ada" with:`, "{\"title\": \"a\"\n\"active\": true}") + check, `!f:6: …comma or a colon is missing before "active"`},
		{doc(`Given a user "ada" with:`, `{'title': 'a'}`) + check, "!f:5: …plain double quotes"},
		{doc(`Given a user "ada" with:`, `{"active": True}`) + check, "!f:5: …small letters"},
		{doc(`Given a user "ada" with:`, `{"title": "a"`) + check, "!f:5: …ends too early"},
		{doc(`When I send POST /Users with:`, `{"a": 1,}`) + "Then the request succeeds", "!f:5: …remove the comma"},
		{doc(`When I send POST /Users with:`, `{"a": 1,}`) + "Then the request is refused", ""},
		{check + `And the response shows "totalResults" as many`, "!f:5: the JSON is not valid"},
		{check + doc("And the response matches:", `{"Resources": "#presnt"}`), `!f:7: …did you mean "#present"`},
		{ada + doc(`Then reading "ada" back shows:`, `{"name": {"famlyName": null}}`), `?f:6: …did you mean "familyName"`},
		{ada + doc(`When I patch "ada" with:`, `[{"op": "remove", "path": "titel"}]`) + "Then the request succeeds", `?f:6: …did you mean "title"`},
		{ada + doc(`When I patch "ada" with:`, `[{"op": "remove", "path": "titel"}]`) + "Then the request is refused", ""},

		{ada + `When I filter users by userName eq "${ada.usernam}"` + "\nThen there are no results", `!f:4: …did you mean "userName"`},
		{ada + `When I send GET /Users/${ada.shoeSize}` + "\n" + check, ""},
		{doc(`Given a user "ada" with:`, `{"role": "a"}`) + `When I send GET /Users/${ada.role}` + "\n" + check, `?f:5: "role" is no standard attribute`},
		{ada + `When I send GET /Users/${adda.id}` + "\n" + check, `!f:4: …did you mean "ada"`},
		{ada + `When I send GET /Users/${ada}` + "\n" + check, `!f:4: …${ada.id}`},
		{doc(`Given a user "ada" with:`, "{\n\"title\": \"${tga}\"}") + check, `!f:6: there is no variable ${tga}; did you mean "tag"`},
		{`When I send GET /Users/${tag|uper}` + "\n" + check, "!f:3: |uper is unknown"},
		{`When I send GET /Users/${tag` + "\n" + check, "!f:3: ${tag has no closing }"},
		{`When I send GET /Users/$${anything}` + "\n" + check, ""},
		{ada + `When I read "adda"` + "\nThen the request succeeds", `!f:4: no earlier step creates "adda"; did you mean "ada"`},
		{ada + check + `And if it succeeded, the results include "Ada"`, `!f:6: …did you mean "ada"`},
		{"When I lsit users\nThen the request succeeds", `!f:3: there is no step "I lsit users"`},
		{"Then the request succeeds", "!f:3: no request has been made yet"},
		{"When I list users\nAnd I use no credentials\nThen the request succeeds", "!f:4: …none follows"},
	} {
		expectOne(t, test[0], slipsIn(t, "Feature: F\nScenario: S\n"+test[0]), test[1])
	}
	for _, test := range [][2]string{
		{"@quik\nScenario: S\n" + check, `?f:3: …"@quick"`},
		{"@harms:data\nScenario: S\n" + check, `?f:3: …"@harm:data"`},
		{"@harm:high\nScenario: S\n" + check, "?f:3: …access, data"},
		{"@needs=patch\nScenario: S\n" + check, `?f:3: …"@needs:patch"`},
		{"@needs:User.titel\nScenario: S\n" + check, `?f:3: …"title"`},
		{"@builds-on:f.frist\nScenario: First\n" + check, "?f:3: …custom.f.first"},
		{"@builds-on:rfc.create.user @smoke @team:iam\nScenario: S\n" + check, ""},
		{"@each:user\nScenario: S\n" + check, "!f:3: "},
		{"Backgrond:\n3 users called \"crowd\"\nScenario: S\n" + check, "!f:3: "},
		{"Scenario Outline: S\nWhen I send GET /<pth>\n" + check + "Examples:\n|path|\n|Users|", "!f:3: …did you mean <path>"},
		{"Scenario Outline: S\nWhen I send GET /<path>\n" + check, "!f:3: …add Examples"},
	} {
		expectOne(t, test[0], slipsIn(t, "Feature: F\n"+test[0]), test[1])
	}
}

func slipsIn(t *testing.T, feature string) Slips {
	t.Helper()
	loaded, err := suite.Load(nil, suite.Custom{Files: map[string]string{"f": feature}})
	if err != nil {
		t.Fatal(err)
	}
	return Features(loaded, nil)
}

func TestSlipsInOptions(t *testing.T) {
	t.Chdir(t.TempDir())
	loaded, err := suite.Load([]string{"rfc"}, suite.Custom{})
	if err != nil {
		t.Fatal(err)
	}
	const user = "fixtures:\n  User:\n    "
	for _, test := range [][3]string{
		{"", user + `userName: "${name}@corp.test"`, "!scimproof.yaml:3: userName lacks ${tag}"},
		{"", user + `username: "${tag}@corp.test"`, "!scimproof.yaml:3: userName lacks ${name}"},
		{"", user + `userName: "${tga}-${name}@corp.test"`, "!scimproof.yaml:3: …did you mean ${tag}?"},
		{"", user + `userName: "${tag}.${Name}@corp.test"`, ""},
		{"", user + `externalId: 4711`, "!scimproof.yaml:3: externalId lacks ${tag}"},
		{"", user + `externalId: null`, ""},
		{"", user + `emails: [{value: me@corp.test}]`, "?scimproof.yaml:3: emails.value lacks ${tag}"},
		{"", user + `title: "${PAY_GRADE}"`, "?scimproof.yaml:3: ${PAY_GRADE} is sent as it is written"},
		{"", user + `usrType: Employee`, `?scimproof.yaml:3: …did you mean "userType"`},
		{"", "fixtures:\n  group: {displayName: Ops}", "!scimproof.yaml:2: displayName lacks ${tag}"},
		{"", "fixtures:\n  Users:\n    userType: Employee", `?scimproof.yaml:2: …did you mean "User"`},
		{"", "settings:\n  enterprise-id: 1\n  organisation: a", `?scimproof.yaml:3: …did you mean "organization"`},
		{"--set shoe=1", "", `?--set: no scenario uses the setting "shoe"`},
		{"", "token-files:\n  ap-token: a", `?scimproof.yaml:2: …did you mean "app-token"`},
		{"", "claims:\n  - patch\n  - flter", `!scimproof.yaml:3: …did you mean "filter"`},
		{"--claims Users.title,User.*,User.enterprise:manager", "", `?--claims: …did you mean "User"`},
		{"--skip rfc.bulks.*", "", "?--skip: …did you mean rfc.bulk.*?"},
		{"", "skip:\n  - okta.*\n  - rfc.bulk", "?scimproof.yaml:3: …did you mean rfc.bulk*?"},
		{"--skip rfc.response.meta.created-missing", "", ""},
		{"", "only: [rfc.ptch.*]", "!scimproof.yaml:1: …did you mean rfc.patch.*?"},
		{"", "tags: not @needs:blk", "?scimproof.yaml:1: …did you mean @needs:bulk?"},
	} {
		c, flags := config.New(), pflag.NewFlagSet("", pflag.ContinueOnError)
		c.AddFlags(flags)
		for _, err := range []error{os.WriteFile("scimproof.yaml", []byte(test[1]), 0o600), flags.Parse(strings.Fields(test[0])), c.Resolve(func(string) string { return "" })} {
			if err != nil {
				t.Fatal(err)
			}
		}
		expectOne(t, test[0]+test[1], append(Options(c, loaded), Selection(c, loaded.Scenarios)...), test[2])
	}
}

func TestAFixtureForATypeThatTheServerLacks(t *testing.T) {
	server := &discovery.Server{ResourceTypes: []discovery.ResourceType{{Name: "Device"}}}
	expectOne(t, "Devices", UnusedFixtures(map[string]string{"Devices": "{}", "device": "{}", "user": "{}"}, server), `?fixtures: …did you mean "Device"`)
}
