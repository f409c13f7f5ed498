package client

import (
	"context"
	"encoding/base64"
	"maps"
	"net/http"
	"strings"
	"time"

	"golang.org/x/oauth2"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/privacy"
)

// Auth is how requests prove who sends them. At most one of Token, Username and
// OAuth is set.
type Auth struct {
	Token              string
	Username, Password string
	OAuth              *OAuth
	// Header goes with every request and is never recorded.
	Header http.Header
	// Tokens are other bearer tokens, by the name of their setting.
	Tokens map[string]string
}

// Present reports whether there is a credential that a scenario could leave out.
func (a Auth) Present() bool {
	for name := range a.Header {
		if privacy.Sensitive(name) {
			return true
		}
	}
	return a.standard()
}

func (a Auth) standard() bool { return a.Token != "" || a.Username != "" || a.OAuth != nil }

const wrongSecret = "scimproof-wrong-credential"

type authorizer struct {
	Auth
	secrets  *privacy.Secrets
	client   *http.Client
	maxWait  time.Duration
	announce func(text string)

	// turn guards what follows.
	turn    chan struct{}
	style   oauth2.AuthStyle
	failure error
	access  *oauth2.Token
	// renewAt is before the access token's expiry, however short its life.
	renewAt time.Time
}

func newAuthorizer(auth Auth, base *Base, client *http.Client) *authorizer {
	secrets := base.Secrets
	secrets.Add(auth.Token)
	secrets.Add(auth.Password)
	if auth.Username != "" {
		secrets.Add(basic(auth.Username, auth.Password))
	}
	if auth.OAuth != nil {
		secrets.Add(auth.OAuth.ClientSecret)
		secrets.Add(basic(auth.OAuth.ClientID, auth.OAuth.ClientSecret))
	}
	for _, token := range auth.Tokens {
		secrets.Add(token)
	}
	for name, values := range auth.Header {
		for _, value := range values {
			if privacy.Sensitive(name) || (len(value) >= 16 && !strings.Contains(base.Root(), value)) {
				secrets.Add(value)
				// Also without "Bearer " or a cookie's name.
				for part := range strings.SplitSeq(value, ";") {
					part = strings.TrimSpace(part)
					secrets.Add(part[strings.IndexAny(part, " =")+1:])
				}
			}
		}
	}
	return &authorizer{Auth: auth, secrets: secrets, client: client, turn: make(chan struct{}, 1)}
}

func basic(username, password string) string {
	return base64.StdEncoding.EncodeToString([]byte(username + ":" + password))
}

// apply adds the credentials that a scenario asked for.
func (a *authorizer) apply(ctx context.Context, header http.Header, credentials exchange.Credentials) error {
	own := header.Get("Authorization")
	maps.Copy(header, a.Header)
	if credentials != exchange.Configured && !a.standard() {
		// The extra headers are the credential here, not a gateway's key beside it.
		for name := range a.Header {
			if privacy.Sensitive(name) {
				header.Del(name)
				if credentials == exchange.WrongToken {
					header.Set(name, wrongSecret)
				}
			}
		}
	}
	value, err := a.authorization(ctx, credentials)
	if own != "" {
		value = own
	}
	if value != "" {
		header.Set("Authorization", value)
	}
	return err
}

func (a *authorizer) authorization(ctx context.Context, credentials exchange.Credentials) (string, error) {
	switch {
	case credentials == exchange.NoCredentials:
		return "", nil
	case credentials == exchange.WrongToken && a.Username != "":
		// A made-up name, so that no real account is locked out.
		return "Basic " + basic(wrongSecret, wrongSecret), nil
	case credentials == exchange.WrongToken:
		return "Bearer " + wrongSecret, nil
	case credentials != exchange.Configured:
		return "Bearer " + a.Tokens[string(credentials)], nil
	case a.Username != "":
		return "Basic " + basic(a.Username, a.Password), nil
	case a.OAuth != nil:
		token, err := a.accessToken(ctx)
		return "Bearer " + token, err
	case a.Token != "":
		return "Bearer " + a.Token, nil
	}
	return "", nil
}
