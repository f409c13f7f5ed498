package traffic

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/wire/recording"
)

// Redactor removes secrets that nobody configured: it learns them from the traffic.
// It is not safe for concurrent use.
type Redactor struct {
	key []byte
	// Apart, so that a new password in every request does not push the tokens out.
	credentials, passwords recent
	// sensitive caches privacy.Sensitive.
	sensitive map[string]bool
}

// NewRedactor returns a Redactor that knows no secret yet.
func NewRedactor() *Redactor {
	return &Redactor{key: []byte(rand.Text()), sensitive: map[string]bool{}}
}

// recent holds the latest secrets. With all of them, time would grow with the
// square of the traffic. A secret in its usual place is removed however old it is.
type recent struct {
	newer, older *privacy.Secrets
	values       map[string]bool
}

const generation = 32

// turn runs between entries, so that none loses a secret of its own.
func (r *recent) turn() {
	if r.newer == nil || len(r.values) >= generation {
		r.older, r.newer, r.values = r.newer, &privacy.Secrets{}, map[string]bool{}
	}
}

func (r *recent) add(secret string) {
	if secret != "" && len(r.values) < 8*generation {
		r.values[secret] = true
		r.newer.Add(secret)
	}
}

func (r *recent) redact(text string) string {
	if r.older != nil {
		text = r.older.Redact(text)
	}
	return r.newer.Redact(text)
}

func (r *Redactor) text(text string) string { return r.passwords.redact(r.credentials.redact(text)) }

// Redact removes the entry's secrets and derives its Query and Caller.
func (r *Redactor) Redact(e *Entry) {
	r.credentials.turn()
	r.passwords.turn()
	if e.RequestHeader == nil {
		e.RequestHeader = http.Header{}
	}
	e.Credentials = exchange.Credentials(e.RequestHeader.Get(recording.CredentialsHeader))
	e.RequestHeader.Del(recording.CredentialsHeader)
	if e.Caller == "" {
		e.Caller = r.caller(e)
	}
	r.learnHeaders(e)
	address := r.address(e.URL)
	request, response := r.body(e.RequestBody), r.body(e.ResponseBody)
	e.URL, e.RequestBody, e.ResponseBody, e.Error = r.text(address), r.text(request), r.text(response), r.text(e.Error)
	_, e.Query, _ = strings.Cut(e.URL, "?")
	e.RequestHeader, e.ResponseHeader = r.header(e.RequestHeader), r.header(e.ResponseHeader)
	e.Release()
}

func (r *Redactor) isSensitive(name string) bool {
	verdict, known := r.sensitive[name]
	if !known {
		if verdict = privacy.Sensitive(name); len(r.sensitive) < 1000 {
			r.sensitive[name] = verdict
		}
	}
	return verdict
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

// Shorter values of cookies and of vendors' headers are settings, or names that
// the payloads hold too.
const shortestCookie, shortestHeader = 16, 8

func (r *Redactor) learnHeaders(e *Entry) {
	for name, values := range e.RequestHeader {
		for _, value := range values {
			switch {
			case name == "Cookie":
				for cookie := range strings.SplitSeq(value, ";") {
					r.learnCookie(cookie)
				}
			case strings.HasSuffix(name, "Authorization"):
				r.learnAuthorization(value)
			case name != "Idempotency-Key" && len(value) >= shortestHeader && r.isSensitive(name):
				r.credentials.add(value)
			}
		}
	}
	for _, line := range e.ResponseHeader.Values("Set-Cookie") {
		cookie, _, _ := strings.Cut(line, ";")
		r.learnCookie(cookie)
	}
}

func (r *Redactor) learnCookie(cookie string) {
	name, value, _ := strings.Cut(strings.TrimSpace(cookie), "=")
	if (len(value) >= shortestCookie && !moment().MatchString(value)) || (len(value) >= shortestHeader && r.isSensitive(name)) {
		r.passwords.add(strings.Trim(value, `"`))
	}
}

func (r *Redactor) learnAuthorization(value string) {
	token := value[strings.LastIndexByte(value, ' ')+1:]
	r.credentials.add(token)
	if pair, err := base64.StdEncoding.DecodeString(token); err == nil && strings.HasPrefix(strings.ToLower(value), "basic ") {
		_, password, _ := strings.Cut(string(pair), ":")
		r.credentials.add(password)
	}
}

func (r *Redactor) header(header http.Header) http.Header {
	var all strings.Builder
	for name, values := range header {
		sensitive := r.isSensitive(name)
		for i, value := range values {
			switch {
			case sensitive && value != "":
				value = exchange.Redacted
			case strings.Contains(value, "://") || strings.HasPrefix(value, "/"):
				value = r.address(value)
			}
			values[i] = value
			all.WriteString(value)
			all.WriteByte('\n')
		}
	}
	// One search for each secret, where there would be one in each header.
	if r.text(all.String()) == all.String() {
		return header
	}
	for _, values := range header {
		for i, value := range values {
			values[i] = r.text(value)
		}
	}
	return header
}

var (
	userInfo       = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(\w+://)([^/?#]*)@`) })
	passwordFilter = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)(password +\w\w +)(?:"(?:[^"\\]|\\.)*"?|[^ )]+)`)
	})
)

// address cleans a URL of user information, its fragment and secret parameters.
func (r *Redactor) address(address string) string {
	if strings.Contains(address, "@") {
		if match := userInfo().FindStringSubmatch(address); match != nil {
			r.credentials.add(match[2][strings.IndexByte(match[2], ':')+1:])
			address = match[1] + address[len(match[0]):]
		}
	}
	address, _, _ = strings.Cut(address, "#")
	if location, query, found := strings.Cut(address, "?"); found {
		return location + "?" + r.parameters(query)
	}
	return address
}

func (r *Redactor) parameters(query string) string {
	parameters := strings.Split(query, "&")
	for i, parameter := range parameters {
		name, value, _ := strings.Cut(parameter, "=")
		plain, err := url.QueryUnescape(value)
		if err != nil {
			plain = value
		}
		if value != "" && (r.isSensitive(name) || isSecretName(name)) {
			r.credentials.add(plain)
			parameters[i] = name + "=" + exchange.Redacted
		} else if cleaned := withoutPasswordFilter(plain); cleaned != plain {
			parameters[i] = name + "=" + url.QueryEscape(cleaned)
		}
	}
	return strings.Join(parameters, "&")
}

func withoutPasswordFilter(filter string) string {
	if !strings.Contains(strings.ToLower(filter), "password ") {
		return filter
	}
	return passwordFilter().ReplaceAllString(filter, `${1}"`+exchange.Redacted+`"`)
}

var secretNames = []string{"password", "passwd", "passphrase", "secret", "token", "apikey", "api_key", "assertion", "private_key", "privatekey", "authorization"}

func isSecretName(name string) bool {
	name = strings.ToLower(name)
	return slices.ContainsFunc(secretNames, func(ending string) bool { return strings.HasSuffix(name, ending) })
}
