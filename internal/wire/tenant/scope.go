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

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/naming"
)

// Scope carries the requests of one scenario, and remembers what they created.
type Scope struct {
	*Tenant
	quiet    bool
	lastBody exchange.LastBody

	lock      sync.Mutex
	hushed    bool
	resources []*resource
}

// Scope starts a scenario. A quiet one holds back every other scenario's writes
// from its first list until its own next write, so that totals stand still.
func (t *Tenant) Scope(quiet bool) *Scope { return &Scope{Tenant: t, quiet: quiet} }

// Send passes on a request that is safe, and fails any other without sending it.
func (s *Scope) Send(ctx context.Context, e *exchange.Exchange) {
	if e.Reads() {
		if _, id := e.Target(); id == "" && s.quiet && s.hush(true) {
			// Earlier writes may still be on their way; an interrupt shows in the request.
			_ = client.Sleep(ctx, s.options.Settle)
		}
		s.network.Send(ctx, e)
	} else if err := s.write(ctx, e); err != nil {
		e.Fail("not sent: %v", err)
	}
	s.checkCredentials(ctx, e)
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

// checkCredentials tells a token that expired from a 401 that is the server's answer.
func (s *Scope) checkCredentials(ctx context.Context, e *exchange.Exchange) {
	if e.Status == http.StatusUnauthorized && e.Credentials == exchange.Configured && e.RequestHeader.Get("Authorization") == "" &&
		s.ask(ctx, http.MethodGet, "/Users", "count=1").Status == http.StatusUnauthorized {
		s.network.Refuse(e)
	}
}

func (s *Scope) write(ctx context.Context, e *exchange.Exchange) error {
	if s.options.ReadOnly {
		return errors.New("the run is read-only")
	}
	if err := ctx.Err(); err != nil {
		return errors.New("the run was interrupted")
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
			if err := s.confirm(ctx, r); err != nil {
				return err
			}
		}
	}
	for _, operation := range operations {
		// Some servers create what a PUT does not find.
		if operation.creates() || (operation.method == http.MethodPut && !s.live(operation.id)) {
			if err := s.intend(operation); err != nil {
				return err
			}
		}
	}
	var applied func() bool
	if e.Creates() {
		applied = func() bool { return s.appeared(ctx, operations[0].resource) }
	}
	s.gate.enter(asWriter)
	s.network.SendChecked(ctx, e, applied)
	s.gate.leave(asWriter)
	for _, operation := range withAnswers(operations, e) {
		s.settle(operation)
	}
	return nil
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
func (s *Scope) intend(o *operation) error {
	if o.creates() && strings.EqualFold(o.endpoint, "/Users") {
		if err := s.budget.spend(); err != nil {
			return err
		}
	}
	r := &resource{Endpoint: o.endpoint, Literal: !s.bearsMarker(o.data)}
	// SCIMMY resolves a forward reference by creating the resource twice.
	r.Copies = o.inBulk && strings.Contains(scimjson.Encode(o.data), "bulkId:")
	r.Tag = naming.TagIn(s.options.Marker, scimjson.Encode(o.data))
	r.Attribute, r.Name = scimjson.NameOf(o.data, s.options.Marker)
	if !s.marked(r.Name) && r.Name != "" {
		s.mu.Lock()
		s.literals[strings.ToLower(r.Name)] = r.Literal
		s.mu.Unlock()
	}
	if err := s.journal.add(r); err != nil {
		return err
	}
	o.resource = r
	s.lock.Lock()
	defer s.lock.Unlock()
	s.resources = append(s.resources, r)
	return nil
}

// settle learns from the answer to one write.
func (s *Scope) settle(o *operation) {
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
			}
		}
	case r == nil:
	// Without the marker, only a 201 tells a new resource from one that was there.
	case o.newID != "" && o.status/100 == 2 && (!r.Literal || o.status == http.StatusCreated):
		r.ID = o.newID
		s.mu.Lock()
		s.ids[r.ID] = false
		s.mu.Unlock()
		s.journal.update(r)
	default:
		r.refused = o.status/100 == 4
	}
}
