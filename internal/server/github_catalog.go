package server

import (
	"maps"
	"slices"
)

// gitHubRoles maps each value that roles may hold to what it grants in the audit log's words.
// The page lists the GUIDs without explanation, each after the name that it is taken for here.
var gitHubRoles = map[string]string{
	"user": "", "27d9891d-2c17-4f45-a262-781a0e55c80a": "",
	"guest_collaborator": "", "1ebc4a02-e56c-43a6-92a5-02ee09b90824": "",
	"enterprise_owner": "admin", "981df190-8801-4618-a08a-d91f6206c954": "admin", "ba4987ab-a1c3-412a-b58c-360fc407cb10": "admin",
	"billing_manager": "billing_manager", "0e338b8c-cc7f-498a-928d-ea3470d7e7e3": "billing_manager", "e6be2762-e4ad-4108-b72d-1bbe884a0f91": "billing_manager",
}

// invitedUserType is a user with an account of their own, who is invited to join.
// No surface serves /Schemas, so the attributes need no descriptions.
func invitedUserType(more ...*attribute) *resourceType {
	return newResourceType("User", "/Users", newSchema(userURN, "User", "", append([]*attribute{
		text("userName", "", required, unique),
		text("displayName", ""),
		define(complexType, "name", "", required, having(
			text("givenName", "", required), text("familyName", "", required), text("formatted", ""),
		)),
		define(complexType, "emails", "", multiValued, required, having(
			text("value", "", required), text("type", ""), define(booleanType, "primary", ""),
		)),
		define(booleanType, "active", ""),
	}, more...)...))
}

func groupsAttribute() *attribute { return userSchema().sub("groups") }

func gitHubGroupType() *resourceType { return newResourceType("Group", "/Groups", groupSchema()) }

func managedCatalog() catalog {
	roles := labelled("roles", "", text("value", "", required, closed, canonical(slices.Sorted(maps.Keys(gitHubRoles))...)))
	types := catalog{invitedUserType(groupsAttribute(), roles), gitHubGroupType()}
	types.alter("User", "name", []trait{notRequired, having(text("middleName", ""))})
	types.alter("User", "active", []trait{required})
	types.alter("User", "displayName", []trait{required})
	types.alter("User", "externalId", []trait{required, unique})
	types.alter("Group", "externalId", []trait{required, unique})
	return types
}
