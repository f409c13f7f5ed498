// Package certificate packs a recording and its verdict into one archive, and
// checks such an archive without taking any statement in it on trust.
package certificate

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// format is the version of the archive's layout, of certificate.json, and of the
// templates. A change to any of them needs a new one. Format 2 can also state a
// quick run, untested areas, and a warning on a row that is a must.
const format = 2

// The names in an archive.
const (
	statementName = "certificate.json"
	signatureName = "certificate.sig"
	pageName      = "certificate.html"
	badgeName     = "badge.svg"
	recordingDir  = "recording"
)

// Subject is the product, in the issuer's own words.
type Subject struct {
	Vendor         string `json:"vendor"`
	Product        string `json:"product"`
	ProductVersion string `json:"productVersion"`
}

// Certificate is the shape of certificate.json.
type Certificate struct {
	Format int `json:"format"`
	Subject
	// Tool is the version of the scimproof that judged, and ToolDigest that of its executable.
	Tool       string `json:"tool"`
	ToolDigest string `json:"toolDigest"`
	// Suite is the digest of the scenarios that it judged by.
	Suite string `json:"suite"`
	// Signer is the Ed25519 public key, as the base64 of its PEM file.
	Signer string `json:"signer,omitempty"`
	Judgement
	// Files maps every other name in the archive, but the signature, to its SHA-256.
	Files map[string]string `json:"files"`
}

// Judgement is all that follows from the recording.
type Judgement struct {
	Verdict  result.Verdict `json:"verdict"`
	Counts   result.Counts  `json:"counts"`
	Profiles []Profile      `json:"profiles"`
	Evidence Evidence       `json:"evidence"`
	Results  []Row          `json:"results"`
}

// Profile is the verdict on one profile. It is not the report's type, whose fields
// and wording a later release could not confirm.
type Profile struct {
	Name     string           `json:"name"`
	Title    string           `json:"title"`
	Verdict  result.Verdict   `json:"verdict"`
	Counts   result.Counts    `json:"counts"`
	Claims   []string         `json:"claims,omitempty"`
	Dialects []result.Dialect `json:"dialects,omitempty"`
	// Untested names the main areas that could not be observed.
	Untested []string `json:"untested,omitempty"`
	// Imitates is the client whose documented requests the profile sends.
	Imitates string `json:"imitates,omitempty"`
}

func profileOf(p result.Profile) Profile {
	stated := Profile{Name: p.Name, Title: p.Title, Verdict: p.Verdict, Counts: p.Counts, Claims: p.Claims, Dialects: p.Dialects, Imitates: p.Client}
	for _, untested := range p.Untested {
		stated.Untested = append(stated.Untested, untested.Area)
	}
	return stated
}

func (p Profile) unconcluded() result.Profile {
	profile := result.Profile{Name: p.Name, Title: p.Title, Claims: p.Claims, Client: p.Imitates}
	for _, area := range p.Untested {
		profile.Untested = append(profile.Untested, result.Untested{Area: area})
	}
	return profile
}

// Evidence says how the recording was made.
type Evidence struct {
	Target        string   `json:"target"`
	Date          string   `json:"date"`
	BuiltIn       bool     `json:"builtIn"`
	Tool          string   `json:"tool"`
	Suite         string   `json:"suite"`
	Exchanges     int      `json:"exchanges"`
	Authenticated bool     `json:"authenticated"`
	ReadOnly      bool     `json:"readOnly,omitempty"`
	Quick         bool     `json:"quick,omitempty"`
	Only          []string `json:"only,omitempty"`
	Skip          []string `json:"skip,omitempty"`
	Tags          string   `json:"tags,omitempty"`
	OptIns        []string `json:"optIns,omitempty"`
	// Claims, Fixtures, Settings and Settle are what the issuer configured.
	Claims   []string          `json:"claims,omitempty"`
	Fixtures map[string]string `json:"fixtures,omitempty"`
	Settings map[string]string `json:"settings,omitempty"`
	Settle   string            `json:"settle,omitempty"`
	// MembersQuery is what the issuer says makes a read of a group show its members.
	MembersQuery string `json:"membersQuery,omitempty"`
}

// Row is the part of a result's row from which the verdicts follow. Titles and
// messages are left out, since a later release could not confirm their wording.
type Row struct {
	ID        string            `json:"id"`
	Level     result.Level      `json:"level"`
	Outcome   result.Outcome    `json:"outcome"`
	Skip      result.SkipReason `json:"skip,omitempty"`
	BlockedBy string            `json:"blockedBy,omitempty"`
	Dialect   string            `json:"dialect,omitempty"`
	Family    string            `json:"family,omitempty"`
}

func (r Row) profile() string {
	name, _, _ := strings.Cut(r.ID, ".")
	return name
}

func (r Row) narrows() bool {
	return r.Skip.Narrows()
}

// judgementOf restates a replay.
func judgementOf(opened *recording.Recording, run *result.Run) Judgement {
	m := opened.Manifest
	j := Judgement{Evidence: Evidence{
		Target: run.Target, Date: run.Date, BuiltIn: run.BuiltIn, Tool: m.Tool, Suite: m.Suite,
		Authenticated: m.Authenticated, ReadOnly: m.ReadOnly, Only: m.Selection.Only, Skip: m.Selection.Skip, Tags: m.Selection.Tags,
		OptIns: m.OptIns, Claims: m.Claims, Fixtures: m.Fixtures, Settings: m.Settings, Quick: m.Quick, MembersQuery: m.MembersQuery,
	}}
	for _, profile := range run.Profiles {
		j.Profiles = append(j.Profiles, profileOf(profile))
	}
	if m.Settle != 0 {
		j.Evidence.Settle = m.Settle.String()
	}
	for _, scenarios := range opened.Traffic {
		for _, count := range scenarios {
			j.Evidence.Exchanges += count
		}
	}
	for i := range run.Results {
		row := &run.Results[i]
		j.Results = append(j.Results, Row{row.ID, row.Level, row.Outcome, row.Skip, row.BlockedBy, row.Dialect, row.Family})
	}
	return j.concluded()
}

// concluded derives every verdict and count from the rows. Unlike a report, it calls
// no profile or dialect conformant if any part of the run was left out or undecided.
func (j Judgement) concluded() Judgement {
	run := result.Run{Quick: j.Evidence.Quick}
	for _, profile := range j.Profiles {
		run.Profiles = append(run.Profiles, profile.unconcluded())
	}
	for _, row := range j.Results {
		run.Results = append(run.Results, result.Row{
			ID: row.ID, Profile: row.profile(), Level: row.Level, Outcome: row.Outcome, Skip: row.Skip, BlockedBy: row.BlockedBy, Dialect: row.Dialect,
		})
	}
	run.Conclude()
	best := result.Conformant
	if run.Verdict == result.Inconclusive {
		best = result.Inconclusive
	} else if j.Evidence.ReadOnly || slices.ContainsFunc(j.Results, Row.narrows) {
		best = result.Partial
	}
	limit := func(verdict *result.Verdict) {
		if *verdict == result.Conformant {
			*verdict = best
		}
	}
	limit(&run.Verdict)
	j.Verdict, j.Counts, j.Profiles = run.Verdict, run.Counts, nil
	for i := range run.Profiles {
		limit(&run.Profiles[i].Verdict)
		for d := range run.Profiles[i].Dialects {
			limit(&run.Profiles[i].Dialects[d].Verdict)
		}
		j.Profiles = append(j.Profiles, profileOf(run.Profiles[i]))
	}
	return j
}

const maxSubjectLength = 120

// Check refuses a name that is missing, or that would not read as what it is.
func (s Subject) Check() error {
	for _, field := range [][2]string{{"vendor", s.Vendor}, {"product", s.Product}, {"product-version", s.ProductVersion}} {
		switch name, text := field[0], field[1]; {
		case strings.TrimSpace(text) == "":
			return fmt.Errorf("--%s is missing or empty", name)
		case !utf8.ValidString(text) || strings.ContainsFunc(text, misleads):
			return fmt.Errorf("--%s %q holds a control character, or is not UTF-8; give one line of text", name, text)
		case utf8.RuneCountInString(text) > maxSubjectLength:
			return fmt.Errorf("--%s is longer than %d characters", name, maxSubjectLength)
		}
	}
	return nil
}

// misleads holds for what XML forbids, or what breaks or reorders a line.
func misleads(r rune) bool {
	return unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp, unicode.Noncharacter_Code_Point) ||
		(r >= 0x202a && r <= 0x202e) || (r >= 0x2066 && r <= 0x2069)
}

func (c *Certificate) encode() []byte {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(c) // cannot fail on strings and numbers
	return text.Bytes()
}

func digestOf(data []byte) string { return fmt.Sprintf("sha256:%x", sha256.Sum256(data)) }

// recordingDigest ties a printed page to the recording's files.
func (c *Certificate) recordingDigest() string {
	var list []byte
	for _, name := range slices.Sorted(maps.Keys(c.Files)) {
		if strings.HasPrefix(name, recordingDir+"/") {
			list = fmt.Appendf(list, "%s %s\n", c.Files[name], name)
		}
	}
	return digestOf(list)
}
