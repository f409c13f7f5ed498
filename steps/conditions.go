package steps

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

func conditionSteps() []Step {
	return []Step{
		{Kind: Condition, Phrase: `the server may decline with {statuses}[ {names}]`, run: onResponse(mayDecline),
			Meaning: "Ends the scenario as unsupported if the response, or an operation of a Bulk response, has one of these statuses and, if any are given, scimTypes. None counts as invalidValue. A 5xx other than 501 never declines, and fails."},
		{Kind: Condition, Phrase: `if it succeeded, {step}`, run: when(func(e *exchange.Exchange, _ call) bool { return e.Succeeded() }),
			Meaning: "Runs the step only after a 2xx."},
		{Kind: Condition, Phrase: `if it was refused, {step}`, run: when(func(e *exchange.Exchange, _ call) bool { return !e.Succeeded() }),
			Meaning: "Runs the step only after anything but a 2xx."},
		{Kind: Condition, Phrase: `if the status is {statuses}, {step}`, run: when(func(e *exchange.Exchange, c call) bool { return c.hasStatus(e.Status) }),
			Meaning: "Runs the step only after one of these statuses."},
		{Kind: Condition, Phrase: `the rest applies only if the response has [the header ]{name}`, run: onResponse(onlyIfPresent),
			Meaning: "Ends the scenario as unsupported if a successful response lacks this attribute or header."},
	}
}

// onResponse gives a step the request under test.
func onResponse(run func(*scenario.World, *exchange.Exchange, call) error) func(*scenario.World, call) error {
	return func(w *scenario.World, c call) error {
		if w.Last == nil {
			return errors.New("no request has been made yet; a When step must come first")
		}
		return run(w, w.Last, c)
	}
}

func when(holds func(*exchange.Exchange, call) bool) func(*scenario.World, call) error {
	return onResponse(func(w *scenario.World, e *exchange.Exchange, c call) error {
		if !holds(e, c) {
			return nil
		}
		return dispatch(w, c.args[len(c.args)-1], c.doc)
	})
}

func mayDecline(_ *scenario.World, e *exchange.Exchange, c call) error {
	answer := scenario.Answer(e)
	if !refusedAs(e.Status, scenario.ScimType(e), c) {
		answer = ""
	}
	for _, operation := range scimjson.List(e.Body(), "Operations") {
		if status := exchange.BulkStatus(operation); c.args[1] == "" && c.hasStatus(status) {
			answer = fmt.Sprint(status, " for an operation")
		}
	}
	if answer == "" {
		return nil
	}
	stop := scenario.Unsupported("the server declined with %s", answer)
	stop.About = e
	return stop
}

// ExpectsRefusal reports whether the first of these lines that judges an answer takes
// the request for invalid, or leaves that open. It is for scimproof's runner.
func ExpectsRefusal(lines []string) bool {
	for _, line := range lines {
		switch step, args := find(line); {
		case step == nil:
		case strings.HasPrefix(line, "the rest applies provided that"):
			return ExpectsRefusal(args)
		case strings.HasSuffix(step.Phrase, "{step}"):
			return true
		case step.Kind != Check:
		case step.Phrase == statusPhrase:
			return !strings.HasPrefix(args[0], "2") && !strings.Contains(args[0], " 2")
		default:
			return step.invalid
		}
	}
	return false
}

// refusedAs reads the arguments {statuses}[ {names}].
func refusedAs(status int, scimType string, c call) bool {
	scimTypes := c.names(1)
	return c.hasStatus(status) && (len(scimTypes) == 0 || slices.Contains(scimTypes, scimType))
}

func onlyIfPresent(w *scenario.World, e *exchange.Exchange, c call) error {
	if err := c.expandName(w); err != nil {
		return err
	}
	if err := scenario.ExpectSuccess(e); err != nil || !scimjson.Unassigned(attributeOrHeader(w, e, c)) {
		return err
	}
	return scenario.Unsupported("its case did not arise: the response has no %s", c.args[0])
}
