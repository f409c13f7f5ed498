package ledger

import (
	"net/http"
	"slices"
	"strings"
	"sync"

	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/model"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Write is what a POST, PUT or PATCH asks for, whatever the resource held before.
type Write struct {
	Claims []Claim
	// Members maps an id to whether it is to be a member afterwards.
	Members map[string]bool
	// OnlyMembers says that there are to be no members but those in Members.
	OnlyMembers bool

	// touched lists the paths that may change, in lower case. whole stands for all.
	touched []string
	whole   bool
}

// Claim is a value that a write gives an attribute.
type Claim struct {
	// Path is name.givenName, say, or urn:…:User:department.
	Path string
	// Values is one value, or the value parts of a multi-valued attribute. It is
	// empty for an attribute that is removed.
	Values []any
	Plural bool
}

// Dialect is where a profile departs from the RFC's meaning of a write.
type Dialect struct {
	// IgnoresFilteredPaths: a user's PATCH with a filter may succeed and do nothing.
	IgnoresFilteredPaths bool
	// RemovesByValue: a remove with a value leaves the other members.
	RemovesByValue bool
	// InactiveDeletes: active false deletes the user.
	InactiveDeletes bool
	// ObscuresInactive: a suspended user is shown with other values than they are found by.
	ObscuresInactive bool
	// KeepsRoles: a role may stay when a write takes it away.
	KeepsRoles bool
}

const members = "members"

var standardKinds = sync.OnceValue(func() map[string]*model.Kind {
	return map[string]*model.Kind{
		discovery.User.Endpoint: model.KindOf(nil, discovery.User), discovery.Group.Endpoint: model.KindOf(nil, discovery.Group),
	}
})

// StandardKind returns the users or groups of RFC 7643, or nil for another endpoint.
// The caller must not change it.
func StandardKind(endpoint string) *model.Kind { return standardKinds()[endpoint] }

// Interpret reads a write to a user or a group.
func Interpret(e *traffic.Entry, dialect Dialect) Write {
	endpoint, _ := e.Resource()
	w, kind := Write{Members: map[string]bool{}, whole: true}, StandardKind(endpoint)
	body, err := e.RequestJSON()
	if err != nil || e.RequestUnseen || kind == nil {
		return w
	}
	if e.Method != http.MethodPatch {
		if value := scimjson.Field(body, members); value != nil {
			w.setMembers(model.Replace, grammar.Path{Attribute: members}, value, dialect)
		}
		w.claim(kind.Unknown().Put(withoutNulls(body)))
		return w
	}
	// Members are read apart: there may be thousands, and only their ids matter.
	operations := slices.DeleteFunc(operationsOf(body), func(operation any) bool { return w.takeMembers(operation, dialect) })
	if w.whole = len(operations)+len(w.touched) == 0; len(operations) == 0 {
		return w
	}
	if len(undeclaredTargets(kind, operations)) > 0 {
		kind = model.KindOf(nil, kind.Type)
		assumeTargets(kind, operations)
	}
	w.claim(patched(kind.Unknown(), operations, dialect))
	return w
}

// operationsOf gives the members in an operation without a path one of their own.
func operationsOf(body any) (operations []any) {
	for _, operation := range scimjson.List(body, "Operations") {
		values, isObject := scimjson.Field(operation, "value").(scimjson.Object)
		key, hasMembers := scimjson.Key(values, members)
		if !isObject || !hasMembers || scimjson.String(operation, "path") != "" {
			operations = append(operations, operation)
			continue
		}
		op := scimjson.Field(operation, "op")
		operations = append(operations,
			scimjson.Object{"op": op, "value": scimjson.Merge(values, scimjson.Object{key: nil})}, scimjson.Object{"op": op, "path": members, "value": values[key]})
	}
	return operations
}

// withoutNulls takes a null in a whole resource for a serialiser's way to leave a value out.
func withoutNulls(value any) any {
	object, isObject := value.(scimjson.Object)
	if !isObject {
		return value
	}
	kept := make(scimjson.Object, len(object))
	for name, inner := range object {
		if inner != nil && inner != "" {
			kept[name] = withoutNulls(inner)
		}
	}
	return kept
}

// patched applies operations as the dialect may.
func patched(before *model.State, operations []any, dialect Dialect) *model.Outcome {
	outcome := before.Patch(operations)
	if !dialect.IgnoresFilteredPaths || before.Kind.Type.Endpoint != discovery.User.Endpoint {
		return outcome
	}
	if slices.ContainsFunc(operations, func(operation any) bool {
		values, _ := scimjson.Field(operation, "value").(scimjson.Object)
		filtered := strings.Contains(scimjson.String(operation, "path"), "[")
		for key := range values {
			filtered = filtered || strings.Contains(key, "[")
		}
		return filtered
	}) {
		outcome.State = outcome.Forget(slices.DeleteFunc(slices.Clone(outcome.Written), func(a *model.Attribute) bool { return !a.MultiValued })...)
	}
	return outcome
}

// undeclaredTargets returns the operations whose paths name nothing that the kind has.
func undeclaredTargets(kind *model.Kind, operations []any) []any {
	return slices.DeleteFunc(slices.Clone(operations), func(operation any) bool {
		path, err := grammar.ParsePath(scimjson.String(operation, "path"))
		known, _ := kind.Resolve(path.Attribute)
		return err != nil || path.Filter != nil || known != nil || len(kind.Below(path.Attribute)) > 0
	})
}

// maxAttributes bounds what a client's paths can add to a kind.
const maxAttributes = 200

// assumeTargets takes an attribute that a PATCH singles out to exist. One that a client
// merely sends back with the rest may be read-only.
func assumeTargets(kind *model.Kind, operations []any) {
	for _, operation := range undeclaredTargets(kind, operations) {
		if len(kind.Attributes) < maxAttributes {
			kind.Assume(strings.Clone(scimjson.String(operation, "path")), scimjson.Field(operation, "value"))
		}
	}
}

func (w *Write) claim(outcome *model.Outcome) {
	for _, a := range outcome.Written {
		w.touched = append(w.touched, strings.ToLower(a.Path))
		option := outcome.Of(a)[0]
		claim := Claim{Path: a.Path, Plural: a.MultiValued}
		for _, entry := range option.Entries {
			if entry["value"] != nil {
				claim.Values = append(claim.Values, entry["value"])
			}
		}
		if option.Value != nil {
			claim.Values = []any{option.Value}
		}
		removed := !w.whole && !option.Free && !option.Open && len(option.Entries) == 0
		hidden := a.Secret() || strings.Contains(scimjson.Text(claim.Values), exchange.Redacted)
		if (len(claim.Values) > 0 || removed) && !hidden && a.Path != members {
			w.Claims = append(w.Claims, claim)
		}
	}
}

// takeMembers reports whether the operation is about members, and if so reads it.
func (w *Write) takeMembers(operation any, dialect Dialect) bool {
	path, err := grammar.ParsePath(scimjson.String(operation, "path"))
	if a, _ := StandardKind(discovery.Group.Endpoint).Resolve(path.Attribute); err != nil || a == nil || a.Path != members {
		return false
	}
	w.touched = append(w.touched, members)
	w.setMembers(strings.ToLower(scimjson.String(operation, "op")), path, scimjson.Field(operation, "value"), dialect)
	return true
}

func (w *Write) setMembers(op string, path grammar.Path, value any, dialect Dialect) {
	condition, byValue := path.Filter.Equality()
	ids, understood := MemberIDs(value)
	forget := func() { clear(w.Members); w.OnlyMembers = false }
	switch {
	case byValue && op == model.Remove && path.Part == "" && strings.EqualFold(condition.Attribute, "value"):
		w.Members[condition.Value] = false
		return
	case path.Filter != nil || !strings.HasSuffix(strings.ToLower(path.Attribute), members) || !understood,
		op != model.Add && op != model.Replace && op != model.Remove:
		forget()
		return
	case op == model.Replace, op == model.Remove && value == nil:
		forget()
		w.OnlyMembers = true
	case op == model.Remove && !dialect.RemovesByValue:
		forget() // read to the letter, it removes everyone
	}
	for _, id := range ids {
		w.Members[id] = op != model.Remove
	}
}

// MemberIDs reports false for members in any form but [{"value": id}, …].
func MemberIDs(value any) (ids []string, understood bool) {
	list, isList := value.([]any)
	if !isList && value != nil {
		list = []any{value}
	}
	understood = true
	for _, member := range list {
		if id := scimjson.Text(scimjson.Field(member, "value")); id != "" && !strings.Contains(id, exchange.Redacted) {
			ids = append(ids, id)
		} else {
			understood = false
		}
	}
	return ids, understood
}

// Deactivates reports whether the write sets active to false.
func (w *Write) Deactivates() bool {
	return slices.ContainsFunc(w.Claims, func(c Claim) bool { return c.Path == "active" && len(c.Values) == 1 && c.Values[0] == false })
}

// Touches reports whether the write may change the attribute, given in lower case.
func (w *Write) Touches(path string) bool { return w.whole || slices.Contains(w.touched, path) }

// Shows reports whether a returned resource bears the claim out, but for case and punctuation.
func (c Claim) Shows(resource any) bool {
	a := &model.Attribute{Path: c.Path}
	value, _ := a.In(resource)
	shown := keysIn(a, value)
	return (len(c.Values) > 0 || len(shown) == 0) && !slices.ContainsFunc(c.Values, func(value any) bool { return !shown.has(keyOf(a, value)) })
}

// Standard reports whether the claim sets an attribute that servers store as it comes.
func (c Claim) Standard() bool {
	root, _, _ := strings.Cut(c.Path, ".")
	return len(c.Values) > 0 && slices.Contains([]string{"userName", "externalId", "active", "name", "displayName", "nickName", "title", "emails", "ims"}, root)
}
