package suite

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/privacy"
)

// Recordings are matched to their release by these digests, so how they are computed never changes.

// Digest changes when a recording of the scenario may no longer answer it. Titles,
// levels and sources play no part.
func (s *Scenario) Digest(profile *Profile) string { return s.digestOn(profile.basis()) }

func (s *Scenario) digestOn(basis string) string {
	// A recording holds no password, and its digests must not let one be guessed.
	return shortDigest(basis, shortDigest(s.Needs, s.Settings, s.OptIn, s.Each, privacy.WithoutPasswords(string(s.Gherkin()))))
}

// basis is the part of a scenario's digest that all of a profile share.
func (p *Profile) basis() string {
	return shortDigest(ordinal(p.Release), p.Fixtures, p.Claims, p.Attributes)
}

func shortDigest(parts ...any) string {
	sum := sha256.Sum256(fmt.Appendln(nil, parts...))
	return hex.EncodeToString(sum[:8])
}

// Digest identifies the suite's scenarios and the requests that they send.
func (s *Suite) Digest() string { return s.digest() }

func (s *Suite) computeDigest() string {
	bases := map[string]string{}
	for _, profile := range s.Profiles {
		bases[profile.Name] = profile.basis()
	}
	var lines []string
	for _, scenario := range s.Scenarios {
		lines = append(lines, scenario.ID+" "+scenario.digestOn(bases[scenario.Profile]))
	}
	slices.Sort(lines)
	return fmt.Sprintf("sha256:%x", sha256.Sum256([]byte(strings.Join(lines, "\n"))))
}
