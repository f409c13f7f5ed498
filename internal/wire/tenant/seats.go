package tenant

import (
	"cmp"
	"slices"
	"sync"
)

// fewAtOnce is the room while requests wait for a rate limit, where more would gain
// nothing, and while it is in doubt that the server deletes.
const fewAtOnce = 10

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
	// learnt is how many users the tenant took before it was full, or 0.
	learnt int
	// users counts those that exist or may, and sure those that do. peak is the most that were sure.
	users, sure, peak int
	// released counts the users that were given up so far.
	released int
	// wary is set while it is in doubt that the server deletes.
	wary bool
	// held counts all resources, and mostUsers and mostHeld are the highest counts so far.
	held, mostUsers, mostHeld int
}

// booking is the room of one scenario.
type booking struct {
	size, held     int
	alone, waiting bool
}

func (s *seating) limit() int {
	room := cmp.Or(s.room, 1<<30)
	if s.wary || s.slow() {
		room = min(room, fewAtOnce)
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
	return (r.isUser() && s.seats > 0 && s.users >= s.seats) || (b != nil && b.held >= b.size && s.booked() >= s.limit())
}

// take finds room for r, and waits if other scenarios will give some up. b is nil outside a booked scenario.
func (s *seating) take(b *booking, r *resource) refusal {
	s.mu.Lock()
	defer s.mu.Unlock()
	for {
		others := b != nil && len(s.active) > 1
		full := r.isUser() && s.seats > 0 && s.users >= s.seats
		switch {
		case !full && (!others || b.held < b.size || s.booked() < s.limit()):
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
	if s.held++; r.isUser() {
		s.users++
	}
	s.mostUsers, s.mostHeld = max(s.mostUsers, s.users), max(s.mostHeld, s.held)
	s.changed.Broadcast()
}

// setSure notes that a user was created, or that its DELETE is about to be sent.
func (s *seating) setSure(r *resource, sure bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !r.isUser() || r.sure == sure {
		return
	}
	if r.sure = sure; sure {
		s.sure++
		s.peak = max(s.peak, s.sure)
	} else {
		s.sure--
		s.released++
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
	if s.held--; r.isUser() {
		s.users--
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

// crowding is how full the run had made the tenant at one moment.
type crowding struct{ users, released int }

func (s *seating) now() crowding {
	s.mu.Lock()
	defer s.mu.Unlock()
	return crowding{s.users, s.released}
}

// around returns the most users that a create can have met, itself included, if it was sent at before.
func (s *seating) around(before crowding) crowding {
	now := s.now()
	return crowding{now.users + now.released - before.released, before.released}
}

// hasHeld reports that the tenant has been seen to hold as many users.
func (s *seating) hasHeld(c crowding) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return c.users <= s.peak
}

// full learns that the tenant took no user beyond this many, and reports whether that is news.
func (s *seating) full(users int) (seats int, news bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.peak, news = min(s.peak, users), s.learnt == 0
	s.learnt = max(s.peak, 1)
	return s.learnt, news
}
