package subject

import (
	"context"
	"fmt"
	"net/http"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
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
	// failed holds the reads of its description that the server answered with an error.
	failed []*exchange.Exchange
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
	var failed []*exchange.Exchange
	if profile.Discovery {
		for i, path := range []string{"/ServiceProviderConfig", "/ResourceTypes", "/Schemas"} {
			if answer := get(path, ""); answer.Error != "" {
				// Without its claims, most of a server would pass as unsupported.
				return Discovered{}, unreachable(base, answer)
			} else if answer.Succeeded() {
				bodies[i] = answer.Body()
			} else {
				failed = append(failed, answer)
			}
		}
	}
	found := Discovered{Server: discovery.Read(bodies[0], bodies[1], bodies[2]), BuiltIn: users.FromBuiltIn(), failed: failed}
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
		if found.groups = groups.Succeeded() && groups.Body() != nil; !groups.Succeeded() {
			found.failed = append(found.failed, groups)
		}
	}
	return found, nil
}

// Outdated reports a read that failed before the run and succeeded during it. What
// the server claims there has then passed as unsupported, unjudged.
func (d Discovered) Outdated(rows []result.Row) *result.Problem {
	for _, first := range d.failed {
		for i := range rows {
			for _, later := range rows[i].Exchanges {
				if later.Succeeded() && sameRead(first, later) {
					return &result.Problem{
						Message: fmt.Sprintf("GET %s was answered with %d before the run and with %d during it, so what it declares was not judged.",
							first.Path, first.Status, later.Status),
						Remedy: "Run it again once the server has started.",
					}
				}
			}
		}
	}
	return nil
}

func sameRead(a, b *exchange.Exchange) bool {
	return a.Method == b.Method && a.URL == b.URL && a.Credentials == b.Credentials && a.RequestHeader.Get("Accept") == b.RequestHeader.Get("Accept")
}

// Notes tell of each crash that has left a part of the description unknown.
func (d Discovered) Notes() (notes []string) {
	for _, e := range d.failed {
		if e.Status >= http.StatusInternalServerError && e.Status != http.StatusNotImplemented {
			notes = append(notes, fmt.Sprintf("GET %s was answered with %d, so the server is held to nothing that it would declare there.", e.Path, e.Status))
		}
	}
	return notes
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
