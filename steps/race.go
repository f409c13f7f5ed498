package steps

import (
	"errors"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// mostAtOnce bounds the connections that one step opens.
const mostAtOnce = 32

func raceSteps() []Step {
	return []Step{
		{Kind: Action, Phrase: `I create {types} {names} at once[ with:]`, run: createSideBySide,
			Meaning: "Sends one POST for each name side by side, each with the JSON merged over its fixture. The response is the first that failed, if any did."},
		{Kind: Action, Phrase: `I patch {names} at once with:`, run: patchSideBySide,
			Meaning: "Sends each operation to each resource as a PATCH of its own, all side by side. The response is the first that failed, if any did."},
		{Kind: Check, Phrase: `one of the requests succeeds, and the others are refused with {statuses}`, run: onResponse(oneWins),
			Meaning: "Exactly one of the requests that were sent at once got a 2xx, and each other one of these statuses."},
	}
}

func createSideBySide(w *scenario.World, c call) error {
	var resources []*scenario.Resource
	var requests []client.Request
	for _, name := range c.names(1) {
		r, _, err := declare(w, c.args[0], name, c.doc)
		if err != nil {
			return err
		}
		resources = append(resources, r)
		requests = append(requests, client.Request{Method: http.MethodPost, Path: r.Type.Endpoint, Body: encode(r.Sent)})
	}
	answers, err := race(w, requests)
	for i, e := range answers {
		resources[i].Created(e)
	}
	return err
}

func patchSideBySide(w *scenario.World, c call) error {
	resources, err := w.Resources(c.names(0))
	if err != nil {
		return err
	}
	parsed, err := w.JSON(c.doc)
	if err != nil {
		return err
	}
	operations, _ := parsed.([]any)
	if len(operations) == 0 {
		return errors.New("its JSON must be an array of PATCH operations")
	}
	var requests []client.Request
	for _, r := range resources {
		// Read now, or the read that proves it ours would hold some of the requests back.
		if err := w.Refresh(r); err != nil {
			return err
		}
		for _, operation := range operations {
			// patchBody expands variables, and these are expanded already.
			body, err := patchBody(w, r, strings.ReplaceAll(scimjson.Encode([]any{operation}), "${", "$${"))
			if err != nil {
				return err
			}
			requests = append(requests, client.Request{Method: http.MethodPatch, Path: r.Path(), Body: body})
		}
		r.Written()
	}
	_, err = race(w, requests)
	return err
}

// race makes the requests under test side by side, each with what earlier steps added.
func race(w *scenario.World, requests []client.Request) ([]*exchange.Exchange, error) {
	added := w.Modified(client.Request{})
	for i := range requests {
		requests[i].Query, requests[i].Header, requests[i].Credentials = added.Query, added.Header, added.Credentials
	}
	answers, err := w.SendAll(requests, mostAtOnce)
	if err != nil {
		return answers, err
	}
	failed := slices.IndexFunc(answers, func(e *exchange.Exchange) bool { return !e.Succeeded() })
	w.Last, w.Pages, w.Repeat = answers[max(failed, 0)], answers, nil
	if w.SetUp {
		return answers, scenario.ExpectSuccess(w.Last)
	}
	return answers, nil
}

func oneWins(w *scenario.World, _ *exchange.Exchange, c call) error {
	var winners []*exchange.Exchange
	for _, e := range w.Pages {
		if e.Succeeded() {
			winners = append(winners, e)
		} else if !c.hasStatus(e.Status) {
			w.Last = e
			return scenario.WrongStatus(e, c.args[0]+" for a request that lost the race")
		}
	}
	if len(winners) == 1 {
		return nil
	}
	stop := scenario.Differs("successes among "+strconv.Itoa(len(w.Pages))+" simultaneous requests", "1", strconv.Itoa(len(winners)))
	if len(winners) > 1 {
		w.Last, stop.About = winners[0], winners[1]
	}
	return stop
}
