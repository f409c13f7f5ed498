package explore

import "slices"

// A trait is one thing that a server may do, decline or get wrong: a form or a flavour
// on an attribute, a part of a query, or a habit.
type trait struct {
	kind *kind
	// path is the attribute, or "" if it is about none.
	path string
	name string
}

func formTrait(f *field, name string) trait { return trait{f.kind, f.Path, name} }

func valueTrait(f *field, fl *flavour) trait { return trait{f.kind, f.Path, "value " + fl.name} }

// soughtTrait is a query that meets a value of this flavour.
func soughtTrait(k *kind, fl *flavour) trait { return trait{kind: k, name: "query on " + fl.name} }

// trait is what a move puts to the test. A flavour is only sent in forms that work.
func (m move) trait() trait {
	if m.flavour != nil {
		return valueTrait(m.field, m.flavour)
	}
	return formTrait(m.field, m.form.name)
}

// Habits are what the RFCs leave to a server. One that has a habit in the simplest
// case is expected to have it in all, and that is only a recommendation.
const (
	keepsInactiveMembers = "keeps inactive members"
	findsInactiveUsers   = "finds inactive users"
	dropsDeletedMembers  = "drops deleted members"
	showsGroupsOfUsers   = "shows the groups of users"
)

// The traits of a request as a whole.
const (
	severalOperations = "several operations"
	echoedPut         = "id and meta in a PUT"
	deletion          = "delete"
)

// A standing is what has been seen of a trait. The worst that was seen counts.
type standing int

const (
	untried standing = iota
	working
	declined
	broken
)

// A sighting is what one request showed of a trait.
type sighting struct {
	trait
	standing
	// answer is how the server declined.
	answer string
}

// knowledge is what the first phase learns. Histories that are under way only read it.
type knowledge struct {
	seen  map[trait]sighting
	order []trait
	// muted are the checks that fail on an attribute whatever is sent.
	muted map[topic]bool
}

func (k *knowledge) learn(s sighting) {
	old, met := k.seen[s.trait]
	if !met {
		k.order = append(k.order, s.trait)
	}
	if s.standing > old.standing {
		k.seen[s.trait] = s
	}
}

func (k *knowledge) works(t trait) bool { return k.seen[t].standing == working }

func (k *knowledge) fails(t trait) bool { return k.seen[t].standing > working }

// can reports whether a trait that is about no attribute works.
func (k *knowledge) can(of *kind, name string) bool { return k.works(trait{kind: of, name: name}) }

// kept reports whether the server stores the attribute. The others are neither written nor judged.
func (k *knowledge) kept(f *field) bool { return f != nil && k.works(formTrait(f, initialForm.name)) }

func (k *knowledge) fields(of *kind) []*field { return where(of.fields, k.kept) }

// forms returns those that work on a field, and have any of these qualities and none of those.
func (k *knowledge) forms(f *field, with, without quality) []*form {
	return where(forms, func(one *form) bool {
		return one.classes&f.class != 0 && (with == 0 || one.is(with)) && !one.is(without) && k.works(formTrait(f, one.name))
	})
}

func (k *knowledge) flavours(f *field) []*flavour {
	return slices.DeleteFunc(flavoursOf(f), func(fl *flavour) bool { return !k.works(valueTrait(f, fl)) || k.fails(soughtTrait(f.kind, fl)) })
}
