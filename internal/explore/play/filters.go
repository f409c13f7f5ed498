package play

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// A Column is what a filter compares or a query sorts by: an attribute, or a part of a list's entries.
type Column struct {
	*Field
	// Sub names a part in lower case. It is "" for the attribute itself, which for a list means its value.
	Sub string
}

// Declared is the declaration of the values that are compared.
func (c Column) Declared() *discovery.Attribute {
	if c.Sub == "" {
		return c.Key
	}
	return c.Part(c.Sub)
}

// FullPath is the path in a filter.
func (c Column) FullPath() string {
	if c.Sub == "" {
		return c.Path
	}
	return c.Path + "." + c.Declared().Name
}

// Trait is an operator, or sorting, on this column.
func (c Column) Trait(name string) Trait { return Trait{c.Kind, c.FullPath(), name} }

// A Term is a filter, or a part of one. Like a move, it holds no value.
type Term struct {
	// Operator is one of grammar's, a comparison, or parentheses.
	Operator string
	Column   Column
	Operands []*Term
	Literal  Literal
	// Pick chooses the resource and the entry that the literal is taken from.
	Pick     int
	Spelling Spelling
}

// Parentheses is the operator of a term that only groups another.
const Parentheses = "()"

// A Literal says how the value of a comparison follows from what a resource has.
type Literal string

// The literals. Held is the value as it is, and Recased in another letter case, time zone or number of decimals.
const (
	Held    Literal = ""
	Recased Literal = "other-case"
	// Capitalised has capitals beyond ASCII too.
	Capitalised Literal = "capital-accents"
	// Near is just beside the value, and wild has a wildcard of other query languages in it.
	Near Literal = "near-miss"
	Wild Literal = "wildcard"
	// Lost is what the attribute had before, and coming what the next write will give it.
	Lost   Literal = "former"
	Coming Literal = "future"
)

// Wildcards are those that a Wild literal picks from.
const Wildcards = "_%*.?"

// A Spelling is a way to write a name that means the same.
type Spelling string

// The spellings.
const (
	AsDeclared Spelling = ""
	InCapitals Spelling = "capitals"
	WithURN    Spelling = "urn"
)

// Compare makes a comparison, or a test for presence.
func Compare(c Column, operator string, how Literal, pick int) *Term {
	return &Term{Operator: operator, Column: c, Literal: how, Pick: pick}
}

// Combine puts a logical operator or parentheses over terms.
func Combine(operator string, operands ...*Term) *Term {
	return &Term{Operator: operator, Operands: operands}
}

// Within puts a term in brackets after a list.
func Within(f *Field, inner *Term) *Term {
	return &Term{Operator: grammar.Brackets, Column: Column{Field: f}, Operands: []*Term{inner}}
}

// All returns the term and those inside it.
func (t *Term) All() []*Term {
	terms := []*Term{t}
	for _, operand := range t.Operands {
		terms = append(terms, operand.All()...)
	}
	return terms
}

// A wording turns a term into text, with the values of a history's resources.
type wording struct {
	*player
	among []*resource
	// unfit is set if a literal cannot be had, and awkward if one holds more than letters and digits.
	unfit, awkward bool
}

func (w *wording) text(t *Term, bracketed bool) string {
	operator := t.Operator
	if t.Spelling == InCapitals {
		operator = strings.ToUpper(operator)
	}
	switch t.Operator {
	case grammar.And, grammar.Or:
		texts := make([]string, len(t.Operands))
		for i, operand := range t.Operands {
			if texts[i] = w.text(operand, bracketed); operand.Operator == grammar.Or && t.Operator == grammar.And {
				texts[i] = "(" + texts[i] + ")"
			}
		}
		return strings.Join(texts, " "+operator+" ")
	case grammar.Not:
		return operator + " (" + w.text(t.Operands[0], bracketed) + ")"
	case Parentheses:
		return "(" + w.text(t.Operands[0], bracketed) + ")"
	case grammar.Brackets:
		return t.attribute(false) + "[" + w.text(t.Operands[0], true) + "]"
	case grammar.Present:
		return t.attribute(bracketed) + " " + operator
	}
	return t.attribute(bracketed) + " " + operator + " " + scimjson.Encode(w.literal(t))
}

// pruned leaves out the comparisons whose literal cannot be had. It returns nil if none is left.
func (w *wording) pruned(t *Term) *Term {
	if len(t.Operands) == 0 {
		trial := *w
		trial.text(t, false)
		return seq.If(trial.unfit, nil, t)
	}
	rest := *t
	rest.Operands = nil
	for _, operand := range t.Operands {
		if kept := w.pruned(operand); kept != nil {
			rest.Operands = append(rest.Operands, kept)
		}
	}
	switch {
	case len(rest.Operands) == 0:
		return nil
	case len(rest.Operands) == 1 && (t.Operator == grammar.And || t.Operator == grammar.Or):
		return rest.Operands[0]
	}
	return &rest
}

func (t *Term) attribute(bracketed bool) string {
	path := t.Column.FullPath()
	switch {
	case bracketed:
		path = t.Column.Declared().Name
	case t.Spelling == WithURN && t.Column.Extension == "":
		return t.Column.Kind.Type.Schema + ":" + path
	}
	if t.Spelling == InCapitals {
		return strings.TrimSuffix(path, ShortPath(path)) + strings.ToUpper(ShortPath(path))
	}
	return path
}

// sample returns a value that the column has, or had, in one of the resources.
func (w *wording) sample(t *Term) any {
	f, name := t.Column.Field, cmp.Or(t.Column.Sub, t.Column.KeyName())
	if t.Literal == Coming && name == f.KeyName() && !f.Link {
		if w.promised[f] == nil {
			w.promised[f] = w.values.value(f, f.Key, nil, t.Pick)
		}
		return w.promised[f]
	}
	for i := range w.among {
		r := seq.Nth(w.among, t.Pick+i)
		entries := w.entriesOf(f, r.state)
		at := max(slices.IndexFunc(entries, func(e model.Entry) bool { return e[f.KeyName()] == r.focus[f] }), 0) + t.Pick/len(w.among)
		if t.Literal == Lost || r.gone {
			entries, at = r.former[f], len(r.former[f])-1
		}
		// What is there again is not lost, nor what has only changed its case where that tells nothing.
		if t.Literal == Lost && len(entries) > 0 && !r.gone && slices.ContainsFunc(w.entriesOf(f, r.state), func(e model.Entry) bool {
			return e[name] == entries[at][name] || (!w.known.Can(f.Kind, string(Recased)) && asciiFold(e[name]) == asciiFold(entries[at][name]))
		}) {
			break
		}
		if len(entries) > 0 && seq.Nth(entries, at)[name] != nil {
			return seq.Nth(entries, at)[name]
		}
	}
	w.unfit = true
	return nil
}

func (w *wording) literal(t *Term) any {
	switch value := w.sample(t).(type) {
	case bool:
		return value != (t.Literal == Near)
	case json.Number:
		return json.Number(numberLiteral(t.Literal, value.String()))
	case string:
		return w.textLiteral(t, value)
	}
	return nil
}

func numberLiteral(how Literal, number string) string {
	switch last := len(number) - 1; {
	case strings.ContainsAny(number, "eE"):
	case how == Recased && strings.Contains(number, "."):
		return number + "0"
	case how == Near && strings.Contains(number, "."):
		return number + "1"
	case how == Near:
		return number[:last] + string(number[last]^1)
	}
	return number
}

func (w *wording) textLiteral(t *Term, value string) string {
	switch own := t.Column.SyntaxOf(t.Column.Declared()); own {
	case dateTime:
		moment, _ := time.Parse(time.RFC3339Nano, value) // it was made here
		switch t.Literal {
		case Near:
			return moment.Add(seq.If(moment.Nanosecond() == 0, time.Second, time.Second/2)).Format(time.RFC3339Nano)
		case Recased, Wild:
			return moment.In(time.FixedZone("", seq.Nth([]int{11, -9}, t.Pick)*3600)).Format(time.RFC3339Nano)
		}
		return value
	case id, Binary, Certificate, Phone:
		return value
	}
	w.awkward = w.awkward || strings.ContainsFunc(value, isAwkward)
	before, rest, tagged := strings.Cut(value, w.w.Tag)
	start, runes := before+w.w.Tag, []rune(rest)
	if !tagged {
		start, runes = "", []rune(value)
	} else if rest == "" {
		return value // the tag is not cut, since a feature has a variable for it
	}
	// Half of the time the cut falls after the word that several resources share.
	cut := min(len(runes), seq.Nth([]int{4, len(runes) - 1}, t.Pick/2))
	switch t.Operator {
	case "sw":
		runes = runes[:max(cut, 1)]
	case "co":
		start, runes = "", runes[min(1, len(runes)-1):max(cut, min(2, len(runes)))]
	case "ew":
		start, runes = "", runes[min(seq.Nth([]int{1, len(runes) / 2}, t.Pick/2), len(runes)-1):]
	}
	return start + altered(string(runes), t, w.w.Tag)
}

func isAwkward(r rune) bool {
	return !strings.ContainsRune("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-@.", r)
}

func altered(text string, t *Term, tag string) string {
	runes := []rune(text)
	switch {
	case t.Literal == Recased:
		return otherCase(text, tag)
	case t.Literal == Capitalised:
		return strings.NewReplacer("ë", "Ë", "ü", "Ü", "á", "Á").Replace(text)
	case t.Literal == Near && t.Operator == "eq" && strings.HasPrefix(text, "00"):
		return text[2:]
	case t.Literal == Near && t.Operator == "eq" && len(runes) > 1:
		return string(runes[:len(runes)-1])
	case t.Literal == Near:
		return text + "q"
	case t.Literal == Wild:
		runes[min(2, len(runes)-1)] = seq.Nth([]rune(Wildcards), t.Pick)
	}
	return string(runes)
}

// bounded reports whether a filter can only match what holds the tag of the
// history, or with holds unset, whether its opposite can.
func (p *player) bounded(filter *grammar.Expr, holds bool) bool {
	switch filter.Operator {
	case grammar.Not:
		return p.bounded(filter.Operands[0], !holds)
	case grammar.Brackets:
		return holds && p.bounded(filter.Operands[0], true)
	case grammar.And, grammar.Or:
		count := len(seq.Where(filter.Operands, func(operand *grammar.Expr) bool { return p.bounded(operand, holds) }))
		return count == len(filter.Operands) || (count > 0 && holds == (filter.Operator == grammar.And))
	}
	value, _ := filter.Value.(string)
	return holds && strings.Contains(value, p.w.Tag) && slices.Contains([]string{"eq", "sw", "co", "ew"}, filter.Operator)
}

// Comparisons are the operators of RFC 7644 §3.4.2.2.
var Comparisons = []string{"eq", "ne", "sw", "co", "ew", "gt", "le", "lt", "ge", grammar.Present}

// Operators returns those whose result the model knows for this column, eq first.
func (c Column) Operators() []string {
	switch c.SyntaxOf(c.Declared()) {
	case Text, Address, Choice:
		return Comparisons
	case integer, decimal, dateTime:
		return []string{"eq", "ne", "gt", "le", "lt", "ge", grammar.Present}
	case Boolean:
		return []string{"eq", "ne", grammar.Present}
	}
	return []string{"eq", grammar.Present}
}
