package audit

import (
	"maps"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// checkGitHub returns the path with its endpoint in the right case.
func (r *request) checkGitHub() string {
	if r.AllHeaders { // go-vcr does not see the one that Go adds
		r.forbid(r.RequestHeader.Get("User-Agent") == "", userAgent, "", "the request has no User-Agent header")
	}
	if r.endpoint != discovery.User.Endpoint && r.endpoint != discovery.Group.Endpoint {
		return r.Path
	}
	path := "/" + strings.TrimLeft(r.Path, "/")
	spelt := path[:min(len(path), len(r.endpoint))]
	r.forbid(spelt != r.endpoint, endpointCase, "", "the endpoint is spelt %s; GitHub serves only %s", spelt, r.endpoint)
	if r.endpoint == discovery.User.Endpoint && (r.Method == http.MethodPut || r.Method == http.MethodPatch) && !r.RequestUnseen {
		write := ledger.Interpret(r.Entry, r.Dialect())
		r.forbid(write.Deactivates(), inactiveDeletes, "", "active is set to false, which here removes the user and deletes the identity with its id; it cannot be set back")
	}
	if r.endpoint == discovery.User.Endpoint && !r.RequestUnseen {
		r.checkReported()
	}
	return r.endpoint + path[len(spelt):]
}

// gitHubRuleFor returns the rule under which a violation of the shared checks is reported, or "" if GitHub's page shows such a request.
func (r *request) gitHubRuleFor(rule, key string) string {
	switch {
	case rule == "user-schema" && r.api == "github-emu" && (key == "displayname-missing" || key == "emails.type-missing"):
		return doubtfulAttributes
	case rule == "patch-schema" && key == "schemas-missing" && r.api != "github-emu" && r.isPagesDeactivation():
		return ""
	}
	return rule
}

// isPagesDeactivation knows the body that some pages send without the schemas that they require.
func (r *request) isPagesDeactivation() bool {
	body, _ := r.RequestJSON()
	operations := scimjson.List(body, "Operations")
	if len(operations) != 1 || r.endpoint != discovery.User.Endpoint {
		return false
	}
	operation := operations[0]
	return scimjson.String(operation, "op") == "replace" && scimjson.Field(operation, "path") == nil &&
		scimjson.Encode(scimjson.Field(operation, "value")) == `{"active":false}`
}

// asEnterpriseServerMeansIt reads the page's example of a filter, "externalId eq '1'".
func asEnterpriseServerMeansIt(filter string) string {
	if len(filter) > 1 && filter[0] == '"' && filter[len(filter)-1] == '"' {
		filter = filter[1 : len(filter)-1]
	}
	return strings.ReplaceAll(filter, "'", `"`)
}

const (
	hourlyLimit = 1000
	maxRates    = 10_000
)

// rates holds the last hour's additions: of users at a base URL, and of members
// to a group.
type rates map[string][]addition

type addition struct {
	at    time.Time
	count int
}

// add returns the total of the hour that ends at the addition.
func (r rates) add(key string, latest addition) (total int) {
	over := func(old addition) bool { return latest.at.Sub(old.at) >= time.Hour }
	if r[key] == nil && len(r) >= maxRates {
		maps.DeleteFunc(r, func(_ string, list []addition) bool { return len(list) < 10 || over(list[len(list)-1]) })
	}
	list := append(slices.DeleteFunc(r[key], over), latest)
	// One over the limit is all that a later addition needs to know.
	r[key] = list[max(0, len(list)-hourlyLimit-1):]
	for _, each := range r[key] {
		total += each.count
	}
	return total
}

func (a *auditor) checkRates(e *traffic.Entry) {
	if a.api != "github-emu" || e.Reads() || e.End.IsZero() || !e.Succeeded() {
		return
	}
	r := a.requestOf(e)
	switch {
	case r.endpoint == discovery.User.Endpoint && e.Method == http.MethodPost:
		r.forbid(a.rates.add(e.Base, addition{e.End, 1}) > hourlyLimit, userRate, "", "more than %d users were provisioned in the hour up to this request", hourlyLimit)
	case r.endpoint == discovery.Group.Endpoint && e.Method != http.MethodDelete:
		write, added, id := ledger.Interpret(e, a.Dialect()), 0, r.id
		for _, in := range write.Members {
			if in {
				added++
			}
		}
		if e.Method == http.MethodPost {
			id = e.CreatedID()
		} else if write.OnlyMembers {
			return // most of a full list may be members already
		}
		if added > 0 {
			total := a.rates.add(e.Base+" "+id, addition{e.End, added})
			r.forbid(total > hourlyLimit, memberRate, "", "%d members were added to this group in the hour up to this request; the limit is %d", total, hourlyLimit)
		}
	}
}
