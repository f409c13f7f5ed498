package github

import (
	"maps"
	"slices"

	"github.com/scimproof/scimproof/internal/server"
	"github.com/scimproof/scimproof/internal/server/hook"
)

// roleGrants maps each value that roles may hold to what it grants in the audit log's words.
// The page lists the GUIDs without explanation, each after the name that it is taken for here.
var roleGrants = map[string]string{
	"user": "", "27d9891d-2c17-4f45-a262-781a0e55c80a": "",
	"guest_collaborator": "", "1ebc4a02-e56c-43a6-92a5-02ee09b90824": "",
	"enterprise_owner": "admin", "981df190-8801-4618-a08a-d91f6206c954": "admin", "ba4987ab-a1c3-412a-b58c-360fc407cb10": "admin",
	"billing_manager": "billing_manager", "0e338b8c-cc7f-498a-928d-ea3470d7e7e3": "billing_manager", "e6be2762-e4ad-4108-b72d-1bbe884a0f91": "billing_manager",
}

// invitedUserType is a user with an account of their own, who is invited to join.
// No surface serves /Schemas, so the attributes need no descriptions.
func invitedUserType(more ...*server.Attribute) *server.ResourceType {
	return server.NewResourceType("User", "/Users", server.NewSchema(server.UserURN, "User", "", append([]*server.Attribute{
		server.Text("userName", "", server.Required, server.Unique),
		server.Text("displayName", ""),
		server.Define(server.ComplexType, "name", "", server.Required, server.Having(
			server.Text("givenName", "", server.Required), server.Text("familyName", "", server.Required), server.Text("formatted", ""),
		)),
		server.Define(server.ComplexType, "emails", "", server.MultiValued, server.Required, server.Having(
			server.Text("value", "", server.Required), server.Text("type", ""), server.Define(server.BooleanType, "primary", ""),
		)),
		server.Define(server.BooleanType, "active", ""),
	}, more...)...))
}

func groupsAttribute() *server.Attribute { return server.UserSchema().Sub("groups") }

func groupType() *server.ResourceType {
	return server.NewResourceType("Group", "/Groups", server.GroupSchema())
}

func managedCatalog() server.Catalog {
	roles := server.Labelled("roles", "", server.Text("value", "", server.Required, server.Closed, server.Canonical(slices.Sorted(maps.Keys(roleGrants))...)))
	types := server.Catalog{invitedUserType(groupsAttribute(), roles), groupType()}
	types.Alter("User", "name", []server.Trait{hook.NotRequired, server.Having(server.Text("middleName", ""))})
	types.Alter("User", "active", []server.Trait{server.Required})
	types.Alter("User", "displayName", []server.Trait{server.Required})
	types.Alter("User", "externalId", []server.Trait{server.Required, server.Unique})
	types.Alter("Group", "externalId", []server.Trait{server.Required, server.Unique})
	return types
}
