// Package server is the engine of scimproof's built-in SCIM server: in memory, driven by
// schema data, and correct.
//
// It takes each step of a request through a function in [Seams] (c.Do.Decode, c.Do.Compare,
// c.Do.Commit and so on). Every [Call] gets its own copy of the correct seams, and a [Hook]
// wraps or replaces some of them. A [Setup] runs once instead, and alters the schema that is
// enforced or the one that is declared. Hooks run under the server's one lock. Stored attributes
// use the schema's spelling, with extensions under their URN; request bodies are as the client
// spelt them (see [Field]).
//
// The engine knows none of the packages that are built on these seams: hook (a combinator for
// each), github (dialects), faults (named misbehaviour) and builtin, which puts them together.
package server

import (
	"cmp"
	"errors"
	"io"
	"net/http"
	"slices"
	"sync"
)

// DefaultToken is the bearer token of a server whose Options name none.
const DefaultToken = "test-token"

// MaxBodySize is the size from which a request is refused.
const MaxBodySize = 4 << 20

// Options configure a server.
type Options struct {
	Token string
	// Deterministic makes ids, versions and times depend only on Seed and the order of requests.
	Deterministic bool
	Seed          uint64
}

// Server is an http.Handler that is safe for concurrent use.
type Server struct {
	Options  Options
	Dialect  Dialect
	Declared Catalog // what discovery shows
	Enforced Catalog // what the engine acts on
	hooks    []Hook
	subject  string // the id behind /Me

	mu    sync.Mutex
	Store *Store
}

// New returns a server that holds no resources but the subject of /Me. Each change wraps
// those of the dialect and the ones before it.
func New(d Dialect, options Options, changes ...Change) *Server {
	options.Token = cmp.Or(options.Token, DefaultToken)
	s := &Server{Options: options, Dialect: d, Declared: d.Catalog(), Enforced: d.Catalog(), Store: newStore(options)}
	for _, change := range slices.Concat(d.Changes, changes) {
		change.Install(s)
	}
	if d.Subject != nil {
		s.subject = s.Store.Insert(s.Enforced.Named("User"), s.Store.NewID(), d.Subject).ID
	}
	return s
}

// BasePath is the path under which the SCIM endpoints lie, without a final slash.
func (s *Server) BasePath() string { return s.Dialect.BasePath }

// ServeHTTP reads and writes outside the lock, so that a slow client holds up nobody else.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	c := &Call{
		Server: s, Method: r.Method, Origin: "http://" + r.Host,
		URLPath: r.URL.Path, RawPath: r.URL.EscapedPath(), RawQuery: r.URL.RawQuery, Header: r.Header.Clone(),
	}
	if r.TLS != nil {
		c.Origin = "https://" + r.Host
	}
	if r.Body != nil {
		var err error
		c.Raw, err = io.ReadAll(http.MaxBytesReader(w, r.Body, MaxBodySize))
		// An oversized body keeps what was read, which is enough to exceed every limit.
		if _, tooLarge := errors.AsType[*http.MaxBytesError](err); err != nil && !tooLarge {
			c.Raw = nil
		}
	}
	w.Header().Set("Server", "scimproof") // by which reports and certificates know what they rest on
	s.answer(c).writeTo(w)
}

func (s *Server) answer(c *Call) *Response {
	s.mu.Lock()
	defer s.mu.Unlock()
	c.prepare()
	return c.Do.Serve(c)
}
