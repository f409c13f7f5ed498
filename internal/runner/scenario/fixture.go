package scenario

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

func (w *World) fixture(resourceType discovery.ResourceType, name string) (scimjson.Object, error) {
	build := w.Fixture
	if w.WholeFixture {
		build = w.Subject.WholeFixture
	}
	fixture, err := build(resourceType, w.Tag, name)
	// Only on demand, since other scenarios count on a user without a title.
	if err == nil && w.UsesPlain && resourceType.Name == discovery.User.Name && w.Plain(w.Spelt...) != "" && scimjson.Field(fixture, w.Plain(w.Spelt...)) == nil {
		fixture[w.Plain(w.Spelt...)] = name + " of " + w.Tag
	}
	return fixture, err
}

// Unkept lists the paths at which r has only the fixture's value, and the server is
// known not to keep that. It is one scenario's finding, and no other's.
func (w *World) Unkept(r *Resource) []string {
	if w.WholeFixture || r.Type.Name != discovery.User.Name {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(w.Observed.Unkept), func(path string) bool {
		top := scimjson.Split(path)[0]
		return !reflect.DeepEqual(scimjson.Get(r.Sent, path), scimjson.Get(r.fixture, path)) ||
			(scimjson.List(r.Sent, top) != nil && !reflect.DeepEqual(scimjson.Field(r.Sent, top), scimjson.Field(r.fixture, top)))
	})
}

// leftOut ends a scenario that asks for a value which the fixture had to do without, or returns nil.
func (w *World) leftOut(r *Resource, path string) error {
	fit, top := w.Fits[r.Type.Name], scimjson.Split(path)[0]
	if !slices.ContainsFunc(fit.Without, func(name string) bool { return strings.EqualFold(name, top) }) {
		return nil
	}
	return &Stop{Outcome: result.Blocked, Message: SetUpFailed + "the server refuses a " + strings.ToLower(r.Type.Name) + " with " + top, Symptom: fit.Symptom}
}

// Needs notes that the scenario relies on a feature or an attribute, as a @needs tag names it.
func (w *World) Needs(need string) { w.Disclaimer = cmp.Or(w.Disclaimer, w.Disclaims(need)) }

// Touches ends the scenario if the server need not take a write of these attributes.
func (w *World) Touches(r *Resource, paths []string, modifying bool) error {
	if reason := w.Unwritable(r.Type, paths, modifying); reason != "" {
		return Unsupported("%s", reason)
	}
	for _, path := range paths {
		w.Needs(r.Type.Name + "." + path)
	}
	return nil
}

// plain gives the variables ${plain} and ${otherPlain}.
func (w *World) plain(name string) (any, error) {
	if name == "" {
		return nil, Unsupported("the server keeps too few plain attributes, such as displayName, title or nickName, to try this on")
	}
	w.Needs("User." + name)
	return name, nil
}
