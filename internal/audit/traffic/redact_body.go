package traffic

import (
	"encoding/json"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

var (
	form = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[\w.\[\]%-]+=\S*\s*$`) })
	// A field of a form or of XML, and a password that is not a string.
	otherSecrets = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)(name="\w*(?:password|secret|token)"\r?\n\r?\n|<(?:\w+:)?\w*(?:password|secret|token)>|'\w*(?:password|secret|token)' *: *')[^\r\n<']+`)
	})
	numericValue    = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?i)("value"\s*:\s*)(-?\d[\d.e+-]*)`) })
	numericPassword = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?i)(password"\s*:\s*)-?\d+`) })
)

// body works on the text, so that broken JSON is cleaned too and stays broken.
func (r *Redactor) body(body string) string {
	if body == "" {
		return body
	}
	if body[0] != '{' && form().MatchString(body) {
		return r.parameters(body)
	}
	lower := strings.ToLower(body)
	mentions := slices.ContainsFunc(secretNames, func(name string) bool { return strings.Contains(lower, name) })
	if !mentions && !strings.Contains(body, `\`) {
		return body
	}
	parsed, err := scimjson.Parse(body)
	secrets := secretValues(parsed, false)
	broken := err != nil && strings.Contains(lower, `password"`)
	if mentions {
		body = withoutSecretNumbers(body, secrets)
	}
	if mentions && err != nil {
		body = otherSecrets().ReplaceAllString(body, "${1}"+exchange.Redacted)
	}
	return rewriteStrings(body, func(key, value string, escaped bool) string {
		switch {
		case value == "":
		case isSecretName(key) && !strings.HasSuffix(strings.ToLower(key), "password"):
			r.credentials.add(value)
			return exchange.Redacted
		case isSecretName(key), strings.EqualFold(key, "value") && broken,
			(key == "" || strings.EqualFold(key, "value")) && slices.Contains(secrets, any(value)):
			r.passwords.add(value)
			return exchange.Redacted
		case strings.EqualFold(key, "filter"):
			return withoutPasswordFilter(value)
		case escaped:
			// Decoded, a known secret shows whatever escapes it was written with.
			return r.text(value)
		}
		return value
	})
}

// withoutSecretNumbers leaves a 0, so that the wrong type is still seen.
func withoutSecretNumbers(body string, secrets []any) string {
	body = numericPassword().ReplaceAllString(body, "${1}0")
	if !slices.ContainsFunc(secrets, func(secret any) bool { _, is := secret.(json.Number); return is }) {
		return body
	}
	return numericValue().ReplaceAllStringFunc(body, func(field string) string {
		if match := numericValue().FindStringSubmatch(field); slices.Contains(secrets, any(json.Number(match[2]))) {
			return match[1] + "0"
		}
		return field
	})
}

// secretValues finds the strings and numbers that a secret's name leads to, also
// through a PATCH operation's path, a list or the key "value".
func secretValues(value any, secret bool) (found []any) {
	switch value := value.(type) {
	case string, json.Number:
		if secret {
			return []any{value}
		}
	case []any:
		for _, item := range value {
			found = append(found, secretValues(item, secret)...)
		}
	case scimjson.Object:
		for name, inner := range value {
			passedOn := strings.EqualFold(name, "value") && (secret || isSecretName(scimjson.String(value, "path")))
			found = append(found, secretValues(inner, passedOn || isSecretName(name))...)
		}
	}
	return found
}

// rewriteStrings passes each JSON string that is not a key through change, with
// the key before it. What does not change keeps its bytes.
func rewriteStrings(text string, change func(key, value string, escaped bool) string) string {
	var out strings.Builder
	key, copied := "", 0
	for at := 0; at < len(text); at++ {
		if text[at] != '"' {
			continue
		}
		start := at
		for at++; at < len(text) && text[at] != '"'; at++ {
			if text[at] == '\\' {
				at++
			}
		}
		end := min(at, len(text))
		value := text[start+1 : end]
		escaped := strings.Contains(value, `\`)
		if escaped {
			_ = json.Unmarshal([]byte(`"`+value+`"`), &value) // a broken escape stays as it is
		}
		if strings.HasPrefix(strings.TrimLeft(text[min(end+1, len(text)):], " \t\r\n"), ":") {
			key = value
			continue
		}
		if changed := change(key, value, escaped); changed != value {
			out.WriteString(text[copied:start+1] + scimjson.Escape(changed))
			copied = end
		}
		key = ""
	}
	if copied == 0 {
		return text
	}
	return out.String() + text[copied:]
}
