package steps

import (
	"errors"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/exchange"
)

func premiseSteps() []Step {
	return []Step{
		{Kind: Condition, Phrase: `the rest applies (provided that|unless) {step}`, run: onResponse(premise),
			Meaning: "Ends the scenario as unsupported if a check does not hold, or after \"unless\" if it does. " +
				"It keeps a scenario from passing when its case did not arise."},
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
		stop := scenario.Unsupported("its case did not arise: the server answered %s", scenario.Answer(e))
		stop.About = e
		return stop
	case !scenario.IsFailure(err):
		return err
	case negated:
		return nil
	}
	broken, _ := errors.AsType[*scenario.Stop](err)
	stop := scenario.Unsupported("its case did not arise: %s", broken.Message)
	stop.About = broken.About
	return stop
}
