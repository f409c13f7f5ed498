// Package spelling finds the word that a person probably meant.
package spelling

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Nearest returns the candidate with the smallest edit distance to word.
func Nearest(word string, candidates []string) (nearest string, distance int) {
	for i, candidate := range candidates {
		if d := levenshtein.ComputeDistance(strings.ToLower(word), strings.ToLower(candidate)); i == 0 || d < distance {
			nearest, distance = candidate, d
		}
	}
	return nearest, distance
}

// Suggest ends an error about an unknown word: with the word that was probably
// meant, or else with the choices if they are few.
func Suggest(word string, candidates []string) string {
	nearest, distance := Nearest(word, candidates)
	switch {
	case len(candidates) == 0:
		return ""
	case distance <= max(2, len(word)/3) || len(candidates) > 30:
		return fmt.Sprintf("; did you mean %q?", nearest)
	}
	return "; the choices are " + strings.Join(candidates, ", ")
}

// Meant returns the candidate of which word looks like a mistyping, or "". It is for
// words that may also be the user's own, and so allows less than Suggest does.
func Meant(word string, candidates []string) string {
	if slices.Contains(candidates, word) {
		return ""
	}
	meant, least := "", 0
	for _, candidate := range candidates {
		_, distance := Nearest(word, []string{candidate})
		if distance == 2 && sameLetters(word, candidate) {
			distance = 1 // two letters have changed places
		}
		allowed := min(2, (len(candidate)+2)/5)
		if distance <= allowed && (meant == "" || distance < least) {
			meant, least = candidate, distance
		}
	}
	return meant
}

func sameLetters(a, b string) bool {
	letters := func(word string) []rune { return slices.Sorted(slices.Values([]rune(strings.ToLower(word)))) }
	return slices.Equal(letters(a), letters(b))
}
