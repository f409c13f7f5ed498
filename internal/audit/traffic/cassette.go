package traffic

import (
	"cmp"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"time"

	"go.yaml.in/yaml/v3"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// maxCassette bounds a cassette, since YAML cannot be streamed.
const maxCassette = 64 << 20

var errNotRecording = errors.New("is not a recording: expected HAR, a cassette of go-vcr, vcrpy or VCR, or a folder that scimproof recorded")

// interaction has the fields that go-vcr's formats 1 and 2 share. go-vcr's own
// type reads only the format of its release.
type interaction struct {
	Request struct {
		Method, URL, Body string
		Bytes             proxyBytes
		Headers           map[string][]string
	}
	Response struct {
		Code     *int
		Body     string
		Bytes    proxyBytes
		Headers  map[string][]string
		Duration *string
	}
	// Own is there in a cassette of the proxy that was taken out of its folder.
	Own *struct {
		Start, End     time.Time
		Caller         string
		RequestUnseen  bool `yaml:"requestUnseen"`
		ResponseUnseen bool `yaml:"responseUnseen"`
	} `yaml:"scimproof"`
	// These mark bodies that another recorder has in a form of its language's own.
	requestUnseen, responseUnseen bool
}

// proxyBytes is a body that is not UTF-8, which the proxy stores in base64.
type proxyBytes []byte

func (b *proxyBytes) UnmarshalText(text []byte) (err error) {
	*b, err = base64.StdEncoding.AppendDecode(nil, text)
	return err
}

func readCassette(path string, reader io.Reader, each func(*Entry) error) error {
	items, err := cassetteItems(path, reader)
	if err != nil {
		return err
	}
	timed := false
	for i, item := range items {
		entry, hasDuration, err := decodeInteraction(&item)
		// The duration is the last line of an interaction of go-vcr.
		if err == nil && timed && !hasDuration && i == len(items)-1 {
			err = errNotWhole
		}
		if err != nil {
			return fmt.Errorf("%s:%d: interaction %d %w; the cassette is damaged or cut short", path, item.Line, i+1, err)
		}
		timed = hasDuration && (timed || i == 0)
		entry.Number, entry.FileLine = i+1, item.Line
		if err := each(entry); err != nil {
			return err
		}
	}
	return nil
}

var errNotWhole = errors.New("is not whole")

// decodeInteraction returns none of the library's errors, which would quote a value that may be a secret.
func decodeInteraction(item *yaml.Node) (_ *Entry, hasDuration bool, _ error) {
	var raw interaction
	if hasURI(item) {
		raw = readVCR(item)
	} else if item.Decode(&raw) != nil {
		return nil, false, errors.New("does not have go-vcr's fields")
	}
	entry, whole := raw.entry()
	if _, hasDuration = raw.took(); !whole {
		return nil, false, errNotWhole
	}
	return entry, hasDuration, nil
}

func cassetteItems(path string, reader io.Reader) ([]yaml.Node, error) {
	data, err := io.ReadAll(io.LimitReader(reader, maxCassette+1))
	if err != nil {
		return nil, files.Explain(path, err)
	}
	text, err := files.DecodeText(path, data)
	switch {
	case !strings.Contains(string(data), "interactions"):
		return nil, fmt.Errorf("%s %w", path, errNotRecording)
	case len(data) > maxCassette:
		return nil, fmt.Errorf("%s is larger than %d MiB, the limit for a cassette; split it, or convert it to HAR", path, maxCassette>>20)
	case err != nil:
		return nil, err
	}
	var tape struct {
		Version, Interactions yaml.Node
		Ruby                  yaml.Node `yaml:"http_interactions"`
	}
	var root yaml.Node
	decoder := yaml.NewDecoder(strings.NewReader(jsonAsYAML(text)))
	if err := decoder.Decode(&root); err != nil {
		return nil, fmt.Errorf("%w; the cassette is damaged or cut short", files.YAMLError(path, err))
	}
	if root.Decode(&tape) != nil || (tape.Ruby.IsZero() && (tape.Interactions.IsZero() || (tape.Version.IsZero() && !hasURI(firstOf(&tape.Interactions))))) {
		return nil, fmt.Errorf("%s %w", path, errNotRecording)
	}
	var more any
	if err := decoder.Decode(&more); more != nil || (err != nil && !errors.Is(err, io.EOF)) {
		return nil, fmt.Errorf("%s holds a second YAML document; give each cassette as a file of its own", path)
	}
	if version := cmp.Or(tape.Version.Value, "1"); version != "1" && version != "2" {
		return nil, fmt.Errorf("%s:%d: the cassette has format %.10s, and scimproof reads go-vcr's formats 1 and 2", path, tape.Version.Line, version)
	}
	if !tape.Ruby.IsZero() {
		tape.Interactions = tape.Ruby
	}
	var items []yaml.Node
	if tape.Interactions.Decode(&items) != nil {
		return nil, fmt.Errorf("%s:%d: interactions is not a list", path, tape.Interactions.Line)
	}
	return items, nil
}

func (raw *interaction) entry() (_ *Entry, whole bool) {
	request, response := raw.Request, raw.Response
	entry := newEntry(&exchange.Exchange{
		Method: methodOf(request.Method), URL: request.URL, RequestHeader: canonical(request.Headers), RequestBody: request.Body + string(request.Bytes),
		ResponseHeader: canonical(response.Headers), ResponseBody: response.Body + string(response.Bytes),
	})
	reason := entry.ResponseHeader.Get(recording.ErrorHeader)
	if response.Code != nil {
		entry.Status = *response.Code
	}
	if entry.Method == "" || request.URL == "" || (response.Code == nil && reason == "") || (entry.Status != 0 && entry.Status < 100) {
		return nil, false
	}
	if entry.Status == 0 {
		recording.Unanswered(entry.Exchange, entry.ResponseHeader)
	}
	if raw.Own != nil {
		entry.Circumstances, entry.AllHeaders = recording.Circumstances(*raw.Own), true
		return entry, true
	}
	entry.Sequential, entry.RequestUnseen, entry.ResponseUnseen = true, raw.requestUnseen, raw.responseUnseen
	if date := entry.Date(); !date.IsZero() {
		took, _ := raw.took()
		entry.Start, entry.End = date.Add(time.Second-took), date
	}
	return entry, true
}

func (raw *interaction) took() (_ time.Duration, given bool) {
	if raw.Response.Duration == nil {
		return 0, false
	}
	took, err := time.ParseDuration(cmp.Or(*raw.Response.Duration, "0")) // older releases leave it empty
	return took, err == nil
}

func canonical(fields map[string][]string) http.Header {
	header := make(http.Header, len(fields))
	for name, values := range fields {
		for _, value := range values {
			header.Add(name, value)
		}
	}
	return header
}
