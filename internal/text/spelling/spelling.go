// Package spelling finds the word that a person probably meant.
package spelling

import (
	"fmt"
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
