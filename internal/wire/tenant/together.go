package tenant

import (
	"context"
	"net/http"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/scim/scimjson"
	"github.com/scimproof/scimproof/internal/wire/client"
)

// mostTogether keeps a filter short enough for any URL.
const mostTogether = 10

// confirmTogether spares confirm a read for each user, where one filter shows them all.
// It stops trying on a server whose answer does not.
func (s *Scope) confirmTogether(ctx context.Context) {
	// Writes that are sent side by side all come here, and one filter is enough.
	s.confirmTurn <- struct{}{}
	defer func() { <-s.confirmTurn }()
	waiting := slices.DeleteFunc(s.created(), func(r *resource) bool {
		return !r.isUser() || r.Attribute != "userName" || r.deleted || s.confirmed(r.ID)
	})
	if !s.filters || len(waiting) < 2 || len(waiting) > mostTogether || s.confirmsSingly.Load() || s.Stopped() != nil {
		return
	}
	var terms []string
	for _, r := range waiting {
		terms = append(terms, "userName eq "+scimjson.Encode(r.Name))
	}
	s.confirmFromRead(s.ask(ctx, http.MethodGet, waiting[0].Endpoint, client.Parameter("filter", strings.Join(terms, " or "))))
	if slices.ContainsFunc(waiting, func(r *resource) bool { return !s.confirmed(r.ID) }) {
		s.confirmsSingly.Store(true)
	}
}
