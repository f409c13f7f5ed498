package clitest

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
)

// Populate gives the built-in server other people: users, and a group for each ten.
func Populate(handler http.Handler, users int) {
	post := func(endpoint, schema, attributes string) {
		body := fmt.Sprintf(`{"schemas":["urn:ietf:params:scim:schemas:core:2.0:%s"],%s}`, schema, attributes)
		request, answer := httptest.NewRequest(http.MethodPost, "/scim/v2"+endpoint, strings.NewReader(body)), httptest.NewRecorder()
		request.Header = http.Header{"Authorization": {"Bearer " + server.DefaultToken}, "Content-Type": {"application/scim+json"}}
		if handler.ServeHTTP(answer, request); answer.Code != http.StatusCreated {
			panic(fmt.Sprintf("POST %s: %d %s", endpoint, answer.Code, answer.Body))
		}
	}
	for i := range users {
		// Their values are the fixtures' own, so a filter that is not scoped finds them.
		post("/Users", "User", fmt.Sprintf(`"userName":"ada%d@example.com","name":{"givenName":"Ada","familyName":"Quill"},"displayName":"Ada Quill",
			"title":"engineer","active":%t,"emails":[{"value":"ada%[1]d@example.com","type":"work","primary":true}]`, i, i%5 != 0))
		if i%10 == 0 {
			post("/Groups", "Group", fmt.Sprintf(`"displayName":"ops %d"`, i))
		}
	}
}
