package traffic

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"reflect"
	"strconv"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// harEntry has the fields of HAR 1.2, and those that exporters add and that change their meaning.
type harEntry struct {
	Started string `json:"startedDateTime"`
	Time    *harNumber
	Timings struct{ Blocked, DNS, Connect, Send, Wait, Receive harNumber }
	Cache   struct{ AfterRequest json.RawMessage }
	// FromCache is Chrome's, and FetchType Safari's.
	FromCache any    `json:"_fromCache"`
	FetchType string `json:"_fetchType"`
	Request   struct {
		harMessage
		Method, URL string
		QueryString []harField
		PostData    harBody
	}
	Response struct {
		harMessage
		Status           harNumber
		Content          harBody
		Error            any    `json:"_error"`
		ViaServiceWorker any    `json:"_fetchedViaServiceWorker"`
		Charles          string `json:"_charlesStatus"`
	}
}

type harMessage struct {
	Headers  []harField
	BodySize *harNumber
}

type harField struct {
	Name     string
	Value    harText
	Disabled bool
}

type harBody struct {
	MimeType, Encoding, Comment string
	Text                        *string
	Size                        harNumber
	Params                      []json.RawMessage
}

// harNumber is a number, which some exporters put in quotes.
type harNumber float64

func (n *harNumber) UnmarshalJSON(data []byte) error {
	text := strings.TrimSpace(strings.Trim(string(data), `"`))
	if text == "null" || text == "" {
		return nil
	}
	value, err := strconv.ParseFloat(text, 64)
	if *n = harNumber(value); err != nil {
		return &json.UnmarshalTypeError{Value: "value that is no number", Type: reflect.TypeFor[float64]()}
	}
	return nil
}

// harText is a string, which some exporters leave a number or a boolean.
type harText string

func (t *harText) UnmarshalJSON(data []byte) error {
	if json.Unmarshal(data, (*string)(t)) != nil {
		*t = harText(data)
	}
	return nil
}

// entry takes the exporter's name in lower case.
func (raw *harEntry) entry(creator string) (entry *Entry, err error) {
	request, response := &raw.Request, &raw.Response
	method := methodOf(request.Method)
	if method == "" || request.URL == "" {
		return nil, errors.New("the request has no method or no url")
	}
	// These export what their user entered, and not what they sent.
	entered := strings.Contains(creator, "insomnia") || strings.Contains(creator, "postman")
	entry = newEntry(&exchange.Exchange{
		Method: method, URL: raw.address(entered), Status: int(response.Status),
		RequestHeader: request.header(request.PostData), ResponseHeader: response.header(response.Content),
	})
	entry.AllHeaders, entry.Cached = len(request.Headers) > 0 && !entered, entry.Method == http.MethodGet && raw.cached(creator)
	sends := entry.Method == http.MethodPost || entry.Method == http.MethodPut || entry.Method == http.MethodPatch
	if entry.RequestBody, entry.RequestUnseen, err = request.body(request.PostData, entry.RequestHeader, sends); err != nil {
		return nil, fmt.Errorf("the request's %w", err)
	}
	// A browser gives a 304 the body from its cache.
	if entry.Status != http.StatusNotModified {
		answers := entry.Status != http.StatusNoContent && entry.Method != http.MethodHead
		if entry.ResponseBody, entry.ResponseUnseen, err = response.body(response.Content, entry.ResponseHeader, answers); err != nil {
			return nil, fmt.Errorf("the response's %w", err)
		}
	}
	if response.Charles != "" && response.Charles != "COMPLETE" && !json.Valid([]byte(entry.ResponseBody)) {
		entry.ResponseBody, entry.ResponseUnseen = "", true
	}
	if entry.Status < 100 {
		reason, _ := response.Error.(string)
		entry.Fail("%s", cmp.Or(reason, "the file holds no answer"))
		entry.ResponseUnseen = false
	}
	if start, ok := parseTime(raw.Started); ok {
		entry.Start, entry.End = start, start.Add(raw.took())
	}
	return entry, nil
}

// address adds the parameters that stand only in queryString. Other exporters repeat
// those of the URL there, each with a decoding of its own.
func (raw *harEntry) address(entered bool) string {
	address, _, _ := strings.Cut(strings.TrimSpace(raw.Request.URL), "#")
	location, query, _ := strings.Cut(address, "?")
	if len(raw.Request.QueryString) == 0 || (query != "" && !entered) {
		return address
	}
	present, _ := url.ParseQuery(query)
	for _, field := range raw.Request.QueryString {
		value := string(field.Value)
		if decoded, err := url.PathUnescape(value); err == nil && !strings.ContainsAny(value, ` "`) {
			value = decoded
		}
		if field.Name != "" && !field.Disabled && !present.Has(field.Name) {
			query = client.JoinQuery(query, url.Values{field.Name: {value}}.Encode())
		}
	}
	return strings.TrimSuffix(location+"?"+query, "?")
}

func (raw *harEntry) cached(creator string) bool {
	set := func(flag any) bool { return flag != nil && flag != false && flag != "" }
	// Firefox has afterRequest for cached answers only. By the format, it may also describe a fresh one.
	unsent := raw.Response.BodySize != nil && *raw.Response.BodySize == 0 && raw.Response.Content.Size > 0
	return set(raw.FromCache) || set(raw.Response.ViaServiceWorker) || strings.Contains(raw.FetchType, "Cache") ||
		(raw.Cache.AfterRequest != nil && (unsent || strings.Contains(creator, "firefox")))
}

// longestUntimed is how long an exchange is taken to have lasted if the file does not say.
const longestUntimed = 900 * time.Millisecond

func (raw *harEntry) took() time.Duration {
	var total harNumber
	if raw.Time != nil && *raw.Time >= 0 {
		return time.Duration(*raw.Time * harNumber(time.Millisecond))
	}
	t := raw.Timings
	for _, phase := range []harNumber{t.Blocked, t.DNS, t.Connect, t.Send, t.Wait, t.Receive} {
		total += max(phase, 0)
	}
	return cmp.Or(time.Duration(total*harNumber(time.Millisecond)), longestUntimed)
}

func parseTime(text string) (time.Time, bool) {
	for _, layout := range []string{time.RFC3339Nano, "2006-01-02T15:04:05.999999999Z0700", "2006-01-02T15:04:05.999999999"} {
		if parsed, err := time.Parse(layout, strings.Replace(strings.TrimSpace(text), " ", "T", 1)); err == nil {
			return parsed, parsed.Unix() > 0 // a zero stands for none
		}
	}
	return time.Time{}, false
}

func (m harMessage) header(body harBody) http.Header {
	header := make(http.Header, len(m.Headers))
	for _, field := range m.Headers {
		// HTTP/2's :path and :authority only repeat the URL.
		if !strings.HasPrefix(field.Name, ":") && !field.Disabled {
			header.Add(strings.TrimSpace(field.Name), strings.TrimSpace(string(field.Value)))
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
		empty := size == 0 && len(body.Params) == 0 && (lengthErr == nil || (m.BodySize != nil && *m.BodySize == 0))
		return "", expected && !empty, nil
	}
	if text, err = body.decoded(); err != nil {
		return "", false, err
	}
	// Firefox and Fiddler explain in a comment that they have left a body out.
	cut := len(text) < size || (text == "" && (body.Comment != "" || len(body.Params) > 0))
	if expected && cut && isText(text) && !json.Valid([]byte(text)) {
		return "", true, nil
	}
	return text, false, nil
}

func (b harBody) decoded() (string, error) {
	text, marked := *b.Text, strings.EqualFold(b.Encoding, "base64")
	// A request has no field for its encoding, so Insomnia gives a file in base64 without saying so.
	if marked || strings.HasPrefix(text, "ey") || strings.HasPrefix(text, "ew") {
		if decoded, ok := fromBase64(text); ok && (marked || json.Valid([]byte(decoded))) {
			return decoded, nil
		}
	}
	if marked {
		return "", errors.New("text is marked as base64, and is not")
	}
	return text, nil
}
