//go:build interop

package interop

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report"
	"github.com/scimproof/scimproof/internal/report/result"
)

const introduction = `# Interoperability

What scimproof finds on three SCIM servers that other people wrote. ` + "`make interop`" + ` starts each with its launcher in
[test/interop](../../test/interop), runs ` + "`--profile " + profiles + "`" + `, and writes this page. Each fault was model-checked
against its source and with curl. The YAML files beside this page list the findings, and a run fails if one comes or goes.
`

// A page holds nothing that changes from run to run, so CI can compare it.
type page struct {
	bytes.Buffer
	products []*product
}

func pageOf(products []*product) []byte {
	p := &page{products: products}
	p.WriteString(introduction)
	p.worksWith()
	p.verdicts()
	p.areas()
	for _, product := range products {
		p.faults("Faults of "+product.title, product.run)
	}
	p.WriteString("\n# Generated tests\n\nWhat `scimproof explore --seed 1` finds on the same servers, checked in the same way.\n")
	for _, product := range products {
		p.faults("Explored: "+product.title, product.explored)
	}
	return p.Bytes()
}

func (p *page) worksWith() {
	p.table("Works with", "[docs/results.md](../../docs/results.md) says what the answers mean. No identity provider was run.", "identity provider")
	for i, client := range report.WorksWith(p.products[0].run) {
		p.row(client.Name, func(product *product) string {
			client := report.WorksWith(product.run)[i]
			return strings.TrimSuffix("**"+client.Answer+"**: "+client.Why, ": ")
		})
	}
}

func (p *page) verdicts() {
	p.table("Verdicts", "", "profile")
	for i, profile := range p.products[0].run.Profiles {
		p.row("`"+profile.Name+"`", func(product *product) string {
			profile := product.run.Profiles[i]
			text := fmt.Sprintf("**%s**: %s", profile.Verdict, tally(profile.Counts))
			for _, untested := range profile.Untested {
				text += "; " + untested.Area + " was not tested"
			}
			return text
		})
	}
}

// areas counts the rows of rfc by the second word of their ids.
func (p *page) areas() {
	p.table("The RFCs, by area", "", "ids")
	var prefixes []string
	for _, row := range p.products[0].run.Results {
		if words := strings.Split(row.ID, "."); row.Profile == "rfc" && row.Outcome != result.Skipped {
			prefixes = append(prefixes, words[0]+"."+words[1]+".")
		}
	}
	slices.Sort(prefixes)
	for _, prefix := range slices.Compact(prefixes) {
		p.row("`"+prefix+"*`", func(product *product) string { return tally(countBelow(product.run, prefix)) })
	}
}

func (p *page) faults(title string, run *result.Run) {
	fmt.Fprintf(p, "\n## %s\n\n| harm | what the server does | findings, with those that only warn in italics |\n|---|---|---|\n", title)
	faults := faultsOf(run)
	slices.SortStableFunc(faults, func(a, b fault) int { return cmp.Compare(a.harm().Rank(), b.harm().Rank()) })
	for _, f := range faults {
		var ids []string
		for _, row := range f.rows {
			if id := "`" + row.ID + "`"; row.Outcome == result.Warning {
				ids = append(ids, "_"+id+"_")
			} else {
				ids = append(ids, id)
			}
		}
		fmt.Fprintf(p, "| %s | %s | %s |\n", f.harm(), strings.ReplaceAll(f.reason, "|", `\|`), strings.Join(ids, ", "))
	}
}

// harm is the worst among the fault's findings.
func (f fault) harm() result.Harm {
	return slices.MinFunc(f.rows, func(a, b *result.Row) int { return cmp.Compare(a.Harm.Rank(), b.Harm.Rank()) }).Harm
}

// table starts one with a column for each product.
func (p *page) table(title, text, corner string) {
	fmt.Fprintf(p, "\n%s\n\n", strings.TrimSpace("## "+title+"\n\n"+text))
	p.row(corner, func(product *product) string { return product.title })
	p.row("---", func(*product) string { return "---" })
}

func (p *page) row(first string, cell func(*product) string) {
	p.WriteString("| " + first)
	for _, product := range p.products {
		p.WriteString(" | " + cell(product))
	}
	p.WriteString(" |\n")
}

func tally(counts result.Counts) string {
	var parts []string
	for _, outcome := range []result.Outcome{result.Passed, result.Failed, result.Warning, result.Blocked, result.Unsupported} {
		if counts[outcome] > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", counts[outcome], outcome))
		}
	}
	return strings.Join(parts, ", ")
}
