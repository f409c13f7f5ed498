package steps

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/match"
	"github.com/scimproof/scimproof/internal/scim/rules"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

const statusPhrase = `the status is {statuses}`

func responseSteps() []Step {
	return []Step{
		{Kind: Check, Phrase: `the request succeeds`, run: onResponse(succeeds),
			Meaning: "The status is 2xx."},
		{Kind: Check, Phrase: statusPhrase, run: onResponse(statusIs),
			Meaning: "The status is one of these: 200 or 204."},
		{Kind: Check, Phrase: `the request is refused[ with {statuses}][ {names}]`, invalid: true, run: onResponse(isRefused),
			Meaning: `The status is 4xx, or one of those given; and so is the scimType, if any are given: 400 "invalidPath" or "noTarget".`},
		{Kind: Check, Phrase: `(the response|every page) matches:`, run: onResponse(bodyMatches),
			Meaning: "The body matches the pattern."},
		{Kind: Check, Phrase: `the response shows [the header ]{name} as {pattern}`, run: onResponse(shows),
			Meaning: "One attribute, such as name.givenName or Resources.0.id, or one header matches the pattern."},
		{Kind: Check, Phrase: `the response has no body`, run: onResponse(hasNoBody),
			Meaning: "The body is empty."},
		{Kind: Check, Phrase: `every response keeps the rule {name}`, invalid: true, run: keepsRule,
			Meaning: "Holds the scenario's traffic to one of the response rules. A run widens this to all the traffic of the profile."},
	}
}

func succeeds(_ *scenario.World, e *exchange.Exchange, _ call) error {
	return scenario.ExpectSuccess(e)
}

func statusIs(_ *scenario.World, e *exchange.Exchange, c call) error {
	if c.hasStatus(e.Status) {
		return nil
	}
	return scenario.WrongStatus(e, c.args[0])
}

func isRefused(_ *scenario.World, e *exchange.Exchange, c call) error {
	expected := strings.TrimSpace(cmp.Or(c.args[0], "4xx") + " " + strings.ReplaceAll(c.args[1], `"`, ""))
	if c.args[0] == "" && e.Refused() {
		c.args = []string{fmt.Sprint(e.Status), c.args[1]}
	}
	if refusedAs(e.Status, scimjson.String(e.Body(), "scimType"), c) {
		return nil
	}
	return scenario.WrongStatus(e, expected)
}

// expect compares a value of e with a pattern.
func expect(e *exchange.Exchange, path string, pattern, actual any) error {
	found, err := match.Compare(pattern, actual)
	if err != nil || found == nil {
		return err
	}
	stop := scenario.Differs(cmp.Or(strings.Trim(path+"."+found.Path, "."), "body"), found.Expected, found.Actual)
	stop.About = e
	return stop
}

// jsonBody keeps a pattern of absences from passing on a body that is no JSON.
func jsonBody(e *exchange.Exchange) (any, error) {
	body, err := e.ResponseJSON()
	if err != nil {
		stop := scenario.Fail("expected a JSON body with the %d, but %v", e.Status, err)
		stop.About = e
		return nil, stop
	}
	return body, nil
}

func bodyMatches(w *scenario.World, e *exchange.Exchange, c call) error {
	pattern, err := w.JSON(c.doc)
	if err != nil {
		return err
	}
	pages := []*exchange.Exchange{e}
	if strings.HasPrefix(c.text, "every page") {
		pages = w.Pages
	}
	for _, page := range pages {
		body, err := jsonBody(page)
		if err == nil {
			err = expectValues(w, page, "", pattern, body)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// attributeOrHeader reads the arguments [the header ]{name}.
func attributeOrHeader(w *scenario.World, e *exchange.Exchange, c call) any {
	if !namesHeader(c) {
		return scimjson.Get(listed(w, e), c.args[0])
	}
	if values := e.ResponseHeader.Values(c.args[0]); len(values) > 0 {
		return strings.Join(values, ", ")
	}
	return nil
}

// listed is the body of e. A discovery list that is a bare array breaks a response
// rule; its entries are judged all the same, so that their faults do not stay hidden.
func listed(w *scenario.World, e *exchange.Exchange) any {
	endpoint, _ := e.Target()
	if entries, bare := e.Body().([]any); bare && exchange.Describes(endpoint) && !w.Profile.Frozen {
		return scimjson.Object{"Resources": entries}
	}
	return e.Body()
}

// expandName fills in the first argument, in a copy: all uses of a line share its arguments.
func (c *call) expandName(w *scenario.World) (err error) {
	c.args = slices.Clone(c.args)
	c.args[0], err = w.Expand(c.args[0], scenario.AsText)
	return err
}

func namesHeader(c call) bool {
	before, _, _ := strings.Cut(c.text, `"`)
	return strings.HasSuffix(before, "the header ")
}

func shows(w *scenario.World, e *exchange.Exchange, c call) error {
	pattern, err := w.JSON(c.args[1])
	if err != nil {
		return err
	}
	if err := c.expandName(w); err != nil {
		return err
	}
	if !namesHeader(c) {
		if _, err := jsonBody(e); err != nil {
			return err
		}
	}
	return expectValues(w, e, c.args[0], pattern, attributeOrHeader(w, e, c))
}

func hasNoBody(_ *scenario.World, e *exchange.Exchange, _ call) error {
	if e.ResponseBody == "" {
		return nil
	}
	return scenario.Differs("body", "none", scimjson.Brief(e.ResponseBody, 200))
}

func keepsRule(w *scenario.World, c call) error {
	if err := rules.CheckRule(c.args[0]); err != nil {
		return err
	}
	applied := false
	for _, e := range w.Exchanges {
		report := w.Inspector.Inspect(e)
		applied = applied || slices.Contains(report.Applied, c.args[0])
		for _, violation := range report.Violations {
			if violation.Rule == c.args[0] && !violation.Mild {
				stop := scenario.Fail("%s", violation.Message)
				stop.About = e
				return stop
			}
		}
	}
	if !applied {
		return scenario.Unsupported("no response of this server was subject to the rule")
	}
	return nil
}
