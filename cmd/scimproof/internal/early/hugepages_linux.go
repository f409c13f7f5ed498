package early

import (
	"runtime"
	"syscall"
)

const (
	// usualHeap is about what a run's heap grows to. None of it is resident until it is used.
	usualHeap = 44 << 20
	// startHeap is about what the libraries fill as they are initialised.
	startHeap = 2 << 20
	// populateWrite is MADV_POPULATE_WRITE, which package syscall lacks.
	populateWrite = 23
)

// Page faults are a tenth of a short run on a virtual machine, and many distributions
// give huge pages only on request. The heap keeps the advice once the slice is collected.
// If the kernel takes no advice, the run is merely slower.
func init() {
	heap := make([]byte, usualHeap)
	_ = syscall.Madvise(heap, syscall.MADV_HUGEPAGE)
	_ = syscall.Madvise(heap[:startHeap], populateWrite)
	runtime.GC()
}
