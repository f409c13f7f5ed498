package server

import (
	"cmp"
	"net/http"
	"path"
	"reflect"
	"strings"
)

// write is the one way into the store for POST, PUT and PATCH. For a creation old is nil.
func (c *call) write(old *resource, next object) (*resource, error) {
	next = tidy(c.kind.root, next)
	delete(next, "schemas") // it follows from the extensions that have values
	c.reduceManager(next)
	err := cmp.Or(validate(c.kind.root, next), c.reduceMembers(old, next), c.checkUnique(old, next))
	if err != nil {
		return nil, err
	}
	return c.do.commit(c, old, next), nil
}

func (c *call) commit(old *resource, next object) *resource {
	if old == nil {
		id := c.reserved
		if id == "" {
			id = c.store.newID()
		}
		return c.store.insert(c.kind, id, next)
	}
	if !reflect.DeepEqual(old.attrs, next) {
		c.store.update(old, next)
	}
	return old
}

// tidy copies attrs without read-only values, empty containers and repeated entries.
func tidy(parent *attribute, attrs object) object {
	out := make(object, len(attrs))
	for name, v := range attrs {
		a := parent.sub(name)
		switch {
		case a == nil:
			out[name] = deepCopy(v) // only a hook can have put it there
		case a.mutability == readOnly:
		case a.multi:
			put(out, name, tidyList(a, valuesOf(v)))
		default:
			put(out, name, tidyOne(a, v))
		}
	}
	return out
}

func tidyOne(a *attribute, v any) any {
	if o, ok := v.(object); ok {
		return tidy(a, o)
	}
	return v
}

func tidyList(a *attribute, entries []any) []any {
	list := make([]any, 0, len(entries))
	seen := make(map[string]any, len(entries))
	for _, entry := range entries {
		if entry = tidyOne(a, entry); unassigned(entry) {
			continue
		}
		key := a.identity(entry)
		if first, repeated := seen[key]; !repeated {
			seen[key] = entry
			list = append(list, entry)
		} else if o := asObject(first); o != nil && isPrimary(entry) {
			o["primary"] = true
		}
	}
	return list
}

func isPrimary(entry any) bool { return asObject(entry)["primary"] == true }

func validate(parent *attribute, attrs object) error {
	for _, a := range parent.subs {
		v := attrs[a.name]
		if s, ok := v.(string); a.required && (v == nil || ok && strings.TrimSpace(s) == "") {
			return badRequest(invalidValue, "%s is required", a.name)
		}
		primaries := 0
		for _, o := range objectsIn(v) {
			if err := validate(a, o); err != nil {
				return err
			}
			if isPrimary(o) {
				primaries++
			}
		}
		if primaries > 1 {
			return badRequest(invalidValue, "only one of %s can be primary", a.name)
		}
	}
	return nil
}

func (c *call) checkUnique(old *resource, next object) (err error) {
	eachIndexed(c.kind.root, next, func(a *attribute, v string) {
		if !a.unique {
			return
		}
		for _, other := range c.store.byValue[indexKey{a, fold(v)}] {
			eachIndexed(other.kind.root, other.attrs, func(b *attribute, taken string) {
				if other != old && a == b && a.equal(v, taken) {
					err = refuse(http.StatusConflict, uniqueness, "another %s has the %s %q", c.kind.name, a.name, v)
				}
			})
		}
	})
	return err
}

// reduceMembers checks that new members exist, and keeps only their ids: the rest is derived.
func (c *call) reduceMembers(old *resource, next object) error {
	var present map[string]bool
	if old != nil {
		present = memberIDs(old.attrs)
	}
	var members []any
	seen := map[string]bool{}
	for _, member := range objectsIn(next["members"]) {
		id := asString(member["value"])
		if ref := asString(member["$ref"]); id == "" && ref != "" {
			id = path.Base(ref)
		}
		if !present[id] && !c.canBeMember(id) {
			return badRequest(invalidValue, "the member %q is not the id of a user or group", id)
		}
		if !seen[id] {
			seen[id] = true
			members = append(members, object{"value": id})
		}
	}
	put(next, "members", members)
	return nil
}

func (c *call) canBeMember(id string) bool {
	if r := c.store.byID[id]; r != nil {
		return r.kind.name == "User" || r.kind.name == "Group"
	}
	return c.job != nil && c.job.promised(id)
}

// reduceManager drops a $ref that can be derived, so that it never outlives its value.
// The manager need not exist: identity providers send people in no particular order.
func (c *call) reduceManager(next object) {
	enterprise := asObject(next[enterpriseURN])
	manager := asObject(enterprise["manager"])
	if manager == nil {
		return
	}
	if id, ok := strings.CutPrefix(asString(manager["$ref"]), c.baseURL()+"/Users/"); ok {
		delete(manager, "$ref")
		if manager["value"] == nil && c.op != opPatch {
			manager["value"] = id
		}
	}
	if len(manager) == 0 || manager["value"] == "" { // Entra ID clears a manager with an empty id
		delete(enterprise, "manager")
		put(next, enterpriseURN, enterprise)
	}
}
