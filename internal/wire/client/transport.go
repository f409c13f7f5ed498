package client

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net"
	"net/http"
	"net/http/httptrace"
	"net/url"
	"strings"
	"sync/atomic"
	"time"

	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// NewTransport keeps connections alive and honours HTTPS_PROXY.
func NewTransport(config *tls.Config) *http.Transport {
	dialer := &net.Dialer{Timeout: DefaultTimeout}
	presents := config != nil && len(config.Certificates) > 0
	if presents {
		// IIS and Azure API Management ask for the certificate by renegotiation, which HTTP/2 forbids.
		config = config.Clone()
		config.Renegotiation = tls.RenegotiateFreelyAsClient
	}
	return &http.Transport{
		Proxy: Once(http.ProxyFromEnvironment), DisableCompression: true, TLSClientConfig: config, ForceAttemptHTTP2: !presents,
		DialContext: func(ctx context.Context, network, address string) (net.Conn, error) {
			conn, err := dialer.DialContext(ctx, network, address)
			if err != nil {
				return nil, err
			}
			return &retirable{Conn: conn}, nil
		},
		MaxIdleConnsPerHost: 256, MaxResponseHeaderBytes: 1 << 20,
		// Below the five seconds after which Node and Apache close an idle
		// connection: a write that meets such a close cannot be repeated.
		IdleConnTimeout: 3 * time.Second,
	}
}

// retirable is a connection that can be kept from carrying another request. It
// then fails before a byte is written, so the request can safely take another.
type retirable struct {
	net.Conn
	retired atomic.Bool
}

var errRetired = errors.New("the connection is retired")

func (c *retirable) Write(data []byte) (int, error) {
	if c.retired.Load() {
		return 0, errRetired
	}
	return c.Conn.Write(data)
}

// retireAfter gives up a connection that the server may drop without notice, as
// Express does after a crash. The next scenario would otherwise get the error.
func retireAfter(response *http.Response, conn net.Conn) {
	if response.ProtoMajor != 1 || (response.StatusCode < 500 && response.StatusCode != http.StatusRequestEntityTooLarge) {
		return
	}
	if own := retirableOf(conn); own != nil {
		own.retired.Store(true)
	}
}

// Once is a Transport's Proxy that keeps net/http from sending a read again, on one
// idle connection after another, when the server hangs up on it. No other hook is
// asked before each repeat and can refuse it. proxy may be nil.
func Once(proxy func(*http.Request) (*url.URL, error)) func(*http.Request) (*url.URL, error) {
	return func(request *http.Request) (*url.URL, error) {
		if sent, ok := request.Context().Value(tripKey{}).(*trip); ok && sent.reachedServer() {
			return nil, errDropped
		}
		if proxy == nil {
			return nil, nil
		}
		return proxy(request)
	}
}

var errDropped = errors.New(exchange.NoAnswer)

type tripKey struct{}

// trip is what net/http has done with one request.
type trip struct {
	conn   net.Conn
	reused bool
}

func (t *trip) watch(request *http.Request) *http.Request {
	trace := &httptrace.ClientTrace{GotConn: func(info httptrace.GotConnInfo) { t.conn, t.reused = info.Conn, info.Reused }}
	return request.WithContext(httptrace.WithClientTrace(context.WithValue(request.Context(), tripKey{}, t), trace))
}

// reachedServer leaves HTTP/2 out, which repeats only what the server has declared untouched.
func (t *trip) reachedServer() bool {
	if secured, ok := t.conn.(*tls.Conn); ok && secured.ConnectionState().NegotiatedProtocol == "h2" {
		return false
	}
	own := retirableOf(t.conn)
	return t.conn != nil && (own == nil || !own.retired.Load())
}

func retirableOf(conn net.Conn) *retirable {
	if secured, ok := conn.(*tls.Conn); ok {
		conn = secured.NetConn()
	}
	own, _ := conn.(*retirable)
	return own
}

// hungUp reports that the server ended the connection, or the stream, before any answer.
func (t *trip) hungUp(err error) bool {
	if t.conn == nil || errors.Is(err, errRetired) {
		return false
	}
	operation, _ := errors.AsType[*net.OpError](err)
	// net/http exports no type for the last two.
	return errors.Is(err, errDropped) || errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.ErrClosedPipe) ||
		(operation != nil && !operation.Timeout() && (operation.Op == "read" || operation.Op == "write")) ||
		strings.Contains(err.Error(), "server closed idle connection") || strings.Contains(err.Error(), "received from peer")
}
