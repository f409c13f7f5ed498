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

// doubtRefusals runs while the scenario still holds its resources. It asks whether its creates
// were refused for what they were.
func (s *Scope) doubtRefusals(ctx context.Context, passed bool) doubt {
	if s.crowded {
		return doubt{limit: "there was no room for it beside other scenarios", again: true, alone: true}
	}
	for _, i := range slices.Backward(s.incidents) {
		if !s.Ended(ctx) && i.endpoint != "" && s.suspect(i, passed) {
			if verdict := s.control(ctx, i); verdict != (doubt{}) {
				return verdict
			}
		}
	}
	return doubt{}
}

// suspect reports a refused create that neither its answer nor other creates clear.
func (s *Scope) suspect(i incident, passed bool) bool {
	roomy := s.seating.hasHeld(i.endpoint, i.crowding)
	switch {
	case roomy && s.health.workedSince(createsAt(i.endpoint), i.at):
		return false
	case i.saysFull, s.meansFull(i.signature):
		return true
	case passed: // the refusal that it expected may have come for the wrong reason
		return i.vague && !roomy
	}
	return !i.deserved
}

// control sends a create like one that worked, into a tenant as full as it was at the refusal.
func (s *Scope) control(ctx context.Context, i incident) doubt {
	if s.plainBody(i.endpoint) == nil {
		// Nothing like it has worked yet, so only a try in an empty tenant can tell.
		if all := i.crowding[1].held; all > len(s.resources) && all > s.seating.now(everything)[1].peak && s.plainBody("/Users") != nil {
			return mayBeFull
		}
		return doubt{}
	}
	for range FewAtOnce {
		answer := s.controlCreate(ctx, i.endpoint)
		switch {
		case answer == nil:
			return doubt{}
		case !answer.Succeeded():
			return s.full(ctx, i, answer)
		case s.seating.hasHeld(i.endpoint, i.crowding), !s.seating.releasedSince(i.crowding):
			return doubt{}
		case !s.booking.alone:
			return mayBeFull
		case s.seating.now(i.endpoint)[0].held >= i.crowding[0].held:
			return doubt{}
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
		return doubt{limit: limit, again: true, alone: s.attempt > 0 || s.booking.size > room}
	}
	if slices.ContainsFunc(s.created(), func(r *resource) bool { return r.Endpoint == i.endpoint && r.state == exists }) {
		return doubt{limit: limit}
	}
	// Some servers give a seat back a while after the DELETE.
	for _, pause := range []time.Duration{time.Second, 4 * time.Second} {
		if client.Sleep(ctx, pause) != nil {
			return doubt{limit: NotRun}
		} else if control = s.controlCreate(ctx, i.endpoint); control != nil && control.Succeeded() {
			return doubt{limit: limit, again: true, alone: true}
		}
	}
	s.network.Stop(client.Halt{
		Message: fmt.Sprintf("%s takes nothing new any more, even with the run's own resources removed: %s.", s.base.Root(), answer),
		Remedy:  "Check whether deleted users keep their seats, a quota is used up, or the credentials have lost the right to write. --plan says how many users a run creates, and --quick needs far fewer.",
		CleanUp: true,
	})
	return doubt{limit: NotRun}
}

// controlCreate repeats a create that worked, under another name. It returns nil if none could be sent.
func (s *Scope) controlCreate(ctx context.Context, endpoint string) *exchange.Exchange {
	plain := s.plainBody(endpoint)
	tag := naming.Tag(s.options.Marker, fmt.Sprint("control ", s.controls.Add(1)))
	e := s.prepare(client.Request{Method: http.MethodPost, Path: endpoint, Header: plain.header, Body: strings.ReplaceAll(plain.body, plain.tag, tag)})
	// In the seat of the create that was refused: more room would first have to be given up by others.
	s.settleRefused(ctx)
	incidents, cutShort := s.incidents, s.cutShort
	err := s.write(ctx, e, nil)
	if s.incidents, s.cutShort = incidents, cutShort; err != nil {
		return nil
	}
	return e
}

// plainCreate is the first create that worked at an endpoint. Its media type and its
// client's name may be why it did.
type plainCreate struct {
	body, tag string
	header    http.Header
}

// keepPlain leaves out a body that names other resources, which will be gone.
func (t *Tenant) keepPlain(e *exchange.Exchange, r *resource) {
	t.mu.Lock()
	defer t.mu.Unlock()
	body, _ := e.RequestJSON()
	if t.plain[r.Endpoint] == nil && r.Tag != "" && strings.Contains(r.Name, r.Tag) && e.RequestBody == e.Unredacted.Body &&
		len(scimjson.List(body, "members")) == 0 && !strings.Contains(e.RequestBody, `"manager"`) {
		header := e.Unredacted.Header.Clone()
		header.Del(client.ScenarioHeader)
		t.plain[r.Endpoint] = &plainCreate{e.RequestBody, r.Tag, header}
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
