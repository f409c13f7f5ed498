package tenant

import (
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// incident is a request of a scenario that did not go well.
type incident struct {
	method string
	// For a mishap, request is the whole of it, and outcome says in words what became of it.
	request, outcome string
	write            bool
	status           int
	trouble          client.Trouble
	// at is when it was answered, and lastGood when the latest request that had worked by then was sent.
	at, lastGood moment
	// endpoint is set for a create, and crowding then says how full the tenant was.
	endpoint string
	crowding crowding
	// signature is equal for refusals in the same words.
	signature string
	// saysFull is set if those are about seats, and vague if nothing ties them to the request.
	saysFull, vague bool
	// deserved is set if it is the very refusal that the request called for.
	deserved bool
}

// mishap reports what may be a bad moment of the server or the way to it.
func (i incident) mishap() bool {
	return i.status == http.StatusInternalServerError || (i.trouble != client.Answered && i.trouble != client.Unreadable)
}

// repeats reports that one request went wrong twice while another worked in between, as a crash does.
func repeats(mishaps []incident) bool {
	for i, later := range mishaps {
		if slices.ContainsFunc(mishaps[:i], func(first incident) bool { return first.request == later.request && later.lastGood > first.at }) {
			return true
		}
	}
	return false
}

// signatureOf leaves out what differs between two refusals for one reason: words with digits, as names and ids are.
func signatureOf(e *exchange.Exchange) string {
	words := slices.DeleteFunc(strings.Fields(detailOf(e.Body())), func(word string) bool { return strings.ContainsAny(word, "0123456789") })
	return fmt.Sprint(e.Status, scimjson.String(e.Body(), "scimType"), words)
}

// deserves reports a create that was refused for lacking a name, or for having one that is taken.
func (s *Scope) deserves(o *operation, scimType string) bool {
	name := scimjson.String(o.data, namingAttribute(o.endpoint))
	if name == "" {
		return o.status == http.StatusBadRequest && scimType != ""
	}
	return scimType == "uniqueness" && slices.ContainsFunc(s.created(), func(r *resource) bool { return strings.EqualFold(r.Name, name) && s.live(r.ID) })
}

// witness notes a request of the scenario that did not go well.
func (s *Scope) witness(e *exchange.Exchange, trouble client.Trouble, at moment, operations []*operation) {
	i := incident{method: e.Method, write: !e.Reads(), status: e.Status, trouble: trouble, at: at, lastGood: s.health.lastWorked(anyRequest)}
	for _, o := range operations {
		if o.creates() && o.status/100 != 2 && (o.status != 0 || !e.Succeeded()) && trouble != client.Withheld {
			i.endpoint, i.crowding = o.endpoint, s.seating.around(o.endpoint, o.crowding)
			i.signature, i.deserved = signatureOf(e), s.deserves(o, scimjson.String(e.Body(), "scimType"))
			i.vague = scimjson.String(e.Body(), "scimType") == "" && slices.Contains([]int{http.StatusConflict, http.StatusForbidden}, o.status)
		}
	}
	if i.mishap() {
		endpoint, _ := e.Target()
		i.request, i.outcome = e.Line()+e.RequestBody, fmt.Sprintf("%s %s %s", e.Method, endpoint, fate(e))
	}
	i.saysFull = i.write && client.SaysFull(e)
	s.lock.Lock()
	defer s.lock.Unlock()
	if trouble == client.Withheld || trouble == client.Late {
		s.cutShort = true
	}
	if trouble != client.Withheld && (i.endpoint != "" || (ownCredentials(e) && !wentWell(e)) || trouble != client.Answered || e.Status >= http.StatusInternalServerError) {
		s.incidents = append(s.incidents, i)
	}
}
