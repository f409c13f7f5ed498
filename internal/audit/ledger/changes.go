package ledger

import (
	"cmp"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

func (l *Ledger) endCreate(f *flight) {
	write := Interpret(f.Entry, l.Dialect)
	l.checkMembersExist(f, &write)
	if f.Refused() {
		return
	}
	id := f.CreatedID()
	if !f.applied() || id == "" || strings.Contains(id, exchange.Redacted) {
		f.scope.vagueCreate = l.clock
		return
	}
	f.id = id
	l.checkWanted(f)
	r := l.resource(f.scope, f.endpoint, id)
	defer l.resize(r)
	clean := r.quietSince(f.began) && f.scope.quietSince(f.began)
	// A read may show the new user before the create has its answer.
	if clean && r.firstSeen < f.began && r.userName != "" && r.userName == userNameOf(f.Body()) && r.standsFor(f) {
		l.check(UniqueUserName, f)
		l.Found(Finding{Rule: UniqueUserName, Key: "same-id", At: f.Entry, Earlier: r.written, Message: fmt.Sprintf(
			"creating %s again was answered with %d and the existing user; expected 409", scimjson.Encode(r.userName), f.Status)})
	}
	r.forget()
	if r.touched = l.clock; clean {
		l.learn(f, r, &write)
	}
}

func (l *Ledger) endChange(f *flight, clean bool) {
	r := l.resource(f.scope, f.endpoint, f.id)
	defer l.resize(r)
	var write Write
	if f.Method != http.MethodDelete {
		write = Interpret(f.Entry, l.Dialect)
		l.checkMembersExist(f, &write)
	}
	if !f.Refused() && (f.Method == http.MethodDelete || write.Deactivates()) {
		r.unlinked, f.scope.unlinked = l.clock, l.clock
	}
	if clean && f.applied() {
		l.checkStaysDeleted(f, r, "write", f.Body())
	}
	switch {
	case f.Status == http.StatusNotFound || f.Status == http.StatusGone:
		l.missing(f, r, clean)
	case f.Refused():
	case !clean || !f.applied():
		r.forget()
	case f.Method == http.MethodDelete:
		r.forget()
		r.deleted, r.modified = l.witness(f), f.Date()
	default:
		l.learn(f, r, &write)
	}
}

// learn turns an accepted write into facts, and holds its own answer to them.
func (l *Ledger) learn(f *flight, r *resource, write *Write) {
	deactivates := f.isUser() && write.Deactivates()
	if deactivates && l.Dialect.InactiveDeletes {
		r.forget()
		return
	}
	if r.caller != f.Caller {
		r.forget()
	}
	by, answer := l.witness(f), f.Body()
	if scimjson.ID(answer) != f.id {
		answer = nil
	}
	r.fit(f, l.kindOf(f))
	if f.Scenario() != "" && r.written != nil && r.written.method != http.MethodPost && r.seen <= r.written.tick {
		// A run's recording does not show which of its writes were sent side by side.
		r.state, r.facts = r.state.Kind.Unknown(), nil
	} else if answer != nil || !f.creates {
		r.record(f, l.outcomeOf(f, r, write), write, by)
	}
	r.written, r.deleted, r.wanted = by, nil, nil
	r.exists, r.caller, r.seenAt = true, f.Caller, f.End
	if write.Touches("active") {
		r.inactive = deactivates
	}
	if f.isUser() && write.Touches("username") {
		r.renamed = true
		r.setUserName("")
	}
	r.modified, r.version = timeAt(answer, "meta.lastModified"), strings.Clone(scimjson.String(answer, "meta.version"))
	if date := f.Date(); r.modified.IsZero() && !date.IsZero() {
		r.modified = date.Add(time.Second)
	}
	if answer != nil {
		view := model.ViewOf(f.Exchange)
		view.Partial = true
		l.observe(f, r, sight{resource: answer, view: view, ownAnswer: true})
	}
}

// checkMembersExist holds a client to making users before it names them in a group.
func (l *Ledger) checkMembersExist(f *flight, write *Write) {
	if f.endpoint != discovery.Group.Endpoint {
		return
	}
	by := l.witness(f)
	for _, id := range slices.Sorted(maps.Keys(write.Members)) {
		if !write.Members[id] {
			continue
		}
		l.check(UsersBeforeGroups, f)
		user := l.resource(f.scope, discovery.User.Endpoint, id)
		switch {
		case user.exists || !user.quietSince(f.began) || f.scope.creating > 0:
		case user.deleted != nil && user.deleted.caller == f.Caller:
			l.Found(Finding{Rule: UsersBeforeGroups, At: f.Entry, Earlier: user.deleted, Message: fmt.Sprintf("the member %s had been deleted", scimjson.Encode(id))})
		case f.Refused() && f.Status != http.StatusConflict && len(id) > 4 && id != f.id && strings.Contains(f.ResponseBody, id):
			l.Found(Finding{Rule: UsersBeforeGroups, At: f.Entry, Message: fmt.Sprintf(
				"the server refused the member %s, which no earlier exchange shows to be a user", scimjson.Encode(id))})
		default:
			user.wanted = by
		}
	}
}

// checkWanted finds a user who is created after a group named them.
func (l *Ledger) checkWanted(f *flight) {
	if !f.isUser() {
		return
	}
	for _, name := range []string{f.id, scimjson.String(f.Body(), "externalId"), scimjson.String(f.Body(), "userName")} {
		if r := f.scope.find(f.endpoint, name); r != nil && r.wanted != nil && r.wanted.tick < f.began && r.wanted.caller == f.Caller {
			l.Found(Finding{Rule: UsersBeforeGroups, At: f.Entry, Earlier: r.wanted, Message: fmt.Sprintf(
				"a group named the member %s before that user was created", scimjson.Encode(name))})
			r.wanted = nil
		}
	}
}

// missing takes a 404, which contradicts a write that has just succeeded.
func (l *Ledger) missing(f *flight, r *resource, clean bool) {
	if r.deleted != nil {
		if clean && l.follows(f, r.deleted) {
			l.check(StaysDeleted, f)
		}
		return
	}
	// A PATCH may get 404 for a member or a route that is missing.
	if clean && f.Reads() && r.written != nil && !r.inactive && l.follows(f, r.written) && f.soonAfter(r.written.end) {
		l.check(WriteKept, f)
		l.Found(Finding{Rule: WriteKept, Key: f.kind() + "-missing", At: f.Entry, Earlier: r.written, Message: fmt.Sprintf(
			"after a %s was answered with %d, a read gives %d, and nothing deleted the resource", r.written.method, r.written.status, f.Status)})
	}
	r.forget()
}

func (l *Ledger) checkStaysDeleted(f *flight, r *resource, key string, shown any) {
	if r.deleted == nil || !l.follows(f, r.deleted) || f.scope.creating > 0 || f.scope.vagueCreate > r.deleted.tick {
		return
	}
	l.check(StaysDeleted, f)
	if created := timeAt(shown, "meta.created"); created.IsZero() || r.modified.IsZero() || !created.After(r.modified.Add(time.Second)) {
		what := cmp.Or(map[string]string{"listed": "a query still lists it"}[key], fmt.Sprintf("a %s of it gives %d; expected 404", f.Method, f.Status))
		l.Found(Finding{Rule: StaysDeleted, Key: f.kind() + "-" + key, At: f.Entry, Earlier: r.deleted, Message: fmt.Sprintf(
			"%s was deleted, and %s", scimjson.Brief(r.key, 120), what)})
	}
	r.deleted = nil
}
