package server

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestFilters(t *testing.T) {
	x := populated(t)
	x.send("DELETE /Me", "")
	for text, want := range map[string]string{
		`USERNAME Eq 'ADA'`:                               "ada",
		userURN + `:userName sw 'ç'`:                      "cy",
		`externalId eq 'x-1'`:                             "",
		`externalId eq X-1`:                               "ada",
		`title eq '\u0061+b \'c\''`:                       "ada",
		`title ne 'x'`:                                    "ada ben cy",
		`title eq null`:                                   "ben cy",
		`emails co 'HOME'`:                                "ada ben",
		`WORK:floor gt 9`:                                 "ada",
		`WORK:skills eq 'SQL'`:                            "ada",
		`nonesuch pr`:                                     "",
		`schemas eq 'ENT'`:                                "ben",
		`id eq '{ben}' and manager eq '{ada}'`:            "ben",
		`WORK:hiredAt lt '2019-12-31T23:30:00Z'`:          "ada",
		`emails[type eq 'work' and value ew 'home.test']`: "ben",
		`emails[type eq 'work'].value eq 'a@home.test'`:   "",
		`emails[primary eq 'True']`:                       "ada",
		`active eq false or userName pr and not (name pr) and not(emails pr)`: "ben cy",
	} {
		t.Run(text, func(t *testing.T) {
			x.t = t
			var ids []string
			for name := range strings.FieldsSeq(want) {
				ids = append(ids, "'{"+name+"}'")
			}
			x.expect(x.send("GET "+x.filtered("/Users", text), ""), "200; Resources/*/id=["+strings.Join(ids, ",")+"]")
		})
	}
}

func TestRefusedFilters(t *testing.T) {
	x := newTenant(t)
	for _, text := range []string{``, `userName eq ada`, `userName eq 1`, `active gt true`, `name eq 'x'`, `x509Certificates.value lt 'a'`, `meta.created gt 'noon'`, `title regex 'x'`} {
		x.expect(x.send("GET "+x.filtered("/Users", text), ""), "400; invalidFilter")
	}
	x.expect(x.send("GET "+x.filtered("/Users", `password eq 'x'`), ""), "403; sensitive")
	x.expect(x.send("GET "+x.filtered("/Users", strings.Repeat("(", 100)), ""), "400; tooMany")
}

// A modelFilter is a filter's text beside what it means for the user numbered n.
type modelFilter struct {
	text  string
	holds func(n int) bool
	isOr  bool
}

func drawFilter(t *rapid.T, depth int) modelFilter {
	k := rapid.IntRange(0, 7).Draw(t, "k")
	leaves := []modelFilter{
		{text: fmt.Sprintf("userName eq 'U%d'", k), holds: func(n int) bool { return n == k }},
		{text: fmt.Sprintf("userName le 'u%d'", k), holds: func(n int) bool { return n <= k }},
		{text: fmt.Sprintf("WORK:floor gt %d", k*3), holds: func(n int) bool { return n > k }},
		{text: "active eq true", holds: func(n int) bool { return n%2 == 0 }},
		{text: fmt.Sprintf("emails[type eq 'work' and value co '%d']", k), holds: func(n int) bool { return n == k }},
		{text: fmt.Sprintf("emails.value co '%d'", k), holds: func(n int) bool { return n == k || n+1 == k }},
	}
	shape := rapid.IntRange(0, 3).Draw(t, "shape")
	if depth == 0 || shape == 0 {
		return leaves[rapid.IntRange(0, len(leaves)-1).Draw(t, "leaf")]
	}
	a, b := drawFilter(t, depth-1), drawFilter(t, depth-1)
	tight := func(f modelFilter) string {
		if f.isOr {
			return "(" + f.text + ")"
		}
		return f.text
	}
	return []modelFilter{
		{text: "not (" + a.text + ")", holds: func(n int) bool { return !a.holds(n) }},
		{text: tight(a) + " and " + tight(b), holds: func(n int) bool { return a.holds(n) && b.holds(n) }},
		{text: a.text + " or " + b.text, holds: func(n int) bool { return a.holds(n) || b.holds(n) }, isOr: true},
	}[shape-1]
}

func TestFiltersAgreeWithAModel(t *testing.T) {
	x := newTenant(t)
	x.send("DELETE /Me", "")
	for n := range 8 {
		x.add("", "/Users", user(fmt.Sprintf(`'userName':'u%d','active':%t,'WORK':{'floor':%d},
			'emails':[{'type':'work','value':'%d@x'},{'type':'home','value':'%d@x'}]`, n, n%2 == 0, n*3, n, n+1)))
	}
	rapid.Check(t, func(t *rapid.T) {
		f := drawFilter(t, 3)
		want := []any{}
		for n := range 8 {
			if f.holds(n) {
				want = append(want, fmt.Sprint("u", n))
			}
		}
		a := x.send("GET "+x.filtered("/Users", f.text), "")
		if got := asList(at(a.body, []string{"Resources", "*", "userName"})); a.status != 200 || !slices.Equal(got, want) {
			t.Fatalf("%s: want %v, got %d %v", f.text, want, a.status, got)
		}
	})
}
