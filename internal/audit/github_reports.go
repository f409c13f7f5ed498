package audit

import (
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// These rules rest on what other clients report of Enterprise Managed Users, so they only warn.
const (
	revokesRoles       = "revokes-roles"
	emailIsAddress     = "email-is-address"
	doubtfulAttributes = "doubtful-attributes"
)

// checkReportedValue judges one attribute of a user's PATCH operation, named by a path or by a key of its value.
func (r *request) checkReportedValue(op, name string, value any) {
	root, _, _ := strings.Cut(strings.ToLower(withoutCoreURN(name)), ".")
	switch {
	case root == "roles" && op == "remove":
		r.forbid(true, revokesRoles, "remove", "a remove of roles is reported to get 200 and to leave the roles; %s", howToRevoke)
	case root == "roles" && op == "replace":
		r.forbid(scimjson.Unassigned(value), revokesRoles, "empty-list", "a replace of roles with nothing is reported to get 400; %s", howToRevoke)
	case root == "emails" && op != "remove":
		emails, _ := value.([]any)
		r.forbid(slices.ContainsFunc(emails, func(email any) bool { return !strings.Contains(scimjson.String(email, "value"), "@") }),
			emailIsAddress, "", "an email's value is no address, which is reported to get 400")
	}
}

const howToRevoke = `replace them with the role that should stay, such as [{"value": "user"}]`

// checkReported judges a request for users. Its doubtful attributes are found by the shared checks.
func (r *request) checkReported() {
	if r.Method == http.MethodPost || r.Method == http.MethodPut {
		r.apply(doubtfulAttributes)
	}
	body, _ := r.RequestJSON()
	for _, operation := range scimjson.List(body, "Operations") {
		op, path, value := strings.ToLower(scimjson.String(operation, "op")), scimjson.String(operation, "path"), scimjson.Field(operation, "value")
		if attributes, isObject := value.(scimjson.Object); path == "" && isObject {
			for _, name := range slices.Sorted(maps.Keys(attributes)) {
				r.checkReportedValue(op, name, attributes[name])
			}
		} else {
			r.checkReportedValue(op, path, value)
		}
	}
}
