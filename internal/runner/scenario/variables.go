package scenario

import (
	"cmp"
	"fmt"
	"net/url"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/sample"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/naming"
)

// Escape makes a variable's text fit the place where it stands.
type Escape func(string) string

// The places where variables stand.
var (
	AsText Escape = func(text string) string { return text }
	InJSON Escape = scimjson.Escape
	InPath Escape = url.PathEscape
)

// Remember makes a value available as ${name}.
func (w *World) Remember(name string, value any) { w.remembered[name] = value }

// Expand replaces each ${variable}: a string by its escaped text, and any other
// value by its JSON. $${ stands for ${ itself. docs/steps.md lists the variables.
func (w *World) Expand(text string, escape Escape) (string, error) {
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(text, "${")
		out.WriteString(before)
		if !found {
			return out.String(), nil
		}
		if text = rest; strings.HasSuffix(before, "$") {
			out.WriteByte('{')
			continue
		}
		expression, after, closed := strings.Cut(rest, "}")
		if !closed {
			return "", fmt.Errorf("${%s has no closing }", scimjson.Brief(rest, 20))
		}
		value, err := w.evaluate(expression)
		if err != nil {
			return "", err
		}
		if plain, isString := value.(string); isString {
			out.WriteString(escape(plain))
		} else {
			out.WriteString(scimjson.Encode(value))
		}
		text = after
	}
}

// JSON expands and parses text that a scenario wrote.
func (w *World) JSON(text string) (any, error) {
	expanded, err := w.Expand(text, InJSON)
	if err != nil {
		return nil, err
	}
	value, err := scimjson.Parse(expanded)
	if err != nil {
		return nil, fmt.Errorf("its JSON is not valid: %w", err)
	}
	return value, nil
}

// Object is JSON for text that must be an object.
func (w *World) Object(text string) (scimjson.Object, error) {
	value, err := w.JSON(text)
	object, ok := value.(scimjson.Object)
	if err == nil && !ok {
		err = fmt.Errorf("its JSON must be an object, and is %s", scimjson.Brief(text, 40))
	}
	return object, err
}

func (w *World) evaluate(expression string) (any, error) {
	parts := strings.Split(expression, "|")
	value, err := w.variable(strings.TrimSpace(parts[0]))
	for _, name := range parts[1:] {
		if err == nil {
			value, err = w.transform(strings.TrimSpace(name), value)
		}
	}
	return value, err
}

func (w *World) variable(expression string) (any, error) {
	if value, ok := w.remembered[expression]; ok {
		return value, nil
	}
	if words, isNew := strings.CutPrefix(expression, "new "); isNew {
		return w.newResource(words)
	}
	if name, path, dotted := strings.Cut(expression, "."); dotted {
		return w.member(name, path)
	}
	switch expression {
	case "password", "otherPassword", "weakPassword":
		password := sample.Password()
		if expression == "weakPassword" {
			password = "k3" + strings.ToLower(password[len(password)-6:])
		}
		w.Base.Secrets.AddPassword(password)
		w.Remember(expression, password)
		return password, nil
	case "plain":
		return w.plain(w.Plain(w.Spelt...))
	case "otherPlain":
		return w.plain(w.OtherPlain(w.Spelt...))
	case "tag":
		return w.Tag, nil
	case "domain":
		return w.Domain, nil
	case "unknownId":
		return naming.UnknownID(w.Marker, w.id), nil
	case "base":
		return w.Base.Root(), nil
	case "parent":
		return w.Base.Root()[:strings.LastIndexByte(w.Base.Root(), '/')], nil
	case "tenant":
		return exchange.IDIn(w.Base.Root()), nil
	case "origin":
		return w.Base.Origin(), nil
	case "enterprise":
		return discovery.EnterpriseURN, nil
	}
	return nil, fmt.Errorf("there is no variable ${%s}", expression)
}

// newResource reads "user ada", or "user ada with NAME".
func (w *World) newResource(words string) (any, error) {
	words, variable, changed := strings.Cut(words, " with ")
	typeName, name, _ := strings.Cut(words, " ")
	r, err := w.Declare(typeName, cmp.Or(name, typeName))
	if err != nil {
		return nil, err
	}
	if changes, isObject := w.remembered[variable].(scimjson.Object); isObject {
		err = w.Change(r, changes, false)
	} else if changed {
		err = fmt.Errorf("${%s} is not an object that a step has defined", variable)
	}
	return r.Sent, err
}

func (w *World) member(name, path string) (any, error) {
	if value, ok := w.remembered[name]; ok {
		return scimjson.Get(value, path), nil
	}
	if crowd, ok := w.crowds[name]; ok && path == "members" {
		return Members(crowd), nil
	}
	switch name {
	case "setting":
		if w.Settings[path] == "" {
			return nil, MissingSetting(path)
		}
		return w.Settings[path], nil
	case "config":
		if w.Config(path) == nil {
			return nil, Unsupported("/ServiceProviderConfig does not give %s", path)
		}
		return w.Config(path), nil
	}
	r, err := w.Declared(name)
	if err != nil {
		return nil, err
	}
	if path == "email" && r.Type.Name == discovery.User.Name && scimjson.Field(r.Sent, path) == nil {
		return w.email(r), nil
	}
	if path == "plain" {
		if _, err := w.plain(w.Plain(w.Spelt...)); err != nil {
			return nil, err
		}
		path = w.Plain(w.Spelt...)
	}
	return w.attribute(r, path)
}

// attribute prefers what was sent, and asks the server for the rest.
func (w *World) attribute(r *Resource, path string) (any, error) {
	if value := scimjson.Get(r.Sent, path); value != nil && path != "id" && !strings.HasPrefix(path, "meta") {
		return value, nil
	}
	if err := cmp.Or(w.leftOut(r, path), r.Exists()); err != nil || path == "id" {
		return r.ID, err
	}
	if scimjson.Get(r.Known, path) == nil {
		if err := w.Refresh(r); err != nil {
			return nil, err
		}
	}
	if value := scimjson.Get(r.Known, path); value != nil {
		return value, nil
	}
	return nil, Differs(path+" of "+r.Name, "a value", "nothing")
}

// Members is the value of a group's members attribute.
func Members(resources []*Resource) []any {
	members := make([]any, len(resources))
	for i, r := range resources {
		members[i] = scimjson.Object{"value": r.ID}
	}
	return members
}

// MissingSetting skips a scenario, and names the setting that would let it run.
func MissingSetting(name string) *Stop {
	if subject.IsToken(name) {
		return Skip(result.NotEnabled, "needs the setting %s: put it in SCIMPROOF_%s, or its file under token-files in scimproof.yaml",
			name, strings.ToUpper(strings.ReplaceAll(name, "-", "_")))
	}
	return Skip(result.NotEnabled, "needs the setting %s: give --set %s=VALUE, or put it under settings in scimproof.yaml", name, name)
}
