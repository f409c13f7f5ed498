package early

import (
	"runtime"
	"syscall"
)

// usualHeap is about what a run's heap grows to. None of it is resident until it is used.
const usualHeap = 44 << 20

// Page faults are a tenth of a short run on a virtual machine, and many distributions
// give huge pages only on request. The heap keeps the advice once the slice is collected.
func init() {
	_ = syscall.Madvise(make([]byte, usualHeap), syscall.MADV_HUGEPAGE) // on failure the run is merely slower
	runtime.GC()
}
