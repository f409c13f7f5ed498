//go:build unix

package main

import (
	"bytes"
	"io"
	"log"
	"maps"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/scimproof/scimproof/internal/client"
	"github.com/scimproof/scimproof/internal/exchange"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/server"
)

// script is every request of a run at --parallel 1, scenario by scenario, for a
// bare client to send again.
type script struct {
	mu        sync.Mutex
	scenario  string
	scenarios [][]line
}

type line struct {
	method, target, body string
	header               http.Header
	// created is the id that the request was given.
	created string
	status  int
}

func (s *script) capture(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, answer := must(io.ReadAll(r.Body)), httptest.NewRecorder()
		r.Body = io.NopCloser(bytes.NewReader(body))
		next.ServeHTTP(answer, r)
		s.mu.Lock()
		// Clean-up names no scenario, and belongs to the one before it.
		if id := r.Header.Get(client.ScenarioHeader); id != "" && id != s.scenario {
			s.scenario, s.scenarios = id, append(s.scenarios, nil)
		}
		last := &s.scenarios[len(s.scenarios)-1]
		*last = append(*last, line{r.Method, r.RequestURI, string(body), r.Header, createdID(answer.Code, answer.Header()), answer.Code})
		s.mu.Unlock()
		maps.Copy(w.Header(), answer.Header())
		w.WriteHeader(answer.Code)
		_, _ = answer.Body.WriteTo(w) // a lost answer fails the run that is being captured
	})
}

func createdID(status int, header http.Header) string {
	if status != http.StatusCreated {
		return ""
	}
	return exchange.IDIn(header.Get("Location"))
}

// play sends the script to a fresh server, as many scenarios at once as a run does.
// It only swaps in the new ids, and reads each answer to its end.
func (s *script) play() (seconds float64) {
	site := httptest.NewServer(must(server.New(server.Options{})))
	defer site.Close()
	transport := &http.Transport{MaxIdleConnsPerHost: runner.DefaultParallel}
	defer transport.CloseIdleConnections()
	var group errgroup.Group
	var sent, different atomic.Int64
	group.SetLimit(runner.DefaultParallel)
	started := time.Now()
	for _, lines := range s.scenarios {
		group.Go(func() error {
			var ids [][2]string
			for _, l := range lines {
				for _, id := range ids {
					l.target, l.body = strings.ReplaceAll(l.target, id[0], id[1]), strings.ReplaceAll(l.body, id[0], id[1])
				}
				request := must(http.NewRequest(l.method, site.URL+l.target, strings.NewReader(l.body)))
				request.Header = l.header
				response, err := transport.RoundTrip(request)
				if err != nil {
					return err
				}
				must(io.Copy(io.Discard, response.Body))
				response.Body.Close()
				if sent.Add(1); response.StatusCode != l.status {
					different.Add(1)
				} else if l.created != "" {
					ids = append(ids, [2]string{l.created, createdID(response.StatusCode, response.Header)})
				}
			}
			return nil
		})
	}
	// ETags, cursors and ids from Bulk are not swapped, so a few answers differ.
	if err := group.Wait(); err != nil || different.Load()*20 > sent.Load() {
		log.Panicf("the bare client got %d of %d other answers: %v", different.Load(), sent.Load(), err)
	}
	return time.Since(started).Seconds()
}
