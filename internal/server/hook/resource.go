package hook

import (
	"cmp"
	"net/http"
	"slices"

	"github.com/scimproof/scimproof/internal/server"
)

// findStored returns the first resource of the call's type that matches, or nil.
func findStored(c *server.Call, matches func(*server.Resource) bool) *server.Resource {
	if i := slices.IndexFunc(c.Store.ByKind[c.Kind], matches); i >= 0 {
		return c.Store.ByKind[c.Kind][i]
	}
	return nil
}

// FoldedName is a user's userName or a group's displayName, as uniqueness compares it.
func FoldedName(attrs server.Object) string {
	return server.Fold(cmp.Or(server.AsString(attrs["userName"]), server.AsString(attrs["displayName"])))
}

// ShareName tells whether two resources have the same [FoldedName].
func ShareName(a, b server.Object) bool { return FoldedName(a) == FoldedName(b) }

// ShareEmail tells whether two users have an address in common.
func ShareEmail(a, b server.Object) bool {
	return slices.ContainsFunc(server.ObjectsIn(a["emails"]), func(email server.Object) bool {
		return EntryWithValue(b["emails"], email["value"]) != nil
	})
}

// EntryWithValue returns the first entry of a list that has this value, or nil.
func EntryWithValue(list, value any) server.Object {
	for _, entry := range server.ObjectsIn(list) {
		if server.AsString(entry["value"]) == server.AsString(value) {
			return entry
		}
	}
	return nil
}

// ShareFamilyName tells whether two users have the same name.familyName.
func ShareFamilyName(a, b *server.Resource) bool {
	family := server.AsObject(a.Attrs["name"])["familyName"]
	return family != nil && server.AsObject(b.Attrs["name"])["familyName"] == family
}

// NameTaken is the 409 for a duplicate.
func NameTaken() error { return server.Refuse(http.StatusConflict, server.Uniqueness, "that is taken") }

// ConflictIf refuses to write a user who clashes with another.
func ConflictIf(clash func(c *server.Call, other *server.Resource, next server.Object) bool) server.Hook {
	return When(On("User"), beforeWrite(func(c *server.Call, old *server.Resource, next server.Object) error {
		if findStored(c, func(other *server.Resource) bool { return other != old && clash(c, other, next) }) != nil {
			return NameTaken()
		}
		return nil
	}))
}

// UpsertBy turns a create into the replacement of a resource that matches.
func UpsertBy(matches func(c *server.Call, other *server.Resource) bool) server.Hook {
	return When(Is(server.OpCreate), func(c *server.Call) {
		write := c.Do.Write
		c.Do.Write = func(c *server.Call, _ *server.Resource, next server.Object) (*server.Resource, error) {
			return write(c, findStored(c, func(other *server.Resource) bool { return matches(c, other) }), next)
		}
	})
}

// OnRefusal decides what becomes of an operation that was refused with a status.
func OnRefusal(status int, instead func(c *server.Call, refusal error) (*server.Response, error)) server.Hook {
	return AroundOperation(func(c *server.Call, next func() (*server.Response, error)) (*server.Response, error) {
		r, err := next()
		if HasStatus(err, status) {
			return instead(c, err)
		}
		return r, err
	})
}

// OnDuplicate decides what becomes of a create whose name holder has.
func OnDuplicate(instead func(c *server.Call, holder *server.Resource, refusal error) (*server.Response, error)) server.Hook {
	return When(Is(server.OpCreate), OnRefusal(http.StatusConflict, func(c *server.Call, refusal error) (*server.Response, error) {
		if holder := findStored(c, func(other *server.Resource) bool { return ShareName(other.Attrs, c.Body) }); holder != nil {
			return instead(c, holder, refusal)
		}
		return nil, refusal
	}))
}

// RefuseAttributes refuses a body that holds any of these read-only attributes.
func RefuseAttributes(names ...string) server.Hook {
	return RefuseIf(func(c *server.Call) error {
		for _, name := range names {
			if server.Field(c.Body, name) != nil {
				return server.BadRequest(server.Mutability, "%s is read-only", name)
			}
		}
		return nil
	})
}

// RewriteOutput alters a top-level attribute wherever it is shown.
func RewriteOutput(name string, rewrite func(any) any) server.Hook {
	return OnRender(func(_ *server.Call, _ *server.Resource, shown server.Object) {
		if v := shown[name]; v != nil {
			server.Set(shown, name, rewrite(v))
		}
	})
}

// EditOutput edits each object of a top-level complex attribute wherever it is shown.
func EditOutput(name string, edit func(entry server.Object)) server.Hook {
	return RewriteOutput(name, func(v any) any {
		for _, entry := range server.ObjectsIn(v) {
			edit(entry)
		}
		return v
	})
}

// HideFromOutput leaves top-level attributes out wherever a resource is shown.
func HideFromOutput(names ...string) server.Hook {
	return OnRender(func(_ *server.Call, _ *server.Resource, shown server.Object) {
		for _, name := range names {
			delete(shown, name)
		}
	})
}

// OnRender edits each resource that is shown, alone or in a list.
func OnRender(edit func(c *server.Call, r *server.Resource, shown server.Object)) server.Hook {
	return func(c *server.Call) {
		next := c.Do.Render
		c.Do.Render = func(c *server.Call, r *server.Resource, p server.Projection) server.Object {
			shown := next(c, r, p)
			edit(c, r, shown)
			return shown
		}
	}
}

// IsDeactivated tells whether active is false.
func IsDeactivated(r *server.Resource) bool { return r.Attrs["active"] == false }

// TargetNewest turns a call for any resource into one for the last that was created.
func TargetNewest(c *server.Call) {
	if stored := c.Store.ByKind[c.Kind]; c.Target() != nil {
		c.ID = stored[len(stored)-1].ID
	}
}
