package audit

import (
	"time"

	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/report/result"
)

// Live audits exchanges as they end. It is not safe for concurrent use.
type Live struct {
	auditor *auditor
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
	a.begin()
	return &Live{auditor: a}, nil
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
		clear(l.auditor.faulted)
		return
	}
	for first := l.waiting.First(); first != nil && !first.Start.After(horizon); first = l.waiting.First() {
		l.auditor.follow(l.waiting.Take())
	}
	l.auditor.ledger.Advance(horizon)
}

// Result sums up what was added. Nothing may be added after it.
func (l *Live) Result(target string) *result.Run {
	for l.waiting.First() != nil {
		l.auditor.follow(l.waiting.Take())
	}
	l.auditor.end("this traffic", !l.disordered)
	return l.auditor.result(target)
}
