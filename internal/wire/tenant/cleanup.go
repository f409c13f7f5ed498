package tenant

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// DefaultMaxLeft is how many resources that could not be removed stop a run.
const DefaultMaxLeft = 20

// spotCheck is how many deletes at an endpoint are believed for each one that a read checks.
const spotCheck = 100

// Close removes what the scenario created, also after an interrupt.
func (s *Scope) Close() {
	s.hush(false)
	ctx := s.network.Lasting
	s.confirmTogether(ctx)
	var stuck []*resource
	// Backwards, so that groups go before their members.
	for _, r := range slices.Backward(s.resources) {
		if s.remove(ctx, r); r.open() {
			stuck = append(stuck, r)
		} else if r.state == deactivated {
			s.noteDeactivated()
		}
	}
	s.mu.Lock()
	s.all = append(s.all, s.resources...)
	s.mu.Unlock()
	if s.resources = nil; len(stuck) > 0 {
		s.leftAny = true
		s.leave(ctx, stuck)
	}
}

// leave keeps count of what could not be removed, and stops the run before that is much.
func (t *Tenant) leave(ctx context.Context, stuck []*resource) {
	t.stuckTurn <- struct{}{}
	defer func() { <-t.stuckTurn }()
	t.stuck = append(t.stuck, stuck...)
	limit, never := t.options.MaxLeft, !t.health.workedSince(anyDelete, 0)
	if never {
		limit = (limit + 3) / 4
	}
	// One or two may be an oddity of their scenarios.
	wary := func() {
		t.seating.setWary(t.mustDelete() && (len(t.stuck)+int(t.deactivated.Load()) > 2 || never || slices.ContainsFunc(t.stuck, (*resource).wasDeleted)))
	}
	wary()
	defer wary()
	if limit == 0 || len(t.stuck) < limit || t.Stopped() != nil {
		return
	}
	// Some servers delete a little later, and some only once another resource is gone.
	if t.tryAgain(ctx); len(t.stuck) >= (limit+1)/2 {
		t.network.Stop(t.cannotDelete())
	}
}

// noteDeactivated stops a run that would fill the tenant with inactive users.
func (t *Tenant) noteDeactivated() {
	if t.options.Quick || t.options.MaxLeft == 0 {
		return
	}
	count := int(t.deactivated.Add(1))
	if count > 2 && t.mustDelete() {
		t.seating.setWary(true)
	}
	if count >= t.options.MaxLeft {
		t.network.Stop(client.Halt{
			Message: fmt.Sprintf("On %s a DELETE only deactivates a user, so the run stopped before it left more of them.", t.base.Root()),
			Remedy:  "--quick leaves about thirty, and does not stop for them. If hundreds of inactive users do no harm there, --max-left 100000 lets a full run go on.",
			CleanUp: true,
		})
	}
}

// mustDelete is false if the user has agreed that much may be left.
func (t *Tenant) mustDelete() bool {
	return t.options.MaxLeft > 0 && t.options.MaxLeft <= DefaultMaxLeft
}

func (t *Tenant) cannotDelete() client.Halt {
	r := t.stuck[0]
	halt := client.Halt{
		Message: fmt.Sprintf("%s does not delete what the run creates, so the run stopped before it left more: %s: %v.", t.base.Root(), r, r.problem),
		Remedy:  "Check that the credentials may delete, and then run scimproof cleanup. On a server whose data you will throw away, --max-left 100000 lets the run go on.",
		CleanUp: true,
	}
	if r.state == doubtful {
		halt.Message = fmt.Sprintf("The run stopped, because too many of its creates on %s have an unknown fate: %s: %v.", t.base.Root(), r, r.problem)
		halt.Remedy = "Run again with a longer --timeout or a lower --parallel."
	}
	return halt
}

// tryAgain gives the server a moment, and goes once more through what is stuck.
func (t *Tenant) tryAgain(ctx context.Context) {
	if halt := t.Stopped(); len(t.stuck) == 0 || (halt != nil && !halt.CleanUp) {
		return
	}
	if !t.options.Fictional && slices.ContainsFunc(t.stuck, (*resource).wasDeleted) {
		_ = client.Sleep(ctx, max(t.options.Settle, time.Second)) // an interrupt shows in the requests
	}
	t.stuck = slices.DeleteFunc(t.stuck, func(r *resource) bool {
		t.remove(ctx, r)
		return !r.open()
	})
}

// remove deletes what r's create made, and leaves in r what came of that.
func (t *Tenant) remove(ctx context.Context, r *resource) {
	if !r.open() {
		return
	}
	ids, err := t.locate(ctx, r)
	if len(ids) > 0 {
		r.state = exists
	}
	outcome := absent
	for _, id := range ids {
		state, failure := t.delete(ctx, r, id)
		if outcome = max(outcome, state); failure != nil {
			err = failure
		}
	}
	switch {
	case err != nil:
		r.problem = err
		t.seating.keep(r)
	case r.Name == "" && r.ID == "" && r.state == doubtful && !r.turnedDown:
		t.settleAs(r, untraceable)
	case len(ids) == 0 && r.Late != 0 && r.state == doubtful:
		r.problem = errors.New("its create timed out, and the server may yet store it")
	default:
		t.settleAs(r, outcome)
	}
}

func (t *Tenant) settleAs(r *resource, state state) {
	r.state, r.problem, r.Removed = state, nil, true
	t.seating.release(r)
	t.journal.update(r)
}

// locate returns the ids that are safe to delete for r.
func (t *Tenant) locate(ctx context.Context, r *resource) ([]string, error) {
	switch {
	case r.ID != "" && r.deleted && t.confirmed(r.ID):
		return []string{r.ID}, nil
	case r.ID != "":
		err := t.confirm(ctx, r)
		switch {
		case err == nil && r.Copies:
			copies, _ := t.lookUp(ctx, r, false)
			return append(slices.DeleteFunc(copies, func(id string) bool { return id == r.ID }), r.ID), nil
		case err == nil && t.confirmed(r.ID):
			return []string{r.ID}, nil
		case err == nil: // nothing has that id, which may never have been the right one
			ids, err := t.lookUpOwn(ctx, r)
			if len(ids) == 0 {
				// A server whose reads lag may still delete it.
				return []string{r.ID}, nil
			}
			return ids, err
		case !errors.Is(err, errStranger):
			return nil, err
		}
	case r.Literal && r.state != refused && r.Name != "":
		return nil, errors.New("no answer named its id, and its name does not prove that it is this run's")
	}
	return t.lookUpOwn(ctx, r)
}

// lookUpOwn also checks a refusal, since some servers store what they refuse. The
// resource that a duplicate collided with is left to be removed in its own turn.
func (t *Tenant) lookUpOwn(ctx context.Context, r *resource) ([]string, error) {
	ids, err := t.lookUp(ctx, r, r.state != refused)
	return slices.DeleteFunc(ids, func(id string) bool { return id != r.ID && t.claimed(id) }), err
}

// delete removes one id of r's, and says what has become of it.
func (t *Tenant) delete(ctx context.Context, r *resource, id string) (state, error) {
	answer, repeated := t.sendDelete(ctx, r, id)
	if wentWell(answer) {
		return t.checkDeleted(ctx, r, id)
	}
	gone := isGone(answer.Status)
	if gone { // as a tenant may say of everything, once its token has ended
		t.checkHealth(ctx, t.health.now())
	}
	switch state, err := t.look(ctx, r, id); {
	case state == removed && (!gone || repeated):
		return removed, nil
	case state == removed, err != nil && gone && t.Stopped() == nil:
		return absent, nil
	}
	return exists, errors.New(outcomeOf(answer))
}

// sendDelete repeats a DELETE that got no answer, which may then be why it finds nothing.
func (t *Tenant) sendDelete(ctx context.Context, r *resource, id string) (answer *exchange.Exchange, repeated bool) {
	if r.deleted && id == r.ID {
		return &exchange.Exchange{Method: http.MethodDelete, Status: http.StatusNoContent}, false
	}
	t.seating.setSure(r, false)
	t.gate.enter(asWriter)
	defer t.gate.leave(asWriter)
	answer = t.ask(ctx, http.MethodDelete, client.ResourcePath(r.Endpoint, id), "")
	if repeated = answer.Error != "" && t.Stopped() == nil && !t.network.Hangs(answer); repeated {
		answer = t.ask(ctx, http.MethodDelete, client.ResourcePath(r.Endpoint, id), "")
	}
	r.deleted = r.deleted || (wentWell(answer) && id == r.ID)
	return answer, repeated
}

// checkDeleted believes a DELETE that succeeded, unless there is cause for doubt or the endpoint is due for a check.
func (t *Tenant) checkDeleted(ctx context.Context, r *resource, id string) (state, error) {
	if r.problem == nil {
		if usual := t.usualOutcome(r.Endpoint); usual != exists {
			return usual, nil
		}
	}
	state, err := t.look(ctx, r, id)
	if err != nil {
		return removed, nil // nothing speaks against the answer, and the sweep is still to come
	}
	if t.setUsualOutcome(r.Endpoint, state); state == exists {
		return exists, errors.New("DELETE was answered with success, and a read still shows it")
	}
	return state, nil
}

func isGone(status int) bool { return status == http.StatusNotFound || status == http.StatusGone }

// look reads a resource after its DELETE. One that answers by its id and is no longer
// listed counts as removed: that is a tombstone, or a cache.
func (t *Tenant) look(ctx context.Context, r *resource, id string) (state, error) {
	read := t.ask(ctx, http.MethodGet, client.ResourcePath(r.Endpoint, id), "")
	switch {
	case isGone(read.Status) && t.Stopped() == nil:
		return removed, nil
	case read.Error != "":
		return doubtful, errors.New(outcomeOf(read))
	}
	shown := *r
	if attribute, name := scimjson.NameOf(read.Body(), t.options.Marker); wentWell(read) && name != "" {
		shown.Attribute, shown.Name, shown.Tag = attribute, name, ""
	}
	ids, err := t.lookUp(ctx, &shown, true)
	switch {
	case err == nil && shown.Name != "" && !slices.Contains(ids, id) && (r.deleted || !wentWell(read)):
		return removed, nil
	case wentWell(read) && isInactive(read.Body()):
		return deactivated, nil
	case wentWell(read):
		return exists, nil
	case err == nil && shown.Name != "":
		return exists, nil
	}
	return doubtful, errors.New(outcomeOf(read))
}

func isInactive(shown any) bool { return scimjson.Field(shown, "active") == false }

// deletions is what is known of DELETE at one endpoint: how many succeeded, what the
// last check found, and how many checks in a row have found that.
type deletions struct {
	count, agreed int
	outcome       state
}

// usualOutcome returns exists if a read has to tell.
func (t *Tenant) usualOutcome(endpoint string) state {
	t.mu.Lock()
	defer t.mu.Unlock()
	d := t.deletions[endpoint]
	// A user who was inactive before looks deactivated after a DELETE that did nothing.
	unsure := d.count%spotCheck == 0 || (d.outcome == deactivated && d.agreed < 3)
	d.count++
	if t.deletions[endpoint] = d; unsure {
		return exists
	}
	return cmp.Or(d.outcome, removed)
}

func (t *Tenant) setUsualOutcome(endpoint string, outcome state) {
	t.mu.Lock()
	defer t.mu.Unlock()
	d := t.deletions[endpoint]
	if d.outcome != outcome {
		d.outcome, d.agreed = outcome, 0
	}
	d.agreed++
	t.deletions[endpoint] = d
}
