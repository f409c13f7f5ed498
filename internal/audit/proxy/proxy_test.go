package proxy

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/scimproof/scimproof/internal/audit/traffic"
)

type rig struct {
	*httptest.Server
	ended chan *traffic.Entry
}

func start(t *testing.T, address string, transport http.RoundTripper) *rig {
	t.Helper()
	r := &rig{ended: make(chan *traffic.Entry, 10)}
	p, err := New(Options{URL: address, Transport: transport, Watch: Watch{MaxBody: 1000, Ended: func(e *traffic.Entry, _ time.Time) { r.ended <- e }}})
	if err != nil {
		t.Fatal(err)
	}
	r.Server = httptest.NewServer(p)
	t.Cleanup(r.Close)
	return r
}

func before(t *testing.T, handler http.HandlerFunc) *rig {
	t.Helper()
	upstream := httptest.NewServer(handler)
	t.Cleanup(upstream.Close)
	return start(t, upstream.URL+"/scim/v2/", &http.Transport{DisableCompression: true, DisableKeepAlives: true})
}

// send writes the request as it stands, since net/http would tidy it.
func (r *rig) send(t *testing.T, request string) (status int, header http.Header, body *bufio.Reader) {
	t.Helper()
	conn, err := net.Dial("tcp", r.Listener.Addr().String())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { conn.Close() })
	fmt.Fprint(conn, request)
	response, err := http.ReadResponse(bufio.NewReader(conn), nil) //nolint:bodyclose // the connection is closed
	if err != nil {
		t.Fatal(err)
	}
	return response.StatusCode, response.Header, bufio.NewReader(response.Body)
}

func get(target string) string { return "GET " + target + " HTTP/1.1\r\nHost: other.invalid\r\n\r\n" }

func TestBytesAndHeadersPassUnchanged(t *testing.T) {
	var zipped bytes.Buffer
	writer := gzip.NewWriter(&zipped)
	fmt.Fprint(writer, `{"detail":"planted-token-1 is wrong"}`)
	writer.Close()
	const target, body = `/scim/v2//Users/a%2fb%41{é}?filter=a+eq%20"b";c&x=%zz`, `{ "password":"planted-word-2" }`
	seen := make(chan []any, 1)
	r := before(t, func(w http.ResponseWriter, r *http.Request) {
		sent, _ := io.ReadAll(r.Body)
		r.Header.Del("Connection")
		seen <- []any{r.RequestURI, string(sent), r.Header}
		w.Header()["Content-Type"], w.Header()["Date"], w.Header()["Set-Cookie"] = nil, nil, []string{"a=1", "b=2"}
		w.Header().Set("Content-Encoding", "gzip")
		w.WriteHeader(http.StatusTeapot)
		_, _ = w.Write(zipped.Bytes())
	})
	status, header, answer := r.send(t, "PUT "+target+" HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer planted-token-1\r\nX-Forwarded-For: 192.0.2.1\r\nContent-Length: 31\r\n\r\n"+body)
	got, _ := io.ReadAll(answer)
	sentHeader := http.Header{"Authorization": {"Bearer planted-token-1"}, "X-Forwarded-For": {"192.0.2.1"}, "Content-Length": {"31"}}
	if diff := cmp.Diff([]any{target, body, sentHeader}, <-seen); diff != "" {
		t.Errorf("the server got another request:\n%s", diff)
	}
	answeredHeader := http.Header{"Content-Encoding": {"gzip"}, "Set-Cookie": {"a=1", "b=2"}, "Content-Length": {fmt.Sprint(zipped.Len())}}
	if diff := cmp.Diff([]any{http.StatusTeapot, answeredHeader, zipped.Bytes()}, []any{status, header, got}); diff != "" {
		t.Errorf("the client got another answer:\n%s", diff)
	}
	// No waiting: the exchange was handed on before the client had its last byte.
	if len(r.ended) != 1 {
		t.Fatal("the exchange was not yet recorded")
	}
	if e := <-r.ended; e.RequestBody != `{ "password":"REDACTED" }` || e.ResponseBody != `{"detail":"REDACTED is wrong"}` || e.RequestHeader.Get("Authorization") != "REDACTED" {
		t.Errorf("%+v", *e.Exchange)
	}
}

type roundTripper func(*http.Request) (*http.Response, error)

func (f roundTripper) RoundTrip(r *http.Request) (*http.Response, error) { return f(r) }

func TestRequestsGoOnlyToTheURL(t *testing.T) {
	asked := make(chan string, 10)
	r := start(t, "https://tenant.invalid/scim/v2?tenant=7", roundTripper(func(r *http.Request) (*http.Response, error) {
		asked <- r.Host + r.URL.String()
		return &http.Response{StatusCode: http.StatusTemporaryRedirect, Header: http.Header{"Location": {"https://other.invalid/"}}, Body: http.NoBody}, nil
	}))
	for request, want := range map[string]string{
		get("/scim/v2/Users?tenant=7"):             "/scim/v2/Users?tenant=7",
		get("/Users?count=1"):                      "/scim/v2/Users?tenant=7&count=1",
		get("http://other.invalid/scim/v2/Groups"): "/scim/v2/Groups?tenant=7",
		get("//other.invalid/Users"):               "/scim/v2//other.invalid/Users?tenant=7",
		get("/scim/v2x"):                           "/scim/v2/scim/v2x?tenant=7",
		get("/scim/v2/%2e%2e/admin"):               "",
		"CONNECT other.invalid:443 HTTP/1.1\r\nHost: other.invalid\r\n\r\n": "",
	} {
		status, header, _ := r.send(t, request)
		switch {
		case want == "" && (status != http.StatusBadRequest || len(asked) > 0):
			t.Errorf("%q was not refused: %d", request, status)
		case want == "":
		case len(asked) != 1 || status != http.StatusTemporaryRedirect || header.Get("Location") != "https://other.invalid/":
			t.Fatalf("%q: %d requests, and the answer %d", request, len(asked), status)
		default:
			if got := <-asked; got != "https://tenant.invalid"+want {
				t.Errorf("%q went to %s", request, got)
			}
		}
	}
}

func TestAnAnswerStreamsAndALargeOneIsNotKept(t *testing.T) {
	more := make(chan struct{})
	r := before(t, func(w http.ResponseWriter, _ *http.Request) {
		fmt.Fprintln(w, "first")
		_ = http.NewResponseController(w).Flush()
		<-more
		fmt.Fprint(w, strings.Repeat("x", 5000))
	})
	_, _, body := r.send(t, get("/Users"))
	first, _ := body.ReadString('\n')
	close(more)
	rest, _ := io.ReadAll(body)
	if e := <-r.ended; first != "first\n" || len(rest) != 5000 || !e.ResponseUnseen || e.ResponseBody != "" {
		t.Errorf("got %q and %d bytes; kept %d", first, len(rest), len(e.ResponseBody))
	}
}

func TestAChunkedRequestIsKept(t *testing.T) {
	r := before(t, func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		fmt.Fprint(w, len(body), r.TransferEncoding)
	})
	_, _, body := r.send(t, "POST /Users HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n1\r\n{\r\n1\r\n}\r\n0\r\n\r\n")
	if got, _ := io.ReadAll(body); string(got) != "2 [chunked]" || (<-r.ended).RequestBody != "{}" {
		t.Errorf("the server answered %q", got)
	}
}

func TestACutAnswerIsCutForTheClientToo(t *testing.T) {
	r := before(t, func(w http.ResponseWriter, _ *http.Request) {
		fmt.Fprint(w, "{")
		_ = http.NewResponseController(w).Flush()
		panic(http.ErrAbortHandler)
	})
	_, _, body := r.send(t, get("/Users"))
	if _, err := io.ReadAll(body); err == nil || !(<-r.ended).ResponseUnseen {
		t.Errorf("half an answer was taken for a whole one: %v", err)
	}
}

func TestNoAnswerIsRecordedAsNoneAndNotAsTheProxysOwn(t *testing.T) {
	r := start(t, "https://tenant.invalid", roundTripper(func(r *http.Request) (*http.Response, error) { return nil, errors.New("refused: " + r.URL.String()) }))
	status, _, body := r.send(t, get("/scim/v2/Users?token=planted-token-3"))
	text, _ := io.ReadAll(body)
	if e := <-r.ended; status != http.StatusBadGateway || e.Status != 0 || !strings.Contains(string(text), "refused") || strings.Contains(e.Error+string(text), "planted") {
		t.Errorf("%d %s; recorded %d %s", status, text, e.Status, e.Error)
	}
}
