package traffic

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding"

	"github.com/scimproof/scimproof/internal/text/files"
)

// maxEntry bounds one entry of a HAR file, which is all of it that is in memory.
const maxEntry = 64 << 20

var (
	errNotHAR   = errors.New("this is JSON, but not a HAR file: it has no log.entries")
	errTooLarge = fmt.Errorf("one entry is larger than %d MiB; export the SCIM requests alone", maxEntry>>20)
)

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
	// creator is the exporter's name in lower case, if it stands before the entries.
	creator string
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
			err = h.passOver(name)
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

func (h *harReader) passOver(name json.Token) error {
	var value json.RawMessage
	err := h.Decode(&value)
	if creator := new(struct{ Name string }); name == "creator" && json.Unmarshal(value, creator) == nil {
		h.creator = strings.ToLower(creator.Name)
	}
	return err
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
		entry, err := raw.entry(h.creator)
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
