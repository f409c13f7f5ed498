// Package audit judges traffic that someone else made, and says for each finding
// whether the client or the server is wrong.
package audit

import (
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/rules"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/schemas"
)

// Options say what the traffic is held to.
type Options struct {
	// Profile starts each row's id, Title describes it, and Surface names its API.
	Profile, Title, Surface string
	// OpenAPI is the user's own description. It may be nil.
	OpenAPI *schemas.API
	// Settle is how long a write may take to show in reads.
	Settle time.Duration
	Strict bool
	// Found, which may be nil, is told of each occurrence of a fault.
	Found func(Occurrence)
}

// Occurrence is one fault in one exchange.
type Occurrence struct {
	// Row holds the first example, and counts this one.
	Row *result.Row
	// First is set if this is that example.
	First bool
	// Rule is the name of the row's rule, such as location-header.
	Rule  string
	Entry *traffic.Entry
	// Write is the number of the entry whose write was not kept, and Path its attribute.
	Write int
	Path  string
}

// Dialect returns the profile's reading of writes.
func (o Options) Dialect() ledger.Dialect { return dialectOf(rules.Surface(o.Surface), o.Profile) }

// auditor is not safe for concurrent use.
type auditor struct {
	Options
	api     rules.Surface
	tallies []*tally
	byName  map[ruleName]*tally
	// servers holds what was declared at a base URL; others share undeclared.
	servers    map[string]*server
	undeclared *server
	rates      rates
	pages      map[string]page
	census     census
}

// server is what the traffic has shown of a server's description of itself.
type server struct {
	config                 any
	resourceTypes, schemas []any
	declared               *discovery.Server
	inspector              *rules.Inspector
}

func newAuditor(options Options) (*auditor, error) {
	a := &auditor{Options: options, api: rules.Surface(options.Surface), byName: map[ruleName]*tally{}, servers: map[string]*server{}, pages: map[string]page{}}
	for _, r := range rulesFor(options) {
		t := &tally{rule: r, id: fmt.Sprintf("%s.%s.%s", options.Profile, r.side, r.name)}
		a.tallies, a.byName[ruleName{r.side, r.name}] = append(a.tallies, t), t
	}
	a.undeclared = &server{}
	return a, a.describe(a.undeclared)
}

func (a *auditor) describe(s *server) (err error) {
	s.declared = discovery.Read(s.config, s.resourceTypes, s.schemas)
	s.inspector, err = rules.New(rules.Options{Set: a.Surface, Server: s.declared, OpenAPI: a.OpenAPI})
	return err
}

func (a *auditor) server(base string) *server {
	if s := a.servers[base]; s != nil {
		return s
	}
	return a.undeclared
}

const maxDescribed, maxSchemas = 100, 100

// learn keeps what an answer of a discovery endpoint declares.
func (a *auditor) learn(e *traffic.Entry) {
	endpoint, id := e.Resource()
	if !exchange.Describes(endpoint) || e.Method != http.MethodGet || e.Status != http.StatusOK || e.Body() == nil || a.api.GitHub() ||
		e.Option("attributes")+e.Option("excludedAttributes") != "" || (a.servers[e.Base] == nil && len(a.servers) >= maxDescribed) {
		return
	}
	s := *a.server(e.Base)
	listed, bare := e.Body().([]any)
	if !bare {
		listed = scimjson.List(e.Body(), "Resources")
	}
	switch total, _ := scimjson.Int(e.Body(), "totalResults"); {
	case endpoint == "/ServiceProviderConfig":
		s.config = e.Body()
	case endpoint == "/Schemas":
		if id != "" {
			listed = []any{e.Body()}
		}
		for _, schema := range listed {
			same := func(known any) bool { return scimjson.String(known, "id") == scimjson.String(schema, "id") }
			if s.schemas = slices.DeleteFunc(slices.Clone(s.schemas), same); len(s.schemas) < maxSchemas {
				s.schemas = append(s.schemas, schema)
			}
		}
	case id == "" && e.Filter() == "" && total <= len(listed):
		// A part of the list would make the other types look undeclared.
		s.resourceTypes = listed
	}
	if a.describe(&s) == nil {
		a.servers[e.Base] = &s
	}
}

// judge holds one exchange to the rules that need no other.
func (a *auditor) judge(e *traffic.Entry) {
	if a.census.count(e); e.Base == "" {
		return
	}
	if e.Scenario() == "" && e.Method != http.MethodOptions {
		a.judgeClient(e)
	}
	report := a.server(e.Base).inspector.Inspect(e.Exchange)
	judged := func(name string) bool {
		return (!e.ResponseUnseen || slices.Contains(bodyless, name)) && (!e.RequestUnseen || e.Method != http.MethodPost || !e.Reads())
	}
	for _, name := range report.Applied {
		if judged(name) {
			a.check(result.ServerSide, name)
		}
	}
	for _, v := range report.Violations {
		if judged(v.Rule) {
			a.fail(result.ServerSide, ledger.Finding{Rule: v.Rule, Key: v.Key, Message: v.Message, At: e})
		}
	}
}

// bodyless are the rules that can be judged where the file lacks the body.
var bodyless = []string{
	"no-server-error", "documented-status", "documented-route", "documented-parameters", "www-authenticate", "location-header",
	"openapi-route", "openapi-status",
}

func (a *auditor) newLedger() *ledger.Ledger {
	side := func(name string) result.Side {
		if name == ledger.UsersBeforeGroups {
			return result.ClientSide
		}
		return result.ServerSide
	}
	counts := func(name string, e *traffic.Entry) bool { return side(name) == result.ServerSide || e.Scenario() == "" }
	return ledger.New(ledger.Options{
		Dialect: a.Dialect(), Settle: a.Settle,
		Server: func(base string) *discovery.Server { return a.server(base).declared },
		Checked: func(name string, e *traffic.Entry) {
			if counts(name, e) {
				a.check(side(name), name)
			}
		},
		Found: func(found ledger.Finding) {
			if counts(found.Rule, found.At) {
				a.fail(side(found.Rule), found)
			}
		},
	})
}

// Files audits recordings, cassettes and HAR files. base names the SCIM base URL,
// or is empty. choose is given the profiles that recordings name.
// An error means input that cannot be judged.
func Files(ctx context.Context, paths []string, base string, choose func(recorded []string) (Options, error), each func(*traffic.Part, *traffic.Entry) error) (*result.Run, error) {
	var descriptions []*traffic.Entry
	collection, err := traffic.Survey(ctx, paths, base, func(e *traffic.Entry) {
		if endpoint, _ := e.Resource(); exchange.Describes(endpoint) && e.Status == http.StatusOK && len(descriptions) < 10*maxDescribed &&
			!slices.ContainsFunc(descriptions, func(known *traffic.Entry) bool { return known.URL == e.URL && known.Method == e.Method }) {
			descriptions = append(descriptions, e)
		}
	})
	if err != nil {
		return nil, err
	}
	var recorded []string
	for _, source := range collection.Sources {
		recorded = append(recorded, source.Profiles...)
	}
	options, err := choose(recorded)
	if err != nil {
		return nil, err
	}
	a, err := newAuditor(options)
	if err != nil {
		return nil, err
	}
	// A description also holds for the exchanges before it.
	for _, e := range descriptions {
		a.learn(e)
	}
	for _, part := range collection.Parts() {
		if err := a.readPart(ctx, collection, part, each); err != nil {
			return nil, err
		}
	}
	run := a.result(strings.Join(paths, ", "))
	for _, source := range collection.Sources {
		run.Notes, run.BuiltIn = append(run.Notes, source.Notes...), run.BuiltIn || source.BuiltIn
		if a.api.GitHub() && len(source.Profiles) == 0 && slices.Contains(recorded, options.Profile) {
			run.Notes = append(run.Notes, fmt.Sprintf("%s names no profile, and was held to %s like the recording beside it.", source.Path, options.Profile))
		}
		if run.Date == "" {
			run.Date = source.Date
		}
	}
	return run, nil
}

func (a *auditor) readPart(ctx context.Context, collection *traffic.Collection, part *traffic.Part, each func(*traffic.Part, *traffic.Entry) error) error {
	ledger, ordered := a.newLedger(), !part.Unordered && !part.SettlesLate
	a.rates = rates{}
	clear(a.pages)
	err := collection.Read(ctx, part, func(e *traffic.Entry) error {
		a.learn(e)
		if a.judge(e); e.Base != "" && ordered {
			a.follow(e)
			ledger.Add(e)
		}
		return each(part, e)
	})
	ledger.Close()
	a.census.close(part.Name, ledger, ordered)
	return err
}

// follow holds a client to the rules that depend on its earlier requests.
func (a *auditor) follow(e *traffic.Entry) {
	if e.Scenario() == "" {
		a.checkRates(e)
		a.checkPageStep(e)
	}
}
