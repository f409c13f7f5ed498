package certificate

import (
	"bytes"
	"embed"
	"fmt"
	"html/template"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/report/result"
)

// Verification compares bytes, so all that this file and these templates write is
// fixed for each format. A new look or wording belongs to a new format. Format 2 shares
// the templates, and differs only in statements that format 1 cannot hold.
//
//go:embed format-1
var templateFiles embed.FS

var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"join":    func(list []string) string { return strings.Join(list, ", ") },
		"count":   func(counts result.Counts, outcome result.Outcome) int { return counts[outcome] },
		"tone":    func(verdict result.Verdict) string { return looks[verdict].tone },
		"columns": columns,
	}).ParseFS(templateFiles, "format-1/*"))
})

// looks names no style after a verdict, so that a search of the files for "conformant" finds statements only.
var looks = map[result.Verdict]struct{ tone, colour, meaning string }{
	result.Conformant:    {"good", "#177a45", "Every required behaviour that applies was observed to hold."},
	result.Partial:       {"part", "#935f00", "No required behaviour was seen to be broken, but only a part of the scenarios ran."},
	result.Nonconformant: {"bad", "#c4232f", "At least one required behaviour is broken."},
	result.Inconclusive:  {"open", "#7b3fc9", "Not enough could be judged to give a verdict."},
}

func columns() []result.Outcome {
	return []result.Outcome{result.Passed, result.Failed, result.Warning, result.Unsupported, result.Blocked, result.Error, result.Skipped}
}

// Meaning puts the verdict in one sentence.
func (c *Certificate) Meaning() string {
	if c.Verdict == result.Partial && c.Format > 1 {
		return "No required behaviour was seen to be broken, but only a part of what is required was tested."
	}
	return looks[c.Verdict].meaning
}

// Caveats are what a reader must know before relying on the verdict.
func (c *Certificate) Caveats() []string {
	var caveats []string
	add := func(applies bool, text string) {
		if applies {
			caveats = append(caveats, text)
		}
	}
	skipped := map[result.SkipReason]int{}
	for _, row := range c.Results {
		skipped[row.Skip]++
	}
	addSkipped := func(reason result.SkipReason, text string) {
		add(skipped[reason] > 0, fmt.Sprintf("%s: %d.", text, skipped[reason]))
	}
	has := func(name string) bool {
		return slices.ContainsFunc(c.Profiles, func(profile Profile) bool { return profile.Name == name })
	}
	add(c.Evidence.Quick, "This was a quick run: it took a small part of the scenarios, and cannot show conformance.")
	for _, profile := range c.Profiles {
		add(len(profile.Untested) > 0, fmt.Sprintf("Not tested in %s, since it could not be observed: %s.", profile.Name, strings.Join(profile.Untested, ", ")))
	}
	add(c.Evidence.ReadOnly, "The run was read-only: it tested nothing that changes data.")
	addSkipped(result.NotSelected, "Scenarios that the issuer left out")
	addSkipped(result.Limited, "Scenarios that a limit of the tenant kept from being judged")
	addSkipped(result.NotRecorded, "Scenarios added or changed since the recording, and so not judged")
	addSkipped(result.NotEnabled, "Scenarios that did not run for want of an opt-in, a setting or credentials")
	add(!c.Evidence.Authenticated, "The run sent no credentials, so authentication was not tested.")
	var clients []string
	for _, profile := range c.Profiles {
		if profile.Imitates != "" {
			clients = append(clients, profile.Imitates)
		}
	}
	add(len(clients) > 0, "These clients were imitated, and neither they nor their makers took part: "+strings.Join(clients, ", ")+".")
	add(has("custom"), "The profile custom holds the issuer's own scenarios, and is no standard.")
	add(has("openapi"), "The profile openapi holds the server to the issuer's own description, and is no standard.")
	return caveats
}

// Fact is one named statement about a run.
type Fact struct{ Name, Value string }

// Conditions are the issuer's choices that bear on the verdict.
func (c *Certificate) Conditions() []Fact {
	e := c.Evidence
	optIns := "none"
	if len(e.OptIns) > 0 {
		optIns = strings.Join(e.OptIns, ", ")
	}
	facts := []Fact{
		{"Opt-ins", optIns}, {"Only", strings.Join(e.Only, ", ")}, {"Skip", strings.Join(e.Skip, ", ")}, {"Tags", e.Tags},
		{"Added claims", strings.Join(e.Claims, ", ")}, {"Time to settle", e.Settle}, {"Members query", e.MembersQuery},
	}
	for _, name := range slices.Sorted(maps.Keys(e.Fixtures)) {
		facts = append(facts, Fact{"Fixture " + name, strings.Join(strings.Fields(e.Fixtures[name]), " ")})
	}
	for _, name := range slices.Sorted(maps.Keys(e.Settings)) {
		facts = append(facts, Fact{"Setting", name + "=" + e.Settings[name]})
	}
	return slices.DeleteFunc(facts, func(fact Fact) bool { return fact.Value == "" })
}

// face is what the templates show.
type face struct {
	*Certificate
	RecordingDigest string
	// Findings are the first of the rows that failed or warned, and Unlisted counts the rest.
	Findings   []Row
	Unlisted   int
	Badge      []segment
	BadgeWidth int
}

// segment is one coloured part of the badge.
type segment struct {
	Text, Colour               string
	X, Width, TextX, TextWidth int
}

const findingsShown = 12

func (c *Certificate) face() face {
	f := face{Certificate: c, RecordingDigest: c.recordingDigest()}
	for _, outcome := range []result.Outcome{result.Failed, result.Warning} {
		for _, row := range c.Results {
			if row.Outcome == outcome {
				f.Findings = append(f.Findings, row)
			}
		}
	}
	if f.Unlisted = max(0, len(f.Findings)-findingsShown); f.Unlisted > 0 {
		f.Findings = f.Findings[:findingsShown]
	}
	var names []string
	for _, profile := range c.Profiles {
		names = append(names, profile.Name)
	}
	f.addSegment("SCIM · "+strings.Join(names, ", "), "#39414d")
	f.addSegment(string(c.Verdict), looks[c.Verdict].colour)
	if c.Evidence.Quick {
		f.addSegment("quick run", "#39414d")
	}
	if c.Evidence.BuiltIn {
		f.addSegment("built-in server, not a product", "#171c24")
	}
	return f
}

// addSegment estimates the text's width; the SVG then fits any font to it.
func (f *face) addSegment(text, colour string) {
	const padding = 7
	tenths := 0
	for _, r := range text {
		switch {
		case strings.ContainsRune("Ifijlrt -,.·", r):
			tenths += 39
		case strings.ContainsRune("Mmw", r):
			tenths += 98
		default:
			tenths += 67
		}
	}
	width := tenths/10 + 2*padding
	f.Badge = append(f.Badge, segment{text, colour, f.BadgeWidth, width, f.BadgeWidth + padding, tenths / 10})
	f.BadgeWidth += width
}

// render returns the page and the badge.
func (c *Certificate) render() (archive, error) {
	rendered, shown := archive{}, c.face()
	for _, name := range []string{pageName, badgeName} {
		var text bytes.Buffer
		if err := templates().ExecuteTemplate(&text, name, shown); err != nil {
			return nil, err
		}
		rendered[name] = text.Bytes()
	}
	return rendered, nil
}
