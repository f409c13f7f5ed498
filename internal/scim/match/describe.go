package match

import (
	"fmt"
	"maps"
	"regexp/syntax"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Syntax returns the first piece of pattern syntax in a message, or "". Messages
// are read by people who have never seen a pattern, so tests want none.
func Syntax(message string) string {
	for _, name := range slices.Concat(slices.Sorted(maps.Keys(operators())), slices.Sorted(maps.Keys(kinds))) {
		if quoted := `"` + name + `"`; strings.Contains(message, quoted) {
			return quoted
		}
	}
	if strings.Contains(message, "(?i)") {
		return "(?i)"
	}
	return ""
}

var kindWords = map[string]string{
	"#anything": "anything", "#present": "a value", "#string": "a string", "#boolean": "a boolean",
	"#array": "an array", "#object": "an object", "#integer": "an integer", "#datetime": "a date and time",
}

var timeWords = map[string]string{
	"#gt": "a time after %s", "#ge": "%s or later", "#lt": "a time before %s", "#le": "%s or earlier",
}

func show(value any) string {
	if value == nil {
		return "nothing"
	}
	return scimjson.Brief(scimjson.Encode(value), 300)
}

// Describe puts a pattern in words, and leaves what is plain JSON as it is.
func Describe(pattern any) string {
	switch pattern := pattern.(type) {
	case string:
		if words, isKind := kindWords[pattern]; isKind {
			return words
		}
	case []any:
		return "[" + strings.Join(describeEach(pattern, describePart), ",") + "]"
	case scimjson.Object:
		var attributes, conditions []string
		for _, key := range slices.Sorted(maps.Keys(pattern)) {
			if _, ok := operators()[key]; ok {
				conditions = append(conditions, describeOperator(key, pattern[key]))
			} else {
				attributes = append(attributes, show(key)+":"+describePart(pattern[key]))
			}
		}
		if len(attributes) > 0 || len(conditions) == 0 {
			conditions = append(conditions, "{"+strings.Join(attributes, ",")+"}")
		}
		return strings.Join(conditions, " and ")
	}
	return show(pattern)
}

// describePart is for a value within JSON, where the letter case is rarely the point.
func describePart(pattern any) string {
	if object, _ := pattern.(scimjson.Object); len(object) == 1 && object["#ignoring-case"] != nil {
		return show(object["#ignoring-case"])
	}
	if pattern == nil {
		return "null"
	}
	if text, _ := pattern.(string); IsOperator(pattern) || kinds[text] != nil {
		return "(" + Describe(pattern) + ")"
	}
	return Describe(pattern)
}

func describeEach(patterns []any, words func(any) string) []string {
	list := make([]string, len(patterns))
	for i, pattern := range patterns {
		list[i] = words(pattern)
	}
	return list
}

func describeOperator(key string, operand any) string {
	words, what := operators()[key].words, Describe(operand)
	list, _ := operand.([]any)
	switch key {
	case "#any":
		what = strings.Join(describeEach(list, Describe), " or ")
	case "#only", "#distinct":
		what = strings.Join(scimjson.Texts(list), ", ")
	case "#includes":
		what = strings.Join(describeEach(list, Describe), " and ")
	case "#excludes":
		what = strings.Join(describeEach(list, Describe), " or ")
	case "#where":
		what = "any " + Describe(list[0]) + " is also " + Describe(list[1])
	case "#regex":
		what = describeExpression(operand.(string))
	case "#not":
		if operand == nil {
			return "a value"
		}
	case "#size":
		if what == "1" || strings.HasSuffix(what, " 1") {
			return what + " item"
		}
	}
	if _, isTime := parseTime(operand); isTime && timeWords[key] != "" {
		words = timeWords[key]
	}
	return fmt.Sprintf(words, what)
}

// describeExpression names the texts that a regular expression asks for, if they are few.
func describeExpression(expression string) string {
	parsed, err := syntax.Parse(expression, syntax.Perl)
	var texts []string
	if err == nil {
		texts = spellOut(parsed)
	}
	if len(texts) == 0 || slices.Contains(texts, "") {
		return "text of the required form"
	}
	verb := "text that contains "
	switch starts, ends := strings.HasPrefix(strings.TrimPrefix(expression, "(?i)"), "^"), strings.HasSuffix(expression, "$"); {
	case starts && ends:
		verb = ""
	case starts:
		verb = "text that starts with "
	case ends:
		verb = "text that ends with "
	}
	for i, text := range texts {
		texts[i] = show(text)
	}
	return verb + strings.Join(texts, " or ")
}

// spellOut lists the texts of an expression without its optional parts, or nil if they are many.
func spellOut(expression *syntax.Regexp) []string {
	const most = 12
	switch expression.Op {
	case syntax.OpLiteral:
		if expression.Flags&syntax.FoldCase != 0 {
			return []string{strings.ToLower(string(expression.Rune))}
		}
		return []string{string(expression.Rune)}
	case syntax.OpEmptyMatch, syntax.OpBeginText, syntax.OpEndText, syntax.OpQuest, syntax.OpWordBoundary:
		return []string{""}
	case syntax.OpStar:
		return []string{"…"}
	case syntax.OpCapture:
		return spellOut(expression.Sub[0])
	case syntax.OpAlternate:
		var texts []string
		for _, sub := range expression.Sub {
			choices := spellOut(sub)
			if choices == nil || sub.Op == syntax.OpBeginText {
				return choices
			}
			texts = append(texts, choices...)
		}
		return texts
	case syntax.OpConcat:
		texts := []string{""}
		for _, sub := range expression.Sub {
			var longer []string
			for _, start := range texts {
				for _, rest := range spellOut(sub) {
					longer = append(longer, start+rest)
				}
			}
			if texts = longer; len(texts) > most {
				return nil
			}
		}
		return texts
	}
	return nil
}
