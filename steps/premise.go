package steps

import (
	"errors"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/exchange"
)

func premiseSteps() []Step {
	return []Step{
		{Kind: Condition, Phrase: `the rest applies (provided that|unless) {step}`, run: onResponse(premise),
			Meaning: "Ends the scenario as unsupported if a check does not hold, or after \"unless\" if it does. " +
				"It keeps a scenario from passing when its case did not arise."},
		{Kind: Check, Phrase: `some request was refused[ with {statuses}]`, invalid: true, run: someRefused,
			Meaning: "A write of the scenario got anything but a 2xx, or any of its requests one of these statuses. It is the premise of a scenario that tries several ways to be refused."},
	}
}

func premise(w *scenario.World, e *exchange.Exchange, c call) error {
	step, args := find(c.args[0])
	if step == nil || step.Kind != Check {
		return errors.New("a check must follow, such as: the status is 400")
	}
	var err error
	negated := strings.HasPrefix(c.text, "the rest applies unless")
	if negated {
		// Tried once: it is meant to fail, so there is nothing to wait for.
		err = step.run(w, call{c.args[0], args, c.doc})
	} else {
		err = dispatch(w, c.args[0], c.doc)
	}
	switch {
	case err == nil && negated:
		return scenario.Unsupported("its case did not arise, since %s (the server answered %s)", strings.TrimSuffix(c.args[0], ":"), scenario.Answer(e))
	case !scenario.IsFailure(err):
		return err
	case negated:
		return nil
	}
	broken, _ := errors.AsType[*scenario.Stop](err)
	stop := scenario.Unsupported("its case did not arise: %s", broken.Message)
	// A crash on a valid request is a finding here too; one on an invalid request is another scenario's.
	if !ExpectsRefusal(c.args[:1]) {
		stop.About = broken.About
	}
	return stop
}

func someRefused(w *scenario.World, c call) error {
	refused := func(e *exchange.Exchange) bool {
		return c.hasStatus(e.Status) || (c.args[0] == "" && !e.Reads() && !e.Succeeded())
	}
	if slices.ContainsFunc(w.Exchanges, refused) {
		return nil
	}
	return scenario.Fail("the server refused none of the requests%s", strings.TrimSuffix(" with "+c.args[0], " with "))
}
