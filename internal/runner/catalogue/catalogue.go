// Package catalogue reads the list of what the SCIM RFCs require, against
// which the coverage of the scenarios is measured.
package catalogue

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/text/files"
	"github.com/scimproof/scimproof/internal/text/spelling"
)

// Exclusion says why no scenario covers a requirement.
type Exclusion string

// The exclusions.
const (
	Client     Exclusion = "client"     // the rule binds clients
	Untestable Exclusion = "untestable" // a black-box test cannot judge it
)

// Requirement is one statement of an RFC, in our own words.
type Requirement struct {
	ID       string       `json:"id" yaml:"id"`
	RFC      int          `json:"rfc" yaml:"-"`
	Section  string       `json:"section" yaml:"-"`
	Level    result.Level `json:"level" yaml:"level"`
	Keyword  string       `json:"keyword,omitempty" yaml:"keyword"`
	Text     string       `json:"text" yaml:"text"`
	Erratum  int          `json:"erratum,omitempty" yaml:"erratum"`
	Excluded Exclusion    `json:"excluded,omitempty" yaml:"excluded"`
	Reason   string       `json:"reason,omitempty" yaml:"reason"`
	// CoveredBy holds ids of scenarios, or patterns of them.
	CoveredBy []string `json:"-" yaml:"covered-by"`
}

const pattern = "requirements/*.yaml"

var idShape = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^([1-9]\d{3,4})-([1-9]\d*(?:\.[1-9]\d*)*)(?:-[a-z0-9]+)+$`)
})

var keywordLevels = map[string]result.Level{
	"MUST":        result.Must,
	"MUST NOT":    result.Must,
	"SHALL":       result.Must,
	"SHALL NOT":   result.Must,
	"REQUIRED":    result.Must,
	"SHOULD":      result.Should,
	"SHOULD NOT":  result.Should,
	"RECOMMENDED": result.Should,
}

// Load reads requirements/*.yaml from fsys. The result is sorted by RFC and
// section, and keeps the order of the files within a section.
func Load(fsys fs.FS) ([]Requirement, error) {
	names, err := fs.Glob(fsys, pattern)
	if err != nil {
		return nil, err
	}
	var all []Requirement
	definedIn := map[string]string{}
	for _, name := range names {
		requirements, err := loadFile(fsys, name)
		if err != nil {
			return nil, err
		}
		for _, requirement := range requirements {
			if first, taken := definedIn[requirement.ID]; taken {
				return nil, fmt.Errorf("%s: the id %q is already used in %s", name, requirement.ID, first)
			}
			definedIn[requirement.ID] = name
		}
		all = append(all, requirements...)
	}
	// An empty catalogue would make any suite look complete.
	if len(all) == 0 {
		return nil, fmt.Errorf("no requirements found in %s", pattern)
	}
	slices.SortStableFunc(all, func(a, b Requirement) int {
		return cmp.Or(cmp.Compare(a.RFC, b.RFC), slices.CompareFunc(
			strings.Split(a.Section, "."), strings.Split(b.Section, "."), compareNumerals))
	})
	return all, nil
}

func loadFile(fsys fs.FS, name string) ([]Requirement, error) {
	data, err := fs.ReadFile(fsys, name)
	if err != nil {
		return nil, files.Explain(name, err)
	}
	text, err := files.DecodeText(name, data)
	if err != nil {
		return nil, err
	}
	var requirements []Requirement
	if err := files.DecodeYAML(name, text, &requirements); err != nil {
		return nil, err
	}
	for i := range requirements {
		requirement := &requirements[i]
		if err := cmp.Or(requirement.deriveSource(), requirement.validate()); err != nil {
			return nil, fmt.Errorf("%s: entry %d (%q): %w", name, i+1, requirement.ID, err)
		}
	}
	return requirements, nil
}

func (r *Requirement) deriveSource() error {
	match := idShape().FindStringSubmatch(r.ID)
	if match == nil {
		return errors.New("an id is the RFC number, the section and a lower-case slug, such as 7644-3.6-status-204")
	}
	var err error
	r.RFC, err = strconv.Atoi(match[1])
	r.Section = match[2]
	return err
}

func (r *Requirement) validate() error {
	keywordLevel, knownKeyword := keywordLevels[r.Keyword]
	hasReason := strings.TrimSpace(r.Reason) != ""
	switch {
	case r.Level != result.Must && r.Level != result.Should:
		return fmt.Errorf("the level is %q; use must or should", r.Level)
	case r.Keyword != "" && !knownKeyword:
		return fmt.Errorf("unknown keyword %q%s", r.Keyword, spelling.Suggest(r.Keyword, slices.Sorted(maps.Keys(keywordLevels))))
	case knownKeyword && keywordLevel != r.Level:
		return fmt.Errorf("the keyword %s has the level %s, not %s", r.Keyword, keywordLevel, r.Level)
	case strings.TrimSpace(r.Text) == "":
		return errors.New("the text is missing")
	case r.Excluded != "" && r.Excluded != Client && r.Excluded != Untestable:
		return fmt.Errorf("excluded is %q; use client or untestable", r.Excluded)
	case r.Excluded != "" && !hasReason:
		return errors.New("an exclusion needs a reason")
	case r.Excluded == "" && hasReason:
		return errors.New("a reason is given, but the entry is not excluded")
	}
	return nil
}

// compareNumerals orders decimal numbers that have no leading zeros.
func compareNumerals(a, b string) int {
	return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
}
