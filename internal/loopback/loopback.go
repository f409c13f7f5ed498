// Package loopback connects an HTTP client to a handler inside the process. The
// traffic is real HTTP, and no socket is opened.
package loopback

import (
	"context"
	"io"
	"log"
	"net"
	"net/http"
	"sync"
)

// Origin is the address that such a server appears to have.
const Origin = "http://localhost"

// Server is a transport whose every request goes to one handler.
type Server struct {
	*http.Transport
	server *http.Server
}

// Serve starts handler. The caller must Close the result.
func Serve(handler http.Handler) *Server {
	pipes := &listener{accepted: make(chan net.Conn), closed: make(chan struct{})}
	server := &http.Server{Handler: handler, ErrorLog: log.New(io.Discard, "", 0)}
	go server.Serve(pipes) //nolint:errcheck // it returns only when Close is called
	return &Server{&http.Transport{DialContext: pipes.dial, MaxIdleConnsPerHost: 256}, server}
}

// Close ends the server and its connections.
func (s *Server) Close() {
	s.CloseIdleConnections()
	s.server.Close()
}

type listener struct {
	accepted chan net.Conn
	closed   chan struct{}
	once     sync.Once
}

func (l *listener) dial(ctx context.Context, _, _ string) (net.Conn, error) {
	near, far := net.Pipe()
	select {
	case l.accepted <- far:
		return near, nil
	case <-l.closed:
		return nil, net.ErrClosed
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func (l *listener) Accept() (net.Conn, error) {
	select {
	case conn := <-l.accepted:
		return conn, nil
	case <-l.closed:
		return nil, net.ErrClosed
	}
}

func (l *listener) Close() error {
	l.once.Do(func() { close(l.closed) })
	return nil
}

func (l *listener) Addr() net.Addr { return &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)} }
