package proxy

import (
	"errors"
	"io"
	"net/http"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/audit/traffic"
)

// flight is one exchange under way.
type flight struct {
	observer          *observer
	entry             *traffic.Entry
	request, response *tap
	once              sync.Once
	// reason is why there is no answer, without secrets.
	reason string
}

func (f *flight) answered(response *http.Response) {
	f.entry.Status, f.entry.ResponseHeader = response.StatusCode, response.Header.Clone()
	f.response = &tap{ReadCloser: response.Body, limit: f.observer.MaxBody, length: response.ContentLength, whole: func() { f.end(nil) }}
	if response.ContentLength == 0 || f.entry.Method == http.MethodHead || response.StatusCode == http.StatusNotModified {
		f.response.length = 0
		f.end(nil)
		return
	}
	response.Body = f.response
}

// end reports the exchange, the first time that it is called.
func (f *flight) end(failure error) {
	f.once.Do(func() {
		e := f.entry
		e.End = f.observer.now()
		e.RequestBody, e.RequestUnseen = f.request.copied()
		if f.response == nil {
			e.Fail("%v", failure)
		} else {
			// A client may well hang up once it has the status.
			e.ResponseBody, e.ResponseUnseen = f.response.copied()
		}
		f.observer.report(f)
	})
}

// tap copies a body as it passes.
type tap struct {
	io.ReadCloser
	// length is -1 if it is not known.
	limit, length int64
	// whole, which may be nil, is called before the last bytes are passed on.
	whole func()

	// The transport reads a request on a goroutine of its own.
	mu    sync.Mutex
	text  strings.Builder
	size  int64
	ended bool
}

func (t *tap) Read(p []byte) (int, error) {
	n, err := t.ReadCloser.Read(p)
	t.mu.Lock()
	if t.size += int64(n); t.size <= t.limit {
		t.text.Write(p[:n])
	}
	ended := errors.Is(err, io.EOF) || t.size == t.length
	t.ended = ended
	t.mu.Unlock()
	if ended && t.whole != nil {
		t.whole()
	}
	return n, err
}

func (t *tap) copied() (body string, unseen bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.size > t.limit || (!t.ended && t.length != 0) {
		return "", true
	}
	return t.text.String(), false
}
