// Package privacy takes secrets and other people's data out of traffic. It runs
// before anything is judged, so a live run and its replay see the same bytes.
package privacy

import (
	"html"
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
// ready for a run, whose secrets are known. It is safe for concurrent use.
type Secrets struct {
	// Foreign is for traffic that others made. Its secrets are told by the names of
	// headers, parameters and fields, and only the latest are remembered.
	Foreign bool

	mu                     sync.RWMutex
	known                  map[string]bool
	credentials, passwords []*secret
	// index finds a secret from any few of its bytes, however many secrets there are.
	index map[[gram]byte][]spot
	words []word
}

type secret struct {
	text string
	// isPassword also holds for a cookie: there may be a new one in every exchange.
	isPassword bool
}

// word is a secret such as "test" or "userName", which also occurs in innocent text.
// It is removed after a label that gives it away.
type word struct {
	text     string
	labelled *regexp.Regexp
}

// spot is a place in one spelling of a secret.
type spot struct {
	*secret
	spelling string
	offset   int
}

const (
	// Any text of shortest bytes holds a gram that starts at a multiple of stride.
	gram, stride, shortest = 4, 3, 6
	// Foreign traffic is searched for at least the latest secrets of each kind.
	latest, mostSecrets = 32, 4096
	longestIndexed      = 4096
	// cutMark stands for a part of a secret. It differs from exchange.Redacted, which
	// tells the rules that a whole password came back.
	cutMark = "redacted-part"
)

// Add registers a credential in the spellings that JSON, URLs and HTML give it.
func (s *Secrets) Add(text string) { s.add(secret{text, false}) }

// AddPassword registers the password of a user. Unlike a credential, it often
// resembles that user's other values.
func (s *Secrets) AddPassword(text string) { s.add(secret{text, true}) }

func (s *Secrets) add(added secret) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if added.text != "" && added.text != exchange.Redacted && !s.known[added.text] && (!s.Foreign || len(s.known) < mostSecrets) {
		s.enter(&secret{strings.Clone(added.text), added.isPassword})
	}
}

func (s *Secrets) enter(added *secret) {
	if s.known == nil {
		s.known, s.index, s.credentials, s.passwords, s.words = map[string]bool{}, map[[gram]byte][]spot{}, nil, nil, nil
	}
	text, inJSON := added.text, scimjson.Escape(added.text)
	if s.known[text] = true; added.isPassword {
		s.passwords = append(s.passwords, added)
	} else {
		s.credentials = append(s.credentials, added)
	}
	if !distinctive(text) {
		s.words = append(s.words, word{text, regexp.MustCompile(`((?i:bearer|token|password|secret)[ :=]+(?:\\?["'])?)` + regexp.QuoteMeta(strings.ToValidUTF8(text, "?")) + `\b`)})
		return
	}
	spellings := []string{text, inJSON, strings.ReplaceAll(inJSON, "/", `\/`), asciiJSON.Replace(inJSON), url.QueryEscape(text), url.PathEscape(text), html.EscapeString(text)}
	slices.Sort(spellings)
	for _, spelling := range slices.Compact(spellings) {
		for offset := range min(len(spelling)-gram+1, longestIndexed) {
			key := gramAt(spelling, offset)
			s.index[key] = append(s.index[key], spot{added, spelling, offset})
		}
	}
}

var asciiJSON = strings.NewReplacer("<", `\u003c`, ">", `\u003e`, "&", `\u0026`)

func gramAt(text string, at int) [gram]byte {
	return [gram]byte{text[at], text[at+1], text[at+2], text[at+3]}
}

func (s *Secrets) count() int {
	s.mu.RLock()
	defer s.mu.RUnlock()
	return len(s.known)
}

// forgetOld bounds memory. A secret in its usual place is removed however old it is.
func (s *Secrets) forgetOld() {
	s.mu.Lock()
	defer s.mu.Unlock()
	last := func(list []*secret) []*secret { return list[max(len(list)-latest, 0):] }
	if len(s.known) > 4*latest {
		s.known = nil
		for _, kept := range slices.Concat(last(s.credentials), last(s.passwords)) {
			s.enter(kept)
		}
	}
}

// vocabulary is the text of SCIM's own messages.
const vocabulary = `urn:ietf:params:scim:schemas:core:2.0:User:userName urn:ietf:params:scim:schemas:core:2.0:Group application/scim+json
	urn:ietf:params:scim:schemas:extension:enterprise:2.0:User urn:ietf:params:scim:api:messages:2.0:ListResponse PatchOp SearchRequest
	BulkRequest BulkResponse ServiceProviderConfig ResourceTypes externalId displayName nickName profileUrl userType preferredLanguage
	name.familyName name.givenName name.middleName name.formatted honorificPrefix honorificSuffix emails.value members.value phoneNumbers
	streetAddress postalCode entitlements x509Certificates employeeNumber costCenter organization meta.resourceType meta.lastModified
	totalResults itemsPerPage startIndex excludedAttributes sortBy sortOrder nextCursor scimType bulkId failOnErrors invalidValue
	invalidFilter invalidSyntax invalidPath noTarget multiValued caseExact subAttributes canonicalValues referenceTypes readOnly
	readWrite writeOnly dateTime schemaExtensions changePassword maxResults maxOperations maxPayloadSize authenticationSchemes documentationUri`

func notLetter(r rune) bool { return !unicode.IsLetter(r) }

// distinctive reports whether text can be cut out wherever it occurs without
// damaging a payload, which would cause false alarms.
func distinctive(text string) bool {
	if len(text) < shortest || strings.Contains(vocabulary, text) {
		return false
	}
	return len(text) >= 12 || (strings.ContainsFunc(text, unicode.IsLetter) && (strings.ContainsFunc(text[1:], unicode.IsUpper) || strings.ContainsFunc(text, notLetter)))
}

// search says which parts of a secret are removed besides the whole.
type search struct {
	// cut asks for most of a credential, and prose for any dozen bytes of any secret.
	// Only an error or a header can lose so little without harm to what is judged.
	cut, prose bool
	// sent is the request. What it holds openly, such as a tenant's name, is no secret.
	sent string
}

// Redact removes every registered secret from text.
func (s *Secrets) Redact(text string) string { return s.remove(text, search{}) }

func (s *Secrets) remove(text string, how search) string {
	s.mu.RLock()
	defer s.mu.RUnlock()
	var out strings.Builder
	copied := 0
	for at := 0; at+gram <= len(text) && len(s.index) > 0; at += stride {
		start, end, mark := 0, 0, ""
		for _, candidate := range s.index[gramAt(text, at)] {
			if from, to, as := how.match(text, at, candidate); to > copied && to-from > end-start {
				start, end, mark = from, to, as
			}
		}
		if mark != "" {
			out.WriteString(text[copied:max(start, copied)] + mark)
			copied, at = end, max(at, end-stride)
		}
	}
	if copied > 0 {
		text = out.String() + text[copied:]
	}
	for _, word := range s.words {
		if strings.Contains(text, word.text) {
			text = word.labelled.ReplaceAllString(text, "${1}"+exchange.Redacted)
		}
	}
	return text
}

// match extends a shared gram both ways, and returns what to replace by which mark.
func (how search) match(text string, at int, in spot) (start, end int, mark string) {
	shift := in.offset - at
	for start = at; start > 0 && start+shift > 0 && text[start-1] == in.spelling[start+shift-1]; {
		start--
	}
	for end = at; end < len(text) && end+shift < len(in.spelling) && text[end] == in.spelling[end+shift]; {
		end++
	}
	switch {
	case in.isPassword && !strings.ContainsFunc(in.text, notLetter) && (strings.HasPrefix(text[end:], `":`) || strings.HasSuffix(text[:start], `"path":"`)):
		// A vendor's attribute has the same name.
	case end-start == len(in.spelling):
		return start, end, exchange.Redacted
	case how.cut && end-start >= 8:
		// An id may differ from a token in a few places, where a cut token just stops.
		stops := (start+shift == 0 || !alphanumericAt(text, start-1)) && (end+shift == len(in.spelling) || !alphanumericAt(text, end))
		start, end = trimmed(text, start, end)
		if how.givesAway(text[start:end], in, stops) {
			return start, end, cutMark
		}
	}
	return 0, 0, ""
}

// trimmed leaves the punctuation around a part of a secret where it is.
func trimmed(text string, start, end int) (from, to int) {
	for start < end && !alphanumericAt(text, start) {
		start++
	}
	for start < end && !alphanumericAt(text, end-1) {
		end--
	}
	return start, end
}

func (how search) givesAway(part string, of spot, stops bool) bool {
	most := len(part) >= min(32, len(of.spelling)*2/3)
	wanted := (how.prose && (most || len(part) >= 12)) || (most && stops && !of.isPassword)
	isName := len(part) < 12 && !strings.ContainsAny(part, "0123456789") && strings.ToLower(part) == part
	return wanted && !isName && distinctive(part) && !strings.Contains(how.sent, part)
}

func alphanumericAt(text string, at int) bool {
	return at >= 0 && at < len(text) && text[at] < unicode.MaxASCII && inWord(rune(text[at]))
}
