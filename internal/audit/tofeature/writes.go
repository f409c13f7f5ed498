package tofeature

import (
	"fmt"
	"net/http"
	"strings"

	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// leavesOutCreate deals with the creates for which several answers are right.
func (s *scenario) leavesOutCreate(e *traffic.Entry, endpoint, id string, holder *thing) bool {
	switch {
	case holder != nil && holder.id == "" && e.Status != http.StatusConflict:
		holder.id = id
		s.bind(id, holder)
		s.leaveOut(e, "it repeats a create that should have succeeded")
	case holder != nil && holder.inactive && e.Succeeded():
		s.bind(id, holder)
		s.leaveOut(e, "a server may revive an inactive user or refuse")
	case e.Status == http.StatusConflict && endpoint == groups:
		s.leaveOut(e, "a server may or may not allow two such groups")
	default:
		return false
	}
	return true
}

func (s *scenario) create(e *traffic.Entry, endpoint string) {
	userName, id := scimjson.String(bodyOf(e), "userName"), ""
	if e.Succeeded() {
		id = e.CreatedID()
	}
	holder := s.holder(userName)
	if s.leavesOutCreate(e, endpoint, id, holder) {
		return
	}
	wasDeleted := len(s.where(func(t *thing) bool { return t.deleted && strings.EqualFold(t.keys["username"], userName) })) > 0
	if e.Status == http.StatusConflict && holder == nil && !wasDeleted && userName != "" {
		holder = s.provide(users, fmt.Sprint("holder ", e.Number), scimjson.Object{"userName": userName})
	}
	// An id is the server's to choose.
	body := docString(s.value("", scimjson.Merge(bodyOf(e), scimjson.Object{"id": nil})))
	if holder != nil && holder.id == id {
		id = ""
	}
	t, write := s.newThing(endpoint, id), ledger.Interpret(e, s.dialect)
	s.actions = append(s.actions, fmt.Sprintf("I create a %s %q with exactly:%s", noun(endpoint), t.name, body))
	switch {
	case s.expectOfWrongRequest(e):
		t.void = !e.Succeeded()
		s.apply(t, &write)
	case holder != nil:
		t.void = true
		s.expect(e, http.StatusConflict)
	default:
		s.expect(e, http.StatusCreated)
		s.apply(t, &write)
		s.readBack(e, t, write.Claims)
	}
}

var actions = map[string]string{
	http.MethodGet: "I read %q", http.MethodPut: "I replace %q with exactly", http.MethodPatch: "I patch %q with", http.MethodDelete: "I delete %q",
}

// address writes a request for one resource.
func (s *scenario) address(e *traffic.Entry, t *thing) {
	endpoint, _ := e.Resource()
	action, raw := fmt.Sprintf(actions[e.Method], t.name), "I send "+e.Method+" "+endpoint+"/${unknownId}"
	if e.Method == http.MethodPut || e.Method == http.MethodPatch {
		body := ":" + docString(s.value("", bodyOf(e)))
		action, raw = action+body, raw+" with"+body
	}
	if t.void {
		action = raw
	}
	s.actions = append(s.actions, action)
	switch {
	case t.void && t.name != "":
		s.leaveOut(e, "its resource should not have been created")
	case !t.live() && s.wrongRequest(e):
		s.expect(e, refusal)
	case !t.live():
		s.expect(e, http.StatusNotFound)
	case e.Method == http.MethodGet:
		s.expect(e, success)
		s.readBack(e, t, s.contradicted(e, t))
	case e.Method == http.MethodDelete:
		s.expect(e, success)
		t.deleted, s.checks = true, append(s.checks, fmt.Sprintf("%q is gone", t.name))
		s.unsettle(t)
	default:
		s.change(e, t)
	}
}

// takesName reports whether the write gives t another user's userName.
func (s *scenario) takesName(t *thing, write *ledger.Write) bool {
	for _, claim := range write.Claims {
		if strings.EqualFold(claim.Path, "userName") && len(claim.Values) == 1 {
			holder := s.holder(scimjson.Text(claim.Values[0]))
			return holder != nil && holder != t
		}
	}
	return false
}

func (s *scenario) change(e *traffic.Entry, t *thing) {
	write, namesTheGone := ledger.Interpret(e, s.dialect), false
	for id, in := range write.Members {
		namesTheGone = namesTheGone || (in && s.byID[id] != nil && !s.byID[id].live())
	}
	switch keyword := scimjson.String(e.Body(), "scimType"); {
	case s.expectOfWrongRequest(e):
		if e.Succeeded() {
			s.apply(t, &write)
			t.members = nil
		}
	case s.takesName(t, &write):
		s.expect(e, http.StatusConflict)
	case e.Status == http.StatusConflict, keyword == "noTarget", keyword == "mutability", namesTheGone:
		s.leaveOut(e, "more than one answer may be right")
	default:
		s.expect(e, success)
		if s.apply(t, &write); t.deleted {
			s.checks = append(s.checks, fmt.Sprintf("%q is gone", t.name))
		} else {
			s.readBack(e, t, write.Claims)
		}
	}
}
