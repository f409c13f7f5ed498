package model

import (
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Outcome is what a write may do. If it is refused, the resource stays as it was.
type Outcome struct {
	// State is the resource once the server has accepted the write.
	*State
	// Refusal is Yes if the RFC demands one, and Maybe if it names a ground for one,
	// which Reason then gives. A server may have grounds of its own where it is No.
	Refusal Truth
	Reason  string
	// Written are the attributes that the write speaks of.
	Written []*Attribute
}

// Writes reports whether the write speaks of an attribute.
func (o *Outcome) Writes(a *Attribute) bool { return slices.Contains(o.Written, a) }

func (o *Outcome) refusable(degree Truth, reason string) {
	if degree > o.Refusal {
		o.Refusal, o.Reason = degree, reason
	}
}

func (o *Outcome) write(a *Attribute, options ...Option) {
	if o.set(a, options...); !o.Writes(a) {
		o.Written = append(o.Written, a)
	}
}

// Create follows RFC 7644 §3.3. It expects what was sent to be kept, though that
// section lets a server ignore it: how much that weighs is for the caller to say.
func (k *Kind) Create(body any) *Outcome {
	blank := k.Unknown()
	for _, a := range k.Attributes {
		if a.Writable() {
			blank.set(a, Option{})
		}
	}
	return blank.Put(body)
}

// Put follows RFC 7644 §3.5.1.
func (s *State) Put(body any) *Outcome {
	o := &Outcome{State: s.Kind.Unknown()}
	for _, a := range s.Kind.Attributes {
		value, named := a.In(body)
		if a.Required && a.Writable() && a.Parent == "" && empty(value) {
			o.refusable(Maybe, a.Path+" is required")
		}
		switch {
		case !a.Writable():
		case !named:
			// It may be cleared, kept, or given a default.
			o.set(a, slices.Concat(Options{{}}, s.Of(a), anything)...)
		case a.Mutability == discovery.Immutable && !s.Of(a).unassigned():
			o.keep(s, a, value)
		case empty(value):
			o.write(a, cleared(s.Kind, a)...)
		default:
			o.write(a, o.given(a, value))
		}
	}
	return o
}

func (options Options) unassigned() bool {
	return !slices.ContainsFunc(options, func(o Option) bool { return o.Free || o.Open || o.Value != nil || len(o.Entries) > 0 })
}

// keep is a write to an immutable attribute that may have a value.
func (o *Outcome) keep(before *State, a *Attribute, value any) {
	if options := before.Of(a); len(options) > 1 || options[0].Free || options.find(a, value) < 0 {
		o.refusable(Maybe, a.Path+" is immutable")
		if len(options) > 1 {
			o.write(a)
			return
		}
	}
	o.write(a, before.Of(a)...)
}

// given is a whole value that a client has sent.
func (o *Outcome) given(a *Attribute, value any) Option {
	if !a.MultiValued {
		converted, ok := o.convert(a, nil, value)
		return Option{Value: converted, Free: !ok}
	}
	entries, ok := o.entries(a, value)
	if !ok || !settlePrimary(a, entries, nil) || repeats(a, entries) {
		o.refusable(Maybe, "the values of "+a.Path+" are malformed or at odds")
		return Option{Free: true}
	}
	return Option{Entries: entries}
}

// convert reports false for a value of the wrong type, of which a server may make anything.
func (o *Outcome) convert(a *Attribute, part *discovery.Attribute, value any) (any, bool) {
	kind := scalarOf(a, part)
	if empty(value) {
		return nil, true
	}
	if kind.fits(value) {
		return value, true
	}
	o.refusable(Maybe, "a value of "+a.Path+" is of the wrong type")
	// As Entra ID sends them.
	if word := strings.ToLower(scimjson.Text(value)); kind.dataType == "boolean" && (word == "true" || word == "false") {
		return word == "true", true
	}
	return nil, false
}

// cleared is an attribute whose value was taken away.
func cleared(k *Kind, a *Attribute) Options {
	if k.isUser() && (len(leaders[strings.ToLower(a.Path)]) > 0 || strings.EqualFold(a.Path, "active")) && !a.MultiValued && !isNamePart(a) {
		return Options{{}, {Free: true}}
	}
	if k.isUser() && strings.EqualFold(a.Path, "emails") {
		// A server may need an address to sign people in by.
		return Options{{}, {Entries: []Entry{{}}, Discouraged: true}}
	}
	return Options{{}}
}
