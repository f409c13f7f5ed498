package grammar

import (
	"strings"
	"testing"
)

func TestValidFilters(t *testing.T) {
	for _, text := range []string{
		`userName eq "a"`, `USERNAME Eq "a"`, `a pr AND b pr`, `not(a pr)`, `not (a pr) or (b pr and c pr)`, `not pr`,
		`a eq "x\"y\u00e9\/"`, `a eq "é😀 ) ] and"`, `a eq ""`, `a ge -1.5e3`, `a eq null`, `a eq True`, `members.$ref sw "x"`,
		`emails[type eq "w" and (value co "x" or value co "y")]`, `emails[a pr and b pr and c eq true] or d[not (e pr)]`,
		`urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:manager.value eq "x"`,
		`urn:my-co:ext_1:User:a eq "x"`, `https://example.com/s:a pr`,
	} {
		if filter, err := ParseFilter(text); err != nil || filter.Unquoted || filter.PartAfterBrackets {
			t.Errorf("%s: %+v, %v", text, filter, err)
		}
	}
}

func TestInvalidFilters(t *testing.T) {
	for text, want := range map[string]string{
		``: "ends early", `a`: "an operator", `a eq`: "a value", `a == "x"`: "found ==", `a eq"x"`: "a space", `a eq 'x'`: "double quotes",
		`a eq "x`: "closing quote", `a eq "\q"`: "escapes", `a eq "x" b`: "found b", `(a pr`: "expected )", `a[b pr`: "expected ]",
		`a.b.c pr`: "an attribute", `1a pr`: "an attribute", `a pr and`: "ends early", `not a pr`: "found a", `a[]`: "found ]",
		strings.Repeat("(", 5000): "nested",
	} {
		if _, err := ParseFilter(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20s: got %v, want %q", text, err, want)
		}
	}
}

func TestEntraForms(t *testing.T) {
	if filter, err := ParseFilter(`externalId eq ada`); err != nil || !filter.Unquoted {
		t.Errorf("unquoted: %+v, %v", filter, err)
	}
	if filter, err := ParseFilter(`emails[type eq "work"].value eq "a"`); err != nil || !filter.PartAfterBrackets {
		t.Errorf("part after brackets: %+v, %v", filter, err)
	}
}

func TestCanonicalKeepsTheCaseOfValuesOnly(t *testing.T) {
	canonical := func(text string) string {
		filter, _ := ParseFilter(text)
		return filter.Canonical
	}
	if canonical(`userName  EQ "\u0041"`) != canonical(`username eq "A"`) || canonical(`a eq "A"`) == canonical(`a eq "a"`) {
		t.Error("the canonical form confuses or separates the wrong filters")
	}
}

func TestPaths(t *testing.T) {
	for text, valid := range map[string]bool{
		`members`: true, `name.givenName`: true, `members[value eq "a]"]`: true, `emails[type eq "w"].value`: true, `manager.$ref`: true,
		`urn:ietf:params:scim:schemas:extension:enterprise:2.0:User`: true, `urn:example:custom:1.0`: true,
		``: false, `/name/givenName`: false, `a.b.c`: false, `a b`: false, `emails[0]`: false, `emails[type eq work]`: false,
		`emails[type eq "w"]value`: false, `emails[type eq "w"].a.b`: false, `emails[type eq "w"`: false,
	} {
		if _, err := ParsePath(text); (err == nil) != valid {
			t.Errorf("%s: %v", text, err)
		}
	}
	path, _ := ParsePath(`members[value EQ "a"].display`)
	if condition, ok := path.Filter.Equality(); !ok || condition.Value != "a" || path.Attribute != "members" || path.Part != "display" {
		t.Errorf("got %+v", path)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(`a[b eq "c\"" and not (d pr)].e eq 1`)
	f.Fuzz(func(t *testing.T, text string) {
		_, _ = ParsePath(text)
		filter, err := ParseFilter(text)
		if err != nil {
			return
		}
		if filter.Tree == nil {
			t.Errorf("%q was accepted without a condition", text)
		}
	})
}
