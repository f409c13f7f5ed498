package suite

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func loadText(text string) ([]*Scenario, error) {
	loaded, err := Load([]string{CustomProfile}, Custom{Dir: "dir", Files: map[string]string{"My Rules.feature": text}})
	if err != nil {
		return nil, err
	}
	return loaded.Scenarios, nil
}

const check = "\nWhen I list users\nThen the request succeeds\n"

func TestTagsAndExamplesNameScenarios(t *testing.T) {
	scenarios, err := loadText(`@should @rfc7644:3.3 @needs:patch
Feature: F
  Background:
    Given a user "ada"
  Scenario: No tag at all
    Leavers keep
    their access.` + check + `
  @id:op.<op> @<level> @needs:<needs> @source:https://example.com/page
  Scenario Outline: With <op>` + check + `
    Examples:
      | op      | level  | needs     |
      | Not Eq  | must   | sort bulk |
      | present | should |           |
  Scenario Outline: Rows` + check + `
    Examples:
      | first |
      | Zoë   |`)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, s := range scenarios {
		got = append(got, fmt.Sprintf("%s|%s|%s|%v|%s|%d|%d steps", s.ID, s.Level, s.Source, s.Needs, s.Impact, s.Line, len(s.Steps)))
	}
	want := []string{
		"custom.my-rules.no-tag-at-all|should|RFC 7644 §3.3|[patch]|Leavers keep their access.|5|3 steps",
		"custom.op.not-eq|must|https://example.com/page|[patch sort bulk]||18|3 steps",
		"custom.op.present|should|https://example.com/page|[patch]||19|3 steps",
		"custom.my-rules.rows.zoë|should|RFC 7644 §3.3|[patch]||26|3 steps",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestAFileThatWouldTestLessThanItSaysIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"":                                "My Rules.feature:1: the file holds no Feature",
		"Feature: F":                      "holds no Scenario",
		"Feature: F\nScenario: S\nWhen x": ":2: custom.my-rules.s has no Then",
		"Feature: F\nscenario: S" + check: `"scenario: S" is read as description`,
		"Feature: F\nScenario: S\nwhen I list users" + check:                 "is read as description",
		"Feature: F\nScenario: S" + check + "Thus it works":                  ":5: 'Thus it works' does not belong here",
		"Feature: F\nScenario: S" + check + "Annd it works":                  `:5: 'Annd it works' does not belong here; did you mean "And"?`,
		"Feature: F\nScenario: S" + check + "And\u00a0it":                    "non-breaking spaces",
		"Feature: F\nScenario: S" + check + `"""`:                            `closing """`,
		"Feature: F\nScenario: S" + check + "| a |":                          ":4: no step takes a table",
		"Feature: F\nScenario: S" + check + "Scenario: S" + check:            ":5: the id custom.my-rules.s is already used at dir/My Rules.feature:2",
		"Feature: F\nScenario Outline: S" + check + "Examples:\n| a |":       "no rows",
		"Feature: F\n@id:a/b\nScenario: S" + check:                           "no usable id",
		"Feature: F\n@shuold\nScenario: S" + check:                           `did you mean "@should"`,
		"Feature: F\nScenario Outline: S\nThen <a>\nExamples:\n|a|\n|x\\ny|": "line break",
	} {
		if _, err := loadText(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", text, err, want)
		}
	}
}

func TestGodogIsGivenTheSameSteps(t *testing.T) {
	scenarios, err := loadText("# language: de\nFunktionalität: F\nSzenario: S\nAngenommen a\nUnd b:\n```\n  {\"\"\"}\n\"\"\"\n```\nDann c\n* d")
	if err != nil {
		t.Fatal(err)
	}
	again, err := parseFeature("f", string(scenarios[0].Gherkin()))
	if err != nil {
		t.Fatal(err)
	}
	same := func(a, b Step) bool {
		return a.Phase == b.Phase && a.Text == b.Text && cmp.Equal(a.DocString, b.DocString)
	}
	if !slices.EqualFunc(scenarios[0].Steps, again[0].Steps, same) || again[0].Steps[3].Phase != Then {
		t.Errorf("godog would get:\n%s", scenarios[0].Gherkin())
	}
}

func TestTheDigestFollowsRequestsAndNotWording(t *testing.T) {
	digest := func(title, value string) string {
		scenarios, err := loadText("Feature: F\n@id:s\nScenario: " + title + "\nThen x:\n\"\"\"\n" + value + "\n\"\"\"")
		if err != nil {
			t.Fatal(err)
		}
		return scenarios[0].Digest(&Profile{})
	}
	first := digest("One", `{"a": 1, "password": "x"}`)
	if first != digest("Two", `{"a": 1, "password": "y"}  `) || first == digest("One", `{"a": 2, "password": "x"}`) {
		t.Error("the digest follows the wrong things")
	}
}

func TestSelection(t *testing.T) {
	scenarios := []*Scenario{
		{ID: "p.patch.add", Tags: []string{"@a"}},
		{ID: "p.patch.remove", Tags: []string{"@a", "@b"}},
		{ID: "p.rule", Rule: "r", Tags: []string{"@c"}},
		{ID: "p.each.<x>.read", Each: "x"},
	}
	for _, test := range []struct {
		Selection
		want string
	}{
		{Selection{Only: []string{"p.patch.*"}, Skip: []string{"*.add"}}, "p.patch.remove"},
		{Selection{Only: []string{"p.rule.one-finding"}}, "p.rule"},
		{Selection{Only: []string{"p.each.title.read"}}, "p.each.<x>.read"},
		{Selection{Tags: "@a and not @b"}, "p.patch.add"},
		{Selection{Tags: "@c or @a and @b"}, "p.patch.remove p.rule"},
		{Selection{Tags: "not(@a or @c)"}, "p.each.<x>.read"},
		{Selection{Only: []string{"p.patch.add", "p.pach.remove"}}, "did you mean p.patch.remove?"},
		{Selection{Only: []string{"p.patch"}}, "did you mean p.patch*?"},
		{Selection{Only: []string{"p.["}}, "not a valid pattern"},
		{Selection{Skip: []string{"*"}}, "matches no scenario"},
		{Selection{Tags: "@d"}, "none has the tag @d"},
		{Selection{Tags: "@a,"}, "is not a tag"},
		{Selection{Tags: "@a @b"}, `expected "and" or "or"`},
		{Selection{Tags: "(@a and"}, "where a tag should follow"},
	} {
		selector, err := test.Compile()
		if err == nil {
			err = selector.Check(scenarios)
		}
		var ids []string
		for _, s := range scenarios {
			if err == nil && selector.Selects(s) {
				ids = append(ids, s.ID)
			}
		}
		if got := strings.Join(ids, " "); got != test.want && (err == nil || !strings.Contains(err.Error(), test.want)) {
			t.Errorf("%+v gives %q, %v; want %q", test.Selection, got, err, test.want)
		}
	}
}

func FuzzTagExpression(f *testing.F) {
	f.Add("not (@a or @b) and @c")
	f.Fuzz(func(t *testing.T, text string) {
		expression, err := parseTagExpression(text)
		opposite, oppositeErr := parseTagExpression("not (" + text + ")")
		if tags := []string{"@a"}; err == nil && oppositeErr == nil && expression.holds(tags) == opposite.holds(tags) {
			t.Errorf("%q agrees with its negation", text)
		}
	})
}

func FuzzFeature(f *testing.F) {
	f.Add("Feature: F\n@id:<a>\nScenario Outline: S" + check + "\"\"\"\n{}\n\"\"\"\nExamples:\n|a|\n|x|")
	f.Fuzz(func(t *testing.T, text string) {
		scenarios, _ := loadText(text)
		for _, s := range scenarios {
			if !strings.HasPrefix(s.ID, "custom.") || len(s.Steps) == 0 {
				t.Errorf("loaded %+v", s)
			}
		}
	})
}
