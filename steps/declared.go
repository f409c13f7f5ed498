package steps

import "github.com/scimproof/scimproof/internal/runner/scenario"

// declarationSteps go by what /ServiceProviderConfig says and not by what works, as some clients do.
func declarationSteps() []Step {
	return []Step{
		{Kind: Condition, Phrase: `if the server declares {name}, {step}`, run: whenDeclared(true),
			Meaning: `Runs the step only if /ServiceProviderConfig has this flag, such as "patch.supported", as true.`},
		{Kind: Condition, Phrase: `if the server does not declare {name}, {step}`, run: whenDeclared(false),
			Meaning: "Runs the step only if it does not."},
	}
}

func whenDeclared(wanted bool) func(*scenario.World, call) error {
	return func(w *scenario.World, c call) error {
		if declared, _ := w.Config(c.args[0]).(bool); declared != wanted {
			return nil
		}
		return dispatch(w, c.args[1], c.doc)
	}
}
