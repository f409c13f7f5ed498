// Package parallel spreads a list of work over a few goroutines.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Map works on every core, and returns the results and errors in the order of the items.
func Map[Item, Result any](items []Item, work func(Item) (Result, error)) ([]Result, []error) {
	results, failures := make([]Result, len(items)), make([]error, len(items))
	Each(len(items), runtime.GOMAXPROCS(0), func(i int) { results[i], failures[i] = work(items[i]) })
	return results, failures
}

// Each hands the numbers below count, in order, to at most this many workers.
func Each(count, workers int, work func(i int)) {
	var next atomic.Int64
	var group sync.WaitGroup
	for range min(workers, count) {
		group.Go(func() {
			for i := next.Add(1) - 1; i < int64(count); i = next.Add(1) - 1 {
				work(int(i))
			}
		})
	}
	group.Wait()
}
