package recording

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/text/files"
)

// Captured is an exchange that was watched, with what the watcher knows about it.
type Captured struct {
	*exchange.Exchange
	Circumstances
}

// Circumstances are the facts that go-vcr's format has no place for.
type Circumstances struct {
	// Start and End are zero where the time is unknown.
	Start time.Time `json:"start"`
	End   time.Time `json:"end"`
	// Caller is equal for requests with equal credentials, and reveals none.
	Caller string `json:"caller,omitempty"`
	// RequestUnseen and ResponseUnseen mark a body that was sent and not kept.
	RequestUnseen  bool `json:"requestUnseen,omitempty"`
	ResponseUnseen bool `json:"responseUnseen,omitempty"`
}

type storedExchange struct {
	Request  storedMessage `json:"request"`
	Response storedMessage `json:"response"`
	Own      Circumstances `json:"scimproof"`
}

type storedMessage struct {
	Method  string      `json:"method,omitempty"`
	URL     string      `json:"url,omitempty"`
	Code    int         `json:"code,omitempty"`
	Headers http.Header `json:"headers,omitempty"`
	Body    string      `json:"body"`
	// Bytes holds, in base64, a body that is not UTF-8.
	Bytes []byte `json:"bytes,omitempty"`
}

func (m storedMessage) with(body string) storedMessage {
	if utf8.ValidString(body) {
		m.Body = body
	} else {
		m.Bytes = []byte(body)
	}
	return m
}

func (c *Captured) stored() storedExchange {
	response := storedMessage{Code: c.Status, Headers: c.ResponseHeader}
	if c.Error != "" {
		response.Headers = http.Header{ErrorHeader: {c.Error}}
	}
	request := storedMessage{Method: c.Method, URL: c.URL, Headers: c.RequestHeader}
	return storedExchange{request.with(c.RequestBody), response.with(c.ResponseBody), c.Circumstances}
}

func (s storedExchange) captured() *Captured {
	e := &exchange.Exchange{
		Method: s.Request.Method, URL: s.Request.URL, RequestHeader: s.Request.Headers, RequestBody: s.Request.Body + string(s.Request.Bytes),
		Status: s.Response.Code, ResponseHeader: s.Response.Headers, ResponseBody: s.Response.Body + string(s.Response.Bytes),
	}
	if e.Status == 0 {
		Unanswered(e, s.Response.Headers)
	}
	return &Captured{e, s.Own}
}

// OpenCapture returns the manifest of a proxy's recording and the names of its
// cassettes, oldest first.
func OpenCapture(dir string) (CaptureManifest, []string, error) {
	manifest, err := readCaptureManifest(dir)
	names := slices.AppendSeq(captureNames(dir), maps.Keys(manifest.Closed))
	slices.Sort(names)
	if i := slices.IndexFunc(names, func(name string) bool { return name != filepath.Base(name) }); i >= 0 {
		return manifest, nil, fmt.Errorf("%s names %s, which is outside its folder", filepath.Join(dir, ManifestName), names[i])
	}
	return manifest, slices.Compact(names), err
}

// ReadCaptured streams one cassette of the proxy from text. The last line of one
// that was never closed may be torn, and is then passed over.
func ReadCaptured(path string, text io.Reader, manifest CaptureManifest, each func(captured *Captured, line int) error) error {
	want, closed := manifest.Closed[filepath.Base(path)]
	reader, count := bufio.NewReader(text), 0
	for number := 1; ; number++ {
		line, err := reader.ReadString('\n')
		last := errors.Is(err, io.EOF)
		if err != nil && !last {
			return files.Explain(path, err)
		}
		var stored storedExchange
		line = strings.TrimSpace(line)
		switch item, isItem := strings.CutPrefix(line, "- "); {
		case isItem && json.Unmarshal([]byte(item), &stored) == nil && stored.Request.Method != "":
			count++
			if err := each(stored.captured(), number); err != nil {
				return err
			}
		case !last && !strings.Contains(captureHead, line):
			return fmt.Errorf("%s:%d: this line is not a whole exchange; the cassette is damaged", path, number)
		}
		if last && closed && count != want {
			return fmt.Errorf("%s holds %d whole exchanges of the %d that were recorded; it was edited or cut short", path, count, want)
		} else if last {
			return nil
		}
	}
}
