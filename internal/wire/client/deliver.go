package client

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/scim/exchange"
)

const (
	// maxRefusals bounds the repeats of a request while no other gets through either.
	maxRefusals = 20
	// maxReadRetries covers a gateway's hiccup.
	maxReadRetries = 2
	// breather is the pause after a 503 that names none.
	breather = 250 * time.Millisecond
)

// Trouble says why a request has no answer.
type Trouble int

// The troubles. From Dropped on, a write may have been applied.
const (
	Answered Trouble = iota
	// Withheld is a request that was not sent, or that the server turned away.
	Withheld
	// Unreachable is a connection that could not be made.
	Unreachable
	// Dropped is a connection that the server closed.
	Dropped
	// Gateway is a status such as 502, and Unavailable a 503 that names no wait.
	Gateway
	Unavailable
	// Late is a timeout, ours or a gateway's: the server may still be at work.
	Late
	// Unreadable is an answer that broke off or is too large.
	Unreadable
)

// Send delivers a request and leaves its final answer in e, without secrets.
// Throttling never reaches the caller, and so never reaches a recording.
func (n *Network) Send(ctx context.Context, e *exchange.Exchange) { n.Deliver(ctx, e, nil) }

// Deliver is Send for a caller that can look up a write's effect: after a 503 the
// write is repeated only if applied reports false. applied may be nil.
func (n *Network) Deliver(ctx context.Context, e *exchange.Exchange, applied func() bool) Trouble {
	d := &delivery{Network: n, e: e, applied: applied, ticket: n.tickets.Add(1), lane: n.laneOf(e.Credentials)}
	err := d.run(ctx)
	if err != nil {
		e.Fail("%s", n.describe(err))
	}
	for _, name := range unrecorded {
		delete(e.ResponseHeader, name)
	}
	n.base.Secrets.RedactResponse(e)
	return troubleOf(err)
}

var (
	errMaybeApplied = errors.New("the server answered 503 to a write that it seems to have applied")
	errGateway      = errors.New("the server or its gateway answered")
	errGatewayLate  = fmt.Errorf("%w", errGateway)
	errUnavailable  = fmt.Errorf("%w", errGateway)
)

// withheld marks the error of a request that the server has not taken.
type withheld struct{ error }

func (w withheld) Unwrap() error { return w.error }

// unconnected marks the error of a connection that could not be made.
type unconnected struct{ error }

func (u unconnected) Unwrap() error { return u.error }

func troubleOf(err error) Trouble {
	switch {
	case err == nil:
		return Answered
	case errors.As(err, &withheld{}):
		return Withheld
	case errors.Is(err, errDropped):
		return Dropped
	case errors.As(err, &unconnected{}):
		return Unreachable
	case errors.Is(err, errUnavailable):
		return Unavailable
	case errors.Is(err, errGatewayLate):
		return Late
	case errors.Is(err, errGateway), errors.Is(err, errMaybeApplied):
		return Gateway
	case errors.Is(err, context.DeadlineExceeded), errors.Is(err, context.Canceled):
		return Late
	}
	return Unreadable
}

// delivery is one request across its attempts.
type delivery struct {
	*Network
	e       *exchange.Exchange
	applied func() bool
	ticket  int64
	lane    *lane

	retried int
	// refusals and waited count since progress, the lane's count of answers, last moved.
	refusals int
	waited   time.Duration
	progress int64
	renewed  bool
	// doubtful is set once a write was answered with 503.
	doubtful bool
}

func (d *delivery) run(ctx context.Context) error {
	if d.hangs.open(d.e) {
		return withheld{fmt.Errorf("not sent, because the last %d requests like it hung", maxHangs)}
	}
	for {
		again, err := d.inTurn(ctx)
		switch {
		case again && d.doubtful && d.applied != nil && d.applied():
			return errMaybeApplied
		case again:
			if d.lane != d.main && d.refusals == 1 && d.Control != nil && !d.main.wasRefused() {
				d.Control(ctx)
			}
			continue
		case err == nil:
			err = d.unjudgeable()
		}
		if err == nil || !d.mayRetry(err) {
			return err
		}
		d.retried++
		if err := Sleep(ctx, time.Duration(d.retried)*50*time.Millisecond); err != nil {
			return withheld{err}
		}
	}
}

// mayRetry repeats only reads, and a dropped one only once.
func (d *delivery) mayRetry(err error) bool {
	switch trouble := troubleOf(err); {
	case trouble == Dropped:
		return d.e.Reads() && d.retried == 0
	case trouble == Unreachable, errors.Is(err, errGateway):
		return d.e.Reads() && d.retried < maxReadRetries
	}
	return false
}

// inTurn makes one attempt, and reports whether the answer calls for another.
func (d *delivery) inTurn(ctx context.Context) (again bool, err error) {
	leave, err := d.enter(ctx)
	if err != nil {
		return false, withheld{err}
	}
	defer leave()
	if d.Stopped() != nil && d.e.Creates() {
		return false, withheld{errStopped}
	}
	sent := time.Now()
	authorization, err := d.attempt(ctx, d.e)
	if d.lane != d.main {
		err = d.noteDelay(sent, err)
	}
	if d.hangs.note(d.e, errors.Is(err, context.DeadlineExceeded)); err != nil {
		return false, err
	}
	limit := hintIn(d.e)
	if limit.refused {
		d.doubtful = d.doubtful || (d.e.Status == http.StatusServiceUnavailable && !d.e.Reads())
		err := d.backOff(limit)
		return err == nil, err
	}
	if d.e.Status == http.StatusServiceUnavailable {
		// That is how nginx limits a rate, but it is no promise that the request was not taken.
		d.lane.hold(breather, true)
		return false, nil
	}
	if d.lane.answers.Add(1); d.lane == d.main {
		d.noteQuota(limit.quota)
	}
	if d.lane.passed(sent); limit.stated {
		_ = d.wait(limit.wait, false, "the server's request quota is used up") // this request has its answer
	}
	if d.e.Status == http.StatusUnauthorized && d.lane == d.main && !d.renewed && d.auth.expire(authorization) {
		d.renewed = true
		return true, nil
	}
	return false, nil
}

func (d *delivery) backOff(limit hint) error {
	if progress := d.lane.answers.Load(); progress != d.progress {
		d.progress, d.refusals, d.waited = progress, 0, 0
	}
	pause := limit.pause(d.refusals)
	if left := d.MaxWait - d.waited; !limit.stated && left > 0 {
		pause = min(pause, left)
	}
	d.refusals, d.waited = d.refusals+1, d.waited+pause
	// A limit that spares the run's own credentials is not worth the run's time.
	singledOut := d.lane != d.main && !d.main.wasRefused() && d.refusals > 1 && d.waited > 10*time.Second
	if singledOut || (d.refusals > 1 && d.waited > d.MaxWait) || d.refusals > maxRefusals {
		return d.giveUp(fmt.Sprintf("answered %d %d times in a row, over %s", d.e.Status, d.refusals, (d.waited - pause).Round(time.Second)))
	}
	return d.wait(pause, true, fmt.Sprintf("the server answered %d", d.e.Status))
}

// unjudgeable names the answers that say nothing about the server's SCIM.
func (d *delivery) unjudgeable() error {
	e := d.e
	switch {
	case fromGateway(e.Status):
		cause := errGateway
		if slices.Contains([]int{http.StatusRequestTimeout, http.StatusGatewayTimeout, 460, 499, 524}, e.Status) {
			cause = errGatewayLate
		} else if e.Status == http.StatusServiceUnavailable {
			cause = errUnavailable
		}
		return fmt.Errorf("%w %s", cause, strings.TrimSpace(fmt.Sprint(e.Status, " ", http.StatusText(e.Status))))
	case d.doubtful && e.Method == http.MethodDelete && e.Status == http.StatusNotFound:
		return errMaybeApplied
	}
	return nil
}

// fromGateway includes nginx's 499, a load balancer's 460 and Cloudflare's 520 to 530.
func fromGateway(status int) bool {
	switch status {
	case http.StatusRequestTimeout, http.StatusProxyAuthRequired, 460, 499, http.StatusBadGateway, http.StatusServiceUnavailable, http.StatusGatewayTimeout:
		return true
	}
	return status >= http.StatusNetworkAuthenticationRequired
}
