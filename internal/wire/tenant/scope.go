package tenant

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/naming"
)

// Scope carries the requests of one scenario, and remembers what they created.
type Scope struct {
	*Tenant
	quiet    bool
	filters  bool
	lastBody exchange.LastBody

	// booking is nil, and attempt 0, outside of Try.
	booking *booking
	attempt int
	opened  moment

	lock      sync.Mutex
	hushed    bool
	resources []*resource
	incidents []incident
	// crowded is set if a create found no room, cutShort if a request was not seen
	// through, and leftAny if the clean-up left something.
	crowded, cutShort, leftAny bool
	// creating lets the scenario's creates find their seats one at a time.
	creating chan struct{}
	// confirmTurn admits one confirmTogether at a time.
	confirmTurn chan struct{}
}

// Scope starts a scenario. A quiet one holds back every other scenario's writes
// from its first list until its own next write, so that totals stand still.
func (t *Tenant) Scope(quiet bool) *Scope {
	return &Scope{Tenant: t, quiet: quiet, opened: t.health.now(), creating: make(chan struct{}, 1), confirmTurn: make(chan struct{}, 1)}
}

// Send passes on a request that is safe, and fails any other without sending it.
func (s *Scope) Send(ctx context.Context, e *exchange.Exchange) {
	// A read and a DELETE for each, and one more for the requests under way and the sweep.
	s.network.Reserve(3*s.seating.now(everything)[0].held + 4)
	if s.Stopped() != nil {
		e.Fail("not sent, because the run has stopped")
		s.witness(e, client.Withheld, 0, nil)
	} else if e.Reads() {
		if _, id := e.Target(); id == "" && s.quiet && s.hush(true) {
			// Earlier writes may still be on their way; an interrupt shows in the request.
			_ = client.Sleep(ctx, s.options.Settle)
		}
		trouble, at := s.deliver(ctx, e, nil)
		s.witness(e, trouble, at, nil)
	} else if err := s.write(ctx, e, s.booking); err != nil {
		if e.Fail("not sent: %v", err); errors.Is(err, errNoSeat) {
			e.Fail("%s%s", exchange.HeldBack, s.tooFewSeats())
		}
		s.witness(e, client.Withheld, 0, nil)
	}
	if halt := s.Stopped(); halt != nil && halt.Credentials && denied(e.Status) && ownCredentials(e) {
		e.Fail("the credentials were refused (%d)", e.Status)
	}
	s.digest(e)
}

// hush holds back other scenarios' writes or lets them go, and reports a change.
func (s *Scope) hush(on bool) bool {
	s.lock.Lock()
	defer s.lock.Unlock()
	if on == s.hushed {
		return false
	}
	if s.hushed = on; on {
		s.gate.enter(asQuiet)
	} else {
		s.gate.leave(asQuiet)
	}
	return true
}

var errNoSeat = errors.New("there is no seat for it")

// write sends a request that changes data. Its creates take their room from b, which may be nil.
func (s *Scope) write(ctx context.Context, e *exchange.Exchange, b *booking) error {
	switch {
	case s.options.ReadOnly:
		return errors.New("the run is read-only")
	case ctx.Err() != nil:
		return errors.New("the run was interrupted")
	case s.Stopped() != nil:
		return errors.New("the run has stopped")
	}
	s.hush(false)
	operations := operationsOf(e)
	for _, operation := range operations {
		if err := s.permit(ctx, operation); err != nil {
			return err
		}
	}
	// A create that named a stranger's id must not make that person a member.
	for _, r := range s.created() {
		if e.RequestBody != "" && strings.Contains(e.RequestBody, scimjson.Encode(r.ID)) {
			s.confirmTogether(ctx)
			if err := s.confirm(ctx, r); err != nil {
				return err
			}
		}
	}
	if err := s.intendAll(ctx, operations, b); err != nil {
		return err
	}
	var applied func() bool
	if e.Creates() {
		applied = func() bool { return s.appeared(ctx, operations[0].resource) }
	}
	s.gate.enter(asWriter)
	for _, operation := range operations {
		s.doubtSeat(operation)
		operation.crowding = s.seating.now(operation.endpoint)
	}
	trouble, at := s.deliver(ctx, e, applied)
	s.gate.leave(asWriter)
	if s.witness(e, trouble, at, withAnswers(operations, e)); e.Creates() && isUsers(e.Path) && s.network.Hangs(e) {
		s.network.Stop(client.Halt{
			Message: fmt.Sprintf("%s does not answer POST /Users within %s, several times in a row.", s.base.Root(), s.network.Timeout),
			Remedy:  "Run again with a longer --timeout or a lower --parallel.", CleanUp: true,
		})
	}
	for _, operation := range operations {
		s.settle(operation, trouble)
	}
	if e.Creates() && wentWell(e) {
		s.keepPlain(e, operations[0].resource)
	}
	return nil
}

// doubtSeat stops counting a resource as proof of the tenant's room, before a write that may free its seat.
func (s *Scope) doubtSeat(o *operation) {
	for _, r := range s.created() {
		if r.ID == o.id && (o.method == http.MethodDelete || o.mayDeactivate()) {
			s.seating.setSure(r, false)
		}
	}
}

// intendAll finds room for all that a request may create, or for none of it.
func (s *Scope) intendAll(ctx context.Context, operations []*operation, b *booking) (err error) {
	s.creating <- struct{}{}
	defer func() { <-s.creating }()
	for _, o := range operations {
		// Some servers create what a PUT does not find.
		if err == nil && (o.creates() || (o.method == http.MethodPut && !s.live(o.id))) {
			err = s.intend(ctx, o, b)
		}
	}
	for _, o := range operations {
		if err != nil && o.resource != nil {
			s.settle(o, client.Withheld)
		}
	}
	return err
}

// settleRefused gives up the seats of refused creates, where a look-up shows that nothing was stored.
func (s *Scope) settleRefused(ctx context.Context) {
	s.lock.Lock()
	unsettled := slices.DeleteFunc(slices.Clone(s.resources), func(r *resource) bool { return !r.turnedDown || !r.open() })
	s.lock.Unlock()
	for _, r := range unsettled {
		if ids, err := s.lookUpOwn(ctx, r); err == nil && len(ids) == 0 {
			s.lock.Lock()
			s.settleAs(r, absent)
			s.lock.Unlock()
		}
	}
}

// permit allows a create, and any write to an id that the run created or made up.
func (s *Scope) permit(ctx context.Context, o *operation) error {
	switch {
	case o.outside:
		return errors.New("writes stay below the SCIM base URL")
	case strings.EqualFold(o.endpoint, "/Me"):
		return errors.New("/Me is someone real, and is only read")
	case exchange.Describes(o.endpoint) && o.id == "":
		return errors.New("the provider's own description is only read")
	case o.id == "" && o.method != http.MethodPost:
		return fmt.Errorf("%s %s could change everyone", o.method, o.endpoint)
	case o.id == "", o.inBulk && strings.HasPrefix(o.id, "bulkId:"):
		return nil
	}
	for _, r := range s.created() {
		if r.ID == o.id && strings.EqualFold(r.Endpoint, o.endpoint) {
			s.confirmTogether(ctx)
			return s.confirm(ctx, r)
		}
	}
	if naming.MadeUp(s.options.Marker, o.id) {
		return nil
	}
	return fmt.Errorf("%s/%s is not a resource that this scenario created", o.endpoint, o.id)
}

// live reports whether id is one of the scenario's resources that it has not deleted.
func (s *Scope) live(id string) bool {
	s.lock.Lock()
	defer s.lock.Unlock()
	return id == "" || slices.ContainsFunc(s.resources, func(r *resource) bool { return r.ID == id && !r.deleted })
}

// created returns the resources that have their id, which then no longer changes.
func (s *Scope) created() []*resource {
	s.lock.Lock()
	defer s.lock.Unlock()
	return slices.DeleteFunc(slices.Clone(s.resources), func(r *resource) bool { return r.ID == "" })
}

// intend notes a create before it is sent, so that a lost answer or a kill
// cannot hide what it made.
func (s *Scope) intend(ctx context.Context, o *operation, b *booking) error {
	r := &resource{Endpoint: o.endpoint, Literal: !s.bearsMarker(o.data), state: doubtful}
	// SCIMMY resolves a forward reference by creating the resource twice.
	r.Copies = o.inBulk && strings.Contains(scimjson.Encode(o.data), "bulkId:")
	r.Tag = naming.TagIn(s.options.Marker, scimjson.Encode(o.data))
	r.Attribute, r.Name = scimjson.NameOf(o.data, s.options.Marker)
	if !s.marked(r.Name) && r.Name != "" {
		s.mu.Lock()
		s.literals[strings.ToLower(r.Name)] = r.Literal
		s.mu.Unlock()
	}
	if err := s.seat(ctx, r, b); err != nil {
		return err
	}
	err := s.journal.add(r)
	if err == nil && o.creates() && r.isUser() {
		if err = s.budget.spend(); err != nil {
			s.network.Stop(client.Halt{Message: fmt.Sprintf("The run stopped: %v.", err), Remedy: "--plan says how many users a run creates.", CleanUp: true})
		}
	}
	if err != nil {
		s.seating.release(r)
		return err
	}
	o.resource = r
	s.lock.Lock()
	defer s.lock.Unlock()
	s.resources = append(s.resources, r)
	return nil
}

func (s *Scope) seat(ctx context.Context, r *resource, b *booking) error {
	if s.seating.tight(b, r) {
		s.settleRefused(ctx)
	}
	refusal := s.seating.take(b, r)
	if refusal == seated {
		return nil
	}
	s.lock.Lock()
	defer s.lock.Unlock()
	s.crowded = s.crowded || refusal == crowded
	return errNoSeat
}

// settle learns from the answer to one write.
func (s *Scope) settle(o *operation, trouble client.Trouble) {
	s.lock.Lock()
	defer s.lock.Unlock()
	r := o.resource
	if o.method == http.MethodPut {
		o.newID = cmp.Or(o.newID, o.id)
	}
	switch {
	case o.method == http.MethodDelete && o.status/100 == 2:
		for _, deleted := range s.resources {
			if deleted.ID == o.id && strings.EqualFold(deleted.Endpoint, o.endpoint) {
				deleted.deleted = true
				s.seating.release(deleted)
			}
		}
	case r == nil:
	case trouble == client.Withheld, trouble == client.Unreachable:
		s.settleAs(r, absent)
	case trouble == client.Late:
		r.Late = time.Now().Unix()
		s.journal.update(r)
	// Without the marker, only a 201 tells a new resource from one that was there.
	case o.newID != "" && o.status/100 == 2 && (!r.Literal || o.status == http.StatusCreated):
		r.ID, r.state = o.newID, exists
		s.mu.Lock()
		s.ids[r.ID] = false
		s.mu.Unlock()
		s.journal.update(r)
		if s.seating.setSure(r, !o.mayDeactivate()); r.isUser() {
			s.users.Add(1)
		}
	default:
		if r.turnedDown = o.status >= 400; o.status/100 == 4 {
			r.state = refused
		}
	}
}
