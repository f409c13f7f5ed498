package proofread

import (
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/sample"
	"github.com/scimproof/scimproof/internal/text/spelling"
	"github.com/scimproof/scimproof/steps"
)

// Features reads a team's own scenarios. fixtures is the configured ones, by type.
func Features(loaded *suite.Suite, fixtures map[string]string) (slips Slips) {
	for _, name := range loaded.PassedOver {
		slips.notice(name, "this file is not read, since its name does not end in .feature")
	}
	for _, s := range loaded.Scenarios {
		if s.Profile == suite.CustomProfile {
			slips.checkScenario(s, fixtures)
			slips.checkBases(s, loaded)
		}
	}
	return slips
}

func (s *Slips) checkScenario(scenario *suite.Scenario, fixtures map[string]string) {
	for _, prose := range scenario.Prose {
		s.checkProse(at(scenario.File, prose.Line), prose.Text)
	}
	s.checkTags(scenario)
	s.checkPlaceholders(scenario)
	if scenario.Each != "" {
		return // its steps are only known once the server's schemas fill them in
	}
	r := &reading{Slips: s, scenario: scenario, fixtures: fixtures, types: map[string]string{}}
	for i := range scenario.Steps {
		if !r.step(i) {
			return
		}
	}
}

var (
	keywords = []string{"Given", "When", "Then", "And", "But"}
	// likeAStep finds a step with a second slip in it, unless its first word is plain English.
	likeAStep = regexp.MustCompile(`^(I [a-z]|(an? )?\w+ "|the (request|response|status|results) )`)
	english   = []string{"the", "they", "them", "than", "an", "any", "end", "add", "put", "give", "gives"}
)

func isStep(text string) bool {
	_, err := steps.Find(text, strings.HasSuffix(text, ":"))
	return err == nil
}

// checkProse finds a step that Gherkin took for description, and so dropped.
func (s *Slips) checkProse(place, text string) {
	if strings.HasSuffix(text, ".") {
		return // a sentence; no step ends so
	}
	words := strings.Fields(text)
	first, rest := strings.TrimRight(words[0], ":,"), strings.Join(words[1:], " ")
	keyword, distance := spelling.Nearest(first, keywords)
	glued := slices.IndexFunc(keywords, func(keyword string) bool {
		return strings.HasPrefix(text, keyword) && isStep(text[len(keyword):])
	})
	const dropped = "%q is read as description, and would not run; "
	switch {
	case distance <= 2 && isStep(rest), distance > 0 && spelling.Meant(first, keywords) != "" && likeAStep.MatchString(rest) && !slices.Contains(english, strings.ToLower(first)):
		s.fatal(place, dropped+"did you mean %q, with one plain space after it?", text, keyword)
	case glued >= 0:
		s.fatal(place, dropped+"put a space after %q", text, keywords[glued])
	case isStep(text):
		s.fatal(place, dropped+"begin it with Given, When or Then", text)
	}
}

var (
	plainTags  = []string{"must", "should", "quiet", "quick"}
	valuedTags = []string{"id", "harm", "needs", "setting", "opt-in", "dialect", "builds-on", "exclusive", "each", "source", "rfc7643", "rfc7644"}
)

// checkTags gives notices only, since a team may have any tag of its own.
func (s *Slips) checkTags(scenario *suite.Scenario) {
	place := at(scenario.File, scenario.Line)
	for _, tag := range scenario.Tags {
		key, value, valued := strings.Cut(tag[1:], ":")
		head, tail, equals := strings.Cut(key, "=")
		switch {
		case equals && slices.Contains(valuedTags, head):
			s.notice(place, "the tag %s has no effect; did you mean \"@%s:%s\"?", tag, head, tail)
		case !valued && slices.Contains(valuedTags, key):
			s.notice(place, "the tag %s has no effect without a value, as in \"%[1]s:VALUE\"", tag)
		case key == "harm" && string(scenario.Harm) != value:
			s.notice(place, "the tag %s has no effect; the harms are access, data, sync and form", tag)
		case valued && !strings.HasPrefix(key, "rfc") && spelling.Meant(key, valuedTags) != "":
			s.notice(place, "the tag %s has no effect; did you mean \"@%s:%s\"?", tag, spelling.Meant(key, valuedTags), value)
		case !valued && spelling.Meant(key, plainTags) != "":
			s.notice(place, "the tag %s has no effect; did you mean \"@%s\"?", tag, spelling.Meant(key, plainTags))
		}
	}
	for _, need := range scenario.Needs {
		s.checkClaim(place, need)
	}
	if scenario.Each != "" {
		if _, err := sample.Bindings(scenario.Each, &discovery.Server{}); err != nil {
			s.fatal(place, "%v", err)
		}
	}
}

// checkClaim reads the forms User.title, optional:User.title and User.enterprise:manager/returned=default.
func (s *Slips) checkClaim(place, claim string) {
	typeName, path, isAttribute := strings.Cut(claim, ".")
	if !isAttribute {
		return
	}
	typeName = typeName[strings.LastIndexByte(typeName, ':')+1:]
	path, _, _ = strings.Cut(path, "/")
	if meant := spelling.Meant(typeName, standardTypes); meant != "" && !strings.EqualFold(meant, typeName) {
		s.notice(place, "%q is no standard resource type; did you mean %q?", typeName, meant)
	} else if isStandardType(typeName) {
		s.checkAttributes(place, strings.Replace(path, "enterprise:", discovery.EnterpriseURN+":", 1))
	}
}

var standardTypes = []string{discovery.User.Name, discovery.Group.Name}

func isStandardType(name string) bool {
	return slices.ContainsFunc(standardTypes, func(standard string) bool { return strings.EqualFold(standard, name) })
}

func (s *Slips) checkBases(scenario *suite.Scenario, loaded *suite.Suite) {
	for _, tag := range scenario.Tags {
		base, isBase := strings.CutPrefix(tag, "@builds-on:")
		if !isBase || strings.Contains(base, "<") || suite.Matches(suite.CustomProfile+"."+base, loaded.Scenarios) ||
			suite.Matches(base, loaded.Scenarios) || suite.Matches(base, builtIn()) {
			continue
		}
		s.notice(at(scenario.File, scenario.Line), "the tag %s names no scenario, and has no effect; did you mean %s?",
			tag, suite.NearestID(suite.CustomProfile+"."+strings.TrimPrefix(base, suite.CustomProfile+"."), loaded.Scenarios))
	}
}

var placeholder = regexp.MustCompile(`<(\w[\w -]*)>`)

// checkPlaceholders finds a <column> that no example filled in, and that would be sent as it stands.
func (s *Slips) checkPlaceholders(scenario *suite.Scenario) {
	if !scenario.Outline || scenario.Each != "" {
		return
	}
	for _, step := range scenario.Steps {
		for _, found := range placeholder.FindAllStringSubmatch(textOf(step), -1) {
			if meant := spelling.Meant(found[1], scenario.Columns); meant != "" {
				s.fatal(at(scenario.File, step.Line), "the Examples have no column %s; did you mean <%s>?", found[0], meant)
			} else if len(scenario.Columns) == 0 {
				s.fatal(at(scenario.File, step.Line), "nothing fills in %s; add Examples below the steps", found[0])
			}
		}
	}
}

func textOf(step suite.Step) string {
	if step.DocString == nil {
		return step.Text
	}
	return step.Text + "\n" + *step.DocString
}
