package play

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/sample"
)

// A Syntax is a form of value: a data type, or a narrower one for text.
type Syntax string

// The syntaxes. Those of the data types are named as in a schema.
const (
	Text        Syntax = "text"
	Address     Syntax = "address"
	Phone       Syntax = "phone"
	Choice      Syntax = "choice"
	Certificate Syntax = "certificate"
	id          Syntax = "id"
	Boolean     Syntax = "boolean"
	integer     Syntax = "integer"
	decimal     Syntax = "decimal"
	dateTime    Syntax = "datetime"
	Binary      Syntax = "binary"
	Reference   Syntax = "reference"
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

// Syntax is that of the field's key.
func (f *Field) Syntax() Syntax { return f.SyntaxOf(f.Key) }

// SyntaxOf takes the field's key, or another part of its entries.
func (f *Field) SyntaxOf(declared *discovery.Attribute) Syntax {
	name := strings.ToLower(declared.Name)
	if name == "value" {
		name = f.Label()
	}
	switch {
	case f.Link:
		return id
	case name == "x509certificates":
		return Certificate
	case declared.Type != "string":
		return Syntax(declared.Type)
	case len(choicesFor(declared)) > 0:
		return Choice
	case name == "phonenumbers":
		return Phone
	case name == "username", strings.Contains(name, "email"):
		return Address
	}
	return Text
}

// canMakeUp is false where a value must name a resource, or cannot be made to differ from other people's.
func canMakeUp(f *Field) bool {
	switch f.Syntax() {
	case Text, Address:
		return true
	case Reference:
		return !slices.ContainsFunc(f.Key.ReferenceTypes, func(to string) bool { return !strings.EqualFold(to, "external") && !strings.EqualFold(to, "uri") })
	case integer, decimal:
		return !f.Unique && len(f.Key.CanonicalValues) == 0
	}
	return !f.Unique && slices.Contains([]Syntax{Phone, Choice, Certificate, Boolean, dateTime, Binary}, f.Syntax())
}

// A Flavour is a kind of value that is valid for its type, and that servers get wrong.
type Flavour struct {
	Name   string
	Syntax Syntax
	// Before and after stand around an ordinary value; in an address, around what precedes the @.
	Before, After string
	// whole is a value of its own, without the scenario's tag.
	whole any
	// Negotiable is set if a server may well normalise it. It is judged only where a create keeps it.
	Negotiable bool
	// Spelling is set if it is an ordinary value in another notation that the RFC allows, which no rule of a product can mind.
	Spelling bool
	// forNames is set if it makes no address, which a userName need not be.
	forNames bool
}

func ending(s Syntax, name, after string) *Flavour {
	return &Flavour{Name: name, Syntax: s, After: after}
}

func whole(s Syntax, name, value string) *Flavour {
	if s == integer || s == decimal {
		return &Flavour{Name: name, Syntax: s, whole: json.Number(value)}
	}
	return &Flavour{Name: name, Syntax: s, whole: value}
}

func nameOnly(name, after string) *Flavour {
	return &Flavour{Name: name, Syntax: Address, After: after, Negotiable: true, forNames: true}
}

func spelling(f *Flavour) *Flavour {
	f.Spelling = true
	return f
}

func negotiable(f *Flavour) *Flavour {
	f.Negotiable = true
	return f
}

// Flavours has every kind of value that is tried.
var Flavours = []*Flavour{
	{Name: CapitalFirst, Syntax: Text},
	ending(Text, "words", " Van der Berg"),
	ending(Text, Accents, " Zoë Müller-Ibáñez Straße"),
	ending(Text, "other-scripts", " 山田 Łucja Мария نور"),
	ending(Text, "four-byte", " 𠮷🦉 owl"),
	ending(Text, "apostrophe", " o'neill"),
	ending(Text, "quotes", ` the "owl"`),
	ending(Text, "backslash", ` corp\north\u0041\\t\`),
	ending(Text, "percent", " 100% a%20b a_b"),
	ending(Text, "url-signs", " c++ a&b=c #1 ?/"),
	ending(Text, "markup", " <b>r&amp;d</b> > 2"),
	ending(Text, "brackets", " (emea) [2] {x} ] :-("),
	ending(Text, "separators", ", jr.; a:b|c@d"),
	ending(Text, "pattern-signs", " a*b $1 ^c.d~`"),
	ending(Text, "filter-words", " sales and ops or not eq pr x"),
	ending(Text, "long", strings.Repeat(" lorem ipsum", 25)+" end"),
	ending(Text, "very-long", strings.Repeat(" ünï çödé", 130)+" end"),
	ending(Text, "line-break", " first\r\nsecond\nthird\tend"),
	{Name: "leading-sign", Syntax: Text, Before: "=-@"},
	{Name: "template", Syntax: Text, Before: "$", After: " ${x} {{y}} {0} %s"},
	ending(Text, "comment-signs", " /* a */ <!-- b --> // c -- d"),
	ending(Text, "repeats", strings.Repeat(" ab", 12)),
	{Name: "json", Syntax: Text, Before: `{"id":"`, After: `"}`},
	{Name: "urn", Syntax: Text, Before: "urn:example:1.0:"},
	whole(Text, Digits, "0071234"),
	whole(Text, "digit-zero", "0"),
	whole(Text, "number-like", "1.50e3"),
	whole(Text, "word-true", "true"),
	whole(Text, "word-false", "False"),
	whole(Text, "word-null", "null"),
	whole(Text, "one-letter", "x"),
	negotiable(whole(Text, "date-like", "2021-03-04T10:20:30.500+02:00")),
	negotiable(ending(Text, "inner-spaces", "  two\u00a0spaces")),
	negotiable(&Flavour{Name: "outer-spaces", Syntax: Text, Before: " ", After: " "}),
	negotiable(ending(Text, "combining", " zoe\u0308 \u200dﬁ")),

	{Name: CapitalFirst, Syntax: Address},
	ending(Address, "capitals", ".McKay"),
	ending(Address, "plus", "+hr"),
	ending(Address, "apostrophe", ".o'neill"),
	ending(Address, "dots", ".j.r_r"),
	ending(Address, Accents, ".Zoë"),
	ending(Address, "guest", "_example.org#EXT#"),
	ending(Address, "signs", "%41&a=b/c*$"),
	nameOnly("words", " and (Co), 山田𠮷"),
	nameOnly("escapes", `\n"o"`),
	ending(Address, "long", strings.Repeat(".lorem", 7)),

	ending(Reference, "query", "?a=1&b=c%20d+e#top"),
	ending(Reference, "capitals", "/Photo.PNG/"),

	whole(integer, Zero, "0"),
	whole(integer, "negative", "-17"),
	whole(integer, "million", "12000000"),
	whole(integer, "over-32-bits", "4294967301"),
	whole(integer, "over-53-bits", "9007199254740993"),

	whole(decimal, Zero, "0.0"),
	whole(decimal, "negative", "-0.5"),
	whole(decimal, "whole", "40"),
	whole(decimal, "tenth", "0.1"),
	spelling(whole(decimal, "exponent", "1.5e1")),
	whole(decimal, "many-digits", "1234567.89"),
	negotiable(whole(decimal, "tiny", "0.0000001")),

	// The first of these two is the earlier, and reads later.
	spelling(whole(dateTime, "east", "2021-01-01T01:20:30+05:30")),
	spelling(whole(dateTime, "west", "2020-12-31T23:20:30-08:00")),
	whole(dateTime, "midnight", "2024-02-29T00:00:00Z"),
	whole(dateTime, "before-1970", "1965-07-08T10:20:30Z"),
	whole(dateTime, "after-2038", "2050-07-08T22:20:30Z"),
	negotiable(whole(dateTime, "fraction", "2021-03-04T10:20:30.125Z")),

	spelling(whole(Binary, "plus-and-slash", "+/+/++//")),
	whole(Binary, "zero-bytes", "AAEAAA=="),
}

// FlavoursBySyntax keeps the order of Flavours.
var FlavoursBySyntax = func() map[Syntax][]*Flavour {
	all := map[Syntax][]*Flavour{}
	for _, fl := range Flavours {
		all[fl.Syntax] = append(all[fl.Syntax], fl)
	}
	return all
}()

// FlavoursOf returns those that a field can take. What must be unique keeps the tag, and
// whether a value is normalised is only learnt from a plain read.
func FlavoursOf(f *Field) []*Flavour {
	return seq.Where(FlavoursBySyntax[f.Syntax()], func(fl *Flavour) bool {
		return (fl.whole == nil || !f.Unique) && (!fl.Negotiable || !f.Hidden()) && (!fl.forNames || f.Class == Naming)
	})
}

// words start the values, so that several begin alike.
var words = []string{"elm", "fir", "oak", "yew"}

// The flavours that other code names. CapitalFirst shows a comparison by bytes, and Accents has letters with a case beyond ASCII.
const (
	Zero         = "zero"
	Digits       = "digits"
	CapitalFirst = "capital-first"
	Accents      = "accents"
)

// IsLong reports a flavour that may pass a limit on length. It may be nil.
func (fl *Flavour) IsLong() bool { return fl != nil && strings.HasSuffix(fl.Name, "long") }

// A source makes the values of one history, each different from those before it.
type source struct {
	tag, domain string
	serial      int
}

func (s *source) value(f *Field, declared *discovery.Attribute, fl *Flavour, pick int) any {
	s.serial++
	word, own := seq.Nth(words, pick), f.SyntaxOf(declared)
	if fl != nil && fl.Name == CapitalFirst {
		word = strings.ToUpper(word[:1]) + word[1:]
	}
	stem := s.tag + "-" + word + strconv.Itoa(s.serial)
	if fl != nil && fl.Syntax == own {
		if stem = fl.Before + stem + fl.After; fl.whole != nil {
			return fl.whole
		}
	}
	// Sizes with one, two and three digits, so that comparing them as text shows.
	size := []int{2, 11, 104, 30}[pick%4] + s.serial%7
	switch own {
	case Address:
		return stem + "@" + s.domain
	case Reference:
		return "https://" + s.domain + "/" + stem
	case Phone:
		return fmt.Sprintf("tel:+1-201-555-01%02d", s.serial%100)
	case Choice:
		return seq.Nth(choicesFor(declared), pick+s.serial)
	case Boolean:
		return pick%2 == 0
	case integer:
		return json.Number(strconv.Itoa(size))
	case decimal:
		return json.Number(strconv.Itoa(size) + ".25")
	case dateTime:
		return time.Date(2021, 3, 4, 10, 20, 30, 0, time.UTC).Add(time.Duration(size-20) * time.Hour).Format(time.RFC3339)
	case Binary:
		return base64.StdEncoding.EncodeToString(fmt.Appendf(nil, "key %05d", s.serial))
	case Certificate:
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
