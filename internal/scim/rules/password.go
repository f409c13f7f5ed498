package rules

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

func (c *check) checkPassword(user scimjson.Object) {
	c.apply(passwordNeverReturned)
	if password := scimjson.Field(user, "password"); !scimjson.Unassigned(password) && password != "" {
		c.fail(passwordNeverReturned, "", "the user is returned with a password; expected none, not even a hash")
	}
}

// checkPasswordEcho finds a sent password anywhere in the answer, by the mark that
// redaction left in its place.
func (c *check) checkPasswordEcho() {
	reported := slices.ContainsFunc(c.violations, func(v Violation) bool { return v.Rule == catalogue[passwordNeverReturned].Name })
	if !reported && c.sentOnlyPasswords() && strings.Contains(otherSecrets().ReplaceAllString(c.ResponseBody, ""), exchange.Redacted) {
		c.fail(passwordNeverReturned, "echoed", "the answer repeats the password that was sent; expected it nowhere")
	}
}

// sentOnlyPasswords reports that the request has marks, and that each is a password's.
// Any other, as in a userName that holds the password, may rightly come back.
func (c *check) sentOnlyPasswords() bool {
	if !strings.Contains(c.RequestBody, `"`+exchange.Redacted+`"`) {
		return false
	}
	body, err := c.RequestJSON()
	return err != nil || len(privacy.Passwords(body)) >= strings.Count(c.RequestBody, exchange.Redacted)
}

var otherSecrets = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i:Bearer |token"\s*:\s*")` + exchange.Redacted)
})
