package steps

import (
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

func preparationSteps() []Step {
	return []Step{
		{Kind: Preparation, Phrase: `I add the [encoded ]query {text}`, run: addQuery,
			Meaning: `Adds parameters to the next action, written unencoded: "count=2&attributes=userName". An encoded query is sent as written.`},
		{Kind: Preparation, Phrase: `I add the header {text}`, run: addHeader,
			Meaning: `Sets a header of the next action: "If-Match: ${etag}". Without a value, as "User-Agent:", the header is left out.`},
		{Kind: Preparation, Phrase: `I use (no credentials|a wrong token)`, run: useBadCredentials,
			Meaning: "Sends the next action like that. The scenario is skipped if the run has no credentials."},
		{Kind: Preparation, Phrase: `I use the token from the setting {name}`, run: useToken,
			Meaning: "Sends the next action with another bearer token. The scenario is skipped if that is not configured."},
		{Kind: Preparation, Phrase: `I use the whole fixture`, run: useWholeFixture,
			Meaning: "Sends and expects back every value of the fixture. Other scenarios do without what the probe saw refused or not kept."},
		{Kind: Preparation, Phrase: `I remember [the header ]{name} as {name}`, run: onResponse(remember),
			Meaning: "Keeps an attribute or a header of the response as a variable, and fails if it is not there."},
		{Kind: Preparation, Phrase: `I define {name} as {pattern}`, run: define,
			Meaning: "Keeps the JSON on the rest of the line as a variable."},
		{Kind: Preparation, Phrase: `I wait for the clock to move on`, run: waitForClock,
			Meaning: "Waits until a new timestamp must differ from those seen: a second, or a moment if they have fractions."},
	}
}

func addQuery(w *scenario.World, c call) (err error) {
	var query string
	if strings.HasPrefix(c.text, "I add the encoded") {
		query, err = w.Expand(c.args[0], url.QueryEscape)
	} else {
		query, err = encodeQuery(w, c.args[0])
	}
	w.Next.Query = client.JoinQuery(w.Next.Query, query)
	return err
}

// encodeQuery splits before it expands, so that a variable may hold any character.
func encodeQuery(w *scenario.World, text string) (string, error) {
	query := ""
	for parameter := range strings.SplitSeq(text, "&") {
		name, value, valued := strings.Cut(parameter, "=")
		escape := scenario.AsText
		if name == "filter" {
			escape = scenario.InJSON
		}
		value, err := w.Expand(value, escape)
		if err != nil {
			return "", err
		}
		if valued {
			query = client.JoinQuery(query, client.Parameter(name, value))
		} else {
			query = client.JoinQuery(query, url.QueryEscape(name))
		}
	}
	return query, nil
}

var headerLine = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^([\w-]+): ?([^\x00-\x1f\x7f]*)$`) })

func addHeader(w *scenario.World, c call) error {
	line, err := w.Expand(c.args[0], scenario.AsText)
	if err != nil {
		return err
	}
	match := headerLine().FindStringSubmatch(line)
	if match == nil {
		return fmt.Errorf(`%q is not a header like "Name: value"`, line)
	}
	w.SetHeader(match[1], match[2])
	return nil
}

func useBadCredentials(w *scenario.World, c call) error {
	if !w.Authenticated {
		return scenario.Skip(result.NotEnabled, "the run has no token to leave out; set SCIMPROOF_TOKEN to test authentication")
	}
	if w.Next.Credentials = exchange.WrongToken; strings.HasSuffix(c.text, "no credentials") {
		w.Next.Credentials = exchange.NoCredentials
	}
	return nil
}

func useToken(w *scenario.World, c call) error {
	if !slices.Contains(w.Tokens, c.args[0]) {
		return scenario.MissingSetting(c.args[0])
	}
	w.Next.Credentials = exchange.Credentials(c.args[0])
	return nil
}

func useWholeFixture(w *scenario.World, _ call) error {
	w.WholeFixture = true
	return nil
}

func remember(w *scenario.World, e *exchange.Exchange, c call) error {
	if err := c.expandName(w); err != nil {
		return err
	}
	value := attributeOrHeader(w, e, c)
	switch {
	case value != nil:
		w.Remember(c.args[1], value)
		return nil
	case !e.Succeeded():
		return scenario.ExpectSuccess(e)
	}
	return scenario.Differs(c.args[0], "a value", "nothing")
}

func define(w *scenario.World, c call) error {
	value, err := w.JSON(c.args[1])
	w.Remember(c.args[0], value)
	return err
}

// waitForClock goes by every kind of timestamp that the scenario has seen. Reads and writes are
// kinds of their own, since a server may answer a write with a finer time than it stores.
func waitForClock(w *scenario.World, _ call) error {
	var clocks []subject.Clock
	for _, e := range w.Exchanges {
		if seen, err := time.Parse(time.RFC3339Nano, scimjson.String(e.Body(), "meta.lastModified")); err == nil {
			endpoint, _ := e.Target()
			clocks = append(clocks, subject.Clock{Endpoint: endpoint, Read: e.Reads()})
			w.Clocks.Saw(clocks[len(clocks)-1], seen)
		}
	}
	return w.AwaitClocks(clocks...)
}
