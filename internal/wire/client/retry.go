package client

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"sync"
	"time"

	"github.com/scimproof/scimproof/internal/scim/exchange"
)

const (
	// maxThrottled bounds the repeats of a request while no other gets through either.
	maxThrottled = 10
	// A request that was throttled this often goes before those that were not.
	starved = 3
	// maxReadRetries covers a dropped connection or a gateway's hiccup.
	maxReadRetries = 2
	// maxHangs is how many timeouts in a row end requests of one kind.
	maxHangs = 5
)

// Send delivers a request and leaves its final answer in e, without secrets.
// Throttling never reaches the caller, and so never reaches a recording.
func (n *Network) Send(ctx context.Context, e *exchange.Exchange) { n.SendChecked(ctx, e, nil) }

// SendChecked is Send for a write whose effect can be looked up. After a 503 it
// repeats the write only if applied reports false.
func (n *Network) SendChecked(ctx context.Context, e *exchange.Exchange, applied func() bool) {
	if err := n.deliver(ctx, e, applied); err != nil {
		if errors.Is(err, errCredentials) {
			n.refused.Store(true)
		}
		e.Fail("%s", n.describe(err))
	}
	for _, name := range unrecorded {
		delete(e.ResponseHeader, name)
	}
	n.base.Secrets.RedactResponse(e)
}

var errMaybeApplied = errors.New("the server answered 503 to a write that it seems to have applied")

// delivery is the state of one request across its attempts.
type delivery struct {
	throttled, retried int
	// stuck counts the throttled attempts since admitted, the network's count, last moved.
	stuck    int
	admitted int64
	waited   time.Duration
	renewed  bool
	// doubtful is set once a write was answered with 503.
	doubtful bool
}

func (n *Network) deliver(ctx context.Context, e *exchange.Exchange, applied func() bool) error {
	if n.hangs.open(e) {
		return fmt.Errorf("not sent, because the last %d requests like it hung", maxHangs)
	}
	var state delivery
	for {
		authorization, err := n.attemptInTurn(ctx, e, &state)
		n.hangs.note(e, errors.Is(err, context.DeadlineExceeded))
		if err == nil {
			if wait, throttled := n.throttle(e, state.stuck); throttled {
				if err := n.waitOut(ctx, e, wait, &state, applied); err != nil {
					return err
				}
				continue
			}
			n.admitted.Add(1)
			if e.Status == http.StatusUnauthorized && e.Credentials == exchange.Configured && !state.renewed && n.auth.expire(authorization) {
				state.renewed = true
				continue
			}
			err = unjudgeable(e, state)
		}
		if err == nil || !e.Reads() || state.retried == maxReadRetries || !passing(err) {
			return err
		}
		state.retried++
		if err := Sleep(ctx, time.Duration(state.retried)*50*time.Millisecond); err != nil {
			return err
		}
	}
}

// unjudgeable names the answers that say nothing about the server's SCIM.
func unjudgeable(e *exchange.Exchange, state delivery) error {
	switch {
	case e.Status >= http.StatusBadGateway && e.Status <= http.StatusGatewayTimeout, e.Status == http.StatusRequestTimeout, e.Status >= 520:
		return fmt.Errorf("the server or its gateway answered %d %s", e.Status, http.StatusText(e.Status))
	case state.doubtful && e.Method == http.MethodDelete && e.Status == http.StatusNotFound:
		return errMaybeApplied
	}
	return nil
}

// passing reports whether a read that failed like this may work a moment later.
func passing(err error) bool {
	return !errors.Is(err, context.DeadlineExceeded) && !errors.Is(err, context.Canceled) &&
		!errors.Is(err, errTooLarge) && !errors.Is(err, errCredentials) && !errors.Is(err, errLongWait)
}

// throttle reports whether the server turned the request away for now.
func (n *Network) throttle(e *exchange.Exchange, earlier int) (time.Duration, bool) {
	header, now := e.ResponseHeader, time.Now()
	if e.Status != http.StatusTooManyRequests && header["Retry-After"] == nil && header["X-Ratelimit-Reset"] == nil {
		return 0, false
	}
	// Dates are measured on the server's clock, which may differ from ours.
	if date, err := http.ParseTime(header.Get("Date")); err == nil {
		now = date
	}
	wait, stated := retryAfter(header.Get("Retry-After"), now)
	if reset, err := strconv.ParseInt(header.Get("X-Ratelimit-Reset"), 10, 64); err == nil && !stated && header.Get("X-Ratelimit-Remaining") == "0" {
		wait, stated = max(time.Unix(reset, 0).Sub(now), 0), true
		n.pausedUntil.Store(time.Now().Add(wait).UnixNano())
	}
	switch e.Status {
	case http.StatusTooManyRequests:
		if !stated {
			wait = 250 * time.Millisecond << earlier
		}
		return wait, true
	case http.StatusServiceUnavailable:
		return wait, stated
	case http.StatusForbidden: // GitHub's other way to say 429
		return wait, stated && e.Credentials == exchange.Configured
	}
	return 0, false
}

func retryAfter(value string, now time.Time) (time.Duration, bool) {
	if seconds, err := strconv.ParseFloat(value, 64); err == nil && seconds >= 0 {
		return time.Duration(min(seconds, 1e6) * float64(time.Second)), true
	}
	date, err := http.ParseTime(value)
	return max(date.Sub(now), 0), err == nil
}

var errLongWait = errors.New("the server is limiting requests")

func (n *Network) waitOut(ctx context.Context, e *exchange.Exchange, wait time.Duration, state *delivery, applied func() bool) error {
	if admitted := n.admitted.Load(); admitted != state.admitted {
		state.admitted, state.stuck = admitted, 0
	}
	state.throttled++
	if state.stuck++; state.stuck > maxThrottled {
		return fmt.Errorf("%w: it answered %d %d times in a row; lower --rate or --parallel", errLongWait, e.Status, state.stuck)
	}
	// Spread the retries, so that those throttled together do not return together.
	pause := wait + time.Duration(state.throttled-1)*20*time.Millisecond
	if state.waited += pause; state.waited > n.MaxWait {
		return n.tooLong(wait)
	}
	n.announce(wait, fmt.Sprintf("the server answered %d", e.Status))
	if state.throttled >= starved {
		n.reservedUntil.Store(max(n.reservedUntil.Load(), time.Now().Add(pause+50*time.Millisecond).UnixNano()))
	}
	if err := Sleep(ctx, pause); err != nil {
		return err
	}
	state.doubtful = state.doubtful || (e.Status == http.StatusServiceUnavailable && !e.Reads())
	if state.doubtful && applied != nil && applied() {
		return errMaybeApplied
	}
	return nil
}

// attemptInTurn holds a new request back while starved ones wait for their next
// attempt. Under a tight limit they might otherwise never be the lucky one.
func (n *Network) attemptInTurn(ctx context.Context, e *exchange.Exchange, state *delivery) (string, error) {
	for state.throttled == 0 {
		wait := time.Until(time.Unix(0, n.reservedUntil.Load()))
		if wait <= 0 {
			break
		}
		if err := Sleep(ctx, wait); err != nil {
			return "", err
		}
	}
	return n.attempt(ctx, e)
}

func (n *Network) tooLong(wait time.Duration) error {
	return fmt.Errorf("%w and asks for a wait of %s, over the limit of %s; run later, lower --rate or raise --max-wait",
		errLongWait, wait.Round(time.Second), n.MaxWait)
}

// pace holds a request back for --rate, or until a used-up quota is reset.
func (n *Network) pace(ctx context.Context) error {
	if wait := time.Until(time.Unix(0, n.pausedUntil.Load())); wait > n.MaxWait {
		return n.tooLong(wait)
	} else if wait > 0 {
		n.announce(wait, "the server's request quota is used up")
		if err := Sleep(ctx, wait); err != nil {
			return err
		}
	}
	return n.limiter.Wait(ctx)
}

func (n *Network) announce(wait time.Duration, reason string) {
	last, now := n.noticedAt.Load(), time.Now().UnixNano()
	if now-last > int64(5*time.Second) && n.noticedAt.CompareAndSwap(last, now) {
		n.Notice(fmt.Sprintf("waiting %s: %s", wait.Round(100*time.Millisecond), reason))
	}
}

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
