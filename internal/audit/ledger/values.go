package ledger

import (
	"hash/maphash"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/discovery"
	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// view is a resource as a response shows it: the values at each path in lower case.
type view map[string][]string

func viewOf(resource any) view {
	shown := view{}
	object, _ := resource.(scimjson.Object)
	for name, value := range object {
		if lower := strings.ToLower(name); lower != "members" && !slices.Contains(notJudged, lower) {
			flatten(name, value, func(path string, values []any, _ bool) { shown[strings.ToLower(path)] = scimjson.Texts(values) })
		}
	}
	return shown
}

// holds reports whether each wanted value is there, but for its case or punctuation.
func (v view) holds(path string, want []string) bool {
	if len(want) == 0 {
		return len(v[path]) == 0
	}
	if slices.Equal(v[path], want) {
		return true
	}
	shown := map[string]bool{}
	for _, value := range v[path] {
		shown[privacy.Gist(value)] = true
	}
	return !slices.ContainsFunc(want, func(value string) bool { return !shown[privacy.Gist(value)] })
}

// Shows reports whether a returned resource bears the claim out.
func (c Claim) Shows(resource any) bool {
	return viewOf(resource).holds(strings.ToLower(c.Path), scimjson.Texts(c.Values))
}

// digests stand for a view in a fraction of its memory.
type digests []uint64

var seed = maphash.MakeSeed()

func (v view) digest(path string) uint64 {
	sum := maphash.String(seed, path)
	for _, value := range v[path] {
		sum += maphash.Comparable(seed, [2]string{path, value})
	}
	return sum
}

func (v view) digests() digests {
	all := make(digests, 0, len(v))
	for path := range v {
		all = append(all, v.digest(path))
	}
	return all
}

var (
	// settable are the standard attributes that every server stores as they come.
	settable = []string{"username", "externalid", "active", "name", "displayname", "nickname", "title", "emails", "ims"}
	// reformatted are those that servers map to forms or lists of their own.
	reformatted = []string{
		"phonenumbers", "locale", "timezone", "preferredlanguage", "usertype", "profileurl", "photos", "roles", "entitlements", "x509certificates",
	}
	enterprise = strings.ToLower(discovery.EnterpriseURN) + ":"
)

// standard reports whether the RFC makes the attribute writable and returned.
func standard(path string) bool {
	if name, found := strings.CutPrefix(path, enterprise); found {
		return slices.Contains([]string{"employeenumber", "costcenter", "organization", "division", "department", "manager.value"}, name)
	}
	return slices.Contains(settable, rootOf(path)) || slices.Contains(reformatted, rootOf(path))
}

// derivable reports whether some servers make a user's attribute from its others.
func derivable(path string) bool {
	return slices.Contains([]string{"displayname", "name.formatted", "nickname", "emails"}, path)
}

var columnWidths = []int{50, 64, 100, 128, 255, 256}

// shortened reports whether a server may have cut a value down, as a domain from a name.
func shortened(want, shown []string) bool {
	if len(want) != 1 || len(shown) != 1 {
		return false
	}
	local, _, isAddress := strings.Cut(want[0], "@")
	return (isAddress && privacy.Gist(local) == privacy.Gist(shown[0])) || strings.HasPrefix(shown[0], want[0]+"@") ||
		(slices.Contains(columnWidths, len(shown[0])) && strings.HasPrefix(want[0], shown[0]))
}

func describe(values []string) string {
	switch {
	case len(values) == 0:
		return "nothing"
	case len(values) > 1:
		return scimjson.Brief(scimjson.Encode(values), 160)
	case strings.EqualFold(values[0], "true"), strings.EqualFold(values[0], "false"):
		return strings.ToLower(values[0])
	}
	return scimjson.Brief(scimjson.Encode(values[0]), 160)
}

// Standard reports whether the claim sets an attribute that servers store as it comes.
func (c Claim) Standard() bool {
	return len(c.Values) > 0 && slices.Contains(settable, rootOf(strings.ToLower(c.Path)))
}
