package main

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// heapFloor is memory that the process may fill before collecting is worth its time.
const heapFloor = 56 << 20

// paceCollector trades the first few dozen collections of a short run for a fixed
// amount of memory. A larger heap is collected as by default, at twice what is live.
func paceCollector() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	debug.SetGCPercent(-1)
	adjustMemoryLimit(struct{}{})
}

func adjustMemoryLimit(struct{}) {
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(samples)
	if live := samples[0].Value.Uint64(); live > heapFloor/2 {
		debug.SetGCPercent(100)
		debug.SetMemoryLimit(math.MaxInt64)
		return
	}
	debug.SetMemoryLimit(heapFloor)
	// The object is garbage at once, so this runs again after the next collection.
	runtime.AddCleanup(new([32]byte), adjustMemoryLimit, struct{}{})
}
