package model

import (
	"maps"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Difference is an attribute that an answer shows in no way in which it may stand.
type Difference struct {
	Attribute *Attribute
	Want      Options
	Got       any
	// Discouraged is set if only a SHOULD speaks against what is shown.
	Discouraged bool
	// Unasked is set if the request asked for the attribute to be left out.
	Unasked bool
}

// Differences holds a resource in an answer to the state. What only the server
// writes is not judged.
func (s *State) Differences(resource any, view View) []Difference {
	var found []Difference
	for _, a := range s.Kind.Attributes {
		value, _ := a.In(resource)
		switch {
		case !a.Writable() || !view.tells(s.Kind, a, value):
		case view.shows(s.Kind, a) == No:
			found = append(found, Difference{Attribute: a, Want: Options{{}}, Got: value, Unasked: true})
		default:
			want := view.through(s.Kind, a, s.Of(a))
			if at := want.find(a, value); at < 0 || want[at].Discouraged {
				found = append(found, Difference{Attribute: a, Want: want, Got: value, Discouraged: at >= 0})
			}
		}
	}
	return found
}

// Narrow keeps, of the ways in which each attribute may stand, the one that is shown.
// Unlike Believe it does not rely on a value that the server chose, which may follow
// others later. An attribute that is shown in no such way becomes unknown.
func (s *State) Narrow(resource any, view View) *State {
	next := s.clone()
	for _, a := range s.Kind.Attributes {
		value, _ := a.In(resource)
		if !a.Writable() || !view.tells(s.Kind, a, value) || !view.whole(s.Kind, a) {
			continue
		}
		switch at := s.Of(a).find(a, value); {
		case empty(value):
			next.set(a, Option{})
		case at < 0 || s.Of(a)[at].Free || s.Of(a)[at].Derived || s.Of(a)[at].Open:
			next.set(a)
		default:
			next.set(a, s.Of(a)[at].narrowed(a, value))
		}
	}
	return next
}

// narrowed learns which of the parts that were left to the server it has left empty.
func (o Option) narrowed(a *Attribute, value any) Option {
	o.Discouraged = false
	list, isList := value.([]any)
	if !isList {
		return o
	}
	shown := shownEntries(a, list)
	places, entries := pair(a, o.Entries, shown), make([]Entry, len(shown))
	for i, e := range shown {
		entries[i] = maps.Clone(o.Entries[places[i]])
		for name, part := range e {
			if _, known := entries[i].part(name); !known && (part == nil || part == false) {
				entries[i][name] = part
			}
		}
	}
	o.Entries = entries
	return o
}

// find returns the place of the best option that a value bears out, or -1.
func (options Options) find(a *Attribute, value any) int {
	if at := slices.IndexFunc(options, func(o Option) bool { return !o.Discouraged && o.admits(a, value) }); at >= 0 {
		return at
	}
	return slices.IndexFunc(options, func(o Option) bool { return o.Discouraged && o.admits(a, value) })
}

func (o Option) admits(a *Attribute, value any) bool {
	list, isList := value.([]any)
	switch {
	case o.Free && a.MultiValued:
		return !slices.ContainsFunc(shownEntries(a, list), func(e Entry) bool {
			return slices.ContainsFunc(o.Except, func(other any) bool { return a.Part(valuePart) != nil && Entry{valuePart: other}.admits(a, e) })
		})
	case o.Free:
		return !slices.ContainsFunc(o.Except, func(other any) bool { return scalarOf(a, nil).same(other, value) })
	case o.Derived:
		return strings.Contains(fold(scimjson.Text(value)), fold(scimjson.Text(o.Value)))
	case !a.MultiValued:
		return scalarOf(a, nil).same(o.Value, value)
	case !isList && !empty(value):
		return false
	}
	shown := shownEntries(a, list)
	if len(shown) < len(o.Entries) || (len(shown) > len(o.Entries) && !o.Open) {
		return false
	}
	places := pair(a, o.Entries, shown)
	for i, place := range places {
		// On a list that was unknown, an add may have doubled an entry.
		doubled := place < 0 && slices.ContainsFunc(o.Entries, func(e Entry) bool { return e.admits(a, shown[i]) })
		if place < 0 && !doubled && slices.ContainsFunc(o.Without, func(filter *grammar.Expr) bool { return shown[i].Matches(a, filter) == Yes }) {
			return false
		}
	}
	return places != nil || len(o.Entries)+len(shown) == 0
}

func (e Entry) admits(a *Attribute, shown Entry) bool {
	for name, value := range e {
		other, vague := value.(otherThan)
		if vague {
			value = other.removed
		}
		if scalarOf(a, a.Part(name)).same(value, shown[name]) == vague {
			return false
		}
	}
	return true
}

// pair gives each wanted entry a shown one of its own, or returns nil. For each shown
// entry it holds the place of the wanted one, or -1.
func pair(a *Attribute, want, shown []Entry) []int {
	if len(shown) == 0 {
		return nil
	}
	places := slices.Repeat([]int{-1}, len(shown))
	// Groups can be large, and their members are told apart by the id alone.
	byID, everyone := map[string][]int{}, make([]int, len(shown))
	for i, e := range shown {
		if everyone[i] = i; a.Link {
			byID[scimjson.Text(e[valuePart])] = append(byID[scimjson.Text(e[valuePart])], i)
		}
	}
	var place func(entry int, tried map[int]bool) bool
	place = func(entry int, tried map[int]bool) bool {
		candidates := everyone
		if id := want[entry][valuePart]; a.Link && id != nil {
			candidates = byID[scimjson.Text(id)]
		}
		for _, i := range candidates {
			if !tried[i] && want[entry].admits(a, shown[i]) {
				if tried[i] = true; places[i] < 0 || place(places[i], tried) {
					places[i] = entry
					return true
				}
			}
		}
		return false
	}
	for entry := range want {
		if !place(entry, map[int]bool{}) {
			return nil
		}
	}
	return places
}
