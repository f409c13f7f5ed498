package cause

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
)

// group joins the findings that have one cause, the surest evidence first.
func group(run *result.Run, findings []*finding) {
	var scenarios, rules []*finding
	for _, f := range findings {
		if f.manner == brokenRule {
			rules = append(rules, f)
		} else {
			scenarios = append(scenarios, f)
		}
	}
	working := whatWorks(run)
	for _, key := range []func(*finding) string{sameEnd, working.sameRefusal, sameAttribute} {
		joinBy(scenarios, key)
	}
	joinSimpler(scenarios)
	for _, alike := range splitBy(scenarios, kindOfEnd) {
		working.joinByContrast(alike)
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
	if f.request.Creates() && !f.comparesValue() && !slices.Contains(essential, "takes another's name") {
		essential = f.traits
	}
	return fmt.Sprint(essential, cmp.Or(f.Symptom, generalised(f.Message)))
}

// sameRefusal is equal for findings that the server answered in the same telling words.
// Words that it also gives where a refusal is right tell nothing.
func (w *working) sameRefusal(f *finding) string {
	if f.manner != refused && f.manner != otherStatus {
		return ""
	}
	if f.answer.Succeeded() {
		return fmt.Sprint(f.answer.Method, f.answer.Creates(), f.answer.Status, f.Expected)
	}
	if text, worded := refusal(f.answer); worded && !w.refusals[text] {
		return text
	} else if worded && f.manner == otherStatus {
		return text + f.Expected
	}
	return ""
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

// kindOfEnd is equal for findings that one fault might well have ended.
func kindOfEnd(f *finding) string {
	switch f.manner {
	case unknown:
		return ""
	case refused, otherStatus:
		// A server that breaks does so whatever the scenario hoped for.
		return fmt.Sprint(f.answer.Status)
	}
	return string(f.manner)
}

// joinSimpler joins a finding with the simpler scenario that it builds on, if that ended alike.
func joinSimpler(findings []*finding) {
	for _, f := range findings {
		for _, simpler := range findings {
			if !slices.Contains(f.BuildsOn, simpler.ID) || kindOfEnd(f) == "" || kindOfEnd(f) != kindOfEnd(simpler) {
				continue
			}
			if f.request.Method == simpler.request.Method && (f.name() == simpler.name() || f.aboutResults() && simpler.aboutResults()) && sameWords(f, simpler) {
				join(simpler, f)
				break
			}
		}
	}
}

func sameWords(a, b *finding) bool {
	if a.answer.Succeeded() {
		return true
	}
	one, _ := refusal(a.answer)
	other, _ := refusal(b.answer)
	return one == other
}
