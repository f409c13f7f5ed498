// Package client builds SCIM requests and carries them over the network: with
// credentials, within rate limits, and with bounds on what a server may send.
package client

import (
	"errors"
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/privacy"
)

// MediaType is SCIM's own.
const MediaType = "application/scim+json"

// ScenarioHeader names the scenario of a request, for cassettes and server logs.
const ScenarioHeader = "X-Scimproof-Scenario"

// ErrOtherOrigin is returned for a URL that leaves the base URL's origin.
var ErrOtherOrigin = errors.New("it is on another origin, where credentials are never sent")

// Base is a SCIM base URL, with the secrets that requests to it must not show.
type Base struct {
	Secrets *privacy.Secrets
	url     *url.URL
	path    string
	// overridden are the user's own headers, which win and are no part of the evidence.
	overridden http.Header
}

// ParseBase accepts an http or https URL, with a trailing slash or a query.
func ParseBase(address string) (*Base, error) {
	base := &Base{Secrets: &privacy.Secrets{}}
	address = strings.TrimSpace(address)
	parsed, err := url.Parse(address)
	switch {
	case err == nil && parsed.User != nil:
		return nil, errors.New("the URL holds credentials; set SCIMPROOF_USERNAME and SCIMPROOF_PASSWORD instead")
	case err != nil && strings.Contains(address, "@"):
		return nil, errors.New("the URL cannot be read; it must look like https://host/scim/v2, without credentials")
	case err != nil || parsed.Hostname() == "" || (parsed.Scheme != "http" && parsed.Scheme != "https"):
		return nil, fmt.Errorf("%q is not a URL such as https://host/scim/v2", base.Secrets.RedactURL(address))
	}
	base.url, base.path = parsed, strings.TrimRight(parsed.EscapedPath(), "/")
	return base, nil
}

// Origin is the scheme and host.
func (b *Base) Origin() string { return b.url.Scheme + "://" + b.url.Host }

// Root is the base URL without its query or a trailing slash.
func (b *Base) Root() string { return b.Origin() + b.path }

// String is the base URL with secrets in its query removed.
func (b *Base) String() string { return b.Secrets.RedactURL(withQuery(b.Root(), b.url.RawQuery)) }

// Loopback reports whether the URL names this machine. No name is looked up:
// what a name resolves to can change between the check and the request.
func (b *Base) Loopback() bool {
	address, err := netip.ParseAddr(b.url.Hostname())
	return strings.EqualFold(b.url.Hostname(), "localhost") || (err == nil && address.Unmap().IsLoopback())
}

// sameOrigin reports whether credentials for the base URL may go to other.
func (b *Base) sameOrigin(other *url.URL) bool {
	return other.Scheme == b.url.Scheme && strings.EqualFold(other.Hostname(), b.url.Hostname()) && port(other) == port(b.url)
}

func port(address *url.URL) string {
	if explicit := address.Port(); explicit != "" {
		return explicit
	}
	return map[string]string{"http": "80", "https": "443"}[address.Scheme]
}

// Request is a request as a step states it.
type Request struct {
	Method string
	// Path is escaped. It is below the base URL, or a whole URL on its origin.
	Path string
	// Query is encoded; see Parameter.
	Query string
	// Header overrides the defaults. An empty value leaves a header out.
	Header      http.Header
	Body        string
	Credentials exchange.Credentials
}

// Parameter encodes one query parameter, with %20 for a space.
func Parameter(name, value string) string {
	return url.QueryEscape(name) + "=" + strings.ReplaceAll(url.QueryEscape(value), "+", "%20")
}

// JoinQuery joins encoded queries, any of which may be empty.
func JoinQuery(first, second string) string {
	if first == "" || second == "" {
		return first + second
	}
	return first + "&" + second
}

// ResourcePath is the escaped path of one resource.
func ResourcePath(endpoint, id string) string { return endpoint + "/" + url.PathEscape(id) }

func withQuery(address, query string) string {
	if query == "" {
		return address
	}
	return address + "?" + query
}

// Prepare turns a request into an exchange that is ready to send.
func (b *Base) Prepare(request Request) (*exchange.Exchange, error) {
	e := &exchange.Exchange{
		Method: request.Method, Path: request.Path, Query: request.Query,
		Credentials: request.Credentials, RequestBody: request.Body,
		RequestHeader: http.Header{"Accept": {MediaType}, "User-Agent": {"scimproof"}},
	}
	address := b.Root() + request.Path
	if !strings.HasPrefix(request.Path, "/") {
		whole, err := url.Parse(request.Path)
		if err != nil || !whole.IsAbs() {
			return nil, fmt.Errorf("%q is neither a path that starts with / nor a URL", request.Path)
		}
		if !b.sameOrigin(whole) {
			return nil, fmt.Errorf("%s was not requested: %w", request.Path, ErrOtherOrigin)
		}
		address, e.Path, e.Query = b.Origin()+whole.EscapedPath(), "", JoinQuery(whole.RawQuery, e.Query)
		if below, ok := strings.CutPrefix(whole.EscapedPath(), b.path+"/"); ok {
			e.Path = "/" + below
		}
	}
	e.URL = withQuery(address, JoinQuery(b.url.RawQuery, e.Query))
	if _, err := url.Parse(e.URL); err != nil {
		return nil, fmt.Errorf("%q is not a valid path: %w", request.Path, errors.Unwrap(err))
	}
	if request.Body != "" {
		e.RequestHeader.Set("Content-Type", MediaType)
	}
	for name, values := range request.Header {
		e.RequestHeader[name] = values
	}
	for name := range b.overridden {
		if name != "Authorization" {
			delete(e.RequestHeader, name)
		}
	}
	e.Unredacted = &exchange.Unredacted{URL: e.URL, Body: e.RequestBody, Header: e.RequestHeader}
	b.Secrets.RedactRequest(e)
	return e, nil
}
