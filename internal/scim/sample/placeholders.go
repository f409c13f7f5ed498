package sample

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// A binding holds the values of a template's placeholders.
type binding = map[string]string

// A filler makes the values for one kind of template. They keep ${tag} and
// ${domain}, which the steps fill in.
type filler struct{ kind string }

func (m filler) source(f field) Source {
	// Kinds run side by side, so each has its own numbers for attributes that are unique.
	return Source{Unique: "${tag}", Domain: "${domain}", salt: m.kind + f.in.urn}
}

// value returns what to send, and the pattern that a read must then match.
func (m filler) value(f field, variant int) (sent, shown any) {
	if f.Type != "complex" {
		return m.simple(f, f.Attribute, variant)
	}
	parts, patterns := scimjson.Object{}, scimjson.Object{}
	for _, sub := range f.SubAttributes {
		var pattern any
		if parts[sub.Name], pattern = m.simple(f, part(f.Attribute, sub), variant); sub.Shown() {
			patterns[sub.Name] = pattern
		}
	}
	if f.MultiValued {
		return []any{parts}, []any{patterns}
	}
	return parts, patterns
}

func (m filler) simple(f field, a discovery.Attribute, variant int) (sent, shown any) {
	if a.Type == "boolean" {
		variant = 1 - variant // true comes second, so that its removal shows where false is the default
	}
	sent = m.source(f).single(a, variant)
	shown = sent
	text, isText := sent.(string)
	known, hasSyntax := syntaxOf(a)
	switch {
	case hasSyntax:
		shown = scimjson.Object{"#regex": known.returned[variant]}
	case a.Type == "datetime":
		shown = scimjson.Object{"#eq": sent}
	case a.Type == "binary": // RFC 7643 §2.3.6 lets the padding go
		shown = scimjson.Object{"#any": []any{sent, strings.TrimRight(text, "=")}}
	case isText && (strings.HasPrefix(text, "#") || !a.CaseExact):
		shown = scimjson.Object{"#ignoring-case": sent}
	}
	if a.MultiValued {
		return []any{sent}, []any{shown}
	}
	return sent, shown
}

// within puts attributes where they stand in a resource, and encodes them.
func (s *section) within(attributes scimjson.Object) string {
	if s.isExtension() {
		attributes = scimjson.Object{s.urn: attributes}
	}
	return scimjson.Encode(attributes)
}

func (f field) holding(value any) string { return f.in.within(scimjson.Object{f.Name: value}) }

// bind gives the placeholders that every template about one attribute has.
func (m filler) bind(f field) binding {
	value, shown := m.value(f, 0)
	other, otherShown := m.value(f, 1)
	return binding{
		"type": f.in.word, "schema": f.in.label, "key": f.in.key(), "plain": f.plainScenario(),
		"attribute": words(f.label()), "name": f.label(), "path": f.path(),
		"value": scimjson.Encode(value), "body": f.holding(value), "shown": f.holding(shown),
		"otherValue": scimjson.Encode(other), "otherBody": f.holding(other), "otherShown": f.holding(otherShown),
		"absent": f.holding(nil), "present": f.holding("#present"), "removed": f.holding(removed(f, otherShown)),
		"neither": f.holding(scimjson.Object{"#not": scimjson.Object{"#any": []any{shown, otherShown}}}),
	}
}

// removed is the pattern for an attribute that no longer has a value. Anything
// but free text may fall back to a default of the server's.
func removed(f field, last any) any {
	switch {
	case f.MultiValued:
		return scimjson.Object{"#excludes": last}
	case isFreeText(f.Attribute) && !strings.EqualFold(f.Name, "userType"):
		return nil
	}
	return scimjson.Object{"#not": last}
}

// hasTwoValues is false for an attribute with a single canonical value.
func (m filler) hasTwoValues(f field) bool {
	first, _ := m.value(f, 0)
	second, _ := m.value(f, 1)
	return !strings.EqualFold(scimjson.Encode(first), scimjson.Encode(second))
}

// compared returns the path and declaration that a filter on f compares. Text
// that a server may rewrite, and so not find as it was sent, is passed over.
func (m filler) compared(f field) (path string, a discovery.Attribute, ok bool) {
	findable := func(a discovery.Attribute) bool {
		_, hasSyntax := syntaxOf(a)
		return a.Shown() && !hasSyntax && m.hasTwoValues(field{a, f.in})
	}
	if f.Type != "complex" {
		return f.path(), f.Attribute, findable(f.Attribute)
	}
	parts := f.SubAttributes
	if value := parts.Find("value"); value != nil {
		parts = discovery.Attributes{*value}
	}
	i := slices.IndexFunc(parts, func(sub discovery.Attribute) bool { return findable(part(f.Attribute, sub)) })
	if i < 0 {
		return "", a, false
	}
	return f.path() + "." + parts[i].Name, part(f.Attribute, parts[i]), true
}

// filter selects the resource "it" if it has this variant of the value, and never a stranger.
func (m filler) filter(f field, variant int) string {
	path, a, _ := m.compared(f)
	a.MultiValued = false
	value, _ := m.simple(f, a, variant)
	comparison := path + " eq " + scimjson.Encode(value)
	// Some servers refuse a filter on a part when any resource lacks the whole, and
	// the outcome must not depend on who else is there.
	if f.Type != "complex" && (isFreeText(a) || a.Type == "reference") {
		return comparison
	}
	return fmt.Sprintf(`%s eq "${it.%[1]s}" and %s`, f.in.key(), comparison)
}

// inUpperCase changes the value of a filter on free text.
func inUpperCase(filter string) string {
	path, value, _ := strings.Cut(filter, " eq ")
	return path + " eq " + strings.NewReplacer("${TAG}", "${tag|upper}", "${DOMAIN}", "${domain|upper}").Replace(strings.ToUpper(value))
}

// bindAll gives the placeholders for several attributes of one schema at once.
func (m filler) bindAll(fields []field) binding {
	in := fields[0].in
	bound := binding{"type": in.word, "schema": in.label}
	for variant, names := range [][2]string{{"body", "shown"}, {"otherBody", "otherShown"}} {
		sent, shown := scimjson.Object{}, scimjson.Object{}
		for _, f := range fields {
			sent[f.Name], shown[f.Name] = m.value(f, variant)
		}
		bound[names[0]], bound[names[1]] = in.within(sent), in.within(shown)
	}
	return bound
}

// number gives a decimal a fraction.
func (f field) number(whole int) json.Number {
	if f.Type == "decimal" {
		return json.Number(fmt.Sprintf("%d.5", whole))
	}
	return json.Number(fmt.Sprint(whole))
}
