package model

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Expected says in words how the attribute should stand.
func (d Difference) Expected() string {
	var ways []string
	for _, o := range d.Want {
		if way := o.describe(d.Attribute); !o.Discouraged && !slices.Contains(ways, way) {
			ways = append(ways, way)
		}
	}
	return strings.Join(ways[:min(len(ways), 3)], " or ")
}

// Actual says what was shown.
func (d Difference) Actual() string { return brief(d.Got) }

func brief(value any) string {
	if empty(value) {
		return "nothing"
	}
	return scimjson.Brief(scimjson.Encode(value), 400)
}

func (o Option) describe(a *Attribute) string {
	entries := make([]any, len(o.Entries))
	for i, e := range o.Entries {
		entries[i] = e.JSON(a)
	}
	switch {
	case o.Free:
		return "a default"
	case o.Derived:
		return "text made from " + brief(o.Value)
	case o.Open:
		var words []string
		if len(entries) > 0 {
			words = append(words, "values that include "+brief(entries))
		}
		for _, filter := range o.Without[max(len(o.Without)-3, 0):] {
			words = append(words, "no value with "+filter.String())
		}
		return strings.Join(words, " and ")
	case a.MultiValued:
		return brief(entries)
	}
	return brief(o.Value)
}

// Pattern admits the lawful values of the attribute, in the notation of docs/steps.md.
// Of what an Option's Without rules out, it names only the entries that were shown.
func (d Difference) Pattern() any {
	var patterns []any
	var seen []string
	for _, o := range d.Want {
		pattern := o.pattern(d.Attribute, d.Got)
		if text := scimjson.Encode(pattern); !slices.Contains(seen, text) && (!o.Discouraged || !d.Discouraged) {
			patterns, seen = append(patterns, pattern), append(seen, text)
		}
	}
	if !d.Unasked && !d.Attribute.MultiValued && slices.Contains(seen, "null") && d.Attribute.Type == "string" {
		patterns = append(patterns, "")
	}
	return anyOf(patterns)
}

func anyOf(patterns []any) any {
	if len(patterns) == 1 {
		return patterns[0]
	}
	return scimjson.Object{"#any": patterns}
}

func (o Option) pattern(a *Attribute, got any) any {
	switch {
	case o.Free && len(o.Except) == 0:
		return "#anything"
	case o.Free && a.MultiValued:
		var ruledOut []any
		for _, value := range o.Except {
			if a.Part(valuePart) != nil && !(Option{Free: true, Except: []any{value}}).admits(a, got) {
				ruledOut = append(ruledOut, Entry{valuePart: value}.pattern(a, nil))
			}
		}
		return scimjson.Object{"#excludes": ruledOut}
	case o.Free:
		var ruledOut []any
		for _, value := range o.Except {
			if scalarOf(a, nil).same(value, got) {
				ruledOut = append(ruledOut, scalarOf(a, nil).pattern(value, nil))
			}
		}
		return scimjson.Object{"#not": anyOf(ruledOut)}
	case o.Derived:
		text := scimjson.Text(o.Value)
		return anyOf([]any{
			scimjson.Object{"#contains": text}, scimjson.Object{"#contains": strings.ToUpper(text)},
		})
	case !a.MultiValued:
		return scalarOf(a, nil).pattern(o.Value, got)
	case len(o.Entries) == 0 && !o.Open:
		return nil
	}
	patterns := make([]any, len(o.Entries))
	for i, e := range o.Entries {
		patterns[i] = e.pattern(a, got)
	}
	if !o.Open {
		return patterns
	}
	if ruledOut := o.ruledOut(a, got); len(ruledOut) > 0 {
		return scimjson.Object{"#includes": patterns, "#excludes": ruledOut}
	}
	return scimjson.Object{"#includes": patterns}
}

// ruledOut has a pattern for each entry that is shown against the option's Without.
func (o Option) ruledOut(a *Attribute, got any) (patterns []any) {
	list, _ := got.([]any)
	for _, shown := range shownEntries(a, list) {
		wanted := slices.ContainsFunc(o.Entries, func(e Entry) bool { return e.admits(a, shown) })
		if !wanted && slices.ContainsFunc(o.Without, func(filter *grammar.Expr) bool { return shown.Matches(a, filter) == Yes }) {
			patterns = append(patterns, shown.pattern(a, got))
		}
	}
	return patterns
}

func (e Entry) pattern(a *Attribute, got any) any {
	list, _ := got.([]any)
	if a.Type != "complex" {
		return scalarOf(a, a.Part(valuePart)).pattern(e[valuePart], append(slices.Clip(list), nil)[0])
	}
	parts := scimjson.Object{}
	for name, value := range e {
		// An unassigned part is named only if the answer has one, which keeps the pattern short.
		if part := a.Part(name); value != nil || slices.ContainsFunc(list, func(item any) bool { return !empty(scimjson.Field(item, name)) }) {
			parts[part.Name] = scalarOf(a, part).pattern(value, nil)
		}
	}
	if len(parts) == 0 {
		return "#object"
	}
	return parts
}

func (s scalar) pattern(value, got any) any {
	_, isNumber := value.(json.Number)
	_, gotText := got.(string)
	text, isText := value.(string)
	switch other, vague := value.(otherThan); {
	case vague:
		return scimjson.Object{"#not": s.pattern(other.removed, got)}
	case isNumber && gotText:
		return scimjson.Object{"#eq": value, "#not": "#string"}
	case !isText || s.syntax == idSyntax:
		return value
	case s.dataType == "datetime":
		return scimjson.Object{"#eq": text}
	case s.dataType == "binary" && strings.HasSuffix(text, "="):
		return anyOf([]any{text, strings.TrimRight(text, "=")})
	case s.syntax == phoneSyntax && len(digits(text)) >= phoneDigits:
		return scimjson.Object{"#regex": strings.Join(strings.Split(lastDigits(text), ""), `\D*`) + `\D*$`}
	case s.syntax == languageSyntax:
		language, region, _ := strings.Cut(text, "-")
		return scimjson.Object{"#regex": "(?i)^" + language + "([-_]" + region + ")?$"}
	case !s.exact:
		return scimjson.Object{"#ignoring-case": text}
	case strings.HasPrefix(text, "#"):
		return scimjson.Object{"#starts-with": text, "#ends-with": text}
	}
	return text
}
