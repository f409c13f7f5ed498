// Package privacy takes secrets and other people's data out of traffic. It runs
// before anything is judged, so a live run and its replay see the same bytes.
package privacy

import (
	"html"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Secrets is the set of values that must appear in no output. The zero value is
// ready, and it is safe for concurrent use.
type Secrets struct {
	mu sync.RWMutex
	// forms holds every spelling to remove, longest first.
	forms []string
	// starts holds the forms' first few bytes, which a run's many passwords share.
	starts []string
	words  []word
	known  map[string]bool
}

// word is a secret such as "test", which also occurs in innocent text.
type word struct {
	text     string
	labelled *regexp.Regexp
}

// mayBeIn spares most text the slow expression.
func (w word) mayBeIn(text string) bool {
	for from := 1; from < len(text); from++ {
		found := strings.Index(text[from:], w.text)
		if from += found; found < 0 {
			break
		}
		if strings.IndexByte(` :="'`, text[from-1]) >= 0 {
			return true
		}
	}
	return false
}

// Add registers a secret in the spellings that JSON, URLs and HTML give it.
func (s *Secrets) Add(secret string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if secret == "" || secret == exchange.Redacted || s.known[secret] {
		return
	}
	if s.known == nil {
		s.known = map[string]bool{}
	}
	s.known[secret] = true
	if !distinctive(secret) {
		s.words = append(s.words, word{secret, regexp.MustCompile(`((?i:bearer|token|password|secret)[ :=]+(?:\\?["'])?)` + regexp.QuoteMeta(secret) + `\b`)})
		return
	}
	inJSON := scimjson.Escape(secret)
	forms := slices.Concat(s.forms, []string{
		secret, inJSON, strings.ReplaceAll(inJSON, "/", `\/`), asciiJSON.Replace(inJSON),
		url.QueryEscape(secret), url.PathEscape(secret), html.EscapeString(secret),
	})
	slices.SortFunc(forms, func(a, b string) int {
		if len(a) != len(b) {
			return len(b) - len(a)
		}
		return strings.Compare(a, b)
	})
	s.forms, s.starts = slices.Compact(forms), nil
	for _, form := range s.forms {
		s.starts = append(s.starts, form[:min(len(form), 4)])
	}
	slices.Sort(s.starts)
	s.starts = slices.Compact(s.starts)
}

var asciiJSON = strings.NewReplacer("<", `\u003c`, ">", `\u003e`, "&", `\u0026`)

// distinctive reports whether a secret can be cut out wherever it occurs
// without damaging a payload, which would cause false alarms.
func distinctive(secret string) bool {
	notLetter := func(r rune) bool { return !unicode.IsLetter(r) }
	mixedCase := len(secret) > 1 && strings.ContainsFunc(secret[1:], unicode.IsUpper)
	return len(secret) >= 12 ||
		(len(secret) >= 6 && strings.ContainsFunc(secret, unicode.IsLetter) && (mixedCase || strings.ContainsFunc(secret, notLetter)))
}

// Redact removes every registered secret from text.
func (s *Secrets) Redact(text string) string {
	s.mu.RLock()
	defer s.mu.RUnlock()
	if slices.ContainsFunc(s.starts, func(start string) bool { return strings.Contains(text, start) }) {
		for _, form := range s.forms {
			text = strings.ReplaceAll(text, form, exchange.Redacted)
		}
	}
	for _, word := range s.words {
		if word.mayBeIn(text) {
			text = word.labelled.ReplaceAllString(text, "${1}"+exchange.Redacted)
		}
	}
	return text
}

var (
	// Each form has the text before a password's JSON string, and the text after it.
	passwordForms = sync.OnceValue(func() []*regexp.Regexp {
		const name, text = `"(?:[^"\s]*:)?password"`, `"(?:[^"\\\n]|\\.)+"`
		return []*regexp.Regexp{
			regexp.MustCompile(`(?i)(` + name + `\s*:\s*)` + text + `()`),
			regexp.MustCompile(`(?i)("path"\s*:\s*` + name + `[^{}]*?"value"\s*:\s*)` + text + `()`),
			regexp.MustCompile(`(?i)("value"\s*:\s*)` + text + `([^{}]*?"path"\s*:\s*` + name + `)`),
		}
	})
)

// Sensitive reports whether a header or parameter of this name holds a secret.
func Sensitive(name string) bool {
	name = strings.ToLower(name)
	contains := func(part string) bool { return strings.Contains(name, part) }
	return name == "sig" || name == "code" || strings.HasSuffix(name, "key") || strings.HasSuffix(name, "auth") ||
		slices.ContainsFunc([]string{"authorization", "auth-", "token", "secret", "passw", "cookie", "session", "signature", "credential"}, contains)
}

// RedactURL registers and removes the values of sensitive query parameters.
func (s *Secrets) RedactURL(address string) string {
	location, query, found := strings.Cut(address, "?")
	if !found {
		return s.Redact(address)
	}
	parameters := strings.Split(query, "&")
	for i, parameter := range parameters {
		if name, value, _ := strings.Cut(parameter, "="); value != "" && Sensitive(name) {
			if plain, err := url.QueryUnescape(value); err == nil {
				s.Add(plain)
			}
			parameters[i] = name + "=" + exchange.Redacted
		}
	}
	return s.Redact(location + "?" + strings.Join(parameters, "&"))
}

// RedactRequest learns the secrets in a request and removes them from it.
func (s *Secrets) RedactRequest(e *exchange.Exchange) {
	body := e.RequestBody
	if mentionsPassword(body) {
		parsed, _ := scimjson.Parse(body)
		for _, password := range Passwords(parsed) {
			s.Add(password)
		}
	}
	e.RequestHeader = s.redactHeader(e.RequestHeader)
	e.URL, e.RequestBody = s.RedactURL(e.URL), s.RedactText(body)
	e.Query = strings.TrimPrefix(s.RedactURL("?"+e.Query), "?")
	e.Release()
}

// RedactResponse removes secrets from an answer, or from the error in its place.
func (s *Secrets) RedactResponse(e *exchange.Exchange) {
	body := e.ResponseBody
	for _, line := range e.ResponseHeader.Values("Set-Cookie") {
		// Not registered: a server may set a new cookie in every answer.
		if cookie, err := http.ParseSetCookie(line); err == nil && len(cookie.Value) >= 8 && distinctive(cookie.Value) {
			body = strings.ReplaceAll(body, cookie.Value, exchange.Redacted)
		}
	}
	e.ResponseHeader = s.redactHeader(e.ResponseHeader)
	e.SetResponseBody(s.RedactText(body))
	e.Error = s.Redact(e.Error)
}

// redactHeader returns header itself if it holds no secret, and else a copy.
func (s *Secrets) redactHeader(header http.Header) http.Header {
	var redacted http.Header
	for name, values := range header {
		for i, value := range values {
			shown := s.Redact(value)
			if value != "" && Sensitive(name) {
				shown = exchange.Redacted
			}
			if shown == value {
				continue
			}
			if redacted == nil {
				redacted = header.Clone()
			}
			redacted[name][i] = shown
		}
	}
	if redacted == nil {
		return header
	}
	return redacted
}

// RedactText removes registered secrets, and the passwords in any JSON within text.
func (s *Secrets) RedactText(text string) string { return s.Redact(WithoutPasswords(text)) }

// WithoutPasswords removes the values of password attributes and of PATCH
// operations on them. It works on text, which need not be valid JSON.
func WithoutPasswords(text string) string {
	if !mentionsPassword(text) {
		return text
	}
	for _, form := range passwordForms() {
		text = form.ReplaceAllString(text, `${1}"`+exchange.Redacted+`"${2}`)
	}
	return text
}

// mentionsPassword spares most bodies, /Schemas among them, the slow expressions.
func mentionsPassword(text string) bool {
	const word = "password"
	for end := 0; ; end++ {
		quote := strings.IndexByte(text[end:], '"')
		if end += quote; quote < 0 {
			return false
		}
		if end < len(word) || !strings.EqualFold(text[end-len(word):end], word) {
			continue
		}
		isKey := strings.HasPrefix(strings.TrimLeft(text[end+1:], " \t\r\n"), ":")
		if isKey || strings.Contains(strings.ToLower(text[max(end-200, 0):end]), `"path"`) {
			return true
		}
	}
}

// Passwords finds the values of password attributes and of PATCH operations on them.
func Passwords(value any) []string {
	var found []string
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			found = append(found, Passwords(item)...)
		}
	case scimjson.Object:
		for name, inner := range value {
			if strings.EqualFold(name, "value") {
				name = scimjson.String(value, "path")
			}
			name = name[strings.LastIndexByte(name, ':')+1:]
			if text, ok := inner.(string); ok && text != "" && strings.EqualFold(name, "password") {
				found = append(found, text)
			}
			found = append(found, Passwords(inner)...)
		}
	}
	return found
}
