package lenient_test

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/builtin"
	"github.com/scimproof/scimproof/internal/server/lenient"
)

func TestWhatIsForgiven(t *testing.T) {
	const ada, ops = "/Users/ada", "/Groups/Ops"
	for _, test := range []struct {
		line, body string
		status     int
		// read is the lookup after the request, and shows a part of its answer.
		read, shows string
	}{
		{"POST /user", `{'userName':'b, }','active':'no',}`, 201, "/Users", `"active":false`},
		{"POST /Users", `{'emails':['b@example.com'],'name':'Ben Quill','externalId':7}`, 201, "/Users", `"userName":"b@example.com"`},
		{"POST /Users", `{'userName':'b','emails':[{'value':'1','primary':true},{'value':'2','primary':true}]}`, 201, "/Users", `{"value":"2"}`},
		{"GET /Users?count=few&filter=userName%3D%3Dada", "", 200, "/Users", `"ada"`},
		{"PATCH " + ada, `[{'op':'update','path':'/name/givenName','value':'Augusta'}]`, 200, "/Users", `"givenName":"Augusta"`},
		{"PATCH " + ada, `{'title':'Countess'}`, 200, "/Users", `"title":"Countess"`},
		{"PATCH " + ada, `{'Operations':[{'op':'add','path':'nothing','value':1},{'op':'replace','path':'active','value':0}]}`, 200, "/Users", `"active":false`},
		{"PATCH " + ada, `{'op':'replace','path':'emails[type eq work].value','value':'a@example.com'}`, 200, "/Users", `"a@example.com"`},
		{"PATCH " + ops, `{'op':'add','path':'members','value':['ada','nobody']}`, 204, "/Groups", `"type":"User"`},
		{"DELETE " + ops, "", 204, "/Groups", `"totalResults":0`},
		{"POST /Users", `{'userName':'ADA'}`, 409, "/Users", `"totalResults":2`},
		{"POST /Users", "", 400, "/Users", `"totalResults":2`},
		{"GET " + ada, "", 404, "/Users", `"ada"`},
	} {
		builtIn, _ := builtin.New(builtin.Options{Changes: []server.Change{lenient.Change()}})
		send := func(line, body string) *httptest.ResponseRecorder {
			method, path, _ := strings.Cut(line, " ")
			request, answer := httptest.NewRequest(method, builtIn.BasePath()+path, strings.NewReader(strings.ReplaceAll(body, "'", `"`))), httptest.NewRecorder()
			request.Header.Set("Authorization", "Bearer "+server.DefaultToken)
			lenient.Handler(builtIn).ServeHTTP(answer, request)
			return answer
		}
		if right := send("POST /Users", `{'schemas':['`+server.UserURN+`'],'userName':'ada'}`); right.Code != http.StatusCreated || right.Header().Get("X-Scimproof-Forgiven") != "" {
			t.Fatalf("a right request gets %d, %v", right.Code, right.Header())
		}
		send("POST /Groups", `{'displayName':'Ops'}`)
		answer, read := send(test.line, test.body), send("GET "+test.read, "").Body.String()
		forgiven := answer.Header().Get("X-Scimproof-Forgiven") != ""
		if answer.Code != test.status || forgiven != (test.status != 400 && test.status != 404) || !strings.Contains(read, test.shows) || !json.Valid([]byte(read)) {
			t.Errorf("%s %s: %d %s, forgiven %t, and then %s", test.line, test.body, answer.Code, answer.Body, forgiven, read)
		}
	}
}
