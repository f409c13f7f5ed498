package play

import (
	"strings"

	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/model"
)

// A selector is the filter in the path of an operation.
type selector func(d *draft) *grammar.Expr

// These stand for parts whose names depend on the attribute.
const (
	keyPart = "<key>"
	// sidePart is one that means nothing to the protocol, such as display.
	sidePart = "<side>"
	// assignedPart is one that the chosen entry has and can do without.
	assignedPart = "<assigned>"
)

func filtered(selects selector, part string) pathOf {
	return func(d *draft) string {
		path := d.Field.Path + "[" + selects(d).String() + "]"
		name := part
		switch part {
		case "":
			return path
		case keyPart:
			name = d.Field.KeyName()
		case sidePart:
			name = d.Field.side()
		case assignedPart:
			if name = d.Field.side(); !isText(d.entry(0)[name]) {
				name = "type"
			}
			d.need(d.entry(0)[name] != nil)
		}
		if !d.need(d.Field.Has(name)) {
			return ""
		}
		return path + "." + d.Field.Part(name).Name
	}
}

func isText(value any) bool {
	_, is := value.(string)
	return is
}

// side names a part of the entries that holds any text and is not their key, or is "".
func (f *Field) side() string {
	return seq.First(f.parts, func(name string) bool {
		return name != f.KeyName() && name != "type" && name != "formatted" && f.SyntaxOf(f.Part(name)) == Text
	})
}

func (d *draft) equals(e model.Entry, part string) *grammar.Expr {
	if !d.need(e[part] != nil) {
		return grammar.Compare(part, "eq", nil)
	}
	return grammar.Compare(d.Field.Part(part).Name, "eq", e[part])
}

func byValue(d *draft) *grammar.Expr { return d.equals(d.entry(0), d.Field.KeyName()) }
func byType(d *draft) *grammar.Expr  { return d.equals(d.entry(0), "type") }

func byBoth(d *draft) *grammar.Expr { return grammar.Join(grammar.And, byType(d), byValue(d)) }

func byEither(d *draft) *grammar.Expr {
	d.need(len(d.entries()) > 1)
	return grammar.Join(grammar.Or, byValue(d), d.equals(d.entry(1), d.Field.KeyName()))
}

func byPrimary(d *draft) *grammar.Expr {
	return d.equals(seq.First(d.entries(), func(e model.Entry) bool { return e["primary"] == true }), "primary")
}

func bySecondary(d *draft) *grammar.Expr {
	e := d.entry(0)
	if e["primary"] == true {
		e = d.entry(1)
	}
	d.need(e["primary"] != true)
	return d.equals(e, seq.Nth([]string{"type", d.Field.KeyName()}, d.Pick))
}

func byOthers(d *draft) *grammar.Expr {
	d.need(len(d.entries()) > 1)
	kept := byValue(d)
	kept.Operator = "ne"
	return kept
}

func byNegation(d *draft) *grammar.Expr {
	d.need(len(d.entries()) > 1)
	return grammar.Negate(byValue(d))
}

// byNesting holds for the chosen entry alone, and only if "and" binds before "or".
func byNesting(d *draft) *grammar.Expr {
	d.need(len(d.entries()) > 1)
	nothing := grammar.Join(grammar.And, d.equals(d.entry(1), d.Field.KeyName()), byType(d))
	return seq.Nth([]*grammar.Expr{grammar.Join(grammar.Or, byValue(d), grammar.Join(grammar.And, byType(d), d.equals(d.entry(1), "type"))), grammar.Join(grammar.Or, nothing, byValue(d))}, d.Pick)
}

func byOtherCase(d *draft) *grammar.Expr {
	chosen := seq.Nth([]selector{byType, byValue}, d.Pick)(d)
	text, _ := chosen.Value.(string)
	chosen.Value = otherCase(text, d.values.tag)
	d.need(!d.unfit && !d.Field.Part(chosen.Attribute).CaseExact)
	return chosen
}

func byStart(d *draft) *grammar.Expr {
	chosen := byValue(d)
	text, _ := chosen.Value.(string)
	runes := []rune(text)
	if chosen.Operator = "sw"; d.need(len(runes) > len(d.values.tag)+4 && strings.HasPrefix(text, d.values.tag)) {
		chosen.Value = string(runes[:len(d.values.tag)+4])
	}
	return chosen
}

// byText matches every entry that holds the tag.
func byText(d *draft) *grammar.Expr {
	d.need(len(d.entries()) > 1 && strings.Contains(byValue(d).String(), d.values.tag))
	return grammar.Compare(d.Field.Key.Name, "co", d.values.tag)
}

// byAbsent names what an entry was, if one has gone.
func byAbsent(d *draft) *grammar.Expr {
	d.entry(0)
	if gone := d.gone(); gone != nil {
		return d.equals(gone, d.Field.KeyName())
	}
	return grammar.Compare(d.Field.Key.Name, "eq", d.scalar())
}
