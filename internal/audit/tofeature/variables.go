package tofeature

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// named maps the attributes whose values name someone to the stem of their stand-ins.
var named = map[string]string{
	"username": "login", "emails": "mail", "emails.value": "mail", "emails.display": "mail", "ims.value": "im", "externalid": "ext",
	"displayname": "name", "nickname": "name", "name.givenname": "name", "name.familyname": "name", "name.middlename": "name",
	"name.formatted": "name", "members.display": "name", "members.displayname": "name", "manager.displayname": "name", "employeenumber": "number",
}

// referring lists the attributes whose values are ids.
var referring = []string{"id", "members", "members.value", "manager", "manager.value"}

var (
	brackets = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\[.*\]`) })
	// comparison matches a[ or ].b or a comparison, whose attribute may have gone before.
	comparison = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)([\w:.$-]+)\[|\](\.\w+)?|([\w:.$-]*)(?: +(?:eq|ne|co|sw|ew|gt|lt|ge|le) *| *=+ *)("(?:[^"\\]|\\.)*"|[^ )\]]+)`)
	})
)

// attributeOf reduces a path to its names: emails[…].value to emails.value.
func attributeOf(path string) string {
	if strings.Contains(path, "[") {
		path = brackets().ReplaceAllString(path, "")
	}
	if colon := strings.LastIndexByte(path, ':'); colon >= 0 {
		if path = path[colon+1:]; path == "User" || path == "Group" {
			return ""
		}
	}
	return strings.ToLower(path)
}

func below(parent, name string) string { return strings.Trim(parent+"."+attributeOf(name), ".") }

// literal keeps text from being read as a variable.
func literal(text string) string { return strings.ReplaceAll(text, "${", "$${") }

// text returns what stands in the feature for one string.
func (s *scenario) text(attribute, value string) string {
	switch {
	case value == "":
		return value
	case value == exchange.Redacted && strings.HasSuffix(attribute, "password"):
		return "${password}"
	case attribute == "groups.value":
		return s.reference(groups, value)
	case slices.Contains(referring, attribute):
		return s.reference("", value)
	case named[attribute] != "":
		return s.standIn(named[attribute], value)
	case s.byID[value] != nil && len(value) >= 8:
		return s.reference("", value)
	case strings.Contains(value, "@") && !strings.Contains(value, " "):
		return s.standIn("mail", value)
	}
	return literal(value)
}

type standIn struct{ spelling, text string }

// standIn keeps what tends to break servers: odd characters, and a second spelling.
func (s *scenario) standIn(stem, value string) string {
	first, known := s.standIns[strings.ToLower(value)]
	if !known {
		local, _, isAddress := strings.Cut(value, "@")
		first = standIn{value, fmt.Sprintf("${tag}-%s%d", stem, len(s.standIns)+1)}
		for _, r := range local {
			odd := strings.ContainsRune("+'&%#", r) || (r == ' ' && stem != "name") || (r > unicode.MaxASCII && unicode.IsLetter(r))
			if odd && !strings.ContainsRune(first.text, r) && len(first.text) < 24 {
				first.text += string(r) + "x"
			}
		}
		if isAddress {
			first.text += "@${domain}"
		}
		s.standIns[strings.ToLower(value)] = first
	}
	if first.spelling == value {
		return first.text
	}
	return strings.NewReplacer("${TAG}", "${tag|upper}", "${DOMAIN}", "${domain|upper}").Replace(strings.ToUpper(first.text))
}

// expression puts variables into a filter or a PATCH path.
func (s *scenario) expression(text string) string {
	var out strings.Builder
	parent, part, copied := "", "", 0
	for _, at := range comparison().FindAllStringSubmatchIndex(text, -1) {
		group := func(n int) string { return text[max(at[2*n], 0):max(at[2*n+1], 0)] }
		switch {
		case group(1) != "":
			parent = attributeOf(group(1))
		case text[at[0]] == ']':
			parent, part = "", parent+strings.ToLower(group(2))
		case group(3) == "":
			out.WriteString(literal(text[copied:at[8]]) + s.operand(part, group(4)))
			copied = at[9]
		default:
			out.WriteString(literal(text[copied:at[8]]) + s.operand(below(parent, group(3)), group(4)))
			copied = at[9]
		}
	}
	return out.String() + literal(text[copied:])
}

// operand keeps a value's quotes, right or wrong.
func (s *scenario) operand(attribute, written string) string {
	if decoded := ""; written[0] == '"' && json.Unmarshal([]byte(written), &decoded) == nil {
		return scimjson.Encode(s.text(attribute, decoded))
	}
	bare := strings.Trim(written, `"'`)
	if json.Valid([]byte(written)) || bare == "" {
		return written
	}
	return strings.Replace(written, bare, s.text(attribute, bare), 1)
}

// value puts variables into JSON.
func (s *scenario) value(attribute string, value any) any {
	switch value := value.(type) {
	case string:
		return s.text(attribute, value)
	case []any:
		items := make([]any, len(value))
		for i, item := range value {
			items[i] = s.value(attribute, item)
		}
		return items
	case scimjson.Object:
		return s.object(attribute, value)
	}
	return value
}

func (s *scenario) object(attribute string, fields scimjson.Object) scimjson.Object {
	object, path := scimjson.Object{}, scimjson.String(fields, "path")
	if id := scimjson.String(fields, "value"); attribute == "members" && id != "" && strings.EqualFold(scimjson.String(fields, "type"), "Group") {
		s.thing(groups, id) // or it would be taken for a user
	}
	for _, key := range slices.Sorted(maps.Keys(fields)) {
		switch name, inner := below(attribute, key), fields[key]; {
		case name == "meta":
			object[key] = scimjson.Merge(nil, scimjson.Object{"resourceType": scimjson.Field(inner, "resourceType")})
		case (name == "groups" || strings.HasSuffix(name, "$ref")) && !scimjson.Unassigned(inner):
			// They point into the recorded tenant, and a server ignores them.
		case name == "operations.value":
			object[key] = s.value(attributeOf(path), inner)
		case (name == "filter" || name == "operations.path") && scimjson.Text(inner) != "":
			object[key] = s.expression(scimjson.Text(inner))
		default:
			object[s.expression(key)] = s.value(name, inner)
		}
	}
	return object
}

// docString lays out JSON below a step.
func docString(value any) string {
	const margin, width = "      ", 110
	text := scimjson.Encode(value)
	if object, isObject := value.(scimjson.Object); isObject && len(text) > width {
		var lines []string
		for _, key := range slices.Sorted(maps.Keys(object)) {
			var inner bytes.Buffer
			if compact := scimjson.Encode(object[key]); len(compact) <= width {
				inner.WriteString(compact)
			} else {
				_ = json.Indent(&inner, []byte(compact), margin+"  ", "  ") // it was just encoded
			}
			lines = append(lines, margin+"  "+scimjson.Encode(key)+": "+inner.String())
		}
		text = "{\n" + strings.Join(lines, ",\n") + "\n" + margin + "}"
	}
	// Gherkin would take the backslashes out of three escaped quotes.
	text = strings.ReplaceAll(text, `\"\"\"`, `\"\u0022\"`)
	return "\n" + margin + `"""json` + "\n" + margin + text + "\n" + margin + `"""`
}
