package privacy

import (
	"encoding/json"
	"regexp"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// fields finds the values of JSON fields, and of PATCH operations on them, by their
// names. It works on text, so that broken JSON is cleaned too and stays broken.
type fields []*regexp.Regexp

const (
	quoted      = `"(?:[^"\\\n]|\\.)*"`
	scalar      = `(?:"(?:[^"\\]|\\.)*"?|-?\d[\d.e+-]*)`
	secretNames = `password|passwd|passphrase|secret|token|apikey|api_key|assertion|private_key|privatekey|authorization`
)

var (
	// A run compares everything else that it sent, so only a password is secret there.
	passwordFields = fieldsNamed(`"(?:[^"\s]*:)?password"`, quoted)
	secretFields   = fieldsNamed(`"[^"]*(?:`+secretNames+`)"`, scalar+`|\[(?:`+quoted+`|[^\]"])*|\{(?:`+quoted+`|[^}"])*`)
	keyedScalar    = regexp.MustCompile(`(` + quoted + `\s*:\s*)?(` + scalar + `|[tfn{\[])`)
)

func fieldsNamed(name, value string) fields {
	name, value = `(?P<name>`+name+`)`, `(?P<value>`+value+`)`
	const between = `(?:` + quoted + `|[^{}"])*?`
	return fields{
		regexp.MustCompile(`(?i)` + name + `\s*:\s*` + value),
		regexp.MustCompile(`(?i)path"?\s*:\s*` + name + between + `"value"\s*:\s*` + value),
		regexp.MustCompile(`(?i)"value"\s*:\s*` + value + between + `"?path"?\s*:\s*` + name),
	}
}

// remove replaces each value, and tells found of it.
func (f fields) remove(text string, found func(name, value string)) string {
	if !strings.Contains(strings.ToLower(text), "path") {
		f = f[:1] // the other forms are slow, and find only operations
	}
	for _, form := range f {
		text = form.ReplaceAllStringFunc(text, func(field string) string {
			at, value := form.FindStringSubmatchIndex(field), 2*form.SubexpIndex("value")
			name := string(form.ExpandString(nil, "$name", field, at))
			return field[:at[value]] + withoutScalars(field[at[value]:at[value+1]], func(secret string) { found(strings.Trim(name, `"`), secret) }) + field[at[value+1]:]
		})
	}
	return text
}

// withoutScalars replaces a value, the items of a list, or an object's "value".
func withoutScalars(text string, found func(string)) string {
	return keyedScalar.ReplaceAllStringFunc(text, func(part string) string {
		match := keyedScalar.FindStringSubmatch(part)
		switch key, value := match[1], match[2]; {
		case value == `""`, strings.ContainsAny(value[:1], "tfn{["), key != "" && !strings.HasPrefix(strings.ToLower(key), `"value"`):
			return part
		case value[0] != '"':
			return key + "0" // so that the wrong type is still seen
		default:
			found(decoded(value))
			return key + `"` + exchange.Redacted + `"`
		}
	})
}

// changeEscapedStrings passes each JSON string that has an escape through change. A
// regular expression would take a tenth of a run's time, since every answer comes by here.
func changeEscapedStrings(text string, change func(literal string) string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var changed strings.Builder
	done, start, escaped := 0, -1, false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\n':
			start = -1
		case c == '\\' && start >= 0 && !strings.HasPrefix(text[i+1:], "\n"):
			i, escaped = i+1, true
		case c == '"' && start < 0:
			start, escaped = i, false
		case c == '"':
			if escaped {
				changed.WriteString(text[done:start] + change(text[start:i+1]))
				done = i + 1
			}
			start = -1
		}
	}
	return changed.String() + text[done:]
}

func decoded(literal string) (text string) {
	if json.Unmarshal([]byte(literal), &text) != nil {
		return strings.Trim(literal, `"`)
	}
	return text
}

// WithoutPasswords removes the values of password attributes and of PATCH
// operations on them from text, which need not be valid JSON.
func WithoutPasswords(text string) string {
	if !strings.Contains(strings.ToLower(text), `password"`) {
		return text
	}
	return passwordFields.remove(text, func(_, _ string) {})
}

// Passwords finds those values in decoded JSON.
func Passwords(value any) (found []string) {
	passwordFields.remove(scimjson.Encode(value), func(_, password string) { found = append(found, password) })
	return found
}
