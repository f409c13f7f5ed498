package model

import (
	"maps"
	"slices"

	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Entry is one value of a list, by the names of its parts in lower case. A part that
// is nil is unassigned, and one that is not there is unknown.
type Entry map[string]any

// otherThan stands for a part whose value was removed, and which the server may fill with one of its own.
type otherThan struct{ removed any }

// part returns the value of a part, and whether it is known.
func (e Entry) part(name string) (any, bool) {
	value, known := e[name]
	if _, vague := value.(otherThan); vague {
		return nil, false
	}
	return value, known
}

// Option is one way in which an attribute may stand. The zero value is unassigned.
type Option struct {
	// Value is for a simple attribute, and Entries for a list.
	Value   any
	Entries []Entry
	// Open lets a list have further entries, if they match none of Without.
	Open    bool
	Without []*grammar.Expr
	// Free stands for any value but those in Except.
	Free   bool
	Except []any
	// Derived stands for any text that contains Value.
	Derived bool
	// Discouraged marks an outcome that goes against a SHOULD.
	Discouraged bool
}

// Options are all the ways in which an attribute may stand, the likeliest first.
type Options []Option

// maxOptions bounds the work on a long run of writes without a read.
const maxOptions = 48

var anything = Options{{Free: true}}

// State is all that one resource may look like. It is never changed once made.
type State struct {
	Kind *Kind
	// known leaves out the attributes that may have any value.
	known map[*Attribute]Options
}

// Unknown is a resource of which nothing has been seen.
func (k *Kind) Unknown() *State { return &State{Kind: k, known: map[*Attribute]Options{}} }

// Read believes a resource as it is shown. What the view may leave out stays unknown.
func (k *Kind) Read(resource any, view View) *State { return k.Unknown().Believe(resource, view) }

// Believe takes what is shown in place of what was known.
func (s *State) Believe(resource any, view View) *State {
	next := s.clone()
	for _, a := range s.Kind.Attributes {
		if value, _ := a.In(resource); view.tells(s.Kind, a, value) && view.whole(s.Kind, a) {
			next.set(a, exactly(a, value))
		}
	}
	return next
}

func (s *State) clone() *State { return &State{Kind: s.Kind, known: maps.Clone(s.known)} }

func (s *State) set(a *Attribute, options ...Option) {
	if len(options) == 0 || len(options) > maxOptions || (options[0].Free && len(options[0].Except) == 0) {
		delete(s.known, a)
		return
	}
	s.known[a] = options
}

// Of returns how an attribute may stand.
func (s *State) Of(a *Attribute) Options {
	if options, ok := s.known[a]; ok {
		return options
	}
	return anything
}

// Forget makes attributes unknown.
func (s *State) Forget(attributes ...*Attribute) *State {
	next := s.clone()
	for _, a := range attributes {
		delete(next.known, a)
	}
	return next
}

// RuleOut says that where the server may choose an attribute's value, or those of its entries, these are not its own.
func (s *State) RuleOut(a *Attribute, values ...any) *State {
	next, options := s.clone(), slices.Clone(s.Of(a))
	for i := range options {
		if options[i].Free {
			options[i].Except = slices.Concat(options[i].Except, values)
		}
	}
	next.set(a, options...)
	return next
}

// RuleOutPart says that where the server may choose a part of the entry with this value, it does not choose that.
func (s *State) RuleOutPart(a *Attribute, value any, part string, not any) *State {
	next, options := s.clone(), slices.Clone(s.Of(a))
	for i := range options {
		options[i].Entries = cloned(options[i].Entries)
		for _, e := range options[i].Entries {
			if _, given := e[part]; !given && e[valuePart] == value {
				e[part] = otherThan{not}
			}
		}
	}
	next.set(a, options...)
	return next
}

// MayLose lets each link to an id go, as it may when that resource is deleted or suspended.
func (s *State) MayLose(id string) *State {
	next := s.clone()
	for a, options := range s.known {
		for _, o := range options {
			kept := slices.DeleteFunc(slices.Clone(o.Entries), func(e Entry) bool { return scimjson.Text(e[valuePart]) == id })
			if a.Link && (len(kept) < len(o.Entries) || scimjson.Text(o.Value) == id) {
				o.Value, o.Entries = nil, kept
				next.set(a, append(slices.Clone(next.Of(a)), o)...)
			}
		}
	}
	return next
}

// Likeliest keeps only the first way in which each attribute may stand.
func (s *State) Likeliest() *State {
	next := s.clone()
	for a, options := range s.known {
		next.set(a, options[0])
	}
	return next
}

// Value returns the JSON of an attribute, without the parts that are unknown. It
// reports false unless the attribute can stand in one way only.
func (s *State) Value(a *Attribute) (any, bool) {
	options := s.Of(a)
	if o := options[0]; len(options) > 1 || o.Free || o.Open || o.Derived {
		return nil, false
	}
	if !a.MultiValued || len(options[0].Entries) == 0 {
		return options[0].Value, true
	}
	list := make([]any, len(options[0].Entries))
	for i, entry := range options[0].Entries {
		list[i] = entry.JSON(a)
	}
	return list, true
}

// JSON writes the assigned parts of an entry of a.
func (e Entry) JSON(a *Attribute) any {
	if a.Type != "complex" {
		return e[valuePart]
	}
	object := scimjson.Object{}
	for name := range e {
		if value, _ := e.part(name); value != nil && (name != primaryPart || value == true) {
			object[a.Part(name).Name] = value
		}
	}
	return object
}

// Size estimates the bytes that the state holds.
func (s *State) Size() int {
	size := 100
	for _, options := range s.known {
		for _, o := range options {
			size += 160 + len(scimjson.Text(o.Value)) + 200*len(o.Without)
			for _, entry := range o.Entries {
				size += 350 + len(scimjson.Text(entry[valuePart]))
			}
		}
	}
	return size
}

// Truth is the answer to a question that the RFCs, or what is known, may leave open.
type Truth int

// The truths, in an order that makes "and" their minimum and "or" their maximum.
const (
	No Truth = iota
	Maybe
	Yes
)

func truth(holds bool) Truth {
	if holds {
		return Yes
	}
	return No
}

// agreed is what all the answers say, or else Maybe.
func agreed[T any](cases []T, ask func(T) Truth) Truth {
	answer := Maybe
	for i, one := range cases {
		if next := ask(one); i == 0 {
			answer = next
		} else if next != answer {
			return Maybe
		}
	}
	return answer
}
