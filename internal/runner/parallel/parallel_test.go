package parallel_test

import (
	"runtime"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/scimproof/scimproof/internal/runner/parallel"
)

func TestEachIndexIsWorkedOnOnceWithinTheLimit(t *testing.T) {
	for _, size := range [][2]int{{0, 4}, {3, 8}, {500, 1}, {500, 4}} {
		count, workers := size[0], size[1]
		calls := make([]int, count)
		var busy atomic.Int64
		parallel.Each(count, workers, func(i int) {
			if now := busy.Add(1); now > int64(workers) {
				t.Errorf("%d at once, want at most %d", now, workers)
			}
			runtime.Gosched()
			calls[i]++
			busy.Add(-1)
		})
		if !slices.Equal(calls, slices.Repeat([]int{1}, count)) {
			t.Errorf("%d on %d workers: calls %v", count, workers, calls)
		}
	}
}
