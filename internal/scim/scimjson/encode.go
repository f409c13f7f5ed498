package scimjson

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// Encode writes a decoded value as compact JSON with sorted keys. The bytes are
// those of encoding/json without its HTML escapes; recordings depend on that.
func Encode(value any) string {
	room := rooms.Get().(*[4096]byte)
	defer rooms.Put(room)
	return string(appendValue(room[:0], value))
}

var rooms = sync.Pool{New: func() any { return new([4096]byte) }}

// Escape returns text as it stands between the quotes of a JSON string.
func Escape(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' || r == '"' || r == '\\' }) {
		return text
	}
	quoted := Encode(text)
	return quoted[1 : len(quoted)-1]
}

func appendValue(out []byte, value any) []byte {
	switch typed := value.(type) {
	case string:
		return AppendString(out, typed)
	case nil:
		return append(out, "null"...)
	case bool:
		return strconv.AppendBool(out, typed)
	case []any:
		if len(typed) > 0 {
			separator := byte('[')
			for _, item := range typed {
				out, separator = appendValue(append(out, separator), item), ','
			}
			return append(out, ']')
		}
	case Object:
		if len(typed) > 0 {
			return appendObject(out, typed)
		}
	}
	return append(out, marshal(value)...)
}

func appendObject(out []byte, object Object) []byte {
	names := make([]string, 0, 16)
	for name := range object {
		names = append(names, name)
	}
	slices.Sort(names)
	separator := byte('{')
	for _, name := range names {
		out = append(AppendString(append(out, separator), name), ':')
		out, separator = appendValue(out, object[name]), ','
	}
	return append(out, '}')
}

// AppendString appends text as a JSON string.
func AppendString(out []byte, text string) []byte {
	start, copied := len(out), 0
	out = append(out, '"')
	for i := range len(text) {
		switch c := text[i]; {
		case c == '"' || c == '\\':
			out, copied = append(append(out, text[copied:i]...), '\\'), i
		case c == '\n':
			out, copied = append(append(out, text[copied:i]...), '\\', 'n'), i+1
		case c < ' ' || c > '~':
			return append(out[:start], marshal(text)...)
		}
	}
	return append(append(out, text[copied:]...), '"')
}

// marshal is for all that is too rare to deserve a faster way.
func marshal(value any) []byte {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		panic(fmt.Sprintf("scimjson: %T is not decoded JSON: %v", value, err))
	}
	return bytes.TrimSuffix(out.Bytes(), []byte("\n"))
}
