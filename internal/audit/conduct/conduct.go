// Package conduct judges a client by what it does next: after a refusal, a short page,
// an answer without a body. It also notes which parts of a life cycle it has seen.
//
// That something never followed proves nothing in a piece cut from longer traffic. So
// those rules hold only where the built-in server has said, in a header, that it is
// putting the client to that trial.
package conduct

import (
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// The rules.
const (
	waits              = "waits"
	retries            = "retries"
	everyPage          = "every-page"
	fixedPageStep      = "okta-fixed-page-step"
	createsOnce        = "creates-once"
	remembersCreates   = "remembers-creates"
	serverIDs          = "server-ids"
	takesNoContent     = "takes-no-content"
	keepsHiddenMembers = "keeps-hidden-members"
	asksForMembers     = "asks-for-members"
)

// AboutCoping reports a rule that a request may break though a server is right to serve it.
func AboutCoping(rule string) bool {
	return slices.Contains([]string{waits, retries, everyPage, createsOnce, takesNoContent, keepsHiddenMembers}, rule)
}

// The headers of the built-in server. The second holds the refusal that a lenient one held back.
const (
	TrialsHeader   = "X-Scimproof-Trials"
	ForgivenHeader = "X-Scimproof-Forgiven"
)

// The trials.
const (
	// Judged marks all traffic of serve --judge, and Reference a server that has no faults.
	Judged    = "judged"
	Reference = "reference"

	shortPages    = "short-pages"
	patch204      = "patch-204"
	hiddenMembers = "hidden-members"
	rateLimit     = "rate-limit"
	passing503    = "passing-503"
	lostAnswer    = "lost-answer"
)

// Unmet says, for each awkward server, what it means that a client never came up against it.
var Unmet = map[string]struct{ Reason, Remedy string }{
	shortPages:    {"the client read no list that takes more than a page", "have it create five users, and then list them"},
	patch204:      {"no request followed a 204 to a PATCH", "have the client send a PATCH and go on; if it stopped there, it does not cope"},
	hiddenMembers: {"the client changed no group that has members", "have it add a member, and then another"},
	rateLimit:     {"no request met the limit", "have the client provision someone"},
	passing503:    {"no request met the outage", "have the client provision someone"},
	lostAnswer:    {"no create lost its answer", "have the client create a user and a group"},
}

// Trials returns those under which the server gave an answer.
func Trials(e *traffic.Entry) []string {
	if header := e.ResponseHeader.Get(TrialsHeader); header != "" {
		return strings.Split(header, ", ")
	}
	return nil
}

// Options configure a Watch.
type Options struct {
	Dialect ledger.Dialect
	Checked func(rule string)
	Found   func(ledger.Finding)
	// Did is told of each step of a life cycle that succeeds, and Met of each trial that a client comes up against.
	Did func(Step)
	Met func(trial string)
}

// Watch follows the clients in one stretch of traffic. It is not safe for concurrent use.
type Watch struct {
	Options
	clients []*client
}

// maxClients bounds the clients that are followed, and maxKept each of their tables.
const maxClients, maxKept = 20, 5000

// client is one caller at one base URL.
type client struct {
	*Options
	base, caller string
	refusals
	paging
	directory
	// bodyless is the last request, if it was a PATCH that got a 204 as a trial.
	bodyless *traffic.Entry
}

// New returns a Watch that has seen nothing.
func New(options Options) *Watch { return &Watch{Options: options} }

// request is an entry with what every rule asks of it.
type request struct {
	*traffic.Entry
	endpoint, id string
	trials       []string
	// write is set for a POST, PUT or PATCH of a user or a group.
	write ledger.Write
}

func (c *client) requestOf(e *traffic.Entry) *request {
	r := &request{Entry: e, trials: Trials(e)}
	if r.endpoint, r.id = e.Resource(); !e.Reads() && e.RequestBody != "" {
		r.write = ledger.Interpret(e, c.Dialect)
	}
	return r
}

func (r *request) under(trial string) bool { return slices.Contains(r.trials, trial) }

// follows reports whether the client can have had the answer to earlier when it sent r.
func (r *request) follows(earlier *traffic.Entry) bool {
	return r.Sequential || r.Start.IsZero() || !r.Start.Before(earlier.End)
}

// shown returns the resources in the answer.
func (r *request) shown() []any {
	if listed := scimjson.List(r.Body(), "Resources"); len(listed) > 0 || !r.Succeeded() || scimjson.ID(r.Body()) == "" {
		return listed
	}
	return []any{r.Body()}
}

// Add takes the next entry in the order of their beginnings.
func (w *Watch) Add(e *traffic.Entry) {
	// The built-in server has one tenant, whatever its callers' headers and parameters.
	at := slices.IndexFunc(w.clients, func(c *client) bool { return c.base == e.Base && (c.caller == e.Caller || len(Trials(e)) > 0) })
	if at < 0 {
		w.clients = append(w.clients[max(len(w.clients)+1-maxClients, 0):], &client{Options: &w.Options, base: e.Base, caller: e.Caller})
		at = len(w.clients) - 1
	}
	c := w.clients[at]
	r := c.requestOf(e)
	if exchange.Describes(r.endpoint) {
		return
	}
	c.afterNoContent(r)
	c.afterRefusals(r)
	c.page(r)
	c.checkIDs(r)
	c.checkCreate(r)
	c.checkHiddenMembers(r)
	c.noteSteps(r)
	c.remember(r)
}

// Close judges what never followed.
func (w *Watch) Close() {
	for _, c := range w.clients {
		c.closeRefusals()
		c.closeWalks()
		c.closeCreates()
	}
}

func (c *client) report(rule, key string, at, earlier *traffic.Entry, format string, arguments ...any) {
	found := ledger.Finding{Rule: rule, Key: key, At: at, Message: scimjson.Brief(fmt.Sprintf(format, arguments...), 600)}
	if earlier != nil {
		found.Earlier = ledger.WitnessOf(earlier)
	}
	c.Found(found)
}

func (c *client) afterNoContent(r *request) {
	if before := c.bodyless; before != nil && r.follows(before) {
		c.bodyless = nil
		c.Met(patch204)
		if c.Checked(takesNoContent); r.Method == before.Method && r.Path == before.Path && r.RequestBody == before.RequestBody {
			c.report(takesNoContent, "", r.Entry, before, "a PATCH succeeded with 204, and the client's next request is the same PATCH")
		}
	}
	if r.under(patch204) && r.Method == http.MethodPatch && r.Status == http.StatusNoContent {
		c.bodyless = r.Entry
	}
}
