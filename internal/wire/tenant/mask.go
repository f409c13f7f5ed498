package tenant

import (
	"strings"

	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/scim/privacy"
	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/naming"
)

// mask replaces the people and groups that the run did not create.
func (t *Tenant) mask(e *exchange.Exchange) {
	t.pseudonyms.HideStrangers(e, privacy.Own{Resource: t.ours, ID: func(id string) bool {
		return t.claimed(id) || naming.MadeUp(t.options.Marker, id)
	}})
}

func (t *Tenant) ours(resource any) bool {
	claimed := t.claimed(scimjson.ID(resource))
	if t.confirmed(scimjson.ID(resource)) || t.bearsMarker(resource) {
		return true
	}
	// A projection may leave nothing but the id to go by.
	_, name := scimjson.NameOf(resource, "")
	t.mu.Lock()
	defer t.mu.Unlock()
	return claimed && (name == "" || t.literals[strings.ToLower(name)])
}
