package proxy

import (
	"bytes"
	"errors"
	"io"
	"net/http"
)

// Local is an http.Handler that watches another.
type Local struct {
	*observer
	handler  http.Handler
	basePath string
}

// NewLocal watches a handler whose SCIM endpoints lie below basePath, and whose answers are small.
func NewLocal(handler http.Handler, basePath string, watch Watch) *Local {
	return &Local{newObserver(watch), handler, basePath}
}

// heldBack keeps an answer from the client until it has been reported.
type heldBack struct {
	http.ResponseWriter
	status int
	body   bytes.Buffer
}

func (h *heldBack) WriteHeader(status int)      { h.status = status }
func (h *heldBack) Write(p []byte) (int, error) { return h.body.Write(p) }

func (l *Local) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	origin := "http://" + r.Host
	l.mu.Lock()
	l.bases.Add(origin + l.basePath)
	l.mu.Unlock()
	f := l.begin(r, origin+r.URL.RequestURI())
	defer l.running.Done()
	defer f.end(errors.New("the answer broke off"))
	answer := &heldBack{ResponseWriter: w, status: http.StatusOK}
	l.handler.ServeHTTP(answer, r)
	response := &http.Response{StatusCode: answer.status, Header: w.Header(), Body: io.NopCloser(&answer.body), ContentLength: int64(answer.body.Len())}
	f.answered(response)
	w.WriteHeader(answer.status)
	_, _ = io.Copy(w, response.Body) // the client may have gone
}
