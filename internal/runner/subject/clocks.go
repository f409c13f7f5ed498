package subject

import (
	"slices"
	"sync"
	"time"
)

// Clock is one source of a server's timestamps.
type Clock struct {
	Endpoint string
	// Read tells what the server has stored from what it answers to a write.
	Read bool
}

// Clocks remembers which have shown hundredths of a second, or finer. The zero
// value is ready, and it is safe for concurrent use.
type Clocks struct{ fine sync.Map }

// Saw learns from one timestamp.
func (c *Clocks) Saw(clock Clock, moment time.Time) {
	if moment.Nanosecond()%int(100*time.Millisecond) != 0 {
		c.fine.Store(clock, true)
	}
}

// AreFine reports that there are clocks, and that each has shown such fractions.
func (c *Clocks) AreFine(clocks []Clock) bool {
	return len(clocks) > 0 && !slices.ContainsFunc(clocks, func(clock Clock) bool {
		_, fine := c.fine.Load(clock)
		return !fine
	})
}
