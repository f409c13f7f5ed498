package explore

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/sample"
)

// A syntax is a form of value: a data type, or a narrower one for text.
type syntax string

const (
	text        syntax = "text"
	address     syntax = "address"
	phone       syntax = "phone"
	choice      syntax = "choice"
	certificate syntax = "certificate"
	id          syntax = "id"
	boolean     syntax = "boolean"
	integer     syntax = "integer"
	decimal     syntax = "decimal"
	dateTime    syntax = "datetime"
	binary      syntax = "binary"
	reference   syntax = "reference"
)

var languages = []string{"fr-FR", "de-DE", "es-ES", "ja-JP"}

// choices holds values for the standard attributes whose text has a meaning.
var choices = map[string][]string{
	"locale": languages, "preferredlanguage": languages, "country": {"US", "DE", "NO"},
	"timezone": {"Europe/Berlin", "America/Chicago", "Asia/Tokyo"},
}

func choicesFor(declared *discovery.Attribute) []string {
	if len(declared.CanonicalValues) > 0 {
		return declared.CanonicalValues
	}
	return choices[strings.ToLower(declared.Name)]
}

func (f *field) syntax() syntax { return f.syntaxOf(f.key) }

// syntaxOf takes the field's key, or another part of its entries.
func (f *field) syntaxOf(declared *discovery.Attribute) syntax {
	name := strings.ToLower(declared.Name)
	if name == "value" {
		name = f.label()
	}
	switch {
	case f.Link:
		return id
	case name == "x509certificates":
		return certificate
	case declared.Type != "string":
		return syntax(declared.Type)
	case len(choicesFor(declared)) > 0:
		return choice
	case name == "phonenumbers":
		return phone
	case name == "username", strings.Contains(name, "email"):
		return address
	}
	return text
}

// canMakeUp is false where a value must name a resource, or cannot be made to differ from other people's.
func canMakeUp(f *field) bool {
	switch f.syntax() {
	case text, address:
		return true
	case reference:
		return !slices.ContainsFunc(f.key.ReferenceTypes, func(to string) bool { return !strings.EqualFold(to, "external") && !strings.EqualFold(to, "uri") })
	case integer, decimal:
		return !f.unique && len(f.key.CanonicalValues) == 0
	}
	return !f.unique && slices.Contains([]syntax{phone, choice, certificate, boolean, dateTime, binary}, f.syntax())
}

// A flavour is a kind of value that is valid for its type, and that servers get wrong.
type flavour struct {
	name   string
	syntax syntax
	// before and after stand around an ordinary value; in an address, around what precedes the @.
	before, after string
	// whole is a value of its own, without the scenario's tag.
	whole any
	// negotiable is set if a server may well normalise it. It is judged only where a create keeps it.
	negotiable bool
}

func ending(s syntax, name, after string) *flavour {
	return &flavour{name: name, syntax: s, after: after}
}

func whole(s syntax, name, value string) *flavour {
	if s == integer || s == decimal {
		return &flavour{name: name, syntax: s, whole: json.Number(value)}
	}
	return &flavour{name: name, syntax: s, whole: value}
}

func negotiable(f *flavour) *flavour {
	f.negotiable = true
	return f
}

var flavours = []*flavour{
	{name: capitalFirst, syntax: text},
	ending(text, "words", " Van der Berg"),
	ending(text, "accents", " Zoë Müller-Ibáñez Straße"),
	ending(text, "other-scripts", " 山田 Łucja Мария نور"),
	ending(text, "four-byte", " 𠮷🦉 owl"),
	ending(text, "apostrophe", " o'neill"),
	ending(text, "quotes", ` the "owl"`),
	ending(text, "backslash", ` corp\north\\t\`),
	ending(text, "percent", " 100% a%20b a_b"),
	ending(text, "url-signs", " c++ a&b=c #1 ?/"),
	ending(text, "markup", " <b>r&amp;d</b> > 2"),
	ending(text, "brackets", " (emea) [2] {x} ]"),
	ending(text, "separators", ", jr.; a:b|c@d"),
	ending(text, "pattern-signs", " a*b $1 ^c.d~`"),
	ending(text, "filter-words", " sales and ops or not eq pr x"),
	ending(text, "long", strings.Repeat(" lorem ipsum", 25)+" end"),
	ending(text, "very-long", strings.Repeat(" ünï çödé", 130)+" end"),
	ending(text, "line-break", " first\r\nsecond\nthird\tend"),
	{name: "leading-sign", syntax: text, before: "=-@"},
	{name: "json", syntax: text, before: `{"id":"`, after: `"}`},
	{name: "urn", syntax: text, before: "urn:example:1.0:"},
	whole(text, "digits", "0071234"),
	whole(text, "number-like", "1.50e3"),
	whole(text, "word-true", "true"),
	whole(text, "word-false", "False"),
	whole(text, "word-null", "null"),
	whole(text, "one-letter", "x"),
	negotiable(whole(text, "date-like", "2021-03-04T10:20:30.500+02:00")),
	negotiable(ending(text, "inner-spaces", "  two\u00a0spaces")),
	negotiable(&flavour{name: "outer-spaces", syntax: text, before: " ", after: " "}),
	negotiable(ending(text, "combining", " zoe\u0308 \u200dﬁ")),

	{name: capitalFirst, syntax: address},
	ending(address, "capitals", ".McKay"),
	ending(address, "plus", "+hr"),
	ending(address, "apostrophe", ".o'neill"),
	ending(address, "dots", ".j.r_r"),
	ending(address, "accents", ".Zoë"),
	ending(address, "guest", "_example.org#EXT#"),
	ending(address, "signs", "%41&a=b/c*$"),
	ending(address, "long", strings.Repeat(".lorem", 7)),

	ending(reference, "query", "?a=1&b=c%20d+e#top"),
	ending(reference, "capitals", "/Photo.PNG/"),

	whole(integer, "zero", "0"),
	whole(integer, "negative", "-17"),
	whole(integer, "million", "12000000"),
	whole(integer, "over-32-bits", "4294967301"),
	whole(integer, "over-53-bits", "9007199254740993"),

	whole(decimal, "zero", "0.0"),
	whole(decimal, "negative", "-0.5"),
	whole(decimal, "whole", "40"),
	whole(decimal, "tenth", "0.1"),
	whole(decimal, "exponent", "1.5e3"),
	negotiable(whole(decimal, "many-digits", "1234567.891")),
	negotiable(whole(decimal, "tiny", "0.0000001")),

	whole(dateTime, "east", "2021-03-04T01:20:30+05:30"),
	whole(dateTime, "west", "2020-12-31T23:20:30-08:00"),
	whole(dateTime, "midnight", "2024-02-29T00:00:00Z"),
	whole(dateTime, "before-1970", "1965-07-08T10:20:30Z"),
	whole(dateTime, "after-2038", "2050-07-08T22:20:30Z"),
	negotiable(whole(dateTime, "fraction", "2021-03-04T10:20:30.125Z")),

	whole(binary, "plus-and-slash", "+/+/++//"),
	whole(binary, "zero-bytes", "AAEAAA=="),
}

var flavoursBySyntax = func() map[syntax][]*flavour {
	all := map[syntax][]*flavour{}
	for _, fl := range flavours {
		all[fl.syntax] = append(all[fl.syntax], fl)
	}
	return all
}()

// flavoursOf returns those that a field can take. What must be unique keeps the tag.
func flavoursOf(f *field) []*flavour {
	return where(flavoursBySyntax[f.syntax()], func(fl *flavour) bool { return fl.whole == nil || !f.unique })
}

// words start the values, so that several begin alike.
var words = []string{"elm", "fir", "oak", "yew"}

// capitalFirst is the flavour that shows a comparison by bytes.
const capitalFirst = "capital-first"

// A source makes the values of one history, each different from those before it.
type source struct {
	tag, domain string
	serial      int
}

func (s *source) value(f *field, declared *discovery.Attribute, fl *flavour, pick int) any {
	s.serial++
	word, own := nth(words, pick), f.syntaxOf(declared)
	if fl != nil && fl.name == capitalFirst {
		word = strings.ToUpper(word[:1]) + word[1:]
	}
	stem := s.tag + "-" + word + strconv.Itoa(s.serial)
	if fl != nil && fl.syntax == own {
		if stem = fl.before + stem + fl.after; fl.whole != nil {
			return fl.whole
		}
	}
	// Sizes with one, two and three digits, so that comparing them as text shows.
	size := []int{2, 11, 104, 30}[pick%4] + s.serial%7
	switch own {
	case address:
		return stem + "@" + s.domain
	case reference:
		return "https://" + s.domain + "/" + stem
	case phone:
		return fmt.Sprintf("tel:+1-201-555-01%02d", s.serial%100)
	case choice:
		return nth(choicesFor(declared), pick+s.serial)
	case boolean:
		return pick%2 == 0
	case integer:
		return json.Number(strconv.Itoa(size))
	case decimal:
		return json.Number(strconv.Itoa(size) + ".25")
	case dateTime:
		return time.Date(2021, 3, 4, 10, 20, 30, 0, time.UTC).Add(time.Duration(size-20) * time.Hour).Format(time.RFC3339)
	case binary:
		return base64.StdEncoding.EncodeToString(fmt.Appendf(nil, "key %05d", s.serial))
	case certificate:
		return sample.Source{Unique: strconv.Itoa(s.serial)}.Value(discovery.Attribute{Name: "x509Certificates", Type: "binary"}, 0)
	}
	return stem
}

// otherCase turns the letters of ASCII after the tag, which every way of ignoring case agrees on.
func otherCase(value, tag string) string {
	before, after, tagged := strings.Cut(value, tag)
	if !tagged {
		before, tag, after = "", "", value
	}
	local, domain, isAddress := strings.Cut(after, "@")
	turned := strings.Map(func(r rune) rune {
		if lower := r | ' '; lower >= 'a' && lower <= 'z' {
			return r ^ ' '
		}
		return r
	}, local)
	if isAddress {
		turned += "@" + domain
	}
	return before + tag + turned
}
