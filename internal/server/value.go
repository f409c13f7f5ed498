package server

import (
	"cmp"
	"encoding/base64"
	"encoding/json"
	"net/url"
	"reflect"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

// convert checks a client's value against a, and returns it in stored form: names spelt as
// in the schema, and nothing unknown, read-only or unassigned. It returns nil if nothing is left.
func (c *call) convert(a *attribute, v any) (any, error) {
	if v == nil {
		return nil, nil
	}
	c.markSpecified(a)
	if !a.multi {
		return c.convertOne(a, v)
	}
	items, ok := v.([]any)
	if !ok {
		return nil, badRequest(invalidValue, "%s must be an array", a.name)
	}
	var list []any
	for _, item := range items {
		converted, err := c.convertOne(a, item)
		if err != nil {
			return nil, err
		}
		if converted != nil {
			list = append(list, converted)
		}
	}
	if list == nil {
		return nil, nil
	}
	return list, nil
}

func (c *call) markSpecified(a *attribute) {
	if a.returned == onRequest {
		if c.specified == nil {
			c.specified = map[*attribute]bool{}
		}
		c.specified[a] = true
	}
}

func (c *call) convertOne(a *attribute, v any) (any, error) {
	if v == nil {
		return nil, nil
	}
	if a.typ != complexType {
		converted, ok := simpleValue(a.typ, v)
		if !ok {
			return nil, badRequest(invalidValue, "%s must be of type %s", a.name, a.typ)
		}
		if a.closed && !slices.ContainsFunc(a.canonical, func(allowed string) bool { return a.equal(allowed, v) }) {
			return nil, badRequest(invalidValue, "%s must be one of %s", a.name, strings.Join(a.canonical, ", "))
		}
		return converted, nil
	}
	given, err := complexValue(a, v)
	if err != nil {
		return nil, err
	}
	o := object{}
	for _, key := range sortedKeys(given) {
		if sub := a.sub(key); sub != nil && sub.mutability != readOnly {
			converted, err := c.do.convert(c, sub, given[key])
			if err != nil {
				return nil, err
			}
			put(o, sub.name, converted)
		}
	}
	if len(o) == 0 {
		return nil, nil
	}
	return o, nil
}

// complexValue also takes the forms in which Entra ID sends a manager: a bare id, or a list of one.
func complexValue(a *attribute, v any) (object, error) {
	if !a.multi && a.isLink() {
		if list := asList(v); len(list) == 1 {
			v = list[0]
		}
		if id, ok := v.(string); ok {
			v = object{"value": id}
		}
	}
	o, ok := v.(object)
	if !ok {
		return nil, badRequest(invalidValue, "a value of %s must be an object", a.name)
	}
	return o, nil
}

func simpleValue(typ dataType, v any) (any, bool) {
	s, isString := v.(string)
	n, isNumber := v.(json.Number)
	var err error
	switch typ {
	case booleanType:
		if word := strings.ToLower(s); word == "true" || word == "false" { // as Entra ID sends them
			return word == "true", true
		}
		_, ok := v.(bool)
		return v, ok
	case integerType:
		_, err = n.Int64()
		return v, isNumber && err == nil
	case decimalType:
		_, err = n.Float64()
		return v, isNumber && err == nil
	case dateTimeType:
		_, err = parseDateTime(s)
	case binaryType:
		_, err = base64.RawStdEncoding.DecodeString(strings.TrimRight(s, "="))
	case referenceType:
		_, err = url.Parse(s)
	}
	return v, isString && err == nil
}

// parseDateTime reads an xsd:dateTime, taking one without a zone as UTC.
func parseDateTime(s string) (time.Time, error) {
	if t, err := time.Parse(time.RFC3339, s); err == nil {
		return t, nil
	}
	return time.Parse("2006-01-02T15:04:05", s)
}

func formatDateTime(t time.Time) string { return t.Format("2006-01-02T15:04:05.000Z07:00") }

// fold applies the width, case and normalisation mappings that RFC 7644 §5 asks for.
func fold(s string) string {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return norm.NFC.String(cases.Fold().String(width.Fold.String(s)))
		}
	}
	return strings.ToLower(s)
}

// comparable returns a string value in the form in which a compares it.
func (a *attribute) comparable(v any) string {
	if a.caseExact {
		return asString(v)
	}
	return fold(asString(v))
}

// order compares two simple values by the type of a.
func (a *attribute) order(x, y any) int {
	switch a.typ {
	case integerType, decimalType:
		m, _ := x.(json.Number)
		n, _ := y.(json.Number)
		i, errM := m.Int64()
		j, errN := n.Int64()
		if errM == nil && errN == nil {
			return cmp.Compare(i, j)
		}
		f, _ := m.Float64()
		g, _ := n.Float64()
		return cmp.Compare(f, g)
	case dateTimeType:
		s, _ := parseDateTime(asString(x))
		t, _ := parseDateTime(asString(y))
		return s.Compare(t)
	}
	return strings.Compare(a.comparable(x), a.comparable(y))
}

// equal tells whether two values of a, or two lists of them in any order, mean the same.
func (a *attribute) equal(x, y any) bool {
	if x == nil || y == nil {
		return x == nil && y == nil
	}
	if list, ok := x.([]any); ok {
		others := asList(y)
		return len(list) == len(others) && !slices.ContainsFunc(list, func(item any) bool {
			return !slices.ContainsFunc(others, func(other any) bool { return a.equal(item, other) })
		})
	}
	switch a.typ {
	case complexType:
		return !slices.ContainsFunc(a.subs, func(sub *attribute) bool {
			return !sub.equal(field(asObject(x), sub.name), field(asObject(y), sub.name))
		})
	case booleanType:
		return reflect.DeepEqual(x, y)
	}
	return a.order(x, y) == 0
}

// identity is the same for two entries of a list that must not both be in it (RFC 7643 §2.4).
func (a *attribute) identity(entry any) string {
	o := asObject(entry)
	if s, ok := o["value"].(string); ok && a.sub("value") != nil {
		if a.isLink() {
			return s
		}
		return a.sub("value").comparable(s) + "\x00" + fold(asString(o["type"]))
	}
	if s, ok := entry.(string); ok {
		return a.comparable(s)
	}
	if o != nil {
		o = shallowCopy(o)
		delete(o, "primary")
		entry = o
	}
	encoded, _ := json.Marshal(entry) // it was decoded from JSON
	return string(encoded)
}
