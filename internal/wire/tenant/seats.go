package tenant

import (
	"cmp"
	"slices"
	"strings"
	"sync"
)

// FewAtOnce is the room of a quick run, while requests wait for a rate limit, where more would gain
// nothing, and while it is in doubt that the server deletes.
const FewAtOnce = 10

// seating decides how many resources the run holds at once. A scenario starts when
// there is room for all that it is expected to create, in the order of asking.
type seating struct {
	// room is how many resources scenarios that run side by side may hold; one that runs alone may
	// hold more. seats is how many users the run may hold in any case. 0 is no limit.
	room, seats int
	slow        func() bool

	mu      sync.Mutex
	changed *sync.Cond
	queue   []*booking
	active  []*booking
	// learnt is how many resources of one type the tenant took before it was full, or 0.
	learnt int
	// wary is set while it is in doubt that the server deletes.
	wary bool
	// tallies are by endpoint in small letters, and under everything for all together.
	tallies map[string]*tally
}

const everything = ""

// tally counts the run's resources. A tenant may limit each type, or their sum.
type tally struct {
	// held counts those that exist or may, and sure those that do. most and peak are their highest values.
	held, sure, most, peak int
	// released counts those that were given up so far.
	released int
}

func (s *seating) tally(endpoint string) *tally {
	key := strings.ToLower(endpoint)
	if s.tallies[key] == nil {
		s.tallies[key] = &tally{}
	}
	return s.tallies[key]
}

func (s *seating) talliesOf(endpoint string) [2]*tally {
	return [2]*tally{s.tally(endpoint), s.tally(everything)}
}

func (s *seating) outOfSeats(r *resource) bool {
	return r.isUser() && s.seats > 0 && s.tally(r.Endpoint).held >= s.seats
}

// booking is the room of one scenario.
type booking struct {
	size, held     int
	alone, waiting bool
}

func (s *seating) limit() int {
	room := cmp.Or(s.room, 1<<30)
	if s.wary || s.slow() {
		room = min(room, FewAtOnce)
	}
	return min(room, cmp.Or(s.seats, room), cmp.Or(s.learnt, room))
}

func (s *seating) booked() (total int) {
	for _, b := range s.active {
		total += b.size
	}
	return total
}

// book waits until the scenario may start.
func (s *seating) book(b *booking) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.queue = append(s.queue, b)
	for s.queue[0] != b || !s.admits(b) {
		s.changed.Wait()
	}
	s.queue, s.active = s.queue[1:], append(s.active, b)
	s.changed.Broadcast()
}

func (s *seating) admits(b *booking) bool {
	return len(s.active) == 0 || (!b.alone && s.booked()+b.size <= s.limit() &&
		!slices.ContainsFunc(s.active, func(other *booking) bool { return other.alone || other.waiting }))
}

func (s *seating) leave(b *booking) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.active = slices.DeleteFunc(s.active, func(other *booking) bool { return other == b })
	s.changed.Broadcast()
}

// refusal is why a create gets no seat.
type refusal int

const (
	seated refusal = iota
	// crowded is a scenario that would wait for others, which all wait too.
	crowded
	// overSeats is a user more than the run may hold.
	overSeats
)

// tight reports that r would have to wait for room, or get none.
func (s *seating) tight(b *booking, r *resource) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.outOfSeats(r) || (b != nil && b.held >= b.size && s.booked() >= s.limit())
}

// take finds room for r, and waits if other scenarios will give some up. b is nil outside a booked scenario.
func (s *seating) take(b *booking, r *resource) refusal {
	s.mu.Lock()
	defer s.mu.Unlock()
	for {
		others := b != nil && len(s.active) > 1
		switch {
		case !s.outOfSeats(r) && (!others || b.held < b.size || s.booked() < s.limit()):
			s.seat(b, r)
			return seated
		case !others:
			return overSeats
		case !slices.ContainsFunc(s.active, func(other *booking) bool { return other != b && !other.waiting }):
			return crowded
		}
		b.waiting = true
		s.changed.Wait()
		b.waiting = false
	}
}

func (s *seating) seat(b *booking, r *resource) {
	if r.booking, r.seated = b, true; b != nil {
		b.held++
		b.size = max(b.size, b.held)
	}
	for _, count := range s.talliesOf(r.Endpoint) {
		count.held++
		count.most = max(count.most, count.held)
	}
	s.changed.Broadcast()
}

// setSure notes that a resource was created, or that its DELETE is about to be sent.
func (s *seating) setSure(r *resource, sure bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if r.sure == sure {
		return
	}
	r.sure = sure
	for _, count := range s.talliesOf(r.Endpoint) {
		if sure {
			count.sure++
			count.peak = max(count.peak, count.sure)
		} else {
			count.sure--
			count.released++
		}
	}
}

// release gives up the room of a resource that is not there.
func (s *seating) release(r *resource) {
	s.setSure(r, false)
	s.mu.Lock()
	defer s.mu.Unlock()
	if !r.seated {
		return
	}
	if r.seated = false; r.booking != nil {
		r.booking.held--
	}
	for _, count := range s.talliesOf(r.Endpoint) {
		count.held--
	}
	s.changed.Broadcast()
}

// keep counts a resource again that a DELETE has not removed after all.
func (s *seating) keep(r *resource) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !r.seated {
		s.seat(nil, r)
	}
}

func (s *seating) setWary(wary bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.wary = wary
}

// crowding is how full the run had made the tenant at one moment: one endpoint, and all of them.
type crowding [2]tally

func (s *seating) now(endpoint string) crowding {
	s.mu.Lock()
	defer s.mu.Unlock()
	return crowding{*s.tally(endpoint), *s.tally(everything)}
}

// around returns the most that a create can have met, itself included, if it was sent at before.
func (s *seating) around(endpoint string, before crowding) crowding {
	for i, now := range s.now(endpoint) {
		before[i].held = now.held + now.released - before[i].released
	}
	return before
}

// hasHeld reports that the tenant has been seen to hold as many.
func (s *seating) hasHeld(endpoint string, c crowding) bool {
	now := s.now(endpoint)
	return c[0].held <= now[0].peak && c[1].held <= now[1].peak
}

func (s *seating) releasedSince(c crowding) bool {
	return s.now(everything)[1].released > c[1].released
}

// full learns that the tenant did not take the latest create at an endpoint. It
// returns how many it takes there, and reports whether that is the first such news.
func (s *seating) full(endpoint string) (room int, news bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, count := range s.talliesOf(endpoint) {
		count.peak = min(count.peak, count.held-1)
	}
	room, news = max(s.tally(endpoint).peak, 1), s.learnt == 0
	s.learnt = min(room, cmp.Or(s.learnt, room))
	return room, news
}
