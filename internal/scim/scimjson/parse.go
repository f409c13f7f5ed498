package scimjson

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/tidwall/gjson"
)

// maxDepth bounds nesting. Real SCIM payloads stay under ten levels.
const maxDepth = 64

// Parse decodes exactly one JSON value, as encoding/json would with UseNumber.
// Its strings share text's memory, so clone one that should outlive a large text.
func Parse(text string) (any, error) {
	if !utf8.ValidString(text) {
		return nil, errors.New("it is not valid UTF-8")
	}
	if tooDeep(text) {
		return nil, fmt.Errorf("it is nested more than %d levels deep", maxDepth)
	}
	// RFC 8259 §8.1 lets a parser ignore a byte-order mark.
	if text = strings.TrimPrefix(text, "\ufeff"); !gjson.Valid(text) {
		return nil, whyInvalid(text)
	}
	return decode(gjson.Parse(text)), nil
}

func decode(value gjson.Result) any {
	switch value.Type {
	case gjson.Null:
		return nil
	case gjson.True, gjson.False:
		return value.Type == gjson.True
	case gjson.Number:
		return json.Number(value.Raw)
	case gjson.String:
		return unquote(value)
	}
	if value.IsArray() {
		list := []any{}
		for _, item := range value.ForEach {
			list = append(list, decode(item))
		}
		return list
	}
	object := Object{}
	for key, inner := range value.ForEach {
		object[unquote(key)] = decode(inner)
	}
	return object
}

// unquote leaves \u escapes to encoding/json, since gjson loses what follows half a surrogate pair.
func unquote(value gjson.Result) string {
	if len(value.Raw) == len(value.Str)+len(`""`) || !strings.Contains(value.Raw, `\u`) {
		return value.Str
	}
	var text string
	_ = json.Unmarshal([]byte(value.Raw), &text) // the whole was valid
	return text
}

func whyInvalid(text string) error {
	if strings.Trim(text, " \t\r\n") == "" {
		return errEmpty
	}
	var first json.RawMessage
	err := json.NewDecoder(strings.NewReader(text)).Decode(&first)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		start := max(0, int(syntax.Offset)-1)
		return fmt.Errorf("it stops being JSON at byte %d, at %q", start+1, strings.ToValidUTF8(Brief(text[start:], 40), ""))
	} else if err != nil {
		return errors.New("it ends in the middle of a value")
	}
	return errors.New("text follows the JSON value")
}

var errEmpty = errors.New("it is empty")

func tooDeep(text string) bool {
	if strings.Count(text, "{")+strings.Count(text, "[") <= maxDepth {
		return false
	}
	depth, inString := 0, false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case inString && c == '\\':
			i++
		case c == '"':
			inString = !inString
		case inString:
		case c == '{' || c == '[':
			if depth++; depth > maxDepth {
				return true
			}
		case c == '}' || c == ']':
			depth--
		}
	}
	return false
}
