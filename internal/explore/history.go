package explore

import (
	"slices"

	"github.com/scimproof/scimproof/internal/scim/model"
)

// A history is one generated test. It names forms and no values, which the player
// chooses from how things stand. So any part of a history is a valid history too.
type history []step

type verb string

const (
	create verb = "create"
	put    verb = "put"
	patch  verb = "patch"
	remove verb = "delete"
	read   verb = "read"
	search verb = "query"
)

// A step is one request.
type step struct {
	verb verb
	kind *kind
	// who names the resource, and is "" for a query.
	who   string
	moves []move
	// view is what the answer is asked to show.
	view model.View
	// echo makes a PUT carry the id and meta of the last read.
	echo bool
	// spare marks a read that is left out if the answer to the write has shown the resource.
	spare bool
	query query
	// about is the trait that a query or a projection puts to the test, if any.
	about trait
}

// A move is what a write does to one attribute.
type move struct {
	field *field
	form  *form
	// flavour is nil for an ordinary value.
	flavour *flavour
	// pick chooses among entries and values. 0 takes the entry that was last written.
	pick int
	// joined puts an operation without a path into the value of the one before it.
	joined bool
}

// A query is a filter with a sort and a page.
type query struct {
	filter *term
	sortBy *column
	// order is "", or the sortOrder that is sent.
	order string
	// spelling is that of sortBy.
	spelling spelling
	// start is 0 for no startIndex, and count is nil for none.
	start int
	count *int
	// posted sends it to /.search.
	posted bool
}

func (s step) writes() bool { return s.verb != read && s.verb != search }

func (s step) projects() bool { return len(s.view.Attributes)+len(s.view.Excluded) > 0 }

func (s step) with(moves ...move) step {
	s.moves = moves
	return s
}

func (k *kind) step(v verb, who int, moves ...move) step {
	return step{verb: v, kind: k, who: k.names[who], moves: moves}
}

// checked is a write and the read that follows it.
func (k *kind) checked(v verb, who int, moves ...move) history {
	return history{k.step(v, who, moves...), k.step(read, who)}
}

func (k *kind) ask(q query) step { return step{verb: search, kind: k, query: q} }

// cost counts with a create what the run spends by itself: a DELETE, and a read to see
// that the resource is its own unless the history makes one at once.
func (s step) cost(before step) int {
	switch {
	case s.verb == create:
		return 3
	case s.verb == read && before.verb == create && before.who == s.who && !s.projects():
		return 0
	}
	return 1
}

func (h history) cost() (requests int) {
	before := step{}
	for _, s := range h {
		requests, before = requests+s.cost(before), s
	}
	return requests
}

// within returns the longest start that costs no more than this.
func (h history) within(requests int) history {
	before := step{}
	for i, s := range h {
		if requests, before = requests-s.cost(before), s; requests < 0 {
			return h[:i]
		}
	}
	return h
}

func (h history) creates() int { return len(where(h, func(s step) bool { return s.verb == create })) }

// edited returns a copy in which one step is another.
func (h history) edited(i int, edit func(*step)) history {
	h = slices.Clone(h)
	h[i].moves = slices.Clone(h[i].moves)
	edit(&h[i])
	return h
}
