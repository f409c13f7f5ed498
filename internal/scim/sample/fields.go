package sample

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/scim/discovery"
)

// A name that is not plain could be read as part of a step, a filter or a pattern.
// It is left out; the scenarios on discovery report it.
var (
	plainName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[A-Za-z][\w$-]*$`) })
	plainURI  = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[A-Za-z][\w.+-]*:[\w.:/-]+$`) })
	plainPath = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^/\w[\w.~-]*$`) })
)

var wordStart = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`([a-z0-9])([A-Z])`) })

// A subject is a resource type as scenarios name it.
type subject struct {
	discovery.ResourceType
	// word stands before "resource" in a step.
	word string
}

func (s subject) isStandard() bool { return s.word == "User" || s.word == "Group" }

// key is the attribute by which a filter singles out one resource.
func (s subject) key() string {
	switch s.word {
	case "User":
		return "userName"
	case "Group":
		return "displayName"
	}
	return "id"
}

// subjects leaves out the types that describe the server itself.
func subjects(server *discovery.Server) []subject {
	var list []subject
	for _, t := range server.Types() {
		s := subject{t, wordFor(t)}
		for _, standard := range []discovery.ResourceType{discovery.User, discovery.Group} {
			if strings.EqualFold(t.Name, standard.Name) || strings.EqualFold(t.Endpoint, standard.Endpoint) {
				s.word = standard.Name
			}
		}
		describesServer := hasWord("/ServiceProviderConfig /ServiceProviderConfigs /ResourceTypes /Schemas /Bulk /Me", t.Endpoint)
		if plainPath().MatchString(t.Endpoint) && !describesServer &&
			!slices.ContainsFunc(list, func(other subject) bool { return strings.EqualFold(other.word, s.word) }) {
			list = append(list, s)
		}
	}
	return list
}

func wordFor(t discovery.ResourceType) string {
	if plainName().MatchString(t.Name) {
		return t.Name
	}
	return t.Endpoint
}

// hasWord looks for word, in any case, in a list with spaces between.
func hasWord(words, word string) bool {
	for other := range strings.FieldsSeq(words) {
		if strings.EqualFold(other, word) {
			return true
		}
	}
	return false
}

// A section is the core schema of a resource type, or one of its extensions.
type section struct {
	subject
	urn string
	// label is "core", or a short name for the extension.
	label    string
	required bool
	// attributes is empty if /Schemas lacks the schema.
	attributes discovery.Attributes
}

const coreLabel = "core"

func (s *section) isExtension() bool { return s.label != coreLabel }

func sections(server *discovery.Server) []*section {
	var list []*section
	for _, s := range subjects(server) {
		list = append(list, &section{subject: s, urn: s.Schema, label: coreLabel})
		taken := []string{coreLabel}
		for _, extension := range s.Extensions {
			label := labelOf(extension.Schema, s.Name)
			if slices.Contains(taken, label) {
				label = extension.Schema
			}
			if plainURI().MatchString(extension.Schema) && !slices.Contains(taken, label) {
				taken = append(taken, label)
				list = append(list, &section{subject: s, urn: extension.Schema, label: label, required: extension.Required})
			}
		}
	}
	for _, s := range list {
		if schema := server.Schema(s.urn); schema != nil {
			s.attributes = schema.Attributes
		}
	}
	return list
}

// labelOf takes the last telling part of a URN, as "enterprise".
func labelOf(urn, typeName string) string {
	for _, word := range slices.Backward(strings.Split(strings.ToLower(urn), ":")) {
		if plainName().MatchString(word) && !strings.EqualFold(word, typeName) && word != "extension" {
			return word
		}
	}
	return urn
}

// A field is a top-level attribute for which values can be made up. Its
// sub-attributes are those that a scenario sends.
type field struct {
	discovery.Attribute
	in *section
}

// standardAttributes lists the attributes of RFC 7643 §4: first those whose PATCH
// and filters have scenarios of their own, then the rest.
var standardAttributes = map[string][2]string{
	strings.ToLower(discovery.UserURN): {
		"userName name displayName title active password emails addresses groups",
		"nickName profileUrl userType preferredLanguage locale timezone phoneNumbers ims photos entitlements roles x509Certificates",
	},
	strings.ToLower(discovery.GroupURN):      {"displayName members"},
	strings.ToLower(discovery.EnterpriseURN): {"employeeNumber department manager", "costCenter organization division"},
}

func (f field) hasOwnScenarios() bool {
	return hasWord(standardAttributes[strings.ToLower(f.in.urn)][0], f.Name)
}

func (f field) isStandard() bool {
	return f.hasOwnScenarios() || hasWord(standardAttributes[strings.ToLower(f.in.urn)][1], f.Name)
}

// isKey holds for a user's userName and a group's displayName.
func (f field) isKey() bool { return !f.in.isExtension() && strings.EqualFold(f.Name, f.in.key()) }

func (f field) path() string {
	if f.in.isExtension() {
		return f.in.urn + ":" + f.Name
	}
	return f.Name
}

// label names the field in titles.
func (f field) label() string {
	if f.in.isExtension() {
		return f.in.label + ":" + f.Name
	}
	return f.Name
}

// words lets an id have a dash where a name has a capital, as in badge-code.
func words(name string) string { return wordStart().ReplaceAllString(name, "$1 $2") }

// plainScenario is the last part of the id of the scenario that creates a standard attribute.
func (f field) plainScenario() string {
	if !f.isStandard() {
		return ""
	}
	return strings.TrimPrefix(words(f.Name), "x509 ")
}

func (s *section) fields() []field {
	fields := make([]field, 0, len(s.attributes))
	for _, a := range s.attributes {
		f := field{withLiteralChoices(a), s}
		if !canMakeUp(a) || (!s.isExtension() && hasWord("id externalId meta schemas", a.Name)) ||
			(f.isStandard() && hasWord("password groups members manager", a.Name)) {
			continue
		}
		if a.Type == "complex" {
			if f.SubAttributes = f.partsToSend(); len(f.SubAttributes) == 0 {
				continue
			}
		}
		fields = append(fields, f)
	}
	return fields
}

func canMakeUp(a discovery.Attribute) bool {
	return plainName().MatchString(a.Name) && !refersToResource(a) && !strings.EqualFold(a.Name, "password") &&
		hasWord("string boolean integer decimal datetime binary reference complex", a.Type)
}

// partsToSend returns nothing if a part that is required cannot be made up or replaced.
func (f field) partsToSend() discovery.Attributes {
	var parts discovery.Attributes
	for _, sub := range f.SubAttributes {
		// A list's entries are replaced whole, so an immutable part does not stand in the way.
		replaceable := sub.Mutability == discovery.ReadWrite || sub.Mutability == discovery.WriteOnly || (sub.Mutability == discovery.Immutable && f.MultiValued)
		possible := canMakeUp(sub) && sub.Type != "complex" && replaceable
		// A server may derive these, or have a vocabulary for them that it does not declare.
		doubtful := hasWord("display primary formatted", sub.Name) || (strings.EqualFold(sub.Name, "type") && len(sub.CanonicalValues) == 0)
		switch {
		case sub.Mutability == discovery.ReadOnly:
		case sub.Required && !possible:
			return nil
		case sub.Required || (possible && sub.Shown() && !doubtful):
			parts = append(parts, withLiteralChoices(sub))
		}
	}
	if !slices.ContainsFunc(parts, discovery.Attribute.Shown) {
		return nil
	}
	return parts
}

// withLiteralChoices keeps a server's canonical values from being read as variables.
func withLiteralChoices(a discovery.Attribute) discovery.Attribute {
	choices := a.CanonicalValues
	a.CanonicalValues = nil
	for _, choice := range choices {
		if choice != "" && choice != "#null" { // a step would send that one as null
			a.CanonicalValues = append(a.CanonicalValues, literal(choice))
		}
	}
	return a
}

func literal(text string) string { return strings.ReplaceAll(text, "${", "$${") }
