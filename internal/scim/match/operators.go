package match

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/text/spelling"
)

func is[T any](value any) bool {
	_, ok := value.(T)
	return ok
}

// kinds are the strings that stand for any value of a kind.
var kinds = map[string]func(any) bool{
	"#anything": func(any) bool { return true },
	"#present":  func(value any) bool { return !scimjson.Unassigned(value) && value != "" },
	"#string":   is[string],
	"#boolean":  is[bool],
	"#array":    is[[]any],
	"#object":   is[scimjson.Object],
	"#integer": func(value any) bool {
		number, _ := value.(json.Number)
		_, err := number.Int64()
		return err == nil
	},
	"#datetime": func(value any) bool {
		_, ok := parseTime(value)
		return ok
	},
}

func parseTime(value any) (time.Time, bool) {
	text, _ := value.(string)
	for _, layout := range []string{time.RFC3339Nano, "2006-01-02T15:04:05.999999999"} {
		if parsed, err := time.Parse(layout, text); err == nil {
			return parsed, true
		}
	}
	return time.Time{}, false
}

type operand int

const (
	aPattern operand = iota
	aList
	aPair
	aText
	aRegexp
	aScalar
)

type operator struct {
	operand operand
	// words lead the operand in a message.
	words string
	holds func(operand, actual any) bool
}

func ordered(words string, accepted ...ordering) operator {
	return operator{aScalar, words, func(operand, actual any) bool { return slices.Contains(accepted, order(operand, actual)) }}
}

func textual(words string, test func(actual, operand string) bool) operator {
	return operator{aText, words, func(operand, actual any) bool {
		text, ok := actual.(string)
		return ok && test(text, operand.(string))
	}}
}

// listed lets an unassigned attribute count as an empty array.
func listed(operand operand, words string, test func(operand any, items []any) bool) operator {
	return operator{operand, words, func(operand, actual any) bool {
		items, ok := actual.([]any)
		return (ok || actual == nil) && test(operand, items)
	}}
}

// operators is a function because its entries refer back to compare.
func operators() map[string]operator {
	operatorsOnce.Do(func() { operatorTable = defineOperators() })
	return operatorTable
}

var (
	operatorsOnce sync.Once
	operatorTable map[string]operator
)

func defineOperators() map[string]operator {
	return map[string]operator{
		"#not": {aPattern, "anything but", func(pattern, actual any) bool { return !holds(pattern, actual) }},
		"#any": {aList, "one of", func(patterns, actual any) bool {
			return slices.ContainsFunc(patterns.([]any), func(pattern any) bool { return holds(pattern, actual) })
		}},
		"#only": {aList, "no attributes but", func(names, actual any) bool {
			return len(extras(names.([]any), actual)) == 0 && is[scimjson.Object](actual)
		}},

		"#includes": listed(aList, "items that include", func(patterns any, items []any) bool { return pairs(patterns.([]any), items) }),
		"#excludes": listed(aList, "no item like", func(patterns any, items []any) bool {
			return !slices.ContainsFunc(patterns.([]any), func(pattern any) bool { return pairs([]any{pattern}, items) })
		}),
		"#each": listed(aPattern, "items that are each", func(pattern any, items []any) bool {
			return !slices.ContainsFunc(items, func(item any) bool { return !holds(pattern, item) })
		}),
		"#where": listed(aPair, "items that, if like the first, are like the second:", func(pair any, items []any) bool {
			return !slices.ContainsFunc(items, func(item any) bool { return holds(pair.([]any)[0], item) && !holds(pair.([]any)[1], item) })
		}),
		"#distinct": listed(aList, "items that differ in", func(names any, items []any) bool { return repeated(names.([]any), items) == "" }),
		"#ordered":  listed(aList, "in this order", func(patterns any, items []any) bool { return slices.EqualFunc(patterns.([]any), items, holds) }),
		"#size": listed(aPattern, "a number of items that is", func(pattern any, items []any) bool {
			return holds(pattern, json.Number(strconv.Itoa(len(items))))
		}),

		"#ignoring-case": textual("in any letter case", strings.EqualFold),
		"#contains":      textual("text that contains", strings.Contains),
		"#starts-with":   textual("text that starts with", strings.HasPrefix),
		"#ends-with":     textual("text that ends with", strings.HasSuffix),
		"#uri-ending":    textual("a URI that ends with", uriEndsWith),
		"#regex": {aRegexp, "text that matches", func(expression, actual any) bool {
			text, ok := actual.(string)
			return ok && regexp.MustCompile(expression.(string)).MatchString(text)
		}},

		"#eq": ordered("the same as", same),
		"#gt": ordered("more or later than", greater),
		"#ge": ordered("at least", greater, same),
		"#lt": ordered("less or earlier than", less),
		"#le": ordered("at most", less, same),
	}
}

func uriEndsWith(uri, ending string) bool {
	decoded, _ := url.PathUnescape(uri)
	return strings.HasSuffix(uri, ending) || strings.HasSuffix(strings.TrimSuffix(decoded, "/"), ending)
}

func extras(names []any, actual any) []string {
	object, _ := actual.(scimjson.Object)
	var found []string
	for _, key := range slices.Sorted(maps.Keys(object)) {
		if !scimjson.Unassigned(object[key]) && !slices.ContainsFunc(names, func(name any) bool { return strings.EqualFold(scimjson.Text(name), key) }) {
			found = append(found, key)
		}
	}
	return found
}

func (o operator) explain(path, key string, operand, actual any) *Mismatch {
	found := &Mismatch{path, o.words + " " + describe(operand), show(actual)}
	items, isList := actual.([]any)
	switch {
	case key == "#only" && is[scimjson.Object](actual):
		found.Actual = "also " + strings.Join(extras(operand.([]any), actual), ", ")
	case key == "#size" && (isList || actual == nil):
		found.Actual = strconv.Itoa(len(items))
	case key == "#distinct" && isList:
		found.Actual = repeated(operand.([]any), items) + " twice"
	case key == "#each":
		return cmp.Or(firstBreach(path, "#anything", operand, items), found)
	case key == "#where":
		return cmp.Or(firstBreach(path, operand.([]any)[0], operand.([]any)[1], items), found)
	}
	return found
}

// firstBreach explains the first item that matches condition and not pattern.
func firstBreach(path string, condition, pattern any, items []any) *Mismatch {
	for _, item := range items {
		labelled := path
		if label := cmp.Or(scimjson.String(item, "name"), scimjson.String(item, "id")); label != "" {
			labelled += "[" + scimjson.Brief(label, 80) + "]"
		}
		if inner := compare(labelled, pattern, item); inner != nil && holds(condition, item) {
			return inner
		}
	}
	return nil
}

// repeated returns an attribute and value that two items share, or "".
func repeated(names, items []any) string {
	seen := map[string]bool{}
	for _, item := range items {
		for _, name := range names {
			value := scimjson.Get(item, scimjson.Text(name))
			entry := scimjson.Text(name) + " " + show(value)
			if value != nil && seen[entry] {
				return entry
			}
			seen[entry] = true
		}
	}
	return ""
}

func describe(pattern any) string {
	if text, ok := pattern.(string); ok && kinds[text] != nil {
		return strings.NewReplacer("#present", "a value", "#anything", "anything", "#i", "an i", "#a", "an a", "#o", "an o", "#", "a ").Replace(text)
	}
	if object, _ := pattern.(scimjson.Object); len(object) == 1 {
		for key, operand := range object {
			if operator, ok := operators()[key]; ok {
				return operator.words + " " + describe(operand)
			}
		}
	}
	return show(pattern)
}

// check refuses an unknown operator or an operand of the wrong type.
func check(pattern any) error {
	switch pattern := pattern.(type) {
	case string:
		// Other text may start with #, but a near miss is a slip that #not would hide.
		if strings.HasPrefix(pattern, "#") && kinds[pattern] == nil {
			if nearest, distance := spelling.Nearest(pattern, slices.Sorted(maps.Keys(kinds))); distance <= 2 {
				return fmt.Errorf("there is no pattern %q; did you mean %q?", pattern, nearest)
			}
		}
	case []any:
		for _, item := range pattern {
			if err := check(item); err != nil {
				return err
			}
		}
	case scimjson.Object:
		for key, operand := range pattern {
			if strings.HasPrefix(key, "#") {
				if err := checkOperator(key, operand); err != nil {
					return err
				}
			}
			if err := check(operand); err != nil {
				return err
			}
		}
	}
	return nil
}

func checkOperator(key string, operand any) error {
	operator, known := operators()[key]
	text, isText := operand.(string)
	list, _ := operand.([]any)
	switch {
	case !known:
		return fmt.Errorf("there is no operator %q%s", key, spelling.Suggest(key, slices.Sorted(maps.Keys(operators()))))
	case operator.operand == aPair && len(list) != 2:
		return fmt.Errorf("%s takes an array of two patterns", key)
	case operator.operand == aList && !is[[]any](operand):
		return fmt.Errorf("%s takes an array", key)
	case (operator.operand == aText || operator.operand == aRegexp) && !isText:
		return fmt.Errorf("%s takes a string", key)
	case operator.operand == aScalar && !isText && !is[json.Number](operand):
		return fmt.Errorf("%s takes a number or a time", key)
	case operator.operand == aRegexp:
		_, err := regexp.Compile(text)
		return err
	}
	return nil
}
