package audit

import (
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/audit/ledger"
	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// bodyless are the rules that can be judged where the file lacks the body.
var bodyless = []string{
	"no-server-error", "documented-status", "documented-route", "documented-parameters", "www-authenticate", "location-header",
	"openapi-route", "openapi-status",
}

// judgeServer holds an answer to the rules of a run, and to those for which a run has scenarios.
func (a *auditor) judgeServer(e *traffic.Entry) {
	miscreated := a.checkCreateStatus(e)
	report := a.server(e.Base).inspector.Inspect(e.Exchange)
	judged := func(name string) bool {
		return (!e.ResponseUnseen || slices.Contains(bodyless, name)) && (!e.RequestUnseen || e.Method != http.MethodPost || !e.Reads()) &&
			(!miscreated || name != "documented-status")
	}
	for _, name := range report.Applied {
		if judged(name) {
			a.check(result.ServerSide, name)
		}
	}
	for _, v := range report.Violations {
		if judged(v.Rule) {
			a.fail(result.ServerSide, ledger.Finding{Rule: v.Rule, Key: v.Key, Message: v.Message, At: e, Mild: v.Mild})
		}
	}
	switch endpoint, _ := e.Resource(); {
	case !e.Succeeded():
	case exchange.Describes(endpoint):
		a.checkDiscovery(e, endpoint)
	case e.Scenario() == "":
		a.checkServedEndpoint(e, endpoint)
		a.checkReturnedCountries(e, endpoint)
	}
}

// expect applies a rule to the server, and reports whether it is broken.
func (a *auditor) expect(holds bool, e *traffic.Entry, name, key, format string, arguments ...any) bool {
	if a.check(result.ServerSide, name); !holds {
		a.fail(result.ServerSide, ledger.Finding{Rule: name, Key: key, Message: scimjson.Brief(fmt.Sprintf(format, arguments...), 600), At: e})
	}
	return !holds
}

func (a *auditor) checkCreateStatus(e *traffic.Entry) (broken bool) {
	endpoint, id := e.Resource()
	_, declared := a.server(e.Base).declared.Type(endpoint)
	if !e.Succeeded() || e.Method != http.MethodPost || e.Reads() || id != "" || (!declared && ledger.StandardKind(endpoint) == nil) {
		return false
	}
	return a.expect(e.Status == http.StatusCreated, e, createStatus, "", "POST %s was answered with %d; expected 201", endpoint, e.Status)
}

func (a *auditor) checkDiscovery(e *traffic.Entry, endpoint string) {
	listed := definitionsIn(e)
	if start, stated := scimjson.Int(e.Body(), "startIndex"); stated && start < 1 && len(listed) > 0 {
		a.fail(result.ServerSide, ledger.Finding{Rule: "list-schema", Key: "startindex-value", At: e, Message: fmt.Sprintf(
			"startIndex is %d; expected the first result to be number 1", start)})
	}
	if endpoint != "/ResourceTypes" {
		return
	}
	_, basePath := traffic.SplitURL(e.Base)
	for _, resourceType := range listed {
		if given := scimjson.String(resourceType, "endpoint"); given != "" {
			repeats := strings.Contains(given, "://") || (basePath != "" && strings.HasPrefix("/"+strings.TrimLeft(given, "/"), basePath+"/")) ||
				strings.HasSuffix(strings.Trim(given, "/"), discovery.User.Endpoint) || strings.HasSuffix(strings.Trim(given, "/"), discovery.Group.Endpoint)
			a.expect(!repeats, e, relativeEndpoints, "", "the endpoint of %s is %s; expected only what follows the base URL", shown{scimjson.Field(resourceType, "name")}, shown{given})
		}
	}
}

// checkServedEndpoint finds users or groups at an endpoint other than the one that /ResourceTypes gives them.
func (a *auditor) checkServedEndpoint(e *traffic.Entry, endpoint string) {
	declared, kind := a.server(e.Base).declared, ledger.StandardKind(endpoint)
	if _, named := declared.Type(endpoint); named || kind == nil {
		return
	}
	for _, other := range declared.ResourceTypes {
		if strings.EqualFold(other.Schema, kind.Type.Schema) && strings.EqualFold(other.Name, kind.Type.Name) && !strings.EqualFold(other.Endpoint, endpoint) {
			a.expect(false, e, relativeEndpoints, "elsewhere", "/ResourceTypes has %s at %s, and the server has it at %s", other.Name, other.Endpoint, endpoint)
		}
	}
}

func (a *auditor) checkReturnedCountries(e *traffic.Entry, endpoint string) {
	if endpoint != discovery.User.Endpoint || !strings.Contains(e.ResponseBody, "ountry") {
		return
	}
	var countries []string
	for _, user := range append(slices.Clip(scimjson.List(e.Body(), "Resources")), e.Body()) {
		countries = append(countries, countriesIn("", user)...)
	}
	if countries = slices.DeleteFunc(countries, func(country string) bool { return a.sentCountries[privacy.Gist(country)] }); len(countries) > 0 {
		wrong := max(slices.IndexFunc(countries, notAlpha2), 0)
		a.expect(!notAlpha2(countries[wrong]), e, countryCode, "", countryMessage, shown{countries[wrong]})
	}
}
