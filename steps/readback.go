package steps

import (
	"errors"
	"maps"
	"net/http"
	"reflect"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/runner/subject"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/match"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

func readBackSteps() []Step {
	return []Step{
		{Kind: Check, Phrase: `reading {name} back shows:`, run: onResource(showsPattern),
			Meaning: "A fresh read matches the pattern."},
		{Kind: Check, Phrase: `reading {name} back shows only this change:`, run: onResource(showsChange),
			Meaning: "A fresh read matches the pattern, and every other attribute that the scenario set is as it was before the request."},
		{Kind: Check, Phrase: `reading {name} back shows no change`, invalid: true, run: onResource(showsChange),
			Meaning: "Every attribute that the scenario set is as it was before the request."},
		{Kind: Check, Phrase: `reading {name} back shows what was sent`, run: onResource(showsSent),
			Meaning: "A fresh read has the values of the last create or replace, in any letter case unless they are case-exact."},
		{Kind: Check, Phrase: `{name} is gone`, run: onResource(isGone),
			Meaning: "A fresh read gives 404."},
		{Kind: Check, Phrase: `{name} was not created`, invalid: true, run: wasNotCreated,
			Meaning: "A filter on the name that was sent finds nothing new. Where such a filter does not work, the scenario is unsupported."},
	}
}

// readBack reads r and compares it with what should have changed, and then with
// what should not have.
func readBack(w *scenario.World, r *scenario.Resource, changed, unchanged scimjson.Object) error {
	e, err := w.Read(r)
	if err != nil {
		return err
	}
	body, err := jsonBody(e)
	if err != nil {
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(changed)) {
		if err := expectValues(w, e, "", scimjson.Object{name: changed[name]}, body); err != nil {
			for _, path := range subject.Paths("", scimjson.Object{name: changed[name]}) {
				if scenario.IsFailure(err) && w.Unshown(r.Type, path) && scimjson.Unassigned(scimjson.Get(body, path)) {
					return scenario.Unsupported("/Schemas declares that a plain read does not show %s.%s", r.Type.Name, path)
				}
			}
			how := "wrong"
			if value := scimjson.Field(body, name); scimjson.Unassigned(value) {
				how = "missing"
			} else if r.Stale() && reflect.DeepEqual(value, scimjson.Field(r.Known, name)) {
				how = "unchanged"
			}
			return withSymptom(err, r.Type.Name+"."+strings.ToLower(name), how)
		}
	}
	if len(unchanged) > 0 {
		if err := expect(e, "", unchanged, body); err != nil {
			if stop, ok := errors.AsType[*scenario.Stop](err); ok {
				stop.Message += " (it should have stayed as it was)"
			}
			return err
		}
	}
	// A read from before the write would have passed too.
	if w.Settle > 0 && reflect.DeepEqual(body, r.Known) {
		if waited, err := w.AwaitWrite(r); err != nil {
			return err
		} else if waited {
			return readBack(w, r, changed, unchanged)
		}
	}
	r.Known, r.Fresh = body, true
	return showsSomething(w, r, body)
}

// showsSomething keeps a pattern of absences from passing on a read that holds nothing of r.
func showsSomething(w *scenario.World, r *scenario.Resource, body any) error {
	sent := asSent(w, r, "", r.Sent).(scimjson.Object)
	for name := range sent {
		if !scimjson.Unassigned(scimjson.Field(body, name)) {
			return nil
		}
	}
	if len(sent) == 0 || w.Profile.Frozen {
		return nil
	}
	return scenario.Unsupported("a read of %s shows nothing that was sent, so it tells nothing", r.Name)
}

// withSymptom files a difference under an attribute, so that a failed set-up can name the finding about it.
func withSymptom(err error, attribute, how string) error {
	if stop, ok := errors.AsType[*scenario.Stop](err); ok {
		where, _, _ := strings.Cut(stop.Message, ":")
		stop.Symptom = scenario.Symptom(attribute, where+" "+how)
	}
	return err
}

func showsPattern(w *scenario.World, r *scenario.Resource, c call) error {
	pattern, err := w.Object(c.doc)
	if err != nil {
		return err
	}
	return readBack(w, r, pattern, nil)
}

func showsChange(w *scenario.World, r *scenario.Resource, c call) (err error) {
	changed := scimjson.Object{}
	if c.doc != "" {
		if changed, err = w.Object(c.doc); err != nil {
			return err
		}
	}
	unchanged := untouched(without(watched(r), w.Unkept(r)), changed)
	if id := scimjson.Field(r.Known, "id"); id != nil {
		unchanged["id"] = id
	}
	if err := readBack(w, r, changed, unchanged); err != nil {
		return err
	}
	r.Watched = scimjson.Merge(r.Watched, changed)
	return nil
}

// watched is the pattern of r's known values, for the attributes that the scenario
// set. What a server adds by itself may follow other attributes, and is left out.
func watched(r *scenario.Resource) scimjson.Object {
	known, _ := restrict(r.Known, r.Watched).(scimjson.Object)
	return without(known, []string{"schemas", "meta", "groups", "password", "members.display", "members.$ref", "members.type"})
}

// restrict returns the parts of value that shape names.
func restrict(value, shape any) any {
	if list, ok := shape.([]any); ok {
		union := scimjson.Object{}
		for _, item := range list {
			if object, ok := item.(scimjson.Object); ok {
				maps.Copy(union, object)
			}
		}
		shape = union
	}
	parts, _ := shape.(scimjson.Object)
	switch value := value.(type) {
	case []any:
		kept := make([]any, len(value))
		for i, item := range value {
			kept[i] = restrict(item, shape)
		}
		return kept
	case scimjson.Object:
		kept := scimjson.Object{}
		for name, inner := range value {
			if part := scimjson.Field(parts, name); part != nil && !strings.HasPrefix(name, "#") {
				kept[name] = restrict(inner, part)
			}
		}
		return kept
	}
	return value
}

// untouched returns the attributes of known that changed does not speak of.
func untouched(known, changed scimjson.Object) scimjson.Object {
	rest := scimjson.Object{}
	for name, value := range known {
		key, named := scimjson.Key(changed, name)
		inner, isComplex := value.(scimjson.Object)
		innerChange, changesParts := changed[key].(scimjson.Object)
		switch {
		case isComplex && len(inner) == 0:
		case !named:
			rest[name] = value
		case isComplex && changesParts && !match.IsOperator(innerChange):
			if parts := untouched(inner, innerChange); len(parts) > 0 {
				rest[name] = parts
			}
		}
	}
	return rest
}

func showsSent(w *scenario.World, r *scenario.Resource, _ call) error {
	return readBack(w, r, asSent(w, r, "", without(r.Sent, w.Unkept(r))).(scimjson.Object), nil)
}

// asSent turns values that were sent into the pattern that a read must match.
func asSent(w *scenario.World, r *scenario.Resource, path string, value any) any {
	switch value := value.(type) {
	case []any:
		patterns := make([]any, len(value))
		for i, item := range value {
			patterns[i] = asSent(w, r, path, item)
		}
		return patterns
	case scimjson.Object:
		pattern := scimjson.Object{}
		for name, inner := range value {
			innerPath := strings.TrimPrefix(path+"."+name, ".")
			if strings.Contains(path, ":") && scimjson.Field(r.Sent, path) != nil {
				innerPath = path + ":" + name
			}
			if !scimjson.Unassigned(inner) && inner != literalNull && returned(w, r, innerPath) {
				pattern[name] = asSent(w, r, innerPath, inner)
			}
		}
		if path != "" && len(pattern) == 0 {
			return "#anything"
		}
		return pattern
	case string:
		// RFC 7643 §7: a server may change the case of what is not case-exact.
		switch declared := w.Server.Attribute(r.Type, path); {
		case declared != nil && declared.Type == "datetime":
			return scimjson.Object{"#eq": value}
		case !strings.EqualFold(path, "externalId") && (declared == nil || !declared.CaseExact):
			return scimjson.Object{"#ignoring-case": value}
		}
	}
	return value
}

// returned reports whether a plain read must show an attribute that was sent.
func returned(w *scenario.World, r *scenario.Resource, path string) bool {
	switch strings.ToLower(path) {
	case "schemas", "id", "meta", "password", "members.display", "members.$ref", "members.type", "groups":
		return false
	}
	declared := w.Server.Attribute(r.Type, path)
	return declared == nil || (declared.Shown() && declared.Mutability != discovery.ReadOnly)
}

func isGone(w *scenario.World, r *scenario.Resource, _ call) error {
	e, err := w.Send(client.Request{Method: http.MethodGet, Path: r.Path()})
	if err != nil {
		return err
	}
	if e.Status != http.StatusNotFound {
		return scenario.WrongStatus(e, "404")
	}
	r.Deleted = true
	return nil
}

func wasNotCreated(w *scenario.World, c call) error {
	r, err := w.Declared(c.args[0])
	if err != nil {
		return err
	}
	if r.ID != "" && !w.Profile.Frozen && !slices.ContainsFunc(w.All(), func(other *scenario.Resource) bool { return other != r && other.ID == r.ID }) {
		return scenario.Fail("%s was created all the same: the answer gives it the id %s", r.Name, scimjson.Brief(r.ID, 40))
	}
	attribute, name := scimjson.NameOf(r.Sent, w.Tag)
	if !strings.Contains(strings.ToLower(name), w.Tag) {
		return errors.New("no name with ${tag} in it was sent, by which it could be told from other people's")
	}
	e, err := w.Send(client.Request{Method: http.MethodGet, Path: r.Type.Endpoint, Query: client.Parameter("filter", attribute+" eq "+scimjson.Encode(name))})
	if err != nil {
		return err
	}
	for _, found := range scimjson.List(e.Body(), "Resources") {
		id := scimjson.ID(found)
		earlier := slices.ContainsFunc(w.All(), func(other *scenario.Resource) bool { return other != r && other.ID == id })
		if !earlier && strings.EqualFold(scimjson.String(found, attribute), name) {
			return scenario.Fail("%s was created all the same: a filter finds it with the id %s", r.Name, scimjson.Brief(id, 40))
		}
	}
	if !w.Profile.Frozen && (!e.Succeeded() || (attribute == "userName" && w.Observed.LookupFails)) {
		return scenario.Unsupported("a filter on %s does not work here, so nothing shows whether %s was created", attribute, r.Name)
	}
	return nil
}
