package client

import (
	"crypto"
	"crypto/ecdsa"
	"crypto/ed25519"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/golang-jwt/jwt/v5"
	"golang.org/x/oauth2/clientcredentials"
)

const tokenURL = "https://login.example.com/token"

// behind serves anything to the token that endpoint issues by returning 200.
func behind(endpoint func(r *http.Request) (status int, body string)) handled {
	return func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/token" {
			if r.Header.Get("Authorization") != "Bearer issued-token" {
				w.WriteHeader(http.StatusUnauthorized)
			}
			return
		}
		status, body := endpoint(r)
		if status == http.StatusOK {
			body = `{"access_token": "issued-token"}`
		}
		w.Header().Set("Content-Type", "application/json")
		w.WriteHeader(status)
		fmt.Fprint(w, body)
	}
}

func TestTheTokenEndpoint(t *testing.T) {
	for name, test := range map[string]struct {
		endpoint func(r *http.Request, call int) (int, string)
		failure  string
	}{
		"is busy at first": {func(_ *http.Request, call int) (int, string) { return []int{429, 503, 200}[call], "" }, ""},
		"stays away":       {func(*http.Request, int) (int, string) { return 503, "" }, "the OAuth token endpoint answered 503"},
		"wants an audience": {func(r *http.Request, _ int) (int, string) {
			return map[bool]int{true: 200, false: 403}[r.FormValue("audience") == "https://api"], ""
		}, ""},
		"wants the secret in the body": {func(r *http.Request, _ int) (int, string) {
			return map[bool]int{true: 200, false: 401}[r.FormValue("client_secret") == "client-secret-1"], `{"error": "invalid_client"}`
		}, ""},
		"refuses the scope": {func(r *http.Request, _ int) (int, string) {
			if r.Header.Get("Authorization") == "" {
				return 401, `{"error": "invalid_client"}`
			}
			return 400, `{"error": "invalid_scope", "error_description": "no scim for client-secret-1"}`
		}, `400 invalid_scope "no scim for REDACTED"`},
	} {
		synctest.Test(t, func(t *testing.T) {
			calls := -1
			oauth := &OAuth{Config: clientcredentials.Config{TokenURL: tokenURL, ClientID: "id", ClientSecret: "client-secret-1", EndpointParams: url.Values{"audience": {"https://api"}}}}
			send := connect(t, Options{Auth: Auth{OAuth: oauth}}, behind(func(r *http.Request) (int, string) {
				calls++
				return test.endpoint(r, calls)
			}))
			if e := send(getUsers); e.Succeeded() != (test.failure == "") || !strings.Contains(e.Error, test.failure) {
				t.Errorf("%s: got %d %s", name, e.Status, e.Error)
			}
			if before := calls; send(getUsers) != nil && calls != before {
				t.Errorf("%s: it was asked again", name)
			}
		})
	}
}

func TestPrivateKeyJWT(t *testing.T) {
	rsaKey, _ := rsa.GenerateKey(rand.Reader, 1024)
	ecKey, _ := ecdsa.GenerateKey(elliptic.P521(), rand.Reader)
	_, edKey, _ := ed25519.GenerateKey(rand.Reader)
	for algorithm, key := range map[string]crypto.Signer{"RS256": rsaKey, "ES512": ecKey, "EdDSA": edKey} {
		oauth := &OAuth{Config: clientcredentials.Config{TokenURL: tokenURL, ClientID: "id"}, Key: key, KeyID: "k1"}
		send := connect(t, Options{Auth: Auth{OAuth: oauth}}, behind(func(r *http.Request) (int, string) {
			token, err := jwt.Parse(r.FormValue("client_assertion"), func(*jwt.Token) (any, error) { return key.Public(), nil },
				jwt.WithValidMethods([]string{algorithm}), jwt.WithAudience(tokenURL), jwt.WithIssuer("id"), jwt.WithSubject("id"), jwt.WithExpirationRequired())
			if err != nil || token.Header["kid"] != "k1" || r.FormValue("client_assertion_type") != "urn:ietf:params:oauth:client-assertion-type:jwt-bearer" {
				return http.StatusUnauthorized, fmt.Sprintf(`{"error": %q}`, fmt.Sprint(err))
			}
			return http.StatusOK, ""
		}))
		if e := send(getUsers); !e.Succeeded() {
			t.Errorf("%s: %s", algorithm, e.Error)
		}
	}
}
