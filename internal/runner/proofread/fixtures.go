package proofread

import (
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/text/spelling"
)

var fixtureVariables = []string{"tag", "name", "Name", "domain"}

// distinctive are the values by which scenarios tell their resources from all others.
var distinctive = map[string][]string{
	discovery.User.Name:  {"userName", "externalId", "emails.0.value"},
	discovery.Group.Name: {"displayName", "externalId"},
}

func (s *Slips) checkFixture(c *config.Config, typeName string, profile *suite.Profile) {
	parsed, _ := scimjson.Parse(c.Fixtures[typeName])
	fixture, _ := parsed.(scimjson.Object)
	standardName, distance := spelling.Nearest(typeName, standardTypes)
	if distance > 0 && spelling.Meant(typeName, standardTypes) != "" {
		s.notice(c.Place("fixtures", typeName), "the fixture %s has no effect, unless the server has a resource type of that name; did you mean %q?", typeName, standardName)
		return
	}
	original, _ := scimjson.Parse(profile.Fixtures[standardName])
	for _, attribute := range slices.Sorted(maps.Keys(fixture)) {
		place, one := c.Place("fixtures", typeName, attribute), scimjson.Object{attribute: fixture[attribute]}
		if strings.EqualFold(attribute, "password") || !s.checkFixtureVariables(place, scimjson.Encode(fixture[attribute])) || distance > 0 {
			continue
		}
		s.checkAttributes(place, pathsIn(one, "")...)
		for _, path := range distinctive[standardName] {
			if value := scimjson.Get(one, path); value != nil && strings.Contains(scimjson.String(original, path), "${tag}") {
				s.checkDistinctive(place, path, scimjson.Text(value), scimjson.String(original, path))
			}
		}
	}
}

// checkFixtureVariables reports whether there is no mistyped variable. One that is like none of
// ours may be meant as text.
func (s *Slips) checkFixtureVariables(place, text string) (ok bool) {
	ok = true
	for _, found := range variableIn.FindAllStringSubmatch(text, -1) {
		if name := found[1]; slices.Contains(fixtureVariables, name) && found[2] != "" {
			continue
		} else if meant := spelling.Meant(strings.TrimSpace(name), fixtureVariables); meant != "" {
			ok = false
			s.fatal(place, "a fixture has no variable ${%s}; did you mean ${%s}?", name, meant)
		} else {
			s.notice(place, "%s is sent as it is written; a fixture's variables are ${tag}, ${name}, ${Name} and ${domain}", scimjson.Brief(found[0], 40))
		}
	}
	return ok
}

func (s *Slips) checkDistinctive(place, path, value, example string) {
	lacks, shared := "${tag}", "scenarios"
	if strings.Contains(value, lacks) {
		lacks, shared = "${name}", "the resources of one scenario"
	}
	if strings.Contains(strings.ReplaceAll(value, "${Name}", "${name}"), lacks) {
		return
	}
	report := s.fatal
	if strings.HasPrefix(path, "emails") {
		report = s.notice // a server that sends mail may need one real address, and let people share it
	}
	report(place, "%s lacks %s, so %s would share one value and the server would be blamed; write it like %q",
		strings.Replace(path, ".0.", ".", 1), lacks, shared, example)
}

// UnusedFixtures finds those for a resource type that the server turns out to lack.
func UnusedFixtures(fixtures map[string]string, server *discovery.Server) (slips Slips) {
	types := slices.Clone(standardTypes)
	for _, declared := range server.ResourceTypes {
		types = append(types, declared.Name)
	}
	slices.Sort(types)
	for _, name := range slices.Sorted(maps.Keys(fixtures)) {
		// What is nearly User or Group was named before the run.
		if _, distance := spelling.Nearest(name, types); distance > 0 && spelling.Meant(name, standardTypes) == "" {
			slips.notice("fixtures", "the server has no resource type %q, so its fixture has no effect%s", name, spelling.Suggest(name, slices.Compact(slices.Clone(types))))
		}
	}
	return slips
}
