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
	if password := scimjson.Field(user, "password"); !scimjson.Unassigned(password) && password != "" {
		c.fail(passwordNeverReturned, "", "the user is returned with a password; expected none, not even a hash")
	} else if path := storedPassword(user); path != "" {
		c.fail(passwordNeverReturned, "other-attribute", "the user is returned with a password in %s; expected none, not even a hash", show(path))
	}
}

// passwordNames are those under which a server's own model shows through.
var passwordNames = []string{
	"password", "passwordHash", "password_hash", "hashedPassword", "hashed_password",
	"passwordDigest", "password_digest", "encryptedPassword", "encrypted_password",
}

// storedPassword returns the smallest path at which a user holds a password, or "".
func storedPassword(object scimjson.Object) (path string) {
	for name, value := range object {
		found := ""
		if inner, ok := value.(scimjson.Object); ok {
			if below := storedPassword(inner); below != "" {
				found = name + "." + below
			}
		} else if text, _ := value.(string); text != "" && containsFold(passwordNames, name) {
			found = name
		}
		if found != "" && (path == "" || found < path) {
			path = found
		}
	}
	return path
}

// checkPasswordEcho finds a sent password anywhere in the answer, by the mark that
// redaction left in its place. Only a password that the server took earns a pass:
// one that has none cannot be seen to keep it secret.
func (c *check) checkPasswordEcho() {
	if !strings.Contains(c.RequestBody, `"`+exchange.Redacted+`"`) {
		return
	}
	body, err := c.RequestJSON()
	sent := len(privacy.Passwords(body))
	if sent > 0 && c.Succeeded() {
		c.apply(passwordNeverReturned)
	}
	// Any other mark, as in a userName that holds the password, may rightly come back.
	onlyPasswords := err != nil || sent >= strings.Count(c.RequestBody, exchange.Redacted)
	reported := slices.ContainsFunc(c.violations, func(v Violation) bool { return v.Rule == catalogue[passwordNeverReturned].Name })
	if !reported && onlyPasswords && strings.Contains(otherSecrets().ReplaceAllString(c.ResponseBody, ""), exchange.Redacted) {
		c.fail(passwordNeverReturned, "echoed", "the answer repeats the password that was sent; expected it nowhere")
	}
}

var otherSecrets = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i:Bearer |token"\s*:\s*")` + exchange.Redacted)
})
