//go:build unix

package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// script is every request of a run at --parallel 1, scenario by scenario, for a
// bare client to send again.
type script struct {
	mu        sync.Mutex
	scenario  string
	scenarios [][]line
}

type line struct {
	Method, Target, Body string
	Header               http.Header
	// Created is the id that the request was given.
	Created string
	Status  int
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

// play has a bare client send the script to a fresh server. Like scimproof, the
// client is a process of its own, but its start is not counted.
func (s *script) play() (seconds float64) {
	site := httptest.NewServer(must(builtin.New(builtin.Options{})))
	defer site.Close()
	command := exec.Command(must(os.Executable()), bareClientCommand, site.URL)
	command.Stdin, command.Stderr = bytes.NewReader(must(json.Marshal(s.scenarios))), os.Stderr
	return must(strconv.ParseFloat(string(must(command.Output())), 64))
}

// playInProcess spares the bare client all switching between processes, which no real one is spared.
func (s *script) playInProcess() (seconds float64) {
	site := httptest.NewServer(must(builtin.New(builtin.Options{})))
	defer site.Close()
	return send(site.URL, s.scenarios)
}

const bareClientCommand = "bare-client"

func bareClient(origin string) {
	var scenarios [][]line
	if err := json.NewDecoder(os.Stdin).Decode(&scenarios); err != nil {
		log.Fatal(err)
	}
	fmt.Print(send(origin, scenarios))
}

// send works on as many scenarios at once as a run does. It only swaps in the new
// ids, and reads each answer to its end.
func send(origin string, scenarios [][]line) (seconds float64) {
	transport := &http.Transport{MaxIdleConnsPerHost: config.DefaultParallel}
	defer transport.CloseIdleConnections()
	var group errgroup.Group
	var sent, different atomic.Int64
	group.SetLimit(config.DefaultParallel)
	started := time.Now()
	for _, lines := range scenarios {
		group.Go(func() error {
			var ids [][2]string
			for _, l := range lines {
				for _, id := range ids {
					l.Target, l.Body = strings.ReplaceAll(l.Target, id[0], id[1]), strings.ReplaceAll(l.Body, id[0], id[1])
				}
				request := must(http.NewRequest(l.Method, origin+l.Target, strings.NewReader(l.Body)))
				request.Header = l.Header
				response, err := transport.RoundTrip(request)
				if err != nil {
					return err
				}
				must(io.Copy(io.Discard, response.Body))
				response.Body.Close()
				if sent.Add(1); response.StatusCode != l.Status {
					different.Add(1)
				} else if l.Created != "" {
					ids = append(ids, [2]string{l.Created, createdID(response.StatusCode, response.Header)})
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
