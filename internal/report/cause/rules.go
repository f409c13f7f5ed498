package cause

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// catchAll are the rules whose rows name a request or an attribute, and have nothing else in common.
var catchAll = []string{"write-kept", "no-server-error", "documented-status", "openapi-status", "openapi-body"}

// joinRules joins the rows of a rule across profiles, and then with the scenarios
// whose findings they repeat. What is left is joined rule by rule.
func joinRules(rules, scenarios []*finding) {
	breaches := splitBy(rules, func(f *finding) string {
		name, key := f.rule()
		return name + key
	})
	var left []*finding
	for _, rows := range breaches {
		join(rows...)
		if !joinScenarios(rows, scenarios) {
			left = append(left, rows...)
		}
	}
	joinBy(left, sameRareAnswer)
	joinBy(rules, sameSlip)
	joinBy(left, func(f *finding) string {
		if name, _ := f.rule(); !slices.Contains(catchAll, strings.TrimPrefix(name, string(f.Side)+" ")) {
			return name
		}
		return ""
	})
}

// sameSlip is equal where one answer breaks one rule in one way at several attributes,
// as in startindex-type and itemsperpage-type.
func sameSlip(f *finding) string {
	name, key := f.rule()
	if dash := strings.LastIndex(key, "-"); dash >= 0 && f.answer != nil {
		return fmt.Sprint(name, key[dash:], f.answer.Line(), f.answer.ResponseBody)
	}
	return ""
}

// sameRareAnswer is equal for rules that the same few answers break. Two rules
// that are broken everywhere meet in one answer by chance.
func sameRareAnswer(f *finding) string {
	if f.answer == nil || f.answer.ResponseBody == "" || f.Occurrences*4 > f.Checked {
		return ""
	}
	return fmt.Sprint(f.Side, f.Occurrences, f.answer.Line(), f.answer.ResponseBody)
}

// joinScenarios joins one breach of a rule with the scenarios that found the same.
func joinScenarios(rows, scenarios []*finding) bool {
	brokenIn := map[string]bool{}
	for _, row := range rows {
		for _, id := range append([]string{row.SeenIn}, row.BrokenIn...) {
			if id != "" && id != row.Family {
				brokenIn[id] = true
			}
		}
	}
	rule := rows[0]
	those := func(keep func(*finding) bool) [][]*finding {
		return largestFirst(splitBy(slices.DeleteFunc(slices.Clone(scenarios), func(f *finding) bool { return !keep(f) }), (*finding).root))
	}
	if same := those(func(f *finding) bool { return rule.repeats(f, brokenIn[f.ID]) }); len(same) > 0 {
		// What is missing is one fault wherever it shows. Any other rule never ties two groups together.
		if !rule.missing() {
			same = same[:1]
		}
		join(append(slices.Concat(same...), rule)...)
		return true
	}
	// Otherwise it follows the group in which most of its breaches were seen. An older result names only the first.
	witnesses := those(func(f *finding) bool { return brokenIn[f.ID] })
	if allNamed := len(rule.BrokenIn) > 0 || rule.Occurrences <= 2; allNamed && len(witnesses) > 0 && 2*len(witnesses[0]) > len(brokenIn) {
		join(witnesses[0][0], rule)
		return true
	}
	return false
}

// repeats reports whether a scenario failed on the very status or attribute that this row of a rule names.
func (f *finding) repeats(scenario *finding, brokeTheRule bool) bool {
	if scenario.status != 0 {
		return isAboutStatus(f) && f.answer != nil && route(scenario.answer) == route(f.answer) && scenario.status == f.answer.Status
	}
	if !scenario.comparesValue() || scenario.aboutResults() {
		return false
	}
	words := strings.FieldsFunc(strings.ToLower(f.Message), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune(".-$", r)
	})
	subject := words[:min(len(words), 7)] // a message starts with what it is about
	named := slices.Contains(subject, scenario.attribute) || f.missing() && slices.Contains(subject, scenario.name())
	return named && (brokeTheRule || f.missing() && scenario.lost())
}

func (f *finding) missing() bool {
	return strings.Contains(f.Message, "is missing") || strings.Contains(f.Message, "has no")
}

func isAboutStatus(f *finding) bool {
	name, _ := f.rule()
	return strings.HasSuffix(name, "-status") || strings.HasSuffix(name, "no-server-error")
}
