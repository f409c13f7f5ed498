package model

import (
	"cmp"
	"encoding/json"
	"math/big"
	"slices"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// A scalar says how the simple values of one attribute, or of one part, compare.
type scalar struct {
	dataType string
	exact    bool
	// syntax names a form of text that servers rewrite, or is "".
	syntax string
}

const (
	phoneSyntax    = "phone"
	languageSyntax = "language"
	idSyntax       = "id"
)

// scalarOf takes a nil part for a simple attribute.
func scalarOf(a *Attribute, part *discovery.Attribute) scalar {
	declared := cmp.Or(part, &a.Attribute)
	s := scalar{dataType: declared.Type, exact: declared.CaseExact || declared.Type == "binary" || declared.Type == "reference"}
	switch path, isValue := strings.ToLower(a.Path), strings.EqualFold(declared.Name, valuePart); {
	case path == "id", a.Link && isValue:
		s.syntax = idSyntax
	case path == "phonenumbers" && isValue:
		s.syntax = phoneSyntax
	case path == "locale", path == "preferredlanguage":
		s.syntax = languageSyntax
	}
	return s
}

// empty takes "" for unassigned, as many stores do.
func empty(value any) bool { return value == "" || scimjson.Unassigned(value) }

// fits reports whether a value is of the JSON type that RFC 7643 §2.3 gives.
func (s scalar) fits(value any) bool {
	switch value := value.(type) {
	case bool:
		return s.dataType == "boolean"
	case json.Number:
		return s.dataType == "decimal" || s.syntax == idSyntax || (s.dataType == "integer" && !strings.ContainsAny(value.String(), ".eE"))
	case string:
		_, isTime := instant(value)
		return slices.Contains([]string{"string", "binary", "reference"}, s.dataType) || (s.dataType == "datetime" && isTime)
	}
	return false
}

// same reports whether a server that was given one value may show the other.
func (s scalar) same(given, shown any) bool {
	if empty(given) || empty(shown) {
		return empty(given) && empty(shown)
	}
	if s.syntax == idSyntax {
		return scimjson.Text(given) == scimjson.Text(shown)
	}
	if order, ordered := s.byValue(given, shown); ordered {
		return order == 0
	}
	a, isText := given.(string)
	b, bothText := shown.(string)
	switch {
	case !isText || !bothText:
		return scimjson.Encode(given) == scimjson.Encode(shown)
	case s.dataType == "binary":
		return strings.TrimRight(a, "=") == strings.TrimRight(b, "=")
	case s.syntax == phoneSyntax && len(digits(a)) >= phoneDigits:
		return strings.HasSuffix(digits(b), lastDigits(a))
	case s.syntax == languageSyntax:
		a, b = strings.ReplaceAll(a, "_", "-"), strings.ReplaceAll(b, "_", "-")
		return strings.EqualFold(a, b) || strings.HasPrefix(fold(a), fold(b)+"-")
	}
	return a == b || (!s.exact && (strings.EqualFold(a, b) || fold(a) == fold(b)))
}

// phoneDigits is how much of a number is left when its prefixes are rewritten.
const phoneDigits = 7

func digits(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r < '0' || r > '9' }), "")
}

func lastDigits(text string) string {
	all := digits(text)
	return all[max(len(all)-phoneDigits, 0):]
}

func fold(text string) string {
	if isASCII(text) {
		return strings.ToLower(text)
	}
	return cases.Fold().String(text)
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
}

// blur takes out every difference that some way of comparing text overlooks.
func blur(text string) string { return composed(fold(text)) }

func composed(text string) string { return norm.NFKC.String(text) }

func instant(value any) (time.Time, bool) {
	text, _ := value.(string)
	for _, layout := range []string{time.RFC3339Nano, "2006-01-02T15:04:05.999999999"} {
		if parsed, err := time.Parse(layout, text); err == nil {
			return parsed, true
		}
	}
	return time.Time{}, false
}

func number(value any) (*big.Float, bool) {
	text, isNumber := value.(json.Number)
	if !isNumber {
		return nil, false
	}
	parsed, _, err := big.ParseFloat(text.String(), 10, 256, big.ToNearestEven)
	return parsed, err == nil
}

// byValue orders two numbers or two times.
func (s scalar) byValue(a, b any) (order int, ordered bool) {
	if x, ok := number(a); ok {
		if y, ok := number(b); ok {
			return x.Cmp(y), true
		}
	}
	if s.dataType == "datetime" {
		x, xOK := instant(a)
		y, yOK := instant(b)
		return x.Compare(y), xOK && yOK
	}
	return 0, false
}

// order reports false where the RFC leaves it to a collation, which it does not name:
// those agree on letters of ASCII and on single digits, and on little else.
func (s scalar) order(a, b any) (order int, sure bool) {
	if order, ordered := s.byValue(a, b); ordered {
		return order, true
	}
	x, isText := a.(string)
	y, bothText := b.(string)
	if !isText || !bothText || s.dataType != "string" || s.syntax != "" {
		return 0, false
	}
	bytewise := strings.Compare(x, y)
	x, y = strings.ToLower(x), strings.ToLower(y)
	if order = strings.Compare(x, y); s.exact && order != bytewise {
		return 0, false
	}
	at := 0
	for at < min(len(x), len(y)) && x[at] == y[at] {
		at++
	}
	if at == min(len(x), len(y)) {
		return order, true
	}
	within := func(low, high byte) bool { return min(x[at], y[at]) >= low && max(x[at], y[at]) <= high }
	return order, within('a', 'z') || within('0', '9')
}

// exactly is an attribute as a server shows it.
func exactly(a *Attribute, value any) Option {
	switch list, isList := value.([]any); {
	case empty(value):
		return Option{}
	case a.MultiValued != isList:
		return Option{Free: true}
	case isList:
		return Option{Entries: shownEntries(a, list)}
	}
	return Option{Value: value}
}

// judgedParts are those that a client sets and a read shows.
func judgedParts(a *Attribute) []*discovery.Attribute {
	if a.Type != "complex" {
		return []*discovery.Attribute{a.Part(valuePart)}
	}
	var parts []*discovery.Attribute
	for i := range a.SubAttributes {
		part := &a.SubAttributes[i]
		if isID := strings.EqualFold(part.Name, valuePart); (a.Link && isID) || (!a.Link && part.Mutability != discovery.ReadOnly && part.Shown() && !part.MultiValued) {
			parts = append(parts, part)
		}
	}
	return parts
}

func shownEntries(a *Attribute, list []any) []Entry {
	entries, parts := make([]Entry, 0, len(list)), judgedParts(a)
	for _, item := range list {
		if empty(item) {
			continue
		}
		entry := Entry{}
		for _, part := range parts {
			value := item
			if a.Type == "complex" {
				value = scimjson.Field(item, part.Name)
			}
			entry.put(strings.ToLower(part.Name), value)
		}
		entries = append(entries, entry)
	}
	return entries
}

// put follows RFC 7643 §2.4: a primary that is not given is false.
func (e Entry) put(name string, value any) {
	if empty(value) {
		if value = nil; name == primaryPart {
			value = false
		}
	}
	e[name] = value
}
