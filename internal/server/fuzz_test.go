package server

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

// FuzzRequest covers the reading of routes, queries, cursors, headers and bodies.
func FuzzRequest(f *testing.F) {
	seeds := populated(f)
	for _, tc := range requestCases() {
		if len(tc.body) < 1000 {
			f.Add(seeds.expand(tc.request), seeds.expand(tc.body), tc.header)
		}
	}
	for _, tc := range patchCases() {
		f.Add(seeds.expand("PATCH "+tc[0]), seeds.expand(patchOf(tc[1])), "")
	}
	f.Fuzz(func(t *testing.T, request, body, header string) {
		x := populated(t)
		r := httptest.NewRequest(http.MethodGet, "/", strings.NewReader(body))
		var target string
		r.Method, target, _ = strings.Cut(request, " ")
		r.URL.Path, r.URL.RawQuery, _ = strings.Cut(x.server.BasePath()+target, "?")
		r.Header.Set("Authorization", "Bearer "+DefaultToken)
		name, value, _ := strings.Cut(header, ": ")
		r.Header.Set(name, value)
		w := httptest.NewRecorder()
		x.server.ServeHTTP(w, r)
		if w.Code >= 500 || w.Body.Len() > 0 && !json.Valid(w.Body.Bytes()) {
			t.Fatalf("got %d %s", w.Code, w.Body)
		}
		x.expect(x.send("GET /?attributes=password", ""), "200; Resources/1/password=null")
	})
}
