package audit

import (
	"cmp"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/audit/conduct"
	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// objection is what the built-in server had against a request.
type objection struct {
	status          int
	keyword, detail string
}

// objectionTo also reads the refusal that a lenient server has held back.
func objectionTo(e *traffic.Entry) objection {
	if forgiven, err := url.ParseQuery(e.ResponseHeader.Get(conduct.ForgivenHeader)); err == nil && forgiven.Has("status") {
		status, _ := strconv.Atoi(forgiven.Get("status"))
		return objection{status, forgiven.Get("scimType"), forgiven.Get("detail")}
	}
	body := e.Body()
	return objection{e.Status, scimjson.String(body, "scimType"), cmp.Or(scimjson.String(body, "detail"), scimjson.String(body, "message"))}
}

// checkAccepted keeps a request that the judge's own server refuses from passing for want of a rule.
func (a *auditor) checkAccepted(e *traffic.Entry) {
	explained := a.faulted[e]
	defer delete(a.faulted, e)
	if explained || !slices.Contains(conduct.Trials(e), conduct.Reference) || e.Status == http.StatusTooManyRequests || e.Status >= http.StatusInternalServerError {
		return
	}
	r, refused := a.requestOf(e), objectionTo(e)
	r.apply(accepted, served)
	if name := r.ruleFor(refused); name != "" {
		r.forbid(true, name, cmp.Or(refused.keyword, strconv.Itoa(refused.status)), "the built-in server's answer is %d: %s", refused.status, refused.detail)
	}
}

// ruleFor returns "" for an answer that a right request may get.
func (r *request) ruleFor(refused objection) string {
	_, declared := r.server(r.Base).declared.Type(r.endpoint)
	vendors := strings.Contains(refused.detail, "urn:") && !strings.Contains(refused.detail, discovery.UserURN) && !strings.Contains(refused.detail, discovery.EnterpriseURN)
	switch refused.status {
	case http.StatusUnauthorized:
		return served
	case http.StatusNotFound:
		if r.Succeeded() || (r.id == "" && !declared && !r.Reads()) {
			return accepted
		}
		if r.id == "" {
			return served
		}
	case http.StatusBadRequest:
		if r.namesRefusedMember(refused) {
			if r.api.Managed() && r.Refused() {
				return "" // GitHub has a rule of its own for this
			}
			return served // it may be a user from an earlier start of the server
		}
		if refused.keyword == "noTarget" || (refused.keyword == "invalidPath" && vendors) {
			return served
		}
		return accepted
	case http.StatusMethodNotAllowed, http.StatusNotAcceptable, http.StatusUnsupportedMediaType, http.StatusUnprocessableEntity:
		return accepted
	}
	return ""
}

func (r *request) namesRefusedMember(refused objection) bool {
	for id := range ledger.Interpret(r.Entry, r.Dialect()).Members {
		if strings.Contains(refused.detail, id) {
			return true
		}
	}
	return false
}

// weighLifeCycle says what the traffic covers. A client that came to be judged is also told what is missing.
func (a *auditor) weighLifeCycle(run *result.Run) {
	var seen []string
	var untested []result.Untested
	for _, step := range conduct.LifeCycle(!a.api.GitHub() || a.api.Managed()) {
		if a.steps[step] {
			seen = append(seen, string(step))
		} else {
			untested = append(untested, result.Untested{Area: string(step), Reason: "no such request succeeded", Remedy: step.Remedy()})
		}
	}
	if len(seen) > 0 {
		run.Covered = fmt.Sprintf("The traffic shows %s.", strings.Join(seen, ", "))
	}
	if !slices.Contains(a.trials, conduct.Judged) {
		return
	}
	for _, trial := range a.trials {
		if unmet, isTrial := conduct.Unmet[trial]; isTrial && !a.met[trial] {
			untested = append(untested, result.Untested{Area: "coping with " + trial, Reason: unmet.Reason, Remedy: unmet.Remedy})
		}
	}
	if run.Profiles[0].Untested, run.Problem = untested, nil; len(seen) > 0 {
		return
	}
	run.Problem = &result.Problem{
		Message: "no request for users or groups succeeded",
		Remedy:  "check the client's URL and have it provision someone; if the server refuses a request that is wrong, --lenient lets the client go on",
	}
	if a.census.answered == 0 && a.census.unauthorised > 0 {
		run.Problem = &result.Problem{Message: "the server refused the client's credentials each time", Remedy: "give the client the server's bearer token, or the server the client's with --token"}
	}
}
