package playback

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/audit/traffic/hartest"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

func TestPlayback(t *testing.T) {
	do := hartest.Do
	player, err := Load(t.Context(), hartest.File(t,
		do("POST https://tenant.example.com/oauth/token", "grant_type=client_credentials&client_secret=recorded-secret", 200, "{'access_token':'recorded-token'}"),
		do("GET /Users?filter=userName eq 'ada'&count=2", "", 200, "none"),
		do("POST /Users", "{'userName':'ada','password':'recorded-word','emails':[{'value':'a'},{'value':'b'}],'n':1}", 201, hartest.User("1", "'userName':'ada'")),
		do("GET /Users?filter=userName eq 'ada'&count=2", "", 200, "one"),
		do("GET /Users/1", "", 304, "").With("If-None-Match", "v1"),
		do("GET /Users/1", "", 200, "whole"),
		do("PATCH /Users/1", hartest.Patch("{'op':'remove','path':'a'},{'op':'remove','path':'b'}"), 204, ""),
		do("GET https://elsewhere.example.com/logo.png", "", 200, "logo"),
	))
	if err != nil {
		t.Fatal(err)
	}
	const filter, create = "GET /scim/v2/Users?count=2&filter=USERNAME+Eq+%22ada%22", "{ 'n':1.0, 'Emails':[{'value':'b'},{'value':'a'}], 'title':null, 'password':'another-word', 'userName':'ada'}"
	for i, step := range []struct{ line, body, want string }{
		{"POST /oauth/token", "grant_type=client_credentials&client_secret=other-secret", `200 {"access_token":"REDACTED"}`},
		{filter, "", "200 none"},
		{filter, "", "200 one"},
		{filter, "", "200 one"},
		{"POST /scim/v2/Users", strings.Replace(create, "ada", "ben", 1), `501 POST /scim/v2/Users is not in the recording. The nearest is POST /scim/v2/Users, whose body has …"username":"ada"} where this one has …"username":"ben"}.`},
		{"POST /scim/v2/Users/", create, "201 http://example.com/scim/v2/Users/1"},
		{"POST /scim/v2/Users", create, "501 POST /scim/v2/Users was sent more often"},
		{"GET /Users/1", "", "200 whole"},
		{"GET /scim/v2/Users/2", "", "501 GET /scim/v2/Users/2 is not in the recording. The nearest is GET /scim/v2/Users/1"},
		{"GET /scim/v2/Users?count=2&filter=userName+eq+%22ADA%22", "", `The nearest is GET /scim/v2/Users?filter=userName eq "ada"&count=2.`},
		{"PATCH /scim/v2/Users/1", hartest.Patch("{'op':'remove','path':'b'},{'op':'remove','path':'a'}"), "501 "},
		{"PATCH /scim/v2/Users/1", hartest.Patch("{'path':'A','op':'remove'},{'op':'remove','path':'b'}"), "204 "},
		{"GET /logo.png", "", "501 "},
	} {
		method, target, _ := strings.Cut(step.line, " ")
		answer := httptest.NewRecorder()
		player.ServeHTTP(answer, httptest.NewRequest(method, target, strings.NewReader(hartest.JSON(step.body))))
		text := answer.Header().Get("Location") + answer.Body.String()
		if body, _ := scimjson.Parse(answer.Body.String()); answer.Code == http.StatusNotImplemented && scimjson.String(body, "status") == "501" {
			text = strings.TrimPrefix(scimjson.String(body, "detail"), "scimproof: ")
		}
		if got := fmt.Sprint(answer.Code, " ", text); !strings.Contains(got, step.want) {
			t.Errorf("step %d, %s:\n got %s\nwant %s", i+1, step.line, got, step.want)
		}
	}
}
