package traffic

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// Redactor removes an entry's secrets, and keeps of them only who the caller was.
type Redactor struct {
	key     []byte
	secrets privacy.Secrets
}

// NewRedactor returns a Redactor that knows no secret yet.
func NewRedactor() *Redactor {
	return &Redactor{key: []byte(rand.Text()), secrets: privacy.Secrets{Foreign: true}}
}

// Redact removes the entry's secrets and derives its Query and Caller.
func (r *Redactor) Redact(e *Entry) {
	if e.RequestHeader == nil {
		e.RequestHeader = http.Header{}
	}
	e.Credentials = exchange.Credentials(e.RequestHeader.Get(recording.CredentialsHeader))
	e.RequestHeader.Del(recording.CredentialsHeader)
	if e.Caller == "" {
		e.Caller = r.caller(e)
	}
	r.secrets.RedactExchange(e.Exchange)
}

var protocolParameters = []string{"filter", "startindex", "count", "cursor", "attributes", "excludedattributes", "sortby", "sortorder"}

// caller digests whatever may choose a tenant, since many share one base URL.
func (r *Redactor) caller(e *Entry) string {
	mac := hmac.New(sha256.New, r.key)
	mac.Write([]byte(e.Credentials))
	for _, name := range slices.Sorted(maps.Keys(e.RequestHeader)) {
		if name == "Authorization" || strings.HasSuffix(name, "Api-Key") || strings.HasSuffix(name, "Auth-Token") || strings.Contains(name, "Tenant") {
			mac.Write([]byte(e.RequestHeader.Get(name) + "\n"))
		}
	}
	_, query, _ := strings.Cut(e.URL, "?")
	for parameter := range strings.SplitSeq(query, "&") {
		if name, _, _ := strings.Cut(parameter, "="); !slices.Contains(protocolParameters, strings.ToLower(name)) {
			mac.Write([]byte(parameter))
		}
	}
	return hex.EncodeToString(mac.Sum(nil)[:6])
}

// Pseudonymise replaces the people in an entry that is redacted and located.
func (e *Entry) Pseudonymise(people *privacy.Pseudonyms) {
	stays := e.Base
	if stays == "" {
		origin, path := SplitURL(e.URL)
		stays, e.URL = origin, origin+path
	}
	people.HideEveryone(e.Exchange, stays)
	e.Pseudonymised = true
}
