package features_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/scimproof/scimproof/internal/runner/suite"
)

// fieldReports ties public bug reports about real SCIM servers to the faults that
// imitate them, and those to the profiles that must catch them. A report comes
// first with its own fault, then with others of its kind. The reports were read,
// not reproduced, and many have since been fixed. docs/identity-providers.md
// names what SCIM cannot reveal.
var fieldReports = []struct{ report, faults, profiles string }{
	// Deactivation and lifecycle.
	{`SSOReady: active stays true after the text "False"`, "string-false-is-true string-true-is-false string-boolean-stored-as-is", "entra"},
	{"OneUptime: a deactivation by PATCH does nothing", "patch-skips-false", "rfc entra"},
	{"Sentry: only the deactivation with a path is known", "patch-pathless-ignores-active", "rfc okta"},
	{"Sentry: only the deactivation without a path is known", "active-needs-pathless-patch", "entra"},
	{"SSOReady: a replace without a path replaces the whole user", "patch-pathless-replaces-resource", "rfc entra okta"},
	{"Unity Catalog: users have PUT and no PATCH", "user-patch-not-routed group-patch-not-routed", "entra okta"},
	{"Unity Catalog, the reverse: PATCH and no PUT", "put-not-allowed", "rfc okta"},
	{"FusionAuth: active false in a PUT is ignored", "put-ignores-active put-cannot-reactivate patch-cannot-reactivate", "rfc okta"},
	{"Better Auth: an inactive user is not found", "hides-inactive-users", "entra okta"},
	{"Better Auth: a rehire collides with the old externalId", "external-id-must-be-unique", "okta"},
	{"OneUptime: PATCH gives 404 for a user who was just found", "user-patch-not-routed lookup-gives-other-id", "entra okta"},
	{"Probo: DELETE fails for a user who is referred to", "member-cannot-be-deleted", "rfc entra"},
	{"Probo, for groups: DELETE fails for one with members", "full-group-cannot-be-deleted", "entra okta"},
	{"Lightdash: a refused create damages the existing account", "refused-duplicate-overwrites", "rfc entra okta"},
	{"Lightdash: a name is taken by an account that no query finds", "deleted-names-stay-taken", "rfc entra"},
	{"Zitadel: the placeholder password fails the policy", "password-policy-on-create password-refused", "okta"},
	{"SSOReady: a deactivation is lost beside a rename", "rename-skips-disable", "entra okta"},
	{"Rancher: an add of active is refused", "active-cannot-be-added", "entra"},
	{"Sentry: a PATCH that sets active to true is refused", "patch-only-deactivates", "entra"},
	{"Gestalt: a user without active is inactive", "missing-active-is-false", "entra okta"},

	// Sizes.
	{"FusionAuth: a read shows 100 of a group's members", "group-reads-show-100-members", "entra okta"},
	{"FusionAuth: groups cannot be listed once one is large", "large-group-breaks-lists", "okta"},
	{"Posit Workbench: a lookup searches the first 100 users", "lookup-searches-first-100", "entra okta"},
	{"Pulumi: a group's name holds 40 characters", "group-names-hold-40", "entra okta"},

	// Group membership.
	{"Infisical: removing a member who is gone fails", "removed-member-must-exist", "entra"},
	{"keycloak-scim-server: an unknown id in a replace empties the group", "unknown-member-empties-group", "okta"},
	{"SimpleIdServer, SCIMple: removing one member by value empties the group", "remove-by-value-removes-all", "entra"},
	{"SCIM-SDK: removing a member by value is refused", "remove-by-value-refused null-ref-refused", "entra"},
	{"scim-patch: removing a member by value does nothing", "remove-by-value-ignored only-first-member-removed", "entra"},
	{"authentik: removing a member by filter does nothing", "member-filter-removes-nobody", "entra okta"},
	{"authentik: the group loses the member, and the user keeps the group", "user-groups-only-grow", "rfc entra okta"},
	{"Microsoft's reference server: a removal clears all members", "patch-remove-ignores-filter", "rfc entra okta"},
	{"Microsoft's reference server, WSO2: a member added twice is listed twice", "patch-add-duplicates", "rfc"},
	{"WSO2: adding an existing member moves lastModified", "patch-no-op-moves-timestamp", "rfc"},
	{"LiteLLM: adding a member drops the others", "patch-add-replaces", "rfc entra okta"},
	{"LiteLLM: adding members gives 500", "member-add-crashes", "entra okta"},
	{"LiteLLM: after a PUT the user shows the group, and the group no user", "put-members-show-only-on-user", "okta"},
	{"LiteLLM, the reverse: the group shows the user, and the user no group", "user-groups-stay-empty", "rfc"},
	{"Keycloak: replacing members only adds", "patch-replace-appends", "rfc entra okta"},
	{"Keycloak, by PUT", "put-only-adds-members", "rfc okta"},
	{"Rancher: replacing members is refused", "patch-rejects-replacing-members", "rfc entra okta"},
	{"LangWatch: a replace that does not name members empties the group", "patch-replace-empties-group", "entra okta"},
	{"LangWatch, on a rename", "patch-rename-empties-group", "rfc entra"},
	{"Tuist: a group's rename changes its members' roles", "group-rename-resets-roles", "okta"},
	{"Tuist: roles in an update are ignored", "updates-keep-roles", "entra okta"},
	{"GrowthBook: Okta's rename with an id fails", "patch-refuses-echoed-id rename-conflicts-with-itself", "okta"},
	{"SCIM-SDK: members without a type never join", "patch-member-needs-type", "rfc entra okta"},
	{"WSO2, Infisical: a member given by id alone is refused", "member-needs-display", "entra"},
	{"WSO2: removing someone who is no member gives 500", "absent-member-crashes", "entra okta"},
	{"SimpleIdServer: a PUT with other members fails as immutable", "put-calls-members-immutable", "okta"},
	{"Fleet, scim-for-keycloak: parallel changes lose members", "parallel-patches-lose-updates", "entra"},
	{"Infisical: excludedAttributes=members is ignored", "groups-ignore-attributes list-ignores-attributes", "rfc entra"},
	{"AWS Identity Center: more than 100 members in a PATCH are refused", "takes-100-members-at-once", "entra okta"},
	{"AWS Identity Center: a group never shows its members", "group-reads-hide-members", "rfc"},

	// PATCH.
	{"scim-for-keycloak, Bitwarden, LangWatch: a capitalised op is refused", "rejects-capitalised-op", "entra"},
	{"Microsoft's old library: add in lower case is refused", "patch-rejects-lower-case-add", "rfc okta"},
	{"Microsoft's old library, for every op", "rejects-lower-case-op", "entra"},
	{"keycloak-scim-server: a filtered email path gives 500", "filtered-path-crashes", "entra"},
	{"SSOReady: a filtered path fails the whole update", "patch-rejects-filtered-sub-attribute", "rfc entra"},
	{"SCIM-SDK, Wire: an add on a filtered path creates nothing", "filtered-add-needs-a-match filtered-add-does-nothing", "entra"},
	{"scim-for-keycloak: the work email is no target, its type being lost", "drops-types", "rfc entra"},
	{"SimpleIdServer: filtered adds land at the top of the user", "patch-unmatched-add-spills", "rfc entra"},
	{"Scimitar, SCIM-SDK: dotted keys are not stored", "add-ignores-dotted-keys dotted-keys-ignored urn-keys-ignored", "entra"},
	{"Ping's SDK: dotted keys are stored as they are", "dotted-keys-stored-as-is", "entra"},
	{"SCIM-SDK: a manager given as a bare id is refused", "manager-must-be-object", "entra"},
	{"WSO2, SCIMono: an extension's path is split at the dot", "patch-splits-urn-at-dot", "rfc entra"},
	{"SCIMple: a path that is an extension's URN is mishandled", "patch-ignores-whole-extension", "rfc"},
	{"Elimity: an extension in a replace without a path is refused", "patch-pathless-rejects-extension", "rfc"},
	{"Better Auth: remove is skipped", "patch-skips-remove", "rfc entra"},
	{"Better Auth: a remove without a path succeeds, and attributes gets 204", "patch-pathless-remove-succeeds patch-always-answers-204", "rfc"},
	{"Zulip, SCIM-SDK: a failed update keeps its earlier changes", "patch-not-atomic refused-put-is-partly-stored", "rfc"},
	{"SCIM-SDK: a role packed in a string is refused", "packed-role-refused", "entra"},

	// Lookup and uniqueness.
	{"Zulip: the userName filter heeds case", "filter-heeds-case", "rfc entra okta"},
	{"SimpleIdServer: the filter on a group's name heeds case", "group-filter-heeds-case", "rfc entra"},
	{"WSO2, Open WebUI: names in a filter heed case", "filter-names-heed-case filter-operators-heed-case", "rfc"},
	{"Langfuse: another letter case passes the duplicate check", "uniqueness-is-case-sensitive", "rfc"},
	{"Ory Polis: uniqueness goes by email", "emails-are-unique", "rfc"},
	{"Octopus Deploy, Better Auth: a filter on externalId is refused", "external-id-filter-refused", "entra"},
	{"authentik: a filter on externalId gives a web page and 500", "external-id-filter-html plus-is-not-a-space", "entra"},
	{"Eneo, LangWatch: an unsupported filter returns everyone", "filter-drops-unknown-attribute", "rfc"},
	{"Eneo, for the work email", "email-filter-dropped", "entra"},
	{"LangWatch: externalId is not stored", "drops-external-id", "rfc entra"},
	{"Databricks: lists of groups disagree", "group-lookup-flickers", "okta"},

	// Lists.
	{"Better Auth: lists stop at 100", "list-stops-at-100 pages-hold-50", "okta"},
	{"WSO2: totalResults is the page size", "total-is-page-size", "rfc entra okta"},
	{"WSO2: pages overlap", "order-changes-between-pages", "rfc okta"},
	{"SimpleIdServer: startIndex counts from zero", "start-index-counts-from-zero", "rfc okta"},
	{"Ory Polis: itemsPerPage repeats count", "items-per-page-echoes-count", "rfc okta"},
	{"PostHog: paging is ignored", "ignores-count ignores-start-index", "rfc entra okta"},
	{"Sourcegraph: Resources is null in an empty list", "empty-resources-is-null", "entra"},
	{"Infisical: users are listed twice", "users-listed-twice", "okta"},
	{"Infisical: creating a group gives 500", "group-create-crashes", "entra okta"},
	{"Rancher: listing users gives 500 once a local user exists", "user-list-crashes", "okta"},

	// Errors, media types and discovery.
	{"Sentry: a 409 has no scimType", "conflict-lacks-scim-type", "rfc"},
	{"Sentry: an error has no status", "errors-lack-status", "entra"},
	{"keycloak-scim-server, Infisical: errors are not JSON", "errors-are-html", "rfc entra okta"},
	{"keycloak-scim-server: a duplicate succeeds", "duplicate-returns-existing", "rfc"},
	{"scim-kit: an error's status is a number", "error-status-is-number", "rfc"},
	{"Koa's body parser, Better Auth: application/scim+json is not parsed", "scim-json-body-not-parsed", "entra okta"},
	{"Koa's body parser, with a charset", "charset-refused", "rfc entra okta"},
	{"INDIGO IAM: application/json is refused as Content-Type", "content-type-json-refused", "rfc okta"},
	{"INDIGO IAM: application/json is refused as Accept", "accept-json-refused", "rfc"},
	{"scimgateway: answers are labelled application/json", "answers-as-plain-json", "rfc entra"},
	{"scimgateway: a user's PATCH gives 204", "user-patch-is-204", "entra"},
	{"scimgateway: listed users lack schemas", "listed-resources-lack-schemas", "rfc"},
	{"Salesforce: the configuration is at a plural path", "config-at-plural-endpoint", "rfc"},
	{"Infisical and others: there is no configuration", "no-discovery", "rfc"},
	{"Better Auth: the configuration omits its limits", "config-omits-max-results config-omits-bulk-limits", "rfc"},
}

// TestEachScenarioCatchesItsFaults shows that a scenario which names a fault catches it.
func TestReportedFaultsAreCaughtWhereTheyBelong(t *testing.T) {
	byFault := groupBy(allScenarios(t), func(s *suite.Scenario) []string { return s.Faults })
	for _, row := range fieldReports {
		for fault := range strings.FieldsSeq(row.faults) {
			for profile := range strings.FieldsSeq(row.profiles) {
				if !slices.ContainsFunc(byFault[fault], func(s *suite.Scenario) bool { return s.Profile == profile }) {
					t.Errorf("%s: no scenario of %s names the fault %s", row.report, profile, fault)
				}
			}
		}
	}
}
