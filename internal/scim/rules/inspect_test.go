package rules

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/schemas"
)

func suites(t testing.TB) []suite {
	own, err := schemas.LoadAPI("own.json", ownDescription)
	if err != nil {
		t.Fatal(err)
	}
	return []suite{
		{examples: slices.Concat(httpExamples(), errorExamples(), resourceExamples(), messageExamples())},
		{options: Options{Server: declaring}, examples: declaredExamples()},
		{options: Options{Server: discovery.Read(nil, object(list("", with(goodType, `"schema":null`))), nil)}, examples: []example{
			{"a user of a broken resource type", readUser(`"active":1,"schemas":[` + userURN + `,"urn:other"]`), "user-schema/active-type"},
		}},
		{options: Options{Server: discovery.Read(object(`{"pagination":{"cursor":true}}`), nil, nil)}, examples: []example{
			{"the only page by cursor", answer("GET /Users", 200, list(`"totalResults":null`, goodUser)), ""},
			{"a page by index", answer("GET /Users?startIndex=1", 200, list(`"totalResults":null`, goodUser)), "list-schema/totalresults-missing"},
		}},
		{options: Options{Marker: "sp1"}, examples: []example{
			{"a made-up endpoint without discovery", answer("GET /sp1abc", 200, "<html>", html), "documented-route/unknown-endpoint"},
		}},
		{options: Options{OpenAPI: own}, examples: ownExamples()},
		{options: Options{Set: "github-emu"}, examples: managedExamples()},
		{options: Options{Set: "github-org"}, examples: []example{
			{"the unlisted 400", answer("PUT /Users/7", 400, "{}"), ""},
			{"the unlisted 401", answer("GET /Users", 401, "{}"), ""},
			{"groups", answer("GET /Groups", 200, list("")), "documented-route/get-groups"},
		}},
		{options: Options{Set: "github-org-2020"}, examples: []example{{"any refusal", answer("PUT /Users/7", 422, "{}"), ""}}},
		{requests: true, examples: requestExamples()},
		{requests: true, options: Options{Set: "github-org"}, examples: []example{
			{"sorting", answer("GET /Users?sortBy=id", 200, ""), "request-parameters/undocumented"},
			{"no schemas", answer("POST /Users", 201, "", "<"+with(goodUser, `"schemas":null`)), ""},
		}},
	}
}

var keyForm = regexp.MustCompile(`^([a-z0-9]+([.-][a-z0-9]+)*)?$`)

func checkForm(t *testing.T, report Report) {
	t.Helper()
	for _, violation := range report.Violations {
		if !keyForm.MatchString(violation.Key) || violation.Message == "" || strings.ContainsAny(violation.Message, "\r\n") {
			t.Errorf("malformed: %#v", violation)
		}
		if !slices.Contains(report.Applied, violation.Rule) {
			t.Errorf("%s is broken but not applied", violation.Rule)
		}
	}
}

func TestExamplesGiveExactlyTheirFaults(t *testing.T) {
	kept, broken := map[string]bool{}, map[string]bool{}
	for _, s := range suites(t) {
		for _, e := range s.examples {
			report := s.inspect(t, e.exchange)
			checkForm(t, report)
			if got := strings.Join(faults(report), " "); got != e.want {
				t.Errorf("%s: got %v, want %q", s.name(e), report.Violations, e.want)
			}
			for _, violation := range report.Violations {
				broken[violation.Rule] = true
			}
			for _, name := range report.Applied {
				kept[name] = kept[name] || e.want == ""
			}
		}
	}
	for _, r := range Rules() {
		if !kept[r.Name] || !broken[r.Name] {
			t.Errorf("%s: an example keeps it: %v; an example breaks it: %v", r.Name, kept[r.Name], broken[r.Name])
		}
	}
}

func TestARuleWithNothingToCheckIsNotApplied(t *testing.T) {
	oneEmail := `"emails":[{"value":"ada@example.test","primary":true}]`
	for _, test := range []struct {
		rule     rule
		exchange *exchange.Exchange
	}{
		{contentLocation, readUser("")},
		{etagMatchesVersion, readUser("")},
		{passwordNeverReturned, readUser("")},
		{passwordNeverReturned, answer("POST /Users", 400, goodError, `<{"password":"REDACTED"}`)},
		{singlePrimary, readUser(oneEmail)},
		{distinctValues, readUser(oneEmail)},
		{enterpriseSchema, readUser(enterprise + `:{}`)},
		{resourceMeta, answer("GET /Users/7?excludedAttributes=meta", 200, with(goodUser, `"meta":null`))},
		{listedSchemas, answer("GET /Users?attributes=userName", 200, list("", `{"id":"7"}`))},
		{createdBody, answer("POST /Users", 201, "<html>", location)},
		{pageSize, answer("GET /Users?count=50", 200, list("", goodUser))},
		{documentedParameters, answer("GET /Users?count=1", 200, list("", goodUser))},
		{errorScimType, answer("POST /Users", 400, with(goodError, `"scimType":null`))},
		{errorStatus, answer("POST /Users", 400, with(goodError, `"status":null`))},
		{declaredSchema, answer("GET /Devices/9", 200, goodDevice)},
	} {
		name := catalogue[test.rule].Name
		if slices.Contains(mustNew(t, Options{Server: declaring}).Inspect(test.exchange).Applied, name) {
			t.Errorf("%s would pass on %s %s", name, test.exchange.Line(), test.exchange.ResponseBody)
		}
	}
}

func TestEveryRuleSaysWhoIsHurt(t *testing.T) {
	for _, r := range Rules() {
		if !slices.Contains([]string{"access", "data", "sync", "form"}, r.Harm) || !strings.HasSuffix(r.Impact, ".") {
			t.Errorf("%s has the harm %q and the impact %q", r.Name, r.Harm, r.Impact)
		}
	}
}

func TestRulesFitTheirBitSetAndHaveTheirOwnNames(t *testing.T) {
	names := map[string]bool{}
	for _, r := range Rules() {
		names[r.Name] = true
	}
	if len(names) != len(catalogue) || len(catalogue) > 64 {
		t.Errorf("%d rules with %d names", len(catalogue), len(names))
	}
}

func TestSomeExchangesAreSubjectToNothing(t *testing.T) {
	for _, e := range []*exchange.Exchange{
		{Method: "GET", Path: "/Users", Error: "refused"},
		{Method: "GET", URL: "https://example.test/audit-log", Status: 500},
		answer("GET /Users", 429, "slow down"), answer("GET /Users", 502, "<html>"), answer("GET /Users", 504, ""),
		answer("GET /Users", 408, ""), answer("GET /Users", 524, "<html>"),
	} {
		if report := mustNew(t, Options{}).Inspect(e); len(report.Applied)+len(report.Violations) > 0 {
			t.Errorf("%s %d: %v", e.Line(), e.Status, report)
		}
	}
}

func TestNewRefusesAnUnknownSet(t *testing.T) {
	if _, err := New(Options{Set: "okta"}); err == nil {
		t.Error("no error")
	}
}

func TestConcurrentUse(t *testing.T) {
	inspector := mustNew(t, Options{Set: "github-enterprise-2020"})
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			if got := faults(inspector.Inspect(readUser(`"active":1`))); !slices.Equal(got, []string{"user-schema/active-type"}) {
				t.Errorf("got %v", got)
			}
		})
	}
	group.Wait()
}

func FuzzInspect(f *testing.F) {
	all := suites(f)
	for _, e := range slices.Concat(httpExamples()[:3], messageExamples(), declaredExamples()[:2]) {
		f.Add(e.exchange.Line(), e.exchange.Status, e.exchange.ResponseBody)
	}
	f.Fuzz(func(t *testing.T, line string, status int, body string) {
		for _, s := range all {
			first, second := s.inspect(t, answer(line, status, body, "<"+body)), s.inspect(t, answer(line, status, body, "<"+body))
			checkForm(t, first)
			if !slices.Equal(first.Violations, second.Violations) {
				t.Errorf("%v, then %v", first, second)
			}
		}
	})
}

// BenchmarkInspect includes parsing the body, which a run shares with its steps.
func BenchmarkInspect(b *testing.B) {
	var page []string
	for i := range 10 {
		page = append(page, with(goodUser, fmt.Sprintf(`"id":"%d","meta":{"location":"%s/Users/%[1]d"}`, i, base)))
	}
	inspector := mustNew(b, Options{Server: declaring})
	for _, e := range []example{
		{name: "user", exchange: answer("POST /Users", 201, goodUser, location)},
		{name: "page-of-10", exchange: answer("GET /Users?count=10", 200, list("", page...))},
		{name: "error", exchange: answer("POST /Users", 400, goodError)},
		{name: "deletion", exchange: answer("DELETE /Users/7", 204, "")},
	} {
		b.Run(e.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				e.exchange.Release()
				if report := inspector.Inspect(e.exchange); len(report.Violations) > 0 {
					b.Fatal(report.Violations)
				}
			}
		})
	}
}
