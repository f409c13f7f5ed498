// Package exchange holds one HTTP request with its answer, as every judge and
// report sees it: secrets are gone before an Exchange is made.
package exchange

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"net/url"
	"path"
	"strings"
	"sync/atomic"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Redacted stands where a secret was. It needs no escaping in JSON or a URL.
const Redacted = "REDACTED"

// Credentials says how a request was authenticated. Any value but the
// constants is the name of a setting that holds another token.
type Credentials string

// The credentials that need no setting.
const (
	Configured    Credentials = ""
	NoCredentials Credentials = "none"
	WrongToken    Credentials = "wrong"
)

// Exchange is one request and what came back.
type Exchange struct {
	Method string `json:"method"`
	URL    string `json:"url"`
	// Path is the escaped path below the SCIM base URL, such as /Users/2819.
	// It is empty for a request outside the base URL.
	Path        string      `json:"path"`
	Query       string      `json:"query,omitempty"`
	Credentials Credentials `json:"credentials,omitempty"`
	// RequestHeader holds no credentials. An empty value marks a header that
	// was left out on purpose.
	RequestHeader  http.Header `json:"requestHeaders,omitempty"`
	RequestBody    string      `json:"requestBody,omitempty"`
	Status         int         `json:"status,omitempty"`
	ResponseHeader http.Header `json:"responseHeaders,omitempty"`
	ResponseBody   string      `json:"responseBody,omitempty"`
	// Error says why there is no answer; Status is then 0.
	Error string `json:"error,omitempty"`
	// Unredacted is set only while a request that holds a secret is under way.
	Unredacted *Unredacted `json:"-"`

	request, response *parsed
}

// Unredacted is what goes on the wire in place of the URL, body and headers.
type Unredacted struct {
	URL, Body string
	Header    http.Header
}

// Sender fills in the answer to a request, or its Error. The network, the
// ownership guard, the recorder and a cassette are all senders.
type Sender interface {
	Send(ctx context.Context, e *Exchange)
}

// Fail replaces the answer with the reason why there is none.
func (e *Exchange) Fail(format string, args ...any) {
	e.Status, e.ResponseHeader, e.Error = 0, nil, fmt.Sprintf(format, args...)
	e.SetResponseBody("")
}

// SetResponseBody replaces the body, and forgets what was parsed from the old one.
func (e *Exchange) SetResponseBody(body string) {
	if body != e.ResponseBody {
		e.ResponseBody, e.response = body, nil
	}
}

type parsed struct {
	value any
	err   error
}

func parse(cache **parsed, text string) (any, error) {
	if *cache == nil {
		value, err := scimjson.Parse(text)
		*cache = &parsed{value, err}
	}
	return (*cache).value, (*cache).err
}

// RequestJSON parses the request body once. Callers must not change the value.
func (e *Exchange) RequestJSON() (any, error) { return parse(&e.request, e.RequestBody) }

// ResponseJSON parses the response body once. Callers must not change the value.
func (e *Exchange) ResponseJSON() (any, error) { return parse(&e.response, e.ResponseBody) }

// Body returns the parsed response, or nil if it is not JSON.
func (e *Exchange) Body() any {
	value, _ := e.ResponseJSON()
	return value
}

// LastBody spares a read the parsing and the memory of a body that it only repeats.
// The zero value is ready, and it is safe for concurrent use.
type LastBody struct{ last atomic.Pointer[Exchange] }

// Share gives e the last body if it is the same as its own, and else keeps e's.
func (l *LastBody) Share(e *Exchange) {
	if last := l.last.Load(); last != nil && last.ResponseBody == e.ResponseBody {
		e.ResponseBody, e.response = last.ResponseBody, last.response
	} else if e.Body() != nil {
		l.last.Store(&Exchange{ResponseBody: e.ResponseBody, response: e.response})
	}
}

// Release drops the parsed bodies, which take several times the text's memory.
func (e *Exchange) Release() { e.request, e.response = nil, nil }

// Succeeded reports a 2xx answer.
func (e *Exchange) Succeeded() bool { return e.Status/100 == 2 }

// Refused reports a 4xx answer.
func (e *Exchange) Refused() bool { return e.Status/100 == 4 }

// NoAnswer starts the Error of a request whose connection the server closed or reset.
const NoAnswer = "the server closed the connection without an answer"

// Dropped reports that the server took the request and hung up. A limit or a gateway's
// answer is an Error of another kind, so a Status of 5xx is always the server's own.
func (e *Exchange) Dropped() bool { return strings.HasPrefix(e.Error, NoAnswer) }

// HeldBack starts the Error of a request that a limit rules out, such as a create without a free seat.
const HeldBack = "held back by a limit: "

// Limited reports such a request. It says nothing about the server, and the run goes on.
func (e *Exchange) Limited() bool { return strings.HasPrefix(e.Error, HeldBack) }

// FromBuiltIn reports an answer of scimproof's own server.
func (e *Exchange) FromBuiltIn() bool { return e.ResponseHeader.Get("Server") == "scimproof" }

// Reads reports whether the request asks for no change.
func (e *Exchange) Reads() bool { return Reads(e.Method, e.Path) }

// Reads reports whether a request with this method and path asks for no change.
func Reads(method, path string) bool {
	switch method {
	case http.MethodGet, http.MethodHead, http.MethodOptions:
		return true
	}
	return method == http.MethodPost && strings.HasSuffix(path, "/.search")
}

// Target returns the endpoint and the unescaped id that the request addresses.
func (e *Exchange) Target() (endpoint, id string) { return Target(e.Path) }

// Target splits /Users/2819 into /Users and 2819. A search has no id.
func Target(path string) (endpoint, id string) {
	first, rest, _ := strings.Cut(strings.TrimPrefix(path, "/"), "/")
	if rest == ".search" {
		rest = ""
	}
	if unescaped, err := url.PathUnescape(rest); err == nil {
		rest = unescaped
	}
	return "/" + first, rest
}

// Parameter returns a query parameter, whatever the case of its name.
func (e *Exchange) Parameter(name string) string {
	values, _ := url.ParseQuery(e.Query)
	for key, list := range values {
		if strings.EqualFold(key, name) {
			return list[0]
		}
	}
	return ""
}

// Option returns a query parameter, or the same field in the body of a search.
func (e *Exchange) Option(name string) string {
	if e.Method == http.MethodPost && e.Reads() {
		body, _ := e.RequestJSON()
		if value := scimjson.Field(body, name); !scimjson.Unassigned(value) {
			return scimjson.Text(value)
		}
	}
	if e.Query == "" {
		return ""
	}
	return e.Parameter(name)
}

// Creates reports a POST to a resource type's endpoint.
func (e *Exchange) Creates() bool {
	endpoint, id := e.Target()
	return e.Method == http.MethodPost && !e.Reads() && id == "" && e.Path != "" &&
		!Describes(endpoint) && !strings.EqualFold(endpoint, "/Bulk") && !strings.EqualFold(endpoint, "/Me")
}

// CreatedID returns the id that the answer to a create names, or "".
func (e *Exchange) CreatedID() string {
	return cmp.Or(scimjson.ID(e.Body()), IDIn(e.ResponseHeader.Get("Location")))
}

// IDIn returns the id at the end of a resource's URL, or "".
func IDIn(location string) string {
	parsed, err := url.Parse(location)
	if err != nil || strings.Trim(parsed.Path, "/") == "" {
		return ""
	}
	id, _ := url.PathUnescape(path.Base(parsed.EscapedPath()))
	return id
}

// BulkStatus reads the status of an operation in a BulkResponse, in either of the
// forms that RFC 7644 §3.7.3 shows.
func BulkStatus(operation any) int {
	flat, _ := scimjson.Int(operation, "status")
	nested, _ := scimjson.Int(operation, "status.code")
	return cmp.Or(flat, nested)
}

// Describes reports whether endpoint is one of the three for discovery.
func Describes(endpoint string) bool {
	switch strings.ToLower(endpoint) {
	case "/serviceproviderconfig", "/resourcetypes", "/schemas":
		return true
	}
	return false
}

// Line is the request in short and unescaped, such as GET /Users?count=2.
func (e *Exchange) Line() string {
	target := e.Path
	if target == "" {
		target, _, _ = strings.Cut(e.URL, "?")
	}
	if e.Query != "" {
		query, err := url.QueryUnescape(e.Query)
		if err != nil {
			query = e.Query
		}
		target += "?" + query
	}
	return e.Method + " " + target
}
