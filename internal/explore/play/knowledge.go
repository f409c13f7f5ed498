package play

import (
	"slices"

	"github.com/scimproof/scimproof/internal/explore/seq"
)

// A Trait is one thing that a server may do, decline or get wrong: a form or a flavour
// on an attribute, a part of a query, or a habit.
type Trait struct {
	Kind *Kind
	// Path is the attribute, or "" if it is about none.
	Path string
	Name string
}

// FormTrait is the form with this name on a field.
func FormTrait(f *Field, name string) Trait { return Trait{f.Kind, f.Path, name} }

// ValueTrait is a flavour in a field.
func ValueTrait(f *Field, fl *Flavour) Trait { return Trait{f.Kind, f.Path, ValueName(fl)} }

// ValueName is the name of a flavour's traits.
func ValueName(fl *Flavour) string { return string(fl.Syntax) + " value " + fl.Name }

// SoughtTrait is a query that meets a value of this flavour.
func SoughtTrait(k *Kind, fl *Flavour) Trait { return Trait{Kind: k, Name: "query on " + fl.Name} }

// Trait is what a move puts to the test. A flavour is only sent in forms that work.
func (m Move) Trait() Trait {
	if m.Flavour != nil {
		return ValueTrait(m.Field, m.Flavour)
	}
	return FormTrait(m.Field, m.Form.Name)
}

// Habits are what the RFCs leave to a server. One that has a habit in the simplest
// case is expected to have it in all, and that is only a recommendation.
const (
	KeepsInactiveMembers = "keeps inactive members"
	FindsInactiveUsers   = "finds inactive users"
	DropsDeletedMembers  = "drops deleted members"
	ShowsGroupsOfUsers   = "shows the groups of users"
	KeepsTime            = "keeps the times in meta"
	NamesExtensions      = "names extensions in schemas"
)

// The traits of a request as a whole.
const (
	SeveralOperations = "several operations"
	EchoedPut         = "id and meta in a PUT"
	Deletion          = "delete"
)

// A Standing is what has been seen of a trait. The worst that was seen counts.
type Standing int

// The standings, from the best to the worst that can be seen.
const (
	Untried Standing = iota
	Working
	Declined
	Broken
)

// A Sighting is what one request showed of a trait.
type Sighting struct {
	Trait
	Standing
	// Answer is how the server declined.
	Answer string
}

// Knowledge is what the first phase learns. Histories that are under way only read it.
type Knowledge struct {
	Seen  map[Trait]Sighting
	Order []Trait
	// Muted are the checks that fail on an attribute whatever is sent.
	Muted map[Topic]bool
}

// NewKnowledge knows nothing yet.
func NewKnowledge() *Knowledge {
	return &Knowledge{Seen: map[Trait]Sighting{}, Muted: map[Topic]bool{}}
}

// Learn keeps the worst that was seen of each trait.
func (k *Knowledge) Learn(s Sighting) {
	old, met := k.Seen[s.Trait]
	if !met {
		k.Order = append(k.Order, s.Trait)
	}
	if s.Standing > old.Standing || !met {
		k.Seen[s.Trait] = s
	}
}

// Works reports that a trait has been tried, and nothing went wrong.
func (k *Knowledge) Works(t Trait) bool { return k.Seen[t].Standing == Working }

// Fails reports that a trait was declined or is broken.
func (k *Knowledge) Fails(t Trait) bool { return k.Seen[t].Standing > Working }

// Can reports whether a trait that is about no attribute works.
func (k *Knowledge) Can(of *Kind, name string) bool { return k.Works(Trait{Kind: of, Name: name}) }

// Kept reports whether the server stores the attribute. The others are neither written nor judged.
func (k *Knowledge) Kept(f *Field) bool { return f != nil && k.Works(FormTrait(f, InitialForm.Name)) }

// Fields returns those that the server keeps.
func (k *Knowledge) Fields(of *Kind) []*Field { return seq.Where(of.Fields, k.Kept) }

// Forms returns those that work on a field, and have any of these qualities and none of those.
func (k *Knowledge) Forms(f *Field, with, without Quality) []*Form {
	return seq.Where(Forms, func(one *Form) bool {
		return one.Classes&f.Class != 0 && (with == 0 || one.Is(with)) && !one.Is(without) && k.Works(FormTrait(f, one.Name))
	})
}

// Flavours returns those that a field keeps, and that queries cope with.
func (k *Knowledge) Flavours(f *Field) []*Flavour {
	mindsCase := k.Seen[Trait{Kind: f.Kind, Name: string(Recased)}].Standing == Broken
	return slices.DeleteFunc(FlavoursOf(f), func(fl *Flavour) bool {
		return !k.Works(ValueTrait(f, fl)) || k.Fails(SoughtTrait(f.Kind, fl)) || (mindsCase && fl.Name == CapitalFirst)
	})
}

// The traits of a query that are about no attribute. The logical operators are named as in grammar.
const (
	BracketLogic   = "logic in brackets"
	Counting       = "count"
	Skipping       = "startIndex"
	Descending     = "descending"
	Ascending      = "ascending"
	SortingSpelt   = "sortBy in another spelling"
	ImpliedValue   = "filter on a list for its value"
	ProjectedWrite = "attributes in a write"
	Posting        = "search by POST"
	Including      = "attributes"
	Excluding      = "excludedAttributes"
	IncludingPart  = "attributes with a part"
	Sorting        = "sortBy"
)

// ScopeName is the trait of the filter that selects all the resources of a history.
const ScopeName = "filter by the start of a name"
