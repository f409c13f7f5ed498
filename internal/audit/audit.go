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

	"github.com/scimproof/scimproof/internal/audit/conduct"
	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/scim/rules"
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
	// Side, unless it is empty, is the only one to be judged.
	Side result.Side
	// Pseudonymise replaces the people in files before anything is judged.
	Pseudonymise bool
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
	descriptions
	ledger  *ledger.Ledger
	conduct *conduct.Watch
	rates   rates
	census  census
	// trials are those that any of the traffic was under.
	trials []string
	// faulted marks the requests to the judge's own server that have a failure, until they are followed.
	faulted map[*traffic.Entry]bool
	// sentCountries are the client's own values, which a server does right to give back.
	sentCountries map[string]bool
	// steps and met are what the client has been seen to do, and the trials that it has come up against.
	steps map[conduct.Step]bool
	met   map[string]bool
}

func newAuditor(options Options) (*auditor, error) {
	a := &auditor{
		Options: options, api: rules.Surface(options.Surface), byName: map[ruleName]*tally{},
		faulted: map[*traffic.Entry]bool{}, sentCountries: map[string]bool{}, steps: map[conduct.Step]bool{}, met: map[string]bool{},
	}
	for _, r := range rulesFor(options) {
		t := &tally{rule: r, id: fmt.Sprintf("%s.%s.%s", options.Profile, r.side, r.Name)}
		a.tallies, a.byName[ruleName{r.side, r.Name}] = append(a.tallies, t), t
	}
	return a, a.startDescribing(options)
}

// begin starts a stretch of traffic whose order is its own.
func (a *auditor) begin() {
	a.rates, a.ledger = rates{}, a.newLedger()
	a.conduct = conduct.New(conduct.Options{
		Dialect: a.Dialect(),
		Checked: func(name string) { a.check(result.ClientSide, name) },
		Found:   func(found ledger.Finding) { a.fail(result.ClientSide, found) },
		Did:     func(step conduct.Step) { a.steps[step] = true },
		Met:     func(trial string) { a.met[trial] = true },
	})
}

// judge holds one exchange to the rules that need no other.
func (a *auditor) judge(e *traffic.Entry) {
	if a.census.count(e); e.Base == "" {
		return
	}
	for _, trial := range conduct.Trials(e) {
		if !slices.Contains(a.trials, trial) {
			a.trials = append(a.trials, trial)
		}
	}
	if e.Scenario() == "" && e.Method != http.MethodOptions {
		a.judgeClient(e)
	}
	if a.Side != result.ClientSide {
		a.judgeServer(e)
	}
}

// follow holds an exchange to the rules that depend on those before it.
func (a *auditor) follow(e *traffic.Entry) {
	if e.Scenario() == "" && e.Method != http.MethodOptions {
		a.checkRates(e)
		a.conduct.Add(e)
		a.checkAccepted(e)
	}
	a.ledger.Add(e)
}

// end judges what only the end of a stretch shows.
func (a *auditor) end(name string, ordered bool) {
	if a.ledger.Close(); ordered {
		a.conduct.Close()
	}
	clear(a.faulted)
	a.census.close(name, a.ledger, ordered)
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
	var kept archive
	collection, err := traffic.Survey(ctx, paths, base, kept.keep)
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
	a.archive = kept
	if options.Pseudonymise {
		collection.People = privacy.ForEveryone()
	}
	for _, part := range collection.Parts() {
		if err := a.readPart(ctx, collection, part, each); err != nil {
			return nil, err
		}
	}
	run := a.result(strings.Join(paths, ", "))
	if options.Pseudonymise {
		run.Notes = append(run.Notes, "People have pseudonyms in this report.")
	}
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
	ordered := !part.Unordered && !part.SettlesLate
	a.begin()
	err := collection.Read(ctx, part, func(e *traffic.Entry) error {
		a.recall(e)
		a.learn(e)
		if a.judge(e); e.Base != "" && ordered {
			a.follow(e)
		}
		return each(part, e)
	})
	a.end(part.Name, ordered)
	return err
}
