// Package explain gathers what the binary knows about one id: the scenario or rule,
// what it rests on, and how the built-in server answers it.
package explain

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/features"
	"github.com/scimproof/scimproof/internal/audit"
	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/catalogue"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/inventory"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/match"
	"github.com/scimproof/scimproof/internal/scim/rules"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/text/spelling"
)

// Index holds everything that has an id.
type Index struct {
	scenarios  []*suite.Scenario
	auditRules []result.Row
	run        *result.Run
}

// NewIndex knows the built-in scenarios and the rules of audits, and also the
// scenarios in ownFeatures and the rows of run. Both may be left out.
func NewIndex(ownFeatures string, run *result.Run) (*Index, error) {
	profiles, err := suite.Profiles()
	if err != nil {
		return nil, err
	}
	x, scope := &Index{run: run}, inventory.Scope{Features: ownFeatures}
	for _, profile := range profiles {
		if scope.Profiles = append(scope.Profiles, profile.Name); profile.Surface != "" {
			x.auditRules = append(x.auditRules, audit.Rules(audit.Options{Profile: profile.Name, Surface: profile.Surface})...)
		}
	}
	scope.Profiles = slices.DeleteFunc(scope.Profiles, func(name string) bool { return name == suite.CustomProfile })
	x.scenarios, err = inventory.Scenarios(scope)
	return x, err
}

// Titles maps each id to its title.
func (x *Index) Titles() map[string]string {
	titles := map[string]string{}
	for _, s := range x.scenarios {
		if s.Each != "" {
			s = s.Unfilled()
		}
		titles[s.ID] = s.Title
	}
	for _, row := range slices.Concat(x.auditRules, cmp.Or(x.run, &result.Run{}).Results) {
		titles[row.ID] = row.Title
	}
	return titles
}

// Explain takes the id of a row, of an outline or of a rule, or a rule's bare name.
func (x *Index) Explain(ctx context.Context, id string) (*report.Explanation, error) {
	e := &report.Explanation{Run: x.run, Happened: x.rowsOf(id)}
	s, others := x.scenario(id)
	auditRule := slices.IndexFunc(x.auditRules, func(row result.Row) bool { return id == row.ID || strings.HasPrefix(id, row.ID+".") })
	switch {
	case s != nil:
		e.Row, e.Examples = s.Row(), others
		for _, step := range s.Steps {
			e.Row.Steps = append(e.Row.Steps, result.Step{Keyword: step.Keyword, Text: step.Text, DocString: withMeaning(*cmp.Or(step.DocString, new("")))})
		}
		e.Conditions = conditions(s)
	case auditRule >= 0:
		if e.Row = x.auditRules[auditRule]; e.Row.Side == result.ServerSide {
			s, _ = x.scenario(e.Row.ID[strings.LastIndex(e.Row.ID, ".")+1:])
		}
	case len(e.Happened) > 0:
		e.Row = *e.Happened[0]
	default:
		return nil, x.unknown(id)
	}
	if s == nil {
		return e, nil
	}
	var err error
	e.Right = rightAnswer(ctx, s)
	e.Requirements, err = requirements(s)
	return e, err
}

// rowsOf finds the id's row in the run, or else those of its examples or of its rule's findings.
func (x *Index) rowsOf(id string) (rows []*result.Row) {
	if x.run == nil {
		return nil
	}
	for i := range x.run.Results {
		row := &x.run.Results[i]
		if row.ID == id {
			return []*result.Row{row}
		}
		if row.Family == id || row.Finding() && (row.Rule == id || parent(row.ID) == id && strings.Count(id, ".") > 1) {
			rows = append(rows, row)
		}
	}
	return rows
}

func parent(id string) string { return id[:max(0, strings.LastIndex(id, "."))] }

var placeholder = regexp.MustCompile(`<\w+>`)

// scenario also returns the ids of an outline's examples, if id names the outline.
func (x *Index) scenario(id string) (found *suite.Scenario, examples []string) {
	for _, fits := range []func(*suite.Scenario) bool{
		func(s *suite.Scenario) bool { return s.ID == id },
		func(s *suite.Scenario) bool { return s.Rule != "" && (s.Rule == id || strings.HasPrefix(id, s.ID+".")) },
		func(s *suite.Scenario) bool {
			return s.Each != "" && regexp.MustCompile("^"+placeholder.ReplaceAllString(regexp.QuoteMeta(s.ID), ".+")+"$").MatchString(id)
		},
	} {
		if i := slices.IndexFunc(x.scenarios, fits); i >= 0 {
			return x.scenarios[i], nil
		}
	}
	for _, s := range x.scenarios {
		// Two parts name an area, such as rfc.patch, and never an outline.
		if parent(s.ID) == id && strings.Count(id, ".") > 1 {
			found, examples = cmp.Or(found, s), append(examples, s.ID)
		}
	}
	return found, examples
}

func (x *Index) unknown(id string) error {
	const most = 8
	var ids, holding []string
	for known := range x.Titles() {
		ids = append(ids, known)
	}
	slices.Sort(ids)
	for _, known := range ids {
		if strings.Contains(known, strings.Trim(strings.ToLower(id), "* ")) {
			holding = append(holding, known)
		}
	}
	switch nearest, distance := spelling.Nearest(id, ids); {
	case len(holding) > most:
		holding = append(holding[:most], fmt.Sprintf("and %d more", len(holding)-most))
	case len(holding) > 0:
	case distance <= len(id)/2:
		holding = []string{nearest}
	default:
		return fmt.Errorf("nothing has the id %q; scimproof list scenarios shows every id. For a row of your own, give --features or --out", id)
	}
	return fmt.Errorf("nothing has the id %q; did you mean:\n  %s", id, strings.Join(holding, "\n  "))
}

// withMeaning adds words to a doc string that holds a pattern.
func withMeaning(docString string) string {
	pattern, err := scimjson.Parse(docString)
	if err != nil || match.Syntax(docString) == "" {
		return docString
	}
	if _, err := match.Compare(pattern, nil); err != nil {
		return docString
	}
	return docString + "\nthat is: " + match.Describe(pattern)
}

func conditions(s *suite.Scenario) (list []string) {
	if len(s.Needs) > 0 {
		list = append(list, "a server with "+strings.Join(s.Needs, ", "))
	}
	if len(s.Settings) > 0 {
		list = append(list, "the setting "+strings.Join(s.Settings, ", "))
	}
	if s.OptIn != "" {
		list = append(list, s.OptInFlag())
	}
	return list
}

func requirements(s *suite.Scenario) (texts []string, err error) {
	for _, rule := range rules.Rules() {
		if rule.Name == s.Rule {
			texts = append(texts, rule.Description)
		}
	}
	all, err := catalogue.Load(features.FS)
	for _, r := range all {
		if slices.Contains(s.Covers, r.ID) {
			texts = append(texts, fmt.Sprintf("%s (RFC %d §%s)", r.Text, r.RFC, r.Section))
		}
	}
	return texts, err
}

// rightAnswer runs the scenario against the built-in server, in this process. It
// returns nil unless that passes: a team's own scenario may be about another API.
func rightAnswer(ctx context.Context, s *suite.Scenario) *result.Row {
	c := config.New()
	c.Demo, c.Profiles, c.Seed = true, []string{s.Profile}, 1
	if c.Selection.Only = []string{placeholder.ReplaceAllString(s.ID, "*")}; s.OptIn != "" {
		c.OptIns = []string{s.OptIn}
	}
	run, err := runner.Run(ctx, c, runner.Hooks{})
	if err != nil {
		return nil
	}
	for i := range run.Results {
		if row := &run.Results[i]; row.File == s.File && row.Line == s.Line && row.Outcome == result.Passed {
			return row
		}
	}
	return nil
}
