// Package traffic reads exchanges that someone else made: from HAR files, the cassettes
// of go-vcr, vcrpy and Ruby's VCR, and scimproof's own recordings. No entry leaves it with a secret.
package traffic

import (
	"compress/flate"
	"compress/gzip"
	"compress/zlib"
	"io"
	"net/http"
	"strings"
	"time"

	"github.com/andybalholm/brotli"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// MaxBody bounds one body after it is inflated. A larger one counts as unseen.
const MaxBody = 32 << 20

// Entry is one exchange and where it was found.
type Entry struct {
	recording.Captured
	// File is the entry's file, Number its position there, and FileLine its line, or 0.
	File             string
	Number, FileLine int
	// Base is the SCIM base URL. It is empty for other traffic, and before Locate.
	Base string
	// Sequential marks an entry that is taken to follow the one before it, unless
	// its times show an overlap. Start is then the latest possible, End the earliest.
	Sequential bool
	// AllHeaders is set if the request's headers are those that went on the wire.
	AllHeaders bool
	// Pseudonymised marks values that keep their equality, and not their order or parts.
	Pseudonymised bool
	// Cached marks an answer that a browser took from its cache. It is no SCIM traffic.
	Cached bool
}

func newEntry(e *exchange.Exchange) *Entry { return &Entry{Captured: recording.Captured{Exchange: e}} }

// methodOf returns a method in capitals, or "" for text that is none.
func methodOf(text string) string {
	method := strings.ToUpper(strings.TrimSpace(text))
	if strings.ContainsFunc(method, func(r rune) bool { return (r < 'A' || r > 'Z') && r != '-' }) {
		return ""
	}
	return method
}

// Scenario returns the id of the scimproof scenario that sent the request, or "".
func (e *Entry) Scenario() string { return e.RequestHeader.Get(client.ScenarioHeader) }

// Filter returns the filter of a query or of a search.
func (e *Entry) Filter() string { return e.Option("filter") }

// Size estimates the memory that the entry holds.
func (e *Entry) Size() int {
	return 1000 + 200*(len(e.RequestHeader)+len(e.ResponseHeader)) + len(e.URL) + len(e.RequestBody) + len(e.ResponseBody)
}

// Inflate undoes the content codings of both bodies, or marks a body as unseen.
func (e *Entry) Inflate() {
	request, ok := inflate(e.RequestBody, e.RequestHeader)
	e.RequestBody, e.RequestUnseen = request, e.RequestUnseen || !ok
	response, ok := inflate(e.ResponseBody, e.ResponseHeader)
	e.ResponseBody, e.ResponseUnseen = response, e.ResponseUnseen || !ok
}

func inflate(body string, header http.Header) (string, bool) {
	coding := strings.ToLower(strings.TrimSpace(header.Get("Content-Encoding")))
	if coding == "" || coding == "identity" {
		return body, true
	}
	header.Del("Content-Encoding")
	header.Del("Content-Length")
	// Most recorders store the plain text and keep the header.
	if isText(body) {
		return body, true
	}
	var reader io.Reader
	var err error
	switch coding {
	case "gzip", "x-gzip":
		reader, err = gzip.NewReader(strings.NewReader(body))
	case "br":
		reader = brotli.NewReader(strings.NewReader(body))
	case "deflate":
		if reader, err = zlib.NewReader(strings.NewReader(body)); err != nil {
			reader, err = flate.NewReader(strings.NewReader(body)), nil // as some servers send it
		}
	}
	if reader == nil || err != nil {
		return "", false
	}
	var plain strings.Builder
	if size, err := io.Copy(&plain, io.LimitReader(reader, MaxBody+1)); err != nil || size > MaxBody {
		return "", false
	}
	return plain.String(), true
}

func isText(body string) bool {
	return !strings.ContainsFunc(body, func(r rune) bool { return r == '\uFFFD' || (r < ' ' && r != '\n' && r != '\r' && r != '\t') })
}

// Date returns the time that the server put on its answer, or the zero time.
func (e *Entry) Date() time.Time {
	header := e.ResponseHeader.Get("Date")
	if header == "" {
		return time.Time{}
	}
	date, _ := http.ParseTime(header)
	return date
}
