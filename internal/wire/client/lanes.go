package client

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// Halt is why a run cannot go on.
type Halt struct {
	Message, Remedy string
	// Credentials is set if Message is only the cause for which they are taken to have ended.
	Credentials bool
	// CleanUp is set if requests that remove what the run created may still succeed.
	CleanUp bool
}

var errStopped = errors.New("not sent, because the run has stopped")

// Stop ends the run. The first reason stands.
func (n *Network) Stop(halt Halt) {
	halt.Message = n.base.Secrets.Redact(halt.Message)
	if n.halt.CompareAndSwap(nil, &halt); !halt.CleanUp {
		n.main.close(errStopped)
	}
}

// Stopped returns why the run cannot go on, or nil.
func (n *Network) Stopped() *Halt { return n.halt.Load() }

// SlowRate is so few requests a second that a handful of scenarios at once use them all.
const SlowRate = 10

// Slow reports that the run keeps to such a rate or to a profile's limits, or that its quota is running out.
func (n *Network) Slow() bool {
	_, scarce := n.runsOutWithin(300)
	return scarce || n.main.slow() || len(n.Writes) > 0
}

// noteQuota believes a quota once its count has been seen to fall.
func (n *Network) noteQuota(q quota) {
	if !q.known {
		return
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	n.mostLeft, n.scarce = max(n.mostLeft, q.left), quota{}
	if q.left < n.mostLeft && q.reset-time.Duration(min(q.left, 1e5))*n.main.floor > n.MaxWait {
		n.scarce = q
	}
}

func (n *Network) runsOutWithin(requests int) (reset time.Duration, ok bool) {
	n.mu.Lock()
	defer n.mu.Unlock()
	return n.scarce.reset, n.scarce.known && n.scarce.left <= requests
}

// Reserve stops the run while the server's quota still holds this many requests for the
// clean-up, if its reset is too far off to wait for.
func (n *Network) Reserve(requests int) {
	if reset, ok := n.runsOutWithin(requests); ok {
		n.Stop(Halt{
			Message: fmt.Sprintf("%s is limiting requests: its quota is nearly used up, and the reset in %s is over the limit of %s. The rest was kept for the clean-up.", n.base.Root(), reset.Round(time.Second), n.MaxWait),
			Remedy:  "Run again later, with --quick or a --rate within the quota, or raise --max-wait.",
			CleanUp: true,
		})
	}
}

// lane is the way out for one credential. Servers often treat requests with bad
// credentials harshly, which must not hold up the others.
type lane struct {
	throttle
	answers atomic.Int64
	// open ends, with the reason as its cause, when nothing more is to be sent.
	open  context.Context
	close context.CancelCauseFunc
}

func newLane() *lane {
	l := &lane{}
	l.open, l.close = context.WithCancelCause(context.Background())
	return l
}

func (l *lane) enter(ctx context.Context, ticket int64) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(l.open, cancel)()
	err := l.throttle.enter(ctx, ticket)
	if l.open.Err() == nil {
		return err
	}
	if err == nil {
		l.leave()
	}
	return context.Cause(l.open)
}

func (n *Network) laneOf(credentials exchange.Credentials) *lane {
	if credentials == exchange.Configured {
		return n.main
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	if n.others[credentials] == nil {
		n.others[credentials] = newLane()
	}
	return n.others[credentials]
}

// enter waits until the request may be sent. Every request takes a turn in the main
// lane, since its limit may be one on the whole address.
func (d *delivery) enter(ctx context.Context) (leave func(), err error) {
	leave = func() {}
	if d.lane != d.main {
		if err := d.lane.enter(ctx, d.ticket); err != nil {
			return nil, err
		}
		leave = d.lane.leave
	} else if len(d.Writes) > 0 && !d.e.Reads() {
		if err := d.enterAsWrite(ctx); err != nil {
			return nil, err
		}
		leave = func() {
			d.written = append(d.written, time.Now())
			d.writes.leave()
		}
	}
	if err := d.main.enter(ctx, d.ticket); err != nil {
		leave()
		return nil, err
	}
	if d.lane != d.main {
		d.main.leave()
		return leave, nil
	}
	first := leave
	return func() { d.main.leave(); first() }, nil
}

func (d *delivery) enterAsWrite(ctx context.Context) error {
	if err := d.writes.enter(ctx, d.ticket); err != nil {
		return err
	}
	wait := time.Until(d.Writes.next(d.written))
	if wait > 5*time.Second {
		d.Announce(fmt.Sprintf("waiting %s, to keep to the documented limit on writes; --rate replaces it", wait.Round(time.Second)))
	}
	err := Sleep(ctx, wait)
	if err != nil {
		d.writes.leave()
	}
	return err
}

// wait holds the lane, unless that would take too long.
func (d *delivery) wait(wait time.Duration, refused bool, reason string) error {
	now := time.Now()
	switch {
	case wait > d.MaxWait:
		return d.giveUp(fmt.Sprintf("asks for a wait of %s, over the limit of %s", wait.Round(time.Second), d.MaxWait))
	case d.lane != d.main && d.lane.lose(now, now.Add(wait)) > 2*d.MaxWait:
		return d.giveUp("keeps asking for a wait")
	}
	d.lane.hold(wait, refused)
	if wait >= time.Second {
		d.Announce(fmt.Sprintf("waiting %s: %s", wait.Round(100*time.Millisecond), reason))
	}
	return nil
}

// giveUp ends the run, or for other credentials than the run's own only their requests.
func (d *delivery) giveUp(what string) error {
	if d.lane != d.main {
		d.lane.close(fmt.Errorf("%sthe server %s for requests without the run's own credentials; try later, or raise --max-wait", exchange.HeldBack, what))
		return withheld{context.Cause(d.lane.open)}
	}
	d.main.hold(0, true)
	d.Stop(Halt{
		Message: fmt.Sprintf("%s is limiting requests: it %s.", d.base.Root(), what),
		Remedy:  "Run again later, with --quick or a lower --rate, or raise --max-wait.",
		// A quota on new users need not hold for anything else.
		CleanUp: d.e.Creates() && !d.e.Succeeded(),
	})
	return withheld{fmt.Errorf("the server is limiting requests and %s; run later, lower --rate or raise --max-wait", what)}
}

// noteDelay keeps a server that answers bad credentials late on purpose from
// holding up the run without end.
func (d *delivery) noteDelay(sent time.Time, err error) error {
	took := time.Since(sent)
	if took < d.Timeout {
		return err
	}
	d.Announce("the server is slow to answer requests without the run's own credentials")
	if late := errors.Is(err, context.DeadlineExceeded); late || d.lane.lose(sent, time.Now()) > d.MaxWait {
		if closed := d.giveUp(fmt.Sprintf("takes %s or more to answer", took.Round(time.Second))); late {
			return errors.Unwrap(closed) // it was sent
		}
	}
	return err
}

// Announce tells the user why nothing happens, at most every few seconds.
func (n *Network) Announce(text string) {
	last, now := n.noticedAt.Load(), time.Now().UnixNano()
	if now-last > int64(5*time.Second) && n.noticedAt.CompareAndSwap(last, now) {
		n.Notice(text)
	}
}
