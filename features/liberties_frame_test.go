package features_test

import (
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/builtin"
)

const basePath = "/scim/v2"

type object = scimjson.Object

type request struct {
	method, host string
	// path is below the base URL, and not escaped.
	path   string
	query  url.Values
	header http.Header
	// body is nil where raw is no JSON object.
	body object
	raw  string
}

type answer struct {
	status int
	header http.Header
	body   object
}

type handler func(*request) *answer

// A liberty is a middleware that does one thing otherwise than the built-in
// server, and as the RFCs allow. It sees one request at a time.
type liberty func(next handler) handler

// serveWith returns the base URL of the built-in server behind liberties, the first of them innermost.
func serveWith(t *testing.T, faults []string, liberties []liberty) string {
	t.Helper()
	builtIn, err := builtin.New(builtin.Options{Faults: faults})
	if err != nil {
		t.Fatal(err)
	}
	handle := asHandler(builtIn)
	for _, take := range liberties {
		handle = take(handle)
	}
	var turn sync.Mutex
	listener := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, in *http.Request) {
		raw, _ := io.ReadAll(in.Body)
		turn.Lock()
		defer turn.Unlock()
		a := handle(&request{in.Method, in.Host, strings.TrimPrefix(in.URL.Path, basePath), in.URL.Query(), in.Header, parseObject(string(raw)), string(raw)})
		maps.Copy(w.Header(), a.header)
		w.Header().Del("Content-Length")
		w.WriteHeader(a.status)
		if a.body != nil {
			_, _ = io.WriteString(w, scimjson.Encode(a.body))
		}
	}))
	t.Cleanup(listener.Close)
	return listener.URL + basePath
}

func asHandler(inner http.Handler) handler {
	return func(r *request) *answer {
		text := r.raw
		if r.body != nil {
			text = scimjson.Encode(r.body)
		}
		recorder := httptest.NewRecorder()
		inner.ServeHTTP(recorder, &http.Request{
			Method: r.method, Host: r.host, Header: r.header, Body: io.NopCloser(strings.NewReader(text)),
			URL: &url.URL{Path: basePath + r.path, RawQuery: r.query.Encode()},
		})
		return &answer{recorder.Code, recorder.Header(), parseObject(recorder.Body.String())}
	}
}

func parseObject(text string) object {
	value, _ := scimjson.Parse(text)
	return asObject(value)
}

func asObject(value any) object {
	o, _ := value.(object)
	return o
}

// get is a plain read with the same credentials.
func (r *request) get(path string) *request {
	return &request{method: http.MethodGet, host: r.host, path: path, query: url.Values{}, header: http.Header{"Authorization": r.header["Authorization"]}}
}

func (r *request) is(method, prefix string) bool {
	return r.method == method && strings.HasPrefix(r.path, prefix) && !strings.HasSuffix(r.path, "/.search")
}

func (r *request) writes(prefix string) bool {
	return r.body != nil && (r.is(http.MethodPost, prefix) || r.is(http.MethodPut, prefix))
}

func (r *request) projects() bool {
	return r.parameter("attributes") != "" || r.parameter("excludedAttributes") != ""
}

func (r *request) parameter(name string) string {
	if value := r.body[name]; value != nil && strings.HasSuffix(r.path, "/.search") {
		return scimjson.Text(value)
	}
	return r.query.Get(name)
}

// assigned returns each attribute path that a POST, PUT or PATCH writes, in lower case, with its value.
func (r *request) assigned() (paths []string, values []any) {
	var collect func(path string, value any)
	collect = func(path string, value any) {
		if list, isList := value.([]any); isList {
			for _, item := range list {
				collect(path, item)
			}
			return
		}
		paths, values = append(paths, strings.ToLower(path)), append(values, value)
		for name, inner := range asObject(value) {
			collect(strings.TrimPrefix(path+"."+name, "."), inner)
		}
	}
	if r.writes("/") {
		collect("", r.body)
	}
	for _, operation := range scimjson.List(r.body, "Operations") {
		path, rest, _ := strings.Cut(scimjson.String(operation, "path"), "[")
		path = strings.TrimPrefix(path, discovery.UserURN+":") + rest[strings.LastIndex(rest, "]")+1:]
		collect(strings.Replace(path, ":User:", ":User.", 1), scimjson.Field(operation, "value"))
	}
	return paths, values
}

func refusal(status int, scimType string) *answer {
	body := object{"schemas": []any{"urn:ietf:params:scim:api:messages:2.0:Error"}, "status": strconv.Itoa(status), "detail": "That is not offered here."}
	if scimType != "" {
		body["scimType"] = scimType
	}
	return &answer{status, http.Header{"Content-Type": {"application/scim+json"}}, body}
}

// refusing answers in the server's place whenever check does, once the client is known.
func refusing(check func(r *request, next handler) *answer) liberty {
	return func(next handler) handler {
		return func(r *request) *answer {
			if r.header.Get("Authorization") == "Bearer "+server.DefaultToken {
				if a := check(r, next); a != nil {
					return a
				}
			}
			return next(r)
		}
	}
}

func onRequest(edit func(r *request, next handler)) liberty {
	return refusing(func(r *request, next handler) *answer {
		edit(r, next)
		return nil
	})
}

func onAnswer(edit func(*request, *answer)) liberty {
	return func(next handler) handler {
		return func(r *request) *answer {
			a := next(r)
			edit(r, a)
			return a
		}
	}
}

// onEach edits what an answer shows, alone or in a list, if it has this schema; "" stands for any.
func onEach(urn string, edit func(r *request, shown object)) liberty {
	return onAnswer(func(r *request, a *answer) {
		for _, shown := range append([]any{a.body}, scimjson.List(a.body, "Resources")...) {
			if schemas := scimjson.List(shown, "schemas"); slices.Contains(schemas, any(urn)) || (urn == "" && asObject(shown)["meta"] != nil) {
				edit(r, asObject(shown))
			}
		}
	})
}

// walk visits each member of each object below value, innermost first.
func walk(value any, visit func(parent object, name string)) {
	if list, isList := value.([]any); isList {
		for _, item := range list {
			walk(item, visit)
		}
	}
	for _, name := range slices.Collect(maps.Keys(asObject(value))) {
		walk(asObject(value)[name], visit)
		visit(asObject(value), name)
	}
}

func together(liberties ...liberty) liberty {
	return func(next handler) handler {
		for _, take := range liberties {
			next = take(next)
		}
		return next
	}
}

func claiming(changes string) liberty {
	return onAnswer(func(r *request, a *answer) {
		if r.path == "/ServiceProviderConfig" && a.status == http.StatusOK {
			a.body = scimjson.Merge(a.body, parseObject(changes))
		}
	})
}

// onDefinitions edits the attributes that /Schemas declares for urn.
func onDefinitions(urn string, edit func([]any) []any) liberty {
	return onEach("urn:ietf:params:scim:schemas:core:2.0:Schema", func(_ *request, schema object) {
		if schema["id"] == urn {
			schema["attributes"] = edit(scimjson.List(schema, "attributes"))
		}
	})
}

// declaring merges characteristics over those of an attribute such as name.formatted, which it adds if need be.
func declaring(urn, path, characteristics string) liberty {
	var declare func(definitions []any, names []string) []any
	declare = func(definitions []any, names []string) []any {
		at := slices.IndexFunc(definitions, func(d any) bool { return asObject(d)["name"] == names[0] })
		if at < 0 {
			at, definitions = len(definitions), append(definitions, object{"name": names[0], "type": "string", "multiValued": false})
		}
		changes := parseObject(characteristics)
		if len(names) > 1 {
			changes = object{"subAttributes": declare(scimjson.List(definitions[at], "subAttributes"), names[1:])}
		}
		definitions[at] = scimjson.Merge(asObject(definitions[at]), changes)
		return definitions
	}
	return onDefinitions(urn, func(definitions []any) []any { return declare(definitions, strings.Split(path, ".")) })
}
