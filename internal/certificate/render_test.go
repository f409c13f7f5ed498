package certificate

import (
	"fmt"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/report/result"
)

// The frozen certificate shows one page. These digests pin the other branches of format 1,
// since one changed byte would fail every certificate that was issued with that branch.
func TestFormat1RendersAsItAlwaysHas(t *testing.T) {
	many := []Row{{Skip: result.NotSelected}, {Skip: result.NotRecorded}, {Skip: result.NotEnabled}}
	for i := range findingsShown + 1 {
		many = append(many, Row{ID: fmt.Sprint("rfc.advice-", i), Outcome: result.Warning})
	}
	everything := Evidence{
		Suite: "older", ReadOnly: true, Only: []string{"a", "b"}, Skip: []string{"c"}, Tags: "@must", OptIns: []string{"scale"}, Settle: "1s",
	}
	profiles := []Profile{{Name: "rfc", Counts: result.Counts{result.Warning: 1, result.Error: 2}}, {Name: "openapi"}}
	for want, judgement := range map[string]Judgement{
		"7f5f7d042c657f59": {Verdict: result.Conformant, Evidence: Evidence{Authenticated: true}},
		"a8bdc389018d5d12": {Verdict: result.Partial, Evidence: everything, Results: many},
		"71836d05d4a91e30": {Verdict: result.Inconclusive, Profiles: profiles},
	} {
		rendered := must((&Certificate{Subject: Subject{`<"é'>`, "a+b & c", "1"}, Judgement: judgement}).render())
		if got := digestOf(append(rendered[pageName], rendered[badgeName]...))[len("sha256:"):][:16]; got != want {
			t.Errorf("%s renders to %s, want %s", judgement.Verdict, got, want)
		}
	}
}

func TestWhatWasNotTestedStandsBesideTheVerdict(t *testing.T) {
	passed := []Row{{ID: "okta.a", Level: result.Must, Outcome: result.Passed}}
	for want, judgement := range map[string]Judgement{
		"Not tested in okta, since it could not be observed: group membership.": {Profiles: []Profile{{Name: "okta", Untested: []string{"group membership"}}}},
		"a limit of the tenant kept from being judged: 1.":                      {Profiles: []Profile{{Name: "okta"}}, Results: []Row{{ID: "okta.b", Outcome: result.Skipped, Skip: result.Limited}}},
		"This was a quick run": {Profiles: []Profile{{Name: "okta"}}, Evidence: Evidence{Quick: true}},
	} {
		judgement.Results = append(judgement.Results, passed...)
		c := &Certificate{Format: format, Judgement: judgement.concluded()}
		if page := string(must(c.render())[pageName]); c.Verdict != result.Partial || c.Profiles[0].Verdict != result.Partial || !strings.Contains(page, want) {
			t.Errorf("the verdict is %s, and the page should say %q:\n%s", c.Verdict, want, page)
		}
	}
}
