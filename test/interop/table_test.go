//go:build interop

package interop

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
)

// table holds nothing that changes from run to run, so CI can compare it.
func table(products []*product) []byte {
	var page bytes.Buffer
	page.WriteString("# Interoperability\n\n" +
		"Written by `make interop`, which runs `--profile rfc,entra,okta` against each server, started by the launchers in\n" +
		"[test/interop](../../test/interop). Each finding was model-checked against its source and with curl. The YAML files\n" +
		"beside this page list them, and a run fails if a finding comes or goes.\n")
	for i, profile := range products[0].run.Profiles {
		fmt.Fprintf(&page, "\n## %s\n\n", profile.Name)
		writeRow(&page, "area", products, func(p *product) string { return p.title })
		writeRow(&page, "---", products, func(*product) string { return "---" })
		writeRow(&page, "**verdict**", products, func(p *product) string { return verdict(p.run.Profiles[i]) })
		for _, area := range areas(products[0].run, profile.Name) {
			writeRow(&page, area, products, func(p *product) string { return tally(p.run, profile.Name, area) })
		}
	}
	for _, p := range products {
		fmt.Fprintf(&page, "\n## Findings: %s\n\n| id | outcome | source | what the server does |\n|---|---|---|---|\n", p.title)
		for _, row := range p.run.Results {
			if row.Finding() {
				fmt.Fprintf(&page, "| `%s` | %s | %s | %s |\n", row.ID, row.Outcome, row.Source, strings.ReplaceAll(row.Known, "|", `\|`))
			}
		}
	}
	return page.Bytes()
}

func writeRow(page *bytes.Buffer, first string, products []*product, cell func(*product) string) {
	page.WriteString("| " + first)
	for _, p := range products {
		page.WriteString(" | " + cell(p))
	}
	page.WriteString(" |\n")
}

func verdict(profile result.Profile) string {
	text := "**" + string(profile.Verdict) + "**"
	for _, dialect := range profile.Dialects {
		text += fmt.Sprintf("; %s: %s", dialect.Name, dialect.Verdict)
	}
	return text
}

func areas(run *result.Run, profile string) []string {
	var features []string
	for _, row := range run.Results {
		if row.Profile == profile && row.Outcome != result.Skipped && !slices.Contains(features, row.Feature) {
			features = append(features, row.Feature)
		}
	}
	return features
}

func tally(run *result.Run, profile, area string) string {
	counts := result.Counts{}
	for _, row := range run.Results {
		if row.Profile == profile && row.Feature == area {
			counts[row.Outcome]++
		}
	}
	var parts []string
	for _, outcome := range []result.Outcome{result.Passed, result.Failed, result.Warning, result.Blocked, result.Unsupported} {
		if counts[outcome] > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", counts[outcome], outcome))
		}
	}
	return strings.Join(parts, ", ")
}
