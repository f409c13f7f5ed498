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

// Convert checks a client's value against a, and returns it in stored form: names spelt as
// in the schema, and nothing unknown, read-only or unassigned. It returns nil if nothing is left.
func (c *Call) Convert(a *Attribute, v any) (any, error) {
	if v == nil {
		return nil, nil
	}
	c.markSpecified(a)
	if !a.Multi {
		return c.convertOne(a, v)
	}
	items, ok := v.([]any)
	if !ok {
		return nil, BadRequest(InvalidValue, "%s must be an array", a.Name)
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

func (c *Call) markSpecified(a *Attribute) {
	if a.Returned == OnRequest {
		if c.specified == nil {
			c.specified = map[*Attribute]bool{}
		}
		c.specified[a] = true
	}
}

func (c *Call) convertOne(a *Attribute, v any) (any, error) {
	if v == nil {
		return nil, nil
	}
	if a.Type != ComplexType {
		converted, ok := simpleValue(a.Type, v)
		if !ok {
			return nil, BadRequest(InvalidValue, "%s must be of type %s", a.Name, a.Type)
		}
		if a.Closed && !slices.ContainsFunc(a.Canonical, func(allowed string) bool { return a.Equal(allowed, v) }) {
			return nil, BadRequest(InvalidValue, "%s must be one of %s", a.Name, strings.Join(a.Canonical, ", "))
		}
		return converted, nil
	}
	given, err := complexValue(a, v)
	if err != nil {
		return nil, err
	}
	o := Object{}
	for _, key := range SortedKeys(given) {
		if sub := a.Sub(key); sub != nil && sub.Mutability != ReadOnly {
			converted, err := c.Do.Convert(c, sub, given[key])
			if err != nil {
				return nil, err
			}
			Set(o, sub.Name, converted)
		}
	}
	if len(o) == 0 {
		return nil, nil
	}
	return o, nil
}

// complexValue also takes the forms in which Entra ID sends a manager: a bare id, or a list of one.
func complexValue(a *Attribute, v any) (Object, error) {
	if !a.Multi && a.isLink() {
		if list := AsList(v); len(list) == 1 {
			v = list[0]
		}
		if id, ok := v.(string); ok {
			v = Object{"value": id}
		}
	}
	o, ok := v.(Object)
	if !ok {
		return nil, BadRequest(InvalidValue, "a value of %s must be an object", a.Name)
	}
	return o, nil
}

func simpleValue(typ DataType, v any) (any, bool) {
	s, isString := v.(string)
	n, isNumber := v.(json.Number)
	var err error
	switch typ {
	case BooleanType:
		if word := strings.ToLower(s); word == "true" || word == "false" { // as Entra ID sends them
			return word == "true", true
		}
		_, ok := v.(bool)
		return v, ok
	case IntegerType:
		_, err = n.Int64()
		return v, isNumber && err == nil
	case DecimalType:
		_, err = n.Float64()
		return v, isNumber && err == nil
	case DateTimeType:
		_, err = ParseDateTime(s)
	case BinaryType:
		_, err = base64.RawStdEncoding.DecodeString(strings.TrimRight(s, "="))
	case ReferenceType:
		_, err = url.Parse(s)
	}
	return v, isString && err == nil
}

// ParseDateTime reads an xsd:dateTime, taking one without a zone as UTC.
func ParseDateTime(s string) (time.Time, error) {
	if t, err := time.Parse(time.RFC3339, s); err == nil {
		return t, nil
	}
	return time.Parse("2006-01-02T15:04:05", s)
}

// FormatDateTime writes an xsd:dateTime to the millisecond.
func FormatDateTime(t time.Time) string { return t.Format("2006-01-02T15:04:05.000Z07:00") }

// Fold applies the width, case and normalisation mappings that RFC 7644 §5 asks for.
func Fold(s string) string {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return norm.NFC.String(cases.Fold().String(width.Fold.String(s)))
		}
	}
	return strings.ToLower(s)
}

// Comparable returns a string value in the form in which a compares it.
func (a *Attribute) Comparable(v any) string {
	if a.CaseExact {
		return AsString(v)
	}
	return Fold(AsString(v))
}

// order compares two simple values by the type of a.
func (a *Attribute) order(x, y any) int {
	switch a.Type {
	case IntegerType, DecimalType:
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
	case DateTimeType:
		s, _ := ParseDateTime(AsString(x))
		t, _ := ParseDateTime(AsString(y))
		return s.Compare(t)
	}
	return strings.Compare(a.Comparable(x), a.Comparable(y))
}

// Equal tells whether two values of a, or two lists of them in any order, mean the same.
func (a *Attribute) Equal(x, y any) bool {
	if x == nil || y == nil {
		return x == nil && y == nil
	}
	if list, ok := x.([]any); ok {
		others := AsList(y)
		return len(list) == len(others) && !slices.ContainsFunc(list, func(item any) bool {
			return !slices.ContainsFunc(others, func(other any) bool { return a.Equal(item, other) })
		})
	}
	switch a.Type {
	case ComplexType:
		return !slices.ContainsFunc(a.Subs, func(sub *Attribute) bool {
			return !sub.Equal(Field(AsObject(x), sub.Name), Field(AsObject(y), sub.Name))
		})
	case BooleanType:
		return reflect.DeepEqual(x, y)
	}
	return a.order(x, y) == 0
}

// Identity is the same for two entries of a list that must not both be in it (RFC 7643 §2.4).
func (a *Attribute) Identity(entry any) string {
	o := AsObject(entry)
	if s, ok := o["value"].(string); ok && a.Sub("value") != nil {
		if a.isLink() {
			return s
		}
		return a.Sub("value").Comparable(s) + "\x00" + Fold(AsString(o["type"]))
	}
	if s, ok := entry.(string); ok {
		return a.Comparable(s)
	}
	if o != nil {
		o = ShallowCopy(o)
		delete(o, "primary")
		entry = o
	}
	encoded, _ := json.Marshal(entry) // it was decoded from JSON
	return string(encoded)
}
