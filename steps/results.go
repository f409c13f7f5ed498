package steps

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

func resultSteps() []Step {
	return []Step{
		{Kind: Check, Phrase: `(there are no results|the results are exactly {names}[ in this order])`, run: onResults(resultsAre),
			Meaning: "The list succeeded and holds these resources, each once, and no others."},
		{Kind: Check, Phrase: `the results (include|do not include) {names}`, run: onResults(resultsInclude),
			Meaning: "The list succeeded and holds each of these once, or none of them."},
	}
}

// onResults gives a step the resources that it names and the ids on every page.
func onResults(run func(w *scenario.World, named []*scenario.Resource, ids []string, c call) error) func(*scenario.World, call) error {
	return onResponse(func(w *scenario.World, _ *exchange.Exchange, c call) error {
		named, err := w.Resources(c.names(0))
		if err != nil {
			return err
		}
		var ids []string
		for _, page := range w.Pages {
			if err := scenario.ExpectSuccess(page); err != nil {
				return err
			}
			body, err := jsonBody(page)
			if err != nil {
				return err
			}
			if scimjson.Field(body, "Resources") == nil && scimjson.Field(body, "totalResults") == nil && scimjson.Field(body, "schemas") == nil {
				return scenario.Differs("body", "a ListResponse", scimjson.Brief(page.ResponseBody, 200))
			}
			ids = append(ids, idsOn(page)...)
		}
		return run(w, named, ids, c)
	})
}

func resultsAre(w *scenario.World, named []*scenario.Resource, ids []string, c call) error {
	if limit, _ := scimjson.Int(w.Server.Config, "filter.maxResults"); len(w.Pages) == 1 && limit > 0 && limit == len(ids) && limit < len(named) {
		return scenario.Unsupported("a page of this server holds only %d of the %d results", limit, len(named))
	}
	return expectResults(w, "results", named, ids, strings.HasSuffix(c.text, " in this order"))
}

func resultsInclude(w *scenario.World, named []*scenario.Resource, ids []string, c call) error {
	ids = slices.DeleteFunc(ids, func(id string) bool {
		return !slices.ContainsFunc(named, func(r *scenario.Resource) bool { return r.ID == id })
	})
	if strings.HasPrefix(c.text, "the results do not") {
		named = nil
	}
	return expectResults(w, "among the results", named, ids, false)
}

func expectResults(w *scenario.World, what string, expected []*scenario.Resource, ids []string, ordered bool) error {
	filter := strings.ToLower(w.Last.Option("filter"))
	blind := w.Observed.LookupFails && strings.Contains(filter, "username eq ")
	stop := compareIDs(w, what, expected, ids, ordered)
	switch {
	case stop == nil && blind && len(expected) == 0 && len(w.All()) > 0:
		return scenario.Unsupported("a filter on userName does not find a user who is there, so an empty result tells nothing")
	case stop == nil:
		return nil
	case blind && len(ids) == 0:
		// A filter on another attribute that finds nothing has a fault of its own.
		stop.Symptom += " by userName"
	}
	if w.Observed.LookupByEmail && strings.HasPrefix(filter, "username eq ") {
		stop.Message += "; this server looks for a userName among the email addresses"
	}
	if len(ids) == 0 && len(expected) > 0 && !blind {
		return cmp.Or(unstored(w, expected[0], filter), error(stop))
	}
	return stop
}

// unstored blocks a scenario whose filter missed r because the create did not keep the
// value, or returns nil. Only a miss pays for this read.
func unstored(w *scenario.World, r *scenario.Resource, filter string) error {
	updated := slices.ContainsFunc(w.Exchanges, func(e *exchange.Exchange) bool { return !e.Reads() && !e.Creates() })
	sought := asSent(w, r, "", r.Sent).(scimjson.Object)
	maps.DeleteFunc(sought, func(name string, _ any) bool { return !strings.Contains(filter, strings.ToLower(name)) })
	if !w.Profile.Probe || w.Profile.Frozen || w.Settle > 0 || updated || r.Fresh || len(sought) == 0 {
		return nil
	}
	stop, ok := errors.AsType[*scenario.Stop](readBack(w, r, sought, nil))
	if !ok || stop.Outcome != result.Failed || !strings.HasSuffix(stop.Symptom, " missing") {
		return nil
	}
	stop.Outcome, stop.Message = result.Blocked, scenario.SetUpFailed+stop.Message
	return stop
}

// compareIDs compares by id, and speaks in the scenario's names.
func compareIDs(w *scenario.World, what string, expected []*scenario.Resource, ids []string, ordered bool) *scenario.Stop {
	var want, got, strangers []string
	for _, r := range expected {
		want = append(want, w.Label(r.ID))
	}
	for _, id := range ids {
		if label := w.Label(id); strings.HasPrefix(label, `"`) {
			strangers = append(strangers, label)
		} else {
			got = append(got, label)
		}
	}
	if !ordered {
		slices.Sort(want)
		slices.Sort(got)
	}
	if slices.Equal(want, got) && len(strangers) == 0 {
		return nil
	}
	actual := listOf(got)
	if len(strangers) > 0 {
		actual += fmt.Sprintf(" and %d that this scenario did not create", len(strangers))
		// Which stranger a list shows is chance; a member that is nobody tells what was stored.
		if strings.HasPrefix(what, "members") {
			actual += ", such as " + strangers[0]
		}
	}
	stop := scenario.Differs(what, listOf(want), actual)
	missing := slices.DeleteFunc(slices.Clone(want), func(name string) bool { return slices.Contains(got, name) })
	if len(want) > shownNames && len(missing) > 0 {
		stop.Message += "; missing " + listOf(missing)
	}
	extra := len(strangers) > 0 || slices.ContainsFunc(got, func(name string) bool { return !slices.Contains(want, name) })
	how := "in another order"
	switch {
	case len(ids) == 0:
		how = "none"
	case len(missing) > 0 && extra:
		how = "others"
	case len(missing) > 0:
		how = "too few"
	case extra:
		how = "too many"
	case len(got) > len(want):
		how = "repeated"
	}
	stop.Symptom = scenario.Symptom(strings.TrimPrefix(what, "among the "), how)
	return stop
}

const shownNames = 8

func listOf(names []string) string {
	if len(names) > shownNames {
		return fmt.Sprintf("[%s, … %d in all]", strings.Join(names[:shownNames/2], ", "), len(names))
	}
	return "[" + strings.Join(names, ", ") + "]"
}
