package scenario

import (
	"maps"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
)

// email gives the variable ${ada.email}: the address in the fixture, which the
// probe has fitted to the server.
func (w *World) email(r *Resource) any {
	if address := scimjson.Get(r.fixture, "emails.0.value"); address != nil {
		return address
	}
	return w.Tag + "-" + r.Name + ".mail@" + w.Domain
}

// withEmailInStep adds the email to a change of userName, for a server that does not let the two differ.
func (w *World) withEmailInStep(r *Resource, changes scimjson.Object) scimjson.Object {
	name := scimjson.String(changes, "userName")
	email, hasEmail := scimjson.Get(r.Sent, "emails.0").(scimjson.Object)
	if _, setsEmails := scimjson.Key(changes, "emails"); w.WholeFixture || !w.Fits[r.Type.Name].EmailIsUserName || name == "" || !hasEmail || setsEmails {
		return changes
	}
	moved := scimjson.Object{"emails": []any{scimjson.Merge(email, scimjson.Object{"value": name})}}
	maps.Copy(moved, changes)
	return moved
}
