// Package githubfaults holds the faults that break what GitHub's pages promise.
package githubfaults

import (
	"encoding/json"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/faults"
	"github.com/scimproof/scimproof/internal/server/github"
	"github.com/scimproof/scimproof/internal/server/hook"
)

func init() { faults.Register(accessFaults, responseFaults, auditFaults) }

// onGitHub alters the rules of a GitHub surface. Other servers have none, and stay as they are.
func onGitHub(alter func(*github.Surface)) server.Setup {
	return func(s *server.Server) {
		if g := github.Of(s); g != nil {
			alter(g)
		}
	}
}

func onGitHubTokens(alter func(*github.Token)) server.Setup {
	return onGitHub(func(g *github.Surface) {
		for i := range g.Tokens {
			alter(&g.Tokens[i])
		}
	})
}

func accessFaults() []faults.Fault {
	patches := 0
	return []faults.Fault{
		faults.New("github-endpoints-ignore-case", "Serves /users and /groups as if they were capitalised.",
			hook.OnHTTP(func(c *server.Call) {
				for _, endpoint := range []string{"/Users", "/Groups"} {
					c.URLPath = regexp.MustCompile("(?i)"+endpoint).ReplaceAllLiteralString(c.URLPath, endpoint)
				}
			})),
		faults.New("github-organization-is-case-sensitive", "Knows the organization only as its name is spelt.",
			onGitHub(func(g *github.Surface) { g.TenantInAnyCase = false })),
		faults.New("github-ignores-enterprise-id", "Knows the enterprise only by its slug.",
			onGitHub(func(g *github.Surface) {
				g.Bases = slices.DeleteFunc(g.Bases, func(base string) bool { return strings.HasSuffix(base, github.EnterpriseID) })
			})),
		faults.New("github-serves-only-plain-json", "Answers 406 to a read or a list unless it accepts application/json.",
			hook.When(func(c *server.Call) bool {
				return hook.Is(server.OpGet, server.OpList)(c) && !strings.Contains(c.Header.Get("Accept"), server.PlainJSON)
			},
				hook.RefuseWith(http.StatusNotAcceptable, ""))),
		faults.New("github-refuses-current-api-version", "Knows only the API version 2022-11-28.",
			onGitHub(func(g *github.Surface) { g.APIVersions = github.APIVersions[:1] })),
		faults.New("github-needs-no-user-agent", "Serves a request that has no User-Agent.",
			onGitHub(func(g *github.Surface) { g.NeedsUserAgent = false })),
		faults.New("github-never-answers-304", "Sends an ETag and then ignores If-None-Match.", hook.IgnoreHeader("If-None-Match")),
		faults.New("github-etag-outlives-change", "Answers 304 to any If-None-Match, also once the resource has changed.",
			hook.When(func(c *server.Call) bool { return c.Header.Get("If-None-Match") != "" },
				hook.OnHTTP(func(c *server.Call) { c.Header.Set("If-None-Match", "*") }))),
		faults.New("github-throttles-with-400", "Turns every third PATCH away for its rate, with a 400 that does not say so.",
			hook.When(hook.Is(server.OpPatch), hook.RefuseIf(func(*server.Call) error {
				if patches++; patches%3 == 0 {
					return server.BadRequest("", "Bad Request")
				}
				return nil
			}))),
		faults.New("github-needs-no-token", "Serves a request that has no Authorization header.",
			hook.When(func(c *server.Call) bool { return c.Header.Get("Authorization") == "" },
				hook.OnHTTP(func(c *server.Call) { c.Header.Set("Authorization", "Bearer "+c.Options.Token) }))),
		faults.New("github-ignores-scopes", "Lets every known token read and write.",
			onGitHubTokens(func(t *github.Token) { t.Reads, t.Writes = true, true })),
		faults.New("github-refuses-lesser-tokens", "Refuses the tokens with admin:enterprise or with the right to read members.",
			onGitHubTokens(func(t *github.Token) { t.Reads = false })),
		faults.New("github-read-token-writes", "Lets a token write if it may read.",
			onGitHubTokens(func(t *github.Token) { t.Writes = t.Reads })),
	}
}

func responseFaults() []faults.Fault {
	shown := func(kind string, edit func(server.Object)) server.Hook {
		return hook.When(hook.On(kind), hook.OnRender(func(_ *server.Call, _ *server.Resource, body server.Object) { edit(body) }))
	}
	notFoundAs := func(status int) server.Hook {
		return hook.OnError(func(c *server.Call, e *server.Error) {
			if e.Status == http.StatusNotFound && c.RouteErr == nil {
				e.Status = status
			}
		})
	}
	labelledAs := func(mediaType string) server.Hook {
		return hook.OnOutputResponse(func(r *server.Response) { r.Header.Set("Content-Type", mediaType) })
	}
	return []faults.Fault{
		faults.New("github-create-answers-200", "Answers a POST with 200.",
			hook.When(hook.Is(server.OpCreate), hook.OnOutputResponse(func(r *server.Response) { r.Status = http.StatusOK }))),
		faults.New("github-create-has-no-body", "Answers a POST with 201, a Location and no body.",
			hook.When(hook.Is(server.OpCreate), hook.OnResponse(func(_ *server.Call, r *server.Response) {
				if r.Status == http.StatusCreated {
					r.Body = nil
				}
			}))),
		faults.New("github-user-patch-answers-204", "Answers the PATCH of a user with 204.",
			hook.When(hook.On("User"), func(c *server.Call) { c.Do.QuietPatch = true })),
		faults.New("github-pages-are-206", "Answers with 206 when count asks for more than one resource.",
			hook.When(func(c *server.Call) bool { return c.Params.Has("count") && c.Params.Get("count") != "1" },
				hook.OnOutputResponse(func(r *server.Response) { r.Status = http.StatusPartialContent }))),
		faults.New("github-labels-json-as-text", "Labels a new resource text/plain.", hook.When(hook.Is(server.OpCreate), labelledAs("text/plain"))),
		faults.New("github-answers-plain-json", "Labels every resource application/json.", labelledAs(server.PlainJSON)),
		faults.New("github-active-is-string", "Shows active as text.", shown("User", func(user server.Object) {
			encoded, _ := json.Marshal(user["active"]) // a boolean
			user["active"] = string(encoded)
		})),
		faults.New("github-omits-schemas", "Shows a user without schemas.", shown("User", func(user server.Object) { delete(user, "schemas") })),
		faults.New("github-id-is-number", "Answers a POST with a row number as the id.",
			hook.When(hook.Is(server.OpCreate), hook.OnRender(func(_ *server.Call, r *server.Resource, body server.Object) { body["id"] = r.Sequence }))),
		faults.New("github-cuts-time-zone", "Ends meta.created in +10:0, as three of GitHub's examples do.",
			shown("User", func(user server.Object) {
				if meta := server.AsObject(user["meta"]); meta != nil {
					meta["created"] = strings.TrimSuffix(server.AsString(meta["created"]), "Z") + "+10:0"
				}
			})),
		faults.New("github-members-are-strings", "Shows members as a list of ids.", shown("Group", func(group server.Object) {
			for i, member := range server.ObjectsIn(group["members"]) {
				server.AsList(group["members"])[i] = member["value"]
			}
		})),
		faults.New("github-misnames-member-ref", "Calls a member's $ref $+ref, as Enterprise Server's examples do.",
			shown("Group", func(group server.Object) {
				for _, member := range server.ObjectsIn(group["members"]) {
					member["$+ref"] = member["$ref"]
					delete(member, "$ref")
				}
			})),
		faults.New("github-list-lacks-start-index", "Leaves startIndex out of a list.",
			hook.When(hook.Is(server.OpList), hook.OnOutput(func(_ *server.Call, list server.Object) { delete(list, "startIndex") }))),
		faults.New("github-items-per-page-is-zero", "Always gives 0 as itemsPerPage.",
			hook.When(hook.Is(server.OpList), hook.OnOutput(func(_ *server.Call, list server.Object) { list["itemsPerPage"] = 0 }))),
		faults.New("github-ignores-bad-numbers", "Takes a startIndex that is no number for 1.",
			hook.When(hook.NotANumber("startIndex"), hook.BeforeOperation(func(c *server.Call) { c.Params.Del("startIndex") }))),
		faults.New("github-errors-are-html", "Answers an error with a web page.", hook.OnErrorResponse(func(_ *server.Call, r *server.Response) {
			r.SendAs("text/html", "<h1>"+http.StatusText(r.Status)+"</h1>")
		})),
		faults.New("github-error-message-is-object", "Wraps an error's message in an object.",
			hook.OnErrorResponse(func(_ *server.Call, r *server.Response) { r.Body["message"] = server.Object{"text": r.Body["message"]} })),
		faults.New("github-error-status-is-400", "Writes 400 as the status in every error.",
			hook.OnErrorResponse(func(_ *server.Call, r *server.Response) { r.Body["status"] = http.StatusBadRequest })),
		faults.New("github-unknown-id-crashes", "Answers 500 for an id that nothing has.", notFoundAs(http.StatusInternalServerError)),
		faults.New("github-unknown-id-is-410", "Answers 410 for an id that nothing has.", notFoundAs(http.StatusGone)),
		faults.New("github-malformed-is-422", "Refuses a malformed request with 422.", hook.SwapStatus(http.StatusBadRequest, http.StatusUnprocessableEntity)),
	}
}

func auditFaults() []faults.Fault {
	omit := func(parts ...string) server.Setup {
		return onGitHub(func(g *github.Surface) {
			if g.Audit != nil {
				g.Audit.Omitted = append(g.Audit.Omitted, parts...)
			}
		})
	}
	silentOn := func(op server.Operation) server.Hook {
		return hook.When(hook.Is(op), func(c *server.Call) {
			serve := c.Do.Serve
			c.Do.Serve = func(c *server.Call) *server.Response {
				if g := github.Of(c.Server); g != nil {
					defer func(log *github.AuditLog) { g.Audit = log }(g.Audit)
					g.Audit = nil
				}
				return serve(c)
			}
		})
	}
	alsoLog := func(applies func(c *server.Call, shown server.Object) bool, userAction, groupAction string) server.Hook {
		return hook.OnOutput(func(c *server.Call, shown server.Object) {
			if g := github.Of(c.Server); g != nil && g.Audit != nil && applies(c, shown) {
				if hook.On("Group")(c) {
					g.Audit.Add(c, server.Object{"scim_group_id": c.ID}, groupAction)
				} else {
					g.Audit.Add(c, server.Object{"scim_user_id": c.ID}, userAction)
				}
			}
		})
	}
	return []faults.Fault{
		faults.New("github-audit-omits-accounts", "Logs no user.create.", omit("user.create")),
		faults.New("github-audit-omits-updates", "Logs no update of a user or group.", omit(".update")),
		faults.New("github-audit-omits-roles", "Does not log that a role was taken away.", omit("business.remove_")),
		faults.New("github-audit-omits-restoring", "Logs no user.unsuspend.", omit("user.unsuspend")),
		faults.New("github-audit-omits-deletions", "Does not log that a user or group was deleted.", omit(".deprovision", ".delete")),
		faults.New("github-audit-omits-members", "Does not log changes of membership.", omit("_member")),
		faults.New("github-audit-omits-puts", "Logs nothing for a PUT.", silentOn(server.OpReplace)),
		faults.New("github-audit-omits-patches", "Logs nothing for a PATCH.", silentOn(server.OpPatch)),
		faults.New("github-audit-omits-successes", "Does not log that a write succeeded.", omit(".scim_api_success")),
		faults.New("github-audit-omits-failures", "Does not log a refused write.", omit(".scim_api_failure")),
		faults.New("github-audit-logs-suspension-as-update", "Logs an update beside the suspension of a user.",
			alsoLog(func(c *server.Call, shown server.Object) bool {
				return hook.Is(server.OpReplace, server.OpPatch)(c) && shown["active"] == false
			},
				"external_identity.update", "external_group.update")),
		faults.New("github-audit-logs-reads", "Logs the read of a user or group as a success.",
			alsoLog(func(c *server.Call, _ server.Object) bool { return c.Op == server.OpGet },
				"external_identity.scim_api_success", "external_group.scim_api_success")),
	}
}
