// Package probe finds out what a server does, beyond what it declares: which fixture
// it takes, which attributes it keeps, and whether PATCH, filters and groups work.
// It judges nothing. Its requests are recorded, so a replay learns the same.
package probe

import (
	"context"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/naming"
)

// ID stands for a scenario's id on the probe's requests.
const ID = subject.DiscoveryID

// Run probes one server, and teaches each of its subjects. The problem is that no
// user can be created at all, for a reason that the options may mend.
func Run(ctx context.Context, sender exchange.Sender, instant bool, attempt int, subjects ...*subject.Subject) *result.Problem {
	subjects = slices.DeleteFunc(slices.Clone(subjects), func(t *subject.Subject) bool { return !t.Profile.Probe || t.ReadOnly })
	if len(subjects) == 0 {
		return nil
	}
	start := func(t *subject.Subject) *probe {
		w := scenario.New(ctx, t, ID, sender)
		w.Instant, w.Tag = instant, naming.TagOfAttempt(t.Marker, ID, attempt)
		user, _ := t.Type("User")
		return &probe{World: w, user: user}
	}
	// Always as the default profile, so that a replay of fewer profiles asks the same.
	standard, err := suite.FindProfile(suite.DefaultProfile)
	if err != nil {
		return &result.Problem{Message: err.Error()}
	}
	asked := *standard
	asked.Headers = subjects[0].Profile.Headers // a server may let in only the client that it knows
	shared := start(subjects[0].As(&asked))
	if problem := shared.learn(); problem != nil || shared.ada == "" {
		return problem
	}
	for _, t := range subjects {
		t.Learn(shared.Observed)
		if t.Fits = maps.Clone(shared.Fits); !maps.Equal(t.Profile.Fixtures, standard.Fixtures) {
			start(t).fitOwnFixtures()
		}
	}
	return nil
}

type probe struct {
	*scenario.World
	user discovery.ResourceType
	// ada is the path of the user on whom things are tried.
	ada  string
	seen subject.Observed
}

func (p *probe) learn() *result.Problem {
	created, sent := p.fit(p.user, "ada")
	if !created.Succeeded() {
		return p.diagnose(created, sent)
	}
	if created.CreatedID() == "" {
		return nil
	}
	p.ada = client.ResourcePath(p.user.Endpoint, created.CreatedID())
	if stored := p.read(p.ada); stored != nil {
		p.compareFixture(sent, stored)
		p.tryAttributes(sent)
		p.tryPatch()
	}
	p.tryLookup(sent, created.CreatedID())
	p.tryGroups()
	p.send(http.MethodDelete, p.ada, "", nil)
	p.Learn(p.seen)
	return nil
}

// send never fails: a request that got no answer has shown nothing to work.
func (p *probe) send(method, path, query string, body scimjson.Object) *exchange.Exchange {
	request := client.Request{Method: method, Path: path, Query: query}
	if body != nil {
		request.Body = scimjson.Encode(body)
	}
	return p.sendRequest(request)
}

func (p *probe) sendRequest(request client.Request) *exchange.Exchange {
	e, err := p.Send(request)
	if err != nil {
		return &exchange.Exchange{Error: err.Error()}
	}
	if e.Succeeded() && !e.Reads() && e.Method != http.MethodDelete {
		_ = p.Pause(p.Settle) // an interrupt shows in the next request
	}
	return e
}

func (p *probe) read(path string) scimjson.Object {
	e := p.send(http.MethodGet, path, "", nil)
	if stored, ok := e.Body().(scimjson.Object); ok && e.Succeeded() {
		return stored
	}
	return nil
}

// discard removes what a create made at once, since a tenant may have few seats.
func (p *probe) discard(resourceType discovery.ResourceType, created *exchange.Exchange) {
	if created.Succeeded() && created.CreatedID() != "" {
		p.send(http.MethodDelete, client.ResourcePath(resourceType.Endpoint, created.CreatedID()), "", nil)
	}
}

// tryLookup learns whether filters are applied at all, and whether one finds a user by name.
func (p *probe) tryLookup(sent scimjson.Object, id string) {
	finds := func(name string) (found, only bool) {
		e := p.send(http.MethodGet, p.user.Endpoint, client.Parameter("filter", "userName eq "+scimjson.Encode(name)), nil)
		resources := scimjson.List(e.Body(), "Resources")
		found = slices.ContainsFunc(resources, func(r any) bool { return scimjson.ID(r) == id })
		return found, e.Succeeded() && e.Body() != nil && (len(resources) == 0 || (found && len(resources) == 1))
	}
	name, email := scimjson.String(sent, "userName"), scimjson.String(sent, "emails.0.value")
	found, applied := finds(name)
	if p.seen.LookupFails = !found; !found && applied && email != "" && !strings.EqualFold(email, name) {
		p.seen.LookupByEmail, applied = finds(email)
		found = p.seen.LookupByEmail
	}
	if !found || !applied || p.Lacks("filter") == "" {
		return
	}
	// On an empty tenant, a server that ignores the filter has also given just this user.
	if found, applied := finds("nobody-" + name); !found && applied {
		p.seen.Works = append(p.seen.Works, "filter")
	}
}

func (p *probe) tryGroups() {
	group, lacks := p.Type("Group")
	if lacks == "" && len(p.Server.ResourceTypes) > 0 {
		return // the default fixture has only what the RFC requires
	}
	body, err := p.Fixture(group, p.Tag, "ops")
	if err != nil {
		return
	}
	created := p.send(http.MethodPost, group.Endpoint, "", body)
	// Some servers take any path for /Users.
	if created.Succeeded() && scimjson.String(created.Body(), "displayName") == scimjson.String(body, "displayName") {
		p.seen.Works = append(p.seen.Works, "groups")
	}
	p.discard(group, created)
}
