package client

import (
	"context"
	"slices"
	"sync"
	"time"
)

// throttle lets the requests of one credential out, the oldest first. A refusal stops
// them all; afterwards they start one at a time, at the pace that the server has borne.
type throttle struct {
	// floor is the least time between two requests, and serial lets out one at a time.
	floor  time.Duration
	serial bool

	mu      sync.Mutex
	changed chan struct{}
	queue   []int64
	flying  int
	// until is the end of a wait, and next the turn of the next request.
	until, next time.Time
	// refusedAt is set from a refusal until a request gets through again, and refused for good.
	refusedAt time.Time
	refused   bool
	pace      pace
	// lost is the time spent waiting so far, up to lostUntil.
	lost      time.Duration
	lostUntil time.Time
}

// enter waits for the turn of a request, which keeps its ticket when it is repeated.
func (t *throttle) enter(ctx context.Context, ticket int64) error {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.queue = append(t.queue, ticket)
	defer func() {
		t.queue = slices.DeleteFunc(t.queue, func(other int64) bool { return other == ticket })
		t.wake()
	}()
	for ctx.Err() == nil {
		var due <-chan time.Time
		if ticket == slices.Min(t.queue) && t.hasRoom() {
			wait := max(time.Until(t.until), time.Until(t.next))
			if wait <= 0 {
				t.flying, t.next = t.flying+1, time.Now().Add(max(t.floor, t.pace.gap))
				return nil
			}
			due = time.After(wait)
		}
		if t.changed == nil {
			t.changed = make(chan struct{})
		}
		changed := t.changed
		t.mu.Unlock()
		select {
		case <-due:
		case <-changed:
		case <-ctx.Done():
		}
		t.mu.Lock()
	}
	return ctx.Err()
}

// hasRoom lets requests overlap again only slowly after a refusal.
func (t *throttle) hasRoom() bool {
	return t.flying == 0 || (!t.serial && (!t.refused || (t.refusedAt.IsZero() && t.flying <= t.pace.admitted/4)))
}

func (t *throttle) wake() {
	if t.changed != nil {
		close(t.changed)
		t.changed = nil
	}
}

func (t *throttle) leave() {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.flying--
	t.wake()
}

// hold lets nothing out for this long.
func (t *throttle) hold(wait time.Duration, refused bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	now := time.Now()
	if end := now.Add(wait); end.After(t.until) {
		t.until = end
	}
	if refused && t.refusedAt.IsZero() {
		t.refused, t.refusedAt = true, now
	}
}

// passed learns from a request that was sent at this time and not refused.
func (t *throttle) passed(sent time.Time) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if !t.refusedAt.IsZero() && !sent.Before(t.until) {
		t.refusedAt = time.Time{}
		if t.pace.endCycle(sent); t.pace.gap > t.floor {
			t.next = sent.Add(t.pace.gap)
		}
	}
	t.pace.admit()
}

func (t *throttle) wasRefused() bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.refused
}

// lose counts the time between two moments as lost, once, and returns the sum so far.
func (t *throttle) lose(from, to time.Time) time.Duration {
	t.mu.Lock()
	defer t.mu.Unlock()
	if added := min(to.Sub(from), to.Sub(t.lostUntil)); added > 0 {
		t.lost, t.lostUntil = t.lost+added, to
	}
	return t.lost
}

func (t *throttle) slow() bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	return max(t.floor, t.pace.gap) >= time.Second/SlowRate || time.Until(t.until) > time.Second
}

// pace is the gap between requests that a server bears. It is learnt from cycles, each of
// which lasts from the end of one wait to the end of the next. The first requests of a run
// teach nothing, since they draw on a full quota.
type pace struct {
	// gap starts at borne, the pace of the last cycle without one, and shrinks while all goes well.
	gap, borne time.Duration
	start      time.Time
	admitted   int
	// unpaced is how many requests the last cycle without a gap admitted.
	unpaced int
	// rest is how many cycles go by without a gap, after one did not help.
	rest int
}

const maxGap = 5 * time.Second

func (p *pace) endCycle(now time.Time) {
	switch {
	case p.start.IsZero():
	case p.rest > 0:
		p.rest--
	case p.gap < time.Millisecond:
		p.borne = min(now.Sub(p.start)*21/20/time.Duration(max(p.admitted, 1)), maxGap)
		p.gap, p.unpaced = p.borne, p.admitted
	case p.gap == p.borne: // some servers refuse now and then at any pace
		p.gap, p.rest = 0, 8
	default:
		p.gap = min(2*p.gap, p.borne)
	}
	p.start, p.admitted = now, 0
}

// admit speeds up again once the gap has long been enough.
func (p *pace) admit() {
	if p.admitted++; p.admitted > 4*p.unpaced+20 {
		p.gap -= p.gap / 20
	}
}
