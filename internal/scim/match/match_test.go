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
		{`[{}, {"a":1}]`, `[{"a":1},{"a":2}]`, `[{"a":2},{"a":2}]`, `expected [`},
		{`["a"]`, `["a"]`, `["a","a"]`, `got ["a","a"]`},
		{`[]`, `null`, `[1]`, `got [1]`},
		{`1.50`, `1.5`, `1.51`, `expected 1.50`},
		{`9007199254740993`, `9007199254740993`, `9007199254740992`, `got 9007199254740992`},
		{`"#present"`, `false`, `""`, `expected a value`},
		{`"#integer"`, `3`, `"3"`, `expected an integer`},
		{`"#datetime"`, `"2020-06-09T03:10:17"`, `"2020-06-09"`, `expected a datetime`},
		{`{"#not":"a"}`, `null`, `"a"`, `expected anything but "a"`},
		{`{"#any":[1,null]}`, `null`, `2`, `one of`},
		{`{"#only":["id"]}`, `{"ID":1,"x":null}`, `{"id":1,"x":2}`, `got also x`},
		{`{"#includes":[1,1]}`, `[1,2,1]`, `[1,2]`, `include`},
		{`{"#excludes":[1]}`, `null`, `[2,1]`, `no item like`},
		{`{"#each":{"a":1}}`, `[]`, `[{"id":"x","a":2}]`, `[x].a: expected 1, got 2`},
		{`{"#where":[{"name":"n"},{"a":1}]}`, `[{"name":"m"}]`, `[{"name":"m"},{"name":"n"}]`, `[n].a: expected 1`},
		{`{"#distinct":["id"]}`, `[{"id":1},{},{}]`, `[{"id":1},{"id":1}]`, `id 1 twice`},
		{`{"#ordered":[1,2]}`, `[1,2]`, `[2,1]`, `in this order`},
		{`{"#size":{"#le":1}}`, `null`, `[1,2]`, `at most 1, got 2`},
		{`{"#ignoring-case":"É"}`, `"é"`, `"e"`, `any letter case`},
		{`{"#uri-ending":"Users/a|b"}`, `"/v2/Users/a%7Cb"`, `"/v2/Groups/a%7Cb"`, `a URI that ends with`},
		{`{"#starts-with":"a","#ends-with":"c","#contains":"b"}`, `"abc"`, `"ac"`, `contains`},
		{`{"#regex":"^W/"}`, `"W/1"`, `1`, `matches`},
		{`{"#gt":"2020-01-01T12:00:00+02:00"}`, `"2020-01-01T11:00:00Z"`, `"2020-01-01T10:00:00Z"`, `later than`},
		{`{"#ge":0}`, `0`, `null`, `at least 0, got nothing`},
	} {
		if got := compare(t, test[0], test[1]); got != "" {
			t.Errorf("%s does not match %s: %s", test[0], test[1], got)
		}
		if got := compare(t, test[0], test[2]); got == "" || !strings.Contains(got, test[3]) {
			t.Errorf("%s against %s says %q, want %q", test[0], test[2], got, test[3])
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
