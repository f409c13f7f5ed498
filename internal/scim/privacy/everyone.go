package privacy

import (
	"encoding/json"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

var (
	// ofMessages are the attributes that describe a message, or are chosen from a list.
	ofMessages = strings.Fields(`op method status code scimtype totalresults itemsperpage startindex count failonerrors attributes
		excludedattributes sortby sortorder roles documentation_url token_type expires_in grant_type`)
	keptHeaders = strings.Fields(`Accept Authorization Content-Type User-Agent If-Match If-None-Match If-Modified-Since Etag Date
		Retry-After Www-Authenticate Allow Adscimversion X-Github-Api-Version X-Scimproof-Scenario X-Ratelimit-Limit
		X-Ratelimit-Remaining X-Ratelimit-Reset X-Scimproof-Trials`)
	// keptWords leave an error legible. Any other word may be a name.
	keptWords = strings.Fields(`a already and are attribute bad be by cannot conflict could deleted does duplicate error exist exists
		failed filter for found group groups has id in internal invalid is member members missing must no not of on operation or path
		request required resource server such taken that the this to type unique unknown unsupported use used user users value was with
		null username displayname externalid emails name active scim api oauth oauth2 token v1 v2`)
	// quotedFilter is how GitHub Enterprise Server's page writes one: "userName eq 'ada'".
	quotedFilter = regexp.MustCompile(`^("(?i:userName|externalId|displayName|id) eq ')([^"]*)('")$`)
	// filterPart is a string with what leads up to it, or any other word.
	filterPart = regexp.MustCompile(`(?i)\b(?:type|primary|meta\.\w+) +\w\w +"[^"]*"|"(?:[^"\\]|\\.)*"?|[^ ()\[\]"]+`)
)

// HideEveryone replaces the people in a redacted exchange. base is the part of its URL
// that stays: the SCIM base URL, or the origin of other traffic, whose Path is empty.
func (p *Pseudonyms) HideEveryone(e *exchange.Exchange, base string) {
	p.header(e.RequestHeader)
	p.header(e.ResponseHeader)
	if endpoint, _ := exchange.Target("/" + strings.Trim(e.Path, "/")); exchange.Describes(endpoint) && e.Succeeded() {
		return
	}
	if address, _, _ := strings.Cut(e.URL, "?"); e.Path == "" {
		e.URL = base + changeSegments(strings.TrimPrefix(address, base), p.sentence)
	} else {
		e.Path = p.path(e.Path)
		e.URL = base + e.Path
	}
	if e.Query != "" {
		e.Query = p.query(e.Query)
		e.URL += "?" + e.Query
	}
	e.RequestBody, e.ResponseBody = p.body(e.RequestBody), p.body(e.ResponseBody)
	e.Release()
}

func (p *Pseudonyms) header(header http.Header) {
	for name, values := range header {
		if locates(name) {
			header[name] = []string{p.location(strings.Join(values, ""))}
		} else if !slices.Contains(keptHeaders, name) {
			delete(header, name)
		}
	}
}

func (p *Pseudonyms) body(body string) string {
	if parsed, err := scimjson.Parse(body); err == nil {
		return scimjson.Encode(p.Value(parsed))
	}
	return p.sentence(body)
}

func (p *Pseudonyms) sentence(text string) string {
	return replaceWords(text, func(word string) string {
		if slices.Contains(keptWords, strings.ToLower(word)) {
			return word
		}
		return p.word(word)
	})
}

// path keeps the endpoint of a path below the base URL.
func (p *Pseudonyms) path(path string) string {
	_, rest, _ := strings.Cut(strings.TrimLeft(path, "/"), "/")
	if rest == ".search" {
		return path
	}
	return strings.TrimSuffix(path, rest) + changeSegments(rest, p.text)
}

func (p *Pseudonyms) query(query string) string {
	return changeParameters(query, func(name, value string) string { return scimjson.Text(p.attribute(name, value)) })
}

// member returns the key to show, and the attribute that its value belongs to.
func (p *Pseudonyms) member(object scimjson.Object, key string) (shown, meant string) {
	if shown, meant = key, key; !p.everyone() {
		return shown, meant
	}
	if strings.EqualFold(key, "value") {
		// An operation's value is what its path says, as in a whole resource.
		if path, err := grammar.ParsePath(scimjson.String(object, "path")); err == nil {
			if meant = path.Attribute; path.Part != "" && !strings.EqualFold(meant, "roles") {
				meant = path.Part
			}
		}
	}
	if strings.ContainsAny(key, "@ ") {
		shown = p.inMessage("path", key)
	}
	return shown, meant[strings.LastIndexAny(meant, ":.")+1:]
}

func (p *Pseudonyms) inMessage(name, text string) string {
	switch name {
	case "detail", "message", "error", "error_description":
		return p.sentence(text)
	case "country":
		if len(text) == 2 {
			return text // or a right code would look wrong
		}
	case "filter":
		if parts := quotedFilter.FindStringSubmatch(text); parts != nil {
			return parts[1] + p.text(parts[2]) + parts[3]
		}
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

// expression replaces the values in a filter or a PATCH path, valid or not.
func (p *Pseudonyms) expression(text string, valid bool) string {
	afterOperator := false
	return filterPart.ReplaceAllStringFunc(text, func(part string) string {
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
		case isValue && !isBoolean(part) && json.Valid([]byte(part)):
			return p.number(part).String()
		case isValue:
			return p.text(part)
		}
		return p.sentence(part)
	})
}
