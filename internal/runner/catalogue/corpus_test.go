package catalogue

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/text/files"
)

type source struct {
	rfc     int
	section string
}

// notRules counts the keywords of a section that state no rule of their own.
var notRules = map[source]map[string]int{
	// The RFC 2119 boilerplate, and two more mentions that explain REQUIRED.
	{7643, "1.1"}: {"MUST": 2, "SHALL": 2, "SHOULD": 2, "RECOMMENDED": 1, "REQUIRED": 3},
	{7644, "1.2"}: {"MUST": 2, "SHALL": 2, "SHOULD": 2, "RECOMMENDED": 1, "REQUIRED": 1},
	{9865, "1.1"}: {"MUST": 2, "SHALL": 2, "SHOULD": 2, "RECOMMENDED": 2, "REQUIRED": 1},
	// It glosses the default, which is that an attribute is optional.
	{7643, "2.2"}: {"REQUIRED": 1},
}

// jsonFigures have keywords only in description strings, which repeat the prose.
var jsonFigures = map[source]bool{{7643, "8.7.1"}: true, {7643, "8.7.2"}: true}

// readSections returns the text of each numbered section of the three RFCs.
func readSections(t *testing.T) map[source]string {
	t.Helper()
	corpus := os.Getenv("SCIMPROOF_CORPUS")
	if corpus == "" {
		t.Skip("SCIMPROOF_CORPUS is not set")
	}
	heading := regexp.MustCompile(`(?m)^(\d+(?:\.\d+)*)\.  `)
	pageFurniture := regexp.MustCompile(`(?m)^(.*\[Page \d+\]|\f?RFC \d{4}  .*)$`)
	sections := map[source]string{}
	for _, rfc := range []int{7643, 7644, 9865} {
		text, err := files.ReadText(filepath.Join(corpus, "rfc", fmt.Sprintf("rfc%d.txt", rfc)))
		if err != nil {
			t.Fatal(err)
		}
		text = pageFurniture.ReplaceAllString(text, "")
		bodies := heading.Split(text, -1)[1:]
		for i, match := range heading.FindAllStringSubmatch(text, -1) {
			sections[source{rfc, match[1]}] = bodies[i]
		}
	}
	return sections
}

// Keywords are counted by their first word, since a table can put NOT on another line.
func TestEveryKeywordHasAnEntry(t *testing.T) {
	sections := readSections(t)
	entries := map[source]map[string]int{}
	for where := range sections {
		entries[where] = map[string]int{}
	}
	for _, requirement := range mustLoadShipped(t) {
		counts, exists := entries[source{requirement.RFC, requirement.Section}]
		if !exists {
			t.Fatalf("%s: the RFC has no such section", requirement.ID)
		}
		counts[strings.TrimSuffix(requirement.Keyword, " NOT")]++
	}
	total := 0
	for where, text := range sections {
		if jsonFigures[where] {
			continue
		}
		for _, keyword := range []string{"MUST", "SHALL", "REQUIRED", "SHOULD", "RECOMMENDED"} {
			stated, listed := strings.Count(text, keyword)-notRules[where][keyword], entries[where][keyword]
			// One keyword may give several entries, but an entry may not invent its keyword.
			if listed < stated || stated < 0 || stated == 0 && listed > 0 {
				t.Errorf("RFC %d §%s: %s stands %d times in the text and %d in the catalogue",
					where.rfc, where.section, keyword, stated, listed)
			}
			total += stated
		}
	}
	t.Logf("%d normative keywords", total)
}

func TestNoEntryCopiesTheRFCs(t *testing.T) {
	word := regexp.MustCompile(`[a-z0-9]+`)
	runsOfEight := func(text string) (runs []string) {
		words := word.FindAllString(strings.ToLower(text), -1)
		for i := 0; i+8 <= len(words); i++ {
			runs = append(runs, strings.Join(words[i:i+8], " "))
		}
		return runs
	}
	inRFCs := map[string]bool{}
	for _, text := range readSections(t) {
		for _, passage := range append(tableColumns(text), text) {
			for _, run := range runsOfEight(passage) {
				inRFCs[run] = true
			}
		}
	}
	for _, requirement := range mustLoadShipped(t) {
		for _, run := range runsOfEight(requirement.Text + " " + requirement.Reason) {
			if inRFCs[run] {
				t.Errorf("%s shares %q with an RFC", requirement.ID, run)
			}
		}
	}
}

// tableColumns reads tables downwards, the way that their sentences run.
func tableColumns(text string) []string {
	var columns []string
	for line := range strings.Lines(text) {
		if !strings.HasPrefix(strings.TrimSpace(line), "|") {
			continue
		}
		for i, cell := range strings.Split(line, "|") {
			if i == len(columns) {
				columns = append(columns, "")
			}
			columns[i] += cell
		}
	}
	return columns
}
