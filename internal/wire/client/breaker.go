package client

import (
	"sync"

	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// maxHangs is how many timeouts in a row end requests of one kind.
const maxHangs = 5

// breaker keeps a server that hangs on one kind of request from costing a
// timeout in every scenario.
type breaker struct {
	mu    sync.Mutex
	hangs map[requestKind]int
}

type requestKind struct {
	method, endpoint string
	byID, filtered   bool
}

func kindOf(e *exchange.Exchange) requestKind {
	endpoint, id := e.Target()
	return requestKind{e.Method, endpoint, id != "", e.Query != "" && e.Parameter("filter") != ""}
}

// Hangs reports that requests like e are no longer sent, since the last ones all timed out.
func (n *Network) Hangs(e *exchange.Exchange) bool { return n.hangs.open(e) }

func (b *breaker) open(e *exchange.Exchange) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	return len(b.hangs) > 0 && b.hangs[kindOf(e)] >= maxHangs
}

func (b *breaker) note(e *exchange.Exchange, hung bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	switch {
	case hung && b.hangs == nil:
		b.hangs = map[requestKind]int{kindOf(e): 1}
	case hung:
		b.hangs[kindOf(e)]++
	case len(b.hangs) > 0:
		delete(b.hangs, kindOf(e))
	}
}
