package server

import (
	"cmp"
	"net/http"
	"path"
	"reflect"
	"strings"
)

// Write is the one way into the store for POST, PUT and PATCH. For a creation old is nil.
func (c *Call) Write(old *Resource, next Object) (*Resource, error) {
	next = Tidy(c.Kind.Root, next)
	delete(next, "schemas") // it follows from the extensions that have values
	c.reduceManager(next)
	err := cmp.Or(validate(c.Kind.Root, next), c.reduceMembers(old, next), c.checkUnique(old, next))
	if err != nil {
		return nil, err
	}
	return c.Do.Commit(c, old, next), nil
}

// Commit stores what has been checked. A write that changes nothing keeps the version.
func (c *Call) Commit(old *Resource, next Object) *Resource {
	if old == nil {
		id := c.Reserved
		if id == "" {
			id = c.Store.NewID()
		}
		return c.Store.Insert(c.Kind, id, next)
	}
	if !reflect.DeepEqual(old.Attrs, next) {
		c.Store.Update(old, next)
	}
	return old
}

// Tidy copies attrs without read-only values, empty containers and repeated entries.
func Tidy(parent *Attribute, attrs Object) Object {
	out := make(Object, len(attrs))
	for name, v := range attrs {
		a := parent.Sub(name)
		switch {
		case a == nil:
			out[name] = DeepCopy(v) // only a hook can have put it there
		case a.Mutability == ReadOnly:
		case a.Multi:
			Set(out, name, tidyList(a, ValuesOf(v)))
		default:
			Set(out, name, tidyOne(a, v))
		}
	}
	return out
}

func tidyOne(a *Attribute, v any) any {
	if o, ok := v.(Object); ok {
		return Tidy(a, o)
	}
	return v
}

func tidyList(a *Attribute, entries []any) []any {
	list := make([]any, 0, len(entries))
	seen := make(map[string]any, len(entries))
	for _, entry := range entries {
		if entry = tidyOne(a, entry); Unassigned(entry) {
			continue
		}
		key := a.Identity(entry)
		if first, repeated := seen[key]; !repeated {
			seen[key] = entry
			list = append(list, entry)
		} else if o := AsObject(first); o != nil && IsPrimary(entry) {
			o["primary"] = true
		}
	}
	return list
}

// IsPrimary tells whether an entry of a list is marked primary.
func IsPrimary(entry any) bool { return AsObject(entry)["primary"] == true }

func validate(parent *Attribute, attrs Object) error {
	for _, a := range parent.Subs {
		v := attrs[a.Name]
		if s, ok := v.(string); a.Required && (v == nil || ok && strings.TrimSpace(s) == "") {
			return BadRequest(InvalidValue, "%s is required", a.Name)
		}
		primaries := 0
		for _, o := range ObjectsIn(v) {
			if err := validate(a, o); err != nil {
				return err
			}
			if IsPrimary(o) {
				primaries++
			}
		}
		if primaries > 1 {
			return BadRequest(InvalidValue, "only one of %s can be primary", a.Name)
		}
	}
	return nil
}

func (c *Call) checkUnique(old *Resource, next Object) (err error) {
	eachIndexed(c.Kind.Root, next, func(a *Attribute, v string) {
		if !a.Unique {
			return
		}
		for _, other := range c.Store.byValue[indexKey{a, Fold(v)}] {
			eachIndexed(other.Kind.Root, other.Attrs, func(b *Attribute, taken string) {
				if other != old && a == b && a.Equal(v, taken) {
					err = Refuse(http.StatusConflict, Uniqueness, "another %s has the %s %q", c.Kind.Name, a.Name, v)
				}
			})
		}
	})
	return err
}

// reduceMembers checks that new members exist, and keeps only their ids: the rest is derived.
func (c *Call) reduceMembers(old *Resource, next Object) error {
	var present map[string]bool
	if old != nil {
		present = MemberIDs(old.Attrs)
	}
	var members []any
	seen := map[string]bool{}
	for _, member := range ObjectsIn(next["members"]) {
		id := AsString(member["value"])
		if ref := AsString(member["$ref"]); id == "" && ref != "" {
			id = path.Base(ref)
		}
		if !present[id] && !c.canBeMember(id) {
			return BadRequest(InvalidValue, "the member %q is not the id of a user or group", id)
		}
		if !seen[id] {
			seen[id] = true
			members = append(members, Object{"value": id})
		}
	}
	Set(next, "members", members)
	return nil
}

func (c *Call) canBeMember(id string) bool {
	if r := c.Store.ByID[id]; r != nil {
		return r.Kind.Name == "User" || r.Kind.Name == "Group"
	}
	return c.Job != nil && c.Job.promised(id)
}

// reduceManager drops a $ref that can be derived, so that it never outlives its value.
// The manager need not exist: identity providers send people in no particular order.
func (c *Call) reduceManager(next Object) {
	enterprise := AsObject(next[EnterpriseURN])
	manager := AsObject(enterprise["manager"])
	if manager == nil {
		return
	}
	if id, ok := strings.CutPrefix(AsString(manager["$ref"]), c.BaseURL()+"/Users/"); ok {
		delete(manager, "$ref")
		if manager["value"] == nil && c.Op != OpPatch {
			manager["value"] = id
		}
	}
	if len(manager) == 0 || manager["value"] == "" { // Entra ID clears a manager with an empty id
		delete(enterprise, "manager")
		Set(next, EnterpriseURN, enterprise)
	}
}
