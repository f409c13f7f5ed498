package client

import (
	"cmp"
	"compress/gzip"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"path"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// The defaults for Options; docs/limits.md explains them.
const (
	DefaultTimeout = 30 * time.Second
	DefaultMaxWait = 2 * time.Minute
	DefaultMaxBody = 8 << 20
	maxRedirects   = 3
)

// Options configures a Network. The zero value of each field is its default.
type Options struct {
	Auth Auth
	// Transport replaces the system's network.
	Transport http.RoundTripper
	TLS       *tls.Config
	// Rate caps requests a second.
	Rate float64
	// Writes, if set, go out one at a time and within these limits.
	Writes  Windows
	Timeout time.Duration
	// MaxWait bounds the time that one request waits for a rate limit.
	MaxWait time.Duration
	MaxBody int64
	// Notice is told about waiting, so that a quiet run does not look hung.
	Notice func(text string)
	// Lasting ends what an interrupt does not: the writes under way, and the clean-up.
	Lasting context.Context
}

// Network sends requests to a live server.
type Network struct {
	Options
	base   *Base
	auth   *authorizer
	hangs  breaker
	main   *lane
	writes throttle
	// written holds when each write ended, if Writes is set. The turn in writes guards it.
	written []time.Time
	// Control, if set, sends a request with the run's own credentials, to show whether a limit on others holds for them too.
	Control func(context.Context)
	halt    atomic.Pointer[Halt]

	sent, tickets atomic.Int64
	// noticedAt is in Unix nanoseconds.
	noticedAt atomic.Int64

	mu     sync.Mutex
	others map[exchange.Credentials]*lane
	// scarce is the latest quota, if it would run out with too long a wait to its reset.
	scarce   quota
	mostLeft int
}

// NewNetwork prepares a sender for base. It opens no connection yet.
func NewNetwork(base *Base, options Options) *Network {
	options.Timeout = cmp.Or(options.Timeout, DefaultTimeout)
	options.MaxWait = cmp.Or(options.MaxWait, DefaultMaxWait)
	options.MaxBody = cmp.Or(options.MaxBody, DefaultMaxBody)
	if options.Transport == nil {
		options.Transport = NewTransport(options.TLS)
	}
	if options.Notice == nil {
		options.Notice = func(string) {}
	}
	base.overridden = options.Auth.Header
	if options.Lasting == nil {
		options.Lasting = context.Background()
	}
	network := &Network{Options: options, base: base, main: newLane(), writes: throttle{serial: true}, others: map[exchange.Credentials]*lane{}}
	if options.Rate > 0 {
		network.main.floor = time.Duration(float64(time.Second) / options.Rate)
	}
	network.auth = newAuthorizer(options.Auth, base, &http.Client{
		Transport: options.Transport, Timeout: options.Timeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	})
	network.auth.maxWait, network.auth.announce = options.MaxWait, network.Announce
	return network
}

// Close drops idle connections.
func (n *Network) Close() {
	if transport, ok := n.Transport.(interface{ CloseIdleConnections() }); ok {
		transport.CloseIdleConnections()
	}
}

// Sent counts the requests so far, retries included.
func (n *Network) Sent() int { return int(n.sent.Load()) }

// Renew drops the OAuth token, if there is one, so that the next request gets a new one.
func (n *Network) Renew() { n.auth.expire("") }

// attempt sends the request once, and returns the Authorization that it carried.
func (n *Network) attempt(ctx context.Context, e *exchange.Exchange) (string, error) {
	header := make(http.Header, len(e.Unredacted.Header)+1)
	for name, values := range e.Unredacted.Header {
		// net/http leaves out an empty User-Agent, and adds one if there is none.
		if (len(values) > 0 && values[0] != "") || name == "User-Agent" {
			header[name] = values
		}
	}
	if err := n.auth.apply(ctx, header, e.Credentials); err != nil {
		if failure, ok := errors.AsType[*tokenError](err); ok {
			n.Stop(failure.halt())
		}
		return "", withheld{err}
	}
	timeout := n.Timeout
	if e.Credentials != exchange.Configured {
		timeout += n.MaxWait // some servers answer bad credentials late on purpose
	} else if !e.Reads() {
		ctx = n.Lasting // a write is seen through after Ctrl-C: its answer says what to clean up
	}
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	address := e.Unredacted.URL
	for redirects := 0; ; {
		request, err := http.NewRequestWithContext(ctx, e.Method, address, strings.NewReader(e.Unredacted.Body))
		if err != nil {
			return "", err
		}
		request.Header, request.Host = header, cmp.Or(header.Get("Host"), request.Host)
		if err := n.roundTrip(request, e); errors.Is(err, errRetired) {
			// net/http tries again by itself, except for a body larger than its buffer.
			n.sent.Add(-1)
			continue
		} else if err != nil {
			return "", err
		}
		if address, redirects = n.moved(request.URL, e), redirects+1; address == "" || redirects > maxRedirects {
			return header.Get("Authorization"), nil
		}
	}
}

// unrecorded headers differ from run to run and say nothing about SCIM.
var unrecorded = []string{"Date", "Content-Length", "Connection", "Keep-Alive"}

func (n *Network) roundTrip(request *http.Request, e *exchange.Exchange) error {
	n.sent.Add(1)
	var sent trip
	response, err := n.Transport.RoundTrip(sent.watch(request))
	switch {
	case err == nil:
	case sent.hungUp(err):
		if sent.reused {
			n.Close() // the other idle connections may be as dead
		}
		return errDropped
	case sent.conn == nil && request.Context().Err() == nil:
		return unconnected{err}
	default:
		return err
	}
	defer response.Body.Close()
	retireAfter(response, sent.conn)
	// No compression is asked for, unless by a header; the limit holds for what it inflates to.
	content := io.Reader(response.Body)
	if strings.EqualFold(response.Header.Get("Content-Encoding"), "gzip") {
		if content, err = gzip.NewReader(content); errors.Is(err, io.EOF) {
			content = http.NoBody
		} else if err != nil {
			return fmt.Errorf("the answer (%d) is not the gzip that it claims to be: %w", response.StatusCode, err)
		}
		response.Header.Del("Content-Encoding")
	}
	data, err := io.ReadAll(io.LimitReader(content, n.MaxBody+1))
	body, size := string(data), int64(len(data))
	if err != nil {
		return fmt.Errorf("the answer (%d) broke off after %d bytes: %w", response.StatusCode, size, err)
	}
	if size > n.MaxBody {
		return fmt.Errorf("%w of %d bytes; --max-body raises it", errTooLarge, n.MaxBody)
	}
	// Millions of tiny values would take a hundred times their size once parsed.
	if values := int64(strings.Count(body, ",")); values > n.MaxBody/8 {
		return fmt.Errorf("%w of %d JSON values; --max-body raises it", errTooLarge, n.MaxBody/8)
	}
	e.Status, e.ResponseHeader, e.Error = response.StatusCode, response.Header, ""
	e.SetResponseBody(body)
	return nil
}

var errTooLarge = errors.New("the answer is over the limit")

// moved returns where to repeat a redirected request, or "". It must stay on the
// origin and keep its last segment, so a write cannot be led to someone else.
func (n *Network) moved(from *url.URL, e *exchange.Exchange) string {
	if e.Status != http.StatusTemporaryRedirect && e.Status != http.StatusPermanentRedirect {
		return ""
	}
	to, err := from.Parse(e.ResponseHeader.Get("Location"))
	if err != nil || !n.base.sameOrigin(to) || path.Base(to.Path) != path.Base(from.Path) {
		return ""
	}
	return to.String()
}

func (n *Network) describe(err error) string {
	if operation, ok := errors.AsType[*net.OpError](err); ok && operation.Op != "dial" && operation.Op != "proxyconnect" {
		// Without the local port, so that equal causes read the same.
		return strings.Replace(err.Error(), operation.Error(), operation.Err.Error(), 1)
	}
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		return fmt.Sprintf("no complete answer within %s; --timeout raises the limit", n.Timeout)
	case errors.Is(err, context.Canceled):
		return "the run was interrupted"
	}
	return err.Error()
}

// Sleep waits, unless ctx ends first.
func Sleep(ctx context.Context, duration time.Duration) error {
	timer := time.NewTimer(duration)
	defer timer.Stop()
	select {
	case <-timer.C:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
