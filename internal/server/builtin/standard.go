package builtin

import "github.com/scimproof/scimproof/internal/server"

// standardProfiles are served by one dialect, so that one server meets them all.
var standardProfiles = []string{"rfc", "entra", "okta"}

func standardDialect() server.Dialect { return server.Standard() }
