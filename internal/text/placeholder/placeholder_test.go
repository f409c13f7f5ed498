package placeholder_test

import (
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/text/placeholder"
)

func TestFillTouchesOnlyKnownNames(t *testing.T) {
	style, values := placeholder.Style{Open: "<", Close: ">"}, map[string]string{"a": "<b>", "b": "x", "empty": ""}
	for text, want := range map[string]string{
		"plain": "plain", "<a> <b>": "<B> X", "1 < 2 <b> <c> <a": "1 < 2 X <c> <a", "<<b>>": "<X>", "<empty>": "", "<empty>z<empty>": "z",
	} {
		if got := style.Fill(text, values, strings.ToUpper); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}
