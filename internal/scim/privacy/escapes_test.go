package privacy

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
)

func TestEscapedStringsAreThoseThatTheGrammarFinds(t *testing.T) {
	grammar, dice := regexp.MustCompile(quoted), rand.New(rand.NewPCG(1, 2))
	marked := func(literal string) string {
		if !strings.Contains(literal, `\`) {
			return literal
		}
		return "<" + literal + ">"
	}
	for range 20_000 {
		var text strings.Builder
		for range dice.IntN(14) {
			text.WriteString([]string{`"`, `"`, `\`, "\n", "a", "é"}[dice.IntN(6)])
		}
		if got, want := changeEscapedStrings(text.String(), marked), grammar.ReplaceAllStringFunc(text.String(), marked); got != want {
			t.Fatalf("%q gives %q, and not %q", text.String(), got, want)
		}
	}
}
