package sample

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/text/spelling"
)

// Bindings returns the values for the placeholders of an @each template: one map
// for each scenario that the server's own schemas call for.
func Bindings(each string, server *discovery.Server) ([]map[string]string, error) {
	known := kinds()
	if known[each] == nil {
		return nil, fmt.Errorf("@each:%s is unknown%s", each, spelling.Suggest(each, slices.Sorted(maps.Keys(known))))
	}
	return known[each](filler{each}, server), nil
}

// A kind finds the parts of a server's schemas that a template applies to.
type kind func(filler, *discovery.Server) []binding

func kinds() map[string]kind {
	return map[string]kind{
		"resource-type": resourceTypes,
		"custom-type":   customTypes,
		"extension":     extensions,
		"custom-schema": eachSchema(func(field) bool { return true }),
		"shared-values": eachSchema(func(f field) bool { return !isUnique(f.Attribute) && !slices.ContainsFunc(f.SubAttributes, isUnique) }),

		"optional-attribute":   eachField(func(f field) bool { return isEditable(f) && !f.Required }, twoValues),
		"required-attribute":   eachField(func(f field) bool { return isEditable(f) && f.Required }, twoValues),
		"filterable-attribute": eachField(isFilterable, filters),
		"case-exact-attribute": eachField(func(f field) bool { return isText(f) && f.CaseExact }, filters),
		"caseless-attribute":   firstOfEach(bySchema, func(f field) bool { return isText(f) && !f.CaseExact }, filters),
		"number-attribute":     firstOfEach(byDataType, isNumber, numbers),
		"typed-attribute":      firstOfEach(byDataType, isTyped, mistyped),

		"requirement":                  requirements,
		"immutable-attribute":          eachField(isImmutable, twoValues),
		"optional-immutable-attribute": eachField(func(f field) bool { return isImmutable(f) && !f.Required }, twoValues),
		"read-only-attribute":          eachField(isServerSet, nil),
		"secret-attribute":             eachField(isWritableSecret, nil),
		"requested-attribute":          eachField(func(f field) bool { return isSettable(f) && f.Returned == "request" }, nil),
		"always-attribute":             eachField(func(f field) bool { return isSettable(f) && f.Returned == "always" }, nil),
		"unique-attribute":             eachField(canCollide, nil),
	}
}

func isImmutable(f field) bool {
	return f.Mutability == discovery.Immutable && f.Shown() && !f.isStandard()
}

// isServerSet takes only the types in which the server's own value cannot equal ours by chance.
func isServerSet(f field) bool {
	return f.Mutability == discovery.ReadOnly && f.Shown() && !f.isStandard() && (isFreeText(f.Attribute) || f.Type == "datetime")
}

func isWritableSecret(f field) bool {
	return f.Secret() && (f.Mutability == discovery.ReadWrite || f.Mutability == discovery.WriteOnly)
}

// canCollide takes only values that no stranger holds. userName has scenarios of its own.
func canCollide(f field) bool {
	ownValue := isFreeText(f.Attribute) || f.Type == "reference" || (f.Type == "integer" && len(f.CanonicalValues) == 0)
	return isSettable(f) && isUnique(f.Attribute) && ownValue && (f.in.word != "User" || !f.isKey())
}

func isSettable(f field) bool {
	return f.Mutability == discovery.ReadWrite || f.Mutability == discovery.Immutable
}

func isEditable(f field) bool {
	return f.Mutability == discovery.ReadWrite && f.Shown() && !f.hasOwnScenarios()
}

func isFilterable(f field) bool { return isSettable(f) && f.Shown() && !f.hasOwnScenarios() }

func isText(f field) bool { return isFilterable(f) && isFreeText(f.Attribute) }

func isNumber(f field) bool {
	return isFilterable(f) && hasWord("integer decimal", f.Type) && !f.MultiValued && len(f.CanonicalValues) == 0 && !isUnique(f.Attribute)
}

func isTyped(f field) bool {
	return isFilterable(f) && hasWord("integer decimal datetime", f.Type) && !f.MultiValued
}

func resourceTypes(_ filler, server *discovery.Server) []binding {
	var bindings []binding
	for _, t := range server.ResourceTypes {
		if plainPath().MatchString(t.Endpoint) {
			bindings = append(bindings, binding{
				"type": wordFor(t), "endpoint": t.Endpoint,
				"name": literal(scimjson.Escape(t.Name)), "schema": literal(scimjson.Escape(t.Schema)),
			})
		}
	}
	return bindings
}

// customTypes leaves out a type with no text to carry the run's marker, since an
// interrupted run could not find such a resource again.
func customTypes(_ filler, server *discovery.Server) []binding {
	var bindings []binding
	for _, s := range writableSections(server) {
		if !s.isStandard() && !s.isExtension() {
			bindings = append(bindings, binding{"type": s.word})
		}
	}
	return bindings
}

func writableSections(server *discovery.Server) []*section {
	return slices.DeleteFunc(sections(server), func(s *section) bool {
		core := server.Schema(s.Schema)
		return !s.isStandard() && (core == nil || !slices.ContainsFunc(core.Attributes, canName))
	})
}

func extensions(_ filler, server *discovery.Server) []binding {
	var bindings []binding
	for _, s := range sections(server) {
		if s.isExtension() && !strings.EqualFold(s.urn, discovery.EnterpriseURN) {
			bindings = append(bindings, binding{"type": s.word, "schema": s.label, "urn": s.urn})
		}
	}
	return bindings
}

// eachSchema binds together the attributes of a schema that RFC 7643 does not define.
func eachSchema(wanted func(field) bool) kind {
	return func(m filler, server *discovery.Server) []binding {
		var bindings []binding
		for _, s := range writableSections(server) {
			fields := slices.DeleteFunc(s.fields(), func(f field) bool { return !isEditable(f) || f.isStandard() || !wanted(f) })
			if len(fields) > 0 {
				bindings = append(bindings, m.bindAll(fields))
			}
		}
		return bindings
	}
}

// An extra adds a kind's own placeholders, or says that the kind does not apply after all.
type extra func(filler, field, binding) bool

func twoValues(m filler, f field, _ binding) bool { return m.hasTwoValues(f) }

func filters(m filler, f field, bound binding) bool {
	if _, _, ok := m.compared(f); !ok || (f.isStandard() && strings.EqualFold(f.Name, "x509Certificates")) {
		return false
	}
	bound["filter"], bound["otherFilter"] = m.filter(f, 0), m.filter(f, 1)
	if isFreeText(f.Attribute) {
		bound["upperFilter"] = inUpperCase(bound["filter"])
	}
	return true
}

// numbers gives two whose order as text is the reverse.
func numbers(_ filler, f field, bound binding) bool {
	bound["nine"], bound["nineBody"], bound["tenBody"] = f.number(9).String(), f.holding(f.number(9)), f.holding(f.number(10))
	return true
}

func mistyped(_ filler, f field, bound binding) bool {
	bound["mistypedBody"], bound["notMistyped"] = f.holding("some text"), f.holding(scimjson.Object{"#not": "some text"})
	return true
}

func bySchema(f field) string   { return f.in.word + " " + f.in.urn }
func byDataType(f field) string { return f.Type }
func byShape(f field) string    { return fmt.Sprint(f.Type, f.MultiValued) }

func eachField(wanted func(field) bool, add extra) kind {
	return firstOfEach(func(f field) string { return bySchema(f) + " " + f.Name }, wanted, add)
}

// firstOfEach binds one attribute of each group. <first> and <like> name the
// type's first instance in the same schema, and of the same shape. A template
// builds on those, so that a fault which they share is one finding.
func firstOfEach(group func(field) string, wanted func(field) bool, add extra) kind {
	return func(m filler, server *discovery.Server) []binding {
		var bindings []binding
		seen, leaders := map[string]bool{}, map[string]string{}
		for _, s := range writableSections(server) {
			for _, f := range s.fields() {
				if !wanted(f) || seen[group(f)] {
					continue
				}
				bound := m.bind(f)
				if add != nil && !add(m, f, bound) {
					continue
				}
				for name, peers := range map[string]string{"first": bySchema(f), "like": s.word + " " + byShape(f)} {
					bound[name], leaders[peers] = leaders[peers], cmp.Or(leaders[peers], bound["attribute"])
				}
				seen[group(f)], bindings = true, append(bindings, bound)
			}
		}
		return bindings
	}
}

// requirements binds each attribute and extension that a resource must have. The
// body leaves it out, and keeps an optional extension in use by another attribute.
func requirements(m filler, server *discovery.Server) []binding {
	var bindings []binding
	for _, s := range writableSections(server) {
		fields := slices.DeleteFunc(s.fields(), func(f field) bool { return !isSettable(f) || !f.Shown() })
		if s.required && slices.ContainsFunc(fields, func(f field) bool { return f.Required }) {
			bindings = append(bindings, binding{
				"type": s.word, "attribute": s.label, "name": s.label,
				"body": scimjson.Encode(scimjson.Object{s.urn: nil}), "present": scimjson.Encode(scimjson.Object{s.urn: "#present"}),
			})
		}
		for i, f := range fields {
			if !f.Required || f.isKey() || (s.isExtension() && len(fields) == 1) {
				continue
			}
			body := scimjson.Object{f.Name: nil}
			if other := fields[(i+1)%len(fields)]; s.isExtension() {
				body[other.Name], _ = m.value(other, 0)
			}
			bound := m.bind(f)
			bound["body"] = s.within(body)
			bindings = append(bindings, bound)
		}
	}
	return bindings
}
