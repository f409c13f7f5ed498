// Package tofeature turns a recorded conversation into a feature file. The requests
// are the client's. The expectations follow from the requests and from SCIM, and not
// from the recorded answers, which may be the very fault.
package tofeature

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/audit"
	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/rules"
)

// maxExchanges bounds a conversation. A longer one would make no useful test.
const maxExchanges = 1000

// Transcript collects an audit's traffic and findings. The zero value is ready.
type Transcript struct {
	conversations []*conversation
	count         int
	findings      map[*traffic.Entry][]audit.Occurrence
	// rules are the rules for every response that the server broke.
	rules []audit.Occurrence
}

type conversation struct {
	part    *traffic.Part
	base    string
	entries []*traffic.Entry
}

// Add takes the next entry of a part.
func (t *Transcript) Add(part *traffic.Part, e *traffic.Entry) error {
	if e.Base == "" {
		return nil
	}
	if t.count++; t.count > maxExchanges {
		return fmt.Errorf("the traffic has more than %d SCIM exchanges, which is too long for a feature file; record the incident alone", maxExchanges)
	}
	at := slices.IndexFunc(t.conversations, func(c *conversation) bool { return c.part == part && c.base == e.Base })
	if at < 0 {
		at, t.conversations = len(t.conversations), append(t.conversations, &conversation{part: part, base: e.Base})
	}
	t.conversations[at].entries = append(t.conversations[at].entries, e)
	return nil
}

// Found takes a finding of the audit.
func (t *Transcript) Found(found audit.Occurrence) {
	if t.findings == nil {
		t.findings = map[*traffic.Entry][]audit.Occurrence{}
	}
	t.findings[found.Entry] = append(t.findings[found.Entry], found)
	known := func(other audit.Occurrence) bool { return other.Rule == found.Rule }
	if found.Row.Side == result.ServerSide && !slices.ContainsFunc(t.rules, known) && rules.CheckRule(found.Rule) == nil && !rules.OfOwnAPI(found.Rule) {
		t.rules = append(t.rules, found)
	}
}

const head = `Feature: A recorded conversation

  The requests are the client's, with ids and names made variables. The expectations
  are what those requests ask for, and not what the server answered.
`

// Feature returns the text of the feature file.
func (t *Transcript) Feature(dialect ledger.Dialect) (string, error) {
	// Whatever the RFC makes of it, that is what a client means by it.
	dialect.RemovesByValue = true
	text, scenarios := head, 0
	for _, c := range t.conversations {
		s := newScenario(c.entries, t.findings, dialect)
		if s.write(); s.requests > 0 {
			scenarios++
			text += fmt.Sprintf("\n  Scenario: Conversation %d\n%s", scenarios, strings.Join(s.blocks, "\n"))
		}
	}
	if scenarios == 0 {
		return "", errors.New("none of the requests can be a step: a feature needs requests for users or groups that the server answered")
	}
	for _, found := range t.rules {
		text += fmt.Sprintf("\n  @%s\n  Scenario: %s\n    When I create a user \"ada\"\n    Then every response keeps the rule %q\n", found.Row.Level, found.Row.Title, found.Rule)
	}
	return text, nil
}
