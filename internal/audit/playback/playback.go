// Package playback answers a client from recorded traffic. It opens no connection.
package playback

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/exchange"
)

const (
	// maxKept bounds the traffic in memory.
	maxKept = 1 << 30
	// missStatus cannot be mistaken for an answer, as a 404 or a 400 could.
	missStatus = http.StatusNotImplemented
)

// Player is an http.Handler that is safe for concurrent use.
type Player struct {
	// Exchanges counts what can be served, and BasePath is the first SCIM base path.
	Exchanges int
	BasePath  string
	// Missed, which may be nil, is told why a request got no recorded answer.
	Missed func(detail string)

	mu     sync.Mutex
	tracks []*track
	// byKey has each track under its whole path, and under the path below its base.
	byKey map[string]*track
}

// track is the recorded answers to equal requests, in order.
type track struct {
	request request
	entries []*traffic.Entry
	played  int
}

// Load reads a recording, a cassette or a HAR file.
func Load(ctx context.Context, path string) (*Player, error) {
	collection, err := traffic.Survey(ctx, []string{path}, "", nil)
	if err != nil {
		return nil, err
	}
	p, kept := &Player{byKey: map[string]*track{}}, 0
	for _, part := range collection.Parts() {
		err := collection.Read(ctx, part, func(e *traffic.Entry) error {
			// The server's other routes stay, such as the one that gives out tokens.
			if origin, _ := traffic.SplitURL(e.URL); !collection.Origins[origin] {
				return nil
			}
			if kept += e.Size(); kept > maxKept {
				return fmt.Errorf("%s holds more than %d MiB of traffic, which is too much to serve", path, maxKept>>20)
			}
			p.add(e)
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	return p, nil
}

func (p *Player) add(e *traffic.Entry) {
	recorded := requestOf(e)
	e.Release()
	t := p.byKey[recorded.key()]
	if t == nil {
		t = &track{request: recorded}
		p.tracks, p.byKey[recorded.key()] = append(p.tracks, t), t
	}
	t.entries, p.Exchanges = append(t.entries, e), p.Exchanges+1
	if e.Base == "" {
		return
	}
	if p.BasePath == "" {
		_, p.BasePath = traffic.SplitURL(e.Base)
	}
	recorded.path = canonicalPath(e.Path)
	if p.byKey[recorded.key()] == nil {
		p.byKey[recorded.key()] = t
	}
}

func (p *Player) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, traffic.MaxBody))
	if err != nil {
		traffic.Refuse(w, http.StatusBadRequest, "scimproof: the request's body cannot be read: "+err.Error())
		return
	}
	asked := &traffic.Entry{}
	asked.Exchange = &exchange.Exchange{Method: r.Method, URL: r.URL.RequestURI(), RequestHeader: r.Header.Clone(), RequestBody: string(body)}
	asked.Inflate()
	// Redacted like the recording, any password equals the recorded one.
	traffic.NewRedactor().Redact(asked)
	wanted := requestOf(asked)
	answer, miss := p.next(wanted, r.Header.Get("Authorization") != "")
	switch {
	case miss != "":
		if p.Missed != nil {
			p.Missed(miss)
		}
		traffic.Refuse(w, missStatus, "scimproof: "+miss)
	case answer.Status == 0:
		panic(http.ErrAbortHandler) // the recorded client got no answer either
	default:
		respond(w, answer, "http://"+r.Host)
	}
}

// find tries the request as it is, and then without what a recorder may have dropped.
func (p *Player) find(wanted request, authenticated bool) *track {
	candidates := []request{wanted, wanted, wanted}
	if !authenticated {
		candidates[0].credentials = exchange.NoCredentials
	}
	candidates[2].conditions = ""
	for _, candidate := range candidates {
		if t := p.byKey[candidate.key()]; t != nil {
			return t
		}
	}
	wanted.body = unseenBody
	return p.byKey[wanted.key()]
}

func (p *Player) next(wanted request, authenticated bool) (_ *traffic.Entry, miss string) {
	t := p.find(wanted, authenticated)
	if t == nil {
		return nil, fmt.Sprintf("%s is not in the recording. %s", wanted.line, p.nearest(wanted))
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	// A read may be repeated; a write that is repeated would not do the same again.
	if t.played == len(t.entries) && !exchange.Reads(wanted.method, wanted.path) && t.entries[0].Base != "" {
		return nil, fmt.Sprintf("%s was sent more often than the recording has it (%d); restart the server to play it again", wanted.line, t.played)
	}
	t.played = min(t.played+1, len(t.entries))
	answer := t.entries[t.played-1]
	if answer.ResponseUnseen {
		return nil, fmt.Sprintf("the recording lacks the body of the answer to %s", wanted.line)
	}
	return answer, ""
}

// transient headers describe the recorded connection, and not this one.
var transient = []string{"Connection", "Content-Length", "Keep-Alive", "Transfer-Encoding", "Trailer", "Upgrade", "Set-Cookie", "Alt-Svc", "Strict-Transport-Security"}

func respond(w http.ResponseWriter, e *traffic.Entry, ownOrigin string) {
	origin, _ := traffic.SplitURL(e.URL)
	w.Header()["Content-Type"] = nil // net/http would guess one
	for name, values := range e.ResponseHeader {
		for _, value := range values {
			// A client that follows these must not end up at the tenant.
			if origin != "" && (name == "Location" || name == "Content-Location" || name == "Link") {
				value = strings.ReplaceAll(value, origin+"/", ownOrigin+"/")
			}
			if !slices.Contains(transient, name) {
				w.Header().Add(name, value)
			}
		}
	}
	w.WriteHeader(min(e.Status, 999))
	_, _ = io.WriteString(w, e.ResponseBody) // the client may have gone
}
