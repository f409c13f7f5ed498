package traffic

import (
	"cmp"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/encoding"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/text/files"
)

// maxEntry bounds one entry of a HAR file, which is all of it that is in memory.
const maxEntry = 64 << 20

var (
	errNotHAR   = errors.New("this is JSON, but not a HAR file: it has no log.entries")
	errTooLarge = fmt.Errorf("one entry is larger than %d MiB; export the SCIM requests alone", maxEntry>>20)
)

type harEntry struct {
	Started string   `json:"startedDateTime"`
	Time    *float64 `json:"time"`
	Request struct {
		harMessage
		Method, URL string
		PostData    harBody
	}
	Response struct {
		harMessage
		Status  int
		Content harBody
		Error   any `json:"_error"`
	}
}

type harMessage struct {
	Headers  []struct{ Name, Value string }
	BodySize *float64
}

type harBody struct {
	MimeType, Encoding string
	Text               *string
	Size               float64
}

// budgetReader fails once more is read than one entry may take.
type budgetReader struct {
	io.Reader
	spent int
}

func (r *budgetReader) Read(p []byte) (int, error) {
	if r.spent > maxEntry {
		return 0, errTooLarge
	}
	n, err := r.Reader.Read(p)
	r.spent += n
	return n, err
}

type harReader struct {
	*json.Decoder
	budget *budgetReader
	count  int
}

// readHAR streams the entries of a HAR 1.1 or 1.2 file.
func readHAR(path string, text io.Reader, each func(*Entry) error) error {
	budget := &budgetReader{Reader: text}
	h := &harReader{Decoder: json.NewDecoder(budget), budget: budget}
	var stopped error
	err := h.within("log", func() error {
		return h.within("entries", func() error {
			return h.entries(func(e *Entry) error {
				stopped = each(e)
				return stopped
			})
		})
	})
	if err == nil {
		if _, err = h.Token(); errors.Is(err, io.EOF) {
			return nil
		}
		err = errors.New("text follows the end of the HAR; give each HAR as a file of its own")
	}
	return cmp.Or(stopped, h.explain(path, err))
}

func (h *harReader) explain(path string, err error) error {
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("%s: in entry %d, %s cannot be a JSON %s", path, h.count+1, cmp.Or(mismatch.Field, "the entry"), mismatch.Value)
	}
	_, isSyntax := errors.AsType[*json.SyntaxError](err)
	switch {
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		return fmt.Errorf("%s is cut short: it ends after %d whole entries; export it again", path, h.count)
	case errors.Is(err, encoding.ErrInvalidUTF8):
		return fmt.Errorf("%s: at entry %d, this is not UTF-8 or UTF-16 text; save the file as UTF-8", path, h.count+1)
	case isSyntax:
		return fmt.Errorf("%s: at entry %d, this is not valid JSON: %w", path, h.count+1, err)
	}
	return files.Explain(path, err)
}

// within reads an object, and calls read for the value of one key.
func (h *harReader) within(key string, read func() error) error {
	if token, err := h.Token(); err != nil || token != json.Delim('{') {
		return cmp.Or(err, errNotHAR)
	}
	found := false
	for h.More() {
		name, err := h.Token()
		if err == nil && name == key {
			found, err = true, read()
		} else if err == nil {
			err = h.Decode(new(json.RawMessage))
		}
		if err != nil {
			return err
		}
	}
	if _, err := h.Token(); err != nil || found {
		return err
	}
	return errNotHAR
}

func (h *harReader) entries(each func(*Entry) error) error {
	if token, err := h.Token(); err != nil || token != json.Delim('[') {
		return cmp.Or(err, errNotHAR)
	}
	for h.More() {
		var raw harEntry
		if err := h.Decode(&raw); err != nil {
			return err
		}
		h.count, h.budget.spent = h.count+1, 0
		entry, err := raw.entry()
		if err != nil {
			return fmt.Errorf("in entry %d, %w", h.count, err)
		}
		entry.Number = h.count
		if err := each(entry); err != nil {
			return err
		}
	}
	_, err := h.Token()
	return err
}

func (raw *harEntry) entry() (entry *Entry, err error) {
	request, response := &raw.Request, &raw.Response
	method := methodOf(request.Method)
	if method == "" || request.URL == "" {
		return nil, errors.New("the request has no method or no url")
	}
	entry = newEntry(&exchange.Exchange{
		Method: method, URL: strings.TrimSpace(request.URL), Status: response.Status,
		RequestHeader: request.header(request.PostData), ResponseHeader: response.header(response.Content),
	})
	entry.AllHeaders = len(request.Headers) > 0
	sends := entry.Method == http.MethodPost || entry.Method == http.MethodPut || entry.Method == http.MethodPatch
	if entry.RequestBody, entry.RequestUnseen, err = request.body(request.PostData, entry.RequestHeader, sends); err != nil {
		return nil, fmt.Errorf("the request's %w", err)
	}
	answers := entry.Status != http.StatusNoContent && entry.Status != http.StatusNotModified && entry.Method != http.MethodHead
	if entry.ResponseBody, entry.ResponseUnseen, err = response.body(response.Content, entry.ResponseHeader, answers); err != nil {
		return nil, fmt.Errorf("the response's %w", err)
	}
	if entry.Status < 100 {
		reason, _ := response.Error.(string)
		entry.Fail("%s", cmp.Or(reason, "the file holds no answer"))
		entry.ResponseUnseen = false
	}
	if start, ok := parseTime(raw.Started); ok && raw.Time != nil {
		entry.Start, entry.End = start, start.Add(time.Duration(max(*raw.Time, 0)*float64(time.Millisecond)))
		if *raw.Time < 0 && entry.Error == "" {
			entry.Start, entry.End = time.Time{}, time.Time{}
		}
	}
	return entry, nil
}

func parseTime(text string) (time.Time, bool) {
	for _, layout := range []string{time.RFC3339Nano, "2006-01-02T15:04:05.999999999Z0700", "2006-01-02T15:04:05.999999999"} {
		if parsed, err := time.Parse(layout, strings.Replace(strings.TrimSpace(text), " ", "T", 1)); err == nil {
			return parsed, true
		}
	}
	return time.Time{}, false
}

func (m harMessage) header(body harBody) http.Header {
	header := make(http.Header, len(m.Headers))
	for _, field := range m.Headers {
		// HTTP/2's :path and :authority only repeat the URL.
		if !strings.HasPrefix(field.Name, ":") {
			header.Add(strings.TrimSpace(field.Name), strings.TrimSpace(field.Value))
		}
	}
	if header.Get("Content-Type") == "" && strings.Contains(body.MimeType, "/") {
		header.Set("Content-Type", body.MimeType)
	}
	return header
}

// body tells a body that was empty from one that the exporter left out or cut.
func (m harMessage) body(body harBody, header http.Header, expected bool) (text string, unseen bool, err error) {
	length, lengthErr := strconv.Atoi(header.Get("Content-Length"))
	size := max(int(body.Size), length)
	if m.BodySize != nil && body.Size <= 0 && header.Get("Transfer-Encoding") == "" && lengthErr != nil {
		size = int(*m.BodySize)
	}
	if body.Text == nil {
		empty := size == 0 && (lengthErr == nil || (m.BodySize != nil && *m.BodySize == 0))
		return "", expected && !empty, nil
	}
	if text = *body.Text; strings.EqualFold(body.Encoding, "base64") {
		decoded, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(strings.Join(strings.Fields(text), ""), "="))
		if err != nil {
			return "", false, errors.New("text is marked as base64, and is not")
		}
		text = string(decoded)
	}
	if expected && len(text) < size && isText(text) && !json.Valid([]byte(text)) {
		return "", true, nil
	}
	return text, false, nil
}
