package traffic

import (
	"encoding/base64"
	"encoding/json"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Pseudonymiser replaces everyone in the traffic. It works word by word, so that a
// name is the same in a path, a filter, a body and an error, and values that differ
// only in case, accents or punctuation still do.
type Pseudonymiser struct{ standIns *privacy.Pseudonyms }

// NewPseudonymiser returns a mapping whose key is never stored.
func NewPseudonymiser() *Pseudonymiser {
	return &Pseudonymiser{privacy.NewPseudonyms(func(string) bool { return false })}
}

var (
	// keptAttributes describe a message, or are chosen from a list.
	keptAttributes = strings.Fields(`schemas type resourcetype created lastmodified version op method status code scimtype
		totalresults itemsperpage startindex count failonerrors attributes excludedattributes sortby sortorder roles
		documentation_url token_type expires_in grant_type`)
	keptHeaders = strings.Fields(`Accept Authorization Content-Type User-Agent If-Match If-None-Match If-Modified-Since Etag Date
		Retry-After Www-Authenticate Allow Adscimversion X-Github-Api-Version X-Scimproof-Scenario X-Ratelimit-Limit
		X-Ratelimit-Remaining X-Ratelimit-Reset`)
	// keptWords leave an error legible. Any other word may be a name.
	keptWords = strings.Fields(`a already and are attribute bad be by cannot conflict could deleted does duplicate error exist exists
		failed filter for found group groups has id in internal invalid is member members missing must no not of on operation or path
		request required resource server such taken that the this to type unique unknown unsupported use used user users value was with
		null username displayname externalid emails name active scim api oauth oauth2 token v1 v2`)
	moment = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\d{4}-\d\d-\d\dT\d\d:\d\d[\d:.+Z-]*$`) })
	// filterPart is a string with what leads up to it, or any other word.
	filterPart = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)\b(?:type|primary|meta\.\w+) +\w\w +"[^"]*"|"(?:[^"\\]|\\.)*"?|[^ ()\[\]"]+`)
	})
)

// Apply replaces the people in an entry that is redacted and located.
func (p *Pseudonymiser) Apply(e *Entry) {
	e.RequestHeader, e.ResponseHeader = p.header(e.RequestHeader), p.header(e.ResponseHeader)
	if endpoint, _ := e.Resource(); e.Base != "" && exchange.Describes(endpoint) && e.Succeeded() {
		return
	}
	origin, path := SplitURL(e.URL)
	if e.Base == "" {
		path = p.segments(path, p.prose)
	} else if base, below := strings.CutSuffix(path, e.Path); below {
		e.Path = p.path(e.Path)
		path = base + e.Path
	}
	e.URL = origin + path
	if e.Query != "" {
		e.Query = p.query(e.Query)
		e.URL += "?" + e.Query
	}
	e.RequestBody, e.ResponseBody = p.body(e.RequestBody), p.body(e.ResponseBody)
	e.Release()
}

func (p *Pseudonymiser) header(header http.Header) http.Header {
	for name, values := range header {
		switch {
		case name == "Location" || name == "Content-Location":
			for i := range values {
				values[i] = p.location(values[i])
			}
		case !slices.Contains(keptHeaders, name):
			delete(header, name)
		}
	}
	return header
}

func (p *Pseudonymiser) word(word string) string {
	lower := strings.ToLower(word)
	if word == exchange.Redacted || word == "bulkId" || lower == "true" || lower == "false" {
		return word
	}
	standIn := []rune(p.standIns.Text(plain(word)))
	if len(standIn) < 16 {
		return word // nothing but marks
	}
	if composed := strings.ToLower(word); composed != plain(word) {
		standIn[0] = []rune("àáâãäå")[p.digest(composed)[0]%6]
	}
	if word != lower {
		spelling := p.digest(word)
		for i, r := range standIn {
			if i == 1 || spelling[i%len(spelling)]%2 == 0 {
				standIn[i] = []rune(strings.ToUpper(string(r)))[0]
			}
		}
	}
	return string(standIn)
}

// digest is a few bytes that depend on the key and on the exact text.
func (p *Pseudonymiser) digest(text string) string { return p.standIns.Text("#" + text)[len("anon"):] }

func (p *Pseudonymiser) text(text string) string {
	if moment().MatchString(text) {
		return p.standIns.Text(text)
	}
	if _, err := base64.StdEncoding.DecodeString(text); err == nil && strings.ContainsAny(text, "+/=") && len(text) >= 32 {
		return p.standIns.Text(text)
	}
	if scheme, rest, found := strings.Cut(text, "://"); found && (scheme == "http" || scheme == "https") {
		return scheme + "://" + replaceWords(rest, p.word)
	}
	return replaceWords(text, p.word)
}

func (p *Pseudonymiser) prose(text string) string {
	return replaceWords(text, func(word string) string {
		if slices.Contains(keptWords, strings.ToLower(word)) {
			return word
		}
		return p.word(word)
	})
}

func (p *Pseudonymiser) segments(path string, change func(string) string) string {
	segments := strings.Split(path, "/")
	for i, segment := range segments {
		if decoded, err := url.PathUnescape(segment); err == nil {
			segments[i] = url.PathEscape(change(decoded))
		} else {
			segments[i] = change(segment)
		}
	}
	return strings.Join(segments, "/")
}

// path keeps the endpoint of a path below the base URL.
func (p *Pseudonymiser) path(path string) string {
	below := strings.TrimLeft(path, "/")
	endpoint, rest, found := strings.Cut(below, "/")
	if !found || rest == ".search" {
		return path
	}
	return path[:len(path)-len(below)] + endpoint + "/" + p.segments(rest, p.text)
}

func (p *Pseudonymiser) location(address string) string {
	address, query, asks := strings.Cut(address, "?")
	start := strings.LastIndexByte(strings.TrimRight(address, "/"), '/') + 1
	address = address[:start] + p.segments(address[start:], p.text)
	if asks {
		address += "?" + p.query(query)
	}
	return address
}

func (p *Pseudonymiser) query(query string) string {
	parameters := strings.Split(query, "&")
	for i, parameter := range parameters {
		name, value, _ := strings.Cut(parameter, "=")
		if decoded, err := url.QueryUnescape(value); err == nil {
			value = decoded
		}
		if changed := scimjson.Text(p.attribute(name, value)); changed != value {
			parameters[i] = name + "=" + strings.ReplaceAll(url.QueryEscape(changed), "+", "%20")
		}
	}
	return strings.Join(parameters, "&")
}

// expression replaces the values in a filter or a PATCH path, valid or not.
func (p *Pseudonymiser) expression(text string, valid bool) string {
	afterOperator := false
	return filterPart().ReplaceAllStringFunc(text, func(part string) string {
		isValue := afterOperator
		afterOperator = grammar.Compares(part)
		var value string
		switch {
		case part[0] == '"' && json.Unmarshal([]byte(part), &value) == nil:
			return scimjson.Encode(p.text(value))
		case part[0] == '"':
			return p.text(part)
		case strings.HasSuffix(part, `"`), part == "null", !isValue && (valid || afterOperator || part == "pr"):
			return part
		case isValue && json.Valid([]byte(part)):
			return scimjson.Text(p.attribute("", json.Number(part)))
		case isValue:
			return p.text(part)
		}
		return p.prose(part)
	})
}

func (p *Pseudonymiser) body(body string) string {
	if parsed, err := scimjson.Parse(body); err == nil {
		return scimjson.Encode(p.attribute("", parsed))
	}
	return p.prose(body)
}

func (p *Pseudonymiser) attribute(name string, value any) any {
	name = strings.ToLower(name)
	switch value := value.(type) {
	case scimjson.Object:
		// A vendor's object may have the name of a keyword, such as status.
		if name == "roles" {
			return value
		}
		return p.object(value)
	case []any:
		replaced := make([]any, len(value))
		for i, item := range value {
			replaced[i] = p.attribute(name, item)
		}
		return replaced
	}
	if slices.Contains(keptAttributes, name) {
		return value
	}
	switch value := value.(type) {
	case json.Number:
		return json.Number(replaceWords(value.String(), func(digits string) string {
			if strings.ContainsFunc(digits, func(r rune) bool { return r > '9' }) {
				return digits // true, false, or an exponent
			}
			return p.standIns.Value(json.Number(digits)).(json.Number).String()
		}))
	case string:
		return p.named(name, value)
	}
	return value
}

func (p *Pseudonymiser) named(name, text string) string {
	switch name {
	case "location", "$ref", "$+ref":
		return p.location(text)
	case "detail", "message", "error", "error_description":
		return p.prose(text)
	case "filter":
		_, err := grammar.ParseFilter(text)
		return p.expression(text, err == nil)
	case "path":
		if strings.HasPrefix(text, "/") {
			return p.path(text)
		}
		_, err := grammar.ParsePath(text)
		return p.expression(text, err == nil)
	}
	return p.text(text)
}

func (p *Pseudonymiser) object(object scimjson.Object) scimjson.Object {
	replaced := make(scimjson.Object, len(object))
	for key, inner := range object {
		name := key
		if path, err := grammar.ParsePath(scimjson.String(object, "path")); err == nil && strings.EqualFold(key, "value") {
			// An operation's value is what its path says, as in a whole resource.
			if name = path.Attribute; path.Part != "" && !strings.EqualFold(name, "roles") {
				name = path.Part
			}
		}
		if strings.ContainsAny(key, "@ ") {
			key = p.named("path", key)
		}
		replaced[key] = p.attribute(name[strings.LastIndexAny(name, ":.")+1:], inner)
	}
	return replaced
}
