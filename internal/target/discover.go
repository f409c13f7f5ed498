package target

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"strings"

	"github.com/scimproof/scimproof/internal/client"
	"github.com/scimproof/scimproof/internal/discovery"
	"github.com/scimproof/scimproof/internal/exchange"
	"github.com/scimproof/scimproof/internal/result"
	"github.com/scimproof/scimproof/internal/scimjson"
	"github.com/scimproof/scimproof/internal/suite"
)

// DiscoveryID stands for a scenario's id on the requests that precede a run.
const DiscoveryID = "discovery"

// Discovered is what a server revealed before any scenario ran.
type Discovered struct {
	Server *discovery.Server
	// BuiltIn is set if the answers are from scimproof serve.
	BuiltIn bool
	// groups is set if /Groups answers.
	groups bool
}

// Discover makes sure that a SCIM server answers, and reads its description if
// the profile has discovery. One problem stands for a hundred failures.
func Discover(ctx context.Context, base *client.Base, profile *suite.Profile, options Options, sender exchange.Sender) (Discovered, *result.Problem) {
	get := func(path, query string) *exchange.Exchange {
		header := profile.Header()
		header.Set(client.ScenarioHeader, DiscoveryID)
		e, err := base.Prepare(client.Request{Method: http.MethodGet, Path: path, Query: query, Header: header})
		if err != nil {
			return &exchange.Exchange{Error: err.Error()}
		}
		sender.Send(ctx, e)
		return e
	}
	// Alone and first, so that a wrong password is tried as little as possible.
	users := get("/Users", "count=1")
	if problem := diagnose(base, users, options); problem != nil {
		return Discovered{}, problem
	}
	var bodies [3]any
	if profile.Discovery {
		for i, path := range []string{"/ServiceProviderConfig", "/ResourceTypes", "/Schemas"} {
			if answer := get(path, ""); answer.Error != "" {
				// Without its claims, most of a server would pass as unsupported.
				return Discovered{}, unreachable(base, answer)
			} else if answer.Succeeded() {
				bodies[i] = answer.Body()
			}
		}
	}
	found := Discovered{Server: discovery.Read(bodies[0], bodies[1], bodies[2]), BuiltIn: users.FromBuiltIn()}
	if problem := notSCIM(base, users, found.Server); problem != nil {
		return found, problem
	}
	if _, declared := found.Server.Type("Group"); len(found.Server.ResourceTypes) > 0 {
		found.groups = declared
	} else if profile.Discovery {
		groups := get("/Groups", "count=1")
		if groups.Error != "" {
			return found, unreachable(base, groups)
		}
		found.groups = groups.Succeeded() && groups.Body() != nil
	}
	return found, nil
}

func (d Discovered) claims() []string {
	server := d.Server
	user, _ := server.Type("User")
	holds := map[string]bool{
		"groups": d.groups, "config": server.Config != nil,
		"resource-types": len(server.ResourceTypes) > 0, "schemas": len(server.Schemas) > 0,
		"enterprise": user.Extends(discovery.EnterpriseURN) && (len(server.ResourceTypes) > 0 || server.Schema(discovery.EnterpriseURN) != nil),
		// Index paging is the default, and only RFC 9865 lets a server disown it.
		"index-paging": scimjson.Get(server.Config, features["index-paging"]) == nil,
	}
	var claims []string
	for claim, path := range features {
		if holds[claim] || (path != "" && scimjson.Bool(server.Config, path)) {
			claims = append(claims, claim)
		}
	}
	return claims
}

func diagnose(base *client.Base, e *exchange.Exchange, options Options) *result.Problem {
	answered := fmt.Sprintf("GET %s/Users was answered with %d %s", base.Root(), e.Status, http.StatusText(e.Status))
	switch {
	case strings.Contains(e.Error, client.CredentialsRefused), e.Status == http.StatusUnauthorized, e.Status == http.StatusForbidden:
		return CredentialsProblem(base, options, cmp.Or(e.Error, answered))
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
