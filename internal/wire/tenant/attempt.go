package tenant

import (
	"context"
	"fmt"
	"net/http"
	"slices"

	"github.com/scimproof/scimproof/internal/wire/client"
)

// Need is what a scenario asks of the tenant.
type Need struct {
	// Resources is how many it is expected to create, and Users how many users it cannot start without.
	Resources, Users int
	// Quiet is as for [Tenant.Scope].
	Quiet bool
	// Alone is for what is too long to be tried again because others took its room.
	Alone bool
	// Filters is set if a filter with "or" may be sent, to confirm several users at once.
	Filters bool
}

const maxAttempts = 4

// Try gives play a scope, and removes what it created; play reports whether all went as it
// expected. If a limit may have had a part in that, play is called again, with the next number
// and alone if need be, and only its last call counts. Try returns why none does, or "".
func (t *Tenant) Try(ctx context.Context, need Need, play func(s *Scope, attempt int) bool) (limit string) {
	if t.seating.seats > 0 && need.Users > t.seating.seats {
		return t.tooFewSeats()
	}
	alone, last := need.Alone, doubt{}
	for attempt := 0; attempt < maxAttempts; attempt++ {
		b := &booking{size: need.Resources, alone: alone}
		if t.seating.book(b); t.Ended(ctx) {
			t.seating.leave(b)
			return NotRun
		}
		s := t.Scope(need.Quiet)
		s.filters = need.Filters
		s.booking, s.attempt = b, attempt
		passed := play(s, attempt)
		s.hush(false)
		verdict := s.doubtRefusals(ctx, passed)
		if s.Close(); verdict == (doubt{}) {
			verdict = s.doubtServer(ctx, passed)
		}
		if t.seating.leave(b); !verdict.again {
			if passed && last.astray {
				t.noteAstray(last.limit)
			}
			return verdict.limit
		}
		alone, last = alone || verdict.alone, verdict
	}
	return last.limit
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
	// astray is set if limit is a mishap.
	astray bool
}

var mayBeFull = doubt{limit: "the tenant may have been full", again: true, alone: true}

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
	mishaps := slices.DeleteFunc(slices.Clone(s.incidents), func(i incident) bool { return !i.mishap() })
	switch outage := s.health.outageSince(s.opened); {
	case s.Ended(ctx) && (outage || s.cutShort || (!passed && s.needsControl(last))):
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
		s.stuckTurn <- struct{}{}
		defer func() { <-s.stuckTurn }()
		if len(s.stuck) > 0 && s.mustDelete() {
			s.network.Stop(s.cannotDelete())
		}
		return doubt{limit: "the tenant does not let these credentials delete"}
	case last.write && denied(last.status) && !s.health.workedSince(anyWrite, last.at) && s.writesEnded(ctx):
		return doubt{limit: NotRun}
	case slices.ContainsFunc(s.incidents, func(i incident) bool { return i.saysFull && i.endpoint == "" && i.status != http.StatusBadRequest }):
		// Such as a user who takes a seat on becoming active again.
		return doubt{limit: "the tenant refused a change for want of seats", again: !s.booking.alone, alone: true}
	case !s.Ended(ctx) && ((len(mishaps) > 0 && s.attempt == 0 && !repeats(mishaps)) || (overloaded && s.attempt < maxAttempts-1)):
		// A mishap on the way is worth another try; a fault will show again.
		return doubt{limit: mishaps[0].outcome, again: true, astray: true}
	}
	return doubt{}
}

// needsControl reports an incident that only a control request could have cleared of doubt.
func (s *Scope) needsControl(i incident) bool {
	return i.endpoint != "" || denied(i.status) || i.trouble != client.Answered || !s.health.workedSince(anyRequest, i.at)
}

// deleteRuledOut reports a DELETE that was refused like that of the clean-up, by a tenant that has
// taken none since. A crash is a fault, and so is any other refusal where some DELETE has worked.
func (s *Scope) deleteRuledOut() bool {
	return s.leftAny && slices.ContainsFunc(s.incidents, func(i incident) bool {
		declined := (i.status/100 == 4 && i.status != http.StatusNotFound) || i.status == http.StatusNotImplemented
		return i.method == http.MethodDelete && ((declined && s.mustDelete() && !s.health.workedSince(anyDelete, 0)) || (denied(i.status) && !s.health.workedSince(anyDelete, i.at)))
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
