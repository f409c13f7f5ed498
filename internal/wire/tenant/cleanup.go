package tenant

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"

	"github.com/scimproof/scimproof/internal/wire/client"
)

// Close removes what the scenario created, also after ctx has ended.
func (s *Scope) Close(ctx context.Context) {
	s.hush(false)
	ctx = context.WithoutCancel(ctx)
	// Backwards, so that groups go before their members.
	for _, r := range slices.Backward(s.resources) {
		if s.remove(ctx, r) != nil {
			s.mu.Lock()
			s.unremoved = append(s.unremoved, r)
			s.mu.Unlock()
		}
	}
}

func (s *Scope) remove(ctx context.Context, r *resource) error {
	ids, err := s.locate(ctx, r)
	for _, id := range ids {
		s.gate.enter(asWriter)
		answer := s.ask(ctx, http.MethodDelete, client.ResourcePath(r.Endpoint, id), "")
		s.gate.leave(asWriter)
		if !answer.Succeeded() && answer.Status != http.StatusNotFound && answer.Status != http.StatusGone {
			err = errors.New(outcomeOf(answer))
		}
	}
	if err == nil {
		r.Removed = true
		s.journal.update(r)
	}
	return err
}

// locate returns the ids that are safe to delete for r.
func (s *Scope) locate(ctx context.Context, r *resource) ([]string, error) {
	switch {
	case r.deleted:
		return nil, nil
	case r.ID != "":
		if err := s.confirm(ctx, r); err == nil && r.Copies {
			copies, _ := s.lookUp(ctx, r, false)
			return append(slices.DeleteFunc(copies, func(id string) bool { return id == r.ID }), r.ID), nil
		} else if err == nil {
			return []string{r.ID}, nil
		} else if !errors.Is(err, errStranger) {
			return nil, err
		}
	case r.Literal && !r.refused && r.Name != "":
		return nil, errors.New("no answer named its id, and its name does not prove that it is this run's")
	}
	// A refusal is checked too: some servers store what they refuse.
	ids, err := s.lookUp(ctx, r, !r.refused)
	return slices.DeleteFunc(ids, func(id string) bool {
		// The resource that a duplicate collided with is removed in its own turn.
		return slices.ContainsFunc(s.resources, func(other *resource) bool { return other != r && other.ID == id && !other.deleted })
	}), err
}

// Swept is what Sweep did.
type Swept struct {
	// Removed and Leftovers describe one resource a line.
	Removed, Leftovers []string
}

// Sweep removes what the journals in stateDir list for this server.
func Sweep(ctx context.Context, base *client.Base, network *client.Network, stateDir string) (Swept, error) {
	var swept Swept
	defer network.Close()
	for _, path := range Journals(stateDir, base) {
		opened, resources, err := readJournal(path)
		if err != nil {
			return swept, err
		}
		t := New(base, network, Options{Marker: opened.header.Marker, Header: opened.header.Header})
		t.journal = opened
		scope, clean := t.Scope(false), true
		for _, r := range slices.Backward(resources) {
			err := ctx.Err()
			if err == nil {
				err = scope.remove(ctx, r)
			}
			if err != nil {
				swept.Leftovers, clean = append(swept.Leftovers, fmt.Sprintf("%s: %v", r, err)), false
			} else {
				swept.Removed = append(swept.Removed, r.String())
			}
		}
		opened.close(clean)
	}
	return swept, nil
}
