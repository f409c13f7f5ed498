package client

import (
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
)

func TestConnectionsAreKeptExceptAfterACrash(t *testing.T) {
	var connections atomic.Int32
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = io.Copy(io.Discard, r.Body)
		if r.URL.Path == "/crash" {
			w.WriteHeader(http.StatusInternalServerError)
		}
		fmt.Fprint(w, "{}")
	}))
	server.Config.ConnContext = func(ctx context.Context, _ net.Conn) context.Context {
		connections.Add(1)
		return ctx
	}
	server.Start()
	defer server.Close()
	base, _ := ParseBase(server.URL)
	network := NewNetwork(base, Options{})
	defer network.Close()
	for i, path := range []string{"/Users", "/crash", "/Users", "/Users"} {
		e, _ := base.Prepare(Request{Method: http.MethodPost, Path: path, Body: strings.Repeat(" ", 1<<16)})
		if network.Send(t.Context(), e); e.Error != "" || int(connections.Load()) != 1+i/2 {
			t.Errorf("request %d: %d connections; %s", i, connections.Load(), e.Error)
		}
	}
}
