package traffic

import (
	"cmp"
	"encoding/base64"
	"encoding/json"
	"regexp"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

// The cassettes of vcrpy and of Ruby's VCR differ by release and by HTTP library, and
// carry tags of their languages. So they are read node by node.

// child follows keys, and returns an empty node where they end early.
func child(node *yaml.Node, keys ...string) *yaml.Node {
	if node = cmp.Or(node.Alias, node); len(keys) == 0 {
		return node
	}
	for i := 0; node.Kind == yaml.MappingNode && i+1 < len(node.Content); i += 2 {
		if child(node.Content[i]).Value == keys[0] {
			return child(node.Content[i+1], keys[1:]...)
		}
	}
	return &yaml.Node{}
}

func firstOf(list *yaml.Node) *yaml.Node {
	if len(list.Content) == 0 {
		return &yaml.Node{}
	}
	return list.Content[0]
}

// hasURI tells these cassettes from go-vcr's, whose requests have a url.
func hasURI(interaction *yaml.Node) bool { return !child(interaction, "request", "uri").IsZero() }

func readVCR(item *yaml.Node) (raw interaction) {
	request, response := child(item, "request"), child(item, "response")
	raw.Request.Method = strings.TrimPrefix(textOf(child(request, "method")), ":") // a Ruby symbol
	raw.Request.URL, raw.Request.Headers = textOf(child(request, "uri")), headersOf(child(request, "headers"))
	raw.Request.Body, raw.requestUnseen = bodyOf(child(request, "body"))
	raw.Response.Headers = headersOf(child(response, "headers"))
	// With httpx, older releases of vcrpy write content and status_code.
	if content := child(response, "content"); !content.IsZero() {
		raw.Response.Body, raw.responseUnseen = bodyOf(content)
	} else if body := child(response, "body"); !body.IsZero() {
		raw.Response.Body, raw.responseUnseen = bodyOf(body)
	} else {
		return raw // it was cut, since Ruby writes the body after the status
	}
	if code, err := strconv.Atoi(cmp.Or(textOf(child(response, "status", "code")), textOf(child(response, "status_code")))); err == nil {
		raw.Response.Code = &code
	}
	return raw
}

func textOf(node *yaml.Node) string {
	switch node = child(node); {
	case node.Kind != yaml.ScalarNode || node.Tag == "!!null":
		return ""
	case strings.HasSuffix(node.Tag, "!binary"), strings.HasSuffix(node.Tag, "python/bytes"):
		text, _ := fromBase64(node.Value)
		return text
	}
	return node.Value
}

func fromBase64(text string) (string, bool) {
	decoded, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(strings.Join(strings.Fields(text), ""), "="))
	return string(decoded), err == nil
}

func headersOf(node *yaml.Node) map[string][]string {
	headers := map[string][]string{}
	for i := 0; node.Kind == yaml.MappingNode && i+1 < len(node.Content); i += 2 {
		name, values := textOf(node.Content[i]), child(node.Content[i+1])
		if values.Kind != yaml.SequenceNode {
			values = &yaml.Node{Content: []*yaml.Node{values}}
		}
		for _, value := range values.Content {
			headers[name] = append(headers[name], textOf(value))
		}
	}
	return headers
}

func bodyOf(node *yaml.Node) (body string, unseen bool) {
	if encoded := child(node, "base64_string"); !encoded.IsZero() && textOf(child(node, "string")) == "" {
		body, decoded := fromBase64(textOf(encoded))
		return body, !decoded
	}
	if inner := child(node, "string"); !inner.IsZero() {
		node = inner
	}
	if node.Kind == yaml.ScalarNode || node.IsZero() {
		return textOf(node), false
	}
	// With aiohttp it is the object that the client gave as json.
	var object map[string]any
	if node.Tag != "!!map" || node.Decode(&object) != nil || object["encoding"] != nil {
		return "", true
	}
	text, err := json.Marshal(object)
	return string(text), err != nil
}

var jsonEscape = regexp.MustCompile(`\\u[dD][89abAB][[:xdigit:]]{2}\\u[[:xdigit:]]{4}|\\.`)

// jsonAsYAML rewrites the two escapes of a cassette in JSON that YAML lacks.
func jsonAsYAML(text string) string {
	if !strings.HasPrefix(strings.TrimSpace(text), "{") {
		return text
	}
	return jsonEscape.ReplaceAllStringFunc(text, func(escape string) string {
		var decoded string
		if (escape == `\/` || len(escape) > 2) && json.Unmarshal([]byte(`"`+escape+`"`), &decoded) == nil {
			return decoded
		}
		return escape
	})
}
