package model

import (
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// View is how much of a resource an answer was asked to show (RFC 7644 §3.9). The
// zero value is a plain read.
type View struct {
	Attributes, Excluded []string
	// Partial lets the answer leave out any attribute.
	Partial bool
}

// ViewOf reads a request's attributes and excludedAttributes.
func ViewOf(e *exchange.Exchange) View {
	names := func(option string) []string {
		return strings.FieldsFunc(e.Option(option), func(r rune) bool { return strings.ContainsRune(`, "[]`, r) })
	}
	return View{Attributes: names("attributes"), Excluded: names("excludedAttributes")}
}

// lists reports whether the paths take in all of an attribute, and which parts of a list they name.
func (k *Kind) lists(paths []string, a *Attribute) (whole bool, parts []string) {
	for _, path := range paths {
		switch found, part := k.Resolve(path); {
		case found == a && part != nil:
			parts = append(parts, strings.ToLower(part.Name))
		case found == a, found == nil && slices.Contains(k.Below(path), a):
			whole = true
		}
	}
	return whole, parts
}

// shows says whether an answer has an attribute that is assigned, or some parts of it.
func (v View) shows(k *Kind, a *Attribute) Truth {
	asked, parts := k.lists(v.Attributes, a)
	excluded, _ := k.lists(v.Excluded, a)
	switch {
	case a.Secret():
		return Maybe // a rule of its own finds what leaks
	case a.Returned == "always":
		return Yes
	case len(v.Attributes) > 0 && len(v.Excluded) > 0:
		return Maybe
	case a.Returned == "request" && !slices.ContainsFunc(v.Attributes, func(path string) bool { return k.Find(path) == a }):
		return Maybe
	case len(v.Attributes) > 0:
		return truth(asked || len(parts) > 0)
	}
	return truth(!excluded)
}

// hidden returns the parts of a list's entries that the view leaves out.
func (v View) hidden(k *Kind, a *Attribute) []string {
	_, hidden := k.lists(v.Excluded, a)
	if asked, parts := k.lists(v.Attributes, a); !asked && len(parts) > 0 {
		for _, part := range a.SubAttributes {
			if name := strings.ToLower(part.Name); !slices.Contains(parts, name) {
				hidden = append(hidden, name)
			}
		}
	}
	return slices.DeleteFunc(hidden, func(name string) bool { return a.Returned == "always" || a.Part(name).Returned == "always" })
}

func (v View) whole(k *Kind, a *Attribute) bool { return len(v.hidden(k, a)) == 0 }

// tells reports whether the value in an answer, or its absence, says how the attribute stands.
func (v View) tells(k *Kind, a *Attribute, value any) bool {
	return !a.Secret() && (!empty(value) || (!v.Partial && v.shows(k, a) == Yes))
}

// through returns how an attribute may look in the view.
func (v View) through(k *Kind, a *Attribute, options Options) Options {
	hidden := v.hidden(k, a)
	if len(hidden) == 0 {
		return options
	}
	seen := slices.Clone(options)
	for i := range seen {
		seen[i].Entries, seen[i].Without = cloned(seen[i].Entries), nil
		for _, e := range seen[i].Entries {
			for _, name := range hidden {
				if _, judged := e[name]; judged {
					e.put(name, nil)
				}
			}
		}
		if slices.ContainsFunc(seen[i].Entries, Entry.blank) {
			return anything // nothing says what becomes of an entry with nothing to show
		}
	}
	return seen
}
