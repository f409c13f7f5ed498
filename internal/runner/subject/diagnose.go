package subject

import (
	"fmt"
	"net/http"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

func diagnose(base *client.Base, e *exchange.Exchange, options Options) *result.Problem {
	answered := fmt.Sprintf("GET %s/Users was answered with %d %s", base.Root(), e.Status, http.StatusText(e.Status))
	switch {
	case e.Status == http.StatusUnauthorized, e.Status == http.StatusForbidden:
		return CredentialsProblem(base, options, answered)
	case e.Error != "":
		return unreachable(base, e)
	case e.Status/100 == 3:
		return &result.Problem{
			Message: fmt.Sprintf("%s, a redirect to %s.", answered, e.ResponseHeader.Get("Location")),
			Remedy:  "Credentials do not follow it. If the SCIM API is there, give that base URL to --url; a sign-in page means that the URL or the token is wrong.",
		}
	}
	return nil
}

// CredentialsProblem explains a refusal of the configured credentials.
func CredentialsProblem(base *client.Base, options Options, cause string) *result.Problem {
	if !options.Authenticated {
		return &result.Problem{
			Message: fmt.Sprintf("%s wants credentials, and none were given.", base.Root()),
			Remedy:  "Put the bearer token in SCIMPROOF_TOKEN, or name its file with --token-file.",
		}
	}
	return &result.Problem{
		Message: fmt.Sprintf("%s does not accept the credentials: %s.", base.Root(), cause),
		Remedy:  "Check that the token (SCIMPROOF_TOKEN or --token-file) or other credential is for this server, has not expired, and may read and write users.",
	}
}

func unreachable(base *client.Base, e *exchange.Exchange) *result.Problem {
	remedy := "Check the URL, that the server is running, and HTTPS_PROXY if it is behind a proxy."
	switch {
	case strings.Contains(e.Error, "x509:"):
		remedy = "If the server's certificate is from a private CA, name that CA's PEM file with --ca-file."
	case strings.Contains(e.Error, "remote error: tls"):
		remedy = "If the server wants a client certificate, name it with --cert-file and --key-file."
	case strings.Contains(e.Error, "does not look like a TLS handshake"):
		remedy = "The server speaks plain HTTP; start the URL with http://."
	}
	return &result.Problem{Message: fmt.Sprintf("GET %s%s failed: %s.", base.Root(), e.Path, e.Error), Remedy: remedy}
}

// notSCIM recognises a URL where neither users nor discovery answer like SCIM. A
// server that has either is judged, and its faults are findings.
func notSCIM(base *client.Base, users *exchange.Exchange, server *discovery.Server) *result.Problem {
	body := users.Body()
	listed := scimjson.Field(body, "Resources") != nil || scimjson.Field(body, "totalResults") != nil
	scimError := scimjson.Field(body, "schemas") != nil && users.Status != http.StatusNotFound
	if listed || scimError || scimjson.Field(server.Config, "patch") != nil || len(server.ResourceTypes)+len(server.Schemas) > 0 {
		return nil
	}
	what := "and no SCIM list"
	if strings.Contains(users.ResponseHeader.Get("Content-Type"), "html") || strings.HasPrefix(strings.TrimSpace(users.ResponseBody), "<") {
		what = "and an HTML page"
	}
	remedy := "--url takes the SCIM base URL, the part before /Users, such as https://host/scim/v2."
	if users.Status/100 == 5 {
		remedy = "See the server's log for the cause. " + remedy
	}
	return &result.Problem{
		Message: fmt.Sprintf("%s does not answer like a SCIM server: GET /Users gave %d %s.", base.Root(), users.Status, what),
		Remedy:  remedy,
	}
}
