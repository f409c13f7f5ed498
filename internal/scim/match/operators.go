package match

import (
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
	// words describe the operator in a message, with %s for its operand.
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
		"#not": {aPattern, "anything but %s", func(pattern, actual any) bool { return !holds(pattern, actual) }},
		"#any": {aList, "%s", func(patterns, actual any) bool {
			return slices.ContainsFunc(patterns.([]any), func(pattern any) bool { return holds(pattern, actual) })
		}},
		"#only": {aList, "no attributes but %s", func(names, actual any) bool {
			return len(extras(names.([]any), actual)) == 0 && is[scimjson.Object](actual)
		}},

		"#includes": listed(aList, "items that include %s", func(patterns any, items []any) bool { return pairs(patterns.([]any), items) }),
		"#excludes": listed(aList, "no item like %s", func(patterns any, items []any) bool {
			return !slices.ContainsFunc(patterns.([]any), func(pattern any) bool { return pairs([]any{pattern}, items) })
		}),
		"#each": listed(aPattern, "items that are each %s", func(pattern any, items []any) bool {
			return !slices.ContainsFunc(items, func(item any) bool { return !holds(pattern, item) })
		}),
		"#where": listed(aPair, "items such that %s", func(pair any, items []any) bool {
			return !slices.ContainsFunc(items, func(item any) bool { return holds(pair.([]any)[0], item) && !holds(pair.([]any)[1], item) })
		}),
		"#distinct": listed(aList, "items that differ in %s", func(names any, items []any) bool { return repeated(names.([]any), items) == "" }),
		"#ordered":  listed(aList, "%s, in this order", func(patterns any, items []any) bool { return slices.EqualFunc(patterns.([]any), items, holds) }),
		"#size": listed(aPattern, "%s items", func(pattern any, items []any) bool {
			return holds(pattern, json.Number(strconv.Itoa(len(items))))
		}),

		"#ignoring-case": textual("%s in any letter case", strings.EqualFold),
		"#contains":      textual("text that contains %s", strings.Contains),
		"#starts-with":   textual("text that starts with %s", strings.HasPrefix),
		"#ends-with":     textual("text that ends with %s", strings.HasSuffix),
		"#uri-ending":    textual("a URI that ends with %s", uriEndsWith),
		"#regex": {aRegexp, "%s", func(expression, actual any) bool {
			text, ok := actual.(string)
			return ok && regexp.MustCompile(expression.(string)).MatchString(text)
		}},

		"#eq": ordered("%s", same),
		"#gt": ordered("more than %s", greater),
		"#ge": ordered("at least %s", greater, same),
		"#lt": ordered("less than %s", less),
		"#le": ordered("at most %s", less, same),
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
