package server_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/servertest"
)

func TestFilters(t *testing.T) {
	x := servertest.Populated(t)
	x.Send("DELETE /Me", "")
	for text, want := range map[string]string{
		`USERNAME Eq 'ADA'`:                               "ada",
		server.UserURN + `:userName sw 'ç'`:               "cy",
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
			x.T = t
			var ids []string
			for name := range strings.FieldsSeq(want) {
				ids = append(ids, "'{"+name+"}'")
			}
			x.Expect(x.Send("GET "+x.Filtered("/Users", text), ""), "200; Resources/*/id=["+strings.Join(ids, ",")+"]")
		})
	}
}

func TestRefusedFilters(t *testing.T) {
	x := servertest.NewTenant(t)
	for _, text := range []string{``, `userName eq ada`, `userName eq 1`, `active gt true`, `name eq 'x'`, `x509Certificates.value lt 'a'`, `meta.created gt 'noon'`, `title regex 'x'`} {
		x.Expect(x.Send("GET "+x.Filtered("/Users", text), ""), "400; invalidFilter")
	}
	x.Expect(x.Send("GET "+x.Filtered("/Users", `password eq 'x'`), ""), "403; sensitive")
	x.Expect(x.Send("GET "+x.Filtered("/Users", strings.Repeat("(", 100)), ""), "400; tooMany")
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
	x := servertest.NewTenant(t)
	x.Send("DELETE /Me", "")
	for n := range 8 {
		x.Add("", "/Users", servertest.User(fmt.Sprintf(`'userName':'u%d','active':%t,'WORK':{'floor':%d},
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
		a := x.Send("GET "+x.Filtered("/Users", f.text), "")
		if got := server.AsList(servertest.At(a.Body, []string{"Resources", "*", "userName"})); a.Status != 200 || !slices.Equal(got, want) {
			t.Fatalf("%s: want %v, got %d %v", f.text, want, a.Status, got)
		}
	})
}
