package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/text/spelling"
)

// CheckRule refuses a name that is no rule's, and suggests the nearest.
func CheckRule(name string) error {
	if _, exists := Find(name); exists {
		return nil
	}
	var names []string
	for _, rule := range catalogue {
		names = append(names, rule.Name)
	}
	return fmt.Errorf("there is no rule %q%s", name, spelling.Suggest(name, names))
}

// OfOwnAPI reports whether a rule comes from the user's own OpenAPI description.
func OfOwnAPI(rule string) bool { return strings.HasPrefix(rule, "openapi-") }

// Symptomatic reports whether a rule is also broken by faults that scenarios of
// their own look for, such as a PATCH that crashes or that adds a value twice.
func Symptomatic(name string) bool {
	return slices.ContainsFunc([]rule{noServerError, documentedStatus, singlePrimary, distinctValues}, func(r rule) bool { return catalogue[r].Name == name })
}
