package builtin

import (
	"encoding/json"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// standardProfiles are served by one dialect, so that one server meets them all.
var standardProfiles = []string{"rfc", "entra", "okta", "authentik", "keycloak", "pocket-id", "wso2", "onelogin"}

// standardDialect also takes two requests that the RFCs do not allow, since real clients send them.
func standardDialect() server.Dialect {
	d := server.Standard()
	d.Changes = append(d.Changes, hook.OnFilterText(quoteWSO2Lookup), hook.When(hook.On("User"), hook.OnBody(readOneLoginSchema)))
	return d
}

// quoteWSO2Lookup knows WSO2 by its spelling of the operator. Its value runs to the end of the filter.
func quoteWSO2Lookup(filter string) string {
	attribute, value, _ := strings.Cut(filter, " Eq ")
	if (attribute != "userName" && attribute != "displayName") || value == "" || value[0] == '"' {
		return filter
	}
	quoted, _ := json.Marshal(value) // a string
	return attribute + " eq " + string(quoted)
}

func readOneLoginSchema(_ *server.Call, body server.Object) {
	if server.ContainsFold(server.AsList(body["schemas"]), "urn:scim:schemas:core:2.0") {
		body["schemas"] = []any{server.UserURN}
	}
}
