package probe

import (
	"fmt"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strconv"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// fitOwnFixtures makes sure that the server takes the fixtures of a client's profile.
func (p *probe) fitOwnFixtures() {
	for _, name := range []string{"User", "Group"} {
		if resourceType, lacks := p.Type(name); lacks == "" {
			created, _ := p.fit(resourceType, p.Profile.Name)
			p.discard(resourceType, created)
		}
	}
}

// fit creates a resource from the fixture, or else from the nearest one that the server
// takes, which it notes for the scenarios. If there is none, it returns the first refusal.
func (p *probe) fit(resourceType discovery.ResourceType, name string) (*exchange.Exchange, scimjson.Object) {
	known, tries := p.Fits[resourceType.Name], 0
	try := func(fit subject.Fit) (*exchange.Exchange, scimjson.Object) {
		p.Fits[resourceType.Name] = fit
		// A fresh name each time, since some servers store what they refuse.
		tries++
		body, err := p.Fixture(resourceType, p.Tag, name+strconv.Itoa(tries))
		if err != nil {
			return &exchange.Exchange{Error: err.Error()}, nil
		}
		return p.send(http.MethodPost, resourceType.Endpoint, "", body), body
	}
	refusal, whole := try(known)
	if !aboutContent(refusal) {
		return refusal, whole
	}
	for _, fit := range alternatives(resourceType, whole, known) {
		fit.Symptom = scenario.WrongStatus(refusal, "2xx").Symptom
		if created, body := try(fit); created.Succeeded() {
			return created, body
		}
	}
	p.Fits[resourceType.Name] = known
	return refusal, whole
}

// aboutContent reports a refusal that another body might avoid.
func aboutContent(e *exchange.Exchange) bool {
	return slices.Contains([]int{400, 409, 422, 500, 501}, e.Status) || e.Dropped()
}

// alternatives lists smaller fixtures, the least changed first.
func alternatives(resourceType discovery.ResourceType, whole scimjson.Object, known subject.Fit) []subject.Fit {
	var empty, assigned []string
	for _, name := range slices.Sorted(maps.Keys(whole)) {
		switch {
		case name == "schemas", name == "userName", name == "displayName" && resourceType.Name == discovery.Group.Name:
		case name == "meta", scimjson.Unassigned(whole[name]):
			empty = append(empty, name)
		default:
			assigned = append(assigned, name)
		}
	}
	var fits []subject.Fit
	add := func(sameEmail bool, names ...string) {
		fits = append(fits, subject.Fit{Without: slices.Concat(known.Without, names), EmailIsUserName: sameEmail || known.EmailIsUserName})
	}
	for _, name := range empty {
		add(false, name)
	}
	if len(empty) > 1 {
		add(false, empty...)
	}
	if slices.Contains(assigned, "emails") && !known.EmailIsUserName {
		add(true, empty...)
	}
	for _, name := range assigned {
		add(false, append(slices.Clone(empty), name)...)
	}
	if rest := slices.DeleteFunc(slices.Clone(assigned), func(name string) bool { return name == "name" || name == "emails" || name == "active" }); len(rest) > 1 {
		add(false, slices.Concat(empty, rest)...)
	}
	if len(assigned) > 1 {
		add(false, slices.Concat(empty, assigned)...)
	}
	return fits
}

var (
	aboutDomain = regexp.MustCompile(`(?i)domain|verified|suffix|example\.com`)
	aboutSeats  = regexp.MustCompile(`(?i)seat|licen[sc]e|quota|limit|maximum number`)
)

// diagnose names the likely remedy when every user is refused. It returns nil
// where the fault is plainly the server's, which the scenarios then report.
func (p *probe) diagnose(refusal *exchange.Exchange, sent scimjson.Object) *result.Problem {
	if !slices.Contains([]int{400, 402, 403, 409, 422}, refusal.Status) {
		return nil
	}
	// A framework that does not parse SCIM's media type sees an empty user.
	plainJSON := p.sendRequest(client.Request{
		Method: http.MethodPost, Path: p.user.Endpoint, Body: scimjson.Encode(sent), Header: http.Header{"Content-Type": {"application/json"}},
	})
	if p.discard(p.user, plainJSON); plainJSON.Succeeded() {
		return nil
	}
	const (
		domain   = "If user names must lie in a domain of the tenant's, give it with --domain."
		fixtures = "If the server requires an attribute or another form of userName, set that under fixtures in scimproof.yaml."
		rights   = "Check that the credentials may create users and that the tenant has a free seat, or run with --read-only."
	)
	remedy := fixtures + " " + domain
	switch {
	case aboutDomain.MatchString(refusal.ResponseBody):
		remedy = domain + " " + fixtures
	case aboutSeats.MatchString(refusal.ResponseBody):
		remedy = rights
	case refusal.Status == http.StatusForbidden, refusal.Status == http.StatusPaymentRequired:
		remedy = rights + " " + domain
	}
	return &result.Problem{
		Message: fmt.Sprintf("The server refuses to create a plain user, so nothing was judged: POST /Users with the userName %s was answered with %s.",
			scimjson.Encode(sent["userName"]), scenario.Answer(refusal)),
		Remedy: remedy,
	}
}
