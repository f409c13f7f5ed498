package report

import (
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/report/cause"
	"github.com/scimproof/scimproof/internal/report/result"
)

var (
	//go:embed page/report.html
	pageSource string
	//go:embed page/report.css
	pageStyle string
	//go:embed page/report.js
	pageScript string
)

var pageTemplate = sync.OnceValue(func() *template.Template {
	return template.Must(template.New(htmlName).Funcs(template.FuncMap{
		"text":      Printable,
		"brief":     func(text string) string { return Printable(shorten(text, 400)) },
		"plural":    plural,
		"ordered":   ordered,
		"tally":     tally,
		"segments":  segments,
		"authority": authority,
	}).Parse(pageSource))
})

// How many causes the page lists above the coverage picture.
const fixFirst = 6

// page is what the template shows. Everything but a row's steps and exchanges
// is plain HTML, so that the page reads where scripts are off, as in Jenkins.
type page struct {
	*result.Run
	Policy string
	Style  template.CSS
	Script template.JS

	Meaning, BuiltInLabel, ClientsCaveat, CauseCount string

	Facts              []fact
	Clients            []Client
	Gaps               []untestedArea
	Remains            []remainder
	Remarks            []string
	FixFirst, FixLater []fix
	Errors             []group[string]
	Sections           []section

	details *details
}

// fix is a cause, shown as its leading finding.
type fix struct {
	*result.Row
	Request string
	Reach   []string
	Others  []*result.Row
}

func fixOf(c *cause.Cause) fix {
	f := fix{Row: c.Lead(), Reach: append(reachOf(c), often(c.Lead())), Others: c.Findings[1:]}
	if shown := evidence(f.Row); len(shown) > 0 {
		f.Request = shorten(shown[0].Line(), 200) + "  " + excerpt(essence(shown[0].RequestBody), 160) + "  ← " + status(shown[0])
	}
	return f
}

// Standing is a profile's verdict in words.
func (p *page) Standing(profile result.Profile) string { return standing(p.Run, profile) }

// Tally is a profile's counts in words.
func (p *page) Tally(profile result.Profile) string { return colors(false).counts(profile.Counts) }

// section is one profile's features.
type section struct {
	Profile  string
	Features []group[feature]
}

func writeHTML(w io.Writer, run *result.Run) error {
	// A browser hashes the text after it has made every line end a line feed.
	style, script := strings.ReplaceAll(pageStyle, "\r\n", "\n"), strings.ReplaceAll(pageScript, "\r\n", "\n")
	p := &page{
		Run: run,
		Policy: fmt.Sprintf("default-src 'none'; style-src %s; script-src %s; img-src data:; base-uri 'none'; form-action 'none'",
			policyHash(style), policyHash(script)),
		Style: template.CSS(style), Script: template.JS(script),
		Meaning: meaning(run), BuiltInLabel: builtInLabel, Facts: facts(run), Remarks: notes(run),
		Clients: WorksWith(run), ClientsCaveat: clientsCaveat, Gaps: untestedAreas(run), Remains: remains(run),
		Errors: groupBy(rowsWith(run, result.Error), messageOf),
	}
	var fixes []fix
	var weighty, inOrder []*result.Row
	causes := cause.List(run)
	for _, c := range causes {
		fixes, weighty = append(fixes, fixOf(c)), append(weighty, c.Findings...)
	}
	first := min(fixFirst, len(fixes))
	p.CauseCount, p.FixFirst, p.FixLater = causeCount(causes), fixes[:first], fixes[first:]
	for _, profile := range groupBy(allRows(run), profileOf) {
		features := groupBy(profile.Rows, featureOf)
		p.Sections = append(p.Sections, section{profile.Key, features})
		for _, f := range features {
			inOrder = append(inOrder, f.Rows...)
		}
	}
	var err error
	if p.details, err = packDetails(run, inOrder, weighty); err != nil {
		return err
	}
	return pageTemplate().Execute(w, p)
}

func policyHash(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// segment is one outcome's share of a bar, in per cent.
type segment struct {
	Outcome  result.Outcome
	X, Width string
}

func segments(counts result.Counts) []segment {
	total, x := 0, 0
	for _, number := range counts {
		total += number
	}
	percent := func(number int) string { return fmt.Sprintf("%.2f%%", 100*float64(number)/float64(total)) }
	var list []segment
	for _, n := range ordered(counts) {
		list = append(list, segment{n.Outcome, percent(x), percent(n.Number)})
		x += n.Number
	}
	return list
}

// Detail is a row's JSON, or empty if it is packed.
func (p *page) Detail(row *result.Row) template.JS { return p.details.plain[row] }

// Packed is the other rows' details, as a JSON string.
func (p *page) Packed() template.JS { return p.details.packed }
