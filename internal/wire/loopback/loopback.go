// Package loopback connects an HTTP client to a handler inside the process. The
// traffic is real HTTP, and no socket is opened.
package loopback

import (
	"context"
	"io"
	"log"
	"net"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/scimproof/scimproof/internal/wire/client"
)

// Origin is the address that such a server appears to have.
const Origin = "http://localhost"

// URL is the address of a path on such a server.
func URL(path string) string { return Origin + "/" + strings.Trim(path, "/") }

// Server is a transport whose every request goes to one handler. It holds nothing
// but its connections.
type Server struct{ *http.Transport }

// Serve returns a transport to handler.
func Serve(handler http.Handler) Server {
	server := &http.Server{Handler: handler, ErrorLog: log.New(io.Discard, "", 0)}
	dial := func(context.Context, string, string) (net.Conn, error) {
		near, far := net.Pipe()
		go server.Serve(&oneConnection{conn: far}) //nolint:errcheck // it ends at the second Accept, and the connection lives on
		return near, nil
	}
	return Server{&http.Transport{DialContext: dial, Proxy: client.Once(nil), DisableCompression: true, MaxIdleConnsPerHost: 256, IdleConnTimeout: time.Minute}}
}

// Close ends the connections.
func (s Server) Close() { s.CloseIdleConnections() }

type oneConnection struct {
	conn net.Conn
	once sync.Once
}

func (l *oneConnection) Accept() (conn net.Conn, err error) {
	err = net.ErrClosed
	l.once.Do(func() { conn, err = l.conn, nil })
	return conn, err
}

func (*oneConnection) Close() error { return nil }

func (*oneConnection) Addr() net.Addr { return &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)} }
