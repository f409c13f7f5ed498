package privacy

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Pseudonyms replaces personal data by stand-ins of the same shape. Equal values
// get equal stand-ins. The key is random and never stored, so a list of likely
// names cannot reverse them.
type Pseudonyms struct {
	key  []byte
	keep func(text string) bool

	mu sync.Mutex
	// replaced lets Prose recognise a name that an error message repeats.
	replaced map[string]bool
}

// maxRemembered bounds memory on a tenant that lists everyone.
const maxRemembered = 100_000

// NewPseudonyms returns a fresh mapping that leaves alone what keep accepts.
func NewPseudonyms(keep func(text string) bool) *Pseudonyms {
	return &Pseudonyms{key: []byte(rand.Text()), keep: keep, replaced: map[string]bool{}}
}

// Fix makes the mapping the same in every run, and so reversible. Call it before use.
func (p *Pseudonyms) Fix() { p.key = nil }

// structural names the attributes that describe a payload and not a person.
var structural = map[string]bool{
	"schemas": true, "type": true, "resourcetype": true, "created": true, "lastmodified": true, "version": true,
	"action": true, "@timestamp": true, "created_at": true,
}

var (
	timestamp = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\d{4}-\d\d-\d\d(T\d\d:\d\d[\d:.+Z-]*)?$`) })
	proseWord = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[\pL\pN][\pL\pN._%+@-]*[\pL\pN]`) })
)

// Value returns a copy of decoded JSON with everything personal replaced.
func (p *Pseudonyms) Value(value any) any { return p.attribute("", value) }

func (p *Pseudonyms) attribute(name string, value any) any {
	switch value := value.(type) {
	case scimjson.Object:
		masked := make(scimjson.Object, len(value))
		for key, inner := range value {
			masked[key] = p.attribute(strings.ToLower(key), inner)
		}
		return masked
	case []any:
		masked := make([]any, len(value))
		for i, item := range value {
			masked[i] = p.attribute(name, item)
		}
		return masked
	case json.Number:
		if structural[name] || p.keep(value.String()) {
			return value
		}
		return json.Number(strconv.Itoa(int(binary.BigEndian.Uint32(p.digest(value.String())) >> 1)))
	case string:
		switch {
		case structural[name]:
			return value
		case name == "location", name == "$ref", name == "$+ref":
			return p.Location(value)
		}
		return p.Text(value)
	}
	return value
}

// Text returns the stand-in for one value.
func (p *Pseudonyms) Text(text string) string {
	if text == "" || strings.EqualFold(text, "true") || strings.EqualFold(text, "false") || p.keep(text) {
		return text
	}
	if timestamp().MatchString(text) {
		return "2000-01-01" + text[len("2000-01-01"):]
	}
	p.mu.Lock()
	if len(p.replaced) < maxRemembered && len(text) >= 4 && len(text) <= 256 {
		p.replaced[text] = true
	}
	p.mu.Unlock()
	// Sixteen letters and digits are also valid base64, for binary attributes.
	standIn := "anon" + hex.EncodeToString(p.digest(text)[:6])
	switch {
	case strings.HasPrefix(text, "http://"), strings.HasPrefix(text, "https://"):
		return "https://example.com/" + standIn
	case strings.Contains(text, "@"):
		return standIn + "@example.com"
	}
	return standIn
}

// Location replaces the id at the end of a resource's URL.
func (p *Pseudonyms) Location(location string) string {
	trimmed := strings.TrimRight(location, "/")
	start := strings.LastIndexByte(trimmed, '/') + 1
	id, err := url.PathUnescape(trimmed[start:])
	if err != nil {
		id = trimmed[start:]
	}
	if standIn := p.Text(id); standIn != id {
		return trimmed[:start] + standIn + location[len(trimmed):]
	}
	return location
}

// Prose replaces email addresses, and words that were replaced before, in free text.
func (p *Pseudonyms) Prose(text string) string {
	return proseWord().ReplaceAllStringFunc(text, func(word string) string {
		p.mu.Lock()
		seen := p.replaced[word]
		p.mu.Unlock()
		if _, domain, _ := strings.Cut(word, "@"); seen || strings.Contains(domain, ".") {
			return p.Text(word)
		}
		return word
	})
}

func (p *Pseudonyms) digest(text string) []byte {
	mac := hmac.New(sha256.New, p.key)
	mac.Write([]byte(text))
	return mac.Sum(nil)
}
