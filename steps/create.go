package steps

import (
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/scenario"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

func creationSteps() []Step {
	return []Step{
		{Kind: SetUp, Phrase: `a[n] {type} {name}[ with:]`, run: givenOne,
			Meaning: "Creates a resource from the fixture, with the JSON merged over it (null removes), and reads back that those values were kept."},
		{Kind: SetUp, Phrase: `{types} {names}[ with:]`, run: givenSeveral,
			Meaning: "The same, for each name."},
		{Kind: SetUp, Phrase: `a group {name} with (the member|members) {names}`, run: givenGroup,
			Meaning: "Creates a group, and reads back its members."},
		{Kind: SetUp, Phrase: `{number} {types} called {name}`, run: givenCrowd,
			Meaning: `Creates "crowd1", "crowd2" and so on. In a list of names, "crowd" stands for all of them.`},
		{Kind: Action, Phrase: `I create a[n] {type} {name}[ with:]`, run: createMerged,
			Meaning: "POSTs the fixture, with the JSON merged over it (null removes, and \"#null\" sends null). Extensions in use are added to schemas."},
		{Kind: Action, Phrase: `I create a[n] {type} {name} with exactly:`, run: createExact,
			Meaning: "POSTs this text and nothing else."},
		{Kind: Action, Phrase: `I create a[n] {type} {name} without {names}`, run: createWithout,
			Meaning: "POSTs the fixture without these attributes, such as name.givenName or emails.type."},
	}
}

func givenOne(w *scenario.World, c call) error { return provide(w, c.args[0], c.args[1], c.doc) }

func givenSeveral(w *scenario.World, c call) error {
	for _, name := range c.names(1) {
		if err := provide(w, c.args[0], name, c.doc); err != nil {
			return err
		}
	}
	return nil
}

func provide(w *scenario.World, typeName, name, doc string) error {
	w.SetUp = true
	if taken, err := takeOver(w, name, doc); taken || err != nil {
		return err
	}
	r, changes, err := declare(w, typeName, name, doc)
	if err != nil {
		return err
	}
	if err := create(w, r, encode(r.Sent)); err != nil {
		// The scenarios about lists let a server decline this too, so no finding would explain it.
		if scenario.IsFailure(err) && scenario.RefusesValues(w.Last) && hasSeveralValues(changes) {
			stop := scenario.Unsupported("the server declined several values of one attribute with %s", scenario.Answer(w.Last))
			stop.About = w.Last
			return stop
		}
		if stop, ok := errors.AsType[*scenario.Stop](err); ok {
			stop.Declined = w.Profile.Probe && len(changes) > 0 && scenario.RefusesValues(stop.About)
		}
		return err
	}
	pattern := asSent(w, r, "", changes).(scimjson.Object)
	if len(pattern) == 0 {
		return nil
	}
	return w.Eventually(w.Settle, func(bool) error { return readBack(w, r, pattern, nil) })
}

func hasSeveralValues(changes scimjson.Object) bool {
	return slices.ContainsFunc([]string{"emails", "phoneNumbers", "addresses"}, func(name string) bool { return len(scimjson.List(changes, name)) > 1 })
}

func givenGroup(w *scenario.World, c call) error {
	w.SetUp = true
	members, err := w.Resources(c.names(1))
	if err != nil {
		return err
	}
	if taken, err := takeOverGroup(w, c.args[0], members); taken || err != nil {
		return err
	}
	group, _, err := declare(w, "group", c.args[0], "")
	if err != nil {
		return err
	}
	if err := w.Change(group, scimjson.Object{"members": scenario.Members(members)}, false); err != nil {
		return err
	}
	if err := create(w, group, scimjson.Encode(group.Sent)); err != nil {
		return err
	}
	err = w.Eventually(w.Settle, func(bool) error { return expectMembers(w, group, members) })
	if scenario.IsFailure(err) && w.Series != nil && w.Lacks("patch") == "" {
		return fillGroup(w, group, members)
	}
	return err
}

func givenCrowd(w *scenario.World, c call) error {
	w.SetUp = true
	size, err := c.number(w, 0)
	if err != nil {
		return err
	}
	crowd, err := w.DeclareCrowd(c.args[1], c.args[2], size)
	if err != nil {
		return err
	}
	requests := make([]client.Request, len(crowd))
	for i, r := range crowd {
		requests[i] = client.Request{Method: http.MethodPost, Path: r.Type.Endpoint, Body: encode(r.Sent)}
	}
	answers, err := w.SendAll(requests, w.Parallel)
	for i := 0; err == nil && i < len(crowd); i++ {
		crowd[i].Created(answers[i])
		err = established(w, crowd[i])
	}
	return err
}

func createMerged(w *scenario.World, c call) error {
	r, _, err := declare(w, c.args[0], c.args[1], c.doc)
	if err != nil {
		return err
	}
	return create(w, r, encode(r.Sent))
}

func createExact(w *scenario.World, c call) error {
	r, err := w.Declare(c.args[0], c.args[1])
	if err != nil {
		return err
	}
	body, err := exactly(w, r, c.doc)
	if err != nil {
		return err
	}
	r.Watched = r.Sent
	return create(w, r, body)
}

func createWithout(w *scenario.World, c call) error {
	r, err := w.Declare(c.args[0], c.args[1])
	if err != nil {
		return err
	}
	paths, err := c.expandedNames(w, 2)
	if err != nil {
		return err
	}
	r.Sent = without(r.Sent, paths)
	return create(w, r, encode(r.Sent))
}

// declare names a resource before its doc string is read, so that the doc
// string can use the resource's own fixture values.
func declare(w *scenario.World, typeName, name, doc string) (*scenario.Resource, scimjson.Object, error) {
	r, err := w.Declare(typeName, name)
	if err != nil || doc == "" {
		return r, scimjson.Object{}, err
	}
	changes, err := w.Object(doc)
	if err == nil {
		err = w.Change(r, changes, false)
	}
	return r, changes, err
}

// literalNull is sent as null, which in a merge would remove the attribute.
const literalNull = "#null"

func encode(body scimjson.Object) string {
	return strings.ReplaceAll(scimjson.Encode(body), `:"`+literalNull+`"`, ":null")
}

// exactly expands a body that may be malformed on purpose.
func exactly(w *scenario.World, r *scenario.Resource, doc string) (string, error) {
	body, err := w.Expand(doc, scenario.InJSON)
	parsed, _ := scimjson.Parse(body)
	if object, ok := parsed.(scimjson.Object); ok {
		r.Sent = object
	}
	return body, err
}

func create(w *scenario.World, r *scenario.Resource, body string) error {
	if err := w.Act(client.Request{Method: http.MethodPost, Path: r.Type.Endpoint, Body: body}); err != nil {
		return err
	}
	if r.Created(w.Last); !w.SetUp {
		return nil
	}
	return established(w, r)
}

// established makes sure that a resource of the set-up is there to work with.
func established(w *scenario.World, r *scenario.Resource) error {
	if err := r.Exists(); err != nil || w.Settle == 0 {
		return err
	}
	return w.Refresh(r)
}

func without(body scimjson.Object, paths []string) scimjson.Object {
	for _, path := range paths {
		body = remove(body, scimjson.Split(path)).(scimjson.Object)
	}
	return body
}

func remove(value any, path []string) any {
	switch value := value.(type) {
	case []any:
		kept := slices.Clone(value)
		for i, item := range kept {
			kept[i] = remove(item, path)
		}
		return kept
	case scimjson.Object:
		kept := scimjson.Object{}
		for name, inner := range value {
			if !strings.EqualFold(name, path[0]) {
				kept[name] = inner
			} else if len(path) > 1 {
				kept[name] = remove(inner, path[1:])
			}
		}
		return kept
	}
	return value
}
