package tenant

import (
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/naming"
)

// Need is what a scenario asks of the tenant.
type Need struct {
	// Resources is how many it is expected to create, and Users how many users it cannot start without.
	Resources, Users int
	// Quiet is as for [Tenant.Scope].
	Quiet bool
	// Alone is for what is too long to be tried again because others took its room.
	Alone bool
}

const maxAttempts = 4

// Try gives play a scope, and removes what it created; play reports whether all went as it
// expected. If a limit may have had a part in that, play is called again, with the next number
// and alone if need be, and only its last call counts. Try returns why none does, or "".
func (t *Tenant) Try(ctx context.Context, need Need, play func(s *Scope, attempt int) bool) (limit string) {
	if t.seating.seats > 0 && need.Users > t.seating.seats {
		return t.tooFewSeats()
	}
	alone := need.Alone
	for attempt := 0; attempt < maxAttempts; attempt++ {
		b := &booking{size: need.Resources, alone: alone}
		if t.seating.book(b); t.Ended(ctx) {
			t.seating.leave(b)
			return NotRun
		}
		s := t.Scope(need.Quiet)
		s.booking, s.attempt = b, attempt
		passed := play(s, attempt)
		s.hush(false)
		verdict := s.doubtRefusals(ctx, passed)
		if s.Close(); verdict == (doubt{}) {
			verdict = s.doubtServer(ctx, passed)
		}
		if t.seating.leave(b); !verdict.again {
			return verdict.limit
		}
		alone, limit = alone || verdict.alone, verdict.limit
	}
	return limit
}

// NotRun is what is said of the scenarios that an early end leaves out.
const NotRun = "not judged, because the run ended early"

// Ended reports that the run was interrupted or has had to stop.
func (t *Tenant) Ended(ctx context.Context) bool { return ctx.Err() != nil || t.Stopped() != nil }

func (t *Tenant) tooFewSeats() string {
	return fmt.Sprintf("it needs more users at once than --seats %d allows", t.seating.seats)
}

// doubt is why an attempt does not count. The zero value is one that does.
type doubt struct {
	limit        string
	again, alone bool
}

var mayBeFull = doubt{"the tenant may have been full", true, true}

// incident is a request of a scenario that did not go well.
type incident struct {
	method  string
	write   bool
	status  int
	trouble client.Trouble
	at      moment
	// endpoint is set for a create, and crowding then says how full the tenant was.
	endpoint string
	crowding crowding
	// signature is equal for refusals in the same words.
	signature string
	// saysFull is set if those are about seats, and vague if nothing ties them to the request.
	saysFull, vague bool
}

// doubtRefusals runs while the scenario still holds its resources. It asks whether its creates
// were refused for what they were, by a control create like one that worked.
func (s *Scope) doubtRefusals(ctx context.Context, passed bool) doubt {
	if s.crowded {
		return doubt{"there was no room for it beside other scenarios", true, true}
	}
	for _, i := range slices.Backward(s.incidents) {
		if s.Ended(ctx) || i.endpoint == "" {
			continue
		}
		if s.plainBody(i.endpoint) == nil {
			// Nothing like it has worked yet, so only another try can tell.
			if all := i.crowding[1].held; !passed && all > len(s.resources) && all > s.seating.now(everything)[1].peak && s.plainBody("/Users") != nil && !s.booking.alone {
				return mayBeFull
			}
			continue
		}
		// A refusal that the scenario expected may have come for the wrong reason.
		roomy := s.seating.hasHeld(i.endpoint, i.crowding)
		if (passed && !i.saysFull && !s.meansFull(i.signature) && (roomy || !i.vague)) || (roomy && s.health.workedSince(createsAt(i.endpoint), i.at)) {
			continue
		}
		control := s.controlCreate(ctx, i.endpoint)
		switch {
		case control == nil:
		case !control.Succeeded():
			return s.full(ctx, i, control)
		case !s.seating.hasHeld(i.endpoint, i.crowding) && s.seating.releasedSince(i.crowding) && !s.booking.alone:
			return mayBeFull
		}
	}
	return doubt{}
}

// full goes on with fewer at once, if the tenant takes anything at all.
func (s *Scope) full(ctx context.Context, i incident, control *exchange.Exchange) doubt {
	if s.checkHealth(ctx, s.health.now()); s.Ended(ctx) || s.health.outageSince(s.opened) {
		return doubt{}
	}
	s.mu.Lock()
	s.fullAnswers[signatureOf(control)] = true
	s.mu.Unlock()
	answer := fmt.Sprintf("POST %s, like one that worked, %s", i.endpoint, fate(control))
	room, news := s.seating.full(i.endpoint)
	if news {
		s.note(fmt.Sprintf("The tenant was full at %d of the run's %s (%s), so the run went on with fewer at once. With --seats %[1]d it starts that way.", room, strings.ToLower(i.endpoint[1:]), answer))
	}
	limit := "the tenant has no room for all that it needs: " + answer
	if !s.booking.alone {
		return doubt{limit, true, s.attempt > 0 || s.booking.size > room}
	}
	if slices.ContainsFunc(s.created(), func(r *resource) bool { return r.Endpoint == i.endpoint && r.state == exists }) {
		return doubt{limit: limit}
	}
	// Some servers give a seat back a while after the DELETE.
	for _, pause := range []time.Duration{time.Second, 4 * time.Second} {
		if client.Sleep(ctx, pause) != nil {
			return doubt{limit: NotRun}
		} else if control = s.controlCreate(ctx, i.endpoint); control != nil && control.Succeeded() {
			return doubt{limit, true, true}
		}
	}
	s.network.Stop(client.Halt{
		Message: fmt.Sprintf("%s takes nothing new any more, even with the run's own resources removed: %s.", s.base.Root(), answer),
		Remedy:  "Check whether deleted users keep their seats, a quota is used up, or the credentials have lost the right to write. --plan says how many users a run creates, and --quick needs far fewer.",
		CleanUp: true,
	})
	return doubt{limit: NotRun}
}

// doubtServer runs after the clean-up, whose requests mostly show that the server still works.
func (s *Scope) doubtServer(ctx context.Context, passed bool) doubt {
	var last incident
	if len(s.incidents) > 0 {
		if last = s.incidents[len(s.incidents)-1]; !passed {
			s.checkHealth(ctx, last.at)
		}
	} else if passed {
		return doubt{}
	}
	mishaps := slices.DeleteFunc(slices.Clone(s.incidents), func(i incident) bool { return i.trouble == client.Answered || i.trouble == client.Unreadable })
	switch outage := s.health.outageSince(s.opened); {
	case s.Ended(ctx) && (outage || s.cutShort || (!passed && (len(mishaps) > 0 || s.needsControl(last)))):
		return doubt{limit: NotRun}
	case outage:
		return doubt{limit: "the server was away each time that it ran", again: true}
	case passed:
		return doubt{}
	}
	return s.doubtFailure(ctx, last, mishaps)
}

// doubtFailure looks for a limit on some requests only, behind a failure on a server that works.
func (s *Scope) doubtFailure(ctx context.Context, last incident, mishaps []incident) doubt {
	overloaded := slices.ContainsFunc(mishaps, func(i incident) bool { return i.trouble == client.Unavailable })
	switch {
	case s.deleteRuledOut():
		return doubt{limit: "the tenant lets these credentials delete nothing"}
	case last.write && denied(last.status) && !s.health.workedSince(anyWrite, last.at) && s.writesEnded(ctx):
		return doubt{limit: NotRun}
	case slices.ContainsFunc(s.incidents, func(i incident) bool { return i.saysFull && i.endpoint == "" && i.status != http.StatusBadRequest }):
		// Such as a user who takes a seat on becoming active again.
		return doubt{"the tenant refused a change for want of seats", !s.booking.alone, true}
	case (len(mishaps) == 1 && s.attempt == 0) || (overloaded && s.attempt < maxAttempts-1):
		// A mishap on the way is worth another try; a fault will show again.
		return doubt{limit: "a request went astray", again: true}
	}
	return doubt{}
}

// needsControl reports an incident that only a control request could have cleared of doubt.
func (s *Scope) needsControl(i incident) bool {
	return i.endpoint != "" || denied(i.status) || !s.health.workedSince(anyRequest, i.at)
}

// deleteRuledOut reports a DELETE that was refused like that of the clean-up, by a tenant that has
// taken none since. A crash is a fault, and so is any other refusal where some DELETE has worked.
func (s *Scope) deleteRuledOut() bool {
	return s.leftAny && slices.ContainsFunc(s.incidents, func(i incident) bool {
		declined := (i.status/100 == 4 && i.status != http.StatusNotFound) || i.status == http.StatusNotImplemented
		return i.method == http.MethodDelete && ((declined && !s.health.workedSince(anyDelete, 0)) || (denied(i.status) && !s.health.workedSince(anyDelete, i.at)))
	})
}

// writesEnded stops a run whose credentials still read, and no longer write.
func (s *Scope) writesEnded(ctx context.Context) bool {
	if s.plainBody("/Users") == nil {
		return false
	}
	defer s.Close()
	control := s.controlCreate(ctx, "/Users")
	if control == nil || !denied(control.Status) {
		return false
	}
	s.network.Stop(client.Halt{Message: "they stopped working for writes during the run; POST /Users, like one that worked, " + fate(control), Credentials: true, CleanUp: true})
	return true
}

// controlCreate repeats a create that worked, under another name. It returns nil if none could be sent.
func (s *Scope) controlCreate(ctx context.Context, endpoint string) *exchange.Exchange {
	plain := s.plainBody(endpoint)
	tag := naming.Tag(s.options.Marker, fmt.Sprint("control ", s.controls.Add(1)))
	e := s.prepare(client.Request{Method: http.MethodPost, Path: endpoint, Body: strings.ReplaceAll(plain.body, plain.tag, tag)})
	// In the seat of the create that was refused: more room would first have to be given up by others.
	s.settleRefused(ctx)
	incidents, cutShort := s.incidents, s.cutShort
	err := s.write(ctx, e, nil)
	if s.incidents, s.cutShort = incidents, cutShort; err != nil {
		return nil
	}
	return e
}

// plainCreate is the body of the first create that worked at an endpoint.
type plainCreate struct{ body, tag string }

// keepPlain leaves out a body that names other resources, which will be gone.
func (t *Tenant) keepPlain(e *exchange.Exchange, r *resource) {
	t.mu.Lock()
	defer t.mu.Unlock()
	body, _ := e.RequestJSON()
	if t.plain[r.Endpoint] == nil && r.Tag != "" && strings.Contains(r.Name, r.Tag) && e.RequestBody == e.Unredacted.Body &&
		len(scimjson.List(body, "members")) == 0 && !strings.Contains(e.RequestBody, `"manager"`) {
		t.plain[r.Endpoint] = &plainCreate{e.RequestBody, r.Tag}
	}
}

func (t *Tenant) plainBody(endpoint string) *plainCreate {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.plain[endpoint]
}

func (t *Tenant) meansFull(signature string) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.fullAnswers[signature]
}

// signatureOf leaves out what differs between two refusals for one reason: words with digits, as names and ids are.
func signatureOf(e *exchange.Exchange) string {
	words := slices.DeleteFunc(strings.Fields(detailOf(e.Body())), func(word string) bool { return strings.ContainsAny(word, "0123456789") })
	return fmt.Sprint(e.Status, scimjson.String(e.Body(), "scimType"), words)
}

// witness notes a request of the scenario that did not go well.
func (s *Scope) witness(e *exchange.Exchange, trouble client.Trouble, at moment, operations []*operation) {
	i := incident{method: e.Method, write: !e.Reads(), status: e.Status, trouble: trouble, at: at}
	for _, o := range operations {
		if o.creates() && o.status/100 != 2 && (o.status != 0 || !e.Succeeded()) && trouble != client.Withheld {
			i.endpoint, i.crowding = o.endpoint, s.seating.around(o.endpoint, o.crowding)
			i.signature = signatureOf(e)
			i.vague = scimjson.String(e.Body(), "scimType") == "" && slices.Contains([]int{http.StatusConflict, http.StatusForbidden}, o.status)
		}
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
