package steps

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/cucumber/godog"

	"github.com/scimproof/scimproof/internal/runner/connect"
	"github.com/scimproof/scimproof/internal/runner/probe"
	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/wire/tenant"
)

// Options names the server for [Connect], by Handler or by URL.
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
	// Profile supplies the fixtures and headers; the default is rfc.
	Profile string
	// Claims are features or attributes that the server has without declaring them.
	Claims []string
}

// Server is a SCIM server that a godog suite of your own can drive.
type Server struct {
	target    *subject.Subject
	tenant    *tenant.Tenant
	scenarios atomic.Int64
}

// Connect makes sure that the server answers, reads what it declares, and probes what it does.
func Connect(ctx context.Context, o Options) (*Server, error) {
	profile, err := suite.FindProfile(cmp.Or(o.Profile, suite.DefaultProfile))
	if err != nil {
		return nil, err
	}
	c, access, err := connect.Target{Handler: o.Handler, BasePath: o.BasePath, URL: o.URL, Token: o.Token, AllowWrites: o.AllowWrites}.Config()
	if err != nil {
		return nil, err
	}
	c.Claims = o.Claims
	server, err := connect.Locate(c, access, nil)
	if err != nil {
		return nil, err
	}
	if err := cmp.Or(subject.CheckClaims(o.Claims), server.Consent(c, profile, nil)); err != nil {
		return nil, err
	}
	base, options := server.Base, connect.Options(c)
	s := &Server{tenant: server.Open(c, profile, &options)}
	scope := s.tenant.Scope(false)
	found, problem := subject.Discover(ctx, base, profile, options, scope)
	if s.target, err = subject.New(base, profile, options, found, nil); problem == nil && err == nil {
		problem = probe.Run(ctx, scope, false, 0, s.target)
	}
	if scope.Close(); problem != nil {
		err = errors.New(problem.Message)
	}
	if err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

// Register adds the vocabulary to a scenario, beside your own steps. Call it from
// your ScenarioInitializer. What the scenario creates is removed when it ends.
func (s *Server) Register(sc *godog.ScenarioContext) {
	scope := s.tenant.Scope(false)
	sc.Before(func(ctx context.Context, _ *godog.Scenario) (context.Context, error) {
		return scenario.New(ctx, s.target, fmt.Sprint("godog.", s.scenarios.Add(1)), scope).Into(ctx), nil
	})
	sc.After(func(ctx context.Context, _ *godog.Scenario, _ error) (context.Context, error) {
		scope.Close()
		return ctx, nil
	})
	Define(sc)
}

// Close ends the connection. The error lists what could not be removed.
func (s *Server) Close() error {
	account := s.tenant.Close(context.Background())
	if leftovers := slices.Concat(account.Left, account.MayExist, account.Deactivated); len(leftovers) > 0 {
		return fmt.Errorf("could not be removed:\n%s", strings.Join(leftovers, "\n"))
	}
	return nil
}

// Expand replaces the variables in text, such as ${ada.id}, for a step of your own.
func Expand(ctx context.Context, text string) (string, error) {
	w := scenario.From(ctx)
	if w == nil {
		return "", errNotConnected
	}
	return w.Expand(text, scenario.AsText)
}

var errNotConnected = errors.New("no SCIM server is connected; register the steps with Server.Register")
