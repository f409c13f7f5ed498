package privacy

import (
	"encoding/base64"
	"encoding/json"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Sensitive reports whether a header or parameter of this name holds a secret.
func Sensitive(name string) bool {
	name = strings.ToLower(name)
	contains := func(part string) bool { return strings.Contains(name, part) }
	return name == "sig" || name == "code" || strings.HasSuffix(name, "key") || strings.HasSuffix(name, "auth") ||
		slices.ContainsFunc([]string{"authorization", "auth-", "token", "secret", "passw", "cookie", "session", "signature", "credential"}, contains)
}

// RedactRequest learns the secrets in a request and removes them from it.
func (s *Secrets) RedactRequest(e *exchange.Exchange) {
	e.RequestBody, e.URL = s.body(e.RequestBody, true, search{}), s.RedactURL(e.URL)
	e.RequestHeader = s.header(e.RequestHeader, search{})
	e.Query = s.Redact(s.parameters(e.Query))
	e.Release()
}

// RedactResponse removes secrets from an answer, or from the error in its place.
func (s *Secrets) RedactResponse(e *exchange.Exchange) {
	body, sent := e.ResponseBody, e.URL+" "+e.RequestBody
	for _, line := range e.ResponseHeader.Values("Set-Cookie") {
		// Not registered in a run, whose later requests a replay must repeat.
		if cookie, err := http.ParseSetCookie(line); err == nil && !s.Foreign && len(cookie.Value) >= shortestHeader && distinctive(cookie.Value) {
			body = strings.ReplaceAll(body, cookie.Value, exchange.Redacted)
		}
	}
	e.SetResponseBody(s.body(body, s.Foreign, search{cut: true, prose: !e.Succeeded(), sent: sent}))
	inProse := search{cut: true, prose: true, sent: sent}
	e.ResponseHeader, e.Error = s.header(e.ResponseHeader, inProse), s.remove(e.Error, inProse)
}

// RedactExchange learns the secrets of a whole foreign exchange, and removes them.
func (s *Secrets) RedactExchange(e *exchange.Exchange) {
	s.forgetOld()
	s.learnHeaders(e)
	// What one part of it shows to be a secret may stand in another.
	for known := -1; known != s.count(); {
		known = s.count()
		s.RedactRequest(e)
		s.RedactResponse(e)
	}
	_, e.Query, _ = strings.Cut(e.URL, "?")
}

// Skim learns the secrets in a foreign exchange's headers, and cleans only its URL.
func (s *Secrets) Skim(e *exchange.Exchange) {
	s.forgetOld()
	s.learnHeaders(e)
	e.URL = s.RedactURL(e.URL)
}

// RedactURL registers and removes the values of sensitive query parameters.
func (s *Secrets) RedactURL(address string) string { return s.Redact(s.address(address)) }

// RedactText removes registered secrets, and the passwords in any JSON within text.
func (s *Secrets) RedactText(text string) string { return s.body(text, false, search{}) }

// Shorter values of cookies and of vendors' headers are settings, or names that
// the payloads hold too.
const shortestCookie, shortestHeader = 16, 8

func (s *Secrets) learnHeaders(e *exchange.Exchange) {
	var cookies []string
	for name, values := range e.RequestHeader {
		for _, value := range values {
			switch token := value[strings.LastIndexByte(value, ' ')+1:]; {
			case name == "Cookie":
				cookies = append(cookies, strings.Split(value, ";")...)
			case strings.HasSuffix(name, "Authorization"):
				s.Add(token)
				if pair, err := base64.StdEncoding.DecodeString(token); err == nil && strings.HasPrefix(strings.ToLower(value), "basic ") {
					_, secret, _ := strings.Cut(string(pair), ":")
					s.Add(secret)
				}
			case name != "Idempotency-Key" && len(value) >= shortestHeader && Sensitive(name):
				s.Add(value)
			}
		}
	}
	for _, cookie := range slices.Concat(cookies, e.ResponseHeader.Values("Set-Cookie")) {
		cookie, _, _ = strings.Cut(cookie, ";")
		name, value, _ := strings.Cut(strings.TrimSpace(cookie), "=")
		if (len(value) >= shortestCookie && !timestamp.MatchString(value)) || (len(value) >= shortestHeader && Sensitive(name)) {
			s.AddPassword(strings.Trim(value, `"`))
		}
	}
}

// header returns a copy without secrets.
func (s *Secrets) header(header http.Header, how search) http.Header {
	header = header.Clone()
	for name, values := range header {
		here := how
		here.prose = how.prose && !locates(name) && name != "Etag" // these must go on agreeing with the body
		for i, value := range values {
			if value != "" && Sensitive(name) {
				value = exchange.Redacted
			} else if s.Foreign && (strings.Contains(value, "://") || strings.HasPrefix(value, "/")) {
				value = s.address(value)
			}
			values[i] = s.remove(value, here)
		}
	}
	return header
}

var (
	secretEndings  = strings.Split(secretNames, "|")
	userInfo       = regexp.MustCompile(`^(\w+://)([^/?#]*)@`)
	passwordFilter = regexp.MustCompile(`(?i)(password +\w\w +)(?:"(?:[^"\\]|\\.)*"?|[^ )]+)`)
	form           = regexp.MustCompile(`^[\w.\[\]%-]+=\S*\s*$`)
	// inOtherSyntax is a field of a multipart form, of XML, or of a printed dictionary.
	inOtherSyntax = regexp.MustCompile(`(?i)(name="\w*(?:password|secret|token)"\r?\n\r?\n|<(?:\w+:)?\w*(?:password|secret|token)>|'\w*(?:password|secret|token)' *: *')[^\r\n<']+`)
)

// address cleans a URL of secret parameters, and a foreign one of its user and fragment.
func (s *Secrets) address(address string) string {
	if s.Foreign {
		address, _, _ = strings.Cut(address, "#")
		if match := userInfo.FindStringSubmatch(address); match != nil {
			s.Add(match[2][strings.IndexByte(match[2], ':')+1:])
			address = match[1] + address[len(match[0]):]
		}
	}
	if location, query, found := strings.Cut(address, "?"); found {
		return location + "?" + s.parameters(query)
	}
	return address
}

func (s *Secrets) parameters(query string) string {
	return changeParameters(query, func(name, value string) string {
		if value != "" && (Sensitive(name) || (s.Foreign && slices.ContainsFunc(secretEndings, func(ending string) bool { return strings.HasSuffix(strings.ToLower(name), ending) }))) {
			s.Add(value)
			return exchange.Redacted
		}
		return s.filter(value)
	})
}

// filter leaves a run's filters alone: they hold no real password.
func (s *Secrets) filter(text string) string {
	if !s.Foreign || !strings.Contains(strings.ToLower(text), "password ") {
		return text
	}
	return passwordFilter.ReplaceAllString(text, `${1}"`+exchange.Redacted+`"`)
}

// changeParameters passes each decoded value through change. The others keep their bytes.
func changeParameters(query string, change func(name, value string) string) string {
	parameters := strings.Split(query, "&")
	for i, parameter := range parameters {
		name, value, _ := strings.Cut(parameter, "=")
		if decoded, err := url.QueryUnescape(value); err == nil {
			value = decoded
		}
		if changed := change(name, value); changed != value {
			parameters[i] = name + "=" + strings.ReplaceAll(url.QueryEscape(changed), "+", "%20")
		}
	}
	return strings.Join(parameters, "&")
}

// body removes the fields whose names mark them as secret, which it learns if asked
// to, and then every secret that is known.
func (s *Secrets) body(text string, learn bool, how search) string {
	found := func(name, value string) {
		if learn && strings.HasSuffix(strings.ToLower(name), "password") {
			s.AddPassword(value)
		} else if learn {
			s.Add(value)
		}
	}
	switch lower := strings.ToLower(text); {
	case s.Foreign && form.MatchString(text):
		text = s.parameters(text)
	case s.Foreign && slices.ContainsFunc(secretEndings, func(name string) bool { return strings.Contains(lower, name) }):
		if text = secretFields.remove(text, found); !json.Valid([]byte(text)) {
			text = inOtherSyntax.ReplaceAllString(text, "${1}"+exchange.Redacted)
		}
	case strings.Contains(lower, `password"`):
		text = passwordFields.remove(text, found)
	}
	// Decoded, a secret shows whatever escapes it was written with.
	text = changeEscapedStrings(text, func(literal string) string {
		plain := decoded(literal)
		if cleaned := s.remove(s.filter(plain), how); cleaned != plain {
			return scimjson.Encode(cleaned)
		}
		return literal
	})
	return s.remove(text, how)
}
