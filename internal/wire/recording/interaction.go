package recording

import (
	"cmp"
	"context"
	"io"
	"net/http"
	"strings"

	"github.com/dnaeon/go-vcr/v2/cassette"

	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// These headers exist only in cassettes. go-vcr keeps no record of a request that
// got no answer, so such a request is stored with status 0 and ErrorHeader.
const (
	CredentialsHeader = "X-Scimproof-Credentials"
	ErrorHeader       = "X-Scimproof-Error"
)

// asRequest is the redacted request in the form that go-vcr stores and matches.
func asRequest(ctx context.Context, e *exchange.Exchange) (*http.Request, error) {
	request, err := http.NewRequestWithContext(ctx, e.Method, e.URL, strings.NewReader(e.RequestBody))
	if err != nil {
		return nil, err
	}
	request.Header = e.RequestHeader.Clone()
	if e.Credentials != exchange.Configured {
		request.Header.Set(CredentialsHeader, string(e.Credentials))
	}
	return request, nil
}

// asResponse is the answer in e, or the lack of one.
func asResponse(e *exchange.Exchange) *http.Response {
	header := e.ResponseHeader
	if e.Error != "" {
		header = http.Header{ErrorHeader: {e.Error}}
	}
	return &http.Response{
		StatusCode: e.Status, Status: http.StatusText(e.Status), Header: header,
		Body: io.NopCloser(strings.NewReader(e.ResponseBody)),
	}
}

// Unanswered fails e with the reason in the headers of a stored status 0.
func Unanswered(e *exchange.Exchange, header http.Header) {
	e.Fail("%s", cmp.Or(header.Get(ErrorHeader), "the cassette holds no answer"))
}

func answer(e *exchange.Exchange, response cassette.Response) {
	if response.Code == 0 {
		Unanswered(e, response.Headers)
		return
	}
	e.Status, e.ResponseHeader = response.Code, response.Headers
	e.SetResponseBody(response.Body)
}

// matches replaces go-vcr's default matcher, which ignores bodies.
func matches(request *http.Request, recorded cassette.Request) bool {
	if !cassette.DefaultMatcher(request, recorded) || request.Header.Get(CredentialsHeader) != recorded.Headers.Get(CredentialsHeader) {
		return false
	}
	body, err := request.GetBody()
	if err != nil {
		return false
	}
	text, err := io.ReadAll(body)
	return err == nil && string(text) == recorded.Body
}
