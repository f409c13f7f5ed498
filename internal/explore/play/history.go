// Package play sends one generated test, holds every answer to the model of
// internal/scim/model, and says what failed: as a shape, and as a feature.
//
// A [History] names forms of writing (forms.go) and kinds of value (values.go) on the
// attributes of a [Kind]. [Run] turns them into requests (draft.go, writes.go, queries.go)
// and returns a [Record] with a [Suspect] for each check that failed.
package play

import (
	"cmp"
	"slices"

	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/scim/model"
)

// A History is one generated test. It names forms and no values, which the player
// chooses from how things stand. So any part of a history is a valid history too.
type History []Step

// A Verb is what a step does.
type Verb string

// The verbs.
const (
	Create Verb = "create"
	Put    Verb = "put"
	Patch  Verb = "patch"
	Remove Verb = "delete"
	Read   Verb = "read"
	Search Verb = "query"
)

// A Step is one request.
type Step struct {
	Verb Verb
	Kind *Kind
	// Who names the resource, and is "" for a query.
	Who   string
	Moves []Move
	// View is what the answer is asked to show.
	View model.View
	// Echo makes a PUT carry the id and meta of the last read.
	Echo bool
	// Spare marks a read that is left out if the answer to the write has shown the resource.
	Spare bool
	// Waits makes a write wait until a new timestamp must differ from those that were read.
	Waits bool
	Query Query
	// About is the trait that a query or a projection puts to the test, if any.
	About Trait
}

// A Move is what a write does to one attribute.
type Move struct {
	Field *Field
	Form  *Form
	// Flavour is nil for an ordinary value.
	Flavour *Flavour
	// Pick chooses among entries and values. 0 takes the entry that was last written.
	Pick int
	// Joined puts an operation without a path into the value of the one before it.
	Joined bool
}

// Special is false for a move that only gives a new resource an ordinary value.
func (m Move) Special() bool { return m.Form != InitialForm || m.Flavour != nil || m.Inactive() }

// Inactive reports that the move creates a user who is not active.
func (m Move) Inactive() bool {
	return m.Form == InitialForm && m.Field.Class == Activity && m.Pick%2 == 1
}

// A Query is a filter with a sort and a page.
type Query struct {
	Filter *Term
	SortBy *Column
	// Order is "", or the sortOrder that is sent.
	Order string
	// Spelling is that of sortBy.
	Spelling Spelling
	// Start is 0 for no startIndex, and count is nil for none.
	Start int
	Count *int
	// Posted sends it to /.search.
	Posted bool
	// Of, unless it is "", names the resource that all literals are taken from.
	Of string
	// Dice, unless it is 0, leaves the picks of the filter to the player, which knows the values.
	Dice uint64
}

// Writes reports whether the step asks for a change.
func (s Step) Writes() bool { return s.Verb != Read && s.Verb != Search }

// Projects reports whether the step sends attributes or excludedAttributes.
func (s Step) Projects() bool { return len(s.View.Attributes)+len(s.View.Excluded) > 0 }

// With returns the step with other moves.
func (s Step) With(moves ...Move) Step {
	s.Moves = moves
	return s
}

// Step is a request about the resource with this place among the kind's names.
func (k *Kind) Step(v Verb, who int, moves ...Move) Step {
	return Step{Verb: v, Kind: k, Who: k.Names[who], Moves: moves}
}

// Checked is a write and the read that follows it.
func (k *Kind) Checked(v Verb, who int, moves ...Move) History {
	return History{k.Step(v, who, moves...), k.Step(Read, who)}
}

// OnRequest is a read of what a server shows only when asked, or nothing if it has none of that.
func (k *Kind) OnRequest(who int) History {
	s := k.Step(Read, who)
	for _, f := range seq.Where(k.Fields, (*Field).Hidden) {
		s.View.Attributes = append(s.View.Attributes, f.Path)
	}
	return seq.Where(History{s}, Step.Projects)
}

// Ask is a query of the kind's endpoint.
func (k *Kind) Ask(q Query) Step { return Step{Verb: Search, Kind: k, Query: q} }

// cost counts with a create what the run spends by itself: a DELETE, and a read to see
// that the resource is its own unless the history makes one at once.
func (s Step) cost(before Step) int {
	switch {
	case s.Verb == Create:
		return 3
	case s.Verb == Read && before.Verb == Create && before.Who == s.Who && !s.Projects():
		return 0
	}
	return 1
}

// Cost is how many requests the history takes if every step applies, clean-up included.
func (h History) Cost() (requests int) {
	before := Step{}
	for _, s := range h {
		requests, before = requests+s.cost(before), s
	}
	return requests
}

// Within returns the longest start that costs no more than this.
func (h History) Within(requests int) History {
	before := Step{}
	for i, s := range h {
		if requests, before = requests-s.cost(before), s; requests < 0 {
			return h[:i]
		}
	}
	return h
}

// Creates counts the resources that the history may create.
func (h History) Creates() int {
	return len(seq.Where(h, func(s Step) bool { return s.Verb == Create }))
}

// Edited returns a copy in which one step is another.
func (h History) Edited(i int, edit func(*Step)) History {
	h = slices.Clone(h)
	h[i].Moves = slices.Clone(h[i].Moves)
	edit(&h[i])
	return h
}

// Verb is that of a write which makes the move on an existing resource.
func (m Move) Verb() Verb {
	if m.Form.Is(InBody) {
		return Put
	}
	return Patch
}

// Fields are those that a query speaks of.
func (q Query) Fields() (fields []*Field) {
	if q.SortBy != nil {
		fields = append(fields, q.SortBy.Field)
	}
	for _, t := range cmp.Or(q.Filter, &Term{}).All() {
		if t.Column.Field != nil {
			fields = append(fields, t.Column.Field)
		}
	}
	return fields
}
