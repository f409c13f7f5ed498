// Package seq has the few operations on slices that generating tests needs at every turn.
package seq

import (
	"slices"
	"strings"
)

// First returns the first item that fits, or the zero value.
func First[T any](items []T, fits func(T) bool) (none T) {
	if at := slices.IndexFunc(items, fits); at >= 0 {
		return items[at]
	}
	return none
}

// Where returns the items that fit, in a new slice.
func Where[S ~[]T, T any](items S, fits func(T) bool) S {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !fits(item) })
}

// Nth counts round and round.
func Nth[T any](items []T, n int) T { return items[n%len(items)] }

// If chooses between two values.
func If[T any](holds bool, then, otherwise T) T {
	if holds {
		return then
	}
	return otherwise
}

// Count is 1 for what holds, and else 0.
func Count(holds bool) int { return If(holds, 1, 0) }

// ContainsAll reports whether each of some is among all.
func ContainsAll[T comparable](all, some []T) bool {
	return !slices.ContainsFunc(some, func(one T) bool { return !slices.Contains(all, one) })
}

// InWords joins as in a sentence.
func InWords(items []string) string {
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + " and " + items[last]
	}
	return strings.Join(items, "")
}
