package match_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/scim/match"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

func compare(t *testing.T, pattern, actual string) string {
	t.Helper()
	values, err := scimjson.Parse("[" + pattern + "," + actual + "]")
	if err != nil {
		t.Fatal(err)
	}
	found, err := match.Compare(values.([]any)[0], values.([]any)[1])
	switch {
	case err != nil:
		return "error: " + err.Error()
	case found != nil:
		return strings.TrimPrefix(found.Path+": expected "+found.Expected+", got "+found.Actual, ": ")
	}
	return ""
}

func TestEachPatternCanHoldAndFail(t *testing.T) {
	for _, test := range [][4]string{
		// pattern, a match, a near miss, and what is said of the miss
		{`{"name":{"givenName":"Ada"}}`, `{"NAME":{"givenname":"Ada","x":1}}`, `{"name":{"givenName":"ada"}}`, `name.givenName: expected "Ada", got "ada"`},
		{`{"a":null}`, `{"a":[]}`, `{"a":false}`, `a: expected nothing, got false`},
		{`{"a":{"b":null}}`, `{}`, `{"a":"text"}`, `a: expected {"b":null}, got "text"`},
		{`{"active":false}`, `{"active":false}`, `{}`, `active: expected false, got nothing`},
		{`{"active":false}`, `{"active":false}`, `{"active":"False"}`, `got "False"`},
		{`{"primary":false}`, `{}`, `{"primary":true}`, `expected false, got true`},
		{`[{}, {"a":1}]`, `[{"a":1},{"a":2}]`, `[{"a":2},{"a":2}]`, `a: expected 1, got 2`},
		{`["a"]`, `["a"]`, `["a","a"]`, `got ["a","a"]`},
		{`[]`, `null`, `[1]`, `got [1]`},
		{`1.50`, `1.5`, `1.51`, `expected 1.50`},
		{`9007199254740993`, `9007199254740993`, `9007199254740992`, `got 9007199254740992`},
		{`"#present"`, `false`, `""`, `expected a value`},
		{`"#integer"`, `3`, `"3"`, `expected an integer`},
		{`"#datetime"`, `"2020-06-09T03:10:17"`, `"2020-06-09"`, `expected a date and time`},
		{`{"#not":"a"}`, `null`, `"a"`, `expected anything but "a"`},
		{`{"#any":[1,null]}`, `null`, `2`, `expected 1 or nothing, got 2`},
		{`{"#only":["id"]}`, `{"ID":1,"x":null}`, `{"id":1,"x":2}`, `got also x`},
		{`{"#includes":[1,1]}`, `[1,2,1]`, `[1,2]`, `include`},
		{`{"#excludes":[1]}`, `null`, `[2,1]`, `no item like`},
		{`{"#each":{"a":1}}`, `[]`, `[{"id":"x","a":2}]`, `[x].a: expected 1, got 2`},
		{`{"#where":[{"name":"n"},{"a":1}]}`, `[{"name":"m"}]`, `[{"name":"m"},{"name":"n"}]`, `[n].a: expected 1`},
		{`{"#distinct":["id"]}`, `[{"id":1},{},{}]`, `[{"id":1},{"id":1}]`, `id 1 twice`},
		{`{"#ordered":[1,2]}`, `[1,2]`, `[2,1]`, `in this order`},
		{`{"#size":{"#le":1}}`, `null`, `[1,2]`, `at most 1 item, got 2`},
		{`{"#ignoring-case":"É"}`, `"é"`, `"e"`, `any letter case`},
		{`{"#uri-ending":"Users/a|b"}`, `"/v2/Users/a%7Cb"`, `"/v2/Groups/a%7Cb"`, `a URI that ends with`},
		{`{"#starts-with":"a","#ends-with":"c","#contains":"b"}`, `"abc"`, `"ac"`, `contains`},
		{`{"#regex":"^W/"}`, `"W/1"`, `1`, `text that starts with "W/"`},
		{`{"#gt":"2020-01-01T12:00:00+02:00"}`, `"2020-01-01T11:00:00Z"`, `"2020-01-01T10:00:00Z"`, `a time after`},
		{`{"#ge":0}`, `0`, `null`, `at least 0, got nothing`},
	} {
		if got := compare(t, test[0], test[1]); got != "" {
			t.Errorf("%s does not match %s: %s", test[0], test[1], got)
		}
		if got := compare(t, test[0], test[2]); got == "" || !strings.Contains(got, test[3]) {
			t.Errorf("%s against %s says %q, want %q", test[0], test[2], got, test[3])
		}
		// Negated or nested, an operator is put in words by other code than at the top.
		for _, wrapped := range []string{`{"#not":[%s]}`, `{"#not":{"#includes":[%s]}}`} {
			if got := compare(t, fmt.Sprintf(wrapped, test[0]), "["+test[1]+"]"); got == "" || match.Syntax(got) != "" {
				t.Errorf("%s in %s says %q", test[0], wrapped, got)
			}
		}
	}
}

func TestAMessageHoldsTheValueThatTells(t *testing.T) {
	const work, home = `{"type":"work","value":"ada.quill@example.com"}`, `{"type":"home","value":"ada.at.home@example.com"}`
	for _, test := range [][3]string{
		{`[` + work + `,` + home + `]`, `[` + work + `]`, `expected 2 items, got 1, without ` + home},
		{`[` + work + `]`, `[` + home + `,` + work + `]`, `expected 1 item, got 2, with ` + home + ` too`},
		{`[` + work + `,` + home + `]`, `[` + home + `,` + work + `,` + home + `]`, `expected 2 items, got 3, with ` + home + ` twice`},
		{`{"emails":[` + home + `,{"type":"work","value":"new"}]}`, `{"emails":[` + work + `,` + home + `]}`,
			`emails[work].value: expected "new", got "ada.quill@example.com"`},
		{`{"#any":[{"value":{"#ends-with":"@a"}},{"display":{"#ends-with":"@a"}}]}`, `{"value":"x@A","other":1}`,
			`value: expected text that ends with "@a" (unless display is text that ends with "@a"), got "x@A"`},
		{`{"#any":[{"a":1},{"a":2}]}`, `{"a":3,"b":4}`, `a: expected 1 or 2, got 3`},
		{`{"#excludes":[{"type":"home"}]}`, `[` + work + `,` + home + `]`, `expected no item like {"type":"home"}, got ` + home},
		{`{"#includes":[{"type":"work"},{"type":{"#ignoring-case":"x"}}]}`, `[` + work + `]`, `expected items that include {"type":"x"}, got [` + work + `]`},
		{`{"#ordered":[{"id":"a"},{"id":"b"}]}`, `[{"id":"b","x":1},{"id":"a"}]`, `0.id: expected "a" (the order matters), got "b"`},
		{`{"#not":{"#eq":"2001-02-03T04:05:06Z"}}`, `"2001-02-03T04:05:06Z"`, `expected anything but "2001-02-03T04:05:06Z", got "2001-02-03T04:05:06Z"`},
		{`{"#regex":"(?i)size|bytes"}`, `"no"`, `expected text that contains "size" or "bytes", got "no"`},
		{`{"#regex":"(^|/)Users/?$"}`, `"no"`, `expected text that ends with "Users", got "no"`},
		{`{"#regex":"^[A-Za-z][a-z]*$"}`, `"1"`, `expected text of the required form, got "1"`},
	} {
		if got := compare(t, test[0], test[1]); got != test[2] {
			t.Errorf("%s against %s says\n%s, want\n%s", test[0], test[1], got, test[2])
		}
	}
}

func TestSyntaxFindsPatternsAndNotAServersText(t *testing.T) {
	for message, want := range map[string]string{
		`expected {"#ends-with":"a"}`: `"#ends-with"`, `expected ["#present"]`: `"#present"`, `text like "(?i)^fr"`: `(?i)`,
		`got "o'hara#EXT#@example.com"`: "", `got "#anything else"`: "",
	} {
		if got := match.Syntax(message); got != want {
			t.Errorf("in %s: %q, want %q", message, got, want)
		}
	}
}

func TestABadPatternIsAnErrorEvenUnderNot(t *testing.T) {
	for pattern, want := range map[string]string{
		`{"#include":[]}`: `did you mean "#includes"`, `{"#any":1}`: "takes an array", `{"#regex":"("}`: "missing closing",
		`{"#where":[1]}`: "two patterns", `{"#gt":true}`: "number or a time", `{"#contains":1}`: "takes a string",
		`"#presnt"`: `did you mean "#present"`,
	} {
		if got := compare(t, fmt.Sprintf(`{"#not":%s}`, pattern), "1"); !strings.HasPrefix(got, "error") || !strings.Contains(got, want) {
			t.Errorf("%s gives %q", pattern, got)
		}
	}
}

func FuzzCompare(f *testing.F) {
	f.Add(`{"a":{"#where":[{"b":1},{"#size":2}]},"#only":["a"]}`, `{"a":[{"b":1e400}]}`)
	f.Fuzz(func(t *testing.T, pattern, actual string) {
		want, _ := scimjson.Parse(pattern)
		got, _ := scimjson.Parse(actual)
		found, err := match.Compare(want, got)
		if opposite, _ := match.Compare(scimjson.Object{"#not": want}, got); err == nil && (found == nil) == (opposite == nil) {
			t.Errorf("%s and its negation agree on %s", pattern, actual)
		}
	})
}
