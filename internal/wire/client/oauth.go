package client

import (
	"context"
	"crypto"
	"crypto/ecdsa"
	"crypto/ed25519"
	"crypto/rand"
	"crypto/sha1"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"golang.org/x/oauth2"
	"golang.org/x/oauth2/clientcredentials"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// OAuth is a client that gets its tokens by client credentials, with a secret or,
// as private_key_jwt (RFC 7523), with Key.
type OAuth struct {
	clientcredentials.Config
	Key   crypto.Signer
	KeyID string
	// Certificate is the key's, in DER. Entra ID finds a key by its thumbprint.
	Certificate []byte
}

// accessToken returns the current token, or gets one; one caller does so at a time.
func (a *authorizer) accessToken(ctx context.Context) (string, error) {
	select {
	case a.turn <- struct{}{}:
		defer func() { <-a.turn }()
	case <-ctx.Done():
		return "", ctx.Err()
	}
	if a.access != nil && (a.access.Expiry.IsZero() || time.Now().Before(a.renewAt)) {
		return a.access.AccessToken, nil
	}
	if a.failure != nil {
		return "", a.failure
	}
	token, err := a.patiently(context.WithValue(ctx, oauth2.HTTPClient, a.client))
	if err != nil {
		if ctx.Err() == nil {
			a.failure = err
		}
		return "", err
	}
	a.secrets.Add(token.AccessToken)
	a.access, a.renewAt = token, time.Now().Add(time.Until(token.Expiry)*4/5)
	return token.AccessToken, nil
}

// expire drops a refused access token, and reports whether a new one may help.
func (a *authorizer) expire(authorization string) bool {
	if a.OAuth == nil {
		return false
	}
	a.turn <- struct{}{}
	defer func() { <-a.turn }()
	if a.access != nil && (authorization == "" || authorization == "Bearer "+a.access.AccessToken) {
		a.access = nil
	}
	return true
}

// tokenError is the token endpoint's last word.
type tokenError struct {
	cause string
	// refused tells a client or a parameter that is wrong from an endpoint that is not there.
	refused bool
}

func (e *tokenError) Error() string { return "the OAuth token endpoint " + e.cause }

func (e *tokenError) halt() Halt {
	if e.refused {
		return Halt{
			Message: "No token was issued: " + e.Error() + ".",
			Remedy:  "Check --oauth-client-id and its secret or key, --oauth-scope, and whether the endpoint needs --oauth-param audience=… or resource=….",
		}
	}
	return Halt{Message: "No token could be had: " + e.Error() + ".", Remedy: "Check --oauth-token-url, and run again once it answers."}
}

// patiently waits out an endpoint that is busy or away.
func (a *authorizer) patiently(ctx context.Context) (*oauth2.Token, error) {
	var waited time.Duration
	for attempt := 0; ; attempt++ {
		token, err := a.fetch(ctx)
		if err == nil || ctx.Err() != nil {
			return token, err
		}
		failure, limit, attempts := &tokenError{cause: "failed: " + err.Error()}, hint{backoff: time.Second}, 2
		if refusal, ok := errors.AsType[*oauth2.RetrieveError](err); ok {
			answer := &exchange.Exchange{Status: refusal.Response.StatusCode, ResponseHeader: refusal.Response.Header, ResponseBody: string(refusal.Body)}
			failure.cause = strings.TrimSpace(fmt.Sprint("answered ", answer.Status, " ", scimjson.Brief(refusal.ErrorCode, 60)))
			if refusal.ErrorDescription != "" {
				failure.cause += fmt.Sprintf(" %q", scimjson.Brief(a.secrets.Redact(refusal.ErrorDescription), 300))
			}
			if limit, attempts = hintIn(answer), 5; limit.refused {
				attempts = maxRefusals
			}
			failure.refused = !limit.refused && answer.Status < 500 && !fromGateway(answer.Status)
		}
		pause := limit.pause(attempt)
		if waited += pause; failure.refused || attempt == attempts || waited > a.maxWait {
			return nil, failure
		}
		a.announce(fmt.Sprintf("waiting %s: %v", pause.Round(100*time.Millisecond), failure))
		if err := Sleep(ctx, pause); err != nil {
			return nil, err
		}
	}
}

// fetch sends the secret as basic authentication and, if the endpoint does not take
// that, in the body. The library would do so too, but keep only the second error.
func (a *authorizer) fetch(ctx context.Context) (*oauth2.Token, error) {
	config := a.OAuth.Config
	if a.OAuth.Key != nil {
		assertion, err := a.OAuth.assertion()
		if err != nil {
			return nil, err
		}
		a.secrets.Add(assertion)
		config.AuthStyle, config.EndpointParams = oauth2.AuthStyleInParams, url.Values{
			"client_assertion_type": {"urn:ietf:params:oauth:client-assertion-type:jwt-bearer"}, "client_assertion": {assertion},
		}
		maps.Copy(config.EndpointParams, a.OAuth.EndpointParams)
		return config.Token(ctx)
	}
	if config.AuthStyle = a.style; a.style != oauth2.AuthStyleAutoDetect {
		return config.Token(ctx)
	}
	var first error
	for _, config.AuthStyle = range []oauth2.AuthStyle{oauth2.AuthStyleInHeader, oauth2.AuthStyleInParams} {
		token, err := config.Token(ctx)
		if err == nil {
			a.style = config.AuthStyle
		}
		refusal, ok := errors.AsType[*oauth2.RetrieveError](err)
		if !ok || !mayMeanStyle(refusal) {
			return token, err
		}
		if first == nil || refusal.ErrorCode == "invalid_request" {
			first = err
		}
	}
	return nil, first
}

// mayMeanStyle reports a refusal that may only mean that the endpoint did not find the secret.
func mayMeanStyle(refusal *oauth2.RetrieveError) bool {
	status := refusal.Response.StatusCode
	return status/100 == 4 && status != http.StatusTooManyRequests && refusal.ErrorCode != "invalid_scope" && refusal.ErrorCode != "invalid_target"
}

func (o *OAuth) assertion() (string, error) {
	algorithm := "RS256"
	switch key := o.Key.(type) {
	case *ecdsa.PrivateKey:
		algorithm = fmt.Sprint("ES", min(key.Params().BitSize, 512))
	case ed25519.PrivateKey:
		algorithm = "EdDSA"
	}
	method, now := jwt.GetSigningMethod(algorithm), time.Now()
	if method == nil {
		return "", fmt.Errorf("no JWT can be signed with the key's curve (%s)", algorithm)
	}
	token := jwt.NewWithClaims(method, jwt.MapClaims{
		"iss": o.ClientID, "sub": o.ClientID, "aud": o.TokenURL, "jti": rand.Text(), "iat": now.Unix(), "exp": now.Add(2 * time.Minute).Unix(),
	})
	if o.KeyID != "" {
		token.Header["kid"] = o.KeyID
	}
	if o.Certificate != nil {
		short, long := sha1.Sum(o.Certificate), sha256.Sum256(o.Certificate)
		token.Header["x5t"], token.Header["x5t#S256"] = base64.RawURLEncoding.EncodeToString(short[:]), base64.RawURLEncoding.EncodeToString(long[:])
	}
	return token.SignedString(o.Key)
}
