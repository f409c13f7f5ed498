package filter

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"
)

// format writes a filter with every grouping made explicit.
func format(e Expr) string {
	switch n := e.(type) {
	case Logical:
		return fmt.Sprintf("(%s %s %s)", format(n.Left), n.Op, format(n.Right))
	case Not:
		return fmt.Sprintf("not (%s)", format(n.Expr))
	case ValuePath:
		return fmt.Sprintf("%s[%s]", n.Attr, format(n.Where))
	}
	n := e.(Comparison)
	if n.Op == "pr" {
		return n.Attr + " pr"
	}
	value, _ := json.Marshal(n.Value)
	if word, ok := n.Value.(Word); ok {
		value = []byte(word)
	}
	return fmt.Sprintf("%s %s %s", n.Attr, n.Op, value)
}

var wellFormed = map[string]string{
	`a pr or b pr AND NOT(c pr)`:      `(a pr or (b pr and not (c pr)))`,
	`(a pr or b pr) and c pr`:         `((a pr or b pr) and c pr)`,
	`not pr and or Eq null`:           `(not pr and or eq null)`,
	`a eq "\u0041\\\" and ]"`:         `a eq "A\\\" and ]"`,
	`a gt 9007199254740993`:           `a gt 9007199254740993`,
	`urn:x:2.0:User:a.$ref le -1.5e3`: `urn:x:2.0:User:a.$ref le -1.5e3`,
	`a[b pr or (c pr and d pr)]`:      `a[(b pr or (c pr and d pr))]`,
	`a[b eq true].c eq "x"`:           `a[(b eq true and c eq "x")]`,
}

func TestParse(t *testing.T) {
	for text, want := range wellFormed {
		if e, err := Parse(text); err != nil || format(e) != want {
			t.Errorf("Parse(%s) = %v, %v; want %s", text, e, err, want)
		}
	}
	for _, text := range []string{
		``, `a`, `a eq`, `a eq"x"`, `a eq "x`, `a eq "\`, `a eq "\x"`, `a eq 'x'`, `a is 1`, `a pr and`, `a pr b pr`, `a pr "x"`,
		`(a pr`, `a pr)`, `()`, `not a pr`, `a[b pr`, `a[]`, `a[b[c pr]]`, `a.b.c pr`, `1a pr`, `:a pr`,
	} {
		if e, err := Parse(text); err == nil {
			t.Errorf("Parse(%s) = %v; want an error", text, e)
		}
	}
}

func TestParsePath(t *testing.T) {
	got, err := ParsePath(`urn:x:1.0:emails[type eq "a]"].value`)
	if want := (Path{"urn:x:1.0:emails", Comparison{"type", "eq", "a]"}, "value"}); err != nil || got != want {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
	for _, text := range []string{``, `a b`, `a.`, `a[`, `a[b pr]c`, `a[b pr].`, `a[b pr].c.d`, `/a`} {
		if _, err := ParsePath(text); !errors.Is(err, ErrPath) {
			t.Errorf("ParsePath(%s) = %v; want ErrPath", text, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	for text := range wellFormed {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		e, err := Parse(text)
		if err != nil {
			return
		}
		if again, err := Parse(format(e)); !errors.Is(err, ErrTooLarge) && !reflect.DeepEqual(e, again) {
			t.Errorf("%s came back as %v, %v", format(e), again, err)
		}
	})
}

func FuzzParsePath(f *testing.F) {
	f.Add(`urn:x:1.0:emails[type eq "work"].value`)
	f.Add(`name.givenName`)
	f.Fuzz(func(t *testing.T, text string) {
		p, err := ParsePath(text)
		if err == nil && (!strings.HasPrefix(text, p.Attr) || !strings.HasSuffix(text, p.Sub) || p.Where == nil && p.Attr != text) {
			t.Errorf("ParsePath(%s) = %v", text, p)
		}
	})
}
