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
		_, claimed := t.claimed(id)
		return claimed || naming.MadeUp(t.options.Marker, id)
	}})
}

func (t *Tenant) ours(resource any) bool {
	confirmed, claimed := t.claimed(scimjson.ID(resource))
	if confirmed || t.bearsMarker(resource) {
		return true
	}
	// A projection may leave nothing but the id to go by.
	_, name := scimjson.NameOf(resource, "")
	t.mu.Lock()
	defer t.mu.Unlock()
	return claimed && (name == "" || t.literals[strings.ToLower(name)])
}
