// Package server is scimproof's built-in SCIM server: in memory, driven by schema data,
// and able to misbehave in named ways so that every scenario can be shown to fail.
//
// # Seams and hooks
//
// The engine holds no knowledge of faults. It takes each step of a request through a
// function in [seams] (c.do.decode, c.do.compare, c.do.commit and so on). Every call gets
// its own copy of the correct seams, and a [hook] wraps or replaces some of them. The hooks*.go
// files have a combinator for each seam, and [when] limits hooks to some calls. A [setup] runs
// once instead, and alters the schema that is enforced or the one that is declared.
//
// # Adding a fault
//
// Add an entry to the faults_*.go file of its area:
//
//	fault("group-rename-is-lost", "Answers a PATCH of a group with success and keeps the old name.",
//		when(all(is(opPatch), on("Group")), onStore(func(_ *call, old, next object) {
//			next["displayName"] = old["displayName"]
//		}))),
//
// A new list of faults is entered in [Faults]. Each list is built
// anew for each server, so a fault may keep state in a variable beside it. Hooks run under
// the server's one lock and may use c.store and every method of the call; [call.unlocked]
// lets other requests in. Stored attributes use the schema's spelling, with extensions
// under their URN; request bodies are as the client spelt them (see [field]).
//
// # Adding a dialect
//
// A [dialect] is the same engine with other base paths, resource types and hooks. It is
// entered in [dialectFor]. Faults wrap the dialect's hooks, so they apply to all.
package server

import (
	"cmp"
	"errors"
	"io"
	"net/http"
	"sync"
)

// DefaultToken is the bearer token of a server whose Options name none.
const DefaultToken = "test-token"

const maxBodySize = 4 << 20

// Options configure a server. The zero value is a correct RFC server.
type Options struct {
	Profile string
	Token   string
	Faults  []string
	// Deterministic makes ids, versions and times depend only on Seed and the order of requests.
	Deterministic bool
	Seed          uint64
	// Limits apply to the GitHub profiles only.
	Limits Limits
}

// Server is an http.Handler that is safe for concurrent use.
type Server struct {
	options  Options
	dialect  dialect
	declared catalog // what discovery shows
	enforced catalog // what the engine acts on
	hooks    []hook
	subject  string // the id behind /Me

	mu    sync.Mutex
	store *store
}

// New returns a server that holds no resources but the subject of /Me.
func New(options Options) (*Server, error) {
	d, err := dialectFor(options.Profile)
	if err != nil {
		return nil, err
	}
	return d.newServer(options)
}

func (d dialect) newServer(options Options) (*Server, error) {
	options.Token = cmp.Or(options.Token, DefaultToken)
	faults, err := faultsNamed(options.Faults)
	if err != nil {
		return nil, err
	}
	s := &Server{options: options, dialect: d, declared: d.catalog(), enforced: d.catalog(), store: newStore(options)}
	for _, change := range d.changes {
		change.install(s)
	}
	for _, f := range faults {
		for _, change := range f.changes {
			change.install(s)
		}
	}
	if d.subject != nil {
		s.subject = s.store.insert(s.enforced.named("User"), s.store.newID(), d.subject).id
	}
	return s, nil
}

// BasePath is the path under which the SCIM endpoints lie, without a final slash.
func (s *Server) BasePath() string { return s.dialect.basePath }

// ServeHTTP reads and writes outside the lock, so that a slow client holds up nobody else.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	c := &call{
		Server: s, method: r.Method, origin: "http://" + r.Host,
		urlPath: r.URL.Path, rawPath: r.URL.EscapedPath(), rawQuery: r.URL.RawQuery, header: r.Header.Clone(),
	}
	if r.TLS != nil {
		c.origin = "https://" + r.Host
	}
	if r.Body != nil {
		var err error
		c.raw, err = io.ReadAll(http.MaxBytesReader(w, r.Body, maxBodySize))
		// An oversized body keeps what was read, which is enough to exceed every limit.
		if _, tooLarge := errors.AsType[*http.MaxBytesError](err); err != nil && !tooLarge {
			c.raw = nil
		}
	}
	w.Header().Set("Server", "scimproof") // by which reports and certificates know what they rest on
	s.answer(c).writeTo(w)
}

func (s *Server) answer(c *call) *response {
	s.mu.Lock()
	defer s.mu.Unlock()
	c.prepare()
	return c.do.serve(c)
}
