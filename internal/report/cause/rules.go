package cause

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// byRequest are the rules whose rows name a request, and so have nothing else in common.
var byRequest = []string{"no-server-error", "documented-status", "openapi-status", "openapi-body"}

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
	joinBy(left, func(f *finding) string {
		if name, _ := f.rule(); !slices.Contains(byRequest, strings.TrimPrefix(name, string(f.Side)+" ")) {
			return name
		}
		return ""
	})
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
			brokenIn[id] = true
		}
	}
	for _, row := range rows {
		delete(brokenIn, row.Family)
	}
	delete(brokenIn, "")
	witnesses := slices.DeleteFunc(slices.Clone(scenarios), func(f *finding) bool { return !brokenIn[f.ID] })
	words := strings.FieldsFunc(strings.ToLower(rows[0].Message), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune(".-$", r)
	})
	// A scenario that failed on the very attribute that the rule names has found the same fault.
	if same := slices.DeleteFunc(slices.Clone(witnesses), func(f *finding) bool {
		return !f.comparesValue() || f.aboutResults() || !slices.Contains(words[:min(len(words), 6)], f.attribute)
	}); len(same) > 0 {
		join(append(same, rows[0])...)
		return true
	}
	// Otherwise the rule follows one group, and never ties two together.
	for _, set := range largestFirst(splitBy(witnesses, (*finding).root)) {
		sameStatus := slices.ContainsFunc(set, func(f *finding) bool {
			return !f.comparesValue() && f.answer != nil && rows[0].answer != nil && route(f.answer) == route(rows[0].answer) &&
				f.answer.Status == rows[0].answer.Status && slices.Contains(words, strconv.Itoa(f.answer.Status)) && isAboutStatus(rows[0])
		})
		// An older result names only the first of the scenarios.
		allNamed := len(rows[0].BrokenIn) > 0 || rows[0].Occurrences <= 2
		if sameStatus || allNamed && 2*len(set) > len(brokenIn) {
			join(set[0], rows[0])
			return true
		}
	}
	return false
}

func isAboutStatus(f *finding) bool {
	name, _ := f.rule()
	return strings.HasSuffix(name, "-status") || strings.HasSuffix(name, "no-server-error")
}

func largestFirst(sets [][]*finding) [][]*finding {
	slices.SortStableFunc(sets, func(a, b []*finding) int { return len(b) - len(a) })
	return sets
}
