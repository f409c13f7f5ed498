package match

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// glance is the length up to which two lists are best shown whole.
const glance = 60

// explainList narrows a difference between long lists to the items that make it.
func explainList(path string, patterns []any, actual any) *Mismatch {
	found := &Mismatch{path, scimjson.Brief(Describe(patterns), 300), show(actual)}
	items, _ := actual.([]any)
	if len(items) == 0 {
		found.Expected = scimjson.Brief(Describe(withoutOptions(patterns)), 300)
	}
	missing, extra := unpaired(patterns, items)
	if len(missing) == 1 && len(extra) == 1 && is[scimjson.Object](extra[0]) {
		if differs := compare(labelled(path, extra[0]), missing[0], extra[0]); differs != nil {
			return differs()
		}
	}
	if len(items) == 0 || len(patterns) == 0 || max(len(found.Expected), len(found.Actual)) <= glance {
		return found
	}
	found.Expected, found.Actual = itemCount(patterns), strconv.Itoa(len(items))
	if len(missing) > 0 {
		found.Actual += ", without " + scimjson.Brief(Describe(missing[0]), 300) + others(missing)
	}
	if len(extra) > 0 {
		how := "too"
		if slices.ContainsFunc(patterns, func(pattern any) bool { return holds(pattern, extra[0]) }) {
			how = "twice"
		}
		found.Actual += ", with " + show(extra[0]) + " " + how + others(extra)
	}
	return found
}

// withoutOptions drops the conditions on parts that may be absent, which only clutter an item that is.
func withoutOptions(patterns []any) []any {
	patterns = slices.Clone(patterns)
	for i, pattern := range patterns {
		if object, isObject := pattern.(scimjson.Object); isObject && !IsOperator(pattern) {
			object = maps.Clone(object)
			maps.DeleteFunc(object, func(_ string, part any) bool { return IsOperator(part) && holds(part, nil) })
			patterns[i] = object
		}
	}
	return patterns
}

func others(list []any) string {
	if len(list) == 1 {
		return ""
	}
	return fmt.Sprintf(" and %d more", len(list)-1)
}

// explainOperator shows the part of actual that breaks an operator.
func explainOperator(path, key string, operand, actual any) *Mismatch {
	found := &Mismatch{path, describeOperator(key, operand), show(actual)}
	list, _ := operand.([]any)
	if is[scimjson.Object](actual) {
		switch key {
		case "#only":
			found.Actual = "also " + strings.Join(extras(list, actual), ", ")
		case "#any":
			return cmp.Or(explainChoices(path, list, actual), found)
		}
	}
	items, isList := actual.([]any)
	if !isList && actual != nil {
		return found
	}
	switch key {
	case "#size":
		found.Actual = strconv.Itoa(len(items))
	case "#distinct":
		found.Actual = repeated(list, items) + " twice"
	case "#includes":
		missing, _ := unpaired(list, items)
		found.Expected = describeOperator(key, missing)
	case "#excludes":
		unwanted := func(item any) bool { return holds(scimjson.Object{"#any": list}, item) }
		found.Actual = show(items[slices.IndexFunc(items, unwanted)])
	case "#ordered":
		return cmp.Or(firstOutOfPlace(path, list, items), found)
	case "#each":
		return cmp.Or(firstBreach(path, "#anything", operand, items), found)
	case "#where":
		return cmp.Or(firstBreach(path, list[0], list[1], items), found)
	}
	return found
}

// explainChoices says where an object misses the first of several patterns, which is
// the usual one, and what would have done instead.
func explainChoices(path string, patterns []any, actual any) *Mismatch {
	var first *Mismatch
	var exceptions []string
	for _, pattern := range patterns {
		switch found := compare("", pattern, actual)(); {
		case found.Path == "":
			return nil
		case first == nil:
			first = found
		case found.Path == first.Path:
			first.Expected += " or " + found.Expected
		default:
			exceptions = append(exceptions, found.Path+" is "+found.Expected)
		}
	}
	if first == nil {
		return nil
	}
	if first.Path = strings.TrimPrefix(path+"."+first.Path, "."); len(exceptions) > 0 {
		first.Expected += " (unless " + strings.Join(exceptions, ", or ") + ")"
	}
	return first
}

func firstOutOfPlace(path string, patterns, items []any) *Mismatch {
	if len(patterns) != len(items) {
		return &Mismatch{path, itemCount(patterns), strconv.Itoa(len(items))}
	}
	for i, item := range items {
		if differs := compare(strings.TrimPrefix(path+"."+strconv.Itoa(i), "."), patterns[i], item); differs != nil && is[scimjson.Object](item) {
			found := differs()
			found.Expected += " (the order matters)"
			return found
		}
	}
	return nil
}

// firstBreach explains the first item that matches condition and not pattern.
func firstBreach(path string, condition, pattern any, items []any) *Mismatch {
	for _, item := range items {
		if differs := compare(labelled(path, item), pattern, item); differs != nil && holds(condition, item) {
			return differs()
		}
	}
	return nil
}

// labelled lengthens the path of a list by what tells one of its items from the others.
func labelled(path string, item any) string {
	label := cmp.Or(scimjson.String(item, "name"), scimjson.String(item, "id"), scimjson.String(item, "bulkId"), scimjson.String(item, "type"))
	if label == "" {
		return path
	}
	return path + "[" + scimjson.Brief(label, 80) + "]"
}

func itemCount(list []any) string {
	return describeOperator("#size", json.Number(strconv.Itoa(len(list))))
}
