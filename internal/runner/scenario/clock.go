package scenario

import (
	"time"

	"github.com/scimproof/scimproof/internal/runner/subject"
)

// tick is longer than one of Windows' clock.
const tick = 20 * time.Millisecond

// AwaitClocks waits a tick if each of the clocks is known to have fractions, and else a
// second. A round timestamp may be chance, so what other scenarios see counts too.
func (w *World) AwaitClocks(clocks ...subject.Clock) error {
	for range 1100 * time.Millisecond / tick {
		if err := w.Pause(tick); err != nil || w.Clocks.AreFine(clocks) {
			return err
		}
	}
	return nil
}
