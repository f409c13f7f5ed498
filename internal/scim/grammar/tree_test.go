package grammar

import "testing"

func TestATreeIsWrittenAsItWasRead(t *testing.T) {
	for text, want := range map[string]string{
		`a EQ "x\"" OR b pr and not(c gt 1.5)`:    `a eq "x\"" or b pr and not (c gt 1.5)`,
		`(a pr or b pr) and (c pr and d eq TRUE)`: `(a pr or b pr) and (c pr and d eq true)`,
		`((a[b eq null or not (c pr)]))`:          `a[b eq null or not (c pr)]`,
		`a[b eq "c"].d sw "e"`:                    `a[b eq "c" and d sw "e"]`,
	} {
		filter, err := ParseFilter(text)
		if err != nil || filter.Tree.String() != want {
			t.Errorf("%s: got %v, %v", text, filter, err)
		}
	}
}
