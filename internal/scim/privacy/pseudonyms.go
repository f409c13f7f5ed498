package privacy

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Pseudonyms replaces personal data by stand-ins of the same shape. Equal values
// get equal stand-ins. The key is random and never stored, so a list of likely
// names cannot reverse them.
type Pseudonyms struct {
	key []byte
	// keep accepts the values of a run. It is nil where everyone is replaced.
	keep func(text string) bool

	mu sync.Mutex
	// replaced lets a stranger's name be recognised in an error message.
	replaced map[string]bool
}

// maxRemembered bounds memory on a tenant that lists everyone.
const maxRemembered = 100_000

// NewPseudonyms returns a mapping for HideStrangers, which replaces whole values
// and leaves alone what keep accepts.
func NewPseudonyms(keep func(text string) bool) *Pseudonyms {
	return &Pseudonyms{key: []byte(rand.Text()), keep: keep, replaced: map[string]bool{}}
}

// ForEveryone returns a mapping for HideEveryone. What it replaces is still to be
// judged, so it works word by word: a name is the same in a path, a filter, a body
// and an error, and values that differ only in case, accents or punctuation still do.
func ForEveryone() *Pseudonyms { return NewPseudonyms(nil) }

// Fix makes the mapping the same in every run, and so reversible. Call it before use.
func (p *Pseudonyms) Fix() { p.key = nil }

func (p *Pseudonyms) everyone() bool { return p.keep == nil }

var (
	// structural attributes describe a payload and not a person.
	structural = strings.Fields(`schemas type resourcetype created lastmodified version`)
	ofAuditLog = strings.Fields(`action @timestamp created_at`)
	timestamp  = regexp.MustCompile(`^\d{4}-\d\d-\d\d(T\d\d:\d\d[\d:.+Z-]*)?$`)
)

func (p *Pseudonyms) keeps(name string) bool {
	if p.everyone() {
		return slices.Contains(structural, name) || slices.Contains(ofMessages, name)
	}
	return slices.Contains(structural, name) || slices.Contains(ofAuditLog, name)
}

// Value returns a copy of decoded JSON with everything personal replaced.
func (p *Pseudonyms) Value(value any) any { return p.attribute("", value) }

func (p *Pseudonyms) attribute(name string, value any) any {
	name = strings.ToLower(name)
	switch value := value.(type) {
	case scimjson.Object:
		if p.everyone() && name == "roles" {
			return value
		}
		replaced := make(scimjson.Object, len(value))
		for key, inner := range value {
			shown, meant := p.member(value, key)
			replaced[shown] = p.attribute(meant, inner)
		}
		return replaced
	case []any:
		return mapped(value, func(item any) any { return p.attribute(name, item) })
	case json.Number:
		if !p.keeps(name) && (p.everyone() || !p.keep(value.String())) {
			return p.number(value.String())
		}
	case string:
		if !p.keeps(name) {
			return p.named(name, value)
		}
	}
	return value
}

func mapped(list []any, change func(any) any) []any {
	changed := make([]any, len(list))
	for i, item := range list {
		changed[i] = change(item)
	}
	return changed
}

// number keeps a fraction a fraction, since that may be the wrong type.
func (p *Pseudonyms) number(text string) json.Number {
	standIn := strconv.Itoa(int(binary.BigEndian.Uint32(p.digest(text)) >> 1))
	if _, fraction, _ := strings.Cut(text, "."); p.everyone() && strings.Trim(fraction, "0") != "" {
		standIn += ".5"
	}
	return json.Number(standIn)
}

func (p *Pseudonyms) named(name, text string) string {
	switch {
	case locates(name) || name == "$ref" || name == "$+ref":
		return p.location(text)
	case p.everyone():
		return p.inMessage(name, text)
	}
	return p.text(text)
}

func locates(name string) bool {
	return strings.EqualFold(name, "Location") || strings.EqualFold(name, "Content-Location")
}

// text returns the stand-in for one value.
func (p *Pseudonyms) text(text string) string {
	scheme, rest, _ := strings.Cut(text, "://")
	isURL := rest != "" && (scheme == "http" || scheme == "https")
	switch {
	case text == "" || isBoolean(text) || (!p.everyone() && p.keep(text)):
		return text
	case timestamp.MatchString(text):
		return "2000-01-01" + text[len("2000-01-01"):]
	case p.everyone() && isURL:
		return scheme + "://" + replaceWords(rest, p.word)
	case p.everyone() && !isBinary(text):
		return replaceWords(text, p.word)
	case isURL:
		return "https://example.com/" + p.whole(text)
	case strings.Contains(text, "@"):
		return p.whole(text) + "@example.com"
	}
	return p.whole(text)
}

func isBoolean(text string) bool {
	return strings.EqualFold(text, "true") || strings.EqualFold(text, "false")
}

func isBinary(text string) bool {
	_, err := base64.StdEncoding.DecodeString(text)
	return err == nil && len(text) >= 32 && strings.ContainsAny(text, "+/=")
}

func (p *Pseudonyms) whole(text string) string {
	p.mu.Lock()
	defer p.mu.Unlock()
	if !p.everyone() && len(p.replaced) < maxRemembered && len(text) >= 4 && len(text) <= 256 {
		p.replaced[text] = true
	}
	// Sixteen letters and digits are also valid base64, for binary attributes.
	return "anon" + hex.EncodeToString(p.digest(text)[:6])
}

// IsStandIn reports whether text has the form in which a stranger's whole value is hidden.
func IsStandIn(text string) bool { return len(text) == 16 && strings.HasPrefix(text, "anon") }

// word gives the spellings of one word stand-ins that differ as they do.
func (p *Pseudonyms) word(word string) string {
	lower, bare := strings.ToLower(word), plain(word)
	if word == exchange.Redacted || word == "bulkId" || isBoolean(word) || bare == "" {
		return word
	}
	standIn := []rune(p.whole(bare))
	if lower != bare {
		standIn[0] = []rune("àáâãäå")[p.digest("#" + lower)[0]%6]
	}
	if word != lower {
		for i, choice := range p.digest("#" + word)[:len(standIn)] {
			if i == 1 || choice%2 == 0 {
				standIn[i] = unicode.ToUpper(standIn[i])
			}
		}
	}
	return string(standIn)
}

// location replaces the id at the end of a resource's URL.
func (p *Pseudonyms) location(address string) string {
	if location, query, asks := strings.Cut(address, "?"); asks && p.everyone() {
		return p.location(location) + "?" + p.query(query)
	}
	start := strings.LastIndexByte(strings.TrimRight(address, "/"), '/') + 1
	return address[:start] + changeSegments(address[start:], p.text)
}

// changeSegments passes each decoded segment through change. The others keep their bytes.
func changeSegments(path string, change func(string) string) string {
	segments := strings.Split(path, "/")
	for i, segment := range segments {
		if decoded, err := url.PathUnescape(segment); err == nil {
			segment = decoded
		}
		if changed := change(segment); changed != segment {
			segments[i] = url.PathEscape(changed)
		}
	}
	return strings.Join(segments, "/")
}

func (p *Pseudonyms) digest(text string) []byte {
	mac := hmac.New(sha256.New, p.key)
	mac.Write([]byte(text))
	return mac.Sum(nil)
}
