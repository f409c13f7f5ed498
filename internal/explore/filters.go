package explore

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// A column is what a filter compares or a query sorts by: an attribute, or a part of a list's entries.
type column struct {
	*field
	// part is in lower case. It is "" for the attribute itself, which for a list means its value.
	part string
}

func (c column) declared() *discovery.Attribute {
	if c.part == "" {
		return c.key
	}
	return c.Part(c.part)
}

func (c column) path() string {
	if c.part == "" {
		return c.Path
	}
	return c.Path + "." + c.declared().Name
}

func (c column) trait(name string) trait { return trait{c.kind, c.path(), name} }

// A term is a filter, or a part of one. Like a move, it holds no value.
type term struct {
	// operator is one of grammar's, a comparison, or parentheses.
	operator string
	column   column
	operands []*term
	literal  literal
	// pick chooses the resource and the entry that the literal is taken from.
	pick     int
	spelling spelling
}

const parentheses = "()"

// A literal says how the value of a comparison follows from what a resource has.
type literal string

const (
	held    literal = ""
	recased literal = "other-case"
	// near is just beside the value, and wild has a wildcard of other query languages in it.
	near literal = "near-miss"
	wild literal = "wildcard"
	// lost is what the attribute had before, and coming what the next write will give it.
	lost   literal = "former"
	coming literal = "future"
)

type spelling string

const (
	asDeclared spelling = ""
	inCapitals spelling = "capitals"
	withURN    spelling = "urn"
)

func compare(c column, operator string, how literal, pick int) *term {
	return &term{operator: operator, column: c, literal: how, pick: pick}
}

func combine(operator string, operands ...*term) *term {
	return &term{operator: operator, operands: operands}
}

func within(f *field, inner *term) *term {
	return &term{operator: grammar.Brackets, column: column{field: f}, operands: []*term{inner}}
}

// all returns the term and those inside it.
func (t *term) all() []*term {
	terms := []*term{t}
	for _, operand := range t.operands {
		terms = append(terms, operand.all()...)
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

func (w *wording) text(t *term, bracketed bool) string {
	operator := t.operator
	if t.spelling == inCapitals {
		operator = strings.ToUpper(operator)
	}
	switch t.operator {
	case grammar.And, grammar.Or:
		texts := make([]string, len(t.operands))
		for i, operand := range t.operands {
			if texts[i] = w.text(operand, bracketed); operand.operator == grammar.Or && t.operator == grammar.And {
				texts[i] = "(" + texts[i] + ")"
			}
		}
		return strings.Join(texts, " "+operator+" ")
	case grammar.Not:
		return operator + " (" + w.text(t.operands[0], bracketed) + ")"
	case parentheses:
		return "(" + w.text(t.operands[0], bracketed) + ")"
	case grammar.Brackets:
		return t.attribute(false) + "[" + w.text(t.operands[0], true) + "]"
	case grammar.Present:
		return t.attribute(bracketed) + " " + operator
	}
	return t.attribute(bracketed) + " " + operator + " " + scimjson.Encode(w.literal(t))
}

func (t *term) attribute(bracketed bool) string {
	path := t.column.path()
	switch {
	case bracketed:
		path = t.column.declared().Name
	case t.spelling == withURN && t.column.Extension == "":
		return t.column.kind.Type.Schema + ":" + path
	}
	if t.spelling == inCapitals {
		return strings.TrimSuffix(path, shortPath(path)) + strings.ToUpper(shortPath(path))
	}
	return path
}

// sample returns a value that the column has, or had, in one of the resources.
func (w *wording) sample(t *term) any {
	f, name := t.column.field, cmp.Or(t.column.part, t.column.keyName())
	if t.literal == coming && name == f.keyName() && !f.Link {
		if w.promised[f] == nil {
			w.promised[f] = w.values.value(f, f.key, nil, t.pick)
		}
		return w.promised[f]
	}
	for i := range w.among {
		r := nth(w.among, t.pick+i)
		entries := w.entriesOf(f, r.state)
		at := max(slices.IndexFunc(entries, func(e model.Entry) bool { return e[f.keyName()] == r.focus[f] }), 0) + t.pick/len(w.among)
		if t.literal == lost || r.gone {
			entries, at = r.former[f], len(r.former[f])-1
		}
		if t.literal == lost && len(entries) > 0 && !w.known.can(f.kind, string(recased)) &&
			slices.ContainsFunc(w.entriesOf(f, r.state), func(e model.Entry) bool { return asciiFold(e[name]) == asciiFold(entries[at][name]) }) {
			break
		}
		if len(entries) > 0 && nth(entries, at)[name] != nil {
			return nth(entries, at)[name]
		}
	}
	w.unfit = true
	return nil
}

func (w *wording) literal(t *term) any {
	switch value := w.sample(t).(type) {
	case bool:
		return value != (t.literal == near)
	case json.Number:
		if t.literal == near && value != "0" && len(value) < 10 && !strings.ContainsAny(value.String(), "eE") {
			return value + "1"
		}
		return value
	case string:
		return w.textLiteral(t, value)
	}
	return nil
}

func (w *wording) textLiteral(t *term, value string) string {
	switch own := t.column.syntaxOf(t.column.declared()); own {
	case dateTime:
		moment, _ := time.Parse(time.RFC3339Nano, value) // it was made here
		switch t.literal {
		case near:
			return moment.Add(time.Second).Format(time.RFC3339Nano)
		case recased, wild:
			return moment.In(time.FixedZone("", nth([]int{11, -9}, t.pick)*3600)).Format(time.RFC3339Nano)
		}
		return value
	case id, binary, certificate, phone:
		return value
	}
	w.awkward = w.awkward || strings.ContainsFunc(value, func(r rune) bool { return !strings.ContainsRune(ordinary, r) })
	before, rest, tagged := strings.Cut(value, w.w.Tag)
	start, runes := before+w.w.Tag, []rune(rest)
	if !tagged {
		start, runes = "", []rune(value)
	}
	// Half of the time the cut falls after the word that several resources share.
	cut := min(len(runes), nth([]int{4, len(runes) - 1}, t.pick/2))
	switch t.operator {
	case "sw":
		runes = runes[:max(cut, 1)]
	case "co":
		start, runes = "", runes[min(1, len(runes)-1):max(cut, min(2, len(runes)))]
	case "ew":
		start, runes = "", runes[min(nth([]int{1, len(runes) / 2}, t.pick/2), len(runes)-1):]
	}
	return start + altered(string(runes), t, w.w.Tag)
}

const ordinary = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-@."

func altered(text string, t *term, tag string) string {
	runes := []rune(text)
	switch {
	case t.literal == recased:
		return otherCase(text, tag)
	case t.literal == near && t.operator == "eq" && len(runes) > 1:
		return string(runes[:len(runes)-1])
	case t.literal == near:
		return text + "q"
	case t.literal == wild:
		runes[min(2, len(runes)-1)] = nth([]rune("_%*.?"), t.pick)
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
		count := len(where(filter.Operands, func(operand *grammar.Expr) bool { return p.bounded(operand, holds) }))
		return count == len(filter.Operands) || (count > 0 && holds == (filter.Operator == grammar.And))
	}
	value, _ := filter.Value.(string)
	return holds && strings.Contains(value, p.w.Tag) && slices.Contains([]string{"eq", "sw", "co", "ew"}, filter.Operator)
}
