package audit

import (
	"time"

	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/report/result"
)

// Live audits exchanges as they end. It is not safe for concurrent use.
type Live struct {
	auditor *auditor
	ledger  *ledger.Ledger
	// waiting holds the entries that began after one that is still in flight.
	waiting    traffic.Window
	disordered bool
}

// NewLive returns an audit that has seen nothing.
func NewLive(options Options) (*Live, error) {
	a, err := newAuditor(options)
	if err != nil {
		return nil, err
	}
	a.rates = rates{}
	return &Live{auditor: a, ledger: a.newLedger()}, nil
}

// Add judges an entry. No entry that is added later began before horizon.
func (l *Live) Add(e *traffic.Entry, horizon time.Time) {
	if e.Base != "" {
		l.auditor.learn(e)
		l.waiting.Put(e)
	}
	l.auditor.judge(e)
	// Behind a request that hangs, entries would pile up without end.
	if l.disordered = l.disordered || l.waiting.Full(); l.disordered {
		l.waiting = traffic.Window{}
		return
	}
	for first := l.waiting.First(); first != nil && !first.Start.After(horizon); first = l.waiting.First() {
		l.auditor.follow(first)
		l.ledger.Add(l.waiting.Take())
	}
	l.ledger.Advance(horizon)
}

// Result sums up what was added. Entries that still wait are judged only singly.
func (l *Live) Result(target string) *result.Run {
	l.auditor.census.close("this traffic", l.ledger, !l.disordered)
	return l.auditor.result(target)
}
