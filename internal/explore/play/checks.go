package play

import (
	"slices"

	"github.com/scimproof/scimproof/internal/explore/seq"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/model"
)

// A Check is one thing that every history is held to.
type Check struct {
	Name, Title, Impact string
	Harm                result.Harm
	// section is of RFC 7644, or "" for that of the write which it follows.
	section string
}

// The checks. docs/explore.md lists them.
var (
	stored = &Check{"stored", "A read shows what the writes should have stored",
		"The server answers that it has made a change, and holds something else.", result.HarmData, ""}
	Answer = &Check{"answer", "The answer to a write agrees with the next read",
		"A client that goes by the answer holds other data than the server does.", result.HarmSync, ""}
	unchanged = &Check{"unchanged", "A refused write changes nothing",
		"The client is told that nothing was done, and a part of its request stays.", result.HarmData, ""}
	untouched = &Check{"untouched", "A resource stays as it is while no write names it",
		"A change to one resource, or a mere read, alters what another shows.", result.HarmData, "3.5"}
	acceptance = &Check{"accepted", "A write is taken if each of its parts is",
		"Provisioning fails for a valid change that the server takes in other circumstances.", result.HarmSync, ""}
	refusal = &Check{"refused", "A write that must fail is refused",
		"The client is told that a change was made which cannot have been.", result.HarmData, ""}
	deleted = &Check{"deleted", "A deleted resource is gone",
		"What was deleted is still there.", result.HarmAccess, "3.6"}
	membership = &Check{"groups", "A user's groups are those that have the user",
		"An application that goes by the user's groups gives the wrong access.", result.HarmAccess, ""}
	schemas = &Check{"schemas", "schemas names each extension that has a value",
		"A client that goes by schemas does not see the extension's values.", result.HarmSync, ""}
	created = &Check{"created", "meta.created stays as it is",
		"An old account looks new after an update.", result.HarmSync, ""}
	modified = &Check{"modified", "meta.lastModified moves on with each change",
		"Clients that ask for what has changed since their last visit miss the change.", result.HarmSync, ""}
	Results = &Check{"results", "A query gives the resources that match",
		"A client does not find a resource and creates it again, or finds and changes the wrong one.", result.HarmSync, "3.4.2.2"}
	paging = &Check{"page", "A page holds the right resources in the right order",
		"A client that reads page by page misses resources, or meets them twice.", result.HarmSync, "3.4.2.4"}
	Shown = &Check{"shown", "A list or a projection shows a resource as it is",
		"A client that imports resources gets other data than a read gives.", result.HarmSync, "3.9"}
	noCrash = &Check{"no-crash", "No request is answered with a 5xx",
		"Provisioning fails, and clients stop the whole sync after a few such answers.", result.HarmSync, "3.12"}

	Checks = []*Check{stored, Answer, unchanged, untouched, acceptance, refusal, deleted, membership, schemas, created, modified, Results, paging, Shown, noCrash}
)

// A Topic is a check on a resource type, and on one attribute if it is about one.
type Topic struct {
	Kind      *Kind
	Check     *Check
	Attribute *model.Attribute
}

// A Suspect is a check that failed once.
type Suspect struct {
	Topic
	*Record
	// Actions end with the one whose answer failed the check.
	Actions []*Action
	// expect are the steps that state the check.
	expect []line
	// remembers is the part of meta that they compare with an earlier read, or "".
	remembers string
	// Advisory is set if only a SHOULD, or the server's own habit, speaks against what it did.
	Advisory bool
	// Refusal is the scimType of a refusal that is itself the suspect, and else "".
	Refusal string
}

// A line is a step of a feature, without its keyword.
type line struct {
	text string
	// inline is JSON that ends the line, and document JSON below it. Both may be nil.
	inline, document any
}

// History is what was sent, up to the check that failed.
func (s *Suspect) History() (h History) {
	for _, a := range s.Actions {
		h = append(h, a.Step)
	}
	return h
}

// Trigger is the last write, query or projection, whose forms are most likely to blame.
func (s *Suspect) Trigger() int {
	last := len(s.Actions) - 1
	for i := last; i >= 0; i-- {
		if s.Actions[i].Verb != Read || (i == last && s.Actions[i].Projects()) {
			return i
		}
	}
	return last
}

// answered takes any answer but a crash.
func answered(a *Action) line {
	switch a.Verb {
	case Read:
		return line{text: "the status is 200 or 404"}
	case Search:
		return line{text: "the status is 200, 400, 403 or 501"}
	}
	return line{text: "the status is 200, 201, 204, 400, 403, 404, 409, 413, 422 or 501"}
}

// Culprits are the moves of the last write that the suspect may be about.
func (s *Suspect) Culprits() []Move {
	moves := s.Actions[s.Trigger()].Moves
	if own := seq.Where(moves, func(m Move) bool { return m.Field.Attribute == s.Attribute }); len(own) > 0 {
		return own
	}
	return moves
}

// IsNegotiable reports that a create did not keep a value that a server may normalise.
func (s *Suspect) IsNegotiable() bool {
	write := s.Actions[s.Trigger()]
	return write.Verb == Create && s.Attribute != nil &&
		slices.ContainsFunc(write.Moves, func(m Move) bool { return m.Field.Attribute == s.Attribute && m.Flavour != nil && m.Flavour.Negotiable })
}
