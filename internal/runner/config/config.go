// Package config gathers the options of a run from flags, SCIMPROOF_* variables
// and scimproof.yaml, which override one another in that order. Each option has
// one name in all three.
package config

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/runner/suite"
	"github.com/scimproof/scimproof/internal/wire/client"
	"github.com/scimproof/scimproof/internal/wire/tenant"
)

// DefaultParallel keeps a run over a slow link to seconds.
const DefaultParallel = 24

// Config is the resolved options. docs/configuration.md describes each.
type Config struct {
	URL, Record, Replay string
	Demo                bool
	Faults              []string

	Profiles          []string
	Selection         suite.Selection
	Features, OpenAPI string
	Scale, Quick      bool
	MaxRequests       int
	OptIns            []string

	Out, Known, WriteKnown string
	Strict, Verbose        bool

	AllowWrites, ReadOnly    bool
	Plan                     bool
	Seats, MaxLeft           int
	Parallel                 int
	Seed                     uint64
	Rate                     float64
	Timeout, MaxWait, Settle time.Duration
	MaxBody                  int64
	Domain, StateDir         string
	MembersQuery             string
	Claims                   []string
	Settings, Fixtures       map[string]string

	Credentials

	flags   *pflag.FlagSet
	file    string
	assigns []string
	ignored []string
	// origins holds, for each option that was given, where.
	origins map[string]origin
	// places holds the file and line of each key of the file; see Place.
	places map[string]string
	getenv func(string) string
}

type origin int

const (
	unset origin = iota
	fromFile
	fromEnvironment
	fromFlag
)

// Connection names the flags of every command that talks to a server.
var Connection = []string{
	"url", "config", "token-file", "username", "password-file", "oauth-token-url", "oauth-client-id", "oauth-client-secret-file",
	"oauth-scope", "oauth-param", "oauth-key-file", "oauth-key-id",
	"header", "ca-file", "cert-file", "key-file", "rate", "timeout", "max-wait", "max-body", "state-dir",
}

// New returns the defaults.
func New() *Config {
	c := &Config{flags: pflag.NewFlagSet("", pflag.ContinueOnError), origins: map[string]origin{}, getenv: func(string) string { return "" }}
	f := c.flags
	f.SortFlags = false
	f.StringVar(&c.URL, "url", "", "the server's SCIM base `URL`, the part before /Users")
	f.StringVar(&c.Record, "record", "", "keep the traffic as a recording in `DIR`")
	f.StringVar(&c.Replay, "replay", "", "judge the recording in `DIR`, with no network")
	f.BoolVar(&c.Demo, "demo", false, "judge the built-in server")
	f.StringSliceVar(&c.Faults, "fault", nil, "with --demo: give the built-in server the fault `NAME`")
	f.StringSliceVar(&c.Profiles, "profile", nil, "the profiles to run, as `a,b` (default rfc)")
	f.StringSliceVar(&c.Selection.Only, "only", nil, "run only the ids that match a `PATTERN`, such as 'rfc.patch.*'")
	f.StringSliceVar(&c.Selection.Skip, "skip", nil, "leave out the ids that match a `PATTERN`")
	f.StringVar(&c.Selection.Tags, "tags", "", "run only what a tag `EXPR` selects, such as '@must and not @needs:bulk'")
	f.StringVar(&c.Features, "features", "", "also run your own .feature files in `DIR`")
	f.StringVar(&c.OpenAPI, "openapi", "", "also hold the traffic to your own OpenAPI description in `FILE`")
	f.BoolVar(&c.Quick, "quick", false, "find the most harm with the fewest requests and seats; the verdict is partial at best")
	f.IntVar(&c.MaxRequests, "max-requests", 5000, "stop generating tests after `N` requests")
	f.BoolVar(&c.Scale, "scale", false, "also run the scenarios that create hundreds of users")
	f.StringSliceVar(&c.OptIns, "opt-in", nil, "also run the opt-in scenarios called `NAME`")
	f.StringVar(&c.Out, "out", "reports/latest", "write the reports to `DIR`")
	f.StringVar(&c.Known, "known", "", "accept the failures listed in `FILE`")
	f.StringVar(&c.WriteKnown, "write-known", "", "add this run's findings to the list in `FILE`")
	f.BoolVar(&c.Strict, "strict", false, "count warnings as failures")
	f.BoolVarP(&c.Verbose, "verbose", "v", false, "print every row")
	f.BoolVar(&c.AllowWrites, "allow-writes", false, "consent to creating and removing test data on a server that is not loopback")
	f.BoolVar(&c.ReadOnly, "read-only", false, "send nothing that changes data")
	f.IntVar(&c.Parallel, "parallel", DefaultParallel, "run `N` scenarios at once")
	f.Uint64Var(&c.Seed, "seed", 0, "derive all names from `N` (default random)")
	c.bindLimits(f)
	f.DurationVar(&c.Timeout, "timeout", client.DefaultTimeout, "give up on a request after `D`")
	f.DurationVar(&c.MaxWait, "max-wait", client.DefaultMaxWait, "wait at most `D` for a rate limit, for each request")
	f.DurationVar(&c.Settle, "settle", 0, "give a write up to `D` to show in reads")
	f.Int64Var(&c.MaxBody, "max-body", client.DefaultMaxBody, "refuse an answer of more than `BYTES`")
	f.StringVar(&c.Domain, "domain", subject.DefaultDomain, "the `DOMAIN` of user names and email addresses")
	f.StringSliceVar(&c.Claims, "claims", nil, "hold the server to these features too, as `a,b`")
	f.StringVar(&c.MembersQuery, "members-query", "", "the `QUERY` that makes a read of a group show its members, such as includeMembers=true")
	f.StringArrayVar(&c.assigns, "set", nil, "a setting that some scenarios need, as `NAME=VALUE`")
	c.bindCredentials(f)
	f.StringVar(&c.StateDir, "state-dir", "", "keep the clean-up journal in `DIR` (default: the user's cache folder)")
	f.StringVar(&c.file, "config", "", "read options from `FILE` (default "+defaultFile+", if it exists)")
	return c
}

// The flags that only run has, and only explore.
var (
	runOnly     = []string{"profile", "features", "tags", "openapi", "scale", "opt-in", "quick", "read-only"}
	exploreOnly = []string{"max-requests"}
)

// AddFlags gives a command the named flags, or all those of run.
func (c *Config) AddFlags(to *pflag.FlagSet, names ...string) {
	c.addFlags(to, func(name string) bool {
		return slices.Contains(names, name) || (len(names) == 0 && !slices.Contains(exploreOnly, name))
	})
}

// AddExploreFlags gives a command the flags of explore. The options of run that
// a shared scimproof.yaml or the environment holds are then ignored.
func (c *Config) AddExploreFlags(to *pflag.FlagSet) {
	c.ignored = slices.DeleteFunc(slices.Clone(runOnly), func(name string) bool { return name == "read-only" })
	c.addFlags(to, func(name string) bool { return !slices.Contains(runOnly, name) })
}

func (c *Config) addFlags(to *pflag.FlagSet, wanted func(name string) bool) {
	to.SortFlags = false
	c.flags.VisitAll(func(flag *pflag.Flag) {
		if wanted(flag.Name) {
			to.AddFlag(flag)
		}
	})
}

// Given reports whether an option was set in any way.
func (c *Config) Given(name string) bool { return c.origins[name] != unset }

// Flagged reports whether an option was set on the command line.
func (c *Config) Flagged(name string) bool { return c.origins[name] == fromFlag }

// Variable is the name of an option in the environment.
func Variable(name string) string {
	return "SCIMPROOF_" + strings.ToUpper(strings.ReplaceAll(name, "-", "_"))
}

// Resolve fills in what the flags left open, and checks the result.
func (c *Config) Resolve(getenv func(string) string) error {
	c.getenv = getenv
	var problems []error
	c.flags.VisitAll(func(flag *pflag.Flag) { problems = append(problems, c.resolveFlag(flag)) })
	if err := cmp.Or(problems...); err != nil {
		return err
	}
	if err := c.readFile(); err != nil {
		return err
	}
	for _, assignment := range c.assigns {
		name, value, ok := strings.Cut(assignment, "=")
		if !ok || name == "" {
			return fmt.Errorf("--set %s: write it as NAME=VALUE", assignment)
		}
		put(&c.Settings, name, value)
	}
	for _, list := range [][]string{c.Profiles, c.Selection.Only, c.Selection.Skip, c.OptIns, c.Claims, c.Faults} {
		for i := range list {
			list[i] = strings.TrimSpace(list[i])
		}
	}
	if c.StateDir == "" {
		c.StateDir = tenant.DefaultStateDir()
	}
	return cmp.Or(c.exclusive("url", "replay", "demo"), c.exclusive("replay", "record"), c.exclusive("read-only", "allow-writes"), c.checkRanges())
}

func (c *Config) resolveFlag(flag *pflag.Flag) error {
	if flag.Changed {
		c.origins[flag.Name] = fromFlag
		// An unset shell variable must not quietly change what is run.
		if text := strings.TrimSpace(flag.Value.String()); text == "" || text == "[]" {
			return fmt.Errorf("--%s is empty; give it a value or leave it out", flag.Name)
		}
	} else if value := strings.TrimSpace(c.getenv(Variable(flag.Name))); value != "" && !slices.Contains(c.ignored, flag.Name) {
		c.origins[flag.Name] = fromEnvironment
		if err := set(flag, value); err != nil {
			return fmt.Errorf("%s: %w", Variable(flag.Name), err)
		}
	}
	return nil
}

func set(flag *pflag.Flag, value string) error {
	if flag.Value.Type() == "bool" {
		value = cmp.Or(map[string]string{"yes": "true", "on": "true", "no": "false", "off": "false"}[strings.ToLower(value)], value)
	}
	if flag.Value.Set(value) == nil {
		return nil
	}
	expected := map[string]string{"bool": "true or false", "duration": "a duration such as 30s", "rate": "a rate such as 5, 100/m or 1000/h", "stringSlice": "a list such as a,b"}
	return fmt.Errorf("expected %s, found %q", cmp.Or(expected[flag.Value.Type()], "a whole number"), value)
}

func put(into *map[string]string, key, value string) {
	if *into == nil {
		*into = map[string]string{}
	}
	(*into)[key] = value
}

// exclusive keeps, of options that rule each other out, the one given in the
// strongest place.
func (c *Config) exclusive(names ...string) error {
	names = slices.DeleteFunc(names, func(name string) bool {
		flag := c.flags.Lookup(name)
		return flag.Value.String() == flag.DefValue
	})
	slices.SortStableFunc(names, func(a, b string) int { return int(c.origins[b] - c.origins[a]) })
	for _, loser := range names[min(1, len(names)):] {
		if c.origins[loser] == c.origins[names[0]] {
			return fmt.Errorf("--%s and --%s exclude each other; choose one", names[0], loser)
		}
		flag := c.flags.Lookup(loser)
		if err := flag.Value.Set(flag.DefValue); err != nil {
			return err
		}
	}
	return nil
}

func (c *Config) checkRanges() error {
	switch {
	case c.Parallel < 1 || c.Parallel > 256:
		return fmt.Errorf("--parallel is %d; it must be from 1 to 256", c.Parallel)
	case c.MaxRequests < 1:
		return errors.New("--max-requests must be more than zero")
	case c.Seats < 0 || (c.Seats == 0 && c.Given("seats")):
		return errors.New("--seats must be at least 1; --read-only needs none")
	case c.MaxLeft < 1:
		return errors.New("--max-left must be at least 1")
	case c.Timeout <= 0 || c.MaxWait <= 0 || c.MaxBody <= 0:
		return errors.New("--timeout, --max-wait and --max-body must be more than zero")
	case c.Settle < 0 || c.Settle > 10*time.Minute:
		return errors.New("--settle must be from 0s to 10m")
	case strings.ContainsAny(c.Domain, "@/ \"\\") || c.Domain == "":
		return fmt.Errorf("--domain %q is not a domain such as example.com", c.Domain)
	}
	return nil
}
