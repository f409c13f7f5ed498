// Package rules holds the rules that every exchange must keep, for live runs
// and for audits of other people's traffic alike. One fault breaks one rule.
package rules

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/schemas"
)

// Surface names an API: rfc, or one of GitHub's.
type Surface string

// GitHub holds for all of GitHub's surfaces.
func (s Surface) GitHub() bool { return strings.HasPrefix(string(s), "github-") }

// Managed holds where GitHub owns the accounts: for managed users and Enterprise Server.
func (s Surface) Managed() bool { return s == "github-emu" || s == "github-ghes" }

// Options says what exchanges are held to.
type Options struct {
	// Set is "rfc", the default, or the name of a GitHub profile.
	Set string
	// Server is what the server declares. It may be nil.
	Server *discovery.Server
	// OpenAPI is the user's own description. It may be nil.
	OpenAPI *schemas.API
	// Marker starts the names that a run makes up. An endpoint named so is no custom one.
	Marker string
}

// Inspector is safe for concurrent use, on different exchanges.
type Inspector struct {
	set    *schemas.Set
	server *discovery.Server
	ownAPI *schemas.API
	marker string

	github, managed bool
}

// Report is the outcome for one exchange.
type Report struct {
	// Applied names the rules whose case the exchange met, the broken ones too. A rule that
	// had nothing to check, such as one about a header that was not sent, is not among them.
	Applied []string
	// Violations holds at most one entry for each rule and key.
	Violations []Violation
}

// Violation is one fault.
type Violation struct {
	Rule string
	// Key tells the faults under one rule apart, and ends a permanent row id. It
	// holds lower-case letters, digits, dots and dashes, and may be empty.
	Key     string
	Message string
	// Mild marks a departure that only warns, whatever the rule's level.
	Mild bool
}

// New returns an Inspector. It compiles nothing.
func New(options Options) (*Inspector, error) {
	name := cmp.Or(options.Set, "rfc")
	set, err := schemas.Open(name)
	if err != nil {
		return nil, err
	}
	inspector := &Inspector{
		set: set, server: options.Server, ownAPI: options.OpenAPI, marker: options.Marker,
		github: Surface(name).GitHub(), managed: Surface(name).Managed(),
	}
	if inspector.server == nil || inspector.github {
		inspector.server = &discovery.Server{}
	}
	return inspector, nil
}

// Inspect judges the response.
func (i *Inspector) Inspect(e *exchange.Exchange) Report {
	if e.Error != "" || e.Path == "" || e.Status < 200 || transient(e.Status) {
		return Report{}
	}
	c := i.begin(e)
	c.checkResponse()
	c.checkPasswordEcho()
	return c.report()
}

// check is the state of one inspection.
type check struct {
	*Inspector
	*exchange.Exchange
	target     target
	query      url.Values
	projection projection
	applied    uint64
	violations []Violation
}

func (i *Inspector) begin(e *exchange.Exchange) *check {
	c := &check{Inspector: i, Exchange: e, target: i.locate(e.Method, e.Path)}
	if e.Query != "" {
		c.query, _ = url.ParseQuery(e.Query) // what can be read of a broken query still counts
	}
	return c
}

func (c *check) apply(rules ...rule) {
	for _, r := range rules {
		c.applied |= 1 << r
	}
}

// maxViolations bounds what a body with thousands of unknown attributes can cost.
const maxViolations = 200

func (c *check) fail(r rule, key, format string, arguments ...any) {
	c.apply(r)
	name := catalogue[r].Name
	known := func(v Violation) bool { return v.Rule == name && v.Key == key }
	if len(c.violations) < maxViolations && !slices.ContainsFunc(c.violations, known) {
		message := strings.Join(strings.Fields(fmt.Sprintf(format, arguments...)), " ")
		c.violations = append(c.violations, Violation{Rule: name, Key: key, Message: message})
	}
}

// warn is fail for a departure that has an innocent reading.
func (c *check) warn(r rule, key, format string, arguments ...any) {
	before := len(c.violations)
	if c.fail(r, key, format, arguments...); len(c.violations) > before {
		c.violations[before].Mild = true
	}
}

// expect applies a rule, and reports it broken unless it holds.
func (c *check) expect(holds bool, r rule, key, format string, arguments ...any) {
	if c.apply(r); !holds {
		c.fail(r, key, format, arguments...)
	}
}

func (c *check) failWith(r rule, problem schemas.Problem) {
	c.fail(r, key(problem.Path, string(problem.Kind)), "%s", problem.Message)
}

func (c *check) report() Report {
	report := Report{Applied: make([]string, 0, 20), Violations: c.violations}
	for r := range catalogue {
		if c.applied&(1<<r) != 0 {
			report.Applied = append(report.Applied, catalogue[r].Name)
		}
	}
	slices.SortFunc(report.Violations, func(a, b Violation) int {
		return cmp.Or(cmp.Compare(a.Rule, b.Rule), cmp.Compare(a.Key, b.Key))
	})
	return report
}

// key joins an attribute path and a kind of fault, as in emails.value-missing.
func key(path, kind string) string { return strings.Trim(Key(path, 80)+"-"+kind, "-") }

// Key makes a part of a row's id, of at most limit bytes, from names in the traffic.
func Key(path string, limit int) string {
	var names []string
	for name := range strings.SplitSeq(strings.ToLower(path), ".") {
		words := strings.FieldsFunc(name, func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') })
		if len(words) > 0 {
			names = append(names, strings.Join(words, "-"))
		}
	}
	joined := strings.Join(names, ".")
	return strings.TrimRight(joined[:min(len(joined), limit)], ".-")
}

// show renders a value from the traffic for a message.
func show(value any) string { return scimjson.Brief(scimjson.Encode(value), 120) }
