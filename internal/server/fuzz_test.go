package server_test

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/servertest"
)

// FuzzRequest covers the reading of routes, queries, cursors, headers and bodies.
func FuzzRequest(f *testing.F) {
	seeds := servertest.Populated(f)
	for _, tc := range requestCases() {
		if len(tc.body) < 1000 {
			f.Add(seeds.Expand(tc.request), seeds.Expand(tc.body), tc.header)
		}
	}
	for _, tc := range patchCases() {
		f.Add(seeds.Expand("PATCH "+tc[0]), seeds.Expand(servertest.PatchOf(tc[1])), "")
	}
	f.Fuzz(func(t *testing.T, request, body, header string) {
		x := servertest.Populated(t)
		r := httptest.NewRequest(http.MethodGet, "/", strings.NewReader(body))
		var target string
		r.Method, target, _ = strings.Cut(request, " ")
		r.URL.Path, r.URL.RawQuery, _ = strings.Cut(x.Server.BasePath()+target, "?")
		r.Header.Set("Authorization", "Bearer "+server.DefaultToken)
		name, value, _ := strings.Cut(header, ": ")
		r.Header.Set(name, value)
		w := httptest.NewRecorder()
		x.Server.ServeHTTP(w, r)
		if w.Code >= 500 || w.Body.Len() > 0 && !json.Valid(w.Body.Bytes()) {
			t.Fatalf("got %d %s", w.Code, w.Body)
		}
		x.Expect(x.Send("GET /?attributes=password", ""), "200; Resources/1/password=null")
	})
}
