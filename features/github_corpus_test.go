package features_test

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/schemas"
)

func corpusText(t *testing.T, name string) string {
	t.Helper()
	folder := os.Getenv("SCIMPROOF_CORPUS")
	if folder == "" {
		t.Skip("SCIMPROOF_CORPUS is not set")
	}
	data, err := os.ReadFile(filepath.Join(folder, name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestTheTableOfBehavioursIsTheCorpuss(t *testing.T) {
	short := map[string]string{"ORG": org, "ORG20": org2020, "EMU": emu, "GHES": ghes, "ENT20": ent2020}
	rows := regexp.MustCompile(`(?m)^\| ([a-z-]+) \|.*\| (all|see left|[A-Z][^|]*) \|$`).FindAllStringSubmatch(corpusText(t, "github/behaviours.md"), -1)
	if len(rows) < 40 {
		t.Fatalf("only %d rows were read", len(rows))
	}
	for _, row := range rows {
		for name, surface := range short {
			named := row[2] == "all" || regexp.MustCompile(`\b`+name+`\b`).MatchString(row[2])
			if row[2] != "see left" && named != slices.Contains(behaviours[row[1]], surface) {
				t.Errorf("%s is for %s, and the table has %v", row[1], row[2], behaviours[row[1]])
			}
		}
	}
}

// departures are the ways in which a simulator may differ from GitHub's description, and why.
var departures = map[string][]struct{ pattern, reason string }{
	org: {
		{`^[A-Z]+ 401: `, "no operation lists 401, which the rest of GitHub's API gives for a bad token"},
		{`^PUT 400: `, "PUT demands three attributes and lists no 400"},
	},
	emu:  {{`^(POST|GET) 20[01]: roles\S+ .*User`, "the role User comes back as sent, as in the description's own examples; its enum has user"}},
	ghes: {{`^(POST|GET) 20[01]: roles\S+ .*User`, "as for managed users"}},
}

// GitHub publishes no description of the two surfaces of 2020.
func TestTheSimulatorsFitGitHubsOwnDescriptions(t *testing.T) {
	for profile, described := range map[string]struct{ file, base string }{
		org:  {"ghec.json", "/scim/v2/organizations/octo-org"},
		emu:  {"ghec.json", "/scim/v2/enterprises/octo-corp"},
		ghes: {"ghes-3.19.json", "/scim/v2/enterprises/octo-corp"},
	} {
		t.Run(profile, func(t *testing.T) {
			api, err := schemas.LoadAPI(described.file, corpusText(t, "github/openapi/"+described.file))
			if err != nil {
				t.Fatal(err)
			}
			var found []string
			bodies := 0
			for _, row := range demo(t, groupBy(allScenarios(t), byProfile)[profile], false).Results {
				for _, e := range row.Exchanges {
					// What is left are paths in the wrong case, other forms of the base, and the audit log.
					if operation := api.Find(e.Method, described.base, e.Path); operation != nil && e.Path != "" {
						problems, checked := misfits(operation, e)
						if found = append(found, problems...); checked {
							bodies++
						}
					}
				}
			}
			t.Logf("%d bodies were validated", bodies)
			if bodies < 150 {
				t.Error("that is too few for the whole profile")
			}
			for _, departure := range departures[profile] {
				before := len(found)
				if found = slices.DeleteFunc(found, regexp.MustCompile(departure.pattern).MatchString); len(found) == before {
					t.Errorf("this exception is no longer needed: %s", departure.reason)
				}
			}
			if len(found) > 0 {
				t.Error(strings.Join(found, "\n"))
			}
		})
	}
}

func misfits(operation *schemas.Operation, e *exchange.Exchange) (found []string, checkedBody bool) {
	note := func(what any) { found = append(found, fmt.Sprintf("%s %d: %v", e.Method, e.Status, what)) }
	if err := operation.CheckStatus(e.Status); err != nil {
		note(err)
		return found, false
	}
	if e.Status == http.StatusNoContent || e.Status == http.StatusNotModified {
		return nil, false
	}
	mediaType := e.ResponseHeader.Get("Content-Type")
	if err := operation.CheckMediaType(e.Status, mediaType); err != nil {
		note(err)
	}
	problems, checkedBody := operation.CheckBody(e.Status, mediaType, e.Body())
	for _, problem := range problems {
		note(problem.Message)
	}
	return found, checkedBody
}
