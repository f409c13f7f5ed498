package cause

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
)

// group joins the findings that have one cause, the surest evidence first.
func group(findings []*finding, run *result.Run) {
	var scenarios, rules []*finding
	for _, f := range findings {
		if f.manner == brokenRule {
			rules = append(rules, f)
		} else {
			scenarios = append(scenarios, f)
		}
	}
	for _, key := range []func(*finding) string{sameScenario, sameDiagnosis, sameEnd, sameRefusal, sameAttribute} {
		joinBy(scenarios, key)
	}
	for _, key := range []func(*finding) string{sameOutline, sameRefusalOfAnother, sameDuplicate} {
		for _, set := range splitBy(scenarios, key) {
			if len(set) >= pattern {
				join(set...)
			}
		}
	}
	joinSimpler(scenarios)
	if len(splitBy(scenarios, (*finding).root)) > 1 {
		joinAlike(scenarios, passesOf(run))
	}
	joinRules(rules, scenarios)
}

func joinBy(findings []*finding, key func(*finding) string) {
	for _, set := range splitBy(findings, key) {
		join(set...)
	}
}

// sameEnd is equal for findings that did the same thing with the same result, as
// the twins of a scenario in other profiles do.
func sameEnd(f *finding) string {
	if f.manner == unknown {
		return cmp.Or(f.Symptom, generalised(f.Message))
	}
	essential := slices.DeleteFunc(slices.Clone(f.traits), func(trait string) bool {
		// One client always pages, or capitalises, where another does not.
		paging := trait == "option count" || trait == "option startIndex"
		return trait == "op in capitals" || paging && slices.Contains(f.traits, "option filter") ||
			strings.HasPrefix(trait, "writes ") && f.request.Creates()
	})
	if f.request.Creates() && !f.comparesValue() && !slices.Contains(essential, takenName) {
		essential = f.traits
	}
	return fmt.Sprint(essential, cmp.Or(f.Symptom, generalised(f.Message)))
}

// sameScenario is equal for one scenario that ended alike in several profiles or dialects.
func sameScenario(f *finding) string {
	return fmt.Sprint(f.File, f.Title, f.manner, f.status, f.reason)
}

// pattern is how many findings make a pattern of what two might share by chance.
const pattern = 3

// sameOutline is equal for the examples of one outline that ended alike at the same step.
func sameOutline(f *finding) string {
	step := slices.IndexFunc(f.Steps, func(step result.Step) bool { return step.Outcome != result.Passed })
	if step < 0 {
		return ""
	}
	return fmt.Sprint(f.File, f.outline, f.manner, f.status, f.reason, step)
}

// sameDiagnosis is equal where a step went on to find out what the server does instead.
func sameDiagnosis(f *finding) string {
	_, diagnosis, _ := strings.Cut(f.Message, "; this server ")
	return generalised(diagnosis)
}

// sameRefusal is equal for findings that the server answered in the same telling words.
func sameRefusal(f *finding) string {
	switch {
	case f.manner != refused && f.manner != otherStatus:
		return ""
	case f.answer.Succeeded():
		return fmt.Sprint(f.answer.Method, f.answer.Creates(), f.answer.Status)
	case !f.worded:
		return ""
	}
	return f.refusal
}

// sameRefusalOfAnother is equal for refusals whose words differ only where they quote the request.
func sameRefusalOfAnother(f *finding) string {
	if f.manner != refused || !f.worded {
		return ""
	}
	return route(f.answer) + f.reason
}

// anothersName finds a write of a name that an earlier scenario of a series gave.
var anothersName = regexp.MustCompile(`"userName"[^}]*\$\{\w+\.userName`)

// sameDuplicate is equal where a name that was taken was given again, by whichever method.
func sameDuplicate(f *finding) string {
	taken := slices.Contains(f.traits, takenName) ||
		f.manner == accepted && slices.ContainsFunc(f.Steps, func(step result.Step) bool { return anothersName.MatchString(step.DocString) })
	if !taken || !f.request.Succeeded() {
		return ""
	}
	endpoint, _ := f.request.Target()
	return endpoint
}

// sameAttribute is equal for findings in which one attribute is lost, or one value is
// spoilt. A list can be wrong in too many ways, and a value that a write left as it
// was says more about the write than about the attribute.
func sameAttribute(f *finding) string {
	if !f.comparesValue() || f.aboutResults() {
		return ""
	}
	endpoint, _ := f.answer.Target()
	if f.name() == "meta" {
		endpoint = ""
	}
	isList := strings.HasPrefix(f.Actual, "[") || strings.Contains(f.Expected, " item")
	switch {
	case f.lost():
		return fmt.Sprint("lost ", endpoint, f.attribute)
	case isList, f.written() && f.unchanged():
		return ""
	case f.Expected == "nothing":
		return fmt.Sprint("unwanted ", endpoint, f.attribute)
	}
	return fmt.Sprint("spoilt ", endpoint, f.attribute)
}

// joinSimpler joins a finding with the simpler scenario that it builds on, if that ended alike.
func joinSimpler(findings []*finding) {
	for _, f := range findings {
		for _, simpler := range findings {
			if !slices.Contains(f.BuildsOn, simpler.ID) || f.manner == unknown || f.manner != simpler.manner || f.refusal != simpler.refusal ||
				sameDiagnosis(f) != sameDiagnosis(simpler) {
				continue
			}
			if f.request.Method == simpler.request.Method && (f.name() == simpler.name() || f.aboutResults() && simpler.aboutResults()) {
				join(simpler, f)
				break
			}
		}
	}
}
