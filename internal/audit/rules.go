package audit

import (
	"strings"

	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/rules"
)

// rule is one row of an audit, or the family of rows if it breaks in several ways.
type rule struct {
	name                   string
	side                   result.Side
	level                  result.Level
	section, source, title string
}

// The rules that only an audit has. Each name ends a permanent row id.
const (
	filterSyntax     = "filter-syntax"
	pathSyntax       = "patch-path-syntax"
	patchValue       = "patch-value"
	patchReadOnly    = "patch-read-only"
	singlePrimary    = "single-primary"
	declaredRequired = "declared-required"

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
	oktaPageStep     = "okta-fixed-page-step"

	userAgent       = "user-agent"
	endpointCase    = "endpoint-case"
	filteredPath    = "no-filtered-path"
	oneCondition    = "one-filter-condition"
	userRate        = "users-an-hour"
	memberRate      = "members-an-hour"
	inactiveDeletes = "inactive-deletes"
)

const (
	must, should = result.Must, result.Should
	gitHubPages  = "GitHub's documentation of SCIM"
	patchPart    = "RFC 7644 §3.5.2"
	filterPart   = "RFC 7644 §3.4.2.2"
)

func dialectOf(s rules.Surface, profile string) ledger.Dialect {
	return ledger.Dialect{
		IgnoresFilteredPaths: s.GitHub(), RemovesByValue: s.GitHub() || profile == "entra", InactiveDeletes: s.GitHub() && !s.Managed(),
	}
}

// rulesFor lists a profile's rules in the order of its report.
func rulesFor(options Options) []rule {
	api := rules.Surface(options.Surface)
	var all []rule
	add := func(side result.Side, section string) func(name string, level result.Level, source, title string) {
		return func(name string, level result.Level, source, title string) {
			all = append(all, rule{name, side, level, section, source, title})
		}
	}
	request, response := add(result.ClientSide, "The client's requests"), add(result.ServerSide, "The server's answers")
	for _, r := range rules.Rules() {
		if name, isRequest := strings.CutPrefix(r.Name, "request-"); isRequest {
			request(name, result.Level(r.Level), sourceOn(api, r), titleOf(r))
		}
	}
	request(filterSyntax, must, filterPart, "A filter keeps to the grammar")
	request(pathSyntax, must, patchPart, "A PATCH path keeps to the grammar")
	request(patchValue, must, patchPart, "A PATCH value has the type of its target")
	request(patchReadOnly, must, patchPart, "A PATCH does not aim at id, meta or a user's groups")
	request(singlePrimary, must, "RFC 7643 §2.4", "At most one value of an attribute that is sent is primary")
	if api.GitHub() {
		gitHubRules(api, add(result.ClientSide, "GitHub's rules for clients"))
	} else {
		request(declaredRequired, must, "RFC 7643 §7", "A resource that is sent has what the server's own /Schemas requires")
	}
	quirkRules(api, add(result.ClientSide, "Known habits of Entra ID and Okta"))
	for _, r := range rules.Rules() {
		if !strings.HasPrefix(r.Name, "request-") && applies(r.Name, options) {
			response(r.Name, result.Level(r.Level), sourceOn(api, r), titleOf(r))
		}
	}
	across := add(result.ServerSide, "The server across exchanges")
	across(ledger.WriteKept, must, "RFC 7644 §3.3, §3.5", "What a write sets shows in its answer and in later reads")
	across(ledger.StaysDeleted, must, "RFC 7644 §3.6", "A deleted resource stays gone")
	across(ledger.UniqueUserName, must, "RFC 7644 §3.3", "No two users get the same userName")
	return all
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

func titleOf(r rules.Rule) string {
	return strings.TrimSuffix(r.Description, " ("+strings.ToUpper(r.Level)+", "+r.Source+")")
}

func sourceOn(s rules.Surface, r rules.Rule) string {
	if s.GitHub() && strings.HasPrefix(r.Source, "RFC") {
		return gitHubPages
	}
	return r.Source
}

func gitHubRules(api rules.Surface, add func(string, result.Level, string, string)) {
	// Where only another surface's page states a rule, it is a warning.
	level := func(stated bool) result.Level {
		if stated {
			return must
		}
		return should
	}
	add(userAgent, level(api == "github-emu"), gitHubPages, "Each request has a User-Agent")
	add(endpointCase, must, gitHubPages, "Users and Groups are spelt with a capital")
	add(filteredPath, must, gitHubPages, "A user's PATCH path has no filter")
	add(oneCondition, level(api.Managed()), gitHubPages, "A filter is one eq condition")
	if api.Managed() {
		add(ledger.UsersBeforeGroups, must, gitHubPages, "A user is provisioned before a group names them")
	} else {
		add(inactiveDeletes, should, gitHubPages, "No user is set inactive, which deletes the identity here")
	}
	if api == "github-emu" {
		add(userRate, should, gitHubPages, "At most 1,000 users are provisioned in an hour")
		add(memberRate, should, gitHubPages, "At most 1,000 members join one group in an hour")
	}
}

func quirkRules(api rules.Surface, add func(string, result.Level, string, string)) {
	add(entraOp, should, patchPart, "op is in lower case, unlike Entra ID's Add, Replace and Remove")
	add(entraBoolean, should, "RFC 7643 §2.3.2", `A boolean is true or false, unlike Entra ID's "True" and "False"`)
	if !api.GitHub() { // GitHub's own examples remove members like this
		add(entraRemove, should, "RFC 7644 §3.5.2.2", "A member is removed by a filter, unlike Entra ID's list in value")
	}
	add(entraDottedKeys, should, patchPart, "A value without a path holds attributes, unlike Entra ID's name.givenName")
	add(entraManager, should, "RFC 7643 §4.3", "manager is an object, unlike Entra ID's bare id or list")
	add(entraRole, should, "RFC 7643 §4.1.2", "A role's value is the role, unlike Entra ID's JSON in a string")
	add(entraFilteredAdd, should, "RFC 7644 §3.5.2.1", "An add has no filter, unlike Entra ID's, which expects a missing element to be made")
	add(entraFilterPart, should, filterPart, `A filter ends at its brackets, unlike Entra ID's emails[type eq "work"].value eq …`)
	add(entraUnquoted, should, filterPart, "A filter's string has quotes, unlike some of Entra ID's")
	add(entraExtension, should, "RFC 7643 §3", "schemas names each extension in use, unlike Entra ID's for custom attributes")
	add(entraGroupSchema, should, "RFC 7643 §3", "A group names only schemas of the server, unlike Entra ID's with Microsoft's own")
	add(oktaID, should, patchPart, "A PATCH leaves id out, unlike Okta's rename of a group")
	add(oktaPageStep, should, "RFC 7644 §3.4.2.4", "Paging goes on after the last result, unlike Okta's fixed step")
}

// sourceURL links the first section that a source names.
func sourceURL(source string) string {
	words := strings.Fields(strings.ReplaceAll(source, ",", " "))
	if len(words) < 3 || words[0] != "RFC" {
		return ""
	}
	return "https://www.rfc-editor.org/rfc/rfc" + words[1] + "#section-" + strings.TrimPrefix(words[2], "§")
}
