// Package lenient makes the built-in server carry out a wrong request as a forgiving
// server would, so that one mistake does not end the test of a client. A request is
// tried as it is first. If it is refused and the mended one is not, a header of the
// answer says what the refusal was.
package lenient

import (
	"bytes"
	"cmp"
	"io"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/hook"
)

const (
	forgivenHeader = "X-Scimproof-Forgiven"
	// againHeader marks the second attempt, on its way from Handler to the hooks of Change.
	againHeader = "X-Scimproof-Again"
)

var forgivable = []int{
	http.StatusBadRequest, http.StatusNotFound, http.StatusMethodNotAllowed, http.StatusNotAcceptable,
	http.StatusUnsupportedMediaType, http.StatusUnprocessableEntity,
}

// Change is for the server that Handler is given.
func Change() server.Change {
	return hook.When(hook.HeaderIs(againHeader, "true"),
		decodeLoosely, hook.BeforeOperation(findByName), hook.OnFilterText(mendFilter),
		hook.AroundValue(coerce), hook.AroundPatchOp(mendOperation), hook.BeforeChecks(complete))
}

// Handler gives each refused request a second attempt.
func Handler(s *server.Server) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(io.LimitReader(r.Body, server.MaxBodySize+1)) // the server refuses what is cut
		r = r.Clone(r.Context())
		r.Header.Del(againHeader)
		result := attempt(s, r, body)
		if slices.Contains(forgivable, result.status) {
			mendRequest(s, r)
			if again := attempt(s, r, body); !slices.Contains(forgivable, again.status) {
				again.header.Set(forgivenHeader, result.refusal())
				result = again
			}
		}
		maps.Copy(w.Header(), result.header)
		w.WriteHeader(result.status)
		_, _ = result.WriteTo(w) // the client may have gone
	})
}

// answer is a response that has not been sent.
type answer struct {
	bytes.Buffer
	header http.Header
	status int
}

func (a *answer) Header() http.Header    { return a.header }
func (a *answer) WriteHeader(status int) { a.status = status }

func (a *answer) refusal() string {
	body, _ := server.DecodeObject(a.Bytes())
	detail := cmp.Or(server.AsString(body["detail"]), server.AsString(body["message"]))
	return url.Values{"status": {strconv.Itoa(a.status)}, "scimType": {server.AsString(body["scimType"])}, "detail": {detail[:min(len(detail), 300)]}}.Encode()
}

func attempt(s *server.Server, r *http.Request, body []byte) *answer {
	result := &answer{header: http.Header{}, status: http.StatusOK}
	r.Body = io.NopCloser(bytes.NewReader(body))
	s.ServeHTTP(result, r)
	return result
}

// mendRequest mends all but the body.
func mendRequest(s *server.Server, r *http.Request) {
	r.Header.Set(againHeader, "true")
	r.Header.Del("Accept")
	r.Header.Set("Content-Type", server.SCIMJSON)
	segments := strings.FieldsFunc(r.URL.Path, func(r rune) bool { return r == '/' })
	for i, segment := range segments {
		if name := strings.TrimSuffix(strings.ToLower(segment), "s"); name == "user" || name == "group" {
			segments[i] = strings.ToUpper(name[:1]) + name[1:] + "s"
			segments = append(strings.Split(strings.Trim(s.BasePath(), "/"), "/"), segments[i:]...)
			break
		}
	}
	r.URL.Path, r.URL.RawPath = "/"+strings.Join(segments, "/"), ""
	query, _ := url.ParseQuery(r.URL.RawQuery) // what cannot be read is dropped
	maps.DeleteFunc(query, func(name string, values []string) bool {
		_, notNumber := strconv.Atoi(values[0])
		return values[0] == "" || ((name == "count" || name == "startIndex") && notNumber != nil) ||
			(name == "sortOrder" && values[0] != "ascending" && values[0] != "descending")
	})
	r.URL.RawQuery = query.Encode()
}
