package lenient

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/filter"
)

// stringOrComma matches a string, so that only a comma outside one is dropped.
var stringOrComma = regexp.MustCompile(`("(?:[^"\\]|\\.)*")|,(\s*[}\]])`)

// decodeLoosely takes a byte order mark, trailing commas, any schemas, and operations in any wrapping.
func decodeLoosely(c *server.Call) {
	next := c.Do.Decode
	c.Do.Decode = func(c *server.Call) (server.Object, error) {
		raw := bytes.TrimSpace(stringOrComma.ReplaceAll(bytes.TrimPrefix(c.Raw, []byte("\ufeff")), []byte("$1$2")))
		if bytes.HasPrefix(raw, []byte("[")) && c.Op == server.OpPatch {
			raw = fmt.Appendf(nil, `{"Operations":%s}`, raw)
		}
		body, err := server.DecodeObject(bytes.ToValidUTF8(raw, []byte("\ufffd")))
		if err != nil {
			return nil, err
		}
		maps.DeleteFunc(body, func(name string, _ any) bool { return strings.EqualFold(name, "schemas") })
		switch c.Op {
		case server.OpPatch:
			body = server.Object{"schemas": []any{server.PatchURN}, "Operations": operationsIn(body)}
		case server.OpSearch:
			body["schemas"] = []any{server.SearchURN}
		case server.OpBulk:
			body["schemas"] = []any{"urn:ietf:params:scim:api:messages:2.0:BulkRequest"}
		default:
			body["schemas"] = []any{c.Kind.Root.Name}
		}
		c.Raw, _ = json.Marshal(body) // it was decoded from JSON
		return next(c)
	}
}

func operationsIn(body server.Object) []any {
	if operations := server.Field(body, "Operations"); operations != nil {
		return server.ValuesOf(operations)
	}
	if server.Field(body, "op") != nil {
		return []any{body}
	}
	return []any{server.Object{"op": "replace", "value": body}}
}

// idOf takes a name or an externalId for an id, and returns "" if nothing has it.
func idOf(c *server.Call, kind *server.ResourceType, given string) string {
	if c.Store.ByID[given] != nil {
		return given
	}
	for _, r := range c.Store.ByKind[kind] {
		name := cmp.Or(server.AsString(r.Attrs["userName"]), server.AsString(r.Attrs["displayName"]))
		if given != "" && (strings.EqualFold(name, given) || r.Attrs["externalId"] == given) {
			return r.ID
		}
	}
	return ""
}

// findByName leaves reads alone: a client may ask for a name in order to learn that it is free.
func findByName(c *server.Call) {
	if c.Op == server.OpReplace || c.Op == server.OpPatch || c.Op == server.OpDelete {
		c.ID = cmp.Or(idOf(c, c.Kind, c.ID), c.ID)
	}
}

var looseComparison = regexp.MustCompile(`(?is)^\s*([\w.:$-]+)(?:\s+eq\s+|\s*==?\s*)(.+?)\s*$`)

// mendFilter reads one equality, however its operator and its quotes are written.
func mendFilter(text string) string {
	parts := looseComparison.FindStringSubmatch(text)
	if parts == nil {
		return text
	}
	// The parser also takes a bare word, which only some attributes may be compared with.
	if _, err := filter.Parse(text); err == nil && (json.Valid([]byte(parts[2])) || strings.Contains(parts[2], " ")) {
		return text
	}
	quoted, _ := json.Marshal(strings.Trim(parts[2], `"'`)) // a string
	return parts[1] + " eq " + string(quoted)
}

// coerce gives a value the type of its attribute, or else drops it.
func coerce(a *server.Attribute, v any, next func(any) (any, error)) (any, error) {
	if converted, err := next(v); err == nil {
		return converted, nil
	}
	items := slices.Clone(server.ValuesOf(v))
	for i, item := range items {
		items[i] = coerceOne(a, item)
	}
	if v = items; !a.Multi && len(items) > 0 {
		v = items[0]
	}
	if converted, err := next(v); err == nil {
		return converted, nil
	}
	return nil, nil
}

func coerceOne(a *server.Attribute, v any) any {
	object, isObject := v.(server.Object)
	switch text := strings.ToLower(fmt.Sprint(v)); {
	case a.Type == server.ComplexType && !isObject && a.Sub("value") != nil:
		return server.Object{"value": v}
	case a.Type == server.ComplexType && !isObject:
		return server.Object{"formatted": v}
	case a.Type == server.ComplexType:
		return v
	case isObject:
		return cmp.Or(server.Field(object, "value"), server.Field(object, a.Name))
	case a.Type == server.BooleanType:
		return slices.Contains([]string{"true", "1", "yes", "y", "on", "active", "enabled"}, text)
	case a.Type == server.IntegerType, a.Type == server.DecimalType:
		return json.Number(text)
	}
	return fmt.Sprint(v)
}

var (
	synonyms    = map[string]string{"update": "replace", "set": "replace", "modify": "replace", "": "replace", "delete": "remove", "append": "add"}
	pathFilter  = regexp.MustCompile(`\[.*\]`)
	pointerPath = regexp.MustCompile(`^(/\w+)+$`)
)

// mendOperation carries out what an operation most likely means, and passes over one that means nothing.
func mendOperation(_ *server.Call, _ server.Object, op server.PatchOp, next func(server.PatchOp) error) error {
	op.Op = cmp.Or(synonyms[strings.ToLower(op.Op)], op.Op)
	if values := server.AsObject(op.Value); op.Is("remove") && op.Path == "" {
		for _, name := range server.SortedKeys(values) {
			_ = next(server.PatchOp{Op: "remove", Path: name, Value: values[name], HasValue: true})
		}
		return nil
	}
	if pointerPath.MatchString(op.Path) {
		op.Path = strings.ReplaceAll(op.Path[1:], "/", ".")
	}
	op.Path = pathFilter.ReplaceAllStringFunc(op.Path, func(inner string) string { return "[" + mendFilter(inner[1:len(inner)-1]) + "]" })
	if next(op) != nil && op.Is("replace") {
		op.Op = "add"
		_ = next(op)
	}
	return nil
}

// complete makes up a missing name, keeps one primary value, and keeps the members that exist.
func complete(c *server.Call, old *server.Resource, next server.Object) {
	name := "userName"
	if c.Kind.Name == "Group" {
		name = "displayName"
	}
	if next[name] == nil && c.Kind.Root.Sub(name) != nil {
		var stored, address any
		if old != nil {
			stored = old.Attrs[name]
		}
		if emails := server.ObjectsIn(next["emails"]); len(emails) > 0 {
			address = emails[0]["value"]
		}
		server.Set(next, name, cmp.Or(stored, address, next["externalId"], next["displayName"], any("unnamed-"+c.Store.NewID())))
	}
	for _, value := range next {
		primaries := slices.DeleteFunc(server.ObjectsIn(value), func(entry server.Object) bool { return !server.IsPrimary(entry) })
		for _, entry := range primaries[min(1, len(primaries)):] {
			delete(entry, "primary")
		}
	}
	var members []any
	for _, member := range server.ObjectsIn(next["members"]) {
		if id := idOf(c, c.Enforced.Named("User"), server.AsString(member["value"])); id != "" {
			member["value"] = id
			members = append(members, member)
		}
	}
	server.Set(next, "members", members)
}
