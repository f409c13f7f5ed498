package model

import (
	"cmp"
	"slices"
	"strings"
)

// Sort is a query's sortBy and sortOrder (RFC 7644 §3.4.2.3). The zero value allows any order.
type Sort struct {
	By         string
	Descending bool
}

// Precedes reports whether one resource must be listed before another.
func (s Sort) Precedes(first, second *State) bool {
	if s.Descending {
		first, second = second, first
	}
	a, part := first.Kind.Resolve(s.By)
	if a == nil || first.Kind != second.Kind {
		return false
	}
	if a.MultiValued {
		if part = cmp.Or(part, a.Part(valuePart)); part == nil {
			return false
		}
	}
	name := ""
	if part != nil {
		name = strings.ToLower(part.Name)
	}
	low, high := first.sortKeys(a, name), second.sortKeys(a, name)
	for _, x := range low {
		for _, y := range high {
			// What has no value comes last.
			if order, sure := scalarOf(a, part).order(x, y); empty(x) || (!empty(y) && (!sure || order >= 0)) {
				return false
			}
		}
	}
	return len(low) > 0 && len(high) > 0
}

// sortKeys returns each value by which the resource may be sorted, or none if that is unknown.
func (s *State) sortKeys(a *Attribute, part string) (keys []any) {
	for _, o := range s.Of(a) {
		if o.Free || o.Derived || o.Open {
			return nil
		}
		entries := o.Entries
		if len(entries) == 0 {
			keys = append(keys, o.Value)
		}
		// Without a primary it is the first, in an order that only the server knows.
		if at := slices.IndexFunc(entries, Entry.isPrimary); at >= 0 {
			entries = entries[at : at+1]
		}
		for _, e := range entries {
			key, known := e.part(part)
			if !known {
				return nil
			}
			keys = append(keys, key)
		}
	}
	return keys
}

// Places returns, for each place in the whole list of results, the indexes of those
// that may stand there. A page is a run of these places (RFC 7644 §3.4.2.4).
func (s Sort) Places(results []*State) [][]int {
	places := make([][]int, len(results))
	for i, one := range results {
		first, last := 0, len(results)-1
		for _, other := range results {
			if s.Precedes(other, one) {
				first++
			} else if s.Precedes(one, other) {
				last--
			}
		}
		for place := first; place <= last; place++ {
			places[place] = append(places[place], i)
		}
	}
	return places
}
