package exchange

import (
	"net/http"
	"slices"
	"strconv"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// AppendJSON appends what encoding/json would write without its HTML escapes.
// Exchanges are most of a report, and reflection takes several times as long.
func (e *Exchange) AppendJSON(out []byte) []byte {
	out = scimjson.AppendString(append(out, `{"method":`...), e.Method)
	out = scimjson.AppendString(append(out, `,"url":`...), e.URL)
	out = scimjson.AppendString(append(out, `,"path":`...), e.Path)
	out = appendText(out, `,"query":`, e.Query)
	out = appendText(out, `,"credentials":`, string(e.Credentials))
	out = appendHeader(out, `,"requestHeaders":`, e.RequestHeader)
	out = appendText(out, `,"requestBody":`, e.RequestBody)
	if e.Status != 0 {
		out = strconv.AppendInt(append(out, `,"status":`...), int64(e.Status), 10)
	}
	out = appendHeader(out, `,"responseHeaders":`, e.ResponseHeader)
	out = appendText(out, `,"responseBody":`, e.ResponseBody)
	out = appendText(out, `,"error":`, e.Error)
	return append(out, '}')
}

func appendText(out []byte, key, text string) []byte {
	if text == "" {
		return out
	}
	return scimjson.AppendString(append(out, key...), text)
}

func appendHeader(out []byte, key string, header http.Header) []byte {
	if len(header) == 0 {
		return out
	}
	names := make([]string, 0, 16)
	for name := range header {
		names = append(names, name)
	}
	slices.Sort(names)
	out = append(out, key...)
	separator := byte('{')
	for _, name := range names {
		out, separator = append(scimjson.AppendString(append(out, separator), name), ":["...), ','
		for i, value := range header[name] {
			if i > 0 {
				out = append(out, ',')
			}
			out = scimjson.AppendString(out, value)
		}
		out = append(out, ']')
	}
	return append(out, '}')
}
