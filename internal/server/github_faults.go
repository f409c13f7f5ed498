package server

import (
	"encoding/json"
	"net/http"
	"regexp"
	"slices"
	"strings"
)

// onGitHub alters the rules of a GitHub surface. Other servers have none, and stay as they are.
func onGitHub(alter func(*gitHub)) setup {
	return func(s *Server) {
		if g := s.gitHub(); g != nil {
			alter(g)
		}
	}
}

func onGitHubTokens(alter func(*gitHubToken)) setup {
	return onGitHub(func(g *gitHub) {
		for i := range g.tokens {
			alter(&g.tokens[i])
		}
	})
}

func gitHubAccessFaults() []Fault {
	patches := 0
	return []Fault{
		fault("github-endpoints-ignore-case", "Serves /users and /groups as if they were capitalised.",
			onHTTP(func(c *call) {
				for _, endpoint := range []string{"/Users", "/Groups"} {
					c.urlPath = regexp.MustCompile("(?i)"+endpoint).ReplaceAllLiteralString(c.urlPath, endpoint)
				}
			})),
		fault("github-organization-is-case-sensitive", "Knows the organization only as its name is spelt.",
			onGitHub(func(g *gitHub) { g.tenantInAnyCase = false })),
		fault("github-ignores-enterprise-id", "Knows the enterprise only by its slug.",
			onGitHub(func(g *gitHub) {
				g.bases = slices.DeleteFunc(g.bases, func(base string) bool { return strings.HasSuffix(base, gitHubEnterpriseID) })
			})),
		fault("github-serves-only-plain-json", "Answers 406 to the read of a resource unless it accepts application/json.",
			when(func(c *call) bool { return c.op == opGet && !strings.Contains(c.header.Get("Accept"), plainJSON) },
				refuseWith(http.StatusNotAcceptable, ""))),
		fault("github-refuses-current-api-version", "Knows only the API version 2022-11-28.",
			onGitHub(func(g *gitHub) { g.apiVersions = gitHubAPIVersions[:1] })),
		fault("github-needs-no-user-agent", "Serves a request that has no User-Agent.",
			onGitHub(func(g *gitHub) { g.needsUserAgent = false })),
		fault("github-never-answers-304", "Sends an ETag and then ignores If-None-Match.", ignoreHeader("If-None-Match")),
		fault("github-etag-outlives-change", "Answers 304 to any If-None-Match, also once the resource has changed.",
			when(func(c *call) bool { return c.header.Get("If-None-Match") != "" },
				onHTTP(func(c *call) { c.header.Set("If-None-Match", "*") }))),
		fault("github-throttles-with-400", "Turns every third PATCH away for its rate, with 400 in place of 429.",
			when(is(opPatch), refuseIf(func(*call) error {
				if patches++; patches%3 == 0 {
					return badRequest("", "rate limit exceeded")
				}
				return nil
			}))),
		fault("github-needs-no-token", "Serves a request that has no Authorization header.",
			when(func(c *call) bool { return c.header.Get("Authorization") == "" },
				onHTTP(func(c *call) { c.header.Set("Authorization", "Bearer "+c.options.Token) }))),
		fault("github-ignores-scopes", "Lets every known token read and write.",
			onGitHubTokens(func(t *gitHubToken) { t.reads, t.writes = true, true })),
		fault("github-refuses-lesser-tokens", "Refuses the tokens with admin:enterprise or with the right to read members.",
			onGitHubTokens(func(t *gitHubToken) { t.reads = false })),
		fault("github-read-token-writes", "Lets a token write if it may read.",
			onGitHubTokens(func(t *gitHubToken) { t.writes = t.reads })),
	}
}

func gitHubResponseFaults() []Fault {
	shown := func(kind string, edit func(object)) hook {
		return when(on(kind), onRender(func(_ *call, _ *resource, body object) { edit(body) }))
	}
	notFoundAs := func(status int) hook {
		return onError(func(c *call, e *scimError) {
			if e.status == http.StatusNotFound && c.routeErr == nil {
				e.status = status
			}
		})
	}
	labelledAs := func(mediaType string) hook {
		return onOutputResponse(func(r *response) { r.header.Set("Content-Type", mediaType) })
	}
	return []Fault{
		fault("github-create-answers-200", "Answers a POST with 200.",
			when(is(opCreate), onOutputResponse(func(r *response) { r.status = http.StatusOK }))),
		fault("github-create-has-no-body", "Answers a POST with 201, a Location and no body.",
			when(is(opCreate), onResponse(func(_ *call, r *response) {
				if r.status == http.StatusCreated {
					r.body = nil
				}
			}))),
		fault("github-user-patch-answers-204", "Answers the PATCH of a user with 204.",
			when(on("User"), func(c *call) { c.do.quietPatch = true })),
		fault("github-pages-are-206", "Answers with 206 when count asks for more than one resource.",
			when(func(c *call) bool { return c.params.Has("count") && c.params.Get("count") != "1" },
				onOutputResponse(func(r *response) { r.status = http.StatusPartialContent }))),
		fault("github-labels-json-as-text", "Labels a new resource text/plain.", when(is(opCreate), labelledAs("text/plain"))),
		fault("github-answers-plain-json", "Labels every resource application/json.", labelledAs(plainJSON)),
		fault("github-active-is-string", "Shows active as text.", shown("User", func(user object) {
			encoded, _ := json.Marshal(user["active"]) // a boolean
			user["active"] = string(encoded)
		})),
		fault("github-omits-schemas", "Shows a user without schemas.", shown("User", func(user object) { delete(user, "schemas") })),
		fault("github-id-is-number", "Answers a POST with a row number as the id.",
			when(is(opCreate), onRender(func(_ *call, r *resource, body object) { body["id"] = r.sequence }))),
		fault("github-cuts-time-zone", "Ends meta.created in +10:0, as three of GitHub's examples do.",
			shown("User", func(user object) {
				if meta := asObject(user["meta"]); meta != nil {
					meta["created"] = strings.TrimSuffix(asString(meta["created"]), "Z") + "+10:0"
				}
			})),
		fault("github-members-are-strings", "Shows members as a list of ids.", shown("Group", func(group object) {
			for i, member := range objectsIn(group["members"]) {
				asList(group["members"])[i] = member["value"]
			}
		})),
		fault("github-misnames-member-ref", "Calls a member's $ref $+ref, as Enterprise Server's examples do.",
			shown("Group", func(group object) {
				for _, member := range objectsIn(group["members"]) {
					member["$+ref"] = member["$ref"]
					delete(member, "$ref")
				}
			})),
		fault("github-list-lacks-start-index", "Leaves startIndex out of a list.",
			when(is(opList), onOutput(func(_ *call, list object) { delete(list, "startIndex") }))),
		fault("github-items-per-page-is-zero", "Always gives 0 as itemsPerPage.",
			when(is(opList), onOutput(func(_ *call, list object) { list["itemsPerPage"] = 0 }))),
		fault("github-ignores-bad-numbers", "Takes a startIndex that is no number for 1.",
			when(notANumber("startIndex"), beforeOperation(func(c *call) { c.params.Del("startIndex") }))),
		fault("github-errors-are-html", "Answers an error with a web page.", onErrorResponse(func(_ *call, r *response) {
			r.sendAs("text/html", "<h1>"+http.StatusText(r.status)+"</h1>")
		})),
		fault("github-error-message-is-object", "Wraps an error's message in an object.",
			onErrorResponse(func(_ *call, r *response) { r.body["message"] = object{"text": r.body["message"]} })),
		fault("github-error-status-is-400", "Writes 400 as the status in every error.",
			onErrorResponse(func(_ *call, r *response) { r.body["status"] = http.StatusBadRequest })),
		fault("github-unknown-id-crashes", "Answers 500 for an id that nothing has.", notFoundAs(http.StatusInternalServerError)),
		fault("github-unknown-id-is-410", "Answers 410 for an id that nothing has.", notFoundAs(http.StatusGone)),
		fault("github-malformed-is-422", "Refuses a malformed request with 422.", swapStatus(http.StatusBadRequest, http.StatusUnprocessableEntity)),
	}
}

func gitHubAuditFaults() []Fault {
	omit := func(parts ...string) setup {
		return onGitHub(func(g *gitHub) {
			if g.audit != nil {
				g.audit.omitted = append(g.audit.omitted, parts...)
			}
		})
	}
	alsoLog := func(applies func(c *call, shown object) bool, userAction, groupAction string) hook {
		return onOutput(func(c *call, shown object) {
			if g := c.gitHub(); g != nil && g.audit != nil && applies(c, shown) {
				if on("Group")(c) {
					g.audit.add(c, object{"scim_group_id": c.id}, groupAction)
				} else {
					g.audit.add(c, object{"scim_user_id": c.id}, userAction)
				}
			}
		})
	}
	return []Fault{
		fault("github-audit-omits-accounts", "Logs no user.create.", omit("user.create")),
		fault("github-audit-omits-updates", "Logs no update of a user or group.", omit(".update")),
		fault("github-audit-omits-roles", "Does not log that a role was taken away.", omit("business.remove_")),
		fault("github-audit-omits-restoring", "Logs no user.unsuspend.", omit("user.unsuspend")),
		fault("github-audit-omits-deletions", "Does not log that a user or group was deleted.", omit(".deprovision", ".delete")),
		fault("github-audit-omits-members", "Does not log changes of membership.", omit("_member")),
		fault("github-audit-omits-failures", "Does not log a refused write.", omit(".scim_api_failure")),
		fault("github-audit-logs-suspension-as-update", "Logs an update beside the suspension of a user.",
			alsoLog(func(c *call, shown object) bool { return is(opReplace, opPatch)(c) && shown["active"] == false },
				"external_identity.update", "external_group.update")),
		fault("github-audit-logs-reads", "Logs the read of a user or group as a success.",
			alsoLog(func(c *call, _ object) bool { return c.op == opGet },
				"external_identity.scim_api_success", "external_group.scim_api_success")),
	}
}
