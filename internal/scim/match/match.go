// Package match compares JSON with the patterns that scenarios write.
//
// An object matches if the attributes that it names do; names ignore case, and null
// means unassigned. An array matches the same items in any order. Keys that start
// with # are operators; docs/steps.md lists them.
package match

import (
	"encoding/json"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Mismatch is the first place where a value differs from its pattern.
type Mismatch struct {
	Path             string
	Expected, Actual string
}

// Compare returns nil if actual matches pattern. The error is for a bad pattern,
// which is found before any comparison so that #not cannot turn it into a pass.
func Compare(pattern, actual any) (*Mismatch, error) {
	if err := check(pattern); err != nil {
		return nil, err
	}
	if differs := compare("", pattern, actual); differs != nil {
		return differs(), nil
	}
	return nil, nil
}

// IsOperator reports whether a pattern is an object of operators.
func IsOperator(pattern any) bool {
	object, _ := pattern.(scimjson.Object)
	for key := range object {
		if strings.HasPrefix(key, "#") {
			return true
		}
	}
	return false
}

func holds(pattern, actual any) bool { return compare("", pattern, actual) == nil }

// difference words a mismatch when it is asked to, since most are only tried and dropped.
type difference func() *Mismatch

func compare(path string, pattern, actual any) difference {
	matched := false
	switch pattern := pattern.(type) {
	case nil:
		matched = scimjson.Unassigned(actual)
	case scimjson.Object:
		return compareObject(path, pattern, actual)
	case []any:
		return compareList(path, pattern, actual)
	case json.Number:
		matched = order(pattern, actual) == same
	case string:
		if test, isKind := kinds[pattern]; isKind {
			matched = test(actual)
		} else {
			matched = pattern == actual
		}
	case bool:
		// RFC 7643 §2.4: a primary that is not given is false.
		matched = pattern == actual || (!pattern && actual == nil && strings.HasSuffix(strings.ToLower(path), "primary"))
	}
	if matched {
		return nil
	}
	return mismatch(path, pattern, actual)
}

func compareObject(path string, pattern scimjson.Object, actual any) difference {
	_, isObject := actual.(scimjson.Object)
	if !isObject && !IsOperator(pattern) && (actual != nil || len(pattern) == 0) {
		return mismatch(path, pattern, actual)
	}
	for _, key := range slices.Sorted(maps.Keys(pattern)) {
		if operator, ok := operators()[key]; ok {
			if !operator.holds(pattern[key], actual) {
				return func() *Mismatch { return explainOperator(path, key, pattern[key], actual) }
			}
		} else if found := compare(strings.TrimPrefix(path+"."+key, "."), pattern[key], scimjson.Field(actual, key)); found != nil {
			return found
		}
	}
	return nil
}

func compareList(path string, patterns []any, actual any) difference {
	items, isList := actual.([]any)
	if (isList || actual == nil) && len(items) == len(patterns) {
		if len(items) == 1 {
			return compare(path, patterns[0], items[0])
		}
		if pairs(patterns, items) {
			return nil
		}
	}
	return func() *Mismatch { return explainList(path, patterns, actual) }
}

// pairs reports whether each pattern can have an item of its own.
func pairs(patterns, items []any) bool {
	missing, _ := unpaired(patterns, items)
	return len(missing) == 0
}

// unpaired gives as many patterns as it can an item of their own, and returns the rest of
// both. A first fit is not enough: a loose pattern may take the only item that suits a strict one.
func unpaired(patterns, items []any) (missing, extra []any) {
	owner := slices.Repeat([]int{-1}, len(items))
	var assign func(pattern int, tried []bool) bool
	assign = func(pattern int, tried []bool) bool {
		for item := range items {
			if tried[item] || !holds(patterns[pattern], items[item]) {
				continue
			}
			tried[item] = true
			if owner[item] < 0 || assign(owner[item], tried) {
				owner[item] = pattern
				return true
			}
		}
		return false
	}
	for pattern := range patterns {
		if !assign(pattern, make([]bool, len(items))) {
			missing = append(missing, patterns[pattern])
		}
	}
	for item := range items {
		if owner[item] < 0 {
			extra = append(extra, items[item])
		}
	}
	return missing, extra
}

func mismatch(path string, pattern, actual any) difference {
	return func() *Mismatch { return &Mismatch{path, Describe(pattern), show(actual)} }
}

type ordering int

const (
	less ordering = iota - 1
	same
	greater
	unordered
)

// order compares actual with a number or a time.
func order(pattern, actual any) ordering {
	if number, ok := pattern.(json.Number); ok {
		// The type is the schema check's business, so "3" counts as 3.
		want, _, wantErr := big.ParseFloat(number.String(), 10, 256, big.ToNearestEven)
		got, _, gotErr := big.ParseFloat(scimjson.Text(actual), 10, 256, big.ToNearestEven)
		if wantErr != nil || gotErr != nil {
			return unordered
		}
		return ordering(got.Cmp(want))
	}
	want, wantOK := parseTime(pattern)
	got, gotOK := parseTime(actual)
	if !wantOK || !gotOK {
		return unordered
	}
	return ordering(got.Compare(want))
}
