package explore

import (
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/model"
)

// A check is one thing that every history is held to.
type check struct {
	name, title, impact string
	harm                result.Harm
	// section is of RFC 7644, or "" for that of the write which it follows.
	section string
}

var (
	stored = &check{"stored", "A read shows what the writes should have stored",
		"The server answers that it has made a change, and holds something else.", result.HarmData, ""}
	answer = &check{"answer", "The answer to a write agrees with the next read",
		"A client that goes by the answer holds other data than the server does.", result.HarmSync, ""}
	unchanged = &check{"unchanged", "A refused write changes nothing",
		"The client is told that nothing was done, and a part of its request stays.", result.HarmData, ""}
	untouched = &check{"untouched", "A resource stays as it is while no write names it",
		"A change to one resource, or a mere read, alters what another shows.", result.HarmData, "3.5"}
	acceptance = &check{"accepted", "A write is taken if each of its parts is",
		"Provisioning fails for a valid change that the server takes in other circumstances.", result.HarmSync, ""}
	refusal = &check{"refused", "A write that must fail is refused",
		"The client is told that a change was made which cannot have been.", result.HarmData, ""}
	deleted = &check{"deleted", "A deleted resource is gone",
		"What was deleted is still there.", result.HarmAccess, "3.6"}
	membership = &check{"groups", "A user's groups are those that have the user",
		"An application that goes by the user's groups gives the wrong access.", result.HarmAccess, ""}
	results = &check{"results", "A query gives the resources that match",
		"A client does not find a resource and creates it again, or finds and changes the wrong one.", result.HarmSync, "3.4.2.2"}
	paging = &check{"page", "A page holds the right resources in the right order",
		"A client that reads page by page misses resources, or meets them twice.", result.HarmSync, "3.4.2.4"}
	shown = &check{"shown", "A list or a projection shows a resource as it is",
		"A client that imports resources gets other data than a read gives.", result.HarmSync, "3.9"}
	noCrash = &check{"no-crash", "No request is answered with a 5xx",
		"Provisioning fails, and clients stop the whole sync after a few such answers.", result.HarmSync, "3.12"}

	checks = []*check{stored, answer, unchanged, untouched, acceptance, refusal, deleted, membership, results, paging, shown, noCrash}
)

// A topic is a check on a resource type, and on one attribute if it is about one.
type topic struct {
	kind      *kind
	check     *check
	attribute *model.Attribute
}

// A suspect is a check that failed once.
type suspect struct {
	topic
	*record
	// actions end with the one whose answer failed the check.
	actions []*action
	// expect are the steps that state the check.
	expect []line
	// advisory is set if only a SHOULD, or the server's own habit, speaks against what it did.
	advisory bool
	// refusal is the scimType of a refusal that is itself the suspect, and else "".
	refusal string
}

// A line is a step of a feature, without its keyword.
type line struct {
	text string
	// inline is JSON that ends the line, and document JSON below it. Both may be nil.
	inline, document any
}

func (s *suspect) history() (h history) {
	for _, a := range s.actions {
		h = append(h, a.step)
	}
	return h
}

// trigger is the last write or query, whose forms are most likely to blame.
func (s *suspect) trigger() int {
	last := len(s.actions) - 1
	for i := last; i >= 0; i-- {
		if s.actions[i].verb != read {
			return i
		}
	}
	return last
}

// answered takes any answer but a crash.
func answered(a *action) line {
	switch a.verb {
	case read:
		return line{text: "the status is 200 or 404"}
	case search:
		return line{text: "the status is 200, 400, 403 or 501"}
	}
	return line{text: "the status is 200, 201, 204, 400, 403, 404, 409, 413, 422 or 501"}
}
