package subject

import (
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Observed is what a probe saw the server do. The zero value stands for no probe.
type Observed struct {
	// Works holds the features, and the attributes as User.title, that work although nothing claims them.
	Works []string
	// Plain holds top-level text attributes of a user that the server keeps, the best first.
	// It is nil if that is unknown.
	Plain []string
	// Unkept holds the paths of the user fixture that a read does not give back.
	Unkept []string
	// LookupFails is set if a filter on userName does not find a user, and
	// LookupByEmail if it finds the one with that email address instead.
	LookupFails, LookupByEmail bool
}

// Fit is how a fixture had to be changed before the server took it.
type Fit struct {
	// Without holds top-level attributes that are left out.
	Without []string
	// EmailIsUserName is set if the server does not let the two differ.
	EmailIsUserName bool
	// Symptom is that of the refusal of the whole fixture.
	Symptom string
}

// Remark says which change made the server take the fixture, or is "".
func (f Fit) Remark() string {
	switch {
	case f.EmailIsUserName:
		return "the server needs the email address to equal userName, so the other scenarios send that"
	case len(f.Without) > 0:
		return fmt.Sprintf("the server takes it without %s, so the other scenarios leave that out", strings.Join(f.Without, " and "))
	}
	return ""
}

// Learn takes what a probe has seen. No scenario may be running.
func (t *Subject) Learn(observed Observed) {
	t.Observed = observed
	t.standardFixtures.Clear()
}

// PlainAttributes are the candidates for Observed.Plain, the most usual first.
var PlainAttributes = []string{"displayName", "title", "nickName", "userType", "externalId"}

func (t *Subject) plainAttributes() []string {
	if t.Observed.Plain != nil {
		return t.Observed.Plain
	}
	user, _ := t.Type("User")
	return slices.DeleteFunc(slices.Clone(PlainAttributes), func(name string) bool { return !t.MayBePlain(user, name) })
}

// MayBePlain reports whether /Schemas lets a scenario give an attribute any text and read it back.
func (t *Subject) MayBePlain(user discovery.ResourceType, name string) bool {
	declared := t.Server.Attribute(user, name)
	return t.Unwritable(user, []string{name}, true) == "" &&
		(declared == nil || (declared.Shown() && declared.Mutability == discovery.ReadWrite && len(declared.CanonicalValues) == 0))
}

// Plain names an attribute for scenarios that are not about any one, or is "". The user
// fixture has it. It is none of those that the scenario spells out for a purpose of its own.
func (t *Subject) Plain(spelt ...string) string {
	return t.firstPlain(func(name string) bool { return !slices.Contains(spelt, name) })
}

// OtherPlain names a second one, which the user fixture lacks, or is "".
func (t *Subject) OtherPlain(spelt ...string) string {
	user, _ := t.Type("User")
	fixture, _ := t.WholeFixture(user, "", "") // a bad one is reported where it is used
	return t.firstPlain(func(name string) bool {
		return name != t.Plain(spelt...) && scimjson.Field(fixture, name) == nil && !slices.Contains(spelt, name)
	})
}

func (t *Subject) firstPlain(fits func(name string) bool) string {
	candidates := t.plainAttributes()
	if i := slices.IndexFunc(candidates, fits); i >= 0 {
		return candidates[i]
	}
	return ""
}

func (t *Subject) works(claim string) bool {
	return slices.ContainsFunc(t.Observed.Works, func(seen string) bool { return strings.EqualFold(seen, claim) })
}

// Disclaims says how the server expressly denies a feature or an attribute that works
// all the same, or returns "". Such a thing is judged, but a finding only warns.
func (t *Subject) Disclaims(need string) string {
	need, _, _ = strings.Cut(strings.TrimPrefix(strings.TrimPrefix(need, "optional:"), "shared:"), "/")
	typeName, path, isAttribute := strings.Cut(need, ".")
	if isAttribute {
		resourceType, _ := t.Type(typeName)
		if path = expandEnterprise(path); t.Has(resourceType, path) && !t.declares(resourceType, path) && t.Server.Schema(resourceType.Schema) != nil {
			return t.undeclared(resourceType, path)
		}
		return ""
	}
	switch {
	case slices.Contains(t.claims, need) || !t.works(need):
	case features[need] != "" && t.Config(features[need]) != nil:
		return "/ServiceProviderConfig says that " + need + " is not supported"
	case features[need] == "" && len(t.Server.ResourceTypes) > 0:
		return "/ResourceTypes does not declare " + optionalParts[need]
	}
	return ""
}

// Notes tell what is judged although the server does not claim it.
func (t *Subject) Notes() []string {
	var unclaimed, disclaimed []string
	for _, feature := range t.Observed.Works {
		if _, isFeature := features[feature]; isFeature && t.Disclaims(feature) != "" {
			disclaimed = append(disclaimed, feature)
		} else if isFeature && !slices.Contains(t.claims, feature) {
			unclaimed = append(unclaimed, feature)
		}
	}
	var notes []string
	if len(unclaimed) > 0 {
		notes = append(notes, fmt.Sprintf("Not declared, but seen to work and so judged: %s. --claims adds others, such as sort or bulk.", strings.Join(unclaimed, ", ")))
	}
	if len(disclaimed) > 0 {
		notes = append(notes, fmt.Sprintf("Declared as not supported, but seen to work: %s. Findings there only warn, unless you give --claims %s.",
			strings.Join(disclaimed, ", "), strings.Join(disclaimed, ",")))
	}
	return notes
}
