// Package scimproof runs scimproof's scenarios as subtests of go test.
//
//	func TestSCIM(t *testing.T) {
//		scimproof.Run(t, scimproof.Options{Handler: newHandler(), BasePath: "/scim/v2", Token: "secret"})
//	}
//
// To use its steps in a godog suite of your own, see the package steps.
package scimproof

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"slices"
	"testing"

	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/known"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner"
	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/connect"
)

// Options names the server, by Handler or by URL, and what to run against it.
// Neither the environment nor scimproof.yaml is read.
type Options struct {
	// Handler is called in this process, without a socket. BasePath is where it
	// serves SCIM, such as /scim/v2.
	Handler  http.Handler
	BasePath string
	// URL is the SCIM base URL of a running server. Unless that is loopback,
	// AllowWrites must be set.
	URL         string
	AllowWrites bool
	// Token is the bearer token.
	Token string

	// Profiles defaults to rfc.
	Profiles []string
	// Only and Skip are globs over scenario ids.
	Only, Skip []string
	// Features is a folder of your own .feature files.
	Features string
	// Claims are features that the server supports without saying so in discovery.
	Claims []string
	// Parallel is how many scenarios run at once; the default is the command's.
	Parallel int
	// Quick runs only the few scenarios that find the most harm for the fewest requests.
	Quick bool
	// Seats is the most users that the run may hold at once; 0 is no limit.
	Seats int
	// Rate caps the requests a second; 0 is no limit.
	Rate float64
	// Seed decides all names, and what Explore sends; 0 takes a random one.
	Seed uint64
	// MaxRequests is the budget of Explore; the default is the command's.
	MaxRequests int

	// Known is a known-failure list; the findings on it are skipped.
	Known string
	// Strict fails a subtest for a warning too.
	Strict bool
	// Out, if set, is a folder for results.json, junit.xml, report.html and summary.md.
	Out string
}

// Run judges the server, and reports each scenario as a subtest named by its id.
// The run is made first, so go test's -run chooses what is reported and
// Options.Only what is sent.
func Run(t *testing.T, options Options) {
	t.Helper()
	options.test(t, runner.Run)
}

// engine makes a run: of written scenarios, or of generated ones.
type engine func(context.Context, *config.Config, runner.Hooks) (*result.Run, error)

func (o Options) test(t *testing.T, do engine) {
	t.Helper()
	run, err := o.judge(t.Context(), do)
	if err != nil {
		t.Fatal(err)
	}
	for _, leftover := range slices.Concat(run.Leftovers, run.MayExist) {
		t.Logf("could not be removed: %s", report.Printable(leftover))
	}
	if run.Problem != nil {
		t.Fatal(report.Printable(run.Problem.Message + " " + run.Problem.Remedy))
	}
	for i := range run.Results {
		if row := &run.Results[i]; row.Skip != result.NotSelected {
			t.Run(row.ID, func(t *testing.T) { reportRow(t, run, row) })
		}
	}
	for _, stale := range run.StaleKnown {
		t.Errorf("known failure %s: %s", stale.Pattern, stale.Message)
	}
}

func reportRow(t *testing.T, run *result.Run, row *result.Row) {
	unexplained := row.Outcome == result.Blocked && row.BlockedBy == ""
	switch {
	case row.Outcome == result.Passed:
	case row.Known != "":
		t.Skip("known: " + report.Printable(row.Known))
	case row.Outcome == result.Warning && !run.Strict:
		t.Log("\n" + report.FailureText(run, row))
	case row.Finding(), row.Outcome == result.Error, unexplained:
		t.Error("\n" + report.FailureText(run, row))
	default:
		t.Skip(string(row.Outcome) + ": " + report.Printable(row.Message))
	}
}

func (o Options) judge(ctx context.Context, do engine) (*result.Run, error) {
	c, access, err := connect.Target{Handler: o.Handler, BasePath: o.BasePath, URL: o.URL, Token: o.Token, AllowWrites: o.AllowWrites}.Config()
	if err != nil {
		return nil, fmt.Errorf("scimproof: %w", err)
	}
	c.Profiles, c.Features, c.Claims, c.Quick, c.Seed = o.Profiles, o.Features, o.Claims, o.Quick, o.Seed
	c.Selection.Only, c.Selection.Skip, c.Strict, c.Parallel = o.Only, o.Skip, o.Strict, max(o.Parallel, 0)
	c.Seats, c.Rate = max(o.Seats, 0), max(o.Rate, 0)
	c.MaxRequests = cmp.Or(max(o.MaxRequests, 0), c.MaxRequests)
	accepted := &known.List{}
	if o.Known != "" {
		if accepted, err = known.Load(o.Known); err != nil {
			return nil, err
		}
	}
	run, err := do(ctx, c, runner.Hooks{Transport: access.Transport, Token: access.Token})
	if err != nil {
		return nil, err
	}
	if accepted.Apply(run); o.Handler != nil {
		run.Rerun = nil // no command can reach the handler
	}
	if o.Out != "" {
		err = report.WriteAll(o.Out, run)
	}
	return run, err
}
