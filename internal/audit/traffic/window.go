package traffic

import (
	"slices"
	"time"
)

// windowSize bounds a Window: some 5,000 ordinary entries.
const windowSize = 16 << 20

// Window sorts entries by their start in bounded memory. Recorders write an entry
// when it ends, and HAR promises no order. The zero value is ready.
type Window struct {
	entries []*Entry
	size    int
	taken   time.Time
}

// Put adds an entry, and reports whether it came in time to be sorted.
func (w *Window) Put(e *Entry) bool {
	at := len(w.entries)
	for at > 0 && w.entries[at-1].Start.After(e.Start) {
		at--
	}
	w.entries, w.size = slices.Insert(w.entries, at, e), w.size+e.Size()
	return !e.Start.Before(w.taken)
}

// Full reports that entries must be taken.
func (w *Window) Full() bool { return w.size > windowSize && len(w.entries) > 16 }

// First returns the earliest entry, or nil.
func (w *Window) First() *Entry {
	if len(w.entries) == 0 {
		return nil
	}
	return w.entries[0]
}

// Take removes the earliest entry.
func (w *Window) Take() *Entry {
	e := w.entries[0]
	w.entries[0] = nil
	w.entries, w.size, w.taken = w.entries[1:], w.size-e.Size(), e.Start
	return e
}
