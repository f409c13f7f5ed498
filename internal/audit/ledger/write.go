package ledger

import (
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/audit/traffic"
	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/grammar"
	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// Write is what a POST, PUT or PATCH asks for, as far as that is beyond doubt.
type Write struct {
	Claims []Claim
	// Members maps an id to whether it is to be a member afterwards.
	Members map[string]bool
	// OnlyMembers says that there are to be no members but those in Members.
	OnlyMembers bool

	// touched lists the attributes that may change, by their first name. whole
	// stands for all of them.
	touched      []string
	whole        bool
	membersVague bool
	dialect      Dialect
	isUser       bool
}

// Claim is a value that a write gives an attribute.
type Claim struct {
	// Path is spelt as the client did: name.givenName, or urn:…:User:department.
	Path string
	// Values is one value, or the value parts of a multi-valued attribute. It is
	// empty for an attribute that is removed.
	Values []any
	Plural bool
	// named marks an attribute that a PATCH singled out, and did not just send back.
	named bool
}

// Dialect is where a profile departs from the RFC's meaning of a write.
type Dialect struct {
	// IgnoresFilteredPaths: a user's PATCH with a filter may succeed and do nothing.
	IgnoresFilteredPaths bool
	// RemovesByValue: a remove with a value leaves the other members.
	RemovesByValue bool
	// InactiveDeletes: active false deletes the user.
	InactiveDeletes bool
}

// Interpret reads a request. It never evaluates a filter other than members[value eq …].
func Interpret(e *traffic.Entry, dialect Dialect) Write {
	endpoint, _ := e.Resource()
	w := Write{Members: map[string]bool{}, dialect: dialect, isUser: endpoint == discovery.User.Endpoint}
	body, err := e.RequestJSON()
	operations := scimjson.List(body, "Operations")
	if err != nil || e.RequestUnseen || e.Method != http.MethodPatch || len(operations) == 0 {
		w.whole, w.membersVague = true, true
		if resource, ok := body.(scimjson.Object); ok && e.Method != http.MethodPatch {
			w.setAll("replace", resource)
		}
		return w
	}
	for _, operation := range operations {
		w.operate(operation)
	}
	return w
}

func (w *Write) operate(operation any) {
	op, text, value := strings.ToLower(scimjson.String(operation, "op")), scimjson.String(operation, "path"), scimjson.Field(operation, "value")
	attributes, isObject := value.(scimjson.Object)
	path, err := grammar.ParsePath(text)
	switch {
	case op != "add" && op != "replace" && op != "remove", text != "" && err != nil, text == "" && (!isObject || op == "remove"):
		*w = Write{Members: map[string]bool{}, whole: true, membersVague: true, dialect: w.dialect, isUser: w.isUser}
	case text == "":
		w.setAll(op, attributes)
	default:
		first := len(w.Claims)
		w.set(op, path, value)
		for i := min(first, max(len(w.Claims)-1, 0)); i < len(w.Claims); i++ {
			w.Claims[i].named = w.Claims[i].named || strings.EqualFold(w.Claims[i].Path, path.Attribute)
		}
	}
}

func (w *Write) setAll(op string, attributes scimjson.Object) {
	for _, name := range slices.Sorted(maps.Keys(attributes)) {
		path, err := grammar.ParsePath(name)
		// Null in a whole resource may be a serialiser's way to leave it out.
		if err == nil && (attributes[name] != nil || !w.whole) {
			w.set(op, path, attributes[name])
		}
	}
}

var notJudged = []string{"schemas", "id", "meta", "password", "groups"}

func (w *Write) set(op string, path grammar.Path, value any) {
	name := WithoutCoreURN(path.Attribute)
	lower := strings.ToLower(name)
	root := rootOf(lower)
	if slices.Contains(notJudged, root) {
		return
	}
	w.touched = append(w.touched, root)
	if root == "members" {
		w.setMembers(op, path, value)
		return
	}
	w.Claims = slices.DeleteFunc(w.Claims, func(c Claim) bool {
		other := strings.ToLower(c.Path)
		return covers(lower, other) || covers(other, lower)
	})
	switch {
	case path.Filter != nil:
		if op != "remove" && strings.EqualFold(path.Part, "value") && (!w.isUser || !w.dialect.IgnoresFilteredPaths) {
			w.claim(name, []any{scimjson.Object{"value": value}})
		}
	case op == "remove" && value == nil:
		w.Claims = append(w.Claims, Claim{Path: name})
	case op != "remove":
		w.claim(name, value)
	}
}

func (w *Write) claim(name string, value any) {
	flatten(name, value, func(path string, values []any, plural bool) {
		if !slices.ContainsFunc(values, func(v any) bool { return strings.Contains(scimjson.Text(v), exchange.Redacted) }) {
			w.Claims = append(w.Claims, Claim{Path: path, Values: values, Plural: plural})
		}
	})
}

func (w *Write) setMembers(op string, path grammar.Path, value any) {
	condition, byValue := path.Filter.Equality()
	ids, understood := memberIDs(value)
	forget := func() { clear(w.Members); w.OnlyMembers, w.membersVague = false, true }
	switch {
	case byValue && op == "remove" && path.Part == "" && strings.EqualFold(condition.Attribute, "value"):
		w.Members[condition.Value] = false
		return
	case path.Filter != nil || strings.Contains(WithoutCoreURN(path.Attribute), ".") || !understood:
		forget()
		return
	case op == "replace", op == "remove" && value == nil:
		forget()
		w.OnlyMembers = true
	case op == "remove" && !w.dialect.RemovesByValue:
		forget() // read to the letter, it removes everyone
	}
	for _, id := range ids {
		w.Members[id] = op != "remove"
	}
}

// memberIDs reports false for members in any form but [{"value": id}, …].
func memberIDs(value any) (ids []string, understood bool) {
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
	return slices.ContainsFunc(w.Claims, func(c Claim) bool {
		return strings.EqualFold(c.Path, "active") && len(c.Values) == 1 && strings.EqualFold(scimjson.Text(c.Values[0]), "false")
	})
}

// Touches reports whether the write may change the attribute, given in lower case.
func (w *Write) Touches(path string) bool { return w.whole || slices.Contains(w.touched, rootOf(path)) }

// WithoutCoreURN shortens urn:…:core:2.0:User:name to name.
func WithoutCoreURN(path string) string {
	for _, urn := range []string{discovery.UserURN, discovery.GroupURN} {
		if len(path) > len(urn) && strings.EqualFold(path[:len(urn)+1], urn+":") {
			return path[len(urn)+1:]
		}
	}
	return path
}

// extensions is the root of every attribute under a URN.
const extensions = "urn"

func rootOf(path string) string {
	if strings.Contains(path, ":") {
		return extensions
	}
	root, _, _ := strings.Cut(path, ".")
	return root
}

func covers(parent, path string) bool {
	rest, found := strings.CutPrefix(path, parent)
	return found && (rest == "" || rest[0] == '.' || rest[0] == ':')
}

// flatten visits each assigned attribute below path.
func flatten(path string, value any, visit func(path string, values []any, plural bool)) {
	switch value := value.(type) {
	case scimjson.Object:
		separator := "."
		if colon := strings.LastIndexByte(path, ':'); colon >= 0 && (colon == len(path)-1 || path[colon+1] < 'a') {
			separator = ":" // a schema's URN ends in a capital or a version
		}
		for _, name := range slices.Sorted(maps.Keys(value)) {
			flatten(path+separator+name, value[name], visit)
		}
	case []any:
		var values []any
		for _, item := range value {
			if part := scimjson.Field(item, "value"); scimjson.Text(part) != "" {
				values = append(values, part)
			}
		}
		if len(values) > 0 {
			visit(path, values, true)
		}
	default:
		if privacy.Gist(scimjson.Text(value)) != "" {
			visit(path, []any{value}, false)
		}
	}
}
