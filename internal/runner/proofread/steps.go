package proofread

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/text/spelling"
	"github.com/scimproof/scimproof/steps"
)

// reading follows one scenario's steps, and knows what they have named so far.
type reading struct {
	*Slips
	scenario *suite.Scenario
	fixtures map[string]string
	// types maps each resource's name to its type, and crowds holds the names of crowds.
	types      map[string]string
	crowds     []string
	remembered []string
	requested  bool
}

const names = `("[^"]+"(?:(?:, | and |, and | or )"[^"]+")*)`

var (
	quoted    = regexp.MustCompile(`"([^"]+)"`)
	guard     = regexp.MustCompile(`^(?:if [^"]*?(?:"[^"]*")?, (?:\d{3}(?: or \d{3})?, )*|the rest applies (?:provided that|unless) )+`)
	declares  = regexp.MustCompile(`^(?:I create )?(?:an? )?(user|group|\S+ resource)s? ` + names)
	crowd     = regexp.MustCompile(`^\S+ (user|group|\S+ resource)s called "([^"]+)"$`)
	remembers = regexp.MustCompile(`^I remember .* as "([^"]+)"$|^I define "([^"]+)" as `)
	refers    = regexp.MustCompile(`(?:^I (?:read|replace|put|patch|delete) |^reading |^|^the results (?:are exactly|include|do not include) |` +
		` the members? | with members | for each of |events about )` + names)
	omits      = regexp.MustCompile(`^I (?:create|replace) .* without ` + names + `$`)
	onAnswer   = regexp.MustCompile(`^(?:the (?:request|status|response|results|server may)|every page|there are no|I remember) `)
	modifies   = regexp.MustCompile(`^I (?:add the|use (?:no|a wrong|the token))`)
	variableIn = regexp.MustCompile(`\$?\$\{([^}\n]*)(\}?)`)
)

func namesIn(list string) (found []string) {
	for _, match := range quoted.FindAllStringSubmatch(list, -1) {
		found = append(found, match[1])
	}
	return found
}

// step reports whether the line is one, and so whether the next can be understood.
func (r *reading) step(i int) bool {
	line := r.scenario.Steps[i]
	step, err := steps.Find(line.Text, line.DocString != nil)
	if err != nil {
		r.fatal(at(r.scenario.File, line.Line), "%v", err)
		return false
	}
	place, text := at(r.scenario.File, line.Line), guard.ReplaceAllString(line.Text, "")
	if onAnswer.MatchString(text) && !r.requested {
		r.fatal(place, "no request has been made yet; a step such as \"When I read …\" must come first")
	}
	r.requested = r.requested || step.Kind == steps.Action || step.Kind == steps.SetUp
	if modifies.MatchString(text) && !slices.ContainsFunc(r.scenario.Steps[i+1:], isRequest) {
		r.fatal(place, "this step changes the next request, and none follows; put it before the request")
	}
	r.declare(text)
	for _, match := range refers.FindAllStringSubmatch(text, -1) {
		if step.Kind == steps.Action && match[0] != text[:len(match[0])] && !strings.Contains(match[0], "each of") {
			continue // a filter or a query may hold any words
		}
		for _, name := range namesIn(match[1]) {
			r.checkName(place, name)
		}
	}
	if match := omits.FindStringSubmatch(text); match != nil && !strings.Contains(text, " resource ") {
		r.checkAttributes(place, namesIn(match[1])...)
	}
	r.checkVariables(line.Line, line.Text)
	if line.DocString != nil {
		r.checkVariables(line.DocLine, *line.DocString)
	}
	r.checkJSON(i, step, text)
	if match := remembers.FindStringSubmatch(text); match != nil {
		r.remembered = append(r.remembered, match[1]+match[2])
	}
	return true
}

func isRequest(line suite.Step) bool {
	step, err := steps.Find(line.Text, line.DocString != nil)
	return err != nil || step.Kind == steps.Action || step.Kind == steps.SetUp
}

func (r *reading) declare(text string) {
	if match := crowd.FindStringSubmatch(text); match != nil {
		r.types[match[2]], r.crowds = match[1], append(r.crowds, match[2])
	} else if match := declares.FindStringSubmatch(text); match != nil {
		for _, name := range namesIn(match[2]) {
			r.types[name] = match[1]
		}
	} else if strings.Contains(text, " for each of ") {
		r.remembered = append(r.remembered, "each")
	}
}

// typeOf also knows crowd7 as one of a crowd.
func (r *reading) typeOf(name string) string {
	if i := slices.IndexFunc(r.crowds, func(crowd string) bool {
		number, ok := strings.CutPrefix(name, crowd)
		return ok && strings.Trim(number, "0123456789") == ""
	}); i >= 0 {
		name = r.crowds[i]
	}
	return r.types[name]
}

func (r *reading) checkName(place, name string) {
	if r.typeOf(name) == "" {
		r.fatal(place, "no earlier step creates %q%s", name, spelling.Suggest(name, slices.Sorted(maps.Keys(r.types))))
	}
}

func (r *reading) checkVariables(firstLine int, text string) {
	for _, found := range variableIn.FindAllStringSubmatchIndex(text, -1) {
		place := at(r.scenario.File, firstLine+strings.Count(text[:found[0]], "\n"))
		expression := text[found[2]:found[3]]
		switch {
		case strings.HasPrefix(text[found[0]:], "$$"):
		case found[4] == found[5] || strings.Contains(expression, `"`):
			expression, _, _ = strings.Cut(expression, `"`)
			r.fatal(place, "${%s has no closing }", expression)
		default:
			parts := strings.Split(expression, "|")
			r.checkVariable(place, strings.TrimSpace(parts[0]))
			for _, transform := range parts[1:] {
				r.checkTransform(place, strings.TrimSpace(transform))
			}
		}
	}
}

func (r *reading) checkTransform(place, transform string) {
	if name, repeats := strings.CutPrefix(transform, "times "); repeats {
		r.checkVariable(place, name)
	} else if err := scenario.CheckTransform(transform); err != nil {
		r.fatal(place, "%v", err)
	}
}

func (r *reading) checkVariable(place, expression string) {
	name, path, dotted := strings.Cut(expression, ".")
	switch words := strings.Fields(expression); {
	case slices.Contains(r.remembered, expression), slices.Contains(scenario.Variables, expression):
	case len(words) > 1 && words[0] == "new":
		r.types[words[1]] = words[1]
		if len(words) > 2 && words[2] != "with" {
			r.types[words[2]] = words[1]
		}
	case !dotted && r.typeOf(name) != "":
		r.fatal(place, "${%s} needs an attribute, as in ${%[1]s.id}", name)
	case !dotted:
		r.fatal(place, "there is no variable ${%s}%s", name, spelling.Suggest(name, slices.Concat(r.remembered, scenario.Variables)))
	case name == "setting", name == "config", slices.Contains(r.remembered, name):
	case r.typeOf(name) == "":
		known := slices.Concat(slices.Sorted(maps.Keys(r.types)), r.remembered, []string{"setting", "config"})
		r.fatal(place, "${%s}: no earlier step creates or remembers %q%s", expression, name, spelling.Suggest(name, known))
	case isStandardType(r.typeOf(name)) && !slices.Contains(scenario.Derived, path):
		if written, meant := misspeltAttribute(path); meant != "" && !r.sends(written) {
			r.fatal(place, "${%s}: %q is no standard attribute, and nothing sends it; did you mean %q?", expression, written, meant)
		}
	}
}

// sends reports whether the scenario or a configured fixture has an attribute of this name.
func (r *reading) sends(attribute string) bool {
	texts := slices.Collect(maps.Values(r.fixtures))
	for _, step := range r.scenario.Steps {
		texts = append(texts, textOf(step))
	}
	return strings.Contains(strings.ToLower(strings.Join(texts, "")), `"`+strings.ToLower(attribute)+`"`)
}
