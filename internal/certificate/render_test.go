package certificate

import (
	"fmt"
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
	profiles := []result.Profile{{Name: "rfc", Counts: result.Counts{result.Warning: 1, result.Error: 2}}, {Name: "openapi"}}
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
