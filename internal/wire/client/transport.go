package client

import (
	"context"
	"crypto/tls"
	"errors"
	"net"
	"net/http"
	"sync/atomic"
	"time"
)

// NewTransport keeps connections alive and honours HTTPS_PROXY.
func NewTransport(config *tls.Config) *http.Transport {
	dialer := &net.Dialer{Timeout: DefaultTimeout}
	return &http.Transport{
		Proxy: http.ProxyFromEnvironment, TLSClientConfig: config, ForceAttemptHTTP2: true,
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
	if secured, ok := conn.(*tls.Conn); ok {
		conn = secured.NetConn()
	}
	if own, ok := conn.(*retirable); ok {
		own.retired.Store(true)
	}
}
