// Package builtin puts a built-in server together from a profile and named faults.
package builtin

import (
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	_ "github.com/scimproof/scimproof/internal/server/faults/githubfaults" // registers its faults
	_ "github.com/scimproof/scimproof/internal/server/faults/patch"        // registers its faults
	_ "github.com/scimproof/scimproof/internal/server/faults/protocol"     // registers its faults
	_ "github.com/scimproof/scimproof/internal/server/faults/query"        // registers its faults
	_ "github.com/scimproof/scimproof/internal/server/faults/resource"     // registers its faults
	"github.com/scimproof/scimproof/internal/server/github"
)

// Options choose a built-in server. The zero value is a correct RFC server.
type Options struct {
	Profile string
	Token   string
	Faults  []string
	// Changes are installed after the faults: a lenient mode, say, or a lawful oddity.
	Changes []server.Change
	// Deterministic makes ids, versions and times depend only on Seed and the order of requests.
	Deterministic bool
	Seed          uint64
	// Limits apply to the GitHub profiles only.
	Limits github.Limits
}

// New returns the server of a profile, with its faults.
func New(options Options) (*server.Server, error) {
	d := standardDialect()
	if slices.Contains(github.Profiles(), options.Profile) {
		d = github.Dialect(options.Profile, options.Limits)
	} else if options.Profile != "" && !slices.Contains(standardProfiles, options.Profile) {
		known := append(github.Profiles(), standardProfiles...)
		slices.Sort(known)
		return nil, fmt.Errorf("the built-in server has no profile %q; it has %s", options.Profile, strings.Join(known, ", "))
	}
	changes, err := faults.Changes(options.Faults)
	if err != nil {
		return nil, err
	}
	engine := server.Options{Token: options.Token, Deterministic: options.Deterministic, Seed: options.Seed}
	return server.New(d, engine, append(changes, options.Changes...)...), nil
}

// Faults lists every fault, sorted by name.
func Faults() []faults.Fault { return faults.All() }
