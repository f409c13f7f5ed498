package audit

import (
	"cmp"
	_ "embed" // for the catalogue
	"slices"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/rules"
)

// rule is one row of an audit, or the family of rows if it breaks in several ways.
type rule struct {
	Name, Source, Title, Impact string
	Level                       result.Level
	Harm                        result.Harm
	// Only and MustWith hold traits, of which one is enough.
	Only     []string
	MustWith []string `yaml:"must-with"`

	side    result.Side
	section string
}

type section struct {
	Section, Source string
	Side            result.Side
	// Shared puts the requests or the responses of package rules before the section's own.
	Shared string
	Rules  []rule
}

//go:embed rules.yaml
var catalogueText []byte

var catalogue = sync.OnceValue(func() (sections []section) {
	if err := yaml.Unmarshal(catalogueText, &sections); err != nil {
		panic(err)
	}
	return sections
})

// The names by which this package reports the rules of rules.yaml.
const (
	filterSyntax     = "filter-syntax"
	pathSyntax       = "patch-path-syntax"
	patchValue       = "patch-value"
	patchReadOnly    = "patch-read-only"
	singlePrimary    = "single-primary"
	declaredRequired = "declared-required"
	knownAttributes  = "known-attributes"
	noIDInCreate     = "no-id-in-create"
	countryCode      = "country-code"
	accepted         = "accepted"
	served           = "served"

	createStatus      = "create-status"
	relativeEndpoints = "relative-endpoints"

	entraOp          = "entra-capitalised-op"
	entraBoolean     = "entra-string-boolean"
	entraRemove      = "entra-remove-by-value"
	entraDottedKeys  = "entra-paths-as-keys"
	entraManager     = "entra-bare-manager"
	entraRole        = "entra-role-as-json"
	entraFilteredAdd = "entra-filtered-add"
	entraFilterPart  = "entra-filter-after-brackets"
	entraUnquoted    = "entra-unquoted-filter"
	entraExtension   = "entra-unlisted-extension"
	entraGroupSchema = "entra-group-schema"
	oktaID           = "okta-id-in-patch"

	userAgent       = "user-agent"
	endpointCase    = "endpoint-case"
	filteredPath    = "no-filtered-path"
	oneCondition    = "one-filter-condition"
	userRate        = "users-an-hour"
	memberRate      = "members-an-hour"
	inactiveDeletes = "inactive-deletes"
)

const gitHubPages = "GitHub's documentation of SCIM"

func dialectOf(s rules.Surface, profile string) ledger.Dialect {
	return ledger.Dialect{
		IgnoresFilteredPaths: s.GitHub(), RemovesByValue: s.GitHub() || profile == "entra", InactiveDeletes: s.GitHub() && !s.Managed(),
		ObscuresInactive: s.Managed(), KeepsRoles: s.Managed(),
	}
}

func traitsOf(api rules.Surface) []string {
	switch {
	case api.Managed():
		return []string{"github", "managed", string(api)}
	case api.GitHub():
		return []string{"github", "unmanaged", string(api)}
	}
	return []string{"standard"}
}

func overlap(a, b []string) bool {
	return slices.ContainsFunc(a, func(trait string) bool { return slices.Contains(b, trait) })
}

// rulesFor lists a profile's rules in the order of its report.
func rulesFor(options Options) (all []rule) {
	traits := traitsOf(rules.Surface(options.Surface))
	for _, s := range catalogue() {
		for _, r := range slices.Concat(sharedRules(s.Shared, options), s.Rules) {
			r.side, r.section, r.Source, r.Level = s.Side, s.Section, cmp.Or(r.Source, s.Source), cmp.Or(r.Level, result.Should)
			if overlap(r.MustWith, traits) {
				r.Level = result.Must
			}
			if (len(r.Only) == 0 || overlap(r.Only, traits)) && cmp.Or(options.Side, r.side) == r.side {
				all = append(all, r)
			}
		}
	}
	return all
}

func sharedRules(which string, options Options) (shared []rule) {
	for _, r := range rules.Rules() {
		name, isRequest := strings.CutPrefix(r.Name, "request-")
		if (isRequest && which == "requests") || (!isRequest && which == "responses" && applies(name, options)) {
			shared = append(shared, rule{
				Name: name, Level: result.Level(r.Level), Source: sourceOn(rules.Surface(options.Surface), r),
				Title: r.Title, Harm: result.Harm(r.Harm), Impact: r.Impact,
			})
		}
	}
	return shared
}

func applies(name string, options Options) bool {
	switch {
	case name == "no-nulls-in-schemas":
		return options.Profile == "entra"
	case name == "member-ref-name":
		return rules.Surface(options.Surface).GitHub()
	case rules.OfOwnAPI(name):
		return options.OpenAPI != nil
	}
	return true
}

func sourceOn(s rules.Surface, r rules.Rule) string {
	if s.GitHub() && strings.HasPrefix(r.Source, "RFC") {
		return gitHubPages
	}
	return r.Source
}

// sourceURL links the first section that a source names.
func sourceURL(source string) string {
	words := strings.Fields(strings.ReplaceAll(source, ",", " "))
	if len(words) < 3 || words[0] != "RFC" {
		return ""
	}
	return "https://www.rfc-editor.org/rfc/rfc" + words[1] + "#section-" + strings.TrimPrefix(words[2], "§")
}
