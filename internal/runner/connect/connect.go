// Package connect is the one way to a live server, for the command, scimproof.Run
// and steps.Connect: its URL, the user's consent, the credentials and the guard.
package connect

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/config"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/loopback"
	"github.com/scimproof/scimproof/internal/wire/naming"
	"github.com/scimproof/scimproof/internal/wire/tenant"
)

// Access is what a Go program gives in place of the network and the environment.
type Access struct {
	Transport http.RoundTripper
	Token     string
}

// Target is how the Go API names a server: by Handler or by URL.
type Target struct {
	Handler              http.Handler
	BasePath, URL, Token string
	AllowWrites          bool
}

// Config returns the default options for the target.
func (t Target) Config() (*config.Config, Access, error) {
	c, access := config.New(), Access{Token: t.Token}
	switch c.AllowWrites = t.AllowWrites; {
	case (t.Handler == nil) == (t.URL == ""):
		return nil, access, errors.New("set either Options.Handler or Options.URL")
	case t.Handler == nil:
		c.URL, c.StateDir = t.URL, tenant.DefaultStateDir()
	default:
		c.URL, access.Transport = loopback.URL(t.BasePath), loopback.Serve(t.Handler)
		c.MaxLeft = 0 // the test owns its data
	}
	return c, access, nil
}

// Options returns what decides the requests of a run with c.
func Options(c *config.Config) subject.Options {
	options := subject.Options{
		Seed: c.Seed, Domain: c.Domain, ReadOnly: c.ReadOnly, Settle: c.Settle, MembersQuery: c.MembersQuery,
		OptIns: slices.Clone(c.OptIns), Claims: c.Claims, Fixtures: c.Fixtures, Settings: maps.Clone(c.Settings),
		Quick: c.Quick,
	}
	if !c.Given("seed") && c.Seed == 0 && !c.Demo {
		// Fresh names each time, for servers that keep a deleted name taken.
		options.Seed = uint64(rand.Uint32())
	}
	return options
}

// Server is a server to which nothing has been sent yet.
type Server struct {
	Base    *client.Base
	Network client.Options
	// StateDir holds the clean-up journal; "" keeps none.
	StateDir string
}

// Locate reads the URL and the credentials. tokens names the settings for which
// another token may be configured.
func Locate(c *config.Config, access Access, tokens []string) (Server, error) {
	base, err := client.ParseBase(c.URL)
	if err != nil {
		return Server{}, fmt.Errorf("--url: %w", err)
	}
	network, err := c.Network(tokens)
	network.Transport, network.Auth.Token = access.Transport, cmp.Or(access.Token, network.Auth.Token)
	return Server{base, network, c.StateDir}, err
}

// Consent returns why the server may not be written to unasked, or nil. cost
// gives the run's figures, as whole sentences; it may be nil.
func (s Server) Consent(c *config.Config, profile *suite.Profile, cost func() string) error {
	if s.Base.Loopback() || c.AllowWrites || c.ReadOnly {
		return nil
	}
	lines := []string{fmt.Sprintf("%s is not on this machine, and nothing was sent to it. A run would create, change and then delete users and groups of its own, "+
		"named like sp0abcd…-ada@%s. It never writes to anything else.", s.Base.Root(), c.Domain)}
	if cost != nil {
		lines = append(lines, cost())
	}
	lines = append(lines, strings.TrimSpace(profile.Caution),
		"Give --allow-writes (in Go, Options.AllowWrites) to go ahead, or --read-only to send nothing that changes data")
	return errors.New(strings.Join(slices.DeleteFunc(lines, func(line string) bool { return line == "" }), "\n"))
}

// Room is how many resources the scenarios of a run may hold together. paced says
// that its writes keep to a profile's limits.
func Room(c *config.Config, paced bool) int {
	room := 2 * cmp.Or(c.Parallel, config.DefaultParallel)
	if c.Quick || paced || (c.Rate > 0 && c.Rate <= client.SlowRate) {
		return min(room, tenant.FewAtOnce)
	}
	return room
}

// Open puts the guard before the server, and notes in options which credentials there are.
func (s Server) Open(c *config.Config, profile *suite.Profile, options *subject.Options) *tenant.Tenant {
	options.Authenticated, options.Tokens = s.Network.Auth.Present(), slices.Sorted(maps.Keys(s.Network.Auth.Tokens))
	if !s.Base.Loopback() && s.Network.Rate == 0 {
		s.Network.Writes = profile.Limits.Writes
	}
	maxLeft := c.MaxLeft
	if c.Demo {
		maxLeft = 0 // nothing outlasts the run
	}
	return tenant.New(s.Base, client.NewNetwork(s.Base, s.Network), tenant.Options{
		Marker: naming.Marker(options.Seed), Header: profile.Header(), ReadOnly: c.ReadOnly, Settle: c.Settle,
		StateDir: s.StateDir, UsersPerHour: profile.UsersPerHour, Fictional: c.Demo,
		Seats: c.Seats, Room: Room(c, len(s.Network.Writes) > 0), MaxLeft: maxLeft, Quick: c.Quick,
	})
}
